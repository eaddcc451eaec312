"""The browser page of `geodf view`, and the animation that it records."""
