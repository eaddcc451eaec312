"""The simulator node: a MuJoCo arm on the topics of ros2_control."""

import time
from contextlib import suppress
from typing import Any

from geodf_interfaces import msg
from rosgraph_msgs.msg import Clock
from std_msgs.msg import Header

from geodf_ros.collision import Scene
from geodf_ros.collision.scene import Pairs
from geodf_ros.errors import InputError
from geodf_ros.motion.envelope import FRANKA_TOOL_LIMITS
from geodf_ros.ros.core import assembly
from geodf_ros.ros.core.polling import PolledSubscription
from geodf_ros.ros.core.runtime import BACKLOG, NEWEST, GeodfNode, run_node, set_period
from geodf_ros.ros.drivers.gripper_link import GripperServer
from geodf_ros.ros.links.scene_peer import ScenePeer
from geodf_ros.ros.messages.loop import allowed_from_message
from geodf_ros.ros.messages.topics import COMMAND_TOPIC, LOCKSTEP_TOPIC, SIMULATOR
from geodf_ros.ros.simulator.arm_topics import ArmTopics
from geodf_ros.ros.simulator.camera import SimulatedCamera
from geodf_ros.ros.simulator.other_arms import OtherArmCheck
from geodf_ros.ros.simulator.stand_ins import StandIns
from geodf_ros.ros.simulator.world import SimulatedWorld
from geodf_ros.sim import ArmOptions, SimulatedArm
from geodf_ros.sim.lockstep import LockstepClock

_WALL_PERIODS = (0.008, 0.04)
_SIMULATED_PERIODS = (0.005, 0.02)
"""Seconds between joint states, awake and asleep. They cost more than the 1 ms physics steps."""

_LONGEST_LAG = 2.0
"""Seconds of physics that are made up for; a longer gap is taken for a jump of the clock."""


class _ClockServer:
    """Publishes simulated time on /clock, in lockstep with the nodes that report to it."""

    def __init__(self, node: GeodfNode, now: float) -> None:
        self._timeline = node.timeline
        self._clock = LockstepClock(now)
        self._ticks = node.create_publisher(Clock, "/clock", 1)
        self._reports = PolledSubscription(node, Header, LOCKSTEP_TOPIC, BACKLOG)
        self._read = time.monotonic()

    def advance(self) -> float:
        """Return the time that the arm may reach, in s."""
        while taken := self._reports.take():
            self._clock.expect(taken[0].frame_id, self._timeline.seconds(taken[0].stamp))
        before = self._read
        self._read = time.monotonic()
        return self._clock.advance(self._read - before)

    def publish(self, now: float) -> None:
        """Announce the time that the arm has reached."""
        self._ticks.publish(Clock(clock=self._timeline.stamp(now)))


class SimulatorNode(GeodfNode):
    """Keeps the arm abreast of the wall clock. With `use_sim_time` it is the clock itself.

    Each window takes effect when it arrived, however late this process gets to it, as it would
    in ros2_control's real-time thread.
    """

    def __init__(self) -> None:
        super().__init__("simulator")
        self._other_arms = OtherArmCheck(self)
        self._arm = _make_arm(self.values)
        self._world = SimulatedWorld(self, self._arm)
        self._arm.advance(0.1)  # loads the kernels
        self._other_arms.wait()
        self._camera = SimulatedCamera(self, self._arm) if self.values["depth_camera"] else None
        self._topics = ArmTopics(self, assembly.driver_joint_names(self._arm.robot, self.values))
        self._hand = GripperServer(self, self._arm.gripper) if self._arm.gripper else None
        self._arm.time = 1.0 if self.simulated else self.timeline.now()
        self._mishaps = 0
        self._server = _ClockServer(self, self._arm.time) if self.simulated else None
        self._commands = PolledSubscription(self, msg.Command, COMMAND_TOPIC, NEWEST)
        self._allowed: Pairs = ()
        self._stand_ins = StandIns()
        ScenePeer(self, SIMULATOR, self._on_scene, prepare=self._stand_ins.prepare)
        self._awake, self._asleep = _SIMULATED_PERIODS if self.simulated else _WALL_PERIODS
        self._timer = self.every(self._awake, self._tick)

    def health(self) -> tuple[str, dict[str, Any]]:
        """Report every reflex and contact since the start."""
        arm = self._arm
        figures = {
            "reflexes": len(arm.reflexes),
            "contacts": len(arm.contacts),
            "tolerance aborts": arm.controller.aborts,
        }
        return "; ".join(map(str, (*arm.reflexes, *arm.contacts))), figures

    def _on_scene(self, scene: Scene, _: object) -> None:
        self._tick()
        self._arm.set_scene(self._stand_ins.scene(scene))

    def _tick(self) -> None:
        arm = self._arm
        before = arm.time
        self._take_allowed()
        now = self._server.advance() if self._server else self._read_wall_clock()
        for window, stamped, age in self._topics.arrivals():
            arm.advance(now - max(age, 0) - arm.time)
            if reason := arm.receive(window, stamped=stamped):
                self._topics.reject(reason)
        arm.advance(now - arm.time)
        if self._hand:
            self._hand.tick(arm.time)
        set_period(self._timer, self._asleep if arm.asleep else self._awake)
        if arm.time == before:
            return
        self._other_arms.publishing(self.timeline.stamp(arm.time))
        if self._server:
            self._server.publish(arm.time)
        self._topics.publish(arm.time, *arm.measure())
        self._world.tick()
        if self._camera:
            self._camera.tick()
        if (mishaps := len(arm.reflexes) + len(arm.contacts)) > self._mishaps:
            self._mishaps = mishaps
            self.get_logger().error(self.health()[0])
            self.report()

    def _take_allowed(self) -> None:
        """Leave out of the log of contacts those that the newest command allows."""
        with suppress(InputError):  # the controller refuses that command, and says why
            if taken := self._commands.take():
                allowed = allowed_from_message(taken[0])
                if allowed != self._allowed:
                    self._arm.allow(allowed)
                    self._allowed = allowed

    def _read_wall_clock(self) -> float:
        """Return the time that the arm is to reach. If the clock has jumped, so does the arm's."""
        now = self.timeline.now()
        if not -self._awake < now - self._arm.time < _LONGEST_LAG:
            self._arm.time = now
        return now


def _make_arm(values: assembly.Values) -> SimulatedArm:
    robot = assembly.make_robot(values)
    cell = assembly.make_collision(robot, values)
    start = values["start"]
    start = None if start == [0.0] else robot.limits.check(start, "start", slack=0.5)
    options = ArmOptions(
        gravity_compensation=values["gravity_compensation"],
        interface=values["command_interface"],
        tool_limits=FRANKA_TOOL_LIMITS if values["rehearse"] else None,
    )
    return SimulatedArm(robot, start, cell.scene, floor=cell.floor, options=options)


def main() -> None:
    """Run the node."""
    run_node(SimulatorNode)


if __name__ == "__main__":
    main()
