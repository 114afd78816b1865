"""Reads what the rows above a header say of the whole sheet: its mix, its f'c, its cubes."""

import re
from pathlib import PurePath

from rccheck.containers.grid import letter
from rccheck.tables.headers import key, words
from rccheck.tables.patterns import take_apart
from rccheck.tables.plan import Layout
from rccheck.tables.unreadable import title_facts

_LABELLED = re.compile(r"([^:=]+)[:=]\s*(.*)")


def title_values(layout: Layout, row: list[str], index: int) -> dict[str, str]:
    """From a pattern of the table's, from "label: value", or from a label and the next cell."""
    text, sets = row[index], layout.table.entry.sets
    found = take_apart(text, sets.titles) if sets else None
    if found and all(
        part[0].isdigit() for n, part in found.items() if n != layout.table.entry.group
    ):
        return found
    values = {}
    for part in re.split(r";|,\s", text):
        labelled = _LABELLED.fullmatch(part)
        label, value = labelled.groups() if labelled else (part, "")
        value = value or next(
            (cell for cell in row[index + 1 : index + 4] if cell and cell != text), ""
        )
        for meaning in layout.vocabulary.meanings(label.strip()) if value else ():
            column = layout.table.columns.get(meaning.name)
            if column and column.entry.in_title:
                values[meaning.name] = f"{value} {meaning.unit.label}" if meaning.unit else value
    return values


def read_titles(layout: Layout) -> None:
    grid, sets, named = layout.source.grid, layout.table.entry.sets, layout.names
    above = grid.top[: layout.first]
    for number, row in enumerate(above, start=1):
        for index in (index for index, cell in enumerate(row) if cell):
            for name, text in title_values(layout, row, index).items():
                if name not in named:
                    layout.constants.setdefault(name, (text, f"cell {letter(index)}{number}"))
                    facts = title_facts(grid, number - 1, index, text)
                    layout.constant_facts.setdefault(name, facts)
    if sets is None:
        return
    labels = [
        PurePath(grid.file).stem,
        grid.sheet,
        *layout.headers,
        *(c for row in above for c in row),
    ]
    mentioned = {word for label in labels for word in words(label)}
    for name, marks in sets.marks.items():
        for choice, signs in marks.items():
            if name not in named and mentioned.intersection(map(key, signs)):
                layout.constants[name] = (choice, "title")
