"""Cuts a terminal summary down to one screen, when the report holds the rest."""

import math
from typing import NamedTuple

from rccheck.errors import listed

_WIDTH = 120


class Part(NamedTuple):
    """A heading and its lines. `sizes` counts the results of each line, out of a `total`.

    A part that `may_go` is background, which a short summary only points to.
    """

    heading: str
    lines: list[str]
    sizes: list[int]
    total: int
    may_go: bool = False

    @classmethod
    def of(cls, heading: str, lines: list[str], may_go: bool = False) -> "Part":
        """A part each of whose lines counts as one."""
        return cls(heading, lines, [1] * len(lines), len(lines), may_go)

    def shown(self) -> list[str]:
        """Its lines, and a count of what they leave out."""
        more = self.total - sum(self.sizes[: len(self.lines)])
        return [*self.lines, f"and {more:,} more"] if more > 0 else self.lines


def rows_of(lines: list[str]) -> int:
    """How many rows of a terminal these lines take."""
    return sum(math.ceil((len(line) + 2) / _WIDTH) for line in lines)


def fitted(parts: list[Part], rows: int) -> tuple[list[Part], str]:
    """The parts that fit in so many rows, and a sentence for any that were left out whole.

    Background goes first, from the end, and then the longest lists lose their last lines.
    Every other part keeps at least one line, so nothing that bears on the verdict is unseen.
    """
    kept, gone = list(parts), list[str]()

    def is_too_long() -> bool:
        return sum(1 + rows_of(part.shown()) for part in kept) + bool(gone) > rows

    for part in reversed(parts):
        if part.may_go and is_too_long():
            kept.remove(part)
            gone.insert(0, f'"{part.heading}"')
    while is_too_long() and (longer := [part for part in kept if len(part.lines) > 1]):
        # The first part is what the reader came for, so it keeps twice the share.
        longest = max(longer, key=lambda part: rows_of(part.lines) / (1 + (part is kept[0])))
        kept[kept.index(longest)] = longest._replace(lines=longest.lines[:-1])
    return kept, f"The report also has {listed(gone)}." if gone else ""
