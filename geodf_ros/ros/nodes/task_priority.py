"""The task-priority node: from the planner's flow to the controller's command."""

from typing import Any

from geodf_interfaces import msg

from geodf_ros.collision import Scene
from geodf_ros.control.task_priority import TaskPriority
from geodf_ros.control.warm_up import warm_up_task_priority
from geodf_ros.errors import InputError
from geodf_ros.motion.settings import Settings
from geodf_ros.ros.core import assembly
from geodf_ros.ros.core.runtime import NEWEST, GeodfNode, run_node
from geodf_ros.ros.links.scene_peer import ScenePeer
from geodf_ros.ros.messages.loop import command_from_message, packed, set_pace
from geodf_ros.ros.messages.topics import COMMAND_TOPIC, FLOW_TOPIC, TASK_PRIORITY


class TaskPriorityNode(GeodfNode):
    """Answers each message on geodf/flow with one on geodf/command."""

    def __init__(self) -> None:
        super().__init__("task_priority")
        self._robot = assembly.make_robot(self.values)
        self._tasks = assembly.task_classes(self.values)
        collision = assembly.make_collision(self._robot, self.values)
        self._priority = TaskPriority(collision, assembly.make_settings(Settings, self.values))
        warm_up_task_priority(self._robot)
        self._refused = ""
        self._commands = self.create_publisher(msg.Command, COMMAND_TOPIC, NEWEST)
        self.create_subscription(msg.Command, FLOW_TOPIC, self._on_flow, NEWEST)
        self._scene = ScenePeer(self, TASK_PRIORITY, self._on_scene, self._check, collision.scene)
        self.join_lockstep()

    def health(self) -> tuple[str, dict[str, Any]]:
        """Report a flow or a scene that cannot be used."""
        problem = self._refused or self._scene.problem
        return problem, {"obstacles": len(self._priority.collision.scene)}

    def _on_flow(self, message: msg.Command) -> None:
        try:
            flow = command_from_message(message, self.timeline, self._robot.dof, self._tasks)
        except InputError as error:
            self._refused = str(error)
            self.get_logger().error(self._refused, throttle_duration_sec=1.0)
            return
        command = self._priority.step(flow)
        message.velocity = packed(command.velocity)
        set_pace(message, command.pace)
        self._refused = ""
        self._commands.publish(message)

    def _on_scene(self, scene: Scene, _: msg.Scene) -> None:
        self._priority.set_scene(scene)

    def _check(self, scene: Scene) -> None:
        _ = self._priority.collision.with_scene(scene).loaded_robot


def main() -> None:
    """Run the node."""
    run_node(TaskPriorityNode)


if __name__ == "__main__":
    main()
