"""The commands in a pipe, and as they are on Windows."""

import ntpath
import os
import subprocess
import sys

import pandas as pd
import pytest
from support import BEAM, ROOT, check

import rccheck


def run(folder, *arguments, **streams):
    pd.DataFrame([BEAM]).to_csv(folder / "beams.csv", index=False)
    environment = os.environ | {"PYTHONPATH": str(ROOT / "src"), "PYTHONIOENCODING": "cp1252"}
    command = [sys.executable, "-m", "rccheck", *arguments]
    return subprocess.run(command, cwd=folder, env=environment, **streams)


def test_redirected_output_keeps_its_symbols(tmp_path):
    ran = run(tmp_path, "explain", "beams.csv", "--id", "B1", capture_output=True)
    assert set("φ≤≥−") <= set(ran.stdout.decode("utf-8"))


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        (["check", "beams.csv", "--format", "csv"], 0),
        (["check", "beams.csv", "--format", "pdf"], 2),
        (["check", "--no-such-option"], 2),
        (["--help"], 0),
    ],
)
def test_a_closed_pipe_does_not_change_the_exit_code(tmp_path, arguments, code):
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "wb") as pipe:
        assert run(tmp_path, *arguments, stdout=pipe, stderr=pipe).returncode == code


def test_files_of_one_name_on_two_drives_are_told_apart(tmp_path, monkeypatch):
    paths = [tmp_path / drive / "beams.csv" for drive in "CD"]
    for path in paths:
        path.parent.mkdir()
        pd.DataFrame([BEAM | {"id": path.parent.name}]).to_csv(path, index=False)
    with monkeypatch.context() as patch:
        patch.setattr("os.path.relpath", lambda _: ntpath.relpath("D:/job", "C:/job"))
        sources = set(rccheck.check(paths).results.source)
    assert sources == {f"{path.as_posix()}, row 2" for path in paths}


def test_units_are_taken_in_either_case():
    assert check(units="US", beams=BEAM).results.equals(check(units="us", beams=BEAM).results)
