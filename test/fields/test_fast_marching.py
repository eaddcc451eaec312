from itertools import pairwise

import numpy as np
import pytest

from geodf_ros.collision import Obstacle
from geodf_ros.errors import GoalError, InputError
from geodf_ros.fields.fast_marching import FastMarchingField
from geodf_ros.fields.fast_marching.stencils import decompose
from geodf_ros.metrics import HardObstacleMetric, KineticMetric, Metric
from geodf_ros.robot import Robot


def gantry(dof):
    """A ball of radius 0.05 that slides along x, y and z, each from -1 to 1."""
    mass = '<inertial><mass value="1"/><inertia ixx="1" iyy="1" izz="1" ixy="0" ixz="0" iyz="0"/>'
    text = f'<robot name="gantry"><link name="l0"/><geodf tool="l{dof}" home="{"0 " * dof}">'
    text += '<drive acceleration="1" jerk="1" torque_rate="1" rotor_inertia="0"/>' * dof
    text += "</geodf>"
    for i, axis in enumerate(["1 0 0", "0 1 0", "0 0 1"][:dof], 1):
        ball = '<collision><geometry><sphere radius="0.05"/></geometry></collision>' * (i == dof)
        text += f"""<link name="l{i}">{mass}</inertial>{ball}</link>
            <joint name="j{i}" type="prismatic"><parent link="l{i - 1}"/><child link="l{i}"/>
            <axis xyz="{axis}"/><limit lower="-1" upper="1" velocity="1" effort="1"/></joint>"""
    return Robot(text + "</robot>")


class Sheared(Metric):
    """Hyperbolic space in sheared coordinates: curved, anisotropic, and with a known distance."""

    def __init__(self, robot):
        super().__init__(robot)
        self.shear = np.array([[2, 1.5, -0.7], [0, 0.5, 0.3], [0, 0, 0.8]])[
            : robot.dof, : robot.dof
        ]

    def tensor(self, q):
        return self.shear.T @ self.shear / (self.shear[0] @ q + 8) ** 2

    def truth(self, a, b):
        x, y = a @ self.shear.T, b @ self.shear.T
        return np.arccosh(1 + ((x - y) ** 2).sum(-1) / (2 * (x[..., 0] + 8) * (y[..., 0] + 8)))


@pytest.mark.parametrize("dof", [2, 3])
def test_decomposition_rebuilds_strongly_anisotropic_matrices(dof):
    rng = np.random.default_rng(0)
    factors = rng.normal(size=(200, dof, dof)) * 10 ** rng.uniform(-1, 1, (200, 1, dof))
    forms = factors @ factors.swapaxes(1, 2)
    weights, offsets = decompose(forms)
    assert weights.min() >= 0
    np.testing.assert_allclose(np.einsum("mk,mki,mkj->mij", weights, offsets, offsets), forms, 1e-6)


@pytest.mark.parametrize(("dof", "resolutions"), [(2, (21, 41, 81, 161)), (3, (11, 21, 41))])
def test_converges_to_the_closed_form(dof, resolutions):
    metric, source = Sheared(gantry(dof)), np.array([0.13, -0.07, 0.04])[:dof]
    points = np.random.default_rng(0).uniform(-0.7, 0.7, (300, dof))
    truth, errors = metric.truth(points, source), []
    for resolution in resolutions:
        field = FastMarchingField(metric, source, resolution)
        errors.append(np.abs(field.distance(points) - truth).sum() / truth.sum())
    assert all(finer < 0.7 * coarser for coarser, finer in pairwise(errors))
    assert errors[-1] < 0.01
    for point, length in zip(points[:10], truth, strict=False):
        path = field.geodesic(point)
        np.testing.assert_array_equal(path[[0, -1]], [point, source])
        assert metric.length(path) == pytest.approx(length, rel=0.01)


def test_flow_has_unit_speed_and_lowers_the_true_distance_at_unit_rate():
    metric, source = Sheared(gantry(2)), np.array([0.1, 0.0])
    points = np.random.default_rng(1).uniform(0.3, 0.7, (20, 2))
    flow = FastMarchingField(metric, source).flow(points)
    np.testing.assert_allclose(np.einsum("ki,kij,kj->k", flow, metric(points), flow), 1)
    rate = (metric.truth(points + 1e-6 * flow, source) - metric.truth(points, source)) / 1e-6
    np.testing.assert_allclose(rate, -1, atol=0.01)


def test_a_geodesic_slides_along_a_joint_limit():
    # Folded, the arm's tip is on the shoulder, which then turns only 4 kg m^2.
    field = FastMarchingField(KineticMetric(Robot.load("two_link")), [-2.0, np.pi])
    assert field.distance([2.0, np.pi]) == pytest.approx(8, rel=0.005)
    assert field.metric.length(field.geodesic([2.0, np.pi])) == pytest.approx(8, rel=0.005)


def test_the_nearest_of_several_sources_wins():
    metric, sources = Sheared(gantry(2)), np.array([[-0.5, 0.0], [0.5, 0.1]])
    field, q = FastMarchingField(metric, sources), np.array([0.3, 0.4])
    points = np.random.default_rng(0).uniform(-0.7, 0.7, (200, 2))
    truth = metric.truth(points[:, None], sources).min(axis=1)
    assert np.abs(field.distance(points) - truth).sum() < 0.01 * truth.sum()
    np.testing.assert_array_equal(field.geodesic(q)[-1], sources[1])


def test_the_way_round_a_disc_is_two_tangents_and_an_arc():
    metric = HardObstacleMetric(
        gantry(2), [Obstacle("a", "sphere", [0.35], [0, 0, 0])], "euclidean"
    )
    field = FastMarchingField(metric, [-0.8, 0], 161)
    truth = 2 * np.sqrt(0.8**2 - 0.4**2) + 0.4 * np.pi / 3
    path = field.geodesic([0.8, 0.0])
    assert field.distance([0.8, 0]) == pytest.approx(truth, rel=0.02)
    assert metric.base.length(path) == pytest.approx(truth, rel=0.02)
    assert np.linalg.norm(path, axis=1).min() > 0.4 - 0.25 * 2 / 160  # a quarter of a cell
    assert field.distance([0, 0]) == np.inf
    with pytest.raises(InputError, match="inside an obstacle"):
        FastMarchingField(metric, [0, 0])


def test_long_stencils_do_not_jump_a_thin_wall():
    robot, wall = gantry(2), Obstacle("wall", "box", [0.002, 4, 1], [0, 0, 0])
    field = FastMarchingField(HardObstacleMetric(robot, [wall], Sheared(robot)), [-0.2, 0], 21)
    assert np.isfinite(field.values[:10]).all()
    assert np.isinf(field.values[10:]).all()
    with pytest.raises(GoalError, match="no path"):
        field.geodesic([0.5, 0])


def test_bad_input_is_refused():
    class Singular(Metric):
        def tensor(self, q):
            return np.ones((2, 2))

    planar = Sheared(gantry(2))
    for metric, source, resolution, cause in [
        (KineticMetric(Robot.load("fr3")), np.zeros(7), 11, "2 or 3 joints"),
        (planar, [0, 0], 100_000, "resolution"),
        (planar, [0, 2], 11, "joint limits"),
        (planar, [0, np.nan], 11, "joint limits"),
        (planar, [0, 0, 0], 11, "shape"),
        (Singular(planar.robot), [0, 0], 11, "singular"),
    ]:
        with pytest.raises(InputError, match=cause):
            FastMarchingField(metric, source, resolution)
