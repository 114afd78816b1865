"""Makes sure that the rows under one id are one sample, and that no specimen is in twice.

An id that is plainly used again, on another date or in another file, makes another sample. Where
it may as well be a slip, the results are put in doubt. They are never merged.
"""

from collections.abc import Callable

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from rccheck.arrays import Floats, Integers, Mask, scalar_code
from rccheck.errors import counted
from rccheck.evaluation.rows import Column, Rows, Sheet, State, first_rows, looked_up, numbered
from rccheck.tables.logs.across import ages_of
from rccheck.tables.logs.doubts import cell_name, extremes, in_doubt, varies
from rccheck.tables.logs.entries import has_result
from rccheck.tables.logs.sets import leeway
from rccheck.tables.plan import Layout
from rccheck.units import System

_MOST_DISCARDS_LISTED = 20
_WEEK = 7
_CLASSES_A_DOUBLING = 3


def _age_classes(ages: Floats) -> Integers:
    """One code for ages within about an eighth of each other, such as 26 to 30 days; else -1."""
    with np.errstate(invalid="ignore", divide="ignore"):
        return pd.factorize(np.round(_CLASSES_A_DOUBLING * np.log2(ages / _WEEK)))[0]


class Samples:
    """The rows of a whole log, from all of its files. `notes` says what was done to them."""

    def __init__(self, rows: Rows, layout: Layout, sheets: list[Sheet], system: System) -> None:
        self.rows, self.layout, self.sheets, self.system = rows, layout, sheets, system
        self.sets, self.id = layout.sets, layout.table.entry.id
        self.notes: list[str] = []
        self.is_named = self._codes(self.id) >= 0
        self.is_result = has_result(rows, self.sets) & self.is_named
        if self.sets.discarded:
            self.is_result &= rows.column(self.sets.discarded.column).unfilled
        self.is_specimen = self.is_result & np.logical_or.reduce(
            [~np.isnan(self._values(name)) for name in self.sets.of_specimens]
        )
        self.treatment = np.maximum(self._codes(self.sets.treatment), 0)
        self.age = _age_classes(ages_of(rows, self.sets))
        self.figures = np.nansum([self._values(name) for name in self.sets.results], axis=0)
        self.source_numbers, self.source_names = pd.factorize(pd.Series(map(str, sheets)))
        self._number()

    def settled(self) -> Rows:
        """The rows, with an id of its own for each sample."""
        self._part_by_date()
        self._part_by_source()
        self._doubt_second_entries()
        self._doubt_repeated_specimens()
        for name in self.sets.agreeing:
            self._doubt_differing(name)
        self._list_discards()
        return self.rows

    def _codes(self, name: str | None) -> Integers:
        codes: Integers = self.rows.column(name).codes(len(self.rows))
        return codes

    def _values(self, name: str) -> Floats:
        return np.broadcast_to(self.rows.column(name).values, len(self.rows))

    def _number(self) -> None:
        """A `test` is the results of one sample that are averaged together."""
        self.sample = numbered(self._codes(self.layout.table.entry.group), self._codes(self.id))
        self.test = numbered(self.sample, self.age, self.treatment)

    def _in_any(self, where: Mask, group: Integers) -> Mask:
        return (np.bincount(group, where) > 0)[group]

    def _is_lone(self, part: Integers) -> Mask:
        """The rows that are all there is of their part, and are not a whole test."""
        is_average = self.is_result & ~self.is_specimen
        lone: Mask = (np.bincount(part)[part] == 1) & ~is_average
        return lone

    def _part_by_date(self) -> None:
        # Cores may be dated when they were cut.
        dates = np.where(self.is_named & (self.treatment == 0), self._codes(self.sets.date), -1)
        if not (differs := varies(dates, self.sample)).any():
            return
        part = numbered(self.sample, self._codes(self.sets.date))
        is_undated = np.isnan(self._values(self.sets.date))
        is_odd = (self._is_lone(part) & (self.treatment == 0)) | is_undated
        unclear = differs & self._in_any(is_odd, self.sample)
        self._doubt(unclear, self.sample, dates, self.sets.date, f"two values of {self.sets.date}")

        def dates_of(rows: Integers) -> pa.Array:
            days = self._values(self.sets.date)[rows].astype(np.int32)
            return pa.array(days).cast(pa.date32()).cast(pa.string())

        self._rename(differs & ~unclear, part, dates_of, "on more than one date")

    def _part_by_source(self) -> None:
        """Early breaks in one file and later ones in another are still one sample."""
        source = self.source_numbers[self.rows.sheet]
        if source.min() == source.max():
            return
        # A result of no stated age may be of any.
        ages = np.where(self._in_any(self.is_result & (self.age < 0), self.sample), -1, self.age)
        test = numbered(self.sample, ages, self.treatment)
        shared = varies(np.where(self.is_result, source, -1), test)
        differs = self._in_any(shared, self.sample)
        if not differs.any():
            return
        entry = numbered(test, source)
        totals = np.bincount(entry, self.figures)[entry]
        is_copy = varies(source, numbered(test, pd.factorize(totals)[0])) & self.is_result
        part = numbered(self.sample, source)
        unclear = differs & self._in_any(is_copy | self._is_lone(part), self.sample)
        self._doubt(unclear & shared, self.sample, source, self.id, "results in two places")
        names = pa.array(list(self.source_names), pa.string())
        self._rename(
            differs & ~unclear, part, lambda rows: names.take(source[rows]), "in more than one file"
        )

    def _rename(
        self, where: Mask, part: Integers, suffixes: Callable[[Integers], pa.Array], how: str
    ) -> None:
        """The first part of each sample keeps its id, and the others add what tells them apart."""
        later = where & (part != part[first_rows(self.sample)][self.sample])
        if not later.any():
            return
        ids, rows = self.rows.column(self.id), np.flatnonzero(later)
        own = ids.labels.take(self._codes(self.id)[rows])
        names = pc.binary_join_element_wise(own, " (", suffixes(rows), ")", "").dictionary_encode()
        values = np.full(len(later), np.nan)
        values[rows] = names.indices.to_numpy()
        renamed = Column(values, scalar_code(State.GIVEN), names.dictionary)
        self.rows = self.rows.with_columns({self.id: ids.filled(later, renamed)})
        count = len(np.unique(self.sample[rows]))
        self.notes.append(
            f"Samples that share an id are kept apart, as in '{names.dictionary[0].as_py()}': "
            f"{counted(count, 'id')} {'is' if count == 1 else 'are'} used {how}."
        )
        self._number()

    def _doubt_second_entries(self) -> None:
        """A whole test, further down under an id that already has one at that age."""
        run = np.cumsum(np.diff(self.sample, prepend=-1) != 0)
        is_wide = (np.diff(self.rows.line) == 0).any()
        if run[-1] == self.sample.max() + 1 and not is_wide:
            return
        specimens = self.is_specimen & (is_wide | (self._codes(self.sets.specimen) < 0))
        stretch = self.rows.line if is_wide else run
        entry = numbered(self.test, stretch)
        is_whole = specimens & (np.bincount(entry, specimens)[entry] > 1)
        entries = np.where(is_whole, entry, -1)
        twice = varies(entries, self.test)
        self._doubt(twice, self.test, entries, self.id, "two sets of results at one age")

    def _doubt_repeated_specimens(self) -> None:
        name = self.sets.specimen
        if name not in self.rows.columns:
            return
        ids = np.where(self.is_specimen, self._folded(name), -1)
        specimen = numbered(self.test, ids, self.rows.sheet)
        repeated = (ids >= 0) & (np.bincount(specimen)[specimen] > 1)
        if not repeated.any():
            return
        least, most = extremes(self.figures, specimen)
        names_the_set = not varies(ids, self.sample).any() and (most > least)[repeated].any()
        if not names_the_set:
            reason = f"a {name} is entered twice{{cells}}; delete one, or mend its name"
            cells = self._two_cells(np.arange(len(ids)), name)
            self.rows = in_doubt(self.rows, self.sets.value, repeated, specimen, reason, cells)

    def _folded(self, name: str) -> Integers:
        """Codes for a column of text, whatever its letter case, spacing and punctuation."""
        column = self.rows.column(name)
        if column.labels is None:
            return self._codes(name)
        plain = pc.replace_substring_regex(pc.utf8_lower(column.labels), r"[\s,;]+|\.$", "")
        codes = looked_up(plain.dictionary_encode().indices.to_numpy(), self._values(name))
        return np.asarray(np.fmax(codes, -1), dtype=np.int32)

    def _doubt_differing(self, name: str) -> None:
        if name not in self.rows.columns:
            return
        codes = np.where(self.is_result & (self.treatment == 0), self._folded(name), -1)
        is_text = self.rows.column(name).labels is not None
        values = np.where(codes < 0, np.nan, codes if is_text else self._values(name))
        least, most = extremes(values, self.test)
        differs = most - least > leeway(self.layout, name, self.system)
        self._doubt(differs, self.test, codes, name, f"two values of {name}")

    def _doubt(self, where: Mask, group: Integers, codes: Integers, name: str, what: str) -> None:
        reason = (
            f"one {self.id} id has {what}{{cells}}; "
            f"give each {self.id} an id of its own, or mend the rows"
        )
        is_open = self.rows.column(self.sets.value).state < State.EXPLAINED
        cells = self._two_cells(codes, name)
        self.rows = in_doubt(self.rows, self.sets.value, where & is_open, group, reason, cells)

    def _two_cells(self, codes: Integers, name: str) -> Callable[[Integers], str]:
        """Names the first of some rows, and the first whose code differs from its."""

        def cells(rows: Integers) -> str:
            coded = rows[codes[rows] >= 0]
            firsts = coded[first_rows(pd.factorize(codes[coded])[0])][:2]
            return " and ".join(cell_name(self.rows, row, name, self.sheets) for row in firsts)

        return cells

    def _list_discards(self) -> None:
        name = self.sets.discarded.column if self.sets.discarded else ""
        rows = np.flatnonzero(self._codes(name) >= 0)
        for row in rows[:_MOST_DISCARDS_LISTED]:
            reason = self.rows.column(name).labels[int(self._codes(name)[row])].as_py()
            place = cell_name(self.rows, row, self.sets.value, self.sheets)
            noun = self.layout.table.entry.noun
            self.notes.append(f"The {noun} at {place} is discarded: '{reason[:80]}'.")
        if (more := len(rows) - _MOST_DISCARDS_LISTED) > 0:
            self.notes.append(f"Also discarded: {counted(more, 'more row')}.")
