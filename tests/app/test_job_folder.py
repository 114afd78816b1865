"""Files come into the job's folder under safe names, and none is lost or changed."""

import threading
from pathlib import PurePosixPath, PureWindowsPath

import pytest
from hypothesis import given
from hypothesis import strategies as st
from page_client import SOUND, WEAK

import rccheck
from rccheck.app import samples
from rccheck.app.job import safe_name
from rccheck.app.tasks import Task


def names(folder):
    return sorted(path.name for path in folder.iterdir())


@pytest.mark.parametrize(
    ("sent", "kept"),
    [
        ("../../beams.csv", "beams.csv"),
        ("C:\\jobs\\..\\Vigas (año 2).xlsx", "Vigas (año 2).xlsx"),
        (".hidden.csv", "hidden.csv"),
        ("NUL.csv", "_NUL.csv"),
        ("a:b<c>\n.csv", "a_b_c_.csv"),
        ("梁.xlsx", "梁.xlsx"),
    ],
)
def test_a_name_is_made_safe_and_keeps_its_letters(sent, kept):
    assert safe_name(sent) == kept


@given(st.text(max_size=300))
def test_any_name_is_one_plain_file_or_is_refused(text):
    try:
        name = safe_name(f"{text}.csv")
    except rccheck.CheckError:
        return
    assert PurePosixPath(name).name == PureWindowsPath(name).name == name
    assert name.isprintable() and name[0] != "." and len(name.encode()) < 255


@pytest.mark.parametrize("name", ["rccheck.yaml", "rccheck.yaml.txt", "run.bat", "page.html", ""])
def test_only_tables_are_taken(client, job, name):
    assert "is not a kind of file" in client.upload(name, SOUND) or not name
    assert not names(job)


def test_a_damaged_workbook_is_explained_and_the_server_carries_on(client, job):
    assert "beams.xlsx" in client.upload("beams.xlsx", b"PK\x03\x04 cut short")
    assert 'role="alert"' in client.source and not names(job)
    assert "Read as beams" in client.upload("beams.csv", SOUND)


def test_a_damaged_file_in_the_folder_can_be_left_out(client, job):
    (job / "beams.csv").write_text(SOUND)
    (job / "other.xlsx").write_bytes(b"PK\x03\x04 cut short")
    assert "other.xlsx" in client.get("/") and 'role="alert"' in client.source
    assert "Left out" in client.post("/files/use", {"file": "other.xlsx", "use": "no"})
    assert "none failed" in client.get("/results")


def test_an_upload_over_the_limit_is_explained(client, job):
    client.http.application.config["MAX_CONTENT_LENGTH"] = 1000
    assert "over the limit" in client.upload("beams.csv", SOUND * 50)
    assert not names(job)


def test_a_file_is_replaced_only_when_asked_and_the_old_one_is_kept(client, job):
    client.upload("beams.csv", SOUND)
    assert "already here" in client.upload("beams.csv", WEAK)
    assert (job / "beams.csv").read_text() == SOUND
    client.upload("beams.csv", WEAK, if_taken="replace")
    assert (job / "beams.csv").read_text() == WEAK
    assert (job / "previous" / "beams.csv").read_text() == SOUND
    assert "unused" not in rccheck.check(job).verdict
    client.upload("beams.csv", SOUND, if_taken="keep")
    assert names(job) == ["beams (2).csv", "beams.csv", "previous"]


def test_a_new_file_joins_a_job_that_lists_its_files(client, job):
    (job / "beams.csv").write_text(SOUND)
    (job / "rccheck.yaml").write_text("files: [beams.csv]\n")
    client.upload("more beams.csv", SOUND.replace("B1", "B9"))
    assert set(rccheck.check(job).results["id"]) == {"B1", "B9"}


def test_a_sample_gives_way_to_the_users_own_file_with_all_its_settings(client, job):
    client.http.post("/sample", data={"name": "season"})
    assert names(samples.SAMPLES / "season") == names(job)[1:]
    client.upload("beams.csv", SOUND)
    assert names(job) == ["beams.csv"]
    assert "holds no job" in client.post("/sample", {"name": "season"})


def test_a_copy_of_a_sample_that_the_user_made_is_never_removed(client, job):
    for path in (samples.SAMPLES / "season").iterdir():
        (job / path.name).write_bytes(path.read_bytes())
    before = names(job)
    client.http.post("/sample/close")
    assert names(job) == before


def test_a_saved_file_is_noticed_and_a_lock_file_is_not(client, job):
    (job / "beams.csv").write_text(SOUND)
    client.get("/results")
    watch = f"/changed?state={client.own.state()}"
    (job / "~$beams.xlsx").write_text("lock")
    assert client.http.get(watch).json == {"text": ""}
    (job / "beams.csv").write_text(SOUND.replace("150", "250.0"))
    assert client.http.get(watch).json == {"text": "beams.csv has changed."}
    assert "1 new failure" in client.get("/results")


def test_work_reports_its_progress_and_stops_when_cancelled():
    halfway, resume, steps = threading.Event(), threading.Event(), []

    def work(progress):
        advance = progress("Checking", 100)
        advance(50)
        halfway.set()
        resume.wait()
        advance(25)
        steps.append("after")

    task = Task(work)
    halfway.wait()
    assert (task.stage, task.rows_done, task.rows_in_all) == ("Checking", 50, 100)
    task.cancel()
    resume.set()
    task.ended.wait()
    assert task.made is None and not steps and "cancelled" in task.error
