"""Draws a member to scale from the values that its rules worked with."""

from collections.abc import Callable

import numpy as np

from rccheck.arrays import Floats
from rccheck.report.model import Drawing
from rccheck.report.render.charts import interaction_diagram
from rccheck.report.render.hoops import boundary, cross_ties, end_zones
from rccheck.report.render.joints import joint
from rccheck.report.render.svg import Drawn, Values, circle, figure, label, measured, path, rect
from rccheck.units import format_number

_BOX, _MARGIN = 170.0, 34.0
Point = tuple[float, float]


def draw(drawing: Drawing) -> str:
    """The drawing as SVG, or nothing if a dimension that it needs is missing."""
    if drawing.kind == "interaction":
        return interaction_diagram(drawing.values)
    values = drawing.values
    numbers = [value for value in values.values() if isinstance(value, np.ndarray | np.floating)]
    if (
        drawing.kind not in _DRAWERS
        or any(np.isnan(each).any() for each in numbers)
        or None in values.get("bars", ())
    ):
        return ""
    parts, width, height, caption = _DRAWERS[drawing.kind](values)
    caption = (
        f"{drawing.caption[0].upper()}{drawing.caption[1:]}: {caption}"
        if drawing.caption
        else caption[0].upper() + caption[1:]
    )
    shifted = f'<g transform="translate({_MARGIN:g} {_MARGIN - 12:g})">{"".join(parts)}</g>'
    return figure([shifted], width + 2 * _MARGIN, height + 2 * _MARGIN - 4, caption, caption)


def _dimensions(
    left: float, width: float, height: float, across: str, down: str, drop: float = 0
) -> list[str]:
    below = height + 10 + drop
    return [
        path(
            [(left, below - 3), (left, below), (left + width, below), (left + width, below - 3)],
            "axis",
        ),
        label(left + width / 2, below + 12, across),
        path([(-7, 0), (-10, 0), (-10, height), (-7, height)], "axis"),
        label(-15, height / 2, down, upright=True),
    ]


def _beam(values: Values) -> Drawn:
    b, h, cover, stirrup, thick = (
        float(values[name]) for name in ("b", "h", "cover", "stirrup", "flange_depth")
    )
    flange = min(float(values["flange"]), b + h)  # a wide flange is cut short
    scale = _BOX / max(h, flange)
    left, right, top = (flange - b) / 2, (flange + b) / 2, thick
    outline = [
        (0, 0),
        (flange, 0),
        (flange, top),
        (right, top),
        (right, h),
        (left, h),
        (left, top),
        (0, top),
    ]
    parts = [path([(x * scale, y * scale) for x, y in outline], "concrete", closed=True)]
    edge = cover + stirrup / 2
    if stirrup:
        parts.append(
            rect(
                (left + edge) * scale,
                edge * scale,
                (b - 2 * edge) * scale,
                (h - 2 * edge) * scale,
                "tie",
                3,
            )
        )
        for x in np.linspace(left + edge, right - edge, max(int(values["legs"]), 2))[1:-1]:
            parts.append(path([(x * scale, edge * scale), (x * scale, (h - edge) * scale)], "tie"))
    for is_top, (callout, insets) in enumerate(zip(values["bars"], values["inset"], strict=True)):
        for layer, inset in zip(callout.layers, insets, strict=False):
            if not inset:
                continue
            sizes = sorted(
                (bars.diameter for bars in layer for _ in range(bars.number)), reverse=True
            )
            sizes = sizes[::2] + sizes[1::2][::-1]  # the largest bars go to the corners
            room = cover + stirrup + sizes[0] / 2
            xs = (
                np.linspace(left + room, right - room, len(sizes))
                if len(sizes) > 1
                else [flange / 2]
            )
            y = inset if is_top else h - inset
            parts += [
                circle(x * scale, y * scale, max(d * scale / 2, 1.2), "bar")
                for x, d in zip(xs, sizes, strict=True)
            ]
    bottom, top_bars = values["bars"]
    parts += [
        label(flange * scale / 2, -6, str(top_bars)),
        label(flange * scale / 2, h * scale + 13, str(bottom)),
    ]
    parts += _dimensions(
        left * scale, b * scale, h * scale, measured(b, values), measured(h, values), 10
    )
    flanged = (
        f", flange {measured(values['flange'], values)} × {measured(thick, values)}"
        if thick
        else ""
    )
    return (
        parts,
        flange * scale,
        h * scale + 8,
        f"section, cover {measured(cover, values)}{flanged}",
    )


def _slab(values: Values) -> Drawn:
    h = float(values["h"])
    width = max(3 * h, *(2.4 * callout.spacing for callout in values["bars"]))
    scale = 1.5 * _BOX / width
    parts = [rect(0, 0, width * scale, h * scale, "concrete")]
    for is_top, (callout, inset) in enumerate(zip(values["bars"], values["inset"], strict=True)):
        y, bars = (inset if is_top else h - inset) * scale, callout.bars()
        if bars:
            radius = max(bars[0].diameter * scale / 2, 1.2)
            for x in np.arange(0.2 * callout.spacing, width, callout.spacing):
                parts.append(circle(x * scale, y, radius, "bar"))
        parts.append(label(width * scale / 2, -6 if is_top else h * scale + 14, str(callout)))
    return (
        parts + _dimensions(0, 0, h * scale, "", measured(h, values))[2:],
        width * scale,
        h * scale,
        "section across the bars",
    )


def _column(values: Values) -> Drawn:
    width, depth, edge = (
        float(values["width"]),
        float(values["depth"]),
        float(values["cover"] + values["tie"] / 2),
    )
    scale = _BOX / max(width, depth)
    w, d, inset = width * scale, depth * scale, edge * scale
    if values["round"]:
        parts = [
            circle(w / 2, d / 2, w / 2, "concrete"),
            circle(w / 2, d / 2, w / 2 - inset, "tie"),
        ]
    else:
        parts = [
            rect(0, 0, w, d, "concrete"),
            rect(inset, inset, w - 2 * inset, d - 2 * inset, "tie", 3),
        ]
        xs, ys = (values[name][0][values["area"] > 0] * scale for name in ("x", "y"))
        parts += cross_ties(w / 2 + xs, d / 2 - ys, values["legs"], values["bar"] * scale)
    for x, y, area in zip(values["x"][0], values["y"][0], values["area"], strict=True):
        if area:
            parts.append(
                circle(
                    w / 2 + x * scale, d / 2 - y * scale, max(values["bar"] * scale / 2, 1.2), "bar"
                )
            )
    names = ("D = ", "D = ") if values["round"] else ("b = ", "h = ")
    parts += _dimensions(
        0, w, d, names[0] + measured(width, values), names[1] + measured(depth, values)
    )
    return parts, w, d, f"section, cover {measured(values['cover'], values)}"


def _wall(values: Values) -> Drawn:
    length, thickness = float(values["length"]), float(values["thickness"])
    scale = 1.8 * _BOX / length
    inset = 1.5 * float(values["cover"])
    rows = (
        np.linspace(inset, thickness - inset, int(values["curtains"]))
        if values["curtains"] > 1
        else [thickness / 2]
    )
    parts = [rect(0, 0, length * scale, thickness * scale, "concrete")]
    parts += [
        circle((length / 2 + x) * scale, y * scale, 1.1, "bar")
        for x in values["y"][values["area"] > 0]
        for y in rows
    ]
    parts += _dimensions(
        0,
        length * scale,
        thickness * scale,
        measured(length, values, "span"),
        measured(thickness, values),
    )
    return parts, length * scale, thickness * scale, "plan"


def _rounded(corners: list[Point], radius: float, is_loop: bool) -> list[Point]:
    """A line through right-angled corners, with each corner as a quarter of a circle."""
    points = np.array([*corners, corners[1]] if is_loop else corners)
    line = []
    for before, corner, after in zip(points, points[1:], points[2:], strict=False):
        back, on = radius * np.sign(before - corner), radius * np.sign(after - corner)
        for turn in np.linspace(0, np.pi / 2, 9):
            x, y = corner + back * (1 - np.sin(turn)) + on * (1 - np.cos(turn))
            line.append((x, y))
    return [*line, line[0]] if is_loop else [corners[0], *line, corners[-1]]


def _punching(values: Values) -> Drawn:
    side, reach, closed = values["side"], values["reach"], values["crossings"] == 2
    scale = _BOX / (1.35 * reach.max())
    size = np.where(closed, 1.35, 1.2) * reach * scale
    section = np.where(closed, (size - reach * scale) / 2, 0)
    column = np.where(closed, (size - side * scale) / 2, 0)
    (x0, y0), (x1, y1) = section, section + reach * scale
    # No side is drawn along a free edge of the slab.
    corners = [(x1, y0), (x1, y1), (x0, y1)]
    if closed[1]:
        corners.insert(0, (x0, y0))
    if closed[0]:
        corners.append((x0, y0))
    radius = float(values.get("radius", 0)) * scale
    if "radius" in values:  # the perimeter keeps its distance from the column's corners
        corners = _rounded(corners, radius + x1 - column[0] - side[0] * scale, closed.all())
    parts = [
        rect(0, 0, size[0], size[1], "slab"),
        rect(column[0], column[1], side[0] * scale, side[1] * scale, "concrete", radius),
        path(corners, "critical"),
    ]
    if not closed[0]:
        parts.append(path([(0, 0), (0, size[1])], "edge"))
    if not closed[1]:
        parts.append(path([(0, 0), (size[0], 0)], "edge"))
    parts.append(label((x0 + x1) / 2, size[1] + 14, measured(reach[0], values)))
    parts.append(label(size[0] + 14, (y0 + y1) / 2, measured(reach[1], values), upright=True))
    return parts, size[0], size[1], "plan of the critical perimeter, c1 across"


def _footing(values: Values) -> Drawn:
    plan, side = values["plan"], values["side"]
    scale = _BOX / plan.max()
    size = plan * scale

    def centred(extent: Floats, style: str) -> str:
        width, height = np.minimum(extent * scale, size)
        return rect((size[0] - width) / 2, (size[1] - height) / 2, width, height, style)

    parts = [rect(0, 0, size[0], size[1], "slab outlined"), centred(side, "concrete")]
    if not values["strip"]:
        parts.append(centred(values["reach"], "critical"))
    y = size[1] / 2 + (side[1] / 2 + np.max(values["d"])) * scale
    if y < size[1]:
        parts.append(path([(0, y), (size[0], y)], "limit"))
    parts += _dimensions(
        0, size[0], size[1], measured(plan[0], values, "span"), measured(plan[1], values, "span")
    )
    return parts, size[0], size[1], "plan, with the critical sections for shear"


def _strains(values: Values) -> Drawn:
    """The compressed face is at the top, whichever face that is."""
    depth, c, dt, crushing = (float(values[name]) for name in ("depth", "c", "dt", "crushing"))
    scale, block = _BOX / depth, min(float(values["a"]), depth)
    stretch = crushing * (dt - c) / c
    across = 84 / (crushing + max(stretch, 0))
    axis, base = 4 + across * max(stretch, 0), 165.0
    wedge = [
        (axis, 0),
        (axis + across * crushing, 0),
        (axis - across * stretch, dt * scale),
        (axis, dt * scale),
    ]
    pull = 30 if stretch > 0 else -30
    parts = [
        path(wedge, "concrete", closed=True),
        path([(axis, 0), (axis, _BOX)], "axis"),
        label(axis + across * crushing / 2, -6, format_number(crushing, 3)),
        label(axis - across * stretch / 2, _BOX + 14, format_number(stretch, 3)),
        rect(base, 0, 34, block * scale, "concrete"),
        path([(base, 0), (base, _BOX)], "axis"),
        label(base + 17, -6, measured(values["stress"], values, "stress")),
        label(base + 38, block * scale / 2 + 4, f"a = {measured(block, values)}", "start"),
        path([(base, dt * scale), (base - pull, dt * scale)], "edge"),
        label(base, _BOX + 14, measured(abs(values["bar_stress"]), values, "stress")),
    ]
    if c < depth:
        parts.append(path([(0, c * scale), (base, c * scale)], "limit"))
    parts.append(label(base - 5, min(c, dt) * scale - 4, f"c = {measured(c, values)}", "end"))
    return parts, base + 75, _BOX, "strain and stress, from the compressed face to the furthest bar"


_DRAWERS: dict[str, Callable[[Values], Drawn]] = {
    "beam": _beam,
    "strains": _strains,
    "slab": _slab,
    "column": _column,
    "wall": _wall,
    "punching": _punching,
    "footing": _footing,
    "joint": joint,
    "boundary": boundary,
    "end_zones": end_zones,
}
