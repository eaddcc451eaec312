# Between the nodes: a desired joint velocity. geodf_ros.motion.signals describes the fields.

builtin_interfaces/Time stamp
uint64 epoch
float64[] ahead
float64[] velocity
float64[] weight  # row by row
float64 speed
float64 clearance
Constraint[] constraints

# The pace. With no target, there is none.
float64[] target
float64 remaining
float64 effort  # the share of full acceleration, up to 1; not a torque
bool straight

string[] allowed      # pairs of names that this move may bring into contact, one after the other
uint64 scene_version  # of the scene that it was made in; the controller waits until it has that
