"""Checkpoints load as they were saved, or are refused with the cause."""

import os

import numpy as np
import pytest
import safetensors.numpy
import torch
from field_helpers import Skewed, Untrained, configurations

from geodf_ros.errors import CheckpointError, InputError
from geodf_ros.fields import checkpoint, load_field, load_robot, load_task_field
from geodf_ros.metrics import JacobiMetric, highest_potential
from geodf_ros.resources import share_path
from geodf_ros.robot import Robot
from geodf_ros.training import TrainingConfig, load_config

SHIPPED = sorted(share_path("models").glob("*.safetensors"))


@pytest.fixture(scope="module")
def untrained():
    return Untrained(robot="two_link", metric="jacobi", energy_range=[1.2, 2.0])


@pytest.fixture
def path(untrained, tmp_path):
    return untrained.save(tmp_path / "field.safetensors")


def heavier_arm():
    urdf = Robot.load("two_link").urdf
    changed = urdf.replace('<mass value="1', '<mass value="3', 1)
    assert changed != urdf
    return Robot(changed)


@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: path.stem)
def test_a_shipped_checkpoint_is_small_validated_and_made_by_its_config(path):
    description, _ = checkpoint.read_checkpoint(path)
    assert path.stat().st_size < 2e6
    assert description.validation["arrived"] >= (0.99 if description.target == "joints" else 0.7)
    assert description.robot.urdf is None
    assert load_robot(path).name == description.robot.name
    recipe, recorded = load_config(path.stem), TrainingConfig().updated(description.config)
    assert recipe.metric_parameters.items() <= recorded.metric_parameters.items()
    assert recipe.updated({"metric_parameters": recorded.metric_parameters}) == recorded


def test_a_saved_field_answers_as_before(untrained, path):
    a, b = configurations(untrained.field.robot, 2, 5)
    loaded = load_field(checkpoint=str(path))
    np.testing.assert_array_equal(loaded.flow(a, b), untrained.field.flow(a, b))
    assert load_field("Two_Link", "JACOBI", path).metric.parameters == loaded.metric.parameters


def test_the_energy_reaches_the_metric_and_the_network(path):
    low = load_field(checkpoint=path)
    energy = 2 * highest_potential(low.robot)
    high = load_field(checkpoint=path, total_energy=energy)
    assert high.metric.total_energy == energy
    assert high.distance([0, 0], [1, 1]) != low.distance([0, 0], [1, 1])
    same = load_field(metric=JacobiMetric(low.robot, energy), checkpoint=path)
    assert same.distance([0, 0], [1, 1]) == high.distance([0, 0], [1, 1])


def test_an_own_robot_and_metric_travel_in_the_checkpoint(tmp_path):
    metric = Skewed(heavier_arm(), coupling=0.5)
    path = Untrained(metric).save(tmp_path / "own.safetensors")
    assert load_robot(path).urdf == metric.robot.urdf.strip()
    assert load_field(checkpoint=path).metric.coupling == 0.5
    assert load_field(metric=metric, checkpoint=path).metric is metric
    with pytest.raises(CheckpointError, match="another metric"):
        load_field(metric=Skewed(metric.robot, coupling=0.6), checkpoint=path)


def test_a_metric_whose_definition_changed_is_refused(tmp_path, monkeypatch):
    path = Untrained(Skewed(Robot.load("two_link"))).save(tmp_path / "own.safetensors")
    monkeypatch.setattr(Skewed, "tensor", lambda self, q: np.eye(2))
    with pytest.raises(CheckpointError, match="another metric"):
        load_field(checkpoint=path)
    monkeypatch.setattr(Skewed, "name", "renamed")
    with pytest.raises(CheckpointError, match="import its class first"):
        load_field(checkpoint=path)


@pytest.mark.parametrize(
    ("asked", "message"),
    [
        ({"robot": "panda"}, "robot two_link, not panda"),
        ({"metric": "kinetic"}, "jacobi metric, not kinetic"),
        ({"rotors": False}, "with rotor inertia"),
        ({"total_energy": 1e4}, r"total_energy of [\d.]+ to [\d.]+ J, not 10000"),
        ({"total_energy": float("nan")}, "not nan"),
    ],
)
def test_another_robot_or_metric_is_refused(path, asked, message):
    with pytest.raises(CheckpointError, match=message):
        load_field(checkpoint=path, **asked)


def test_a_robot_of_the_same_name_and_other_masses_is_refused(path):
    with pytest.raises(CheckpointError, match="fingerprint"):
        load_field(heavier_arm(), checkpoint=path)


def test_a_joint_field_is_no_task_field(path):
    with pytest.raises(CheckpointError, match="use load_field"):
        load_task_field(checkpoint=path)


def test_what_is_not_shipped_is_answered_with_what_is():
    with pytest.raises(
        CheckpointError, match=r"fr3, kinetic, no rotors; .*geodf train.*panda, kin"
    ):
        load_field("fr3", rotors=False)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda data: b"", "damaged"),
        (lambda data: data[: len(data) // 2], "damaged"),
        (lambda data: data[:-5] + bytes([data[-5] ^ 1]) + data[-4:], "checksum"),
        (lambda data: data.replace(b"two_link", b"two_lint"), "checksum"),
        (lambda data: data.replace(b'"version":"1"', b'"version":"2"'), "newer.*upgrade"),
        (lambda data: b"version https://git-lfs.github.com/spec/v1\n", "git lfs pull"),
        (lambda data: safetensors.numpy.save({"x": np.zeros(1)}), "not a geodf-field file"),
    ],
)
def test_a_spoilt_file_is_refused(path, spoil, message):
    path.write_bytes(spoil(path.read_bytes()))
    with pytest.raises(CheckpointError, match=message):
        load_field(checkpoint=path)


def test_other_paths_are_refused(tmp_path):
    torch.save({"x": torch.zeros(1)}, tmp_path / "model.pt")
    with pytest.raises(CheckpointError, match=r"torch\.save"):
        load_field(checkpoint=tmp_path / "model.pt")
    for path in (tmp_path, tmp_path / "absent"):
        with pytest.raises(CheckpointError, match="no checkpoint file"):
            load_field(checkpoint=path)


@pytest.mark.parametrize(
    "change", [lambda x: x[:, 1:], lambda x: x[1:], lambda x: x.ravel(), lambda x: x * np.nan]
)
def test_tensors_that_do_not_fit_are_refused(untrained, path, change):
    weights = untrained.weights | {"head.1.weight": change(untrained.weights["head.1.weight"])}
    checkpoint.write_checkpoint(path, untrained.subject.description, weights)
    with pytest.raises(CheckpointError, match="damaged"):
        load_field(checkpoint=path)


def test_a_failed_write_leaves_the_old_file_and_nothing_else(untrained, path, monkeypatch):
    def disk_full(descriptor):
        raise OSError(28, os.strerror(28))

    before = path.read_bytes()
    monkeypatch.setattr(os, "fsync", disk_full)
    with pytest.raises(InputError, match="No space left"):
        checkpoint.write_checkpoint(path, untrained.subject.description, {"x": np.zeros(1)})
    assert path.read_bytes() == before
    assert list(path.parent.iterdir()) == [path]
