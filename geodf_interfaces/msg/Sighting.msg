# What the depth cameras have seen, from the camera node to the planner. Each message is whole.

string[] cameras                # their topics
builtin_interfaces/Time[] seen  # when each one's newest usable frame arrived; zero if none has
string[] problems               # why each one's newest frame was not usable; empty if it was

uint64 revision       # changes whenever the points do
float64 radius        # m, of the ball round each point
float32[] points      # m, in the base frame: x, y, z, x, y, z, ...
