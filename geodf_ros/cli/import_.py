"""`geodf import`: fit any arm's description for planning, with no training."""

import argparse
from pathlib import Path
from typing import Any

from geodf_ros.documents.paths import is_same_file, write_text
from geodf_ros.errors import InputError

_WORST = 5


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the file and the importer's options."""
    add = parser.add_argument
    add("file", help="a URDF or xacro file, by its path or package://")
    add("xacro_args", nargs="*", metavar="NAME:=VALUE", help="xacro's arguments")
    add("--tip", default="", metavar="LINK", help="the tool link; a normalised file has its own")
    add("--out", type=Path, help="the normalised URDF (default: ROBOT_geodf.urdf)")
    add("--srdf", type=Path, help="MoveIt's file, whose disabled collisions are not checked")
    add("--ignore", nargs=2, action="append", default=[], metavar=("A", "B"), help="may touch")
    add("--lock", nargs=2, action="append", default=[], metavar=("JOINT", "AT"), help="hold still")
    narrow = {"metavar": ("JOINT", "LOW", "HIGH"), "help": "narrow a joint's limits, in rad"}
    add("--range", nargs=3, action="append", default=[], **narrow)  # type: ignore[arg-type]
    add(
        "--rotor-inertia", type=float, nargs="+", metavar="I", help="in kg m^2: one, or one a joint"
    )
    add("--acceleration", type=float, nargs="+", metavar="A", help="in rad/s^2, likewise")
    add("--home", type=float, nargs="+", metavar="Q", help="the posture to start from and prefer")
    add("--floor", metavar="true|false", help="whether z = 0 is solid")
    add("--tolerance", type=float, default=0.01, help="how far spheres stand out, in m (0.01)")
    add("--package-path", action="append", default=[], metavar="FOLDER", help="a workspace")


def run(args: argparse.Namespace) -> int:
    """Write the normalised URDF, and report what was assumed and how often it errs."""
    from geodf_ros.importer.convert import import_arm
    from geodf_ros.robot import Robot

    urdf, assumptions, survey = import_arm(args.file, args.tip, **_options(args))
    robot = Robot(urdf)
    out = args.out or Path(f"{Path(robot.name).name}_geodf.urdf")
    if is_same_file(out, args.file):
        raise InputError(f"{out} is the file that is imported; give another --out")
    write_text(out, urdf)
    spheres = len(robot.spheres.radius)
    print(f"{robot.name}: {robot.dof} joints to {robot.tool_frame}, in {spheres} spheres.")
    for sentence in assumptions:
        print(f"Assumed: {sentence}")
    if survey.exact_pairs:
        print(f"{len(survey.exact_pairs)} pairs pass closely, and are checked by their own shapes.")
    for (first, second), share in survey.overlaps.items():
        print(
            f"The description has {first} and {second} overlap in {share:.0%} of the postures. "
            "Those are barred; if the real links cannot meet, give --srdf or --ignore."
        )
    print(f"False alarms: {survey.false_share:.1%} of the free postures are called colliding.")
    for (first, second), share in sorted(survey.false_alarms.items(), key=lambda e: -e[1])[:_WORST]:
        print(f"  {share:.1%}  {first} and {second}")
    print(f"Saved {out}.")
    return 0


def xacro_arguments(words: list[str]) -> dict[str, str]:
    """Return the values of words such as `ur_type:=ur5e`."""
    for word in words:
        if ":=" not in word:
            raise InputError(f"expected a xacro argument such as name:=value, got {word!r:.60}")
    pairs = [word.split(":=", 1) for word in words]
    _refuse_repeats(pairs, "the xacro argument")
    return dict(pairs)


def _refuse_repeats(entries: list[list[str]], what: str) -> None:
    """Each entry begins with a name. Of two with one name, the first would be lost."""
    names = [entry[0] for entry in entries]
    if repeated := [name for name in names if names.count(name) > 1]:
        raise InputError(f"{what} {repeated[0]!r:.60} is given twice")


def _options(args: argparse.Namespace) -> dict[str, Any]:
    from geodf_ros.documents import parse

    _refuse_repeats(args.lock, "--lock")
    _refuse_repeats(args.range, "--range")
    figures = {name: getattr(args, name) for name in ("rotor_inertia", "acceleration")}
    return {
        "locked": {joint: parse(float, at, "--lock") for joint, at in args.lock},
        "ranges": {joint: parse(list[float], span, "--range") for joint, *span in args.range},
        "floor": None if args.floor is None else parse(bool, args.floor, "--floor"),
        "tolerance": args.tolerance,
        "package_paths": args.package_path,
        "xacro_args": xacro_arguments(args.xacro_args),
        "srdf": args.srdf,
        "ignore": args.ignore,
        "home": args.home,
    } | {name: value[0] if len(value) == 1 else value for name, value in figures.items() if value}
