"""Public arms against their own meshes: no collision is missed, and few are invented."""

from importlib.metadata import distribution
from itertools import combinations
from pathlib import Path

import numpy as np
import pinocchio as pin
import pytest

from geodf_ros import Robot
from geodf_ros.collision import CollisionModel
from geodf_ros.importer.convert import import_arm

SHARE = Path(distribution("example-robot-data").locate_file("cmeel.prefix/share"))
ROBOTS = SHARE / "example-robot-data/robots"


@pytest.mark.parametrize(
    ("file", "tip"),
    [
        ("ur_description/urdf/ur3_robot.urdf", "tool0"),
        ("ur_description/urdf/ur5_robot.urdf", "tool0"),
        ("baxter_description/urdf/baxter.urdf", "left_gripper"),
    ],
    ids=["ur3", "ur5", "baxter"],
)
def test_under_3_percent_in_2000_postures(file, tip, rng):
    urdf, _, survey = import_arm(ROBOTS / file, tip)
    robot = Robot(urdf)
    model = pin.buildModelFromUrdf(str(ROBOTS / file))
    meshes = pin.buildGeomFromUrdf(
        model, str(ROBOTS / file), pin.COLLISION, package_dirs=[str(SHARE)]
    )
    links = [model.frames[each.parentFrame].name for each in meshes.geometryObjects]
    by_design = set(map(frozenset, survey.unguarded))
    for (i, first), (j, second) in combinations(enumerate(links), 2):
        apart = abs(robot.mount(first)[0] - robot.mount(second)[0])
        if apart > 1 and {first, second} not in by_design:
            meshes.addCollisionPair(pin.CollisionPair(i, j))
    data, state = model.createData(), meshes.createData()
    whole = np.clip(pin.neutral(model), model.lowerPositionLimit, model.upperPositionLimit)
    moving = [model.joints[model.getJointId(name)].idx_q for name in robot.joint_names]

    def collides(q):
        whole[moving] = q
        return pin.computeCollisions(model, data, meshes, state, whole, False)

    neutral = whole[moving].copy()
    postures = np.vstack(
        [neutral, rng.uniform(robot.limits.lower, robot.limits.upper, (2000, robot.dof))]
    )
    truth = np.array(list(map(collides, postures)))
    alarm = CollisionModel(robot, floor=False).clearance(postures, cap=1e-3) < 0
    assert truth.sum() > 100 and (~truth).sum() > 100
    assert alarm[truth].all()
    assert alarm[~truth].mean() < 0.03
    assert not alarm[0]
