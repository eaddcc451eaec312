"""What a field is trained to satisfy. docs/method.md says why."""

from collections.abc import Callable

import torch
from torch import Tensor

from geodf_ros.training.config import TrainingConfig
from geodf_ros.training.networks import Network
from geodf_ros.training.pool import Batch

PROJECTION_SWEEPS = 2


def loss(network: Network, batch: Batch, config: TrainingConfig, reward: Tensor) -> Tensor:
    """Return the loss of a batch.

    See the paper's equations (22), (24) and (27).

    Args:
        network: The field.
        batch: The pairs. The eikonal equation is held at both ends of each, for one forward pass.
        config: Chooses the terms.
        reward: The weight of the mean distance, over a typical one.
    """

    def distances(q: Tensor) -> Tensor:
        with torch.autocast(q.device.type, torch.bfloat16, config.precision == "bfloat16"):
            if config.target == "joints":
                return network(q, batch["condition"])
            y = batch["y"][0] + _times(batch["jacobian"][0], (q - batch["q"])[0])
            return network(q[0], batch["condition"], y, batch["x"])

    def gradients(q: Tensor) -> tuple[Tensor, Tensor]:
        values, pull_back, *_ = torch.func.vjp(distances, q)
        return pull_back(torch.ones_like(values))[0], values

    gradient, values = gradients(batch["q"])
    slope = _norm(gradient, batch["inverse"]) / batch["slowness"]
    if config.loss == "residual":
        errors = (slope - 1) ** 2
        gain = values.new_zeros(())
    else:
        descent = _norm(held_by_limits(gradient, batch["inverse"], batch["side"]), batch["inverse"])
        errors = (slope - 1).relu() ** 2 + config.descent_weight * (1 - descent).relu() ** 2
        gain = reward * (values / batch["slowness"].prod(0)).mean()
    total = (errors * batch["counts"]).sum() / batch["counts"].sum() - gain
    if config.laplace_weight:
        curvature = laplace_beltrami(lambda q: gradients(q)[0], batch)
        total = total + config.laplace_weight * (values.detach().mean() * curvature).square().mean()
    return total


def held_by_limits(gradient: Tensor, inverse: Tensor, side: Tensor) -> Tensor:
    """Return the gradient plus the limits' reactions, whose flow no longer leads outside.

    The reactions minimise the result's norm, so they need no derivative of their own. They are
    found by projected Jacobi sweeps, which are exact for a sample that is on a single limit.
    """
    stiffness = inverse.diagonal(dim1=-2, dim2=-1) * side.abs().sum(-1, keepdim=True).clamp(min=1)
    reaction = torch.zeros_like(gradient)
    for _ in range(PROJECTION_SWEEPS):
        velocity = -_times(inverse, gradient.detach() + reaction)
        reaction = side * (side * (reaction + velocity / stiffness)).relu()
    return gradient + reaction


def laplace_beltrami(gradients: Callable[[Tensor], Tensor], batch: Batch) -> Tensor:
    """Return the Laplace-Beltrami operator at the pairs' starts, shape (k,), given q -> dU/dq.

    See the paper's equations (23), (78) and (79).
    """
    gradient, pull_back, *_ = torch.func.vjp(gradients, batch["q"])
    total = (batch["drift"][0] * gradient[0]).sum(-1)
    for joint, row in enumerate(batch["inverse"][0].unbind(-2)):
        total = total + pull_back(torch.stack([row, torch.zeros_like(row)]))[0][0, :, joint]
    return total


def _times(matrices: Tensor, vectors: Tensor) -> Tensor:
    """Multiply by elements: for matrices this small it beats matmul, and it stays in float32."""
    return (matrices * vectors[..., None, :]).sum(-1)


def _norm(covectors: Tensor, inverse: Tensor) -> Tensor:
    return (covectors * _times(inverse, covectors)).sum(-1).clamp(min=1e-12).sqrt()
