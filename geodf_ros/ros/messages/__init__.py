"""The library's objects to and from ROS messages, and the names of the topics."""
