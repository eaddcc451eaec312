# A task that the tool keeps all the way to a goal.

uint8 PLANE=0           # the tool point stays on the plane through `point` with normal `direction`
uint8 PLANE_AND_AXIS=1  # as PLANE, and the tool's z axis stays along `direction`
uint8 AXIS=2            # `tool_axis` stays along `direction`; `point` is not used
uint8 CUSTOM=3          # a class that the nodes' `tasks` parameter lists
uint8 LINE=4            # between the nodes, during a straight move
uint8 type

geometry_msgs/Point point        # m
geometry_msgs/Vector3 direction  # any length but zero

string name                      # CUSTOM: the name of the class. LINE: the link
float64[] arguments              # CUSTOM: what it is constructed with. LINE: start, end, their xyzw

geometry_msgs/Vector3 tool_axis  # AXIS: in the tool's frame; zero is its z axis
string frame                     # of `point` and `direction`; empty is the robot's base frame
