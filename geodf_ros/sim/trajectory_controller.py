"""A model of ros2_control's joint_trajectory_controller, on the effort or position interface.

It follows version 4.42.1 with `interpolate_from_desired_state` on, quirks included, because the
quirks are what a sender has to survive: see test/sim/test_trajectory_controller.py, which replays
a recording of the real one.
"""

from dataclasses import dataclass

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.compiling import kernel
from geodf_ros.control.window import Window
from geodf_ros.documents import read_document
from geodf_ros.resources import share_path
from geodf_ros.robot import Robot

PERIOD = 1e-3
"""The controller manager's update period, s."""

_BANDWIDTH = 50.0  # rad/s
_REST_SPEED = float(np.finfo(np.float32).eps)


@dataclass(frozen=True)
class Gains:
    """The controller's parameters.

    Attributes:
        p: Stiffness by joint, Nm/rad.
        d: Damping by joint, Nm s/rad.
        tolerance: `constraints.<joint>.trajectory`, rad: a larger error starts a hold.
        timeout: `cmd_timeout`, s after a window's last point, at which a hold starts.
    """

    p: Array
    d: Array
    tolerance: float = 0.05
    timeout: float = 0.1

    @classmethod
    def for_robot(cls, robot: Robot) -> "Gains":
        """Return config/controllers.yaml's for a Franka, and critically damped ones otherwise."""
        if robot.name in ("fr3", "panda") and robot.dof == 7 and robot.rotors:
            file = read_document(share_path("config", "controllers.yaml"))
            own = file["/**"]["arm_controller"]["ros__parameters"]
            p, d = np.array([[own["gains"][j][key] for j in own["joints"]] for key in "pd"])
            return cls(p, d, own["constraints"][own["joints"][0]]["trajectory"], own["cmd_timeout"])
        poses = np.random.default_rng(0).uniform(-1, 1, (32, robot.dof)) + robot.home
        mobility = [np.linalg.inv(robot.mass_matrix(q)).diagonal() for q in poses]
        inertia = 1 / np.max(mobility, axis=0)
        return cls(inertia * _BANDWIDTH**2, 2 * inertia * _BANDWIDTH)


class TrajectoryController:
    """Turns windows into torques, one `update` a millisecond.

    Args:
        gains: Its parameters.
        position: Where it starts to hold the arm, shape (n,).
        efforts: Whether it commands efforts. Otherwise the arm's drives take `command`.

    Attributes:
        reference: Position, velocity, acceleration and effort of the last update, shape (4, n).
        holding: Whether it holds a measured position rather than following a window.
        aborts: How often the tracking error has passed the tolerance.
    """

    def __init__(self, gains: Gains, position: Array, efforts: bool = True) -> None:
        self.gains = gains
        self._efforts = efforts
        self.reference = np.zeros((4, len(position)))
        self.aborts = 0
        self._ahead = self.reference.copy()
        self._commanded = self.reference.copy()
        self._commanded[0] = position
        self._commanded_at: float | None = None
        self._torque = np.zeros(len(position))
        self._sample_time = 0.0
        self._times = np.zeros(1)
        self._points = self._commanded[None].copy()
        self._end = 0.0
        self._pending: tuple[Array, Array, bool] | None = None
        self._hold(position)

    @property
    def command(self) -> Array:
        """The last update's position command, shape (n,): the reference one period ahead."""
        return self._commanded[0]

    def receive(self, window: Window, now: float, *, stamped: bool = True) -> str:
        """Take a window from the next update on, or return why the controller rejects it.

        Like the real one, it does not look for NaN.

        Args:
            window: The points to follow.
            now: The controller's clock, s.
            stamped: False for a message whose stamp is zero: its times count from its first use.
        """
        if len(window.times) == 0:
            return "it has no points"
        if (np.abs(window.velocities[-1]) > _REST_SPEED).any():
            return "its last velocity is not zero"
        if stamped and window.times[-1] < now:
            return "it ends in the past"
        if (np.diff(window.times) <= 0).any():
            return "its times do not increase"
        if not self._efforts and np.any(window.efforts):
            return "it has efforts, and the controller commands positions"
        fields = (window.positions, window.velocities, window.accelerations, window.efforts)
        # Another memory layout would make numba compile `_sample` again, in mid-motion.
        points = np.array(np.stack(fields, axis=1), float, order="C")
        self._pending = (np.array(window.times, float), points, stamped)
        self.holding = False
        return ""

    def update(self, time: float, position: Array, velocity: Array, dt: float = PERIOD) -> Array:
        """Return the torque for the measured state, `dt` after the last update."""
        fresh = self._pending is not None
        self._sample_time = time if fresh else self._sample_time + dt
        self._adopt_pending(time)
        gains = self.gains
        now = self._sample_time
        torque = np.empty(len(position))
        _sample(self._times, self._points, now, self.reference)
        _sample(self._times, self._points, now + PERIOD, self._ahead)
        error = _track(self.reference, self._ahead[3], gains.p, gains.d, position, velocity, torque)
        overtime = now - self._end
        if not self.holding and overtime > gains.timeout:
            self._hold(position)
        if not self.holding and (fresh or overtime + PERIOD < 0) and error > gains.tolerance:
            self.aborts += 1
            self._hold(position)
            return self._torque
        self._commanded, self._ahead = self._ahead, self._commanded
        self._commanded_at = time
        self._torque = torque
        return torque

    def _hold(self, position: Array) -> None:
        point = np.zeros((1, *self.reference.shape))
        point[0, 0] = position
        self._pending = (np.zeros(1), point, False)
        self.holding = True

    def _adopt_pending(self, time: float) -> None:
        """Switch to the newest window, bridging to it from the last command if it starts later."""
        if self._pending is None:
            return
        times, points, stamped = self._pending
        self._pending = None
        if not stamped:
            times = times + time
        if times[0] > time:
            times = np.append(time if self._commanded_at is None else self._commanded_at, times)
            points = np.concatenate([self._commanded[None], points])
        self._times = times
        self._points = points
        self._end = float(times[-1])


@kernel
def _sample(times: Array, points: Array, time: float, out: Array) -> None:
    """Write the quintic spline through `points` (k, 4, n) at `time` to `out`; effort is linear."""
    k = 0
    while k < len(times) - 1 and times[k + 1] <= time:
        k += 1
    for j in range(out.shape[1]):
        if k == len(times) - 1:
            for row in range(4):
                out[row, j] = points[k, row, j]
            continue
        span = times[k + 1] - times[k]
        s = max(time - times[k], 0.0) / span
        start = points[k, :, j]
        end = points[k + 1, :, j]
        c1 = start[1] * span
        c2 = start[2] * span**2 / 2
        gap = end[0] - start[0] - c1 - c2
        slope = end[1] * span - c1 - 2 * c2
        bend = end[2] * span**2 / 2 - c2
        c3 = 10 * gap - 4 * slope + bend
        c4 = -15 * gap + 7 * slope - 2 * bend
        c5 = 6 * gap - 3 * slope + bend
        out[0, j] = start[0] + s * (c1 + s * (c2 + s * (c3 + s * (c4 + s * c5))))
        out[1, j] = (c1 + s * (2 * c2 + s * (3 * c3 + s * (4 * c4 + s * 5 * c5)))) / span
        out[2, j] = (2 * c2 + s * (6 * c3 + s * (12 * c4 + s * 20 * c5))) / span**2
        out[3, j] = start[3] + s * (end[3] - start[3])


@kernel
def _track(
    reference: Array, effort: Array, p: Array, d: Array, q: Array, v: Array, out: Array
) -> float:
    """Write feed-forward plus PD torque to `out` and return the largest position error."""
    worst = 0.0
    for j in range(len(q)):
        error = reference[0, j] - q[j]
        out[j] = effort[j] + p[j] * error + d[j] * (reference[1, j] - v[j])
        if abs(error) > worst:
            worst = abs(error)
    return worst
