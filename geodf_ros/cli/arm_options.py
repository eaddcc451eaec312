"""The options that describe a changed arm, which several commands share."""

import argparse
from typing import Any

_NAMES = ("tool_point", "hand", "extra_links", "base_pose")


def add_arm_options(parser: argparse.ArgumentParser) -> None:
    """Declare them. They mean what the nodes' parameters of those names mean."""
    add = parser.add_argument_group("a changed arm").add_argument
    pose: dict[str, Any] = {"type": float, "nargs": "+", "metavar": "X"}
    add("--tool-point", **pose, help="x y z in the flange frame, and qx qy qz qw if turned")
    add("--no-hand", dest="hand", action="store_false", default=None, help="take the hand off")
    add("--extra-links", metavar="FILE", help="what is bolted on, with shapes and mass")
    add("--base-pose", **pose, help="the mount: x y z in the world, and qx qy qz qw if turned")


def arm_changes(args: argparse.Namespace) -> dict[str, Any]:
    """Return those that were given, as keywords of `change_arm`."""
    return {name: value for name in _NAMES if (value := getattr(args, name)) is not None}
