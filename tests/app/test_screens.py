"""What is chosen on a screen reaches the project file, and so the command."""

import json

import pandas as pd
import pytest
from page_client import HEADER, SOUND, WEAK, Client
from support import result

import rccheck

UNKNOWN = "Kuv,Aaa,Bbb,Ccc,Ddd,Eee,Fff,Ggg,Hhh\nB1,30,60,3,20,2,16,10,15\n"
MEANINGS = ["id", "b", "h", *["bottom_bars:count", "bottom_bars:size"] * 2]
MEANINGS += ["stirrups:size", "stirrups:spacing"]
MENUS = {f"meaning{n}": name for n, name in enumerate(MEANINGS)} | {"unit1": "cm", "unit2": "cm"}
B2 = json.dumps(["beams", "B2", ""])
WAIVER = {"reason": "See RFI #12", "by": "An engineer", "date": "2026-03-02"}


def figures(audit):
    return audit.results[["id", "clause", "status", "ratio"]]


def mapped(client, name="list.csv", menus=MENUS, text=UNKNOWN):
    client.upload(name, text)
    return client.post("/columns", menus, file=name, sheet="")


def test_unknown_headers_and_split_bars_are_read_as_the_same_beam_typed_plainly(client, job):
    assert "Read as beams" in mapped(client)
    client.get("/questions")
    assert {("defaults", "beams", name) for name in ("fc", "fy", "cover")} <= set(client.asked)
    given = {"fc": "28", "fy": "420", "cover": "40"}
    client.answer({("defaults", "beams", name): text for name, text in given.items()})
    plain = {"id": "B1", "b": 300, "h": 600, "bottom_bars": "3T20+2T16", "stirrups": "T10@150"}
    expected = rccheck.check({"beams": pd.DataFrame([plain | given])}, units="si")
    pd.testing.assert_frame_equal(figures(rccheck.check(job)), figures(expected))


def test_saving_the_menus_as_they_are_shown_changes_nothing(client, job):
    mapped(client)
    before = (job / "rccheck.yaml").read_text()
    assert "The job" in client.post("/columns", MENUS, file="list.csv", sheet="")
    assert (job / "rccheck.yaml").read_text() == before


@pytest.mark.parametrize(
    ("menus", "message"),
    [
        ({"meaning2": "b"}, "cannot all be"),
        ({"meaning4": ""}, "needs a size beside each"),
        ({"zone3": "left", "zone4": "left"}, "the middle"),
    ],
)
def test_menus_that_make_no_sense_are_explained_and_not_saved(client, job, menus, message):
    assert message in mapped(client, menus=MENUS | menus)
    assert not (job / "rccheck.yaml").exists()


def test_a_kept_mapping_is_offered_in_another_job_wherever_its_headers_are(client, tmp_path):
    mapped(client)
    client.post("/columns/keep", file="list.csv", sheet="")
    (tmp_path / "next").mkdir()
    other = Client(tmp_path / "next")
    assert "whose columns you kept" not in other.upload("a.csv", UNKNOWN.replace("Bbb", "Zzz"))
    assert "whose columns you kept" in other.upload("b.csv", "Tower,,,,,,,,\n" + UNKNOWN)
    assert "Read as beams , 1 row" in other.post("/columns/kept", file="b.csv", sheet="")


def test_mapping_one_sheet_keeps_the_other_sheets_and_files(client, job):
    (job / "more.csv").write_text(SOUND)
    row = dict(zip(*(line.split(",") for line in SOUND.splitlines()), strict=True))
    with pd.ExcelWriter(job / "book.xlsx") as book:
        for sheet in ("P", "Q"):
            pd.DataFrame([row | {"id": sheet}]).to_excel(book, sheet_name=sheet, index=False)
    client.get("/columns", file="book.xlsx", sheet="P")
    client.post("/columns", {"meaning9": "-"}, file="book.xlsx", sheet="P")
    results = rccheck.check(job).results
    assert set(results["id"]) == {"B1", "P", "Q"}
    assert set(results.query("clause == 'beam.flexure'")["id"]) == {"B1", "Q"}


def test_one_of_two_tables_on_a_sheet_is_mapped_alone(client, job):
    columns = "id,b,h,bars,ties,fc,fy,cover,,,\nC1,16,16,8#8,#3@12,4000,60000,1.5,,,\n"
    blank = "," * 10 + "\n"
    client.upload("all.csv", f"Beams{blank}{SOUND}{blank}{blank}Columns{blank}{columns}")
    client.post("/columns", {"meaning9": "-"}, file="all.csv", sheet="", n=0)
    results = rccheck.check(job).results
    assert set(results["id"]) == {"B1", "C1"} and "beam.flexure" not in set(results["clause"])


def test_the_kind_of_table_and_its_header_row_can_be_changed(client, job):
    client.upload("list.csv", "Tower,East,,,,,,,\n" + UNKNOWN)
    client.post(
        "/columns/shape", {"table": "columns", "header_row": "2"}, file="list.csv", sheet=""
    )
    entry = client.own.project.entry().files[-1]
    assert (entry.table, entry.header_row) == ("columns", 2)
    assert 'value="ties"' in client.source


def test_a_rejected_cell_is_marked_and_its_convention_is_asked(client, job):
    assert "could count legs" in client.upload("beams.csv", SOUND.replace("#4@10", "2#4@10"))
    assert client.source.count('<td class="rejected"') == 1
    assert "How the cells are written" in client.get("/questions")
    client.answer({("stirrup_count",): "legs"})
    assert rccheck.check(job).rejected.empty


def test_an_impossible_answer_saves_nothing(client, job):
    client.upload("beams.csv", SOUND.replace(",fc", "").replace(",4000", ""))
    text = client.answer({("defaults", "beams", "fc"): "4", ("code",): "wsd"})
    assert "Nothing was saved" in text and not (job / "rccheck.yaml").exists()


def test_a_guess_that_carries_a_pass_is_asked_and_its_answer_counts(client, job):
    client.upload("beams.csv", SOUND.replace("#4@10", "#6@10"))
    assert "pass only if they are indoors" in client.get("/questions")
    client.answer({("defaults", "beams", "exposure"): "weather"})
    assert result(rccheck.check(job), "beam.cover").status == "fail"  # a #6 outdoors needs 2 in


@pytest.mark.parametrize(("kind", "moment"), [("L", 1.2 * 50 + 1.6 * 40), ("ignore", 1.4 * 50)])
def test_a_load_case_with_no_type_is_asked(client, job, kind, moment):
    (job / "beams.csv").write_text(SOUND.replace(",Mu,Vu", "").replace(",150,40", ""))
    (job / "forces.csv").write_text("id,case,M,V\nB1,Dead,50,10\nB1,Crane,40,8\n")
    assert "Load cases with no type" in client.get("/questions")
    client.answer({("loads", "cases", "Crane"): kind})
    assert result(rccheck.check(job), "beam.flexure").value == pytest.approx(moment)


def test_a_case_that_is_already_a_combination_is_not_factored_again(client, job):
    (job / "beams.csv").write_text(SOUND.replace(",Mu,Vu", "").replace(",150,40", ""))
    (job / "forces.csv").write_text("id,case,M,V\nB1,Alpha,50,10\nB1,Beta,90,8\n")
    client.answer({("loads", "cases", n): "a factored combination" for n in ("Alpha", "Beta")})
    assert result(rccheck.check(job), "beam.flexure").value == pytest.approx(90)


def test_a_mark_is_given_its_frames(client, job):
    (job / "beams.csv").write_text(SOUND.replace(",Mu,Vu", "").replace(",150,40", ""))
    (job / "forces.csv").write_text("id,Mu,Vu\nF7,50,10\nF8,90,8\n")
    assert "Marks with no frame" in client.get("/questions")
    client.answer({("frames of", "B1"): "F7, F8"})
    assert result(rccheck.check(job), "beam.flexure").value == pytest.approx(90)


def test_a_waiver_holds_its_case_and_ratio_and_can_be_withdrawn(client, job):
    client.upload("beams.csv", WEAK)
    found = result(rccheck.check(job), "beam.flexure", "B2")
    shown = {"case": found.case, "ratio": f"{found.ratio:.2f}"}
    stale = client.post("/waive", WAIVER | shown | {"ratio": "1.01"}, item=B2, clause=found.clause)
    assert "has changed" in stale
    client.post("/waive", WAIVER | shown, item=B2, clause=found.clause)
    (waiver,) = client.own.project.entry().waivers
    assert (waiver.case, waiver.reason) == ("bottom face", "See RFI #12")
    assert waiver.ratio == pytest.approx(250 / 211, abs=0.015)
    assert result(rccheck.check(job), "beam.flexure", "B2").status == "waived"
    client.post("/waive/withdraw", {"number": "0"})
    assert result(rccheck.check(job), "beam.flexure", "B2").status == "fail"


@pytest.mark.parametrize(
    ("column", "text", "row"),
    [
        ("bottom_bars", "3#9", "B2,12,24,3#9,2#5,#4@10,4000,60000,1.5,250,40"),
        ("h", "2'-6\"", "B2,12,30,3#8,2#5,#4@10,4000,60000,1.5,250,40"),
        ("stirrups", "none", "B2,12,24,3#8,2#5,none,4000,60000,1.5,250,40"),
    ],
)
def test_a_trial_gives_what_the_changed_file_would(client, job, tmp_path, column, text, row):
    (job / "beams.csv").write_text(WEAK)
    (tmp_path / "beams.csv").write_text(f"{HEADER}{row}\n")
    review = client.own.run(None).review
    item = review.member("beams", "B2", "")
    before, cell = (
        review.results_of(item),
        next(c for c in review.cells(item) if c.column == column),
    )
    tried = {r.clause: (r.status, r.message) for r in review.tried(item, {cell: text})}
    expected = rccheck.check(tmp_path / "beams.csv").results
    assert tried == {r.clause: (r.status, r.message) for r in expected.itertuples()}
    assert review.tried(item, {}) == before and (job / "beams.csv").read_text() == WEAK


def test_a_trial_that_cannot_be_read_shows_no_ratios_and_the_proposed_one_passes(client, job):
    client.upload("beams.csv", WEAK)
    text = client.get("/try", item=B2, **{"bottom_bars.1": "plenty"})
    assert "'plenty'" in text and "With this change" not in text
    review = client.own.run(None).review
    proposed = review.proposed(review.member("beams", "B2", ""))
    assert "none of these" in client.get("/try", item=B2, **{c.key: t for c, t in proposed.items()})


def test_a_users_text_stays_text_on_every_screen(client, job):
    mark = "<img src=x onerror=go()>'"
    client.upload("<b>'.csv", WEAK.replace("B2", mark).replace("top_bars", "<i>top"))
    item = json.dumps(["beams", mark, ""])
    for path in ("/", "/columns", "/questions", "/results", "/try", "/waive"):
        text = client.get(path, item=item, clause="beam.flexure")
        assert "<img" not in client.source and "<i>" not in client.source
        assert path in ("/", "/questions") or mark in text


def test_a_pass_without_forces_is_shown_as_partial(client):
    client.upload("beams.csv", SOUND.replace(",Mu,Vu", "").replace(",150,40", ""))
    assert "Partly checked" in client.get("/results")


def test_a_guess_counts_only_once_it_is_confirmed(client, job):
    assert "Guessed: G (Strirups)" in client.upload(
        "beams.csv", "id,b,h,bottom_bars,fc,fy,Strirups,cover\nB1,12,24,3#8,4000,60000,#4@10,1.5\n"
    )
    assert "Strirups" in rccheck.check(job).verdict
    client.post("/columns", {"meaning6": "stirrups"}, file="beams.csv", sheet="")
    assert "Strirups" not in rccheck.check(job).verdict


def test_a_column_of_a_turned_schedule_is_set_aside_and_taken_back(client, job):
    rows = ["Mark,C1,C2,C3", "Size,16x16,18x18,20x20", "Bars,8#8,8#9,8#9", "Ties,#3@12,#3@12,#3@12"]
    rows += ["fc,4000,4000,4000", "fy,60000,60000,60000", "Cover,1.5,1.5,1.5"]
    client.upload("columns.csv", "\n".join(rows))
    before = figures(rccheck.check(job))
    menu = f"meaning{client.own.look(None).sheets[0].layout.headers.index('Cover')}"
    client.post("/columns", {menu: "-"}, file="columns.csv", sheet="")
    assert "column.cover" not in set(rccheck.check(job).results["clause"])
    client.post("/columns", {menu: "cover"}, file="columns.csv", sheet="")
    pd.testing.assert_frame_equal(figures(rccheck.check(job)), before)


def test_an_allowance_that_a_finding_names_is_offered(client, job):
    log = "sample,fc,age,strength\n" + "".join(f"1,4000,29,{4500 + n}\n" for n in (0, 50, 90))
    client.upload("cylinders.csv", log)
    client.answer({("parameters", "age_window"): "2 days"})
    assert result(rccheck.check(job), "concrete.individual").status == "pass"
