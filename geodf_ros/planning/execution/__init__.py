"""A goal's life, from its arrival to its one outcome."""
