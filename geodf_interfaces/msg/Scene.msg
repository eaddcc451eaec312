# The whole scene, as the planner holds it. It is packed, to be cheap to read in a control loop.

uint64 version  # the highest is the newest
string[] names
string[] types
string[] frames
float64[] numbers  # 13 for each obstacle: size (padded with zeros), position, xyzw, velocity

float64[] masses    # kg, for each obstacle
string[] digests    # of each obstacle's mesh or cloud; empty if it has none
Surface[] surfaces  # the small ones among those. geodf/get_surface has the rest
float64[] width     # m between the fingers; empty if they are open
string[] allowed    # pairs of names that may touch, one after the other

string[] grasped  # the held obstacles that a grasp has attached
string grasping   # the obstacle that the fingers were told to close on, until they have

uint64 writer  # new with each start of the planner
string origin  # a hash of the scene that the planner's parameters give; empty if they give none
