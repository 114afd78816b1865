"""Reads single figures out of the arrays that a frame has calculated."""

from collections.abc import Callable
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple

from rccheck.arrays import Floats
from rccheck.evaluation.frame import Frame
from rccheck.language.tree import Node
from rccheck.rulebook.pack import TableSpec

Cell = tuple[int, ...]


class At(NamedTuple):
    """One case of a frame: an index on each case axis, then the row."""

    frame: Frame
    cell: Cell

    @staticmethod
    def row(frame: Frame, row: int, position: tuple[tuple[str, int], ...] = ()) -> "At":
        """A row of the frame, at these indices on the named axes and at the first on the rest."""
        chosen = dict(position)
        return At(frame, (*[chosen.get(name, 0) for name in frame.spec.axes], int(row)))

    def moved(self, position: int, index: int) -> "At":
        """The same case, with another index on one axis."""
        cell = list(self.cell)
        cell[position] = int(index)
        return At(self.frame, tuple(cell))


@lru_cache(maxsize=4096)
def deciding_indices(reads: frozenset[str], table: TableSpec) -> Callable[[Cell], object]:
    """What picks from a cell its row, and its indices on the axes that a formula reads."""
    return itemgetter(*(axis.position for axis in table.axes.values() if axis.name in reads), -1)


class CaseValues:
    """Keeps what has been evaluated, so that reading one case of it is cheap."""

    def __init__(self) -> None:
        self._arrays: dict[tuple[Frame, Node], Floats] = {}
        self._readers: dict[tuple[Frame, Node], Callable[[Cell], float]] = {}

    def array(self, node: Node, frame: Frame) -> Floats:
        """The formula's value for every case of the frame."""
        key = (frame, node)
        if key not in self._arrays:
            self._arrays[key] = frame.value(node).array
        return self._arrays[key]

    def one(self, node: Node, at: At) -> float:
        """The formula's value for one case."""
        frame, cell = at
        if (read := self._readers.get((frame, node))) is None:
            read = self._readers[frame, node] = _reader(self.array(node, frame))
        return read(cell)


def _reader(array: Floats) -> Callable[[Cell], float]:
    """A report reads some thousand figures a member, so each shape has its own short way."""
    varying = [axis - array.ndim for axis, length in enumerate(array.shape) if length > 1]
    item = array.squeeze().astype(float, copy=False).item
    if not varying:
        only = item()
        return lambda cell: only
    if len(varying) == 1:
        axis = varying[0]
        return lambda cell: item(cell[axis])
    indices = itemgetter(*varying)
    return lambda cell: item(indices(cell))
