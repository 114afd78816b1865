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
from rccheck.tables.layout import find_layout
from rccheck.tables.passed_over import note_hidden
from rccheck.tables.plan import Layout
from rccheck.tables.reading import input_tables
from rccheck.tables.sources import Source
from rccheck.tables.unit_system import detect_system
from rccheck.units import SYSTEMS, System


@lru_cache(maxsize=8)
def _declared(book: Rulebook, system: System) -> dict[str, TableSpec]:
    return input_tables(declare_tables(book, system))


@lru_cache(maxsize=4)
def _vocabularies(book: Rulebook) -> dict[str, Vocabulary]:
    return {name: Vocabulary(table) for name, table in _declared(book, "si").items()}


def plan_reading(
    sources: list[Source], book: Rulebook, findings: Findings, only_looking: bool = False
) -> list[Layout]:
    vocabularies = _vocabularies(book)
    by_header = {name: v for name, v in vocabularies.items() if not v.table.entry.internal}

    def recognise(source: Source) -> Layout | str:
        return program_layout(source, vocabularies) or find_layout(source, by_header)

    layouts = []
    for source in sources:
        if source.hidden:
            note_hidden(source, recognise, by_header, findings)
            continue
        try:
            layout = recognise(source)
            if isinstance(layout, str) and source.named:
                raise CheckError(
                    f"{source.grid}: cannot be checked ({layout}). Say what it holds under 'files' "
                    "in rccheck.yaml, with 'table' and 'columns', or use the headers of the "
                    "workbook that `rccheck init` writes."
                )
            if isinstance(layout, Layout) and not layout.program:
                refuse_unsure_axes(layout)
        except CheckError as error:
            if not only_looking:
                raise
            layout = str(error).removeprefix(f"{source.grid}: ")
        if isinstance(layout, Layout):
            layouts.append(layout)
        else:
            findings.skipped.append((str(source.grid), layout))
            if unused := unused_table(source):
                findings.unused.append(unused)
    if not only_looking:
        account_for_exports(layouts, findings)
    return layouts


def system_of(layouts: list[Layout], book: Rulebook) -> System:
    only = book.systems[0] if len(book.systems) == 1 else None
    return detect_system(layouts, {system: _declared(book, system) for system in SYSTEMS}, only)
