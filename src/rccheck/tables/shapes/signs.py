"""What a cell or a row looks like: a header, a call-out, a caption, a level."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache

from rccheck.rulebook.book import data_document
from rccheck.rulebook.documents import Model
from rccheck.rulebook.languages import any_of, in_any_language
from rccheck.rulebook.pack import TableSpec
from rccheck.tables.headers import Vocabulary, key, words
from rccheck.tables.spellings import table_spellings

LEAST_HEADERS = 3
DASHES = r"[-–—]+"
FIGURE = re.compile(r"[-+]?[\d.,]*\d")
CALLOUT = re.compile(
    r"\d\)?\s*-?\s*(#|[TYDHNRØøφΦɸ]|HD|DB|HA)\s*\d{1,2}\b|\d\s*@\s*\d|\d-\d+\s*[Øøφɸ]|^#\d+$"
)
MARK = re.compile(r"[A-Za-z]{0,3}[-. ]?\d[\w.-]*")
_LONGEST_HEADER, _LONGEST_CAPTION = 60, 8


class ShapeWords(Model):
    """The lists in `rules/data/shapes.yaml`."""

    label_headers: list[str]
    unit_headers: list[str]
    looks: dict[str, str]
    under_size: dict[str, str]
    other_things: list[str]
    mark_headers: list[str]
    kinds: list[str]
    steel_of: dict[str, list[str]]
    faces: dict[str, list[str]]
    face_headers: list[str]
    layer_headers: list[str]
    layers: dict[int, list[str]]
    bar_words: list[str]
    by_face: dict[str, dict[str, str]]
    levels: str
    captions: list[str]
    caption_words: list[str]
    note_openings: list[str]
    fillers: list[str]
    conditions: list[str]
    phrases_left_out: list[str]
    exceptions: list[str]
    labels: dict[str, dict[str, list[str]]]
    figures: dict[str, list[str]]
    title_block: list[str]
    unit_fillers: list[str]
    unclear_units: list[str]
    unfactored: list[str]
    not_of_forces: list[str]
    at_least: list[str]
    revisions: list[str]
    changes: list[str]
    cautions: list[str]
    named_for_strength: list[str]
    further_bars: list[str]
    former_bars: list[str]
    demand_ratios: list[str]
    not_own_ratios: list[str]
    capacities: dict[str, list[str]]
    at_another_time: list[str]
    placeholders: list[str]
    bar_list_marks: list[str]
    bar_list_words: list[str]


@cache
def shape_words() -> ShapeWords:
    """The words by which a shape is told."""
    known = data_document("shapes.yaml").load(ShapeWords)
    notes, levels = (in_any_language(lambda each: each.rows, name) for name in ("note", "level"))
    return known.model_copy(
        update={
            "note_openings": [*known.note_openings, *notes],
            "levels": rf"{known.levels}|\b{any_of(levels)}\b",
        }
    )


def is_one_of(text: str, spellings: Iterable[str]) -> bool:
    """Whether a text is one of the spellings, whatever its case and punctuation."""
    return key(text) in map(key, spellings)


def is_level(text: str) -> bool:
    """Whether a text reads as the name of a level."""
    return bool(re.search(shape_words().levels, text))


def distinct(cells: Iterable[str]) -> list[str]:
    """A row's texts, each once: a merged cell fills several."""
    return list(dict.fromkeys(filter(None, cells)))


def continues_header(cells: list[str], above: list[str]) -> bool:
    """Whether a row is a lower tier of the header above it: some of its cells are merged down."""
    merged = {cell for cell, upper in zip(cells, above, strict=False) if cell and cell == upper}
    has_data = any(FIGURE.fullmatch(cell) or CALLOUT.search(cell) for cell in cells)
    return len(merged) > 1 and not has_data


def holds_members(table: TableSpec) -> bool:
    """Whether a table is a schedule, and not a log or a list of loads."""
    return any(column.entry.kind == "bars" for column in table.columns.values())


def names_table(text: str, table: TableSpec) -> bool:
    """Whether a text speaks of this kind of table, as "Roof beams" does."""
    own = words(text)
    runs = {"".join(own[i : i + length]) for i in range(len(own)) for length in (1, 2, 3)}
    return not runs.isdisjoint(table_spellings(table))


class Signs:
    """Judges cells by the headers of every table at once."""

    def __init__(self, vocabularies: dict[str, Vocabulary]) -> None:
        self.vocabularies = vocabularies
        self.tables = {name: vocabulary.table for name, vocabulary in vocabularies.items()}
        self.columns = lru_cache(maxsize=20_000)(self._columns)

    def _columns(self, text: str) -> dict[str, str]:
        """For each table that knows this header, the column that it names."""
        is_data = MARK.fullmatch(text) or text[:1].isdigit() or CALLOUT.search(text)
        if not text or is_data or len(text) > _LONGEST_HEADER:
            return {}
        found = {name: own.meanings(text) for name, own in self.vocabularies.items()}
        return {name: meanings[0].name for name, meanings in found.items() if meanings}

    def is_id(self, text: str) -> bool:
        """Whether it heads the names of some table's items."""
        return any(self.tables[t].entry.id == column for t, column in self.columns(text).items())

    def is_mark(self, text: str) -> bool:
        """Whether it heads names that are not those of levels, as a table of floors has."""
        return self.is_id(text) and not self.is_group(text)

    def is_group(self, text: str) -> bool:
        """Whether it heads the levels of a schedule."""
        return any(
            self.tables[table].entry.group == column and holds_members(self.tables[table])
            for table, column in self.columns(text).items()
        )

    def is_zone(self, text: str) -> bool:
        """Whether it heads the zones of a member."""
        return any(self.tables[t].entry.zone == column for t, column in self.columns(text).items())

    def known(self, texts: Iterable[str]) -> dict[str, set[str]]:
        """For each table, the columns that these headers name."""
        found: dict[str, set[str]] = {}
        for text in texts:
            for table, column in self.columns(text).items():
                found.setdefault(table, set()).add(column)
        return found

    def is_header(self, cells: list[str]) -> bool:
        """Whether a row holds several of one table's headers, and no data."""
        texts = distinct(cells)
        if len(texts) < LEAST_HEADERS or any(map(FIGURE.fullmatch, texts)):
            return False
        if any(map(CALLOUT.search, texts)):
            return False
        return max(map(len, self.known(texts).values()), default=0) >= LEAST_HEADERS

    def states_value(self, cells: list[str]) -> bool:
        """Whether a row gives something that a title may, as "f'c = 4000 psi" does."""
        labels = (re.split("[:=]", part)[0] for cell in cells for part in re.split(";|, ", cell))
        known = self.known(label.strip() for label in labels)
        return any(character.isdigit() for cell in cells for character in cell) and any(
            name in self.tables[table].columns and self.tables[table].columns[name].entry.in_title
            for table, names in known.items()
            for name in names
        )

    def captioned(self, cells: list[str]) -> set[str]:
        """The tables that a row names, if it is a caption such as COLUMN SCHEDULE."""
        texts = distinct(cells)
        if not texts or len(texts[0].split()) > _LONGEST_CAPTION or texts[0].endswith("."):
            return set()
        if len(texts) > 1 and not self.states_value(texts[1:]):
            return set()
        return {name for name, table in self.tables.items() if names_table(texts[0], table)}
