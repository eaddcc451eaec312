"""Scenes, meshes and clouds, to and from their files."""
