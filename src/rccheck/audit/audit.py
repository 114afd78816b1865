"""`rccheck.check()`, and what it returns."""

import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property
from pathlib import Path

import pandas as pd
import pyarrow as pa

from rccheck.audit.setup import Options, prepare, unused_project
from rccheck.audit.waiting import waiting_schedules
from rccheck.audit.waivers import apply_waivers
from rccheck.errors import CheckError, did_you_mean
from rccheck.evaluation.results import SCHEMA, to_arrow
from rccheck.evaluation.run import in_parallel, run
from rccheck.evaluation.said_twice import compare_figures
from rccheck.loads.assemble import assemble
from rccheck.report.build.figures import figure_batches
from rccheck.report.build.summary import summarise
from rccheck.report.folder import replace_outputs
from rccheck.report.model import CalculationSheet, Report
from rccheck.report.render import exports, terminal
from rccheck.report.render.sheet_text import sheet_lines
from rccheck.rulebook.combinations import CombinationSet
from rccheck.tables.reading import Reading

PathLike = str | os.PathLike[str]
# Takes a stage's name, and its total of rows if known. Returns a function to call with rows done.
Progress = Callable[[str, int | None], Callable[[int], None]]

_EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3}


def _silent(stage: str, total: int | None) -> Callable[[int], None]:
    return lambda rows: None


class Audit:
    """The outcome of a run. Get one from `check`."""

    def __init__(self, options: Options, progress: Progress = _silent) -> None:
        self._progress = progress
        try:
            reading, chosen = self._prepare(options)
            self._dataset = dataset = assemble(reading, chosen, progress("Reading", None))
        except CheckError as error:  # its remedy may be a line that is already in that file
            raise CheckError(f"{error}\n{unused_project(options.paths)}".rstrip()) from None
        reading.findings.notices += compare_figures(dataset)
        self._inputs = [path for path, _, _ in reading.findings.inputs] + list(options.rules)
        total = sum(len(table.rows) for table in dataset.tables.values() if table.spec.clauses)
        self._blocks = run(dataset, progress("Checking", total))
        waivers = apply_waivers(reading.project.entry.waivers, self._blocks, dataset)
        has_results = any(block.checked for block in self._blocks)
        self._waiting = [] if has_results else waiting_schedules(dataset)
        reading.findings.unused += self._waiting
        self._summary = summarise(
            self._blocks,
            dataset,
            reading,
            chosen,
            options.command(dataset.pack.book),
            options.strict,
            waivers,
        )
        self._require_results()

    def _prepare(self, options: Options) -> tuple[Reading, CombinationSet]:
        return prepare(options)

    def _require_results(self) -> None:
        if not self._waiting and not any(block.checked for block in self._blocks):
            raise CheckError(terminal.nothing_checked(self._summary))

    @cached_property
    def results(self) -> pd.DataFrame:
        """One row for each item and each clause that applies to it."""
        batches = [batch.cast(SCHEMA) for batch in self._batches()]
        frame: pd.DataFrame = pa.Table.from_batches(batches, SCHEMA).to_pandas()
        return frame

    @property
    def exit_code(self) -> int:
        """0 if nothing failed or was left undecided, 1 for a failure, 3 for a doubt."""
        return _EXIT_CODES[self._summary.status]

    @property
    def verdict(self) -> str:
        """The report's first line, which starts with PASS, FAIL or INCOMPLETE."""
        return self.summary.splitlines()[0]

    @property
    def summary(self) -> terminal.Text:
        """The verdict with all that qualifies it, which `rccheck check` cuts to one screen."""
        return terminal.summary_text(self._summary)

    @property
    def rejected(self) -> pd.DataFrame:
        """One row for each rejected cell, with the columns of problems.csv."""
        return exports.rejected_cells(self._summary)

    @property
    def not_checked(self) -> pd.DataFrame:
        """One row for each gap: its `table`, its `kind`, `what` it is, and any `clauses` left out.

        The kinds are `lacks input`, `not used` and `beyond scope`.
        """
        return exports.gaps(self._summary)

    def explain(
        self, id: str, level: str | None = None, clause: str | None = None
    ) -> terminal.Text:
        """An item's worked calculation, as `rccheck explain` prints it."""
        sheets = self._sheets(str(id), level)
        known = {result.clause for sheet in sheets for result, _ in sheet.results}
        if clause and clause not in known:
            skipped = (
                f" {gap.sentence}." for gap in self._summary.not_run if clause in gap.clauses
            )
            hint = next(skipped, did_you_mean(clause, known))
            raise CheckError(f"'{id}' has no result for '{clause}'.{hint}")
        lines: list[terminal.Line] = []
        for sheet in sheets:
            if not clause or any(result.clause == clause for result, _ in sheet.results):
                lines += [*sheet_lines(sheet, clause), terminal.Line("")]
        return terminal.Text(lines)

    def write(
        self, out: PathLike = "reports", format: str | Iterable[str] = "html,csv"
    ) -> list[Path]:
        """Writes report.html and results.EXT in place of an earlier run's, and lists them."""
        formats = exports.parse_formats(format)
        summary, writers = self._summary, dict[str, Callable[[Path], None]]()
        if "html" in formats:
            from rccheck.report.render.page import write_report

            writers["report.html"] = lambda path: write_report(self._report(), path)
        for name in (name for name in formats if name != "html"):
            writers[f"results.{name}"] = exports.results_writer(
                name, self._batches_to_write, summary
            )
        if "csv" in formats and (figures := list(figure_batches(self._dataset))):
            writers["figures.csv"] = lambda path: exports.write_csv(path, figures)
        if summary.findings.problems:
            writers["problems.csv"] = lambda path: exports.write_csv(
                path, exports.problem_batches(summary)
            )
        return replace_outputs(Path(out), writers, self._inputs)

    def __repr__(self) -> str:
        return str(self.summary)

    def _repr_html_(self) -> str:
        from rccheck.report.render.page import notebook_html

        return notebook_html(self._summary)

    def _batches(self) -> Iterator[pa.RecordBatch]:
        return in_parallel(lambda block: to_arrow(block, self._dataset), self._blocks)

    def _batches_to_write(self) -> Iterator[pa.RecordBatch]:
        advance = self._progress("Writing", self._summary.total)
        for batch in self._batches():
            yield batch
            advance(len(batch))

    def _report(self) -> Report:
        from rccheck.report.build.page import build_report

        return build_report(self._summary, self._dataset, self._blocks)

    def _sheets(self, item_id: str, group: str | None) -> list[CalculationSheet]:
        from rccheck.report.build.page import sheets_named

        return sheets_named(item_id, group, self._dataset, self._blocks)


def check(
    *sources: PathLike | Iterable[PathLike] | Mapping[str, pd.DataFrame],
    code: PathLike | None = None,
    acceptance: str | None = None,
    units: str | None = None,
    combinations: str | None = None,
    rules: PathLike | Iterable[PathLike] = (),
    strict: bool = False,
    out: PathLike | None = None,
    format: str | Iterable[str] = "html,csv",
) -> Audit:
    """Checks files, folders, a project file or `{"beams": DataFrame}`, as `rccheck check` does.

    Reports are written only if `out` is given, or by `Audit.write`. Raises `CheckError` where
    the command would exit with 2.
    """
    frames: list[tuple[str, object]] = []
    paths: list[Path] = []
    for source in sources:
        if isinstance(source, pd.DataFrame):
            raise CheckError('Say which table the DataFrame is, as in check({"beams": frame}).')
        if isinstance(source, Mapping):
            frames += source.items()
        else:
            paths += _paths(source)
    if isinstance(code, os.PathLike):  # never taken for a built-in code's name
        code = os.path.join(os.curdir, code)  # noqa: PTH118
    audit = Audit(
        Options(paths, frames, code, units, combinations, _paths(rules or ()), strict, acceptance)
    )
    if out is not None:
        audit.write(out, format)
    return audit


def _paths(given: PathLike | Iterable[PathLike]) -> list[Path]:
    return [Path(given)] if isinstance(given, str | os.PathLike) else [Path(path) for path in given]
