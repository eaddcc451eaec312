"""What the two metrics that know of obstacles share."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict
from typing import Any

from geodf_ros.collision import CollisionModel, Obstacle, Scene
from geodf_ros.documents import parse
from geodf_ros.errors import InputError
from geodf_ros.metrics.base import Metric
from geodf_ros.metrics.registry import make_metric
from geodf_ros.robot import Robot

Obstacles = Iterable[Obstacle | Mapping[str, Any]]
"""A `Scene`, obstacles, or their fields as a config file holds them."""

Base = Metric | str | Mapping[str, Any]
"""A metric, its name, or its `name` and parameters as a config file holds them."""


class SceneMetric(Metric):
    """A base metric, changed by the arm's clearance from obstacles, the floor and itself."""

    def __init__(self, robot: Robot, obstacles: Obstacles, base: Base) -> None:
        super().__init__(robot)
        if not isinstance(base, Metric):
            entry = {"name": base} if isinstance(base, str) else dict(base)
            base = make_metric(str(entry.pop("name", "")), robot, **entry)
        self.base = base
        if isinstance(obstacles, str | Mapping) or not isinstance(obstacles, Iterable):
            raise InputError(f"obstacles must be a list of obstacles, got {obstacles!r:.60}")
        self.scene = Scene(
            item if isinstance(item, Obstacle) else parse(Obstacle, item, "obstacles")
            for item in obstacles
        )
        self.collisions = CollisionModel(robot, self.scene)

    @property
    def parameters(self) -> dict[str, Any]:
        """The obstacles and the base metric."""
        obstacles = [
            {key: list(v) if isinstance(v, tuple) else v for key, v in asdict(item).items()}
            for item in self.scene
        ]
        return {"obstacles": obstacles, "base": {"name": self.base.name, **self.base.parameters}}
