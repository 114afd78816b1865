"""Past a limit, or on a damaged file, the refusal is quick and clear, under a cap on memory."""

import os
import subprocess
import sys
import zipfile

import openpyxl
import pytest
from support import BEAM, ROOT, write

resource = pytest.importorskip("resource", reason="the cap on memory needs a Unix system")

HEADER = ",".join(BEAM) + "\n"
ROW = ",".join(map(str, BEAM.values())) + "\n"
MEMORY_CAP, SECONDS_CAP = 2 << 30, 30


def workbook(folder, far_cell=None):
    book = openpyxl.Workbook()
    book.active.append(list(BEAM))
    book.active.append(list(BEAM.values()))
    if far_cell:
        book.active[far_cell] = 1
    book.save(folder / "beams.xlsx")
    return folder / "beams.xlsx"


def cut_short(folder):
    path = workbook(folder)
    path.write_bytes(path.read_bytes()[:2000])
    return [path]


def locked(folder):
    (folder / "beams.xlsx").write_bytes(
        b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600) + "EncryptedPackage".encode("utf-16-le")
    )
    return [folder / "beams.xlsx"]


def swollen(folder):
    path = workbook(folder)
    with (
        zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/more.xml", "w") as member,
    ):
        for _ in range(101):
            member.write(bytes(10_000_000))
    return [path]


def with_rules(text):
    return lambda folder: [
        write(folder, "beams.csv", HEADER + ROW),
        "--rules",
        write(folder, "own.yaml", text),
    ]


ALIASES = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)
CHAIN = "quantities:\n  q0: b\n" + "".join(
    f"  q{n}: {'abs(' * 30}q{n - 1}{')' * 30}\n" for n in range(1, 300)
)
DOUBLING = "quantities:\n  q0: b\n" + "".join(
    f"  q{n}: q{n - 1} + q{n - 1}\n" for n in range(1, 45)
)
USES = "clauses: [{{id: own.rule, table: beams, require: {} < 0}}]\n"
CASES = {
    "cut short": (cut_short, "is damaged, cut short"),
    "password": (locked, "protected by a password"),
    "unpacked size": (swollen, "1,000 MB unpacked"),
    "far corner": (lambda folder: [workbook(folder, "XFD1048576")], "1,000 columns"),
    "far row": (lambda folder: [workbook(folder, "ALL1000000")], "cells a sheet"),
    "columns": (
        lambda folder: [write(folder, "beams.csv", "x," * 50_000 + HEADER + ROW)],
        "1,000 columns",
    ),
    "cell length": (
        lambda folder: [write(folder, "beams.csv", HEADER + "B" * 5_000_000 + ROW)],
        "characters",
    ),
    "binary": (
        lambda folder: [write(folder, "beams.csv", "\0\1\2abcdefgh" * 500)],
        "not a text file",
    ),
    "parquet": (lambda folder: [write(folder, "beams.parquet", "PAR1 and no more")], "not Parquet"),
    "rule file size": (with_rules("# filler\n" * 200_000), "1,000,000 bytes"),
    "nesting": (with_rules("a: " + "[" * 500 + "]" * 500), "nested more than"),
    "aliases": (with_rules(ALIASES), "200,000 values"),
    "chain": (with_rules(CHAIN + USES.format("q299")), "build on one another"),
    "doubling": (with_rules(DOUBLING + USES.format("q44")), "written out"),
    "combinations": (
        with_rules(
            "combination_sets:\n  aci318-19:\n    combinations:\n      U: "
            + " + ".join(["(D or L or W)"] * 30)
        ),
        "2,000 combinations",
    ),
}


def capped():
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_CAP, MEMORY_CAP))
    resource.setrlimit(resource.RLIMIT_CPU, (SECONDS_CAP, SECONDS_CAP))


@pytest.mark.parametrize("name", CASES)
def test_the_refusal_is_clear(tmp_path, name):
    make, expected = CASES[name]
    ran = subprocess.run(
        [sys.executable, "-m", "rccheck", "check", *make(tmp_path), "--out", tmp_path / "out"],
        capture_output=True,
        text=True,
        env=os.environ | {"PYTHONPATH": str(ROOT / "src"), "OPENBLAS_NUM_THREADS": "1"},
        preexec_fn=capped,
    )
    assert (ran.returncode, ran.stdout) == (2, "")
    assert expected in ran.stderr
    assert "Traceback" not in ran.stderr
