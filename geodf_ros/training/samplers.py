"""Where in joint space a field is trained: uniformly, or by the metric's own volume."""

from typing import NamedTuple

import numpy as np

from geodf_ros.arrays import Array
from geodf_ros.metrics import Metric

DIFFERENCE_STEP = 1e-6
CHAINS = 2000
BURN_IN = 20
ACCEPTANCE = 0.57
"""The share of accepted proposals at which a Langevin chain mixes best."""


def uniform(metric: Metric, count: int, rng: np.random.Generator) -> Array:
    """Return configurations, shape (count, n), spread evenly within the joint limits."""
    limits = metric.robot.limits
    return rng.uniform(limits.lower, limits.upper, (count, metric.robot.dof))


def rm_mala(metric: Metric, count: int, rng: np.random.Generator) -> Array:
    """Return configurations, shape (count, n), with density sqrt(det G) within the joint limits.

    This is the paper's Riemannian-manifold Metropolis-adjusted Langevin algorithm. For this
    target its proposal is a step of Brownian motion on the manifold. Many chains run side by side,
    and the step size adapts only while they burn in. See the paper's equations (80) to (84).
    """
    limits = metric.robot.limits
    state = _State.at(metric, _starts(metric, min(count, CHAINS), rng))
    reach = np.sqrt(np.diagonal(state.tensor, axis1=1, axis2=2)) * (limits.upper - limits.lower)
    step = 0.2 * float(np.median(reach.min(axis=1)))
    samples = []
    for iteration in range(BURN_IN - (-count // len(state.q))):
        state, accepted = _metropolis_step(metric, state, step, rng)
        if iteration < BURN_IN:
            step *= np.exp(accepted - ACCEPTANCE)
        else:
            samples.append(state.q)
    return np.vstack(samples)[:count]


def laplace_drift(metric: Metric, q: Array, tensor: Array) -> Array:
    """Return b, shape (k, n), such that the Laplace-Beltrami operator is G^ij d_i d_j + b^k d_k.

    That is b^k = -G^ij Gamma^k_ij, here from forward differences of `tensor`, G at q.

    See the paper's equation (54).
    """
    slopes = (metric(q[:, None] + DIFFERENCE_STEP * np.eye(q.shape[1])) - tensor[:, None]) / (
        DIFFERENCE_STEP
    )
    inverse = np.linalg.inv(tensor)
    lowered = np.einsum("kij,kijl->kl", inverse, slopes)
    lowered -= np.einsum("kij,klij->kl", inverse, slopes) / 2
    return -np.einsum("kml,kl->km", inverse, lowered)


def _starts(metric: Metric, count: int, rng: np.random.Generator) -> Array:
    """Resample uniform draws by their volume, since a chain is slow to cross a thin region."""
    q = uniform(metric, 10 * count, rng)
    logs = np.linalg.slogdet(metric(q))[1] / 2
    weights = np.exp(logs - logs.max())
    return rng.choice(q, count, p=weights / weights.sum())


class _State(NamedTuple):
    """The chains' positions, with what a proposal from them needs."""

    q: Array
    tensor: Array
    drift: Array

    @classmethod
    def at(cls, metric: Metric, q: Array) -> "_State":
        tensor = metric(q)
        return cls(q, tensor, laplace_drift(metric, q, tensor))

    def mean(self, step: float) -> Array:
        """Return the centre of the proposals from here, shape (k, n).

        See the paper's equation (86).
        """
        return self.q + step**2 / 2 * self.drift

    def log_flux(self, to: Array, step: float) -> Array:
        """Return the log of the target density here times that of proposing `to`.

        See the paper's equation (87).
        """
        jump = (to - self.mean(step)) / step
        squared = np.einsum("ki,kij,kj->k", jump, self.tensor, jump)
        return np.linalg.slogdet(self.tensor)[1] - squared / 2


def _metropolis_step(
    metric: Metric, state: _State, step: float, rng: np.random.Generator
) -> tuple[_State, float]:
    """Move every chain once; return the new state and the share that accepted.

    See the paper's equations (85) and (88).
    """
    limits = metric.robot.limits
    root = np.linalg.cholesky(np.linalg.inv(state.tensor))
    q = state.mean(step) + step * np.einsum("kij,kj->ki", root, rng.normal(size=state.q.shape))
    inside = ((q >= limits.lower) & (q <= limits.upper)).all(axis=1)
    proposal = _State.at(metric, np.where(inside[:, None], q, state.q))
    odds = proposal.log_flux(state.q, step) - state.log_flux(proposal.q, step)
    accept = inside & (-rng.exponential(size=len(q)) < odds)
    for new, old in zip(proposal, state, strict=True):
        new[~accept] = old[~accept]
    return proposal, float(accept.mean())
