"""Reads what a title or a note says of a whole table's figures: their unit, or "unfactored"."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from math import isclose
from typing import NamedTuple

import numpy as np

from rccheck.containers.shape import Note
from rccheck.evaluation.rows import Leftover, Rows
from rccheck.rulebook.languages import any_of
from rccheck.tables.headers import fits
from rccheck.tables.numbers import column_unit
from rccheck.tables.plan import Field, Layout
from rccheck.tables.shapes.remedy import remedy
from rccheck.tables.shapes.signs import is_one_of, names_table, shape_words
from rccheck.tables.shapes.surroundings import place_of
from rccheck.tables.spellings import spelled_unit
from rccheck.units import System, Unit, measure_dimension, measure_unit

_CLAUSE = re.compile(r"[;,()]|\.\s|\s[-–—]\s")
_ANY_FIGURES = "units"


class StatedUnit(NamedTuple):
    """`unit` is None where the word could be several, as a ton could."""

    measures: tuple[str, ...]
    word: str
    unit: Unit | None
    is_plain: bool


def holds_any(text: str, phrases: Iterable[str]) -> bool:
    """Whether a text holds one of the phrases as whole words, with or without a final s."""
    return bool(re.search(rf"(?i)(?<![\w-]){any_of(list(phrases))}s?\b", text))


def stated_units(text: str, layout: Layout) -> Iterator[StatedUnit]:
    """Each unit in such as "All moments in kip-in, dimensions in inches" or "Units: kN, m"."""
    known = shape_words()
    text = re.sub(rf"(?i)\b{any_of(known.exceptions)}\b", " ", text)
    if listing := re.search(rf"(?i)\b{_ANY_FIGURES}(?:\s*[:=]|\s+are\b)(.*)", text):
        for word in re.findall(r"[^\s,;()]+", listing[1]):
            own = _stated(known.figures[_ANY_FIGURES], word.rstrip("."), True, layout)
            if own and (own.unit is None or own.unit.dimension.force):
                yield own
    for clause in _CLAUSE.split(text):
        start = 0
        for found in re.finditer(r"(?i)\s+in\s+((?:metric |short |long )?\S+)", clause):
            before, start = re.findall(r"[\w']+", clause[start : found.start()]), found.end()
            subjects = [word for word in before if word.casefold() in known.figures]
            measures = [measure for word in subjects for measure in known.figures[word.casefold()]]
            after = [] if " in " in clause[start:].lower() else clause[start:].strip(" .").split()
            is_plain = all(
                word in subjects
                or is_one_of(word, known.fillers + known.captions + known.unit_fillers)
                or names_table(word, layout.table)
                for word in before + after
            )
            if measures and (own := _stated(measures, found[1].rstrip("."), is_plain, layout)):
                yield own


def _stated(measures: list[str], word: str, is_plain: bool, layout: Layout) -> StatedUnit | None:
    unit = spelled_unit(word, layout.vocabulary.spoken)
    if unit or holds_any(word, shape_words().unclear_units):
        return StatedUnit(tuple(measures), word, unit, is_plain)
    return None


def _is_covered(field: Field, stated: StatedUnit, layout: Layout) -> bool:
    """Whether it is a column of such figures, with no unit of its own."""
    entry = layout.table.columns[field.name].entry
    is_bare = not field.meaning.unit and not field.meaning.fault
    return is_bare and entry.kind == "number" and entry.measure in stated.measures


def read_units(layout: Layout, notes: list[Note]) -> None:
    """Gives each column with no unit the one that the notes plainly state for its figures."""
    said = [(note, own) for note in notes for own in stated_units(note.text, layout)]

    def with_unit(field: Field) -> Field:
        spec = layout.table.columns[field.name]
        fitting = [
            (note, own)
            for note, own in said
            if own.unit and _is_covered(field, own, layout) and fits(own.unit, spec)
        ]
        is_plain = all(
            own.is_plain and not n.is_amid_rows and not n.is_struck for n, own in fitting
        )
        if not is_plain or len({own.unit for _, own in fitting}) != 1:
            return field
        note, own = fitting[0]
        grid = layout.source.grid
        text = f"{field.name} is in {own.word}, by {place_of(note, grid)}"
        if text not in grid.assumptions:
            grid.assumptions = [*grid.assumptions, text]
        return replace(field, meaning=replace(field.meaning, unit=own.unit))

    if said:
        layout.fields = list(map(with_unit, layout.fields))
        layout.restated = list(map(with_unit, layout.restated))


def with_unread_sayings(rows: Rows, notes: list[Note], layout: Layout, system: System) -> Rows:
    """Marks the rows if a note puts the unit or the factoring of their figures in doubt."""
    everywhere = np.ones(len(rows), dtype=bool)
    for note in notes:
        texts = [
            f"gives figures in {own.word}, so the unit of {name} is not clear; state it in the "
            "header, in brackets"
            for own in stated_units(note.text, layout)
            for name in _in_doubt(own, layout, system)[:1]
        ]
        if name := _factored_by_header(note, layout):
            texts.append(
                f"speaks of unfactored forces, but {name} is taken as factored; give factored ones"
            )
        for text in texts:
            place, set_aside = place_of(note, layout.source.grid), remedy(layout, notes="false")
            leftover = Leftover(f"{place} {text}, or to set all its notes aside, {set_aside}")
            rows = rows.with_leftover(leftover, everywhere)
    return rows


def _in_doubt(stated: StatedUnit, layout: Layout, system: System) -> list[str]:
    """The columns that are read in their usual unit, though the note implies another."""
    names = []
    for field in (field for field in layout.fields if _is_covered(field, stated, layout)):
        spec, unit = layout.table.columns[field.name], stated.unit
        if unit and fits(unit, spec):
            is_usual = isclose(
                column_unit(spec, unit, system).si_scale, column_unit(spec, None, system).si_scale
            )
        elif unit and unit.dimension == measure_dimension("force"):
            # Beside forces in tonnes, a moment is hardly in kN-m.
            is_usual = isclose(unit.si_scale, measure_unit("force", system).si_scale)
        else:
            is_usual = unit is not None
        if not is_usual:
            names.append(field.name)
    return names


def _factored_by_header(note: Note, layout: Layout) -> str:
    """A factored force, if the note says "unfactored" and the sheet has nothing else that is."""
    known = shape_words()
    if not holds_any(note.text, known.unfactored) or holds_any(note.text, known.not_of_forces):
        return ""
    entries = {field.name: layout.table.columns[field.name].entry for field in layout.fields}
    loads = {name: own for name, own in entries.items() if own.measure in known.figures["loads"]}
    if any(own.unfactored or not own.demand for own in loads.values()):
        return ""
    return next(iter(loads), "")
