"""rules/common belongs to no code, and says all that it needs of one."""

import re

import pytest
from support import ROOT, result, write

import rccheck

COMMON = ROOT / "rules" / "common"
FOR_MEMBERS = sorted(
    path.name for path in COMMON.glob("*.yaml") if path.name not in ("concrete.yaml", "loads.yaml")
)
CODE = """
pack: {name: Invented code, uses: [common], acceptance: aci318, combinations: plain}
load_types:
  D: {title: Dead}
  L: {title: Live}
combination_sets:
  plain: {combinations: {only: 1.3D + 1.7L}}
parameters:
  layer_gap_least: 2 in
  deep_span_per_depth: 3
  first_support_shear: 1.2
  span_divisor: 8
  support_divisor: 10
quantities:
  live_used: {table: floors, formula: live}
  live_carried: {table: [beams, columns], formula: floors.live_used}
  b_flange: {table: beams, formula: slab_width}
  wu: {table: beams, formula: "combined(D=wD, L=wL)"}
  w_continuous: {table: beams, formula: wu}
  P_loads: {table: columns, formula: "combined(D=PD, L=PL)"}
  least_pitch: {table: columns, formula: 2 * main_bar}
clauses:
  - {id: own.bending, table: beams, topic: Strength,
     when: in_tension, require: M_face <= 0.8 * As * fy * d}
  - {id: own.shear, table: beams, topic: Strength, require: V_acting <= 0.002 * fy * Ag}
  - {id: own.axial, table: columns, topic: Strength, require: Pu <= fy * Ast}
"""


@pytest.mark.parametrize("name", FOR_MEMBERS)
def test_a_common_file_cites_no_code_and_has_none_of_its_symbols(name):
    text = (COMMON / name).read_text(encoding="utf-8")
    assert not re.findall(r"§|\bACI\b|ASCE|ASTM|[MVPT]_\{u|f′", text)


def test_a_code_needs_to_supply_only_what_the_files_list(tmp_path):
    listed = {
        name
        for path in COMMON.glob("*.yaml")
        for name in re.findall(r"(?m)^#   (?:\w+\.)?(\w+)  ", path.read_text(encoding="utf-8"))
    }
    assert set(re.findall(r"(?m)^  (\w+):", CODE.partition("parameters:")[2])) <= listed

    code = write(tmp_path, "invented/pack.yaml", CODE).parent
    beams = write(
        tmp_path,
        "beams.csv",
        "id,b,h,bottom_bars,stirrups,cover,fy,span,support,w_dead,w_live\n"
        "B1,12,24,2#8/2#8,#4@10,1.5,60000,20,simple,1,1\n",
    )
    found = result(rccheck.check(beams, code=str(code), units="us"), "own.bending")
    assert found.value == pytest.approx(3 * 20**2 / 8)
    assert found.limit == pytest.approx(0.8 * 3.16 * 60 * 20 / 12)


def test_a_code_can_take_one_member_alone(tmp_path):
    code = write(
        tmp_path,
        "walls_only/pack.yaml",
        """
pack:
  name: Walls only
  uses: [common/common, common/marks, common/members_50_walls, common/section_walls]
clauses:
  - {id: own.steel, table: walls, topic: Strength, require: rho_l >= 0.002}
""",
    ).parent
    walls = write(tmp_path, "walls.csv", "id,thickness,vertical_bars,curtains\nW1,8,#5@12,1\n")
    found = result(rccheck.check(walls, code=str(code), units="us"), "own.steel")
    assert found.value == pytest.approx(0.31 / (12 * 8))
