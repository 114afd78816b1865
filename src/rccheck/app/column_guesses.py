"""Best guesses at meanings and units, which the user has yet to confirm."""

from collections import Counter

from rccheck.app.column_menus import UNREAD, Pick
from rccheck.app.looking import SheetView
from rccheck.containers.grid import column_index
from rccheck.tables.cell_sample import CellSample
from rccheck.tables.plan import Layout


def with_guesses(view: SheetView, picks: list[Pick]) -> list[Pick]:
    """The picks, with a likely meaning for unread columns, and a likely unit for bare ones."""
    layout, guessed = view.layout, list(picks)
    described = view.reader.record if view.reader else view.unknown
    if not view.reader:
        by_header = {i: Pick(m.name, m.part, m.zone) for i, m in layout.meanings.items()}
        times = Counter(by_header.values())
        for index, pick in by_header.items():
            if times[pick] == 1 or layout.table.entry.sets:  # else they are rivals
                guessed[index] = pick
    if described:
        for column in described.columns:
            index = column_index(column.letter)
            if guessed[index].name == UNREAD and column.suggestion:
                guessed[index] = Pick(column.suggestion)
            elif column.likely_unit and not guessed[index].unit:
                guessed[index] = guessed[index]._replace(unit=column.likely_unit)
    if not view.reader and all(pick.name != layout.table.entry.id for pick in guessed):
        first = next((index for index in range(len(guessed)) if layout.sample(index)), None)
        if first is not None and guessed[first].name == UNREAD and _holds_names(layout, first):
            guessed[first] = Pick(layout.table.entry.id)
    return guessed


def _holds_names(layout: Layout, index: int) -> bool:
    """Whether a column's cells are words that mostly differ, as marks are and levels are not."""
    sample, cells = CellSample.of(layout, index), layout.sample(index)
    return not sample.figures and not sample.has_callouts and 2 * len(set(cells)) > len(cells)
