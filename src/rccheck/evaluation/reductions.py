"""Aggregates and running windows. One missing member makes the whole result missing."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from rccheck.arrays import FALSE, Entry, Floats, Integers, scalar
from rccheck.language.values import NAN, Gap, Value, derived, only, with_gap
from rccheck.units import TOLERANCE

Reduce = Callable[[np.ufunc, Floats, float], Floats]

_NOTHING = Gap("reason", "there are too few values to work from")
DIFFERENT = Gap("reason", "rows that belong together give different values")


def _aggregate(
    name: str, term: Value, where: Value, reduce: Reduce, spread: Callable[[Floats], Floats]
) -> Value:
    """`reduce` folds the members with a ufunc; `spread` hands a result back to its members."""
    taken, undecided = where.array == 1, np.isnan(where.array)
    if name == "same":  # a detail that is written once holds for the rows that leave it blank
        blank = FALSE
        for gap, mask in term.gaps.items():
            blank = blank | (mask if gap.kind == "blank" else False)
        if blank.any():
            stated = reduce(np.maximum, (taken & ~blank) * 1.0, 0)
            taken = taken & ~(blank & (spread(stated) > 0))
    takes_all = bool(taken.all())
    blind = np.where(undecided, NAN, 0.0) if undecided.any() else None

    def fold(ufunc: np.ufunc, array: Floats, neutral: float) -> Floats:
        array = array if takes_all else np.where(taken, array, neutral)
        return reduce(ufunc, array if blind is None else array + blind, neutral)

    values, conflict, empty = term.array, FALSE, FALSE
    if name in ("sum", "count"):
        result = fold(np.add, values, 0)
    elif name in ("any", "all"):
        settles = float(name == "any")
        settled = reduce(np.maximum, (taken & (values == settles)) * 1.0, 0) > 0
        unsettled = fold(np.maximum if settles else np.minimum, values, 1 - settles)
        result = np.where(settled, settles, unsettled)
    elif name in ("mean", "stdev"):
        count = fold(np.add, scalar(1), 0)
        result, empty = fold(np.add, values, 0) / count, count < (1 if name == "mean" else 2)
        if name == "stdev":
            result = np.sqrt(fold(np.add, (values - spread(result)) ** 2, 0) / (count - 1))
    else:
        if name == "min":
            result = fold(np.minimum, values, np.inf)
        else:
            result = fold(np.maximum, values, -np.inf)
        empty = np.isinf(result)
        if empty.any():
            empty = empty & (fold(np.add, scalar(1), 0) == 0)
        if name == "same":
            conflict = result - fold(np.minimum, values, np.inf) > TOLERANCE * np.abs(result)
    sources = derived(result, where, only(term, taken))
    gaps = {
        gap: reduce(np.maximum, mask.astype(float), 0) > 0 for gap, mask in sources.gaps.items()
    }
    value = only(sources._replace(gaps=gaps), np.isnan(result))
    return with_gap(with_gap(value, _NOTHING, empty), DIFFERENT, conflict)


def along_axis(name: str, term: Value, where: Value, position: int, length: int) -> Value:
    """An aggregate over one case axis, which stays with a length of 1."""
    members = (length,) + (1,) * (-position - 1)

    def reduce(ufunc: np.ufunc, array: Floats, neutral: float) -> Floats:
        if length == 1:
            return array
        full = np.broadcast_to(array, np.broadcast_shapes(members, array.shape))
        return np.asarray(ufunc.reduce(full, axis=position, keepdims=True))

    return _aggregate(name, term, where, reduce, lambda result: result)


def by_group(name: str, term: Value, where: Value, groups: Integers, count: int) -> Value:
    """A member of group -1 belongs to none."""
    slots = groups if groups.min() >= 0 else np.where(groups < 0, count, groups)

    def reduce(ufunc: np.ufunc, array: Floats, neutral: float) -> Floats:
        array = np.broadcast_to(array, (*array.shape[:-1], len(groups)))
        result = np.full((*array.shape[:-1], count + 1), float(neutral))
        for case in np.ndindex(array.shape[:-1]):
            ufunc.at(result[case], slots, array[case])
        return result[..., :count]

    return _aggregate(name, term, where, reduce, lambda result: result[..., groups])


def window(
    name: str, term: Value, where: Value, span: int, order: Integers, groups: Integers
) -> Value:
    """Runs over the rows where the condition holds, in `order`, afresh in each group."""
    size = len(order)
    condition = np.broadcast_to(where.array, size)
    rows = order[condition[order] != 0]
    # A row that may or may not belong spoils the windows that it may be in.
    terms = (np.broadcast_to(term.array, size) * condition)[rows]
    index = np.arange(len(rows))
    opens = np.diff(groups[rows], prepend=-2) != 0
    place = index - np.maximum.accumulate(np.where(opens, index, 0))

    def running(values: Floats) -> Floats:
        if name == "running_sum":
            total = np.cumsum(values)
            return np.asarray(total - (total - values)[index - place])
        if name in ("previous", "following"):
            return np.roll(values, 1 if name == "previous" else -1)
        return np.asarray(sum(np.roll(values, back) for back in range(span)) / span)

    def scattered(values: NDArray[Entry], fill: float) -> NDArray[Entry]:
        result = np.full(size, fill, dtype=values.dtype)
        result[rows] = values
        return result

    missing = np.isnan(terms)
    array = np.where(running(missing * 1.0) > 0, NAN, running(np.where(missing, 0, terms)))
    sources = derived(array, where, term)
    gaps = {
        gap: scattered(running(np.broadcast_to(mask, size)[rows] * 1.0) > 0, False)
        for gap, mask in sources.gaps.items()
    }
    short = place < {"running_sum": 0, "previous": 1}.get(name, span - 1)
    if name == "following":
        short = np.roll(opens, -1)
    value = Value(scattered(array, np.nan), gaps, sources.assumed)
    return with_gap(value, _NOTHING, scattered(short, True))
