"""What a run finds in a folder, and what it must not pass over in silence."""

import json
import zipfile

import pandas as pd
import pytest
from support import BEAM, cli, write
from workbook_writers import FORMATS, xlsx

import rccheck

ROWS = [list(BEAM), list(BEAM.values())]
TEXT = pd.DataFrame([BEAM]).to_csv(index=False)
LISTS = [
    ["Mark", "fc", "Stirrups", "Exposure", "Cover"],
    ["B1", 3000, "#3@6", "interior", 1.5],
    ["B2", 4000, "#4@8", "weather", 2],
    ["B3", 5000, "#4@10"],
    ["", 6000],
]


@pytest.fixture
def job(tmp_path):
    write(tmp_path, "level 1.csv", TEXT)
    return tmp_path


def unused(*paths):
    return rccheck.check(*paths)._summary.findings.unused


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("Roof beams.xlsb", "x"),
        ("cylinder_log.numbers", "x"),
        ("export.json", json.dumps([BEAM])),
        ("export.json", json.dumps({"job": {"items": [BEAM]}})),
        ("export.json", pd.DataFrame([BEAM]).to_json()),
        ("export.json", pd.DataFrame([BEAM]).to_json(orient="split")),
        ("export.jsonl", f"{json.dumps(BEAM)}\n{json.dumps(BEAM)}\n"),
        ("export.dat", TEXT),
        ("Level 2/schedule.csv", TEXT),
        ("Tower/Level 2/schedule.csv", TEXT),
        ("Columns/schedule.xlsb", "x"),
        ("beams/nivel 2.csv", "viga,ancho,peralte\nV1,30,60\n"),
        ("lab/results.csv", "sample,fc,age,strength\nK1,4000,28,3000\n"),
        ("rccheck.yaml.txt", "units: us"),
    ],
)
def test_what_looks_like_a_table_is_named_until_it_is_set_aside(job, name, content):
    write(job, name, content)
    top = name.split("/")[0]
    (sentence,) = unused(job)
    assert top in sentence
    assert "'ignore'" in sentence
    for project in (f"ignore: ['{top.upper()}']", "files: [level 1.csv]"):
        write(job, "rccheck.yaml", project)
        audit = rccheck.check(job)
        assert audit.exit_code == 0
        assert not audit._summary.findings.unused
        assert top in dict(audit._summary.findings.skipped)


def test_an_archive_is_known_by_the_names_in_it(job):
    with zipfile.ZipFile(job / "from the lab.zip", "w") as archive:
        archive.writestr("beams.pdf", "x")
    assert not unused(job)
    with zipfile.ZipFile(job / "from the lab.zip", "a") as archive:
        archive.writestr("March/cylinders.csv", "x")
    assert "seems to hold cylinders" in unused(job)[0]


def test_a_sound_job_with_its_usual_clutter_passes(job):
    clutter = {
        "README.txt": "The beams of the annex.\nAsk before changing them.\n",
        "beams.pdf": "x",
        "Columns.dwg": "x",
        "settings.json": json.dumps({"theme": "dark", "recent": ["a", "b"]}),
        "beam photos/B1.jpg": "x",
        "beam photos/notes.txt": "Taken from the north.\n",
        "Old/beams.csv": TEXT,
        "issued/archive 2025/beams.csv": TEXT,
        "beams_backup.xlsb": "x",
        "costs/prices.csv": "item,price,unit\nSand,4,t\n",
    }
    for name, content in clutter.items():
        write(job, name, content)
    sheets = {"Cover": [["Annex"], ["Issued for tender"]], "Sheet3": LISTS, "beams": [ROWS[0]]}
    xlsx(job / "notes.xlsx", sheets, hidden=["Sheet3", "beams"])
    for formats in ("html,csv", "csv", "json", "xlsx", "parquet"):
        rccheck.check(job, out=job / f"beam check {formats}", format=formats)
    assert not unused(job)
    assert rccheck.check(job).exit_code == 0


def test_the_starter_workbook_has_nothing_hidden_that_is_a_table(job):
    assert cli("init", job).exit_code == 0
    assert not unused(job)


def test_a_sub_folder_that_is_checked_too_is_not_passed_over(job):
    other = write(job, "Level 2/beams.csv", TEXT.replace("B1", "B2"))
    assert not unused(job, other)
    assert not unused(job, other.parent)


@pytest.mark.parametrize("kind", FORMATS)
def test_a_hidden_sheet_of_members(tmp_path, kind):
    roof = [ROWS[0], list((BEAM | {"id": "R1", "Mu": 500}).values())]
    FORMATS[kind](tmp_path / f"job.{kind}", {"beams": ROWS, "Roof": roof}, hidden=["Roof"])
    assert "sheet Roof is hidden" in unused(tmp_path)[0]
    assert set(rccheck.check(tmp_path).results.id) == {"B1"}
    write(tmp_path, "rccheck.yaml", "ignore: [roof]")
    assert not unused(tmp_path)
    write(tmp_path, "rccheck.yaml", f"files: [{{path: job.{kind}, sheet: Roof}}]")
    assert rccheck.check(tmp_path).exit_code == 1


def test_a_hidden_sheet_that_could_not_be_read_as_it_stands_is_named_too(tmp_path):
    twice = [[*ROWS[0], "Mu"], [*ROWS[1], 500]]
    xlsx(tmp_path / "job.xlsx", {"beams": ROWS, "Roof": twice}, hidden=["Roof"])
    assert "sheet Roof is hidden" in unused(tmp_path)[0]


def test_a_table_that_is_ignored_is_not_read(job):
    write(job, "Trial.csv", TEXT.replace("B1", "T1"))
    write(job, "rccheck.yaml", "ignore: [trial.csv]")
    assert set(rccheck.check(job).results.id) == {"B1"}


@pytest.mark.parametrize("name", ["rccheck.yml", "RCCheck.YAML"])
def test_a_project_file_is_found_however_it_is_spelled(job, name):
    write(job, name, "code: aci318-14")
    assert "ACI 318-14" in repr(rccheck.check(job))
    assert f"{name} was NOT used" in repr(rccheck.check(job / "level 1.csv"))


def test_two_project_files_are_refused_unless_one_is_named(job):
    write(job, "rccheck.yaml", "code: aci318-19")
    other = write(job, "rccheck.yml", "code: aci318-14")
    with pytest.raises(rccheck.CheckError, match="are both project files"):
        rccheck.check(job)
    assert "ACI 318-14" in repr(rccheck.check(job, other))
