"""Feedback policies: from where the arm is, to the velocity that leads to its target."""
