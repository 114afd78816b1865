"""Published examples of conformity by EN 206 and IS 456, and seeded checks by hand arithmetic."""

import random
import statistics

import pandas as pd
import pytest
from support import result, worked

import rccheck


def near(figure, within=0.01):
    return pytest.approx(figure, rel=within)


def judged(acceptance, grade, results, column="test_strength", samples=None, **tables):
    log = {"sample": samples or range(1, len(results) + 1), "mix": "A", "fc": grade}
    tables["cylinders"] = pd.DataFrame(log | {"shape": "cube", column: results})
    return rccheck.check(tables, acceptance=acceptance)


def of_clause(audit, clause):
    rows = audit.results[audit.results.clause == clause]
    return rows.sort_values("id", key=lambda ids: ids.astype(int))


def test_heidelberg_materials_initial_production():
    audit = judged("en206-production", "C20/25", [30, 32, 35, 31, 33, 36])
    assert set(audit.results.status) == {"pass"}
    assert set(of_clause(audit, "concrete.individual").limit) == {21}
    # The source prints whole numbers, which puts the first mean 1.04 % out.
    for last, mean in ((3, 32), (6, 33)):
        found = result(audit, "concrete.average_of_three", last)
        assert (round(found.value), found.limit) == (mean, 29)


def test_heidelberg_materials_continuous_production_result_by_result():
    results = [30, 32, 35, 31, 33, 36, 29, 34, 35, 32, 36, 31, 30, 35, 33]
    each = of_clause(judged("en206-production", "C20/25", results), "concrete.individual")
    assert list(zip(each.status, each.limit, strict=True)) == [("pass", 21)] * 15


@pytest.mark.parametrize(("count", "limit"), [(3, 38), (4, 38), (5, 39), (6, 39)])
def test_betonkonkret_limits_on_a_site(count, limit):
    audit = judged("en206", "C30/37", [40 + n for n in range(count)])
    assert result(audit, "concrete.group_mean").limit == limit


@pytest.mark.parametrize(
    ("cubes", "mean", "furthest", "status"),
    [([28.5, 26, 29], 27.83, 6.57, "pass"), ([20, 25, 30], 25, 20, "fail")],
)
def test_tutorials_on_valid_samples_by_is_456(cubes, mean, furthest, status):
    audit = judged("is456", "M25", cubes, "strength", [1, 1, 1])
    found = result(audit, "concrete.companions")
    assert (found.status, found.value) == (status, near(furthest))
    assert worked(audit, 1)["fmean"] == near(mean)


def test_a_contractors_sheet_for_m30():
    results = [35.99, 36.44, 36.29, 35.69, 35.55, 34.88, 33.51, 34.09, 33.59, 35.7]
    results += [35.88, 36.59, 36.18, 37.18, 34.84, 36.01, 34.53, 39.3, 35.3, 36.19]
    results += [34.86, 36.32, 34.61, 36.64, 36.27, 34.33, 35.57, 35.64, 35.98, 34.99]
    audit = judged("is456", "M30", results)
    assert result(audit, "concrete.required_average").value == near(35.63)
    # The sheet prints 1.5, but its own sum of squares is 38.15. Either way fck + 3 governs.
    assert worked(audit, "A")["σ"] == near((38.15 / 29) ** 0.5)
    groups = of_clause(audit, "concrete.group_mean")
    assert (set(groups.limit), set(groups.status)) == ({33}, {"pass"})


@pytest.mark.parametrize(
    ("grade", "results", "limit", "is_accepted"),
    [
        ("M25", [28.5], 29, False),
        ("M20", [24.5, 25], 24, True),
        ("M25", [35, 34, 22.5], 29, False),
        ("M25", [30, 31, 29, 32], 28.5, True),
    ],
)
def test_another_programs_cases_under_amendment_4(grade, results, limit, is_accepted):
    audit = judged("is456", grade, results)
    assert result(audit, "concrete.group_mean").limit == limit
    assert ("fail" not in set(audit.results.status)) == is_accepted


@pytest.mark.parametrize("seed", range(3))
def test_each_period_of_production_takes_sigma_from_the_results_before_it(seed):
    draw = random.Random(seed)
    results = [round(draw.gauss(44, 2 + n // 40 * 2), 1) for n in range(110)]
    periods = of_clause(judged("en206-production", "C30/37", results), "concrete.group_mean")
    for start, found in zip(range(35, 110, 15), periods.itertuples(), strict=True):
        own, sigma = results[start : start + 15], statistics.stdev(results[start - 35 : start])
        if not 0.63 <= statistics.stdev(own) / sigma <= 1.37:
            sigma = statistics.stdev(results[start - 20 : start + 15])
        assert found.value == near(statistics.fmean(own), 1e-4)
        assert found.limit == near(37 + 1.48 * sigma, 1e-4)


@pytest.mark.parametrize("seed", range(3))
def test_pours_of_two_mixes_in_any_order_are_judged_six_results_at_a_time(seed):
    draw = random.Random(seed)
    rows = [
        {"sample": n, "mix": draw.choice("AB"), "pour": draw.choice("PQR"), "fc": "C30/37"}
        | {"shape": "cube", "test_strength": round(draw.gauss(39, 2), 1)}
        for n in range(60)
    ]
    log, expected = pd.DataFrame(rows), {}
    for _, volume in log.groupby(["mix", "pour"]):
        for start in range(0, len(volume) - 1, 6):
            group = volume[start : start + 6]
            passes = group.test_strength.mean() >= (39 if len(group) > 4 else 38) - 1e-9
            expected[str(group["sample"].iloc[-1])] = "pass" if passes else "fail"
    found = of_clause(rccheck.check({"cylinders": log}, acceptance="en206"), "concrete.group_mean")
    assert dict(zip(found.id, found.status, strict=True)) == expected
