"""One job gives the same results in every shape, and every figure names its own cell."""

import random
import re
from functools import cache

import pandas as pd
import pytest
import sheet_drawing as draw
from openpyxl.utils import column_index_from_string

import rccheck

COMPARED = ["table", "group", "id", "clause", "case", "status", "value", "limit"]


def comparable(audit):
    results = audit.results[COMPARED].astype({"value": float, "limit": float}).round(6)
    return sorted(map(str, results.to_numpy().tolist()))


@cache
def expected(seed, *tables):
    """From data frames, which no step reshapes."""
    job, frames = draw.job_of(seed), {}
    for name in tables:
        header, *rows = {"beams": draw.plain_beams, "columns": draw.plain_columns}[name](job)
        frames[name] = pd.DataFrame(rows, columns=header).assign(**draw.MATERIALS)
    return comparable(rccheck.check(frames, units="us"))


def assert_traceable(audit, rows, members, names):
    """The cell that a working names for an input holds that input."""
    for member in members:
        traced = set()
        for sheet in audit._sheets(member["id"], member["level"]):
            steps = [s for _, root in sheet.results if root for s in root.preceding(set())]
            for step in steps:
                cell = re.search(r"cell ([A-Z]+)(\d+)$", step.source or "")
                if cell and step.symbol in names:
                    row, column = int(cell[2]) - 1, column_index_from_string(cell[1]) - 1
                    assert rows[row][column] == member[names[step.symbol]], step.source
                    traced.add(step.symbol)
        assert traced


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
@pytest.mark.parametrize("shape", draw.BEAM_SHAPES + draw.COLUMN_SHAPES)
def test_each_shape(tmp_path, shape, suffix):
    job, table = draw.job_of(1), "beams" if shape in draw.BEAM_SHAPES else "columns"
    rows = draw.TITLES + shape(job)
    audit = rccheck.check(draw.save(tmp_path / f"schedule.{suffix}", rows))
    assert comparable(audit) == expected(1, table)
    assert {"pass", "fail"} <= set(audit.results.status)
    names = (
        {"b_{w}": "b", "h": "h"}
        if table == "beams"
        else {"bars": "Bars", "ties": "Ties", "h": "Size"}
    )
    assert_traceable(audit, rows, getattr(job, table)[-2:], names)


@pytest.mark.parametrize("seed", range(24))
def test_mixtures_of_shapes(tmp_path, seed):
    pick, job = random.Random(seed).choice, draw.job_of(seed % 3)
    tables = [
        [["BEAM SCHEDULE"], *pick(draw.BEAM_SHAPES)(job)],
        [["COLUMN SCHEDULE"], *pick(draw.COLUMN_SHAPES)(job)],
    ]
    rows = pick([draw.stacked, draw.side_by_side])(*pick([tables, tables[::-1]]))
    rows = pick([draw.TITLES + rows, rows + draw.NOTES])
    rows = draw.indented(rows, pick([0, 1]), pick([0, 3]))
    audit = rccheck.check(draw.save(tmp_path / f"job.{pick(['csv', 'xlsx'])}", rows))
    assert comparable(audit) == expected(seed % 3, "beams", "columns")
    assert_traceable(audit, rows, job.beams[-1:], {"b_{w}": "b", "h": "h"})
    assert_traceable(audit, rows, job.columns[-1:], {"bars": "Bars", "ties": "Ties", "h": "Size"})


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
@pytest.mark.parametrize("arrange", [draw.stacked, draw.side_by_side])
def test_a_table_for_each_level(tmp_path, arrange, suffix):
    job, tables = draw.job_of(2), []
    for level, shape in zip(draw.LEVELS, (draw.plain_beams, draw.beams_by_layer), strict=False):
        own = draw.Job([beam for beam in job.beams if beam["level"] == level], [])
        tables.append([[f"{level} beams"], *(row[1:] for row in shape(own))])
    audit = rccheck.check(draw.save(tmp_path / f"job.{suffix}", draw.TITLES + arrange(*tables)))
    assert comparable(audit) == expected(2, "beams")
