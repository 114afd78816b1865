"""What is written, that it is whole, and that a user's text stays text."""

import errno
import json
import math
from pathlib import Path

import openpyxl
import pandas as pd
import pyarrow.parquet as pq
import pytest
from support import BEAM, check, cli, result

import rccheck
from rccheck.report.model import ratio_text
from rccheck.report.render.exports import read_results

EVERY_FORMAT = "html,csv,parquet,xlsx,json"
HOSTILE = [
    "=HYPERLINK(1)",
    "+1",
    "-2",
    "@x",
    "'quoted",
    "<script>alert(1)</script>",
    "</script><img src=x>",
    "\x1b[31mred",
    "{0}{",
    "007",
]


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.fixture(scope="module")
def hostile(tmp_path_factory):
    folder = tmp_path_factory.mktemp("hostile")
    rows = [
        BEAM | {"id": text, "level": text, "Mu": -900, "top_bars": "none", "KLL": text, text: 1}
        for text in HOSTILE
    ]
    audit = check(beams=rows, project='project: {name: "<i>x</i>"}')
    audit.write(folder, EVERY_FORMAT)
    return audit, folder


@pytest.mark.parametrize("kind", ["csv", "parquet", "xlsx", "json"])
def test_each_format_reads_back_as_the_results(hostile, kind):
    audit, folder = hostile
    assert math.inf in set(audit.results.ratio)
    stored = read_results(folder / f"results.{kind}").reset_index(drop=True)
    pd.testing.assert_frame_equal(stored, audit.results, rtol=1e-14)


def test_formats_with_room_carry_a_version(hostile):
    _, folder = hostile
    assert json.loads((folder / "results.json").read_text(encoding="utf-8"))["format"] == 1
    assert pq.read_metadata(folder / "results.parquet").metadata[b"rccheck_format"] == b"1"
    assert ("Format", 1) in openpyxl.load_workbook(folder / "results.xlsx")["Summary"].values


def test_a_users_text_never_becomes_a_formula(hostile):
    _, folder = hostile
    book = openpyxl.load_workbook(folder / "results.xlsx")
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"s", "n"}
    assert (book["Results"].freeze_panes, book["Results"].auto_filter.ref[:4]) == ("D2", "A1:M")
    for name, column in (("results.csv", "id"), ("problems.csv", "cell")):
        assert not pd.read_csv(folder / name, dtype=str)[column].str.match("[=+@-]").any()


def test_a_users_text_never_becomes_markup_or_an_escape(hostile):
    audit, folder = hostile
    page = (folder / "report.html").read_text(encoding="utf-8")
    assert not any(markup in page for markup in ("<script>alert", "<img", "<i>"))
    assert "\x1b" not in repr(audit)


@pytest.mark.parametrize(
    ("ratio", "text"),
    [(1.0, "1.00"), (1.0001, "1.01"), (0.999, "1.00"), (1.154, "1.15"), (math.inf, "∞")],
)
def test_rounding_never_makes_a_failure_look_like_one(ratio, text):
    assert ratio_text(ratio) == text


def test_a_near_miss_is_shown_with_enough_digits():
    assert (
        result(check(beams=BEAM | {"cover": 1.49999}), "beam.cover").message
        == "Clear cover is 1.49999 in, below the minimum of 1.5 in."
    )


def test_the_same_run_gives_the_same_bytes(tmp_path):
    for name in ("first", "second"):
        check(beams=BEAM | {"Mu": 250}).write(tmp_path / name, EVERY_FORMAT)
    assert contents(tmp_path / "first") == contents(tmp_path / "second")


def test_two_runs_are_never_mixed_and_other_files_are_left_alone(tmp_path):
    (tmp_path / "results.xlsx").write_text("the user's own")
    check(beams=BEAM | {"fc": "?"}).write(tmp_path, "html,json")
    check(beams=BEAM).write(tmp_path, "csv")
    assert sorted(contents(tmp_path)) == [".rccheck-outputs", "results.csv", "results.xlsx"]


def test_an_output_never_overwrites_an_input(tmp_path):
    pd.DataFrame([BEAM]).to_csv(tmp_path / "results.csv", index=False)
    before = contents(tmp_path)
    with pytest.raises(rccheck.CheckError, match="one of this run's inputs"):
        rccheck.check(tmp_path / "results.csv", out=tmp_path)
    assert contents(tmp_path) == before


def test_a_folder_can_be_its_own_output_twice(tmp_path):
    pd.DataFrame([BEAM | {"KLL": "?"}]).to_csv(tmp_path / "beams.csv", index=False)
    first, second = (
        rccheck.check(tmp_path, out=tmp_path, format=EVERY_FORMAT).results for _ in range(2)
    )
    assert second.equals(first)


@pytest.mark.parametrize(
    ("where", "error", "message"),
    [
        ("writing", OSError(errno.ENOSPC, "No space left on device"), "the disk is full"),
        ("writing", KeyboardInterrupt(), "Stopped"),
        (
            "moving",
            PermissionError(errno.EACCES, "In use", "results.csv"),
            "is open in another program",
        ),
        ("moving", KeyboardInterrupt(), "Stopped"),
    ],
)
def test_a_run_that_cannot_finish_leaves_the_earlier_output_whole(
    tmp_path, monkeypatch, where, error, message
):
    out = tmp_path / "out"
    check(beams=BEAM).write(out)
    before, replace = contents(out), Path.replace
    pd.DataFrame([BEAM | {"Mu": 900}]).to_csv(tmp_path / "beams.csv", index=False)

    def refuse(path, target=None):
        if where == "writing" or path == out / "results.csv":
            raise error
        return replace(path, target)

    monkeypatch.setattr(
        "rccheck.report.render.exports.write_csv" if where == "writing" else "pathlib.Path.replace",
        refuse,
    )
    ran = cli("check", tmp_path / "beams.csv", "--out", out)
    assert (ran.exit_code, len(ran.output.splitlines())) == (2, 1)
    assert message in ran.output
    assert contents(out) == before


def revision(folder, rows, **options):
    check(beams=[BEAM | {"id": id} | change for id, change in rows.items()], **options).write(
        folder, "csv"
    )
    return folder


def test_diff_sorts_the_changes_and_fails_on_a_new_failure(tmp_path):
    weak = {"Mu": 250}
    old = revision(tmp_path / "a", {"B1": {}, "B2": weak, "B3": {}, "B4": {}, "B5": weak})
    new = revision(
        tmp_path / "b", {"B1": weak, "B2": {}, "B3": {"Mu": 100}, "B5": {"Mu": None}, "B6": {}}
    )
    ran = cli("diff", old, new)
    sections = {part.split(" (")[0]: part for part in ran.output.split("\n\n")}
    assert ran.exit_code == 1
    assert "B1, beam.flexure: pass 0.71 -> fail 1.18" in sections["New failures"]
    assert sections["Fixed"].splitlines()[1:] == [
        "  beams B2, beam.flexure: fail 1.18 -> pass 0.71"
    ]
    assert "B5, beam.flexure: fail 1.18 -> incomplete" in sections["No longer decided or checked"]
    assert "B3, beam.flexure: pass 0.71 -> pass 0.47" in sections["Changed ratios"]
    assert (sections["Added"][-2:], sections["Removed"][-2:]) == ("B6", "B4")
    assert "New failures (1)" in (new / "diff.html").read_text(encoding="utf-8")
    assert (cli("diff", new, new).exit_code, cli("diff", old, tmp_path / "none").exit_code) == (
        0,
        2,
    )


def test_diff_compares_two_editions(tmp_path):
    rows = {"B1": {"stirrups": "none", "Vu": 20}}
    ran = cli(
        "diff", revision(tmp_path / "a", rows, code="aci318-14"), revision(tmp_path / "b", rows)
    )
    assert "beam.shear: pass" in ran.output.split("\n\n")[1]
