"""Published examples of acceptance, required average strength and test statistics."""

import statistics

import pytest
from support import check, result, statuses, worked

MPA_PER_KGF_CM2 = 0.0980665


def near(figure, within=0.01):
    return pytest.approx(figure, rel=within)


def log(fc, tests):
    return [
        {"sample": number, "mix": "A", "fc": fc, "test_strength": test}
        for number, test in enumerate(tests, 1)
    ]


def required_average(fc, units="us", **record):
    mix = {"mix": "A", "fc": fc, "exposure_class": "F0"} | record
    return worked(check(units, mixes=mix), "A")["f′cr"]


@pytest.mark.parametrize(
    ("tests", "deviation", "published"), [(30, 535, 4750), (15, 510, 4880), (14, 510, 5200)]
)
def test_darwin_and_dolan_example_2_1_gives_the_required_averages(tests, deviation, published):
    own = required_average(4000, record_tests=tests, record_s=deviation)
    assert round(own, -1) == published


def test_darwin_and_dolan_example_2_2_is_accepted_but_needs_a_stronger_mix():
    audit = check(cylinders=log(4000, [4730, 4280, 3940, 4370, 5180, 4870, 4930, 4850]))
    by_clause = audit.results.groupby("clause")["status"].agg(list)
    assert by_clause["concrete.individual"] == ["pass"] * 8
    assert by_clause["concrete.average_of_three"] == ["pass"] * 6
    assert result(audit, "concrete.average_of_three", 4).value == near((4280 + 3940 + 4370) / 3)
    advice = result(audit, "concrete.required_average")
    assert (advice.status, advice.value, advice.limit) == ("warn", near(4640), near(5200))
    assert audit.exit_code == 0


def test_cores_just_short_of_85_percent_fail():
    """Concrete Q&A, Concrete International 42(12)."""
    cores = [
        {"sample": 1, "fc": 6000, "curing": "core", "strength": strength}
        for strength in (4940, 4970, 5370)
    ]
    own = result(check(cylinders=cores), "concrete.cores")
    assert (own.status, own.case) == ("fail", "mean")
    assert (round(own.value, -1), own.limit) == (5090, near(5100, 1e-9))
    assert 100 * own.value / 6000 == near(84.8)


def test_one_test_350_psi_below_the_specified_strength_passes():
    """Malisch and Suprenant, Acceptance of Concrete Test Results."""
    own = result(check(cylinders=log(3500, [3150])), "concrete.individual")
    assert (own.status, own.limit) == ("pass", near(3000))


def test_loads_in_tonnes_give_the_published_cylinder_and_test_strengths():
    """Solución de ejercicio de compresión (a course sheet), site A."""
    samples = [
        ((56.55, 55.49), (320, 314), 317),
        ((54.25, 55.13), (307, 312), 310),
        ((54.60, 57.43), (309, 325), 317),
        ((55.49, 54.25), (314, 307), 311),
        ((59.02, 53.19), (334, 301), 318),
        ((53.37, 52.66), (302, 298), 300),
        ((52.66, 56.37), (298, 319), 309),
        ((57.96, 56.73), (328, 321), 325),
        ((58.49, 57.43), (331, 325), 328),
        ((59.38, 57.96), (336, 328), 332),
    ]
    rows = [
        {"sample": number, "fc (kgf/cm2)": 315, "diameter (cm)": 15, "load (tf)": load}
        for number, (loads, _, _) in enumerate(samples)
        for load in loads
    ]
    audit = check("si", cylinders=rows)
    for number, (_, cylinders, test) in enumerate(samples):
        assert result(audit, "concrete.individual", number).value / MPA_PER_KGF_CM2 == near(test)
        figures = worked(audit, number, "concrete.individual")
        own = [
            f / MPA_PER_KGF_CM2
            for key, f in figures.items()
            if key[0] == "f" and not isinstance(key, str)
        ]
        assert own == near(list(cylinders))


def test_without_a_record_31_mpa_needs_39_3():
    """Mamlouk and Zaniewski, Materials for Civil and Construction Engineers, problem 7.1."""
    assert required_average(31, "si") == near(39.3, 1e-9)


def test_with_a_long_record_the_average_of_three_governs():
    """The same problem. The single test would need only 4810 psi."""
    assert round(required_average(4500, record_tests=30, record_s=350), -1) == 4970


SERIES_A = [225, 212, 205, 207, 204, 220, 187, 218, 221, 221, 214, 208, 189, 202, 209]
SERIES_B = [223, 235, 214, 208, 199, 200, 205, 196, 214, 215, 214, 212, 201, 197, 206, 197, 206]


def statistics_in_kgf(series):
    tests = [test * MPA_PER_KGF_CM2 for test in series]
    return worked(check("si", cylinders=log(210 * MPA_PER_KGF_CM2, tests)), "A")


def test_two_series_have_the_published_means_and_variation():
    """Ejercicio: resistencia a la compresión promedio (a course sheet), in kgf/cm²."""
    first, second = statistics_in_kgf(SERIES_A), statistics_in_kgf(SERIES_B)
    assert first["f̄"] / MPA_PER_KGF_CM2 == near(3142 / 15)
    assert second["f̄"] / MPA_PER_KGF_CM2 == near(3542 / 17)
    assert (first["s"] / MPA_PER_KGF_CM2) ** 2 == near(125.41)
    assert (first["V"], second["V"]) == (near(5.35), near(5.01))


def test_the_two_series_pool_to_the_published_required_average():
    mix = {
        "mix": "A",
        "fc (kgf/cm2)": 210,
        "exposure_class": "F0",
        "record_tests": len(SERIES_A),
        "record_s (kgf/cm2)": statistics.stdev(SERIES_A),
        "second_record_tests": len(SERIES_B),
        "second_record_s (kgf/cm2)": statistics.stdev(SERIES_B),
    }
    figures = worked(check("si", mixes=mix), "A")
    assert figures["s"] / MPA_PER_KGF_CM2 == near(10.8)
    assert figures["f′cr"] / MPA_PER_KGF_CM2 == near(224.47)


def test_the_standard_deviation_divides_by_one_less_than_the_count():
    """A statistics course problem on twelve specimens (homeworksource.com)."""
    tests = [2216, 2237, 2249, 2204, 2225, 2301, 2281, 2263, 2318, 2255, 2275, 2295]
    figures = worked(check(cylinders=log(2000, tests)), "A")
    assert (figures["f̄"], figures["s"]) == (near(2259.917, 0.001), near(35.569, 0.001))


def test_early_breaks_stay_out_of_a_test_and_one_cylinder_is_too_few():
    breaks = [(7, 3890), (7, 3040), (14, 3430), (28, 3820)]
    audit = check(cylinders=[{"sample": 1, "fc": 4000, "age": a, "strength": f} for a, f in breaks])
    own = result(audit, "concrete.individual")
    assert (own.status, own.value) == ("pass", near(3820, 1e-9))
    assert statuses(audit)["1", "concrete.specimens"] == "fail"
