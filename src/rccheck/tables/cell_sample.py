"""What a column that is not read seems to hold, from its header, its unit and its first cells."""

import re
from functools import cached_property
from statistics import median

from rccheck.rulebook.pack import ColumnSpec
from rccheck.tables.callout_text import Written, parse_callout
from rccheck.tables.dates import read_date
from rccheck.tables.findings import UnreadableError
from rccheck.tables.headers import fits, header_unit
from rccheck.tables.numbers import DecimalMark, amount, column_unit
from rccheck.tables.plan import Layout
from rccheck.tables.spellings import choice_spellings, key, spelled_unit
from rccheck.units import SYSTEMS, System, Unit

_CALLOUT = re.compile(r"(\d\)?\s*-?\s*(#|[TYDHNRØø]|HD|DB|HA)\s*\d{1,2}\b)|\d\s*@\s*\d")
_DIMENSIONS = re.compile(r"\d\W{0,2}\s*[x×]\s*\d", re.IGNORECASE)
_MARK = re.compile(r"[\w-]{0,6}[^\W\d][-. ]?\d[\w.-]{0,6}")


def stated_unit(layout: Layout, index: int) -> Unit | None:
    """The unit that the units row, or else the header, gives a column."""
    spoken = layout.vocabulary.spoken
    in_row = spelled_unit(layout.units_row[index], spoken) if layout.units_row else None
    return in_row or header_unit(layout.headers[index], spoken)


class CellSample:
    """Some of a column's cells. Each property says what most of them are."""

    def __init__(self, header: str, unit: Unit | None, texts: list[str]) -> None:
        self.header, self.texts, self.unit = header, texts, unit
        figures = []
        for text in texts:
            try:
                readings, own_unit = amount(text, DecimalMark("point", ""))
            except UnreadableError:
                continue
            figures.append(readings[0])
            if own_unit and len(own_unit.label) > 1:  # a lone letter may be part of a mark: 3F
                self.unit = self.unit or own_unit
        self.figures = figures if 2 * len(figures) >= len(texts) else []

    @classmethod
    def of(cls, layout: Layout, index: int) -> "CellSample":
        """The first cells of one of a sheet's columns."""
        return cls(layout.headers[index], stated_unit(layout, index), layout.sample(index)[:30])

    def _is_most(self, count: int) -> bool:
        return 2 * count > len(self.texts)

    @cached_property
    def _callouts(self) -> list[Written]:
        """Those that give a count or a spacing, as a mark such as T12 does not."""
        found = []
        for text in self.texts:
            try:
                written = parse_callout(text)
            except UnreadableError:
                continue
            first = written.terms[0]
            if written.spacing or (first.number and (first.kind or first.shape)):
                found.append(written)
        return found

    @property
    def has_callouts(self) -> bool:
        """Whether they are bar call-outs, or hold some."""
        looking_so = sum(bool(_CALLOUT.search(text)) for text in self.texts)
        return self._is_most(looking_so) or self._is_most(len(self._callouts))

    @property
    def has_dimensions(self) -> bool:
        """Whether any is like 12 x 24."""
        return any(map(_DIMENSIONS.search, self.texts))

    @property
    def has_marks(self) -> bool:
        """Whether they are names such as B12, with no word beside them."""
        return self._is_most(sum(bool(_MARK.fullmatch(text)) for text in self.texts))

    @cached_property
    def has_dates(self) -> bool:
        """Whether they are dates, in either order of day and month."""
        if self.figures:
            return False
        return self._is_most(
            sum(_is_date(text, "day_first") or _is_date(text, "month_first") for text in self.texts)
        )

    def could_be(self, spec: ColumnSpec, system: System) -> bool:
        """Whether the cells and their unit suit a column whose range is in this system's units."""
        kind = spec.entry.kind
        if self.unit and not (kind in ("number", "bars") and fits(self.unit, spec)):
            return False
        if kind == "number":
            return self._is_in_range(spec, system)
        if kind == "bars":
            return self._suits_form(spec.entry.form)
        if kind == "date":
            return self.has_dates
        if kind == "text":
            return not self.has_callouts and not self.has_dates
        return self._is_most(sum(key(text) in choice_spellings(spec) for text in self.texts))

    def _is_in_range(self, spec: ColumnSpec, system: System) -> bool:
        if not self.figures or not spec.bounds:
            return bool(self.figures)
        low, high = spec.bounds
        units = (column_unit(spec, self.unit, each) for each in SYSTEMS)
        return any(low <= unit.to_base(median(self.figures), system) <= high for unit in units)

    def _suits_form(self, form: str) -> bool:
        spaced = sum(written.spacing is not None for written in self._callouts)
        if form in ("spaced", "hoops"):
            return self._is_most(spaced)
        return self._is_most(len(self._callouts) - (0 if form == "either" else spaced))


def _is_date(text: str, order: str) -> bool:
    try:
        read_date(text, order)
    except UnreadableError:
        return False
    return True
