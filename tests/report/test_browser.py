"""The report in Chromium: what a reviewer does with it, with no error and no network."""

import os
import shutil

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright
from support import BEAM, SAMPLES, check, cli

import rccheck

CHROMIUM = os.environ.get("RCCHECK_CHROMIUM") or next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
if not CHROMIUM and not os.environ.get("RCCHECK_REQUIRE_BROWSER"):
    pytest.skip(
        "no Chromium is on PATH; install it, or set RCCHECK_CHROMIUM", allow_module_level=True
    )

ODD_MARK = "B 1/2 <é> (x)'"


@pytest.fixture(scope="module")
def reports(tmp_path_factory):
    folder = tmp_path_factory.mktemp("reports")
    for name in ("office", "season"):
        rccheck.check(SAMPLES / name, out=folder / name)
    rows = [BEAM | {"id": ODD_MARK, "Mu": 900}] + [
        BEAM | {"id": f"B{n}", "Mu": 150 - n / 10} for n in range(1050)
    ]
    check(beams=rows).write(folder / "many")
    check(beams=[BEAM | {"id": f"B{n}", "Mu": 220} for n in range(110)]).write(folder / "failing")
    cli("diff", folder / "office", folder / "many")
    return folder


@pytest.fixture(scope="module")
def browser():
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=quiet)


@pytest.fixture
def visit(browser, reports):
    faults, contexts = [], []

    def opened(name, fragment="", file="report.html", **options):
        contexts.append(browser.new_context(**options))
        page, address = contexts[-1].new_page(), (reports / name / file).as_uri()
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("request", lambda request: request.url != address and faults.append(request.url))
        page.goto(address + fragment)
        return page

    yield opened
    for context in contexts:
        context.close()
    assert faults == []


def marks(page):
    return page.locator(".matrix tbody th").all_inner_texts()


def test_filters_and_search_narrow_the_matrix_the_findings_and_the_sheets(visit):
    page = visit("office")
    page.get_by_label("Status").select_option("fail")
    page.get_by_label("Level or mix").select_option("L2")
    assert sorted(marks(page)) == ["B3", "C2", "G2"]
    page.get_by_label("Clause").select_option("beam.shear")
    assert marks(page) == ["G2"]
    expect(page.locator(".findings tbody tr:visible")).to_have_count(1)
    expect(page.locator(".sheet:visible")).to_have_count(1)
    for label in ("Status", "Level or mix", "Clause"):
        page.get_by_label(label).select_option("")
    page.get_by_label("Search").fill("sl")
    assert sorted(marks(page)) == ["SL1", "SL2", "SL3", "SL4"]


def test_a_long_list_of_findings_opens_in_full_on_request(visit):
    page = visit("failing")
    expect(page.locator(".findings tbody tr:visible")).to_have_count(100)
    page.get_by_role("button", name="Show all 110").click()
    expect(page.locator(".findings tbody tr:visible")).to_have_count(110)
    page = visit("failing")
    page.get_by_label("Search").fill("B109")
    expect(page.locator(".findings tbody tr:visible")).to_have_count(1)


def test_a_column_of_the_matrix_sorts_by_keyboard(visit):
    page = visit("office")
    page.get_by_role("button", name="Flexural strength").first.press("Enter")
    assert marks(page)[0] == "B3"
    page.keyboard.press("Enter")
    assert marks(page)[18] == "B3"


def test_a_link_opens_the_sheet_at_its_clause(visit):
    page = visit("office")
    page.locator(".worst a", has_text="Beam G2").click()
    expect(page.locator('[id="beams/L2/G2/beam.shear"] header')).to_be_in_viewport()
    expect(page.locator('[id="beams/L2/G2"] svg').first).to_be_visible()


def test_a_compressed_sheet_opens_from_its_address(visit):
    page = visit("many", "#beams/B300/beam.flexure")
    expect(page.locator('[id="beams/B300/beam.flexure"] math').first).to_be_in_viewport()


def test_any_mark_links_and_a_member_without_a_sheet_says_how_to_get_one(visit):
    page = visit("many")
    page.locator(".matrix a", has_text=ODD_MARK).click()
    expect(page.locator(".sheet[open] h3")).to_have_text(f"Beam {ODD_MARK}")
    page.get_by_label("Search").fill("B449")
    page.locator(".matrix tbody th a").click()
    expect(page.locator("#no-sheet")).to_contain_text('--units us --id "B449"')


def test_a_breach_on_a_chart_leads_to_its_sample(visit):
    page = visit("season")
    page.locator("svg a").first.click()
    expect(page.locator(".sheet[open] h3")).to_have_text("Sample D37 (Deck 5000)")


def test_without_javascript_the_verdict_and_failures_are_there(visit):
    page = visit("office", java_script_enabled=False)
    expect(page.locator(".verdict")).to_contain_text("14 of")
    expect(page.locator('.findings tr[data-status="fail"]')).to_have_count(14)
    page.locator('[id="beams/L2/B3"] summary').click()
    expect(page.locator('[id="beams/L2/B3/beam.flexure"] math').first).to_be_visible()


@pytest.mark.parametrize("name", ["office", "season"])
def test_nothing_overflows_a_phone(visit, name):
    page = visit(name, viewport={"width": 375, "height": 700})
    page.locator(".sheet summary").first.click()
    assert page.evaluate("document.documentElement.scrollWidth") <= 375


@pytest.mark.parametrize("paper", ["Letter", "A4"])
def test_it_prints_with_its_failing_sheets(visit, paper):
    pages = [
        visit("season", java_script_enabled=on).pdf(format=paper).count(b"/Type /Page\n")
        for on in (False, True)
    ]
    assert 2 < pages[0] < pages[1]


@pytest.mark.parametrize("name", ["office", "season"])
def test_no_formula_runs_past_the_printed_margin(visit, name):
    page = visit(name, viewport={"width": 695, "height": 900})  # A4 less its margins
    page.get_by_role("button", name="Open all").click()
    expect(page.locator("[data-packed]")).to_have_count(0)
    page.emulate_media(media="print")
    overhanging = (
        "[...document.querySelectorAll('.eq')].filter(e => e.scrollWidth "
        "> e.clientWidth + 2).map(e => e.parentNode.firstChild.innerText)"
    )
    assert page.evaluate(overhanging) == []


@pytest.mark.parametrize(
    ("name", "file", "fragment"),
    [
        ("office", "report.html", "#columns/L1/C3"),
        ("season", "report.html", ""),
        ("many", "diff.html", ""),
    ],
)
def test_axe_finds_nothing_serious(visit, name, file, fragment):
    page = visit(name, fragment, file, bypass_csp=True)
    # The closed sheets are built like the open one, and take axe a minute to walk.
    page.evaluate("document.querySelectorAll('.sheet:not([open]) > div').forEach(e => e.remove())")
    violations = Axe().run(page).response["violations"]
    assert [
        (v["id"], v["nodes"][0]["html"])
        for v in violations
        if v["impact"] in ("serious", "critical")
    ] == []
