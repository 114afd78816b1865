"""Standard output and error, where they go to a file or a pipe."""

import errno
import io
import sys
from typing import Any, TextIO


class _Outlet(io.FileIO):
    """Drops what nobody is reading, so that `rccheck check | head` exits with the verdict."""

    def write(self, data: Any) -> int:
        try:
            return super().write(data)
        except OSError as error:
            if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows gives the second
                raise
            return len(data)


def prepare_streams() -> None:
    """Makes redirected output UTF-8: the code page of Western Windows has no ≤ and no φ."""
    if sys.stdout is sys.__stdout__ and isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout = _prepared(sys.stdout)
    if sys.stderr is sys.__stderr__ and isinstance(sys.stderr, io.TextIOWrapper):
        sys.stderr = _prepared(sys.stderr)


def _prepared(stream: io.TextIOWrapper) -> TextIO:
    if stream.isatty():
        stream.reconfigure(errors="replace")
        return stream
    stream.flush()
    outlet = io.BufferedWriter(_Outlet(stream.fileno(), "w", closefd=False))
    return io.TextIOWrapper(outlet, encoding="utf-8", errors="replace", line_buffering=True)
