"""The planner's scene: what changes it, and what each goal sees of it."""
