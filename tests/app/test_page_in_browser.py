"""The three jobs, each from an empty folder by clicks alone. The command must then agree."""

import os
import shutil

import pytest
from axe_playwright_python.sync_playwright import Axe
from page_client import SOUND
from playwright.sync_api import expect, sync_playwright
from support import cli

from rccheck.app.tasks import ENGINE

CHROMIUM = os.environ.get("RCCHECK_CHROMIUM") or next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
if not CHROMIUM and not os.environ.get("RCCHECK_REQUIRE_BROWSER"):
    pytest.skip(
        "no Chromium is on PATH; install it, or set RCCHECK_CHROMIUM", allow_module_level=True
    )

QUIET = (
    "--disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync"
)
# Invented, in Finnish. 3T20 in a 300 x 600 beam carry about 180 kN-m, so P2 fails in flexure.
SCHEDULE = """\
Tunnus;Leveys;Korkeus;Ala 1;Ala 2;Ala 3;Haat;Taivutus;Leikkaus
P1;30;60;3T20;3T20;3T20;T10@150;120;90
P2;30;60;3T20;3T20;3T20;T10@150;240;90
"""
MEANINGS = ["id", "b", "h", *["bottom_bars"] * 3, "stirrups", "Mu", "Vu"]
# The second test averages 3,350 psi, more than 500 psi below 4,000.
LOG = "Set\tCast\tAge\tStrength (psi)\n" + "".join(
    f"{number}\t0{number}/03/2026\t28\t{strength + more}\n"
    for number, strength in enumerate((4600, 3300, 4800), start=1)
    for more in (0, 50, 100)
)
DROP = """([name, text]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], name));
  document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
}"""


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET.split())


@pytest.fixture
def page(browser, door):
    context, faults = browser.new_context(), []
    context.on("console", lambda message: message.type == "error" and faults.append(message.text))
    context.on("weberror", lambda error: faults.append(str(error.error)))
    context.on("request", lambda own: own.url.startswith(door.address) or faults.append(own.url))
    page = context.new_page()
    page.goto(door.address)
    yield page
    context.close()
    assert not faults


def press(page, name):
    control = page.get_by_role("button", name=name).or_(page.get_by_role("link", name=name))
    control.first.click()


def see(page, text):
    expect(page.get_by_text(text).first).to_be_visible(timeout=30_000)
    page.wait_for_load_state()


def assert_accessible(page):
    found = Axe().run(page, options={"resultTypes": ["violations"]}).response["violations"]
    serious = [each for each in found if each["impact"] in ("serious", "critical")]
    assert not [(each["id"], each["nodes"][0]["html"]) for each in serious]


def assert_the_command_agrees(page, job):
    with page.expect_download() as download:
        press(page, "as CSV")
    cli("check", job, "--out", job.parent / "out", "--format", "csv")
    assert download.value.path().read_bytes() == (job.parent / "out/results.csv").read_bytes()


def test_an_engineer_audits_a_schedule_whose_headers_are_all_unknown(page, job):
    assert_accessible(page)
    with page.expect_file_chooser() as chooser:
        page.get_by_text("Choose files").click()
    chooser.value.set_files({"name": "palkit.csv", "mimeType": "", "buffer": SCHEDULE.encode()})
    see(page, "Not read yet")
    for letter, meaning in zip("ABCDEFGHI", MEANINGS, strict=True):
        page.get_by_label(f"Meaning of column {letter},").select_option(meaning)
    for letter in "BC":
        page.get_by_label(f"Unit of column {letter},").select_option("cm")
    expect(page.get_by_label("Zone of column E,")).to_have_value("mid")
    press(page, "Confirm these columns")
    see(page, "Read as beams")
    assert_accessible(page)
    press(page, "Continue")
    for label, text in (("concrete strength", "28"), ("of the bars", "420"), ("Clear cover", "40")):
        page.get_by_label(label).fill(text)
    assert_accessible(page)
    page.keyboard.press("Enter")
    expect(page.locator("#found tbody tr").first).to_contain_text("Beam P2", timeout=30_000)
    assert_the_command_agrees(page, job)
    assert (job / "palkit.csv").read_text() == SCHEDULE

    (job / "palkit.csv").write_text(SCHEDULE.replace("240", "140.0"))
    see(page, "palkit.csv has changed.")
    press(page, "Show the new result")
    see(page, "No new failure; 1 fixed")
    assert_accessible(page)
    assert_the_command_agrees(page, job)


def test_a_technician_pastes_a_log_of_breaks(page, job):
    page.get_by_text("Or paste cells").click()
    page.get_by_label("Copy the cells").fill(LOG)
    press(page, "Add these cells")
    see(page, "could be day first or month first")
    assert_accessible(page)
    page.locator("#confirm").click()
    page.get_by_label("Which date is").select_option("day_first")
    page.get_by_label("strength, fc").fill("4000")
    press(page, "Check")
    first = page.locator("#found tbody tr").first
    expect(first).to_contain_text("Sample 2", timeout=30_000)
    expect(first).to_contain_text("Fail")
    assert_the_command_agrees(page, job)


def test_a_reviewer_follows_a_failure_tries_a_change_and_waives_it(page, job):
    press(page, "apartment block")
    see(page, "checks failed")
    with page.expect_popup() as popup:
        press(page, "Open the report")
    expect(popup.value.locator("#matrices table").first).to_be_visible(timeout=30_000)
    popup.value.close()
    files = {path: path.read_bytes() for path in job.glob("*.csv")}

    press(page, "Try a change on Beam")
    page.get_by_label("Overall depth").fill("900")
    see(page, "With this change")
    assert page.locator("#ratios .moved").count() > 1
    assert_accessible(page)
    press(page, "Back to the results")

    press(page, "Waive")
    page.get_by_label("Reason").fill("Accepted in RFI #7")
    page.get_by_label("Your name").fill("The reviewer")
    assert_accessible(page)
    page.keyboard.press("Enter")
    see(page, "Accepted in RFI #7")
    see(page, "It covers the case")
    assert_the_command_agrees(page, job)
    assert files == {path: path.read_bytes() for path in files}


def test_dropping_replacing_cancelling_and_a_second_tab(page, job, door):
    with ENGINE:  # the work waits for this, and so is long
        page.evaluate(DROP, ["beams.csv", SOUND])
        see(page, "Reading…")
        assert_accessible(page)
        press(page, "Cancel")
        see(page, "Cancelled")
    press(page, "Go to the files")
    see(page, "Beams, 1 row")
    page.evaluate(DROP, ["beams.csv", SOUND.replace("B1", "B7")])
    assert "B1" in (job / "beams.csv").read_text()
    press(page, "Replace it")
    see(page, "B7")

    press(page, "Continue")
    page.get_by_label("Name").fill("From the first tab")
    second = page.context.new_page()
    second.goto(f"{door.address}questions")
    second.get_by_label("Name").fill("From the second tab")
    press(second, "Check")
    see(second, "none failed")
    press(page, "Check")
    see(page, "changed in another tab")
    expect(page.get_by_label("Name")).to_have_value("From the second tab")
