"""The controller node: from commands and joint states to trajectories for ros2_control."""

import time
from typing import Any

from geodf_interfaces import msg
from sensor_msgs.msg import JointState as JointStateMessage
from trajectory_msgs.msg import JointTrajectory

from geodf_ros.collision import Scene
from geodf_ros.control.controller import Controller, ControllerSettings
from geodf_ros.control.joint_states import JointState
from geodf_ros.control.warm_up import warm_up_controller
from geodf_ros.errors import InputError
from geodf_ros.motion.timeouts import SLACK
from geodf_ros.ros.core import assembly
from geodf_ros.ros.core.polling import PolledSubscription
from geodf_ros.ros.core.runtime import NEWEST, GeodfNode, run_node, set_period
from geodf_ros.ros.drivers.arm_watch import ControllerWatch, RivalWatch
from geodf_ros.ros.links.scene_peer import ScenePeer
from geodf_ros.ros.messages.loop import (
    command_from_message,
    reference_to_message,
    window_to_message,
)
from geodf_ros.ros.messages.topics import COMMAND_TOPIC, CONTROLLER, REFERENCE_TOPIC

_IDLE_PERIOD = 0.05
_SAME_INSTANT = 5e-4

_CREEP = 0.003
"""In s. A clock in lockstep creeps this far while it waits for 0.45 real seconds."""


class ControllerNode(GeodfNode):
    """Steps the controller at its rate while the arm is driven, and slowly while it is not."""

    def __init__(self) -> None:
        super().__init__("controller")
        values = self.values
        self._robot = assembly.make_robot(values)
        self._tasks = assembly.task_classes(values)
        self._names = assembly.driver_joint_names(self._robot, values)
        settings = assembly.make_settings(
            ControllerSettings, values | {"use_sim_time": self.simulated}
        )
        settings.check_hardware(self._robot)
        collision = assembly.make_collision(self._robot, values)
        warm_up_controller(self._robot, settings)
        self._controller = Controller(collision, settings, self._names, scene_version=0)
        self._windows = self.create_publisher(JointTrajectory, values["trajectory_topic"], 1)
        self._references = self.create_publisher(msg.Reference, REFERENCE_TOPIC, NEWEST)
        self._rivals = RivalWatch(self, self._names[0])
        self._arm_controller = ControllerWatch(self, own_listeners=1)
        self._states = PolledSubscription(
            self, JointStateMessage, values["joint_states_topic"], NEWEST
        )
        self.create_subscription(msg.Command, COMMAND_TOPIC, self._on_command, NEWEST)
        self._scene = ScenePeer(self, CONTROLLER, self._on_scene, self._check, collision.scene)
        self._timer = self.every(_IDLE_PERIOD, self._tick)

    def health(self) -> tuple[str, dict[str, Any]]:
        """Report why no motion can begin, and the last fault."""
        reference = self._controller.reference
        fault = reference.fault.message if reference.fault else ""
        figures = {"qp": self.values["controller"], "moving": reference.moving, "last fault": fault}
        return self._scene.problem if reference.ready else fault, figures

    def _on_scene(self, scene: Scene, message: msg.Scene) -> None:
        self._controller.set_scene(scene, message.version)

    def _check(self, scene: Scene) -> None:
        _ = self._controller.collision.with_scene(scene).loaded_robot

    def _on_command(self, message: msg.Command) -> None:
        try:
            command = command_from_message(message, self.timeline, self._robot.dof, self._tasks)
        except InputError as error:
            self.get_logger().error(str(error), throttle_duration_sec=1.0)
            return
        self._controller.receive(command)
        if (
            not self._controller.active
            and self._controller.reference.ready
            and command.velocity.any()
        ):
            self._tick()

    def _tick(self) -> None:
        controller = self._controller
        epoch = controller.reference.epoch
        verb = "stopping" if controller.active else "not ready"
        inactive = self._arm_controller.trouble(self._windows)
        trouble = self._rivals.trouble() or inactive
        window = controller.step(self._newest_state(), *self._read_clocks(), trouble)
        if window is not None:
            efforts = controller.settings.sends_efforts
            trajectory = window_to_message(window, self._names, self.timeline, efforts)
            self._rivals.sending(trajectory)
            self._windows.publish(trajectory)
        self._references.publish(reference_to_message(controller.reference, self.timeline))
        if controller.active:
            set_period(self._timer, controller.period)
            self.hold_clock_at(controller.deadline - SLACK - _CREEP)
        else:
            set_period(self._timer, _IDLE_PERIOD)
            self.hold_clock(_IDLE_PERIOD)
        if controller.reference.epoch != epoch and controller.reference.fault:
            self.get_logger().error(f"{verb}: {controller.reference.fault.message}")
            self.report()

    def _read_clocks(self) -> tuple[float, float]:
        """Return the node's time and the steady time, read again if preemption came in between."""
        while True:
            steady = time.monotonic()
            now = self.timeline.now()
            if time.monotonic() - steady < _SAME_INSTANT:
                return now, steady

    def _newest_state(self) -> JointState | None:
        if (taken := self._states.take()) is None:
            return None
        state = taken[0]
        stamp = self.timeline.seconds(state.header.stamp)
        return JointState(stamp, state.name, state.position, state.velocity)


def main() -> None:
    """Run the node."""
    run_node(ControllerNode)


if __name__ == "__main__":
    main()
