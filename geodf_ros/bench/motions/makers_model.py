"""The arm as its maker describes it: their inertias and their meshes, in Pinocchio and Coal."""

from collections.abc import Sequence
from itertools import product
from typing import Any

import coal
import numpy as np
import pinocchio as pin

from geodf_ros.arrays import Array
from geodf_ros.errors import GeodfError
from geodf_ros.resources import makers_description
from geodf_ros.robot import Robot

_SHOULDER = 2
_FOREARM = 5
"""What the joints up to the shoulder carry can meet what those from the forearm on carry."""


class MakersModel:
    """A Franka with open fingers. Only the rotors' inertia, which URDF lacks, is from `robot`."""

    def __init__(self, robot: Robot) -> None:
        if (description := makers_description(robot.name)) is None:
            raise GeodfError(
                "the maker's meshes are missing: pip install franky-sim example-robot-data"
            )
        urdf, folder = map(str, description)
        whole = pin.buildModelFromUrdf(urdf)
        meshes = pin.buildGeomFromUrdf(whole, urdf, pin.COLLISION, package_dirs=[folder])
        fingers = list(range(robot.dof + 1, whole.njoints))
        self._model, self._meshes = pin.buildReducedModel(
            whole, meshes, fingers, whole.upperPositionLimit
        )
        self._model.armature = robot.rotor_inertia
        self._data = self._model.createData()
        for part in self._meshes.geometryObjects:
            if isinstance(part.geometry, coal.BVHModelBase):  # a hull is solid, a mesh hollow
                part.geometry.buildConvexRepresentation(False)
                part.geometry = part.geometry.convex

    def pose(self, q: Array, frame: str) -> Array:
        """Return a link's pose (4, 4)."""
        pin.framesForwardKinematics(self._model, self._data, q)
        return self._data.oMf[self._model.getFrameId(frame)].homogeneous

    def torques(self, positions: Array, velocities: Array, accelerations: Array) -> Array:
        """Return the joint torques (k, n) in Nm for states of that shape, gravity included."""
        states = zip(positions, velocities, accelerations, strict=True)
        return np.array([pin.rnea(self._model, self._data, *state).copy() for state in states])

    def touches(self, postures: Array, obstacles: Sequence[dict[str, Any]], floor: bool) -> bool:
        """Return whether any posture (k, n) meets itself, the floor or a problem's obstacles."""
        world = self._meshes.copy()
        joints = list(enumerate(part.parentJoint for part in world.geometryObjects))
        for (first, near), (second, far) in product(joints, joints):
            if near <= _SHOULDER and far >= _FOREARM:
                world.addCollisionPair(pin.CollisionPair(first, second))
        ground = {"type": "box", "size": (9, 9, 2), "position": (0, 0, -1)}
        for entry in [*obstacles, *[ground] * floor]:
            solid = world.addGeometryObject(_solid(entry, str(world.ngeoms)))
            for part, joint in joints:
                if joint:
                    world.addCollisionPair(pin.CollisionPair(part, solid))
        state = world.createData()
        return any(
            pin.computeCollisions(self._model, self._data, world, state, q, True) for q in postures
        )


def _solid(entry: dict[str, Any], name: str) -> Any:
    if entry["type"] == "box":
        shape = coal.Box(*entry["size"])
    else:
        shape = coal.Cylinder(entry["radius"], entry["height"])
    place = np.r_[entry["position"], entry.get("quaternion_xyzw", (0, 0, 0, 1))].astype(float)
    return pin.GeometryObject(name, 0, 0, pin.XYZQUATToSE3(place), shape)
