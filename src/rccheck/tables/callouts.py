"""Reads bar call-outs: 3#8, (4) #9, 2#8+1#6, 4#8/2#8, #4 @ 12" o.c., 4T20, D10-150, 2L-#12@120."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache

from rccheck.concrete.bars import Bars, Callout, Run
from rccheck.rulebook.book import data_document
from rccheck.rulebook.documents import Model
from rccheck.tables.assembly import MISSING_PART
from rccheck.tables.callout_text import HOW, Spacing, Term, Written, parse_callout, says_none
from rccheck.tables.findings import UnreadableError
from rccheck.units import System, Unit, measure_unit, parse_unit

MOST_BARS = 400
MOST_LAYERS = 8

# With no unit, a spacing below the first figure cannot be mm, and one above the second must be.
_LEAST_MM, _MOST_CM = 40, 60
# In an SI sheet, a spacing up to the first figure can only be in m, and cm start at the second.
_MOST_M, _LEAST_CM = 0.6, 5
_MM_PER_CM = 10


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


def _parsed(texts: Iterable[str]) -> list[Written]:
    found = []
    for text in texts:
        try:
            found.append(parse_callout(text))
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
        bare = [w.spacing.figure for w in written if w.spacing and not w.spacing.unit]
        self._least_spacing, self._most_spacing = min(bare, default=math.inf), max(bare, default=0)
        terms = [term for w in written for term in w.terms]
        self._note_readings(written)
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

    def _note_readings(self, written: list[Written]) -> None:
        """Lists each notation that some offices use in another sense."""
        notes = []
        if any(term.shape for each in written for term in each.terms):
            notes.append("a call-out such as 3-7-B is a count, a bar size and a bend shape")
        if any(each.is_bundle_implied for each in written):
            notes.append("a call-out such as 3x2#8 is three bundles of two bars, in one layer")
        self.assumptions += [note for note in notes if note not in self.assumptions]

    def read(
        self, text: str, form: str, size_unit: Unit | None, spacing_unit: Unit | None
    ) -> Callout:
        """`size_unit` and `spacing_unit` are what the column's header states, if anything."""
        if says_none(text):
            return Callout("none")
        if MISSING_PART in text:
            raise UnreadableError("lacks its count, its size or its spacing. Fill that in.")
        written = parse_callout(text)
        _expect_form(written, form)
        _expect_whole_bundles(written)
        spaced = written.spacing is not None
        layers = [
            tuple(self._bars(t, spaced, size_unit) for t in layer if t.number != 0)
            for layer in written.layers
        ]
        layers = [layer for layer in layers if layer]
        if written.spacing is None or not layers:
            return Callout(text, tuple(layers), each_face=written.each_face, bundle=written.bundle)
        bars = layers[0][0]
        unit = written.spacing.unit or spacing_unit or self._spacing_unit(written, bars)
        runs = tuple(Run(run.times, self._spacing(run, unit, bars)) for run in written.runs)
        rest = self._spacing(written.spacing, unit, bars)
        widest = max([rest, *(run.spacing for run in runs)])
        legs = self._legs(written)
        return Callout(text, tuple(layers), widest, legs, written.each_face, runs=runs)

    def _legs(self, written: Written) -> int:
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

    def _bars(self, term: Term, spaced: bool, size_unit: Unit | None) -> Bars:
        marks = term.kind if term.kind in ("mm", "astm") else self.bar_marks
        if not term.kind and not marks:
            marks = "astm" if self.sheet_unit.system == "us" else "mm"
        if not term.kind and size_unit:
            marks = "mm" if size_unit.si_scale == 1 else "neither"
        bars = bars_of(1 if spaced else term.number or 1, term.size, marks, self.system)
        return bars._replace(is_plain=term.is_plain)

    def _spacing_unit(self, written: Written, bars: Bars) -> Unit:
        """The unit of a spacing that states none, where only one is likely."""
        assert written.spacing
        figure, in_cm = written.spacing.figure, self.sheet_unit.si_scale == _MM_PER_CM
        all_suit_cm = self._least_spacing >= _LEAST_CM and self._most_spacing <= _MOST_CM
        is_inch_pound = "us" in (self.sheet_unit.system, self.system)
        if self.spacing_unit:
            name = self.spacing_unit
        elif is_inch_pound and written.prefers_cm:
            name = ""
        elif is_inch_pound and (bars.mark[0] == "#" or figure < _LEAST_MM):
            name = "in"
        elif figure <= _MOST_M:
            name = "m"
        elif figure > _MOST_CM or (self._least_spacing >= _LEAST_MM and not in_cm):
            name = "mm"
        else:
            name = "cm" if all_suit_cm and (in_cm or written.prefers_cm) else ""
        if unit := parse_unit(name):
            return unit
        raise UnreadableError(
            "has a spacing that could be in cm, in inches or in m. Add 'spacing_unit: cm' "
            "(or in, mm, m) to rccheck.yaml."
        )

    def _spacing(self, written: Spacing, usual: Unit, bars: Bars) -> float:
        unit = written.unit or usual
        spacing: float = unit.to_base(written.figure, self.system)
        if not bars.diameter < spacing <= measure_unit("length", "si").to_base(1500, self.system):
            raise UnreadableError(
                f"has an impossible spacing, read in {unit.label}. State its unit."
            )
        return spacing


def _expect_form(written: Written, form: str) -> None:
    terms = written.terms
    if form == "size":
        if len(terms) > 1 or terms[0].number or written.spacing is not None:
            raise UnreadableError("is not one bar size. Write it like #8 or T20.")
    elif written.spacing is None:
        if form in ("spaced", "hoops"):
            raise UnreadableError("has no spacing. Write it like #4@12 or T10@150.")
        if any(term.number is None for term in terms) or written.legs:
            raise UnreadableError(f"does not say both how many bars and what size. {HOW}")
    elif form in ("counted", ""):
        raise UnreadableError("gives a spacing, where a number of bars is needed, as in 3#8.")
    elif len(terms) > 1 or (terms[0].number not in (None, 1) and form != "hoops"):
        raise UnreadableError("has more than one bar at its spacing. Write it like #4@12.")
    if sum(term.number or 1 for term in terms) > MOST_BARS or len(written.layers) > MOST_LAYERS:
        raise UnreadableError(f"is over the limit of {MOST_BARS} bars in {MOST_LAYERS} layers.")


def _expect_whole_bundles(written: Written) -> None:
    if written.bundle == 1:
        return
    if written.spacing is not None:
        raise UnreadableError("has more than one bar at its spacing. Write it like #4@12.")
    if not written.bundle or any((term.number or 1) % written.bundle for term in written.terms):
        raise UnreadableError("does not make whole bundles of one bar size. Mend the count.")
    # Where bars go by their diameter, 2x3HA16 is as often two layers of three.
    if written.is_bundle_implied and any(term.kind == "mm" for term in written.terms):
        raise UnreadableError(
            "could be layers or bundles. Write it like 3T16/3T16, or 2 bundles of 3T16."
        )


def bars_of(number: int, size: float, marks: str | None, system: System) -> Bars:
    """So many bars of one size, which `marks` says how to read."""
    known = catalogue()
    if marks is None:
        raise UnreadableError(
            "has a # that could mark an ASTM bar or a diameter in mm. Add 'bar_marks: astm', "
            "'bar_marks: astm_metric' or 'bar_marks: mm' to rccheck.yaml."
        )
    if marks == "mm" and 4 <= size <= 60:
        area = math.pi * size**2 / 4
        figures, mark = (size, area, area * known.kg_per_m_per_mm2), f"T{size:g}"
    elif marks != "mm" and (listed := getattr(known, marks, {}).get(size)):
        figures, mark = (listed.diameter, listed.area, listed.weight), f"#{size:g}"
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
