"""What the planner, task priority and the controller are made from."""

from dataclasses import dataclass, replace

from geodf_ros.collision import CollisionModel, Scene
from geodf_ros.control.settings import ControllerSettings
from geodf_ros.fields import DistanceField, TaskField
from geodf_ros.motion.choices import Choices
from geodf_ros.motion.schema import REAL, default
from geodf_ros.motion.settings import Settings
from geodf_ros.robot import Payload, Robot


@dataclass(frozen=True, eq=False)
class Setup(Choices):
    """All that the three stages are made from, but for the scene.

    Attributes:
        field: the distance field, with its robot and metric.
        settings: of the planner and task priority.
        control: of the controller.
        task_field: a task-space field to follow for the goals that it was trained for.
        payload: what the hand carries, besides what the scene says that it holds.
        floor: whether z = 0 is solid; by default as the robot's description says.
        collisions: false ignores all of them, as the paper does.
        self_padding: extra distance between the arm's own links, in m.
    """

    field: DistanceField
    settings: Settings
    control: ControllerSettings
    task_field: TaskField | None = None
    payload: Payload | None = None
    floor: bool | None = None
    collisions: bool = True
    self_padding: float = default("self_padding")

    def rehearsed(self) -> "Setup":
        """Return it as for a real arm: with the profile `REAL` under all that was given."""
        return replace(
            self.over(REAL), settings=self.settings.over(REAL), control=self.control.over(REAL)
        )

    def collision(self, robot: Robot, scene: Scene | None) -> CollisionModel:
        """Return a robot's collision model in a scene."""
        return CollisionModel(
            robot, scene, self.floor, enabled=self.collisions, self_padding=self.self_padding
        )
