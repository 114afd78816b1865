"""Nothing of the user's is replaced or deleted."""

import os
import shutil
import stat

import openpyxl
import pandas as pd
import pytest
from support import BEAM, check, cli, write

from rccheck import CheckError
from rccheck.report.folder import replace_outputs

EVERY_FORMAT = "html,csv,parquet,xlsx,json"
MANIFEST = ".rccheck-outputs"
HOUR = 3600


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


def append(path):
    path.write_bytes(path.read_bytes() + b"Ask the site about this one\n")


def save_in_a_spreadsheet(path):
    if path.suffix == ".csv":
        pd.read_csv(path).to_csv(path, index=False, encoding="utf-8-sig")
    else:
        book = openpyxl.load_workbook(path)
        book["Results"]["N2"] = "Ask the site"
        book.save(path)


def make_later(path):
    later = path.stat().st_mtime + HOUR
    os.utime(path, (later, later))


def reword_later(path):
    path.write_bytes(path.read_bytes().replace(b"B1", b"B9"))
    make_later(path)


@pytest.fixture(scope="module")
def audit():
    return check(beams=[BEAM, BEAM | {"id": 'B2, "east"', "fc": "?"}])


@pytest.fixture(scope="module")
def written(audit, tmp_path_factory):
    folder = tmp_path_factory.mktemp("written")
    audit.write(folder, EVERY_FORMAT)
    assert cli("diff", folder, folder).exit_code == 0
    return folder


@pytest.fixture(params=["with hashes", "names alone"])
def out(request, written, tmp_path):
    folder = shutil.copytree(written, tmp_path / "out")
    if request.param == "names alone":
        write(folder, MANIFEST, "".join(f"{path.name}\n" for path in folder.glob("[!.]*")))
    return folder


@pytest.mark.parametrize("name", ["report.html", "results.csv", "problems.csv"])
def test_a_file_of_the_users_is_not_replaced(audit, tmp_path, name):
    write(tmp_path, name, "mine")
    with pytest.raises(CheckError, match=f"{name} is not among.*Move or rename it"):
        audit.write(tmp_path)
    assert [path.name for path in tmp_path.iterdir()] == [name]
    assert contents(tmp_path) == {name: b"mine"}


def test_the_command_refuses_before_it_reads_anything(tmp_path):
    write(tmp_path, "report.html", "mine")
    ran = cli("check", tmp_path / "no such file.csv", "--out", tmp_path)
    assert (ran.exit_code, "report.html is not among" in ran.output) == (2, True)


EDITS = [
    ("results.csv", save_in_a_spreadsheet),
    ("results.xlsx", save_in_a_spreadsheet),
    ("results.csv", append),
    ("results.json", append),
    ("report.html", append),
    ("report.html", reword_later),
    ("results.csv", reword_later),
]


@pytest.mark.parametrize(("name", "edit"), EDITS)
def test_an_edited_file_is_neither_replaced_nor_cleared_away(audit, out, name, edit):
    edit(out / name)
    assert cli("diff", out, out).exit_code == 0  # which writes the manifest anew
    before = contents(out)
    with pytest.raises(CheckError, match=f"{name} .*edited since"):
        audit.write(out, EVERY_FORMAT)
    assert contents(out) == before
    audit.write(out, "parquet")
    assert set(contents(out)) == {MANIFEST, "results.parquet", "problems.csv", name}
    assert contents(out)[name] == before[name]


@pytest.mark.parametrize("checked_out", [False, True])
def test_an_untouched_folder_is_written_again_even_after_a_checkout(audit, out, checked_out):
    if checked_out:
        for path in out.glob("[!.]*"):
            if path.suffix in (".csv", ".html"):
                path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
            else:
                path.touch()
            make_later(path)
    audit.write(out, "csv")
    assert set(contents(out)) == {MANIFEST, "results.csv", "problems.csv"}


@pytest.mark.parametrize("name", ["results.csv", MANIFEST])
@pytest.mark.parametrize("kind", ["folder", "link", "link to nothing"])
def test_a_link_or_a_folder_is_not_replaced(audit, out, tmp_path, name, kind):
    moved = (out / name).rename(tmp_path / "moved")
    if kind == "folder":
        (out / name).mkdir()
    elif os.name == "nt":
        pytest.skip("Making a link needs a privilege.")
    else:
        (out / name).symlink_to(moved if kind == "link" else tmp_path / "nothing")
    with pytest.raises(CheckError, match=f"is a {kind.split()[0]}"):
        audit.write(out, "csv")
    assert not stat.S_ISREG((out / name).lstat().st_mode)


def test_a_file_saved_while_the_run_writes_is_not_replaced(tmp_path):
    def slow_writer(path):
        path.write_text("ours")
        write(tmp_path, "results.csv", "mine")

    with pytest.raises(CheckError, match="is not among"):
        replace_outputs(tmp_path, {"results.csv": slow_writer})
    assert contents(tmp_path) == {"results.csv": b"mine"}


def test_diff_keeps_an_edited_page(out):
    append(out / "diff.html")
    before = contents(out)
    assert cli("diff", out, out).exit_code == 2
    assert contents(out) == before


def test_diff_does_not_read_results_that_an_earlier_run_left(written, out):
    save_in_a_spreadsheet(out / "results.csv")
    check(beams=BEAM | {"Mu": 900}).write(out, "json")
    assert cli("diff", written, out).exit_code == 1


def test_files_are_staged_in_a_folder_with_ordinary_permissions(tmp_path):
    """On Windows a file takes its permissions from the folder in which it is made."""
    modes = []

    def writer(path):
        modes.append(path.parent.stat().st_mode)
        path.touch()

    usual = os.umask(0o022)
    try:
        replace_outputs(tmp_path / "out", {"results.csv": writer})
    finally:
        os.umask(usual)
    assert modes == [(tmp_path / "out").stat().st_mode]


@pytest.mark.parametrize("name", ["rccheck.yaml", "tables.xlsx", "rccheck.schema.json"])
def test_init_replaces_nothing(tmp_path, name):
    write(tmp_path, name, "mine")
    assert cli("init", tmp_path).exit_code == 2
    assert contents(tmp_path) == {name: b"mine"}


@pytest.mark.skipif(os.name == "nt", reason="Making a link needs a privilege.")
def test_init_does_not_write_through_a_link(tmp_path):
    (tmp_path / "rccheck.yaml").symlink_to(tmp_path / "elsewhere.yaml")
    assert cli("init", tmp_path).exit_code == 2
    assert contents(tmp_path) == {}


def test_init_runs_again_beside_its_own_schema(tmp_path):
    cli("init", tmp_path)
    for name in ("rccheck.yaml", "tables.xlsx"):
        (tmp_path / name).unlink()
    assert cli("init", tmp_path, "--units", "si").exit_code == 0
