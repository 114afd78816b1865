"""Makes a function of this package callable from a rule."""

import importlib
import pkgutil
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Function = TypeVar("Function", bound=Callable[..., Floats])


@dataclass(frozen=True)
class Signature:
    function: Callable[..., Floats]
    result: str
    measures: dict[str, str]
    lists: frozenset[str]


_SIGNATURES: dict[str, Signature] = {}


def rule_function(result: str, /, **measures: str) -> Callable[[Function], Function]:
    """Declare the measure of the result and of each argument; `"area[]"` marks a list.

    A function gets N cases, none with a missing input: arrays of shape (N,), and (K, N) for
    a list that the rule takes `over` K layers or bars. It returns NaN where it has no answer.
    """

    def register(function: Function) -> Function:
        _SIGNATURES[function.__name__] = Signature(
            function,
            result,
            {name: measure.removesuffix("[]") for name, measure in measures.items()},
            frozenset(name for name, measure in measures.items() if measure.endswith("[]")),
        )
        return function

    return register


@cache
def signatures() -> dict[str, Signature]:
    for module in pkgutil.iter_modules([str(Path(__file__).parent)]):
        importlib.import_module(f"{__package__}.{module.name}")
    return _SIGNATURES
