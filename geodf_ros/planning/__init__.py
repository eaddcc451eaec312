"""Goals, the policies that steer to them, and the planner."""
