"""How a node gets what another one owns: TF's frames and the planner's scene."""
