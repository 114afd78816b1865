"""Works out what a column's header means: which column, in what unit, for which zone or age."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from rccheck.errors import nearest
from rccheck.rulebook.languages import any_of, languages
from rccheck.rulebook.pack import ColumnSpec, TableSpec
from rccheck.tables.spellings import (
    UNKNOWN_LANGUAGE,
    Spoken,
    english_gists,
    english_headers,
    foreign_headers,
    gist,
    header_words,
    headers_in,
    key,
    spelled_unit,
    without_links,
    words,
)
from rccheck.units import WIDE_BRACKETS, Unit, measure_dimension, unit_for

__all__ = ["ZONES", "Meaning", "Vocabulary", "fits", "header_unit", "key", "name_and_unit", "words"]

ZONES = ("left", "mid", "right")
_PARTS = ("count", "size", "spacing")
_BRACKETED = re.compile(r"(.*)[(\[]([^()\[\]]*)[)\]][\s*.:]*")
_BRACKETED_WITHIN = re.compile(r"(.*?)[(\[]([^()\[\]]*)[)\]](.*)")
_RUN_TOGETHER = re.compile(r"((?:[A-Z][a-z]+)+)([A-Z][A-Za-z]+)")  # StrengthPSI
_LONGEST_HEADER = 100
_SPECIMEN_LETTERS = list("abcdef")
# A sheet with this many headers of one language is plainly in that language.
_LEAST_FOREIGN_HEADERS = 2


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


def name_and_unit(
    header: str, spoken: Spoken = UNKNOWN_LANGUAGE
) -> Iterator[tuple[str, Unit | None]]:
    """Each way of parting a header into a name and a unit, the longest name first."""
    header = header.translate(WIDE_BRACKETS)
    if header.startswith("%"):  # "% f'c" is a share of f'c, and never f'c itself
        yield header[1:], spelled_unit("%")
        return
    yield header, None
    for pattern in (_BRACKETED, _BRACKETED_WITHIN):
        if (match := pattern.fullmatch(header)) and (unit := spelled_unit(match[2], spoken)):
            yield " ".join([match[1], *match.groups()[2:]]), unit
    for gap in reversed(list(re.finditer(r"[_\s,/]+", header))[-5:]):
        if unit := spelled_unit(header[gap.end() :], spoken):
            yield header[: gap.start()], unit
    if (match := _RUN_TOGETHER.fullmatch(header)) and (unit := spelled_unit(match[2], spoken)):
        yield match[1], unit


def header_unit(header: str, spoken: Spoken = UNKNOWN_LANGUAGE) -> Unit | None:
    """The unit of a header whose name is not known. It has to stand apart: "Bar d" is not days."""
    units = (unit for _, unit in name_and_unit(header, spoken) if unit)
    return next((u for u in units if len(u.label) > 1 or re.search(r"[_(\[]", header)), None)


@lru_cache(maxsize=8192)
def _keys_of(header: str) -> frozenset[str]:
    """What a header may name, with or without a unit, or a zone after it."""
    keys = set()
    for name, _ in name_and_unit(header[:_LONGEST_HEADER]):
        tokens = without_links(words(name))
        keys.add("".join(tokens))
        if tokens and _kind_of(tokens[-1], ZONES):
            keys.add("".join(tokens[:-1]))
    return frozenset(keys)


def _kind_of(word: str, kinds: Iterable[str]) -> str:
    return next((kind for kind in kinds if word in header_words(kind)), "")


def _with_short_zones(tokens: list[str]) -> list[str]:
    """In "Top at left support" one word names the zone. "From each end" names none."""
    text = re.sub(rf" {any_of(header_words('both_ends'))}$", "", " ".join(tokens))
    zones = any_of(word for zone in ZONES for word in header_words(zone) if len(word) > 2)
    return re.sub(
        rf"\b(?:at )?({zones}) {any_of(header_words('after_zone'))}\b", r"\1", text
    ).split()


@cache
def _age_pattern() -> re.Pattern[str]:
    days = header_words("day")
    whole_words = any_of(word for word in days if len(word) > 1)
    return re.compile(rf"(?:\ba (?:los )?)?(\d+) {any_of(days)}\b|\b{whole_words} (\d+)")


class Vocabulary:
    """The headers that one table answers to, in a sheet that is in the languages `spoken`."""

    def __init__(self, table: TableSpec, spoken: Spoken = UNKNOWN_LANGUAGE) -> None:
        self.table, self.spoken = table, spoken
        self._english = english_headers(table)
        self.names = self._english | {
            spelling: names
            for spelling, names in foreign_headers(table, spoken).items()
            if spelling not in self._english
        }
        self._unsure = {key(word) for code in spoken for word in languages()[code].unsure_english}
        self._by_language = {spoken: self}
        self.meanings = lru_cache(maxsize=None)(self._meanings)

    def for_sheet(self, texts: Iterable[str]) -> "Vocabulary":
        """The table's vocabulary in the language that most of these texts are headers of."""
        keys = [own for own in map(_keys_of, texts) if own.isdisjoint(self._english)]
        counts = {}
        for code in languages():
            known = headers_in(self.table, code, False)
            counts[code] = sum(any(spelling in known for spelling in own) for own in keys)
        most = max(*counts.values(), _LEAST_FOREIGN_HEADERS)
        spoken = frozenset(code for code, count in counts.items() if count == most)
        if spoken not in self._by_language:
            self._by_language[spoken] = Vocabulary(self.table, spoken)
        return self._by_language[spoken]

    def _named(self, tokens: list[str]) -> list[str]:
        return (
            self.names.get("".join(tokens))
            or self.names.get("".join(without_links(tokens)))
            or english_gists(self.table).get(gist(tokens), [])
        )

    def _implied(self, tokens: list[str], unit: Unit | None) -> list[str]:
        """What "Design psi" names, or a header that says one thing twice, as "Width b" does."""
        is_stress = unit is not None and unit.dimension == measure_dimension("stress")
        if is_stress and tokens and (found := self._named([*tokens, "strength"])):
            return found
        for cut in range(1, len(tokens)):
            if both := set(self._named(tokens[:cut])) & set(self._named(tokens[cut:])):
                return sorted(both)
        return []

    def _meanings(self, header: str) -> list[Meaning]:
        """More than one only where an alias is shared, as "Shear" is by Vu and stirrups."""
        if key(header) in self._unsure:
            return []
        readings = list(name_and_unit(" ".join(header.split())[:_LONGEST_HEADER], self.spoken))
        for name, unit in readings:
            if found := self._named(words(name)):
                meanings = [self._with_unit(Meaning(each), unit) for each in found]
                if sound := [meaning for meaning in meanings if not meaning.fault]:
                    return sound
        # A column's own name gives way to another's alias only where its unit does not suit.
        for name, unit in readings:
            if unit and self._named(words(name)):
                for other, column in self.table.columns.items():
                    meaning = self._with_unit(Meaning(other), unit)
                    if not meaning.fault and key(name) in map(key, column.entry.aliases):
                        return [meaning]
        for name, unit in readings:
            if found_slots := list(self._in_slots(_with_short_zones(without_links(words(name))))):
                meanings = [self._with_unit(meaning, unit) for meaning in found_slots]
                if sound := [meaning for meaning in meanings if not meaning.fault]:
                    return sound
        for name, unit in readings:
            meanings = [self._with_unit(Meaning(n), unit) for n in self._implied(words(name), unit)]
            if sound := [meaning for meaning in meanings if not meaning.fault]:
                return sound
        return []

    def for_a_zone(self, header: str) -> Meaning | None:
        """What a header means if a word of it is taken for a zone, as "End" in "End stirrups"."""
        for name, unit in name_and_unit(" ".join(header.split())[:_LONGEST_HEADER], self.spoken):
            for meaning in self._in_slots(without_links(words(name))):
                if meaning.zone and not (sound := self._with_unit(meaning, unit)).fault:
                    return sound
        return None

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
            inner = [Meaning(name) for name in self._named(rest) if name in columns]
            for meaning in inner or (self._in_slots(rest) if len(rest) < 5 else ()):
                entry = columns[meaning.name].entry
                zone, part = _kind_of(word, ZONES), _kind_of(word, _PARTS)
                if zone and entry.zoned and not meaning.zone:
                    yield replace(meaning, zone=zone)
                elif part and entry.kind == "bars" and not meaning.part:
                    yield replace(meaning, part=part)
        if self.table.entry.sets:
            yield from self._across(" ".join(tokens))

    def _across(self, text: str) -> Iterator[Meaning]:
        """A result among several on a row: "28 Day Avg Result", "Strength2", "7 days"."""
        sets = self.table.entry.sets
        assert sets
        if own := list(self._of_one_specimen(text.split())):
            yield from own
            return
        age = _age_pattern().search(text)
        tokens = re.sub(r"\bno (?=\d+$)", "", _age_pattern().sub(" ", text)).split()
        number = int(tokens.pop()) if tokens and tokens[-1].isdecimal() else 0
        if age and not number and tokens and tokens[-1] in _SPECIMEN_LETTERS:
            number = _SPECIMEN_LETTERS.index(tokens.pop()) + 1
        averages, specimens = header_words("average"), header_words("specimen")
        is_average = not averages.isdisjoint(tokens)
        rest = [token for token in tokens if token not in averages]
        named = self._named([token for token in rest if token not in specimens])
        if set(rest) <= specimens and (age or (rest and number)):
            named = [sets.value]
        if age or number or is_average:
            for name in named:
                if name in sets.results or (name in sets.measured and number and not age):
                    name = sets.average if is_average and name == sets.value else name
                    yield Meaning(name, age=int(age[1] or age[2]) if age else 0, number=number)

    def _of_one_specimen(self, tokens: list[str]) -> Iterator[Meaning]:
        """What is said of a numbered specimen: "Break 2 Age", "Cyl 1 Load", "Dia 1"."""
        sets = self.table.entry.sets
        assert sets
        numbers = [int(token) for token in tokens if token.isdecimal()]
        if len(numbers) != 1 or not 0 < numbers[0] <= len(_SPECIMEN_LETTERS):
            return
        rest = [token for token in tokens if not token.isdecimal()]
        if tokens[0].isdecimal() or not header_words("day").isdisjoint(set(rest) - {"dia"}):
            return
        bare = [token for token in rest if token not in header_words("specimen")]
        own = (sets.age, sets.broken, *sets.measured, *sets.of_specimens)
        for name in self._named(rest) or self._named(bare):
            if name in own:
                yield Meaning(name, number=numbers[0])

    def in_unknown_unit(self, header: str) -> Meaning | None:
        """A known name whose unit is unknown or of the wrong kind, as in "b (kN)"."""
        match = _BRACKETED.fullmatch(header.translate(WIDE_BRACKETS))
        parts = [(match[1], match[2])] if match else []
        parts += [
            (name, unit.label)
            for name, unit in name_and_unit(header, self.spoken)
            if unit and len(unit.label) > 1
        ]
        for name, unit in parts:
            for meaning in self.meanings(name):
                column = self.table.columns.get(meaning.name)
                if column and column.entry.kind == "number":
                    return replace(meaning, fault=unit)
        return None

    def is_harmless(self, header: str) -> bool:
        """Whether the table lists the header, less its unit, as of no bearing on a result."""
        names = [name for name, _ in name_and_unit(header)] + [re.split(r"[(\[]", header)[0]]
        return not set(map(key, names)).isdisjoint(map(key, self.table.entry.harmless))

    def lookalikes(self, header: str) -> list[str]:
        """The columns whose headers are spelled like this one, or are words of it, best first."""
        found = []
        for name, _ in reversed(list(name_and_unit(header, self.spoken))):
            # A slip seldom falls on the first letter, and Cement is not Placement.
            alike = [spelling for spelling in self.names if spelling[:1] == key(name)[:1]]
            if match := nearest(key(name), alike, cutoff=0.8):
                found += self.names[match]
        for word in words(header):
            if len(word) > 1:
                found += self.names.get(word, [])
        return list(dict.fromkeys(found))


def fits(unit: Unit, column: ColumnSpec) -> bool:
    """Whether a column can be in this unit. That of a call-out is its spacing's."""
    if column.entry.kind == "bars":
        return unit.dimension == measure_dimension("length")
    return unit_for(unit, column.entry.measure) is not None
