"""Long work on a thread of its own, with its progress and a way to cancel it."""

import gc
import threading
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Generic, TypeVar

from rccheck.audit.audit import Progress
from rccheck.errors import CheckError

Made = TypeVar("Made")

# Runs share their compiled rules, and a trial shares its run's tables, so one works at a time.
ENGINE = threading.RLock()


class _CancelledError(Exception):
    """Raised inside the work, the next time that it reports progress."""


def explained(error: Exception) -> str:
    """Any error, in words for the page."""
    if isinstance(error, CheckError):
        return str(error)
    if isinstance(error, MemoryError):
        return "There is not enough memory for these files. Check them in parts."
    if isinstance(error, OSError):
        name = Path(error.filename or "A file").name
        return f"{name}: {error.strerror or error}. If it is open in another program, close it."
    traceback.print_exception(error)
    return (
        f"rccheck met a fault of its own ({type(error).__name__}: {error}). "
        "Please report it, with what its window shows."
    )


class Task(Generic[Made]):
    """Starts at once. It ends with what it `made`, or with an `error` to show."""

    def __init__(self, work: Callable[[Progress], Made]) -> None:
        self.made: Made | None = None
        self.error = ""
        self.stage, self.rows_done = "Reading", 0
        self.rows_in_all: int | None = None
        self.is_cancelled = False
        self.ended = threading.Event()
        threading.Thread(target=self._run, args=[work], daemon=True).start()

    def cancel(self) -> None:
        """Stops the work at its next step, unless it is done."""
        if not self.ended.is_set():
            self.is_cancelled = True

    def _run(self, work: Callable[[Progress], Made]) -> None:
        try:
            with ENGINE:
                self._advance(0)
                gc.collect()  # an earlier run's tables are few objects, but may be much memory
                self.made = work(self._begin)
        except _CancelledError:
            self.error = "The check was cancelled."
        except Exception as error:
            self.error = explained(error)
        finally:
            self.ended.set()

    def _begin(self, stage: str, total: int | None) -> Callable[[int], None]:
        if not self.ended.is_set():
            self.stage, self.rows_done, self.rows_in_all = stage, 0, total
        self._advance(0)
        return self._advance

    def _advance(self, rows: int) -> None:
        if self.is_cancelled and not self.ended.is_set():
            raise _CancelledError
        self.rows_done += rows
