"""What physics says must not change, or must change in proportion."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import check, result

from rccheck.concrete import interaction, roots

KIP, INCH = 4.4482216152605, 25.4
beams = st.fixed_dictionaries(
    {
        "b": st.integers(10, 30),
        "h": st.integers(16, 36),
        "fc": st.integers(3000, 9000),
        "Mu": st.integers(-400, 600),
        "Vu": st.integers(0, 150),
        "Pu": st.sampled_from([0, 60, -30]),
        "bottom_bars": st.sampled_from(["2#6", "4#8", "4#9/2#9", "3T20"]),
    }
)
columns = st.fixed_dictionaries(
    {
        "b": st.integers(14, 36),
        "h": st.integers(14, 36),
        "bars_b": st.integers(2, 5),
        "bars_h": st.integers(2, 5),
        "fc": st.integers(3000, 9000),
        "Pu": st.integers(-300, 2500),
        "Mux": st.integers(-700, 700),
        "Muy": st.integers(-700, 700),
        "Vux": st.integers(0, 60),
        "Vuy": st.integers(0, 60),
    }
)


def ratios(audit):
    return dict(zip(audit.results.clause, audit.results.ratio, strict=True))


def column(row):
    total = 2 * (row["bars_b"] + row["bars_h"]) - 4
    return row | {
        "id": "C1",
        "bars": f"{total}#9",
        "ties": "#4@10",
        "cover": 1.5,
        "fy": 60000,
        "beta_dns": 1,
    }


@given(beams, st.sampled_from(["us", "si"]))
def test_a_beam_in_other_units_has_the_same_ratios_under_one_edition(beam, edition):
    bars = {
        "id": "B1",
        "bottom_bars": beam["bottom_bars"],
        "top_bars": "3#7",
        "stirrups": "#4@8 in",
    }
    headers = {"b": "in", "h": "in", "fc": "psi", "Mu": "kip-ft", "Vu": "kip", "Pu": "kip"}
    customary = {f"{name} ({unit})": beam[name] for name, unit in headers.items()}
    customary |= {"fy (ksi)": 60, "cover (in)": 1.5, "span (ft)": 25}
    metric = {
        "b (mm)": beam["b"] * INCH,
        "h [cm]": beam["h"] * INCH / 10,
        "fc_MPa": beam["fc"] * KIP / INCH**2,
        "Mu (kN-m)": beam["Mu"] * KIP * 0.3048,
        "Vu (N)": beam["Vu"] * KIP * 1000,
        "Pu (tonf)": beam["Pu"] * KIP / 9.80665,
        "fy (MPa)": 60000 * KIP / INCH**2,
        "cover (m)": 0.0381,
        "span (mm)": 25 * 304.8,
    }
    first, second = (
        ratios(check(edition, beams=bars | own, project="bar_marks: astm"))
        for own in (customary, metric)
    )
    assert second == pytest.approx(first, rel=1e-8)


@given(columns, st.sampled_from([9, 16]))
def test_turning_a_column_and_its_forces_changes_nothing(row, height):
    turned = dict(row)
    for one, other in (("b", "h"), ("bars_b", "bars_h"), ("Mux", "Muy"), ("Vux", "Vuy")):
        turned[one], turned[other] = row[other], row[one]
    first, second = (
        ratios(check(columns=column(own) | {"height": height})) for own in (row, turned)
    )
    assert second == pytest.approx(first, rel=1e-6, nan_ok=True)


@given(columns)
def test_doubling_the_demand_on_a_short_column_doubles_its_ratio(row):
    doubled = row | {name: 2 * row[name] for name in ("Pu", "Mux", "Muy")}
    once, twice = (
        result(check(columns=column(own)), "column.strength").ratio for own in (row, doubled)
    )
    assert twice == pytest.approx(2 * once, rel=1e-6)


def test_every_direction_of_demand_has_an_answer():
    generator = np.random.default_rng(1)
    size = 4000
    forces = generator.normal(size=(3, size)) * 10.0 ** generator.uniform(-4, 3, size=(3, size))
    rows = [
        column(
            {"b": 14, "h": 40, "bars_b": 2, "bars_h": 6, "fc": 5000, "Pu": p, "Mux": x, "Muy": y}
        )
        | {"id": f"C{n}"}
        for n, (p, x, y) in enumerate(forces.T)
    ]
    strength = check(columns=rows).results.query("clause == 'column.strength'")
    assert set(strength.status) == {"pass", "fail"}
    assert len(strength) == size


def test_a_solver_that_has_not_converged_gives_incomplete(monkeypatch):
    monkeypatch.setattr(roots, "_MOST_STEPS", 1)
    monkeypatch.setattr(interaction, "_NEWTON_STEPS", 1)
    row = column(
        {"b": 16, "h": 20, "bars_b": 3, "bars_h": 4, "fc": 5000, "Pu": 50, "Mux": 20, "Muy": 10}
    )
    found = result(check(columns=row), "column.strength")
    assert (found.status, found.message) == (
        "incomplete",
        "Not decided: the solver found no answer for this case.",
    )
