"""The simulator node: a MuJoCo arm on the topics of ros2_control."""

import time
from typing import Any

from rosgraph_msgs.msg import Clock

from geodf_ros.robot import Scene
from geodf_ros.ros import assembly
from geodf_ros.ros.arm_topics import ArmTopics
from geodf_ros.ros.runtime import GeodfNode, run_node, set_period
from geodf_ros.ros.scene_messages import follow_scene
from geodf_ros.sim import SimulatedArm

_BUSY_PERIOD, _IDLE_PERIOD, _CLOCK_PERIOD = 0.008, 0.04, 0.005
"""Seconds between joint states, which cost more than the physics; that always steps by 1 ms."""

_LONGEST_LAG = 2.0
"""Seconds of physics that are made up for; a longer gap is taken for a jump of the clock."""


class SimulatorNode(GeodfNode):
    """Keeps the arm abreast of the clock. With `use_sim_time` it is the clock, on /clock.

    Each window takes effect when it arrived, however late this process gets to it, as it would
    in ros2_control's real-time thread.
    """

    def __init__(self) -> None:
        super().__init__("simulator")
        robot, start = assembly.make_robot(self.values), self.values["start"]
        world = assembly.make_collision(robot, self.values)
        start = None if start == [0.0] else robot.limits.check(start, "start", slack=0.5)
        self._arm = SimulatedArm(robot, start, world.scene, floor=world.floor)
        self._arm.advance(0.1)  # loads the kernels
        self._topics = ArmTopics(self, assembly.driver_joint_names(robot, self.values))
        self._ticks = None
        if self.get_parameter("use_sim_time").value:
            self._ticks = self.create_publisher(Clock, "/clock", 1)
        self._arm.time = 1.0 if self._ticks else self.timeline.now()
        self._now, self._ticked, self._mishaps = self._arm.time, time.monotonic(), 0
        follow_scene(self, self._on_scene)
        self._timer = self.every(_CLOCK_PERIOD, self._tick)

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
        self._arm.set_scene(scene)

    def _tick(self) -> None:
        arm, now = self._arm, self._read_clock()
        for window, stamped, age in self._topics.arrivals():
            arm.advance(now - max(age, 0) - arm.time)
            if reason := arm.receive(window, stamped=stamped):
                self._topics.reject(reason)
        arm.advance(now - arm.time)
        if self._ticks:
            self._ticks.publish(Clock(clock=self.timeline.stamp(arm.time)))
        else:
            set_period(self._timer, _IDLE_PERIOD if arm.asleep else _BUSY_PERIOD)
        self._topics.publish(arm.time, *arm.measure())
        if (mishaps := len(arm.reflexes) + len(arm.contacts)) > self._mishaps:
            self._mishaps = mishaps
            self.get_logger().error(self.health()[0])
            self.report()

    def _read_clock(self) -> float:
        """Return the time that the arm is to reach. Simulated time waits for a late process."""
        before, self._ticked = self._ticked, time.monotonic()
        if self._ticks:
            self._now += min(self._ticked - before, 2 * _CLOCK_PERIOD)
            return self._now
        now = self.timeline.now()
        if not -_BUSY_PERIOD < now - self._arm.time < _LONGEST_LAG:
            self._arm.time = now
        return now


def main() -> None:
    """Run the node."""
    run_node(SimulatorNode)


if __name__ == "__main__":
    main()
