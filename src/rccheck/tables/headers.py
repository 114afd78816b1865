"""Works out what a column's header means: which column, in what unit, for which zone or age."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from rccheck.errors import nearest
from rccheck.rulebook.pack import ColumnSpec, TableSpec
from rccheck.units import WIDE_BRACKETS, Unit, measure_dimension, unit_for, unit_of

ZONES = ("left", "mid", "right")
_ZONE_WORDS = {
    **dict.fromkeys(["left", "start", "l", "i"], "left"),
    **dict.fromkeys(["mid", "middle", "midspan", "centre", "center", "m", "c"], "mid"),
    **dict.fromkeys(["right", "end", "r", "j"], "right"),
}
_PART_WORDS = {
    **dict.fromkeys(["count", "no", "number", "qty", "quantity", "n", "nos"], "count"),
    **dict.fromkeys(["size", "dia", "diameter", "db"], "size"),
    **dict.fromkeys(["spacing", "pitch", "s", "spa"], "spacing"),
}
_AVERAGE_WORDS = frozenset(["avg", "average", "mean", "ave"])
_SPECIMEN_WORDS = frozenset(["cyl", "cylinder", "specimen", "cube", "break", "result", "results"])
_BRACKETED = re.compile(r"(.*)[(\[]([^()\[\]]*)[)\]][\s*.:]*")
_BRACKETED_WITHIN = re.compile(r"(.*?)[(\[]([^()\[\]]*)[)\]](.*)")
_AGE = re.compile(r"(\d+) (?:days?|d)\b|\bday (\d+)")


@dataclass(frozen=True)
class Meaning:
    """`name` is a column or a compound. `fault` is why its cells cannot be read."""

    name: str
    unit: Unit | None = None
    zone: str = ""
    age: int = 0
    number: int = 0
    part: str = ""
    fault: str = ""


def words(text: str) -> list[str]:
    """A header's words. A prime or a sign is a word: d' is not d, nor Mu- Mu."""
    text = unicodedata.normalize("NFKD", text.replace("´", "'")).casefold()
    text = re.sub(r"['’′`]", " prime ", "".join(c for c in text if not unicodedata.combining(c)))
    text = re.sub(r"\([-−]\)|[-−]\s*$|(?<!\w)-ve\b", " neg ", text)
    text = re.sub(r"\(\+\)|\+\s*$|\+ve\b", " pos ", text).replace("#", " no ")
    return re.findall(r"[^\W\d_]+|\d+", text)


@lru_cache(maxsize=8192)
def key(text: str) -> str:
    return "".join(words(text))


def name_and_unit(header: str) -> Iterator[tuple[str, Unit | None]]:
    """Each way of parting a header into a name and a unit, the longest name first."""
    header = header.translate(WIDE_BRACKETS)
    yield header, None
    for pattern in (_BRACKETED, _BRACKETED_WITHIN):
        if (match := pattern.fullmatch(header)) and (unit := unit_of(match[2])):
            yield " ".join([match[1], *match.groups()[2:]]), unit
    for gap in reversed(list(re.finditer(r"[_\s,/]+", header))[-5:]):
        if unit := unit_of(header[gap.end() :]):
            yield header[: gap.start()], unit


def header_unit(header: str) -> Unit | None:
    """The unit of a header whose name is not known. It has to stand apart: "Bar d" is not days."""
    units = (unit for _, unit in name_and_unit(header) if unit)
    return next((u for u in units if len(u.label) > 1 or re.search(r"[_(\[]", header)), None)


class Vocabulary:
    """The headers that one table answers to."""

    def __init__(self, table: TableSpec) -> None:
        self.table = table
        self.names: dict[str, list[str]] = {}
        spellings = {name: column.entry.aliases for name, column in table.columns.items()}
        spellings |= {name: compound.aliases for name, compound in table.entry.compounds.items()}
        for name, aliases in spellings.items():
            for spelling in dict.fromkeys(map(key, aliases)):
                self.names.setdefault(spelling, []).append(name)
        self.names |= {key(name): [name] for name in table.columns}
        self.meanings = lru_cache(maxsize=None)(self._meanings)

    def _meanings(self, header: str) -> list[Meaning]:
        """More than one only where an alias is shared, as "Shear" is by Vu and stirrups."""
        readings = list(name_and_unit(" ".join(header.split())[:100]))
        for name, unit in readings:
            if found := self.names.get(key(name)):
                meanings = [self._with_unit(Meaning(each), unit) for each in found]
                if sound := [meaning for meaning in meanings if not meaning.fault]:
                    return sound
        for name, unit in readings:
            if found_slots := list(self._in_slots(words(name))):
                meanings = [self._with_unit(meaning, unit) for meaning in found_slots]
                if sound := [meaning for meaning in meanings if not meaning.fault]:
                    return sound
        return []

    def _with_unit(self, meaning: Meaning, unit: Unit | None) -> Meaning:
        column = self.table.columns.get(meaning.name)
        if unit is None or column is None or column.entry.kind in ("number", "bars"):
            fault = "" if column is None or unit is None or fits(unit, column) else "unit"
            return replace(meaning, unit=unit, fault=fault)
        return replace(meaning, fault="unit")

    def _in_slots(self, tokens: list[str]) -> Iterator[Meaning]:
        columns = self.table.columns
        ends = [(tokens[0], tokens[1:]), (tokens[-1], tokens[:-1])] if len(tokens) > 1 else []
        for word, rest in ends:
            inner = [Meaning(name) for name in self.names.get("".join(rest), []) if name in columns]
            for meaning in inner or (self._in_slots(rest) if len(rest) < 5 else ()):
                entry = columns[meaning.name].entry
                if word in _ZONE_WORDS and entry.zoned and not meaning.zone:
                    yield replace(meaning, zone=_ZONE_WORDS[word])
                elif word in _PART_WORDS and entry.kind == "bars" and not meaning.part:
                    yield replace(meaning, part=_PART_WORDS[word])
        if self.table.entry.sets:
            yield from self._across(" ".join(tokens))

    def _across(self, text: str) -> Iterator[Meaning]:
        """A result among several on a row: "28 Day Avg Result", "Strength2", "7 days"."""
        sets = self.table.entry.sets
        assert sets
        age = _AGE.search(text)
        tokens = _AGE.sub(" ", text).split()
        number = int(tokens.pop()) if tokens and tokens[-1].isdecimal() else 0
        is_average = not _AVERAGE_WORDS.isdisjoint(tokens)
        rest = [token for token in tokens if token not in _AVERAGE_WORDS]
        named = self.names.get("".join(t for t in rest if t not in _SPECIMEN_WORDS), [])
        if set(rest) <= _SPECIMEN_WORDS and (age or (rest and number)):
            named = [sets.value]
        for name in named if age or number or is_average else ():
            if name in sets.results or (name in sets.measured and number and not age):
                name = sets.average if is_average and name == sets.value else name
                yield Meaning(name, age=int(age[1] or age[2]) if age else 0, number=number)

    def in_unknown_unit(self, header: str) -> Meaning | None:
        """A known name whose unit is unknown or of the wrong kind, as in "b (kN)"."""
        match = _BRACKETED.fullmatch(header.translate(WIDE_BRACKETS))
        parts = [(match[1], match[2])] if match else []
        parts += [
            (name, unit.label)
            for name, unit in name_and_unit(header)
            if unit and len(unit.label) > 1
        ]
        for name, unit in parts:
            for meaning in self.meanings(name):
                column = self.table.columns.get(meaning.name)
                if column and column.entry.kind == "number":
                    return replace(meaning, fault=unit)
        return None

    def suggestion(self, header: str, taken: set[str]) -> str:
        free = {k: names[0] for k, names in self.names.items() if names[0] not in taken}
        readings = list(name_and_unit(header))
        if any(unit and len(unit.label) > 1 for _, unit in readings):
            free = {k: name for k, name in free.items() if not self._is_wordy(name)}
        for name, _ in reversed(readings):
            if match := nearest(key(name), free, cutoff=0.8):
                return free[match]
        return next((free[word] for word in words(header) if word in free and word[1:]), "")

    def _is_wordy(self, name: str) -> bool:
        column = self.table.columns.get(name)
        return column is not None and column.entry.kind not in ("number", "bars")


def fits(unit: Unit, column: ColumnSpec) -> bool:
    if column.entry.kind == "bars":
        return unit.dimension == measure_dimension("length")
    return unit_for(unit, column.entry.measure) is not None
