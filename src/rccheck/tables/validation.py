"""Rejects cells that were read but cannot be true: out of range, or at odds with their row."""

import numpy as np
import pandas as pd
import pandera.pandas as pandera
from pandera.errors import SchemaErrors

from rccheck.evaluation.dataset import Dataset
from rccheck.evaluation.rows import REJECTED, Column, Rows, Sheet, State
from rccheck.language.values import Array
from rccheck.rulebook.pack import ColumnSpec, Pack, TableSpec
from rccheck.tables.cells import Faults
from rccheck.tables.findings import Problem
from rccheck.units import TOLERANCE, System, Unit, format_number, parse_unit

# The units that a figure is most often in when it is not in its column's.
_LIKELY_UNITS = {
    "us": "ksi psi MPa in ft mm cm in² mm² psf ksf kPa pcf kg/m³ % °F °C kip lb kN",
    "si": "MPa psi ksi kgf/cm² kPa mm cm m in mm² cm² in² psf kN/m³ kg/m³ pcf % °C °F kN N",
}
_ROWS_AT_ONCE = 1 << 16


def _plausible(values: Array, spec: ColumnSpec) -> Array:
    assert spec.bounds
    low, high = spec.bounds
    inside = (values >= low - TOLERANCE * abs(low)) & (values <= high + TOLERANCE * abs(high))
    return inside | (values == 0) if spec.entry.none_is_zero else inside


def _column_schema(spec: ColumnSpec) -> pandera.Column:
    def check(holds: object, name: str) -> pandera.Check:
        return pandera.Check(holds, name=name, ignore_na=False, n_failure_cases=1)  # type: ignore[arg-type]

    checks = []
    if spec.bounds:
        checks.append(check(lambda cells: _plausible(cells, spec) | cells.isna(), "range"))
    if spec.entry.whole:
        checks.append(check(lambda cells: ~(cells % 1 > 0), "whole"))
    return pandera.Column(float, checks, nullable=True)


def implausible(
    columns: dict[str, tuple[Column, ColumnSpec, Unit]], system: System
) -> dict[str, Faults]:
    """Every fault of every column at once. Each column comes with the unit it was read in."""
    limited = {name: own for name, own in columns.items() if own[1].bounds or own[1].entry.whole}
    if not limited:
        return {}
    frame = pd.DataFrame({name: own[0].values for name, own in limited.items()}, copy=False)
    schema = pandera.DataFrameSchema(
        {name: _column_schema(own[1]) for name, own in limited.items()}
    )
    faults: dict[str, Faults] = {}
    try:
        schema.validate(frame, lazy=True, inplace=True)
    except SchemaErrors as errors:
        for error in errors.schema_errors:
            column, spec, unit = limited[error.schema.name]
            failed = ~error.check_output.to_numpy(dtype=bool)
            found = faults.setdefault(error.schema.name, {})
            if error.check.name == "whole":
                found["is not a whole number. Type one."] = failed
            else:
                found |= _out_of_range(column.values, failed, spec, unit, system)
    return faults


def _out_of_range(
    values: Array, failed: Array, spec: ColumnSpec, unit: Unit, system: System
) -> Faults:
    assert spec.bounds
    low, high = (format_number(unit.from_base(end, system), 3) for end in spec.bounds)
    reason = f"is outside {low} to {high} {unit.label}".rstrip()
    faults, figures = {}, unit.from_base(values, system)
    for other in filter(None, map(parse_unit, _LIKELY_UNITS[system].split())):
        if other.dimension == unit.dimension and other.si_scale != unit.si_scale:
            fits = failed & _plausible(other.to_base(figures, system), spec)
            hint = (
                f" and looks like {other.label}. "
                f"State the unit, as in '{spec.name} ({other.label})'."
            )
            faults[reason + hint] = fits
            failed = failed & ~fits
    faults[f"{reason}. Mend the figure or its unit."] = failed
    return {text: where for text, where in faults.items() if where.any()}


def reject_contradictions(
    rows: Rows, table: TableSpec, pack: Pack, sheets: list[Sheet]
) -> tuple[Rows, list[Problem]]:
    """Holds each row to its table's constraints, such as d less than h."""
    broken = [np.zeros(len(rows), dtype=bool) for _ in table.constraints]
    alone = Dataset(pack, {}, sheets)
    for start in range(0, len(rows) if broken else 0, _ROWS_AT_ONCE):
        part = slice(start, start + _ROWS_AT_ONCE)
        frame = alone.frame(table.name, rows.take(part))
        for constraint, where in zip(table.constraints, broken, strict=True):
            fails = frame.value(constraint.require).array == 0
            where[part] = fails.any(axis=tuple(range(fails.ndim - 1)))
    problems, read = [], rows
    for constraint, where in zip(table.constraints, broken, strict=True):
        named = np.zeros(len(rows), dtype=bool)
        for name in constraint.reject if where.any() else ():
            given = where & (read.column(name).state <= State.FROM_PROJECT)
            rows = rows.with_columns({name: rows.column(name).filled(given, REJECTED)})
            problems += problems_at(rows, given & ~named, name, f"{constraint.reason}.", sheets)
            named |= given
    return rows, problems


def problems_at(
    rows: Rows, where: Array, column: str, reason: str, sheets: list[Sheet]
) -> list[Problem]:
    return [
        Problem(sheets[sheet], column, reason, np.unique(rows.line[where & (rows.sheet == sheet)]))
        for sheet in np.unique(rows.sheet[where])
    ]
