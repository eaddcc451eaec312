# A solid that the arm keeps clear of, or that it carries.

string name              # an obstacle replaces the one of the same name
string type              # "box", "cylinder" (about its z axis), "sphere", "mesh" or "points"
float64[] size           # m; box: x, y, z; cylinder: radius, height; sphere and points: radius;
                         # mesh: its scale, as one factor or three, and empty for 1
geometry_msgs/Pose pose  # of the centre, or of a mesh's or a cloud's origin
string frame             # empty for the base; `world` or a TF frame; the tool or flange if held
float64 mass             # kg; it counts as payload while the obstacle is held

# A mesh or a cloud comes in one of these ways. With none, it keeps the one that it has.
string file              # a path on the planner's machine, or package://
shape_msgs/Mesh mesh     # slow to read past some 10,000 triangles: send it while the arm rests
Surface surface
