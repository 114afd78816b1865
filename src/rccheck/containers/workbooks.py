"""Tells which format a workbook is in, and words what keeps one from being read."""

import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from rccheck.containers.grid import Grid
from rccheck.containers.ods import ods_sheets
from rccheck.containers.worksheet import LockedError, TooLargeError, Worksheet
from rccheck.containers.xls import xls_sheets
from rccheck.containers.xlsx import xlsx_sheets
from rccheck.errors import CheckError

MOST_UNPACKED_BYTES = 1_000_000_000

ZIP_SIGNATURE, OLE_SIGNATURE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def open_workbook(path: Path, name: str) -> list[Worksheet]:
    """Its sheets, hidden or not. The content decides the format, whatever the suffix."""
    data = path.read_bytes()
    with _refusing(name):
        if data.startswith(OLE_SIGNATURE):
            return xls_sheets(data)
        archive = open_archive(data)
        if "content.xml" in archive.namelist():
            return ods_sheets(archive)
        return xlsx_sheets(archive, data)


def open_archive(data: bytes) -> zipfile.ZipFile:
    """A zipped workbook's parts, unless they are too large to unpack."""
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
        raise TooLargeError(f"{MOST_UNPACKED_BYTES // 10**6:,} MB unpacked")
    return archive


def read_sheet(sheet: Worksheet, name: str) -> Grid:
    """One sheet of the workbook that is called `name`."""
    with _refusing(name):
        return sheet.read().grid(name, sheet.name)


@contextmanager
def _refusing(name: str) -> Iterator[None]:
    try:
        yield
    except (CheckError, MemoryError):
        raise
    except LockedError:
        raise CheckError(f"{name}: is protected by a password. Save a copy without one.") from None
    except TooLargeError as limit:
        raise CheckError(
            f"{name}: is over the limit of {limit}. Delete unused rows and columns, or save it "
            "as CSV."
        ) from None
    except Exception as error:  # each library has its own errors for a damaged file
        raise CheckError(
            f"{name}: is damaged, cut short or not a workbook. Open it in Excel and save it again."
        ) from error
