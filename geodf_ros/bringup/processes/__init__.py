"""The nodes as child processes, in a ROS domain of their own."""
