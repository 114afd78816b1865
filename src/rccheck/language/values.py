"""Values on whole arrays, and the three-valued logic between them.

Everything is float64. Truth is 1 or 0, text and call-outs are numbers in a `Pool`, and NaN is
missing. Rows lie along the last axis, and case axes broadcast in front of it.
"""

import threading
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rccheck.arrays import Floats, Mask, scalar
from rccheck.units import TOLERANCE


class Gap(NamedTuple):
    """Why a value is missing. `reason` and `scope` say it; the rest name a column.

    An `absent` column means that the clause is not run; a `needed` one, that it is incomplete.
    """

    kind: Literal["absent", "needed", "blank", "rejected", "reason", "scope"]
    text: str


Gaps = Mapping[Gap, Mask]
_NO_GAPS: Gaps = {}


class Value(NamedTuple):
    """`gaps` says where and why it is missing; `assumed` holds the assumptions it rests on."""

    array: Floats
    gaps: Gaps = _NO_GAPS
    assumed: frozenset[Any] = frozenset()


NAN: Floats = scalar(np.nan)


def derived(array: Floats, *sources: Value) -> Value:
    """A value that is missing wherever any of its sources is."""
    gaps, assumed = sources[0].gaps, sources[0].assumed
    for source in sources[1:]:
        if source.gaps:
            gaps = merged(gaps, source.gaps)
        if source.assumed:
            assumed = assumed | source.assumed
    return Value(array, gaps, assumed)


def merged(first: Gaps, second: Gaps) -> dict[Gap, Mask]:
    """The gaps of both."""
    gaps = dict(first)
    for gap, mask in second.items():
        gaps[gap] = mask if gaps.get(gap, mask) is mask else gaps[gap] | mask
    return gaps


def only(value: Value, where: Mask) -> Value:
    """The value, with its gaps kept only `where`."""
    if not value.gaps:
        return value
    masks = ((gap, mask & where) for gap, mask in value.gaps.items())
    return value._replace(gaps={gap: mask for gap, mask in masks if mask.any()})


def needed(value: Value) -> Value:
    """The value, such that an absent column leaves a result incomplete in place of not run."""
    gaps: Gaps = {}
    for gap, mask in value.gaps.items():
        gaps = merged(gaps, {Gap("needed", gap.text) if gap.kind == "absent" else gap: mask})
    return value._replace(gaps=gaps)


def with_gap(value: Value, gap: Gap, where: Mask) -> Value:
    """The value, made missing for this reason `where`."""
    if not where.any():
        return value
    array = np.where(where, NAN, value.array)
    return Value(array, merged(value.gaps, {gap: where}), value.assumed)


def rearranged(value: Value, move: Callable[[NDArray[Any]], NDArray[Any]]) -> Value:
    """The value and its gaps, with their entries moved alike."""
    gaps = {gap: move(mask) for gap, mask in value.gaps.items()}
    return Value(move(value.array), gaps, value.assumed)


def choose(condition: Value, then: Callable[[], Value], otherwise: Callable[[], Value]) -> Value:
    """A branch that no case takes is never computed."""
    if condition.array.ndim == 0 and (truth := float(condition.array)) in (0, 1):
        branch = then() if truth else otherwise()
        return derived(branch.array, branch, condition)
    yes, no = condition.array == 1, condition.array == 0
    if (every := yes.all()) or no.all():
        branch = then() if every else otherwise()
        return derived(branch.array, branch, condition)
    first = only(then(), yes) if yes.any() else Value(NAN)
    second = only(otherwise(), no) if no.any() else Value(NAN)
    array: Floats = np.where(yes, first.array, second.array)
    if (undecided := np.isnan(condition.array)).any():
        array = np.where(undecided, NAN, array)
    return derived(array, condition, first, second)


def connect(op: str, left: Value, right: Callable[[], Value]) -> Value:
    """`and` and `or`: one side settles it if it can, and otherwise missing stays missing."""
    settles = 0.0 if op == "and" else 1.0
    # Most conditions are of what is given, and are one truth for all the rows.
    single = float(left.array) if left.array.ndim == 0 else None
    if single == settles or (single is None and (left.array == settles).all()):
        return left
    other = right()
    array = other.array
    if single != 1 - settles:
        array = (np.minimum if op == "and" else np.maximum)(left.array, array)
    if not np.isnan(array).any():
        return Value(array, _NO_GAPS, left.assumed | other.assumed)
    array = np.where((left.array == settles) | (other.array == settles), settles, array)
    return only(derived(array, left, other), np.isnan(array))


def compare(op: str, left: Floats, right: Floats, exact: bool = False) -> Floats:
    """1, 0 or NaN. Numbers within the tolerance of each other are equal."""
    if op in (">", ">="):
        op, left, right = op.replace(">", "<"), right, left
    difference = left - right
    # The smaller side sets the slack, so that nothing finite is "at" an infinite limit.
    exact = exact or _is_zero(left) or _is_zero(right)
    slack = 0.0 if exact else TOLERANCE * np.minimum(np.abs(left), np.abs(right))
    if op == "<":
        holds = difference < -slack
    elif op == "<=":
        holds = difference <= slack
    else:
        holds = (np.abs(difference) <= slack) == (op == "==")
    missing = np.isnan(difference)
    return np.where(missing, NAN, holds) if missing.any() else holds.astype(np.float64)


def _is_zero(array: Floats) -> bool:
    return array.ndim == 0 and float(array) == 0


class Pool:
    """Numbers the texts and call-outs of a run. Texts that differ only in case are one."""

    def __init__(self) -> None:
        self.entries: list[Any] = []
        self._numbers: dict[Hashable, int] = {}
        self._answers: dict[Hashable, Floats] = {}
        self._lock = threading.Lock()

    def numbers(self, entries: Iterable[Hashable]) -> Floats:
        """Each entry's number. A new entry takes the next."""
        found = []
        with self._lock:
            for entry in entries:
                key = entry.casefold() if isinstance(entry, str) else entry
                found.append(self._numbers.setdefault(key, len(self.entries)))
                if found[-1] == len(self.entries):
                    self.entries.append(entry)
        return np.array(found, dtype=np.float64)

    def ask(
        self, question: Hashable, kind: type, answer: Callable[[Any], float], of: Floats
    ) -> Floats:
        """`answer` for each entry numbered in `of`, worked out once for each distinct entry."""
        with self._lock:
            known = self._answers.get(question, np.array([NAN]))
            if fresh := self.entries[len(known) - 1 :]:
                more = [answer(entry) if isinstance(entry, kind) else NAN for entry in fresh]
                known = self._answers[question] = np.concatenate([known, more])
        return known[np.fmax(of + 1, 0).astype(np.intp)]
