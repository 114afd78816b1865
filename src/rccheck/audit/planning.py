"""Decides which table each sheet holds, and in which system of units."""

from functools import lru_cache

from rccheck.errors import CheckError
from rccheck.programs.axes import refuse_unsure_axes
from rccheck.programs.layouts import account_for_exports, program_layout, unused_table
from rccheck.rulebook.book import Rulebook
from rccheck.rulebook.pack import TableSpec
from rccheck.rulebook.schemas import declare_tables
from rccheck.tables.findings import Findings
from rccheck.tables.headers import Vocabulary
from rccheck.tables.passed_over import note_hidden
from rccheck.tables.plan import Layout
from rccheck.tables.reading import input_tables
from rccheck.tables.shapes.sheet import reshaped_layout, settle, tables_on
from rccheck.tables.shapes.signs import Signs
from rccheck.tables.sources import Source
from rccheck.tables.unit_system import detect_system
from rccheck.units import SYSTEMS, System


@lru_cache(maxsize=8)
def _declared(book: Rulebook, system: System) -> dict[str, TableSpec]:
    return input_tables(declare_tables(book, system))


@lru_cache(maxsize=4)
def _vocabularies(book: Rulebook) -> dict[str, Vocabulary]:
    return {name: Vocabulary(table) for name, table in _declared(book, "si").items()}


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

    layouts = []
    for source in sources:
        if source.hidden:
            note_hidden(source, recognise, signs.vocabularies, findings)
            continue
        try:
            found = _layouts_of(source, vocabularies, signs)
        except CheckError as error:
            if not dry_run:
                raise
            found = str(error).removeprefix(f"{source.grid}: ")
        if isinstance(found, str):
            findings.skipped.append((str(source.grid), found))
            if unused := unused_table(source):
                findings.unused.append(unused)
        else:
            layouts += found
            findings.notices += [doubt for layout in found for doubt in layout.shape.doubts]
    if not dry_run:
        account_for_exports(layouts, findings)
    return layouts


def _layouts_of(
    source: Source, vocabularies: dict[str, Vocabulary], signs: Signs
) -> list[Layout] | str:
    """The tables on one sheet, or the reason that it holds none."""
    exported = program_layout(source, vocabularies)
    found = (
        [exported] if exported else [reshaped_layout(s, signs) for s in tables_on(source, signs)]
    )
    reason = next((each for each in found if isinstance(each, str)), "")
    if reason and (source.named or len(found) > 1):
        raise CheckError(
            f"{source.grid}: cannot be checked ({reason}). Say what it holds under 'files' "
            "in rccheck.yaml, with 'table' and 'columns', or use the headers of the "
            "workbook that `rccheck init` writes."
        )
    layouts = [each for each in found if isinstance(each, Layout)]
    if not exported:
        for layout in layouts:
            refuse_unsure_axes(layout)
        settle(layouts)
    return reason or layouts


def system_of(layouts: list[Layout], book: Rulebook) -> System:
    """The system of units that the tables are in."""
    only = book.systems[0] if len(book.systems) == 1 else None
    return detect_system(layouts, {system: _declared(book, system) for system in SYSTEMS}, only)
