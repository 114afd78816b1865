"""Takes the text of a bar call-out apart. What its sizes and spacings mean is settled later."""

import re
from fractions import Fraction
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from rccheck.rulebook.languages import any_of, in_any_language, unaccented
from rccheck.tables.findings import UnreadableError
from rccheck.tables.numbers import DecimalMark, amount, tidied
from rccheck.units import Unit, measure_dimension, parse_unit

HOW = "Write it like 3#8, 2#8+1#6, 4T20 or #4@12."
_NO_SPACING = f"does not have one clear spacing. {HOW}"
_HOW_TO_BUNDLE = "Write it like 3 bundles of 2#8, or 6#8 in 2-bar bundles."
_MOST_LENGTH = 200

_DIAMETER_SIGN = re.compile("[øØɸφΦϕ⌀∅ф]|%%c", re.IGNORECASE)
# Stands before the ASTM number of a bar that was named by its diameter in inches.
_ASTM_SIGN = "§"
_IN_INCHES = re.compile(
    r"ø\s*(?P<inches>(?:1[ -])?(?:[1357]/8|[13]/4|1/2)|1)(?![\d/]|[.,]\d|\s*(?:mm|ø|#))\s*\"?"
)
_FACE_COUNTS = re.compile(r"'s|\(\s*\d+\s*x\s*\d+\s*\)")
_POSITION_MARK = re.compile(r"(?<![a-z])n\d+\s*(?=ø)")  # the N3 of 2 N3 Ø10
_DASHED_SPACING = re.compile(r"([a-zø#§]+\s*\d+(?:[.,]\d)?)\s*[-/]\s*(\d{2,3})")  # D10-150
_LAYER_MARK = re.compile(r"(?<=\d\d)\s+\(?[bt][12]\)?$")  # the B1 of H12-150 B1
_SHAPED = re.compile(r"(\d+\s*-\s*[#a-zø]?\d+)\s*-\s*(?!mm)([a-z]{1,2}|(?![tydhrn])[a-z]\d{1,2})")
_TIMES = re.compile(r"(\d{1,3})\s*[x×]\s*(\d\s*-?\s*[#§øa-z].*)")
_RUN = re.compile(
    r"[\s,;+]*(?P<count>\d{1,3}|rest)\s*@\s*(?P<figure>0,\d+|\d+[ -]\d/\d|\d*\.?\d+)"
    r"\s*(?P<unit>\"|(?:in|mm|cm|m)\b)?\.?"
)
_FIRST_RUN = re.compile(r"[\s@:,;]+(?=(?:\d{1,3}|rest)\s*@)")


class Term(NamedTuple):
    """Bars of one size. A `kind` of "" is a bare number, and `shape` names how they are bent."""

    number: int | None
    size: float
    kind: Literal["#", "astm", "mm", ""]
    shape: str = ""
    is_plain: bool = False


class Spacing(NamedTuple):
    """A spacing as written. In a run of stirrups, `times` says how often it is repeated."""

    figure: float
    unit: Unit | None
    times: int = 0


class Written(NamedTuple):
    """All that a call-out says. The `runs` lie at each end, and `spacing` holds for the rest."""

    layers: tuple[tuple[Term, ...], ...]
    spacing: Spacing | None
    runs: tuple[Spacing, ...]
    prefers_cm: bool
    legs: int
    each_face: bool
    bundle: int
    is_bundle_implied: bool

    @property
    def terms(self) -> list[Term]:
        """Those of every layer."""
        return [term for layer in self.layers for term in layer]


@cache
def _words(name: str) -> str:
    return any_of(in_any_language(lambda language: language.callouts, name))


@cache
def _whole(name: str) -> re.Pattern[str]:
    """Any of a list's words, standing apart from other letters."""
    return re.compile(rf"(?<![a-z]){_words(name)}(?![a-z])\.?")


def says_none(text: str) -> bool:
    """Whether a cell says that there are no bars."""
    return bool(re.fullmatch(rf"{_words('none')}|[-–—]+|0", text.lower()))


@lru_cache(maxsize=4096)
def parse_callout(original: str) -> Written:
    """Raises `UnreadableError` for anything that is not wholly understood."""
    text = _with_plain_signs(original)
    text, each_face = _whole("each_face").subn(" ", text)
    text, legs = _without_legs(text)
    if _whole("top").search(text) and _whole("bottom").search(text):
        raise UnreadableError("holds both top and bottom bars. Give each a column of its own.")
    text, prefers_cm = re.subn(rf"(?<![a-z/]){_words('at_in_cm')}\s*(?=[\d.])", "@", text)
    for name in ("decoration", "top", "bottom"):
        text = _whole(name).sub(" ", text)
    text = re.sub(rf"(?<![a-z-]){_words('at')}\s*(?=[\d.])", "@", text)
    text = _LAYER_MARK.sub("", _POSITION_MARK.sub("", text).strip(" ,:"))
    bars, spacing, runs = _without_spacing(text)
    bars, bundle, is_implied = _without_bundles(bars.strip(" ,:-"))
    layers = tuple(
        tuple(_term(term.strip()) for term in re.split("[+&]", layer)) for layer in bars.split("/")
    )
    if {"t", "b"} <= {term.shape for layer in layers for term in layer}:
        raise UnreadableError("may hold both top and bottom bars. Give each a column of its own.")
    return Written(
        layers, spacing, runs, bool(prefers_cm), legs, bool(each_face), bundle, is_implied
    )


def _with_plain_signs(original: str) -> str:
    text = unaccented(_DIAMETER_SIGN.sub("ø", tidied(original[:_MOST_LENGTH])))
    text = re.sub(rf"(?<![a-z]){_words('number')}\s*(?=\d)", "#", _FACE_COUNTS.sub(" ", text))
    return _IN_INCHES.sub(_as_astm_number, text)


def _as_astm_number(match: re.Match[str]) -> str:
    """An ASTM bar's number is its diameter in eighths of an inch."""
    inches = sum(map(Fraction, re.split("[ -]", match["inches"])))
    return f"{_ASTM_SIGN}{int(8 * inches)} "


def _without_legs(text: str) -> tuple[str, int]:
    legs = _words("legs")
    first = rf"^(\d{{1,2}})\s*-?\s*(?:{legs}|l)(?![a-z]{{2}})[\s-]*"
    found = re.search(rf"{first}|[(,\s]\s*(\d{{1,2}})\s*-?\s*{legs}\)?", text)
    if not found:
        return text, 0
    return f"{text[: found.start()]} {text[found.end() :]}", int(found[1] or found[2])


def _without_spacing(text: str) -> tuple[str, Spacing | None, tuple[Spacing, ...]]:
    """The bars, their spacing, and any closer runs at the ends."""
    text = re.sub(rf"(?<![a-z]){_words('rest')}\.?\s*@", " rest@", text)
    if "rest@" in text and (first := _FIRST_RUN.search(text)):
        *runs, rest = _runs(text[first.end() :])
        return text[: first.start()], rest, tuple(runs)
    if dashed := _DASHED_SPACING.fullmatch(text):
        text = f"{dashed[1]}@{dashed[2]}"
    bars, at, spacing = text.partition("@")
    if len(_RUN.findall(spacing)) > 1:
        raise UnreadableError(
            "does not give one clear spacing for the rest of the member. "
            "Write it like #4: 1@2, 6@4, R@12."
        )
    return bars, _spacing(spacing) if at else None, ()


def _spacing(text: str) -> Spacing:
    try:
        figures, unit = amount(text.strip(), DecimalMark("point", ""))
    except UnreadableError:
        raise UnreadableError(_NO_SPACING) from None
    if unit and unit.dimension != measure_dimension("length"):
        raise UnreadableError(_NO_SPACING)
    return Spacing(figures[0], unit)


def _runs(text: str) -> list[Spacing]:
    """From the end of the member inward. A unit after the last holds for them all."""
    runs, position = [], 0
    while run := _RUN.match(text, position):
        times = 0 if run["count"] == "rest" else int(run["count"])
        figure = _spacing(run["figure"].replace(",", ".")).figure
        runs.append(Spacing(figure, parse_unit(run["unit"] or ""), times))
        position = run.end()
    left_over = text[position:].strip(" ,;()")
    unit = parse_unit(left_over)
    is_length = unit is not None and unit.dimension == measure_dimension("length")
    is_in_order = bool(runs) and not runs[-1].times and all(run.times for run in runs[:-1])
    if not is_in_order or (left_over and not is_length):
        raise UnreadableError("is not a run of stirrups. Write it like #4: 1@2, 6@4, R@12.")
    return [run._replace(unit=run.unit or runs[-1].unit or unit) for run in runs]


def _without_bundles(text: str) -> tuple[str, int, bool]:
    """The bars as if single, how many make a bundle, and whether only an x says so."""
    word, link = _words("bundles"), rf"(?:{_words('linking')}\s+)?"
    after = rf"(.*?)[\s,(]+{link}(?:(\d)[\s-]*{word}|{word}\s+{link}(\d))[\s)]*"
    if stated := re.fullmatch(after, text):
        return stated[1], int(stated[2] or stated[3]), False
    counted = re.compile(rf"\(?(\d{{1,3}})\)?[\s-]*{word}\s+{link}(.*)")
    pieces = re.split("([+&/])", text)
    sizes, is_implied = set(), False
    for position in range(0, len(pieces), 2):
        piece = pieces[position].strip()
        found = counted.fullmatch(piece) or _TIMES.fullmatch(piece)
        inner = re.fullmatch(r"\(?(\d)\)?(\D.*)", found[2]) if found else None
        if found and inner:
            pieces[position] = f"{int(found[1]) * int(inner[1])}{inner[2]}"
            is_implied |= found.re is _TIMES
        sizes.add(int(inner[1]) if inner else 1)
    text = "".join(pieces)
    if _whole("bundles").search(text):
        raise UnreadableError(f"does not say how many bars make a bundle. {_HOW_TO_BUNDLE}")
    if len(sizes) > 1:
        raise UnreadableError(
            "mixes bundles with single bars or with bundles of another size. Check it by hand."
        )
    return text, sizes.pop(), is_implied


@cache
def _term_pattern() -> re.Pattern[str]:
    size, decimal = r"\d{1,2}", r"\d{1,2}(?:[.,]\d)?"
    return re.compile(
        r"(?:\(?(?P<count>\d{1,4})\)?\s*[-x×]?\s*)?"
        rf"(?:#\s*(?P<hashed>{size})|{_ASTM_SIGN}(?P<astm>{size})"
        rf"|(?P<sign>ø|{_words('diameter')})\s*(?P<before>{decimal})(?:\s*mm)?"
        rf"|(?<!\d)(?P<after>{decimal})\s*(?:mm\s*(?:ø|dia\.?)?|ø|dia\.?)"
        rf"|(?<!\d)(?P<bare>{size}))",
        re.ASCII,
    )


def _term(text: str) -> Term:
    shaped = _SHAPED.fullmatch(text)
    match = _term_pattern().fullmatch(shaped[1] if shaped else text)
    if not match:
        raise UnreadableError(f"is not a bar call-out. {HOW}")
    count = None if match["count"] is None else int(match["count"])
    shape = shaped[2] if shaped else ""
    if match["hashed"]:
        return Term(count, int(match["hashed"]), "#", shape)
    if match["astm"]:
        return Term(count, int(match["astm"]), "astm", shape)
    if match["bare"]:
        return Term(count, int(match["bare"]), "", shape)
    size = float((match["before"] or match["after"]).replace(",", "."))
    return Term(count, size, "mm", shape, bool(_whole("plain").fullmatch(match["sign"] or "")))
