"""Judges each column that is not read: harmless, merely unknown, or one that could matter."""

import re
from collections.abc import Iterable
from functools import cache
from statistics import median

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from rccheck.arrays import Mask
from rccheck.containers.grid import Cells, as_mask, letter
from rccheck.evaluation.rows import Leftover, Rows
from rccheck.rulebook.book import data_document
from rccheck.rulebook.documents import Model
from rccheck.rulebook.pack import ColumnSpec, Mention, TableSpec
from rccheck.tables.findings import ColumnRead, UnreadableError
from rccheck.tables.headers import header_unit, key, words
from rccheck.tables.numbers import DecimalMark, amount, column_unit
from rccheck.tables.plan import Layout
from rccheck.units import System, Unit, unit_of

_MOST_SAMPLED = 200
_CALLOUT = re.compile(r"(\d\)?\s*-?\s*(#|[TYDHNRØø]|HD|DB)\s*\d{1,2}\b)|\d\s*@\s*\d")
_DIMENSIONS = re.compile(r"\d\W{0,2}\s*[x×]\s*\d", re.IGNORECASE)
_MASS = re.compile(r"(kg|lbs?|t|tonne)(/(m3|m³|yd3|yd³|cy))?", re.IGNORECASE)


class _Words(Model):
    outcomes: list[str]
    harmless: list[str]
    engineering: list[str]
    decisive: list[str]
    symbols: str
    nothing: list[str]
    negations: list[str]


@cache
def _known_words() -> _Words:
    return data_document("headers.yaml").load(_Words)


def _holds_any(header: str, phrases: Iterable[str]) -> bool:
    text = f" {' '.join(words(header))} "
    spelt = (" ".join(words(phrase)) for phrase in phrases)
    return any(f" {phrase} " in text or f" {phrase}s " in text for phrase in spelt)


class UnreadColumns:
    """Marks the rows on which a sheet's unread columns hold something that could matter."""

    def __init__(
        self, layout: Layout, table: TableSpec, system: System, records: list[ColumnRead]
    ) -> None:
        self.layout, self.table, self.system = layout, table, system
        self.records = {record.letter: record for record in records}
        self.used = {index for field in layout.fields for index in field.indices} | layout.ignored

    def marked(self, rows: Rows, columns: list[Cells]) -> Rows:
        """`columns` holds the sheet's cells, one for each of the rows."""
        for index, cells in enumerate(columns):
            if index not in self.used and cells.filled.any():
                for leftover, where in self._leftovers(index, cells):
                    rows = rows.with_leftover(leftover, where)
        return rows

    def _leftovers(self, index: int, cells: Cells) -> list[tuple[Leftover, Mask]]:
        header, says_something = self.layout.headers[index], _says_something(cells)
        place = self.layout.source.grid.place(index)
        name = f"{place} ('{header}')" if header else place
        name += f" of {self.layout.source.grid}"
        ignore = f"add \"ignore: ['{header or letter(index)}']\" to rccheck.yaml"
        found = []
        for mention in self.table.mentions:
            remedy = mention.remedy or "check that by other means"
            if _holds_any(header, mention.words):
                text = f"{name} is not read; {remedy}, or {ignore}"
                found.append((Leftover(text, mention.unless), says_something))
                continue
            for word, where in mentioned(cells, mention):
                text = f"{name} says '{word}', and is not read; {remedy}, or {ignore}"
                found.append((Leftover(text, mention.unless), where))
        sample = cells.take(np.flatnonzero(says_something)[:_MOST_SAMPLED]).distinct[1]
        column = _Unread(header, self._stated_unit(index), sample)
        if not sample or column.is_harmless:
            return found
        if record := self.records.get(letter(index)):
            record.is_unknown = True
        likeness = self._likeness(column)
        rename = (
            f"head it '{likeness}' if that is what it holds"
            if likeness
            else "give it a known header"
        )
        text = f"{name} is not read, and could matter; {rename}, or {ignore}"
        if not any(_holds_any(header, mention.words) for mention in self.table.mentions):
            if likeness is not None or column.is_engineering:
                found.append((Leftover(text), says_something))
            elif stands_for := self._could_stand_for(column):
                found.append((Leftover(text, stands_for=stands_for), says_something))
        return found

    def _stated_unit(self, index: int) -> Unit | None:
        row = self.layout.units_row
        return (unit_of(row[index]) if row else None) or header_unit(self.layout.headers[index])

    def _likeness(self, column: "_Unread") -> str | None:
        """The column that it resembles, by header or by cells; "" if that one is read already."""
        table, taken = self.table, self.layout.names
        for excluded in (taken, set()):
            name = self.layout.vocabulary.suggestion(column.header, excluded)
            if name in table.entry.compounds and column.has_dimensions:
                return "" if name in taken else name
            if name in table.columns and self._suits(column, table.columns[name]):
                return "" if name in taken else name
        texts = {key(text) for text in column.sample if len(text) > 3}
        for name, spec in table.columns.items():
            spellings = {key(s) for c, aliases in spec.entry.choices.items() for s in (c, *aliases)}
            is_its_choices = bool(texts) and texts <= spellings - {"true", "false"}
            if name not in taken and name != table.entry.zone and is_its_choices:
                return name
        takes_bars = any(spec.entry.kind == "bars" for spec in table.columns.values())
        return "" if takes_bars and column.has_callouts else None

    def _suits(self, column: "_Unread", spec: ColumnSpec) -> bool:
        kind = spec.entry.kind
        if kind == "text":  # of all names, only a log's mix and sample decide anything
            keys = (self.table.entry.group, self.table.entry.id) if self.table.entry.sets else ()
            return spec.name in keys and spec.name not in self.layout.names
        if kind in ("number", "bars"):
            return bool(column.figures) or column.has_callouts
        return spec.name not in self.layout.names

    def _could_stand_for(self, column: "_Unread") -> frozenset[str]:
        """The table's missing columns of figures, within whose range this one's lie."""
        fitting = []
        for name, spec in self.table.columns.items():
            if column.figures and spec.entry.kind == "number" and name not in self.layout.names:
                value = column_unit(spec, None, self.system).to_base(
                    median(column.figures), self.system
                )
                if not spec.bounds or spec.bounds[0] <= value <= spec.bounds[1]:
                    fitting.append(name)
        return frozenset(fitting)


class _Unread:
    """What a column's header and first cells show of it."""

    def __init__(self, header: str, unit: Unit | None, sample: list[str]) -> None:
        self.header, self.sample, self.unit = header, sample, unit
        figures = []
        for text in sample:
            try:
                readings, own_unit = amount(text, DecimalMark("point", ""))
            except UnreadableError:
                continue
            figures.append(readings[0])
            if own_unit and len(own_unit.label) > 1:  # a lone letter may be part of a mark: 3F
                self.unit = self.unit or own_unit
        self.figures = figures if 2 * len(figures) >= len(sample) else []
        self.has_callouts = 2 * sum(bool(_CALLOUT.search(text)) for text in sample) > len(sample)
        self.has_dimensions = any(map(_DIMENSIONS.search, sample))

    @property
    def is_harmless(self) -> bool:
        known, unit = _known_words(), self.unit
        if _holds_any(self.header, known.outcomes):
            return True
        is_load = bool(unit and unit.dimension.force and not _MASS.fullmatch(unit.label))
        is_outweighed = bool(self.figures) and (is_load or _holds_any(self.header, known.decisive))
        is_row_number = key(self.header) in ("no", "n") and not unit and self._counts_rows
        return is_row_number or (_holds_any(self.header, known.harmless) and not is_outweighed)

    @property
    def _counts_rows(self) -> bool:
        return self.figures == list(range(1, len(self.sample) + 1))

    @property
    def is_engineering(self) -> bool:
        """Whether it holds figures under a unit, a telling word or the symbol of a force."""
        known = _known_words()
        if self.unit and any(character.isdigit() for text in self.sample for character in text):
            return True
        is_symbol = bool(re.fullmatch(known.symbols, self.header.strip()))
        return bool(self.figures) and (is_symbol or _holds_any(self.header, known.engineering))


def _says_something(cells: Cells) -> Mask:
    says: Mask = cells.filled
    if cells.numbers is not None:
        says = says & (cells.numbers != 0)
    if cells.text is not None:
        is_nothing = pc.is_in(pc.utf8_lower(cells.text), pa.array(_known_words().nothing))
        is_zero = pc.match_substring_regex(cells.text, r"^([-+]?0*[.,]0+|[-–—_]+)$")
        says = says & ~as_mask(pc.or_(is_nothing, is_zero))
    return says


def mentioned(cells: Cells, mention: Mention) -> list[tuple[str, Mask]]:
    """Each of the words that some cells hold, and not under a "no", with those cells."""
    if cells.text is None:
        return []
    encoded = cells.text.dictionary_encode()
    negation = "|".join(map(re.escape, _known_words().negations))
    found = []
    for word in mention.words:
        pattern = r"[\s_-]*".join(map(re.escape, word.split())) + r"s?\b"
        if not pc.any(pc.match_substring_regex(encoded.dictionary, f"(?i)\\b{pattern}")).as_py():
            continue
        stated = pc.replace_substring_regex(
            encoded.dictionary, f"(?i)\\b({negation})[\\s-]+{pattern}", ""
        )
        holds = as_mask(pc.match_substring_regex(stated, f"(?i)\\b{pattern}"))
        found.append((word, holds[encoded.indices.to_numpy()]))
    return found
