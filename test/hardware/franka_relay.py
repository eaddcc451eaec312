"""Stand where franka_hardware stands: between bridge.py and libfranka in torque mode.

It runs in the venv of franka-sim. A reflex ends it with libfranka's exception.
"""

import socket
import sys
import time

import numpy as np
import pylibfranka

TORQUE_STEP = 0.999999  # Nm a cycle: the driver's rate limiter, as libfranka's kMaxTorqueRate


class PhysicsClock:
    """franka-sim's simulated time, which it does not report.

    It skips physics steps whenever the scheduler holds it up, so on a busy machine its time falls
    behind the wall's by milliseconds at once. While the arm moves, way over speed tells how far
    it got; at rest the difference does not matter.
    """

    def __init__(self):
        self.time, self.last = 1.0, None

    def read(self, q, v):
        last, self.last = self.last, (time.monotonic(), q, v)
        if last is not None:
            speed = (v + last[2]) / 2
            if np.linalg.norm(speed) > 0.1:
                self.time += max(round((q - last[1]) @ speed / (speed @ speed), 3), 0)
            else:
                self.time += self.last[0] - last[0]
        return self.time


def relay(address, path):
    robot = pylibfranka.Robot(address, pylibfranka.RealtimeConfig.kIgnore)
    with socket.socket(socket.AF_UNIX, socket.SOCK_SEQPACKET) as bridge:
        bridge.connect(path)
        control, clock = robot.start_torque_control(), PhysicsClock()
        while True:
            state, _ = control.readOnce()
            q, v = np.array(state.q), np.array(state.dq)
            bridge.send(np.array([clock.read(q, v), 0, *q, *v]))
            if not (answer := bridge.recv(1024)):
                return
            last = np.array(state.tau_J_d)
            torque = last + np.clip(np.frombuffer(answer) - last, -TORQUE_STEP, TORQUE_STEP)
            control.writeOnce(pylibfranka.Torques(torque.tolist()))


if __name__ == "__main__":
    relay(*sys.argv[1:])
