"""Reads figures as people type them: 4,000  1,5  1 1/2"  24'-6"  32MPa  Gr 60  C30/37."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache

import pyarrow as pa
import pyarrow.compute as pc

from rccheck.concrete.grades import NOTATIONS, GradeError
from rccheck.containers.cell import SECONDS_A_DAY
from rccheck.rulebook.languages import in_any_language
from rccheck.rulebook.pack import ColumnSpec
from rccheck.tables.findings import UnreadableError
from rccheck.tables.spellings import spelled_unit
from rccheck.units import (
    NO_UNIT,
    System,
    Unit,
    measure_dimension,
    measure_unit,
    parse_unit,
    unit_for,
)

_FIGURE = r"(?:\d[\d.,]*(?:[ ']\d{3}(?![\d/])[\d.,]*)*|[.,]\d+)(?:e[-+]?\d+)?"
_FRACTION = r"(?:(\d+)[ -])?(\d+)/(\d+)"
_AMOUNT = re.compile(rf"([-+]?)\s*(?:{_FRACTION}|({_FIGURE}))\s*(.*)", re.IGNORECASE | re.ASCII)
_FEET_AND_INCHES = re.compile(
    r"(\d{1,4})\s*(?:'|ft\.?)\s*-?\s*(\d[\d./ -]*?)\s*(?:\"|in\.?)?", re.ASCII
)
_UNAMBIGUOUS_FOOT = re.compile(r"\d+'\d{3}")
_HOURS_AND_MINUTES = re.compile(r"(\d{1,5}):([0-5]\d)(?::([0-5]\d))?", re.ASCII)
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_SIGNS = str.maketrans(
    {
        "−": "-",
        "–": "-",
        "—": "-",
        "”": '"',
        "“": '"',
        "″": '"',
        "’": "'",
        "‘": "'",
        "′": "'",
        "⁄": "/",
    }
)


@cache
def _placeholders() -> frozenset[str]:
    lists = (in_any_language(lambda each: each.cells, name) for name in ("none", "blank"))
    return frozenset(word for own in lists for word in own)


def is_placeholder(text: str) -> bool:
    """Whether a cell only says that it is empty, as a dash or N/A does."""
    return not text.strip("-–—_*") or text.lower() in _placeholders()


def tidied(text: str) -> str:
    """Plain signs and single spaces; 1½ becomes 1 1/2."""
    text = re.sub(r"(?<=\d)(?=[¼-¾⅐-⅞])", " ", text).translate(_SIGNS)
    # Folding would turn 10² into 102.
    text = unicodedata.normalize("NFKC", re.sub(r"(?<=\d)(?=[⁰¹²³⁴-⁹])", "^", text))
    return " ".join(text.translate(_SIGNS).replace("''", '"').split())


@dataclass
class DecimalMark:
    """Whether 1,234 and 1.234 are thousands, judged from the rest of the file's figures."""

    stated: str | None
    separator: str
    saw_point: bool = False
    saw_comma: bool = False

    def observe(self, text: pa.Array) -> None:
        """Notes each mark that some figure in a column can only use for decimals."""

        def decimal(mark: str, other: str) -> bool:
            pattern = (
                rf"\d{mark}(\d\d?|\d{{4,}})([^\d.,]|$)|(^|[^\d.,])(0|"
                rf"\d{{4,}})?{mark}\d|\d{other}\d{{3}}{mark}\d"
            )
            return bool(pc.any(pc.match_substring_regex(text, pattern)).as_py())

        self.saw_point = self.saw_point or decimal(r"\.", ",")
        self.saw_comma = self.saw_comma or decimal(",", r"\.")

    def settled(self, mark: str) -> str | None:
        """The decimal mark by which to read a figure that holds `mark`, if it is known."""
        if self.stated:
            return "." if self.stated == "point" else ","
        if self.saw_comma:
            return None if self.saw_point or self.separator == "," else ","
        if self.saw_point or self.separator == "," or (mark == "." and self.separator != ";"):
            return "."
        return None

    def readings(self, figure: str) -> list[float]:
        """What a figure may mean: one number, or two if its mark is not settled."""
        digits = re.sub("[ ']", "", figure)
        if _EITHER_WAY.fullmatch(digits):
            known = self.settled(digits[-4])
            return [_plain(digits, mark) for mark in ([known] if known else ".,")]
        marks = re.findall("[.,]", digits)
        if len(marks) > 1 and len(set(marks)) == 1:
            return [_plain(digits, "," if marks[0] == "." else ".")]
        return [_plain(digits, marks[-1] if marks else ".")]


def _plain(digits: str, decimal: str) -> float:
    thousands = "," if decimal == "." else "."
    whole, _, rest = digits.partition(decimal)
    if thousands in whole and not re.fullmatch(
        rf"\d{{1,3}}(?:[{thousands}]\d{{2,3}})*[{thousands}]\d{{3}}", whole
    ):
        raise UnreadableError("is not a number. Type one figure.")
    try:
        return float(whole.replace(thousands, "") + ("." + rest if rest else ""))
    except ValueError:
        raise UnreadableError("is not a number. Type one figure.") from None


def amount(text: str, decimal: DecimalMark) -> tuple[list[float], Unit | None]:
    """The figure, or both readings of an ambiguous one, and the unit written after it."""
    text = tidied(text[:200])
    if (match := _FEET_AND_INCHES.fullmatch(text)) and not _UNAMBIGUOUS_FOOT.fullmatch(text):
        inches, unit = amount(match[2], DecimalMark("point", ""))
        if unit is None and inches[0] < 12:
            return [12 * int(match[1]) + inches[0]], parse_unit("in")
    match = _AMOUNT.fullmatch(text)
    unit = _unit_after_figure(match[6].strip("()[]")) if match else None
    if not match or (match[6] and not unit):
        raise UnreadableError("is not a number. Type one figure, with or without its unit.")
    sign = -1 if match[1] == "-" else 1
    if match[5]:
        return [sign * figure for figure in decimal.readings(match[5])], unit
    numerator, denominator = int(match[3]), int(match[4])
    if denominator not in (2, 4, 8, 16, 32) or numerator >= denominator:
        raise UnreadableError("holds two figures. Type one.")
    return [sign * (int(match[2] or 0) + numerator / denominator)], unit


def _unit_after_figure(text: str) -> Unit | None:
    """A comma would let a second figure go unseen, as in "4000 psi, 5000 psi"."""
    return parse_unit(text) or (None if "," in text or not text else spelled_unit(text))


def _by_notation(text: str, column: ColumnSpec) -> tuple[list[float], Unit | None] | None:
    notation = column.entry.notation
    try:
        found = NOTATIONS[notation](text) if notation else None
    except GradeError as error:
        raise UnreadableError(f"{error} {column.entry.notation_advice}".strip()) from None
    return ([found[0]], parse_unit(found[1])) if found else None


def is_in_notation(text: str, column: ColumnSpec) -> bool:
    """Whether the text is in the column's own notation, and not a plain figure."""
    try:
        return _by_notation(text, column) is not None
    except UnreadableError:
        return False


def written_unit(text: str, column: ColumnSpec) -> Unit | None:
    """The unit that a cell states for itself, if it can be read and does."""
    try:
        return (_by_notation(text, column) or amount(text, DecimalMark("point", "")))[1]
    except UnreadableError:
        return None


def column_unit(column: ColumnSpec, stated: Unit | None, system: System) -> Unit:
    """The unit of a column's bare figures: the one stated, or else the usual one."""
    measure = column.entry.measure
    return (unit_for(stated, measure) if stated else measure_unit(measure, system)) or NO_UNIT


def is_time(column: ColumnSpec) -> bool:
    """Whether a column holds a length of time, such as an age."""
    return measure_dimension(column.entry.measure) == measure_dimension("age")


def read_number(
    text: str, column: ColumnSpec, unit: Unit, decimal: DecimalMark, system: System
) -> float:
    """In base units. `unit` is the column's, for a cell that states none."""
    if (clock := _HOURS_AND_MINUTES.fullmatch(text)) and is_time(column):
        hours, minutes, seconds = (int(part or 0) for part in clock.groups())
        return (3600 * hours + 60 * minutes + seconds) / SECONDS_A_DAY
    figures, own = _by_notation(text, column) or amount(text, decimal)
    if own and unit_for(own, column.entry.measure) is None:
        raise UnreadableError(
            f"is in a unit that does not suit {column.name}. Use {unit.label or 'none'}."
        )
    values = [
        (column_unit(column, own, system) if own else unit).to_base(f, system) for f in figures
    ]
    if len(values) > 1 and column.bounds:
        values = [v for v in values if column.bounds[0] <= v <= column.bounds[1]] or values[:1]
    if len(values) > 1:
        raise UnreadableError(
            "could be thousands or a decimal. "
            "Add 'decimal: point' or 'decimal: comma' to rccheck.yaml."
        )
    return float(values[0])
