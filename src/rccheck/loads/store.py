"""Holds force records by member. Past a size it moves them to disk, so memory stays bounded."""

import tempfile
import threading
from typing import IO

import numpy as np
from numpy.typing import NDArray

from rccheck.arrays import Integers
from rccheck.errors import CheckError

_RECORDS_IN_MEMORY = 1_500_000

Records = NDArray[np.void]


class ForceStore:
    """Records are kept in runs, each sorted by member."""

    def __init__(self, record: np.dtype) -> None:
        self.record = record
        self.counts = np.zeros(0, dtype=np.int64)
        # Where each member starts, and the records or their offset in the file.
        self._runs: list[tuple[Integers, Records | int]] = []
        self._held = 0
        self._file: IO[bytes] | None = None
        self._lock = threading.Lock()

    def __del__(self) -> None:
        if self._file:
            self._file.close()

    def add(self, records: Records, members: int) -> None:
        """Keeps these records as one run. `members` is how many there are by now."""
        self.counts = np.pad(self.counts, (0, members - len(self.counts)))
        records = records.take(np.argsort(records["member"], kind="stable"))
        counts = np.bincount(records["member"], minlength=len(self.counts))
        self.counts += counts
        starts = np.append(0, np.cumsum(counts)).astype(np.int32)
        self._held += len(records)
        if self._held <= _RECORDS_IN_MEMORY:
            self._runs.append((starts, records))
            return
        try:
            self._file = self._file or tempfile.TemporaryFile()  # noqa: SIM115
            self._runs.append((starts, self._file.tell()))
            self._file.write(records.view(np.uint8).data)
            self._file.flush()
        except OSError as error:
            raise CheckError(
                f"The forces need working space in {tempfile.gettempdir()} ({error.strerror}). "
                "Free some, or point TMPDIR at another disk."
            ) from None

    def of(self, members: Integers) -> Records:
        """The records of these members, which are in ascending order."""
        if not members.size:
            return np.empty(0, self.record)
        breaks = np.flatnonzero(np.diff(members, prepend=-2, append=-2) != 1)
        bounds = np.stack([members[breaks[:-1]], members[breaks[1:] - 1] + 1])
        parts = []
        for starts, run in self._runs:
            spans = starts[np.minimum(bounds, len(starts) - 1)]
            for start, stop in spans[:, spans[1] > spans[0]].T.tolist():
                parts.append(self._read(run, start, stop))
        # Joining the bytes is far quicker than joining field by field.
        return np.concatenate([np.empty(0, np.uint8), *(p.view(np.uint8) for p in parts)]).view(
            self.record
        )

    def _read(self, run: Records | int, start: int, stop: int) -> Records:
        if not isinstance(run, int):
            return run[start:stop]
        assert self._file
        with self._lock:
            self._file.seek(run + start * self.record.itemsize)
            return np.frombuffer(
                self._file.read((stop - start) * self.record.itemsize), self.record
            )
