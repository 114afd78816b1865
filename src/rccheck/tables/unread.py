"""Judges each column that is not read: harmless, merely unknown, or one that could matter."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from statistics import median

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from rccheck.arrays import Mask
from rccheck.containers.grid import Cells, as_mask, letter
from rccheck.evaluation.rows import Leftover, Rows
from rccheck.rulebook.languages import ENGLISH, any_of, in_any_language, languages
from rccheck.rulebook.pack import ColumnSpec, Mention, TableSpec
from rccheck.tables.cell_sample import CellSample, stated_unit
from rccheck.tables.findings import ColumnRead
from rccheck.tables.header_senses import header_signs
from rccheck.tables.headers import name_and_unit
from rccheck.tables.numbers import column_unit
from rccheck.tables.plan import Layout
from rccheck.tables.spellings import Spoken, choice_spellings, key, words
from rccheck.units import System

_MOST_SAMPLED = 200
_BY_HAND = "check that by other means"
_MASS = re.compile(r"(kg|lbs?|t|tonne)(/(m3|m³|yd3|yd³|cy))?", re.IGNORECASE)


@cache
def _telling(name: str) -> list[str]:
    """One of the lists under `unread`, from every language."""
    return in_any_language(lambda language: language.unread, name)


@cache
def _excusing(name: str, spoken: Spoken) -> set[str]:
    """A list of words that excuse a column. Only the sheet's own languages can."""
    lists = [languages()[code].unread for code in (ENGLISH, *spoken)]
    otherwise = {word for own in lists for word in own.get("not_harmless", [])}
    return {word for own in lists for word in own.get(name, [])} - otherwise


@cache
def _words_of(mention: Mention) -> list[str]:
    foreign = [in_any_language(lambda each: each.mentions, word) for word in mention.words]
    return [*mention.words, *(word for own in foreign for word in own)]


@cache
def _spelt(phrase: str) -> str:
    return " ".join(words(phrase))


def _holds_any(header: str, phrases: Iterable[str]) -> bool:
    text = f" {' '.join(words(header))} "
    return any(f" {phrase} " in text or f" {phrase}s " in text for phrase in map(_spelt, phrases))


def _is_headed(header: str, names: Iterable[str]) -> bool:
    return not {key(name) for name, _ in name_and_unit(header)}.isdisjoint(map(key, names))


def is_harmless(column: CellSample, spoken: Spoken) -> bool:
    """Whether a column is bookkeeping, or what the designer worked out."""
    header, unit = column.header, column.unit
    if _holds_any(header, _excusing("outcomes", spoken)):
        return True
    counts_rows = column.figures == list(range(1, len(column.texts) + 1))
    if key(header) in ("no", "n") and not unit and counts_rows:
        return True
    is_load = bool(unit and unit.dimension.force and not _MASS.fullmatch(unit.label))
    is_outweighed = bool(column.figures) and (is_load or _holds_any(header, _telling("decisive")))
    return _holds_any(header, _excusing("harmless", spoken)) and not is_outweighed


def is_engineering(column: CellSample) -> bool:
    """Whether a column holds figures under a unit, a telling word or the symbol of a force."""
    if column.unit and any(character.isdigit() for text in column.texts for character in text):
        return True
    is_symbol = bool(re.fullmatch(header_signs().symbols, column.header.strip()))
    is_telling = is_symbol or _holds_any(column.header, _telling("engineering"))
    return bool(column.figures) and is_telling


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
        for leftover, where in self._said_in_marks(columns):
            rows = rows.with_leftover(leftover, where)
        return rows

    def _said_in_marks(self, columns: list[Cells]) -> Iterator[tuple[Leftover, Mask]]:
        """A mark is often a description too, as "Epoxy deck lap" is."""
        name, grid = self.table.entry.id, self.layout.source.grid
        fields = (field for field in self.layout.fields if field.name == name)
        indices = [index for field in fields for index in field.indices if index < len(columns)]
        for mention in (each for each in self.table.row_mentions if name in each.under):
            for index in indices:
                for word, where in mentioned(columns[index], mention):
                    text = f"its {name} in {grid} says '{word}'; {mention.remedy or _BY_HAND}"
                    yield Leftover(text, mention.unless), where

    def _leftovers(self, index: int, cells: Cells) -> list[tuple[Leftover, Mask]]:
        header, says_something = self.layout.headers[index], _says_something(cells)
        place = self.layout.source.grid.place(index)
        name = f"{place} ('{header}')" if header else place
        name += f" of {self.layout.source.grid}"
        ignore = f"add \"ignore: ['{header or letter(index)}']\" to rccheck.yaml"
        found: list[tuple[Leftover, Mask]] = []
        is_passed_over = self.layout.vocabulary.is_harmless(header)
        beneath = [each for each in self.table.row_mentions if _holds_any(header, each.under)]
        for mention in beneath if is_passed_over else (*self.table.mentions, *beneath):
            remedy = mention.remedy or _BY_HAND
            if not mention.under and _holds_any(header, _words_of(mention)):
                text = f"{name} is not read; {remedy}, or {ignore}"
                found.append((Leftover(text, mention.unless), says_something))
                continue
            for word, where in mentioned(cells, mention):
                text = f"{name} says '{word}', and is not read; {remedy}, or {ignore}"
                found.append((Leftover(text, mention.unless), where))
        if is_passed_over:
            return found
        sample = cells.take(np.flatnonzero(says_something)[:_MOST_SAMPLED]).distinct[1]
        column = CellSample(header, stated_unit(self.layout, index), sample)
        if not sample or is_harmless(column, self.layout.vocabulary.spoken):
            return found
        for name_beside, headers in header_signs().harmless_beside.get(self.table.name, {}).items():
            if name_beside in self.layout.names and _is_headed(header, headers):
                return found
        rename = "give it a known header"
        if record := self.records.get(letter(index)):
            record.is_unknown = True
            if record.suggestion:
                rename = f"head it '{record.suggestion}' if that is what it holds"
        text = f"{name} is not read, and could matter; {rename}, or {ignore}"
        if not any(_holds_any(header, _words_of(mention)) for mention in self.table.mentions):
            if self._resembles_a_column(column) or is_engineering(column):
                found.append((Leftover(text), says_something))
            elif stands_for := self._could_stand_for(column):
                found.append((Leftover(text, stands_for=stands_for), says_something))
        return found

    def _resembles_a_column(self, column: CellSample) -> bool:
        """Whether its header or its cells are like those of one of the table's columns."""
        table = self.table
        for name in self.layout.vocabulary.lookalikes(column.header):
            if name in table.entry.compounds and column.has_dimensions:
                return True
            if name in table.columns and self._suits(column, table.columns[name]):
                return True
        texts = {key(text) for text in column.texts if len(text) > 3}
        for name, spec in table.columns.items():
            is_free = name not in self.layout.names and name != table.entry.zone
            choices = choice_spellings(spec).keys() if spec.entry.choices else set()
            if is_free and texts and texts <= choices - {"true", "false"}:
                return True
        takes_bars = any(spec.entry.kind == "bars" for spec in table.columns.values())
        return takes_bars and column.has_callouts

    def _suits(self, column: CellSample, spec: ColumnSpec) -> bool:
        kind = spec.entry.kind
        if kind == "text":  # of all names, only a log's mix and sample decide anything
            keys = (self.table.entry.group, self.table.entry.id) if self.table.entry.sets else ()
            return spec.name in keys and spec.name not in self.layout.names
        if kind in ("number", "bars"):
            return bool(column.figures) or column.has_callouts
        return spec.name not in self.layout.names

    def _could_stand_for(self, column: CellSample) -> frozenset[str]:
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


def _says_something(cells: Cells) -> Mask:
    says: Mask = cells.filled
    if cells.numbers is not None:
        says = says & (cells.numbers != 0)
    if cells.text is not None:
        is_nothing = pc.is_in(pc.utf8_lower(cells.text), pa.array(_telling("nothing")))
        is_zero = pc.match_substring_regex(cells.text, r"^([-+]?0*[.,]0+|[-–—_]+)$")
        says = says & ~as_mask(pc.or_(is_nothing, is_zero))
    return says


def mentioned(cells: Cells, mention: Mention) -> list[tuple[str, Mask]]:
    """Each of the words that some cells hold, and not under a "no", with those cells."""
    if cells.text is None:
        return []
    encoded = cells.text.dictionary_encode()
    negation, innocent = any_of(_telling("negations")), any_of(_telling("innocent"))
    found = []
    for word in _words_of(mention):
        pattern = r"[\s_-]*".join(map(re.escape, word.split())) + r"s?\b"
        if not pc.any(pc.match_substring_regex(encoded.dictionary, f"(?i)\\b{pattern}")).as_py():
            continue
        stated = pc.replace_substring_regex(
            encoded.dictionary, f"(?i)\\b(({negation})[\\s-]+{pattern}|{innocent})", ""
        )
        holds = as_mask(pc.match_substring_regex(stated, f"(?i)\\b{pattern}"))
        found.append((word, holds[encoded.indices.to_numpy()]))
    return found
