"""Turns one column of raw cells into typed values. Text is parsed once for each distinct cell."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from rccheck.containers.grid import MOST_CELL_LENGTH, Cells, as_mask
from rccheck.errors import did_you_mean, listed
from rccheck.evaluation.rows import Column, State
from rccheck.language.values import NAN, Array
from rccheck.rulebook.pack import ColumnSpec
from rccheck.tables.callouts import CalloutReader
from rccheck.tables.dates import read_date
from rccheck.tables.findings import UnreadableError
from rccheck.tables.headers import Meaning, key
from rccheck.tables.numbers import PLACEHOLDER, DecimalMark, column_unit, read_number
from rccheck.units import System

_PLAIN = r"^[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?$"
_THREE_DECIMALS = r"^[-+]?[1-9][0-9]{0,2}\.[0-9]{3}$"
_SPREADSHEET_ERROR = r"^#(REF!|N/A|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|ERROR)$|^a formula with no saved"
_BROKEN = "is a spreadsheet error. Mend the formula."
_ODD_SPACE = "[\t\r\n\u00a0\u2000-\u200a\u202f\u3000]"
_NO_WIDTH = "[\u00ad\u200b\u200e\u200f\u2060\ufeff]"
_NOISE = 1e-9
_FLAGS = {
    **dict.fromkeys(["yes", "y", "true", "1", "x"], 1.0),
    **dict.fromkeys(["no", "n", "false", "0"], 0.0),
}

Faults = dict[str, Array]


def column_of(values: Array, faults: Faults, labels: Any = None) -> Column:
    missing = np.isnan(values)
    if not faults and not missing.any():
        return Column(values, np.int8(State.GIVEN), labels)
    state = np.where(missing, np.int8(State.BLANK), np.int8(State.GIVEN))
    for where in faults.values():
        state[where] = State.REJECTED
    return Column(np.where(state == State.GIVEN, values, NAN), state, labels)


def _each_distinct(cells: Cells, read: Callable[[str], float]) -> tuple[Array, Faults]:
    codes, texts = cells.distinct
    values, fault = np.full(len(texts), NAN), np.zeros(len(texts), dtype=np.int32)
    reasons: dict[str, int] = {}
    for position, text in enumerate(texts):
        try:
            values[position] = read(text)
        except UnreadableError as error:
            reason = str(error)
            if text.startswith("a formula with"):
                reason = "was found. Open the workbook in Excel and save it again."
            elif re.match(_SPREADSHEET_ERROR, text):
                reason = _BROKEN
            fault[position] = reasons.setdefault(reason, len(reasons) + 1)
    return values[codes], {reason: fault[codes] == number for reason, number in reasons.items()}


def _unless_blank(read: Callable[[str], float]) -> Callable[[str], float]:
    return lambda text: NAN if PLACEHOLDER.fullmatch(text) else read(text)


@dataclass
class CellReader:
    """The conventions of one sheet, settled before any of its cells is read."""

    system: System
    decimal: DecimalMark
    callouts: CalloutReader
    date_order: str | None

    def read(self, cells: Cells, spec: ColumnSpec, meaning: Meaning) -> tuple[Column, Faults]:
        kind, labels = spec.entry.kind, None
        if meaning.fault:
            reason = (
                f"is under a unit, '{meaning.fault}', that is unknown or does not suit "
                f"{spec.name}. Mend the header, or add 'column_units: {{{spec.name}: "
                f"{spec.type.unit(self.system).label}}}' for this file in rccheck.yaml."
            )
            values, faults = np.full(len(cells), NAN), {reason: cells.filled}
        elif kind == "number":
            values, faults = self._numbers(cells, spec, meaning)
        elif spec.entry.words:
            values, faults, labels = _word_lists(cells, spec.entry.words)
        elif kind == "text":
            values, faults, labels = _texts(cells)
        elif kind == "bars":
            values, faults, labels = self._callouts(cells, spec, meaning)
        elif kind == "date":
            values, faults = _each_distinct(
                cells, _unless_blank(lambda t: read_date(t, self.date_order))
            )
        else:
            values, faults = _each_distinct(cells, _chooser(spec))
            labels = pa.array(list(spec.entry.choices)) if kind == "choice" else None
        faults = {reason: where for reason, where in faults.items() if where.any()}
        return column_of(values, faults, labels), faults

    def _numbers(self, cells: Cells, spec: ColumnSpec, meaning: Meaning) -> tuple[Array, Faults]:
        unit = column_unit(spec, meaning.unit, self.system)
        figures, rest = cells.numbers, np.empty(0, dtype=np.intp)
        if cells.text is not None:
            typed, rest = self._plain_figures(cells.text)
            figures = typed if figures is None else np.where(np.isnan(figures), typed, figures)
        with np.errstate(over="ignore"):
            values, faults = unit.to_base(figures, self.system), {}
        if spec.entry.demand:  # analysis programs print a zero as 6.8e-31
            values[np.abs(figures) < _NOISE] = 0
        if rest.size:

            def read(text: str) -> float:
                return read_number(text, spec, unit, self.decimal, self.system)

            values[rest], found = _each_distinct(Cells(cells.text).take(rest), _unless_blank(read))
            for reason, where in found.items():
                faults[reason] = np.zeros(len(values), dtype=bool)
                faults[reason][rest] = where
        return values, faults | {"is not a finite number. Type a figure.": np.isinf(values)}

    def _plain_figures(self, text: pa.Array) -> tuple[Array, Array]:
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

    def _callouts(
        self, cells: Cells, spec: ColumnSpec, meaning: Meaning
    ) -> tuple[Array, Faults, Any]:
        labels: list[Any] = []
        units = (meaning.unit, None) if meaning.part == "size" else (None, meaning.unit)

        def read(text: str) -> float:
            if PLACEHOLDER.fullmatch(text) and not (
                text.lower() == "none" or text[:1] in tuple("-–—")
            ):
                return np.nan
            labels.append(self.callouts.read(text, spec.entry.form, *units))
            return len(labels) - 1

        return *_each_distinct(cells, read), labels


def _texts(cells: Cells) -> tuple[Array, Faults, pa.Array]:
    encoded = cells.strings.dictionary_encode()
    labels, codes = encoded.dictionary, encoded.indices.to_numpy()
    if pc.any(pc.match_substring_regex(labels, f"{_ODD_SPACE}|{_NO_WIDTH}")).as_py():
        # Marks that look alike on the screen must be one mark.
        plain = pc.replace_substring_regex(labels, _NO_WIDTH, "")
        plain = pc.replace_substring_regex(plain, f" *(?:{_ODD_SPACE} *)+", " ")
        encoded = pc.utf8_trim_whitespace(plain).dictionary_encode()
        labels, codes = encoded.dictionary, encoded.indices.to_numpy()[codes]
    broken = as_mask(pc.match_substring_regex(labels, _SPREADSHEET_ERROR))
    length = pc.binary_length(labels).to_numpy()
    faults = {
        _BROKEN: broken[codes],
        f"is over {MOST_CELL_LENGTH:,} characters. Shorten it.": (length > MOST_CELL_LENGTH)[codes],
    }
    return np.where(length > 0, np.arange(len(labels)), NAN)[codes], faults, labels


def _word_lists(cells: Cells, known: list[str]) -> tuple[Array, Faults, pa.Array]:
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


def _chooser(spec: ColumnSpec) -> Callable[[str], float]:
    choices = spec.entry.choices
    known = {
        key(spelling): float(position)
        for position, (choice, aliases) in enumerate(choices.items())
        for spelling in (choice, *aliases)
    } or _FLAGS
    names = list(choices) or ["yes", "no"]

    def choose(text: str) -> float:
        if key(text) in known:
            return known[key(text)]
        if PLACEHOLDER.fullmatch(text):
            return np.nan
        hint = did_you_mean(text, names)
        if len(names) > 8:
            raise UnreadableError(f"is not a known {spec.name}.{hint} `rccheck init` lists them.")
        raise UnreadableError(f"is not one of {listed(names, 'or')}.{hint or ' Use one of those.'}")

    return choose
