"""Maps the columns of a program's table: by its description, and then by the project file."""

import re
from dataclasses import replace

from rccheck.containers.grid import letter
from rccheck.errors import CheckError, listed
from rccheck.programs.catalogue import Program, ProgramTable
from rccheck.programs.export_rows import RowFinisher, with_keys_carried
from rccheck.programs.export_units import unit_by_size
from rccheck.tables.headers import Meaning, Vocabulary, key, name_and_unit
from rccheck.tables.mapping import map_columns
from rccheck.tables.patterns import GAP
from rccheck.tables.plan import NO_UNIT, Field, Layout
from rccheck.tables.sources import Source
from rccheck.units import Unit, measure_dimension, measure_unit, unit_for, unit_of

TURNED = "- "


class MissingUnitsError(CheckError):
    """A program's table does not say what units its figures are in."""


def header_positions(headers: list[str]) -> dict[str, int]:
    """The first column under each header's key, with its unit or without."""
    numbered = list(enumerate(headers))[::-1]
    bare = {key(name): index for index, own in numbered for name, _ in name_and_unit(own)}
    return bare | {key(own): index for index, own in numbered}


def is_force(header: str, unit: str, measures: tuple[str, ...] = ("force", "moment")) -> bool:
    """Whether a column's header, or its cell in the units row, gives a force or a moment."""
    dimensions = [measure_dimension(measure) for measure in measures]
    units = [unit_of(unit), *(own for _, own in name_and_unit(header))]
    return any(own and own.dimension in dimensions for own in units)


def is_units_row(cells: list[str], headers: list[str]) -> bool:
    """Whether the row under the headers gives their units."""
    leftmost = next(index for index, header in enumerate(headers) if header)
    has_figures = any(re.fullmatch(r"-?[\d.]+", cell) for cell in cells)
    return not has_figures and cells[leftmost].lower() in NO_UNIT


def column_reference(layout: Layout, index: int, is_turned: bool = False) -> str:
    """How the project file can name a column."""
    # A letter that is also a header would be taken for that header.
    column = layout.headers[index] if letter(index) in layout.headers else letter(index)
    return TURNED + column if is_turned else column


def export_layout(
    source: Source,
    program: Program,
    entry: ProgramTable,
    vocabulary: Vocabulary,
    first: int,
    is_titled: bool,
) -> Layout:
    """The plan for reading one of a program's tables, whose headers are in row `first`."""
    top = source.grid.top
    headers = top[first]
    has_units = first + 1 < len(top) and is_units_row(top[first + 1], headers)
    layout = Layout(source, vocabulary.table, vocabulary, first, first + 1 + has_units, headers, {})
    layout.program, layout.is_untried = program.name, entry.untried
    layout.title_prefix = program.title_prefix if is_titled else ""
    layout.units_row = top[first + 1] if has_units else []
    layout.constants = {name: (text, "") for name, text in entry.constants.items()}

    described = _described(layout, entry)
    figures = _figures(layout)
    layout.set_aside = _set_aside(layout, described, figures, entry)
    described = [own for own in described if own.index not in layout.set_aside]
    filled = {0} | {own.meaning.number for own in described if own.name in layout.table.demands}
    described = [own for own in described if own.meaning.number in filled]
    stated = _stated(layout, described, entry)
    described = _beside(stated, described, layout)
    layout.fields = _with_units(layout, described, entry) + stated
    _ask_for_signs(layout, described, entry)
    for own in stated:
        layout.constants.pop(own.name, None)
    # A force that is not read stays unrecognised, and so cannot pass unseen.
    read = {index for own in layout.fields for index in own.indices}
    layout.ignored = (set(range(len(headers))) - read - figures) | layout.set_aside

    source.grid.facts.append(f"{program.name} table '{entry.titles[0]}'")
    source.grid.assumptions += entry.assumptions
    if carried := [own.index for own in layout.fields if own.name in entry.carried]:
        layout.source = replace(source, grid=with_keys_carried(source.grid, carried, headers))
    layout.finish = RowFinisher(entry, layout).finish
    return layout


def _written_unit(layout: Layout, index: int) -> str:
    return layout.units_row[index] if layout.units_row else ""


def _header_unit(header: str) -> Unit | None:
    return next((unit for _, unit in name_and_unit(header) if unit), None)


def _figures(layout: Layout) -> set[int]:
    """The columns that hold forces or steel, in a table of forces."""
    if not layout.table.demands:
        return set()
    return {
        index
        for index, header in enumerate(layout.headers)
        if is_force(header, _written_unit(layout, index), ("force", "moment", "area"))
    }


def _described(layout: Layout, entry: ProgramTable) -> list[Field]:
    """The fields that the program's description finds, as yet without units."""
    position, fields = header_positions(layout.headers), []
    for number, columns in enumerate([entry.columns, *entry.slots]):
        for name, spellings in columns.items():
            found = list(
                dict.fromkeys(position[own] for own in map(key, spellings) if own in position)
            )
            if not found or name not in layout.table.columns:
                continue
            field = Field(Meaning(name, number=number), found[0], negated=name in entry.negated)
            if name in GAP.findall(entry.key_pattern):
                field = replace(field, patterns=(entry.key_pattern,))
            elif name in entry.whichever_filled and len(found) > 1:
                field = replace(field, template="+".join(f"{{{index}}}" for index in found))
            fields.append(field)
    return fields


def _set_aside(
    layout: Layout, fields: list[Field], figures: set[int], entry: ProgramTable
) -> set[int]:
    """The figures that the project file names: by header, by letter, or by meaning."""
    settings = layout.source.settings
    ignored = set(map(key, [*settings.ignore, *settings.ignored_everywhere]))
    # Only a figure can be set aside: `ignore` may be meant for a schedule's 'Name' or 'Type'.
    meanings = {
        own.index: own.name
        for own in fields
        if own.name in layout.table.demands or own.name in entry.says_nothing
    }
    # Our name for one column may be the program's header for another, and one letter a column's.
    unclaimed, found = ignored - header_positions(layout.headers).keys(), set()
    for index in figures | meanings.keys():
        names = [name for name, _ in name_and_unit(layout.headers[index])]
        is_named = not ignored.isdisjoint(map(key, names))
        meaning = key(meanings.get(index, ""))
        is_meant = len(meaning) > 1 and meaning in unclaimed
        is_lettered = letter(index) in set(settings.ignore) - set(layout.headers)
        if is_named or is_meant or is_lettered:
            found.add(index)
    return found


def stated_columns(layout: Layout) -> dict[str, list[str]]:
    """The project file's `columns`, less those that may be meant for a workbook's other sheets."""
    settings = layout.source.settings
    if settings.sheet or not layout.source.grid.sheet:
        return settings.columns
    position = header_positions(layout.headers)
    letters = set() if layout.title_prefix else set(map(letter, range(len(layout.headers))))

    def is_here(reference: str) -> bool:
        parts = GAP.findall(reference) or [reference.removeprefix(TURNED)]
        return all(key(part) in position or part in letters for part in parts)

    return {
        name: references
        for name, references in settings.columns.items()
        if name in layout.table.columns and all(map(is_here, references))
    }


def _stated(layout: Layout, described: list[Field], entry: ProgramTable) -> list[Field]:
    """The fields that the project file's `columns` and `split` ask for."""
    source, position = layout.source, header_positions(layout.headers)
    columns = stated_columns(layout)
    split = {
        reference: pattern
        for reference, pattern in source.settings.split.items()
        if not layout.title_prefix
        or (
            key(reference) in position and set(GAP.findall(pattern)) <= {"_", *layout.table.columns}
        )
    }
    if not columns and not split:
        return []
    named = {*columns, *(name for pattern in split.values() for name in GAP.findall(pattern))}
    units = {n: unit for n, unit in source.settings.column_units.items() if n in named}
    only = {"columns": columns, "split": split, "column_units": units, "ignore": []}
    alone = replace(source, settings=source.settings.model_copy(update=only))
    fields = map_columns(replace(layout, source=alone, constants={}, constant_facts={})).fields
    asked = {*columns, *(name for pattern in split.values() for name in GAP.findall(pattern))}
    fields = [own for own in fields if own.name in asked]
    slots = {own.name for own in described if own.meaning.number}
    for own in fields:
        if entry.slots and (own.name in slots or own.name in layout.table.demands):
            raise source.place.at("columns", own.name).error(
                f"In {source.grid}, each figure goes with a combination of its own, so "
                f"'{own.name}' cannot be mapped. Take this line out."
            )
    # Under its title, a column's sign is the program's, whatever it is read as.
    turned = {own.index for own in described if own.negated and layout.title_prefix}
    return [replace(own, negated=own.negated or own.index in turned) for own in fields]


def _beside(stated: list[Field], described: list[Field], layout: Layout) -> list[Field]:
    """The described fields that the stated ones leave. All are factored if a stated one is."""
    columns, demands = layout.table.columns, layout.table.demands
    if any(own.name in demands and not columns[own.name].entry.unfactored for own in stated):
        factored = {demands[n][0]: n for n in demands if not columns[n].entry.unfactored}
        described = [
            replace(own, meaning=replace(own.meaning, name=factored[demands[own.name][0]]))
            if own.name in demands
            else own
            for own in described
        ]
    names = {own.name for own in stated}
    taken = {own.index for own in stated if own.name in demands}
    return [own for own in described if own.name not in names and own.index not in taken]


def _with_units(layout: Layout, fields: list[Field], entry: ProgramTable) -> list[Field]:
    """A program's figures are never taken to be in the run's units."""
    source, found, missing = layout.source, [], {}
    sized = unit_by_size(layout, entry)
    for own in fields:
        column = layout.table.columns[own.name].entry
        unit: Unit | None = None
        if column.kind == "number" and column.measure != "number":
            written = source.settings.column_units.get(own.name) or _written_unit(layout, own.index)
            unit = unit_of(written) if written else _header_unit(layout.headers[own.index])
            if not written and not unit:
                unit = sized.get(column.measure)
            if unit is None or unit_for(unit, column.measure) is None:
                missing[own.name] = layout.headers[own.index]
        found.append(replace(own, meaning=replace(own.meaning, unit=unit)))
    if missing:
        examples = {
            name: measure_unit(layout.table.columns[name].entry.measure, "si").label
            for name in missing
        }
        remedy = source.remedy(column_units=examples)
        headers = listed([f"'{header}'" for header in missing.values()])
        raise MissingUnitsError(
            f"{source.grid}: this {layout.program} table gives no usable unit for {headers}. "
            f"Export it with its units, or {remedy}, with its own units in place of these."
        )
    return found


def _ask_for_signs(layout: Layout, described: list[Field], entry: ProgramTable) -> None:
    """Raises if a sign that decides a result is confirmed by neither a document nor the project."""
    source, demands = layout.source, layout.table.demands
    unsure = {
        own: entry.unconfirmed_signs[demands[own.name][0]]
        for own in described
        if own.name in demands and demands[own.name][0] in entry.unconfirmed_signs
    }
    if not unsure:
        return
    columns = {own.name: column_reference(layout, own.index, own.negated) for own in unsure}
    likely = listed(
        f"'{layout.headers[own.index]}' is {'negative' if own.negated else 'positive'} {sense}"
        for own, sense in unsure.items()
    )
    remedy = source.remedy(columns=columns)
    raise CheckError(
        f"{source.grid}: this is a {layout.program} table, and no document confirms its signs. "
        f"Look at a member under dead load. If {likely}, {remedy}. Where a sign is the other way, "
        f"take the '{TURNED}' from before its column, or put one there."
    )
