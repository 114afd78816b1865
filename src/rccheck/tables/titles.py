"""Reads what the rows above a header say of the whole sheet: its mix, its f'c, its cubes."""

import re
from pathlib import PurePath

from rccheck.containers.grid import letter
from rccheck.rulebook.pack import TableSpec
from rccheck.tables.headers import key, words
from rccheck.tables.numbers import is_in_notation
from rccheck.tables.patterns import take_apart
from rccheck.tables.plan import Layout, Title
from rccheck.tables.shapes.wording import reworded
from rccheck.tables.unreadable import title_facts

_LABELLED = re.compile(r"([^:=]+)[:=]\s*(.*)")


def title_values(layout: Layout, row: list[str], index: int) -> dict[str, str]:
    """From a pattern of the table's, from "label: value", or from a label and the next cell."""
    text, sets = reworded(row[index], layout.table), layout.table.entry.sets
    found = take_apart(text, sets.titles) if sets else None
    if found and all(
        part[0].isdigit() or is_in_notation(part, layout.table.columns[name])
        for name, part in found.items()
        if name != layout.table.entry.group
    ):
        # In "f'c: 4000 psi @ 28 days", what stands before the colon is a label, and no mix's name.
        group = layout.table.entry.group or ""
        if any(m.name in found for m in layout.vocabulary.meanings(found.get(group, ""))):
            del found[group]
        return found
    values: dict[str, str] = {}
    for part in re.split(r";|,\s", text):
        labelled = _LABELLED.fullmatch(part)
        label, value = labelled.groups() if labelled else (part, "")
        value = value or next(
            (cell for cell in row[index + 1 : index + 4] if cell and cell != row[index]), ""
        )
        if value:
            for meaning in layout.vocabulary.meanings(label.strip()):
                column = layout.table.columns.get(meaning.name)
                whole = take_apart(value, sets.titles) if sets else None
                if whole and meaning.name in whole and meaning.name != layout.table.entry.group:
                    values |= whole  # 4000 psi @ 28 days
                elif column and column.entry.in_title:
                    own = f"{value} {meaning.unit.label}" if meaning.unit else value
                    # Of two figures for one thing, neither can be taken for every row.
                    if labelled and values.get(meaning.name, own) != own:
                        own = f"{values[meaning.name]} or {own}"
                    values[meaning.name] = own
                elif sets and (compound := layout.table.entry.compounds.get(meaning.name)):
                    parts, columns = take_apart(value, compound.patterns), layout.table.columns
                    values |= {n: t for n, t in (parts or {}).items() if columns[n].entry.in_title}
    return values


def with_second_figures(values: dict[str, str], table: TableSpec) -> dict[str, str]:
    """Texts by column, each also under any other column that it gives a figure for."""
    others = {
        other: text
        for name, text in values.items()
        if name in table.columns
        for other in table.columns[name].entry.also_gives
        if is_in_notation(text, table.columns[other])
    }
    return others | values


def read_titles(layout: Layout) -> None:
    """Fills in the layout's `constants`, and the titles that restate a column or each other."""
    grid, columns = layout.source.grid, layout.table.columns
    figures = [columns[name].entry for name in layout.names if name in columns]
    in_columns = {*layout.names, *(n for e in figures if e.kind != "text" for n in e.also_gives)}
    for number, row in enumerate(grid.top[: layout.first]):
        for index in (index for index, cell in enumerate(row) if cell):
            values = with_second_figures(title_values(layout, row, index), layout.table)
            for name, text in values.items():
                title = Title(name, text, f"cell {letter(index)}{number + 1}")
                if name not in in_columns and name not in layout.constants:
                    layout.constants[name] = (text, title.place)
                    layout.constant_facts[name] = title_facts(grid, number, index, text)
                elif not _is_said_already(layout, title):
                    layout.restated_titles.append(title)
    if layout.table.entry.sets:
        _read_marks(layout)
        _read_grades(layout)


def _is_said_already(layout: Layout, title: Title) -> bool:
    """A merged title stands in each of its cells."""
    said = [(name, text) for name, (text, _) in layout.constants.items()]
    said += [(other.name, other.text) for other in layout.restated_titles]
    return (title.name, title.text) in said


def _read_grades(layout: Layout) -> None:
    """A grade among a title's words, as in "Cubes of M25 concrete", where nothing else gives one.

    It stands alone or beside a word of the column's headers, since M25 may also be a road.
    """
    grid, table = layout.source.grid, layout.table
    name = layout.sets.group_by
    entry = table.columns[name].entry
    if not entry.also_gives or {name, *entry.also_gives} & {*layout.names, *layout.constants}:
        return
    signs = {word for alias in entry.aliases for word in words(alias)} - {"of"}
    found = set()
    for text in (grid.sheet, *(cell for row in grid.top[: layout.first] for cell in row)):
        parts = re.findall(r"[\w/.-]*\w", text)
        for at, part in enumerate(parts):
            is_grade = any(is_in_notation(part, table.columns[n]) for n in entry.also_gives)
            beside = {key(word) for word in parts[max(at - 1, 0) : at + 2]}
            if is_grade and (len(parts) == 1 or beside & signs):
                found.add(part.upper())
    if len(found) == 1:
        for each, text in with_second_figures({name: found.pop()}, table).items():
            layout.constants[each] = (text, "the title")


def _read_marks(layout: Layout) -> None:
    """A word such as "cubes" in a name, a title or a header. The last choice listed prevails."""
    grid, named = layout.source.grid, layout.names
    above = [cell for row in grid.top[: layout.first] for cell in row]
    labels = [PurePath(grid.file).stem, grid.sheet, *layout.headers, *above]
    for name, marks in layout.sets.marks.items():
        # A file may bear the table's name whatever it holds, so that name cannot upset a default.
        usual = marks.get(str(layout.table.columns[name].entry.default).strip('"'), [])
        telling = [text for text in labels if key(text) != layout.table.name or key(text) in usual]
        mentioned = {word for label in telling for word in words(label)}
        found = [choice for choice, signs in marks.items() if mentioned & set(map(key, signs))]
        if found and name not in named:
            layout.constants[name] = (found[-1], "the title")
        elif found and name not in layout.constants:
            layout.restated_titles.append(Title(name, found[-1], "the title"))
