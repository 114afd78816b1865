"""The built-in functions, by the family that decides how each is checked and run."""

import math
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from rccheck.units import TOLERANCE

# The result has the dimension of the arguments.
ALIKE: dict[str, Callable[..., Any]] = {
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "abs": np.abs,
}

# `root` is the codes' √f'c: a stress, from the root of a stress in psi or MPa.
ROOTS: dict[str, Callable[..., Any]] = {"sqrt": np.sqrt, "root": np.sqrt}

_erfc = np.vectorize(math.erfc, otypes=[np.float64])

OF_NUMBERS: dict[str, Callable[..., Any]] = {
    # A whole number that a unit conversion left a hair off is still that number.
    "floor": lambda x: np.floor(x + TOLERANCE),
    "ceil": lambda x: np.ceil(x - TOLERANCE),
    "round": lambda x: np.floor(x + 0.5),
    "exp": np.exp,
    "ln": np.log,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "acos": np.arccos,
    "atan": np.arctan,
    "normal_cdf": lambda x: _erfc(-x / math.sqrt(2)) / 2,
}

ELEMENTWISE = ALIKE | ROOTS | OF_NUMBERS
AGGREGATES = ("sum", "mean", "min", "max", "stdev", "same", "count", "any", "all")
WINDOWS = ("running_mean", "running_sum", "previous", "following")
CELL_TESTS = ("given", "has", "from_forces")
OF_CELLS = (*CELL_TESTS, "cell", "either")
OTHERS = ("opposite", "needed", "unknown", "known", "contains")


def function_names() -> list[str]:
    """Those that every formula can call, whatever its library and its rules add."""
    return [*ELEMENTWISE, *AGGREGATES, *WINDOWS, *OF_CELLS, *OTHERS]
