"""What a program leaves to its reader: keys not repeated, which end a row is, and its warnings."""

import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pyarrow as pa

from rccheck.arrays import Floats, Integers, Mask
from rccheck.containers.cell import Cells
from rccheck.containers.grid import Batch, Grid
from rccheck.evaluation.rows import Column, Leftover, Rows, State, first_rows, looked_up, numbered
from rccheck.programs.catalogue import ProgramTable
from rccheck.project.remedies import project_remedy
from rccheck.tables.plan import Layout

_NOT_PAIRED = (
    "its end forces are not in pairs, the start node and then the end node, so their signs are "
    "not known; export the whole table again, without sorting it"
)
_THIRD_NODE = "its forces name more than two nodes; export the table again"


def with_keys_carried(grid: Grid, columns: list[int], headers: list[str]) -> Grid:
    """The grid, with each blank in these columns filled from above, on rows that hold anything."""

    def body(skip: int) -> Iterator[Batch]:
        last = dict.fromkeys(columns, "")
        for batch in grid.body(skip):
            cells = list(batch.columns)
            has_data = np.sum([own.filled for own in cells], axis=0) > 2
            for index in columns:
                codes, texts = cells[index].distinct
                is_key = np.array([text not in ("", headers[index]) for text in texts], dtype=bool)
                # A page's title or its headers may stand between a key and its other rows.
                own_row = np.where(is_key[codes] & has_data, np.arange(len(codes)), -1)
                above = np.append(codes, len(texts))[np.maximum.accumulate(own_row)]
                labels = [*texts, last[index]]
                filled = np.where(has_data & ~cells[index].filled, above, codes)
                cells[index] = Cells(pa.array(labels).take(filled), None, cells[index].facts)
                last[index] = labels[above[-1]] if len(above) else last[index]
            yield batch._replace(columns=cells)

    return replace(grid, body=body)


def _texts(rows: Rows, name: str) -> tuple[Integers, list[str]]:
    """Each row's place in a list of the column's texts, of which the last is a blank."""
    column = rows.column(name)
    texts = [*(column.entries() if column.labels is not None else ()), ""]
    return column.codes(len(rows)) % len(texts), texts


def _unpaired(rows: Rows, member: Integers, end: Integers) -> Mask:
    """The rows that are not a start and then an end, under one member and one load case."""
    case = numbered(member, _texts(rows, "case")[0])
    opens = (end[:-1] == 0) & (end[1:] == 1) & (case[:-1] == case[1:])
    # A pair may straddle two batches.
    is_paired: Mask = np.append(opens, end[-1] == 0) | np.append(end[0] == 1, opens)
    return ~is_paired


class RowFinisher:
    """Brings one sheet's typed rows, batch after batch, to rccheck's own conventions."""

    def __init__(self, entry: ProgramTable, layout: Layout) -> None:
        self._entry, self._table = entry, layout.table
        self._headers = {own.name: layout.headers[own.index] for own in layout.fields}
        self._nodes: dict[str, list[str]] = {}

    def finish(self, rows: Rows) -> Rows:
        """The next batch, with its zones, its signs and what its program warns of."""
        if self._entry.zones and "element" in rows.columns:
            rows = self._with_zones(rows, self._zones_of_parts(rows))
        if self._entry.ends and "node" in rows.columns:
            rows = self._at_ends(rows)
        for name in self._entry.says_nothing.keys() & rows.columns.keys():
            rows = self._with_warnings(rows, name)
        return rows

    def _with_zones(self, rows: Rows, zone: Floats) -> Rows:
        if "zone" in rows.columns:
            return rows
        state = np.where(np.isnan(zone), State.BLANK, State.GIVEN).astype(np.int8)
        labels = pa.array(list(self._table.columns["zone"].entry.choices))
        return rows.with_columns({"zone": Column(zone, state, labels)})

    def _zones_of_parts(self, rows: Rows) -> Floats:
        """A part that is not known is in no one zone, and so counts in all."""
        names = list(self._table.columns["zone"].entry.choices)
        codes, texts = _texts(rows, "element")
        zones = np.full(len(texts), np.nan)
        for zone, pattern in self._entry.zones.items():
            fits = [bool(re.fullmatch(pattern, text, re.IGNORECASE)) for text in texts]
            zones[fits] = names.index(zone)
        return zones[codes]

    def _at_ends(self, rows: Rows) -> Rows:
        """A member's first node is its start. Forces on its far end act the other way."""
        (member, marks), (node, names) = _texts(rows, "id"), _texts(rows, "node")
        pair, ends = numbered(member, node), []
        for row in first_rows(pair):
            nodes = self._nodes.setdefault(marks[member[row]], [])
            if names[node[row]] not in nodes:
                nodes.append(names[node[row]])
            ends.append(nodes.index(names[node[row]]))
        end = np.array(ends)[pair]
        last_zone = len(self._table.columns["zone"].entry.choices) - 1
        rows = self._with_zones(rows, looked_up(np.array([0, last_zone]), np.minimum(end, 2)))
        rows = rows.with_leftover(Leftover(_THIRD_NODE), end > 1)
        if self._entry.ends != "end_forces":
            return rows
        is_unsure = _unpaired(rows, member, end) | (node == len(names) - 1)
        # With its sign unknown a force could fail a sound member, so none is taken.
        is_unsure = np.isin(member, member[is_unsure])
        sign = np.where(is_unsure, np.nan, np.where(end == 1, -1.0, 1.0))
        turned = {}
        for name in self._table.demands.keys() & rows.columns.keys():
            column = rows.column(name)
            state = np.where(is_unsure, State.BLANK, column.state).astype(np.int8)
            turned[name] = replace(column, values=column.values * sign, state=state)
        return rows.with_columns(turned).with_leftover(Leftover(_NOT_PAIRED), is_unsure)

    def _with_warnings(self, rows: Rows, name: str) -> Rows:
        codes, texts = _texts(rows, name)
        quiet = {"", *map(str.casefold, self._entry.says_nothing[name])}
        header = self._headers[name]
        for code in np.unique(codes):
            if texts[code].casefold() not in quiet:
                text = (
                    f"the program's own design says '{texts[code]}' under '{header}'; settle that "
                    f"in the model, or {project_remedy('ignore', [header])}"
                )
                rows = rows.with_leftover(Leftover(text), codes == code)
        return rows
