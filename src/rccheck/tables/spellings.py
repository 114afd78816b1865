"""Every way that a table, a column, a choice or a unit is written, in any language."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache

from rccheck.rulebook.languages import ENGLISH, in_any_language, languages, unaccented
from rccheck.rulebook.pack import ColumnSpec, TableSpec
from rccheck.units import Unit, unit_of

# The languages, besides English, that a sheet is plainly written in.
Spoken = frozenset[str]
UNKNOWN_LANGUAGE: Spoken = frozenset()


def words(text: str) -> list[str]:
    """A header's words. A prime or a sign is a word: d' is not d, nor Mu- Mu."""
    text = unaccented(text.replace("´", "'").replace("º", "°"))
    text = re.sub(r"['’′`]", " prime ", text)
    text = re.sub(r"^\s*(?:[-−–]\s*|\([-−]\)\s*)(m[ud]?)\b", r"\1 neg", text)
    text = re.sub(r"\([-−]\)|[-−]\s*$|(?<!\w)-ve\b", " neg ", text)
    text = re.sub(r"\(\+\)|\+\s*$|\+ve\b", " pos ", text).replace("#", " no ")
    return re.findall(r"[^\W\d_]+|\d+", text)


@lru_cache(maxsize=8192)
def key(text: str) -> str:
    """What is left of a text without its case, accents, spaces and punctuation."""
    return "".join(words(text))


@cache
def header_words(name: str) -> frozenset[str]:
    """One of the lists under `headers` in the files of languages."""
    return frozenset(in_any_language(lambda language: language.headers, name))


def without_links(tokens: list[str]) -> list[str]:
    """The words of "Fecha de ensayo" are those of "Fecha ensayo"."""
    if len(tokens) < 3:
        return tokens
    inner = [word for word in tokens[1:-1] if word not in header_words("linking")]
    return [tokens[0], *inner, tokens[-1]]


@cache
def _usual_words() -> dict[str, str]:
    alike = languages()[ENGLISH].synonyms
    return {word: usual for usual, others in alike.items() for word in others}


def gist(tokens: list[str]) -> str:
    """A header in the usual words, so that "Btm. Reinforcing" is "bottom bars"."""
    return "".join(_usual_words().get(token, token) for token in tokens)


@lru_cache(maxsize=256)
def english_gists(table: TableSpec) -> dict[str, list[str]]:
    """The column or compound that each gist names. One that two share names nothing."""
    spellings = {name: column.entry.aliases for name, column in table.columns.items()}
    spellings |= {name: compound.aliases for name, compound in table.entry.compounds.items()}
    names: dict[str, set[str]] = {}
    for name, aliases in spellings.items():
        for tokens in map(words, (name, *aliases)):
            if len(tokens) > 1:  # a lone word, such as Ref or Steel, means only what is listed
                names.setdefault(gist(tokens), set()).add(name)
    return {spelling: [*own] for spelling, own in names.items() if len(own) == 1}


def table_spellings(table: TableSpec) -> set[str]:
    """The keys of the names that a table goes by."""
    return set(map(key, (table.name.removesuffix("s"), *_table_names(table))))


@lru_cache(maxsize=256)
def _table_names(table: TableSpec) -> tuple[str, ...]:
    foreign = in_any_language(lambda language: language.tables, table.name)
    return (table.name, *table.entry.aliases, *foreign)


def english_headers(table: TableSpec) -> dict[str, list[str]]:
    """The columns and compounds that each key names, by the table's own aliases."""
    spellings = {name: column.entry.aliases for name, column in table.columns.items()}
    spellings |= {name: compound.aliases for name, compound in table.entry.compounds.items()}
    names: dict[str, list[str]] = {}
    for name, aliases in spellings.items():
        for spelling in dict.fromkeys(map(key, aliases)):
            names.setdefault(spelling, []).append(name)
    return names | {key(name): [name] for name in table.columns}


@lru_cache(maxsize=256)
def headers_in(table: TableSpec, code: str, with_false_friends: bool) -> dict[str, str]:
    """The column or compound that each key names in one language."""
    language, names = languages()[code], {}
    left_out = [] if with_false_friends else language.false_friends
    for spellings in (language.columns, language.columns_of.get(table.name, {})):
        for name in spellings.keys() & {*table.columns, *table.entry.compounds}:
            for spelling in set(spellings[name]).difference(left_out):
                names["".join(without_links(words(spelling)))] = name
    return names


def foreign_headers(table: TableSpec, spoken: Spoken) -> dict[str, list[str]]:
    """The sheet's own languages prevail. A key on which others differ names nothing."""

    def agreed(codes: Iterable[str]) -> dict[str, list[str]]:
        meanings: dict[str, set[str]] = {}
        for code in codes:
            for spelling, name in headers_in(table, code, code in spoken).items():
                meanings.setdefault(spelling, set()).add(name)
        return {spelling: [*names] for spelling, names in meanings.items() if len(names) == 1}

    return agreed(languages()) | agreed(spoken)


@lru_cache(maxsize=1024)
def choice_spellings(spec: ColumnSpec) -> dict[str, int]:
    """The position of the choice that each key names. A flag's choices are no and yes."""
    if spec.entry.kind == "flag":
        answers = (in_any_language(lambda each: each.cells, name) for name in ("no", "yes"))
        return {key(word): position for position, own in enumerate(answers) for word in own}
    foreign: dict[str, int] = {}
    english: dict[str, int] = {}
    for position, (choice, aliases) in enumerate(spec.entry.choices.items()):
        others = in_any_language(lambda each: each.choices.get(spec.name, {}), choice)
        foreign |= dict.fromkeys(map(key, others), position)
        english |= dict.fromkeys(map(key, (choice, *aliases)), position)
    return foreign | english


@cache
def _unit_words(spoken: Spoken, is_metric: bool) -> dict[str, str]:
    respelled = {}
    for code, language in languages().items():
        for word, unit in language.units.items():
            if code in spoken or is_metric or word not in language.false_friends:
                respelled[unaccented(word)] = unit
    return respelled


@lru_cache(maxsize=8192)
def spelled_unit(text: str, spoken: Spoken = UNKNOWN_LANGUAGE) -> Unit | None:
    """The unit that a text states, in any language. A ton beside a metre is a metric one."""
    if unit := unit_of(text):
        return unit
    text = unaccented(text)
    respelled = _unit_words(spoken, bool(re.search(r"[-./·* ]c?m\d?\b", text)))
    return unit_of(re.sub("[a-z]+", lambda word: respelled.get(word[0], word[0]), text))
