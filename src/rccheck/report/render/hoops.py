"""Draws hoops and cross ties: in a section, and along a member of a seismic frame."""

import numpy as np

from rccheck.arrays import Floats
from rccheck.report.render.svg import Drawn, Point, Values, circle, label, measured, path, rect

_SECTION, _BEAM, _COLUMN = 220.0, 380.0, 220.0  # the drawn length of each
_STUB = 14.0  # how much of a joint is shown
_CLOSEST = 2.0  # hoops that would be drawn closer than this are thinned out


def held(places: Floats, legs: float) -> Floats:
    """The places of the inner bars that cross ties hold, spread as evenly as the bars allow."""
    count = min(int(legs), len(places))
    chosen = np.floor(np.linspace(0, len(places) - 1, count) + 0.5).astype(int)
    return places.take(chosen[1:-1])


def cross_ties(xs: Floats, ys: Floats, legs: tuple[float, float], bar: float) -> list[str]:
    """Ties beside the bars at these drawn places. `legs` run down and across, with the hoop's."""
    xs, ys, past = np.unique(xs.round(3)), np.unique(ys.round(3)), bar / 2 + 0.7
    down = [[(x + past, ys[0] - past), (x + past, ys[-1] + past)] for x in held(xs, legs[0])]
    across = [[(xs[0] - past, y + past), (xs[-1] + past, y + past)] for y in held(ys, legs[1])]
    return [path(ends, "tie") for ends in down + across]


def boundary(values: Values) -> Drawn:
    """One end of a wall in plan, with a short length of its web."""
    length, width, web, cover, inset, bar, tie = (
        float(values[name]) for name in ("length", "width", "web", "cover", "inset", "bar", "tie")
    )
    scale = _SECTION / max(length + web / 2, width)
    end, side, step = length * scale, width * scale, (width - web) / 2 * scale
    cut = end + web / 2 * scale
    upper = [(0, 0), (end, 0), (end, step), (cut, step)]
    parts = [path(upper + [(x, side - y) for x, y in reversed(upper)], "concrete", closed=True)]
    xs = np.linspace(inset, length - inset, int(values["rows"])) * scale
    ys = np.linspace(inset, width - inset, int(values["across"])) * scale
    if tie:
        edge = (cover + tie / 2) * scale
        parts.append(rect(edge, edge, end - 2 * edge, side - 2 * edge, "tie", 3))
        parts += cross_ties(xs, ys, (values["legs_across"], values["legs_along"]), bar * scale)
    parts += [
        circle(x, y, max(bar * scale / 2, 1.2), "bar")
        for x in xs
        for y in (ys if x in (xs[0], xs[-1]) else ys[[0, -1]])
    ]
    parts += [
        path([(0, side + 7), (0, side + 10), (end, side + 10), (end, side + 7)], "axis"),
        label(end / 2, side + 22, measured(length, values)),
        label(-8, side / 2, measured(width, values), upright=True),
    ]
    hoops = f", hoops at {measured(values['spacing'], values)}" if tie else ""
    return parts, cut, side, f"each end of the wall{hoops}"


def hoop_places(length: float, reach: float, close: float, wide: float) -> Floats:
    """From one end: close hoops over the reach at each end, and the others evenly between."""
    reach = min(reach, length / 2)
    near = np.arange(min(close / 2, reach), reach * (1 + 1e-9), close)
    last = near[-1]
    between = np.linspace(last, length - last, int(np.ceil((length - 2 * last) / wide)) + 1)
    return np.concatenate([near, between[1:-1], length - near[::-1]])


def end_zones(values: Values) -> Drawn:
    """A beam or a column between its joints."""
    length, depth, reach, close, wide = (
        float(np.max(values[name])) for name in ("length", "depth", "reach", "close", "wide")
    )
    upright = bool(values["upright"])
    scale = (_COLUMN if upright else _BEAM) / length
    run, deep, zone = length * scale, depth * scale, min(reach, length / 2) * scale

    def line(points: list[Point], style: str, closed: bool = False) -> str:
        placed = [(along + _STUB, over + _STUB) for along, over in points]
        return path([point[::-1] for point in placed] if upright else placed, style, closed)

    def box(start: float, stop: float, beyond: float) -> str:
        near, far = -beyond, deep + beyond
        return line([(start, near), (stop, near), (stop, far), (start, far)], "concrete", True)

    parts = [box(0, run, 0), box(-_STUB, 0, _STUB), box(run, run + _STUB, _STUB)]
    spacings = (max(each * scale, _CLOSEST) for each in (close, wide))
    parts += [line([(x, 2), (x, deep - 2)], "tie") for x in hoop_places(run, zone, *spacings)]
    out = deep + _STUB + 6
    stretches = [(0, zone, close), (zone, run - zone, wide), (run - zone, run, close)]
    for start, stop, spacing in (each for each in stretches if each[1] - each[0] > 1):
        parts.append(line([(start, out - 3), (start, out), (stop, out), (stop, out - 3)], "axis"))
        middle, text = (start + stop) / 2 + _STUB, f"at {measured(spacing, values)}"
        if upright:
            parts.append(label(out + _STUB + 5, middle + 4, text, "start"))
        else:
            parts.append(label(middle, out + _STUB + 12, text))
    caption = (
        f"hoops over {measured(length, values, 'span')}, end zones of {measured(reach, values)}"
    )
    if upright:
        return parts, out + _STUB + 50, run + 2 * _STUB, caption
    return parts, run + 2 * _STUB, out + _STUB, caption
