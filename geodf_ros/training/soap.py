"""SOAP (Vyas et al., 2024): Adam in the eigenbasis of each layer's gradient covariances."""

from collections.abc import Iterable
from typing import Any

import torch
from torch import Tensor

MOMENTUM, MEMORY = 0.95, 0.99
REFRESH = 20
"""Steps between updates of the eigenbases."""


class Soap(torch.optim.Optimizer):
    """An optimiser for small dense networks with ill-conditioned losses, as those of PDEs are.

    A weight's gradient is rotated from both sides before Adam scales it; a bias gets plain Adam.
    """

    def __init__(self, parameters: Iterable[Tensor], lr: float) -> None:
        super().__init__(parameters, {"lr": lr})

    @torch.no_grad()
    def step(self, closure: None = None) -> None:  # type: ignore[override]
        """Update the parameters from their gradients."""
        for group in self.param_groups:
            for parameter in group["params"]:
                state = self.state[parameter]
                if not state:
                    state.update(_fresh_state(parameter))
                parameter.sub_(_update(state, parameter.grad), alpha=group["lr"])


def _fresh_state(parameter: Tensor) -> dict[str, Tensor]:
    state = {name: torch.zeros_like(parameter) for name in ("mean", "square")}
    if parameter.ndim == 2:
        for side, size in zip(("left", "right"), parameter.shape, strict=True):
            state[side] = torch.eye(size, device=parameter.device)
            state[f"{side}_covariance"] = torch.zeros_like(state[side])
    return state | {"step": torch.zeros(())}


def _update(state: dict[str, Any], gradient: Tensor) -> Tensor:
    step, rotated = int(state["step"].add_(1)), gradient
    if gradient.ndim == 2:
        rotated = state["left"].T @ gradient @ state["right"]
    state["mean"].lerp_(rotated, 1 - MOMENTUM)
    state["square"].lerp_(rotated.square(), 1 - MEMORY)
    update = state["mean"] / state["square"].sqrt().add_(1e-10)
    update *= (1 - MEMORY**step) ** 0.5 / (1 - MOMENTUM**step)
    if gradient.ndim == 2:
        update = state["left"] @ update @ state["right"].T
        state["left_covariance"].addmm_(gradient, gradient.T, beta=MEMORY)
        state["right_covariance"].addmm_(gradient.T, gradient, beta=MEMORY)
        if step % REFRESH == 0 or step < REFRESH:
            _refresh(state)
    return update


def _refresh(state: dict[str, Any]) -> None:
    """Move both bases one power iteration on, and carry the moments into them."""
    mean = state["left"] @ state["mean"] @ state["right"].T
    for axis, side in enumerate(("left", "right")):
        covariance = state[f"{side}_covariance"]
        image = (covariance / (covariance.trace() + 1e-30)) @ state[side] + 1e-9 * state[side]
        order = (image * state[side]).sum(0).argsort(descending=True)
        state["square"] = state["square"].index_select(axis, order)
        state[side] = torch.linalg.qr(image[:, order]).Q.contiguous()
    state["mean"] = state["left"].T @ mean @ state["right"]
