"""The bulk of an obstacle: a mesh's triangles or a cloud's points."""

import hashlib
from typing import Any
from weakref import WeakValueDictionary

import numpy as np
from numpy.typing import ArrayLike

from geodf_ros.arrays import Array
from geodf_ros.collision.kernels.box_tree import BoxTree, build_tree
from geodf_ros.errors import InputError

MAX_TRIANGLES = 2_000_000
MAX_POINTS = 5_000_000
"""Of one cloud, holes included, and of one mesh's vertices."""

_KEPT_TREES = 4


class Surface:
    """What `Mesh` and `PointCloud` share. It never changes, and equals one of the same content.

    Attributes:
        vertices: (n, 3) in single precision, read-only.
        triangles: (m, 3) indices of vertices, read-only. A cloud has none.
        bounds: (2, 3), the lowest and highest coordinates.
        digest: a hash of the content, by which nodes ask each other for it.
        file: the address that it was read from, or empty.
    """

    def __init__(self, vertices: np.ndarray, triangles: np.ndarray, file: str) -> None:
        self.vertices = np.array(vertices, np.float32, order="C")
        self.triangles = np.array(triangles, np.uint32, order="C")
        self.vertices.flags.writeable = self.triangles.flags.writeable = False
        self.bounds = np.array([(axis.min(), axis.max()) for axis in self.vertices.T], float).T
        self.file = file
        content = hashlib.sha256(f"{len(vertices)} {len(triangles)}".encode())
        content.update(self.vertices.data)
        content.update(self.triangles.data)
        self.digest = content.hexdigest()[:32]
        self._trees: dict[tuple[float, ...], BoxTree] = {}
        self._in_use: WeakValueDictionary[tuple, Array] = WeakValueDictionary()

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_in_use"}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, _in_use=WeakValueDictionary())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Surface) and other.digest == self.digest

    def __hash__(self) -> int:
        return hash(self.digest)

    def tree(self, scale: tuple[float, ...] = (1.0, 1.0, 1.0)) -> BoxTree:
        """Return the search tree at a scale. It is built once, wherever the obstacle is moved.

        The last few are kept, and any other for as long as an obstacle has it.
        """
        if (tree := self._trees.get(scale)) is not None:
            return tree
        boxes = self._in_use.get((scale, "boxes"))
        items = self._in_use.get((scale, "items"))
        if boxes is None or items is None:
            scaled = self.vertices * np.array(scale)
            corners = scaled[self.triangles] if len(self.triangles) else scaled[:, None]
            boxes, items = build_tree(corners)
            self._in_use[scale, "boxes"] = boxes
            self._in_use[scale, "items"] = items
        tree = BoxTree(boxes, items)
        self._trees = dict([*self._trees.items(), (scale, tree)][-_KEPT_TREES:])
        return tree


class Mesh(Surface):
    """Triangles. They need not be closed, joined or wound alike, and may cross each other.

    Args:
        vertices: shape (n, 3), in m once the obstacle's scale is applied.
        triangles: shape (m, 3), indices of vertices from 0.
        file: where it was read from.

    Raises:
        InputError: it is empty, damaged, or has more than `MAX_TRIANGLES`.
    """

    def __init__(self, vertices: ArrayLike, triangles: ArrayLike, file: str = "") -> None:
        corners = _array(vertices, "a mesh's vertices")
        indices = _array(triangles, "a mesh's triangles")
        if not indices.size:
            raise InputError("the mesh has no triangles")
        if corners.shape[1:] != (3,) or indices.shape[1:] != (3,):
            raise InputError(
                "a mesh needs vertices of shape (n, 3) and triangles of shape (m, 3), "
                f"got {corners.shape} and {indices.shape}"
            )
        check_counts(len(corners), len(indices))
        if indices.dtype.kind == "f" and (indices != np.floor(indices)).any():
            raise InputError("a mesh's triangles must be whole numbers: indices of its vertices")
        if indices.min() < 0 or indices.max() >= len(corners):
            wrong = indices.min() if indices.min() < 0 else indices.max()
            raise InputError(f"a triangle names vertex {wrong}, but the mesh has {len(corners)}")
        if not (np.abs(corners) < 1e30).all():
            raise InputError("the mesh has a vertex that is not a finite number")
        super().__init__(corners, indices, file)

    def __repr__(self) -> str:
        return f"<Mesh of {len(self.triangles):,} triangles>"


class PointCloud(Surface):
    """Points, without the holes that cameras mark by NaN or infinity.

    Args:
        points: in m; of shape (n, 3), or (height, width, 3) as a camera orders them. Further
            columns, such as colour, are ignored. A structured array needs fields `x`, `y` and `z`.
        file: where it was read from.

    Raises:
        InputError: it has no point, or more than `MAX_POINTS`.
    """

    def __init__(self, points: ArrayLike, file: str = "") -> None:
        rows = _coordinates(points)
        seen = np.abs(rows) < 1e30
        if not seen.all():
            rows = rows[seen[:, 0] & seen[:, 1] & seen[:, 2]]
        if not len(rows):
            raise InputError("the point cloud has no point that is a finite number")
        super().__init__(rows, np.empty((0, 3)), file)

    def __repr__(self) -> str:
        return f"<PointCloud of {len(self.vertices):,} points>"


def check_counts(points: int, triangles: int = 0) -> None:
    """Refuse a mesh or a cloud that is past the limits."""
    if triangles > MAX_TRIANGLES:
        raise InputError(f"{triangles:,} triangles, but at most {MAX_TRIANGLES:,}; simplify it")
    if points > MAX_POINTS:
        raise InputError(f"{points:,} points, but at most {MAX_POINTS:,}; thin them out")


def _array(values: Any, name: str) -> np.ndarray:
    try:
        array = np.asarray(values)
    except ValueError:
        raise InputError(f"{name} must be rows of equal length") from None
    if array.dtype.kind not in "fiu":
        raise InputError(f"{name} must be numbers, got {values!r:.60}")
    return array


def _coordinates(points: Any) -> Array:
    """Return a cloud's x, y and z, shape (n, 3)."""
    if names := getattr(getattr(points, "dtype", None), "names", None):
        fields = {name.lower(): name for name in names}
        if not {"x", "y", "z"} <= set(fields):
            raise InputError(f"a point cloud needs the fields x, y and z, got {names!r:.80}")
        check_counts(points.size)
        return np.column_stack([points[fields[axis]].ravel() for axis in "xyz"])
    rows = _array(points, "a point cloud")
    if not rows.size:
        return np.empty((0, 3))
    if rows.ndim not in (2, 3) or not 3 <= rows.shape[-1] <= 16:
        raise InputError(
            f"a point cloud must have shape (n, 3) or (height, width, 3), got {rows.shape}"
        )
    check_counts(rows.size // rows.shape[-1])
    return rows[..., :3].reshape(-1, 3)
