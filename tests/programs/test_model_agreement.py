"""Nothing in a program's export is dropped unseen, and it is held against the schedule."""

import re

import pytest
from support import result, worked, write

import rccheck

BEAM = (
    "id,level,b,h,bottom_bars,top_bars,stirrups,fc,fy,cover\n"
    "B1,L1,300,550,3T20,4T20,T10@150,28,420,40\n"
)
COLUMN = (
    "id,level,b,h,bars,bars_b,bars_h,ties,legs,fc,fy,cover,height\n"
    "C1,L1,400,600,8T25,3,3,T10@150,3,28,420,40,2.6\n"
)
WALL = (
    "id,level,length,thickness,height,vertical_bars,horizontal_bars,curtains,fc,fy,cover\n"
    "P1,L1,4,250,3,T12@200,T12@200,2,28,420,25\n"
)


def export(title, headers, units, *rows):
    return "\n".join([f"TABLE:  {title}" + "," * headers.count(","), headers, units, *rows]) + "\n"


def forces(title, kind, mark, figures, extra=("", "")):
    headers = f"Story,{kind},Output Case,Case Type,P,V2,V3,T,M2,M3{extra[0]}"
    units = f",,,,kN,kN,kN,kN-m,kN-m,kN-m{extra[1]}"
    return export(title, headers, units, f"L1,{mark},U1,Combination,{figures}")


def run(folder, project="units: si", **files):
    for name, text in files.items():
        write(folder, f"{name}.csv", text)
    write(folder, "rccheck.yaml", project)
    return rccheck.check(folder)


@pytest.mark.parametrize("position", range(2, 5))
@pytest.mark.parametrize(
    ("schedule", "title", "kind", "mark"),
    [
        ({"beams": BEAM}, "Element Forces - Beams", "Beam", "B1"),
        ({"columns": COLUMN}, "Element Forces - Columns", "Column", "C1"),
        ({"walls": WALL}, "Pier Forces", "Pier", "P1"),
    ],
)
def test_a_large_minor_force_never_passes(tmp_path, schedule, title, kind, mark, position):
    figures = [0 if mark == "B1" else -500, 20, 0, 0, 0, -30]

    def exit_code():
        model = forces(title, kind, mark, ",".join(map(str, figures)))
        return run(tmp_path, **schedule, model=model).exit_code

    assert exit_code() == 0
    figures[position] = 5000
    assert exit_code() in (1, 3)


def test_a_force_under_a_header_that_is_not_known_is_not_ignored(tmp_path):
    model = forces("Beam Forces", "Beam", "B1", "0,20,0,0,0,-30,900", (",M3 Face", ",kN-m"))
    assert run(tmp_path, beams=BEAM, model=model).exit_code == 3
    project = "units: si\nignore: [M3 Face]"
    assert run(tmp_path, project).exit_code == 0


@pytest.mark.parametrize(
    ("title", "unit", "exit_code"),
    [
        ("Brace Forces", "kN", 3),
        ("Frame Assignments - Material Overwrites", "", 3),
        ("Concrete Column PMM Envelope - ACI 318-19", "kN-m", 3),
        ("Joint Reactions", "kN", 0),
        ("Story Forces", "kN", 0),
        ("Grid Definitions - General", "m", 0),
    ],
)
def test_a_skipped_table_that_matters_leaves_the_run_incomplete(tmp_path, title, unit, exit_code):
    table = export(title, "Story,Label,Value", f",,{unit}", "L1,X1,40")
    assert run(tmp_path, beams=BEAM, model=table).exit_code == exit_code
    assert run(tmp_path, "units: si\nignore: ['model.csv']").exit_code == 0


def following_advice(folder, which, **files):
    with pytest.raises(rccheck.CheckError) as refusal:
        run(folder, **files)
    line = re.findall(r'"(files: .*?)"', str(refusal.value))[which]
    return run(folder, f"units: si\n{line}")


def test_the_advice_for_an_untitled_table_keeps_every_component(tmp_path):
    table = "Story,Column,Load,P (kN),V2 (kN),V3 (kN),M2 (kN-m),M3 (kN-m)\nL1,C1,D,-500,5,9,50,20\n"
    figures = worked(following_advice(tmp_path, 0, columns=COLUMN, forces=table), "C1")
    assert [figures[n] for n in ("Pu", "Mux", "Muy", "Vux")] == pytest.approx([700, 28, 70, 12.6])


@pytest.mark.parametrize(("which", "my", "mz"), [(0, 0, 100), (1, -100, 0)])
def test_other_axes_are_refused_until_they_are_mapped(tmp_path, which, my, mz):
    table = f"Beam,L/C,Fx kN,Fy kN,Fz kN,Mx kNm,My kNm,Mz kNm\nB1,DL,0,9,9,0.5,{my},{mz}\n"
    found = result(following_advice(tmp_path, which, beams=BEAM, forces=table), "beam.flexure")
    assert (found.value, found.case[:8]) == (pytest.approx(140), "top face")


def modelled(mark, kind, depth, width, fc=28, light="No", angle=""):
    return {
        "members": export(
            "Frame Assignments - Summary",
            "Story,Label,Design Type,Length,Analysis Section,Axis Angle",
            ",,,m,,deg",
            f"L1,{mark},{kind},3.2,S,{angle}",
        ),
        "sections": export(
            "Frame Section Property Definitions - Concrete Rectangular",
            "Name,Material,Depth,Width",
            ",,mm,mm",
            f"S,M,{depth},{width}",
        ),
        "materials": export(
            "Material Properties - Concrete Data",
            "Material,Fc,LtWtConc",
            ",MPa,",
            f"M,{fc},{light}",
        ),
        "model": forces(f"{kind} Forces", kind, mark, "0,20,0,0,0,-30"),
    }


@pytest.mark.parametrize(
    ("model", "clause", "named"),
    [
        ((400, 600), "column.strength", "swapped"),
        (
            (500, 400),
            "column.strength",
            "600 mm in columns.csv, cell D2 but 500 mm in sections.csv",
        ),
        ((600, 400, 21), "column.strength", "21 MPa in materials.csv, cell B4"),
        ((600, 400, 28, "Yes"), "column.shear", None),
    ],
)
def test_a_schedule_that_the_model_contradicts_is_incomplete(tmp_path, model, clause, named):
    schedule = COLUMN.replace("\n", ",concrete_type\n", 1).replace("2.6", "2.6,normal")
    audit = run(tmp_path, columns=schedule, **modelled("C1", "Column", *model))
    assert result(audit, clause).status == "incomplete"
    assert (named or "lightweight") in result(audit, clause).message


def test_rounding_a_longer_frame_and_a_turned_column_are_no_contradiction(tmp_path):
    model = modelled("C1", "Column", 609.6, 406.4, 27.58, angle=90)
    assert run(tmp_path, columns=COLUMN, **model).exit_code == 0


@pytest.mark.parametrize(("angle", "exit_code"), [(0, 0), (360, 0), (90, 3), (30, 3)])
def test_a_beam_with_turned_axes_is_incomplete(tmp_path, angle, exit_code):
    model = modelled("B1", "Beam", 550, 300, angle=angle)
    assert run(tmp_path, beams=BEAM, **model).exit_code == exit_code


@pytest.mark.parametrize(("count", "size", "status"), [(3, 25, "pass"), (3, 20, "incomplete")])
def test_bars_that_the_model_checks_are_compared(tmp_path, count, size, status):
    bars = export(
        "Frame Section Property Definitions - Concrete Column Reinforcing",
        "Name,Is Designed?,Number Bars 3-Dir,Number Bars 2-Dir,Longitudinal Bar Size",
        ",,,,",
        f"S,No,{count},{count},{size}",
    )
    audit = run(tmp_path, columns=COLUMN, bars=bars, **modelled("C1", "Column", 600, 400))
    assert result(audit, "column.strength").status == status


def test_a_piers_thickness_is_compared(tmp_path):
    piers = export("Pier Section Properties", "Story,Pier,Thickness Bottom", ",,mm", "L1,P1,300")
    model = forces("Pier Forces", "Pier", "P1", "-500,20,0,0,0,30")
    audit = run(tmp_path, walls=WALL, piers=piers, model=model)
    assert "but 300 mm in piers.csv" in result(audit, "wall.shear").message


def test_the_models_members_stand_in_for_a_schedule_and_take_the_projects_defaults(tmp_path):
    defaults = "{top_bars: 3T20, bottom_bars: 3T20, stirrups: T10@150, fy: 420, cover: 40}"
    audit = run(tmp_path, f"units: si\ndefaults: {defaults}", **modelled("B1", "Beam", 550, 300))
    assert result(audit, "beam.flexure").status == "pass"


def test_a_cell_that_names_units_is_not_a_force(tmp_path):
    table = export("Program Control", "ProgramName,CurrUnits", ",", 'ETABS,"kip, in, F"')
    assert run(tmp_path, beams=BEAM, model=table).exit_code == 0
