"""Animated GIFs: a geodesic beside the straight joint line, and a program step by step."""

import os
from collections.abc import Sequence

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from geodf_ros.arrays import Array
from geodf_ros.collision import Scene
from geodf_ros.colours import GEODESIC, LINE, Colour
from geodf_ros.errors import InputError
from geodf_ros.metrics import Metric
from geodf_ros.pipeline import Motion
from geodf_ros.planning.moves import Program
from geodf_ros.planning.moves.hand import HandStep
from geodf_ros.robot import Robot
from geodf_ros.viz.camera import BACKGROUND
from geodf_ros.viz.meshes import Part
from geodf_ros.viz.stage import Stage

PANEL = 450, 350
"""Width and height of each arm's picture, in pixels."""

_FRAME_TIME = 0.04
_HAND_FRAMES = 8
_CAPTION = 56
_INK, _TRACK = (40, 44, 52), (214, 219, 227)


def record(
    metric: Metric,
    parts: Sequence[Part],
    scene: Scene,
    motion: Motion,
    out: str | os.PathLike[str],
    robot: Robot | None = None,
) -> None:
    """Save `motion`, in real time, beside the straight line between its ends.

    In every frame both arms have covered the same share of their own path, and a bar under each
    shows the length so far under the metric. `robot` is the arm to draw, if not the metric's own.
    """
    robot = robot or metric.robot
    count = max(round(motion.duration / _FRAME_TIME), 2)
    geodesic = motion.positions[np.linspace(0, len(motion.positions) - 1, count).astype(int)]
    line = matching_line(metric, geodesic)
    longest = max(metric.length(geodesic), metric.length(line), 1e-9)
    stage = Stage(robot, parts, np.vstack([geodesic, line]), PANEL)
    sides = ("Straight joint line", line, LINE), ("Geodesic", geodesic, GEODESIC)
    frames = [Image.new("RGB", (2 * PANEL[0], PANEL[1] + _CAPTION), BACKGROUND) for _ in line]
    for end, frame in enumerate(frames, 1):
        for side, (title, path, colour) in enumerate(sides):
            frame.paste(stage.picture(path[:end], scene, colour), (side * PANEL[0], 0))
            length = metric.length(path[:end])
            figure = f"{metric.name} length {length:.2f}"
            _caption(frame, side * PANEL[0], title, figure, length / longest, colour)
    _save(frames, out)


def record_program(
    robot: Robot,
    parts: Sequence[Part],
    scene: Scene,
    program: Program,
    motion: Motion,
    out: str | os.PathLike[str],
) -> None:
    """Save the `motion` of a program in real time, with the fingers and what they carry."""
    rows = motion.positions
    stride = round(_FRAME_TIME / motion.time_step)
    stage = Stage(robot, parts, rows, PANEL, (1.0, -0.55, 0.5), scene)
    frames = []

    def draw(row: int, scene: Scene, words: str) -> None:
        frame = Image.new("RGB", (PANEL[0], PANEL[1] + _CAPTION), BACKGROUND)
        frame.paste(stage.picture(rows[: row + 1], scene))
        _caption(frame, 0, words, f"{motion.times[row]:.1f} s", (row + 1) / len(rows), GEODESIC)
        frames.append(frame)

    begin = 0
    for number, (step, end) in enumerate(zip(program.steps, motion.step_ends, strict=True), 1):
        words = f"{number}. {step.activity}"
        for row in range(begin + -begin % stride, end, stride):
            draw(row, scene, words)
        if isinstance(step, HandStep) and robot.hand is not None:
            before = robot.hand.max_width if scene.width is None else scene.width
            after = step.command(scene, robot, rows[end]).width
            for width in np.linspace(before, after, _HAND_FRAMES):
                draw(end, scene.with_width(width), words)
            scene = step.effect(scene, robot, rows[end]).with_width(after)
        begin = end
    draw(len(rows) - 1, scene, words)
    _save(frames, out)


def matching_line(metric: Metric, path: Array) -> Array:
    """Return points of the straight line that are as far along it as those of `path` are."""
    line = np.linspace(path[0], path[-1], 100)
    ours, straight = (
        np.cumsum([0, *(metric.length(rows[i : i + 2]) for i in range(len(rows) - 1))])
        for rows in (path, line)
    )
    shares = np.interp(ours * straight[-1], straight * ours[-1], np.linspace(0, 1, len(line)))
    return path[0] + shares[:, None] * (path[-1] - path[0])


def _caption(
    frame: Image.Image, left: int, title: str, figure: str, done: float, colour: Colour
) -> None:
    pen, font = ImageDraw.Draw(frame), ImageFont.load_default(18)
    left, right, base = left + 30, left + PANEL[0] - 30, PANEL[1] + 22
    pen.text((left, base), title, _INK, font, anchor="ls")
    pen.text((right, base), figure, _INK, font, anchor="rs")
    for share, fill in ((1, _TRACK), (done, colour)):
        pen.rectangle((left, base + 10, left + share * (right - left), base + 17), fill)


def _save(frames: Sequence[Image.Image], out: str | os.PathLike[str]) -> None:
    """Save a loop that rests at both ends. One palette and no dither leave still pixels alone."""
    strip = np.vstack([np.asarray(frames[i]) for i in (0, len(frames) // 2, -1)])
    palette = Image.fromarray(strip).quantize(255, Image.Quantize.MAXCOVERAGE, kmeans=3)
    first, *rest = (frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames)
    durations = [500, *[1000 * _FRAME_TIME] * (len(frames) - 2), 1800]
    try:
        first.save(out, "GIF", save_all=True, append_images=rest, duration=durations, loop=0)
    except OSError as error:
        raise InputError(f"{out}: cannot be written ({error.strerror})") from None
