"""Where the cells of a reshaped row stand in the user's spreadsheet."""

from collections.abc import Mapping
from typing import NamedTuple


class Origin(NamedTuple):
    """`row` is the first row that it draws on, and `place` says all: "column C, rows 2-5".

    `cells` gives, for each column's letter in the reshaped table, the cells that it came from.
    """

    row: int
    place: str
    cells: Mapping[str, tuple[str, ...]]

    def cell(self, letter: str) -> str:
        """Such as "cell D14", or the whole place if no cell gave this column."""
        names = self.cells.get(letter)
        if not names:
            return self.place
        return f"cell{'s' * (len(names) > 1)} {' and '.join(names)}"
