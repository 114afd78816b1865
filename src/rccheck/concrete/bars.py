"""A bar call-out, and what a rule can ask of one."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple


class Bars(NamedTuple):
    """Bars of one size, in the run's base units. `mark` is the size as written: #8, T20."""

    number: int
    diameter: float
    area: float
    weight: float
    mark: str


@dataclass(frozen=True)
class Callout:
    """Layers of bars, outermost first. A spaced call-out has one bar at each spacing."""

    text: str
    layers: tuple[tuple[Bars, ...], ...] = ()
    spacing: float = 0.0
    legs: int = 0
    each_face: bool = False

    def __str__(self) -> str:
        return self.text

    def bars(self, layer: int = 0) -> list[Bars]:
        """The bars of one layer, counted from 1, or of all."""
        layers = self.layers[layer - 1 : layer] if layer else self.layers
        return [bars for row in layers for bars in row]


def _total(of: Callable[[Bars], float]) -> Callable[[Callout, int], float]:
    return lambda callout, layer: math.fsum(b.number * of(b) for b in callout.bars(layer))


def _diameter(pick: Callable[..., float]) -> Callable[[Callout, int], float]:
    return lambda callout, layer: pick((b.diameter for b in callout.bars(layer)), default=0.0)


def _stack(callout: Callout, layer: int) -> float:
    """The depth taken up by the bars of the layers outside this one."""
    outside = callout.layers[: layer - 1] if layer else callout.layers
    return math.fsum(max(bars.diameter for bars in row) for row in outside)


# Name in a rule: (measure, how it is read). Each is 0 where the call-out has none.
PROPERTIES: dict[str, tuple[str, Callable[[Callout, int], float]]] = {
    "bar_area": ("area", _total(lambda bars: bars.area)),
    "bar_count": ("number", _total(lambda bars: 1)),
    "bar_widths": ("length", _total(lambda bars: bars.diameter)),
    "bar_diameter": ("length", _diameter(max)),
    "bar_least_diameter": ("length", _diameter(min)),
    "bar_stack": ("length", _stack),
    "bar_weight": ("bar_weight", _total(lambda bars: bars.weight)),
    "bar_layers": ("number", lambda callout, _: len(callout.layers)),
    "bar_spacing": ("length", lambda callout, _: callout.spacing),
    "bar_legs": ("number", lambda callout, _: callout.legs),
    "bar_faces": ("number", lambda callout, _: 2 * callout.each_face),
}
