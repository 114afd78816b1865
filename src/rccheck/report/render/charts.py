"""Charts: a column's interaction diagram, and the control charts of a mix."""

import datetime
from collections.abc import Callable
from html import escape
from typing import Any

import numpy as np

from rccheck.arrays import Floats, Mask
from rccheck.report.model import Item
from rccheck.report.render.svg import Axes, circle, figure, label, path, rect, ticks
from rccheck.units import EPOCH, TOLERANCE, format_number

_WIDTH, _HEIGHT = 400, 215
# What the control charts call things, where the rules give no words of their own.
_WORDS = {"fc_name": "f′c", "fcr_name": "f′cr", "specimens_name": "cylinders"}


def interaction_diagram(values: dict[str, Any]) -> str:
    """A section's design curves and its demands, or nothing if they are not known."""
    curves, demands = values["curves"], values["demands"][~np.isnan(values["demands"]).any(axis=1)]
    if np.isnan(curves[0]).all() or np.isnan(values["governing"]).any():
        return ""
    across = ticks([0, *curves[..., 0].ravel(), *demands[:, 0], values["governing"][0]], 4)
    axes = Axes(
        330,
        290,
        (0, across[-1]),
        ticks([-values["tension"], values["cap"], *demands[:, 1], values["governing"][1]]),
    )
    moment, force = values["units"]
    parts = axes.frame(
        [(x, format_number(x)) for x in across], f"Moment ({moment})", f"Axial force ({force})"
    )
    for index, curve in reversed(list(enumerate(curves))):
        points = [
            (0, -values["tension"]),
            *_capped(curve[~np.isnan(curve).any(axis=1)], values["cap"]),
            (0, values["cap"]),
        ]
        parts.append(path(axes.at(points), "limit" if index else "series"))
    parts += [circle(x, y, 2, "open") for x, y in axes.at(demands)]
    parts += [circle(x, y, 4.5, "bar") for x, y in axes.at([values["governing"]])]
    caption = "Design strength (solid) and demands; the solid dot governs."
    if len(curves) > 1:
        caption += f" The moment lies {values['angle']:.0f}° from x. Dashed: about x and about y."
    return figure(parts, 330, 290, "Interaction diagram", caption)


def _capped(curve: Floats, cap: float) -> list[tuple[float, float]]:
    below = curve[curve[:, 1] < cap]
    points = [(m, p) for m, p in below]
    if 0 < len(below) < len(curve):
        (m0, p0), (m1, p1) = below[-1], curve[len(below)]
        points.append((m0 + (m1 - m0) * (cap - p0) / (p1 - p0), cap))
    return points


def control_charts(values: dict[str, Any], link: Callable[[Item], str]) -> str:
    """A mix's charts and histogram. `link` gives the anchor of a test's sheet."""

    def under(value: str, limit: str) -> Mask:
        return np.asarray(values[value] < values[limit] * (1 - TOLERANCE))

    values = _WORDS | values
    chart = _SeriesChart(values, link)
    limits = {values["fcr_name"]: values["fcr"], values["fc_name"]: values["fc"]}
    if "average_limit" in values:
        average_limits = {values["fc_name"]: values["fc"], "least": values["average_limit"]}
        low_average = under("average", "average_limit")
        average_caption = "The mean that is judged. A triangle is below the least allowed."
    else:
        average_limits, low_average = limits, under("average", "fc")
        average_caption = f"Moving average of three. A triangle is below {values['fc_name']}."
    wide = values["range"] > values["range_limit"] * (1 + TOLERANCE)
    drift = values["drifting"] == 1
    return "".join(
        [
            chart.draw(
                "test",
                "Test strength",
                limits | {"least": values["floor"]},
                under("test", "floor"),
                "Each test. A triangle is below the least allowed.",
            ),
            chart.draw(
                "average",
                values.get("average_name", "Average of three"),
                average_limits,
                low_average,
                average_caption,
            ),
            chart.draw(
                "cusum",
                "Cumulative sum",
                {"0": np.zeros(len(values["test"]))},
                drift,
                "CUSUM about the mean of the first tests. A falling line means weaker concrete; "
                "a triangle, that the drift is beyond chance.",
            ),
            chart.draw(
                "range",
                "Within-test range",
                {"usual": values["range_limit"]},
                wide,
                f"Range of each test's {values['specimens_name']}. A triangle is wider than usual.",
            ),
            _histogram(values),
        ]
    )


class _SeriesChart:
    def __init__(self, values: dict[str, Any], link: Callable[[Item], str]) -> None:
        self.values, self.link = values, link
        self.x = np.arange(len(values["test"]))
        step = max(1, round(len(self.x) / 3.6))
        self.dated = not np.isnan(values["date"]).any()
        self.labels = [(x, self._label(x)) for x in range(0, len(self.x), step)]

    def _label(self, test: int) -> str:
        if self.dated:
            return (EPOCH + datetime.timedelta(self.values["date"][test])).isoformat()
        return str(self.values["items"][test].id[:12])

    def draw(
        self, name: str, title: str, limits: dict[str, Floats], breached: Mask, caption: str
    ) -> str:
        """One series against its limits, with each breach linked to its sheet."""
        series, unit = self.values[name], self.values["unit"]
        if np.isnan(series).all():
            return ""
        limits = {text: line for text, line in limits.items() if not np.isnan(line).all()}
        axes = Axes(
            _WIDTH,
            _HEIGHT,
            (-0.5, len(series) - 0.5),
            ticks(np.concatenate([series, *limits.values()]), 4),
            right=40,
        )
        parts = axes.frame(
            self.labels,
            "Tests in the order cast" if self.dated else "Tests in order",
            f"{title} ({unit})",
        )
        for text, line in limits.items():
            parts.append(path(axes.at(zip(self.x.tolist(), line, strict=True)), "limit"))
            parts.append(label(_WIDTH - 37, axes.y(line[~np.isnan(line)][-1]) + 4, text, "start"))
        points = axes.at(zip(self.x.tolist(), series, strict=True))
        parts.append(path(points, "series"))
        for (x, y), value, item, is_breach in zip(
            points, series, self.values["items"], breached, strict=True
        ):
            if is_breach:
                name = escape(f"{item}: {format_number(value)} {unit}")
                mark = path([(x - 6.5, y - 5), (x + 6.5, y - 5), (x, y + 7)], "breach", closed=True)
                parts.append(
                    f'<a href="#{self.link(item)}" aria-label="{name}">'
                    f"<title>{name}</title>{mark}</a>"
                )
            elif np.isfinite(y):
                parts.append(circle(x, y, 2, "bar"))
        return figure(parts, _WIDTH, _HEIGHT, title, caption, role="group")


def _histogram(values: dict[str, Any]) -> str:
    marks = {
        name: values[key][-1]
        for name, key in ((values["fc_name"], "fc"), (values["fcr_name"], "fcr"))
        if not np.isnan(values[key][-1])
    }
    edges = ticks([*values["test"], *marks.values()], 14)
    counts = np.histogram(values["test"], edges)[0]
    axes = Axes(
        _WIDTH,
        _HEIGHT,
        (edges[0], edges[-1]),
        ticks([0, max(counts.max(), 4)], 4),
        top=20,
        right=40,
    )
    parts = axes.frame(
        [(x, format_number(x)) for x in edges[:: 1 + len(edges) // 9]],
        f"Test strength ({values['unit']})",
        "Tests",
    )
    for left, right, count in zip(edges, edges[1:], counts, strict=False):
        if count:
            parts.append(
                rect(
                    axes.x(left),
                    axes.y(count),
                    axes.x(right) - axes.x(left),
                    axes.y(0) - axes.y(count),
                    "concrete",
                )
            )
    for name, value in marks.items():
        parts += [
            path([(axes.x(value), 16), (axes.x(value), axes.y(0))], "limit"),
            label(axes.x(value), 12, name),
        ]
    return figure(
        parts,
        _WIDTH,
        _HEIGHT,
        "Histogram of the tests",
        f"Spread of the tests, with {values['fc_name']} and the required average "
        f"{values['fcr_name']}.",
    )
