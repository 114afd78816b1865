"""Picks the reader for a file, by its content first and then by its suffix."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from rccheck.containers import parquet
from rccheck.containers.grid import Grid
from rccheck.containers.text_files import read_text
from rccheck.containers.workbooks import OLE_SIGNATURE, ZIP_SIGNATURE, open_workbook, read_sheet
from rccheck.errors import CheckError

_TEXT = (".csv", ".tsv", ".txt", ".tab")
_ZIPPED = (".xlsx", ".xlsm", ".ods")
# Some programs call their text export .xls.
_TEXT_IF_NAMED = (".xls", ".dat", "")


class SheetInFile(NamedTuple):
    """A sheet that is yet to be read. A file that has no sheets is one without a title."""

    title: str
    hidden: bool
    read: Callable[[], Grid]


def is_readable(path: Path) -> bool:
    """Whether something found in a folder is of a kind that is read."""
    suffixes = (*_TEXT, *_ZIPPED, ".xls", *parquet.SUFFIXES)
    return parquet.is_dataset(path) or (path.suffix.lower() in suffixes and path.is_file())


def open_file(path: Path, name: str, encoding: str | None) -> list[SheetInFile]:
    """The sheets of a file, or of a Parquet dataset. Messages call it `name`."""
    suffix, start = path.suffix.lower(), b""
    if not path.is_dir():
        with path.open("rb") as file:
            start = file.read(4)
    if start == b"PAR1" or suffix in parquet.SUFFIXES:
        return [SheetInFile("", False, partial(parquet.read_parquet, path, name))]
    is_workbook = start in (ZIP_SIGNATURE, OLE_SIGNATURE) or suffix in _ZIPPED
    if is_workbook and suffix not in (".xlsb", ".numbers", ".zip"):
        return [
            SheetInFile(sheet.name, sheet.hidden, partial(read_sheet, sheet, name))
            for sheet in open_workbook(path, name)
        ]
    if suffix in (*_TEXT, *_TEXT_IF_NAMED):
        return [SheetInFile("", False, partial(read_text, path, name, encoding))]
    raise CheckError(f"{name}: is not a kind of file that rccheck reads. Save it as XLSX or CSV.")
