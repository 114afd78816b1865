"""The questions about the job as a whole: its code, its units, and how its cells are written."""

from collections.abc import Iterable

from rccheck.app.asks import Ask, Section
from rccheck.project.file import ProjectEntry
from rccheck.rulebook.codes import acceptances, codes, default_code, find_acceptance, find_code
from rccheck.units import SYSTEM_NAMES

_CONVENTIONS = {
    "bar_marks": (
        "What does # mean in a call-out?",
        {
            "astm": "An ASTM bar, #3 to #18",
            "astm_metric": "An ASTM metric bar, #10 to #57",
            "mm": "A diameter in millimetres",
        },
    ),
    "spacing_unit": (
        "A spacing with no unit is in",
        {"in": "Inches", "mm": "Millimetres", "cm": "Centimetres", "m": "Metres"},
    ),
    "stirrup_count": (
        "What does the 2 in 2#4@18 count?",
        {"legs": "Legs", "hoops": "Stirrups, of two legs each"},
    ),
    "dates": (
        "Which date is 03/04/2026?",
        {"day_first": "3 April: the day is first", "month_first": "4 March: the month is first"},
    ),
    "decimal": (
        "Which figure is 1,250?",
        {"point": "1250: the decimal mark is a point", "comma": "1¼: the decimal mark is a comma"},
    ),
}
_MATCHES = {
    "": "Whichever way fits",
    "groups": "The model's groups",
    "sections": "The model's section names",
    "labels": "The model's labels",
}


def about_the_job(entry: ProjectEntry, units_found: str, is_unsure: bool) -> Section:
    """`units_found` is the system that the data show, if they do."""
    titles = {name: find_code(name).entry for name in codes()}
    options = {name: pack.title or pack.name for name, pack in titles.items()}
    code = entry.code or default_code()
    blank = f"As the data show: {SYSTEM_NAMES[units_found]}" if units_found else "As the data show"
    units = {"": "Choose…" if is_unsure else blank, "us": "Inch-pound", "si": "SI"}
    hint = "The data do not settle this." if is_unsure else ""
    name = entry.project.get("name", "")
    return Section(
        "The job",
        [
            Ask(("project", "name"), "Name", "For the head of the report.", name),
            Ask(("code",), "Code", "", code, {code: code} | options),
            Ask(("units",), "Units", hint, entry.units or "", units),
        ],
    )


def conventions(entry: ProjectEntry, reasons: Iterable[str]) -> tuple[list[Ask], list[Ask]]:
    """Those whose key is named as the remedy for a rejected cell, and the rest."""
    asked, rest, text = [], [], " ".join(reasons)
    for key, (label, options) in _CONVENTIONS.items():
        is_asked = f"{key}: " in text
        blank = {"": "Choose…" if is_asked else "As the sheet shows"}
        ask = Ask((key,), label, "", getattr(entry, key) or "", blank | options)
        if is_asked:
            asked.append(ask)
        else:
            rest.append(ask)
    return asked, rest


def other_settings(entry: ProjectEntry, combinations: dict[str, str], has_model: bool) -> list[Ask]:
    """What few jobs need."""
    asks = []
    if len(ways := acceptances()) > 1 or entry.acceptance:
        packs = {name: find_acceptance(name).entry for name in ways}
        options = {name: pack.title or pack.name for name, pack in packs.items()}
        asks.append(_choice("acceptance", "Strength tests are judged by", entry, options))
    if combinations:
        asks.append(_choice("combinations", "Load combinations", entry, combinations))
    if has_model:
        way = next(iter(entry.loads.match_by), "")
        label, keys = "Marks find their frames by", ("loads", "match_by")
        asks.append(Ask(keys, label, "", way, {way: way} | _MATCHES))
    for key, label in (("levels", "Check only these levels"), ("ids", "Check only these marks")):
        value = ", ".join(getattr(entry.scope, key))
        asks.append(Ask(("scope", key), label, "A list or a range. Blank for all.", value))
    label, hint = "Levels, from the bottom up", "Only where their names do not show the order."
    asks.append(Ask(("levels",), label, hint, ", ".join(entry.levels), read=_names))
    return asks + [Ask(("parameters", n), n, "", text) for n, text in entry.parameters.items()]


def _choice(key: str, label: str, entry: ProjectEntry, options: dict[str, str]) -> Ask:
    value = getattr(entry, key) or ""
    return Ask((key,), label, "", value, {value: value} | {"": "The code's own"} | options)


def _names(text: str) -> list[str]:
    return [name.strip() for name in text.split(",") if name.strip()]
