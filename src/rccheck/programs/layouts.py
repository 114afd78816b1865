"""Recognises the tables that analysis programs export, from `rules/data/programs`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from rccheck.errors import CheckError
from rccheck.programs.catalogue import Program, ProgramTable, catalogue, is_among
from rccheck.tables.headers import Meaning, Vocabulary, key, name_and_unit
from rccheck.tables.patterns import GAP
from rccheck.tables.plan import NO_UNIT, Field, Layout
from rccheck.tables.sources import Source
from rccheck.units import Unit, measure_dimension, unit_for, unit_of

_MOST_TITLE_ROW = 20


class _Title(NamedTuple):
    program: Program
    text: str
    row: int
    in_corner: bool

    @property
    def holds(self) -> str:
        """What the table holds, if it is listed as one that matters and is not read."""
        unused = self.program.unused
        return next((what for what in unused if is_among(self.text, unused[what])), "")


def _titles(source: Source) -> Iterator[_Title]:
    # A table that was pasted into a sheet seldom starts in A1.
    for row, cells in enumerate(source.grid.top[:_MOST_TITLE_ROW]):
        text = next(filter(None, cells), "")
        for program in catalogue().programs:
            if text.upper().startswith(program.title_prefix):
                title = re.split(r" - (?=ACI)", text[len(program.title_prefix) :])[0]
                yield _Title(program, " ".join(title.split()), row, row == 0 and bool(cells[0]))


def program_layout(source: Source, vocabularies: dict[str, Vocabulary]) -> Layout | str | None:
    """The layout, the reason for skipping the sheet, or None if no program wrote it."""
    if source.settings.table:
        return None
    for title in _titles(source):
        program = title.program
        for entry in program.tables:
            if key(title.text) in map(key, entry.titles) and entry.table in vocabularies:
                source.grid.facts.append(f"{program.name} table '{entry.titles[0]}'")
                layout = _layout(source, entry, vocabularies[entry.table], title.row)
                layout.title_prefix = program.title_prefix
                return layout
        # Elsewhere, "Table: ..." may be the caption of someone's own schedule.
        if title.in_corner or title.holds:
            return f"an {program.name} table that rccheck does not use"
    return None


def unused_table(source: Source) -> str | None:
    """For a skipped sheet that holds forces, or changes a member: what is lost, and the remedy."""
    title = next(_titles(source), None)
    if title is None:
        return None
    rows = [cells for cells in source.grid.top[title.row + 1 :] if any(cells)]
    has_units = len(rows) > 1 and _is_units_row(rows[1], rows[0])
    if len(rows) < 2 + has_units:
        return None
    units = rows[1] if has_units else [""] * len(rows[0])
    holds = title.holds
    if not holds and not is_among(title.text, title.program.harmless):
        holds = "forces" if any(map(_is_force, rows[0], units)) else ""
    if not holds:
        return None
    return (
        f"{source.grid}: '{title.text}' holds {holds}, which rccheck does not use. Allow for them "
        f"another way, then add \"ignore: ['{source.grid.sheet or source.grid.file}']\" to "
        "rccheck.yaml."
    )


def _is_force(header: str, unit: str) -> bool:
    """Whether a column's header, or its cell in the units row, gives a force or a moment."""
    dimensions = [measure_dimension(measure) for measure in ("force", "moment")]
    units = [unit_of(unit), *(own for _, own in name_and_unit(header))]
    return any(own and own.dimension in dimensions for own in units)


def _is_units_row(cells: list[str], headers: list[str]) -> bool:
    leftmost = next(index for index, header in enumerate(headers) if header)
    has_figures = any(re.fullmatch(r"-?[\d.]+", cell) for cell in cells)
    return not has_figures and cells[leftmost].lower() in NO_UNIT


def _header_row(source: Source, entry: ProgramTable, title_row: int) -> int:
    """The row under the title that has most of the table's headers."""
    top = source.grid.top
    known = {key(spelling) for spellings in entry.columns.values() for spelling in spellings}
    rows = range(title_row + 1, min(title_row + _MOST_TITLE_ROW, len(top)))
    found = {row: len(known.intersection(map(key, top[row]))) for row in rows}
    if not any(found.values()):
        raise CheckError(
            f"{source.grid}: the headers of '{entry.titles[0]}' were not found under its title. "
            "Export the table again."
        )
    return max(found, key=found.__getitem__)


def _layout(source: Source, entry: ProgramTable, vocabulary: Vocabulary, title_row: int) -> Layout:
    top, first = source.grid.top, _header_row(source, entry, title_row)
    headers, table = top[first], vocabulary.table
    blank = [""] * len(headers)
    below = top[first + 1] if first + 1 < len(top) else blank
    has_units = _is_units_row(below, headers)
    units = below if has_units else blank
    layout = Layout(source, table, vocabulary, first, first + 1 + has_units, headers, {})
    position = {key(header): index for index, header in reversed(list(enumerate(headers)))}
    ignored = set(map(key, [*source.settings.ignore, *source.settings.ignored_everywhere]))
    forces = {i for i, own in enumerate(headers) if table.demands and _is_force(own, units[i])}
    # Only a force can be set aside: `ignore` may be meant for a schedule's 'Name' or 'Type'.
    layout.set_aside = {index for index in forces if key(headers[index]) in ignored}
    for number, columns in enumerate([entry.columns, *entry.slots]):
        for name, spellings in columns.items():
            index = next((position[own] for own in map(key, spellings) if own in position), None)
            if index is not None and index not in layout.set_aside and name in table.columns:
                meaning = Meaning(name, _unit(layout, name, index, units[index]), number=number)
                layout.fields.append(Field(meaning, index, negated=name in entry.negated))
    for reference, pattern in source.settings.split.items():
        names = [name for name in GAP.findall(pattern) if name != "_"]
        if key(reference) in position and set(names) <= set(table.columns):
            layout.fields += [
                Field(Meaning(name), position[key(reference)], (pattern,)) for name in names
            ]
    # A force that is not read stays unrecognised, and so cannot pass unseen.
    read = {field.index for field in layout.fields}
    layout.ignored = (set(range(len(headers))) - read - forces) | layout.set_aside
    if has_units:
        layout.units_row = units
    layout.constants = {name: (text, "") for name, text in entry.constants.items()}
    return layout


def _unit(layout: Layout, name: str, index: int, written: str) -> Unit | None:
    """A program's figures are never taken to be in the run's units."""
    entry, source = layout.table.columns[name].entry, layout.source
    if entry.kind != "number" or entry.measure == "number":
        return None
    unit = unit_of(source.settings.column_units.get(name) or written)
    if unit is None or unit_for(unit, entry.measure) is None:
        raise CheckError(
            f"{source.grid}: row {layout.first + 2} gives no usable unit for "
            f"'{layout.headers[index]}'. Export the table with its units, or add "
            f"'column_units: {{{name}: ...}}' in rccheck.yaml."
        )
    return unit
