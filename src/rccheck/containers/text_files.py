"""CSV and its kin: finds the encoding and the separator, and reads the rows in batches."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import islice
from pathlib import Path
from typing import TextIO

import numpy as np
import pyarrow as pa
import pyarrow.csv

from rccheck.containers.grid import MOST_CELL_LENGTH, TOP_ROWS, Batch, Cells, Grid, batch_of
from rccheck.errors import CheckError
from rccheck.units import unit_of

_SEPARATORS = {"\t": "tabs", ";": "semicolons", "|": "bars", ",": "commas"}
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_OTHER_SCRIPTS = ["cp1251", "cp1253", "cp1255", "cp1256", "cp932", "cp949", "cp950", "gb18030"]
_CHARACTERS_A_BATCH = 1 << 24
_MOST_LINE = 1 << 20


def _encoding(path: Path, name: str) -> str:
    decoder = codecs.getincrementaldecoder("utf-8")()
    with path.open("rb") as file:
        start = file.read(4096)
        for mark, encoding in _MARKS.items():
            if start.startswith(mark):
                return encoding
        if start.count(0) > len(start) / 4:
            return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
        file.seek(0)
        for chunk in iter(partial(file.read, 1 << 22), b""):
            try:
                decoder.decode(chunk)
            except UnicodeDecodeError:
                _refuse_mixed(chunk, name)
                return _code_page(chunk)
    return "utf-8"


def _code_page(content: bytes) -> str:
    """A detector misreads the few accents of a Western file, so it sees only other scripts."""
    runs = re.findall(rb"[\x80-\xff]+", content)
    if sum(len(run) for run in runs if len(run) > 2) > sum(map(len, runs)) / 3:
        from charset_normalizer import from_bytes

        # With little to go on several fit, and a unit such as °F tells them apart.
        if matches := list(from_bytes(content[:200_000], cp_isolation=_OTHER_SCRIPTS)):
            return max(matches, key=lambda match: _units_in(str(match))).encoding
    return "latin-1" if re.search(rb"[\x81\x8d\x8f\x90\x9d]", content) else "cp1252"


def _units_in(text: str) -> int:
    return sum(bool(unit_of(unit)) for unit in re.findall(r"\([^()\n]{1,12}\)", text[:5000]))


def _refuse_mixed(content: bytes, name: str) -> None:
    """Read by either encoding, one name would come out in two spellings."""
    text = content.decode("utf-8", "replace")
    strays = text.count("\ufffd")
    sound = len(text) - len(text.encode("ascii", "ignore")) - strays
    # A code page makes valid UTF-8 by chance, but seldom so much of it.
    if 0 < 3 * strays < sound:
        word = text[: text.index("\ufffd") + 1].splitlines()[-1][-12:]
        raise CheckError(
            f"{name}: is UTF-8 but for the last letter of '{word}'. Retype that and save it as "
            "'CSV UTF-8', or name its code page in rccheck.yaml, as in 'encoding: cp1252'."
        )


def _separator(lines: list[str]) -> str:
    def agreement(separator: str) -> int:
        widths = Counter(len(row) for row in csv.reader(lines, delimiter=separator))
        return max((count * (width - 1) for width, count in widths.items()), default=0)

    return max(_SEPARATORS, key=agreement)


def read_text(path: Path, name: str, encoding: str | None) -> Grid:
    encoding = encoding or _encoding(path, name)
    try:
        with path.open(encoding=encoding, newline="") as file:
            lines = list(islice(iter(partial(file.readline, _MOST_LINE), ""), 4 * TOP_ROWS))
        if any("\0" in line.rstrip("\0") for line in lines):
            raise CheckError(f"{name}: is not a text file. Save it again as CSV or XLSX.")
        declared = re.fullmatch(r'"?sep=(.)"?\s*', lines[0], re.IGNORECASE) if lines else None
        separator = declared[1] if declared else _separator(lines)
        rows = csv.reader(lines[bool(declared) :], delimiter=separator, skipinitialspace=True)
        top = [[cell.strip() for cell in row] for row in islice(rows, TOP_ROWS)]
    except (UnicodeError, LookupError, csv.Error) as error:
        raise _unreadable(name, encoding, error) from None

    def body(skip: int) -> Iterator[Batch]:
        try:
            with path.open(encoding=encoding, newline="") as file:
                # Excel hides a sep= line, so the rows are numbered without it.
                above = list(islice(csv.reader(file, delimiter=separator), skip + bool(declared)))
                header = max((len(row) for row in above[-3:]), default=0) if skip else len(top[0])
                yield from _batches(file, name, separator, skip + 1, header, max(map(len, top)))
        except (UnicodeError, csv.Error) as error:
            raise _unreadable(name, encoding, error) from None

    facts = [f"{encoding} text, separated by {_SEPARATORS.get(separator, repr(separator))}"]
    return Grid(name, "", top, body, separator=separator, facts=facts)


def _unreadable(name: str, encoding: str, error: Exception) -> CheckError:
    if isinstance(error, csv.Error):
        return CheckError(
            f"{name}: has a cell of over {MOST_CELL_LENGTH:,} characters, or a quote that is "
            "never closed. Mend it, or save the file as XLSX."
        )
    return CheckError(
        f"{name}: cannot be read as {encoding} text. Save it as 'CSV UTF-8', or name its code "
        "page in rccheck.yaml, as in 'encoding: cp1252'."
    )


def _batches(
    file: TextIO, name: str, separator: str, line: int, header: int, width: int
) -> Iterator[Batch]:
    while text := file.read(_CHARACTERS_A_BATCH):
        text += file.readline(_MOST_LINE)
        for _ in range(100):  # so as not to end inside a quoted cell
            if text.count('"') % 2 == 0 or not (more := file.readline(_MOST_LINE)):
                break
            text += more
        text = text.rstrip("\x1a")
        batch = _regular(text, separator, line, header) if header == width else None
        batch = batch or _ragged(text, name, separator, line, header, width)
        line += len(batch.lines)
        yield batch


def _regular(text: str, separator: str, line: int, width: int) -> Batch | None:
    """Arrow's fast reader, which takes only rows of one width, each on one line."""
    if f'{separator} "' in text:
        return None
    names = [str(index) for index in range(width)]
    try:
        table = pyarrow.csv.read_csv(
            pa.BufferReader(text.encode()),
            pyarrow.csv.ReadOptions(column_names=names),
            pyarrow.csv.ParseOptions(delimiter=separator, ignore_empty_lines=False),
            pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string())),
        )
    except pa.ArrowInvalid:
        return None
    if len(table) != text.count("\n") + (not text.endswith("\n")):
        return None
    lines = np.arange(line, line + len(table), dtype=np.int32)
    return Batch([Cells.of_arrow(column) for column in table.columns], lines)


def _ragged(text: str, name: str, separator: str, line: int, header: int, width: int) -> Batch:
    rows = list(
        csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    )
    for offset, row in enumerate(rows):
        # A cell that holds whole rows has swallowed them, and they would go unchecked.
        if any(("\n" in c or "\r" in c) and c.count(separator) >= max(header - 1, 2) for c in row):
            raise CheckError(
                f'{name}, row {line + offset}: a quote (") is opened and never closed. '
                "Close or remove it."
            )
    usual = Counter(len(row) for row in rows).most_common(1)[0][0] if len(rows) > 2 else header
    overflowing = [len(row) > header and (any(row[header:]) or len(row) != usual) for row in rows]
    return batch_of(rows, line, width)._replace(overflowing=np.array(overflowing, dtype=bool))
