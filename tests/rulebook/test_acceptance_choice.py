"""How strength tests are judged is chosen apart from the code. The other way here is invented."""

import pytest
from support import cli, result, write

import rccheck

OTHER = """
pack: {name: Site Rule 9, uses: acceptance/common, acceptance_topics: Conformity}
table: tests
quantities:
  f: {table: cylinders, formula: strength}
  age_slack: {table: cylinders, formula: age_window}
  test: max(f over cylinders where counts)
clauses:
  - {id: site.best, topic: Conformity, reference: §26.12.6.1, require: test >= fc + 300 psi}
"""
LOG = """sample,mix,cast_date,age,curing,diameter,fc,strength
S1,A,2026-03-02,28,standard,6,4000,4100
S1,A,2026-03-02,28,standard,6,4000,4200
C1,A,2026-03-02,60,core,4,4000,3900
"""


@pytest.fixture
def job(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path, "rule9/pack.yaml", OTHER)
    write(tmp_path, "job/cylinders.csv", LOG)
    return tmp_path


@pytest.mark.parametrize(
    ("code", "citation"),
    [
        ("aci318-19", "ACI 318-19 §26.12.6.1"),
        ("aci318-14", "ACI 318-14 §26.12.4.1"),
        ("wsd", "ACI 318-19 §26.12.6.1"),
    ],
)
def test_naming_a_codes_own_acceptance_changes_nothing(job, code, citation):
    usual = rccheck.check("job", code=code)
    named = rccheck.check("job", code=code, acceptance="aci318")
    assert named.results.equals(usual.results)
    assert repr(named) == repr(usual)
    assert citation in set(named.results.reference)


@pytest.mark.parametrize("code", ["aci318-19", "aci318-14", "wsd"])
def test_another_takes_its_place_and_keeps_its_own_citations(job, code):
    audit = rccheck.check("job", code=code, acceptance="./rule9")
    found = result(audit, "site.best", "S1")
    assert (found.status, found.reference) == ("fail", "Site Rule 9 §26.12.6.1")
    assert "concrete.individual" not in set(audit.results.clause)


def test_the_report_shows_the_projects_choice(job):
    write(job, "job/rccheck.yaml", "acceptance: ../rule9\n")
    assert "ACI 318-19 with acceptance by Site Rule 9" in cli("check", "job").output
    page = (job / "reports" / "report.html").read_text("utf-8")
    assert "<dd>ACI 318-19 with acceptance by Site Rule 9</dd>" in page
    assert "rccheck check job --acceptance ./rule9" in page


def test_a_codes_change_to_one_acceptance_is_left_out_under_another(job):
    write(job, "own/pack.yaml", "pack: {name: Own, extends: aci318-19}")
    write(job, "own/margin.yaml", "with_acceptance: aci318\nparameters: {low_test_margin: 9 psi}")
    assert result(rccheck.check("job", code="own"), "concrete.individual").limit == 3991
    assert "low_test_margin" not in repr(rccheck.check("job", code="own", acceptance="rule9"))


def test_an_unknown_acceptance_is_refused(job):
    with pytest.raises(rccheck.CheckError, match=r"no acceptance 'aci381'\. Did you mean 'aci318'"):
        rccheck.check("job", acceptance="aci381")
