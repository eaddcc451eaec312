"""The nodes' ends of the arm's and the hand's drivers."""
