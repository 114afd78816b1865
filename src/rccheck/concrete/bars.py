"""A bar call-out, and what a rule can ask of one."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from operator import attrgetter
from typing import NamedTuple

from rccheck.language.library import CellKind
from rccheck.language.tree import Type
from rccheck.units import TOLERANCE


class Bars(NamedTuple):
    """Bars of one size, in the run's base units. `mark` is the size as written: #8, T20."""

    number: int
    diameter: float
    area: float
    weight: float
    mark: str
    is_plain: bool = False


class Run(NamedTuple):
    """So many stirrups at one spacing."""

    number: int
    spacing: float


@dataclass(frozen=True)
class Callout:
    """Layers of bars, outermost first. A spaced call-out has one bar at each spacing.

    Bars are counted singly, and lie in bundles of `bundle`. Where stirrups start with `runs` from
    each end of the member, `spacing` is the widest anywhere along it. Where that is cut down to
    the widest within an end zone, `rest` keeps the spacing beyond the runs.
    """

    text: str
    layers: tuple[tuple[Bars, ...], ...] = ()
    spacing: float = 0.0
    legs: int = 0
    each_face: bool = False
    bundle: int = 1
    runs: tuple[Run, ...] = ()
    rest: float = 0.0

    def __str__(self) -> str:
        return self.text

    def bars(self, layer: int = 0) -> list[Bars]:
        """The bars of one layer, counted from 1, or of all."""
        layers = self.layers[layer - 1 : layer] if layer else self.layers
        return [bars for row in layers for bars in row]


# A column's call-outs count bars, space them, space them and count legs, do either, or give a size.
FORMS = ("counted", "spaced", "hoops", "either", "size")
BARS = CellKind(Callout, Type("bars", noun="a bar call-out"), FORMS)


def _terms(of: Callable[[Bars], float]) -> Callable[[Callout, int], list[tuple[int, float]]]:
    return lambda callout, layer: [(bars.number, of(bars)) for bars in callout.bars(layer)]


def _total(of: Callable[[Bars], float]) -> Callable[[Callout, int], float]:
    return lambda callout, layer: math.fsum(b.number * of(b) for b in callout.bars(layer))


def _diameter(pick: Callable[..., float]) -> Callable[[Callout, int], float]:
    return lambda callout, layer: pick((b.diameter for b in callout.bars(layer)), default=0.0)


def _stack(callout: Callout, layer: int) -> float:
    """The depth taken up by the bars of the layers outside this one."""
    outside = callout.layers[: layer - 1] if layer else callout.layers
    return math.fsum(max(bars.diameter for bars in row) for row in outside)


def _run_spacing(callout: Callout, _: int) -> float:
    """The widest spacing within the runs at the ends. A lone first stirrup is not a run."""
    if sum(run.number for run in callout.runs) < 2:
        return 0.0
    return max(run.spacing for run in callout.runs)


def _run_reach(callout: Callout, _: int) -> float:
    return math.fsum(run.number * run.spacing for run in callout.runs)


def _first_gap(callout: Callout, _: int) -> float:
    """How far the first stirrup is from the end, where a run of one says so."""
    return callout.runs[0].spacing if callout.runs and callout.runs[0].number == 1 else 0.0


def _spacing_within(callout: Callout, length: float) -> float:
    """The widest spacing within a length from the end."""
    reach = widest = 0.0
    for run in callout.runs:
        reach, widest = reach + run.number * run.spacing, max(widest, run.spacing)
        if reach * (1 + TOLERANCE) >= length:
            return widest
    return max(callout.spacing, callout.rest)


_AREA, _DIAMETER = attrgetter("area"), attrgetter("diameter")

# By their names in a rule. Each is 0 where the call-out has none, but that a bar
# which lies alone is a bundle of 1.
PROPERTIES = {
    each.name: each
    for each in (
        BARS.property("bar_area", "area", "area", _total(_AREA), _terms(_AREA)),
        BARS.property("bar_count", "count", "number", _total(lambda bars: 1)),
        BARS.property("bar_plain", "plain bars", "number", _total(lambda bars: bars.is_plain)),
        BARS.property("bar_widths", "widths", "length", _total(_DIAMETER), _terms(_DIAMETER)),
        BARS.property("bar_diameter", "diameter", "length", _diameter(max)),
        BARS.property("bar_least_diameter", "least diameter", "length", _diameter(min)),
        BARS.property("bar_stack", "stack", "length", _stack),
        BARS.property("bar_weight", "weight", "bar_weight", _total(lambda bars: bars.weight)),
        BARS.property("bar_layers", "layers", "number", lambda callout, _: len(callout.layers)),
        BARS.property("bar_spacing", "spacing", "length", lambda callout, _: callout.spacing),
        BARS.property("bar_run_spacing", "spacing at the ends", "length", _run_spacing),
        BARS.property("bar_run_reach", "length of the runs", "length", _run_reach),
        BARS.property("bar_first_gap", "first gap", "length", _first_gap),
        BARS.property_at("bar_spacing_within", "widest end spacing", "length", _spacing_within),
        BARS.property("bar_legs", "legs", "number", lambda callout, _: callout.legs),
        BARS.property("bar_bundle", "bundle", "number", lambda callout, _: callout.bundle),
        BARS.property("bar_faces", "faces", "number", lambda callout, _: 2 * callout.each_face),
    )
}
