"""A worked calculation, as data: what the terminal and the report both show."""

import datetime
import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from rccheck.language.tree import Type
from rccheck.language.typeset import Form, Style, slots_in, typeset, written_sign
from rccheck.language.values import Pool
from rccheck.units import EPOCH, System, format_number


class Equation(NamedTuple):
    """A formula, and the figures that go in its slots."""

    form: Form
    figures: tuple[str, ...]

    def symbols(self, style: Style) -> str:
        """The formula, set with its symbols."""
        return typeset(self.form, style, False).format()

    def numbers(self, style: Style) -> str:
        """The formula, set with its figures."""
        return typeset(self.form, style, True).format(*map(style.escape, self.figures))

    @property
    def sign(self) -> str:
        """The sign of a comparison."""
        return written_sign(self.form[0])

    def sides(self) -> tuple["Equation", "Equation"]:
        """The two sides of a comparison."""
        _, left, right = self.form
        count = slots_in(left)
        return Equation(left, self.figures[:count]), Equation(right, self.figures[count:])

    @property
    def is_nothing(self) -> bool:
        """Whether it is worked from noughts alone, as the moments that were never given are."""
        return (
            self.form[0] not in ("slot", "fixed")
            and set(self.figures) <= {"0"}
            and _is_bare(self.form)
        )


def _is_bare(form: Form) -> bool:
    """Whether it has no constant but nought."""
    if form[0] == "fixed":
        return bool(form[1] == "0")
    return all(_is_bare(part) for part in form[1:] if isinstance(part, tuple))


@dataclass(eq=False, slots=True)
class Step:
    """One figure. An input has a `source` and no `line`.

    `since` holds the comparisons that chose this formula. `others` holds the load combinations
    that were tried. A clause's own comparison has an `outcome`: each side as one figure. Its
    `sides` hold the steps that each names. A step `is_loaded` if it depends on a force.
    """

    symbol: str
    title: str
    figure: str = ""
    unit: str = ""
    line: Equation | None = None
    outcome: Equation | None = None
    place: str = ""
    source: str = ""
    is_cell: bool = False
    is_loaded: bool = False
    references: list[str] = field(default_factory=list)
    unconfirmed: bool = False
    note: str = ""
    since: list[Equation] = field(default_factory=list)
    others: list[tuple[str, str]] = field(default_factory=list)
    needs: list["Step"] = field(default_factory=list)
    sides: tuple[list["Step"], ...] = ()

    def preceding(self, seen: set["Step"]) -> Iterator["Step"]:
        """The steps that this one rests on and that are not in `seen`, each after its own."""
        for step in self.needs:
            if step not in seen:
                seen.add(step)
                yield from step.preceding(seen)
                yield step


def show_value(
    value: float, kind: Type, system: System, pool: Pool, digits: int = 4
) -> tuple[str, str]:
    """A figure and its unit."""
    if math.isnan(value):
        return "?", ""
    if kind.kind == "truth":
        return "yes" if value else "no", ""
    if kind.kind != "number":
        return str(pool.entries[int(value)]), ""
    if kind.measure == "date":
        return (EPOCH + datetime.timedelta(days=value)).isoformat(), ""
    unit = kind.unit(system)
    return format_number(unit.from_base(value, system), digits), unit.label
