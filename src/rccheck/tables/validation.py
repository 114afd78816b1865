"""Holds typed cells to their table's schema, and words each fault that it finds."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from rccheck.arrays import Floats, Mask
from rccheck.errors import did_you_mean, listed
from rccheck.evaluation.dataset import Dataset
from rccheck.evaluation.rows import REJECTED, Column, Rows, Sheet, State
from rccheck.rulebook.pack import ColumnSpec, Constraint, Pack, TableSpec
from rccheck.tables import schema
from rccheck.tables.findings import Problem
from rccheck.units import System, Unit, format_number, parse_unit

# The cells of a column that are at fault, by the reason.
Faults = dict[str, Mask]

# The units that a figure is most often in when it is not in its column's.
_LIKELY_UNITS = {
    "us": "ksi psi MPa kgf/cm² in ft mm cm m in² mm² cm² m² "
    "psf ksf kPa pcf kg/m³ % °F °C kip lb kN",
    "si": "MPa psi ksi kgf/cm² tf/m² kPa mm cm m in ft mm² cm² m² in² "
    "psf kN/m³ kg/m³ pcf % °C °F kN N",
}
_ROWS_AT_ONCE = 1 << 16
_MOST_CHOICES_LISTED = 8


@dataclass(frozen=True)
class Parsed:
    """A column as it was read in `unit`, and its faults so far.

    The labels of a choice or a flag go on past the table's own, with each unknown word.
    """

    column: Column
    faults: Faults
    spec: ColumnSpec
    unit: Unit


def validate_cells(
    table: TableSpec, parsed: Sequence[Parsed], system: System
) -> list[tuple[Column, Faults]]:
    """Each column with its faulty cells rejected, and all its faults."""
    if not parsed:
        return []
    by_key = {str(position): own for position, own in enumerate(parsed)}
    frame = schema.typed_frame(
        {key: (own.column, own.spec) for key, own in by_key.items()}, len(parsed[0].column.values)
    )
    names = {key: own.spec.name for key, own in by_key.items()}
    failed: dict[str | None, dict[str, Mask]] = {}
    for (key, check), where in schema.failures(schema.table_schema(table, names), frame).items():
        failed.setdefault(key, {})[check] = where
    return [_validated(own, failed.get(key, {}), system) for key, own in by_key.items()]


def _validated(parsed: Parsed, failed: dict[str, Mask], system: System) -> tuple[Column, Faults]:
    column, spec, faults = parsed.column, parsed.spec, dict(parsed.faults)
    values, state, labels = column.values, column.state, column.labels
    for check, where in failed.items():
        if check == schema.BLANK:
            faults["is blank. Give the row its name."] = where & (state == State.BLANK)
            continue
        faults |= _worded(check, where, parsed, system)
        values = np.where(where, np.nan, values)
        state = np.where(where, np.int8(State.REJECTED), state)
    if spec.entry.kind in ("choice", "flag") and labels is not None:
        labels = labels[: len(spec.entry.choices)] if spec.entry.kind == "choice" else None
    faults = {reason: where for reason, where in faults.items() if where.any()}
    return Column(values, state, labels, column.reasons), faults


def _worded(check: str, failed: Mask, parsed: Parsed, system: System) -> Faults:
    if check == schema.CHOICE:
        return _unknown_choices(parsed.column, failed, parsed.spec)
    if check == schema.RANGE:
        return _out_of_range(parsed.column.values, failed, parsed.spec, parsed.unit, system)
    if check == schema.WHOLE:
        return {"is not a whole number. Type one.": failed}
    return {"is not a finite number. Type a figure.": failed}


def _unknown_choices(column: Column, failed: Mask, spec: ColumnSpec) -> Faults:
    names, labels = list(spec.entry.choices) or ["yes", "no"], column.entries()
    codes_by_reason: dict[str, list[float]] = {}
    for code in np.unique(column.values[failed]):
        hint = did_you_mean(labels[int(code)], names)
        if len(names) > _MOST_CHOICES_LISTED:
            reason = f"is not a known {spec.name}.{hint} `rccheck init` lists them."
        else:
            reason = f"is not one of {listed(names, 'or')}.{hint or ' Use one of those.'}"
        codes_by_reason.setdefault(reason, []).append(code)
    return {reason: np.isin(column.values, codes) for reason, codes in codes_by_reason.items()}


def _out_of_range(
    values: Floats, failed: Mask, spec: ColumnSpec, unit: Unit, system: System
) -> Faults:
    assert spec.bounds
    low, high = (format_number(unit.from_base(end, system), 3) for end in spec.bounds)
    reason = f"is outside {low} to {high} {unit.label}".rstrip()
    figures, fitting = unit.from_base(values, system), {}
    for other in filter(None, map(parse_unit, _LIKELY_UNITS[system].split())):
        if other.dimension == unit.dimension and other.si_scale != unit.si_scale:
            with np.errstate(over="ignore"):
                fits = failed & schema.is_plausible(other.to_base(figures, system), spec)
            fitting[other.label] = fits
    # A column has one unit. Where several would do, to name one might have it misread.
    best = max(fitting.values(), key=np.count_nonzero, default=np.zeros_like(failed))
    labels = [label for label, fits in fitting.items() if (fits == best).all()]
    headers = listed((f"'{spec.name} ({label})'" for label in labels), "or")
    hint = f" and looks like {listed(labels, 'or')}. State the unit, as in {headers}."
    return {reason + hint: best, f"{reason}. Mend the figure or its unit.": failed & ~best}


def validate_rows(
    rows: Rows, table: TableSpec, pack: Pack, sheets: list[Sheet]
) -> tuple[Rows, list[Problem]]:
    """Runs the schema's checks across columns, such as d less than h, on validated cells."""
    if not table.constraints:
        return rows, []
    broken = cache(lambda: _broken(rows, table, pack, sheets))
    across = schema.table_schema(table, {}, lambda constraint: ~broken()[constraint])
    failed = schema.failures(across, schema.typed_frame({}, len(rows)))
    where = {table.constraints[int(number)]: mask for (_, number), mask in failed.items()}
    return _rejected(rows, where, sheets)


def reject_contradictions(
    rows: Rows, table: TableSpec, pack: Pack, sheets: list[Sheet]
) -> tuple[Rows, list[Problem]]:
    """As `validate_rows`, without pandera's cost for each call: for trying many small edits."""
    broken = _broken(rows, table, pack, sheets)
    return _rejected(rows, {each: where for each, where in broken.items() if where.any()}, sheets)


def _broken(
    rows: Rows, table: TableSpec, pack: Pack, sheets: list[Sheet]
) -> dict[Constraint, Mask]:
    """The rows that break each constraint. One that lacks a cell breaks none that needs it."""
    broken = {constraint: np.zeros(len(rows), dtype=bool) for constraint in table.constraints}
    if not broken:
        return broken
    alone = Dataset(pack, {}, sheets)
    for start in range(0, len(rows), _ROWS_AT_ONCE):
        part = slice(start, start + _ROWS_AT_ONCE)
        frame = alone.frame(table.name, rows.take(part))
        for constraint, where in broken.items():
            fails = frame.value(constraint.require).array == 0
            where[part] = fails.any(axis=tuple(range(fails.ndim - 1)))
    return broken


def _rejected(
    rows: Rows, broken: Mapping[Constraint, Mask], sheets: list[Sheet]
) -> tuple[Rows, list[Problem]]:
    """Each row is reported once for a constraint, under the first of its columns that it gives."""
    problems, read = [], rows
    for constraint, where in broken.items():
        named = np.zeros(len(rows), dtype=bool)
        for name in constraint.reject:
            given = where & (read.column(name).state <= State.FROM_PROJECT)
            rows = rows.with_columns({name: rows.column(name).filled(given, REJECTED)})
            problems += problems_at(rows, given & ~named, name, f"{constraint.reason}.", sheets)
            named |= given
    return rows, problems


def problems_at(
    rows: Rows, where: Mask, column: str, reason: str, sheets: list[Sheet]
) -> list[Problem]:
    """One problem for each sheet that has a row where the mask holds."""
    return [
        Problem(sheets[sheet], column, reason, np.unique(rows.line[where & (rows.sheet == sheet)]))
        for sheet in np.unique(rows.sheet[where])
    ]
