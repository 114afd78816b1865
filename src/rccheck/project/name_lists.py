"""Reads a cell that lists names, such as "B12, B14-B17" or "B*"."""

import re
from collections.abc import Collection
from functools import lru_cache

_SEPARATOR = re.compile(r"[,;&\n]|\s+and\s+", re.IGNORECASE)
_DASH = re.compile(r"\s+(?:to|thru|through)\s+|\s*(?:[-–—~]|\.\.+)\s*", re.IGNORECASE)
_NUMBERED = re.compile(r"(.*?)(\d{1,7})(\D*)")
_MOST_IN_A_RANGE = 20_000


@lru_cache(maxsize=1 << 16)
def plain(name: str) -> str:
    """A name as it is compared: in lower case, with single spaces."""
    return " ".join(name.casefold().split())


def entries_of(text: str) -> list[str]:
    """The entries of a list, each a name or a range."""
    return [entry.strip() for entry in _SEPARATOR.split(text) if entry.strip()]


def possible_ends(entry: str) -> list[tuple[str, str]]:
    """Each way of reading an entry as two names with a dash between. A name may hold one too."""
    pairs = ((entry[: dash.start()], entry[dash.end() :]) for dash in _DASH.finditer(entry))
    return [(first, last) for first, last in pairs if first and last]


def counted_between(first: str, last: str, most: int = _MOST_IN_A_RANGE) -> list[str]:
    """The names from B14 to B17, or to plain 17. Empty unless the two differ only in a number."""
    one, other = _NUMBERED.fullmatch(first), _NUMBERED.fullmatch(last)
    if not one or not other:
        return []
    is_alike = (plain(one[1]), plain(one[3])) == (plain(other[1]), plain(other[3]))
    start, stop = int(one[2]), int(other[2])
    if not (is_alike or (last.isdecimal() and start < stop)) or abs(stop - start) >= most:
        return []
    width = max(len(each) if each[0] == "0" else 0 for each in (one[2], other[2]))
    numbers = range(min(start, stop), max(start, stop) + 1)
    return [f"{one[1]}{number:0{width}}{one[3]}" for number in numbers]


def picked(entry: str, known: Collection[str]) -> list[str]:
    """The known names, which are plain, that one entry stands for."""
    entry = plain(entry)
    if entry in known:
        return [entry]
    if "*" in entry:
        return [name for name in known if _fits(name, entry.split("*"))]
    for first, last in possible_ends(entry):
        if names := [name for name in counted_between(first, last) if name in known]:
            return names
    words = entry.split()
    found = [picked(word, known) for word in words] if len(words) > 1 else []
    return [name for names in found for name in names] if all(found) else []


def _fits(name: str, pieces: list[str]) -> bool:
    """Whether the name is these pieces, with any text between them."""
    first, *middle, last = pieces
    if not name.startswith(first):
        return False
    rest = name[len(first) :]
    for piece in middle:
        if piece not in rest:
            return False
        rest = rest[rest.index(piece) + len(piece) :]
    return rest.endswith(last)
