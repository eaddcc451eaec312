"""Many goals, followed targets or picks, with lost messages, on an arm unlike its model."""

import argparse
import gc
import os
import sys
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

import numpy as np
import pinocchio as pin

from geodf_ros.arrays import check_range
from geodf_ros.bench.picking import pick_cycles
from geodf_ros.codes import Code
from geodf_ros.collision import CollisionModel
from geodf_ros.collision.files.scene_file import load_scene
from geodf_ros.control.controller import ControllerSettings
from geodf_ros.fields import load_field
from geodf_ros.frames import split_pose
from geodf_ros.planning.execution.goal_handle import GoalHandle
from geodf_ros.planning.following.target import Target
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.planning.moves import Follow
from geodf_ros.resources import share_path
from geodf_ros.sim import Contact, Reflex, SimulatedArm
from geodf_ros.sim.loop import ROUGH_ARM, ROUGH_NETWORK, ClosedLoop

ORDINARY = (Code.REACHED, Code.CANCELLED, Code.REPLACED)
_INTERRUPTED = 0.2  # the share of goals that is cancelled, and again that is taken over
_FOLLOW_EVERY = 5  # goals
_MEMORY_SLACK = 5e6  # bytes by which the allocator's pools may drift


@dataclass(frozen=True)
class SoakReport:
    """What a soak came to.

    Attributes:
        endings: how many goals ended with each code.
        surprises: the sentences of those that were not reached, cancelled or replaced.
        reflexes: every limit that a joint passed.
        contacts: every pair that touched.
        duration: simulated seconds.
        memory: resident bytes after the first fifth of the goals, and at the end.
        blocks: Python's allocated blocks, likewise.
    """

    endings: Counter[Code]
    surprises: list[str]
    reflexes: list[Reflex]
    contacts: list[Contact]
    duration: float
    memory: tuple[int, int]
    blocks: tuple[int, int]

    @property
    def passed(self) -> bool:
        """Whether nothing went wrong and memory stayed level."""
        grown = self.memory[1] - self.memory[0] > _MEMORY_SLACK
        return not (self.surprises or self.reflexes or self.contacts or grown)

    def __str__(self) -> str:
        endings = ", ".join(f"{n} {code.name.lower()}" for code, n in sorted(self.endings.items()))
        return "\n".join(
            [
                f"{self.endings.total()} goals in {self.duration:.0f} simulated s: {endings}",
                f"{len(self.reflexes)} limit violations, {len(self.contacts)} collisions",
                *(f"  {each}" for each in (*self.surprises, *self.reflexes, *self.contacts)),
                "memory after a fifth and at the end: "
                f"{self.memory[0] / 1e6:.1f} and {self.memory[1] / 1e6:.1f} MB, "
                f"{self.blocks[0]} and {self.blocks[1]} Python blocks",
            ]
        )


def random_goal(collision: CollisionModel, random: np.random.Generator) -> Goal:
    """Return a joint, position or pose goal from anywhere in free space; half are at full speed."""
    robot = collision.robot
    edges = robot.limits.lower + 0.01, robot.limits.upper - 0.01
    while collision.clearance(q := random.uniform(*edges)) < 0.02:
        pass
    speed, kind = min(random.uniform(0.3, 1.7), 1.0), random.integers(3)
    if kind == 0:
        return Goal(joints=q, speed=speed)
    pose = pin.SE3ToXYZQUAT(pin.SE3(robot.pose(q)))
    return Goal(position=pose[:3], quaternion_xyzw=pose[3:] if kind == 1 else None, speed=speed)


def soak(
    goals: int = 500, seed: int = 0, controller: Literal["kinematic", "kinodynamic"] = "kinematic"
) -> SoakReport:
    """Drive an FR3 round the table and post of the Gazebo scene, in rough conditions."""
    check_range(goals, "goals", 1, 1e6)
    check_range(seed, "seed", 0, 2**31)
    field, random = load_field("fr3"), np.random.default_rng(seed)
    loop = ClosedLoop(
        field,
        SimulatedArm(field.robot, options=ROUGH_ARM),
        load_scene(share_path("config", "gazebo", "scene.yaml")),
        network=ROUGH_NETWORK,
        control=ControllerSettings(controller=controller),
    )
    endings: Counter[Code] = Counter()
    surprises, open_goals = [], []
    for index in range(goals):
        if index == goals // 5:
            warm = _memory()
        if index % _FOLLOW_EVERY == _FOLLOW_EVERY - 1:
            open_goals.append((index, _follow(loop, random)))
        else:
            open_goals.append((index, loop.submit(random_goal(loop.controller.collision, random))))
            if _interfere(loop, open_goals[-1][1], random) and index < goals - 1:
                continue
        for number, handle in open_goals:
            code, message = loop.finish(handle, timeout=120)
            endings[code] += 1
            if code not in ORDINARY:
                surprises.append(f"goal {number + 1}, {code.name}: {message}")
        open_goals.clear()
    memory, blocks = zip(warm, _memory(), strict=True)
    arm = loop.arm
    return SoakReport(endings, surprises, arm.reflexes, arm.contacts, loop.elapsed, memory, blocks)


def _follow(loop: ClosedLoop, random: np.random.Generator) -> GoalHandle:
    """Follow, for 3 s, a jittery target that drifts anywhere and jumps once; then cancel."""
    target = Target()
    handle = loop.submit(Follow(target=target))
    position, quaternion = split_pose(loop.arm.robot.pose(loop.arm.position))
    drift = random.normal(0, 0.1, 3)
    jump = random.normal(0, 0.15, 3)
    for time in np.arange(0, 3, 0.04):
        offset = time * drift + (time > 1.5) * jump + random.normal(0, 0.001, 3)
        target.set(position + offset, quaternion)
        loop.run(0.04)
    loop.planner.cancel(handle)
    return handle


def _interfere(loop: ClosedLoop, handle: GoalHandle, random: np.random.Generator) -> bool:
    """Perhaps cancel a goal at a random moment; return whether the next is to take it over."""
    dice, moment = random.random(2)
    if dice < 2 * _INTERRUPTED:
        loop.run(1.5 * moment)
    if dice < _INTERRUPTED:
        loop.planner.cancel(handle)
    return _INTERRUPTED <= dice < 2 * _INTERRUPTED


def _memory() -> tuple[int, int]:
    gc.collect()
    pages = int(Path("/proc/self/statm").read_text().split()[1])
    return pages * os.sysconf("SC_PAGE_SIZE"), sys.getallocatedblocks()


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the soak's options."""
    either = parser.add_mutually_exclusive_group()
    either.add_argument("--goals", type=int, default=500, help="how many (default: 500)")
    either.add_argument("--picks", type=int, help="run so many pick-and-place cycles instead")
    parser.add_argument("--seed", type=int, default=0, help="of the goals and interruptions")
    parser.add_argument("--controller", choices=("kinematic", "kinodynamic"), default="kinematic")


def run(args: argparse.Namespace) -> int:
    """Print the report, and return 1 if anything went wrong."""
    if args.picks is not None:
        misses, mishaps = pick_cycles(args.picks, args.seed, args.controller)
        worst = 1000 * max(misses, default=np.nan)
        print(f"{len(misses)} of {args.picks} cycles; set down at most {worst:.1f} mm off")
        print("\n".join(mishaps) or "No drop, reflex or collision.")
        return int(bool(mishaps))
    print(f"Running {args.goals} goals; five take about a second.", flush=True)
    report = soak(args.goals, args.seed, args.controller)
    print(report)
    return 0 if report.passed else 1
