"""The planner node: from goals and the controller's reference to the blended geodesic flow."""

import time
import traceback
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from geodf_interfaces import msg

from geodf_ros.codes import Code, Outcome
from geodf_ros.control.settings import ControllerSettings
from geodf_ros.errors import InputError
from geodf_ros.motion.settings import Settings
from geodf_ros.motion.signals import Reference
from geodf_ros.planning.planner import READY_TIMEOUT, Planner
from geodf_ros.ros.core import assembly
from geodf_ros.ros.core.heartbeat import Heartbeat
from geodf_ros.ros.core.runtime import NEWEST, GeodfNode, run_node, set_period
from geodf_ros.ros.drivers.gripper_link import GripperLink
from geodf_ros.ros.links.frame_client import NodeFrames
from geodf_ros.ros.messages.loop import command_to_message, reference_from_message
from geodf_ros.ros.messages.topics import FLOW_TOPIC, REFERENCE_TOPIC
from geodf_ros.ros.planner.camera_watch import CameraWatch
from geodf_ros.ros.planner.dry_run import DryRuns
from geodf_ros.ros.planner.follow_server import FollowServer
from geodf_ros.ros.planner.goal_server import GoalServer
from geodf_ros.ros.planner.marker_publisher import MarkerPublisher
from geodf_ros.ros.planner.part import PlannerPart
from geodf_ros.ros.planner.readiness import Readiness
from geodf_ros.ros.planner.request_thread import request_thread
from geodf_ros.ros.planner.scene_server import SceneServer
from geodf_ros.stage_setup import Setup
from geodf_ros.warm_up import warm_up_planner

_WATCH_PERIOD = 0.05
_IDLE_WATCH_PERIOD = 0.2

_START_UP = 60.0
"""How long in s a goal waits for nodes, an arm and cameras that have never yet all been ready."""


class PlannerNode(GeodfNode):
    """Steps the planner on each reference, and on a timer in case none comes."""

    def __init__(self) -> None:
        super().__init__("planner")
        field, task_field = assembly.make_fields(self.values)
        values = self.values
        payload = assembly.make_payload(values)
        collision = assembly.make_collision(field.robot.with_payload(payload), values)
        settings = assembly.make_settings(Settings, values)
        hand = field.robot.hand
        gripper = GripperLink(self, hand.max_width if hand else 0.0)
        frames = NodeFrames(self, field.robot)
        workers = ThreadPoolExecutor(max_workers=2)
        self._planner = Planner(field, collision, settings, workers, task_field, gripper, frames)
        self._planner.patience = _START_UP
        self._planner.wake = lambda: self.soon(self._step)
        frames.on_answer.append(self._step)
        warm_up_planner(field, task_field)
        self._reference: Reference | None = None
        self._stepped = 0.0
        self._closing = False
        self._heartbeat = Heartbeat(self)
        self._flow = self.create_publisher(msg.Command, FLOW_TOPIC, NEWEST)
        self.create_subscription(msg.Reference, REFERENCE_TOPIC, self._on_reference, NEWEST)
        self._scene = SceneServer(self, self._planner)
        self._markers = MarkerPublisher(self, field.robot, frames)
        surroundings = {"floor": collision.floor, "self_padding": values["self_padding"]}
        setup = Setup(field, settings, ControllerSettings(), task_field, payload, **surroundings)
        dry_runs = DryRuns(self._planner, setup, self._planner.wake, lambda: self._scene.is_known)
        tasks = assembly.task_classes(values)
        self._goals = GoalServer(self, self._planner, tasks, self._step, dry_runs)
        self._following = FollowServer(self, self._planner, tasks, self._step)
        self._parts: list[PlannerPart] = [
            self._scene,
            dry_runs,
            self._goals,
            self._following,
            gripper,
        ]
        if any(values["cameras"]):
            self._parts.append(CameraWatch(self, self._planner))
        self._readiness = Readiness(self, self._planner, self._step, self._scene.is_kept)
        self._parts.append(self._readiness)
        self._timer = self.every(_IDLE_WATCH_PERIOD, self._watch)
        self.join_lockstep()

    def health(self) -> tuple[str, dict[str, Any]]:
        """Report a controller that is not there, and what the parts have to say."""
        heard = self._reference is not None and self.timeline.now() - self._reference.time < 1
        figures = {"metric": self._planner.field.metric, "busy": self._planner.busy}
        problems = [] if heard else ["The controller node is silent."]
        for part in self._parts:
            problem, more = part.health()
            problems.append(problem)
            figures |= more
        return " ".join(filter(None, problems)), figures

    def wind_down(self) -> float:
        """End the goals that are open, and leave time for their results to go out."""
        busy = self._planner.busy
        self._closing = True
        self._step()
        return 0.3 * busy

    def destroy_node(self) -> None:
        """Take the actions' node along."""
        request_thread(self).close()
        super().destroy_node()

    def _on_reference(self, message: msg.Reference) -> None:
        try:
            reference = reference_from_message(message, self.timeline)
            if len(reference.ahead) != self._planner.field.robot.dof:
                raise InputError(f"the controller has another arm, of {len(message.ahead)} joints")
        except InputError as error:
            self.get_logger().error(str(error), throttle_duration_sec=1.0)
            return
        self._reference = reference
        self._step()

    def _watch(self) -> None:
        if time.monotonic() - self._stepped > _WATCH_PERIOD / 2:
            self._step()
        self._heartbeat.beat()
        for part in self._parts:
            part.watch()
        handles = [self._goals.planned, *self._goals.handles, *self._following.handles]
        self._markers.show(self._planner.scene, list(filter(None, handles)))

    def _step(self) -> None:
        """Step the planner and its parts, and send the command, if there is one."""
        if self._closing:
            self._planner.abort(Outcome(Code.SHUTDOWN, "The planner was shut down."))
        try:
            for part in self._parts:
                part.before_step(self._reference)
            hindrances = (part.hindrance() for part in self._parts)
            self._planner.awaited = next(filter(None, hindrances), None)
            command = self._planner.step(self._reference, self.timeline.now(), time.monotonic())
            self._scene.share()  # before the command that counts on it
            if command := command or self._readiness.greeting():
                self._flow.publish(command_to_message(command, self.timeline))
            if self._planner.hindrance is None:
                self._planner.patience = READY_TIMEOUT
        except Exception as error:  # a user's task or metric may raise anything
            self.get_logger().error(traceback.format_exc())
            self._planner.abort(Outcome(Code.INTERNAL_ERROR, f"The planner failed: {error!r}."))
        self._stepped = time.monotonic()  # after a long step, the next waits for a new reference
        for part in self._parts:
            part.after_step()
        set_period(self._timer, _WATCH_PERIOD if self._planner.busy else _IDLE_WATCH_PERIOD)


def main() -> None:
    """Run the node."""
    run_node(PlannerNode)


if __name__ == "__main__":
    main()
