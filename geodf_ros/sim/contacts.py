"""Tell the contacts that are mishaps from those by which things stand and are held."""

from collections.abc import Collection
from typing import Any, NamedTuple

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision import Scene
from geodf_ros.collision.scene import Pairs
from geodf_ros.robot import Robot
from geodf_ros.sim import mjcf

_SET_DOWN = 0.001
"""How far in m a held object may press into what it is set on."""

_ALIGNED = np.cos(np.radians(40))


class Contact(NamedTuple):
    """Two things that have touched: when they first did (s), and their deepest overlap (m)."""

    first: str
    second: str
    time: float
    depth: float

    def __str__(self) -> str:
        return f"{self.first} touched {self.second}, {1000 * self.depth:.2f} mm deep"


class ContactLog:
    """Records each pair of bodies that touches and should not.

    The fingers may squeeze a free body. That body may meet anything but the arm while it is on its
    own, and only what is under it while it is held. What the scene or a move allows may touch
    too.
    """

    def __init__(self, robot: Robot) -> None:
        self._robot = robot
        self._up = mjcf.upward(robot)
        self._links = set(robot.links)
        self._fingers = set(robot.hand.finger_links if robot.hand else ())
        self._found: dict[tuple[str, str], Contact] = {}
        self._passing: Pairs = ()
        self.watch(Scene(), ())

    @property
    def contacts(self) -> list[Contact]:
        """One entry for each pair, the earliest first."""
        return list(self._found.values())

    def watch(self, scene: Scene, loose: Collection[str]) -> None:
        """Take note of a new scene or model, with the names of its free bodies."""
        welded = {o.name for o in scene.held(self._robot)} - set(loose)
        self._loose = set(map(mjcf.body_name, loose))
        self._welded = set(map(mjcf.body_name, welded))
        self._lasting = scene.allowed
        self.allow(self._passing)

    def allow(self, pairs: Pairs) -> None:
        """Take the pairs that a move may bring into contact, in place of the last move's."""
        self._passing = pairs
        self._allowed = {
            frozenset((first, second))
            for one, other in self._lasting + pairs
            for first in self._bodies(one)
            for second in self._bodies(other)
        }
        self._harmless = b""

    def record(self, model: Any, data: Any, time: float) -> None:
        """Look at the contacts of a step. Most steps repeat the last one's, which is quick."""
        found = data.contact
        geoms = found.geom.tobytes()
        if geoms == self._harmless and found.dist.min() > -_SET_DOWN:
            return
        self._harmless = geoms
        bodies = model.geom_bodyid[found.geom].tolist()
        pairs = [{model.body(body).name for body in pair} for pair in bodies]
        grasped = set().union(*(pair & self._loose for pair in pairs if pair & self._fingers))
        held = grasped | self._welded
        for pair, normal, gap in zip(pairs, found.frame[:, :3], found.dist.tolist(), strict=True):
            if pair in self._allowed or self._is_expected(pair, held, normal, gap, data):
                continue
            self._harmless = b""
            first, second = sorted(pair)
            self.add(first, second, time, -gap)

    def add(self, first: str, second: str, time: float, depth: float) -> None:
        """Record that two bodies overlap by `depth` in m at `time` in s."""
        old = self._found.get((first, second), Contact(first, second, time, 0.0))
        self._found[first, second] = old._replace(depth=max(old.depth, depth))

    def _is_expected(
        self, pair: set[str], held: set[str], normal: Array, gap: float, data: Any
    ) -> bool:
        if pair & self._fingers and pair & self._loose:
            return abs(normal @ data.joint(mjcf.FINGERS[0]).xaxis) > _ALIGNED
        if pair & self._links:
            return False
        if pair & held:
            return abs(normal @ self._up) > _ALIGNED and gap > -_SET_DOWN
        return True

    def _bodies(self, name: str) -> set[str]:
        """Return the bodies that a name in the scene's allowed pairs may stand for."""
        hand = {self._robot.hand.link} if self._robot.hand else set()
        groups = {"floor": {mjcf.FLOOR}, "fingers": self._fingers, "hand": hand | self._fingers}
        return {name, mjcf.body_name(name)} | groups.get(name, set())
