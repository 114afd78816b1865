"""Expands a range or a list of levels, such as "L2-L5" or "L2, L4", into the levels themselves."""

import re
from collections.abc import Iterable, Sequence

from rccheck.project.levels import level_order
from rccheck.project.name_lists import counted_between, entries_of, plain, possible_ends

_MOST_LEVELS = 300
_ELEVATION = re.compile(r"[-+]?\d+,\d{2,3}")  # with a decimal comma
_ORDINAL = re.compile(r"(\d+)(st|nd|rd|th)\b", re.IGNORECASE)
_MAY_BE_SEVERAL = re.compile(r"[-–—~,;&\n]|\.\.|\s(to|thru|through|and)\s", re.IGNORECASE)


def _may_be_several(text: str) -> bool:
    """False for a cell that can only be one level's name."""
    return bool(_MAY_BE_SEVERAL.search(text))


class LevelNames:
    """The levels of a job. A cell that is the name of one is never taken apart.

    `stated` is all of them in order, if the project or a model says so. `modelled` are those of a
    model's frames, and `listed` the same if they stand in the model's order. `written` are the
    cells of the schedules. The listing is whole if it is the model's own list of its frames.
    """

    def __init__(
        self,
        stated: Sequence[str],
        modelled: Sequence[str],
        listed: Sequence[str],
        written: Iterable[str],
        is_listing_whole: bool = False,
    ) -> None:
        self._stated = [plain(name) for name in stated]
        self._whole = {plain(name) for name in (*stated, *modelled)}
        written = list(written)
        self._whole = self._whole or _lifts(written)
        single = [name for name in written if not _may_be_several(name)]
        self._spelt = {plain(name): name for name in (*stated, *modelled, *reversed(single))}
        self._placed = [name for name in self._spelt.values() if _is_placed(name)]
        self._listed = [plain(name) for name in listed[::-1]] if _agrees_with_names(listed) else []
        self._is_listing_whole = is_listing_whole
        self.used_listing = False

    def expand(self, text: str) -> list[str]:
        """The levels that a cell stands for, which is only itself if it is no range or list."""
        if plain(text) in self._whole or not _may_be_several(text):
            return [text]
        entries = entries_of(text)
        if _ELEVATION.fullmatch(text) and not self._whole.issuperset(entries):
            return [text]
        # In "L2, 4" and "Levels 2, 4" the later numbers share the first one's word.
        word = re.match(r"\D*", entries[0]) if entries else None
        levels: list[str] = []
        for entry in entries:
            if word and entry[0].isdecimal() and plain(entry) not in self._spelt:
                is_numbered = word[0] != entries[0] and re.fullmatch(r"[\d\W]+", entry)
                entry = word[0] + entry if is_numbered else entry
            levels += self._between(entry) or [entry]
        # "L2, east wing" is one place, and not a list.
        if not levels or not all(map(self._is_level, levels)):
            return [text]
        return list(dict.fromkeys(self._spelt.get(plain(level), level) for level in levels))

    def _is_level(self, name: str) -> bool:
        is_numbered = bool(re.fullmatch(r"[^\W\d]+[ -]?\d{1,3}\w?|\d{1,3}\w{0,2}", name))
        return plain(name) in self._spelt or is_numbered or _is_placed(name)

    def _between(self, entry: str) -> list[str]:
        if plain(entry) in self._whole:
            return []
        for first, last in possible_ends(entry):
            counted = counted_between(first, last, _MOST_LEVELS)
            if counted and last.isdecimal() and plain(last) not in self._whole:
                first, last = counted[0], counted[-1]
            if stated := _slice(self._stated, first, last):
                return stated
            listed = _slice(self._listed, first, last)
            expected = self._expected(counted, listed) if listed else counted
            expected = expected if listed or counted else self._by_name(first, last)
            if extra := [name for name in listed if name not in map(plain, expected)]:
                self.used_listing = True
            if expected or extra:
                return [*expected, *extra]
        return []

    def _expected(self, counted: list[str], listed: list[str]) -> list[str]:
        """Forces may be exported for some levels only, so they alone skip no number of a range."""
        stems = {re.sub(r"(?<=\d)\D{3,}$", "", name) for name in listed}  # L12 of L12 (Plant)
        if self._is_listing_whole or not counted or plain(counted[0]) not in stems:
            return [name for name in counted if plain(name) in listed]
        return [name for name in counted if plain(name) in listed or plain(name) not in stems]

    def _by_name(self, first: str, last: str) -> list[str]:
        """From GF to L3, or from L2 to Roof."""
        if not (_is_placed(first) and _is_placed(last)):
            return []
        names = {plain(name): name for name in (*self._placed, first, last)}
        found = level_order(names.values()).between(first, last)
        found = found or level_order([first, last]).names
        numbered = [name for name in found if counted_between(name, name)]
        if len(found) < 2 or not numbered:
            return list(found) if len(found) > 1 else []
        # Fill in the numbers that nothing else names, on each side of the ground.
        kinds: dict[str, list[str]] = {}
        for name in numbered:
            alike = _ORDINAL.sub(lambda n: n[1] + ("TH" if n[2].isupper() else "th"), name)
            kinds.setdefault(plain(re.sub(r"\d+", "", alike)), []).append(alike)
        filled = dict(names)
        for own in kinds.values():
            lowest = re.sub(r"\d+", lambda n: "1".zfill(len(n[0]) * (n[0][0] == "0")), own[0])
            for name in (*counted_between(lowest, own[0]), *counted_between(own[0], own[-1])):
                spelt = _ORDINAL.sub(_with_its_ending, name)
                filled.setdefault(plain(spelt), spelt)
        return list(level_order(filled.values()).between(first, last) or found)


def _with_its_ending(ordinal: re.Match[str]) -> str:
    """1st for 1th, in the same letter case."""
    number = int(ordinal[1])
    ending = "th" if 10 < number % 100 < 14 else {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")
    return ordinal[1] + (ending.upper() if ordinal[2].isupper() else ending)


def _lifts(written: Iterable[str]) -> set[str]:
    """Cells such as "2nd to 3rd" beside "3rd to Roof": they share an end, so each lies between."""
    ends = {
        plain(text): (plain(first), plain(last))
        for text in set(written)
        if _may_be_several(text)
        for first, last in possible_ends(text)
        if _is_placed(first) and _is_placed(last)
    }
    shared = {first for first, _ in ends.values()} & {last for _, last in ends.values()}
    return {text for text, own in ends.items() if shared.intersection(own)}


def _is_placed(name: str) -> bool:
    """Whether the name alone says where a level is."""
    return bool(level_order([name]).names)


def _slice(order: list[str], first: str, last: str) -> list[str]:
    if plain(first) not in order or plain(last) not in order:
        return []
    low, high = sorted((order.index(plain(first)), order.index(plain(last))))
    return order[low : high + 1]


def _agrees_with_names(listed: Sequence[str]) -> bool:
    """False of a table that someone has sorted, so that L10 stands before L2."""
    numbers: dict[str, list[int]] = {}
    for name in listed:
        if match := re.fullmatch(r"(\D*)(\d{1,3})", plain(name)):
            numbers.setdefault(match[1], []).append(int(match[2]))
    is_alphabetical = len(numbers) > 1 or sum(map(len, numbers.values())) < len(listed)
    if is_alphabetical and len(listed) > 2 and list(listed) == sorted(listed):
        return False
    return all(own in (sorted(own), sorted(own, reverse=True)) for own in numbers.values())
