import os
import shutil
import subprocess
from xml.etree import ElementTree

import numpy as np
import pinocchio as pin
import pytest
import yaml
from scipy.spatial.transform import Rotation

from geodf_ros.bringup.config.controllers import franka_controllers
from geodf_ros.bringup.describe import write_files
from geodf_ros.bringup.gazebo.description import STEP, gazebo_controllers, gazebo_world
from geodf_ros.collision import CollisionModel, Obstacle, Scene
from geodf_ros.collision.files.scene_file import load_scene
from geodf_ros.resources import share_path
from geodf_ros.robot import Payload, Robot

SCENE = share_path("config", "gazebo", "scene.yaml")
PAYLOAD = {"payload_mass": 1.5, "payload_centre": (0.02, 0.0, 0.1)}


@pytest.fixture(scope="module", params=["fr3", "panda"])
def files(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("gazebo files")
    robot = write_files(folder, robot=request.param, scene=str(SCENE), namespace="left", **PAYLOAD)
    return robot, folder


@pytest.fixture(scope="module")
def sdformat():
    for tool in filter(shutil.which, ("gz", "ign")):
        if subprocess.run([tool, "sdf", "--versions"], capture_output=True).returncode == 0:
            return lambda *args: subprocess.run(
                [tool, "sdf", *args], capture_output=True, text=True
            )
    assert not os.environ.get("CI"), "CI must have sdformat"
    pytest.skip("needs sdformat: apt install ignition-tools libsdformat-dev")


def test_sdformat_accepts_the_world_and_keeps_what_gazebo_needs_of_the_arm(files, sdformat):
    robot, folder = files
    for name in ("world.sdf", "gazebo.urdf"):
        checked = sdformat("-k", folder / name)
        assert "Valid." in checked.stdout and "Warning" not in checked.stderr, checked.stderr
    model = ElementTree.fromstring(sdformat("-p", folder / "gazebo.urdf").stdout).find("model")
    moving = [joint.get("name") for joint in model.findall("joint[@type='revolute']")]
    assert moving == list(robot.joint_names)
    assert model.findtext("joint[@type='fixed']/parent") == "world"
    assert {link.findtext("gravity") for link in model.findall("link")} <= {"0", "false"}
    masses = sum(float(mass.text) for mass in model.findall("link/inertial/mass"))
    assert masses == pytest.approx(sum(each.mass for each in robot.model.inertias), rel=1e-4)
    assert model.findtext("plugin/parameters") == str(folder / "controllers.yaml")
    assert model.findtext("plugin/ros/namespace") == "/left"


def test_sdformat_refuses_a_broken_world(tmp_path, sdformat):
    twice = gazebo_world(load_scene(SCENE)).replace("cylinder_2", "box_1")
    (tmp_path / "world.sdf").write_text(twice)
    assert "Valid." not in sdformat("-k", tmp_path / "world.sdf").stdout


def test_gazebos_arm_has_the_planners_dynamics_without_rotors(files):
    robot, folder = files
    bare = Robot(robot.urdf, rotors=False, payload=Payload(*PAYLOAD.values()))
    model = pin.buildModelFromUrdf(str(folder / "gazebo.urdf"))
    q = robot.home + 0.3
    assert pin.crba(model, model.createData(), q) == pytest.approx(bare.mass_matrix(q), abs=1e-7)


def test_gazebos_spheres_are_few_and_among_the_planners(files):
    robot, folder = files

    def spheres(root):
        return {
            (
                link.get("name"),
                *map(float, shape.find("origin").get("xyz").split()),
                float(shape.find("geometry/sphere").get("radius")),
            )
            for link in root.findall("link")
            for shape in link.findall("collision")
        }

    kept = spheres(ElementTree.parse(folder / "gazebo.urdf").getroot())
    every = spheres(ElementTree.fromstring(robot.urdf))
    assert kept <= every and len(kept) < 200
    assert {row[0] for row in kept} == {row[0] for row in every} - {robot.base_frame}


def test_the_controller_claims_only_what_the_description_offers(files):
    _, folder = files
    sections = yaml.safe_load((folder / "controllers.yaml").read_text())
    arm = sections["/**/arm_controller"]["ros__parameters"]
    joints = ElementTree.parse(folder / "gazebo.urdf").findall("ros2_control/joint")
    assert [joint.get("name") for joint in joints] == arm["joints"] == list(arm["gains"])
    for joint in joints:
        assert arm["constraints"][joint.get("name")] == {"trajectory": 0.05}
        for kind in ("command_interface", "state_interface"):
            assert set(arm[f"{kind}s"]) <= {each.get("name") for each in joint.findall(kind)}


def growth_per_step(robot, gains, q, held=1):
    """The spectral radius of semi-implicit Euler steps under a PD torque held for some of them."""
    inverse, eye = np.linalg.inv(robot.mass_matrix(q)), np.eye(robot.dof)
    p, d = (np.array([gain[key] for gain in gains.values()]) for key in "pd")
    acceleration = np.hstack([-inverse * p, -inverse * d])
    position, velocity = np.hstack([eye, 0 * eye]), np.hstack([0 * eye, eye])
    for _ in range(held):
        velocity = velocity + STEP * acceleration
        position = position + STEP * velocity
    return np.abs(np.linalg.eigvals(np.vstack([position, velocity]))).max()


@pytest.mark.parametrize("name", ["fr3", "panda", "two_link"])
@pytest.mark.parametrize("held", [1, 4, 10])
def test_the_gains_are_stable_without_rotors(name, held):
    robot = Robot.load(name, rotors=False)
    gains = gazebo_controllers(robot)["arm_controller"]["gains"]
    lower, upper = robot.limits.lower, robot.limits.upper
    poses = [*np.random.default_rng(1).uniform(lower, upper, (300, robot.dof))]
    poses.append(np.clip(0.0, lower, upper))  # upright, with four axes nearly in line
    assert max(growth_per_step(robot, gains, q, held) for q in poses) < 1


def test_frankas_own_gains_would_diverge_there():
    robot = Robot.load("fr3", rotors=False)
    gains = franka_controllers()["arm_controller"]["gains"]
    assert growth_per_step(robot, gains, np.clip(0.0, robot.limits.lower, robot.limits.upper)) > 1


def test_the_world_holds_the_scenes_obstacles_but_not_a_held_object():
    turn = Rotation.from_rotvec([0.3, -0.8, 1.1])
    scene = Scene(
        [
            Obstacle("<a & b>", "cylinder", (0.1, 0.7), (1, 2, 3), turn.as_quat()),
            Obstacle("cup", "sphere", (0.03,), (0, 0, 0), frame="fr3_hand_tcp"),
        ]
    )
    (model,) = ElementTree.fromstring(gazebo_world(scene, floor=False)).findall("world/model")
    pose = np.array(model.findtext("pose").split(), float)
    assert pose[:3] == pytest.approx([1, 2, 3])
    assert Rotation.from_euler("xyz", pose[3:]).approx_equal(turn, atol=1e-8)
    shape = model.find("link/collision/geometry/cylinder")
    assert (shape.findtext("radius"), shape.findtext("length")) == ("0.1", "0.7")


def test_the_arm_starts_clear_of_the_default_scene(files):
    robot, _ = files
    assert CollisionModel(robot, load_scene(SCENE), floor=False).clearance(robot.home) > 0.01


def test_friction_cannot_hold_a_joint_short_of_its_goal(files):
    _, folder = files
    gains = yaml.safe_load((folder / "controllers.yaml").read_text())["/**/arm_controller"]
    urdf = ElementTree.parse(folder / "gazebo.urdf")
    for name, gain in gains["ros__parameters"]["gains"].items():
        friction = urdf.find(f"joint[@name='{name}']/dynamics").get("friction")
        assert float(friction) / gain["p"] < 1e-3


def test_what_may_be_picked_up_has_its_weight():
    cube = Obstacle("cube", "box", (0.04,) * 3, (0.5, 0, 0.02), mass=0.2)
    scene = Scene([Obstacle("post", "sphere", (0.1,), (1, 0, 0)), cube])
    world = ElementTree.fromstring(gazebo_world(scene)).find("world")
    (weight,) = world.findall("plugin/persistent")
    assert world.findtext(f"model[@name='{weight.findtext('entity_name')}']/static") == "false"
    assert np.array(weight.findtext("force").split(), float) == pytest.approx([0, 0, -1.962])


def test_the_fingers_are_damped_and_the_mimic_is_the_stronger(tmp_path):
    write_files(tmp_path, fingers=True)
    urdf = ElementTree.parse(tmp_path / "gazebo.urdf")
    driven, mimic = urdf.findall("joint[@type='prismatic']")
    assert mimic.find("mimic").get("joint") == driven.get("name")
    forces = [float(joint.find("limit").get("effort")) for joint in (driven, mimic)]
    assert forces[0] < forces[1]
    for joint in (driven, mimic):
        drag = float(joint.find("dynamics").get("damping")) * float(
            joint.find("limit").get("velocity")
        )
        assert 0 < drag < forces[0]
