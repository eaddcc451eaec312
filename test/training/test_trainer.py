"""Training from Python and from the command line."""

import os
import socket
import subprocess
import sys
from importlib.metadata import distribution

import numpy as np
import pytest
from field_helpers import Skewed, configurations

from geodf_ros.bench.ablation import VARIANTS
from geodf_ros.cli.main import main
from geodf_ros.errors import CheckpointError, InputError
from geodf_ros.fields import load_field, load_robot
from geodf_ros.fields.checkpoint import read_checkpoint
from geodf_ros.robot import Robot
from geodf_ros.training import TrainingConfig, load_config, train, trainer
from geodf_ros.training.adaptation import adapting

TINY = {"width": 16, "embedding_size": 4, "depth": 2, "pool": 500, "batch": 32, "steps": 8}
TINY |= {"validations": 2, "validation_pairs": 2, "collisions": False, "robot": "two_link"}


def write_config(folder, **changes):
    path = folder / "tiny.yaml"
    path.write_text("".join(f"{key}: {value}\n" for key, value in (TINY | changes).items()))
    return str(path)


def assert_same_weights(first, second):
    np.testing.assert_equal(read_checkpoint(first)[1], read_checkpoint(second)[1])


def test_an_own_constant_metric_is_learned():
    metric = Skewed(Robot.load("two_link"))
    recipe = {"steps": 300, "batch": 128, "learning_rate": 0.02, "reward": (0.03, 0.01)}
    field = train(metric, progress=False, **TINY | recipe)
    a, b = configurations(metric.robot, 2, 20)
    exact = np.sqrt(np.einsum("ki,ij,kj->k", a - b, metric.tensor(a[0]), a - b))
    assert np.median(np.abs(field.distance(a, b) / exact - 1)) < 0.03
    assert sum(map(metric.length, field.geodesic(a, b))) < 1.01 * exact.sum()


def test_the_papers_network_and_loss_learn_the_euclidean_distance():
    recipe = {"steps": 150, "learning_rate": 0.02, "validations": 1}
    field = train("euclidean", network="paper", loss="residual", progress=False, **TINY | recipe)
    a, b = configurations(field.robot, 2, 20)
    np.testing.assert_allclose(field.distance(a, b), np.linalg.norm(a - b, axis=1), rtol=0.02)


@pytest.mark.parametrize(
    "option",
    [
        {"laplace_weight": 0.1},
        {"sampler": "rm-mala", "pool": 100},
        {"optimizer": "adam"},
        {"loss": "residual"},
        {"precision": "bfloat16"},
        {"seed": 1},
    ],
    ids=lambda option: next(iter(option)),
)
def test_each_option_changes_the_field(option):
    plain, changed = (train(progress=False, **TINY | {"pool": 100} | x) for x in ({}, option))
    assert plain.distance([0, 0], [1, 2]) != changed.distance([0, 0], [1, 2])


def test_a_conditioned_task_field_trains():
    options = {"target": "position", "metric": "jacobi", "energy_range": (1.2, 2)}
    field = train(progress=False, **TINY | options)
    assert field.distance([0, np.pi / 2], [2, 0, 2]) < 1e-4 < field.distance([0, 0], [2, 0, 2])


@pytest.mark.parametrize("optimizer", ["soap", "adam"])
def test_an_interrupted_run_resumes_to_the_same_weights(tmp_path, monkeypatch, capsys, optimizer):
    command = ["train", write_config(tmp_path, optimizer=optimizer), "--out"]
    whole, broken = tmp_path / "whole.safetensors", tmp_path / "broken.safetensors"
    monkeypatch.setattr("geodf_ros.training.state.score", lambda figures: 0)  # keep the last
    assert main([*command, str(whole)]) == 0
    advance = trainer.Trainer._advance

    def interrupted(self, pool):
        if self.state.step == 6:
            raise KeyboardInterrupt
        advance(self, pool)

    with monkeypatch.context() as patch:
        patch.setattr(trainer.Trainer, "_advance", interrupted)
        assert main([*command, str(broken)]) == 130
    assert "--resume" in capsys.readouterr().out
    assert read_checkpoint(broken)[0].validation["step"] == 4
    with pytest.raises(CheckpointError, match="seed 0, not 5"):
        train(config=load_config(command[1]), out=broken, resume=True, seed=5)

    assert main([*command, str(broken), "--resume"]) == 0
    assert_same_weights(whole, broken)
    assert not list(tmp_path.glob("*.resume"))
    with pytest.raises(CheckpointError, match="no interrupted run"):
        train(config=load_config(command[1]), out=broken, resume=True)


def test_rollouts_pick_the_checkpoint(tmp_path, monkeypatch):
    figures = iter([(0.5, 0.80), (1.0, 0.90), (1.0, 0.95), (0.9, 0.85)])
    names = ("arrived", "length_vs_line")
    monkeypatch.setattr(
        trainer, "validate", lambda *_: dict(zip(names, next(figures), strict=True))
    )
    out = tmp_path / "new" / "field.safetensors"
    field = train(out=out, progress=False, **TINY | {"validations": 4})
    assert read_checkpoint(out)[0].validation == {"arrived": 1, "length_vs_line": 0.9, "step": 4}
    assert field.distance([0, 0], [1, 2]) == load_field(checkpoint=out).distance([0, 0], [1, 2])


def test_two_processes_under_torchrun_share_their_gradients(tmp_path):
    config = write_config(tmp_path, validations=1)
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    launcher = [sys.executable, "-m", "torch.distributed.run", "--nproc-per-node=2"]
    launcher += ["--master-addr=127.0.0.1", f"--master-port={port}"]
    finished = subprocess.run(
        [*launcher, "-m", "geodf_ros", "train", config, "--out", tmp_path / "two.safetensors"],
        env=os.environ | {"GLOO_SOCKET_IFNAME": "lo"},
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert finished.returncode == 0, finished.stderr
    assert finished.stdout.count("Saved") == 1
    alone = train(config=load_config(config), progress=False).distance([0, 0], [1, 2])
    together = load_field(checkpoint=tmp_path / "two.safetensors").distance([0, 0], [1, 2])
    assert together != alone
    assert together == pytest.approx(alone, rel=0.1)


def test_a_urdf_becomes_a_checkpoint_with_its_collision_spheres(tmp_path):
    share = distribution("example-robot-data").locate_file("cmeel.prefix/share/example-robot-data")
    urdf = share / "robots/ur_description/urdf/ur5_joint_limited_robot.urdf"
    source = "{path: elsewhere.urdf, tip: none, tolerance: 0.05, locked: {wrist_3_joint: 0}}"
    config, out = write_config(tmp_path, collisions=True, urdf=source), tmp_path / "ur5.safetensors"
    assert main(["train", config, "--urdf", str(urdf), "--tip", "tool0", "--out", str(out)]) == 0
    robot = load_robot(out)
    assert (robot.dof, robot.tool_frame) == (5, "tool0")
    assert len(robot.spheres.radius) > 5
    assert load_field(checkpoint=out).distance(robot.home, robot.home + 0.1) > 0


def test_a_field_is_adapted_to_a_changed_arm_from_its_own_weights(tmp_path, fr3_field):
    brief = {"steps": 2, "pool": 200, "batch": 32, "validations": 1, "validation_pairs": 2}
    changes = {"hand": False, "tool_point": [0, 0, 0.16], "compile": False}
    config = adapting("fr3_kinetic").updated(brief | changes)
    train(config=config, out=tmp_path / "tool.safetensors", progress=False)
    field = load_field(checkpoint=tmp_path / "tool.safetensors")
    assert field.robot.hand is None and field.robot.tool_frame == "tool_point"
    a, b = configurations(field.robot, 2, 20)
    assert field.distance(a, b) == pytest.approx(fr3_field.distance(a, b), rel=0.2)


def test_a_config_reads_as_people_write_it(tmp_path):
    path = tmp_path / "config.yaml"
    text = (
        "Steps: 2e3\r\nLearning-Rate: 1e-3\r\nsampler: RM_MALA\r\nurdf: {path: a.urdf, tip: b}\r\n"
    )
    path.write_text(text, "utf-16")
    source = {"path": str(tmp_path / "a.urdf"), "tip": "b"}
    expected = TrainingConfig(steps=2000, learning_rate=0.001, sampler="rm-mala")
    assert load_config(path) == expected.updated({"urdf": source})
    with pytest.raises(InputError, match="fr3_kinetic"):
        load_config("fr3_kinetik")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"stpes": 3}, "did you mean 'steps'"),
        ({"steps": 0}, "steps must be between"),
        ({"steps": 14_000, "precision": "bfloat16"}, "use precision: float32"),
        ({"energy_range": (0.5, 2)}, "rising multiples"),
        ({"energy_range": (1.2, 2)}, "needs the jacobi metric"),
        ({"target": "pose", "network": "paper"}, "need target: joints"),
        ({"metric": "kinetik"}, "unknown metric"),
        ({"device": "cuda:99"}, "cannot train on the device"),
        ({"out": "."}, "cannot write"),
    ],
)
def test_bad_options_are_refused(options, message):
    with pytest.raises(InputError, match=message):
        train(**TINY | options)


def test_a_metric_that_is_not_positive_definite_is_refused():
    with pytest.raises(InputError, match=r"positive definite.* q = "):
        train(Skewed(Robot.load("two_link"), coupling=3), **TINY)


def test_a_urdf_needs_its_tip(capsys):
    assert main(["train", "--urdf", "arm.urdf"]) == 2
    assert "--tip" in capsys.readouterr().err


def test_the_ablation_prints_a_row_for_each_variant(tmp_path, capsys):
    options = ["--config", write_config(tmp_path), "--steps", "3", "--pool", "100", "--pairs", "2"]
    assert main(["bench", "ablation", *options]) == 0
    rows = [line.split(" | ") for line in capsys.readouterr().out.splitlines()[2:]]
    assert [row[0] for row in rows] == [f"| {name}" for name in VARIANTS]
    assert all(0.99 < float(row[3]) < 5 for row in rows)
