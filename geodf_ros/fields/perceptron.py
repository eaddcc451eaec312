"""A multilayer perceptron with SiLU units and its derivative, in NumPy."""

from collections.abc import Callable, Mapping
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Singles: TypeAlias = NDArray[np.float32]
Weights: TypeAlias = Mapping[str, Singles]

Packed: TypeAlias = tuple[Singles, NDArray[np.int64]]
"""Each layer's weights and then its biases, in one row; and the layers' sizes, input first."""


class Perceptron:
    """The layers stored in `weights` as `NAME.0.weight`, `NAME.0.bias`, `NAME.1.weight`, ..."""

    def __init__(self, weights: Weights, name: str) -> None:
        self._layers = [(weights[f"{name}.0.weight"], weights[f"{name}.0.bias"])]
        while (prefix := f"{name}.{len(self._layers)}") + ".weight" in weights:
            self._layers.append((weights[f"{prefix}.weight"], weights[f"{prefix}.bias"]))

    def __call__(self, x: Singles) -> tuple[Singles, Callable[[Singles], Singles]]:
        """Return the output for x, shape (k, inputs), and a function that pulls derivatives back.

        That function takes a derivative by the output, shape (k, outputs), to one by the input.
        """
        hidden = []
        for weight, bias in self._layers[:-1]:
            x = x @ weight.T
            x += bias
            gate = _sigmoid(x)
            x *= gate
            hidden.append((weight, gate, x))
        last, bias = self._layers[-1]

        def pull_back(derivative: Singles) -> Singles:
            derivative = np.dot(derivative, last)
            for weight, gate, output in reversed(hidden):
                slope = 1 - gate
                slope *= output
                slope += gate
                slope *= derivative
                derivative = slope @ weight
            return derivative

        return x @ last.T + bias, pull_back

    def packed(self) -> Packed:
        """Return the layers in the form that the compiled kernel reads."""
        sizes = [self._layers[0][0].shape[1], *(len(bias) for _, bias in self._layers)]
        numbers = np.concatenate([part.ravel() for layer in self._layers for part in layer])
        return _aligned(numbers), np.array(sizes, np.int64)


def _aligned(numbers: Singles) -> Singles:
    """Return a copy that starts on a 64-byte cache line, so that no vector load straddles two."""
    spare = np.empty(len(numbers) + 16, np.float32)
    aligned = spare[-spare.ctypes.data % 64 // 4 :][: len(numbers)]
    aligned[:] = numbers
    return aligned


def _sigmoid(x: Singles) -> Singles:
    """Go by tanh, which cannot overflow and which NumPy vectorises."""
    gate = np.float32(0.5) * x
    np.tanh(gate, out=gate)
    gate += 1
    gate *= 0.5
    return gate
