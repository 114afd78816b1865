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

from rccheck.containers.cell import MOST_CELL_LENGTH, Cells
from rccheck.containers.grid import TOP_ROWS, Batch, Grid, batch_of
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
# Outside ASCII, and not a sign of the trade or a space. Amid letters, even such a sign may be one.
_DOUBTFUL_LETTER = re.compile(r"[^\x00-\x7f²³°Øø×¼½¾±·\xa0–—’“”]|(?<=[A-Za-z])[²³Øø¼½¾](?=[a-z])")
_FIGURE = re.compile(r'"?[-+]?[\d.,]*\d"?')
_ROWS_COMPARED = 20


def _encoding(path: Path, name: str) -> tuple[str, list[str]]:
    """The file's encoding, and the assumption to list if that is a guess."""
    decoder = codecs.getincrementaldecoder("utf-8")()
    with path.open("rb") as file:
        start = file.read(4096)
        for mark, encoding in _MARKS.items():
            if start.startswith(mark):
                return encoding, []
        if start.count(0) > len(start) / 4:
            is_little_endian = start[1::2].count(0) > start[::2].count(0)
            return "utf-16-le" if is_little_endian else "utf-16-be", []
        file.seek(0)
        for chunk in iter(partial(file.read, 1 << 22), b""):
            try:
                decoder.decode(chunk)
            except UnicodeDecodeError:
                _refuse_mixed(chunk, name)
                code_page = _code_page(chunk)
                return code_page, _guess(chunk.decode(code_page, "replace"), code_page, name)
    return "utf-8", []


def _guess(text: str, code_page: str, name: str) -> list[str]:
    """Shows a word that rests on the guess. Signs such as ² and Ø make sense only if it holds."""
    doubtful = _DOUBTFUL_LETTER.search(text)
    if not doubtful:
        return []
    before = re.split(r"\W", text[max(doubtful.start() - 12, 0) : doubtful.start()])[-1]
    after = re.split(r"\W", text[doubtful.end() : doubtful.end() + 12])[0]
    return [
        f"{name} is {code_page} text, which spells '{before}{doubtful[0]}{after}' "
        "(if not, name its code page, as in 'encoding: cp1250')"
    ]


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
    """A text file as a grid. With no `encoding`, that is worked out from the content."""
    encoding, assumptions = (encoding, []) if encoding else _encoding(path, name)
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
    height = len(lines)
    if height == 4 * TOP_ROWS:  # there are more, of about the same length
        height = height * path.stat().st_size // sum(map(len, lines))
    return Grid(
        name,
        "",
        top,
        body,
        separator=separator,
        facts=facts,
        assumptions=assumptions,
        height=height,
    )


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
    return Batch([Cells.of_text(column.combine_chunks()) for column in table.columns], lines)


def _ragged(text: str, name: str, separator: str, line: int, header: int, width: int) -> Batch:
    lines = list(io.StringIO(text, newline=""))
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    rows: list[list[str]] = []
    written = {}  # the lines of each row that takes several
    start = 0
    for row in reader:
        if reader.line_num > start + 1:
            written[len(rows)] = lines[start : reader.line_num]
        rows.append(row)
        start = reader.line_num
    for offset, own in written.items():
        nearby = rows[max(offset - _ROWS_COMPARED, 0) : offset + _ROWS_COMPARED]
        if _swallows_rows(rows[offset], own, nearby, separator, header):
            raise CheckError(
                f'{name}, row {line + offset}: a quote (") is opened and never closed. '
                "Close or remove it."
            )
    usual = Counter(len(row) for row in rows).most_common(1)[0][0] if len(rows) > 2 else header
    overflowing = [len(row) > header and (any(row[header:]) or len(row) != usual) for row in rows]
    return batch_of(rows, line, width)._replace(overflowing=np.array(overflowing, dtype=bool))


def _swallows_rows(
    row: list[str], lines: list[str], nearby: list[list[str]], separator: str, header: int
) -> bool:
    """Whether a row that takes several lines has a stray quote, and so hides the rows below."""
    spread = [cell for cell in row if "\n" in cell or "\r" in cell]
    if not any(cell.count(separator) >= max(header // 2, 2) for cell in spread):
        return False
    try:
        trimmed = [line.rstrip() + "\n" for line in lines]
        list(csv.reader(trimmed, delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        return True
    models = [*nearby, lines[0].split(separator)]
    below = lines[1:]
    if not _is_prose(lines[0], separator):
        below = [line for line in below if not _is_prose(line, separator)]
    return any(_is_like(line.split(separator), model, header) for line in below for model in models)


def _is_prose(line: str, separator: str) -> bool:
    return line.count(separator) == line.count(f"{separator} ")


def _is_like(cells: list[str], model: list[str], header: int) -> bool:
    """Whether there are enough cells for a row, with figures where the model row has its own."""
    pairs = [
        (bool(_FIGURE.fullmatch(own.strip())), bool(_FIGURE.fullmatch(other.strip())))
        for own, other in zip(cells, model, strict=False)
        if own.strip() and other.strip()
    ]
    agreeing = sum(own == other for own, other in pairs)
    return 2 * len(cells) > header and (True, True) in pairs and 4 * agreeing > 3 * len(pairs)
