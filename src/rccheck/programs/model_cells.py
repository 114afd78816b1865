"""Looks cells up in an analysis model's tables, and remembers where each one stands."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from rccheck.arrays import Floats, Integers, Mask
from rccheck.evaluation.rows import ABSENT, BLANK, Column, Rows, State

NO_ROWS = Rows({}, np.empty(0, np.int32), np.empty(0, np.int32))


def texts_of(column: Column, size: int) -> "pd.Index[str]":
    """A text column's cells, and "" where one is missing."""
    labels = np.array([*(column.entries() if column.labels is not None else ()), ""], dtype=object)
    texts: pd.Index[str] = pd.Index(labels[column.codes(size)], dtype=str)
    return texts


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
        found = np.append(rows, -1)[keys.get_indexer(wanted)]
        return ModelCells(
            cells_at(table.column(name), found) if rows.size else ABSENT,
            np.append(table.sheet, 0)[found],
            np.append(table.line, 0)[found],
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


def matches(schedule: Rows, model: Rows) -> tuple[Integers, Integers]:
    """Each row of a schedule with each row of the model that it stands for.

    A row with no level stands for its mark on every level. Letter case counts only for a row
    that has an exact match.
    """

    def names(rows: Rows) -> pd.DataFrame:
        level, mark = (texts_of(rows.column(name), len(rows)) for name in ("level", "id"))
        columns = {"level": level.str.casefold(), "id": mark, "key": mark.str.casefold()}
        return pd.DataFrame(columns | {"row": np.arange(len(rows))})[mark != ""]

    own, its = names(schedule), names(model)
    has_level, its_level = own["level"] != "", its["level"] != ""
    parts = [
        own[has_level].merge(its[its_level], on=["level", "key"]),
        own[has_level].merge(its[~its_level], on="key"),
        own[~has_level].merge(its, on="key"),
    ]
    pairs = pd.concat([part[["row_x", "row_y", "id_x", "id_y"]] for part in parts])
    is_exact = (pairs["id_x"] == pairs["id_y"]).to_numpy(dtype=bool)
    row, member = (pairs[name].to_numpy(dtype=np.intp) for name in ("row_x", "row_y"))
    kept = is_exact | ~np.isin(row, row[is_exact])
    return row[kept], member[kept]
