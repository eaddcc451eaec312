"""How far the arm is from itself, the floor and the obstacles."""

from collections.abc import Callable
from functools import cached_property, partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from geodf_ros.arrays import Array
from geodf_ros.collision.geometry import check_names, only_pairs, pack_whole, without_pairs
from geodf_ros.collision.kernels import distance, sweep
from geodf_ros.collision.kernels.layout import (
    IS_MAGNIFIED,
    MAGNIFICATION,
    Geometry,
)
from geodf_ros.collision.scene import Pairs, Scene
from geodf_ros.collision.units import warn_of_far
from geodf_ros.errors import InputError
from geodf_ros.robot.model import Robot


class Contacts(NamedTuple):
    """The k pairs of things that are close to each other.

    Attributes:
        distance: (k,) in m, negative where they overlap.
        gradient: (k, n), the distance's derivative by the joints.
        closing: (k,) in m/s, how fast an obstacle's own motion shrinks the distance.
        pairs: (k, 2), indices of the two things.
    """

    distance: Array
    gradient: Array
    closing: Array
    pairs: np.ndarray


class CollisionModel:
    """Distances for one robot in one scene. It never changes, so threads may share it.

    Spheres enclose the links, and all else is exact, so a distance is never more than the true one.
    The exception is a held object, which counts as 1 mm higher than it is: it can be set down.
    And between two links of an imported arm that pass closely by design, `MAGNIFICATION` applies.

    Args:
        robot: the arm.
        scene: obstacles, held objects, the fingers' width and allowed contact.
        floor: whether z = 0 is solid; by default as the robot's description says.
        enabled: false leaves out every pair, as in the paper's setting.
        self_padding: extra distance in m between links three or more joints apart. A real arm
            guards against self-collision with a coarser model of its own, and stops early.

    Attributes:
        geometry: the packed arrays, for compiled code that calls `distance` and `sweep` itself.
        allowed: the pairs that `allowing` has let touch, besides the scene's own.
    """

    def __init__(
        self,
        robot: Robot,
        scene: Scene | None = None,
        floor: bool | None = None,
        *,
        enabled: bool = True,
        self_padding: float = 0.0,
    ) -> None:
        self.robot = robot
        self.scene = Scene() if scene is None else scene
        self.floor = bool(robot.floor if floor is None else floor)
        self.enabled = enabled
        packing = pack_whole(robot, self.scene, self.floor)
        geometry = packing.geometry._replace(padding=float(self_padding))
        if not enabled:
            geometry = geometry._replace(pairs=geometry.pairs[:0], solids=geometry.solids[:0])
        self._packing = packing._replace(geometry=geometry)
        self.geometry = without_pairs(self._packing, self.scene.allowed)
        self.allowed: Pairs = ()
        self._last_allowing: CollisionModel | None = None
        warn_of_far(self.scene, robot)

    def __reduce__(self) -> tuple[Any, ...]:
        """Pack a copy anew, since the geometry holds addresses in this process's memory."""
        return _unpickle, (self._maker(), self.robot, self.scene, self.allowed)

    @cached_property
    def loaded_robot(self) -> Robot:
        """The robot with the mass of what it holds in the scene added to its payload."""
        held = self.scene.payload(self.robot)
        if held is None:
            return self.robot
        return self.robot.carrying(held.mass, held.centre, self.robot.flange_frame)

    def with_scene(self, scene: Scene) -> "CollisionModel":
        """Return the model of the same robot and floor in another scene."""
        return self._maker()(self.robot, scene).allowing(self.allowed)

    @cached_property
    def touching(self) -> Geometry | None:
        """The geometry of the allowed contacts alone, whose speed the controller bounds."""
        if not (self.enabled and (self.allowed or self.scene.allowed)):
            return None
        return only_pairs(self._packing, self.robot, self.scene.allowed, self.allowed)

    def allowing(self, pairs: Pairs) -> "CollisionModel":
        """Return the model for a move that may bring these pairs into contact, and no others.

        The scene stays as it is. The same pairs give the same object, so ask at every step.
        """
        if pairs == self.allowed:
            return self
        model = self._last_allowing
        if model is None or model.allowed != pairs:
            model = object.__new__(CollisionModel)
            vars(model).update(vars(self), allowed=pairs, _last_allowing=None)
            vars(model).pop("touching", None)
            model.geometry = without_pairs(self._packing, self.scene.allowed + pairs)
            self._last_allowing = model
        return model

    def check_names(self, pairs: Pairs) -> None:
        """Raise an `InputError` unless each name is of an obstacle, a link, or a group of links."""
        check_names(self._packing, pairs)

    def clearance(self, q: ArrayLike, cap: float = 0.1) -> Array:
        """Return the least distance in m, at most `cap`, for `q` of shape (..., n)."""
        least = distance.clearances(self.geometry, self._rows(q), float(cap))
        return least.reshape(np.shape(q)[:-1])[()]

    def path_clearance(self, path: ArrayLike, cap: float = 0.1) -> float:
        """Return the least distance along a polyline (k, n), sampled every 2 mrad."""
        rows = self._rows(path)
        counts = np.ceil(np.abs(np.diff(rows, axis=0)).max(axis=1) / 0.002).astype(int)
        parts = map(np.linspace, rows, rows[1:], counts + 1)
        return float(self.clearance(np.vstack([rows[:1], *parts]), cap).min())

    def first_contact(self, path: Array, margin: float) -> float:
        """Return where a polyline (k, n) first comes closer than `margin`, or infinity.

        The answer is a fractional row of `path`. A pair that starts inside the margin may stay as
        close as it starts, so a retreat counts as clear. `path` must be finite and contiguous.
        """
        return sweep.first_contact(self.geometry, path, margin)

    def contacts(self, q: Array, within: float, horizon: float = 0.0) -> Contacts:
        """Return the pairs closer than `within` m at `q`, shape (n,).

        A moving obstacle counts as larger by the way that it travels in `horizon` seconds.
        """
        return Contacts(*distance.contacts(self.geometry, q, within, horizon))

    def describe(self, q: Array) -> str:
        """Return a phrase that names the closest pair at `q`, for messages."""
        found = self.contacts(np.array(q, float), 0.1)
        if not len(found.distance):
            return "nothing is within 100 mm of the arm"
        gap = 1000 * found.distance.min()
        body, other = found.pairs[found.distance.argmin()]
        bodies = self._packing.body_names
        thing = bodies[other] if other >= 0 else self._packing.solid_names[-1 - other]
        gap /= MAGNIFICATION if self.geometry.bodies[body, IS_MAGNIFIED] else 1
        if gap < 0:
            return f"{bodies[body]} overlaps {thing} by {-gap:.1f} mm"
        return f"{bodies[body]} is {gap:.1f} mm from {thing}"

    def _maker(self) -> Callable[[Robot, Scene], "CollisionModel"]:
        padding = self.geometry.padding
        return partial(CollisionModel, floor=self.floor, enabled=self.enabled, self_padding=padding)

    def _rows(self, q: ArrayLike) -> Array:
        rows = np.array(q, dtype=float, order="C")
        if rows.shape[-1:] != (self.robot.dof,) or not np.isfinite(rows).all():
            raise InputError(f"expected finite rows of {self.robot.dof} joints, got {rows.shape}")
        return rows.reshape(-1, self.robot.dof)


def _unpickle(
    make: Callable[[Robot, Scene], CollisionModel], robot: Robot, scene: Scene, allowed: Pairs
) -> CollisionModel:
    return make(robot, scene).allowing(allowed)
