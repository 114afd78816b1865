"""A sheet's cells as the file holds them, before any has a meaning."""

import datetime
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import zip_longest
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from rccheck.errors import CheckError
from rccheck.evaluation.rows import Sheet
from rccheck.language.values import Array

MOST_COLUMNS = 1000
MOST_CELL_LENGTH = 32_767  # as in Excel
TOP_ROWS = 120


def letter(index: int) -> str:
    return (letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def as_mask(truths: pa.Array) -> Array:
    return truths.fill_null(False).to_numpy(zero_copy_only=False)


def cell_text(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    return "" if value is None else str(value).replace("_x000D_", " ").strip()


@dataclass(frozen=True)
class Cells:
    """One column. Cells stored as numbers are in `numbers`, and all others in `text`."""

    text: pa.Array | None = None
    numbers: Array = None

    @staticmethod
    def of_text(text: pa.Array) -> "Cells":
        return Cells(pc.utf8_trim_whitespace(text).fill_null(""))

    @staticmethod
    def of_values(values: Sequence[Any]) -> "Cells":
        numbers = [value if type(value) in (float, int) else np.nan for value in values]
        texts = ["" if type(value) in (float, int) else cell_text(value) for value in values]
        return Cells(pa.array(texts, pa.string()), np.array(numbers, dtype=np.float64))

    @staticmethod
    def of_arrow(array: Any) -> "Cells":
        if isinstance(array, pa.ChunkedArray):
            array = array.combine_chunks()
        kind = array.type
        if pa.types.is_dictionary(kind):
            return Cells.of_arrow(array.dictionary_decode())
        if pa.types.is_integer(kind) and (pc.max(array).as_py() or 0) > 2**53:
            return Cells.of_text(array.cast(pa.string()))
        if pa.types.is_integer(kind) or pa.types.is_floating(kind) or pa.types.is_decimal(kind):
            return Cells(None, array.cast(pa.float64(), safe=False).to_numpy(zero_copy_only=False))
        if pa.types.is_timestamp(kind):
            array = array.cast(pa.date32(), safe=False)
        try:
            if not pa.types.is_duration(kind):
                return Cells.of_text(array.cast(pa.string()))
        except pa.ArrowException:
            pass
        return Cells.of_values(array.to_pylist())

    def __len__(self) -> int:
        return len(self.numbers if self.text is None else self.text)

    def take(self, rows: Array) -> "Cells":
        """These rows, which are in ascending order."""
        if len(rows) == len(self):
            return self
        text = None if self.text is None else self.text.take(rows)
        return Cells(text, None if self.numbers is None else self.numbers[rows])

    @cached_property
    def filled(self) -> Array:
        has_text = False if self.text is None else as_mask(pc.not_equal(self.text, ""))
        return has_text if self.numbers is None else has_text | ~np.isnan(self.numbers)

    @cached_property
    def strings(self) -> pa.Array:
        if self.numbers is None:
            return self.text
        shown = pa.array(self.numbers, from_pandas=True).cast(pa.string())
        return pc.coalesce(shown, "" if self.text is None else self.text)

    @cached_property
    def distinct(self) -> tuple[Array, list[str]]:
        """Each cell's position in the list of distinct texts."""
        encoded = self.strings.dictionary_encode()
        return encoded.indices.to_numpy(), encoded.dictionary.to_pylist()


class Batch(NamedTuple):
    """Rows under the header. `overflowing` marks those with more cells than the header has."""

    columns: list[Cells]
    lines: Array
    overflowing: Array = np.False_


@dataclass
class Grid:
    """`top` holds the first rows as text; `body(n)` gives the rows after the first n."""

    file: str
    sheet: str
    top: list[list[str]]
    body: Callable[[int], Iterator[Batch]]
    names_its_columns: bool = False
    separator: str = ""
    facts: list[str] = field(default_factory=list)
    hidden: bool = False

    def __post_init__(self) -> None:
        width = max(map(len, self.top), default=0)
        if width > MOST_COLUMNS:
            raise CheckError(f"{self}: has over {MOST_COLUMNS:,} columns. Delete the unused ones.")
        self.top = [[cell[:300] for cell in row] + [""] * (width - len(row)) for row in self.top]

    def __str__(self) -> str:
        return str(Sheet(self.file, self.sheet))


def batch_of(rows: Sequence[Sequence[Any]], first_line: int, width: int) -> Batch:
    columns = list(zip_longest(*rows, fillvalue=""))[:width]
    columns += [("",) * len(rows)] * (width - len(columns))
    lines = np.arange(first_line, first_line + len(rows), dtype=np.int32)
    return Batch([Cells.of_values(column) for column in columns], lines)


def grid_of_rows(file: str, sheet: str, rows: Sequence[Sequence[Any]]) -> Grid:
    top = [[cell_text(value) for value in row] for row in rows[:TOP_ROWS]]
    width = max(map(len, top), default=0)
    return Grid(file, sheet, top, lambda skip: iter([batch_of(rows[skip:], skip + 1, width)]))


def grid_of_columns(
    file: str, names: list[str], batches: Callable[[], Iterator[list[Cells]]], first: list[Cells]
) -> Grid:
    """For Parquet and data frames. Rows are numbered as if the names stood in row 1."""

    def body(skip: int) -> Iterator[Batch]:
        line = 2
        for columns in batches():
            size = len(columns[0])
            yield Batch(columns, np.arange(line, line + size, dtype=np.int32))
            line += size

    shown = [
        cells.take(np.arange(min(len(cells), TOP_ROWS))).strings.to_pylist() for cells in first
    ]
    top = [names, *map(list, zip(*shown, strict=True))]
    return Grid(file, "", top, body, names_its_columns=True)
