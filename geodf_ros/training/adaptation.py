"""Adapt a trained field to a changed arm, in place of training one from nothing."""

from pathlib import Path

import torch

from geodf_ros.documents.paths import as_path
from geodf_ros.errors import InputError
from geodf_ros.fields.checkpoint import read_checkpoint
from geodf_ros.resources import share_path
from geodf_ros.training.config import TrainingConfig
from geodf_ros.training.networks import Network

_KEPT = ("width", "depth", "embedding_size", "network", "energy_range", "collisions", "floor")

_SHORT_RUN = {
    "steps": 1500,
    "pool": 60_000,
    "learning_rate": 0.002,
    "reward": (0.06, 0.03),
    "validations": 3,
}
"""It takes up the schedule near its end, where the field is refined and not reshaped."""


def adapting(checkpoint: str) -> TrainingConfig:
    """Return the recipe for a short run from a checkpoint, with its robot, metric and network."""
    description, _ = read_checkpoint(find_checkpoint(checkpoint))
    own = {key: description.config[key] for key in _KEPT if key in description.config}
    parameters = dict(description.metric.parameters)
    parameters.pop("total_energy", None)  # a changed arm has another highest potential
    subject = {
        "robot": description.robot.name if description.robot.urdf is None else checkpoint,
        "rotors": description.robot.rotors,
        "metric": description.metric.name,
        "metric_parameters": parameters,
        "target": description.target,
        "start": checkpoint,
    }
    return TrainingConfig().updated(own | subject | _SHORT_RUN)


def find_checkpoint(name: str) -> Path:
    """Return the path of a checkpoint of your own, or of the shipped one of that name."""
    path = as_path(name)
    shipped = share_path("models", f"{path.stem}.safetensors")
    return shipped if not path.exists() and path.name == name and shipped.exists() else path


def load_weights(network: Network, checkpoint: str) -> None:
    """Give a network the weights of a checkpoint, or say that they do not fit."""
    _, weights = read_checkpoint(find_checkpoint(checkpoint))
    try:
        network.load_state_dict({name: torch.tensor(value) for name, value in weights.items()})
    except RuntimeError:
        raise InputError(
            f"{checkpoint} has another number of joints, target or network than this run"
        ) from None
