"""Writes the results table as CSV, Parquet, JSON or XLSX, a batch at a time, and reads it back."""

import json
import math
import sys
from collections.abc import Callable, Collection, Iterable, Iterator
from pathlib import Path
from typing import Any

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from rccheck.errors import CheckError, did_you_mean, listed
from rccheck.evaluation.results import COLUMNS, NUMERIC, SCHEMA, STATUSES
from rccheck.report.model import RESULTS_FORMAT, Summary
from rccheck.version import __version__

FORMATS = ("html", "csv", "parquet", "xlsx", "json")
Batches = Iterable[pa.RecordBatch]

_FORMAT_KEY = "rccheck_format"
# A spreadsheet runs a cell that starts with one of these. The apostrophe is there so that the
# guard can be taken off again.
_RISKY_START = r"^([=+\-@\t\r'])"
_STORED_NUMBERS = {"": None, "∞": math.inf, sys.float_info.max: math.inf}


def parse_formats(formats: str | Iterable[str]) -> list[str]:
    """The formats named in a list, or in text with commas, each once."""
    names = formats.split(",") if isinstance(formats, str) else formats
    chosen = list(dict.fromkeys(name.strip().lower() for name in names))
    for name in chosen or [""]:
        if name not in FORMATS:
            raise CheckError(
                f"There is no format '{name}'.{did_you_mean(name, FORMATS)} "
                f"Use {listed(FORMATS, 'or')}."
            )
    return chosen


def file_name(format: str) -> str:
    """The file that a format is written to."""
    return "report.html" if format == "html" else f"results.{format}"


def results_writer(
    name: str, batches: Callable[[], Batches], summary: Summary
) -> Callable[[Path], None]:
    """A function that writes the results, in the named format, to the path that it is given."""

    def write(path: Path) -> None:
        if name == "xlsx":
            from rccheck.report.render.workbook import write_results_workbook

            write_results_workbook(path, batches(), summary)
        elif name == "json":
            _write_json(path, batches(), summary)
        elif name == "csv":
            write_csv(path, batches())
        else:
            _write_parquet(path, batches())

    return write


def _as_text(column: pa.Array) -> pa.Array:
    if pa.types.is_dictionary(column.type):
        return _as_text(column.dictionary).take(column.indices)
    if pa.types.is_string(column.type):
        return pc.replace_substring_regex(column, _RISKY_START, r"'\1")
    return column


def write_csv(path: Path, batches: Batches) -> None:
    """Writes a CSV file that Excel opens rightly, and in which no text can run as a formula."""
    with path.open("wb") as file:
        file.write("\ufeff".encode())  # without it, Excel misreads § and φ
        for number, batch in enumerate(batches):
            if number == 0:
                file.write((",".join(batch.schema.names) + "\n").encode())
            guarded = pa.record_batch(
                [_as_text(column) for column in batch.columns], batch.schema.names
            )
            pyarrow.csv.write_csv(guarded, file, pyarrow.csv.WriteOptions(include_header=False))


def _write_parquet(path: Path, batches: Batches) -> None:
    import pyarrow.parquet as pq

    coded = pa.schema(
        [
            f if f.name in NUMERIC else f.with_type(pa.dictionary(pa.int32(), pa.string()))
            for f in SCHEMA
        ]
    )
    texts = [name for name in COLUMNS if name not in NUMERIC]
    # Without its Arrow schema the file reads back as plain text, not as categories.
    with (
        path.open("wb") as file,
        pq.ParquetWriter(
            file, coded, store_schema=False, use_dictionary=texts, write_statistics=False
        ) as writer,
    ):
        writer.add_key_value_metadata({_FORMAT_KEY: str(RESULTS_FORMAT)})
        for batch in batches:
            writer.write_batch(batch)


def _write_json(path: Path, batches: Batches, summary: Summary) -> None:
    about = {
        "format": RESULTS_FORMAT,
        "rccheck": __version__,
        "code": summary.code,
        "units": summary.units,
        "status": summary.status,
        "not_run": [each.sentence for each in summary.not_run],
    }
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.write(json.dumps(about, ensure_ascii=False)[:-1] + ', "results": [')
        separator = "\n"
        for batch in batches:
            for row in batch.cast(SCHEMA).to_pylist():
                # JSON has no infinity, and null would hide the worst breach of all.
                row |= {
                    n: math.copysign(sys.float_info.max, row[n])
                    for n in NUMERIC
                    if row[n] and math.isinf(row[n])
                }
                file.write(separator + json.dumps(row, ensure_ascii=False))
                separator = ",\n"
        file.write("\n]}\n")


def problem_batches(summary: Summary) -> Iterator[pa.RecordBatch]:
    """Every rejected cell, as the rows of problems.csv."""
    for problem in summary.findings.problems:
        size, sheet = len(problem), problem.sheet
        yield pa.record_batch(
            {
                "file": pa.repeat(sheet.file, size),
                "sheet": pa.repeat(sheet.name, size),
                "row": problem.rows,
                "column": pa.repeat(problem.column, size),
                "cell": pa.repeat("", size) if problem.texts is None else problem.texts,
                "problem": pa.repeat(problem.reason, size),
            }
        )


def rejected_cells(summary: Summary) -> pd.DataFrame:
    """The rows of problems.csv."""
    frames = [batch.to_pandas() for batch in problem_batches(summary)]
    if not frames:
        return pd.DataFrame(columns=["file", "sheet", "row", "column", "cell", "problem"])
    cells: pd.DataFrame = pd.concat(frames, ignore_index=True)
    return cells


def gaps(summary: Summary) -> pd.DataFrame:
    """All that a run did not check, of whatever kind."""
    rows = [
        (gap.table, "lacks input" if gap.clauses else "beyond scope", gap.sentence, gap.clauses)
        for gap in summary.not_run
    ]
    rows += [("", "not used", sentence, ()) for sentence in summary.unused]
    for asked in summary.beyond_scope:
        what = f"{asked.title} ({asked.reference})" if asked.reference else asked.title
        rows += [(table, "beyond scope", what, ()) for table in asked.tables]
    return pd.DataFrame(rows, columns=["table", "kind", "what", "clauses"])


def read_results(place: Path, last_check: Collection[str] = ()) -> pd.DataFrame:
    """The results in a folder that a run wrote, or in one of its results files.

    Where the files of the folder's `last_check` are known, no other is read: it may be older.
    """
    candidates = [place]
    if place.is_dir():
        names = map(file_name, ("parquet", "csv", "json", "xlsx"))
        candidates = [place / name for name in names if name in last_check or not last_check]
    path = next((path for path in candidates if path.is_file()), None)
    if path is None:
        raise CheckError(
            f"{place}: holds no results. Run `rccheck check` with --out {place} first."
        )
    try:
        frame, version = _read(path)
        if int(version) > RESULTS_FORMAT:
            raise CheckError(f"{path}: is in format {version}, from a later rccheck. Upgrade it.")
        frame = frame[list(COLUMNS)]
        for name in COLUMNS:
            if name in NUMERIC:
                frame[name] = frame[name].replace(_STORED_NUMBERS).astype(float)
            else:
                frame[name] = frame[name].fillna("").astype(str)
        if frame.empty or not frame["status"].isin(STATUSES).all():
            raise ValueError(path)
    except CheckError:
        raise
    except Exception:  # each reader has its own errors for a damaged file
        raise CheckError(
            f"{path}: is not a results file of rccheck, or is damaged. Run the check again."
        ) from None
    return frame


def _read(path: Path) -> tuple[pd.DataFrame, Any]:
    if path.suffix == ".parquet":
        import pyarrow.parquet as pq

        return pd.read_parquet(path), pq.read_metadata(path).metadata.get(_FORMAT_KEY.encode(), 1)
    if path.suffix == ".json":
        stored = json.loads(path.read_text(encoding="utf-8"))
        return pd.DataFrame(stored["results"]), stored["format"]
    if path.suffix == ".xlsx":
        sheets = pd.read_excel(
            path, sheet_name=None, engine="calamine", dtype=object, keep_default_na=False
        )
        about = dict(sheets["Summary"].iloc[:, :2].to_numpy().tolist())
        parts = [sheet for name, sheet in sheets.items() if name.startswith("Results")]
        return pd.concat(parts), about["Format"]
    frame = pd.read_csv(path, dtype=str, keep_default_na=False)
    return frame.apply(lambda cells: cells.str.removeprefix("'")), RESULTS_FORMAT
