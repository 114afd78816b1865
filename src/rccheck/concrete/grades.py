"""Reads a strength that is written as a grade or a class: Gr 60, B500B, C30/37, M25."""

import re
from collections.abc import Callable

_STEEL_GRADE = re.compile(
    r"(?:astm\s*)?(?:a\d{3}\s*)?(?:grade|gr\.?|g)\s*-?(\d{2,3})", re.IGNORECASE
)
_STEEL_IN_MPA = re.compile(r"(?:b|fe)[\s-]*([2-6]\d[05])\s*(?:[abcd]|sd?|sp)?", re.IGNORECASE)
_STEEL_IN_TENS_OF_MPA = re.compile(r"ca[\s-]*(25|50|60)", re.IGNORECASE)  # Brazil's CA-50
_CONCRETE_CLASS = re.compile(r"c\s*(\d{1,3})\s*/\s*\d{1,3}", re.IGNORECASE)
# The British designated concretes are named for their class, as in RC32/40.
_EITHER_CLASS = re.compile(r"r?c\s*-?(\d{1,3})\s*/\s*(\d{1,3})", re.IGNORECASE)
_CUBE_GRADE = re.compile(r"m\s*-?\s*(7\.5|[1-9]\d?[05])(?:\s*grade)?", re.IGNORECASE)
# C30 is a cube strength in one office, and short for C30/37 in another.
_OPEN_GRADE = re.compile(r"(?:c|g|grade)\s*-?(\d{2,3})n?", re.IGNORECASE)
_CUBE_CLASS = re.compile(r"[cmbgk]\s*-?\d{2,3}n?", re.IGNORECASE)
# No grade in ksi is above this, and none in MPa is below it.
_HIGHEST_KSI_GRADE = 150


class GradeError(ValueError):
    """A grade that cannot be taken for a strength. The message follows the cell's text."""


def _steel_grade(text: str) -> tuple[float, str] | None:
    if grade := _STEEL_GRADE.fullmatch(text):
        return float(grade[1]), "ksi" if int(grade[1]) <= _HIGHEST_KSI_GRADE else "MPa"
    if grade := _STEEL_IN_MPA.fullmatch(text):
        return float(grade[1]), "MPa"
    if grade := _STEEL_IN_TENS_OF_MPA.fullmatch(text):
        return 10 * float(grade[1]), "MPa"
    return None


def _concrete_class(text: str) -> tuple[float, str] | None:
    if strength := _CONCRETE_CLASS.fullmatch(text):
        return float(strength[1]), "MPa"
    if _CUBE_CLASS.fullmatch(text):
        raise GradeError("may be a cube strength. Give the cylinder strength, as in 25 MPa.")
    return None


def _class_or_grade(text: str) -> tuple[float, str] | None:
    """The first figure, whichever shape it is of."""
    if grade := _EITHER_CLASS.fullmatch(text):
        if int(grade[1]) >= int(grade[2]):
            raise GradeError("is not a class. The cylinder strength comes first, as in C30/37.")
        return float(grade[1]), "MPa"
    if grade := _CUBE_GRADE.fullmatch(text) or _OPEN_GRADE.fullmatch(text):
        return float(grade[1]), "MPa"
    return None


def _cube_strength(text: str) -> tuple[float, str] | None:
    if grade := _EITHER_CLASS.fullmatch(text):
        return float(grade[2]), "MPa"
    if grade := _CUBE_GRADE.fullmatch(text):
        return float(grade[1]), "MPa"
    return None


# By the name that a column's `notation` gives: the figure and its unit, or None for other text.
NOTATIONS: dict[str, Callable[[str], tuple[float, str] | None]] = {
    "steel_grade": _steel_grade,
    "concrete_class": _concrete_class,
    "class_or_grade": _class_or_grade,
    "cube_strength": _cube_strength,
}
