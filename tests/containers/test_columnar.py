"""Parquet and DataFrames."""

import datetime
import decimal

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import BEAM, result, write

import rccheck
from rccheck.containers.frames import read_frame
from rccheck.containers.parquet import read_parquet
from rccheck.tables.dates import read_date

MORNING = datetime.datetime(2026, 3, 4, 7, 0)
COLUMNS = [
    (
        pd.Series([MORNING, datetime.datetime(2026, 3, 5), None]),
        ["2026-03-04 07:00", "2026-03-05", ""],
    ),
    (pd.Series([MORNING]).dt.tz_localize("-08:00"), ["2026-03-04 07:00"]),
    (pd.Series([datetime.time(7, 0), None]), ["07:00", ""]),
    (pd.Series([pd.Timedelta(minutes=95), pd.NaT]), ["01:35", ""]),
    (pd.Series([20270105007, 12]), ["20270105007", "12"]),
    (pd.Series([20270105007.0, np.nan]), ["20270105007", ""]),
    (pd.Series([2**60 + 1]), [str(2**60 + 1)]),
    (pd.Series([0.45, np.nan], dtype="float32"), ["0.45", ""]),
    (pd.Series([0.45], dtype="float16"), ["0.45"]),
    (pd.Series([decimal.Decimal("0.15")]), ["0.15"]),
]


def texts(grid):
    return next(grid.body(1)).columns[0].strings.to_pylist()


@pytest.mark.parametrize(("column", "expected"), COLUMNS)
def test_each_type_is_read_as_it_would_be_typed(tmp_path, column, expected):
    frame = pd.DataFrame({"x": column})
    frame.to_parquet(tmp_path / "x.parquet")
    assert texts(read_frame(frame, "x")) == expected
    assert texts(read_parquet(tmp_path / "x.parquet", "x")) == expected


def test_a_column_of_mixed_types_loses_nothing():
    dates = pd.Series([datetime.date(2026, 3, 3), MORNING], dtype=object)
    assert texts(read_frame(pd.DataFrame({"x": dates}), "x")) == ["2026-03-03", "2026-03-04 07:00"]
    mixed = pd.Series([np.float32(0.45), "n/a", None, pd.Timedelta(hours=2)], dtype=object)
    assert texts(read_frame(pd.DataFrame({"x": mixed}), "x")) == ["0.45", "n/a", "", "02:00"]


@given(st.decimals(0, 999, places=3))
def test_a_float32_is_the_figure_that_was_typed(figure):
    grid = read_frame(pd.DataFrame({"x": [float(figure)]}, dtype="float32"), "x")
    assert next(grid.body(1)).columns[0].numbers[0] == float(figure)


def test_an_age_may_be_a_timedelta():
    log = {"sample": "K1", "fc": 4000, "strength": [3300, 3400], "age": pd.Timedelta(weeks=4)}
    audit = rccheck.check({"cylinders": pd.DataFrame(log)}, units="us")
    assert result(audit, "concrete.individual").status == "fail"


def test_an_index_level_may_be_a_column_too():
    frame = pd.DataFrame([BEAM | {"level": "Roof"}]).set_index("level")
    frame = frame.set_index("id", drop=False, append=True)
    assert result(rccheck.check({"beams": frame}), "beam.flexure", "B1").group == "Roof"
    with pytest.raises(rccheck.CheckError, match="both mean id"):
        rccheck.check({"beams": frame.assign(id="B9")})


def test_two_frames_of_one_table_are_both_checked():
    first, second = pd.DataFrame([BEAM | {"id": "B7", "Mu": 500}]), pd.DataFrame([BEAM])
    flexure = rccheck.check({"beams": first}, {"beams": second}).results.query(
        "clause == 'beam.flexure'"
    )
    assert set(zip(flexure.id, flexure.status, flexure.source, strict=True)) == {
        ("B7", "fail", "beams, row 2"),
        ("B1", "pass", "beams (2), row 2"),
    }


@pytest.mark.parametrize("named", [".", "beams.parquet"])
def test_a_folder_of_parquet_is_one_table(tmp_path, named):
    rows = [BEAM | {"level": "01"}, BEAM | {"level": "Roof / plant", "Mu": 500}]
    pd.DataFrame(rows).to_parquet(tmp_path / "beams.parquet", partition_cols=["level"])
    write(tmp_path, "beams.parquet/_SUCCESS", "")
    flexure = rccheck.check(tmp_path / named).results.query("clause == 'beam.flexure'")
    assert dict(zip(flexure.group, flexure.status, strict=True)) == {
        "01": "pass",
        "Roof / plant": "fail",
    }


def test_a_column_that_only_a_later_part_has_is_read(tmp_path):
    (folder := tmp_path / "beams.parquet").mkdir()
    pd.DataFrame([BEAM]).to_parquet(folder / "a.parquet")
    pd.DataFrame([{"Pu": -170} | BEAM | {"id": "B2"}]).to_parquet(folder / "b.parquet")
    assert result(rccheck.check(folder), "beam.flexure", "B2").status == "fail"
    write(folder, "c.parquet", "cut short")
    with pytest.raises(rccheck.CheckError, match=r"beams\.parquet/c\.parquet: is damaged"):
        rccheck.check(folder)


@pytest.mark.parametrize("text", ["2026-03-04 07:00", "2026-03-04T23:59:30", "2026-03-04"])
def test_a_timestamp_is_what_the_date_reader_makes_of_it(text):
    log = {"sample": "K1", "fc": 4000, "test_strength": 4500, "cast_date": text}
    rows = rccheck.check({"cylinders": pd.DataFrame([log])})._dataset.tables["cylinders"].rows
    read = rows.column("cast_date").values + np.nan_to_num(rows.column("cast_time").values)
    assert read == pytest.approx([read_date(text, None)], abs=1e-6)
