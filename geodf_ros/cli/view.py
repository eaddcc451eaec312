"""`geodf view`: drag a goal in the browser and watch the geodesic."""

import argparse
import sys
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import TYPE_CHECKING

from geodf_ros.cli.arm_options import add_arm_options, arm_changes
from geodf_ros.errors import InputError

if TYPE_CHECKING:
    from geodf_ros.arrays import Array
    from geodf_ros.pipeline import Pipeline
    from geodf_ros.viz.viewer import Viewer

_ROUTE_BUDGET = 2.0
"""Seconds that a preview may search, during which the path does not follow a drag."""

_FRANKA_SWING = (-1.6, 0.7, -0.8, -1.3, 0.5, 1.8, 0.8), (2.1, 0.7, 0.8, -1.3, -0.5, 1.8, 0.8)
"""A reach from one side to the other, on which the geodesic draws the arm in."""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    add = parser.add_argument
    add("--robot", help="fr3 (default), panda, two_link, or the checkpoint's own")
    add("--metric", help="kinetic (default), jacobi, or the checkpoint's own")
    add("--checkpoint", type=Path, help="a field of your own, from `geodf train`")
    add("--scene", type=Path, help="a scene file to begin with")
    add("--start", type=float, nargs="+", metavar="Q", help="joint angles of the start, in rad")
    add("--goal", type=float, nargs="+", metavar="Q", help="joint angles of the first goal")
    add("--primitives", action="store_true", help="draw the collision spheres, not meshes")
    add("--host", default="127.0.0.1", help="where to listen (default: this machine only)")
    add("--port", type=int, default=8080, help="or the next free one (default: 8080)")
    add("--no-browser", action="store_true", help="only print the page's address")
    mode = parser.add_mutually_exclusive_group().add_argument
    mode("--attach", action="store_true", help="follow running nodes, and offer to move the arm")
    mode("--record", type=Path, metavar="GIF", help="save an animation from start to goal and exit")
    add("--namespace", default="", help="of the nodes to attach to")
    add("--program", type=Path, help="a program file to record, in place of the goal")
    add_arm_options(parser)


def run(args: argparse.Namespace) -> int:
    """Serve the page until Ctrl-C, or record the animation."""
    from geodf_ros.bringup.processes.process import interruptible

    own = args.robot or args.metric or args.checkpoint or args.scene or args.start
    if args.program and (args.goal or not args.record):
        raise InputError("--program goes with --record, and in place of --goal")
    if args.attach and (own or arm_changes(args)):
        raise InputError("--attach takes the robot, metric, scene and start from the nodes")
    if args.namespace and not args.attach:
        raise InputError("--namespace goes with --attach")
    with interruptible():
        if args.record:
            _record(args)
        else:
            with suppress(KeyboardInterrupt):
                _serve(args)
    return 0


def _serve(args: argparse.Namespace) -> None:
    import webbrowser

    from geodf_ros.viz.server import is_loopback

    with ExitStack() as stack:
        viewer = (_attached_viewer if args.attach else _viewer)(args, stack)
        viewer.step()
        if not is_loopback(args.host):
            power = "move the arm" if args.attach else "use the page"
            print(f"There is no login: whoever reaches {args.host} can {power}.", file=sys.stderr)
        print(f"Open {viewer.server.url} in a browser. Ctrl-C ends it.", flush=True)
        if not args.no_browser:
            webbrowser.open(viewer.server.url)
        viewer.run()


def _viewer(args: argparse.Namespace, stack: ExitStack) -> "Viewer":
    from geodf_ros.viz.meshes import robot_parts
    from geodf_ros.viz.server import PageServer
    from geodf_ros.viz.viewer import Viewer

    pipeline = _pipeline(args)
    ends, parts = _ends(args, pipeline), robot_parts(pipeline.field.robot, args.primitives)
    return Viewer(stack.enter_context(PageServer(args.host, args.port)), pipeline, parts, *ends)


def _attached_viewer(args: argparse.Namespace, stack: ExitStack) -> "Viewer":
    from geodf_ros.bringup.config.nodes import require_ros

    require_ros(simulator=False)
    from geodf_ros.motion.settings import Settings
    from geodf_ros.pipeline import Pipeline
    from geodf_ros.ros.client.observer import ArmObserver
    from geodf_ros.ros.core.assembly import make_fields, make_settings
    from geodf_ros.viz.attached import AttachedViewer
    from geodf_ros.viz.meshes import robot_parts
    from geodf_ros.viz.server import PageServer

    arm = ArmObserver(args.namespace)
    stack.callback(arm.close)
    arm.wait_until_ready(15)
    values = arm.planner_parameters()
    field, _ = make_fields(values | {"task_field": ""})
    robot, settings = field.robot, make_settings(Settings, values)
    pipeline = Pipeline(field, floor=values["floor"] and robot.floor, settings=settings)
    goal = robot.limits.check(args.goal, "--goal") if args.goal else None
    parts = robot_parts(robot, args.primitives)
    server = stack.enter_context(PageServer(args.host, args.port))
    viewer = AttachedViewer(server, pipeline, parts, arm, goal)
    stack.callback(viewer.end_following)
    return viewer


def _record(args: argparse.Namespace) -> None:
    from geodf_ros.errors import GoalError
    from geodf_ros.planning.goals.goal import Goal
    from geodf_ros.planning.program_file import load_program
    from geodf_ros.viz.animation import record, record_program
    from geodf_ros.viz.meshes import robot_parts

    if not args.record.parent.is_dir():
        raise InputError(f"{args.record}: there is no folder {args.record.parent}")
    pipeline = _pipeline(args)
    start, goal = _ends(args, pipeline)
    program = load_program(args.program) if args.program else None
    if program and not args.start:
        start = pipeline.field.robot.home
    motion = pipeline.plan(start, program or Goal(joints=goal))
    if not motion.reached:
        raise GoalError(motion.code, motion.message)
    parts = robot_parts(pipeline.field.robot, args.primitives)
    scene = pipeline.planner.scene
    if program:
        record_program(pipeline.field.robot, parts, scene, program, motion, args.record)
    else:
        record(pipeline.field.metric, parts, scene, motion, args.record, pipeline.field.robot)
    print(f"Saved {args.record}")


def _pipeline(args: argparse.Namespace) -> "Pipeline":
    from geodf_ros.collision.files.scene_file import load_scene
    from geodf_ros.fields import load_field
    from geodf_ros.importer.changes import change_arm
    from geodf_ros.motion.settings import Settings
    from geodf_ros.pipeline import Pipeline

    field = load_field(args.robot, args.metric, args.checkpoint)
    field = field.guiding(change_arm(field.robot, **arm_changes(args)))
    scene = load_scene(args.scene, field.robot) if args.scene else None
    return Pipeline(field, scene, settings=Settings(route_budget=_ROUTE_BUDGET))


def _ends(args: argparse.Namespace, pipeline: "Pipeline") -> tuple["Array", "Array"]:
    """Return start and goal: by default, a swing of the first joint."""
    robot, check = pipeline.field.robot, pipeline.field.robot.limits.check
    start, goal = robot.home.copy(), robot.home.copy()
    goal[0] += 0.6 * (robot.limits.upper[0] - goal[0])
    if robot.name in ("fr3", "panda"):
        start[:], goal[:] = _FRANKA_SWING
    return check(args.start or start, "--start"), check(args.goal or goal, "--goal")
