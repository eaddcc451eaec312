"""An arm's kinematics and dynamics, computed by Pinocchio."""

import copy
import threading
from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import combinations
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pinocchio as pin
from numpy.typing import ArrayLike

from geodf_ros.arrays import Array, finite_vector
from geodf_ros.documents.paths import as_path, why_no_file
from geodf_ros.errors import InputError
from geodf_ros.resources import share_path
from geodf_ros.robot.description import Description
from geodf_ros.robot.exact import ExactShape
from geodf_ros.robot.hand import Hand
from geodf_ros.robot.kinematics import IS_PRISMATIC, JOINT_TRAITS, TRANSLATION, pack_chain
from geodf_ros.robot.payload import Payload
from geodf_ros.robot.visuals import Visual

GRAVITY = 9.81
"""In m/s², along -z of the world."""

_WELL_CLEAR = 0.015
"""In m. Links that are closer at home are neighbours by design."""


class Spheres(NamedTuple):
    """The k collision spheres of an arm, with the hand open.

    Attributes:
        joint: (k,), the joint that carries each; 0 is the base.
        centre: (k, 3), in m in that joint's frame.
        radius: (k,), in m.
        link: (k,), the name of the link that each encloses.
    """

    joint: np.ndarray
    centre: Array
    radius: Array
    link: np.ndarray


class Robot:
    """A fixed-base serial arm with n joints. It never changes, so threads may share it.

    Its methods take one configuration `q`, shape (n,), in rad (m for a prismatic joint). Wherever
    they take a link, `tool`, `flange` and `base` serve as names too.

    Args:
        urdf: The text of a normalised URDF, as `import_urdf` returns it.
        rotors: Whether the mass matrix includes the motors' reflected inertia. Leave it on for a
            geared arm, where a geodesic planned without it costs more than the straight line.
        payload: An extra mass at the hand.

    Attributes:
        name: As in the URDF.
        dof: The number of joints, n.
        joint_names: From base to tip.
        limits: What the joints may do.
        home: A posture that is clear of collisions, shape (n,).
        links: The names of all links.
        base_frame: The link that positions are given in.
        flange_frame: The link that tools are bolted to.
        tool_frame: The link that goals refer to unless they name another.
        hand: The gripper's fingers, if it has any that move.
        base_pose: The base in the world, whose z axis points up, shape (4, 4).
        gravity_vector: The acceleration of gravity in the base frame, shape (3,), in m/s².
        floor: Whether the plane z = 0 of the base frame, which the arm is bolted to, is solid.
        model: Pinocchio's model, with the payload.
    """

    def __init__(self, urdf: str, *, rotors: bool = True, payload: Payload | None = None) -> None:
        self.urdf = urdf
        self.rotors = rotors
        try:
            self._description = description = Description(urdf)
            self._unloaded = model = pin.buildModelFromXML(urdf)
            self.limits = description.limits(model)
            self.rotor_inertia = description.drive_figures("rotor_inertia") * rotors
            self.hand: Hand | None = description.hand(model)
        except InputError:
            raise
        except (KeyError, ValueError) as error:
            raise InputError(f"the robot description is incomplete or damaged: {error}") from None
        self.name: str = model.name
        self.dof: int = model.nv
        self.joint_names: tuple[str, ...] = tuple(model.names)[1:]
        self.base_frame = description.base_frame
        self.flange_frame = description.flange_frame
        self.tool_frame = description.tool_frame
        self.floor = description.floor
        self.home = description.home
        self.base_pose = description.base_pose
        self.gravity_vector = -GRAVITY * self.base_pose[2, :3]
        model.armature = self.rotor_inertia
        model.gravity = pin.Motion(self.gravity_vector, np.zeros(3))
        self._frames = {f.name: i for i, f in enumerate(model.frames) if f.type == pin.BODY}
        self._mounts = [(f.parentJoint, f.placement.homogeneous.copy()) for f in model.frames]
        self.links: tuple[str, ...] = tuple(self._frames)
        self._carry(payload)

    @classmethod
    def load(
        cls, name: str | Path = "fr3", *, rotors: bool = True, payload: Payload | None = None
    ) -> "Robot":
        """Return a shipped robot by name (`fr3`, `panda`, ...), or that of a normalised URDF."""
        shipped = {path.stem: path for path in share_path("models").glob("*.urdf")}
        path = shipped.get(str(name).lower(), as_path(name))
        if why_no_file(path):
            names = ", ".join(sorted(shipped))
            raise InputError(f"unknown robot {str(name)!r}; use one of {names}, or a URDF file")
        return cls(path.read_text("utf-8-sig", "replace"), rotors=rotors, payload=payload)

    def with_payload(self, payload: Payload | None) -> "Robot":
        """Return the same arm with another payload, or none. It is quick enough for the loop."""
        other = copy.copy(self)
        other._carry(payload)
        return other

    def carrying(
        self, mass: float, centre: ArrayLike = (0.0, 0.0, 0.0), frame: str = "tool"
    ) -> "Robot":
        """Return the same arm with a held object's mass added to its payload.

        Args:
            mass: In kg.
            centre: The centre of mass in `frame`, in m.
            frame: A link that is fixed to the flange.
        """
        if self.link_name(frame) not in self.flange_links:
            raise InputError(f"{frame!r} is not fixed to the flange, so it cannot hold a mass")
        point = np.r_[finite_vector(centre, 3, "the centre of mass"), 1]
        in_flange = np.linalg.solve(self.mount(self.flange_frame)[1], self.mount(frame)[1] @ point)
        load = Payload(mass, tuple(in_flange[:3].tolist()))
        return self.with_payload(self.payload + load if self.payload else load)

    @cached_property
    def fingerprint(self) -> str:
        """A hash of the geometry, inertias, joint ranges and tilt; `rotors` and payload aside."""
        return self._description.fingerprint()

    @cached_property
    def chain(self) -> Array:
        """The kinematics as compiled code reads them; see `robot.kinematics`."""
        return pack_chain(self.model)

    @cached_property
    def spheres(self) -> Spheres:
        """The spheres that enclose the links."""
        joints = []
        links = []
        rows = [np.empty((0, 4))]
        for link, spheres in self._description.link_spheres().items():
            joint, placement = self.mount(link)
            joints += [joint] * len(spheres)
            links += [link] * len(spheres)
            centres = spheres[:, :3] @ placement[:3, :3].T + placement[:3, 3]
            rows.append(np.c_[centres, spheres[:, 3]])
        table = np.vstack(rows)
        return Spheres(np.array(joints, int), table[:, :3], table[:, 3], np.array(links, str))

    @cached_property
    def self_collision_pairs(self) -> list[tuple[str, str]]:
        """The links that must not touch: those that the description lists, and any that are new.

        A link that no `<avoid>` names, as after an edit by hand, is kept from all that it is
        well clear of at home, but for those that move with it.
        """
        spheres = self.spheres
        shaped = list(dict.fromkeys(spheres.link.tolist()))
        listed = self._description.self_collision_pairs()
        pairs = [pair for pair in listed if set(pair) <= set(shaped)]
        new = set(shaped) - self._description.surveyed_links()
        centres = self.sphere_centres(self.home) if new else spheres.centre
        for first, second in combinations(shaped, 2):
            if new & {first, second} and self.mount(first)[0] != self.mount(second)[0]:
                a = spheres.link == first
                b = spheres.link == second
                apart = np.linalg.norm(centres[a, None] - centres[b], axis=2)
                if (apart - spheres.radius[a, None] - spheres.radius[b]).min() > _WELL_CLEAR:
                    pairs.append((first, second))
        return pairs

    @cached_property
    def exact_pairs(self) -> list[tuple[str, str]]:
        """The links that pass each other so closely that their `exact_shapes` are checked."""
        pairs = self._description.self_collision_pairs(exact=True)
        return [pair for pair in pairs if set(pair) <= set(self.links)]

    @cached_property
    def exact_shapes(self) -> dict[str, list[ExactShape]]:
        """The own shapes of those links."""
        return self._description.exact_shapes()

    def checking(
        self,
        pairs: Sequence[tuple[str, str]],
        shapes: Mapping[str, list[ExactShape]] | None = None,
    ) -> "Robot":
        """Return the same arm with just these pairs to keep apart; by `shapes`, if given."""
        other = copy.copy(self)
        other.self_collision_pairs = [] if shapes else list(pairs)
        other.exact_pairs = list(pairs) if shapes else []
        other.exact_shapes = dict(shapes or {})
        return other

    def sphere_centres(self, q: Array) -> Array:
        """Return where the collision spheres are, shape (k, 3), in m in the base frame."""
        data = self._workspace.data
        pin.forwardKinematics(self.model, data, q)
        frames = np.array([frame.homogeneous for frame in data.oMi])[self.spheres.joint]
        return np.einsum("kij,kj->ki", frames[:, :3, :3], self.spheres.centre) + frames[:, :3, 3]

    @cached_property
    def boxes(self) -> dict[str, list[tuple[Array, Array]]]:
        """The links that are checked as exact boxes: each box's pose in its joint, and its size."""
        return {
            link: [(self.mount(link)[1] @ pose, size) for pose, size in boxes]
            for link, boxes in self._description.link_boxes().items()
        }

    @cached_property
    def reach(self) -> float:
        """A bound in m on how far any part of the arm gets from the base's origin."""
        farthest = np.maximum(np.abs(self.limits.lower), np.abs(self.limits.upper))
        strokes = self.chain[:, IS_PRISMATIC, JOINT_TRAITS] * farthest
        lengths = np.linalg.norm(self.chain[:, :, TRANSLATION], axis=1) + strokes
        to_joint = np.r_[0, np.cumsum(lengths)]
        beyond = np.linalg.norm(self.spheres.centre, axis=1) + self.spheres.radius
        tool = to_joint[-1] + np.linalg.norm(self.mount(None)[1][:3, 3])
        return float(np.max(to_joint[self.spheres.joint] + beyond, initial=tool))

    @cached_property
    def visuals(self) -> tuple[Visual, ...]:
        """The shapes to draw for imported and added links; the shipped links have none."""
        return self._description.visuals()

    @cached_property
    def flange_links(self) -> tuple[str, ...]:
        """The links that are fixed to the flange, which a goal may name. Fingers are not."""
        carrier = self.mount(self.flange_frame)[0]
        sliding = self.hand.finger_links if self.hand else ()
        return tuple(
            link for link in self.links if self.mount(link)[0] == carrier and link not in sliding
        )

    def has_joints_of(self, other: "Robot") -> bool:
        """Return whether an arm has the same joints in the same places, whatever it carries."""
        return self.dof == other.dof and np.allclose(self.chain, other.chain, rtol=0, atol=1e-4)

    def link_name(self, name: str | None) -> str:
        """Return the link that a name stands for.

        Args:
            name: A link's name in any letter case, or `tool`, `flange` or `base` unless the arm
                has a link of that name. No name means the tool.

        Raises:
            InputError: Listing the links, if there is no such one.
        """
        if not name:
            return self.tool_frame
        if name in self._frames:
            return name
        roles = {"tool": self.tool_frame, "flange": self.flange_frame, "base": self.base_frame}
        known = roles | {link.casefold(): link for link in self.links}
        try:
            return known[str(name).strip().casefold()]
        except KeyError:
            choices = ", ".join(dict.fromkeys([*roles, *self.links]))
            raise InputError(f"unknown frame {name!r:.80}; use {choices}") from None

    def frame_id(self, frame: str | None) -> int:
        """Return Pinocchio's index of a link; no name means the tool."""
        return self._frames[self.link_name(frame)]

    def mount(self, frame: str | None) -> tuple[int, Array]:
        """Return the joint that carries a link, and the link's pose (4, 4) in that joint."""
        return self._mounts[self.frame_id(frame)]

    def mass_matrix(self, q: Array) -> Array:
        """Return the joint-space inertia $M(q)$, shape (n, n), in kg m².

        For the two-link arm it is the paper's equation (29).
        """
        return pin.crba(self.model, self._workspace.data, q)

    def gravity(self, q: Array) -> Array:
        r"""Return the torque that holds the arm still, $g = \nabla P$, shape (n,), in Nm."""
        return pin.computeGeneralizedGravity(self.model, self._workspace.data, q)

    def potential_energy(self, q: Array) -> float:
        """Return the moving links' energy $P(q)$ in J, zero at the height of the base."""
        return pin.computePotentialEnergy(self.model, self._workspace.data, q)

    def inverse_dynamics(self, q: Array, v: Array, a: Array) -> Array:
        r"""Return the torque $\tau = M(q)\,a + C(q, v)\,v + g(q)$.

        See the paper's equations (47), (55) and (70).

        Args:
            q: Joint positions, shape (n,), in rad.
            v: Velocities, in rad/s.
            a: Accelerations, in rad/s².

        Returns:
            Shape (n,), in Nm (N for a prismatic joint).
        """
        return pin.rnea(self.model, self._workspace.data, q, v, a)

    def pose(self, q: Array, frame: str | None = None) -> Array:
        """Return where a link is.

        Args:
            q: Joint positions, shape (n,), in rad.
            frame: The link; by default the tool.

        Returns:
            Its homogeneous pose in the base frame, shape (4, 4), in m.
        """
        data = self._workspace.data
        pin.forwardKinematics(self.model, data, q)
        return pin.updateFramePlacement(self.model, data, self.frame_id(frame)).homogeneous

    def jacobian(self, q: Array, frame: str | None = None) -> Array:
        r"""Return a link's Jacobian $J$, for which $(v, \omega) = J(q)\,\dot q$.

        Args:
            q: Joint positions, shape (n,), in rad.
            frame: The link; by default the tool.

        Returns:
            Shape (6, n): the velocity of the link's origin in m/s, then its angular velocity in
            rad/s, both in the base's axes.
        """
        data = self._workspace.data
        index = self.frame_id(frame)
        jacobian = pin.computeFrameJacobian(self.model, data, q, index, pin.LOCAL_WORLD_ALIGNED)
        return jacobian.reshape(6, self.dof)

    def _carry(self, payload: Payload | None) -> None:
        self.payload = payload
        self.model = pin.Model(self._unloaded)
        if payload:
            flange = self.model.frames[self.frame_id(self.flange_frame)]
            load = pin.Inertia(payload.mass, np.array(payload.centre, float), np.zeros((3, 3)))
            self.model.appendBodyToJoint(flange.parentJoint, load, flange.placement)
        self._workspace = _Workspace(self.model)


class _Workspace(threading.local):
    """Pinocchio's scratch memory, one for each thread: routes are planned beside the loop."""

    def __init__(self, model: pin.Model) -> None:
        self.data = model.createData()
