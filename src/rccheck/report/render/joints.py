"""Draws a joint in elevation, with the moment strength of each member that meets there."""

from typing import Any

import numpy as np

from rccheck.report.render.svg import Point, label, path, rect
from rccheck.units import format_number, measure_unit

_PANEL, _HEIGHT, _GAP = 230.0, 190.0, 24.0
_LARGEST = 46.0  # the drawn size of the deepest member
_RADIUS, _HALF_ARC, _BARB = 17.0, np.radians(65), 5.0
_DIRECTIONS = ("h", "b")


def joint(values: dict[str, Any]) -> tuple[list[str], float, float, str]:
    """A panel for each direction that has a beam, in the sway that makes its beams strongest.

    The columns' values are by direction, `beam_depth` by direction and beam, and `beam_moment` by
    direction, sway and beam. The first two beams lie along h. A member that is not there has 0.
    """
    directions = np.flatnonzero(values["beam_depth"].any(axis=1)).tolist()
    scale = _LARGEST / max(values["depth"].max(), values["beam_depth"].max())
    parts = []
    for number, direction in enumerate(directions):
        panel = "".join(_panel(values, direction, scale))
        parts.append(f'<g transform="translate({number * (_PANEL + _GAP):g} 0)">{panel}</g>')
    unit = measure_unit("moment", values["system"]).label
    width = max(len(directions), 1) * (_PANEL + _GAP) - _GAP
    return parts, width, _HEIGHT, f"Nominal moment strengths at the joint, in {unit}"


def _panel(values: dict[str, Any], direction: int, scale: float) -> list[str]:
    unit, beams = measure_unit("moment", values["system"]), slice(2 * direction, 2 * direction + 2)

    def shown(moment: float) -> str:
        return format_number(unit.from_base(float(moment), values["system"]))

    by_sway = values["beam_moment"][direction, :, beams]
    sway = int(by_sway.sum(axis=1).argmax())
    depths, width = (
        values["beam_depth"][direction, beams] * scale,
        values["depth"][direction] * scale,
    )
    x, y, has_above = _PANEL / 2, _HEIGHT / 2 - 6, bool(values["has_above"])
    floor, foot = y - depths.max() / 2, _HEIGHT - 12
    # In a positive sway the beams turn the joint anticlockwise, and the columns resist.
    turning = 1 if sway == 0 else -1
    parts = []
    for outwards, depth, moment in zip((-1, 1), depths, by_sway[sway], strict=True):
        if depth:
            face = x + outwards * width / 2
            parts.append(rect(min(x, x + outwards * x), floor, x, depth, "concrete"))
            arc = _arc((face + outwards * 8, floor + depth / 2), np.pi * (outwards < 0), turning)
            state = "hogging" if outwards * turning < 0 else "sagging"
            middle = (face + x + outwards * x) / 2
            parts += [*arc, label(middle, floor - 6, f"{shown(moment)} {state}")]
    top = 0 if has_above else floor
    parts += [
        rect(x - width / 2, top, width, foot - top, "concrete"),
        rect(x - width / 2, floor, width, depths.max(), "limit"),
        *_arc((x, floor + depths.max() + 8), -np.pi / 2, -turning),
        label(x + width / 2 + 6, foot - 14, shown(values["below"][direction]), "start"),
    ]
    if has_above:
        parts += _arc((x, floor - 8), np.pi / 2, -turning)
        parts.append(label(x + width / 2 + 6, 18, shown(values["above"][direction]), "start"))
    columns = values["below"][direction] + values["above"][direction]
    sums = f"columns {shown(columns)}, beams {shown(by_sway[sway].sum())}"
    return [*parts, label(x, _HEIGHT + 6, f"Along {_DIRECTIONS[direction]}: {sums}")]


def _arc(centre: Point, facing: float, turning: int) -> list[str]:
    """A curved arrow on one side of a point. `turning` is 1 for anticlockwise."""
    angles = facing + turning * np.linspace(-_HALF_ARC, _HALF_ARC, 13)
    xs, ys = centre[0] + _RADIUS * np.cos(angles), centre[1] - _RADIUS * np.sin(angles)
    back = angles[-1] - turning * np.pi / 2
    barbs = [
        (xs[-1] + _BARB * np.cos(back + turn), ys[-1] - _BARB * np.sin(back + turn))
        for turn in (-0.6, 0.6)
    ]
    return [
        path(zip(xs, ys, strict=True), "tie"),
        path([barbs[0], (xs[-1], ys[-1]), barbs[1]], "tie"),
    ]
