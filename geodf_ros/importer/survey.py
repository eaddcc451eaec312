"""Learn by sampling what a URDF does not say: which links can touch, the floor, a home posture."""

from collections.abc import Collection, Mapping, Sequence
from itertools import combinations

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision import CollisionModel
from geodf_ros.errors import InputError
from geodf_ros.robot.exact import ExactShape
from geodf_ros.robot.model import Robot

Pair = tuple[str, str]

_SAMPLES = 1500
_ROOMY = 0.05

_NEAR = 0.025
"""Links that are closer than this, in m, in most postures pass each other by design."""

_TOLERATED = 0.002
"""The share of the free postures in which a pair's spheres may raise a false alarm."""

_ALWAYS = 0.75
_OFTEN = 0.25
"""Links that overlap in the first share of postures, or in the second and in the zero posture,
are drawn so by their maker: no arm could be built with them."""


class Survey:
    """The distances between a robot's links, and their heights, in random postures.

    Args:
        robot: The arm, with its spheres.
        tolerance: How far the spheres stand out, in m.
        shapes: The links' own shapes, by which the spheres' alarms are judged.
        ignored: Pairs to leave out.

    Attributes:
        exact_pairs: Links whose spheres raise false alarms, so that their own shapes are checked.
        unguarded: Links that overlap by design, and so cannot be kept apart.
        false_alarms: For each pair that raises any, the share of the free postures.
        false_share: The share of the free postures that are called colliding.
        overlaps: For each pair whose own shapes meet in many postures, the share of those.
    """

    def __init__(
        self,
        robot: Robot,
        tolerance: float,
        shapes: Mapping[str, list[ExactShape]] | None = None,
        ignored: Collection[frozenset[str]] = (),
    ) -> None:
        self._robot = robot
        self._postures, self._central = _draw(robot)
        links = list(dict.fromkeys(robot.spheres.link.tolist()))
        joint = {link: robot.mount(link)[0] for link in links}
        pairs = [
            (first, second)
            for first, second in combinations(sorted(links, key=joint.__getitem__), 2)
            if joint[second] - joint[first] > 1 and frozenset((first, second)) not in ignored
        ]
        self._gaps = gaps = _gaps(robot.checking(pairs), pairs, self._postures, _ROOMY)
        near = [pair for pair in pairs if (gaps[pair] < _NEAR).mean() > 0.5]
        doubted = [pair for pair in pairs if pair in near or gaps[pair].min() < 0]
        doubted = [pair for pair in doubted if shapes and all(map(shapes.get, pair))]
        true = _gaps(robot.checking(doubted, shapes), doubted, self._postures, _NEAR)
        self.unguarded = [
            pair for pair in pairs if _is_drawn_so(true.get(pair), gaps[pair], tolerance)
        ]
        for pair in self.unguarded:
            del gaps[pair]
        shares = {pair: float((true[pair] < 0).mean()) for pair in doubted if pair in gaps}
        self.overlaps = {pair: share for pair, share in shares.items() if share > _OFTEN}
        false = {pair: (gaps[pair] < 0) & (true[pair] >= 0) for pair in doubted if pair in gaps}
        free = np.all([np.ones(_SAMPLES), *(true.get(p, gaps[p]) >= 0 for p in gaps)], axis=0)
        tolerated = _TOLERATED * free.mean()
        self.exact_pairs = [
            pair for pair in false if pair in near or false[pair].mean() > tolerated
        ]
        gaps |= {pair: true[pair] for pair in self.exact_pairs}
        alarms = {pair: gap[free] < 0 for pair, gap in gaps.items() if (gap[free] < 0).any()}
        self.false_alarms = {pair: float(alarm.mean()) for pair, alarm in alarms.items()}
        self.false_share = float(np.any(list(alarms.values()), axis=0).mean()) if alarms else 0.0
        bottoms = [robot.sphere_centres(q)[:, 2] - robot.spheres.radius for q in self._postures]
        self._bottoms = np.array(bottoms)

    def check_inertia(self) -> None:
        """Refuse a robot in which a link has a shape but no mass, or a joint moves no inertia."""
        robot = self._robot
        for joint, name in enumerate(robot.joint_names, 1):
            links = sorted(set(robot.spheres.link[robot.spheres.joint == joint].tolist()))
            if links and robot.model.inertias[joint].mass <= 0:
                raise InputError(
                    f"link {links[0]!r}, moved by joint {name!r}, has no mass; give it an "
                    "<inertial>, as the metrics are made of inertias"
                )
        # Not every posture: massless links between the axes of a wrist are fine almost everywhere.
        masses = np.array([robot.mass_matrix(q) for q in self._postures[1:21]])
        values, vectors = np.linalg.eigh(masses)
        if (values[:, 0] <= 1e-10 * values[:, -1]).all():
            name = robot.joint_names[np.abs(vectors[0, :, 0]).argmax()]
            raise InputError(
                f"joint {name!r} moves no inertia; "
                "give its link an <inertial>, or set a rotor inertia"
            )

    def pairs(self) -> list[Pair]:
        """Return the links to keep apart: all but those on adjacent bodies or always touching."""
        return list(self._gaps)

    def stands_on_floor(self) -> bool:
        """Tell whether the base and the first link stay above z = 0, and the arm can clear it."""
        joints = self._robot.spheres.joint
        base_above = self._heights(joints <= 1).min() > -_ROOMY
        return bool(base_above and 0 < self._heights(joints > 1).max() < np.inf)

    def home(self, floor: bool) -> Array:
        """Return a central posture that is clear of collisions and far from singular."""
        joints = self._robot.spheres.joint
        gaps = list(self._gaps.values())
        if floor:
            gaps += [self._heights(joints == joint) for joint in range(2, self._robot.dof + 1)]
        # Each gap counts as a share of the most it can be, since some are narrow in every posture.
        shares = [gap / np.clip(gap.max(), 1e-9, _ROOMY) for gap in gaps]
        clearance = np.min([np.ones(_SAMPLES), *shares], axis=0)
        if clearance.max() <= 0:
            raise InputError("every sampled posture collides; lower the tolerance, or set no floor")
        roomy = clearance >= 0.8 * clearance.max()
        if (roomy & self._central).any():
            roomy &= self._central
        return max(
            self._postures[roomy], key=lambda q: np.linalg.svd(self._robot.jacobian(q))[1].prod()
        )

    def _heights(self, chosen: np.ndarray) -> Array:
        return self._bottoms[:, chosen].min(axis=1, initial=np.inf)


def _draw(robot: Robot) -> tuple[Array, np.ndarray]:
    """Return postures from the whole range, the zero posture first, and which are central."""
    lower = robot.limits.lower
    upper = robot.limits.upper
    half = (upper - lower) / 2
    central = np.arange(_SAMPLES) % 10 == 5
    reach = np.where(central[:, None], np.minimum(0.7 * half, 2.0), half)
    postures = lower + half + reach * np.random.default_rng(0).uniform(-1, 1, reach.shape)
    postures[0] = np.clip(0, lower, upper)
    return postures, central


def _gaps(robot: Robot, pairs: Sequence[Pair], postures: Array, cap: float) -> dict[Pair, Array]:
    """Return each of the robot's pairs' distance in each posture, up to `cap`."""
    model = CollisionModel(robot, floor=False)
    column = {tuple(pair): index for index, pair in enumerate(model.geometry.pairs.tolist())}
    table = np.full((len(postures), len(pairs)), cap)
    for row, q in zip(table, postures, strict=True):
        near = model.contacts(q, cap)
        row[[column[other, body] for body, other in near.pairs.tolist()]] = near.distance
    return dict(zip(pairs, table.T, strict=True))


def _is_drawn_so(true: Array | None, spheres: Array, tolerance: float) -> bool:
    """Without shapes of their own, links count as touching wherever their spheres nearly do."""
    if true is None:
        return bool((spheres < tolerance).mean() > _ALWAYS)
    return bool((true < 0).mean() > (_OFTEN if true[0] < 0 else _ALWAYS))
