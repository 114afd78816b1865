"""Sway magnification against published examples, and what holds across the clauses of a frame."""

import random

import pytest
from support import BEAM, check, result, worked

COLUMN = {"id": "C1", "b": 18, "h": 18, "bars": "4#11", "ties": "#4@12", "cover": 1.5}
COLUMN |= {"fc": 4000, "fy": 60000}
LOADED = {name: cell for name, cell in BEAM.items() if name not in ("Mu", "Vu")}


@pytest.mark.parametrize(("nonsway", "sway", "total"), [(50.2, 53.8, 107.1), (47.6, 46.3, 96.6)])
def test_the_end_moments_of_structurepoints_sway_column(nonsway, sway, total):
    storey = {"storey_Pu": 2031, "storey_Pc": 49976.83, "height": 12, "k": 1.9, "Pu": 200}
    audit = check(columns=COLUMN | storey | {"Mux": nonsway + sway, "Mux_sway": sway})
    figures = worked(audit, "C1", "column.strength")
    assert figures["δs"] == pytest.approx(1.057, rel=0.01)
    assert figures["M2"] == pytest.approx(total, rel=0.01)


def test_the_sway_column_of_mccormac_and_brown_example_11_4():
    storey = {"storey_Pu": 12000, "storey_Pc": 60000, "height": 17.5, "k": 1.3, "Pu": 542}
    audit = check(columns=COLUMN | storey | {"Mux": 97.6 + 32, "Mux_sway": 32, "beta_dns": 0})
    figures = worked(audit, "C1", "column.strength")
    assert figures["δs"] == pytest.approx(1.364, rel=0.01)
    assert figures["M2"] == pytest.approx(141.2, rel=0.01)
    assert figures["M2,min"] == pytest.approx(51.5, rel=0.01)


def random_beam(draw):
    loads = {"w_dead": draw.uniform(3, 8), "w_live": draw.uniform(1.5, 3.5), "Tu": 0}
    return LOADED | loads | {"span": 14, "support": "simple", "bottom_bars": "3#10"}


def random_spandrel(draw):
    bars = {"b": 16, "top_bars": "3#8", "side_bars": "1#5 EF", "stirrups": "#4@6"}
    return BEAM | bars | {"Mu": 60, "Vu": draw.uniform(20, 120), "Tu": draw.uniform(40, 90)}


def random_column(draw):
    return COLUMN | {"b": 30, "h": draw.randint(22, 46), "Pu": draw.uniform(900, 1600), "Mux": 0}


@pytest.mark.parametrize(
    ("table", "member", "flag", "clause"),
    [
        ("beams", random_beam, "shear_at_d", "beam.shear"),
        ("beams", random_spandrel, "compatibility_torsion", "beam.torsion"),
        ("columns", random_column, "reduced_area", "column.min_steel"),
    ],
)
def test_an_allowance_is_named_exactly_where_choosing_it_clears_the_failure(
    table, member, flag, clause
):
    draw = random.Random(17)
    rows = [member(draw) | {"id": f"X{n}"} for n in range(30)]
    before = check(**{table: rows}).results.query("status == 'fail'")
    after = check(**{table: [row | {flag: "yes"} for row in rows]}).results
    unmet = after[after.status.isin(["fail", "incomplete"])]
    were_failing = set(zip(before.id, before.clause, strict=True))
    not_cleared = {
        row.id
        for row in unmet.itertuples()
        if row.clause == clause or (row.id, row.clause) not in were_failing
    }
    failed = before[before.clause == clause]
    named = set(failed.id[failed.message.str.contains(flag)])
    assert named == set(failed.id) - not_cleared
    assert 0 < len(named) < len(failed)


def test_an_allowance_can_be_chosen_for_the_whole_job():
    beam = {name: cell for name, cell in BEAM.items() if "bars" not in name}
    beam |= {"As": 4.64, "d": 21.5}
    assert "rounded_yield_strain" in result(check(beams=beam), "beam.max_steel").message
    chosen = check(beams=beam, project="defaults: {rounded_yield_strain: yes}")
    assert result(chosen, "beam.max_steel").status == "pass"


def test_naming_the_outer_end_the_other_way_round_mirrors_the_results():
    span = LOADED | {"span": 20, "support": "one_end", "w_dead": 1, "w_live": 1}

    def ratios(outer, inner):
        tops = {outer: "2#6", "mid": "2#5", inner: "3#8"}
        rows = [span | {"zone": z, "top_bars": t, "outer_end": outer} for z, t in tops.items()]
        return check(beams=rows).results.set_index("clause").ratio.dropna().to_dict()

    assert ratios("left", "right") == pytest.approx(ratios("right", "left"))


def test_stirrups_are_not_nominal_on_the_word_of_one_station():
    zones = {"left": "#4@8", "mid": "#4@18", "right": "#4@8"}
    rows = [LOADED | {"zone": zone, "stirrups": own, "span": 24} for zone, own in zones.items()]

    def spacing(end_shear):
        stations = [(0, 0, end_shear), (12, 20, 0), (24, 0, -end_shear)]
        forces = [{"id": "B1", "load": "D", "station": x, "M": m, "V": v} for x, m, v in stations]
        return result(check(beams=rows, forces=forces), "beam.stirrup_spacing").status

    # Stirrups are needed above 12.2 kips, and the factor on dead load is 1.4.
    assert (spacing(8), spacing(25)) == ("pass", "fail")
