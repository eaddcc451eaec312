"""What every node is built on: parameters, clocks, the transport, a clean start and end."""
