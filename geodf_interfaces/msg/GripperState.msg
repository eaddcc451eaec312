# What the fingers are doing, from the simulator or the gripper node.

uint64 id       # of the last command that was taken, or 0
float64 width   # between the fingertips, in m
bool busy       # that command has yet to end
bool holding    # the fingers press on something that they have grasped
uint8 code      # 0, or the MoveTo result code of what has gone wrong since that command
string message  # explains the code
