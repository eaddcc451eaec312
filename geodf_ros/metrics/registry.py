"""Metrics by name, as config files and checkpoints refer to them."""

import inspect
from collections.abc import Iterable, Iterator
from importlib.metadata import entry_points
from typing import Any

from geodf_ros.errors import InputError
from geodf_ros.metrics.base import Metric
from geodf_ros.robot import Robot


def make_metric(name: str, robot: Robot, **parameters: Any) -> Metric:
    """Return the metric called `name`, in any letter case, for `robot`.

    Every imported subclass of `Metric` that sets a `name` is known, a user's own included. So
    is one that an installed package lists under that name in the entry points `geodf_ros.metrics`.
    """
    known = {kind.name.lower(): kind for kind in _descendants(Metric) if "name" in vars(kind)}
    kind = known.get(name.lower()) or _installed(name, known)
    signature = inspect.signature(kind)
    try:
        signature.bind(robot, **parameters)
    except TypeError as error:
        accepted = ", ".join(list(signature.parameters)[1:]) or "no parameters"
        raise InputError(f"the {kind.name} metric takes {accepted}: {error}") from None
    return kind(robot, **parameters)


def _installed(name: str, known: Iterable[str]) -> type[Metric]:
    offered = {point.name.lower(): point for point in entry_points(group="geodf_ros.metrics")}
    if name.lower() not in offered:
        choices = ", ".join(sorted({*known, *offered}))
        raise InputError(f"unknown metric {name!r}; choose from {choices}")
    return offered[name.lower()].load()


def _descendants(kind: Any) -> Iterator[type[Metric]]:
    for child in kind.__subclasses__():
        yield child
        yield from _descendants(child)
