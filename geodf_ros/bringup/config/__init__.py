"""From launch arguments and parameter files to each node's parameters."""
