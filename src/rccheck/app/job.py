"""The job's folder: what is in it, and adding to it without losing anything."""

import contextlib
import filecmp
import os
import re
import secrets
import shutil
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path, PurePath
from typing import IO

from rccheck.containers.files import is_readable, open_file
from rccheck.errors import CheckError
from rccheck.tables.sources import is_misnamed_project

MOST_UPLOAD_MB = 200
UPLOAD_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".txt", ".parquet")
# A check passes over a folder of this name.
PREVIOUS = "previous"
_MOST_NAME_BYTES = 150
_FORBIDDEN = re.compile(r'[<>:"|?*]')
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)\s*(\..*)?", re.IGNORECASE)

# Each file's time of change and size, by its path.
Stamp = dict[Path, tuple[int, int]]


def safe_name(given: str) -> str:
    """A plain name for a table in the folder, on any system. Its letters are kept."""
    name = re.split(r"[/\\]", unicodedata.normalize("NFC", given))[-1]
    name = _FORBIDDEN.sub("_", "".join(filter(str.isprintable, name)))
    path = PurePath(name.lstrip(".~$ ").rstrip(". "))
    if path.suffix.lower() not in UPLOAD_SUFFIXES or is_misnamed_project(Path(path)):
        raise CheckError(
            f"{name or 'That'} is not a kind of file that rccheck reads. Save it as XLSX or CSV."
        )
    stem = path.stem.encode()[:_MOST_NAME_BYTES].decode(errors="ignore")
    return f"{'_' if _DEVICE.fullmatch(stem) else ''}{stem}{path.suffix}"


@contextlib.contextmanager
def staged(target: Path, content: IO[bytes]) -> Iterator[Path]:
    """A whole copy beside the target, hidden from a check, and gone unless it is moved."""
    path = target.with_name(f".writing-{secrets.token_hex(4)}{target.suffix}")
    try:
        with path.open("xb") as file:
            shutil.copyfileobj(content, file)
            file.flush()
            os.fsync(file.fileno())
        yield path
    finally:
        path.unlink(missing_ok=True)


def free_path(wanted: Path) -> Path:
    """The path itself, or else the first of "beams (2).csv" and so on that is not taken."""
    path, number = wanted, 1
    while os.path.lexists(path):
        number += 1
        path = wanted.with_stem(f"{wanted.stem} ({number})")
    return path


class Job:
    """An ordinary folder, which `rccheck check` reads as it stands."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder.resolve()

    def holds(self, path: Path) -> bool:
        """Whether a path is inside the folder, once links are followed."""
        return path.resolve().is_relative_to(self.folder)

    def tables(self) -> list[Path]:
        """The files directly in the folder that are of a kind that is read."""
        return [
            path
            for path in sorted(self.folder.iterdir())
            if not path.name.startswith((".", "~$")) and is_readable(path)
        ]

    def stamp(self, others: Iterable[Path] = ()) -> Stamp:
        """Changes when one of the folder's tables, or of these others, is saved or removed."""
        stamp = {}
        for path in [*self.tables(), *others]:
            with contextlib.suppress(OSError):  # Excel removes a file for a moment, to save it
                status = path.stat()
                stamp[path] = (status.st_mtime_ns, status.st_size)
        return stamp

    def add(self, given_name: str, content: IO[bytes], if_taken: str = "") -> Path:
        """Stores a file that can be opened. `if_taken` is "replace", "keep" or nothing."""
        target = self.folder / safe_name(given_name)
        with staged(target, content) as path:
            open_file(path, target.name, None)
            if os.path.lexists(target):
                if target.is_file() and filecmp.cmp(path, target, shallow=False):
                    return target
                if if_taken == "replace":
                    self.put_away(target)
                elif if_taken == "keep":
                    target = free_path(target)
                else:
                    raise CheckError(f"{target.name} is already here, and was left as it is.")
            path.replace(target)
        return target

    def put_away(self, path: Path) -> None:
        """Moves a file to the folder of previous versions."""
        shelf = self.folder / PREVIOUS
        if not self.holds(shelf):
            raise CheckError(f"'{PREVIOUS}' leads out of the job's folder, so nothing was moved.")
        shelf.mkdir(exist_ok=True)
        path.rename(free_path(shelf / path.name))
