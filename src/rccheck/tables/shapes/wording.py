"""Rewords a note or a title, so that each of its figures stands beside its own label."""

import re

from rccheck.rulebook.languages import any_of
from rccheck.rulebook.pack import TableSpec
from rccheck.tables.shapes.signs import names_table, shape_words

_FIGURE_AND_KIND = r"\d[^,;=:]*?\b{kinds}\b"


def reworded(text: str, table: TableSpec) -> str:
    """The same statements, as far as they are for this table."""
    text = re.sub(r"(?i)(\bA\d{3}M?),\s*(?=gr)", r"\1 ", text)  # A615, Grade 60
    text = re.sub(r"\s[-–—]\s(?=[^\W\d]+[\s:=]+\S*\d)", "; ", text)  # Beams - Cover 3 cm
    for name, owners in shape_words().steel_of.items():
        whose = rf"(?:\({any_of(owners)}\)|for {any_of(owners)}(?=\s*(?:[;,.]|$)))"
        text = re.sub(rf"(?i)\bfyt?(\s*[=:](?:[^;,()=]|,\d)*?)\s*{whose}", rf"{name}\1", text)
    return _for_own_kind(text, table)


def _for_own_kind(text: str, table: TableSpec) -> str:
    """Of "Cover: 3 in footings, 2 in walls", the label and this table's figure."""
    one = _FIGURE_AND_KIND.format(kinds=any_of(shape_words().kinds))
    listing = re.fullmatch(rf"(?i)(\D+?)((?:{one}[,;]\s+)+{one})\.?", text)
    if not listing or names_table(listing[1], table):
        return text
    own = [part for part in re.split(r"[,;]\s+", listing[2]) if names_table(part, table)]
    return listing[1] + own[0] if len(own) == 1 else text
