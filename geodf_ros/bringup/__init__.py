"""Which nodes run with which parameters, for the launch files, `geodf up`, the demo and tests."""
