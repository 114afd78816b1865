"""The words of an analysis model's own tables, from `rules/data/model_words.yaml`."""

import re
from functools import cache

from rccheck.rulebook.book import data_document
from rccheck.rulebook.documents import Model

OTHER_KIND = "other"  # such as a brace, which no table checks


class ModelWords(Model):
    """Regular expressions. The file says what each is held against."""

    kinds: dict[str, str]
    labels: dict[str, str]
    frame_objects: str
    steel: str
    concrete: str
    steel_names: str
    no_overwrite: str


@cache
def model_words() -> ModelWords:
    """The file, read once."""
    return data_document("model_words.yaml").load(ModelWords)


def is_whole(pattern: str, text: str) -> bool:
    """Whether the whole text fits, in any letter case."""
    return bool(re.fullmatch(pattern, text, re.IGNORECASE))


def is_part(pattern: str, text: str) -> bool:
    """Whether some of the text fits, in any letter case."""
    return bool(re.search(pattern, text, re.IGNORECASE))


@cache
def table_of_kind(design_type: str) -> str:
    """The table that checks a frame of this design type, or "" if it has none."""
    tables = (name for name, words in model_words().kinds.items() if is_whole(words, design_type))
    return next(tables, OTHER_KIND) if design_type else ""
