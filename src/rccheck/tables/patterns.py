"""Patterns with named gaps, such as "{b} x {h}", which take one text apart or put one together."""

import re
from functools import cache

GAP = re.compile(r"\{([^{}]+)\}")
_MOST_LENGTH = 120
MOST_GAPS = 5
# A gap whose name starts with this is thrown away.
SKIPPED = "_"


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    pieces = GAP.split(pattern)[: 2 * MOST_GAPS + 1]
    fixed = (r"\s*".join(map(re.escape, piece.replace(" ", ""))) for piece in pieces[::2])
    return re.compile(r"\s*(.+?)\s*".join(fixed), re.IGNORECASE)


def take_apart(text: str, patterns: list[str]) -> dict[str, str] | None:
    """What stands in each gap of the first pattern that fits."""
    text = " ".join(text.replace("×", "x").split())
    if len(text) <= _MOST_LENGTH:
        for pattern in patterns:
            if match := _compiled(pattern).fullmatch(text):
                parts = zip(GAP.findall(pattern), match.groups(), strict=False)
                return {name: part for name, part in parts if not name.startswith(SKIPPED)}
    return None
