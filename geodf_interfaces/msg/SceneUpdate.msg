# A change to the scene, applied whole or not at all, in the order of these fields.

bool clear            # remove every obstacle
string[] remove       # names
Obstacle[] obstacles  # added, or moved if the name is known
