"""The networks, in torch. `geodf_ros.fields.networks` runs the same weights without it."""

from itertools import pairwise

import torch
from torch import Tensor, nn

from geodf_ros.fields.kernel import CENTRE, HALF_WIDTH
from geodf_ros.training.config import TrainingConfig

HEAD_DEPTH = 2


class Perceptron(nn.ModuleList):
    """Linear layers of the given sizes with SiLU between them."""

    def __init__(self, *sizes: int) -> None:
        super().__init__(nn.Linear(a, b) for a, b in pairwise(sizes))

    def forward(self, x: Tensor) -> Tensor:
        """Return the output in the precision of x, whatever precision the layers ran in."""
        *layers, last = self
        hidden = x
        for layer in layers:
            hidden = nn.functional.silu(layer(hidden))
        return last(hidden).to(x.dtype)


class Network(nn.Module):
    """What all networks share: the features of a configuration, and the unit of length.

    Args:
        box: The centre and half the width of the joint ranges, shape (2, n).
        scale: A typical distance, so that the layers work near 1 under any metric.
    """

    box: Tensor
    scale: Tensor

    def __init__(self, box: Tensor, scale: float) -> None:
        super().__init__()
        self.register_buffer("box", box)
        self.register_buffer("scale", torch.tensor([scale]))

    def _scaled(self, q: Tensor) -> Tensor:
        return (q - self.box[CENTRE]) / self.box[HALF_WIDTH]

    def _features(self, q: Tensor, condition: Tensor) -> Tensor:
        condition = condition.expand(*q.shape[:-1], -1)
        return torch.cat([self._scaled(q), q.sin(), q.cos(), condition], dim=-1)

    def _feature_count(self, config: TrainingConfig) -> int:
        return 3 * self.box.shape[1] + bool(config.energy_range)


class EmbeddingNetwork(Network):
    """U(a, b) = |e(a) - e(b)| exp(h(e(a) + e(b), (e(a) - e(b))^2)), for a learned embedding e.

    It is symmetric and zero at a = b, and unlike the paper's it can depend on direction there.
    """

    def __init__(self, config: TrainingConfig, box: Tensor, scale: float) -> None:
        super().__init__(box, scale)
        features = self._feature_count(config)
        size = config.embedding_size
        self.body = Perceptron(features, *[config.width] * config.depth, size)
        self.skip = Perceptron(features, size)
        self.head = Perceptron(2 * size, *[config.width] * HEAD_DEPTH, 1)
        with torch.no_grad():
            self.skip.get_parameter("0.weight").mul_(size**-0.5)

    def forward(self, ends: Tensor, condition: Tensor) -> Tensor:
        """Return U, shape (k,), for pairs, shape (2, k, n), and a condition, shape (k, 0 or 1).

        See the paper's equation (28).
        """
        features = self._features(ends, condition)
        deep = self.body(features)
        with torch.autocast(ends.device.type, enabled=False):
            a, b = deep + self.skip(features)
        squares = (a - b) ** 2
        exponent = self.head(torch.cat([a + b, squares], dim=-1))[:, 0]
        return self.scale * _root(squares.sum(-1)) * exponent.exp()


class PaperNetwork(Network):
    """The paper's U(a, b) = |a - b| softplus((u(a, b) + u(b, a)) / 2)."""

    def __init__(self, config: TrainingConfig, box: Tensor, scale: float) -> None:
        super().__init__(box, scale / box[HALF_WIDTH].norm().item())
        self.body = Perceptron(2 * box.shape[1], *[config.width] * config.depth, 1)

    def forward(self, ends: Tensor, condition: Tensor) -> Tensor:
        """Return U, shape (k,), for pairs, shape (2, k, n).

        See the paper's equations (20) and (21).
        """
        scaled = self._scaled(ends)
        mean = self.body(torch.cat([scaled, scaled.flip(0)], dim=-1)).mean(0)[:, 0]
        span = _root((ends[0] - ends[1]).square().sum(-1))
        return self.scale * span * nn.functional.softplus(mean)


class TaskNetwork(Network):
    """U(q, x) = |A (y - x)| exp(h), for the tool's coordinates y at q; A and h depend on all.

    The paper has the factor alone. The matrix lets the distance depend on direction near the
    target x, as the true one does. `task_box` is the coordinates' origin and spread, shape (2, m).
    """

    task_box: Tensor

    def __init__(self, config: TrainingConfig, box: Tensor, scale: float, task_box: Tensor) -> None:
        super().__init__(box, scale)
        self.register_buffer("task_box", task_box)
        size = task_box.shape[1]
        inputs = self._feature_count(config) + 2 * size
        self.body = Perceptron(inputs, *[config.width] * config.depth, size * size + 1)
        with torch.no_grad():
            bias = self.body.get_parameter(f"{config.depth}.bias")
            bias[1:].copy_(0.2 / size**0.5 * torch.eye(size).flatten())

    def forward(self, q: Tensor, condition: Tensor, y: Tensor, x: Tensor) -> Tensor:
        """Return U, shape (k,), for q of shape (k, n), and y and x of shape (k, m).

        See the paper's equations (25) and (42).
        """
        origin, spread = self.task_box
        error = (y - x) / spread
        inputs = torch.cat([self._features(q, condition), (x - origin) / spread, error], dim=-1)
        outputs = self.body(inputs)
        image = (outputs[:, 1:].unflatten(-1, (-1, error.shape[-1])) * error[:, None]).sum(-1)
        return self.scale * _root(image.square().sum(-1)) * outputs[:, 0].exp()


def _root(square: Tensor) -> Tensor:
    """Return a square root whose derivative is finite at zero."""
    return (square + 1e-14).sqrt()
