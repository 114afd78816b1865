"""The one error that users see, and the wording that its messages share."""

import difflib
import os
from collections.abc import Iterable
from pathlib import Path


class CheckError(Exception):
    """The run could not be made. The message says where, why and what to do."""


def nearest(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The known name most like `word`, whatever its case, or None if none is close."""
    by_lower = {name.lower(): name for name in sorted(known)}
    matches = difflib.get_close_matches(word.lower()[:80], by_lower, n=1, cutoff=cutoff)
    return by_lower[matches[0]] if matches else None


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence to end a message with, space first, or nothing if no name is close."""
    match = nearest(word, known)
    return f" Did you mean '{match}'?" if match else ""


def listed(words: Iterable[str], joiner: str = "and") -> str:
    """The words as a sentence lists them: "a, b and c"."""
    *rest, last = list(words) or [""]
    return f"{', '.join(rest)} {joiner} {last}" if rest else last


def sanitize(text: str) -> str:
    """The text without the escapes and control characters that a terminal would obey."""
    if text.isprintable():
        return text
    return "".join(map(_printable, text))


def _printable(character: str) -> str:
    if character.isprintable():
        return character
    return " " if character.isspace() else "\ufffd"


def counted(number: int, noun: str) -> str:
    """The number with its noun: "1 mix", "1,200 beams"."""
    plural = "es" if noun.endswith(("x", "s")) else "s"
    return f"1 {noun}" if number == 1 else f"{number:,} {noun}{plural}"


def shown_path(path: Path) -> str:
    """The path from the working folder, or the whole path if it is on another drive."""
    try:
        return Path(os.path.relpath(path)).as_posix()
    except ValueError:
        return path.absolute().as_posix()


def in_sentence(title: str) -> str:
    """A title without its capital, unless it starts with a symbol such as `EI`."""
    return title if title[1:2].isupper() else title[:1].lower() + title[1:]
