"""The parts of the planner node: its actions, services and displays."""
