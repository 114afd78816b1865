"""Reads a column of dates. Day and month order is settled for all of them at once."""

import calendar
import datetime
import re
from collections.abc import Iterable

from rccheck.tables.findings import UnreadableError
from rccheck.units import EPOCH

_SERIAL_EPOCH = datetime.date(1899, 12, 30)
_MONTHS = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
]
_TIME = re.compile(r"[T\s]+\d{1,2}:\d\d.*$", re.IGNORECASE)
_WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,\s]+", re.IGNORECASE)
_NOT_A_DATE = "is not a date. Type it as 2026-03-31."


def _parts(text: str) -> list[str]:
    text = re.sub(
        r"(?<=\d)(st|nd|rd|th)\b|[年月日]", " ", _WEEKDAY.sub("", _TIME.sub("", text[:60]))
    )
    if compact := re.fullmatch(r"((?:19|20)\d\d)-?(\d\d)(\d\d)", text):
        return list(compact.groups())
    return re.findall(r"[0-9]+|[^\W\d]+", text.lower())


def _is_open(parts: list[str]) -> bool:
    return (
        len(parts) == 3 and all(p.isascii() and p.isdigit() for p in parts) and len(parts[0]) <= 2
    )


def date_order(texts: Iterable[str]) -> str | None:
    """The order that the dates themselves show, if they show exactly one."""
    shown = set()
    for parts in filter(_is_open, map(_parts, texts)):
        first, second = int(parts[0]), int(parts[1])
        if second <= 12 < first <= 31:
            shown.add("day_first")
        elif first <= 12 < second <= 31:
            shown.add("month_first")
    return "mixed" if len(shown) > 1 else shown.pop() if shown else None


def read_date(text: str, order: str | None) -> float:
    """Days since 1970."""
    if re.fullmatch(r"[3-6][0-9]{4}(\.[0-9]+)?", text):  # a spreadsheet's serial number
        return float(int(text[:5]) - (EPOCH - _SERIAL_EPOCH).days)
    parts = _parts(text)
    names = [part for part in parts if not (part.isascii() and part.isdigit())]
    if len(parts) != 3 or len(names) > 1:
        raise UnreadableError(_NOT_A_DATE)
    if names:
        months = [
            n for n, name in enumerate(_MONTHS, 1) if name.startswith(names[0]) and names[0][2:]
        ]
        parts.remove(names[0])
        day, year = reversed(parts) if len(parts[0]) == 4 else parts
        month = str(months[0] if months else 0)
    elif not _is_open(parts):
        year, month, day = parts
    elif order in ("day_first", "month_first") or int(parts[0]) == int(parts[1]):
        day, month, year = parts if order == "day_first" else (parts[1], parts[0], parts[2])
    elif order == "mixed":
        raise UnreadableError("is among dates of both orders, day first and month first. Use one.")
    else:
        raise UnreadableError(
            "could be day first or month first. Add 'dates: day_first' or 'dates: month_first' "
            "to rccheck.yaml."
        )
    full = int(year) + (0 if len(year) > 2 else 2000 if int(year) < 70 else 1900)
    if not (len(year) in (2, 4) and 1900 <= full <= 2200 and 1 <= int(month) <= 12):
        raise UnreadableError(_NOT_A_DATE)
    if not 1 <= int(day) <= calendar.monthrange(full, int(month))[1]:
        raise UnreadableError(_NOT_A_DATE)
    return float((datetime.date(full, int(month), int(day)) - EPOCH).days)
