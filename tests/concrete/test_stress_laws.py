"""The solvers hold no code's law: each is given in a rule, and checked here by plain statics."""

import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import write

import rccheck

# 300 by 500, with a layer 50 mm from each face. All in N, mm and MPa.
CODE = """
pack: {name: Sections, units: si}
tables:
  sections:
    cases: {layer: {count: "2"}}
    columns: {near: area, far: area, N: force, M: moment, block: stress, displaced: stress,
              f_t: stress, f_c: stress, ratio: number, crushing: number, uniform: number}
table: sections
quantities:
  A: if layer == 1 then near else far
  y: if layer == 1 then 50 mm else 450 mm
clauses:
  - id: own.axis
    require: >-
      neutral_axis(web=300 mm, flange=300 mm, flange_depth=0, depth=500 mm, areas=A, depths=y,
        other_areas=0, other_depths=0, block_stress=block, beta1=ratio, crushing_strain=crushing,
        fy=f_t, modulus=200000 MPa, axial=N, fy_compression=f_c, displaced_stress=displaced,
        uniform_strain=uniform over layer) >= 0
  - id: own.ray
    require: >-
      neutral_depth(angle=0, circular=0, width=300 mm, depth=500 mm, xs=0, ys=250 mm - y, areas=A,
        bar=0.01 mm, block_stress=block, beta1=ratio, crushing_strain=crushing, fy=f_t,
        modulus=200000 MPa, axial=N, moment_x=M, moment_y=0, fy_compression=f_c,
        displaced_stress=displaced, uniform_strain=uniform over layer) >= 0
"""
KEYS = ("block", "displaced", "f_t", "f_c", "ratio", "crushing", "uniform")
LAWS = {
    "partial factors, C30 and B500": (30 / 1.5, 0, 500 / 1.15, 500 / 1.15, 0.8, 0.0035, 0.00175),
    "probable moment": (0.85 * 28, 0.85 * 28, 1.25 * 420, 1.25 * 420, 0.85, 0.003, 0.003),
    "weaker in compression": (18, 0, 435, 300, 0.9, 0.0035, 0.002),
}


@pytest.fixture(scope="module")
def code(tmp_path_factory):
    return write(tmp_path_factory.mktemp("code"), "pack.yaml", CODE).parent


def solved(code, rows):
    frame = pd.DataFrame(rows).assign(id=[f"S{n}" for n in range(len(rows))])
    results = rccheck.check({"sections": frame}, code=code, units="si").results
    return {clause: list(own.value) for clause, own in results.groupby("clause")}


def forces(c, area, block, displaced, f_t, f_c, ratio, crushing, uniform):
    """The axial force in kN, and the moment about the centre in kN·m."""
    pivot = 500 * (1 - uniform / crushing)
    curvature = crushing / c if c <= 500 else uniform / (c - pivot)
    a = min(ratio * c, 500)
    parts = [(block * 300 * a, a / 2)]
    for y in (50, 450):
        stress = max(-f_t, min(f_c, 200_000 * curvature * (c - y)))
        parts.append((area * (stress - (displaced if y < a else 0)), y))
    return sum(f for f, _ in parts) / 1e3, sum(f * (250 - y) for f, y in parts) / 1e6


@pytest.mark.parametrize("law", LAWS.values(), ids=LAWS)
def test_both_solvers_find_the_depth_that_gave_the_forces(code, law):
    depths, rows = [30, 90, 200, 380, 520, 580, 700], []
    for c in depths:
        axial, moment = forces(c, 1500, *law)
        rows.append(dict(zip(KEYS, law, strict=True), near=1500, far=1500, N=axial, M=moment))
    found = solved(code, rows)
    assert found["own.axis"] == pytest.approx(depths, rel=1e-6)
    assert found["own.ray"] == pytest.approx(depths, rel=1e-6)


def test_a_load_near_the_squash_load_is_still_balanced(code):
    law = LAWS["partial factors, C30 and B500"]
    row = dict(zip(KEYS, law, strict=True), near=0, far=1500, M=1)
    row["N"] = (20 * 300 * 500 + 1500 * 200_000 * 0.00175 * (6000 - 450) / (6000 - 250)) / 1e3
    assert solved(code, [row])["own.axis"] == pytest.approx([6000], rel=1e-6)


@given(areas=st.lists(st.integers(200, 2000), min_size=1, max_size=5))
def test_yielding_bars_give_the_textbook_depth(code, areas):
    law = dict(zip(KEYS, LAWS["partial factors, C30 and B500"], strict=True), near=0, N=0, M=1)
    found = solved(code, [law | {"far": area} for area in areas])["own.axis"]
    assert found == pytest.approx([area * 500 / 1.15 / (0.8 * 300 * 20) for area in areas])
