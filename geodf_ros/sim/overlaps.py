"""Obstacles that are put where something already is.

Nothing real appears inside an arm. MuJoCo answers such an overlap with a force that grows with its
depth, and a torque-driven arm that has been flung like that never comes to rest again.
"""

from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

import mujoco
import numpy as np

from geodf_ros.collision import Scene
from geodf_ros.robot import Robot
from geodf_ros.sim import mjcf
from geodf_ros.sim.contacts import ContactLog

_SNUG = 0.002
"""How deep in m a free or a held object may be put into something, and still be pushed out."""

_REVIEW_STEPS = 20
"""Steps between two looks at an overlap that lasts, if it has few contacts."""

_CONTACTS_A_STEP = 5
"""So many contacts take as long to look at as a step does, and put the next look off by one."""

_CROWDED_STEPS = 500
"""The same for more contacts than there is room for."""

_ARM = mjcf.ARM_BIT | mjcf.MOVING_BIT
_EVERYTHING = _ARM | mjcf.FREE_BIT


class _Solid(NamedTuple):
    """An obstacle's body in the model, and the `contype` and `conaffinity` that it was given."""

    body: int
    kind: int
    affinity: int


class Overlaps:
    """Lets a new or moved obstacle pass through what it overlaps, until the two have come apart.

    The overlap is recorded as a contact all the same. An obstacle in the arm still carries what
    lies on it, unless it has swallowed a free body too, or overlaps one that is in the hand.

    Args:
        robot: the arm.
        log: where the contacts go.
    """

    def __init__(self, robot: Robot, log: ContactLog) -> None:
        self._robot = robot
        self._log = log
        self._model: Any = None
        self._copy: Any = None
        self._passing: dict[str, _Solid] = {}
        self._wait = 0
        self._base = 0
        self._fingers: set[int] = set()
        self._widths: dict[int, float] = {}
        """The least width in m of each free body."""

    def watch(
        self, model: Any, scene: Scene, loose: Collection[str], placed: Collection[str]
    ) -> None:
        """Take a new scene. What has been placed meets nothing until the next `review`.

        Args:
            model: MuJoCo's, which may be a new one.
            scene: what it was compiled from.
            loose: the names of its free bodies.
            placed: those of the obstacles that are new, or have another pose or shape.
        """
        if model is self._model:
            for solid in self._passing.values():
                self._let_through(solid, 0)
        else:
            self._model = model
            self._copy = None
        self._passing = {
            name: self._solid(name) for name in {*self._passing, *placed} if scene.get(name)
        }
        for solid in self._passing.values():
            self._let_through(solid, _EVERYTHING)
        self._wait = 0
        if self._passing:
            hand = self._robot.hand
            self._fingers = self._bodies(hand.finger_links if hand else ())
            self._base = model.body("#0").id
            self._widths = {
                model.body(mjcf.body_name(each.name)).id: np.ptp(each.bounds, axis=0).min()
                for each in scene
                if each.name in loose
            }

    def review(self, data: Any, time: float) -> None:
        """Make solid again what overlaps nothing. Call it before each step, at `time` in s."""
        self._wait -= 1
        if not self._passing or self._wait > 0:
            return
        self._wait = _REVIEW_STEPS
        passed = self._look(list(self._passing), data, time)
        for name, bits in passed.items():
            self._let_through(self._passing[name], bits)
            if not bits:
                del self._passing[name]

    def _look(self, names: list[str], data: Any, time: float) -> dict[str, int]:
        """Record what these obstacles touch; return the bits of what each must not meet."""
        for name, solid in self._passing.items():
            self._let_through(solid, 0 if name in names else _EVERYTHING)
        if (found := self._collide(data)) is None:
            self._wait += _CROWDED_STEPS
            if len(names) == 1:
                self._log.add(mjcf.body_name(names[0]), "the arm", time, 0.0)
                return {names[0]: _EVERYTHING}
            half = len(names) // 2
            return self._look(names[:half], data, time) | self._look(names[half:], data, time)
        self._wait += found.ncon // _CONTACTS_A_STEP
        if found.ncon:
            self._log.record(self._model, found, time)
        contacts = list(self._contacts(found))
        grasped = {body for body, other, _ in contacts if other in self._fingers}
        named = {self._passing[name].body: name for name in names}
        passed = dict.fromkeys(names, 0)
        for body, other, depth in contacts:
            if body in named:
                passed[named[body]] |= self._to_pass(body, other, depth, other in grasped)
        return passed

    def _collide(self, data: Any) -> Any:
        """Return a copy of the state with its contacts, or nothing if MuJoCo has no room for them.

        A cloud round the arm has a contact for every pair of a point and a sphere. Running out of
        memory spoils the `MjData`, which is why it is a copy.
        """
        found = self._copy or mujoco.MjData(self._model)
        self._copy = None
        found.qpos = data.qpos
        found.mocap_pos = data.mocap_pos
        found.mocap_quat = data.mocap_quat
        try:
            mujoco.mj_kinematics(self._model, found)
            mujoco.mj_collision(self._model, found)
        except mujoco.FatalError:
            return None
        if found.warning[mujoco.mjtWarning.mjWARN_CONTACTFULL].number:
            return None
        self._copy = found
        return found

    def _to_pass(self, body: int, other: int, depth: float, is_grasped: bool) -> int:
        """Return the bits that keep `body` from meeting `other`, or 0 if physics can part them."""
        if self._is_on_the_arm(body) or (is_grasped and other in self._widths):
            return _EVERYTHING if depth > _SNUG else 0
        if body in self._widths:
            return _ARM if self._is_on_the_arm(other) and depth > _SNUG else 0
        if other in self._widths:
            return _EVERYTHING if depth > max(self._widths[other], _SNUG) else 0
        return _ARM

    def _contacts(self, data: Any) -> Iterator[tuple[int, int, float]]:
        """Yield each contact both ways round: a body, the other one, and their overlap in m."""
        pairs = self._model.geom_bodyid[data.contact.geom].tolist()
        for (first, second), gap in zip(pairs, data.contact.dist.tolist(), strict=True):
            yield first, second, -gap
            yield second, first, -gap

    def _is_on_the_arm(self, body: int) -> bool:
        return bool(self._model.body_rootid[body] == self._base)

    def _bodies(self, names: Collection[str]) -> set[int]:
        return {mujoco.mj_name2id(self._model, mujoco.mjtObj.mjOBJ_BODY, name) for name in names}

    def _solid(self, name: str) -> _Solid:
        model = self._model
        body = model.body(mjcf.body_name(name)).id
        return _Solid(body, int(model.body_contype[body]), int(model.body_conaffinity[body]))

    def _let_through(self, solid: _Solid, bits: int) -> None:
        """Have an obstacle meet all that it was made to meet, except what `bits` stand for."""
        model = self._model
        first = model.body_geomadr[solid.body]
        geoms = slice(first, first + model.body_geomnum[solid.body])
        model.geom_contype[geoms] = model.body_contype[solid.body] = solid.kind & ~bits
        model.geom_conaffinity[geoms] = model.body_conaffinity[solid.body] = solid.affinity & ~bits
