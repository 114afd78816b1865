"""Tells the notes with a table from its rows."""

import re

from rccheck.containers.grid import letter
from rccheck.containers.shape import Note
from rccheck.tables.headers import key, words
from rccheck.tables.shapes.signs import distinct, shape_words

_NUMBER = re.compile(r"\(?(\d{1,2}|[a-z])[.)]|\d{1,2}|[-*•]+", re.IGNORECASE)
_NUMBERED = re.compile(r"(\(?\d{1,2}[.)]|[*•#])\s+(?=\D)")
_LEAST_WORDS = 3


def _is_prose(text: str) -> bool:
    return len(re.findall(r"[^\W\d_]{2,}", text)) >= _LEAST_WORDS or "=" in text


def _are_equations(texts: list[str]) -> bool:
    return len(texts) > 1 and all("=" in text[1:] for text in texts)


class NoteFinder:
    """Is shown the rows in turn, since those under a NOTES heading need no other sign."""

    def __init__(self) -> None:
        self.is_under_heading = False

    def opens(self, cells: list[str]) -> bool:
        """Whether a row is a note by its own look: headed Note, or numbered."""
        texts = distinct(cells)
        if not 0 < len(texts) <= 2 or _are_equations(texts):
            return _are_equations(texts)
        is_numbered = len(texts) == 2 and _NUMBER.fullmatch(texts[0]) and _is_prose(texts[1])
        is_numbered = is_numbered and not texts[0].isdecimal()  # a bare number may be a mark
        is_labelled = len(texts) == 2 and texts[0].endswith(("=", ":"))
        return bool(
            is_numbered or is_labelled or _NUMBERED.match(texts[0]) or _has_opening(texts[0])
        )

    def is_note(self, cells: list[str]) -> bool:
        """Whether this row, the next of the sheet, is a note."""
        texts = distinct(cells)
        if not texts:
            return False
        if self.opens(cells):
            is_whole_note = len(texts) == 1 and _is_prose(texts[0]) and "1" not in texts[0][:20]
            self.is_under_heading |= _has_opening(texts[0]) and not is_whole_note
            return True
        is_listed = len(texts) == 2 and bool(_NUMBER.fullmatch(texts[0]))
        is_sentence = len(texts) == 1 and _is_prose(texts[0])
        if self.is_under_heading and (is_listed or (len(texts) <= 2 and _is_prose(texts[-1]))):
            return True
        self.is_under_heading = False
        return is_sentence and texts[0].endswith(".") and len(texts[0].split()) > _LEAST_WORDS


def _has_opening(text: str) -> bool:
    if re.fullmatch(r"\S*\d", text):  # a mark, such as Source-1
        return False
    own = words(text[:40])
    return not {"".join(own[:1]), "".join(own[:2])}.isdisjoint(
        map(key, shape_words().note_openings)
    )


def note_of(cells: list[str], row: int, is_struck: bool = False) -> Note:
    """A row as a note, without its number."""
    texts = distinct(cells)
    if len(texts) > 1 and _NUMBER.fullmatch(texts[0]):
        texts = texts[1:]
    text = " ".join(texts)
    numbered = _NUMBERED.match(text)
    cell = f"{letter(cells.index(texts[0]))}{row}"
    return Note(cell, row, text[numbered.end() :] if numbered else text, is_struck)


def notes_in(rows: list[list[str]], first: int) -> list[Note]:
    """The notes from row `first` down: those that look it, and lone lines after the last data."""
    full = (n for n, cells in enumerate(rows) if len(distinct(cells)) > 2)
    last = max((n for n in full if not _are_equations(distinct(rows[n]))), default=0)
    finder, notes = NoteFinder(), []
    for number in range(first, len(rows)):
        texts = distinct(rows[number])
        is_trailing = number > last and len(texts) == 1 and " " in texts[0]
        if finder.is_note(rows[number]) or is_trailing:
            notes.append(note_of(rows[number], number + 1)._replace(is_amid_rows=number < last))
    return notes
