"""The parts of an item: copies of its rows that are judged alone, of which the worst governs."""

from dataclasses import replace

import numpy as np

from rccheck.arrays import Integers
from rccheck.evaluation.rows import Rows

# Columns that no rule can name: a number that tells an item's parts apart, and what to call each.
PART, PART_NAME = "(part)", "(part name)"


def part_numbers(rows: Rows) -> Integers:
    """Each row's part, counted from the first one here. An item without parts is one."""
    if PART not in rows.columns:
        return rows.local_item
    opens = np.diff(rows.item, prepend=-1) != 0
    opens |= np.diff(rows.columns[PART].values, prepend=-1) != 0
    return np.cumsum(opens, dtype=np.intp) - np.intp(1)


def part_name(rows: Rows, row: int) -> str:
    """What the part of this row is called, or "" if it is simply its item."""
    column = rows.column(PART_NAME)
    if column.labels is None or np.isnan(position := column.take(row).values):
        return ""
    return str(column.labels[int(position)])


def as_items(rows: Rows, parts: Integers) -> Rows:
    """The rows with each part as an item. `parts` numbers those of their whole table."""
    return replace(rows, item=parts[rows.position]) if PART in rows.columns else rows
