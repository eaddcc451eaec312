# A mesh or a point cloud, packed.

float32[] vertices  # x, y, z, x, y, z, ...
uint32[] triangles  # three indices of vertices for each; none for a point cloud
string digest       # between the nodes: a hash of both
