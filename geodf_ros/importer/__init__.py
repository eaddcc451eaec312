"""Turn any fixed-base URDF or xacro file into the normalised URDF that `Robot` reads."""

from geodf_ros.importer.convert import import_urdf

__all__ = ["import_urdf"]
