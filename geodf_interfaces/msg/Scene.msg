# The whole scene, as the planner holds it. It is packed, to be cheap to read in a control loop.

uint64 version  # the highest is the newest
string[] names
string[] types
string[] frames
float64[] numbers  # 13 for each obstacle: size (padded with zeros), position, xyzw, velocity
