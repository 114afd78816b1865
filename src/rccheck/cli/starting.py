"""`init` and `inspect`."""

import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from rccheck.cli.console import PATH, acceptance_option, code_option, progress, run_options, show
from rccheck.errors import CheckError

if TYPE_CHECKING:
    from rccheck.units import System

_WORKBOOK = "tables.xlsx"


@click.command()
@click.argument("folder", type=PATH, metavar="DIR")
@code_option
@acceptance_option
@click.option(
    "--units",
    type=click.Choice(["us", "si"], case_sensitive=False),
    help="Left out, us, unless the code is written for SI alone.",
)
def init(folder: Path, code: str | None, acceptance: str | None, units: "System | None") -> None:
    """Write a project file and a blank workbook to fill in."""
    import json

    from rccheck.audit.rules import RuleChoice, require_units
    from rccheck.concrete.library import CONCRETE
    from rccheck.project.file import PROJECT_FILE, json_schema
    from rccheck.report.render.blank_workbook import write_blank_workbook
    from rccheck.report.render.starter_project import SCHEMA_FILE, starter_project
    from rccheck.rulebook.compiler import compile_pack
    from rccheck.rulebook.schemas import declare_tables
    from rccheck.tables.reading import input_tables

    book = RuleChoice.of(code, acceptance).book
    units = units or book.systems[0]
    require_units(book, units)
    if book.has_rules_of_a_user:  # its faults show before anything is written
        compile_pack(book, CONCRETE, units)
    if folder.exists() and not folder.is_dir():
        raise CheckError(f"{folder} is a file, not a folder. Choose another name.")
    schema = (json.dumps(json_schema(book), indent=1) + "\n").encode()
    schema_path = folder / SCHEMA_FILE
    has_schema = schema_path.is_file() and schema_path.read_bytes() == schema
    needed = [PROJECT_FILE, _WORKBOOK] if has_schema else [PROJECT_FILE, _WORKBOOK, SCHEMA_FILE]
    for name in needed:
        if os.path.lexists(folder / name):
            raise CheckError(
                f"{folder / name} already exists, and is left as it is. "
                "Move or rename it, or choose another folder."
            )
    folder.mkdir(parents=True, exist_ok=True)
    tables = [t for t in input_tables(declare_tables(book, units)).values() if not t.entry.internal]
    write_blank_workbook(folder / _WORKBOOK, tables, units)
    if not has_schema:
        schema_path.write_bytes(schema)
    project = starter_project(folder.resolve().name, book, folder, units)
    (folder / PROJECT_FILE).write_text(
        f"# yaml-language-server: $schema={SCHEMA_FILE}\n{project}", encoding="utf-8"
    )
    show([(f"Fill in {folder / _WORKBOOK}, then run: rccheck check {folder}", "")])


@click.command()
@run_options
def inspect(**options: Any) -> None:
    """Show how each file is read, and a project file to start from. Checks nothing."""
    from rccheck.audit.setup import Options, prepare
    from rccheck.loads.assemble import assemble
    from rccheck.report.render.inspection import inspection_lines
    from rccheck.report.render.starter_project import starter_project

    reading, chosen = prepare(Options(**options), dry_run=True)
    with progress() as stage:
        assemble(reading, chosen, stage("Reading", None))
    show(inspection_lines(reading.findings))
    if not reading.project.path:
        pack, first = reading.pack, options["paths"][0].resolve()
        text = starter_project(
            first.stem,
            pack.book,
            first if first.is_dir() else first.parent,
            pack.system,
            reading.findings,
            has_folder=first.is_dir(),
        )
        show(
            [
                ("", ""),
                ("# To start a project, save this beside the files as rccheck.yaml", "heading"),
            ]
        )
        show((line, "") for line in text.splitlines())
