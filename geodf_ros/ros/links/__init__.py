"""How a node gets what another process owns: TF's frames and the planner's scene."""
