"""Reads what notes say: a figure for the whole table, or something that must not go unseen."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

import numpy as np

from rccheck.arrays import Mask
from rccheck.containers.cell import Cells, Fact
from rccheck.containers.shape import Note
from rccheck.evaluation.rows import Column, Leftover, Rows
from rccheck.rulebook.pack import TableSpec
from rccheck.tables.headers import fits, key
from rccheck.tables.plan import Layout
from rccheck.tables.shapes.remedy import remedy
from rccheck.tables.shapes.said_of_figures import read_units
from rccheck.tables.shapes.signs import (
    CALLOUT,
    holds_members,
    is_one_of,
    names_table,
    shape_words,
)
from rccheck.tables.shapes.surroundings import place_of, titles_of
from rccheck.tables.shapes.wording import reworded
from rccheck.tables.unread import mentioned
from rccheck.units import unit_of

_MOST_LABEL_WORDS = 5
_FIGURE = re.compile(r"(?:[CM]|CA-?|Fe)?\d[\d,./-]*(?:\s\d/\d+)?")
_SENTENCE_END = re.compile(r";|(?:(?<=\w\w\w)|(?<=\d[\d\"]))\.\s+(?=[A-Z])|\n")
_TOKEN = re.compile(r"\d[\d,./-]*\s\d/\d+\S*|[^\s=:]+")


class Statement(NamedTuple):
    """A column's value in a note. One that `is_general` holds for all rows, with no condition.

    One that `gives_way` says "unless noted otherwise".
    """

    name: str
    value: str
    is_general: bool
    gives_way: bool


def statements(text: str, layout: Layout) -> Iterator[Statement]:
    """Each value that a note gives for a column."""
    known, gives_way, text = shape_words(), False, reworded(text, layout.table)
    for phrase in known.exceptions + known.phrases_left_out:
        text, count = re.subn(rf"\(?\b{re.escape(phrase)}\b\.?\)?", " ", text, flags=re.IGNORECASE)
        gives_way |= bool(count) and phrase in known.exceptions
    for sentence in _SENTENCE_END.split(text):
        clauses = [_TOKEN.findall(part.strip(" .")) for part in re.split(r",\s|\sand\s", sentence)]
        found = [_statement(tokens, layout) for tokens in clauses]
        # In "At the roof, cover is 2 in" the condition is a clause of its own.
        others = [tokens for tokens, own in zip(clauses, found, strict=True) if tokens and not own]
        is_plain = (found[0] is not None or _are_fillers(clauses[0], layout.table)) and not any(
            is_one_of(token, known.conditions) or re.search(r"\d\W*$", token)
            for tokens in others
            for token in tokens
            if not _are_fillers(tokens, layout.table)
        )
        for own in filter(None, found):
            yield own._replace(is_general=own.is_general and is_plain, gives_way=gives_way)


def _are_fillers(tokens: Iterable[str], table: TableSpec) -> bool:
    fillers = shape_words().fillers
    return all(not key(t) or is_one_of(t, fillers) or names_table(t, table) for t in tokens)


def _statement(tokens: list[str], layout: Layout) -> Statement | None:
    for length in range(_MOST_LABEL_WORDS, 0, -1):
        for start in reversed(range(len(tokens) - length)):
            label = _label(tokens, start, start + length, layout)
            if label is None:
                continue
            name, unit = label
            after = tokens[start + length :]
            is_bars = layout.table.columns[name].entry.kind == "bars"
            value, rest = _callout(after) if is_bars else _figure(after)
            last = tokens[start + length - 1]
            is_graded = layout.table.columns[name].entry.notation == "steel_grade"
            if is_graded and value.isdecimal() and key(last) in shape_words().labels:
                value = f"{last} {value}"  # Grade 60 is not 60 psi
            if value:
                is_general = _are_fillers(tokens[:start] + rest, layout.table)
                return Statement(name, f"{value} {unit}".strip(), is_general, False)
    return _figure_first(tokens, layout)


def _figure_first(tokens: list[str], layout: Layout) -> Statement | None:
    """Such as "Provide 2 in clear cover". Without its unit, a figure may be anything."""
    for start in range(1, len(tokens)):
        for end in range(min(start + _MOST_LABEL_WORDS, len(tokens)), start, -1):
            label = _label(tokens, start, end, layout)
            if label is None or layout.table.columns[label[0]].entry.kind != "number":
                continue
            before = tokens[max(start - 2, 0) : start]
            value, rest = _figure(before)
            if not value or _FIGURE.fullmatch(value) or not " ".join(before).endswith(value):
                continue
            unit = unit_of(_FIGURE.sub("", value, count=1).strip())
            if unit and fits(unit, layout.table.columns[label[0]]):
                others = tokens[: max(start - 2, 0)] + rest + tokens[end:]
                return Statement(label[0], value, _are_fillers(others, layout.table), False)
    return None


def _label(tokens: list[str], start: int, end: int, layout: Layout) -> tuple[str, str] | None:
    """The column that these words name, with the unit that they give, if a note may fill it."""
    text = " ".join(tokens[start:end])
    for name, companions in shape_words().labels.get(key(text), {}).items():
        if name in layout.table.columns and any(is_one_of(t, companions) for t in tokens):
            return name, ""
    for meaning in layout.vocabulary.meanings(text):
        column = layout.table.columns.get(meaning.name)
        is_whole = not (meaning.zone or meaning.part)
        if column and is_whole and (column.entry.in_title or column.entry.form == "hoops"):
            return meaning.name, meaning.unit.label if meaning.unit else ""
    return None


def _figure(tokens: list[str]) -> tuple[str, list[str]]:
    """The figure that follows a label, with its unit, and the words that are left."""
    fillers = shape_words().fillers
    for position, token in enumerate(tokens):
        if figure := _FIGURE.match(token):
            before, after = tokens[:position], tokens[position + 1 :]
            if token[figure.end() :]:
                return (token, before + after) if unit_of(token[figure.end() :]) else ("", [])
            if after and unit_of(after[0].rstrip(".")):
                return f"{token} {after[0].rstrip('.')}", before + after[1:]
            # A bare figure far from its label is more likely a detail's number, or a level's.
            is_near = all(is_one_of(word, fillers) for word in before)
            return (token, before + after) if is_near else ("", [])
    return "", []


def _callout(tokens: list[str]) -> tuple[str, list[str]]:
    start = next((i for i, token in enumerate(tokens) if re.search(r"[\d#]", token)), len(tokens))
    end = len(tokens)
    while (
        end > start
        and tokens[end - 1] != "in"
        and is_one_of(tokens[end - 1], shape_words().fillers)
    ):
        end -= 1
    value = " ".join(tokens[start:end])
    return (value, tokens[:start]) if CALLOUT.search(value) else ("", [])


def read_notes(layout: Layout) -> None:
    """Takes what the notes say of the whole table, where no column or title says it."""
    notes = [*layout.shape.notes, *titles_of(layout)]
    read_units(layout, notes)
    if not holds_members(layout.table):
        return
    for note in notes:
        if note.is_amid_rows:  # it may speak of the rows below it alone
            continue
        for statement in statements(note.text, layout):
            if statement.is_general and statement.name not in layout.names:
                layout.constants[statement.name] = (statement.value, f"cell {note.cell}")
                layout.constant_facts[statement.name] = Fact.STRUCK if note.is_struck else Fact.NONE


def with_notes(
    rows: Rows,
    notes: list[Note],
    layout: Layout,
    table: TableSpec,
    read: Callable[[str, str], Column],
) -> Rows:
    """Marks the rows on which a note says something that is not read. `read` parses a value."""
    if not notes or not holds_members(table):
        return rows
    grid = layout.source.grid
    set_aside = f"or to set all its notes aside, {remedy(layout, notes='false')}"
    for note in notes:
        about, name = _rows_named(rows, note, table), place_of(note, grid)
        for mention in table.mentions:
            for word, where in mentioned(Cells.of_values([note.text]), mention):
                advice = mention.remedy or "check that by other means"
                text = f"{name} says '{word}', and is not read; {advice}, {set_aside}"
                rows = rows.with_leftover(Leftover(text, mention.unless), about & where[0])
        if note.cell:
            for statement in statements(note.text, layout):
                if statement.name in table.columns and not _is_read_as_title(
                    statement, note, layout
                ):
                    column = rows.column(statement.name)
                    agrees = _agrees(column, read(statement.name, statement.value), len(rows))
                    is_settled = agrees | (
                        statement.gives_way & _has_own(layout, statement, column)
                    )
                    text = (
                        f"{name} gives {statement.name} as {statement.value}, which this row does "
                        f"not; give each row its own {statement.name} and delete the note, "
                        f"{set_aside}"
                    )
                    rows = rows.with_leftover(Leftover(text), about & ~is_settled)
    return rows


def with_bands(rows: Rows, bands: Cells | None, layout: Layout, table: TableSpec) -> Rows:
    """Marks the rows under a band that says more than a level, as "Post-tensioned beams" does."""
    if bands is None or not layout.source.settings.notes or not holds_members(table):
        return rows
    for mention in table.mentions:
        for word, where in mentioned(bands, mention):
            text = (
                f"the band above it in {layout.source.grid} says '{word}', and is read only as a "
                f"level; {mention.remedy or 'check that by other means'}, or "
                f"{remedy(layout, notes='false')}"
            )
            rows = rows.with_leftover(Leftover(text, mention.unless), where)
    return rows


def _is_read_as_title(statement: Statement, note: Note, layout: Layout) -> bool:
    """A labelled value above the header has its own rule: a row's cell outranks it."""
    places = [title.place for title in layout.restated_titles if title.name == statement.name]
    places += [place for name, (_, place) in layout.constants.items() if name == statement.name]
    in_row = any(re.fullmatch(rf"cell [A-Z]+{note.row}", place) for place in places)
    return in_row and note.row <= layout.first


def _has_own(layout: Layout, statement: Statement, column: Column) -> Mask:
    in_column = any(field.name == statement.name for field in layout.fields)
    return np.asarray(~column.unfilled & (in_column or statement.is_general))


def _agrees(column: Column, stated: Column, size: int) -> Mask:
    if column.labels is None or stated.labels is None:
        return np.broadcast_to(np.isclose(column.values, stated.values, rtol=0.01), size)
    wanted = stated.entries()[int(stated.values)]
    return np.isin(
        column.codes(size), [i for i, own in enumerate(column.entries()) if own == wanted]
    )


def _rows_named(rows: Rows, note: Note, table: TableSpec) -> Mask:
    """The rows whose marks a note names, or all if it names none, or a range of them."""
    marks, everything = rows.column(table.entry.id), np.ones(len(rows), dtype=bool)
    if marks.labels is None or re.search(r"\d\s*(to|through|thru|-|–)\s*[A-Za-z]+-?\d", note.text):
        return everything
    if re.search(r"(?i)\b(all|except|but|other)\b", note.text):
        return everything
    tokens = {token for token in re.findall(r"[\w-]+", note.text) if not token.isdecimal()}
    named = [i for i, mark in enumerate(marks.entries()) if mark in tokens and mark[1:]]
    return np.isin(marks.codes(len(rows)), named) if named else everything
