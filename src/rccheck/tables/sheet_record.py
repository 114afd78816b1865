"""Says how a sheet's columns are read, for `inspect` and for the report."""

from rccheck.containers.grid import letter
from rccheck.evaluation.rows import Sheet
from rccheck.rulebook.pack import TableSpec
from rccheck.tables.findings import ColumnRead, SheetRead
from rccheck.tables.guessing import first_values, guess_columns
from rccheck.tables.numbers import column_unit
from rccheck.tables.plan import Field, Layout
from rccheck.tables.unit_habits import likely_units
from rccheck.units import System


def sheet_record(layout: Layout, table: TableSpec, system: System, sheet: Sheet) -> SheetRead:
    """The record of a sheet whose rows are yet to be read."""
    columns = [_column(layout, index, table, system) for index in range(len(layout.headers))]
    guesses, likely = guess_columns(layout, table, system), likely_units(layout, table, system)
    for index, column in enumerate(columns):
        column.suggestion = "" if column.meaning or column.ignored else guesses.get(index, "")
    for field in layout.fields:
        columns[field.index].likely_unit = likely.get(field.name, "")
    shown = [c for i, c in enumerate(columns) if c.meaning or c.header or layout.sample(i)]
    facts = layout.source.grid.facts + [
        f"{name} = {text}, from {place}"
        for name, (text, place) in layout.constants.items()
        if place
    ]
    facts += [step.text for step in layout.shape.steps]
    header_rows = tuple(range(layout.first + 1, layout.skip + 1))
    return SheetRead(sheet, table.name, header_rows, shown, facts, likely_units=likely)


def _column(layout: Layout, index: int, table: TableSpec, system: System) -> ColumnRead:
    header, is_ignored = layout.headers[index], index in layout.ignored
    own = [field for field in layout.fields if index in field.indices]
    meanings = [_described(field) for field in own]
    compared = [f.name for f in layout.restated if f.index == index and f.name in layout.names]
    if compared:
        meanings.append(f"compared with {' and '.join(compared)}")
    units = [
        column_unit(table.columns[field.name], field.meaning.unit, system).label
        for field in own
        if table.columns[field.name].entry.kind == "number"
    ]
    is_spacer = index > 0 and header == layout.headers[index - 1] and not layout.sample(index)
    is_ignored = (is_ignored or (is_spacer and bool(header))) and not meanings
    return ColumnRead(
        letter(index),
        header,
        ", ".join(meanings),
        "".join(units[:1]),
        ignored=is_ignored,
        is_set_aside=index in layout.set_aside,
        first_values=first_values(layout, index),
        place=layout.shape.places.get(index, ""),
    )


def _described(field: Field) -> str:
    meaning = field.meaning
    details = [
        meaning.zone,
        f"{meaning.age} days" if meaning.age else "",
        f"no. {meaning.number}" if meaning.number else "",
        f"measurement {field.measurement}" if field.measurement else "",
        "sign turned" if field.negated else "",
    ]
    return field.name + (f" ({', '.join(filter(None, details))})" if any(details) else "")
