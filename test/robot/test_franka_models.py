"""The shipped URDFs against the maker's."""

import numpy as np
import pinocchio as pin
import pytest
from makers_arm import MakersArm
from scipy.spatial import ConvexHull
from scipy.spatial.distance import cdist

from geodf_ros.errors import InputError
from geodf_ros.robot import Payload, Robot

both = pytest.mark.parametrize("name", ["fr3", "panda"])


@both
def test_kinematics_and_dynamics_are_the_makers(name, rng):
    robot, maker = Robot.load(name, rotors=False), MakersArm(name)
    for q in rng.uniform(robot.limits.lower, robot.limits.upper, (20, 7)):
        v, a = rng.normal(size=(2, 7))
        torque = pin.rnea(maker.model, maker.data, q, v, a)
        np.testing.assert_allclose(robot.inverse_dynamics(q, v, a), torque, atol=1e-7)
        np.testing.assert_allclose(
            robot.mass_matrix(q), pin.crba(maker.model, maker.data, q), atol=1e-8
        )
        pin.framesForwardKinematics(maker.model, maker.data, q)
        for frame in (robot.tool_frame, robot.flange_frame):
            pose = maker.data.oMf[maker.model.getFrameId(frame)].homogeneous
            np.testing.assert_allclose(robot.pose(q, frame), pose, atol=1e-9)


@both
def test_limits_are_within_the_makers(name):
    limits, maker = Robot.load(name).limits, MakersArm(name).model
    assert (limits.lower >= maker.lowerPositionLimit - 1e-4).all()
    assert (limits.upper <= maker.upperPositionLimit + 1e-4).all()
    np.testing.assert_allclose(limits.velocity, maker.velocityLimit)
    np.testing.assert_allclose(limits.torque, maker.effortLimit)


@both
def test_every_inertia_is_physical(name):
    from xml.etree import ElementTree

    inertials = ElementTree.fromstring(Robot.load(name).urdf).findall("link/inertial")
    assert len(inertials) == 11
    for inertial in inertials:
        entries = inertial.find("inertia").attrib
        tensor = [[float(entries["i" + min(a, b) + max(a, b)]) for a in "xyz"] for b in "xyz"]
        least, middle, most = np.linalg.eigvalsh(tensor)
        assert float(inertial.find("mass").get("value")) > 0
        assert least > 0
        assert least + middle >= most


def test_rotors_add_motor_inertia_times_gear_squared():
    q = Robot.load().home
    added = Robot.load().mass_matrix(q) - Robot.load(rotors=False).mass_matrix(q)
    motors = np.array([4.206399e-5] * 2 + [3.211626e-5] * 5) * np.array([120] * 4 + [80] * 3) ** 2
    np.testing.assert_allclose(added, np.diag(motors), atol=1e-4)


def test_payload_weighs_on_the_joints(fr3):
    loaded, q = Robot.load(payload=Payload(2.0, (0, 0, 0.1034))), fr3.home + 0.2
    np.testing.assert_allclose(
        loaded.gravity(q) - fr3.gravity(q), 2 * 9.81 * fr3.jacobian(q)[2], atol=1e-9
    )


def test_fr3_speed_is_the_lesser_of_both_envelopes(fr3):
    q = np.array([2.6, 0, 2.8, -1.5, 0, 2, 0])
    lowest, highest = fr3.limits.speed_range(q)
    assert highest[0] == pytest.approx(np.sqrt(12 * (2.7501 - 2.6)) - 0.3)  # the older set
    assert highest[2] == pytest.approx(np.sqrt(7 * (2.9007 - 2.8)) - 0.2005)  # the newer set
    assert lowest[0] == -2.62
    assert (fr3.limits.speed_range(fr3.limits.upper - fr3.limits.margin)[1] > 0).all()


@both
def test_spheres_enclose_the_meshes_closely(name, rng):
    spheres, maker = Robot.load(name).spheres, MakersArm(name)
    excess = np.full(len(spheres.radius), np.inf)
    for part in maker.parts:
        hull, own = ConvexHull(maker.corners(part)), spheres.link == part.name.rsplit("_", 1)[0]
        faces = hull.points[hull.simplices[rng.integers(len(hull.simplices), size=4000)]]
        points = np.vstack(
            [hull.points, np.einsum("ij,ijk->ik", rng.dirichlet([0.5] * 3, 4000), faces)]
        )
        assert (cdist(points, spheres.centre[own]) - spheres.radius[own]).min(axis=1).max() <= 0
        height = (spheres.centre[own] @ hull.equations[:, :3].T + hull.equations[:, 3]).max(axis=1)
        excess[own] = np.minimum(excess[own], height + spheres.radius[own])
    assert excess[spheres.joint == 7].max() < 0.0045
    assert excess[spheres.joint >= 3].max() < 0.0065
    assert excess.max() < 0.0125


def test_refusals_name_the_cause(fr3):
    with pytest.raises(InputError, match="fr3, panda"):
        Robot.load("fr4")
    with pytest.raises(InputError, match="degrees"):
        fr3.limits.check([0, -45, 0, -135, 0, 90, 45], "goal")
    with pytest.raises(InputError, match="<geodf>"):
        Robot('<robot name="bare"><link name="base"/></robot>')
    with pytest.raises(InputError, match="mass"):
        Payload(float("nan"))


def test_fingerprint_follows_the_physics_and_not_the_spelling(fr3):
    assert Robot(fr3.urdf.replace('"0 0 0.333"', '"0.0  0 3.33e-1"')).fingerprint == fr3.fingerprint
    assert Robot(fr3.urdf.replace('"0 0 0.333"', '"0 0 0.334"')).fingerprint != fr3.fingerprint
