"""MoveIt's `.scene` files, as its RViz panel exports them.

After a line with the scene's name, each object has: `* id`; its pose; the number of shapes; for
each shape its type, dimensions, pose and colour; and the number of subframes, each with a name and
a pose. A line with a full stop ends the file. Older files have no object poses and no subframes.
"""

import os
import warnings
from collections import deque

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.collision import Mesh, Obstacle
from geodf_ros.collision.files.moveit_shapes import (
    DIMENSIONS,
    moveit_obstacles,
    moveit_pose,
    moveit_shape,
)
from geodf_ros.collision.scene import MAX_OBSTACLES
from geodf_ros.documents import read_text
from geodf_ros.errors import InputError
from geodf_ros.frames import WORLD

MAX_SCENE_BYTES = 64 * 2**20


def read_moveit_scene(path: str | os.PathLike[str]) -> list[Obstacle]:
    """Return one obstacle for each shape in a `.scene` file, in the frame `world`.

    Raises:
        InputError: the file is damaged, cut short or past a limit; the message gives the line.
    """
    try:
        words = _Words(read_text(path, MAX_SCENE_BYTES))
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    obstacles: dict[str, Obstacle] = {}
    try:
        while (name := words.next_object()) is not None:
            for obstacle in _read_object(words, name, path):
                if obstacles.setdefault(obstacle.name, obstacle) is not obstacle:
                    raise InputError(f"the name {obstacle.name!r:.60} is given twice")
            if len(obstacles) > MAX_OBSTACLES:
                raise InputError(f"a scene holds at most {MAX_OBSTACLES} shapes")
    except InputError as error:
        raise InputError(f"{path}: line {words.line}: {error}") from None
    return list(obstacles.values())


class _Words:
    """The file word by word, as MoveIt reads it; only an object's id runs to its line's end."""

    def __init__(self, text: str) -> None:
        if not text.strip():
            raise InputError("the file is empty")
        self._lines = text.split("\n")
        self._words: deque[str] = deque()
        self.line = 0
        self.peek("the scene's name")
        first = self._lines[self.line - 1].strip()
        if not (first.startswith("* ") or first == "."):  # the name may be empty
            self._words.clear()

    def peek(self, wanted: str) -> int:
        """Return how many words are left on the line of the next one."""
        while not self._words:
            if self.line == len(self._lines):
                raise InputError(f"the file ends where {wanted} should be; is it cut short?")
            self._words.extend(self._lines[self.line].split())
            self.line += 1
        return len(self._words)

    def word(self, wanted: str) -> str:
        self.peek(wanted)
        return self._words.popleft()

    def numbers(self, count: int, wanted: str) -> list[float]:
        values = []
        for _ in range(count):
            word = self.word(wanted)
            try:
                values.append(float(word))
            except ValueError:
                hint = "; write decimals with a point" if "," in word else ""
                raise InputError(
                    f"expected a number for {wanted}, got {word!r:.40}{hint}"
                ) from None
        return values

    def count(self, wanted: str) -> int:
        word = self.word(wanted)
        if not (word.isdecimal() and len(word) < 10):
            raise InputError(f"expected {wanted}, got {word!r:.40}")
        return int(word)

    def pose(self, wanted: str) -> Array:
        return moveit_pose(self.numbers(3, wanted), self.numbers(4, wanted))

    def next_object(self) -> str | None:
        """Return the next object's id, or nothing at the end."""
        marker = self.word("the closing full stop")
        if marker == ".":
            if self._words or any(map(str.strip, self._lines[self.line :])):
                raise InputError("there is more after the closing full stop; give one scene a file")
            return None
        if marker != "*":
            raise InputError(f"expected `* name` or the closing full stop, got {marker!r:.40}")
        self._words.clear()
        return self._lines[self.line - 1].partition("*")[2].strip()


def _read_object(words: _Words, name: str, path: object) -> list[Obstacle]:
    has_pose = words.peek("the object's pose") > 1
    pose = words.pose("the object's pose") if has_pose else np.eye(4)
    shapes = []
    if (count := words.count("the number of shapes")) > MAX_OBSTACLES:
        raise InputError(f"a scene holds at most {MAX_OBSTACLES} shapes")
    for _ in range(count):
        shapes.append((_read_shape(words, name), words.pose("the shape's pose")))
        words.numbers(4, "the shape's colour")
    for _ in range(words.count("the number of subframes") if has_pose else 0):
        subframe = words.word("a subframe's name")
        words.pose("the subframe's pose")
        message = f"{path}: the subframe {name}/{subframe} is left out; give it in fixed_frames"
        warnings.warn(message, stacklevel=3)
    return moveit_obstacles(name, shapes, pose, WORLD)


def _read_shape(words: _Words, name: str) -> Obstacle:
    kind = words.word("a shape's type").lower()
    if kind in DIMENSIONS:
        return moveit_shape(name, kind, words.numbers(DIMENSIONS[kind], f"the {kind}'s dimensions"))
    if kind != "mesh":
        raise InputError(f"unknown shape {kind!r:.40}; MoveIt has {', '.join(DIMENSIONS)} and mesh")
    vertex_count = words.count("the number of vertices")
    triangle_count = words.count("the number of triangles")
    vertices = words.numbers(3 * vertex_count, "a vertex")
    corners = [words.count("a triangle's corner") for _ in range(3 * triangle_count)]
    mesh = Mesh(np.reshape(vertices, (-1, 3)), np.array(corners, int).reshape(-1, 3))
    return Obstacle.mesh(name, mesh)
