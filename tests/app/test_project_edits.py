"""rccheck.yaml is edited with its comments, whole or not at all, and by one tab at a time."""

import pathlib

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from rccheck import CheckError
from rccheck.app import entries
from rccheck.app.job import Job
from rccheck.app.project_file import ProjectFile, put

WRITTEN = """\
# The clinic, second issue
format: 1
project: {name: Clinic, revision: 1.10}   # as on the drawings

defaults:
  fc: 4000 psi  # from the general notes
  # ask about the roof
  beams: {top_bars: "2#5"}
"""


def edited(job, keys, value):
    project = ProjectFile(Job(job))
    with project.editing(project.version) as settings:
        put(settings, keys, value)
    return project


def test_an_edit_changes_nothing_else(job):
    (job / "rccheck.yaml").write_text(WRITTEN)
    edited(job, ["units"], "us")
    assert (job / "rccheck.yaml").read_text() == WRITTEN + "units: us\n"


@pytest.mark.parametrize("keys", [["defaults", "fc"], ["defaults"], ["project", "name"]])
def test_comments_outlive_the_keys_beside_them(job, keys):
    (job / "rccheck.yaml").write_text(WRITTEN)
    text = edited(job, keys, None).path.read_text()
    for comment in ("second issue", "on the drawings", "general notes", "about the roof"):
        assert text.count(comment) == 1


@pytest.mark.parametrize("text", ["# only a comment", "---\n# a start\n", WRITTEN])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_from_notepad_keeps_its_name_comments_and_line_ends(job, text, encoding):
    (job / "rccheck.yml").write_bytes(f"{text}\n".replace("\n", "\r\n").encode(encoding))
    project = edited(job, ["units"], "si")
    content = (job / "rccheck.yml").read_bytes().decode()
    assert project.entry().units == "si" and len(list(job.iterdir())) == 1
    assert content.count("\n") == content.count("\r\n") == content.count("\r")
    assert all(line in content for line in text.splitlines() if line.startswith("#"))


@given(
    st.sampled_from(["null", "No", "1.10", "RFI #12", "a: b", "- x", "~", "010", "*", "{a}", "="])
    | st.text(st.characters(categories=["L", "N", "P", "S"]), min_size=1)
)
def test_any_text_is_read_back_as_it_was_typed(tmp_path_factory, text):
    project = edited(tmp_path_factory.mktemp("job"), ["project", "name"], text)
    assert project.entry().project["name"] == text


def test_the_second_of_two_tabs_is_refused(job):
    project = edited(job, ["units"], "us")
    seen_by_both = project.version
    with project.editing(seen_by_both) as settings:
        settings["code"] = "wsd"
    with pytest.raises(CheckError, match="another tab"), project.editing(seen_by_both) as settings:
        settings["code"] = "aci318-14"
    assert project.entry().code == "wsd"


def test_a_save_from_an_editor_during_an_edit_is_not_overwritten(job):
    project = edited(job, ["units"], "us")
    with pytest.raises(CheckError), project.editing(project.version) as settings:
        settings["code"] = "wsd"
        project.path.write_text(WRITTEN)
    assert project.path.read_text() == WRITTEN


def test_being_stopped_midway_leaves_the_old_file_whole(job, monkeypatch):
    def stop(*_):
        raise KeyboardInterrupt

    (job / "rccheck.yaml").write_text(WRITTEN)
    monkeypatch.setattr(pathlib.Path, "replace", stop)
    with pytest.raises(KeyboardInterrupt):
        edited(job, ["units"], "us")
    assert [path.read_text() for path in job.iterdir()] == [WRITTEN]


def test_what_a_check_would_refuse_is_not_saved_and_a_broken_file_is_left_alone(job):
    with pytest.raises(CheckError):
        edited(job, ["units"], "furlongs")
    assert not list(job.iterdir())
    (job / "rccheck.yaml").write_text("units: [")
    with pytest.raises(CheckError, match="not valid YAML"):
        edited(job, ["units"], "us")
    assert (job / "rccheck.yaml").read_text() == "units: ["


def test_undo_restores_the_text(job):
    (job / "rccheck.yaml").write_text(WRITTEN)
    project = edited(job, ["defaults"], None)
    project.undo(project.version)
    assert project.path.read_text() == WRITTEN and not project.can_undo


@pytest.mark.parametrize(
    ("before", "sheet", "after"),
    [
        ("[]", "", "[., {path: a}]"),
        ("[]", "S", "[., {path: a}, {path: a, sheet: S}]"),
        ("[b, ./a]", "", "[b, {path: a}]"),
        ("[{path: a, sheet: T}]", "S", "[{path: a, sheet: T}, {path: a, sheet: S}]"),
        (
            "[{path: ., dates: day_first}]",
            "",
            "[{path: ., dates: day_first}, {path: a, dates: day_first}]",
        ),
    ],
)
def test_an_entry_of_its_own_drops_no_other_table_or_setting(before, sheet, after):
    settings = {"files": yaml.safe_load(before)}
    entries.own_entries(settings, "a", sheet)
    assert settings["files"] == yaml.safe_load(after)
