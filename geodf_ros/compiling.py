"""How the inner loops are compiled: once for all runs, and leaving other threads free.

Every use of numba's private API is here; test/test_compiling.py holds each to its purpose.
"""

import ctypes
import hashlib
import os
import sys
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from types import CodeType
from typing import Any

import numpy as np

from geodf_ros.environment import without_old_coverage

with without_old_coverage():
    import numba
    from numba.core.caching import FunctionCache, IndexDataCacheFile
    from numba.extending import is_jitted, lower_builtin, type_callable


def kernel(function: Callable[..., Any] | None = None, **options: Any) -> Any:
    """Compile a function, with numba's `options`. A division by zero gives inf or NaN."""
    if function is None:
        return partial(kernel, **options)
    options = {"nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True} | options
    compiled = numba.njit(function, **options)
    if is_jitted(compiled):  # not under NUMBA_DISABLE_JIT
        compiled._cache = _KernelCache(function)
        compiled.get_call_template = partial(_call_by_type, compiled.get_call_template)
    return compiled


def lean_kernel(function: Callable[..., Any] | None = None, **options: Any) -> Any:
    """As `kernel`, for a function that allocates nothing: it skips reference counting."""
    return kernel(function, _nrt=False, **options)


def _call_by_type(template: Callable[..., Any], arguments: Any, keywords: Any) -> Any:
    """Type one kernel's call of another. Numba would compile it anew for each constant passed."""
    return template(tuple(map(numba.types.unliteral, arguments)), keywords)


def array_at(address: int, rows: int, height: int, width: int) -> Any:
    """Return a view of the doubles at an address, which someone else must keep alive.

    A kernel can so reach arrays of any number and size through one table of their addresses.
    """
    doubles = (ctypes.c_double * (rows * height * width)).from_address(address)
    return np.ctypeslib.as_array(doubles).reshape(rows, height, width)


@type_callable(array_at)
def _type_of_array_at(_: Any) -> Callable[..., Any]:
    return lambda address, rows, height, width: numba.float64[:, :, ::1]


@lower_builtin(array_at, *[numba.types.Integer] * 4)
def _compile_array_at(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    """`numba.carray` would do, but it cannot be called without reference counting."""
    address, rows, height, width = arguments
    array = context.make_array(signature.return_type)(context, builder)
    size = context.get_constant(numba.intp, 8)
    line = builder.mul(width, size)
    context.populate_array(
        array,
        data=builder.inttoptr(address, array.data.type),
        shape=[rows, height, width],
        strides=[builder.mul(height, line), line, size],
        itemsize=size,
        meminfo=None,
    )
    return array._getvalue()


class _KernelCache(FunctionCache):
    """Numba's cache on disk, renewed also when a kernel or constant of another file changes.

    Numba looks at a kernel's own file alone, so an upgrade could leave it running old code.
    Under NUMBA_CACHE_DIR each version has its own folder, so several checkouts can share one.
    """

    def load_overload(self, signature: Any, context: Any) -> Any:
        """Look for the code under its digest, which is known only once its callees are defined."""
        digest = _digest(self._py_func)
        if numba.config.CACHE_DIR:
            self._cache_path = os.path.join(numba.config.CACHE_DIR, "geodf_ros", digest)
            os.makedirs(self._cache_path, exist_ok=True)
        self._cache_file = IndexDataCacheFile(self._cache_path, self._impl.filename_base, digest)
        return super().load_overload(signature, context)


@cache
def _digest(function: Any) -> str:
    """Return a hash of a function's file, and of the kernels and constants that it names."""
    parts = [
        function.__module__,
        function.__qualname__,
        _file_digest(function.__code__.co_filename),
    ]
    for name in sorted(_global_names(function.__code__)):
        value = function.__globals__.get(name)
        if is_jitted(value) and value.py_func is not function:
            parts.append(_digest(value.py_func))
        elif isinstance(value, int | float | tuple | np.ndarray):
            parts.append(repr(value))
    # A record that is passed in, such as `Geometry`, is compiled in by its class and its fields.
    for hint in function.__annotations__.values():
        if hasattr(hint, "_fields"):
            parts.append(_file_digest(sys.modules[hint.__module__].__file__))
    return hashlib.sha256(" ".join(parts).encode()).hexdigest()[:24]


@cache
def _file_digest(path: str) -> str:
    return hashlib.sha256(Path(path).read_bytes()).hexdigest()


def _global_names(code: CodeType) -> set[str]:
    inner = (_global_names(each) for each in code.co_consts if isinstance(each, CodeType))
    return set(code.co_names).union(*inner)
