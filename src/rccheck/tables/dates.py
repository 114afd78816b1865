"""Reads a column of dates. Day and month order is settled for all of them at once."""

import calendar
import datetime
import re
from collections.abc import Iterable
from functools import cache, lru_cache

from rccheck.containers.cell import SECONDS_A_DAY
from rccheck.rulebook.languages import in_any_language, languages, unaccented
from rccheck.tables.findings import UnreadableError
from rccheck.units import EPOCH

_SERIAL_EPOCH = datetime.date(1899, 12, 30)
_TIME = re.compile(r"[T\s]+(\d{1,2}:\d\d.*|\d{1,2}\s*[ap]\.?m\.?)$", re.IGNORECASE)
_CLOCK = re.compile(
    r"(?P<hour>\d{1,2})(?:[:h.]?(?P<minute>[0-5]\d)(?::(?P<second>[0-5]\d)(?:\.\d+)?)?)?"
    r"\s*(?:(?P<half>[ap])\.?\s?m?\.?|h|hrs?|z|[-+]\d\d:?\d\d)?",
    re.IGNORECASE | re.ASCII,
)
# A bare 120 is more likely minutes than twenty past one at night.
_EARLIEST_BARE_TIME = 500
_NOT_A_DATE = "is not a date. Type it as 2026-03-31."


@cache
def _date_words(name: str) -> list[str]:
    return in_any_language(lambda language: language.dates, name)


def _abbreviates(word: str, names: Iterable[str]) -> bool:
    return len(word) >= 3 and any(unaccented(name).startswith(word) for name in names)


@lru_cache(maxsize=1024)
def _month(word: str) -> int:
    """From 1, or 0 for a word that names no month, or two as "jui" does."""
    months = {
        number
        for language in languages().values()
        for number, names in enumerate(language.months, start=1)
        if _abbreviates(word, names)
    }
    return months.pop() if len(months) == 1 else 0


def _parts(text: str) -> list[str]:
    text = re.sub("[年月日º]", " ", _TIME.sub("", text[:60]))
    if compact := re.fullmatch(r"((?:19|20)\d\d)-?(\d\d)(\d\d)", text):
        return list(compact.groups())
    parts = re.findall(r"[0-9]+|[^\W\d]+", unaccented(text))
    parts = [part for part in parts if part not in _date_words("linking")]
    # Only a fourth part can be a weekday: "mar" is a Tuesday, and March as well.
    return (
        parts[1:] if len(parts) > 3 and _abbreviates(parts[0], _date_words("weekdays")) else parts
    )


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


def time_of_day(text: str) -> float | None:
    """The part of a day that has gone at 14:30, 2:30 PM, 14h30 or 1430. None if it is no time."""
    clock = _CLOCK.fullmatch(text.strip())
    if not clock or not (clock["minute"] or clock["half"]):
        return None
    if text.isdecimal() and len(text) < 4 and int(text) < _EARLIEST_BARE_TIME:
        return None
    hour = int(clock["hour"])
    if clock["half"] and hour <= 12:
        hour = hour % 12 + (12 if clock["half"] in "pP" else 0)
    seconds = 3600 * hour + 60 * int(clock["minute"] or 0) + int(clock["second"] or 0)
    return seconds / SECONDS_A_DAY if hour < 24 else None


def read_date(text: str, order: str | None) -> float:
    """Days since 1970, with the time of day as a fraction."""
    if re.fullmatch(r"[3-6][0-9]{4}(\.[0-9]+)?", text):  # a spreadsheet's serial number
        return float(text) - (EPOCH - _SERIAL_EPOCH).days
    time = _TIME.search(text[:60])
    return _day(text, order) + ((time_of_day(time[1]) or 0) if time else 0)


def _day(text: str, order: str | None) -> float:
    parts = _parts(text)
    names = [part for part in parts if not (part.isascii() and part.isdigit())]
    if len(parts) != 3 or len(names) > 1:
        raise UnreadableError(_NOT_A_DATE)
    if names:
        parts.remove(names[0])
        day, year = reversed(parts) if len(parts[0]) == 4 else parts
        month = str(_month(names[0]))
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
