"""A Franka with another tool, extra links or another mount, and edits of its description."""

import coal
import numpy as np
import pinocchio as pin
import pytest
from makers_arm import MakersArm, gap

from geodf_ros import Code, ExtraLink, Goal, Pipeline, Robot, change_arm, load_field
from geodf_ros.cli.main import main
from geodf_ros.collision import CollisionModel
from geodf_ros.errors import GeodfError
from geodf_ros.frames import split_pose
from geodf_ros.importer import import_urdf
from geodf_ros.resources import makers_description, share_path
from geodf_ros.viz.meshes import robot_parts

FR3 = share_path("models", "fr3.urdf")
ROD = {"type": "cylinder", "radius": 0.015, "height": 0.16, "position": [0, 0, 0.08]}
BODY = {"type": "box", "size": [0.03, 0.09, 0.03], "position": [0, 0, 0]}
LINKS = [
    ExtraLink("probe", shapes=[ROD], mass=0.4),
    ExtraLink("camera", position=(0.065, 0, 0.02), shapes=[BODY], mass=0.1),
]
WALL = (0, 0, 1.2, 0, np.sqrt(0.5), 0, np.sqrt(0.5))
"""The base's z axis points along the world's x axis."""


@pytest.fixture(scope="module")
def changed(fr3):
    return change_arm(fr3, hand=False, tool_point=(0, 0, 0.16), extra_links=LINKS, base_pose=WALL)


def true_distance(q):
    """Between the maker's meshes, the rod, the camera and the wall, by coal."""
    maker = MakersArm("fr3")
    names = [maker.model.frames[part.parentFrame].name for part in maker.parts]
    parts = [part for part, name in zip(maker.placed(q), names, strict=True) if "_link" in name]
    flange = pin.updateFramePlacement(maker.model, maker.data, maker.model.getFrameId("fr3_link8"))
    for shape, at in (
        (coal.Cylinder(0.015, 0.16), (0, 0, 0.08)),
        (coal.Box(0.03, 0.09, 0.03), (0.065, 0, 0.02)),
    ):
        parts.append((8, (shape, coal.Transform3s(flange.rotation, flange.act(np.array(at))))))
    wall = coal.Box(4, 4, 1), coal.Transform3s(np.array([0, 0, -0.5]))
    far_apart = [(a, b) for i, a in parts for j, b in parts if i <= 2 <= j - 3 or i <= 5 <= j - 3]
    return min(gap(*pair) for pair in [*far_apart, *((b, wall) for j, b in parts if j > 1)])


def test_with_a_long_tool_a_camera_and_a_wall_mount_100_poses_are_reached(fr3_field, changed, rng):
    pipeline = Pipeline(fr3_field.guiding(changed))
    collision, limits, q = CollisionModel(changed), changed.limits, changed.home
    postures = rng.uniform(limits.lower + 0.05, limits.upper - 0.05, (300, 7))
    for posture in postures[collision.clearance(postures) > 0.02][:100]:
        position, quaternion = split_pose(changed.pose(posture))
        motion = pipeline.plan(q, Goal(position=position, quaternion_xyzw=quaternion))
        assert motion.reached, motion.message
        q = motion.positions[-1]
        tip = fr3_field.robot.pose(q, "fr3_link8") @ (0, 0, 0.16, 1)
        assert tip[:3] == pytest.approx(position, abs=1e-3)
        assert min(map(true_distance, motion.positions[::5])) > 0


def test_gravity_and_mass_are_the_real_ones(fr3, changed):
    maker = MakersArm("fr3").model.copy()
    maker.gravity.linear = np.array([9.81, 0, 0])
    q = fr3.home + 0.2
    truth = pin.computeGeneralizedGravity(maker, maker.createData(), q)
    assert change_arm(fr3, base_pose=WALL).gravity(q) == pytest.approx(truth, abs=0.3)
    bare = change_arm(fr3, hand=False, base_pose=WALL)
    weight = [
        mass * changed.jacobian(q, name)[:3].T @ (-9.81, 0, 0)
        for mass, name in ((0.2, "flange"), (0.2, "tool"), (0.1, "camera"))
    ]
    assert changed.gravity(q) - bare.gravity(q) == pytest.approx(sum(weight), abs=1e-3)


def test_a_field_that_weighs_the_arm_refuses_another_mount(changed):
    with pytest.raises(GeodfError, match="which way is down"):
        load_field("fr3", "jacobi").guiding(changed)


def test_goals_name_any_link_on_the_flange_and_any_frame(fr3_field, changed):
    pipeline = Pipeline(fr3_field.guiding(changed))
    for link in ("camera", "flange", "tool"):
        goal = Goal(position=(0.5, 0.1, 0.9), link=link, frame="world")
        end = pipeline.plan(changed.home, goal).positions[-1]
        assert changed.pose(end, link)[:3, 3] == pytest.approx((0.3, 0.1, 0.5), abs=1e-3)
    elbow = Goal(position=(0.1, 0, 0.6), link="fr3_link4")
    assert pipeline.plan(changed.home, elbow).code == Code.UNKNOWN_FRAME


def test_a_changed_tool_is_drawn_by_its_own_shapes(changed):
    flange = changed.mount("flange")[1]
    corners = np.vstack([part.mesh.vertices for part in robot_parts(changed) if part.joint == 7])
    local = (corners - flange[:3, 3]) @ flange[:3, :3]
    beyond = local[local[:, 2] > 0.05]
    assert beyond[:, 2] == pytest.approx(0.16)
    assert np.hypot(*beyond[:, :2].T) == pytest.approx(0.015, abs=1e-4)


@pytest.mark.parametrize("shape", ['<box size="0.05 0.05 0.3"/>', '<sphere radius="0.06"/>'])
@pytest.mark.parametrize("how", ["imported", "loaded"])
def test_a_link_added_to_the_shipped_file_is_checked(fr3, tmp_path, rng, shape, how):
    part = f"""<link name="probe"><collision><origin xyz="0 0 0.25"/><geometry>{shape}</geometry>
      </collision></link><joint name="probe_joint" type="fixed"><parent link="fr3_hand"/>
      <child link="probe"/></joint></robot>"""
    path = tmp_path / "fr3.urdf"
    path.write_text(FR3.read_text().replace("</robot>", part))
    if how == "loaded" and "box" in shape:
        with pytest.raises(GeodfError, match="geodf import"):
            CollisionModel(Robot.load(path))
        return
    robot = Robot(import_urdf(path, "fr3_hand_tcp")) if how == "imported" else Robot.load(path)
    postures = rng.uniform(fr3.limits.lower, fr3.limits.upper, (10000, 7))
    centres = np.array([fr3.pose(q, "fr3_hand") @ (0, 0, 0.25, 1) for q in postures])
    inside = np.linalg.norm(centres[:, :3] - (0, 0, 0.3), axis=1) < 0.07
    inside |= (np.hypot(*centres[:, :2].T) < 0.06) & (abs(centres[:, 2] - 0.2) < 0.15)
    assert inside.sum() >= 3
    assert CollisionModel(robot, floor=False).clearance(postures[inside]).max() < 0


def test_an_option_changes_only_what_it_names(fr3):
    robot = Robot(import_urdf(FR3, "", rotor_inertia=0.3))
    assert robot.model.armature == pytest.approx(0.3)
    np.testing.assert_array_equal(robot.limits.envelopes, fr3.limits.envelopes)
    np.testing.assert_array_equal(robot.limits.acceleration, fr3.limits.acceleration)
    assert (robot.flange_frame, robot.hand.max_width) == (fr3.flange_frame, 0.08)


def test_the_import_command_gives_the_makers_file_the_makers_limits(fr3, tmp_path, capsys):
    urdf, folder = map(str, makers_description("fr3"))
    srdf = tmp_path / "fr3.srdf"
    srdf.write_text('<robot><disable_collisions link1="fr3_link1" link2="fr3_link5"/></robot>')
    options = ["--package-path", folder, "--srdf", str(srdf), "--ignore", "fr3_link2", "fr3_link5"]
    out = tmp_path / "out.urdf"
    assert main(["import", urdf, "--tip", "fr3_hand_tcp", "--out", str(out), *options]) == 0
    report = capsys.readouterr().out
    assert "a Franka's joints" in report and "False alarms: 0." in report
    robot = Robot.load(out)
    np.testing.assert_array_equal(robot.limits.envelopes, fr3.limits.envelopes)
    pairs = set(map(frozenset, [*robot.self_collision_pairs, *robot.exact_pairs]))
    kept = [frozenset((f"fr3_link{i}", "fr3_link5")) in pairs for i in range(3)]
    assert kept == [True, False, False]
