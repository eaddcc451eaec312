"""Plan a goal without moving, beside the loop, by the same three stages that would carry it out."""

from array import array
from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import replace

import numpy as np
from builtin_interfaces.msg import Duration
from trajectory_msgs.msg import JointTrajectory, JointTrajectoryPoint

from geodf_ros.arrays import Array
from geodf_ros.codes import Code, Outcome
from geodf_ros.control.settings import ControllerSettings
from geodf_ros.errors import GeodfError, GoalError, InputError
from geodf_ros.frames import FramePending
from geodf_ros.motion.signals import Reference
from geodf_ros.pipeline import Motion, Pipeline
from geodf_ros.planning.execution.goal_handle import GoalHandle, refusal
from geodf_ros.planning.goals.request import Request
from geodf_ros.planning.planner import Planner
from geodf_ros.ros.planner.part import PlannerPart
from geodf_ros.stage_setup import Setup

_MOST_WAITING = 100

_MOST_POINTS = 2000
"""Of a trajectory's message. A longer motion is sent with a longer step."""


class DryRuns(PlannerPart):
    """Plans one goal after another in a thread. The arm, and a goal under way, are not touched.

    Args:
        planner: whose scene and frames count.
        setup: what the stages are made from, but for the controller's envelope.
        wake: asks the loop for a step.
    """

    def __init__(self, planner: Planner, setup: Setup, wake: Callable[[], object]) -> None:
        self._planner = planner
        self._setup = setup
        self._wake = wake
        self._worker = ThreadPoolExecutor(max_workers=1)
        self._waiting: dict[GoalHandle, Array | None] = {}
        self._running: dict[GoalHandle, Future[Motion]] = {}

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
            self._running.pop(handle, Future()).cancel()
            handle.end(Outcome(Code.CANCELLED, "The goal was cancelled."))

    def before_step(self, reference: Reference | None) -> None:
        """Start what can be started, and end what is done."""
        for handle, start in list(self._waiting.items()):
            try:
                self._start(handle, start, reference)
            except FramePending:
                continue
            except GeodfError as error:
                handle.end(refusal(error))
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
            setup = replace(setup, control=ControllerSettings(**reference.envelope._asdict()))
        goal = handle.goal.located(self._planner.frames, None)
        pipeline = Pipeline.of(setup, self._planner.monitor.standing.scene, self._planner.frames)
        self._running[handle] = self._worker.submit(pipeline.plan, start, goal)
        self._running[handle].add_done_callback(lambda _: self._wake())

    def _finish(self, handle: GoalHandle, job: "Future[Motion]") -> None:
        if (error := job.exception()) is not None:
            handle.end(Outcome(Code.INTERNAL_ERROR, f"The planner failed: {error!r}."))
            return
        handle.motion = motion = job.result()
        handle.step = motion.step
        handle.duration = motion.duration
        handle.first_motion_time = motion.first_motion_time
        handle.path = motion.positions
        for q in motion.positions:
            handle.record(q)
        planned = motion.message.replace("was reached.", "can be reached; nothing has moved.")
        handle.end(Outcome(motion.code, planned))


def motion_to_message(motion: Motion, names: Sequence[str]) -> tuple[JointTrajectory, list[int]]:
    """Return a motion's trajectory, and the point at which each of its steps ends."""
    count = len(motion.positions)
    rows = np.union1d(np.arange(0, count, count // _MOST_POINTS + 1), motion.step_ends).astype(int)
    message = JointTrajectory(joint_names=names)
    table = np.stack([motion.positions, motion.velocities, motion.accelerations], axis=1)
    for row in rows.tolist():
        whole, rest = divmod(round(row * motion.time_step * 1e9), 10**9)
        point = JointTrajectoryPoint(time_from_start=Duration(sec=whole, nanosec=rest))
        point.positions, point.velocities, point.accelerations = (array("d", x) for x in table[row])
        message.points.append(point)
    return message, np.searchsorted(rows, motion.step_ends).tolist()
