"""How the inner loops are compiled: once for all runs, and leaving other threads free."""

from functools import partial

from numba import njit

kernel = partial(njit, cache=True, nogil=True, error_model="numpy")
"""Compile a function. A division by zero gives inf or NaN, as in NumPy."""

lean_kernel = kernel(_nrt=False)
"""As `kernel`, for a function that allocates nothing: it skips reference counting.

The option is private to numba, though its own library code relies on it.
"""
