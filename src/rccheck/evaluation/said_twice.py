"""Compares each figure that is given twice, or is given and can also be worked out."""

from collections.abc import Iterator

import numpy as np

from rccheck.arrays import Mask, scalar
from rccheck.errors import counted, listed
from rccheck.evaluation.case_values import At
from rccheck.evaluation.dataset import Dataset
from rccheck.evaluation.frame import Frame
from rccheck.evaluation.trace import Tracer
from rccheck.evaluation.working import show_value
from rccheck.language.tree import Node
from rccheck.language.values import compare
from rccheck.rulebook.pack import SaidTwice

# Two figures this close are one figure, rounded or converted.
_ROUNDING = 0.015
_MOST_NAMED = 50
_MOST_CELLS = 4


def compare_figures(dataset: Dataset) -> list[str]:
    """Puts each cell that disagrees in doubt. Returns a note on each that errs on the safe side."""
    notes = []
    for name, table in list(dataset.tables.items()):
        frame, rows = dataset.frame(name, table.rows), table.rows
        for twice in table.spec.said_twice:
            differs, column = _differs(twice, frame), twice.column.value.name
            if not differs.any():
                continue
            safe = differs & (frame.by_row(twice.safe_when) == 1 if twice.safe_when else False)
            if safe.any():
                first = next(_described(twice, frame, safe, dataset))
                more = f" (and {counted(safe.sum() - 1, 'more row')})" if safe.sum() > 1 else ""
                notes.append(f"The worse of two figures is used, the first: {first}{more}.")
            if (unsafe := differs & ~safe).any():
                reasons = [
                    f"{text}; mend one" for text in _described(twice, frame, unsafe, dataset)
                ]
                rest = f"{column} disagrees with what else is given, as for the items before it"
                reasons += [rest] * (int(unsafe.sum()) - len(reasons))
                rows = rows.with_columns({column: rows.column(column).explained(unsafe, reasons)})
        if rows is not table.rows:
            dataset.replace_rows(name, rows)
    return notes


def _differs(twice: SaidTwice, frame: Frame) -> Mask:
    own = frame.value(twice.column).array
    compared = ~np.isnan(own)
    if twice.when and compared.any():
        compared = compared & (frame.by_row(twice.when) == 1)
    if not compared.any():
        return np.zeros(len(frame.rows), dtype=bool)
    other, slack = frame.by_row(twice.also), scalar(0)
    if twice.within:
        slack = frame.by_row(twice.within)
    elif twice.also.type.kind == "number":
        slack = _ROUNDING * np.maximum(np.abs(own), np.abs(other))
    differs: Mask = compared & (compare(">", np.abs(own - other), slack) == 1)
    return differs


def _described(twice: SaidTwice, frame: Frame, rows: Mask, dataset: Dataset) -> Iterator[str]:
    """Both figures with their cells, for the first few of these rows."""
    tracer = Tracer(dataset)

    def figure(node: Node, at: At) -> str:
        value = tracer.value(node, at)
        return " ".join(show_value(value, twice.column.type, dataset.system, dataset.pool)).strip()

    for row in np.flatnonzero(rows)[:_MOST_NAMED]:
        at = At.row(frame, row)
        own = listed(tracer.sources(twice.column, at)) or "its default"
        sources = tracer.sources(twice.also, at)
        # The row's own cells only choose the figure, where another table gives it.
        elsewhere = [
            each for each in sources if each.rpartition(", ")[0] != own.rpartition(", ")[0]
        ]
        others = _joined((elsewhere or sources)[:_MOST_CELLS]) or "the rest of its row"
        yield (
            f"{twice.column.value.name} is {figure(twice.column, at)} by {own}, "
            f"but {figure(twice.also, at)} by {others}"
        )


def _joined(sources: list[str]) -> str:
    """Names a file once for all of its cells."""
    by_file: dict[str, list[str]] = {}
    for source in sources:
        file, _, cell = source.rpartition(", ")
        by_file.setdefault(file, []).append(cell)
    return listed(f"{file}, {listed(cells)}".removeprefix(", ") for file, cells in by_file.items())
