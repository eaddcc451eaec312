"""Stand where ros2_control stands: our trajectory-controller model before someone else's physics.

The plant connects to the SEQPACKET socket `socket` and, every step, sends doubles (time, number of
contacts, positions, velocities) and waits for the torques. With `use_sim_time` its time is
published as the clock. Our reflex rules and the plant's contacts are reported on /diagnostics.
"""

import gc
import socket

import numpy as np
import rclpy
from rosgraph_msgs.msg import Clock

from geodf_ros.robot import Robot
from geodf_ros.ros.core.runtime import GeodfNode
from geodf_ros.ros.simulator.arm_topics import ArmTopics
from geodf_ros.sim.reflexes import ReflexChecker, limit_rate
from geodf_ros.sim.trajectory_controller import Gains, TrajectoryController

STATE_EVERY, REPORT_EVERY = 4, 500  # steps


class Bridge(GeodfNode):
    def __init__(self):
        super().__init__("simulator")
        self.robot = Robot.load("fr3")
        self.gains = Gains(*(np.array(self.declare_parameter(k, [0.0]).value) for k in "pd"))
        self.topics = ArmTopics(self, self.robot.joint_names)
        self.ticks = self.create_publisher(Clock, "/clock", 1) if self.simulated else None
        self.steps = self.contacts = 0
        self.worst_error = 0.0
        self.reset(self.robot.home, 0.0)
        self.step(0.0, self.robot.home.copy(), np.zeros(7))  # loads the kernels

    def reset(self, position, now):
        self.controller = TrajectoryController(self.gains, position)
        self.checker = ReflexChecker(self.robot.limits, position)
        self.torque, self.last = np.zeros(7), now

    def health(self):
        figures = {
            "steps": self.steps,
            "contacts": self.contacts,
            "tolerance aborts": self.controller.aborts,
            "worst tracking error": round(self.worst_error, 4),
        }
        return "; ".join(map(str, self.checker.reflexes)), figures

    def step(self, now, q, v):
        for window, stamped, _ in self.topics.arrivals():
            if reason := self.controller.receive(window, now, stamped=stamped):
                self.topics.reject(reason)
        wanted = self.controller.update(now, q, v, now - self.last)
        self.torque = limit_rate(wanted, self.torque, self.robot.limits.torque_rate)
        self.checker.check(now, q, v, self.torque, self.robot.gravity(q))
        self.worst_error = max(self.worst_error, np.abs(self.controller.reference[0] - q).max())
        self.last = now

    def serve(self, plant):
        started = False
        while packet := plant.recv(1024):
            (now, contacts), q, v = np.split(np.frombuffer(packet).copy(), [2, 9])
            now = now if self.ticks else self.timeline.now()
            if not started:
                self.reset(q, now)
                started = True
            self.step(now, q, v)
            plant.send(self.torque)
            self.steps, self.contacts = self.steps + 1, self.contacts + int(contacts)
            if self.steps % STATE_EVERY == 0:
                if self.ticks:
                    self.ticks.publish(Clock(clock=self.timeline.stamp(now)))
                self.topics.publish(now, q, v, self.torque)
            if self.steps % REPORT_EVERY == 0:
                self.report()


def main():
    rclpy.init(signal_handler_options=rclpy.signals.SignalHandlerOptions.NO)
    bridge = Bridge()
    with socket.socket(socket.AF_UNIX, socket.SOCK_SEQPACKET) as server:
        server.bind(bridge.declare_parameter("socket", "").value)
        server.listen()
        gc.freeze()
        bridge.get_logger().info("ready")  # the first use of a logger takes 0.2 s
        bridge.serve(server.accept()[0])


if __name__ == "__main__":
    main()
