"""Small pieces of inline SVG: shapes, and a pair of labelled axes."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape
from typing import Any

from rccheck.units import format_number, measure_unit

Point = tuple[float, float]
# What a drawing is made from, and its parts with their width, height and caption.
Values = dict[str, Any]
Drawn = tuple[list[str], float, float, str]


def _px(value: float) -> str:
    return f"{value:.1f}".removesuffix(".0")


def measured(value: float, values: Values, measure: str = "length") -> str:
    """A figure with its unit, in the drawing's system."""
    unit = measure_unit(measure, values["system"])
    return f"{format_number(unit.from_base(float(value), values['system']))} {unit.label}"


def rect(x: float, y: float, width: float, height: float, style: str, radius: float = 0) -> str:
    """A rectangle from its top left corner. `style` is a class of the report's style sheet."""
    corners = f' rx="{_px(radius)}"' if radius else ""
    return (
        f'<rect class="{style}" x="{_px(x)}" y="{_px(y)}" '
        f'width="{_px(max(width, 0))}" height="{_px(max(height, 0))}"{corners}/>'
    )


def circle(x: float, y: float, radius: float, style: str) -> str:
    """A circle about a point."""
    return f'<circle class="{style}" cx="{_px(x)}" cy="{_px(y)}" r="{_px(max(radius, 0))}"/>'


def path(points: Iterable[Point], style: str, closed: bool = False) -> str:
    """A line through the points that are known, or a polygon if `closed`."""
    known = " ".join(f"{_px(x)},{_px(y)}" for x, y in points if math.isfinite(x + y))
    return f'<{"polygon" if closed else "polyline"} class="{style}" points="{known}"/>'


def label(x: float, y: float, text: str, anchor: str = "middle", upright: bool = False) -> str:
    """Text at a point, reading upwards if `upright`."""
    turn = f' transform="rotate(-90 {_px(x)} {_px(y)})"' if upright else ""
    return f'<text x="{_px(x)}" y="{_px(y)}" text-anchor="{anchor}"{turn}>{escape(text)}</text>'


def figure(
    parts: Iterable[str],
    width: float,
    height: float,
    description: str,
    caption: str,
    role: str = "img",
) -> str:
    """The parts as one captioned picture. `description` is for a screen reader."""
    size = f'viewBox="0 0 {_px(width)} {_px(height)}" width="{_px(width)}"'
    return (
        f'<figure><svg {size} role="{role}" aria-label="{escape(description)}">'
        f"{''.join(parts)}</svg>"
        f"<figcaption>{escape(caption)}</figcaption></figure>"
    )


def ticks(values: Iterable[float], about: int = 5) -> list[float]:
    """Round numbers that span the values."""
    known = [value for value in values if math.isfinite(value)] or [0.0]
    low, high = min(known), max(known)
    rough = (high - low or abs(high) or 1) / about
    power = 10 ** math.floor(math.log10(rough))
    step = next(power * multiple for multiple in (1, 2, 5, 10) if power * multiple >= rough)
    first, last = math.floor(low / step), math.ceil(high / step)
    return [step * count for count in range(first, max(last, first + 1) + 1)]


@dataclass(frozen=True)
class Axes:
    """A chart's size, ranges and margins, which place its values in the picture."""

    width: float
    height: float
    x_range: Point
    y_ticks: Sequence[float]
    left: float = 58
    right: float = 14
    top: float = 12
    bottom: float = 38

    def x(self, value: float) -> float:
        """How far across the picture a value lies."""
        low, high = self.x_range
        return self.left + (value - low) / (high - low) * (self.width - self.left - self.right)

    def y(self, value: float) -> float:
        """How far down the picture a value lies."""
        low, high = self.y_ticks[0], self.y_ticks[-1]
        return self.top + (high - value) / (high - low) * (self.height - self.top - self.bottom)

    def at(self, points: Iterable[Sequence[float]]) -> list[Point]:
        """Where these pairs of values lie in the picture."""
        return [(self.x(x), self.y(y)) for x, y in points]

    def frame(self, x_labels: Iterable[tuple[float, str]], x_title: str, y_title: str) -> list[str]:
        """The grid, the two axes and their labels."""
        base, end = self.height - self.bottom, self.width - self.right
        parts = []
        for tick in self.y_ticks:
            parts.append(path([(self.left, self.y(tick)), (end, self.y(tick))], "grid"))
            parts.append(label(self.left - 5, self.y(tick) + 4, format_number(tick), "end"))
        for value, text in x_labels:
            parts += [
                path([(self.x(value), base), (self.x(value), base + 4)], "axis"),
                label(self.x(value), base + 16, text),
            ]
        return [
            *parts,
            path([(self.left, self.top), (self.left, base), (end, base)], "axis"),
            label((self.left + end) / 2, self.height - 5, x_title),
            label(12, (self.top + base) / 2, y_title, upright=True),
        ]
