"""Finds the item that each row names under a role, or says why there is none."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rccheck.arrays import Floats, Integers, Mask
from rccheck.errors import listed
from rccheck.evaluation.frame import Frame
from rccheck.evaluation.rows import first_rows, numbered
from rccheck.evaluation.working import show_value
from rccheck.language.values import Gap, Value, merged, only, rearranged
from rccheck.rulebook.pack import ColumnSpec, Key, Role

_NO_MATCH, _SEVERAL = -1, -2
_UNFILLED = -np.inf  # stands for an empty key, so that it matches another
# Each reason costs a mask, so only so many of them spell out their keys.
_MOST_SPELT_OUT = 25


class Match(NamedTuple):
    """Each row's item in the other table, or -1 with a gap that says why.

    `nobody` marks the rows that have no such member, as against one that cannot be found.
    """

    item: Integers
    nobody: Mask
    gaps: dict[Gap, Mask]
    assumed: frozenset[object]


class KeyIndex:
    """The items of a table by their keys."""

    def __init__(self, keys: Sequence[Floats], item: Integers) -> None:
        self._stages: list[tuple[Floats, Integers]] = []
        code = np.zeros(len(item), dtype=np.int64)
        for key in keys:
            values, place = np.unique(key, return_inverse=True)
            codes, code = np.unique(code * len(values) + place, return_inverse=True)
            self._stages.append((values, codes))
        self._item = np.empty(code.max() + 1, dtype=np.int64)
        self._item[code] = item
        self._item[code[self._item[code] != item]] = _SEVERAL

    def find(self, keys: Sequence[Floats]) -> Integers:
        """The item with each set of keys, or a negative number for none or for several."""
        code: Integers = np.zeros(len(keys[0]), dtype=np.int64)
        found = np.ones(len(code), dtype=bool)
        for key, (values, codes) in zip(keys, self._stages, strict=True):
            place = np.minimum(np.searchsorted(values, key), len(values) - 1)
            wanted = code * len(values) + place
            code = np.minimum(np.searchsorted(codes, wanted), len(codes) - 1)
            found &= (values[place] == key) & (codes[code] == wanted)
        return np.where(found, self._item[code], _NO_MATCH)


class Matcher:
    """Matches rows to the table that one role links to. `other` is the whole of that table."""

    def __init__(self, role: Role, other: Frame | None) -> None:
        self.role, self.other = role, other
        if other is None:
            return
        its = [_on_rows(other.value(key.its), other) for key in role.keys]
        self._lacks = [bool(_missing_as(value, "absent").all()) for value in its]
        # A row whose key is missing could be the one that is looked for.
        self._is_fully_keyed = all(
            (lacks and _may_be_left_out(key)) or not np.isnan(value.array).any()
            for key, value, lacks in zip(role.keys, its, self._lacks, strict=True)
        )
        self._by_all = KeyIndex([_blank_as_a_key(value) for value in its], other.rows.item)
        marks = [value.array for key, value in zip(role.keys, its, strict=True) if not key.is_group]
        self._by_mark = KeyIndex(marks, other.rows.item)

    def match(self, frame: Frame) -> Match:
        """The member of each of the frame's rows."""
        role = self.role
        values = [_on_rows(frame.value(key.own), frame) for key in role.keys]
        marks = [value for key, value in zip(role.keys, values, strict=True) if not key.is_group]
        nobody = np.logical_and.reduce([_missing_as(mark, "blank", "absent") for mark in marks])
        assumed = frozenset().union(*(value.assumed for value in values))
        gaps: dict[Gap, Mask] = {}
        for mark in marks:
            gaps = merged(gaps, only(mark, nobody).gaps)
        if self.other is None:
            if not nobody.all():
                gaps[Gap("needed", f"a {role.table} table")] = ~nobody
            return Match(np.full(len(nobody), -1), nobody, gaps, assumed)
        keys, any_group, unkeyed = [], np.zeros(len(nobody), dtype=bool), nobody
        for key, value, lacks in zip(role.keys, values, self._lacks, strict=True):
            keys.append(_blank_as_a_key(value) if _may_be_left_out(key) else value.array)
            if _may_be_left_out(key):
                any_group |= _missing_as(value, "absent") | lacks
            missing = np.isnan(keys[-1]) & ~nobody
            unkeyed = unkeyed | missing
            for gap, mask in only(value, missing).gaps.items():
                # A member is named, so what it takes to find it is needed.
                gaps = merged(
                    gaps, {Gap("needed", gap.text) if gap.kind == "absent" else gap: mask}
                )
        item = self._by_all.find(keys)
        if any_group.any():
            item = np.where(any_group, self._by_mark.find([mark.array for mark in marks]), item)
        unmatched, several = (item == _NO_MATCH) & ~unkeyed, (item == _SEVERAL) & ~unkeyed
        gaps |= self._reasons("no", unmatched, values, frame)
        gaps |= self._reasons("more than one", several, values, frame)
        if role.optional and self._is_fully_keyed:
            nobody = nobody | unmatched
        return Match(np.where(unkeyed | several, -1, item), nobody, gaps, assumed)

    def _reasons(
        self, how_many: str, where: Mask, values: list[Value], frame: Frame
    ) -> dict[Gap, Mask]:
        """Why these rows have no member, with the keys that they give."""
        if not where.any():
            return {}
        assert self.other
        start = f"for '{self.role.name}', {how_many} {self.other.spec.entry.noun} has"
        rows = np.flatnonzero(where)
        kind = np.full(len(where), -1)
        kind[rows] = numbered(*(np.unique(v.array[rows], return_inverse=True)[1] for v in values))
        reasons = {}
        for number, row in enumerate(rows[first_rows(kind[rows])[:_MOST_SPELT_OUT]]):
            given = listed(
                _spelt(key, value.array[row], frame)
                for key, value in zip(self.role.keys, values, strict=True)
                if not _missing_as(value, "absent")[row]
            )
            reasons[Gap("reason", f"{start} {given}")] = kind == number
        if (rest := kind >= _MOST_SPELT_OUT).any():
            names = listed(key.name for key in self.role.keys)
            reasons[Gap("reason", f"{start} the {names} given")] = rest
        return reasons


def _spelt(key: Key, value: float, frame: Frame) -> str:
    if np.isnan(value):
        return f"a blank {key.name}"
    figure, unit = show_value(value, key.own.type, frame.tables.system, frame.pool)
    return f"{key.name} {figure} {unit}".rstrip()


def _may_be_left_out(key: Key) -> bool:
    """A job need not use groups at all, unless the link works one out from another."""
    return key.is_group and key.own.op == "name" and isinstance(key.own.value, ColumnSpec)


def _on_rows(value: Value, frame: Frame) -> Value:
    """A value that varies by no case, with one entry a row."""
    return rearranged(value, lambda array: np.broadcast_to(np.ravel(array), len(frame.rows)))


def _missing_as(value: Value, *kinds: str) -> Mask:
    """Where it is missing for one of these kinds of reason, and for no other."""
    missing: Mask = np.isnan(value.array) & bool(value.gaps)
    for gap, mask in value.gaps.items():
        if gap.kind not in kinds:
            missing = missing & ~mask
    return missing


def _blank_as_a_key(value: Value) -> Floats:
    return np.where(_missing_as(value, "blank", "absent"), _UNFILLED, value.array)
