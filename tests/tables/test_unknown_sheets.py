"""What is shown and offered where a sheet, or a column of one, is not recognised."""

import re

import openpyxl
import pytest
from support import SAMPLES, cli, result, write

import rccheck
from rccheck.audit.setup import Options, prepare
from rccheck.errors import CheckError
from rccheck.loads.assemble import assemble
from rccheck.units import unit_of

KNOWN = "id,b,h,bottom_bars,stirrups,fc,fy,cover\nB1,300,600,3T20,T10@150,25,420,40\n"
ODD = [
    ["Tiang gedung"],
    ["Kode", "Ukuran (mm)", "Tulangan", "Sengkang", "Catatan"],
    ["K1", "400x400", "8D19", "D10-150", "tepi"],
    ["K2", "400x400", "4D13", "D10-150", "tengah"],
]
ODD_TEXT = "".join(",".join(row) + "\n" for row in ODD)


def looked_at(folder):
    reading, chosen = prepare(Options([folder]), dry_run=True)
    return reading, assemble(reading, chosen)


def test_the_error_shows_the_columns_and_an_entry_that_runs(tmp_path):
    write(tmp_path, "beams.csv", KNOWN)
    with pytest.raises(CheckError) as raised:
        rccheck.check(write(tmp_path, "columns.csv", ODD_TEXT))
    message = str(raised.value)
    assert "row 2" in message
    assert re.search(r"C +Tulangan +8D19 \| 4D13 +bars\?", message)
    write(tmp_path, "rccheck.yaml", re.search(r'add "(files: .*)" to', message)[1])
    audit = rccheck.check(tmp_path)
    assert result(audit, "column.min_steel", "K2").status == "fail"  # 0.33 %
    assert result(audit, "beam.cover").status == "pass"


def test_the_project_that_inspect_prints_keeps_the_other_sheets(tmp_path):
    book = openpyxl.Workbook()
    for line in KNOWN.splitlines():
        book.active.append(line.split(","))
    odd = book.create_sheet("Columns L1")
    for row in ODD:
        odd.append(row)
    book.save(tmp_path / "job.xlsx")
    shown = cli("inspect", tmp_path).output
    write(tmp_path, "rccheck.yaml", shown[shown.index("# To start") :])
    assert set(rccheck.check(tmp_path).results.id) == {"B1", "K1", "K2"}


@pytest.mark.parametrize(
    ("text", "exit_code"),
    [
        (ODD_TEXT, 3),
        ("Nr,Kraft (kN),Ort\n1,540,Achse B\n2,610,Achse C\n", 3),
        ("Drawing,Title,Rev,Date\nS-101,Framing,3,2026-01-05\n", 0),
        ("Who,Extension,Desk\nFront office,2201,14\n", 0),
        ("Item,Weight (kg),Cost\nSteel,5400,8100\n", 0),
    ],
)
def test_a_sheet_like_a_table_keeps_the_run_from_a_plain_pass(tmp_path, text, exit_code):
    write(tmp_path, "beams.csv", KNOWN)
    write(tmp_path, "other.csv", text)
    assert rccheck.check(tmp_path).exit_code == exit_code
    write(tmp_path, "rccheck.yaml", "ignore: [other.csv]")
    assert rccheck.check(tmp_path).exit_code == 0


@pytest.mark.parametrize(
    ("header", "cell", "guess"),
    [
        ("Diamter", "6", "diameter"),
        ("Diamter", "6000", ""),
        ("Diamter (kN)", "6", ""),
        ("Crushed at (kip)", "120", "load"),
        ("PC", "4800", ""),
        ("Cement", "Type I", ""),
    ],
)
def test_a_guess_weighs_values_and_units(tmp_path, header, cell, guess):
    write(tmp_path, "cylinders.csv", f"sample,age,strength (psi),{header}\nS1,28,4400,{cell}\n")
    reading, _ = looked_at(tmp_path)
    assert [c.suggestion for c in reading.findings.sheets[0].unrecognised] == [guess]


def test_a_row_of_marks_is_no_row_of_units(tmp_path):
    assert [unit_of(mark) for mark in ("C1", "F1", "m1", "T1")] == [None] * 4
    write(tmp_path, "beams.csv", "id,level,mix\nJ1,C1,F1\nJ2,L2,M2\n")
    reading, _ = looked_at(tmp_path)
    assert reading.findings.sheets[0].rows == 2


@pytest.mark.parametrize("folder", sorted(path for path in SAMPLES.iterdir() if path.is_dir()))
def test_a_column_that_inspect_calls_read_is_used(folder):
    """It reaches its table, and a rule reads it there unless it only names the row."""
    reading, dataset = looked_at(folder)
    used = {each.name for c in reading.pack.clauses.values() for each in c.definitions()}
    for reader in reading.readers:
        spec, layout = reader.table, reader.layout
        if spec.name not in dataset.tables or (not spec.clauses and not spec.entry.sets):
            continue
        rows = dataset.tables[spec.name].rows
        for field in layout.fields:
            if layout.sample(field.index) and not field.patterns:  # a size has not every part
                assert not rows.column(field.name).unfilled.all(), field.name
            assert field.name in used or spec.columns[field.name].entry.kind == "text", field.name
