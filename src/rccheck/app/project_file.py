"""Edits rccheck.yaml: with its comments, all at once, and never over another's edit."""

import contextlib
import hashlib
import io
import shutil
import threading
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import yaml
from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedSeq
from ruamel.yaml.error import YAMLError

from rccheck.app.job import Job, staged
from rccheck.errors import CheckError
from rccheck.project.file import PROJECT_FILE, ProjectEntry
from rccheck.project.written_text import cut_at_hash
from rccheck.rulebook.documents import Document
from rccheck.rulebook.rule_file import FORMAT_VERSION
from rccheck.tables.sources import projects_in

# A mapping of the file, as ruamel.yaml holds it.
Settings = dict[str, Any]

_CHANGED = (
    "The job was changed in another tab or program, so this was not saved. "
    "The page now shows the job as it is: make your change again."
)


class ProjectFile:
    """A page carries the `version` that it showed, and an edit of any other is refused."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self._lock = threading.Lock()
        self._texts_before: list[tuple[str, str]] = []  # each with the version that followed it

    @property
    def path(self) -> Path:
        """The folder's project file, or where one would be."""
        return next(iter(projects_in(self._job.folder)), self._job.folder / PROJECT_FILE)

    @property
    def version(self) -> str:
        """Changes with the file's content."""
        path = self.path
        return hashlib.sha256(path.read_bytes() if path.is_file() else b"").hexdigest()[:16]

    @property
    def can_undo(self) -> bool:
        """Whether the last change to the file was this page's."""
        return bool(self._texts_before) and self._texts_before[-1][1] == self.version

    def entry(self) -> ProjectEntry:
        """The settings, as a check reads them."""
        return self._loaded(self._text())

    @contextlib.contextmanager
    def editing(self, version: str | None) -> Iterator[Settings]:
        """Gives the settings to change, and saves them. A version of None stands for any."""
        with self._lock:
            version = self.version if version is None else version
            self._require_version(version)
            old = self._text()
            self._loaded(old)
            editor = _editor(old)
            try:
                settings = editor.load(old) or editor.load(f"{old}\nformat: {FORMAT_VERSION}\n")
            except YAMLError:
                raise CheckError(f"{self.path.name} can only be edited by hand.") from None
            unchanged = _dumped(editor, settings)
            yield settings
            if (new := _dumped(editor, settings)) != unchanged:
                new = _with_comments_of(old, new.lstrip("\n"))
                self._loaded(new)
                self._write(new.replace("\n", "\r\n") if "\r\n" in old else new, version)
                self._texts_before.append((old, self.version))

    def undo(self, version: str) -> None:
        """Takes back the last edit."""
        with self._lock:
            if not self.can_undo:
                raise CheckError(_CHANGED)
            self._write(self._texts_before[-1][0], version)
            self._texts_before.pop()

    def _text(self) -> str:
        path = self.path
        if not self._job.holds(path):
            raise CheckError(f"{path.name} is a link that leads out of the job's folder.")
        return Document.read(path, path.name).text if path.is_file() else ""

    def _loaded(self, text: str) -> ProjectEntry:
        return Document(self.path.name, text, "").load(ProjectEntry, cut_at_hash)

    def _require_version(self, version: str) -> None:
        if version != self.version:
            raise CheckError(_CHANGED)

    def _write(self, text: str, version: str) -> None:
        target = self.path.resolve()
        with staged(target, io.BytesIO(text.encode())) as path:
            self._require_version(version)  # an editor may have saved it meanwhile
            if not text:
                target.unlink(missing_ok=True)
                return
            if target.exists():
                shutil.copymode(target, path)
            path.replace(target)


def put(settings: Settings, keys: Sequence[str], value: object) -> None:
    """Sets a nested key. An empty value removes it, with any mapping that it leaves empty."""
    first, *rest = keys
    if rest:
        inner = settings.get(first) or {}
        put(inner, rest, value)
        value = inner
    if value in (None, "", [], {}):
        settings.pop(first, None)
    else:
        is_short = isinstance(value, list) and len(repr(value)) < 60 and first not in settings
        settings[first] = _on_one_line(value) if is_short else value


def _on_one_line(values: Any) -> CommentedSeq:
    line = CommentedSeq(values)
    line.fa.set_flow_style()
    return line


def names_under(settings: Settings, key: str) -> list[Any]:
    """The list under a key, to be changed in place. One name may be written without a list."""
    if not isinstance(settings.get(key), list):
        settings[key] = [] if settings.get(key) is None else [settings[key]]
    names: list[Any] = settings[key]
    return names


def _editor(text: str) -> YAML:
    editor = YAML()
    editor.preserve_quotes = True
    editor.width = 4096
    has_flush_lists = any(line.startswith("- ") for line in text.splitlines())
    editor.indent(mapping=2, sequence=2 if has_flush_lists else 4, offset=2 - 2 * has_flush_lists)
    return editor


def _dumped(editor: YAML, settings: Settings) -> str:
    text = io.StringIO()
    editor.dump(settings, text)
    return text.getvalue().replace("\r\n", "\n")


def _comments(text: str) -> Counter[str]:
    """Whatever stands between YAML's tokens, and is not space, is a comment."""
    between, end = [], 0
    for token in yaml.scan(text):
        between += text[end : token.start_mark.index].splitlines()
        end = max(end, token.end_mark.index)
    return Counter(line.strip() for line in between if line.lstrip().startswith("#"))


def _with_comments_of(old: str, new: str) -> str:
    """A comment goes with the key that it follows. If that is removed, it is kept at the end."""
    return new + "".join(f"{line}\n" for line in (_comments(old) - _comments(new)).elements())
