"""A run's progress, and the file from which an interrupted run goes on. It holds no pickle."""

import dataclasses
import json
from pathlib import Path
from typing import Any

import torch

from geodf_ros.aliases import moved_names
from geodf_ros.errors import CheckpointError
from geodf_ros.fields.checkpoint import FieldDescription, read_tensors, write_tensors
from geodf_ros.fields.perceptron import Singles
from geodf_ros.training.networks import Network
from geodf_ros.training.validation import score

FORMAT = "geodf-training-state"


class TrainingState:
    """The network, its optimiser, the step, and the best weights so far with their figures."""

    def __init__(
        self, description: FieldDescription, network: Network, optimizer: torch.optim.Optimizer
    ) -> None:
        self.network = network
        self.optimizer = optimizer
        self.step = 0
        self.best = description
        self.best_weights: dict[str, Singles] = {}
        run = description.config | {"fingerprint": description.robot.fingerprint}
        self._run = json.loads(json.dumps(run))

    def weights(self) -> dict[str, Singles]:
        """Return a copy of the network's tensors."""
        return {name: x.cpu().numpy().copy() for name, x in self.network.state_dict().items()}

    def offer(self, figures: dict[str, float]) -> bool:
        """Keep the present weights if their figures are the best so far, and say if they are."""
        if self.best_weights and score(figures) > score(self.best.validation):
            return False
        self.best = dataclasses.replace(self.best, validation=figures | {"step": self.step})
        self.best_weights = self.weights()
        return True

    def save(self, path: Path) -> None:
        """Write all that the run needs to go on. Batches depend on the seed and step alone."""
        tensors = {f"network/{name}": x for name, x in self.weights().items()}
        tensors |= {f"best/{name}": x for name, x in self.best_weights.items()}
        for index, moments in self.optimizer.state_dict()["state"].items():
            tensors |= {f"{index}/{name}": x.cpu().numpy() for name, x in moments.items()}
        content = {"run": self._run, "step": self.step, "validation": self.best.validation}
        write_tensors(path, FORMAT, content, tensors)

    def restore(self, path: Path) -> None:
        """Take up what `save` wrote, if it was this same run."""
        if not path.exists():
            raise CheckpointError(f"there is no interrupted run to resume: {path} does not exist")
        content, tensors = read_tensors(path, FORMAT)
        for key, value in self._run.items():
            if (saved := content["run"].get(key)) != value:
                raise CheckpointError(
                    f"{path} is of a run with {key} {saved}, not {value}; resume with the same "
                    "config and options, or start afresh"
                )
        groups: dict[str, dict[str, Any]] = {}
        for key, values in tensors.items():
            group, name = key.split("/")
            groups.setdefault(group, {})[name] = torch.tensor(values)
        self.best_weights = {name: x.numpy() for name, x in groups.pop("best", {}).items()}
        self.best = dataclasses.replace(self.best, validation=content["validation"])
        self.network.load_state_dict(groups.pop("network"))
        moments = {int(index): group for index, group in groups.items()}
        self.optimizer.load_state_dict(self.optimizer.state_dict() | {"state": moments})
        self.step = content["step"]


__getattr__ = moved_names(__name__)
