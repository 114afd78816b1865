"""The words that people write in their tables, a file for each language in rules/data/languages."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import PurePosixPath

from pydantic import Field

from rccheck.rulebook.book import data_document, data_files
from rccheck.rulebook.documents import Model

ENGLISH = "en"
WordLists = dict[str, list[str]]


class Language(Model):
    """One language's words. `en.yaml` says what each key holds."""

    name: str
    tables: WordLists = Field(default_factory=dict)
    columns: WordLists = Field(default_factory=dict)
    columns_of: dict[str, WordLists] = Field(default_factory=dict)
    choices: dict[str, WordLists] = Field(default_factory=dict)
    units: dict[str, str] = Field(default_factory=dict)
    false_friends: list[str] = Field(default_factory=list)
    unsure_english: list[str] = Field(default_factory=list)
    headers: WordLists = Field(default_factory=dict)
    synonyms: WordLists = Field(default_factory=dict)
    cells: WordLists = Field(default_factory=dict)
    months: list[list[str]] = Field(default_factory=list)
    dates: WordLists = Field(default_factory=dict)
    rows: WordLists = Field(default_factory=dict)
    levels: WordLists = Field(default_factory=dict)
    callouts: WordLists = Field(default_factory=dict)
    unread: WordLists = Field(default_factory=dict)
    mentions: WordLists = Field(default_factory=dict)


@cache
def languages() -> dict[str, Language]:
    """Each language by its code, which is the name of its file."""
    names = data_files("languages")
    return {PurePosixPath(name).stem: data_document(name).load(Language) for name in names}


def unaccented(text: str) -> str:
    """In lower case and without accents, as words are compared."""
    letters = unicodedata.normalize("NFKD", text).casefold()
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def in_any_language(section: Callable[[Language], WordLists], name: str) -> list[str]:
    """One list of words from every language, each as written and without its accents."""
    written = [word for each in languages().values() for word in section(each).get(name, [])]
    return list(dict.fromkeys([*map(str.lower, written), *map(unaccented, written)]))


def any_of(phrases: Iterable[str]) -> str:
    """A regular expression for any of the phrases, which tries the longest first."""
    longest_first = sorted(phrases, key=len, reverse=True)
    patterns = (r"\s*".join(map(re.escape, phrase.split())) for phrase in longest_first)
    return f"(?:{'|'.join(patterns)})"
