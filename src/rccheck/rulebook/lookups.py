"""Tables of values in a rule file, called like functions."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from rccheck.arrays import Floats, scalar
from rccheck.language.library import Function
from rccheck.language.tree import TEXT, Type
from rccheck.language.values import NAN, Pool
from rccheck.rulebook.constants import constant
from rccheck.rulebook.documents import Place
from rccheck.rulebook.rule_file import LookupEntry
from rccheck.units import TOLERANCE, System


@dataclass(eq=False, kw_only=True)
class Lookup(Function):
    """Each level of `rows` takes one argument. Numeric keys are matched as `match` says."""

    rows: dict[Any, Any]
    match: str

    def apply(self, arrays: list[Floats], keywords: tuple[str | None, ...], pool: Pool) -> Floats:
        """The value for each row, and NaN for a key outside the table."""
        return self._find(self.rows, arrays, pool)

    def _find(self, rows: Any, arrays: list[Floats], pool: Pool) -> Floats:
        if not arrays:
            return scalar(pool.numbers([rows])[0] if isinstance(rows, str) else rows)
        key, result = arrays[0], NAN
        if isinstance(next(iter(rows)), str):
            for inner, number in zip(rows.values(), pool.numbers(rows), strict=True):
                if (here := key == number).any():
                    result = np.where(here, self._find(inner, arrays[1:], pool), result)
            return result
        before: tuple[float, Floats] | None = None
        for point in sorted(rows, reverse=self.match == "up_to"):
            value, slack = self._find(rows[point], arrays[1:], pool), TOLERANCE * abs(point)
            if self.match == "from":
                result = np.where(key >= point - slack, value, result)
            elif self.match == "up_to":
                result = np.where(key <= point + slack, value, result)
            else:
                if self.match == "linear" and before:
                    between = before[1] + (value - before[1]) * (key - before[0]) / (
                        point - before[0]
                    )
                    result = np.where((key > before[0]) & (key < point), between, result)
                result = np.where(np.abs(key - point) <= slack, value, result)
            before = (point, value)
        return result


def compile_lookup(name: str, entry: LookupEntry, place: Place, system: System) -> Lookup:
    """A key or value is a number if it starts like one, and text otherwise."""
    section = system if getattr(entry, system) else "rows"
    levels: list[Type] = []

    def convert(text: Any, depth: int, at: Place) -> Any:
        if not isinstance(text, str):
            raise at.error("Expected a number, some text, or more rows.")
        is_number = text[:1].isdigit() or text[:1] in "-."
        value, kind = constant(text, at, system) if is_number else (text, TEXT)
        if depth == len(levels):
            levels.append(kind)
        elif (
            kind.kind != levels[depth].kind
            or len({kind.dimension, levels[depth].dimension} - {None}) > 1
        ):
            raise at.error(f"Expected {levels[depth]} like the other rows, but this is {kind}.")
        elif kind.dimension:
            levels[depth] = kind
        return value

    depths = set()

    def build(rows: Any, depth: int, at: Place) -> Any:
        if not isinstance(rows, dict) or not rows:
            depths.add(depth)
            if len(depths) > 1 or not depth:
                raise at.error("A lookup needs rows, all nested to the same depth.")
            return convert(rows, depth, at)
        return {
            convert(key, depth, at.at(key)): build(inner, depth + 1, at.at(key))
            for key, inner in rows.items()
        }

    rows = build(getattr(entry, section), 0, place.at(section))
    kind = Type.measured(entry.measure) if entry.measure else levels[-1]
    return Lookup(
        name,
        entry.symbol or name,
        entry.title,
        kind,
        tuple(levels[:-1]),
        rows=rows,
        match=entry.match,
    )
