"""Gives each mix one name, so that all of its tests run in one sequence."""

import re
import unicodedata
from collections.abc import Iterable, Iterator

import numpy as np
import pandas as pd
import pyarrow as pa

from rccheck.evaluation.rows import Column, Rows, State, looked_up
from rccheck.rulebook.pack import TableSpec
from rccheck.units import System, format_number

_SHORTEST_MISSPELT_WORD = 5
_MOST_COMPARED = 5000


def _parts(name: str, noun: str) -> list[str]:
    """The words, figures and signs of a name. "Mix 4OOO-A" has those of "4000a"."""
    text = unicodedata.normalize("NFKC", name).casefold()
    text = re.sub(r"(?<=\d)o+(?=\d)|(?<=\d)oo+", lambda match: "0" * len(match[0]), text)
    parts = re.findall(r"\d+(?:\.\d+)*|[^\W\d_]+|[+*%']|(?<=\w)-$", text)
    parts = [str(int(part[:50])) if part.isdecimal() else part for part in parts]
    return [part for part in parts if part != noun] or [text]


def _joined(parts: Iterable[str]) -> str:
    """Only the gap between two figures tells names apart: 4-10 is not 41-0."""
    return re.sub(r"(?<!\d) | (?!\d)", "", " ".join(parts))


class Spellings:
    """The one spelling of each name. Those that are `listed` in a table of their own stand."""

    def __init__(self, noun: str, listed: list[str], others: list[str]) -> None:
        self.noun, self.listed = noun, set(listed)
        self.first: dict[str, str] = {}
        for name in (*listed, *others):
            self.first.setdefault(self._key(name), name)

    def _key(self, name: str) -> str:
        return _joined(_parts(name, self.noun))

    def of(self, name: str) -> str:
        """How a name is spelt in the results."""
        return name if name in self.listed else self.first.get(self._key(name), name)

    def respelt(self, column: Column) -> tuple[Column, list[str]]:
        """The column in these spellings, and a note of each change that is more than of case."""
        if column.labels is None:
            return column, []
        names = column.entries()
        spelt = [self.of(name) for name in names]
        if spelt == names:
            return column, []
        notes = [
            f"{self.noun} '{name}' is {self.noun} '{other}'"
            for name, other in zip(names, spelt, strict=True)
            if name.casefold() != other.casefold()
        ]
        encoded = pa.array(spelt, pa.string()).dictionary_encode()
        values = looked_up(encoded.indices.to_numpy(), column.values)
        return Column(values, column.state, encoded.dictionary, column.reasons), notes

    def misspelt(self, rows: Rows, table: TableSpec) -> Iterator[str]:
        """A question on each two names that differ by a slip of typing, and by nothing else."""
        assert table.entry.sets
        group = rows.column(table.entry.group)
        codes, firsts = np.unique(group.codes(len(rows)), return_index=True)
        by = np.broadcast_to(rows.column(table.entry.sets.group_by).values, len(rows))
        classes = dict.fromkeys(self.listed, np.nan)
        for code, row in zip(codes[:_MOST_COMPARED], firsts, strict=False):
            if code >= 0:
                classes[group.labels[code].as_py()] = by[row]
        by_key = {self._key(name): name for name in sorted(classes)}
        asked = set()
        for name in by_key.values():
            for slip in _slips(_parts(name, self.noun)):
                other = by_key.get(slip, name)
                pair = frozenset([name, other])
                is_open = len(pair) == 2 and pair not in asked and not pair <= self.listed
                if is_open and not abs(classes[name] - classes[other]) > 0:
                    asked.add(pair)
                    yield (
                        f"'{name}' and '{other}' may be one {self.noun}, whose tests would then "
                        f"run in one sequence. Spell them alike, or list both in "
                        f"a {' or '.join(table.entry.links)} table."
                    )


def _slips(parts: list[str]) -> Iterator[str]:
    """The name with a letter or a zero left out, or two letters swapped. A suffix is no slip."""
    for position, part in enumerate(parts):
        slips = [part.replace("000", "00", 1)]
        if part.isalpha() and len(part) >= _SHORTEST_MISSPELT_WORD:
            slips.append(part.removesuffix("s"))
            for i in range(1, len(part) - 1):
                slips += [
                    part[:i] + part[i + 1 :],
                    part[:i] + part[i + 1] + part[i] + part[i + 2 :],
                ]
        for slip in slips:
            yield _joined([*parts[:position], slip, *parts[position + 1 :]])


def with_stand_in_groups(rows: Rows, table: TableSpec, system: System) -> tuple[Rows, int]:
    """Rows with no mix column go by their specified strength. Also gives their number."""
    sets, name = table.entry.sets, table.entry.group or ""
    assert sets
    candidates = [sets.group_by, *table.columns[sets.group_by].entry.also_gives]
    present = [each for each in candidates if rows.column(each).state.min() != State.ABSENT]
    spec = table.columns[(present or candidates)[0]]
    group, by = rows.column(name), rows.column(spec.name)
    absent = np.broadcast_to(group.state == State.ABSENT, len(rows))
    if not absent.any() or by.state.min() == State.ABSENT:
        return rows.with_columns({name: group}), 0
    unit = spec.type.unit(system)
    codes, values = pd.factorize(np.broadcast_to(by.values, len(rows)))
    names = [
        f"{spec.name} {format_number(unit.from_base(value, system), 6)} {unit.label}"
        for value in values
    ]
    labels = pa.array(names, pa.string())
    stand_in = Column(np.where(codes < 0, np.nan, codes), by.state, labels, by.reasons)
    return rows.with_columns({name: group.filled(absent, stand_in)}), int(absent.sum())
