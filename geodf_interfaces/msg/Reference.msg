# Between the nodes: the controller's state. geodf_ros.motion.signals describes the fields.

builtin_interfaces/Time stamp
uint64 epoch
bool ready
bool moving
float64[] ahead
float64[] position
float64[] stop
float64[] measured
builtin_interfaces/Time heard
uint8 fault_code  # as in MoveTo's result
string fault      # empty if there has been none
float64[] velocity
string slowed       # empty unless the envelope slows the newest command
float64[] envelope  # joint speed, tool speed, tool turning rate, clearance and contact speed
uint64 scene_version  # of the scene that the controller checks against

# What the controller runs, so that a goal that is only planned runs the same.
string qp
float64 rate
