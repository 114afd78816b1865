"""Runs a checked tree on whole arrays."""

from collections.abc import Callable
from functools import partial
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from rccheck.arrays import TRUE, Entry, Floats, Mask, scalar
from rccheck.language.functions import ELEMENTWISE
from rccheck.language.library import Property
from rccheck.language.tree import COMPARISONS, Node
from rccheck.language.values import (
    NAN,
    Gap,
    Pool,
    Value,
    choose,
    compare,
    connect,
    derived,
    needed,
    only,
    rearranged,
    with_gap,
)

_ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "negate": np.negative,
    "not": lambda truth: 1 - truth,
    # NumPy takes NaN ** 0 and 1 ** NaN for 1.
    "^": lambda base, power: np.where(np.isnan(base + power), NAN, np.power(base, power)),
}
_NO_SOLUTION = Gap("reason", "the solver found no answer for this case")


class Environment(Protocol):
    """Rows to evaluate on. It answers for the nodes that need data."""

    pool: Pool

    def read(self, node: Node) -> Value:
        """The value of a name, or of an operation across rows."""

    def axis(self, name: str) -> tuple[int, int]:
        """The case axis's position, counted from the end, and its length."""


def evaluate(node: Node, env: Environment) -> Value:
    """Call under `np.errstate(all="ignore")`: a branch not taken may divide by zero."""
    op, args = node.op, node.args
    if op == "number":
        return Value(scalar(node.value.base))
    if op in _ARITHMETIC or op in COMPARISONS or op == "call":
        values = [evaluate(arg, env) for arg in args]
        arrays = [value.array for value in values]
        if any(array.ndim == 0 and array != array for array in arrays):
            return derived(NAN, *values)
        if op in COMPARISONS:
            exact = args[0].type.kind != "number"
            return derived(compare(op, arrays[0], arrays[1], exact), *values)
        function = ELEMENTWISE[node.value] if op == "call" else _ARITHMETIC[op]
        return derived(function(*arrays), *values)
    special = _SPECIAL.get(op)
    return special(node, env) if special else env.read(node)


def _if(node: Node, env: Environment) -> Value:
    condition, then, otherwise = (partial(evaluate, arg, env) for arg in node.args)
    return choose(condition(), then, otherwise)


def _either(node: Node, env: Environment) -> Value:
    """A blank cell whose stand-in lacks a column is a blank cell, not a clause left out."""
    value = _if(node, env)
    absent = [mask for gap, mask in value.gaps.items() if gap.kind == "absent"]
    if not absent:
        return value
    for gap, mask in evaluate(node.args[1], env).gaps.items():
        if gap.kind == "blank":
            blank = mask & np.logical_or.reduce(np.broadcast_arrays(*absent))
            value = with_gap(only(value, ~blank), gap, blank)
    return value


def _needed(node: Node, env: Environment) -> Value:
    return needed(evaluate(node.args[0], env))


def _known(node: Node, env: Environment) -> Value:
    return Value(1.0 - np.isnan(evaluate(node.args[0], env).array))


def _connect(node: Node, env: Environment) -> Value:
    return connect(node.op, evaluate(node.args[0], env), partial(evaluate, node.args[1], env))


def _opposite(node: Node, env: Environment) -> Value:
    position, _ = env.axis(node.value)
    return rearranged(
        evaluate(node.args[0], env),
        lambda array: np.flip(array, position) if array.ndim >= -position else array,
    )


def _contains(node: Node, env: Environment) -> Value:
    text, word = evaluate(node.args[0], env), node.value.casefold()

    def holds(entry: str) -> float:
        return word in "".join(c if c.isalnum() else " " for c in entry.casefold()).split()

    return derived(env.pool.ask(("contains", word), str, holds, text.array), text)


def _property(node: Node, env: Environment) -> Value:
    values = [evaluate(arg, env) for arg in node.args]
    asked: Property = node.value[0]

    def of_part(part: float) -> Floats:
        def read(cell: Any) -> float:
            return asked.read(cell, part)

        return env.pool.ask((asked.name, part), asked.holder, read, values[0].array)

    if len(values) == 1:
        return derived(of_part(0), *values)
    parts, array = values[1].array, NAN
    for part in np.unique(parts[((parts >= 1) | asked.takes_figure) & np.isfinite(parts)]):
        array = np.where(parts == part, of_part(part if asked.takes_figure else int(part)), array)
    return derived(array, *values)


def _mechanics(node: Node, env: Environment) -> Value:
    solver, over = node.value
    values = [evaluate(arg, env) for arg in node.args]
    position, length = env.axis(over) if over else (-1, 1)
    spread = np.empty([length] + [1] * (-position - 1))
    full = np.broadcast_shapes(spread.shape, *(value.array.shape for value in values))

    def flat(array: NDArray[Entry]) -> NDArray[Entry]:
        array = np.broadcast_to(array, full)
        return np.moveaxis(array, position, 0) if over else array[np.newaxis]

    inputs = [
        flat(value.array).reshape(length, -1)
        if name in solver.lists
        else flat(value.array)[0].reshape(-1)
        for name, value in zip(solver.keywords, values, strict=True)
    ]
    whole = np.ones(inputs[0].shape[-1], dtype=bool)
    for array in inputs:
        whole &= np.isfinite(array).all(axis=0) if array.ndim == 2 else np.isfinite(array)
    shape = list(full)
    if over:
        shape[position] = 1
    varying = [array for array, value in zip(inputs, values, strict=True) if value.array.ndim > 1]
    repeats = _like_first_case(varying, (len(whole) // max(shape[-1], 1), shape[-1]))
    result, wanted = np.full(repeats.shape, NAN), whole & ~repeats.ravel()
    if wanted.any():
        own = inputs if wanted.all() else [array.compress(wanted, axis=-1) for array in inputs]
        result.ravel()[wanted] = solver.function(**dict(zip(solver.keywords, own, strict=True)))
    answers = np.where(repeats, result[:1], result).ravel()
    value = derived(answers.reshape(shape), *values)
    if over:
        gaps = {gap: flat(mask).any(axis=0).reshape(shape) for gap, mask in value.gaps.items()}
        value = value._replace(gaps=gaps)
    return with_gap(value, _NO_SOLUTION, (whole & np.isnan(answers)).reshape(shape))


def _like_first_case(inputs: list[Floats], shape: tuple[int, int]) -> Mask:
    """By case and row, where a solver's inputs are those of the row's first case over again."""
    alike = np.ones(shape, dtype=bool)
    alike[:1] = False
    for array in inputs:
        if alike.any():
            by_case = array.reshape(-1, *shape)
            alike &= (by_case == by_case[:, :1]).all(axis=0)
    return alike


_SPECIAL: dict[str, Callable[[Node, Environment], Value]] = {
    "text": lambda node, env: Value(env.pool.numbers([node.value])[0]),
    "none": lambda node, env: Value(env.pool.numbers([node.value])[0]),
    "truth": lambda node, env: Value(scalar(node.value)),
    "unknown": lambda node, env: Value(NAN, {Gap("reason", node.value): TRUE}),
    "if": _if,
    "either": _either,
    "needed": _needed,
    "known": _known,
    "and": _connect,
    "or": _connect,
    "opposite": _opposite,
    "contains": _contains,
    "property": _property,
    "mechanics": _mechanics,
}
