"""Gives a member's end zones the closer stirrups of a run such as 1@2, 6@4, R@12."""

from dataclasses import replace

import numpy as np

from rccheck.arrays import Floats
from rccheck.concrete.bars import Callout
from rccheck.evaluation.rows import Column, Rows
from rccheck.rulebook.pack import TableSpec
from rccheck.tables.headers import ZONES
from rccheck.units import TOLERANCE

_SPAN = "span"


def with_end_runs(rows: Rows, table: TableSpec, end_zone: float) -> Rows:
    """An end zone takes the widest spacing within it, where its length is known.

    Every other row keeps the widest spacing of all. `end_zone` is a share of the span.
    """
    if table.entry.zone not in rows.columns or _SPAN not in rows.columns:
        return rows
    zone = rows.column(table.entry.zone).codes(len(rows))
    is_end = (zone >= 0) & (zone != ZONES.index("mid"))
    length = np.where(is_end, end_zone * rows.column(_SPAN).values, np.nan)
    for name, column in rows.columns.items():
        is_hoops = name in table.columns and table.columns[name].entry.form == "hoops"
        if is_hoops and column.labels is not None and any(each.runs for each in column.entries()):
            rows = rows.with_columns({name: _within(column, length)})
    return rows


def _within(column: Column, length: Floats) -> Column:
    """Each run that reaches further than a row's zone gives that row a call-out of its own."""
    callouts: list[Callout] = list(column.entries())
    codes = column.codes(len(length))
    values = np.array(np.broadcast_to(column.values, len(length)))
    with_runs = [(code, each) for code, each in enumerate(callouts) if each.runs]
    for code, callout in with_runs:
        rows = np.flatnonzero(codes == code)
        reach = np.cumsum([run.number * run.spacing for run in callout.runs])
        # NaN, for a row that is no end zone or has no span, sorts beyond the last run.
        last_run = np.searchsorted(reach * (1 + TOLERANCE), length[rows])
        for count in np.unique(last_run[last_run < len(reach)]) + 1:
            widest = max(run.spacing for run in callout.runs[:count])
            values[rows[last_run == count - 1]] = len(callouts)
            callouts.append(replace(callout, spacing=widest, rest=callout.spacing))
    return replace(column, values=values, labels=callouts)
