"""The record of what rccheck wrote in a folder, by which it tells its own files from a user's."""

import hashlib
import json
import re
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

MANIFEST = ".rccheck-outputs"
OUTPUTS = (
    "report.html",
    "diff.html",
    "figures.csv",
    "problems.csv",
    "results.csv",
    "results.parquet",
    "results.xlsx",
    "results.json",
)

# Stands for the hash of a file that was edited before it had one.
_EDITED = "edited"
# Files whose times are this close were written together: by a run, a copy or a checkout.
_TOGETHER_SECONDS = 10
# Text is always quoted, and numbers never. A spreadsheet saves it otherwise.
_CSV_CELL = rb'(?:(?:"[^"]*+")++|[-+.\deinfa]*+)'
# Our workbooks carry a fixed date, which any program that saves them replaces.
_WORKBOOK_DATE = re.compile(rb"<dcterms:modified[^>]*>2000-01-01T")


def sha256(path: Path) -> str:
    """The hash of a file's content."""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def write_manifest(folder: Path, hashes: Mapping[str, str]) -> None:
    """Lists these files, in the form that `sha256sum --check` reads."""
    lines = "".join(f"{digest}  {name}\n" for name, digest in hashes.items())
    (folder / MANIFEST).write_text(lines, encoding="utf-8", newline="\n")


@dataclass(frozen=True)
class Manifest:
    """The files listed in a folder, each with its hash. Release 0.1.0 listed only the names."""

    folder: Path
    hashes: dict[str, str | None]

    @staticmethod
    def read(folder: Path) -> "Manifest":
        """The folder's manifest, which is empty if rccheck has written nothing there."""
        hashes: dict[str, str | None] = {}
        if (folder / MANIFEST).is_file():
            for line in (folder / MANIFEST).read_text("utf-8", errors="replace").splitlines():
                digest, _, name = line.strip().rpartition(" ")
                if name in OUTPUTS:
                    hashes[name] = digest.strip() or None
        return Manifest(folder, hashes)

    @property
    def last_check(self) -> list[str]:
        """The files that the latest check wrote here."""
        return [name for name in self.hashes if name != "diff.html"]

    def is_untouched(self, name: str) -> bool:
        """Whether rccheck wrote this file, and it is still as it was written."""
        path = self.folder / name
        if name not in self.hashes or path.is_symlink() or not path.is_file():
            return False
        digest = self.hashes[name]
        if digest is None:
            return not self._was_saved_later(name) and _has_our_form(path)
        return digest == sha256(path) or digest == _sha256_with_unix_lines(path)

    def hash_to_keep(self, name: str) -> str:
        """What the next manifest is to say of a listed file that stays."""
        if digest := self.hashes[name]:
            return digest
        return sha256(self.folder / name) if self.is_untouched(name) else _EDITED

    def _was_saved_later(self, name: str) -> bool:
        """A person saves one file, after the run. A copy or a checkout renews several at once."""
        saved = (self.folder / name).stat().st_mtime
        if saved <= (self.folder / MANIFEST).stat().st_mtime + _TOGETHER_SECONDS:
            return False
        others = [self.folder / other for other in self.hashes if other != name]
        times = [other.stat().st_mtime for other in others if other.is_file()]
        return all(abs(saved - time) > _TOGETHER_SECONDS for time in times)


def _sha256_with_unix_lines(path: Path) -> str:
    """Git on Windows changes a text file's line endings, and that is no edit."""
    digest = hashlib.sha256()
    with path.open("rb") as file:
        for line in file:
            digest.update(line.replace(b"\r\n", b"\n"))
    return digest.hexdigest()


def _has_our_form(path: Path) -> bool:
    """False for a file that another program has saved, or that has been added to."""
    try:
        if path.suffix == ".xlsx":
            with zipfile.ZipFile(path) as workbook:
                return bool(_WORKBOOK_DATE.search(workbook.read("docProps/core.xml")))
        content = path.read_bytes()
        if path.suffix == ".json":
            return "rccheck" in json.loads(content) and content.rstrip().endswith(b"\n]}")
    except (zipfile.BadZipFile, KeyError, TypeError, ValueError):
        return False
    if path.suffix == ".csv":
        return _is_our_csv(content)
    if path.suffix == ".parquet":
        return b"rccheck_format" in content
    is_whole = content.startswith(b"<!DOCTYPE html>") and content.rstrip().endswith(b"</html>")
    return is_whole and b">rccheck " in content


def _is_our_csv(content: bytes) -> bool:
    header = re.match(rb"\xef\xbb\xbf(?:table,group|file,sheet),[a-z,]+\r?\n", content)
    if not header:
        return False
    row = rb'(?=")' + b",".join([_CSV_CELL] * (header[0].count(b",") + 1)) + rb"\r?\n"
    return bool(re.compile(rb"(?:" + row + rb")*+").fullmatch(content, header.end()))
