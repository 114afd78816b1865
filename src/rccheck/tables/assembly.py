"""A field's raw cells: a column as it stands, a part of each cell, or several columns joined."""

import re

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from rccheck.containers.cell import Cells, Facts
from rccheck.rulebook.pack import TableSpec
from rccheck.tables.callout_text import says_none
from rccheck.tables.header_senses import header_signs
from rccheck.tables.numbers import is_placeholder
from rccheck.tables.patterns import GAP, take_apart
from rccheck.tables.plan import Field
from rccheck.tables.spellings import key
from rccheck.tables.unreadable import UNREADABLE

# Stands in a call-out for a part whose cell is empty.
MISSING_PART = "?"
_BETWEEN = "\x1f"
_TRAILING_UNIT = re.compile(r"[\d.,/ ]+([^\d.,/ ]+)")


def field_cells(field: Field, columns: list[Cells], table: TableSpec) -> Cells:
    """A field's cells. What is made from an unreadable cell is unreadable too."""
    if field.template:
        return _put_together(field, columns)
    cells = columns[field.index]
    figures = header_signs().figures_in_words.get(field.name, {})
    if not field.patterns and (not figures or cells.text is None):
        return cells
    codes, texts = cells.distinct
    if field.patterns:
        parts = pa.array([part_of(text, field, table) for text in texts], pa.string())
    else:
        said = {key(word): str(figure) for figure, own in figures.items() for word in own}
        parts = pa.array([said.get(key(text), text) for text in texts], pa.string())
    return Cells(parts.take(codes), None, _inherited_facts([cells]))


def _inherited_facts(columns: list[Cells]) -> Facts | None:
    facts = [cells.facts & np.uint8(UNREADABLE) for cells in columns if cells.facts is not None]
    return np.bitwise_or.reduce(facts) if facts else None


def part_of(text: str, field: Field, table: TableSpec) -> str:
    """The part of one cell that a field's patterns give it."""
    parts = take_apart(text, list(field.patterns))
    if parts is None:
        # Never let a cell that does not fit pass for the one figure that was wanted.
        return "" if is_placeholder(text) else f"{text} (not like {field.patterns[0]})"
    part = parts.get(field.name, "")
    is_graded = table.columns[field.name].entry.notation == "steel_grade"
    if (
        is_graded
        and re.search(rf"(?i)\bgr(ade|\.)?\s*{re.escape(part)}$", text)
        and part.isdecimal()
    ):
        return f"Grade {part}"  # which is not so many psi
    alike = [
        own
        for name, own in parts.items()
        if name in table.columns and table.columns[name].type == table.columns[field.name].type
    ]
    is_figure = table.columns[field.name].entry.kind != "text"
    unit = _TRAILING_UNIT.fullmatch(alike[-1]) if part and is_figure else None
    return f"{part} {unit[1]}" if unit and re.fullmatch(r"[\d.,/ ]+", part) else part  # 30 x 60 cm


def _put_together(field: Field, columns: list[Cells]) -> Cells:
    used = field.indices
    rows = pc.binary_join_element_wise(*(columns[index].strings for index in used), _BETWEEN)
    codes, texts = Cells(rows).distinct
    filled = [_of_row(field, dict(zip(used, text.split(_BETWEEN), strict=False))) for text in texts]
    facts = _inherited_facts([columns[index] for index in used])
    return Cells(pa.array(filled, pa.string()).take(codes), None, facts)


def _of_row(field: Field, cells: dict[int, str]) -> str:
    gaps = {str(index): text for index, text in cells.items()}
    for index, pattern in field.splits:
        text, parts = cells[index], take_apart(cells[index], [pattern])
        if parts is None and not (is_placeholder(text) or says_none(text)):
            return f"{text} (not like {pattern})"
        empty = text if says_none(text) else ""
        gaps |= {f"{index}:{name}": (parts or {}).get(name, empty) for name in GAP.findall(pattern)}
    return _filled(field.template, gaps)


def _filled(template: str, cells: dict[str, str]) -> str:
    """A term whose cells are all empty, or whose count is 0, is left out."""
    text, has_none = "", False
    for joiner, term in zip(
        ["", *re.findall("[+/]", template)], re.split("[+/]", template), strict=True
    ):
        own = [cells[gap] for gap in GAP.findall(term)]
        is_none = bool(own) and says_none(own[0])
        has_none |= is_none
        if any(own) and not is_none:
            filled = GAP.sub(lambda gap: cells[gap[1]] or MISSING_PART, term)
            text = f"{text}{joiner}{filled}" if text else filled
    return text or ("none" if has_none else "")
