"""An arm's kinematics and dynamics, computed by Pinocchio."""

import threading
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pinocchio as pin

from geodf_ros.arrays import Array, finite_vector
from geodf_ros.errors import InputError
from geodf_ros.resources import share_path
from geodf_ros.robot.description import Description
from geodf_ros.robot.kinematics import pack_chain


@dataclass(frozen=True)
class Payload:
    """A point mass that the hand carries: `mass` in kg, `centre` in m in the flange frame."""

    mass: float
    centre: tuple[float, float, float] = (0.0, 0.0, 0.0)

    def __post_init__(self) -> None:
        """Refuse what no hand can carry."""
        if not 0 <= self.mass <= 100:
            raise InputError(f"the payload's mass must be 0 to 100 kg, got {self.mass}")
        if np.abs(finite_vector(self.centre, 3, "the payload's centre")).max() > 1:
            raise InputError(f"the payload's centre must be within 1 m, got {self.centre}")


class Spheres(NamedTuple):
    """Collision spheres, each fixed to the frame of a joint (0 is the base)."""

    joint: np.ndarray
    centre: Array
    radius: Array
    link: np.ndarray


class Robot:
    """A fixed-base serial arm with n joints. Its methods take one configuration, shape (n,).

    Args:
        urdf: the text of a normalised URDF (see `robot.description`).
        rotors: whether the mass matrix includes the motors' reflected inertia. Leave it on for a
            geared arm, where a geodesic planned without it costs more than the straight line.
        payload: an extra mass at the hand.
    """

    def __init__(self, urdf: str, *, rotors: bool = True, payload: Payload | None = None) -> None:
        self.urdf, self.rotors, self.payload = urdf, rotors, payload
        try:
            self._description = description = Description(urdf)
            self.model = pin.buildModelFromXML(urdf)
            self.limits = description.limits(self.model)
            self.rotor_inertia = description.drive_figures("rotor_inertia") * rotors
        except InputError:
            raise
        except (KeyError, ValueError) as error:
            raise InputError(f"the robot description is incomplete or damaged: {error}") from None
        self.name: str = self.model.name
        self.dof: int = self.model.nv
        self.joint_names: tuple[str, ...] = tuple(self.model.names)[1:]
        self.base_frame, self.floor = description.base_frame, description.floor
        self.tool_frame, self.flange_frame = description.tool_frame, description.flange_frame
        self.home = description.home
        self.self_collision_pairs = description.self_collision_pairs()
        self.model.armature = self.rotor_inertia
        self._frames = {f.name: i for i, f in enumerate(self.model.frames) if f.type == pin.BODY}
        self._mounts = [(f.parentJoint, f.placement.homogeneous.copy()) for f in self.model.frames]
        if payload:
            flange = self.model.frames[self.frame_id(self.flange_frame)]
            load = pin.Inertia(payload.mass, np.array(payload.centre, float), np.zeros((3, 3)))
            self.model.appendBodyToJoint(flange.parentJoint, load, flange.placement)
        self._workspace = _Workspace(self.model)

    @classmethod
    def load(
        cls, name: str | Path = "fr3", *, rotors: bool = True, payload: Payload | None = None
    ) -> "Robot":
        """Return a shipped robot by name (`fr3`, `panda`, ...), or that of a normalised URDF."""
        shipped = {path.stem: path for path in share_path("models").glob("*.urdf")}
        path = shipped.get(str(name).lower(), Path(name))
        if not path.is_file():
            names = ", ".join(sorted(shipped))
            raise InputError(f"unknown robot {str(name)!r}; use one of {names}, or a URDF file")
        return cls(path.read_text("utf-8-sig", "replace"), rotors=rotors, payload=payload)

    @cached_property
    def fingerprint(self) -> str:
        """A hash of the URDF's geometry, inertias and joint ranges; `rotors` and payload aside."""
        return self._description.fingerprint()

    @cached_property
    def chain(self) -> Array:
        """The kinematics as compiled code reads them; see `robot.kinematics`."""
        return pack_chain(self.model)

    @cached_property
    def spheres(self) -> Spheres:
        """The spheres that enclose the links."""
        joints, links, rows = [], [], [np.empty((0, 4))]
        for link, spheres in self._description.link_spheres().items():
            joint, placement = self.mount(link)
            joints += [joint] * len(spheres)
            links += [link] * len(spheres)
            centres = spheres[:, :3] @ placement[:3, :3].T + placement[:3, 3]
            rows.append(np.c_[centres, spheres[:, 3]])
        table = np.vstack(rows)
        return Spheres(np.array(joints, int), table[:, :3], table[:, 3], np.array(links, str))

    def frame_id(self, frame: str | None) -> int:
        """Return Pinocchio's index of a link; no name means the tool."""
        try:
            return self._frames[frame or self.tool_frame]
        except KeyError:
            raise InputError(f"unknown frame {frame!r}; use {', '.join(self._frames)}") from None

    def mount(self, frame: str | None) -> tuple[int, Array]:
        """Return the joint that carries a link, and the link's pose (4, 4) in that joint."""
        return self._mounts[self.frame_id(frame)]

    def mass_matrix(self, q: Array) -> Array:
        """Return the joint-space inertia, shape (n, n), in kg m^2."""
        return pin.crba(self.model, self._workspace.data, q)

    def gravity(self, q: Array) -> Array:
        """Return the torque that holds the arm still, shape (n,), in Nm."""
        return pin.computeGeneralizedGravity(self.model, self._workspace.data, q)

    def potential_energy(self, q: Array) -> float:
        """Return the moving links' energy in J, zero at the height of the base."""
        return pin.computePotentialEnergy(self.model, self._workspace.data, q)

    def inverse_dynamics(self, q: Array, v: Array, a: Array) -> Array:
        """Return the torque for a velocity and an acceleration, gravity included, in Nm."""
        return pin.rnea(self.model, self._workspace.data, q, v, a)

    def pose(self, q: Array, frame: str | None = None) -> Array:
        """Return the pose of a link (the tool by default) in the base frame, shape (4, 4)."""
        data = self._workspace.data
        pin.forwardKinematics(self.model, data, q)
        return pin.updateFramePlacement(self.model, data, self.frame_id(frame)).homogeneous

    def jacobian(self, q: Array, frame: str | None = None) -> Array:
        """Return a link's Jacobian, shape (6, n): linear rows, then angular, in the base's axes."""
        data, index = self._workspace.data, self.frame_id(frame)
        jacobian = pin.computeFrameJacobian(self.model, data, q, index, pin.LOCAL_WORLD_ALIGNED)
        return jacobian.reshape(6, self.dof)


class _Workspace(threading.local):
    """Pinocchio's scratch memory, one for each thread: routes are planned beside the loop."""

    def __init__(self, model: pin.Model) -> None:
        self.data = model.createData()
