"""Takes apart a standard's name as certificates print it, such as ASTM A615/A615M-20 Gr 60."""

import re
from typing import NamedTuple

_PART = re.compile(
    r"""\b(?:ASTM)?\s*(?P<letter>[A-Z])[\s-]?(?P<number>\d{2,4})(?:\s?M)?(?![A-Z\d])
      | \b(?:GRADE|GR)\.?[\s-]*(?P<grade>\d+)(?:\s*[(\[]\d+[)\]])?
      | [-–:(]\s*(?P<figure>\d{4}|\d{2,3})[A-Z]?(?:E\d)?\b\)?
      | \bASTM\b | \bAND\b | \bDUAL\b | [\s/&+,;-]""",
    re.VERBOSE,
)
# After a dash, A615-20 is an edition and A615-60 a grade. No grade lies outside these.
_LEAST_GRADE, _LAST_GRADE_OF_TWO_DIGITS = 40, 80


class Designation(NamedTuple):
    """The standards that are named, in order and joined by "/"; the first one's year; the grade."""

    name: str = ""
    year: str = ""
    strength_level: str = ""


def designation(text: str) -> Designation:
    """Nothing, unless all of the text is understood."""
    text = text.upper()
    if _PART.sub("", text):
        return Designation()
    years: dict[str, str] = {}
    standard, grades = "", set()
    for part in _PART.finditer(text):
        if part["letter"]:
            standard = part["letter"] + part["number"]
            years.setdefault(standard, "")
        elif part["figure"] and (year := _year(part["figure"])):
            years[standard] = year
        elif grade := part["grade"] or part["figure"]:
            grades.add(grade)
    if not standard or len(grades) > 1:
        return Designation()
    return Designation("/".join(sorted(years)), years[min(years)], "".join(grades))


def _year(figure: str) -> str:
    if len(figure) != 2:
        return figure if len(figure) == 4 else ""
    if int(figure) < _LEAST_GRADE:
        return f"20{figure}"
    return f"19{figure}" if int(figure) > _LAST_GRADE_OF_TWO_DIGITS else ""
