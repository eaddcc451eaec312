"""The scene between the nodes: restarts, large surfaces, malformed messages and memory."""

import signal
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import psutil
import pytest

pytest.importorskip("rclpy")

from builtin_interfaces.msg import Time
from faults.probe import wait_for
from geodf_interfaces import msg, srv
from geometry_msgs.msg import Point
from rclpy.executors import SingleThreadedExecutor
from ros.running import nodes, reported
from scenes import LEFT, RIGHT
from shape_msgs.msg import Mesh, MeshTriangle

from geodf_ros import Code, Goal, Grasp, Obstacle, Open, Scene, save_scene
from geodf_ros.bringup.processes.stack import Stack
from geodf_ros.collision.scene import CAMERA_POINTS
from geodf_ros.ros.client import ArmClient
from geodf_ros.ros.core.polling import PolledSubscription
from geodf_ros.ros.core.runtime import LATCHED
from geodf_ros.ros.messages.scenes import scene_to_message, surface_to_message, update_to_message
from geodf_ros.ros.messages.topics import (
    CONTROLLER_SCENE_TOPIC,
    KEPT_SCENE_TOPIC,
    PROPOSED_SCENE_TOPIC,
    SCENE_TOPIC,
    SCENE_UPDATE_TOPIC,
    UPDATE_SCENE_SERVICE,
)

THREE = ("planner", "task_priority", "controller")
TOPICS = dict(zip(THREE, (SCENE_TOPIC, KEPT_SCENE_TOPIC, CONTROLLER_SCENE_TOPIC), strict=True))
DOWN = (1, 0, 0, 0)


def ball(name, z=1.5):
    return Obstacle(name, "sphere", [0.02], (-1.2, 0, z))


def cloud(count, seed=0):
    points = np.random.default_rng(seed).uniform((1.2, -0.5, 0.1), (1.7, 0.5, 0.11), (count, 3))
    return Obstacle.points("scan", points, 0.005)


class Scenes:
    """The scene's topics and its service, as a user's own node has them."""

    def __init__(self, probe):
        self.node = probe.node
        self._topics = {
            name: PolledSubscription(self.node, msg.Scene, topic, LATCHED)
            for name, topic in TOPICS.items()
        }
        self._newest = dict.fromkeys(TOPICS, msg.Scene())
        self._service = self.node.create_client(srv.UpdateScene, UPDATE_SCENE_SERVICE)
        self._executor = SingleThreadedExecutor(context=self.node.context)
        self._executor.add_node(self.node)
        self.updates = self.node.create_publisher(msg.SceneUpdate, SCENE_UPDATE_TOPIC, 100)

    def of(self, node="planner"):
        if taken := self._topics[node].take():
            self._newest[node] = taken[0]
        return self._newest[node]

    def agreed(self, unlike=0):
        """The scene once all three have it, from another planner than `unlike`."""

        def is_agreed():
            marks = {(self.of(node).writer, self.of(node).version) for node in THREE}
            return len(marks) == 1 and marks.pop()[0] not in (0, unlike)

        wait_for(is_agreed, "the nodes to agree", 120)
        return self._newest["planner"]

    def send(self, update):
        assert self._service.wait_for_service(120)
        return self._service.call_async(srv.UpdateScene.Request(update=update))

    def answer(self, future):
        self._executor.spin_until_future_complete(future, 120)
        return future.result()

    def meet(self):
        """A request is lost until this node and a new planner's service have found each other."""

        def is_answered():
            self._executor.spin_until_future_complete(future := self.send(msg.SceneUpdate()), 1)
            return future.done()

        wait_for(is_answered, "the scene's service", 120)

    def ask(self, update):
        return self.answer(self.send(update))


def restart(stack, *names):
    """Kill the nodes at once, and return when all are up again."""
    starts = {name: stack[name].log.count("]: ready") for name in names}
    for name in names:
        stack[name].signal(signal.SIGKILL)
    for name in names:
        stack[name].restart()
    for name in names:
        wait_for(lambda n=name: stack[n].log.count("]: ready") > starts[n], name, 240)


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@pytest.fixture(scope="class")
def session(lockstep):
    with nodes(use_sim_time=lockstep) as (stack, arm, probe):
        yield stack, arm, probe, Scenes(probe)


class TestRunningNodes:
    @pytest.fixture(autouse=True)
    def fresh(self, session):
        self.stack, self.arm, self.probe, self.scenes = session
        self.scenes.meet()
        assert self.scenes.ask(msg.SceneUpdate(clear=True)).accepted
        yield
        assert not self.stack.exited()

    def memory(self):
        """Resident MB of each node, with its children."""
        processes = {name: psutil.Process(self.stack[name].pid) for name in (*THREE, "simulator")}
        return {
            name: sum(each.memory_info().rss for each in (process, *process.children())) >> 20
            for name, process in processes.items()
        }

    def test_a_malformed_update_is_refused_whole_with_its_cause(self):
        def bad(kind="mesh", size=(), name="bad", **fields):
            return [msg.Obstacle(name=name, type=kind, size=size, **fields)]

        corners = [Point(x=1.0), Point(y=1.0), Point(z=1.0)]
        mesh = Mesh(vertices=corners, triangles=[MeshTriangle(vertex_indices=[0, 1, 2])])
        surface = surface_to_message(cloud(10).surface)
        forged = msg.Surface(vertices=surface.vertices, digest="0" * 32)
        heavy = {"frame": "fr3_hand_tcp", "mass": 500.0}
        cases = [
            ({"obstacles": bad(file="x" * 300 + ".stl")}, "long"),
            ({"obstacles": bad("sphere", [0.1], file="a.stl")}, "takes no file"),
            ({"obstacles": bad("points", [0.1], mesh=mesh)}, "takes no mesh"),
            ({"obstacles": bad(mesh=mesh, surface=surface)}, "only one of mesh and surface"),
            ({"obstacles": bad(mesh=Mesh(triangles=mesh.triangles))}, "vertices"),
            ({"obstacles": bad("points", [0.1], surface=forged)}, "digest"),
            ({"obstacles": bad(surface=surface)}, "takes a Mesh"),
            ({"obstacles": bad("sphere", [0.1] * 200_000)}, "far too many"),
            ({"obstacles": bad("sphere", [0.1], CAMERA_POINTS)}, "cameras"),
            ({"obstacles": bad("sphere", [0.01], **heavy)}, "cannot carry"),
            ({"obstacles": bad("sphere", [0.1]) * 300}, "at most 256"),
            ({"remove": ["nothing"]}, "no obstacle 'nothing'"),
            ({"stamp": Time(nanosec=2 * 10**9)}, "stamp"),
        ]
        for fields, cause in cases:
            update = msg.SceneUpdate(**fields)
            update.obstacles += update_to_message([ball("good")]).obstacles
            answer = self.scenes.ask(update)
            assert not answer.accepted and cause in answer.message, (cause, answer)
        self.arm.update_scene([ball("last")])
        wait_for(lambda: self.scenes.agreed().names == ["last"], "the next update alone")

    def test_a_scene_from_another_writer_neither_ends_a_node_nor_stays(self):
        self.arm.update_scene([ball("ours")])
        wait_for(lambda: self.scenes.agreed().names == ["ours"], "the update")
        later = self.scenes.agreed().version + 10**12
        malformed = msg.Scene(version=later, names=["a"], types=["box"], frames=[""])
        for topic in (PROPOSED_SCENE_TOPIC, SCENE_TOPIC):
            publisher = self.probe.node.create_publisher(msg.Scene, topic, LATCHED)
            wait_for(lambda p=publisher: p.get_subscription_count() >= 3, "the nodes")
            publisher.publish(malformed)
        wait_for(lambda: "not all for its 1 names" in self.stack["controller"].log, "the cause")
        publisher.publish(scene_to_message(Scene(), later))
        wait_for(lambda: self.scenes.of("controller").version > later, "the planner's answer")
        self.probe.node.destroy_publisher(publisher)
        assert self.scenes.agreed().names == ["ours"]

    def test_a_large_cloud_comes_in_mid_motion_and_its_memory_goes_with_it(self, lockstep):
        self.arm.update_scene([cloud(100, seed=1)])  # loads the kernels
        before = self.memory()
        large = update_to_message([cloud(1_000_000 if lockstep else 5_000_000)])
        handle = self.probe.set_off(
            self.arm, Goal(joints=LEFT + 2 * np.eye(7)[6], speed=0.01), 0.005
        )
        answer = self.scenes.answer(self.scenes.send(large))
        assert answer.accepted and not answer.message
        digest = large.obstacles[0].surface.digest
        assert self.scenes.agreed().digests == [digest]
        assert all(
            size > before[name] + 40 for name, size in self.memory().items() if name in THREE
        )
        handle.cancel()
        assert handle.wait().code in (Code.CANCELLED, Code.REACHED), handle.wait()
        self.arm.update_scene(clear=True)
        for name in before:
            wait_for(lambda n=name: self.memory()[n] < before[n] + 25, f"the {name}'s memory", 20)

    def test_a_cloud_that_the_controller_cannot_fetch_is_refused_and_holds_nothing_up(self):
        self.stack["controller"].signal(signal.SIGSTOP)
        try:
            slow = self.scenes.send(update_to_message([cloud(50_000), ball("with it")]))
            moved = self.scenes.send(update_to_message([ball("with it", 1.7)]))
            assert self.scenes.ask(update_to_message([ball("other")])).accepted
            assert not slow.done() and not moved.done()
            answer = self.scenes.answer(slow)
            assert self.scenes.answer(moved).accepted
        finally:
            self.stack["controller"].signal(signal.SIGCONT)
        assert not answer.accepted and "controller" in answer.message
        wait_for(lambda: self.scenes.agreed().names == ["other", "with it"], "the other updates")

    def test_moving_many_obstacles_or_a_held_one_needs_no_proposal(self):
        def things(z):
            held = Obstacle("held", "sphere", [0.01], (0, 0, z / 100), frame="tool")
            return [held, *(ball(f"ball {i}", z) for i in range(20))]

        self.arm.update_scene(things(1.5))
        proposals = PolledSubscription(self.probe.node, msg.Scene, PROPOSED_SCENE_TOPIC, 10)
        self.probe.sleep(0.5)
        while proposals.take():
            pass
        self.arm.update_scene(things(1.6))
        assert proposals.take() is None
        self.arm.update_scene([cloud(100)])
        assert proposals.take() is not None
        proposals.close()

    def test_no_restart_of_two_nodes_loses_an_obstacle_or_a_grasp(self):
        cube = Obstacle("cube", "box", (0.04,) * 3, (0.45, 0, 0.02), mass=0.1)
        self.arm.wait_until_ready()
        self.arm.update_scene([cube, cloud(50_000), ball("ball")])
        for step in (Open(), Goal(position=(0.45, 0, 0.025), quaternion_xyzw=DOWN), Grasp("cube")):
            assert (result := self.arm.move(step)).reached, result
        wait_for(lambda: self.scenes.agreed().grasped == ["cube"], "the grasp")
        before = self.scenes.agreed()
        for other in ("task_priority", "controller"):
            (intake,) = psutil.Process(self.stack["planner"].pid).children()
            restart(self.stack, "planner", other)
            assert has_ended(intake)
            self.arm.wait_until_ready(120)
            for keeper in THREE[1:]:  # ready means that the next restart is safe
                assert self.scenes.of(keeper).names == before.names
            after = self.scenes.agreed(unlike=before.writer)
            for name in ("names", "frames", "numbers", "masses", "digests", "grasped"):
                assert getattr(after, name) == getattr(before, name), (other, name)
            assert after.version > before.version
            before = after

    def test_a_kept_scene_that_is_heard_late_is_joined_with_the_updates_since(self):
        assert self.scenes.ask(update_to_message([ball("kept"), ball("moved")])).accepted
        wait_for(lambda: "kept" in self.scenes.agreed().names, "the update")
        before = self.scenes.agreed()
        self.stack["controller"].signal(signal.SIGSTOP)
        try:
            restart(self.stack, "planner", "task_priority")
            update = update_to_message([ball("new"), ball("moved", 1.7)])
            wait_for(
                lambda: self.scenes.updates.publish(update) or "new" in self.scenes.of().names, "it"
            )
            assert self.scenes.of().version < before.version
        finally:
            self.stack["controller"].signal(signal.SIGCONT)
        after = self.scenes.agreed(unlike=before.writer)
        assert after.names == [*before.names, "new"]
        assert after.numbers[13 * after.names.index("moved") + 5] == pytest.approx(1.7)

    def test_an_update_for_a_planner_that_has_died_is_answered_or_refused(self):
        self.arm.wait_until_ready(120)
        self.stack["planner"].signal(signal.SIGSTOP)
        (intake,) = psutil.Process(self.stack["planner"].pid).children()
        intake.kill()
        with ThreadPoolExecutor(1) as thread:
            update = thread.submit(self.arm.update_scene, [ball("lost")])
            restart(self.stack, "planner")
            refusal = update.exception(60)
        self.arm.wait_until_ready(120)
        assert refusal is None or "does not answer" in str(refusal)
        assert ("lost" in self.scenes.agreed().names) == (refusal is None)

    def test_the_intake_is_started_again(self):
        (intake,) = psutil.Process(self.stack["planner"].pid).children()
        intake.kill()
        update = update_to_message([ball("after")])
        wait_for(lambda: "is started again" in self.stack["planner"].log, "the restart")
        wait_for(
            lambda: self.scenes.updates.publish(update) or "after" in self.scenes.of().names, "it"
        )
        self.scenes.meet()
        assert self.scenes.ask(update).accepted


def test_a_planner_alone_takes_updates_and_plans(tmp_path):
    save_scene(Scene([ball("from the file")]), tmp_path / "scene.yaml")
    stack = Stack({"scene": str(tmp_path / "scene.yaml")}, nodes=["planner"], namespace="cell")
    with reported(stack), ArmClient("cell") as arm:
        wait_for(lambda: "]: ready" in stack["planner"].log, "the planner", 240)
        arm.update_scene([cloud(50_000)], remove=["from the file"])
        assert arm.plan(Goal(joints=RIGHT), start=LEFT).reached
        (intake,) = psutil.Process(stack["planner"].pid).children()
    assert has_ended(intake)
