"""Pictures of meshes on a floor, drawn on the CPU: no window, browser or OpenGL is needed."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import trimesh
from PIL import Image, ImageDraw, ImageFilter

from geodf_ros.arrays import Array
from geodf_ros.colours import Colour
from geodf_ros.compiling import kernel

BACKGROUND: Colour = (244, 246, 249)

_GRID: Colour = (214, 219, 227)
_SHADOW: Colour = (192, 198, 210)
_SUN = np.array([0.1, 0.0, 1.0])
_OVERSAMPLING = 3


class Body(NamedTuple):
    """A mesh of one colour at a pose, shape (4, 4)."""

    mesh: trimesh.Trimesh
    colour: Colour
    pose: Array


class Camera:
    """Looks from `direction` at `points`, shape (k, 3), and fills `size` pixels with them."""

    def __init__(self, points: Array, direction: Sequence[float], size: tuple[int, int]) -> None:
        back = np.array(direction) / np.linalg.norm(direction)
        right = np.cross([0, 0, 1], back) / np.hypot(*back[:2])
        self._axes = np.array([right, np.cross(right, back), -back])
        self._eye = points.mean(axis=0) + 2.5 * np.linalg.norm(np.ptp(points, axis=0)) * back
        self._size = _OVERSAMPLING * size[0], _OVERSAMPLING * size[1]
        self._zoom, self._shift = 1.0, np.zeros(2)
        seen = self._project(points)[:, :2]
        self._zoom = 0.9 * (self._size / np.ptp(seen, axis=0)).min()
        self._shift = (self._size - self._zoom * (seen.min(axis=0) + seen.max(axis=0))) / 2
        self._floor = self._rings(0.6 * np.hypot(*points[:, :2].T).max())

    def picture(self, bodies: Sequence[Body]) -> Image.Image:
        """Return the bodies, lit from above and from the camera, over their soft shadow."""
        placed = [np.asarray(b.mesh.vertices) @ b.pose[:3, :3].T + b.pose[:3, 3] for b in bodies]
        shadow = np.zeros((self._size[1], self._size[0], 1), np.uint8)
        self._draw(shadow, bodies, [p - p[:, 2:] * _SUN for p in placed], lit=False)
        picture = self._floor.copy()
        blur = ImageFilter.GaussianBlur(3 * _OVERSAMPLING)
        picture.paste(_SHADOW, mask=Image.fromarray(shadow[..., 0]).filter(blur))
        pixels = np.array(picture)
        self._draw(pixels, bodies, placed, lit=True)
        return Image.fromarray(pixels).reduce(_OVERSAMPLING)

    def _draw(
        self, pixels: np.ndarray, bodies: Sequence[Body], placed: Sequence[Array], lit: bool
    ) -> None:
        depth = np.full(pixels.shape[:2], np.inf)
        for body, points in zip(bodies, placed, strict=True):
            shades = self._shades(body) if lit else np.full((len(points), 1), 150.0)
            _rasterise(self._project(points), np.asarray(body.mesh.faces), shades, depth, pixels)

    def _project(self, points: Array) -> Array:
        """Return column, row and depth."""
        seen = (points - self._eye) @ self._axes.T
        seen[:, :2] = self._zoom * seen[:, :2] / seen[:, 2:] + self._shift
        return seen

    def _shades(self, body: Body) -> Array:
        """Return each vertex's colour. It darkens at the outline, so that white shows on white."""
        normals = np.asarray(body.mesh.vertex_normals) @ (self._axes @ body.pose[:3, :3]).T
        facing, key = np.abs(normals[:, 2:]), normals @ np.array([[-0.42], [-0.7], [-0.58]])
        light = 0.46 + 0.26 * np.sqrt(facing) + 0.3 * key
        gloss = 60 * np.maximum(normals @ np.array([[-0.24], [-0.39], [-0.89]]), 0) ** 24
        return np.clip(light * np.maximum(body.colour, 48) + gloss, 0, 255)

    def _rings(self, radius: float) -> Image.Image:
        floor = Image.new("RGB", self._size, BACKGROUND)
        angles = np.linspace(0, 2 * np.pi, 121)
        circle = np.c_[np.cos(angles), np.sin(angles), 0 * angles]
        for share in (1 / 3, 2 / 3, 1):
            ring = self._project(share * radius * circle)[:, :2]
            ImageDraw.Draw(floor).line(ring.ravel().tolist(), _GRID, _OVERSAMPLING)
        return floor


@kernel
def _rasterise(
    points: Array, faces: np.ndarray, shades: Array, depth: Array, pixels: np.ndarray
) -> None:
    """Fill each triangle where it is the nearest so far, blending its corners' shades."""
    height, width = depth.shape
    for face in range(len(faces)):
        a, b, c = faces[face, 0], faces[face, 1], faces[face, 2]
        xa, xb, xc = points[a, 0], points[b, 0], points[c, 0]
        ya, yb, yc = points[a, 1], points[b, 1], points[c, 1]
        area = (xb - xa) * (yc - ya) - (xc - xa) * (yb - ya)
        if area == 0 or min(points[a, 2], points[b, 2], points[c, 2]) <= 0:
            continue
        for y in range(max(int(min(ya, yb, yc)), 0), min(int(max(ya, yb, yc)) + 1, height)):
            for x in range(max(int(min(xa, xb, xc)), 0), min(int(max(xa, xb, xc)) + 1, width)):
                v = ((x - xa) * (yc - ya) - (xc - xa) * (y - ya)) / area
                w = ((xb - xa) * (y - ya) - (x - xa) * (yb - ya)) / area
                u = 1 - v - w
                z = u * points[a, 2] + v * points[b, 2] + w * points[c, 2]
                if min(u, v, w) >= 0 and z < depth[y, x]:
                    depth[y, x] = z
                    for k in range(shades.shape[1]):
                        pixels[y, x, k] = u * shades[a, k] + v * shades[b, k] + w * shades[c, k]
