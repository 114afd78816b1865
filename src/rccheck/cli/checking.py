"""`check`, `explain` and `diff`."""

from pathlib import Path
from typing import Any

import click

from rccheck.cli.console import PATH, progress, run_options, show


@click.command()
@run_options
@click.option(
    "--out", type=PATH, default="reports", show_default=True, help="The folder to write to."
)
@click.option(
    "--format",
    "formats",
    default="html,csv",
    show_default=True,
    help="Any of html, csv, parquet, xlsx, json.",
)
@click.option(
    "--strict", is_flag=True, help="Exit with 3 if a clause was not run or anything was assumed."
)
@click.option(
    "--exit-zero", is_flag=True, help="Exit with 0 whatever the results, if the run could be made."
)
def check(out: Path, formats: str, exit_zero: bool, **options: Any) -> None:
    """Check tables, a folder of them, or a project file, and write the report."""
    from rccheck.audit import Audit
    from rccheck.audit.setup import Options
    from rccheck.report.folder import require_replaceable
    from rccheck.report.render.exports import file_name, parse_formats

    chosen = parse_formats(formats)
    require_replaceable(out, map(file_name, chosen))
    with progress() as stage:
        audit = Audit(Options(**options), stage)
        written = audit.write(out, chosen)
    summary = audit.summary
    show(
        [
            # Without the page, the terminal is the only place that tells everything.
            *(summary.brief if "html" in chosen else summary.lines),
            ("", ""),
            ("Written: " + ", ".join(map(str, written)), "heading"),
        ]
    )
    click.get_current_context().exit(0 if exit_zero else audit.exit_code)


@click.command()
@run_options
@click.option(
    "--id", "item_id", required=True, metavar="ID", help="The member, sample, mix or floor."
)
@click.option("--level", help="Its level or mix, where the id repeats.")
@click.option("--clause", help="Show only this clause, such as beam.shear.")
def explain(item_id: str, level: str | None, clause: str | None, **options: Any) -> None:
    """Show an item's worked calculation."""
    from rccheck.audit import Audit
    from rccheck.audit.setup import Options

    with progress() as stage:
        audit = Audit(Options(**options), stage)
    show(audit.explain(item_id, level, clause).lines)


@click.command()
@click.argument("old", type=PATH)
@click.argument("new", type=PATH)
@click.option("--out", type=PATH, help="The folder for diff.html. Left out, it is NEW.")
def diff(old: Path, new: Path, out: Path | None) -> None:
    """Compare two result folders. Exits with 1 if there is a new failure."""
    from rccheck.diff.compare import compare
    from rccheck.report.folder import replace_outputs, require_replaceable
    from rccheck.report.manifest import Manifest
    from rccheck.report.render.diff import diff_lines, write_diff
    from rccheck.report.render.exports import read_results

    old_files, new_files = Manifest.read(old).last_check, Manifest.read(new).last_check
    before, after = read_results(old, old_files), read_results(new, new_files)
    folder = out or (new if new.is_dir() else new.parent)
    require_replaceable(folder, ["diff.html"])
    changes = compare(
        before, after, old.as_posix(), new.as_posix(), has_rejected="problems.csv" in new_files
    )
    (page,) = replace_outputs(
        folder, {"diff.html": lambda path: write_diff(changes, path)}, keep_others=True
    )
    show([*diff_lines(changes), ("", ""), (f"Written: {page}", "heading")])
    click.get_current_context().exit(int(changes.has_new_failures))
