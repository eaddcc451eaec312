"""A robot and a scene as the flat arrays that the collision kernels read."""

from typing import NamedTuple

import numpy as np

from geodf_ros.arrays import Array

JOINT, ROOT, IS_HELD, HAS_PIECES, IS_MAGNIFIED = range(5)
"""The columns of `Geometry.bodies`."""

RADIUS = 3
"""The column of `Geometry.nodes` after the centre."""

INNER, OUTER = range(2)
"""The columns of `Geometry.pairs`: the body nearer the base, and the one farther out."""

SINKING = 0.001
"""How far in m a held object may sink into what is under it: it counts as this much higher."""


MAGNIFICATION = 8.0
"""How many times the distance counts between two links that are checked by their own shapes.

They pass each other by a millimetre or two by design, and no margin must take that for a threat.
"""


class Geometry(NamedTuple):
    """Bodies of the arm, each a binary tree of spheres, and the solids around it.

    Attributes:
        chain: see `robot.kinematics`.
        nodes: (m, 4), centre in the body's joint frame and radius; a node encloses its children.
        children: (m,), the first of a node's two adjacent children. A leaf has 0 if it is a sphere,
            and -k if it stands for piece k.
        bodies: (b, 5), joint, root node, and whether it is held, has pieces, and is magnified.
        pairs: (p, 2), bodies that must not touch, the one nearer the base first.
        solids: a table of `kernels.solids`, in the base frame.
        padding: taken off the distance of bodies three or more joints apart, in m.
        pieces: such a table of the bodies' exact shapes, each in the frame of its joint. Piece 0 is
            a point that no leaf stands for.
        checked: (b, s), whether a body must not touch a solid.
        up: the direction against gravity.
    """

    chain: Array
    nodes: Array
    children: np.ndarray
    bodies: np.ndarray
    pairs: np.ndarray
    solids: Array
    padding: float = 0.0
    pieces: Array = np.empty((0, 3, 9))
    checked: np.ndarray = np.empty((0, 0), bool)
    up: tuple[float, float, float] = (0.0, 0.0, 1.0)
