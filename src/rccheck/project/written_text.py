"""Checks on what people write in a project file, and the report repeats: reasons, names, dates."""

import calendar
import datetime
import re
from typing import Annotated

from pydantic import AfterValidator

from rccheck.rulebook.documents import Keys

_NUMBER = re.compile(r"[-+]?[\d.,]+")
_TIME_OR_REMARK = re.compile(r"[t ]\d\d?:\d\d.*|\(.*\)")
_ORDINAL_ENDING = re.compile(r"(?<=\d)(st|nd|rd|th)\b( of\b)?|[年月日]")
# Day, month and year in any country's order. The day may be left out.
_DATE_FORMATS = [
    order.format(month=month, year=year)
    for order in ("{year} {month} %d", "%d {month} {year}", "{month} %d {year}")
    for month in ("%m", "%B")
    for year in ("%Y", "%y")
] + ["%B %Y", "%B %y", "%Y %B", "%m %Y", "%Y %m", "%Y%m%d"]
# 2 de marzo de 2026: the month is in a language that is not known here.
_FOREIGN_DATE = re.compile(r"(0?[1-9]|[12]\d|3[01]) (\D{3,}) (19|20)\d\d")


def cut_at_hash(keys: Keys, text: str, comment: str) -> str | None:
    """The complaint, if what YAML takes for a comment may be the rest of some free text."""
    is_free_text = keys[0] in ("project", "disable") or (
        keys[0] == "waivers" and keys[-1] in ("reason", "by")
    )
    attached = re.match(r"#[^\s#]+", comment)
    if not is_free_text or not attached or _NUMBER.fullmatch(text):
        return None
    # After one word, "#checked" is a comment, but "#12" is part of a name.
    if len(text.split()) == 1 and not re.search(r"\d", attached[0]):
        return None
    return (
        f"YAML takes '{attached[0]}' and the rest of the line for a comment, which leaves only "
        f"'{text}'. Put the whole text in quotes. If it is a comment, put a space after the #."
    )


def _require_date(text: str) -> str:
    if not _is_date(text):
        raise ValueError(
            f"'{text}' is not a date. Give the day on which the waiver was granted, "
            "such as 2026-03-02"
        )
    return text


def _is_date(text: str) -> bool:
    bare = _ORDINAL_ENDING.sub(" ", _TIME_OR_REMARK.sub("", text.lower()))
    words = [_in_full(word) for word in re.findall(r"\d+|[^\W\d_]+", bare)]
    spelled = " ".join(word for word in words if word not in calendar.day_name)
    for date_format in _DATE_FORMATS:
        try:
            datetime.datetime.strptime(spelled, date_format)
        except ValueError:
            continue
        return True
    has_known_month = any(word in calendar.month_name for word in words)
    return not has_known_month and bool(_FOREIGN_DATE.fullmatch(spelled))


def _in_full(word: str) -> str:
    """The month or weekday that a word is short for, or else the word."""
    for name in [*calendar.month_name, *calendar.day_name]:
        if len(word) >= 3 and name.lower().startswith(word):
            return str(name)
    return word


# A real date, kept as it was written.
WrittenDate = Annotated[str, AfterValidator(_require_date)]
