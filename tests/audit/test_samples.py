"""The samples: their planted faults, their proposed fixes, and the same files saved other ways."""

import csv
import datetime
import io
import re
import shutil

import pytest
from support import SAMPLES

import rccheck

NAMES = sorted(path.parent.name for path in SAMPLES.glob("*/rccheck.yaml"))


@pytest.fixture(scope="module", params=NAMES)
def sample(request):
    return request.param, rccheck.check(SAMPLES / request.param)


def rewrite(path, change, encoding="utf-8", **options):
    rows = list(csv.reader(io.StringIO(path.read_text(encoding="utf-8"))))
    with path.open("w", encoding=encoding, newline="") as file:
        csv.writer(file, **options).writerows(change(rows))


def test_the_failures_are_the_planted_faults_and_no_others(sample):
    name, audit = sample
    lines = (SAMPLES / "README.md").read_text(encoding="utf-8").splitlines()
    cells = [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines]
    planted = {tuple(row[1:4]) for row in cells if row[:1] == [name]}
    failed = audit.results.query("status == 'fail'")
    assert set(zip(failed.group, failed.id, failed.clause, strict=True)) == planted
    assert all("awaiting" in text for text in audit.results.query("status == 'incomplete'").message)
    assert "Rejected input" not in repr(audit)


def test_the_drift_is_flagged_well_before_the_first_failure():
    deck = rccheck.check(SAMPLES / "season").results.query(
        "group == 'Deck 5000' and table == 'cylinders'"
    )
    first_warning, first_failure = (
        int(deck.query(q).id.min()[1:]) for q in ("clause == 'concrete.drift'", "status == 'fail'")
    )
    assert first_warning + 5 <= first_failure


def test_every_proposed_fix_makes_its_member_pass(sample, tmp_path):
    name, audit = sample
    folder = shutil.copytree(SAMPLES / name, tmp_path / name)
    report = audit._report()
    fixed = [sheet for sheet in report.sheets() if sheet.fix]
    assert fixed or name in ("season", "textbook")
    for sheet in fixed:
        for change in sheet.fix:
            title = audit._dataset.pack.tables[sheet.item.table].columns[change.column].title
            step = next(s for s in sheet.inputs if s.title == title and s.place == change.zone)
            file, letter, row = re.fullmatch(r"(.*), cell ([A-Z])(\d+)", step.source).groups()
            row, column = int(row) - 1, ord(letter) - ord("A")

            def edit(rows, row=row, column=column, new=change.new):
                rows[row][column] = new
                return rows

            rewrite(folder / file, edit)
    after = rccheck.check(folder).results
    for sheet in fixed:
        own = after[
            (after.table == sheet.item.table)
            & (after.id == sheet.item.id)
            & (after.group == sheet.item.group)
        ]
        assert set(own.status) == {"pass"}, sheet.item


def respelt(cell):
    if re.fullmatch(r"\d{4}-\d\d-\d\d", cell):
        return datetime.date.fromisoformat(cell).strftime("%d-%b-%Y")
    return cell.replace(".", ",") if re.fullmatch(r"-?\d+\.\d+", cell) else cell


@pytest.mark.parametrize(
    ("encoding", "separator", "change"),
    [("utf-16", "\t", str.upper), ("cp1252", ";", respelt), ("utf-8-sig", "|", str.lower)],
)
def test_saving_a_sample_another_way_changes_no_result(
    sample, tmp_path, encoding, separator, change
):
    name, audit = sample
    folder = shutil.copytree(SAMPLES / name, tmp_path / name)
    for path in folder.glob("*.csv"):
        rewrite(
            path,
            lambda rows: [list(map(change, row)) for row in rows],
            encoding,
            delimiter=separator,
        )

    def comparable(results):
        texts = results[["table", "group", "id", "clause", "status"]].apply(
            lambda cells: cells.str.lower()
        )
        return texts.assign(ratio=results.ratio.round(9))

    assert comparable(rccheck.check(folder).results).equals(comparable(audit.results))
