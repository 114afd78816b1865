"""The figures that a run reports without judging: loads, statistics, forecasts and chart series."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pyarrow as pa

from rccheck.arrays import Floats, Integers
from rccheck.evaluation.dataset import Dataset, Table
from rccheck.evaluation.working import show_value
from rccheck.language.tree import Node
from rccheck.report.build.selection import items_of
from rccheck.report.model import Drawing, FigureTable
from rccheck.rulebook.pack import Figures
from rccheck.units import measure_unit

_MOST_ROWS = 300
_MOST_CHARTS = 40
_MOST_POINTS = 300
_NEGLIGIBLE_SHARE = 1e-4
_ROWS_AT_ONCE = 1 << 16


def figure_values(
    dataset: Dataset, table: Table, figures: Figures
) -> tuple[Integers, list[tuple[Node, Floats]]]:
    """The items that have these figures, and each figure that any of them has."""
    items, columns = [], []
    for start in range(0, table.size, _ROWS_AT_ONCE):
        rows = table.rows_of(np.arange(start, min(start + _ROWS_AT_ONCE, table.size)))
        frame = dataset.frame(table.spec.name, rows)
        first = (
            rows.starts[frame.by_row(figures.when)[rows.starts] == 1]
            if figures.when
            else rows.starts
        )
        items.append(rows.item[first])
        columns.append(
            [frame.by_row(node)[first] if first.size else np.empty(0) for node in figures.show]
        )
    joined = zip(figures.show, map(np.concatenate, zip(*columns, strict=True)), strict=True)
    return np.concatenate(items), [
        (node, values) for node, values in joined if not np.isnan(values).all()
    ]


def _all_figures(
    dataset: Dataset,
) -> Iterator[tuple[Table, Figures, Integers, list[tuple[Node, Floats]]]]:
    for table in dataset.tables.values():
        for figures in table.spec.figures:
            items, columns = figure_values(dataset, table, figures)
            if columns:
                yield table, figures, items, columns


def _cell(value: float, node: Node, dataset: Dataset) -> tuple[str, str]:
    """Fewer digits than a working has: these are estimates and summaries."""
    measure = node.type.measure
    is_stress = node.type.unit("si") is measure_unit("stress", "si")
    digits = 2 if measure == "percent" else 3 if is_stress else 4
    figure, unit = show_value(value, node.type, dataset.system, dataset.pool, digits)
    if measure == "percent" and 0 <= value < _NEGLIGIBLE_SHARE:
        figure = "< 0.01"
    return figure, unit


def figure_tables(dataset: Dataset) -> list[FigureTable]:
    """Each set of figures as a page shows it: rounded, and only so many rows."""
    tables = []
    for table, figures, items, columns in _all_figures(dataset):
        headings, cells = [], []
        for node, values in columns:
            shown = [_cell(value, node, dataset) for value in values[:_MOST_ROWS].tolist()]
            unit = max(unit for _, unit in shown)
            headings.append((node.value.title or node.value.name) + (f" ({unit})" if unit else ""))
            cells.append(["" if figure == "?" else figure for figure, _ in shown])
        rows = list(
            zip(
                items_of(table, items[:_MOST_ROWS]),
                map(list, zip(*cells, strict=True)),
                strict=True,
            )
        )
        given = dataset.pack.tables[table.spec.shown_as]
        tables.append(
            FigureTable(
                figures.title, given.name, headings, rows, len(items), given.entry.of_quality
            )
        )
    return tables


def figure_batches(dataset: Dataset) -> Iterator[pa.RecordBatch]:
    """One row for each numeric figure of each item, unrounded."""
    for table, _, items, columns in _all_figures(dataset):
        for node, values in columns:
            if node.type.kind == "number" and node.type.measure != "date":
                known, unit = ~np.isnan(values), node.type.unit(dataset.system)
                groups, ids = table.names(items[known])
                yield pa.record_batch(
                    {
                        "table": pa.repeat(table.spec.shown_as, len(ids)),
                        "group": groups,
                        "id": ids,
                        "figure": pa.repeat(node.value.name, len(ids)),
                        "value": unit.from_base(values[known], dataset.system),
                        "unit": pa.repeat(unit.label, len(ids)),
                    }
                )


def control_charts(dataset: Dataset) -> list[Drawing]:
    """For each mix with two tests or more: its latest tests, in the order they were cast.

    A mix that is drifting comes first.
    """
    charts: list[Drawing] = []
    for name, table in dataset.tables.items():
        roles, frame = table.spec.drawings.get("control_charts"), dataset.whole(name)
        if not roles or frame is None:
            continue
        order, groups, _ = frame.sequence
        series = {role: frame.by_row(node) for role, node in roles.items()}
        texts = [role for role, node in roles.items() if node.type.kind == "text"]
        words = {role: series.pop(role)[0] for role in texts}
        words = {role: frame.pool.entries[int(n)] for role, n in words.items() if not np.isnan(n)}
        order = order[~np.isnan(series["test"][order])]
        unit = roles["test"].type.unit(dataset.system)
        for rows in np.split(order, np.flatnonzero(np.diff(groups[order])) + 1):
            if len(rows) > 1 and len(charts) < _MOST_CHARTS:
                shown = rows[-_MOST_POINTS:]
                values: dict[str, Any] = {role: own[shown] for role, own in series.items()}
                items = items_of(table, shown)
                values |= words | {"items": items, "unit": unit.label, "total": len(rows)}
                charts.append(Drawing("control_charts", items[0].group, values))
    return sorted(charts, key=lambda chart: not np.any(chart.values["drifting"] == 1))
