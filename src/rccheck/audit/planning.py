"""Decides which table each sheet holds, and in which system of units."""

from functools import lru_cache

from rccheck.errors import CheckError
from rccheck.programs.axes import refuse_unsure_axes
from rccheck.programs.layouts import account_for_exports, program_layout, unused_table
from rccheck.rulebook.book import Rulebook
from rccheck.rulebook.pack import TableSpec
from rccheck.rulebook.schemas import declare_tables
from rccheck.tables.findings import Findings, UnknownSheet, UnknownTableError
from rccheck.tables.headers import Vocabulary
from rccheck.tables.layout import NO_KNOWN_TABLE
from rccheck.tables.passed_over import note_hidden
from rccheck.tables.plan import Layout
from rccheck.tables.reading import input_tables
from rccheck.tables.shapes.sheet import reshaped_layout, settle, tables_on
from rccheck.tables.shapes.signs import Signs
from rccheck.tables.sources import Source
from rccheck.tables.unit_habits import likely_units
from rccheck.tables.unit_system import RANGES, detect_system, refuse_unlikely_units
from rccheck.tables.unknown_sheets import describe_unknown, preview_lines, why_unused
from rccheck.units import System


@lru_cache(maxsize=8)
def _declared(book: Rulebook, system: System) -> dict[str, TableSpec]:
    return input_tables(declare_tables(book, system))


@lru_cache(maxsize=4)
def _vocabularies(book: Rulebook) -> dict[str, Vocabulary]:
    return {name: Vocabulary(table) for name, table in _declared(book, RANGES).items()}


@lru_cache(maxsize=4)
def _signs(book: Rulebook) -> Signs:
    return Signs({n: v for n, v in _vocabularies(book).items() if not v.table.entry.internal})


def plan_reading(
    sources: list[Source], book: Rulebook, findings: Findings, dry_run: bool = False
) -> list[Layout]:
    """A layout for each table in the sources. In a `dry_run`, a faulty sheet is only listed."""
    vocabularies, signs = _vocabularies(book), _signs(book)

    def recognise(source: Source) -> Layout | str:
        return program_layout(source, vocabularies) or reshaped_layout(source, signs)

    layouts, note_sheets = [], []
    for source in sources:
        if source.hidden:
            note_hidden(source, recognise, signs.vocabularies, findings)
            continue
        try:
            found = _layouts_of(source, vocabularies, signs)
        except UnknownTableError as error:
            found = str(error).removeprefix(f"{source.grid}: ")
            unknown = describe_unknown(source, signs.vocabularies, found)
            if not dry_run:
                raise CheckError("\n".join([str(error), *preview_lines(unknown)])) from None
            findings.unknown_sheets.append(unknown)
        except CheckError as error:
            if not dry_run:
                raise
            found = str(error).removeprefix(f"{source.grid}: ")
        if isinstance(found, str):
            findings.skipped.append((str(source.grid), found))
            if unused := unused_table(source):
                findings.unused.append(unused)
            elif found == NO_KNOWN_TABLE:
                _note_unknown(describe_unknown(source, signs.vocabularies, found), findings)
                note_sheets.append(source.grid)
        else:
            layouts += found
            findings.notices += [doubt for layout in found for doubt in layout.shape.doubts]
    for layout in layouts:
        layout.note_sheets = note_sheets
    if not dry_run:
        account_for_exports(layouts, findings)
    return layouts


def _note_unknown(unknown: UnknownSheet, findings: Findings) -> None:
    """A cover sheet or a page of notes has no columns to show, and changes nothing."""
    if sum(bool(column.header and column.first_values) for column in unknown.columns) > 1:
        findings.unknown_sheets.append(unknown)
        if unknown.is_like_a_table:
            findings.unused.append(why_unused(unknown))


def _layouts_of(
    source: Source, vocabularies: dict[str, Vocabulary], signs: Signs
) -> list[Layout] | str:
    """The tables on one sheet, or the reason that it holds none."""
    exported = program_layout(source, vocabularies)
    parts = [source] if exported else tables_on(source, signs)
    found = [exported or reshaped_layout(part, signs) for part in parts]
    for part, each in zip(parts, found, strict=True):
        # A preview of the whole sheet would show the table that is known, and not this one.
        if each == NO_KNOWN_TABLE and parts[1:] and (region := part.grid.shape.region):
            raise CheckError(
                f"{source.grid}: the headers of the table in rows {region.top + 1} to "
                f"{region.bottom} are not known. Head its columns as in the workbook that "
                "`rccheck init` writes, or give it a sheet of its own."
            )
    reason = next((each for each in found if isinstance(each, str)), "")
    if reason and (source.named or len(found) > 1):
        refusal = UnknownTableError if reason == NO_KNOWN_TABLE else CheckError
        raise refusal(f"{source.grid}: cannot be checked ({reason}).")
    layouts = [each for each in found if isinstance(each, Layout)]
    if not exported:
        for layout in layouts:
            refuse_unsure_axes(layout)
        settle(layouts)
    return reason or layouts


def system_of(layouts: list[Layout], book: Rulebook, stated: System | None = None) -> System:
    """The system of units that the tables are in. Even a `stated` one has to suit them."""
    tables, only = _declared(book, RANGES), book.systems[0] if len(book.systems) == 1 else None
    system = stated or detect_system(layouts, tables, only)
    refuse_unlikely_units(layouts, tables, system)
    return system


def likeliest_system(layouts: list[Layout], book: Rulebook, findings: Findings) -> System:
    """The system to show tables in, for `inspect`, where they do not settle it."""
    tables = _declared(book, RANGES)
    shown = [sheet.system for sheet in findings.unknown_sheets if sheet.system in book.systems]
    is_metric = any(likely_units(own, tables[own.table.name], RANGES) for own in layouts)
    if is_metric and "si" in book.systems:
        return "si"
    return next(filter(None, shown), book.systems[0])
