"""Braking tails, against scipy's splines through their knots."""

import numpy as np
from scipy.interpolate import BPoly

from geodf_ros import Obstacle, Scene
from geodf_ros.collision import CollisionModel
from geodf_ros.control import tail
from geodf_ros.control.stream import Stream
from geodf_ros.control.window import sample

LIMIT, JERK = np.full(7, 10.0), np.full(7, 150.0)


def test_tail_ends_at_rest_within_acceleration_and_jerk(rng):
    for scale in np.geomspace(1e-3, 1, 30):
        state = np.array(
            [rng.normal(size=7), *rng.uniform(-1, 1, (2, 7)) * [[4], [8]] * scale, 0 * JERK]
        )
        times, knots = tail.extend(5.0, state, state[2] * 0.9, 0.01, LIMIT, JERK)
        quintic, dense = BPoly.from_derivatives(times, knots[:, :3]), np.linspace(5, times[-1], 400)
        assert not knots[-1, 1:].any()
        assert np.abs(quintic(dense, 2)).max() <= 10
        assert np.abs(quintic(dense, 3)).max() <= 150.01
        for time in dense[::57]:
            expected = [quintic(time, order) for order in range(3)]
            np.testing.assert_allclose(sample(times, knots, time)[:3], expected, atol=1e-6)


def push(robot, collision, direction):
    """Accelerate blindly whenever the stream allows it, and return every window's end."""
    stream, ends = Stream(robot, robot.home, 0.0, 0.01, False, 1.0), []
    for now in np.arange(400) * 0.01:
        before = stream.at(stream.time)[2]
        wish = before + np.clip(6 * direction - before, -1, 1)
        if not stream.advance(wish, collision, 0.003, now):
            stream.brake()
        ends.append(stream.window(now).positions[-1])
    return np.array(ends)


def test_stream_refuses_tails_that_pass_a_limit(fr3):
    ends = push(fr3, CollisionModel(fr3), np.eye(7)[0])
    assert 2.7 < ends[:, 0].max() < fr3.limits.upper[0]


def test_stream_refuses_tails_that_hit_a_wall(fr3):
    collision = CollisionModel(fr3, Scene([Obstacle("wall", "box", [2, 0.002, 2], [0, 0.3, 0])]))
    assert 0.0027 < collision.clearance(push(fr3, collision, np.eye(7)[0])).min() < 0.006


def test_stream_refuses_nan(fr3):
    stream = Stream(fr3, fr3.home, 0.0, 0.01, False, 1.0)
    assert not stream.advance(np.full(7, np.nan), CollisionModel(fr3), 0.003, 0.0)
    assert np.isfinite(stream.window(0.0).positions).all()
