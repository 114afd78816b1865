"""Applies the steps to one sheet, in order, and gives the layout of each table on it."""

import re
from dataclasses import replace

from rccheck.containers.cell import Fact
from rccheck.containers.grid import Grid, column_index
from rccheck.containers.shape import Note, Region
from rccheck.project.file_entry import FileEntry
from rccheck.tables.layout import best_header, find_layout, named_tables
from rccheck.tables.plan import Layout
from rccheck.tables.shapes.across import turned
from rccheck.tables.shapes.across_search import find_across
from rccheck.tables.shapes.cropping import (
    MOST_ROWS_SEARCHED,
    TO_THE_END,
    SheetText,
    cropped,
    without_columns,
)
from rccheck.tables.shapes.filling import filled_down, spacers
from rccheck.tables.shapes.notes import notes_in
from rccheck.tables.shapes.page import Page
from rccheck.tables.shapes.regions import Part, TableFinder
from rccheck.tables.shapes.rows_to_a_member import with_faces_joined
from rccheck.tables.shapes.sharing import share_notes, share_titles
from rccheck.tables.shapes.signs import (
    CALLOUT,
    LEAST_HEADERS,
    Signs,
    distinct,
    holds_members,
    is_level,
    is_one_of,
    names_table,
    shape_words,
)
from rccheck.tables.shapes.statements import read_notes
from rccheck.tables.shapes.unlabelled import marks_row, turned_by_look
from rccheck.tables.sources import Source

_ROWS_AFTER_THE_FIRST, _ROWS_OF_TITLES = 200, 12


def tables_on(source: Source, signs: Signs) -> list[Source]:
    """A source for each table on a sheet, with the notes that go with it."""
    grid, settings = source.grid, source.settings
    if not any(map(any, grid.top)):
        return [source]
    if grid.names_its_columns:
        if settings.states_region or settings.members == "across":
            raise source.place.error(f"{grid} names its own columns, so it has no shape to state.")
        return [source]
    text = SheetText.of(
        grid, (settings.first_row or 0) + _ROWS_AFTER_THE_FIRST * settings.states_region
    )
    region = _stated_region(source, text)
    parts = [Part(region, region.top)]
    if text.is_whole and not _is_mapped(settings):
        parts = TableFinder(text, signs).parts(region)
    return [_part(source, text, part, signs, len(parts) > 1) for part in parts]


def _is_mapped(settings: FileEntry) -> bool:
    """Whether the entry speaks of one table's rows or columns, so that the sheet is not cut up."""
    by_letter = any(re.fullmatch("[A-Z]{1,2}", name) for name in settings.ignore)
    is_stated = settings.states_region or settings.header_row is not None
    return is_stated or by_letter or bool(settings.columns or settings.split)


def _stated_region(source: Source, text: SheetText) -> Region:
    settings, width = source.settings, len(text.rows[0])
    region = Region(
        (settings.first_row or 1) - 1,
        settings.last_row or (len(text.rows) if text.is_whole else TO_THE_END),
        column_index(settings.first_column or "A"),
        min(column_index(settings.last_column) + 1 if settings.last_column else width, width),
    )
    if not any(map(any, text.within(region))):
        raise source.place.error(
            f"{source.grid} has nothing between these first and last rows and columns."
        )
    return region


def _part(source: Source, text: SheetText, part: Part, signs: Signs, is_shared: bool) -> Source:
    grid, settings, region = source.grid, source.settings, part.region
    rows = text.within(region)
    if is_shared or settings.states_region:
        grid = cropped(grid, text, region, part.header)
    shape = grid.shape
    if settings.states_region:
        outside = [
            number + 1
            for number, cells in enumerate(text.rows)
            if any(cells) and not region.top <= number < region.bottom
        ]
        shape = replace(shape, skipped={"outside the stated rows": outside} if outside else {})
    if is_shared or settings.states_region:
        header = next((n for n in range(part.header, len(rows)) if len(distinct(rows[n])) > 2), 0)
        captions = [distinct(cells)[0] for cells in rows[region.top : header] if any(cells)]
        level = next(
            filter(None, (_level_in(caption, signs) for caption in reversed(captions))), ""
        )
        shape = replace(shape, shares_sheet=is_shared, captions=tuple(captions), level=level)
    if is_shared:
        # What the entry says of the sheet need not hold of every table on it.
        shape = replace(shape, captions=shape.captions or tuple(filter(None, [settings.table])))
        ignored = (*settings.ignored_everywhere, *settings.ignore)
        settings = settings.model_copy(update={"table": None, "ignore": []}).ignoring(ignored)
    if text.is_whole:
        struck = {row + 1 for (row, _), facts in text.facts.items() if facts & Fact.STRUCK}
        notes = [n._replace(is_struck=n.row in struck) for n in notes_in(rows, part.header + 1)]
        shape = replace(shape, notes=tuple(notes))
    return replace(source, grid=replace(grid, shape=shape), settings=settings)


def _level_in(caption: str, signs: Signs) -> str:
    """The level in a caption such as "Level 2 beam schedule"."""
    kept = [
        word
        for word in caption.split()
        if not is_one_of(word, ["", *shape_words().captions, *shape_words().caption_words])
        and not any(names_table(word, t) for t in signs.tables.values() if holds_members(t))
    ]
    level = " ".join(kept)
    return level if is_level(level) and len(kept) <= 2 else ""


def reshaped_layout(source: Source, signs: Signs) -> Layout | str:
    """The layout of one table, once it has a member to a row; or why the sheet holds none."""
    settings, grid = source.settings, source.grid
    if not any(map(any, grid.top)) or settings.table not in (None, *signs.tables):
        return find_layout(source, signs.vocabularies)
    if _is_bar_list(source, signs):
        return "a list of bars, and no schedule of members"
    may_turn = settings.members == "across" or not (settings.members or settings.header_row == 0)
    if may_turn and not grid.names_its_columns:
        row = settings.header_row - 1 if settings.header_row else None
        is_stated = settings.members == "across" and not grid.shape.shares_sheet
        if (marks := marks_row(grid, signs)) is not None:
            source = replace(source, grid=turned_by_look(grid, *marks))
        elif found := find_across(grid, signs, is_stated, row):
            source = replace(source, grid=turned(grid, *found, signs))
    has_bars = any(CALLOUT.search(cell) for cells in source.grid.top for cell in cells)
    if has_bars or settings.faces or settings.face_column:
        source = with_faces_joined(source, signs)
        if not grid.names_its_columns:
            source = _tidied(source, signs)
    layout = find_layout(source, signs.vocabularies)
    if isinstance(layout, Layout):
        notes = [
            note for note in layout.shape.notes if note.row > layout.skip or layout.shape.origins
        ]
        _keep_notes(layout, notes)
    return layout


def _is_bar_list(source: Source, signs: Signs) -> bool:
    """Whether it has a fabricator's headers, and none of a force or a material."""
    grid, known = source.grid, shape_words()
    if (
        source.settings.table
        or grid.shape.shares_sheet
        or named_tables(grid, signs.vocabularies)[0]
    ):
        return False
    for cells in grid.top[:_ROWS_OF_TITLES]:
        headers = [cell.partition("(")[0] for cell in distinct(cells)]
        if any(is_one_of(header, known.bar_list_marks) for header in headers):
            specs = [
                signs.tables[table].columns.get(name)
                for table, names in signs.known(cells).items()
                for name in names
            ]
            is_checkable = any(own and (own.entry.demand or own.entry.in_title) for own in specs)
            count = sum(is_one_of(header, known.bar_list_words) for header in headers)
            return count >= LEAST_HEADERS and not is_checkable
    return False


def _keep_notes(layout: Layout, notes: list[Note]) -> None:
    grid = layout.source.grid
    grid.shape = replace(grid.shape, notes=tuple(notes) if layout.source.settings.notes else ())


def _draft(source: Source, signs: Signs) -> Layout:
    """The header as the likeliest schedule would read it, before any column is mapped."""
    stated = [source.settings.table] if source.settings.table else []
    names = stated or named_tables(source.grid, signs.vocabularies)[0] or list(signs.tables)
    drafts = (best_header(source, signs.vocabularies[name]) for name in names)
    return max(drafts, key=lambda layout: layout.score)


def _tidied(source: Source, signs: Signs) -> Source:
    """Without spacer columns, and with what is written once filled down."""
    draft, grid = _draft(source, signs), source.grid
    if not holds_members(draft.table) or not _is_held_whole(grid):
        return source
    if not _is_mapped(source.settings) or source.settings.states_region:
        columns = spacers(draft)
        if columns and _are_spacers_throughout(grid, draft.skip, columns):
            source = replace(source, grid=without_columns(grid, columns, draft.first))
            draft = _draft(source, signs)
    if source.settings.fill_down is not False and (filled := filled_down(draft)):
        return replace(source, grid=filled)
    return source


def _is_held_whole(grid: Grid) -> bool:
    return grid.height is not None and grid.height <= MOST_ROWS_SEARCHED


def _are_spacers_throughout(grid: Grid, skip: int, columns: set[int]) -> bool:
    """The first rows may not show that a column has cells of its own further down."""
    for line in Page.of(grid, skip).lines:
        texts = line.texts
        for index in columns:
            beside = texts[max(index - 1, 0) : index] + texts[index + 1 : index + 2]
            if texts[index] and texts[index] not in beside:
                return False
    return True


def settle(layouts: list[Layout]) -> None:
    """Gives each table of one sheet what the titles and notes of the sheet say of it."""
    if len(layouts) > 1:
        share_notes(layouts)
    for layout in layouts:
        read_notes(layout)
    if len(layouts) > 1:
        share_titles(layouts)
