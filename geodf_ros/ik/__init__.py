"""From a pose to joint positions: inverse kinematics, and the choice of posture."""
