# One step of a program. Zero selects a default, except for `width`.

string type                     # "move" (or empty), "open", "grasp" or "release"
float64 speed                   # a move's share of the velocity limits; the fingers' speed in m/s

# A move. The fields are those of the MoveTo action.
float64[] joints
geometry_msgs/PoseStamped pose
string link
bool position_only
float64 joint_tolerance
float64 position_tolerance
float64 orientation_tolerance
Constraint[] constraints
bool straight
float64 tool_speed
Contact[] allow_contact
float64 blend                   # m: pass within this of the goal, without stopping

# The hand.
string name                     # the obstacle to grasp or release
float64 width -1.0              # m; -1 opens fully, or grasps at the obstacle's own width
float64 force                   # N, for a grasp
float64 width_tolerance         # m: how far from `width` a grasp may end
