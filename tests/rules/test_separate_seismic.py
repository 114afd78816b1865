"""Special beams, columns and walls, invented at random, against a separate calculation."""

from functools import cache
from math import pi
from random import Random
from types import SimpleNamespace

import pandas as pd
import pytest
import separate_seismic as separate

import rccheck

COUNT = 100
US_BARS = {
    3: (0.375, 0.11), 4: (0.5, 0.2), 5: (0.625, 0.31), 6: (0.75, 0.44), 7: (0.875, 0.6),
    8: (1.0, 0.79), 9: (1.128, 1.0), 10: (1.27, 1.27),
}  # fmt: skip
us_bars = [SimpleNamespace(name=f"#{n}", d=d, area=area) for n, (d, area) in US_BARS.items()]
si_bars = [
    SimpleNamespace(name=f"T{d}", d=d, area=pi * d**2 / 4) for d in (10, 12, 16, 20, 25, 28, 32)
]
# `inch` scales the sizes; `long` and `force` are the tables' ft or m, and kip or kN.
SYSTEMS = {
    "us": SimpleNamespace(
        code=separate.US, inch=1, long=12, force=1000, hoops=us_bars[:3], bars=us_bars[3:],
        fc=(3000, 4000, 5000, 6000, 8000, 10_000, 12_000, 14_000),
        fy=(60_000, 60_000, 75_000, 80_000), fyt=(60_000, 80_000, 100_000),
    ),
    "si": SimpleNamespace(
        code=separate.SI, inch=25, long=1000, force=1000, hoops=si_bars[:3], bars=si_bars[3:],
        fc=(21, 28, 35, 40, 55, 70, 80, 95), fy=(420, 420, 500, 550), fyt=(420, 550, 690),
    ),
}  # fmt: skip


def materials(rng, system):
    return SimpleNamespace(
        fc=rng.choice(system.fc),
        fy=rng.choice(system.fy),
        fyt=rng.choice(system.fyt),
        cover=rng.choice((1.5, 2)) * system.inch,
        hoop=rng.choice(system.hoops),
    )


def cells(m, *names):
    return {name: getattr(m, name) for name in ("fc", "fy", "fyt", "cover", *names)}


def random_beam(rng, system):
    m, inch = materials(rng, system), system.inch
    m.b, m.h = rng.randrange(14, 26, 2) * inch, rng.randrange(20, 38, 2) * inch
    m.top = rng.randint(3, 5), rng.choice(system.bars)
    m.bottom = rng.randint(2, 4), rng.choice(system.bars)
    m.span, m.end_length = rng.randrange(168, 360, 12) * inch, 2 * m.h
    m.legs, m.s = rng.randint(2, 3), rng.randint(3, 8) * inch
    m.s_middle = m.s * rng.choice((1, 1, 2, 3))
    scale = m.b * m.h * system.fc[1]
    m.w = rng.uniform(0.005, 0.12) * scale / m.span
    m.Vu = rng.choice((0, rng.uniform(0.01, 0.06))) * scale
    m.Pu = rng.choice((0, rng.uniform(0, 0.099))) * m.b * m.h * m.fc
    return m, cells(m, "b", "h", "legs", "end_length") | {
        "span": m.span / system.long,
        "top_bars": f"{m.top[0]}{m.top[1].name}",
        "bottom_bars": f"{m.bottom[0]}{m.bottom[1].name}",
        "end_stirrups": f"{m.hoop.name}@{m.s}",
        "stirrups": f"{m.hoop.name}@{m.s_middle}",
        "w_gravity": m.w * system.long / system.force,
        "Vu": m.Vu / system.force,
        "Pu": m.Pu / system.force,
    }


def random_column(rng, system):
    m, inch = materials(rng, system), system.inch
    m.bar, m.s = rng.choice(system.bars), rng.choice((2.5, 3, 3.5, 4, 5, 6)) * inch
    if rng.random() < 0.3:
        m.diameter, m.count = rng.randrange(18, 42, 2) * inch, rng.randint(6, 14)
        row = cells(m, "diameter") | {"tie_type": rng.choice(("spiral", "tied"))}
    else:
        m.diameter = None
        m.b, m.h = rng.randrange(16, 32, 2) * inch, rng.randrange(16, 36, 2) * inch
        m.bars_b, m.bars_h = rng.randint(3, 5), rng.randint(3, 6)
        m.legs_h, m.legs_b = (max(2, n - rng.choice((0, 0, 1, 2))) for n in (m.bars_b, m.bars_h))
        m.count = 2 * (m.bars_b + m.bars_h) - 4
        row = cells(m, "b", "h", "bars_b", "bars_h", "legs_b", "legs_h") | {"tie_type": "tied"}
    m.height = rng.randrange(84, 180, 12) * inch
    m.Pu = rng.uniform(0.05, 0.55) * separate.gross_area(m) * m.fc
    m.Pu_min = rng.uniform(-0.05, 0.8) * m.Pu
    return m, row | {
        "bars": f"{m.count}{m.bar.name}",
        "ties": f"{m.hoop.name}@{m.s}",
        "height": m.height / system.long,
        "Pu": m.Pu / system.force,
        "Pu_min": m.Pu_min / system.force,
    }


def random_wall(rng, system):
    """A wall with no boundary element, so that it fails if it needs one."""
    m, inch = materials(rng, system), system.inch
    m.thickness, m.length = rng.randrange(10, 26, 2) * inch, rng.randrange(120, 360, 12) * inch
    crushing = m.thickness * m.length * m.fc
    m.Pu = rng.uniform(-0.005, 0.15) * crushing
    m.Mu = rng.choice((1, -1)) * rng.uniform(0.02, 0.22) * crushing * m.length / 6
    web = f"{system.hoops[2].name}@{8 * inch}"
    return m, cells(m, "thickness") | {
        "length": m.length / system.long,
        "height": 144 * inch / system.long,
        "total_height": rng.uniform(1.3, 5) * m.length / system.long,
        "storeys": 4,
        "vertical_bars": web,
        "horizontal_bars": web,
        "curtains": 2,
        "boundary_bars": "none",
        "boundary_ties": "none",
        "Pu": m.Pu / system.force,
        "Mu": m.Mu / system.force / system.long,
        "Vu": abs(m.Mu) / (2 * m.length) / system.force,
    }


MAKERS = {"beams": random_beam, "columns": random_column, "walls": random_wall}


@cache
def audited(table, units):
    rng = Random(f"{table} {units}")
    made = {f"M{i}": MAKERS[table](rng, SYSTEMS[units]) for i in range(COUNT)}
    rows = [{"id": mark, "seismic_system": "special"} | row for mark, (_, row) in made.items()]
    audit = rccheck.check({table: pd.DataFrame(rows)}, units=units)
    return {mark: member for mark, (member, _) in made.items()}, audit


@pytest.mark.parametrize("units", SYSTEMS)
@pytest.mark.parametrize(
    ("table", "check"),
    [
        ("beams", separate.beam_shear),
        ("columns", separate.column_confinement),
        ("columns", separate.column_hoop_spacing),
        ("columns", separate.column_shear),
        ("walls", separate.boundary_element),
    ],
)
def test_members_agree_with_the_separate_calculation(table, check, units):
    members, audit = audited(table, units)
    results = audit.results[audit.results.clause == f"seismic.{check.__name__}"]
    assert sorted(results.id) == sorted(members)
    assert set(results.status) == {"pass", "fail"}
    for result in results.itertuples():
        value, limit, ratio = check(SYSTEMS[units].code, members[result.id])
        assert result.status == ("pass" if ratio <= 1 + 1e-9 else "fail"), result.id
        if table == "walls" and ratio > 1:
            assert "needs special boundary elements" in result.message, result.id
            continue
        scale = SYSTEMS[units].force if result.unit in ("kip", "kN") else 1
        found = result.value * scale, result.limit * scale, result.ratio
        assert found == pytest.approx((value, limit, ratio), rel=0.005), result.id
