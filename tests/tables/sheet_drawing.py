"""Draws an invented job on sheets, in the shapes that offices use."""

import csv
import random
from dataclasses import dataclass

import openpyxl

ZONES = ["Left", "Mid", "Right"]
LEVELS = ["Roof", "3F", "2F"]
MATERIALS = {"fc": 5000, "fy": 60000, "cover": 1.5}
# A cell that is merged into the one above it, or to its left.
UP, LEFT = object(), object()


@dataclass
class Job:
    beams: list
    columns: list


def job_of(seed):
    pick = random.Random(seed).choice

    def layers():
        return [f"{pick([2, 3, 4])}#{pick([6, 7, 8])}", *pick([[], [], ["2#6"]])]

    beams = [
        {
            "level": level,
            "id": mark,
            "b": pick([14, 16]),
            "h": pick([24, 28]),
            "Top": [layers() for _ in ZONES],
            "Bottom": [layers() for _ in ZONES],
            "stirrups": f"#4@{pick([6, 9, 16])}",
            "Vu": pick([20, 45, 90]),
        }
        for level in LEVELS[:2]
        for mark in ("B1", "B2", "G7")
    ]
    columns = [
        {
            "level": level,
            "id": mark,
            "Size": f"{pick([16, 20])} x {pick([20, 24])}",
            "Bars": f"{pick([4, 8, 12])}#{pick([6, 9])}",
            "Ties": f"#3@{pick([10, 20])}",
            "Pu": pick([300, 700, 1400]),
        }
        for level in LEVELS
        for mark in ("C1", "C2", "A-3")
        if (level, mark) != ("Roof", "C2")
    ]
    return Job(beams, columns)


def _bars(beam):
    return ["/".join(layers) for face in ("Top", "Bottom") for layers in beam[face]]


def _beam_cells(beam):
    return [beam["id"], beam["b"], beam["h"], *_bars(beam), beam["stirrups"], beam["Vu"]]


BARS = [f"{face} {zone}" for face in ("Top", "Bottom") for zone in ZONES]
BEAM_HEADER = ["Mark", "Width", "Depth", *BARS, "Stirrups", "Vu"]
COLUMN_LABELS = ["Size", "Bars", "Ties", "Pu"]


def plain_beams(job):
    return [["Level", *BEAM_HEADER]] + [[b["level"], *_beam_cells(b)] for b in job.beams]


def _banded(members, cells):
    rows, level = [], None
    for member in members:
        if member["level"] != level:
            level = member["level"]
            rows.append([level] + [LEFT] * (len(cells(member)) - 1))
        rows.append(cells(member))
    return rows


def beams_under_a_tall_header(job):
    header = [
        ["Mark", "Width", "Depth", "Reinforcing", *[LEFT] * 5, "Stirrups", "Vu"],
        [UP, UP, UP, "Top", LEFT, LEFT, "Bottom", LEFT, LEFT, UP, UP],
        [UP, UP, UP, *ZONES, *ZONES, UP, UP],
        [UP] * 11,
    ]
    return header + _banded(job.beams, _beam_cells)


def beams_with_spacers(job):
    rows = plain_beams(job)
    return [[*row[:3], LEFT, *row[3:10], None, *row[10:]] for row in rows]


def beams_with_levels_written_once(job):
    rows = plain_beams(job)
    return [[UP if row[0] == rows[n - 1][0] else row[0], *row[1:]] for n, row in enumerate(rows)]


def _beams_by_row(job, labels):
    rows = [["Level", "Mark", "Width", "Depth", "Face", *ZONES, "Stirrups", "Vu"]]
    for beam in job.beams:
        for number, (label, face, layers) in enumerate(labels):
            own = [beam[name] for name in ("level", "id", "b", "h", "stirrups", "Vu")]
            own = [UP] * 6 if number else own
            bars = ["/".join(zone[layers]) or None for zone in beam[face]]
            rows.append([*own[:4], label, *bars, *own[4:]])
    return rows


def beams_by_face(job):
    return _beams_by_row(job, [("Top", "Top", slice(2)), ("Bot.", "Bottom", slice(2))])


def beams_by_layer(job):
    order = [("Top", 1), ("Top", 2), ("Bottom", 2), ("Bottom", 1)]
    return _beams_by_row(job, [(f"{face} {n}", face, slice(n - 1, n)) for face, n in order])


def beams_across(job):
    marks = list(dict.fromkeys(beam["id"] for beam in job.beams))
    rows = [["Mark", *(cell for mark in marks for cell in (mark, LEFT, LEFT))]]
    rows.append([None, *ZONES * len(marks)])
    for level in LEVELS[:2]:
        own = [beam for beam in job.beams if beam["level"] == level]
        rows.append([level] + [LEFT] * 3 * len(own))
        for label, name in (("Width", "b"), ("Depth", "h"), ("Stirrups", "stirrups"), ("Vu", "Vu")):
            rows.append([label, *(cell for b in own for cell in (b[name], LEFT, LEFT))])
        for face in ("Top", "Bottom"):
            rows.append([f"{face} bars", *("/".join(zone) for b in own for zone in b[face])])
    return rows


def _column_cells(column):
    return [column["id"], *(column[label] for label in COLUMN_LABELS)]


def plain_columns(job):
    header = ["Level", "Mark", *COLUMN_LABELS]
    return [header] + [[column["level"], *_column_cells(column)] for column in job.columns]


def columns_with_dashes(job):
    header, first, *rest = plain_columns(job)
    return [header, first, ["Roof", "C2", "-", "–", "—", None], *rest]


def columns_in_bands(job):
    return [["Mark", *COLUMN_LABELS], *_banded(job.columns, _column_cells)]


def _matrix(job, outer, inner, absent):
    names = {"level": LEVELS, "id": ["C1", "C2", "A-3"]}
    cells = {(c[outer], c[inner]): c for c in job.columns}
    rows = [[{"level": "Level", "id": "Mark"}[outer], "Item", *names[inner]]]
    for name in names[outer]:
        for number, label in enumerate(COLUMN_LABELS):
            values = [cells.get((name, each), {}).get(label, absent) for each in names[inner]]
            rows.append([UP if number else name, label, *values])
    return rows


def columns_across(job):
    return _matrix(job, "level", "id", "-")


def columns_across_with_blanks(job):
    return _matrix(job, "level", "id", None)


def columns_with_levels_across(job):
    return _matrix(job, "id", "level", "-")


BEAM_SHAPES = [
    plain_beams,
    beams_under_a_tall_header,
    beams_with_spacers,
    beams_with_levels_written_once,
    beams_by_face,
    beams_by_layer,
    beams_across,
]
COLUMN_SHAPES = [
    plain_columns,
    columns_with_dashes,
    columns_in_bands,
    columns_across,
    columns_across_with_blanks,
    columns_with_levels_across,
]

TITLES = [["f'c = 5000 psi"], ["fy = 60 ksi"], ["Cover: 1.5 in"], []]
NOTES = [
    [],
    ["NOTES:"],
    ["1.", "Concrete strength shall be 5000 psi at 28 days."],
    ["2.", "All bars are Grade 60."],
    ["3. Clear cover is 1.5 in U.N.O."],
    ["4.", "See the plans for camber."],
]


def stacked(first, second):
    return [*first, [], *second]


def side_by_side(first, second):
    width = max(map(len, first)) + 1
    height = max(len(first), len(second))
    first, second = ([*rows, *[[]] * (height - len(rows))] for rows in (first, second))
    return [[*a, *[None] * (width - len(a)), *b] for a, b in zip(first, second, strict=True)]


def indented(rows, columns, blank_rows):
    return [[]] * blank_rows + [[None] * columns + row for row in rows]


def save(path, rows):
    """As a workbook with merged cells, or as the text that Excel would save of it."""
    plain = [[None if cell is UP or cell is LEFT else cell for cell in row] for row in rows]
    if path.suffix == ".csv":
        width = max(map(len, plain))
        with path.open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows(row + [None] * (width - len(row)) for row in plain)
        return path
    book = openpyxl.Workbook()
    cells = {(r, c): cell for r, row in enumerate(rows, 1) for c, cell in enumerate(row, 1)}
    for (row, column), cell in cells.items():
        if cell is None or cell is UP or cell is LEFT:
            continue
        book.active.cell(row, column, cell)
        bottom, right = row, column
        while cells.get((bottom + 1, column)) is UP:
            bottom += 1
        while cells.get((row, right + 1)) is LEFT:
            right += 1
        if (bottom, right) != (row, column):
            book.active.merge_cells(None, row, column, bottom, right)
    book.save(path)
    return path
