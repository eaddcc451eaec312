"""Goals, cancels, scene changes, grasps, pushes, lost messages and restarts, in any order.

`Cell` holds the promises after every period. A new kind of move gets a rule here.
"""

import time
from collections import Counter

import numpy as np
from faults.cell import ABOVE_THE_CUBE, BUTTON, CUBE, Cell
from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    precondition,
    rule,
    run_state_machine_as_test,
)

from geodf_ros import Code, Follow, Goal, Grasp, Obstacle, Open, Program, Release, Straight
from geodf_ros.collision import CollisionModel, Scene
from geodf_ros.sim.loop import Network
from geodf_ros.stages import STAGES

DOWN = (1, 0, 0, 0)
ENDINGS = Counter()

waits = st.sampled_from([0.0, 0.01, 0.03, 0.1, 0.3, 0.6, 1.5])
speeds = st.sampled_from([0.05, 0.3, 1.0])
places = st.tuples(
    st.sampled_from([0.35, 0.45, 0.55]),
    st.sampled_from([-0.3, -0.1, 0.0, 0.1]),
    st.sampled_from([0.2, 0.25, 0.45]),
)
turns = st.sampled_from([0.0, 1e-4, -0.3, 0.6, -1.0])
shifts = st.sampled_from([0.0, 1e-4, 0.03, -0.03])
blends = st.sampled_from([0.0, 0.03])

moves = st.one_of(
    st.builds(lambda x, v: Goal(joints=ABOVE_THE_CUBE + x * np.eye(7)[0], speed=v), turns, speeds),
    st.builds(Goal, position=places, quaternion_xyzw=st.sampled_from([DOWN, None]), speed=speeds),
    st.builds(Straight, position=places, speed=speeds),
    st.builds(lambda x: Straight(position=(x, 0, -0.02), frame="tool"), shifts),
)
programs = st.lists(
    st.builds(Goal, position=places, quaternion_xyzw=st.just(DOWN), blend=blends),
    min_size=1,
    max_size=3,
).map(Program)
mistakes = st.sampled_from(
    [
        Goal(position=(5, 0, 0)),
        Goal(position=(0.4, 0, 0.4), frame="nowhere"),
        Goal(position=BUTTON.position, quaternion_xyzw=DOWN),
        Program([Goal(joints=ABOVE_THE_CUBE), Grasp("nothing")]),
        Follow(link="nonsense"),
    ]
)


class AnyOrder(RuleBasedStateMachine):
    cell = None

    @initialize(delay=st.sampled_from([0, 3, 30]), rough=st.booleans(), seed=st.integers(0, 99))
    def start(self, delay, rough, seed):
        self.cell = Cell(Network((0.002, 0.01), 0.05, seed) if rough else None, delay)

    def answers(self):
        """A planner that is held up takes nothing in."""
        return "planner" not in self.cell.outages

    def open_goals(self):
        return [each for each in self.cell.handles if each.outcome is None]

    def cube(self):
        return self.cell.arm.plant.free_bodies().get("cube")

    def is_far_from(self, point, distance):
        arm = self.cell.arm
        model = CollisionModel(arm.robot, Scene([Obstacle("x", "sphere", [1e-3], point)]), False)
        _, others = model.contacts(arm.position, distance).pairs.T
        return (others >= 0).all()

    def until_the_fingers_move(self, handle):
        deadline = self.cell.elapsed + 6
        while handle.outcome is None and not self.cell.true_hand().busy:
            if self.cell.elapsed > deadline:
                return
            self.cell.step()

    @precondition(answers)
    @rule(goal=moves | programs | mistakes, wait=waits)
    def send(self, goal, wait):
        self.cell.submit(goal)
        self.cell.run(wait)

    @precondition(answers)
    @rule(stream=st.lists(places, max_size=3), wait=waits)
    def follow(self, stream, wait):
        goal = Follow(speed=0.5)
        self.cell.submit(goal)
        for position in stream:
            goal.target.set(position, DOWN)
            self.cell.run(wait)

    @precondition(answers)
    @rule(wait=waits)
    def go_to_the_button(self, wait):
        close = np.add(BUTTON.position, (0, 0, 0.09))
        allowed = [("fingers", "button"), ("hand", "floor")]
        self.cell.submit(Goal(position=close, quaternion_xyzw=DOWN, allow_contact=allowed))
        self.cell.run(wait)

    @precondition(answers)
    @rule(wait=waits)
    def pick_or_place(self, wait):
        """The next rule comes while the fingers close or open, or just after."""
        holds = self.cell.true_hand().holding
        x, y, _ = CUBE.position if holds else self.cube().position
        above = Goal(position=(x, y, 0.08), quaternion_xyzw=DOWN)
        down = Straight(position=(x, y, 0.0205))
        steps = [above, down, Release()] if holds else [above, Open(), down, Grasp("cube")]
        handle = self.cell.submit(Program(steps))
        while handle.outcome is None and handle.step < len(steps) - 1 and handle.duration < 8:
            self.cell.step()
        self.until_the_fingers_move(handle)
        self.cell.run(wait)

    @precondition(lambda self: self.answers() and self.cube().position[2] < 0.022)
    @rule(width=st.sampled_from([0.05, 0.08]), then=st.none() | moves, wait=waits)
    def open_the_fingers(self, width, then, wait):
        """A goal that is sent meanwhile has to wait for them."""
        if self.cell.true_hand().holding and self.open_goals():
            return
        self.until_the_fingers_move(self.cell.submit(Open(width, speed=0.03)))
        if then is not None and self.answers():
            self.cell.submit(then)
        self.cell.run(wait)

    @precondition(lambda self: self.answers() and self.cell.handles)
    @rule(age=st.integers(1, 3), wait=waits)
    def cancel(self, age, wait):
        self.cell.cancel(self.cell.handles[-min(age, len(self.cell.handles))])
        self.cell.run(wait)

    @precondition(answers)
    @rule(name=st.sampled_from("ab"), where=st.none() | places, wait=waits)
    def change_the_scene(self, name, where, wait):
        """Nothing appears where the arm could not brake for it."""
        self.cell.place(remove={name} & self.cell.standing.keys())
        room = 0.25 if self.cell.controller.reference.moving else 0.1
        if where is not None and self.is_far_from(where, room):
            self.cell.place([Obstacle(name, "sphere", [0.04], where)])
        self.cell.run(wait)

    @precondition(lambda self: self.cell.elapsed > self.cell.pushed + 1.5)
    @rule(torque=st.sampled_from([-40.0, 40.0]), wait=waits)
    def push(self, torque, wait):
        """Nobody pushes the arm into something, or shoves it on and on."""
        things = [self.cube(), *self.cell.standing.values()][self.cell.true_hand().holding :]
        height = self.cell.arm.robot.pose(self.cell.arm.position)[2, 3]
        near = [x for x in things if x.position[2] > 0.1 or height < 0.15]
        if height > 0.07 and all(self.is_far_from(each.position, 0.2) for each in near):
            self.cell.push(torque)
        self.cell.run(wait)

    @rule(
        what=st.sampled_from([*STAGES, "hand", "network"]),
        seconds=st.sampled_from([0.05, 0.3, 1.2]),
        wait=waits,
    )
    def fall_silent(self, what, seconds, wait):
        self.cell.outages[what] = self.cell.elapsed + seconds
        self.cell.run(wait)

    @rule(stage=st.sampled_from(STAGES), wait=waits)
    def restart(self, stage, wait):
        """A change to the scene counts once the other two have it, as the service's answer says."""
        while self.cell.planner.monitor.world is not self.cell._shared:
            self.cell.step()
        self.cell.restart(stage)
        self.cell.run(wait)

    @rule(wait=waits)
    def restart_the_planner(self, wait):
        """It has the most to lose, so it is drawn more often."""
        self.restart("planner", wait)

    def teardown(self):
        """Left alone for a while, every goal ends once it is cancelled, and the next one works."""
        if (cell := self.cell) is None:
            return
        cell.run(1.5)
        for handle in self.open_goals():
            cell.cancel(handle)
        for handle in cell.handles:
            cell.finish(handle, timeout=5)
        ENDINGS.update(handle.outcome.code.name for handle in cell.handles)
        cell.run(1.5)
        still = cell.submit(Straight(position=(0, 0, -1e-3), frame="tool"))
        assert cell.finish(still, timeout=5).code in (Code.REACHED, Code.NOT_STRAIGHT), (
            still.outcome
        )


def test_nothing_is_lost_in_any_order(request):
    minutes = request.config.getoption("--soak")
    deadline = time.monotonic() + 60 * minutes
    common = {"deadline": None, "suppress_health_check": list(HealthCheck), "database": None}
    common["phases"] = [Phase.generate]  # to shrink a sequence would take many minutes
    seeded = settings(max_examples=8, stateful_step_count=12, derandomize=True, **common)
    if not minutes:
        run_state_machine_as_test(AnyOrder, settings=seeded)
    rounds = 0
    while time.monotonic() < deadline:
        fresh = settings(max_examples=25, stateful_step_count=30, **common)
        run_state_machine_as_test(AnyOrder, settings=fresh)
        rounds += 1
        print(f"{25 * rounds} drawn sequences are clean; their goals ended {dict(ENDINGS)}")
