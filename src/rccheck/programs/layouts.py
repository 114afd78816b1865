"""Recognises the tables that analysis programs export, from `rules/data/programs.yaml`."""

import re
from functools import cache

from pydantic import Field as Default

from rccheck.containers.grid import letter
from rccheck.errors import CheckError
from rccheck.rulebook.book import data_document
from rccheck.rulebook.documents import Model, Names
from rccheck.tables.headers import Meaning, Vocabulary, key, name_and_unit
from rccheck.tables.patterns import GAP
from rccheck.tables.plan import NO_UNIT, Field, Layout
from rccheck.tables.sources import Source
from rccheck.units import unit_for, unit_of

_MOST_TITLE_ROW = 20


class _Table(Model):
    """`columns` gives each meaning's headers. `slots` holds more, a set for each row made."""

    titles: Names
    table: str
    columns: dict[str, Names]
    slots: list[dict[str, Names]] = Default(default_factory=list)
    constants: dict[str, str] = Default(default_factory=dict)
    negated: Names = Default(default_factory=list)


class _Program(Model):
    name: str
    title_prefix: str
    own_headers: Names = Default(default_factory=list)
    tables: list[_Table]


class _Programs(Model):
    programs: list[_Program]


@cache
def _programs() -> list[_Program]:
    return data_document("programs.yaml").load(_Programs).programs


def program_layout(source: Source, vocabularies: dict[str, Vocabulary]) -> Layout | str | None:
    """The layout, the reason for skipping the sheet, or None if no program wrote it."""
    if source.settings.table:
        return None
    # A table that was pasted into a sheet seldom starts in A1.
    for row, cells in enumerate(source.grid.top[:_MOST_TITLE_ROW]):
        text = next(filter(None, cells), "")
        for program in _programs():
            if not text.upper().startswith(program.title_prefix):
                continue
            title = key(re.split(r" - (?=ACI)", text[len(program.title_prefix) :])[0])
            for entry in program.tables:
                if title in map(key, entry.titles):
                    source.grid.facts.append(f"{program.name} table '{entry.titles[0]}'")
                    layout = _layout(source, entry, vocabularies[entry.table], row)
                    layout.title_prefix = program.title_prefix
                    return layout
            # Elsewhere, "Table: ..." may be the caption of someone's own schedule.
            if row == 0 and cells[0]:
                return f"an {program.name} table that rccheck does not use"
    return None


def refuse_unsure_sign(layout: Layout) -> None:
    """A program's table that has lost its title would have its compression read as tension."""
    headers = {key(name) for header in layout.headers for name, _ in name_and_unit(header)}
    if "P" in layout.source.settings.columns or "P" not in layout.names:
        return
    for program in _programs():
        if program.own_headers and headers.issuperset(map(key, program.own_headers)):
            index = letter(next(field.index for field in layout.fields if field.name == "P"))
            raise CheckError(
                f"{layout.source.grid}: looks like an {program.name} table without its title, "
                "and there P is negative in compression. Export it with its title and units, or "
                f"add 'columns: {{P: \"- {index}\", V: V2, M: M3}}' for this file in rccheck.yaml "
                f"('P: {index}' if compression is positive)."
            )


def _header_row(source: Source, entry: _Table, title_row: int) -> int:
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


def _layout(source: Source, entry: _Table, vocabulary: Vocabulary, title_row: int) -> Layout:
    top, first = source.grid.top, _header_row(source, entry, title_row)
    headers = top[first]
    units = top[first + 1] if first + 1 < len(top) else [""] * len(headers)
    has_units = all(cell.lower() in NO_UNIT or not re.search(r"^-?[\d.]+$", cell) for cell in units)
    leftmost = next(index for index, header in enumerate(headers) if header)
    has_units = has_units and units[leftmost].lower() in NO_UNIT
    layout = Layout(source, vocabulary.table, vocabulary, first, first + 1 + has_units, headers, {})
    position = {key(header): index for index, header in reversed(list(enumerate(headers)))}
    for number, columns in enumerate([entry.columns, *entry.slots]):
        for name, spellings in columns.items():
            index = next((position[key(s)] for s in spellings if key(s) in position), None)
            if index is None:
                continue
            spec, unit = vocabulary.table.columns[name], None
            if spec.entry.kind == "number" and spec.entry.measure != "number":
                stated = source.settings.column_units.get(name) or (
                    units[index] if has_units else ""
                )
                unit = unit_of(stated)
                if unit is None or unit_for(unit, spec.entry.measure) is None:
                    raise CheckError(
                        f"{source.grid}: row {first + 2} gives no usable unit for "
                        f"'{headers[index]}'. Export the table with its units, or add "
                        f"'column_units: {{{name}: ...}}' in rccheck.yaml."
                    )
            layout.fields.append(
                Field(Meaning(name, unit, number=number), index, negated=name in entry.negated)
            )
    for reference, pattern in source.settings.split.items():
        names = [name for name in GAP.findall(pattern) if name != "_"]
        if key(reference) in position and set(names) <= set(vocabulary.table.columns):
            layout.fields += [
                Field(Meaning(name), position[key(reference)], (pattern,)) for name in names
            ]
    layout.ignored = set(range(len(headers))) - {field.index for field in layout.fields}
    layout.constants = {name: (text, "") for name, text in entry.constants.items()}
    return layout
