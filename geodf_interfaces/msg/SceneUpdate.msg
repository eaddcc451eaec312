# A change to the scene, applied whole or not at all, in the order of these fields.

bool clear            # remove every obstacle, except what a grasp holds and what the cameras see
string[] remove       # names
Obstacle[] obstacles  # added, or moved if the name is known

builtin_interfaces/Time stamp  # when the obstacles' frames are looked up; zero is the present
