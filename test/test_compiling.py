"""What we take from numba's private API still does what we take it for."""

import os
import subprocess
import sys

import numpy as np
import pytest

from geodf_ros.compiling import array_at, kernel, lean_kernel, numba

CALLEE = """
from geodf_ros.compiling import kernel
SHIFT = {shift}
@kernel
def scale(x):
    return {factor} * x
"""
CALLER = """
from callee import SHIFT, scale
from geodf_ros.compiling import kernel
@kernel
def answer(x):
    return scale(x) + SHIFT
print(answer(1), sum(answer.stats.cache_hits.values()))
"""


@pytest.mark.parametrize("cache_folder", ["", "cache"])
def test_a_cached_kernel_is_renewed_when_what_it_calls_changes(tmp_path, cache_folder):
    (tmp_path / "caller.py").write_text(CALLER)
    env = os.environ | {"NUMBA_CACHE_DIR": cache_folder, "PYTHONDONTWRITEBYTECODE": "1"}

    def run(factor, shift):
        (tmp_path / "callee.py").write_text(CALLEE.format(factor=factor, shift=shift))
        command = [sys.executable, "-c", "import caller"]
        return subprocess.check_output(command, cwd=tmp_path, env=env, text=True).split()

    assert run(2, 0) == ["2", "0"]
    assert run(2, 0) == ["2", "1"]
    assert run(3, 10) == ["13", "0"]


@kernel
def _double(x):
    return 2 * x


def test_a_kernel_is_compiled_once_whatever_constants_it_is_given():
    assert numba.njit(lambda: _double(1) + _double(2) + _double(3))() == 12
    assert _double.signatures == [(numba.int64,)]


def test_a_lean_kernel_has_no_allocator():
    @lean_kernel
    def allocate(size):
        return np.empty(size)

    with pytest.raises(Exception, match=r"NRT|array passed in"):
        allocate(3)


def test_a_kernel_reads_an_array_by_its_address():
    values = np.arange(24.0).reshape(2, 3, 4)
    read = numba.njit(lambda address: array_at(address, 2, 3, 4)[1, 2, 1], _nrt=False)
    assert read(values.ctypes.data) == read.py_func(values.ctypes.data) == values[1, 2, 1]
