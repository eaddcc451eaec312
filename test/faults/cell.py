"""A simulated cell in which anything may go wrong, and the promises that hold at every period."""

from concurrent.futures import Executor

import numpy as np
from faults.rig import fr3_field

from geodf_ros import Code, Goal, Obstacle, Scene
from geodf_ros.codes import Outcome
from geodf_ros.planning.execution.goal_handle import Phase
from geodf_ros.sim import SimulatedArm
from geodf_ros.sim.loop import ClosedLoop

CUBE = Obstacle("cube", "box", (0.04, 0.04, 0.04), (0.45, 0, 0.02), mass=0.1)
BUTTON = Obstacle("button", "box", (0.06, 0.06, 0.1), (0.45, 0.25, 0.05))
ABOVE_THE_CUBE = np.array([0.0, 0.1, 0.0, -2.45, 0.0, 2.55, 0.785])

BRAKING = 0.8
"""Seconds that the arm may take to come to rest, once nothing bids it move."""


class SlowWorkers(Executor):
    """Does each job `delay` periods after it was given, so that goals overlap with their checks."""

    def __init__(self, delay=0):
        self.delay = delay
        self.queue = []

    def submit(self, function, *arguments):
        self.queue.append([self.delay, function, arguments])

    def tick(self):
        for job in list(self.queue):
            job[0] -= 1
            if job[0] < 0:
                self.queue.remove(job)
                job[1](*job[2])


class Cell(ClosedLoop):
    """Knows, without asking the planner, what should be in the scene and who may move the arm."""

    def __init__(self, network=None, delay=0):
        self.workers = SlowWorkers(delay)
        scene = Scene([CUBE, BUTTON])
        arm = SimulatedArm(fr3_field().robot, ABOVE_THE_CUBE, scene)
        super().__init__(fr3_field(), arm, scene, network=network, workers=self.workers)
        self.standing = {"button": BUTTON}
        self.handles = []
        self.endings = {}
        self.bidding = set()
        """The goals that have not been cancelled, and were sent after the last fault."""
        self.sent_in_silence = set()
        self.silent_until = -np.inf
        self.outages = {}
        """When each of the stages, `hand` and `network` that is down will be back."""
        self.true_hand = arm.gripper.state
        arm.gripper.state = self.reported_hand
        self.heard_hand = self.true_hand()
        self.pushed = -np.inf
        self.last_bid = 0.0
        self.hand_rested = 0.0
        self.soundness = None
        self.run(0.3)

    def reported_hand(self):
        if "hand" in self.outages:
            silent = Outcome(Code.GRIPPER_LOST, "The hand is silent.")
            return self.heard_hand._replace(busy=False, fault=silent)
        self.heard_hand = self.true_hand()
        return self.heard_hand

    def submit(self, goal):
        handle = super().submit(goal)
        self.handles.append(handle)
        self.bidding.add(handle)
        if "controller" in self.outages:
            self.sent_in_silence.add(handle)
        return handle

    def cancel(self, handle):
        self.planner.cancel(handle)
        self.bidding.discard(handle)

    def push(self, torque):
        self.arm.push(torque * np.eye(7)[0], 0.15)
        self.pushed = self.elapsed

    def place(self, obstacles=(), remove=()):
        self.set_scene(self.planner.scene.updated(obstacles, remove))
        self.standing |= {each.name: each for each in obstacles}
        for name in remove:
            del self.standing[name]

    def send(self, receiver, message):
        if receiver == self.arm.receive and message is not None:
            self.check_window(message)
        elif "network" in self.outages:
            return
        super().send(receiver, message)

    def on_flow(self, flow):
        self.check_contacts_allowed(flow)
        super().on_flow(flow)

    def step(self):
        self.outages = {name: end for name, end in self.outages.items() if end > self.elapsed}
        self.frozen = set(self.outages)
        self.workers.tick()
        super().step()
        self.note_faults()
        self.check_endings()
        self.check_obstacles()
        self.check_hand()

    def note_faults(self):
        """A fault is the controller's ceasing to be ready, or its being another one.

        What it finds on waking has happened while it was silent, and counts from the start of that.
        """
        reference = self.controller.reference
        soundness = (self.controller, reference.epoch) if reference.ready else None
        if self.soundness is not None and soundness != self.soundness:
            self.bidding &= self.sent_in_silence
        self.soundness = soundness
        if "controller" in self.outages:
            self.silent_until = self.arm.time
        elif self.arm.time > self.silent_until + 0.5:
            self.sent_in_silence.clear()
        if any(handle.outcome is None for handle in self.bidding):
            self.last_bid = self.elapsed

    def check_window(self, window):
        assert not window.velocities[-1].any(), "a window does not end at rest"
        assert not window.accelerations[-1].any(), "a window does not end at rest"
        if self.elapsed - self.last_bid > BRAKING:
            coming = window.velocities[window.times > self.arm.time]
            assert not coming.any(), "the arm moves, and no goal bids it"

    def check_contacts_allowed(self, flow):
        recent = [each.goal for each in self.handles if each not in self.endings]
        steps = [step for goal in recent for step in getattr(goal, "steps", [goal])]
        asked = {pair for step in steps for pair in getattr(step, "allow_contact", ())}
        assert set(flow.allowed) <= asked or self._network.delay[1], "a contact outlives its goal"

    def check_endings(self):
        for handle in self.handles:
            assert (handle.phase is Phase.ENDED) == (handle.outcome is not None)
            if handle in self.endings:
                assert handle.outcome is self.endings[handle], "a goal has ended twice"
            elif handle.outcome is not None:
                self.endings[handle] = handle.outcome
                assert handle.outcome.code != Code.INTERNAL_ERROR, handle.outcome
                if handle.outcome.code == Code.REACHED:
                    self.check_arrival(getattr(handle.goal, "steps", [handle.goal])[-1])
        running = [h for h in self.handles if h.phase not in (Phase.WAITING, Phase.CHECKING)]
        assert sum(handle.outcome is None for handle in running) <= 1, "two goals run at once"

    def check_arrival(self, goal):
        q = self.arm.position
        if not isinstance(goal, Goal) or goal.frame or self.elapsed < self.pushed + 0.45:
            return
        if goal.joints is not None:
            assert np.abs(q - goal.joints).max() < 0.02, "a wrong REACHED"
        else:
            miss = np.linalg.norm(self.arm.robot.pose(q)[:3, 3] - goal.position)
            assert miss < 0.012, "a wrong REACHED"

    def check_obstacles(self):
        assert not self.arm.contacts, f"something was touched: {self.arm.contacts}"
        scenes = [self.planner.scene]
        if self.planner.monitor.world is self._shared:
            scenes += [self.task_priority.collision.scene, self.controller.collision.scene]
        for scene in scenes:
            assert {each.name for each in scene} == {"cube", *self.standing}, "an obstacle is lost"
            assert scene.allowed == (), "a move's contact has got into the scene"

    def check_hand(self):
        hand = self.true_hand()
        if hand.busy or self.outages or not self.controller.reference.ready:
            self.hand_rested = self.elapsed
        if self.elapsed - self.hand_rested < 0.2:
            return
        scene = self.planner.scene
        held = [each.name for each in scene.held(self.arm.robot)]
        assert held == ["cube"] * hand.holding, "the scene disagrees with the hand"
        assert abs((scene.width or 0.08) - hand.width) < 0.002, "the fingers are not where they are"
        if not held:
            true = self.arm.plant.free_bodies().get("cube").position
            assert np.allclose(scene.get("cube").position[:2], true[:2], atol=0.01), "a lost cube"
