"""Small stand-ins for large meshes and clouds, so that the simulator's loop never meets those."""

from dataclasses import replace
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import ArrayLike

from geodf_ros.collision import Mesh, Obstacle, PointCloud, Scene, convex_hull
from geodf_ros.collision.simplify import coarsened
from geodf_ros.collision.surface import Surface
from geodf_ros.ros.links.child import in_process
from geodf_ros.ros.messages.scenes import words
from geodf_ros.sim.solids import geoms

_SMALL = 300_000
"""In words. A thread takes a smaller surface apart without holding up the loop."""

_MOST_TRIANGLES = 200_000


class StandIns:
    """Gives MuJoCo the pieces that it would make of a large surface, made in another process."""

    def __init__(self) -> None:
        self._made: WeakKeyDictionary[Surface, dict[tuple, Surface]] = WeakKeyDictionary()

    def prepare(self, obstacle: Obstacle) -> None:
        """Do the slow work for an obstacle, unless that was done. Call it in a job."""
        surface = obstacle.surface
        if surface is not None and words(surface) > _SMALL:
            sizes = self._made.setdefault(surface, {})
            if (size := tuple(obstacle.size)) not in sizes:
                sizes[size] = in_process(_rough, obstacle)
        geoms(self._stand_in(obstacle))

    def scene(self, scene: Scene) -> Scene:
        """Return a scene of prepared obstacles as it is simulated."""
        return Scene(map(self._stand_in, scene), scene.width, scene.allowed)

    def _stand_in(self, obstacle: Obstacle) -> Obstacle:
        sizes = self._made.get(obstacle.surface, {}) if obstacle.surface else {}
        rough = sizes.get(tuple(obstacle.size))
        return obstacle if rough is None else replace(obstacle, surface=rough)


def _rough(obstacle: Obstacle) -> Surface:
    """Return a surface, in the obstacle's own scale, from which `geoms` makes the same pieces."""
    surface = obstacle.surface
    if surface is not None and len(surface.triangles) > _MOST_TRIANGLES:
        # Vertices are welded on a grid first: finding the convex parts would take half a minute.
        vertices, faces = obstacle.triangles()
        corners = coarsened(vertices[faces], _MOST_TRIANGLES // 4)
        obstacle = replace(obstacle, surface=_soup(corners, obstacle))
    pieces = geoms(obstacle)
    if obstacle.type == "points":
        return PointCloud([np.array(each["pos"].split(), float) for each in pieces])
    triangles = []
    for piece in pieces:
        corners = np.array(piece["vertex"].split(), float).reshape(-1, 3)
        if len(corners) == 4:  # a triangle of the skin, and its apex
            triangles.append(corners[:3])
        else:
            vertices, faces = convex_hull(corners)
            triangles.extend(vertices[faces])
    return _soup(triangles, obstacle)


def _soup(triangles: ArrayLike, obstacle: Obstacle) -> Mesh:
    """Return the mesh that has these triangles (m, 3, 3) in m at an obstacle's scale."""
    corners = np.reshape(triangles, (-1, 3)) / obstacle.size
    corners = corners if len(corners) else np.zeros((3, 3))
    return Mesh(corners, np.arange(len(corners)).reshape(-1, 3))
