"""What Parquet and data frames share: named columns, each of one Arrow type."""

from collections.abc import Callable, Iterator

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from rccheck.containers.cell import LARGEST_EXACT, SECONDS_A_DAY, Cells, Fact
from rccheck.containers.grid import TOP_ROWS, Batch, Grid

_TICKS_A_SECOND = {"s": 1, "ms": 10**3, "us": 10**6, "ns": 10**9}


def cells_of_arrow(array: pa.Array | pa.ChunkedArray) -> Cells:
    """A column of any Arrow type."""
    if isinstance(array, pa.ChunkedArray):
        array = array.combine_chunks()
    kind = array.type
    if pa.types.is_dictionary(kind):
        return cells_of_arrow(array.dictionary_decode())
    if pa.types.is_integer(kind) or pa.types.is_floating(kind) or pa.types.is_decimal(kind):
        return _numbers(array)
    if pa.types.is_duration(kind) or pa.types.is_time(kind):
        return _times(array)
    if pa.types.is_timestamp(kind):
        return _dates(array)
    try:
        return Cells.of_text(array.cast(pa.string()))
    except pa.ArrowException:  # lists, and bytes that are not text
        return Cells.of_values(array.to_pylist())


def _numbers(array: pa.Array) -> Cells:
    if pa.types.is_float16(array.type):
        distinct, positions = np.unique(array.to_numpy(zero_copy_only=False), return_inverse=True)
        return Cells(None, distinct.astype(str).astype(np.float64)[positions])
    is_exact = not pa.types.is_floating(array.type)
    if pa.types.is_float32(array.type) or pa.types.is_decimal(array.type):
        # Through its shortest decimal: widened bit by bit, 0.4 would be over a limit of 0.4.
        widened = array.cast(pa.string()).cast(pa.float64())
    else:
        widened = array.cast(pa.float64(), safe=False)
    numbers = widened.to_numpy(zero_copy_only=False)
    if is_exact and (np.abs(numbers) >= LARGEST_EXACT).any():
        return Cells.of_text(array.cast(pa.string()))
    return Cells(None, numbers)


def _times(array: pa.Array) -> Cells:
    ticks = array.cast(pa.int32() if pa.types.is_time32(array.type) else pa.int64())
    seconds = ticks.to_numpy(zero_copy_only=False) / _TICKS_A_SECOND[array.type.unit]
    cells = Cells(None, np.round(seconds) / SECONDS_A_DAY)
    return cells.marked(cells.filled, Fact.TIME)


def _dates(array: pa.Array) -> Cells:
    """By the clock of their own time zone, and with no time if it is midnight."""
    if array.type.tz:
        # Through pandas, since an older Arrow cannot read a zone that is only an offset.
        array = pa.array(array.to_pandas().dt.tz_localize(None))
    text = pc.round_temporal(array, unit="second").cast(pa.timestamp("s")).cast(pa.string())
    return Cells.of_text(pc.replace_substring_regex(text, " 00:00:00$|:00$", ""))


def grid_of_columns(
    file: str, names: list[str], batches: Callable[[], Iterator[list[Cells]]], first: list[Cells]
) -> Grid:
    """`first` holds the opening rows. Rows are numbered as if the names stood in row 1."""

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
