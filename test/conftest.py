import sys

import numpy as np
import pytest

from geodf_ros import load_field

QUICK = {"cli", "collision", "control", "documents", "fields", "metrics", "motion", "robot", "sim"}


def pytest_collection_modifyitems(items):
    """End with the quick folders, so that no worker is left alone with a slow file."""
    items.sort(key=lambda item: item.path.parent.name in QUICK)


def pytest_addoption(parser):
    words = "run the nodes on the wall clock, as beside a real arm; this needs two idle cores"
    parser.addoption("--real-time", action="store_true", help=words)
    words = "draw new cases for the stateful test for this long, in place of the seeded few"
    parser.addoption("--soak", type=float, default=0.0, metavar="MINUTES", help=words)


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
