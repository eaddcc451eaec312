"""Stand where franka_hardware stands: between bridge.py and libfranka in torque mode.

It runs in the venv of franka-sim. A reflex ends it with libfranka's exception.
"""

import itertools
import socket
import sys

import numpy as np
import pylibfranka

TORQUE_STEP = 0.999999  # Nm a cycle: the driver's rate limiter, as libfranka's kMaxTorqueRate


def relay(address, path):
    robot = pylibfranka.Robot(address, pylibfranka.RealtimeConfig.kIgnore)
    with socket.socket(socket.AF_UNIX, socket.SOCK_SEQPACKET) as bridge:
        bridge.connect(path)
        control = robot.start_torque_control()
        for cycle in itertools.count(1):
            state, _ = control.readOnce()
            bridge.send(np.array([cycle / 1000, 0, *state.q, *state.dq]))
            if not (answer := bridge.recv(1024)):
                return
            last = np.array(state.tau_J_d)
            torque = last + np.clip(np.frombuffer(answer) - last, -TORQUE_STEP, TORQUE_STEP)
            control.writeOnce(pylibfranka.Torques(torque.tolist()))


if __name__ == "__main__":
    relay(*sys.argv[1:])
