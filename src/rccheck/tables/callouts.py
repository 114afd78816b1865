"""Reads bar call-outs: 3#8, (4) #9, 2#8+1#6, 4#8/2#8, #4 @ 12" o.c., 4T20, D10-150, 2L-#12@120."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import NamedTuple

from rccheck.concrete.bars import Bars, Callout
from rccheck.rulebook.book import data_document
from rccheck.rulebook.documents import Model
from rccheck.tables.assembly import MISSING_PART
from rccheck.tables.findings import UnreadableError
from rccheck.tables.numbers import DecimalMark, amount, tidied
from rccheck.units import System, Unit, measure_dimension, measure_unit, parse_unit

MOST_BARS = 400
MOST_LAYERS = 8

_NONE = re.compile(r"none|nil|no bars|no stirrups|[-–—]+|0", re.IGNORECASE)
_DIAMETER_SIGN = re.compile("[øØɸφΦϕ⌀∅ф]|%%c", re.IGNORECASE)
_EACH_FACE = re.compile(r"\b(e\.?f\b\.?|each face|both faces)|(?<=[\d\"])e\.?f\b\.?")
_DECORATION = re.compile(
    r"'s|\(\s*\d+\s*x\s*\d+\s*\)|(?<![a-z])(o\.?c|c/c|c\.?c|ctrs|crs|e\.?w|each way|cont|typ|bars?"
    r"|stirrups?|ties?|hoops?|links?|nos|vert|horiz|bottom|bot|btm|top|max)(?![a-z])\.?"
)
_LEGS = re.compile(
    r"^(\d{1,2})\s*-?\s*l(?:egs?|egged)?(?![a-z]{2})[\s-]*|[(,\s]\s*(\d{1,2})\s*-?\s*legs?\)?"
)
_SIZE = r"(\d{1,2})"
_TERM = re.compile(
    rf"(?:\(?(\d{{1,4}})\)?\s*[-x×]?\s*)?(?:#\s*{_SIZE}|(?:hd|db|[tøydhrn])\s*{_SIZE}(?:\s*mm)?"
    rf"|(?<![\d]){_SIZE}\s*(?:mm\s*(?:ø|dia\.?)?|ø|dia\.?)|(?<![\d]){_SIZE})",
    re.ASCII,
)
_HOW = "Write it like 3#8, 2#8+1#6, 4T20 or #4@12."
# With no unit, a spacing below the first figure cannot be mm, and one above the second must be.
_LEAST_MM, _MOST_CM = 40, 60


class _Size(Model):
    diameter: float
    area: float
    weight: float


class _Catalogue(Model):
    reference: str
    astm: dict[int, _Size]
    astm_metric: dict[int, _Size]
    mm: list[int]
    kg_per_m_per_mm2: float


@cache
def catalogue() -> _Catalogue:
    """The standard bar sizes."""
    return data_document("bars.yaml").load(_Catalogue)


class _Term(NamedTuple):
    number: int | None
    size: int
    kind: str  # "#", "mm", or "" for a bare number


class _Written(NamedTuple):
    layers: tuple[tuple[_Term, ...], ...]
    spacing: float | None
    spacing_unit: Unit | None
    legs: int
    each_face: bool


@lru_cache(maxsize=4096)
def _parse(original: str) -> _Written:
    text = _DIAMETER_SIGN.sub("ø", tidied(original[:200])).lower()
    text = re.sub(r"(?<![a-z])no\.?\s*(?=\d)", "#", text)
    each_face = bool(_EACH_FACE.search(text))
    legs = _LEGS.search(text)
    text = _DECORATION.sub(" ", _EACH_FACE.sub(" ", _LEGS.sub(" ", text))).strip(" ,")
    if dashed := re.fullmatch(r"((?:[a-zø#]+)\s*\d+)\s*[-/]\s*(\d{2,3})", text):  # D10-150
        text = f"{dashed[1]}@{dashed[2]}"
    bars, *spaced = re.split(r"@|\bat\b", text)
    spacing = unit = None
    if spaced:
        try:
            (spacing, *_), unit = amount(" at ".join(spaced).strip(), DecimalMark("point", ""))
        except UnreadableError:
            raise UnreadableError(f"does not have one clear spacing. {_HOW}") from None
        if unit and unit.dimension != measure_dimension("length"):
            raise UnreadableError(f"does not have one clear spacing. {_HOW}")
    layers = tuple(
        tuple(_term(term.strip()) for term in re.split("[+&]", layer)) for layer in bars.split("/")
    )
    return _Written(layers, spacing, unit, int(legs[1] or legs[2]) if legs else 0, each_face)


def _term(text: str) -> _Term:
    match = _TERM.fullmatch(text)
    if not match:
        raise UnreadableError(f"is not a bar call-out. {_HOW}")
    count, hashed, before, after, bare = match.groups()
    kind = "#" if hashed else "" if bare else "mm"
    return _Term(
        None if count is None else int(count), int(hashed or before or after or bare), kind
    )


def _parsed(texts: Iterable[str]) -> list[_Written]:
    found = []
    for text in texts:
        try:
            found.append(_parse(text))
        except UnreadableError:
            continue
    return found


@dataclass
class CalloutReader:
    """Reads one sheet's call-outs, all by the same conventions.

    `sheet_unit` is the unit of the sheet's section sizes.
    """

    system: System
    sheet_unit: Unit
    bar_marks: str | None
    spacing_unit: str | None
    stirrup_count: str | None
    assumptions: list[str] = field(default_factory=list)
    _least_spacing: float = math.inf
    _most_spacing: float = 0.0

    def observe(self, texts: Iterable[str]) -> None:
        """Settles what # and a bare spacing mean, from all of the sheet's call-outs."""
        written = _parsed(texts)
        bare = [w.spacing for w in written if w.spacing and not w.spacing_unit]
        self._least_spacing, self._most_spacing = min(bare, default=math.inf), max(bare, default=0)
        terms = [term for w in written for layer in w.layers for term in layer]
        sizes = {term.size for term in terms if term.kind == "#"}
        known = catalogue()
        options = {"astm": known.astm, "astm_metric": known.astm_metric, "mm": known.mm}
        # A size that no convention has is a slip in one cell, and says nothing of the rest.
        sizes &= {size for listed in options.values() for size in listed}
        possible = [name for name, listed in options.items() if sizes <= set(listed)]
        if self.bar_marks or not sizes:
            return
        if self.sheet_unit.system == "us" or (self.system == "us" and "astm" in possible):
            self.bar_marks = "astm"
        elif len(possible) == 1:
            self.bar_marks = possible[0]
        elif possible == ["astm_metric", "mm"]:
            self.bar_marks = "astm_metric"
            self.assumptions.append(
                "# marks an ASTM metric bar, not a diameter in mm (if not, add 'bar_marks: mm')"
            )

    def read(
        self, text: str, form: str, size_unit: Unit | None, spacing_unit: Unit | None
    ) -> Callout:
        """`size_unit` and `spacing_unit` are what the column's header states, if anything."""
        if _NONE.fullmatch(text):
            return Callout("none")
        if MISSING_PART in text:
            raise UnreadableError("lacks its count, its size or its spacing. Fill that in.")
        written = _parse(text)
        terms = [term for layer in written.layers for term in layer]
        if form == "size":
            if len(terms) > 1 or terms[0].number or written.spacing is not None:
                raise UnreadableError("is not one bar size. Write it like #8 or T20.")
        elif written.spacing is None:
            if form in ("spaced", "hoops"):
                raise UnreadableError("has no spacing. Write it like #4@12 or T10@150.")
            if any(term.number is None for term in terms) or written.legs:
                raise UnreadableError(f"does not say both how many bars and what size. {_HOW}")
        elif form in ("counted", ""):
            raise UnreadableError("gives a spacing, where a number of bars is needed, as in 3#8.")
        elif len(terms) > 1 or (terms[0].number not in (None, 1) and form != "hoops"):
            raise UnreadableError("has more than one bar at its spacing. Write it like #4@12.")
        if sum(term.number or 1 for term in terms) > MOST_BARS or len(written.layers) > MOST_LAYERS:
            raise UnreadableError(f"is over the limit of {MOST_BARS} bars in {MOST_LAYERS} layers.")
        spaced = written.spacing is not None
        layers = [
            tuple(self._bars(t, spaced, size_unit) for t in layer if t.number != 0)
            for layer in written.layers
        ]
        layers = [layer for layer in layers if layer]
        if not spaced or not layers:
            return Callout(text, tuple(layers), each_face=written.each_face)
        spacing = self._spacing(written, layers[0][0], spacing_unit)
        return Callout(text, tuple(layers), spacing, self._legs(written), written.each_face)

    def _legs(self, written: _Written) -> int:
        count = written.layers[0][0].number
        if count is None or written.legs:
            if count not in (None, 1):
                raise UnreadableError("counts both legs and bars. Write it like 4L-#4@12.")
            return written.legs
        if count == 1 or self.stirrup_count:
            return count if self.stirrup_count == "legs" else 2 * count
        raise UnreadableError(
            "could count legs or whole stirrups. Add 'stirrup_count: legs' or "
            "'stirrup_count: hoops' to rccheck.yaml, or write it like 4L-#4@12."
        )

    def _bars(self, term: _Term, spaced: bool, size_unit: Unit | None) -> Bars:
        marks = "mm" if term.kind == "mm" else self.bar_marks
        if not term.kind and not marks:
            marks = "astm" if self.sheet_unit.system == "us" else "mm"
        if not term.kind and size_unit:
            marks = "mm" if size_unit.si_scale == 1 else "neither"
        return bars_of(1 if spaced else term.number or 1, term.size, marks, self.system)

    def _spacing(self, written: _Written, bars: Bars, header_unit: Unit | None) -> float:
        figure = written.spacing or 0.0
        unit = written.spacing_unit or header_unit or parse_unit(self.spacing_unit or "")
        if unit is None:
            in_inches = "us" in (self.sheet_unit.system, self.system)
            if in_inches and (bars.mark[0] == "#" or figure < _LEAST_MM):
                unit = parse_unit("in")
            elif figure > _MOST_CM or (
                self._least_spacing >= _LEAST_MM and self.sheet_unit.si_scale != 10
            ):
                unit = parse_unit("mm")
            elif (
                self.sheet_unit.si_scale == 10
                and self._least_spacing >= 5
                and self._most_spacing <= _MOST_CM
            ):
                unit = self.sheet_unit
        if unit is None:
            raise UnreadableError(
                "has a spacing that could be in cm, in inches or in m. Add 'spacing_unit: cm' "
                "(or in, mm, m) to rccheck.yaml."
            )
        spacing: float = unit.to_base(figure, self.system)
        if not bars.diameter < spacing <= measure_unit("length", "si").to_base(1500, self.system):
            raise UnreadableError(
                f"has an impossible spacing, read in {unit.label}. State its unit."
            )
        return spacing


def bars_of(number: int, size: int, marks: str | None, system: System) -> Bars:
    """So many bars of one size, which `marks` says how to read."""
    known = catalogue()
    if marks is None:
        raise UnreadableError(
            "has a # that could mark an ASTM bar or a diameter in mm. Add 'bar_marks: astm', "
            "'bar_marks: astm_metric' or 'bar_marks: mm' to rccheck.yaml."
        )
    if marks == "mm" and 4 <= size <= 60:
        area = math.pi * size**2 / 4
        figures, mark = (size, area, area * known.kg_per_m_per_mm2), f"T{size}"
    elif marks != "mm" and (listed := getattr(known, marks, {}).get(size)):
        figures, mark = (listed.diameter, listed.area, listed.weight), f"#{size}"
    else:
        raise UnreadableError(
            "names a bar size that does not exist. Mend it, or say what # means with "
            "'bar_marks: astm_metric' or 'bar_marks: mm' in rccheck.yaml."
        )
    units = (
        measure_unit(m, "us" if marks == "astm" else "si") for m in ("length", "area", "bar_weight")
    )
    diameter, area, weight = (u.to_base(f, system) for u, f in zip(units, figures, strict=True))
    return Bars(number, diameter, area, weight, mark)
