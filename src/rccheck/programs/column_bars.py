"""Makes call-outs from a model's description of a column's bars."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

import numpy as np

from rccheck.concrete.bars import Bars, Callout
from rccheck.evaluation.rows import Column, Rows, State
from rccheck.language.values import NAN
from rccheck.programs.model_cells import ModelCells
from rccheck.tables.callouts import bars_of
from rccheck.tables.findings import UnreadableError
from rccheck.units import System, format_number

_CORNERS = 4
_ROUNDING = 0.005


def column_callouts(
    of_section: Callable[[str], ModelCells], sizes: Rows, marks: str | None, system: System
) -> dict[str, ModelCells]:
    """The `bars` and `ties` of each member, given a way to look up its section's cells.

    `sizes` is the model's own table of bars, and `marks` what the project says that # means.
    """

    def one_bar(role: str) -> list[Bars | None]:
        names = of_section(f"{role}_size").texts
        area = of_section(f"{role}_area").or_else(ModelCells.find(sizes, "name", "area", names))
        diameter = ModelCells.find(sizes, "name", "diameter", names)
        figures = (np.nan_to_num(cells.numbers) for cells in (area, diameter))
        bars = list(zip(names, *figures, strict=True))
        known = {bar: _bar(bar[0], bar[1], bar[2], marks, system) for bar in set(bars)}
        return [known[bar] for bar in bars]

    along_b, spacing = of_section("bars_b"), of_section("tie_spacing")
    totals = 2 * (along_b.numbers + of_section("bars_h").numbers) - _CORNERS
    bars = list(map(_longitudinal, totals, one_bar("bar"), one_bar("corner")))
    ties = list(map(_ties, one_bar("tie"), spacing.numbers))
    return {
        "bars": replace(along_b, column=_column_of(bars)),
        "ties": replace(spacing, column=_column_of(ties)),
    }


def _longitudinal(total: float, bar: Bars | None, corner: Bars | None) -> Callout | None:
    if bar is None or not total >= _CORNERS:
        return None
    groups = [bar._replace(number=int(total))]
    if corner is not None and corner != bar:
        groups = [corner._replace(number=_CORNERS), bar._replace(number=int(total) - _CORNERS)]
    groups = [group for group in groups if group.number]
    return Callout("+".join(f"{group.number}{group.mark}" for group in groups), (tuple(groups),))


def _ties(tie: Bars | None, spacing: float) -> Callout | None:
    if tie is None or not spacing > 0:
        return None
    return Callout(f"{tie.mark}@{format_number(spacing)}", ((tie,),), spacing)


def _bar(name: str, area: float, diameter: float, marks: str | None, system: System) -> Bars | None:
    """Without the model's figures, a name such as 20 is a diameter in mm, and #8 an ASTM bar."""
    digits = name.removeprefix("#").removesuffix("d")
    named = None
    if digits.isdecimal():
        with suppress(UnreadableError):
            named = bars_of(1, int(digits), (marks or "astm") if name[0] == "#" else "mm", system)
    if area <= 0 and diameter <= 0:
        return named
    area = area or math.pi * diameter**2 / 4
    if named and math.isclose(named.area, area, rel_tol=_ROUNDING):
        return named
    diameter = diameter or math.sqrt(4 * area / math.pi)
    return Bars(1, diameter, area, 0.0, f"Ø{format_number(diameter, 3)}")


def _column_of(callouts: list[Callout | None]) -> Column:
    labels = {
        callout: number for number, callout in enumerate(dict.fromkeys(filter(None, callouts)))
    }
    values = np.array(
        [NAN if callout is None else labels[callout] for callout in callouts], dtype=float
    )
    return Column(
        values, np.where(np.isnan(values), State.BLANK, State.GIVEN).astype(np.int8), list(labels)
    )
