"""Puts results in doubt, and names the rows that disagree."""

from collections.abc import Callable

import numpy as np
import pandas as pd

from rccheck.arrays import Floats, Integers, Mask
from rccheck.evaluation.rows import Rows, Sheet

_MOST_NAMED = 20


def extremes(values: Floats, group: Integers) -> tuple[Floats, Floats]:
    """For each row, the least and the greatest value that its group gives."""
    least, most = np.full((2, int(group.max()) + 1), np.nan)
    np.fmin.at(least, group, values)
    np.fmax.at(most, group, values)
    return least[group], most[group]


def varies(codes: Integers, group: Integers) -> Mask:
    """The rows of each group that holds two codes. A code of -1 is none."""
    least, most = extremes(np.where(codes < 0, np.nan, codes), group)
    return most > least


def cell_name(rows: Rows, row: int, name: str, sheets: list[Sheet]) -> str:
    """The cell that holds a row's value of a column, or else the row."""
    sheet = sheets[rows.sheet[row]]
    letter = sheet.letters.get(name, "")
    return f"{sheet}, {f'cell {letter}' if letter.isalpha() else 'row '}{rows.line[row]}"


def in_doubt(
    rows: Rows,
    name: str,
    where: Mask,
    group: Integers,
    reason: str,
    cells: Callable[[Integers], str],
) -> Rows:
    """The rows, with a column missing where the mask holds.

    `reason` has a `{cells}` in it. For the first few groups, `cells` names those of their rows.
    """
    marked = np.flatnonzero(where)
    if not marked.size:
        return rows
    numbers = np.minimum(pd.factorize(group[marked])[0], _MOST_NAMED)
    named = [
        f" ({cells(marked[numbers == n])})" for n in range(min(numbers.max() + 1, _MOST_NAMED))
    ]
    reasons = np.array([reason.replace("{cells}", text) for text in [*named, ""]], dtype=object)
    return rows.with_columns({name: rows.column(name).explained(where, list(reasons[numbers]))})
