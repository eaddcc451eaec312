"""The analytic values and gradients against torch's autograd and finite differences."""

import numpy as np
import pytest
import torch
from field_helpers import Untrained, configurations

from geodf_ros.fields import load_field
from geodf_ros.fields.checkpoint import read_checkpoint
from geodf_ros.fields.task_space import task_coordinates, task_kinematics
from geodf_ros.resources import share_path
from geodf_ros.robot import Robot
from geodf_ros.training import TrainingConfig
from geodf_ros.training.subject import Subject


def assert_matches_autograd(field, network, condition=()):
    q, goal = configurations(field.robot, 2, 30)
    ends = torch.tensor(np.array([q, goal]), requires_grad=True)
    values = network.double()(ends, torch.tensor([condition] * 30).double())
    gradients = torch.autograd.grad(values.sum(), ends)[0][0].numpy()
    values, slack = values.detach().numpy(), 1e-4 * np.abs(gradients).max()

    singles = [field.toward(b)(a) for a, b in zip(q, goal, strict=True)]
    np.testing.assert_allclose([value for value, _ in singles], values, rtol=2e-5)
    np.testing.assert_allclose([gradient for _, gradient in singles], gradients, atol=slack)

    tensors = field.metric(q)
    flows = -np.linalg.solve(tensors, gradients[..., None])[..., 0]
    flows /= np.sqrt(np.einsum("ki,kij,kj->k", flows, tensors, flows))[:, None]
    np.testing.assert_allclose(field.distance(q, goal), values, rtol=2e-5)
    np.testing.assert_allclose(field.flow(q, goal), flows, atol=2e-4 * np.abs(flows).max())


@pytest.mark.parametrize(
    ("options", "condition"),
    [
        ({}, ()),
        ({"robot": "cart_pole", "depth": 1}, ()),
        ({"network": "paper"}, ()),
        ({"robot": "two_link", "metric": "jacobi", "energy_range": [1.2, 2]}, (-1.0,)),
    ],
)
def test_random_networks_match_autograd(options, condition):
    untrained = Untrained(**options)
    assert_matches_autograd(untrained.field, untrained.network, condition)


def test_the_shipped_field_matches_autograd():
    field = load_field()
    description, weights = read_checkpoint(share_path("models", "fr3_kinetic.safetensors"))
    network = Subject(field.metric, TrainingConfig().updated(description.config)).new_network()
    network.load_state_dict({name: torch.tensor(x) for name, x in weights.items()})
    assert_matches_autograd(field, network)


@pytest.mark.parametrize("target", ["position", "orientation", "pose"])
def test_task_networks_match_differences_of_torch_through_the_kinematics(target):
    untrained = Untrained(target=target)
    field, network = untrained.field, untrained.network.double()
    q, goal = configurations(field.robot, 2)
    pose = field.robot.pose(goal)
    points = q + 1e-6 * np.vstack([np.zeros(7), np.eye(7), -np.eye(7)])
    y = task_coordinates(np.array([field.robot.pose(point) for point in points]), target)
    x = task_coordinates(np.tile(pose, (15, 1, 1)), target)
    with torch.no_grad():
        values = network(*map(torch.tensor, (points, np.empty((15, 0)), y, x))).numpy()
    flow = -np.linalg.solve(field.metric(q), (values[1:8] - values[8:]) / 2e-6)
    flow /= np.sqrt(flow @ field.metric(q) @ flow)

    position = None if target == "orientation" else pose[:3, 3]
    rotation = None if target == "position" else pose[:3, :3]
    assert field.distance(q, position, rotation) == pytest.approx(values[0], rel=2e-5)
    np.testing.assert_allclose(field.flow(q, position, rotation), flow, atol=2e-4)
    assert field.distance(goal, position, rotation) < 1e-6


def test_the_task_jacobian_matches_differences():
    robot = Robot.load("fr3")
    q = configurations(robot, 1)
    ahead, behind = (task_kinematics(robot, q + h * np.eye(7), "pose")[0] for h in (1e-6, -1e-6))
    jacobian = task_kinematics(robot, q, "pose")[1][0]
    np.testing.assert_allclose(jacobian, (ahead - behind).T / 2e-6, atol=1e-7)
