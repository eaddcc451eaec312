"""Learn by sampling what a URDF does not say: which links can touch, the floor, a home posture."""

from itertools import combinations

import numpy as np
import pinocchio as pin
from scipy.spatial.distance import cdist

from geodf_ros.arrays import Array
from geodf_ros.errors import InputError
from geodf_ros.robot.model import Robot

_SAMPLES = 300
_NEAR = 0.025
"""Links that are closer than this, in m, in nearly every posture are neighbours by design."""

_ROOMY = 0.05


class Survey:
    """The distances between a robot's links, and their heights, in random postures.

    Args:
        robot: The arm, with its spheres.
        tolerance: How far the spheres stand out, in m; a shallower overlap is taken for theirs.

    Attributes:
        owners: The link that each sphere should belong to, which may be a new one (see `_split`).
        tight_pairs: Links that always pass close by each other and can also collide.
        unguarded: Those of them that are too close in every posture to be kept apart.
    """

    def __init__(self, robot: Robot, tolerance: float) -> None:
        self._robot = robot
        lower, upper = robot.limits.lower, robot.limits.upper
        middle, half = (lower + upper) / 2, (upper - lower) / 2
        spread = np.random.default_rng(0).uniform(-1, 1, (_SAMPLES, robot.dof))
        self._central = np.arange(_SAMPLES) % 2 == 0
        reach = np.where(self._central[:, None], np.minimum(0.7 * half, 2.0), half)
        self._postures = middle + spread * reach
        self._centres = np.array([self._placed(q) for q in self._postures])
        self.owners = robot.spheres.link.astype(object)
        self._graze, self._exempt = tolerance, set[frozenset[str]]()
        self.tight_pairs = [
            pair
            for pair, gaps in self._all_gaps().items()
            if _always_near(gaps) and gaps.min() < -self._graze
        ]
        self.unguarded: list[tuple[str, str]] = []
        for pair in self.tight_pairs:
            self._split(*pair)
        self._pair_gaps = {
            pair: gaps
            for pair, gaps in self._all_gaps().items()
            if not _always_near(gaps) and frozenset(pair) not in self._exempt
        }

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
        masses = np.array([robot.mass_matrix(q) for q in self._postures[:20]])
        values, vectors = np.linalg.eigh(masses)
        if (values[:, 0] <= 1e-10 * values[:, -1]).all():
            name = robot.joint_names[np.abs(vectors[0, :, 0]).argmax()]
            raise InputError(
                f"joint {name!r} moves no inertia; "
                "give its link an <inertial>, or set a rotor inertia"
            )

    def pairs(self) -> list[tuple[str, str]]:
        """Return the links to keep apart: all but those on adjacent bodies or always close."""
        return list(self._pair_gaps)

    def stands_on_floor(self) -> bool:
        """Tell whether the base and the first link stay above z = 0, and the arm can clear it."""
        joints = self._robot.spheres.joint
        base_above = self._heights(joints <= 1).min() > -_ROOMY
        return bool(base_above and 0 < self._heights(joints > 1).max() < np.inf)

    def home(self, floor: bool) -> Array:
        """Return a central posture that is clear of collisions and far from singular."""
        joints, gaps = self._robot.spheres.joint, list(self._pair_gaps.values())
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

    def _placed(self, q: Array) -> Array:
        model, spheres = self._robot.model, self._robot.spheres
        pin.forwardKinematics(model, data := model.createData(), q)
        frames = np.array([frame.homogeneous for frame in data.oMi])[spheres.joint]
        return np.einsum("kij,kj->ki", frames[:, :3, :3], spheres.centre) + frames[:, :3, 3]

    def _all_gaps(self) -> dict[tuple[str, str], Array]:
        """Return the distance in each posture for all links that are not on adjacent bodies."""
        joint_of = dict(zip(self.owners, self._robot.spheres.joint.tolist(), strict=True))
        return {
            (a, b): self._sphere_gaps(a, b).min(axis=1)
            for a, b in combinations(sorted(joint_of, key=joint_of.__getitem__), 2)
            if joint_of[b] - joint_of[a] > 1
        }

    def _sphere_gaps(self, link: str, other: str) -> Array:
        """Return how far each sphere of `link` is from `other`, shape (postures, spheres)."""
        first, second, radius = (
            self.owners == link,
            self.owners == other,
            self._robot.spheres.radius,
        )
        touch = radius[first, None] + radius[second]
        return np.array([(cdist(c[first], c[second]) - touch).min(axis=1) for c in self._centres])

    def _split(self, first: str, second: str) -> None:
        """Handle a tight pair, such as a UR5's base and upper arm.

        The spheres that only pass by get a link of their own, so that the others can be kept
        clear without blocking every posture.
        """
        choices = []
        for link, other in ((first, second), (second, first)):
            gaps = self._sphere_gaps(link, other)
            passing = (gaps.min(axis=0) >= -self._graze) & (gaps.min(axis=0) < _NEAR)
            rest = gaps[:, ~passing].min(axis=1, initial=np.inf)
            choices.append((rest, link, other, passing))
        rest, link, other, passing = min(choices, key=lambda choice: (choice[0] < _NEAR).mean())
        if _always_near(rest):
            self.unguarded.append((first, second))
            return
        self.owners[np.flatnonzero(self.owners == link)[passing]] = name = f"{link}_near_{other}"
        self._exempt.add(frozenset((name, other)))

    def _heights(self, chosen: np.ndarray) -> Array:
        bottoms = self._centres[:, chosen, 2] - self._robot.spheres.radius[chosen]
        return bottoms.min(axis=1, initial=np.inf)


def _always_near(gaps: Array) -> bool:
    return bool((gaps < _NEAR).mean() >= 0.9)
