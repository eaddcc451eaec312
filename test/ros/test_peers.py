"""The nodes beside stand-ins for ros2_control's manager, Franka's driver and MoveIt."""

import threading
import time
from contextlib import contextmanager

import numpy as np
import pytest

pytest.importorskip("rclpy")

import rclpy
from faults.probe import Probe, wait_for
from geometry_msgs.msg import Point, Pose
from lifecycle_msgs.msg import State
from rclpy.action import ActionServer
from rclpy.executors import SingleThreadedExecutor
from ros.running import nodes
from ros.stand_ins import stand_ins
from scenes import DOWN, LEFT
from sensor_msgs.msg import JointState
from shape_msgs.msg import SolidPrimitive

from geodf_ros import Code, Goal
from geodf_ros.bringup.processes.stack import Stack
from geodf_ros.collision import Obstacle
from geodf_ros.motion.gripper import GripperCommand
from geodf_ros.ros.client.observer import ArmObserver
from geodf_ros.ros.core.runtime import LATCHED
from geodf_ros.ros.core.timeline import Timeline
from geodf_ros.ros.drivers.gripper_link import GripperLink


@contextmanager
def served(probe, name):
    """Yield a node that a thread spins."""
    node = rclpy.create_node(name, context=probe.node.context)
    executor = SingleThreadedExecutor(context=node.context)
    executor.add_node(node)
    done = threading.Event()

    def spin():
        while not done.is_set():
            executor.spin_once(0.02)

    thread = threading.Thread(target=spin)
    thread.start()
    try:
        yield node
    finally:
        done.set()
        thread.join()
        node.destroy_node()


@pytest.fixture(scope="module")
def session(lockstep):
    packages = stand_ins("controller_manager_msgs", "moveit_msgs")
    with packages, nodes("moveit", use_sim_time=lockstep) as running:
        yield running


def test_an_inactive_controller_is_named_and_a_goal_waits_for_it(fr3, session):
    from controller_manager_msgs.msg import ControllerManagerActivity, NamedLifecycleState

    _, arm, probe = session
    topic = "controller_manager/activity"
    manager = probe.node.create_publisher(ControllerManagerActivity, topic, LATCHED)

    def switch(state):
        entry = NamedLifecycleState(name="arm_controller", state=State(id=state))
        manager.publish(ControllerManagerActivity(controllers=[entry]))

    switch(State.PRIMARY_STATE_INACTIVE)
    wait_for(lambda: "arm_controller is not active" in probe.health("controller")[0], "the name")
    handle = arm.send(Goal(joints=LEFT, speed=0.1))
    probe.sleep(0.3)
    assert probe.position() == pytest.approx(fr3.home, abs=1e-3)
    switch(State.PRIMARY_STATE_ACTIVE)
    wait_for(lambda: np.abs(probe.velocity()).max() > 0.1, "motion")
    switch(State.PRIMARY_STATE_INACTIVE)
    assert handle.wait().code == Code.ARM_CONTROLLER_INACTIVE, handle.wait()
    switch(State.PRIMARY_STATE_ACTIVE)
    arm.wait_until_ready()
    assert arm.move(Goal(joints=fr3.home)).reached


def test_moveits_objects_are_followed_and_what_is_lost_is_named(fr3, session):
    from moveit_msgs import msg as moveit
    from moveit_msgs.srv import GetPlanningScene

    _, arm, probe = session

    def thing(name, kind, dimensions, x, frame="fr3_link0"):
        primitive = SolidPrimitive(type=kind, dimensions=dimensions)
        message = moveit.CollisionObject(id=name, primitives=[primitive], primitive_poses=[Pose()])
        message.header.frame_id = frame
        message.pose.position = Point(x=x, z=0.1)
        return message

    def whole_scene(_, response):
        can = thing("can", SolidPrimitive.CYLINDER, [0.2, 0.03], 0.6)
        response.scene.world.collision_objects = [can]
        response.scene.world.octomap.octomap.data = [1, 2]
        return response

    with served(probe, "move_group") as group, ArmObserver() as observer:
        group.create_service(GetPlanningScene, "get_planning_scene", whole_scene)
        objects = group.create_publisher(moveit.CollisionObject, "collision_object", 10)
        attached = group.create_publisher(
            moveit.AttachedCollisionObject, "attached_collision_object", 10
        )
        can = wait_for(lambda: observer.scene.get("can"), "MoveIt's scene", 240)
        assert (can.type, can.size, can.position) == ("cylinder", (0.03, 0.2), (0.6, 0, 0.1))
        assert "octomap" in probe.health("moveit")[0]
        inside = Goal(position=(0.6, 0, 0.1), quaternion_xyzw=DOWN)
        assert arm.move(inside).code == Code.GOAL_IN_COLLISION

        arm.update_scene([Obstacle("marker", "sphere", [0.01], (-1, 0, 1))], clear=True)
        wait_for(lambda: [each.name for each in observer.scene] == ["marker", "can"], "its return")
        arm.update_scene(remove=["marker"])

        wait_for(lambda: objects.get_subscription_count() and attached.get_subscription_count(), "")
        pen = thing("pen", SolidPrimitive.BOX, [0.01, 0.01, 0.05], 0.0, "fr3_hand")
        attached.publish(moveit.AttachedCollisionObject(link_name="fr3_hand", object=pen))
        objects.publish(moveit.CollisionObject(id="can", operation=moveit.CollisionObject.REMOVE))
        wait_for(lambda: [each.name for each in observer.scene] == ["pen"], "the changes")
        assert [each.name for each in observer.scene.held(fr3)] == ["pen"]
        objects.publish(thing("lost", SolidPrimitive.SPHERE, [0.1], 0.5, "nowhere"))
        wait_for(lambda: "nowhere" in probe.health("moveit")[0], "the complaint")


class Fingers:
    """Close at once on an object `gap` wide, as either driver's action asks."""

    def __init__(self, node, driver, gap):
        self.width, self.gap, self.goals = 0.08, gap, []
        self.answers = True
        if driver == "franka":
            from franka_msgs.action import Grasp, Move

            states = node.create_publisher(JointState, "franka_gripper/joint_states", 1)
            ActionServer(node, Move, "franka_gripper/move", self.franka(Move))
            ActionServer(node, Grasp, "franka_gripper/grasp", self.franka(Grasp))
        else:
            from control_msgs.action import ParallelGripperCommand as Command

            states = node.create_publisher(JointState, "joint_states", 1)
            ActionServer(node, Command, "gripper_controller/gripper_cmd", self.parallel(Command))
        names = ["fr3_finger_joint1", "fr3_finger_joint2"]
        node.create_timer(
            0.02, lambda: states.publish(JointState(name=names, position=[self.width / 2] * 2))
        )

    def franka(self, kind):
        def execute(handle):
            goal = handle.request
            self.goals.append(goal)
            self.width = self.gap if hasattr(goal, "force") else goal.width
            handle.succeed()
            return kind.Result(success=abs(self.width - goal.width) < 0.005)

        return execute

    def parallel(self, kind):
        async def execute(handle):
            self.goals.append(handle.request.command)
            asked = 2 * handle.request.command.position[0]
            self.width = max(asked, self.gap)
            if not self.answers:
                await rclpy.Future()
            handle.succeed()
            return kind.Result(stalled=asked < self.gap, reached_goal=asked >= self.gap)

        return execute


@contextmanager
def hand(driver, package):
    with (
        stand_ins(package),
        Stack({"gripper": driver}, nodes=["gripper"]) as stack,
        Probe() as probe,
        served(probe, "driver") as node,
    ):
        fingers = Fingers(node, driver, gap=0.03)
        probe.node.timeline = Timeline(probe.node)
        link = GripperLink(probe.node, 0.08)

        def do(command):
            link.start(command)
            wait_for(lambda: link.watch() or not link.state().busy, "the fingers")
            return link.state()

        wait_for(lambda: link.state().fault is None, "the gripper node", 240)
        yield stack, fingers, link, do


def test_a_grasp_ends_though_the_controller_never_sees_its_stall():
    with hand("parallel", "control_msgs") as (_, fingers, _, do):
        fingers.answers = False
        grasped = do(GripperCommand(0.03, force=35.0))
        assert grasped.holding and grasped.fault is None, grasped


@pytest.mark.parametrize(
    ("driver", "package"), [("franka", "franka_msgs"), ("parallel", "control_msgs")]
)
def test_each_gripper_driver_grasps_drops_misses_and_opens(driver, package):
    with hand(driver, package) as (stack, fingers, link, do):
        grasped = do(GripperCommand(0.03, force=35.0))
        assert grasped.holding and grasped.width == pytest.approx(0.03), grasped
        goal = fingers.goals[-1]
        assert (goal.force if driver == "franka" else goal.effort[0]) == 35.0
        fingers.width = fingers.gap = 0.0
        assert wait_for(lambda: link.state().fault, "the drop").code == Code.OBJECT_DROPPED
        assert do(GripperCommand(0.06))[:3] == (pytest.approx(0.06), False, False)
        assert do(GripperCommand(0.03, force=35.0)).fault.code == Code.GRASP_MISSED
        sent = len(fingers.goals)
        stack["gripper"].stop()
        time.sleep(0.1)
        assert len(fingers.goals) == sent, "the node's end must leave the hand as it is"


@pytest.mark.parametrize("accepts", [True, False])
def test_a_franka_gets_its_thresholds_and_load(accepts):
    parameters = {"collision_torques": [25.0], "collision_forces": [30.0] * 6}
    parameters |= {"set_load": True, "payload_mass": 0.7, "payload_centre": [0.0, 0.0, 0.1]}
    with (
        stand_ins("franka_msgs"),
        Stack(parameters, nodes=["franka_setup"]) as stack,
        Probe() as probe,
        served(probe, "service_server") as driver,
    ):
        from franka_msgs.srv import SetForceTorqueCollisionBehavior, SetLoad

        requests = []

        def answer(request, response):
            requests.append(request)
            response.success, response.error = accepts, "command rejected"
            return response

        name = "~/set_force_torque_collision_behavior"
        driver.create_service(SetForceTorqueCollisionBehavior, name, answer)
        driver.create_service(SetLoad, "~/set_load", answer)
        assert stack["franka_setup"].wait(240) == (0 if accepts else 2)
        assert list(requests[0].upper_torque_thresholds_nominal) == [25.0] * 7
        if accepts:
            assert (requests[1].mass, requests[1].center_of_mass[2]) == (0.7, 0.1)
        else:
            assert "command rejected" in stack["franka_setup"].log
