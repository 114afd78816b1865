"""The commands and the Python interface, as `docs/` promises them."""

import inspect
import json
import subprocess
import sys

import openpyxl
import pandas as pd
import pytest
from support import BEAM, ROOT, SAMPLES, check, cli, result, write

import rccheck

COLUMNS = [
    "table",
    "group",
    "id",
    "clause",
    "reference",
    "status",
    "value",
    "limit",
    "unit",
    "ratio",
    "case",
    "message",
    "source",
]


def schedule(folder, *changes):
    folder.mkdir(exist_ok=True)
    pd.DataFrame([BEAM | change for change in changes or [{}]]).to_csv(
        folder / "beams.csv", index=False
    )
    return folder / "beams.csv"


@pytest.mark.parametrize(
    ("change", "options", "code"),
    [
        ({}, [], 0),
        ({"Mu": 900}, [], 1),
        ({"Mu": 900, "Vu": None}, [], 1),
        ({"Vu": None}, [], 3),
        ({"KLL": "many"}, [], 3),
        ({}, ["--strict"], 3),
        ({"Mu": 900}, ["--exit-zero"], 0),
        ({}, ["--code", "aci318-91", "--exit-zero"], 2),
        ({}, ["--format", "pdf"], 2),
        ({}, ["--combinations", "none"], 2),
        ({}, ["--rules", "missing.yaml"], 2),
        ({}, ["--units", "cgs"], 2),
    ],
)
def test_exit_codes(tmp_path, change, options, code):
    ran = cli(
        "check", schedule(tmp_path, change), "--out", tmp_path / "out", "--format", "csv", *options
    )
    assert ran.exit_code == code
    assert (tmp_path / "out" / "results.csv").exists() == (code != 2)


@pytest.mark.parametrize("content", [None, "", "id,b,h\n", "Dear all,\nthe drawings follow.\n"])
def test_nothing_to_check_is_an_error(tmp_path, content):
    if content is not None:
        write(tmp_path, "beams.csv", content)
    assert cli("check", tmp_path, "--units", "us", "--out", tmp_path / "out").exit_code == 2


def test_a_fault_of_its_own_is_never_taken_for_a_verdict(tmp_path, monkeypatch):
    monkeypatch.delenv("RCCHECK_DEBUG")
    monkeypatch.setattr("rccheck.audit.audit.run", lambda *_: 1 / 0)
    ran = cli("check", schedule(tmp_path))
    assert (ran.exit_code, "Traceback" in ran.output, "no verdict" in ran.output) == (
        2,
        False,
        True,
    )


def test_the_summary_leads_with_the_verdict_and_the_worst_failure(tmp_path):
    path = schedule(tmp_path, {"Mu": 250}, {"id": "B2", "Mu": 400})
    lines = cli("check", path, "--out", tmp_path / "out").output.splitlines()
    assert lines[0].startswith("FAIL: 2 of")
    assert lines[lines.index("Worst failures") + 1].startswith(
        "  Beam B2, beam.flexure, ratio 1.89"
    )


def test_help_does_not_import_the_heavy_libraries():
    code = (
        "import sys, rccheck.cli; print({'pandas', 'numpy', 'pydantic', 'yaml'} & set(sys.modules))"
    )
    assert (
        subprocess.run(
            [sys.executable, "-c", code], capture_output=True, text=True, cwd=ROOT / "src"
        ).stdout
        == "set()\n"
    )


def test_explain_shows_formula_numbers_and_citation(tmp_path):
    path = schedule(tmp_path)
    shown = cli("explain", path, "--id", "B1", "--clause", "beam.shear").output
    assert "Vc = vc · bw · d = 126.5 psi × 12 in × 21.5 in = 32.63 kip" in shown
    assert "Table 22.5.5.1" in shown
    assert "beam.flexure" not in shown
    assert "Did you mean 'B1'" in cli("explain", path, "--id", "B11").output
    assert "needs Tu" in cli("explain", path, "--id", "B1", "--clause", "beam.torsion").output


def test_rules_are_listed_and_shown():
    assert "beam.leg_spacing" in cli("rules", "list").output
    assert "beam.leg_spacing" not in cli("rules", "list", "--code", "aci318-14").output
    assert "As_min_root = us: 3; si: 0.25" in cli("rules", "show", "beam.min_steel").output
    assert cli("rules", "show", "wsd.shear").exit_code == 0
    assert "Did you mean 'beam.shear'" in cli("rules", "show", "beam.sheer").output


def test_inspect_prints_a_project_file_that_works(tmp_path):
    path = schedule(tmp_path, {"Remarks": "typical"})
    ran = cli("inspect", path)
    assert (ran.exit_code, "Remarks" in ran.output, "b (in)" in ran.output) == (0, True, True)
    write(tmp_path, "rccheck.yaml", ran.output[ran.output.index("# To start") :])
    assert rccheck.check(tmp_path).exit_code == 0


@pytest.mark.parametrize("units", ["us", "si"])
def test_init_writes_a_workbook_that_can_be_filled_in_and_checked(tmp_path, units):
    assert cli("init", tmp_path, "--units", units).exit_code == 0
    book = openpyxl.load_workbook(tmp_path / "tables.xlsx")
    sheet = book["floors"]
    assert all(cell.comment for cell in sheet[1])
    assert sheet.data_validations.count == 1
    for column, cell in enumerate(["L2", "office", 40 if units == "us" else 2], start=1):
        sheet.cell(2, column, cell)
    book.save(tmp_path / "tables.xlsx")
    audit = rccheck.check(tmp_path)
    assert list(audit.results.status) == ["fail"]
    assert "not recognised" not in repr(audit)
    assert "properties" in json.loads(
        (tmp_path / "rccheck.schema.json").read_text(encoding="utf-8")
    )
    assert cli("init", tmp_path).exit_code == 2


def test_the_python_interface_is_what_was_promised():
    assert rccheck.__all__ == ["Audit", "CheckError", "__version__", "check"]
    assert [name for name in dir(rccheck.Audit) if name[0] != "_"] == [
        "exit_code",
        "explain",
        "not_checked",
        "rejected",
        "results",
        "summary",
        "verdict",
        "write",
    ]
    options = ["sources", "code", "acceptance", "units", "combinations", "rules", "strict"]
    options += ["out", "format"]
    assert list(inspect.signature(rccheck.check).parameters) == options
    assert list(check(beams=BEAM).results.columns) == COLUMNS


def test_no_released_clause_id_is_lost():
    from rccheck.rulebook.book import load_rulebook

    released = json.loads((ROOT / "tests" / "stored" / "clause_ids.json").read_text())
    for code, ids in released.items():
        assert set(ids) <= set(load_rulebook(code).clauses)


def test_files_stored_in_format_1_still_open():
    stored = ROOT / "tests" / "stored" / "format_1"
    audit = rccheck.check(stored / "rccheck.yaml")
    assert (
        result(audit, "beam.flexure", "B2").status,
        result(audit, "own.width", "B2").status,
    ) == ("waived", "warn")
    from rccheck.report.render.exports import read_results

    for path in (stored / "results").glob("results.*"):
        row = read_results(path).set_index(["id", "clause"]).loc["B2", "beam.flexure"]
        assert (row.status, row.value, row.unit) == ("waived", 220, "kip-ft")


def test_a_data_frame_is_left_as_it_was_and_displays_in_a_notebook():
    frame = pd.DataFrame([BEAM | {"id": "<b>B1</b>", "Mu": 900, "Pu": 1e-20}]).set_index("id")
    copy = frame.copy()
    html = rccheck.check({"beams": frame})._repr_html_()
    assert frame.equals(copy)
    assert "FAIL" in html
    assert "&lt;b&gt;B1" in html


def test_a_sample_is_checked_from_any_working_directory(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert cli("check", SAMPLES / "warehouse" / "rccheck.yaml").exit_code == 1
    assert sorted(path.name for path in (tmp_path / "reports").glob("[!.]*")) == [
        "report.html",
        "results.csv",
    ]
