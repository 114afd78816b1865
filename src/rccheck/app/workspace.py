"""What one server holds of its job: the latest reading and check, kept until a file changes."""

import contextlib
import hashlib
import secrets
import tempfile
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from rccheck.app.job import Job, Stamp
from rccheck.app.looking import Look
from rccheck.app.project_file import ProjectFile
from rccheck.app.tasks import ENGINE, Task
from rccheck.audit.audit import Progress
from rccheck.audit.review import Review
from rccheck.audit.setup import Options
from rccheck.diff.compare import Diff, compare
from rccheck.errors import CheckError
from rccheck.report.render.exports import file_name

Made = TypeVar("Made")

# Work that ends within this many seconds shows no progress.
PATIENCE = 1.5
_MOST_REMEMBERED = 50
_MOST_COMPARED = 500_000


class BusyError(Exception):
    """The work goes on. The page shows its progress, and asks again."""


class Note(NamedTuple):
    """A message for the next page."""

    text: str
    is_error: bool


class Run:
    """One check. Its outputs are written when they are asked for, outside the job's folder."""

    def __init__(self, job: Job, progress: Progress) -> None:
        self.review = Review(Options([job.folder]), progress)
        self.changes: Diff | None = None
        self._outputs: dict[str, tuple[tempfile.TemporaryDirectory[str], Path]] = {}

    def output(self, format: str) -> Path:
        """The report or the results, as `rccheck check` writes them."""
        with ENGINE:
            if format not in self._outputs:
                folder = tempfile.TemporaryDirectory(prefix="rccheck-", ignore_cleanup_errors=True)
                self.review.write(folder.name, format)
                self._outputs[format] = folder, Path(folder.name, file_name(format))
            return self._outputs[format][1]


class Workspace:
    """A `state` stands for the content of the project file and the times of the other files."""

    def __init__(self, folder: Path) -> None:
        self.job = Job(folder)
        self.project = ProjectFile(self.job)
        self.latest: Task[Any] | None = None
        self._lock = threading.Lock()
        self._tasks: dict[str, tuple[str, Task[Any]]] = {}
        self._stamps: dict[str, tuple[str, Stamp]] = {}
        self._notes: dict[str, Note] = {}
        self._shown: Run | None = None

    def state(self) -> str:
        """That of the job as it is now."""
        now = (self.project.version, self.job.stamp(self._named_files()))
        state = hashlib.sha256(repr(now).encode(errors="replace")).hexdigest()[:16]
        self._remember(self._stamps, state, now)
        return state

    def changed_since(self, state: str) -> list[str]:
        """The files that were saved, added or removed."""
        version, now = self._stamps[self.state()]
        version_then, then = self._stamps.get(state, ("", now))
        names = [path.name for path in now | then if now.get(path) != then.get(path)]
        return names + [self.project.path.name] * (version != version_then)

    def look(self, patience: float | None = PATIENCE) -> Look:
        """How the files are read now."""
        return self._made("look", lambda progress: Look(self.job, progress), patience)

    def run(self, patience: float | None = PATIENCE) -> Run:
        """The check of the files as they are now."""
        return self._made("run", lambda progress: Run(self.job, progress), patience)

    def show(self, run: Run) -> None:
        """Compares a run with the one whose results were last on the page."""
        with ENGINE:
            before, self._shown = self._shown, run
            if before is None or before is run:
                return
            old, new = before.review, run.review
            if max(old.outcome.total, new.outcome.total) <= _MOST_COMPARED:
                has_rejected = bool(new.outcome.findings.rejected)
                run.changes = compare(old.results, new.results, "before", "now", has_rejected)

    def forget_results(self) -> None:
        """The next results are another job's, and are compared with none."""
        self._shown = None

    def cancel(self) -> None:
        """Stops whatever is under way."""
        for _, task in list(self._tasks.values()):
            task.cancel()

    def leave_note(self, text: str, is_error: bool = False) -> str:
        """Gives the key to it, so that no text need travel in an address."""
        key = secrets.token_hex(4)
        self._remember(self._notes, key, Note(text, is_error))
        return key

    def take_note(self, key: str) -> Note | None:
        """A note is shown once."""
        return self._notes.pop(key, None)

    def _remember(self, kept: dict[str, Made], key: str, value: Made) -> None:
        with self._lock:
            kept.pop(key, None)
            kept[key] = value
            if len(kept) > _MOST_REMEMBERED:
                del kept[next(iter(kept))]

    def _named_files(self) -> list[Path]:
        """The tables and rule files that the project file names, wherever they are."""
        names = []
        with contextlib.suppress(CheckError):
            entry = self.project.entry()
            names = [each if isinstance(each, str) else each.path for each in entry.files]
            names += [*entry.rules, *filter(None, [entry.code, entry.acceptance])]
        files = []
        for path in (self.job.folder / name for name in names):
            if path != self.job.folder:
                files += sorted(path.iterdir()) if path.is_dir() else [path]
        return files

    def _made(self, kind: str, work: Callable[[Progress], Made], patience: float | None) -> Made:
        state = self.state()
        with self._lock:
            made_in, task = self._tasks.get(kind, ("", None))
            if task is None or task.is_cancelled or made_in != state:
                if task:
                    task.cancel()
                task = Task(work)
                self._tasks[kind] = (state, task)
            self.latest = task
        if not task.ended.wait(patience):
            raise BusyError
        if task.made is None:
            self._tasks.pop(kind, None)  # to be tried again: a locked file may be free by then
            raise CheckError(task.error)
        made: Made = task.made
        return made
