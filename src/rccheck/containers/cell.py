"""The model of a cell that every format is read into: its value, and the facts about it."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntFlag
from functools import cached_property

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from rccheck.arrays import Floats, Integers, Mask

MOST_CELL_LENGTH = 32_767  # as in Excel
LARGEST_EXACT = 2**53  # above this a float loses a whole number's last digits
SECONDS_A_DAY = 86_400


class Fact(IntFlag):
    """What a file says of a cell, besides its value."""

    NONE = 0
    ERROR = 1  # the text is the error's name
    UNSAVED = 2  # a formula that was never worked out; the text shows the formula
    STRUCK = 4  # wholly or in part
    STRUCK_HEADER = 8  # it stands under a header that is struck out
    PERCENT = 16  # the number is a fraction, shown in hundredths
    TIME = 32  # the number is in days, shown as hours and minutes


Facts = NDArray[np.uint8]


def as_mask(truths: pa.Array) -> Mask:
    """An Arrow array of truths for NumPy, with null as false."""
    return np.asarray(truths.fill_null(False).to_numpy(zero_copy_only=False))


def cell_text(value: object, facts: int = Fact.NONE) -> str:
    """One cell as a person would type it, with all its digits."""
    if isinstance(value, str):
        return value.replace("_x000D_", " ").strip()
    if isinstance(value, float | int) and facts & Fact.PERCENT:
        return f"{100 * value:.13g}%"
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, datetime.time | datetime.timedelta):
        return _clock(_days(value))
    if isinstance(value, datetime.datetime):
        # A workbook's fraction of a day may fall just short of the second that was typed.
        nudge = datetime.timedelta(seconds=0.5 if value.year < datetime.MAXYEAR else 0)
        text = (value.replace(tzinfo=None) + nudge).isoformat(" ", "seconds")
        return text.removesuffix(" 00:00:00").removesuffix(":00")
    return "" if value is None else str(value).strip()


def _days(value: datetime.time | datetime.timedelta) -> float:
    if isinstance(value, datetime.timedelta):
        return round(value.total_seconds()) / SECONDS_A_DAY
    seconds = 3600 * value.hour + 60 * value.minute + value.second + value.microsecond / 1e6
    return round(seconds) / SECONDS_A_DAY


def _clock(days: float) -> str:
    minutes, seconds = divmod(round(abs(days) * SECONDS_A_DAY), 60)
    text = f"{'-' if days < 0 else ''}{minutes // 60:02}:{minutes % 60:02}"
    return f"{text}:{seconds:02}" if seconds else text


def _is_number(value: object) -> bool:
    return type(value) is float or (type(value) is int and abs(value) <= LARGEST_EXACT)


@dataclass(frozen=True)
class Cells:
    """One column. Cells stored as numbers are in `numbers`, and all others in `text`.

    `facts` holds each cell's `Fact`s, if any cell has one. `from_1904` says that the workbook
    counts its dates from that year.
    """

    text: pa.Array | None = None
    numbers: Floats | None = None
    facts: Facts | None = None
    from_1904: bool = False

    @staticmethod
    def of_text(text: pa.Array) -> "Cells":
        """Cells that are all text, trimmed."""
        return Cells(pc.utf8_trim_whitespace(text).fill_null(""))

    @staticmethod
    def of_values(values: Sequence[object]) -> "Cells":
        """Cells from Python's own values, of any mix of types."""
        types = set(map(type, values))
        if types == {float}:
            return Cells(None, np.array(values, dtype=np.float64))
        is_time = np.zeros(len(values), dtype=bool)
        if any(issubclass(each, datetime.time | datetime.timedelta) for each in types):
            times = datetime.time | datetime.timedelta
            is_time = np.array([isinstance(value, times) for value in values])
            values = [_days(value) if isinstance(value, times) else value for value in values]
        numbers = [value if _is_number(value) else np.nan for value in values]
        texts = ["" if _is_number(value) else cell_text(value) for value in values]
        cells = Cells(pa.array(texts, pa.string()), np.array(numbers, dtype=np.float64))
        return cells.marked(is_time, Fact.TIME)

    @staticmethod
    def joined(parts: Sequence["Cells"]) -> "Cells":
        """The parts of one column, end to end."""
        text = numbers = facts = None
        if any(part.text is not None for part in parts):
            texts = [pa.repeat("", len(p)) if p.text is None else p.text for p in parts]
            text = pa.concat_arrays(texts)
        if any(part.numbers is not None for part in parts):
            numbers = np.concatenate(
                [np.full(len(p), np.nan) if p.numbers is None else p.numbers for p in parts]
            )
        if any(part.facts is not None for part in parts):
            facts = np.concatenate([part.all_facts for part in parts])
        return Cells(text, numbers, facts, parts[0].from_1904)

    def __len__(self) -> int:
        return len(self.text or ()) if self.numbers is None else len(self.numbers)

    def take(self, rows: Integers) -> "Cells":
        """These rows, which are in ascending order."""
        if len(rows) == len(self):
            return self
        return Cells(
            None if self.text is None else self.text.take(rows),
            None if self.numbers is None else self.numbers[rows],
            None if self.facts is None else self.facts[rows],
            self.from_1904,
        )

    @property
    def all_facts(self) -> Facts:
        """Each cell's facts, even if none has any."""
        return np.zeros(len(self), dtype=np.uint8) if self.facts is None else self.facts

    def have(self, facts: Fact) -> Mask:
        """The cells that have any of these facts."""
        return (self.all_facts & np.uint8(facts)).astype(bool)

    def marked(self, where: Mask, fact: Fact) -> "Cells":
        """These cells, with one more fact where the mask holds."""
        if not where.any():
            return self
        return replace(self, facts=np.where(where, self.all_facts | np.uint8(fact), self.all_facts))

    @cached_property
    def filled(self) -> Mask:
        """The cells that are not blank."""
        filled = np.zeros(len(self), dtype=bool)
        if self.text is not None:
            filled |= as_mask(pc.not_equal(self.text, ""))
        if self.numbers is not None:
            filled |= ~np.isnan(self.numbers)
        return filled

    @cached_property
    def strings(self) -> pa.Array:
        """Every cell as text, with percentages and times as they are shown."""
        if self.numbers is None:
            return self.text
        shown = pa.array(self.numbers, from_pandas=True).cast(pa.string())
        # Arrow would write a long sample number with an exponent.
        size = np.abs(self.numbers)
        is_long = (size >= 1e9) & (size <= LARGEST_EXACT) & (size == np.floor(size))
        if is_long.any():
            digits = pa.array(self.numbers[is_long].astype(np.int64)).cast(pa.string())
            shown = pc.replace_with_mask(shown, is_long, digits)
        if self.facts is not None:
            for fact in (Fact.PERCENT, Fact.TIME):
                where = self.have(fact) & np.isfinite(self.numbers)
                shown = pc.replace_with_mask(shown, where, _formatted(self.numbers[where], fact))
        return pc.coalesce(shown, "" if self.text is None else self.text)

    @cached_property
    def distinct(self) -> tuple[Integers, list[str]]:
        """Each cell's position in the list of distinct texts, and that list."""
        encoded = self.strings.dictionary_encode()
        return encoded.indices.to_numpy(), encoded.dictionary.to_pylist()


def _formatted(numbers: Floats, fact: Fact) -> pa.Array:
    distinct, positions = np.unique(numbers, return_inverse=True)
    texts = [_clock(n) if fact == Fact.TIME else cell_text(n, fact) for n in distinct.tolist()]
    return pa.array(texts, pa.string()).take(positions)
