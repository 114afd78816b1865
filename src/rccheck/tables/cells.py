"""Turns columns of raw cells into typed values. Text is parsed once for each distinct cell."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from rccheck.arrays import Floats, Integers, scalar_code
from rccheck.concrete.bars import PROPERTIES, Callout
from rccheck.containers.cell import MOST_CELL_LENGTH, Cells, Fact, as_mask
from rccheck.errors import listed
from rccheck.evaluation.rows import Column, State
from rccheck.rulebook.pack import ColumnSpec, Quantity, TableSpec
from rccheck.tables.callout_text import says_none
from rccheck.tables.callouts import CalloutReader
from rccheck.tables.dates import read_date
from rccheck.tables.designations import designation
from rccheck.tables.findings import UnreadableError
from rccheck.tables.headers import Meaning
from rccheck.tables.numbers import DecimalMark, column_unit, is_placeholder, is_time, read_number
from rccheck.tables.schema import choices_of
from rccheck.tables.spellings import choice_spellings, key
from rccheck.tables.unreadable import ERROR_NAME, IS_ERROR, unreadable_cells
from rccheck.tables.validation import Faults, Parsed, validate_cells
from rccheck.units import System, Unit

__all__ = ["CellReader", "Faults", "column_of", "days_of"]

_PLAIN = r"^[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?$"
_THREE_DECIMALS = r"^[-+]?[1-9][0-9]{0,2}\.[0-9]{3}$"
_ERROR_NAME = re.compile(ERROR_NAME)
_ODD_SPACE = "[\t\r\n\u00a0\u2000-\u200a\u202f\u3000]"
_NO_WIDTH = "[\u00ad\u200b\u200e\u200f\u2060\ufeff]"
_LOOSE_ACCENT = "[\u0300-\u036f\u3099\u309a]"
_UNSEEN = f"{_ODD_SPACE}|{_NO_WIDTH}|{_LOOSE_ACCENT}"
_NOISE = 1e-9
_TIMESTAMP = r"^(\d{4}-\d\d-\d\d)[ T](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?$"
_ANY_DAY = "1970-01-01"
_DAYS_FROM_1900_TO_1904 = 1462
_MOST_SERIAL = 100_000  # a larger figure spells its date, as 20260331 does


def column_of(values: Floats, faults: Faults, labels: Any = None) -> Column:
    """A column that is rejected where there is a fault, and otherwise blank where it is NaN."""
    missing = np.isnan(values)
    if not faults and not missing.any():
        return Column(values, scalar_code(State.GIVEN), labels)
    state = np.where(missing, np.int8(State.BLANK), np.int8(State.GIVEN))
    for where in faults.values():
        state[where] = State.REJECTED
    return Column(np.where(state == State.GIVEN, values, np.nan), state, labels)


def _each_distinct(cells: Cells, read: Callable[[str], float]) -> tuple[Floats, Faults]:
    codes, texts = cells.distinct
    values, fault = np.full(len(texts), np.nan), np.zeros(len(texts), dtype=np.int32)
    reasons: dict[str, int] = {}
    for position, text in enumerate(texts):
        try:
            if _ERROR_NAME.match(text):
                raise UnreadableError(IS_ERROR)
            values[position] = read(text)
        except UnreadableError as error:
            fault[position] = reasons.setdefault(str(error), len(reasons) + 1)
    return values[codes], {reason: fault[codes] == number for reason, number in reasons.items()}


def _unless_blank(read: Callable[[str], float]) -> Callable[[str], float]:
    return lambda text: np.nan if is_placeholder(text) else read(text)


@dataclass
class CellReader:
    """The conventions of one sheet, settled before any of its cells is read."""

    table: TableSpec
    system: System
    decimal: DecimalMark
    callouts: CalloutReader
    date_order: str | None
    remedy: Callable[..., str]  # words a setting for the sheet's file

    def read(self, cells: Cells, spec: ColumnSpec, meaning: Meaning) -> tuple[Column, Faults]:
        """One column, parsed and validated."""
        return self.validate([self.parse(cells, spec, meaning)])[0]

    def validate(self, parsed: Iterable[Parsed]) -> list[tuple[Column, Faults]]:
        """Holds parsed columns of one length to the table's schema, all at once."""
        return validate_cells(self.table, list(parsed), self.system)

    def parse(self, cells: Cells, spec: ColumnSpec, meaning: Meaning) -> Parsed:
        """One column's values, which are not fit for use until they are validated."""
        kind, labels = spec.entry.kind, None
        unit = column_unit(spec, meaning.unit, self.system)
        if meaning.fault:
            units = {spec.name: spec.type.unit(self.system).label}
            reason = (
                f"is under a unit, '{meaning.fault}', that is unknown or does not suit "
                f"{spec.name}. Mend the header, or {self.remedy(column_units=units)}, with the "
                "column's own unit."
            )
            values, faults = np.full(len(cells), np.nan), {reason: cells.filled}
        elif kind == "number":
            values, faults = self._numbers(cells, spec, unit)
        elif spec.entry.words:
            values, faults, labels = _word_lists(cells, spec.entry.words)
        elif kind == "text":
            values, faults, labels = _texts(cells)
        elif kind == "bars":
            values, faults, labels = self._callouts(cells, spec, meaning)
        elif kind == "date":
            values, faults = self._dates(_from_1900(cells))
        else:
            values, faults, labels = _choices(cells, spec)
        if unreadable := unreadable_cells(cells):
            readable = ~np.logical_or.reduce(list(unreadable.values()))
            faults = {reason: where & readable for reason, where in faults.items()} | {
                reason: where | faults.get(reason, False) for reason, where in unreadable.items()
            }
        faults = {reason: where for reason, where in faults.items() if where.any()}
        return Parsed(column_of(values, faults, labels), faults, spec, unit)

    def _numbers(self, cells: Cells, spec: ColumnSpec, unit: Unit) -> tuple[Floats, Faults]:
        figures = cells.numbers
        rest: Integers = np.empty(0, dtype=np.intp)
        if cells.text is not None:
            typed, rest = self._plain_figures(cells.text)
            figures = typed if figures is None else np.where(np.isnan(figures), typed, figures)
        assert figures is not None
        with np.errstate(over="ignore"):
            values = unit.to_base(figures, self.system)
        faults: Faults = {}
        if cells.facts is not None:
            # The format is the cell's unit. A fraction and a day are both base units.
            values = np.where(cells.have(Fact.PERCENT | Fact.TIME), figures, values)
            faults = _unsuitable_formats(cells, spec)
        if spec.entry.demand:  # analysis programs print a zero as 6.8e-31
            values[np.abs(figures) < _NOISE] = 0
        if rest.size:

            def read(text: str) -> float:
                return read_number(text, spec, unit, self.decimal, self.system)

            values[rest], found = _each_distinct(Cells(cells.text).take(rest), _unless_blank(read))
            for reason, where in found.items():
                faults[reason] = np.zeros(len(values), dtype=bool)
                faults[reason][rest] = where
        return values, faults

    def _plain_figures(self, text: pa.Array) -> tuple[Floats, Integers]:
        """The cells that need no thought, and the rows of the others."""
        point_is_decimal = self.decimal.settled(".") == "."
        filled = pc.not_equal(text, "")
        try:
            figures = (
                pc.if_else(filled, text, None).cast(pa.float64()).to_numpy(zero_copy_only=False)
            )
            if point_is_decimal:
                return figures, np.flatnonzero(np.isnan(figures) & as_mask(filled))
        except pa.ArrowInvalid:
            pass
        plain = pc.match_substring_regex(text, _PLAIN)
        if not point_is_decimal:
            plain = pc.and_not(plain, pc.match_substring_regex(text, _THREE_DECIMALS))
        figures = pc.if_else(plain, text, None).cast(pa.float64()).to_numpy(zero_copy_only=False)
        return figures, np.flatnonzero(as_mask(pc.and_not(filled, plain)))

    def _dates(self, cells: Cells) -> tuple[Floats, Faults]:
        """A timestamp's day and time are read apart: each repeats, though the two seldom do."""
        read = _unless_blank(lambda text: read_date(text, self.date_order))
        is_stamp = pc.match_substring_regex(cells.strings, _TIMESTAMP)
        values, faults = _each_distinct(days_of(cells), read)
        if (rows := np.flatnonzero(as_mask(is_stamp))).size:
            times = Cells(pc.utf8_slice_codeunits(cells.strings.take(rows), len(_ANY_DAY)))
            midnight = read(_ANY_DAY)
            values[rows] += _each_distinct(times, lambda time: read(_ANY_DAY + time) - midnight)[0]
        return values, faults

    def _callouts(
        self, cells: Cells, spec: ColumnSpec, meaning: Meaning
    ) -> tuple[Floats, Faults, list[Callout]]:
        labels: list[Callout] = []
        units = (meaning.unit, None) if meaning.part == "size" else (None, meaning.unit)

        def read(text: str) -> float:
            if is_placeholder(text) and not says_none(text):
                return np.nan
            callout = self.callouts.read(text, spec.entry.form, *units)
            if callout.bundle > 1 and spec.name not in _columns_that_take_bundles(self.table):
                raise UnreadableError(
                    "is of bundled bars, which these rules do not cover here. Check it by hand."
                )
            labels.append(callout)
            return len(labels) - 1

        return *_each_distinct(cells, read), labels


@lru_cache(maxsize=64)
def _columns_that_take_bundles(table: TableSpec) -> frozenset[str]:
    """Those whose bundles some clause asks about. In any other they would pass for single bars."""
    formulas = [node for clause in table.clauses for check in clause.checks for node in check.nodes]
    used = {each for clause in table.clauses for each in clause.definitions()}
    formulas += [each.node for each in used if isinstance(each, Quantity)]
    nodes = (node for formula in formulas for node in formula.walk())
    asking = (node for node in nodes if node.value == (PROPERTIES["bar_bundle"],))
    return frozenset(name for node in asking for name in node.reads)


def _unsuitable_formats(cells: Cells, spec: ColumnSpec) -> Faults:
    faults = {}
    remedy = f"which does not suit {spec.name}. Give the cell a plain number format."
    if spec.entry.measure not in ("number", "percent"):
        faults[f"is a percentage, {remedy}"] = cells.have(Fact.PERCENT)
    if not is_time(spec):
        faults[f"is a time, {remedy}"] = cells.have(Fact.TIME)
    return faults


def days_of(cells: Cells) -> Cells:
    """A column of dates, without the time of each that is a plain timestamp."""
    return Cells(pc.replace_substring_regex(cells.strings, _TIMESTAMP, r"\1"))


def _from_1900(cells: Cells) -> Cells:
    """With each date that is a bare serial number counted from the usual year."""
    if not cells.from_1904 or cells.numbers is None:
        return cells
    is_serial = (cells.numbers < _MOST_SERIAL) & ~cells.have(Fact.TIME)
    return replace(cells, numbers=cells.numbers + _DAYS_FROM_1900_TO_1904 * is_serial)


def _texts(cells: Cells) -> tuple[Floats, Faults, pa.Array]:
    encoded = cells.strings.dictionary_encode()
    labels, codes = encoded.dictionary, encoded.indices.to_numpy()
    if pc.any(pc.match_substring_regex(labels, _UNSEEN)).as_py():
        # Marks that look alike on the screen must be one mark.
        plain = pc.replace_substring_regex(labels, _NO_WIDTH, "")
        plain = pc.replace_substring_regex(plain, f" *(?:{_ODD_SPACE} *)+", " ")
        loose = pc.match_substring_regex(plain, _LOOSE_ACCENT)
        composed = [unicodedata.normalize("NFC", text) for text in plain.filter(loose).to_pylist()]
        plain = pc.replace_with_mask(plain, loose, pa.array(composed, pa.string()))
        encoded = pc.utf8_trim_whitespace(plain).dictionary_encode()
        labels, codes = encoded.dictionary, encoded.indices.to_numpy()[codes]
    length = pc.binary_length(labels).to_numpy()
    faults = {
        IS_ERROR: as_mask(pc.match_substring_regex(labels, ERROR_NAME))[codes],
        f"is over {MOST_CELL_LENGTH:,} characters. Shorten it.": (length > MOST_CELL_LENGTH)[codes],
    }
    return np.where(length > 0, np.arange(len(labels)), np.nan)[codes], faults, labels


def _word_lists(cells: Cells, known: list[str]) -> tuple[Floats, Faults, pa.Array]:
    """Several codes in a cell, as in "F2 S0 W1 C1", however they are parted."""
    labels: list[str] = []
    spelling = {word.casefold(): word for word in known}

    def read(text: str) -> float:
        words = re.findall(r"[^\W\d_]+\d*|\d+", text.casefold())
        if not words or not set(words) <= set(spelling):
            raise UnreadableError(f"is not made of {listed(known, 'or')}. Use those.")
        labels.append(" ".join(spelling[word] for word in words))
        return len(labels) - 1

    return *_each_distinct(cells, _unless_blank(read)), pa.array(labels, pa.string())


def _choices(cells: Cells, spec: ColumnSpec) -> tuple[Floats, Faults, pa.Array]:
    """An unknown word gets a label after the column's own, and is left for the schema to refuse."""
    labels = choices_of(spec)
    known = choice_spellings(spec)

    def read(text: str) -> float:
        if key(text) in known:
            return known[key(text)]
        if spec.entry.designation and (name := key(designation(text).name)) in known:
            return known[name]
        if is_placeholder(text):
            return np.nan
        labels.append(text)
        return len(labels) - 1

    return *_each_distinct(cells, read), pa.array(labels, pa.string())
