"""Rewords a note or a title, so that each of its figures stands beside its own label."""

import re

from rccheck.rulebook.languages import any_of
from rccheck.rulebook.pack import TableSpec
from rccheck.tables.shapes.signs import names_table, shape_words
from rccheck.tables.spellings import table_spellings, words

_FIGURE_AND_KIND = r"\d[^,;=:]*?\b{kinds}\b"
_NEXT_EQUATION = re.compile(r"(\d(?:\s?[A-Za-z\"]+)?[²³]?)\s+(?=[^\s=]+\s*=)")
# After a figure, a wide gap or a bar parts it from the next label, or the next figure and its unit.
_WIDE_GAP = re.compile(
    r"(\d\S*(?: [^\s=:]+){0,2}?)(?: {3,}| +\| +)"
    r"(?=[^\W\d][^\d=:]*[=:]|\d[\d./ -]*(?:\"|in\b|[cm]m\b))"
)
_ITEM_NUMBER = re.compile(
    r"(?i)(?:(?<=notes:)|(?<=\w\w\w\.)|(?<=\d[\d\"]\.))\s+\(?\d[.)]\s+(?=[a-z])"
)


def reworded(text: str, table: TableSpec) -> str:
    """The same statements, as far as they are for this table."""
    text = _ITEM_NUMBER.sub("; ", _without_caption(text, table))
    text = re.sub(r"(?i)(\bA\d{3}M?),\s*(?=gr)", r"\1 ", text)  # A615, Grade 60
    text = re.sub(r"\s[-–—]\s(?=[^\W\d]+[\s:=]+\S*\d)", "; ", text)  # Beams - Cover 3 cm
    text = _NEXT_EQUATION.sub(r"\1, ", _WIDE_GAP.sub(r"\1, ", text))
    for name, owners in shape_words().steel_of.items():
        whose = rf"(?:\({any_of(owners)}\)|for {any_of(owners)}(?=\s*(?:[;,.]|$)))"
        text = re.sub(rf"(?i)\bfyt?(\s*[=:](?:[^;,()=]|,\d)*?)\s*{whose}", rf"{name}\1", text)
    return _for_own_kind(text, table)


def _without_caption(text: str, table: TableSpec) -> str:
    """What is in the brackets of "Slab schedule (f'c = 4000 psi)". A roof's is not the table's."""
    known = shape_words()
    found = re.fullmatch(rf"(?i)(\D+?)\s{any_of(known.captions)}\s*\(([^()]*=[^()]*)\)", text)
    subject = [word for word in words(found[1]) if word not in known.caption_words] if found else []
    name = "".join(subject)
    return found[2] if found and {name, f"{name}s"} & table_spellings(table) else text


def _for_own_kind(text: str, table: TableSpec) -> str:
    """Of "Cover: 3 in footings, 2 in walls", the label and this table's figure."""
    one = _FIGURE_AND_KIND.format(kinds=any_of(shape_words().kinds))
    listing = re.fullmatch(rf"(?i)(\D+?)((?:{one}[,;]\s+)+{one})\.?", text)
    if not listing or names_table(listing[1], table):
        return text
    own = [part for part in re.split(r"[,;]\s+", listing[2]) if names_table(part, table)]
    return listing[1] + own[0] if len(own) == 1 else text
