import numpy as np
import pytest

from geodf_ros import load_field


@pytest.fixture(scope="session")
def fr3_field():
    return load_field("fr3")


@pytest.fixture(scope="session")
def fr3(fr3_field):
    return fr3_field.robot


@pytest.fixture
def rng():
    return np.random.default_rng(7)
