"""Each remedy that a message prints is applied to the letter, and the run is then right."""

import math
import re
from typing import NamedTuple

import openpyxl
import pytest
from program_files import BEAM, COLUMN, HEADERS, SLAB, etabs_forces
from support import cli, result, write

import rccheck

# Lines for the project file, in either kind of quotes.
LINE = re.compile(r""""(\w+: [^"]+)"|(?<![\w"])'(\w+: [^']+)'""")
T10 = math.pi * 10**2 / 4


class Remedy(NamedTuple):
    """Files that provoke a message, which of its lines to take, and a clause's value afterwards."""

    files: dict
    says: str
    clause: str
    value: float
    which: int = 0
    fill: tuple = ("", "")  # what the message tells the user to put in


def beam(headers="", cells="", stirrups="T10@150", bars="3T20"):
    return f"{HEADERS}{headers}\n7,300,500,{bars},{bars},{stirrups},30,420,40{cells}\n"


def loaded(forces, schedule=BEAM, **more):
    return {"beams": schedule, "forces": forces, **more}


def unstated(*cases):
    return loaded(etabs_forces(*cases, header="Load Case/Combo"))


def typed(*cases, **more):
    return loaded(etabs_forces(*cases), **more)


FLEXURE, STIRRUPS = "beam.flexure", "beam.required_stirrups"
OTHER_AXES = "Beam,Load,Fx kN,Fy kN,Fz kN,Mx kNm,My kNm,Mz kNm\n7,DL,0,9,9,0,{},{}\n"
MODEL_LIST = "name,formula\nU1,1.4D\nU2,1.2D+1.6L\n"
SUMMARY = "BayID,StnLoc,AsTopCombo,AsTop,Status\n7,0.2,U2,{},{}\n"
# A required Av/s shows how a call-out of stirrups was read: the clause's limit is what it provides.
ASKS = (",Av_s_program (mm2/m)", ",100")

REMEDIES = {
    "combinations with no type": Remedy(unstated(("U1", 70), ("U2", 92)), "no type", FLEXURE, 92),
    "many of them": Remedy(
        unstated(*((f"COMB{n}", 5 * n) for n in range(1, 16))), "no type", FLEXURE, 75
    ),
    "one beside a combination that is in use": Remedy(
        unstated(("1.4D", 120), ('"Ult, gravity"', 92)), "no type", FLEXURE, 120
    ),
    "a load case with no type": Remedy(
        typed(("Dead,LinStatic", 50), ("Crowd,LinStatic", 20)),
        "no type",
        FLEXURE,
        1.2 * 50 + 1.6 * 20,
        fill=("TYPE", "L"),
    ),
    "one whose name needs quotes": Remedy(
        unstated(("Dead", 50), ("Crowd #2 [east]", 20)),
        "no type",
        FLEXURE,
        1.2 * 50 + 1.6 * 20,
        which=1,
        fill=("TYPE", "L"),
    ),
    "a nonlinear case beside combinations": Remedy(
        typed(("U1,Combination", 110), ("PD1,NonStatic", 92)), "is nonlinear", FLEXURE, 110
    ),
    "a case larger than the combinations": Remedy(
        typed(("U1,Combination", 50), ("Crane,LinStatic", 92)),
        "exceeds every",
        FLEXURE,
        50,
        fill=("TYPE", "ignore"),
    ),
    "a case that no combination holds": Remedy(
        typed(("U2,Combination", 92), ("Wind,LinStatic", 9), combinations=MODEL_LIST),
        "no combination in use holds",
        FLEXURE,
        92,
    ),
    "a list with an untyped case": Remedy(
        typed(("U2,Combination", 92), combinations=MODEL_LIST.replace("1.6L", "1.6Crowd")),
        "no load type",
        FLEXURE,
        92,
        fill=("TYPE", "L"),
    ),
    "combinations named like service ones": Remedy(
        typed(("DL+LL,Combination", 92)), "service combinations", FLEXURE, 92
    ),
    "combinations named like load types": Remedy(
        loaded("id,case,Mu,Vu\n7,Dead,70,9\n7,Live,60,9\n7,Worst,92,9\n"),
        "stand under",
        FLEXURE,
        92,
    ),
    "an unfactored force beside a factored one": Remedy(
        loaded("id,case,Mu,Vu,M\n7,U1,92,9,70\n"), "an unfactored M", FLEXURE, 92
    ),
    "STAAD's axes": Remedy(loaded(OTHER_AXES.format(0, 100)), "own axes", FLEXURE, 140),
    "Robot's axes": Remedy(loaded(OTHER_AXES.format(-100, 0)), "own axes", FLEXURE, 140, which=1),
    "an ETABS table with no title": Remedy(
        {"columns": COLUMN, "forces": "Column,Load,P (kN),V2 (kN),M3 (kN-m)\n9,D,-500,5,0\n"},
        "without its title",
        "column.strength",
        700,
    ),
    "an export with no units": Remedy(
        loaded(etabs_forces(("U1,Combination", 92)).replace(",,,,m,kN,kN,kN-m,kN-m\n", "")),
        "no usable unit",
        FLEXURE,
        92,
    ),
    "Midas's signs": Remedy(
        {"columns": COLUMN, "forces": "Elem,Load,Part,Axial (kN),Moment-y (kN*m)\n9,DL,I,-500,0\n"},
        "confirms its signs",
        "column.strength",
        700,
    ),
    "a program's warning": Remedy(
        {"beams": BEAM, "summary": SUMMARY.format(800, "See WarnMsg").replace(
            "StnLoc,AsTopCombo,AsTop", "StnLoc (m),AsTopCombo,AsTop (mm2)"
        )},
        "own design says",
        "beam.required_steel",
        800,
    ),
    "a table that is not used": Remedy(
        typed(("U1,Combination", 92), braces="TABLE:  Brace Forces\nBrace,P\n,kN\nD1,5\n"),
        "does not use",
        FLEXURE,
        92,
    ),
    "a force that no check takes": Remedy(
        {"columns": COLUMN, "forces": "id,case,Pu,Mux,Mu_neg\n9,U1,700,0,5\n"},
        "no check of a column",
        "column.strength",
        700,
    ),
    "a column that is not read": Remedy(
        {"beams": beam(",Mu,Vu,Thrust (kN)", ",92,9,40")}, "is not read", FLEXURE, 92
    ),
    "two columns with one meaning": Remedy(
        {"beams": beam(",Mu,Vu,Design moment", ",92,9,70"), "columns": COLUMN},
        "both mean",
        FLEXURE,
        92,
    ),
    "a unit that is not known": Remedy(
        {"beams": beam(",Mu (kN-mx),Vu", ",92,9"), "columns": COLUMN},
        "is unknown",
        FLEXURE,
        92,
    ),
    "a sheet that could be either table": Remedy(
        loaded("id,Mu\n7,92\n", sheet1="id,h,cover,fc,fy,exposure\nS1,200,20,30,420,interior\n"),
        "could hold",
        FLEXURE,
        92,
    ),
    "thousands or a decimal": Remedy(
        {"beams": beam(",Mu,Vu", ",92.500,9").replace(",", ";")},
        "thousands",
        FLEXURE,
        92.5,
    ),
    "a bar mark": Remedy(
        {"beams": beam(*ASKS, stirrups="#10@150")}, "could mark", STIRRUPS, 2 * T10 / 150, 2
    ),
    "a spacing": Remedy(
        {"beams": beam(*ASKS, stirrups="T10@15")}, "could be in cm", STIRRUPS, 2 * T10 / 150
    ),
    "a count of stirrups": Remedy(
        {"beams": beam(*ASKS, stirrups="2T10@150", bars="4T20")},
        "could count", STIRRUPS, 4 * T10 / 150, 1,
    ),
    "a date": Remedy(
        {"cylinders": "id,fc,cast,broken,strength\n" + "T1,30,03/02/2025,03/03/2025,33\n" * 3},
        "day first",
        "concrete.individual",
        33,
    ),
}  # fmt: skip


def messages(folder):
    """All that a run says, a line at a time."""
    try:
        audit = rccheck.check(folder)
    except rccheck.CheckError as error:
        return [str(error)]
    assert audit.exit_code != 0
    return [*audit.results["message"].dropna(), *repr(audit).splitlines()]


def line_from(folder, says, which=0):
    said = messages(folder)
    message = next((own for own in said if says in own), None)
    assert message, said
    return "".join(LINE.findall(message)[which])


@pytest.mark.parametrize("name", REMEDIES)
def test_a_remedy_followed_to_the_letter_gives_the_right_result(tmp_path, name):
    remedy = REMEDIES[name]
    for file, text in remedy.files.items():
        write(tmp_path, f"{file}.csv", text)
    write(tmp_path, "rccheck.yaml", "units: si\n")
    line = line_from(tmp_path, remedy.says, remedy.which).replace(*remedy.fill)
    write(tmp_path, "rccheck.yaml", f"units: si\n{line}\n")
    audit = rccheck.check(tmp_path)
    found = result(audit, remedy.clause)
    figure = found.limit if remedy.clause == STIRRUPS else found.value
    assert figure == pytest.approx(remedy.value, rel=1e-3), repr(audit)
    assert remedy.says not in repr(audit)
    assert "not listed under 'files'" not in repr(audit)
    assert "incomplete" not in set(audit.results["status"]), repr(audit)
    assert "columns" not in remedy.files or "9" in set(audit.results["id"])


def test_a_force_that_no_clause_uses_is_set_aside_by_the_name_that_the_message_gives(tmp_path):
    write(tmp_path, "beams.csv", BEAM)
    write(tmp_path, "model.csv", etabs_forces(("S1,Combination", 50)).replace(",0,-50", ",8,-50"))
    write(tmp_path, "rccheck.yaml", "units: si\ncode: wsd\n")
    line = line_from(tmp_path, "no clause uses it")
    write(tmp_path, "rccheck.yaml", f"units: si\ncode: wsd\n{line}\n")
    audit = rccheck.check(tmp_path)
    assert (line, audit.exit_code) == ("ignore: [Muy]", 0)


def test_a_remedy_for_one_sheet_keeps_the_workbooks_others(tmp_path):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, text in {"Beams": BEAM, "Results": OTHER_AXES.format(0, 100), "Slabs": SLAB}.items():
        sheet = book.create_sheet(title)
        for row in text.splitlines():
            sheet.append(row.split(","))
    book.save(tmp_path / "job.xlsx")
    write(tmp_path, "rccheck.yaml", "units: si\n")
    write(tmp_path, "rccheck.yaml", f"units: si\n{line_from(tmp_path, 'own axes')}\n")
    audit = rccheck.check(tmp_path)
    assert result(audit, FLEXURE).value == pytest.approx(140)
    assert set(audit.results["id"]) == {"7", "S1"}


@pytest.mark.parametrize(
    ("listed", "remedied"),
    [
        ("[beams.csv, {path: forces.csv, decimal: comma}]", "[beams.csv, {}]"),
        ("[.]", "[., {}]"),
    ],
)
def test_a_remedy_for_a_listed_file_keeps_its_settings(tmp_path, listed, remedied):
    write(tmp_path, "beams.csv", BEAM)
    moment = '"100,5"' if "comma" in listed else 100.5
    write(tmp_path, "forces.csv", OTHER_AXES.format(0, moment))
    write(tmp_path, "rccheck.yaml", f"units: si\nfiles: {listed}\n")
    entry = re.search(r'"(\{path: .*?)"', messages(tmp_path)[0])[1]
    assert ("decimal: comma" in entry) == ("comma" in listed)
    write(tmp_path, "rccheck.yaml", f"units: si\nfiles: {remedied.format(entry)}\n")
    assert result(rccheck.check(tmp_path), FLEXURE).value == pytest.approx(1.4 * 100.5)


def test_the_code_page_that_a_message_offers_reads_the_file(tmp_path):
    text = beam(",Mu,Vu", ",92,9").replace("\n7,", "\nTräger,")
    write(tmp_path, "beams.csv", text, "cp1252")
    write(tmp_path, "rccheck.yaml", "units: si\nencoding: utf-8\n")
    write(tmp_path, "rccheck.yaml", f"units: si\n{line_from(tmp_path, 'code page')}\n")
    assert result(rccheck.check(tmp_path), FLEXURE, "Träger").value == 92


def test_the_option_that_a_message_offers_settles_the_units(tmp_path):
    schedule = write(tmp_path, "beams.csv", beam(",Mu (kip-ft),Vu (kN)", ",50,9"))
    out = ["--out", tmp_path / "out"]
    option = re.findall(r"--units \w+", cli("check", schedule, *out).output)[1]
    assert cli("check", schedule, *option.split(), *out).exit_code == 0
    assert f"{50 * 1.355818:.2f}"[:4] in (tmp_path / "out" / "results.csv").read_text("utf-8")
