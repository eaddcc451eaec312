# From the planner to whatever drives the fingers. Users send a program's steps instead.

uint64 id          # a command is carried out once, however often it arrives
float64 width      # between the fingertips, in m
float64 force      # in N; 0 moves to the width, and more grasps an object of that width
float64 speed      # of the width, in m/s
float64 tolerance  # how far from the width a grasp may end, in m

builtin_interfaces/Time stamp  # when it was first sent; a command that comes late is ignored
