"""Parameters that a node is given and does not take. ROS itself drops those without a word."""

from collections.abc import Collection, Iterable, Sequence
from itertools import pairwise

from geodf_ros.errors import InputError
from geodf_ros.ros.parameters import PARAMETERS
from geodf_ros.ros.parameters.values import is_from_ros, near_miss


def refuse_misspelt(names: Iterable[str]) -> None:
    """Raise an `InputError` for a name that is nearly, but not quite, that of a parameter."""
    for name in names:
        known = name in PARAMETERS or is_from_ros(name)
        if not known and (meant := near_miss(name, [*PARAMETERS, "use_sim_time"])):
            raise InputError(f"unknown parameter {name!r:.60}; did you mean {meant!r}?")


def explain_unused(names: Collection[str], argv: Sequence[str]) -> list[str]:
    """Return why each of these parameters has no effect on a node.

    A file may serve many nodes, ours and others, so what it sets for those is only reported.

    Args:
        names: what the node was given and has not declared.
        argv: its command line.

    Raises:
        InputError: the command line itself sets a parameter that none of our nodes has.
    """
    rules = [rule for flag, rule in pairwise(argv) if flag in ("-p", "--param")]
    typed = {rule.partition(":=")[0].rpartition(":")[2] for rule in rules}
    reasons = []
    for name in sorted(name for name in names if not is_from_ros(name)):
        if name in PARAMETERS:
            reasons.append(f"{name} is a parameter of {' and '.join(PARAMETERS[name].nodes)}")
        elif name in typed:
            raise InputError(f"unknown parameter {name!r:.60}; none of our nodes has it")
        else:
            reasons.append(f"{name:.60} is not a parameter of our nodes")
    return reasons
