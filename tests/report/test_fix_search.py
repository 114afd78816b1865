"""A fix is chosen on the cases that govern, and has to hold on all the rest."""

import numpy as np
import pandas as pd

import rccheck


def columns_under(forces, bars):
    count = len(bars)
    columns = pd.DataFrame(
        {"id": [f"C{n}" for n in range(count)], "b (mm)": 500, "h (mm)": 500, "bars": bars}
    ).assign(ties="4L-T10@150", **{"fc (MPa)": 30, "fy (MPa)": 420, "cover (mm)": 40})
    return rccheck.check({"columns": columns.assign(**{"height (m)": 2.4}), "forces": forces})


def test_a_fix_holds_under_the_forces_that_did_not_govern_before_it():
    # More steel helps a column in bending far more than one under a heavy axial load, so the
    # case that governs changes with the fix.
    random, count, cases = np.random.default_rng(8), 6, 12
    size = count * cases
    is_heavy = np.arange(size) % 2 == 0
    forces = pd.DataFrame(
        {
            "id": [f"C{n // cases}" for n in range(size)],
            "case": [f"U{n % cases}" for n in range(size)],
            "Pu (kN)": np.where(is_heavy, 3000, 100) * random.uniform(0.9, 1, size),
            "Mux (kN-m)": 380 * random.uniform(0.85, 1, size),
            "Muy (kN-m)": random.uniform(0, 40, size),
        }
    ).round(1)
    audit = columns_under(forces, ["8T20"] * count)
    fixes = {item.id: changes for item, changes in audit._report().fixes.items()}
    assert len(fixes) == count
    assert all([change.column for change in changes] == ["bars"] for changes in fixes.values())
    mended = columns_under(forces, [fixes[f"C{n}"][0].new for n in range(count)])
    assert "fail" not in set(mended.results.status)
