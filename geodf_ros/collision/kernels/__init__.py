"""The compiled distances and sweeps, and the flat arrays that they read."""
