"""Decides whether a schedule gives each member several rows, and asks where that is not clear."""

from dataclasses import replace
from itertools import pairwise

from rccheck.containers.grid import letter
from rccheck.errors import did_you_mean
from rccheck.project.remedies import one_line
from rccheck.tables.headers import Meaning, key
from rccheck.tables.layout import best_header, named_tables
from rccheck.tables.plan import Layout
from rccheck.tables.shapes.faces import (
    FOUR_ROWS,
    Face,
    FaceJoiner,
    face_column,
    face_of,
    layer_column,
    refers_to,
)
from rccheck.tables.shapes.remedy import remedy
from rccheck.tables.shapes.signs import CALLOUT, Signs, is_one_of, shape_words
from rccheck.tables.sources import Source

_OFF = "none"
# The share of lower rows, if most members have two rows, or four.
_TWO_ROWS, _FOUR_ROWS = 0.4, 0.7


def with_faces_joined(source: Source, signs: Signs) -> Source:
    """The source with one row to a member, or as it was if it has that already."""
    settings = source.settings
    layout = None if settings.faces == [_OFF] else _as_faced_table(source, signs)
    if layout is None:
        return source
    is_stated = bool(settings.faces or settings.face_column)
    face = (
        _stated_column(layout, settings.face_column, "face_column")
        if settings.face_column
        else None
    )
    face = face_column(layout) if face is None else face
    labels = [index for index in (face, layer_column(layout, face)) if index is not None]
    if (
        is_stated
        and source.grid.shape.shares_sheet
        and not labels
        and not _share_of_lower_rows(layout)
    ):
        return source  # the entry speaks of another table on the sheet
    if not is_stated and not (labels and _is_surely_faced(layout, labels[0], signs)):
        return _with_doubt(layout)
    for reference in settings.columns.get(layout.table.entry.id or "", [])[:1]:
        index = _column(layout, reference)
        if index is not None:
            layout.meanings[index] = Meaning(layout.table.entry.id or "")
    if not any(meaning.name == layout.table.entry.id for meaning in layout.meanings.values()):
        if is_stated:
            raise source.place.error(
                f"{source.grid} has no column of marks to join rows by. Map 'id' under 'columns'."
            )
        return source
    joiner = FaceJoiner(layout, labels, _stated_order(source))
    if not is_stated and (not joiner.has_bars or refers_to(layout, labels + joiner.by_face)):
        return source
    return replace(source, grid=joiner.grid())


def _as_faced_table(source: Source, signs: Signs) -> Layout | None:
    """The header as read by the likeliest of the tables whose members have two faces."""
    stated = [source.settings.table] if source.settings.table else []
    names = stated or named_tables(source.grid, signs.vocabularies)[0] or list(signs.tables)
    faced = [n for n in names if all(n in signs.columns(face) for face in shape_words().faces)]
    if not faced and (source.settings.faces or source.settings.face_column):
        raise source.place.error(f"The members in {source.grid} have no top and bottom faces.")
    layouts = [best_header(source, signs.vocabularies[name]) for name in faced]
    return max(layouts, key=lambda layout: layout.score, default=None)


def _is_surely_faced(layout: Layout, label: int, signs: Signs) -> bool:
    """Top and Bottom may also be the two ends of a column."""
    known, source = shape_words(), layout.source
    if is_one_of(layout.headers[label], known.face_headers + known.layer_headers):
        return True
    exact, hinted = named_tables(source.grid, signs.vocabularies)
    if layout.table.name in (source.settings.table, *exact, *hinted):
        return True
    headers = [header for index, header in enumerate(layout.headers) if index != label]
    scores = {table: len(columns) for table, columns in signs.known(headers).items()}
    return scores.get(layout.table.name, 0) >= max(scores.values(), default=0)


def _column(layout: Layout, reference: str) -> int | None:
    headers = list(enumerate(layout.headers))
    found = [index for index, header in headers if header == reference]
    found += [index for index, _ in headers if letter(index) == reference]
    found += [index for index, header in headers if key(header) == key(reference) != ""]
    return found[0] if found else None


def _stated_column(layout: Layout, reference: str, entry_key: str) -> int:
    index = _column(layout, reference)
    if index is None:
        hint = did_you_mean(reference, layout.headers)
        message = f"{layout.source.grid} has no column '{reference}'.{hint}"
        raise layout.source.place.at(entry_key).error(message)
    return index


def _stated_order(source: Source) -> list[Face]:
    order = []
    for text in source.settings.faces:
        face = face_of(text)
        if face is None or face in order:
            raise source.place.at("faces").error(
                f"'{text}' is no face or layer of its own. Write them as in {one_line(FOUR_ROWS)}."
            )
        order.append(face)
    return order


def _share_of_lower_rows(layout: Layout) -> float:
    """The share of rows that go on with the member above, and give it other bars."""
    entry = layout.table.entry
    named = {meaning.name: index for index, meaning in layout.meanings.items()}
    if entry.id not in named or entry.zone in named:
        return 0
    keys = [named[name] for name in (entry.id, entry.group) if name in named]
    rows = [row for row in layout.source.grid.top[layout.skip :] if any(map(CALLOUT.search, row))]
    lower = sum(
        all(row[index] in ("", above[index]) for index in keys)
        and any(CALLOUT.search(cell) and cell != above[index] for index, cell in enumerate(row))
        for above, row in pairwise(rows)
    )
    return lower / max(len(rows), 1)


def _with_doubt(layout: Layout) -> Source:
    """Says so if members seem to have several rows, though nothing names their faces."""
    source, share = layout.source, _share_of_lower_rows(layout)
    if share < _TWO_ROWS or source.settings.columns:
        return source
    has_faces = any(
        face_of(word) for header in layout.headers for word in header.split() if word[2:]
    )
    order = ["layer 1", "layer 2"] if has_faces else ["top", "bottom"]
    if not has_faces and share >= _FOUR_ROWS:
        order = FOUR_ROWS
    doubt = (
        f"{source.grid}: members seem to have several rows, and nothing says what each holds. If "
        f"they are faces or layers, list them in order: {remedy(layout, faces=order)}."
    )
    shape = replace(source.grid.shape, doubts=(*source.grid.shape.doubts, doubt))
    return replace(source, grid=replace(source.grid, shape=shape))
