"""The planner node: from goals and the controller's reference to the blended geodesic flow."""

import time
import traceback
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np
from geodf_interfaces import msg

from geodf_ros.codes import Code, Outcome
from geodf_ros.motion.settings import Settings
from geodf_ros.motion.signals import Command, Reference
from geodf_ros.planning.planner import Planner
from geodf_ros.ros import assembly
from geodf_ros.ros.goal_server import GoalServer
from geodf_ros.ros.heartbeat import Heartbeat
from geodf_ros.ros.loop_messages import command_to_message, has_heard, reference_from_message
from geodf_ros.ros.marker_publisher import MarkerPublisher
from geodf_ros.ros.planner_part import PlannerPart
from geodf_ros.ros.runtime import NEWEST, GeodfNode, run_node, set_period
from geodf_ros.ros.scene_server import SceneServer
from geodf_ros.warm_up import warm_up_planner

_WATCH_PERIOD = 0.05
_IDLE_WATCH_PERIOD = 0.2


class PlannerNode(GeodfNode):
    """Steps the planner on each reference, and on a timer in case none comes."""

    def __init__(self) -> None:
        super().__init__("planner")
        field, task_field = assembly.make_fields(self.values)
        collision = assembly.make_collision(field.robot, self.values)
        settings = assembly.make_settings(Settings, self.values)
        self._routes = ThreadPoolExecutor(max_workers=1)
        self._planner = Planner(field, collision, settings, self._routes, task_field)
        warm_up_planner(field, task_field)
        self._reference: Reference | None = None
        self._stepped = 0.0
        self._closing = False
        self._heartbeat = Heartbeat(self)
        self._flow = self.create_publisher(msg.Command, "geodf/flow", NEWEST)
        self.create_subscription(msg.Reference, "geodf/reference", self._on_reference, NEWEST)
        self._scene = SceneServer(self, self._planner)
        self._markers = MarkerPublisher(self, field.robot)
        self._goals = GoalServer(
            self, self._planner, assembly.task_classes(self.values), self._step
        )
        self._parts: list[PlannerPart] = [self._goals]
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

    def _on_reference(self, message: msg.Reference) -> None:
        if len(message.ahead) == self._planner.field.robot.dof:
            self._reference = reference_from_message(message, self.timeline)
            self._step()
            if message.ready and not has_heard(message) and not self._planner.busy:
                self._greet(self._reference)

    def _greet(self, reference: Reference) -> None:
        """Command a stop. Its echo in the reference shows a client that the loop is closed.

        Nodes that have just started can take seconds to find each other, though all are listed.
        """
        now, dof = self.timeline.now(), len(reference.ahead)
        speed, clearance = self._planner.settings.speed, self._planner.settings.safety_margin / 2
        stop = Command(
            now, reference.epoch, reference.ahead, np.zeros(dof), np.eye(dof), speed, clearance, ()
        )
        self._flow.publish(command_to_message(stop, self.timeline))

    def _watch(self) -> None:
        if time.monotonic() - self._stepped > _WATCH_PERIOD / 2:
            self._step()
        self._heartbeat.beat()
        for part in self._parts:
            part.watch()
        self._markers.show(self._planner.scene, self._goals.handles)

    def _step(self) -> None:
        if self._closing:
            self._planner.abort(Outcome(Code.SHUTDOWN, "The planner was shut down."))
        try:
            for part in self._parts:
                part.before_step(self._reference)
            command = self._planner.step(self._reference, self.timeline.now(), time.monotonic())
            if command is not None:
                self._flow.publish(command_to_message(command, self.timeline))
        except Exception as error:  # a user's task or metric may raise anything
            self.get_logger().error(traceback.format_exc())
            self._planner.abort(Outcome(Code.INTERNAL_ERROR, f"The planner failed: {error!r}."))
        self._stepped = time.monotonic()  # after a long step, the next waits for a new reference
        self._scene.share()
        for part in self._parts:
            part.after_step()
        set_period(self._timer, _WATCH_PERIOD if self._planner.busy else _IDLE_WATCH_PERIOD)


def main() -> None:
    """Run the node."""
    run_node(PlannerNode)


if __name__ == "__main__":
    main()
