"""Small untrained fields, and a metric whose geodesics are known."""

import numpy as np
import torch

from geodf_ros.fields.checkpoint import write_checkpoint
from geodf_ros.fields.loading import assemble
from geodf_ros.metrics import Metric
from geodf_ros.training import TrainingConfig
from geodf_ros.training.subject import Subject, configured_metric


class Untrained:
    """A torch network with random weights, and the run-time field made of the same weights."""

    def __init__(self, given=None, **options):
        config = TrainingConfig(width=22, embedding_size=7, collisions=False).updated(options)
        self.subject = Subject(given or configured_metric(config), config)
        self.network = self.subject.new_network()
        with torch.no_grad():
            for name, parameter in self.network.named_parameters():
                parameter *= 2.5 if name.startswith("body") else 1
        self.weights = {name: x.numpy() for name, x in self.network.state_dict().items()}
        self.field = assemble(self.subject.description, self.weights, self.subject.metric)

    def save(self, path):
        write_checkpoint(path, self.subject.description, self.weights)
        return path


class Skewed(Metric):
    """A constant metric: its geodesics are straight lines."""

    name = "skewed"

    def __init__(self, robot, coupling=1.2):
        super().__init__(robot)
        self.coupling = coupling

    @property
    def parameters(self):
        return {"coupling": self.coupling}

    def tensor(self, q):
        return np.array([[4.0, self.coupling], [self.coupling, 1.0]])


def configurations(robot, *shape, seed=0):
    limits = robot.limits
    return np.random.default_rng(seed).uniform(limits.lower, limits.upper, (*shape, robot.dof))
