import sys

import numpy as np
import pytest

from geodf_ros import load_field

SLOW = ["faults", "ros", "viz", "importer", "examples", "training", "manual", "bringup", "bench"]


def pytest_collection_modifyitems(items):
    """Start the slow folders first, so that no worker is left alone with one at the end."""
    ranks = {folder: rank for rank, folder in enumerate(SLOW)}
    items.sort(key=lambda item: ranks.get(item.path.parent.name, len(SLOW)))


def pytest_addoption(parser):
    words = "run the nodes on the wall clock, as beside a real arm; this needs two idle cores"
    parser.addoption("--real-time", action="store_true", help=words)


@pytest.fixture(scope="session")
def lockstep(request):
    """The nodes' `use_sim_time`. With it, no result depends on the machine's speed."""
    return not request.config.getoption("--real-time")


@pytest.fixture(scope="session")
def fr3_field():
    return load_field("fr3")


@pytest.fixture(scope="session")
def fr3(fr3_field):
    return fr3_field.robot


@pytest.fixture
def rng():
    return np.random.default_rng(7)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """Show what the nodes wrote beside a failure, which may never happen again."""
    report = yield
    if report.failed and (running := sys.modules.get("ros.running")):
        report.sections.extend(("the nodes' logs", each.logs()) for each in running.STACKS)
    return report
