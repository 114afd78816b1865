"""Reads what the rows above a header say of the whole sheet: its mix, its f'c, its cubes."""

import re
from pathlib import PurePath

from rccheck.containers.grid import letter
from rccheck.tables.headers import key, words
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
        part[0].isdigit() for n, part in found.items() if n != layout.table.entry.group
    ):
        return found
    values = {}
    for part in re.split(r";|,\s", text):
        labelled = _LABELLED.fullmatch(part)
        label, value = labelled.groups() if labelled else (part, "")
        value = value or next(
            (cell for cell in row[index + 1 : index + 4] if cell and cell != row[index]), ""
        )
        if value:
            for meaning in layout.vocabulary.meanings(label.strip()):
                column = layout.table.columns.get(meaning.name)
                if column and column.entry.in_title:
                    values[meaning.name] = (
                        f"{value} {meaning.unit.label}" if meaning.unit else value
                    )
    return values


def read_titles(layout: Layout) -> None:
    """Fills in the layout's `constants`, and the titles that restate a column or each other."""
    grid = layout.source.grid
    for number, row in enumerate(grid.top[: layout.first]):
        for index in (index for index, cell in enumerate(row) if cell):
            for name, text in title_values(layout, row, index).items():
                title = Title(name, text, f"cell {letter(index)}{number + 1}")
                if name not in layout.names:
                    layout.constants[name] = (text, title.place)
                    layout.constant_facts[name] = title_facts(grid, number, index, text)
                elif not _is_said_already(layout, title):
                    layout.restated_titles.append(title)
    if layout.table.entry.sets:
        _read_marks(layout)


def _is_said_already(layout: Layout, title: Title) -> bool:
    """A merged title stands in each of its cells."""
    said = [(name, text) for name, (text, _) in layout.constants.items()]
    said += [(other.name, other.text) for other in layout.restated_titles]
    return (title.name, title.text) in said


def _read_marks(layout: Layout) -> None:
    """A word such as "cubes" in a name, a title or a header. The last choice listed prevails."""
    grid, named = layout.source.grid, layout.names
    above = [cell for row in grid.top[: layout.first] for cell in row]
    labels = [PurePath(grid.file).stem, grid.sheet, *layout.headers, *above]
    mentioned = {word for label in labels for word in words(label)}
    for name, marks in layout.sets.marks.items():
        found = [choice for choice, signs in marks.items() if mentioned & set(map(key, signs))]
        if found and name not in named:
            layout.constants[name] = (found[-1], "title")
        elif found and name not in layout.constants:
            layout.restated_titles.append(Title(name, found[-1], "the title"))
