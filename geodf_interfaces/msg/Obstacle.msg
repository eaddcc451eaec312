# A solid that the arm keeps clear of, or that it carries.

string name              # an obstacle replaces the one of the same name
string type              # "box", "cylinder" (about its z axis) or "sphere"
float64[] size           # m; box: x, y, z; cylinder: radius, height; sphere: radius
geometry_msgs/Pose pose  # of the centre
string frame             # empty or the base frame; the tool or flange frame for a held object
