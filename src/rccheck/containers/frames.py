"""pandas DataFrames."""

from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from rccheck.containers.cell import Cells
from rccheck.containers.columnar import cells_of_arrow, grid_of_columns
from rccheck.containers.grid import Grid


def read_frame(frame: pd.DataFrame, name: str) -> Grid:
    """The named levels of the index are columns too."""
    named = [*_index_columns(frame), *frame.items()]
    columns = [_cells_of(series) for _, series in named]
    names = [" ".join(map(str, n)) if isinstance(n, tuple) else str(n) for n, _ in named]
    return grid_of_columns(name, names, lambda: iter([columns]), columns)


def _index_columns(frame: pd.DataFrame) -> list[tuple[Any, "pd.Series[Any]"]]:
    """Without any that only repeats a column, as `set_index(drop=False)` leaves it."""
    columns = []
    for position, name in enumerate(frame.index.names):
        if name is None:
            continue
        level = pd.Series(frame.index.get_level_values(position))
        twins = (_cells_of(series) for own, series in frame.items() if own == name)
        if not any(twin.strings.equals(_cells_of(level).strings) for twin in twins):
            columns.append((name, level))
    return columns


def _cells_of(series: "pd.Series[Any]") -> Cells:
    # Arrow gives a column of objects one type, and would drop a time that follows a plain date.
    is_mixed = series.dtype == object and len(set(map(type, series.dropna()))) > 1
    if not is_mixed:
        try:
            return cells_of_arrow(pa.array(series, from_pandas=True))
        except (pa.ArrowException, OverflowError, TypeError):
            pass
    values = series.astype(object).where(series.notna(), "")
    return Cells.of_values([_plain(value) for value in values])


def _plain(value: object) -> object:
    if isinstance(value, np.floating):
        return float(str(value))  # by its shortest decimal, which matters for a float32
    if isinstance(value, np.datetime64):
        return pd.Timestamp(value)
    if isinstance(value, np.timedelta64):
        return pd.Timedelta(value)
    return value.item() if isinstance(value, np.generic) else value
