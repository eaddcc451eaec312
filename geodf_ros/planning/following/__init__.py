"""Following a target that moves: its stream, the servo that tracks it, and transits after jumps."""
