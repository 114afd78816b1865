"""A code in a user's own folder: alone, or on top of another. The codes here are invented."""

import pandas as pd
import pytest
from support import BEAM, check, cli, result, statuses, write

import rccheck
from rccheck import CheckError
from rccheck.audit.rules import RuleChoice
from rccheck.project.file import Project

PLINTHS = """
pack:
  name: Plinth Code 7
  units: si
  combinations: plain
  bare_citations: Art. *
  strength_topics: Bearing
tables:
  plinths:
    title: Plinths
    noun: plinth
    workbook: [id, side, tall, own_weight, crowd]
    columns:
      side: {measure: length, range: [100 mm, 3000 mm]}
      tall: {measure: length}
      own_weight: {measure: force}
      crowd: {measure: force}
load_types:
  G: {title: Permanent, always_acts: true}
  Q: {title: Crowd}
load_options:
  festival: {words: festival loading}
  bounce: {kind: number, range: [1, 2], default: 1}
load_effects:
  Qd: {Q: bounce}
combination_sets:
  plain:
    combinations: {only: 1.25G + 1.5Qd}
    options:
      festival: {factors: {only: {G: 1.5}}}
"""
BEARING = """
table: plinths
parameters:
  bearing_most: {si: 2 MPa, reference: Art. 3}
clauses:
  - id: plinth.bearing
    title: Bearing
    topic: Bearing
    reference: Art. 4
    require: combined(G=own_weight, Q=crowd) <= bearing_most * side^2
  - id: plinth.squat
    reference: §2 of the site rules
    require: tall <= 3 * side
    examples:
      - {given: {side: 200 mm, tall: 700 mm}, expect: fail, ratio: 7 / 6}
"""
EXAMPLES = """
examples:
  plinth.bearing:
    - {given: {side: 300, own_weight: 40, crowd: 60}, expect: pass, value: 140, limit: 180}
"""
SCHEDULE = "id,side,tall,own_weight,crowd\nP1,300,600,40,60\nP2,250,600,40,60\n"
OFFICE = "pack: {name: Office standard, extends: %s}\n"
WIDTH = "clauses:\n  - {id: own.width, table: beams, reference: §1.1, require: b >= 14 in}\n"


@pytest.fixture
def job(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path, "code/pack.yaml", PLINTHS)
    write(tmp_path, "code/bearing.yaml", BEARING)
    write(tmp_path, "code/examples/bearing.yaml", EXAMPLES)
    write(tmp_path, "job/plinths.csv", SCHEDULE)
    return tmp_path


def under(folder, text, **options):
    code = write(folder, "own/pack.yaml", text).parent
    return check(beams=BEAM, code=code, **options)


def test_an_invented_code_passes_and_fails_under_its_own_name(job):
    ran = cli("check", "job", "--code", "./code", "--format", "html,csv,json")
    assert ran.exit_code == 1
    results = pd.read_csv("reports/results.csv").set_index(["id", "clause"])
    bearing = results.xs("plinth.bearing", level="clause")
    assert bearing.status.to_dict() == {"P1": "pass", "P2": "fail"}
    assert bearing.ratio["P2"] == pytest.approx((1.25 * 40 + 1.5 * 60) / (2 * 0.25**2 * 1000))
    assert set(results.reference) == {"Plinth Code 7 Art. 4", "§2 of the site rules"}

    texts = [path.read_text("utf-8") for path in (job / "reports").glob("*.*")]
    texts += [ran.output, cli("explain", "job", "--code", "./code", "--id", "P2").output]
    for text in texts[-2:]:
        assert "Plinth Code 7" in text
    for name in ("ACI", "ASCE", "aci318", "asce7", "rules/common"):
        assert not [text[:80] for text in texts if name in text]


def test_its_load_options_are_set_in_a_project_that_names_it_by_a_relative_path(job):
    write(job, "job/rccheck.yaml", "code: ../code\nloads: {festival: true, bounce: 1.2}\n")
    found = result(rccheck.check("job"), "plinth.bearing", "P1")
    assert found.value == pytest.approx(1.5 * 40 + 1.5 * 1.2 * 60)
    write(job, "job/rccheck.yaml", "code: ../code\nloads: {half_live: true}\n")
    with pytest.raises(CheckError, match="'half_live' is not a key"):
        rccheck.check("job")


def test_its_own_topic_counts_as_strength(job):
    audit = rccheck.check(
        {"plinths": pd.DataFrame([{"id": "P", "side": 300, "tall": 600}])}, code="code"
    )
    assert "bearing was not fully checked" in repr(audit)


def test_it_is_refused_in_units_that_it_has_no_constants_for(job):
    with pytest.raises(CheckError, match="written for SI units"):
        rccheck.check("job", code="code", units="us")


def test_every_command_takes_it(job):
    assert cli("rules", "list", "--code", "code").output.count("\n") == 2
    assert "Plinth Code 7 Art. 3" in cli("rules", "show", "plinth.bearing", "--code", "code").output
    for arguments in (["code"], ["code/pack.yaml"], ["--code", "code"]):
        assert "2 examples passed, 0 failed" in cli("rules", "test", *arguments).output
    assert 'code: "../code"' in cli("inspect", "job", "--code", "code").output
    assert cli("init", "new/site", "--code", "code").exit_code == 0
    assert 'code: "../../code"\nunits: si' in (job / "new/site/rccheck.yaml").read_text("utf-8")
    assert "festival" in (job / "new/site/rccheck.schema.json").read_text("utf-8")


def test_a_code_needs_no_combinations_and_a_table_that_it_does_not_judge_is_no_pass(tmp_path):
    text = """
pack: {name: Bare}
tables:
  posts: {columns: {girth: length}}
  rails: {columns: {reach: length}}
clauses: [{id: post.girth, table: posts, require: girth >= 4 in}]
"""
    code = write(tmp_path, "bare/pack.yaml", text).parent
    posts = {"id": "A", "girth": 5}
    assert check(code=code, posts=posts).exit_code == 0
    audit = check(code=code, posts=posts, rails={"id": "R", "reach": 9})
    assert audit.exit_code == 3
    assert "Bare has no clause for rails" in repr(audit)


def test_it_extends_a_built_in_code_through_another_users_pack(tmp_path):
    write(tmp_path, "base/pack.yaml", OFFICE % "aci318-14" + WIDTH)
    audit = under(tmp_path, "pack: {name: Site, extends: ../base}\nparameters: {phi_shear: 0.6}\n")
    assert result(audit, "own.width").reference == "Office standard §1.1"
    assert result(audit, "beam.cover").reference == "ACI 318-14 Table 20.6.1.3.1"
    assert "Site, inch-pound units" in repr(audit)
    # The figure still cites the built-in code, so a reviewer has to be told.
    assert "phi_shear = 0.6 in place of 0.75" in repr(audit)


def test_a_clause_that_a_pack_removes_leaves_its_force_unchecked(tmp_path):
    audit = under(tmp_path, "pack: {name: Site, extends: aci318-19, keeps: [beam.flexure]}\n")
    assert statuses(audit) == {("B1", "beam.flexure"): "pass", ("B1", "input.unused"): "incomplete"}


def test_an_edit_to_the_pack_is_seen_by_the_next_run(job):
    assert rccheck.check("job", code="code").exit_code == 1
    write(job, "code/bearing.yaml", BEARING.replace("2 MPa", "3 MPa"))
    assert rccheck.check("job", code="code").exit_code == 0


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("pack.yaml", "clauses: []\n", "'pack' is missing"),
        ("pack.yaml", OFFICE % "aci318-91", "line 1, .*Did you mean 'aci318-19'"),
        ("pack.yaml", OFFICE % ".", "extend each other"),
        ("pack.yaml", "pack: {name: X, uses: common/beam}", "Did you mean 'common/beams'"),
        ("pack.yaml", "pack: {name: X, uses: wsd}", "is a whole pack"),
        ("pack.yaml", "pack: {name: X, extends: wsd, keeps: bean.*}", "matches 'bean.\\*'"),
        ("pack.yaml", PLINTHS.replace("s: plain", "s: plan"), "line 5, .*Did you mean 'plain'"),
        ("pack.yaml", PLINTHS.replace("s: Bearing", "s: Baring"), "Did you mean 'Bearing'"),
        ("pack.yaml", PLINTHS.replace("{measure: length}", "{kind: bar}"), "Did you mean 'bars'"),
        ("more.yaml", "parameters: {bearing_mots: 3 MPa}", "Did you mean 'bearing_most'"),
        ("more.yaml", "pack: {name: Again}", "more.yaml, line 1, .*belongs in code/pack.yaml"),
        ("more.yaml", "with_acceptance: aci381", "Did you mean 'aci318'"),
        ("extra/more.yaml", WIDTH, "extra/more.yaml holds clauses that would not run"),
        (
            "more.yaml",
            "tables: {rails: {}}\nclauses: [{id: r.a, table: rails, require: id > 2 mm}]",
            "code/more.yaml, line 2",
        ),
    ],
)
def test_a_fault_in_it_is_reported_whatever_tables_are_given(job, name, text, expected):
    write(job, f"code/{name}", text)
    with pytest.raises(CheckError, match=expected):
        rccheck.check("job", code="code", units="si")


def test_a_fault_in_a_pack_beneath_is_reported_too(job):
    write(job, "code/more.yaml", "parameters: {bearing_mots: 3 MPa}")
    write(job, "top/pack.yaml", OFFICE % "../code")
    with pytest.raises(CheckError, match="Did you mean 'bearing_most'"):
        rccheck.check("job", code="top")


def test_a_pack_given_as_a_rule_file_is_refused_with_the_remedy():
    with pytest.raises(CheckError, match=r"own\.yaml, line 1, .*give that folder with --code"):
        check(beams=BEAM, rules="pack: {name: Another, keeps: []}\n" + WIDTH)


def test_projects_that_differ_in_nothing_that_matters_share_their_rules(tmp_path):
    def book(text):
        return RuleChoice.of(project=Project.read(write(tmp_path, "rccheck.yaml", text))).book

    first = book("project: {name: A}\nparameters: {phi_shear: 0.7}\n")
    assert book("\nproject: {name: B}\nparameters: {phi_shear: 0.7}\n") is first
    assert book("project: {name: A}\nparameters: {phi_shear: 0.6}\n") is not first


def test_shared_rules_still_point_at_the_line_of_the_project_at_hand():
    for line in (1, 3):
        with pytest.raises(CheckError, match=rf"rccheck\.yaml, line {line},"):
            check(beams=BEAM, project="\n" * (line - 1) + "parameters: {phi_shear: 0.7 +}\n")
