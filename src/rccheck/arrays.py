"""The kinds of NumPy array that the source passes round.

A NumPy scalar may stand for a whole array of one value. It broadcasts and has a shape as an array
does, so the makers here give it an array's type.
"""

from typing import TypeVar, cast

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.integer]
Mask = NDArray[np.bool_]
# For a function that moves an array's entries about, whatever they are.
Entry = TypeVar("Entry", bound=np.generic)

TRUE = cast(Mask, np.True_)
FALSE = cast(Mask, np.False_)


def scalar(value: float) -> Floats:
    """One number that stands for a whole array."""
    return cast(Floats, np.float64(value))


def scalar_code(value: int) -> Integers:
    """One small whole number that stands for a whole array."""
    return cast(Integers, np.int8(value))
