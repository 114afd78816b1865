"""Looks cells up in an analysis model's tables, and remembers where each one stands."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
import pyarrow as pa

from rccheck.arrays import Floats, Integers, Mask
from rccheck.evaluation.rows import ABSENT, BLANK, Column, Rows, State

NO_ROWS = Rows({}, np.empty(0, np.int32), np.empty(0, np.int32))


def texts_of(column: Column, size: int) -> "pd.Index[str]":
    """A text column's cells, and "" where one is missing."""
    labels = np.array([*(column.entries() if column.labels is not None else ()), ""], dtype=object)
    texts: pd.Index[str] = pd.Index(labels[column.codes(size)], dtype=str)
    return texts


def text_column(texts: Sequence[str]) -> Column:
    """A column of these texts, blank where one is ""."""
    encoded = pa.array([text or None for text in texts], pa.string()).dictionary_encode()
    values = encoded.indices.to_numpy(zero_copy_only=False).astype(float)
    return replace(number_column(values), labels=encoded.dictionary)


def number_column(values: Floats) -> Column:
    """A column of these numbers, blank where one is missing."""
    return Column(values, np.where(np.isnan(values), State.BLANK, State.GIVEN).astype(np.int8))


def figures_at(figures: Floats, rows: Integers) -> Floats:
    """The figures at these rows, and NaN at -1."""
    return np.append(figures, np.nan)[rows]


def cells_at(column: Column, rows: Integers) -> Column:
    """The cells at these rows, and a blank at -1."""
    if (column.state == State.ABSENT).all():
        return ABSENT
    return column.take(np.maximum(rows, 0)).filled(rows < 0, BLANK)


@dataclass(frozen=True)
class ModelCells:
    """One cell for each of the model's members, with its sheet and row."""

    column: Column
    sheet: Integers
    line: Integers

    @staticmethod
    def of(table: Rows, name: str) -> "ModelCells":
        """A column of the members' own table."""
        return ModelCells(table.column(name), table.sheet, table.line)

    @staticmethod
    def find(table: Rows, key: str, name: str, wanted: "pd.Index[str]") -> "ModelCells":
        """For each wanted key, the cell under `name` of the first row that has it and fills it."""
        rows = np.flatnonzero(np.broadcast_to(~table.column(name).unfilled, len(table)))
        keys = texts_of(table.column(key), len(table))[rows]
        rows, keys = rows[~keys.duplicated()], keys[~keys.duplicated()]
        return ModelCells.at(table, name, np.append(rows, -1)[keys.get_indexer(wanted)])

    @staticmethod
    def at(table: Rows, name: str, rows: Integers) -> "ModelCells":
        """The cells under `name` in these rows, and a blank at -1."""
        is_filled = len(table) > 0 and not table.column(name).unfilled.all()
        return ModelCells(
            cells_at(table.column(name), rows) if is_filled else ABSENT,
            np.append(table.sheet, 0)[rows],
            np.append(table.line, 0)[rows],
        )

    @property
    def texts(self) -> "pd.Index[str]":
        """The cells of a text column."""
        return texts_of(self.column, len(self.line))

    @property
    def numbers(self) -> Floats:
        """The cells of a number column."""
        return np.broadcast_to(self.column.values, len(self.line))

    def blanked(self, where: Mask) -> "ModelCells":
        """These cells, blank where the mask holds."""
        return replace(self, column=self.column.filled(where, BLANK)) if where.any() else self

    def or_else(self, other: "ModelCells") -> "ModelCells":
        """These cells, and the other's where these are not filled."""
        where = self.column.unfilled & (other.column.state != State.ABSENT)
        return ModelCells(
            self.column.filled(where, other.column),
            np.where(where, other.sheet, self.sheet),
            np.where(where, other.line, self.line),
        )
