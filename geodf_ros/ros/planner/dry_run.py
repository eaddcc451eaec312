"""Plan a goal without moving, beside the loop, by the same three stages that would carry it out."""

from array import array
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
from builtin_interfaces.msg import Duration
from trajectory_msgs.msg import JointTrajectory, JointTrajectoryPoint

from geodf_ros.arrays import Array
from geodf_ros.codes import Code, Outcome
from geodf_ros.control.settings import ControllerSettings
from geodf_ros.errors import GoalError, InputError
from geodf_ros.frames import FramePending, Frames
from geodf_ros.jobs import Job
from geodf_ros.motion.signals import Reference
from geodf_ros.pipeline import Motion, Pipeline
from geodf_ros.planning.execution.asked_frames import AskedFrames
from geodf_ros.planning.execution.goal_handle import CANCELLED, GoalHandle
from geodf_ros.planning.goals.request import Request
from geodf_ros.planning.planner import Planner
from geodf_ros.planning.scene.monitor import SceneMonitor
from geodf_ros.ros.planner.part import PlannerPart
from geodf_ros.stage_setup import Setup

_MOST_WAITING = 100

_MOST_POINTS = 2000
"""Of a trajectory's message. A longer motion is sent with a longer step."""


class DryRuns(PlannerPart):
    """Plans one goal after another in a thread. The arm, and a goal under way, are not touched.

    Args:
        planner: whose scene and frames count.
        setup: what the stages are made from, but for the controller's own settings.
        wake: asks the loop for a step.
        knows_scene: goals wait until this says that the planner has found the kept scene.
    """

    def __init__(
        self,
        planner: Planner,
        setup: Setup,
        wake: Callable[[], object],
        knows_scene: Callable[[], bool] = lambda: True,
    ) -> None:
        self._knows_scene = knows_scene
        self._planner = planner
        self._setup = setup
        self._wake = wake
        self._worker = ThreadPoolExecutor(max_workers=1)
        self._waiting: dict[GoalHandle, Array | None] = {}
        self._running: dict[GoalHandle, Job[Motion]] = {}

    def submit(self, goal: Request, start: Sequence[float]) -> GoalHandle:
        """Take a goal, to plan from `start` or, if that is empty, from where the arm rests."""
        if len(self._waiting) + len(self._running) >= _MOST_WAITING:
            raise InputError(f"{_MOST_WAITING} goals are waiting to be planned already")
        field = self._planner.field
        handle = GoalHandle(goal, field.metric, field.robot)
        self._waiting[handle] = np.array(start) if len(start) else None
        return handle

    def cancel(self, handle: GoalHandle) -> None:
        """End a goal at once, if it is one of these."""
        if handle in self._waiting or handle in self._running:
            self._waiting.pop(handle, None)
            if job := self._running.pop(handle, None):
                job.cancel()
            handle.end(CANCELLED)

    def before_step(self, reference: Reference | None) -> None:
        """Start what can be started, and end what is done."""
        for handle, start in list(self._waiting.items()) if self._knows_scene() else ():
            try:
                self._start(handle, start, reference)
            except FramePending:
                continue
            except Exception as error:
                handle.end(handle.blame(error))
            del self._waiting[handle]
        for handle in [handle for handle, job in self._running.items() if job.done()]:
            self._finish(handle, self._running.pop(handle))

    def _start(self, handle: GoalHandle, start: Array | None, reference: Reference | None) -> None:
        if start is None and reference is not None and reference.ready:
            start = reference.stop
        if start is None:
            raise GoalError(Code.CONTROLLER_LOST, "where the arm is, is not known; give a start")
        setup = self._setup
        if reference is not None:
            bounds = reference.envelope._asdict()
            control = ControllerSettings(controller=reference.qp, rate=reference.rate, **bounds)  # type: ignore[arg-type]
            setup = replace(setup, control=control)
        live = self._planner.monitor
        asked = AskedFrames(live.frames, handle.goal)
        means = setup, live.snapshot(), asked, start, handle.goal
        self._running[handle] = Job(self._worker, _plan, *means, wake=self._wake)

    def _finish(self, handle: GoalHandle, job: Job[Motion]) -> None:
        if (error := job.exception()) is not None:
            handle.end(handle.blame(error))
            return
        handle.motion = motion = job.result()
        handle.step = motion.step
        handle.duration = motion.duration
        handle.first_motion_time = motion.first_motion_time
        handle.path = motion.positions
        planned = motion.message.replace("was reached.", "can be reached; nothing has moved.")
        handle.end(Outcome(motion.code, planned))


def _plan(
    setup: Setup, snapshot: SceneMonitor, asked: Frames, start: Array, goal: Request
) -> Motion:
    pipeline = Pipeline.of(setup, snapshot.standing.scene, snapshot.frames)
    return pipeline.plan(start, goal.located(asked, None))


def rows_to_send(motion: Motion) -> np.ndarray:
    """Return the rows of a motion that its message has: evenly spaced, and each step's last."""
    count = len(motion.positions)
    return np.union1d(np.arange(0, count, count // _MOST_POINTS + 1), motion.step_ends).astype(int)


def motion_to_message(motion: Motion, names: Sequence[str]) -> tuple[JointTrajectory, list[int]]:
    """Return a motion's trajectory, and the point at which each of its steps ends."""
    rows = rows_to_send(motion)
    message = JointTrajectory(joint_names=names)
    table = np.stack([motion.positions, motion.velocities, motion.accelerations], axis=1)
    for row in rows.tolist():
        whole, rest = divmod(round(row * motion.time_step * 1e9), 10**9)
        point = JointTrajectoryPoint(time_from_start=Duration(sec=whole, nanosec=rest))
        point.positions, point.velocities, point.accelerations = (array("d", x) for x in table[row])
        message.points.append(point)
    return message, np.searchsorted(rows, motion.step_ends).tolist()
