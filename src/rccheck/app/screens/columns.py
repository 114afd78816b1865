"""The second screen: one sheet as a grid, with a menu above each column."""

import hashlib
from collections.abc import Mapping

import flask
from flask import request
from werkzeug.wrappers import Response

from rccheck.app import column_menus as menus
from rccheck.app.column_choices import write_picks
from rccheck.app.column_guesses import with_guesses
from rccheck.app.column_menus import Pick
from rccheck.app.entries import table_entry
from rccheck.app.kept_mappings import (
    KEPT_KEYS,
    KeptMapping,
    has_kept_mappings,
    keep_mapping,
    kept_for,
)
from rccheck.app.looking import Look, SheetView, vocabularies
from rccheck.app.project_file import Settings, put
from rccheck.app.screens.common import go, page, workspace
from rccheck.app.sheet_grid import grid_rows
from rccheck.app.workspace import Note
from rccheck.containers.grid import letter
from rccheck.errors import CheckError
from rccheck.units import measure_unit, unit_of

screen = flask.Blueprint("columns", __name__)

_MAPPING_KEYS = ("columns", "column_units", "split")
_SHAPE_NUMBERS = ("header_row", "header_rows", "first_row", "last_row")
_SHAPE_WORDS = ("members", "first_column", "last_column", "face_column")


@screen.get("/columns")
def show() -> str | Response:
    """Shows the sheet that is named, or else the first that wants a look."""
    look = workspace().look()
    if "sheet" in request.args:
        view = _named(look)
    else:
        own = [v for v in look.sheets if request.args.get("file", v.file) == v.file]
        if not (own := [view for view in own if not view.is_left_out]):
            return go("files.show", "There is no table to read yet. Add a file.", is_error=True)
        view = max(own, key=lambda view: (view.needs_a_look, bool(view.reader)))
    if view.is_left_out:
        return go("files.show")
    return _sheet_page(view, with_guesses(view, _read_as(view)))


def _named(look: Look) -> SheetView:
    given = request.args
    return look.find(given.get("file", ""), given.get("sheet", ""), given.get("n", "0"))


def _read_as(view: SheetView) -> list[Pick]:
    return menus.picks_of(view.layout) if view.reader else [Pick()] * len(view.layout.headers)


def _shown_columns(view: SheetView) -> list[int]:
    layout = view.layout
    return [i for i, header in enumerate(layout.headers) if header or layout.sample(i)]


def _headers_digest(view: SheetView) -> str:
    return hashlib.sha256(repr(view.layout.headers).encode(errors="replace")).hexdigest()[:16]


def _offered(view: SheetView) -> KeptMapping | None:
    is_mapped = view.reader and (view.settings.columns or view.settings.ignore)
    return kept_for(view.raw_grid) if has_kept_mappings() and not is_mapped else None


def _sheet_page(view: SheetView, picks: list[Pick], note: Note | None = None) -> str:
    pack, layout, columns = view.look.reading.pack, view.layout, _shown_columns(view)
    options, read_as = menus.menu(layout.table), _read_as(view)
    known = vocabularies(pack.book)
    return page(
        "columns.html",
        "columns.show",
        note=note,
        view=view,
        layout=layout,
        sheets=[each for each in view.look.sheets if not each.is_left_out],
        columns={index: letter(index) for index in columns},
        records={c.letter: c for c in view.reader.record.columns} if view.reader else {},
        picks=picks,
        read_as=read_as,
        guessed=[index for index in columns if picks[index] != read_as[index]],
        unread=[index for index in columns if picks[index].name == menus.UNREAD],
        menu=options,
        options={option.value: option for own in options.values() for option in own},
        usual_units={
            name: measure_unit(column.entry.measure, pack.system).label
            for name, column in layout.table.columns.items()
        },
        stated_units=[unit.label if unit else "" for unit in menus.stated_units(layout)],
        zones=menus.ZONE_TITLES,
        kinds={name: own.table.entry.title or name.capitalize() for name, own in known.items()},
        rows=grid_rows(view, columns),
        digest=_headers_digest(view),
        offered=_offered(view),
    )


def _edited_view() -> SheetView:
    view = _named(workspace().look(patience=None))
    if request.form["digest"] != _headers_digest(view):
        raise CheckError("The file's headers have changed, so nothing was saved. Look again.")
    return view


def _entry(settings: Settings, view: SheetView) -> Settings:
    """The sheet's own entry. Each table of a sheet is told from the others by its region."""
    shapes = [each.layout.shape for each in view.siblings if each.reader]
    regions = [step.keys for shape in shapes for step in shape.steps if step.name == "region"]
    return table_entry(settings, view.file, view.title, regions, view.number)


def _picked(view: SheetView, form: Mapping[str, str]) -> list[Pick]:
    picks = _read_as(view)
    options = {o.value: o for own in menus.menu(view.layout.table).values() for o in own}
    for index in _shown_columns(view):
        meaning = form.get(f"meaning{index}")
        if option := options.get(meaning or ""):
            name, _, part = option.value.partition(":")
            zone, unit = form.get(f"zone{index}", ""), form.get(f"unit{index}", "")
            is_zone = option.is_zoned and zone in menus.ZONE_TITLES
            is_unit = bool(option.units and unit_of(unit))
            picks[index] = Pick(name, part, zone if is_zone else "", unit if is_unit else "")
        elif meaning in (menus.UNREAD, menus.SET_ASIDE):
            picks[index] = Pick(meaning)
    return picks


@screen.post("/columns")
def save() -> str | Response:
    """Saves the menus and shows the outcome; or, if they are as they were, goes on."""
    view = _edited_view()
    old, new = _read_as(view), _picked(view, request.form)
    if view.reader and old == new:
        later = view.look.sheets[view.look.sheets.index(view) + 1 :]
        seen = [view.layout.headers]
        for each in (each for each in later if each.needs_a_look):
            if not each.reader or each.layout.headers not in seen:
                return go("columns.show", **each.address)
        return go("questions.show")
    try:
        with workspace().project.editing(request.form["version"]) as settings:
            _write(settings, view, old, new)
    except CheckError as error:
        if request.form["version"] != workspace().project.version:
            raise
        return _sheet_page(view, new, Note(str(error), True))  # the menus stay as they were set
    return go("columns.show", "Saved. This is how the sheet is now read.", **view.address)


def _write(settings: Settings, view: SheetView, old: list[Pick], new: list[Pick]) -> None:
    entry, layout = _entry(settings, view), view.layout
    if not view.reader:
        if all(pick.name in (menus.UNREAD, menus.SET_ASIDE) for pick in new):
            raise CheckError("Say what at least one column holds, or leave the sheet out.")
        for key in (*_MAPPING_KEYS, "ignore"):
            put(entry, [key], None)
    # The columns are named as they are shown, so the table must go on being found as it is.
    entry["table"] = layout.table.name
    for step in layout.shape.steps:
        entry.update({key: value for key, value in step.keys.items() if key not in entry})
    if not view.reader and layout.skip and not layout.source.grid.names_its_columns:
        entry["header_row"] = layout.first + 1
        entry["header_rows"] = layout.skip - layout.first
    write_picks(settings, entry, layout, old, new)


@screen.post("/columns/shape")
def reshape() -> Response:
    """Changes what kind of table the sheet holds, and where and how it lies."""
    view, form = _edited_view(), request.form
    if form["table"] not in vocabularies(view.look.reading.pack.book):
        raise CheckError("Choose a kind of table.")
    with workspace().project.editing(form["version"]) as settings:
        entry = _entry(settings, view)
        before = {key: entry.get(key) for key in ("header_row", "header_rows", "members")}
        entry["table"] = form["table"]
        for key in (*_SHAPE_NUMBERS, *_SHAPE_WORDS):
            text = form.get(key, "").strip()
            if text != str(getattr(view.settings, key) or ""):
                put(entry, [key], int(text) if text.isdecimal() else text)
        put(entry, ["faces"], [n.strip() for n in form.get("faces", "").split(",") if n.strip()])
        has_moved = any(entry.get(key) != value for key, value in before.items())
        if has_moved or form["table"] != view.layout.table.name:
            for key in (*_MAPPING_KEYS, "ignore"):
                put(entry, [key], None)
    return go("columns.show", **view.address)


@screen.post("/columns/keep")
def keep() -> Response:
    """Keeps the sheet's mapping for other files with the same headers."""
    view = _edited_view()
    header = view.raw_grid.top[view.layout.first : view.layout.skip]
    if not header:
        raise CheckError("This sheet has no headers to know it by.")
    keep_mapping(view.label, header, view.settings)
    text = "Kept. It will be offered for any file with these headers."
    return go("columns.show", text, **view.address)


@screen.post("/columns/kept")
def use_kept() -> Response:
    """Reads the sheet as one with the same headers was read."""
    view = _edited_view()
    if kept := _offered(view):
        with workspace().project.editing(request.form["version"]) as settings:
            entry = _entry(settings, view)
            for key in (*KEPT_KEYS, "header_row"):
                put(entry, [key], kept.keys.get(key))
    return go("columns.show", **view.address)
