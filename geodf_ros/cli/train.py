"""Train a distance field for a robot and a metric."""

import argparse
import os
from pathlib import Path
from typing import Any

from geodf_ros.cli.arm_options import add_arm_options, arm_changes
from geodf_ros.cli.import_ import xacro_arguments
from geodf_ros.documents.paths import as_path, is_same_file
from geodf_ros.errors import InputError

_CONFIG_KEYS = ("robot", "metric", "target", "steps", "seed", "start")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the options of `geodf train`."""
    parser.add_argument(
        "config",
        nargs="?",
        help="a JSON or YAML file, or the name of a shipped config such as fr3_kinetic",
    )
    arm = parser.add_mutually_exclusive_group()
    arm.add_argument("--robot", help="a shipped robot, in place of the config's")
    arm.add_argument("--urdf", help="your own arm, as a URDF or xacro file")
    parser.add_argument("--tip", metavar="FRAME", help="the tool link of that arm")
    parser.add_argument(
        "--xacro-arg", action="append", default=[], metavar="NAME:=VALUE", help="for that file"
    )
    parser.add_argument(
        "--from",
        dest="start",
        metavar="CHECKPOINT",
        help="adapt this field, or a shipped one such as fr3_kinetic, to the arm; about a minute",
    )
    add_arm_options(parser)
    parser.add_argument("--metric", help="the metric's name, in place of the config's")
    parser.add_argument("--target", help="joints, position, orientation or pose")
    parser.add_argument("--steps", type=int, help="how many steps to train for")
    parser.add_argument("--seed", type=int, help="decides the samples and the first weights")
    parser.add_argument("--out", type=Path, help="the checkpoint (ROBOT_METRIC.safetensors)")
    parser.add_argument("--resume", action="store_true", help="go on with an interrupted run")
    parser.add_argument("--device", default="cpu", help="a torch device, such as cuda (cpu)")


def run(args: argparse.Namespace) -> int:
    """Train, keeping the checkpoint whose rollouts are best."""
    from geodf_ros.training import TrainingConfig, load_config, train
    from geodf_ros.training.adaptation import adapting
    from geodf_ros.training.subject import configured_metric

    for name in ("config", "urdf", "tip", "start", "extra_links"):
        if getattr(args, name) == "":
            raise InputError(f"the option for {name} is empty; give a name, or leave it out")
    for path in filter(None, (args.config, args.robot, args.start, args.out)):
        as_path(path)
    config = load_config(args.config) if args.config else TrainingConfig()
    if args.start and not args.config:
        config = adapting(args.start)
    config = config.updated(_changes(args, vars(config.urdf) if config.urdf else {}))
    metric = configured_metric(config)
    suffix = "" if config.target == "joints" else f"_{config.target}"
    out = args.out or Path(f"{Path(metric.robot.name).name}_{metric.name}{suffix}.safetensors")
    if config.start and is_same_file(out, config.start):
        raise InputError(f"{out} is the checkpoint to start from; give another --out")
    try:
        train(metric, config, out=out, resume=args.resume, device=args.device)
    except KeyboardInterrupt:
        saved = Path(f"{out}.resume").exists()
        print("Interrupted" + ("; the same command with --resume goes on." if saved else "."))
        return 130
    if os.environ.get("RANK", "0") == "0":
        _report(out, config.target)
    return 0


def _changes(args: argparse.Namespace, urdf: dict[str, Any]) -> dict[str, Any]:
    """Return the config's keys that the options set; `urdf` is the config's own, if it has one."""
    changes = {key: value for key in _CONFIG_KEYS if (value := getattr(args, key)) is not None}
    changes |= arm_changes(args)
    given = {key: value for key, value in (("path", args.urdf), ("tip", args.tip)) if value}
    urdf = ({} if args.robot else urdf) | given
    if args.xacro_arg:
        urdf["xacro_args"] = urdf.get("xacro_args", {}) | xacro_arguments(args.xacro_arg)
    if ("path" in urdf) != ("tip" in urdf):
        raise InputError("--urdf and --tip go together: the arm's file, and its tool link")
    return changes | {"urdf": urdf or None}


def _report(out: Path, target: str) -> None:
    from geodf_ros.fields.checkpoint import read_checkpoint

    figures = read_checkpoint(as_path(out))[0].validation
    print(
        f"Saved {out}: {figures['arrived']:.0%} of its rollouts arrive, on paths "
        f"{figures['length_vs_line']:.3f} times as long as the straight line."
    )
    if target == "joints" and figures["arrived"] < 0.99:
        print("Some rollouts stall; train for more --steps before you rely on this field.")
