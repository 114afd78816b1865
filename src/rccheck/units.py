"""Units as people spell them, and the two systems that calculations run in.

Inch-pound runs work in inches, pounds and °F; SI runs in millimetres, newtons and °C.
Time is in days. A mass stands for its weight, as it does on a drawing (kg/cm², kg/m³).
"""

import datetime
import math
import re
import unicodedata
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any, Literal, NamedTuple

System = Literal["us", "si"]
SYSTEMS: tuple[System, ...] = ("us", "si")
SYSTEM_NAMES = {"us": "inch-pound", "si": "SI"}

# A value this close to its limit is at the limit, whatever conversions it went through.
TOLERANCE = 1e-9

# A date is held as the days since this one.
EPOCH = datetime.date(1970, 1, 1)

_MM_PER_INCH = 25.4
_NEWTONS_PER_POUND = 4.4482216152605

_DEFINITIONS = f"""
mm = [length]
n = [force]
day = [time] = _ = days
degc = [temperature]
degf = degc / 1.8
percent = 0.01
ppm = 1e-6
deg = {math.pi / 180} = _ = degrees
hr = day / 24 = _ = hrs = hour = hours
min = hr / 60 = _ = mins = minutes
month = 30.4375 * day = _ = months
cm = 10 * mm
m = 1000 * mm
inch = {_MM_PER_INCH} * mm = _ = inches
ft = 12 * inch = _ = feet = foot
yd = 3 * ft
sf = ft ** 2 = _ = sqft
sqin = inch ** 2
cy = yd ** 3
dan = 10 * n
kn = 1000 * n
mn = 1000 * kn
kgf = 9.80665 * n = _ = kg
tonf = 1000 * kgf = _ = tf = tonnef = tonne = t
lb = {_NEWTONS_PER_POUND} * n = _ = lbf = lbs
kip = 1000 * lb = _ = kips = k
mpa = n / mm ** 2 = _ = megapascals
gpa = 1000 * mpa
kpa = mpa / 1000
pa = kpa / 1000
ksc = kgf / cm ** 2
psi = lb / inch ** 2
ksi = 1000 * psi
psf = lb / ft ** 2
ksf = 1000 * psf
plf = lb / ft
klf = 1000 * plf
pcf = lb / ft ** 3
"""
_INCH_POUND = re.compile(r"in|f[teo]|yd|s[fq]|cy|lb|kip|k$|[pk]s[if]|[pk][lc]f|degf")
_NEUTRAL = re.compile(r"day|percent|ppm|deg$|degrees|h|min|month")
_RESPELLED = {
    "in": "inch",
    '"': "inch",
    "'": "ft",
    "%": "percent",
    "°c": "degc",
    "°f": "degf",
    "c": "degc",
    "f": "degf",
    "°": "deg",
    "d": "day",
    "h": "hr",
}
_RUN_TOGETHER = re.compile(r"(kn|mn|n|tonf|tf|kgf|kips?|k|lb)(mm|cm|m|ft|in)|(ft|in)(kips?|k|lb)")
WIDE_BRACKETS = str.maketrans("（）［］【】〔〕", "()[][][]")
_FACTOR = re.compile(r"([a-z°]+|[\"'%])\.?(?:\^?([2-4]))?")  # C1 is a mark, not °C


class Dimension(NamedTuple):
    """The power of each base quantity in a figure."""

    length: Fraction = Fraction(0)
    force: Fraction = Fraction(0)
    time: Fraction = Fraction(0)
    temperature: Fraction = Fraction(0)

    def times(self, other: "Dimension") -> "Dimension":
        """The dimension of a product."""
        return _product(self, other)

    def power(self, exponent: Fraction | int) -> "Dimension":
        """The dimension of a power or a root."""
        return Dimension(*(own * exponent for own in self))


@cache
def _product(left: Dimension, right: Dimension) -> Dimension:
    return Dimension(*(a + b for a, b in zip(left, right, strict=True)))


PLAIN = Dimension()


@dataclass(frozen=True)
class Unit:
    """A unit as it was spelled, with its size in each system's base units."""

    label: str
    dimension: Dimension
    system: System | None
    si_scale: float
    us_scale: float
    is_temperature: bool = False

    def to_base(self, value: Any, system: System) -> Any:
        """A number or an array in this unit, in the system's base units."""
        return value * self._scale(system) + self._offset(system)

    def from_base(self, value: Any, system: System) -> Any:
        """A number or an array in the system's base units, in this unit."""
        return (value - self._offset(system)) / self._scale(system)

    def _scale(self, system: System) -> float:
        return self.si_scale if system == "si" else self.us_scale

    def _offset(self, system: System) -> float:
        if not self.is_temperature or system == self.system:
            return 0.0
        return 32.0 if system == "us" else -32 / 1.8


NO_UNIT = Unit("", PLAIN, None, 1.0, 1.0)

# What each kind of figure is shown in, and read in when it states no unit: (us, si).
# The first measure of a dimension is the one that a derived figure gets.
MEASURES: dict[str, tuple[str, str]] = {
    "number": ("", ""),
    "percent": ("%", "%"),
    "angle": ("°", "°"),
    "length": ("in", "mm"),
    "span": ("ft", "m"),
    "area": ("in²", "mm²"),
    "floor_area": ("ft²", "m²"),
    "area_per_length": ("in²/in", "mm²/mm"),
    "area_per_width": ("in²/ft", "mm²/m"),
    "section_modulus": ("in³", "mm³"),
    "volume": ("yd³", "m³"),
    "inertia": ("in⁴", "mm⁴"),
    "force": ("kip", "kN"),
    "moment": ("kip-ft", "kN-m"),
    "moment_per_width": ("kip-ft/ft", "kN-m/m"),
    "stress": ("psi", "MPa"),
    "floor_load": ("psf", "kPa"),
    "line_load": ("kip/ft", "kN/m"),
    "force_per_width": ("kip/ft", "kN/m"),
    "bar_weight": ("lb/ft", "kg/m"),
    "unit_weight": ("pcf", "kN/m³"),
    "density": ("pcf", "kg/m³"),
    "content": ("lb/yd³", "kg/m³"),
    "stiffness": ("kip-in²", "kN-m²"),
    "age": ("days", "days"),
    "date": ("days", "days"),
    "minutes": ("min", "min"),
    "duration": ("months", "months"),
    "temperature": ("°F", "°C"),
}


@cache
def _registry() -> Any:
    import pint

    # Pint's full catalogue takes half a second to load, and takes "kg" for a mass.
    registry: Any = pint.UnitRegistry(None)
    registry.load_definitions(_DEFINITIONS.strip().splitlines())
    return registry


@cache
def _atoms() -> frozenset[str]:
    return frozenset(re.findall(r"(?:^|= )([a-z]+)(?= =|$)", _DEFINITIONS, re.MULTILINE))


def _factors(text: str) -> list[tuple[str, int]] | None:
    spelled = unicodedata.normalize("NFKC", text.replace("º", "°")).lower().strip()
    spelled = re.sub(r"(°|deg|sq)\.? (?=c$|f$|in|ft)", r"\1", spelled).replace("**", "^")
    factors = []
    for position, part in enumerate(spelled.split("/")):
        for word in re.split(r"[-*·⋅\s]+|\.(?=[a-z])", part.strip()):
            match = _FACTOR.fullmatch(word)
            if not match:
                return None
            joined = _RUN_TOGETHER.fullmatch(match[1])
            names = [name for name in joined.groups() if name] if joined else [match[1]]
            powers = [1] * (len(names) - 1) + [int(match[2] or 1)]  # in kip-in², only in is squared
            for name, power in zip(names, powers, strict=True):
                factors.append((_RESPELLED.get(name, name), -power if position else power))
    return factors if all(name in _atoms() for name, _ in factors) else None


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit | None:
    """The unit that `text` spells (kN.m, kip-ft, kg/cm2, mm²), or None."""
    factors = _factors(text) if 0 < len(text) <= 24 else None
    if not factors:
        return None
    registry = _registry()
    quantity = math.prod(registry.Quantity(1.0, name) ** power for name, power in factors)
    root = registry.Quantity(quantity).to_root_units()
    dimension = Dimension(*(Fraction(root.dimensionality[f"[{f}]"]) for f in Dimension._fields))
    us_base = (
        _MM_PER_INCH**dimension.length
        * _NEWTONS_PER_POUND**dimension.force
        / 1.8**dimension.temperature
    )
    systems: set[System] = {
        "us" if _INCH_POUND.match(name) else "si" for name, _ in factors if not _NEUTRAL.match(name)
    }
    return Unit(
        label=text.strip(),
        dimension=dimension,
        system=systems.pop() if len(systems) == 1 else None,
        si_scale=float(f"{root.magnitude:.15g}"),
        us_scale=float(f"{root.magnitude / us_base:.15g}"),
        is_temperature=dimension == Dimension(temperature=Fraction(1)),
    )


def unit_of(text: str) -> Unit | None:
    """The unit that a header or a units row states, brackets and all, or None."""
    text = text.translate(WIDE_BRACKETS).strip(" ()[]")
    text = text.replace("_per_", "/").replace(" per ", "/").replace("_", "-")
    return parse_unit(text) or parse_unit(text.split(",")[0])


@cache
def measure_unit(measure: str, system: System) -> Unit:
    """The unit in which a system shows one of the `MEASURES`."""
    return parse_unit(MEASURES[measure][SYSTEMS.index(system)]) or NO_UNIT


def measure_dimension(measure: str) -> Dimension:
    """The dimension of one of the `MEASURES`."""
    return measure_unit(measure, "si").dimension


def unit_for(unit: Unit, measure: str) -> Unit | None:
    """The unit, if it suits the measure. On a slab, kip-ft is kip-ft for each foot of width."""
    wanted = measure_dimension(measure)
    if unit.dimension != wanted and measure.endswith("_per_width"):
        unit = parse_unit(f"{unit.label}/{'ft' if unit.system == 'us' else 'm'}") or unit
    return unit if unit.dimension == wanted else None


@cache
def _usual_measure(dimension: Dimension) -> str | None:
    return next((name for name in MEASURES if measure_dimension(name) == dimension), None)


@cache
def display_unit(dimension: Dimension, measure: str | None, system: System) -> Unit:
    """The unit to show a figure in: its measure's, its dimension's usual one, or the base units."""
    if measure := measure or _usual_measure(dimension):
        return measure_unit(measure, system)
    bases = ("in", "lb", "day", "°F") if system == "us" else ("mm", "N", "day", "°C")
    powers = zip(bases, dimension, strict=True)
    label = "·".join(base if power == 1 else f"{base}^{power}" for base, power in powers if power)
    return Unit(label, dimension, system, 1.0, 1.0)


def describe(dimension: Dimension) -> str:
    """A dimension in words, with its article: a length, an area."""
    measure = _usual_measure(dimension)
    if measure is None:
        return f"a figure in {display_unit(dimension, None, 'si').label}"
    name = {"number": "plain number", "age": "time"}.get(measure, measure.replace("_", " "))
    return f"{'an' if name[0] in 'aei' else 'a'} {name}"


@lru_cache(maxsize=4096)
def format_number(value: float, digits: int = 4) -> str:
    """At least `digits` significant figures, without an exponent or trailing zeros."""
    if math.isnan(value):
        return "?"
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    if abs(value) < 1e-7:
        return "0"
    decimals = max(digits - 1 - math.floor(math.log10(abs(value))), 0)
    text = f"{value:,.{decimals}f}" if abs(value) >= 10_000 else f"{value:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text
