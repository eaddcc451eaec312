from importlib.metadata import distribution
from pathlib import Path

import numpy as np
import pinocchio as pin
import pytest
from scipy.spatial.distance import cdist

from geodf_ros.collision import CollisionModel
from geodf_ros.errors import InputError
from geodf_ros.importer import import_urdf
from geodf_ros.resources import share_path
from geodf_ros.robot import Robot

SHARE = Path(distribution("example-robot-data").locate_file("cmeel.prefix/share"))
UR5 = SHARE / "example-robot-data/robots/ur_description/urdf/ur5_robot.urdf"
INERTIAL = """<inertial><origin xyz="0.1 0.02 0.1" rpy="0.3 0 0"/><mass value="1"/>
    <inertia ixx="0.01" iyy="0.02" izz="0.02" ixy="0" ixz="0" iyz="0"/></inertial>"""
BALL = '<sphere radius="0.03"/>'
BODY = f"{INERTIAL}<collision><geometry>{BALL}</geometry></collision>"
LIMIT = '<limit lower="-1" upper="2" velocity="1.5" effort="20"/>'
TETRAHEDRON = "v 0 0 0\nv 90 0 0\nv 0 90 0\nv 0 0 90\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n"


def joint(name, kind, parent, child, axis, extra=LIMIT):
    return f"""<link name="{child}">{BODY}</link>
    <joint name="{name}" type="{kind}"><parent link="{parent}"/><child link="{child}"/>
    <origin xyz="0.1 0 0.3" rpy="0.2 -0.4 0.1"/><axis xyz="{axis}"/>{extra}</joint>"""


MIMIC = '<mimic joint="left" multiplier="-2" offset="0.1"/>'
ARM = f"""<?xml version="1.0"?><robot name="arm"><link name="base"/>
    {joint("wrist", "revolute", "slider", "hand", "0 1 0")}
    {joint("turn", "continuous", "base", "turret", "0 0 1", "")}
    {joint("slide", "prismatic", "turret", "slider", "0 0.6 0.8")}
    {joint("left", "prismatic", "hand", "finger", "0 1 0")}
    {joint("right", "revolute", "hand", "thumb", "1 0 0", LIMIT + MIMIC)}</robot>"""


@pytest.fixture
def load(tmp_path):
    def load(text, tip="hand", name="arm.urdf", **options):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return import_urdf(path, tip, **options)

    return load


@pytest.fixture(scope="module")
def ur5():
    robot, model = Robot(import_urdf(UR5, "tool0")), pin.buildModelFromUrdf(str(UR5))
    return (
        robot,
        model,
        pin.buildGeomFromUrdf(model, str(UR5), pin.COLLISION, package_dirs=[str(SHARE)]),
    )


def test_ur5_keeps_its_dynamics_and_gets_a_clear_home(ur5):
    robot, model, _ = ur5
    q, v, a = np.random.default_rng(0).normal(size=(3, 6))
    truth = pin.rnea(model, model.createData(), q, v, a)
    np.testing.assert_allclose(robot.inverse_dynamics(q, v, a), truth, atol=1e-8)
    np.testing.assert_array_equal(robot.limits.upper, model.upperPositionLimit)
    assert robot.floor
    assert CollisionModel(robot).clearance(robot.home) > 0.015


def test_ur5_spheres_enclose_its_meshes(ur5):
    robot, _, meshes = ur5
    for body in meshes.geometryObjects:
        if hasattr(body.geometry, "vertices"):
            points = (
                body.geometry.vertices() @ body.placement.rotation.T + body.placement.translation
            )
            own = robot.spheres.joint == body.parentJoint
            gaps = cdist(points, robot.spheres.centre[own]) - robot.spheres.radius[own]
            assert gaps.min(axis=1).max() <= 0


def test_ur5_misses_no_self_collision_of_its_meshes_and_invents_few(ur5):
    robot, model, meshes = ur5
    joints = [body.parentJoint for body in meshes.geometryObjects]
    for i, near in enumerate(joints):
        for j, far in enumerate(joints):
            if far - near > 1:
                meshes.addCollisionPair(pin.CollisionPair(i, j))
    data, state = model.createData(), pin.GeometryData(meshes)
    points = np.random.default_rng(0).uniform(-np.pi, np.pi, (400, 6))
    truth = np.array([pin.computeCollisions(model, data, meshes, state, q, True) for q in points])
    clearance = CollisionModel(robot, floor=False).clearance(points)
    assert truth.sum() > 20
    assert clearance[truth].max() <= 0
    assert clearance[~truth].min() > -0.025  # the tolerance on either side, and some concavity
    # Below the horizontal the upper arm passes millimetres from the base, and is in the floor.
    raised = points[:, 1] < 0
    assert (clearance[~truth & raised] <= 0).mean() < 0.1


def test_prismatic_continuous_locked_and_mimic_joints_match_the_original(load, caplog):
    robot = Robot(load(ARM, locked={"left": 0.2}))
    assert robot.joint_names == ("turn", "slide", "wrist")
    np.testing.assert_allclose(robot.limits.upper, [np.pi, 2, 2])
    assert "'turn' states no velocity limit" in caplog.text
    model, q = pin.buildModelFromXML(ARM), np.array([0.7, 0.3, -0.4])
    data, whole = model.createData(), np.r_[np.cos(q[0]), np.sin(q[0]), q[1:], 0.2, -0.3]
    np.testing.assert_allclose(
        robot.mass_matrix(q), pin.crba(model, data, whole)[:3, :3], atol=1e-9
    )
    pin.framesForwardKinematics(model, data, whole)
    thumb = data.oMf[model.getFrameId("thumb")].homogeneous
    np.testing.assert_allclose(robot.pose(q, "thumb"), thumb, atol=1e-9)


def test_a_joint_of_the_chain_is_locked_by_option_or_by_equal_limits(load):
    asked = Robot(load(ARM, locked={"wrist": 2.0}))
    stated = Robot(load(ARM.replace('lower="-1"', 'lower="2"', 1)))
    assert asked.joint_names == stated.joint_names == ("turn", "slide")
    expected = Robot(load(ARM)).pose(np.array([0.5, 0.1, 2.0]))
    for robot in (asked, stated):
        np.testing.assert_allclose(robot.pose(np.array([0.5, 0.1])), expected, atol=1e-9)


def test_options_reach_the_robot(load):
    options = {"rotor_inertia": [1, 2, 3], "acceleration": 4, "ranges": {"turn": (0, 5)}}
    robot, plain = Robot(load(ARM, floor=False, **options)), Robot(load(ARM))
    extra = robot.mass_matrix(np.ones(3)) - plain.mass_matrix(np.ones(3))
    np.testing.assert_allclose(extra, np.diag([1, 2, 3]), atol=1e-12)
    assert (robot.limits.acceleration == 4).all()
    assert (robot.limits.lower[0], robot.limits.upper[0], robot.floor) == (0, 5, False)


def test_a_normalised_file_keeps_what_it_states():
    robot, truth = Robot(import_urdf(share_path("models", "fr3.urdf"), "fr3_hand")), Robot.load()
    assert (robot.fingerprint, robot.tool_frame) == (truth.fingerprint, "fr3_hand")
    np.testing.assert_array_equal(robot.limits.envelopes, truth.limits.envelopes)


@pytest.mark.parametrize(
    "saved",
    [
        ARM.encode("utf-8-sig"),
        ARM.replace('"1.0"?', '"1.0" encoding="UTF-16"?').encode("utf-16"),
        ("\n  " + ARM).replace("\n", "\r\n").encode(),
        ARM.replace("</robot>", "<!-- für --></robot>").encode("latin-1"),
        ARM.replace("</robot>", "<gazebo><sensor:camera/></gazebo></robot>").encode(),
        ARM.replace('"0 0.6 0.8"', '" 0  3 4e0 "').encode(),
    ],
    ids=["bom", "utf16", "crlf", "latin1", "prefix", "axis"],
)
def test_files_as_people_save_them_give_the_clean_result(load, saved):
    assert load(saved) == load(ARM)


def test_xacro_and_package_paths_resolve_in_an_unbuilt_workspace(load, tmp_path):
    package = tmp_path / "src" / "checkout"
    (package / "meshes").mkdir(parents=True)
    (package / "package.xml").write_text("<package><name>my_arm</name></package>")
    (package / "meshes" / "part.obj").write_text(TETRAHEDRON)
    namespace = 'xmlns:xacro="http://www.ros.org/wiki/xacro"'
    (package / "sizes.xacro").write_text(
        f'<robot {namespace}><xacro:property name="mm" value="0.001"/></robot>'
    )
    header = """<xacro:include filename="$(find my_arm)/sizes.xacro"/>
        <xacro:arg name="speed" default="9"/>"""
    mesh = '<mesh filename="package://my_arm/meshes/Part.OBJ" scale="${mm} ${mm} ${2 * mm}"/>'
    text = ARM.replace('name="arm">', f'name="arm" {namespace}>{header}').replace(BALL, mesh, 1)
    text = text.replace("1.5", "$(arg speed)")
    robot = Robot(load(text, name="src/checkout/urdf/arm.xacro", xacro_args={"speed": "0.7"}))
    assert robot.limits.velocity[1] == 0.7
    hand = robot.spheres.link == "hand"
    top = (robot.spheres.centre[hand, 2] + robot.spheres.radius[hand]).max()
    assert 0.18 <= top <= 0.192


def test_spheres_enclose_a_turned_box_and_a_cylinder(load):
    shapes = """<origin xyz="0.2 0 0" rpy="0 0 1.5707963"/><geometry><box size="0.1 0.04 0.04"/>
        </geometry></collision><collision><geometry><cylinder radius="0.03" length="0.1"/>"""
    spheres = Robot(load(ARM.replace(f"<geometry>{BALL}", shapes, 1))).spheres
    points = [[0.22, 0.05, 0.02], [0.18, -0.05, -0.02], [0, 0.03, 0.05], [0.25, 0, 0], [0.1, 0, 0]]
    hand = spheres.link == "hand"
    inside = (cdist(points, spheres.centre[hand]) <= spheres.radius[hand]).any(axis=1)
    assert inside.tolist() == [True, True, True, False, False]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (INERTIAL, "", "has no mass"),
        (BODY, "", "moves no inertia"),
        ('"continuous"', '"floating"', "base must be fixed"),
        ('joint="left"', 'joint="slide"', "mimics the arm's joint 'slide'"),
        ('joint="left"', 'joint="right"', "mimics itself"),
        ('"hand"', '"palm"', "unknown tip"),
        ('child link="thumb"', 'child link="finger"', "closed chain"),
        ('parent link="base"', 'parent link="bass"', "unknown link 'bass'"),
        ('<link name="base"/>', '<link name="base"/><link name="x"/>', "one tree"),
        (LIMIT, '<limit lower="0" upper="0" effort="0" velocity="0"/>', "has no range"),
        ('lower="-1" upper="2"', 'lower="-170" upper="170"', "degrees"),
        ('value="1"', 'value="1,5"', "decimal point"),
        ('ixx="0.01"', 'ixx="-0.01"', "negative principal moment"),
        ('"0 0 1"', '"0 0 0"', "axis must not be zero"),
        (BALL, '<mesh filename="package://nowhere/a.stl"/>', "package 'nowhere'"),
        (BALL, '<mesh filename="gone.stl"/>', "is not at"),
        (BALL, '<mesh filename="part.obj"/>', "millimetres"),
        (BALL, '<mesh filename="pointer.stl"/>', "not a mesh"),
        ("</robot>", "", "not valid XML"),
        ("robot", "sdf", "SDFormat"),
        ("?>", '?><!DOCTYPE robot [<!ENTITY a "b">]>', "entity"),
        ('"arm">', '"arm" xmlns:xacro="x"><xacro:gripper/>', "xacro failed.*gripper"),
    ],
    ids=lambda value: value[:20],
)
def test_the_cause_of_a_refusal_is_named(load, tmp_path, old, new, cause):
    (tmp_path / "part.obj").write_text(TETRAHEDRON)
    (tmp_path / "pointer.stl").write_text("version 1\nsize 1234\n")
    with pytest.raises(InputError, match=f"arm.urdf: .*{cause}"):
        load(ARM.replace(old, new))


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"locked": {"rist": 0}}, "did you mean 'wrist'"),
        ({"locked": {"wrist": 3}}, "outside -1 to 2"),
        ({"ranges": {"wrist": (-2, 1)}}, "within -1 to 2"),
        ({"rotor_inertia": [1, 2]}, "3 numbers"),
        ({"tip": "base"}, "0 joints move"),
    ],
)
def test_bad_options_are_named(load, options, cause):
    with pytest.raises(InputError, match=cause):
        load(ARM, **options)
