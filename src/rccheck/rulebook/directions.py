"""Tells from their names which lateral load cases are at right angles to each other."""

import re
from collections.abc import Sequence

# The step of an envelope, and the components of a spectrum that are turned.
_VARIANT = re.compile(r"\[.*\]|[\s(]*\b(max|min)\b\)?", re.IGNORECASE)
# A capital, or the end of an abbreviation: not the y of "primary".
_AXIS = re.compile(r"([XY])(?![A-Za-z])|(?<![A-Za-z])[A-Za-z]{0,4}([xy])(?![A-Za-z])")


def _axis(name: str) -> str:
    axes = {"".join(found).lower() for found in _AXIS.findall(name)}
    return axes.pop() if len(axes) == 1 else ""


def cases_across(case: str, cases: Sequence[str]) -> list[str]:
    """The cases in the other direction. One whose name shows none is across from all others."""
    own = _VARIANT.sub("", case)
    names = {other: _VARIANT.sub("", other) for other in cases}
    return [
        other
        for other, name in names.items()
        if name != own and (not _axis(own) or _axis(name) != _axis(own))
    ]
