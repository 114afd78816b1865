"""Draws the storeys' plans, and the grids of marks by storeys."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from html import escape
from typing import NamedTuple

from rccheck.errors import counted
from rccheck.report.model import (
    MARKS,
    STATUS_WORDS,
    Item,
    MarkGrid,
    Plan,
    PlanMember,
    Shade,
    ratio_text,
)

Anchor = Callable[[Item], str]
Point = tuple[float, float]

_SMALL, _LARGE = (560, 560), (1120, 900)  # the most that a plan takes, in pixels
_MOST_IN_A_SMALL_PLAN = 60
_LIKE_IN_SIZE = 0.5
_LEAST_LABELLED = 55  # where the usual beam is shorter in pixels, only findings have labels
_MARGIN = 46
_STEPS = (0.5, 0.75, 0.9)
_LETTER_WIDTH, _LINE_HEIGHT = 6.0, 11.0
_CELL = 4.0  # of the mesh on which labels claim their room
_MARKS_ACROSS = 14


def _level(shade: Shade) -> int:
    return sum((shade.ratio or 0) >= step for step in _STEPS) + 1


def _figure(shade: Shade) -> str:
    """A status other than a pass always shows its sign, so that colour is never the only clue."""
    ratio = ratio_text(shade.ratio)
    return ratio if shade.status == "pass" and ratio else f"{MARKS[shade.status]} {ratio}".strip()


def _described(item: Item, shade: Shade, frame: str = "") -> str:
    where = f", frame {frame}" if frame and frame != item.id else ""
    result = STATUS_WORDS.get(shade.status, "No result")
    return escape(f"{item}{where}: {result} {ratio_text(shade.ratio)}".strip())


def _urgency(member: PlanMember) -> tuple[int, float]:
    order = [*STATUS_WORDS, ""]
    return order.index(member.shade.status), -(member.shade.ratio or 0)


class _Bounds(NamedTuple):
    left: float
    top: float
    across: float
    up: float

    @staticmethod
    def of(plans: Sequence[Plan]) -> "_Bounds":
        ends = (end for plan in plans for each in plan.members for end in (each.start, each.end))
        xs, ys = zip(*ends, strict=True)
        return _Bounds(min(xs), max(ys), max(xs) - min(xs), max(ys) - min(ys))


class _Sketch:
    """One plan in pixels, with north up, and the room that its labels have taken."""

    def __init__(self, plan: Plan, whole: _Bounds) -> None:
        own = _Bounds.of([plan])
        # Storeys of much the same size share one scale and place, so that they can be compared.
        box = whole if own.across * own.up >= _LIKE_IN_SIZE * whole.across * whole.up else own
        self.is_large = len(plan.members) > _MOST_IN_A_SMALL_PLAN
        room = [side - 2 * _MARGIN for side in (_LARGE if self.is_large else _SMALL)]
        self.scale = min(room[0] / max(box.across, 1), room[1] / max(box.up, 1))
        self.width, self.height = room[0] + 2 * _MARGIN, box.up * self.scale + 2 * _MARGIN
        self._left, self._top = box.left - (room[0] / self.scale - box.across) / 2, box.top
        beams = sorted(filter(None, (math.dist(m.start, m.end) for m in plan.members)))
        usual = beams[len(beams) // 2] * self.scale if beams else math.inf
        self.half_column = min(max(usual / 12, 2.5), 6)
        self.is_dense = usual < _LEAST_LABELLED
        self._taken: set[tuple[int, int]] = set()

    def at(self, point: Point) -> Point:
        return (
            _MARGIN + (point[0] - self._left) * self.scale,
            _MARGIN + (self._top - point[1]) * self.scale,
        )

    def is_column(self, member: PlanMember) -> bool:
        return math.dist(member.start, member.end) * self.scale < 2

    def shape(self, member: PlanMember) -> str:
        (x, y), (x_end, y_end), half = self.at(member.start), self.at(member.end), self.half_column
        if self.is_column(member):
            size = f'width="{2 * half:.1f}" height="{2 * half:.1f}"'
            return f'<rect x="{x - half:.1f}" y="{y - half:.1f}" {size}/>'
        length = math.hypot(x_end - x, y_end - y)
        share = min((half + 2) / length, 0.25)  # a beam stops short of its columns
        dx, dy = (x_end - x) * share, (y_end - y) * share
        return f'<path d="M{x + dx:.1f} {y + dy:.1f}L{x_end - dx:.1f} {y_end - dy:.1f}"/>'

    def label(self, member: PlanMember) -> str:
        """The mark and its figure, or as much of them as there is room for."""
        status = member.shade.status
        name = member.item.id if member.item else member.label
        figure = _figure(member.shade) if status else member.left_out
        texts = [f"{name} {figure}".strip(), figure]
        is_finding = status not in ("", "pass")
        if self.is_dense and not is_finding:
            return ""
        for text in [*texts, MARKS[status]] if is_finding else texts:
            if text and (placed := self._placed(member, text, is_finding and len(text) == 1)):
                return placed
        return ""

    def _placed(self, member: PlanMember, text: str, must_show: bool) -> str:
        (x, y), (x_end, y_end) = self.at(member.start), self.at(member.end)
        width, gap = len(text) * _LETTER_WIDTH, self.half_column + 4
        if self.is_column(member):
            angle, reach = 0.0, gap + width / 2
            spots = [(x + s * reach, y + t * (gap + 5)) for s in (1, -1) for t in (1, -1)]
        elif width > math.hypot(x_end - x, y_end - y) - 2 * gap and not (
            must_show or self.is_dense
        ):
            return ""
        else:
            angle = (math.atan2(y_end - y, x_end - x) + math.pi / 2) % math.pi - math.pi / 2
            angle = -math.pi / 2 if angle > math.pi / 2 - 0.01 else angle
            dx, dy = 10 * math.sin(angle), -10 * math.cos(angle)
            spots = [((x + x_end) / 2 + s * dx, (y + y_end) / 2 + s * dy) for s in (1, -1)]
        for spot in spots:
            cells = set(_cells(spot, angle, width))
            is_inside = abs(spot[0] - self.width / 2) + width / 2 * math.cos(angle) < self.width / 2
            if must_show or (is_inside and self._taken.isdisjoint(cells)):
                self._taken |= cells
                across, down = round(spot[0]), round(spot[1])
                place = f'x="{across}" y="{down}"'
                if angle:
                    place += f' transform="rotate({math.degrees(angle):.0f} {across} {down})"'
                return f"<text {place}>{escape(text)}</text>"
        return ""

    def scale_bar(self, unit: str) -> str:
        rough = 90 / self.scale
        power = 10 ** math.floor(math.log10(rough))
        length = max(step * power for step in (1, 2, 5) if step * power <= rough * 1.001)
        pixels, y = length * self.scale, self.height - 5
        return (
            f'<path class="axis" d="M8 {y - 4:.0f}v4h{pixels:.1f}v-4"/>'
            f'<text class="scale" x="{pixels + 13:.0f}" y="{y - 3:.0f}">'
            f"{length:g} {escape(unit)}</text>"
        )


def _cells(centre: Point, angle: float, width: float) -> Iterator[tuple[int, int]]:
    cos, sin = math.cos(angle), math.sin(angle)
    for step in range(int(width / _CELL) + 1):
        along = step * _CELL - width / 2
        for aside in (-_LINE_HEIGHT / 3, 0, _LINE_HEIGHT / 3):
            x, y = centre[0] + along * cos - aside * sin, centre[1] + along * sin + aside * cos
            yield int(x // _CELL), int(y // _CELL)


def plans_html(plans: Sequence[Plan], anchor: Anchor) -> list[str]:
    """Each storey as a figure."""
    if not plans:
        return []
    whole = _Bounds.of(plans)
    return [_figure_html(plan, _Sketch(plan, whole), anchor) for plan in plans]


def _figure_html(plan: Plan, sketch: _Sketch, anchor: Anchor) -> str:
    """Findings are labelled first and drawn last, so that nothing hides them."""
    parts = []
    for member in sorted(plan.members, key=_urgency):
        drawn, shade = sketch.shape(member) + sketch.label(member), member.shade
        if member.item is None:
            about = escape(f"Frame {member.label}: not checked ({member.left_out})")
            parts.append(f'<g class="unchecked"><title>{about}</title>{drawn}</g>')
            continue
        kind = f"p{_level(shade)}" if shade.status == "pass" else shade.status or "unchecked"
        focus = ' tabindex="-1"' if shade.status == "pass" else ""
        parts.append(
            f'<a href="#{anchor(member.item)}" class="{kind}"{focus}>'
            f"<title>{_described(member.item, shade, member.label)}</title>{drawn}</a>"
        )
    counts = Counter(member.shade.status for member in plan.members)
    tally = [f"{counts[own]:,} {word.lower()}" for own, word in STATUS_WORDS.items() if counts[own]]
    tally += [f"{counts['']:,} not checked"] if counts[""] else []
    level = escape(plan.level)
    return (
        f'<figure class="plan{" wide" * sketch.is_large}{" dense" * sketch.is_dense}">'
        f"<figcaption><b>{level}</b> {counted(len(plan.members), 'frame')}: {', '.join(tally)}"
        f'</figcaption><svg viewBox="0 0 {sketch.width} {sketch.height:.0f}" role="group" '
        f'aria-label="Plan of {level}">{"".join(reversed(parts))}{sketch.scale_bar(plan.unit)}'
        "</svg></figure>"
    )


def grid_html(grid: MarkGrid, anchor: Anchor) -> str:
    """Marks across and storeys down, in as many tables as it takes for each to fit a page."""
    tables = []
    for start in range(0, len(grid.marks), _MARKS_ACROSS):
        marks, rows = grid.marks[start : start + _MARKS_ACROSS], []
        for level in grid.levels:
            cells = [grid.cells.get((level, mark)) for mark in marks]
            if any(cells):
                row = "".join(_cell(cell, anchor) for cell in cells)
                rows.append(f'<tr><th scope="row">{escape(level) or "Any"}</th>{row}</tr>')
        head = "".join(f'<th scope="col">{escape(mark)}</th>' for mark in marks)
        tables.append(
            f'<div class="scroll"><table class="marks"><thead><tr><th scope="col">Level</th>{head}'
            f"</tr></thead><tbody>{''.join(rows)}</tbody></table></div>"
        )
    return f"<h3>{escape(grid.title)}</h3>{''.join(tables)}"


def _cell(cell: tuple[Item, Shade] | None, anchor: Anchor) -> str:
    if cell is None or not cell[1].status:
        return "<td></td>"
    item, shade = cell
    kind = f"u{_level(shade)}" if shade.status == "pass" else shade.status
    focus = ' tabindex="-1"' if shade.status == "pass" else ""
    link = f'href="#{anchor(item)}" title="{_described(item, shade)}"{focus}'
    return f'<td class="{kind}"><a {link}>{_figure(shade)}</a></td>'
