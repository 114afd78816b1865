"""The verdict of a run, with its counts and its caveats."""

import numpy as np

from rccheck.errors import counted, listed
from rccheck.evaluation.blocks import Block
from rccheck.evaluation.dataset import Dataset, Table
from rccheck.evaluation.results import STATUSES, statuses
from rccheck.report.build import gaps
from rccheck.report.build.selection import causes, clause_numbers, worst_results
from rccheck.report.model import Assumption, NotRun, Summary
from rccheck.rulebook.book import data_document, data_files
from rccheck.rulebook.combinations import CombinationSet
from rccheck.rulebook.pack import Clause
from rccheck.tables.reading import Reading
from rccheck.units import SYSTEM_NAMES

MOST_LISTED = 1000
_MOST_COLUMNS_NAMED = 5
_LOAD_TABLES = ("forces", "floors", "combinations")


def summarise(
    blocks: list[Block],
    dataset: Dataset,
    reading: Reading,
    chosen: CombinationSet,
    command: str,
    strict: bool,
    waivers: list[str],
) -> Summary:
    """Counts a run's results, and gathers all that qualifies its verdict."""
    book, findings = dataset.pack.book, reading.findings
    by_table: dict[str, np.ndarray] = {}
    ran: set[Clause] = set()
    for block in blocks:
        spec = block.table.spec
        title = dataset.pack.tables[spec.shown_as].entry.title or spec.shown_as
        by_table[title] = by_table.get(title, 0) + np.bincount(
            statuses(block, dataset), minlength=len(STATUSES)
        )
        ran.update(
            spec.reported_clauses[n]
            for n in np.flatnonzero(np.bincount(clause_numbers(block, dataset)))
        )
    counts = {
        status: sum(int(row[n]) for row in by_table.values()) for n, status in enumerate(STATUSES)
    }
    not_run, assumed = (
        gaps.not_run(blocks, dataset, ran),
        gaps.assumptions(blocks, dataset, findings),
    )
    questions, unused = gaps.questions(blocks, dataset), gaps.unused_inputs(dataset, findings)
    unknown = [
        f"'{column.header}'" if column.header else f"{column.letter} of {sheet.sheet}"
        for sheet in findings.sheets
        for column in sheet.columns
        if column.is_unknown
    ]
    has_gaps = bool(assumed or questions or unknown) or any(each.clauses for each in not_run)
    status, verdict = _verdict(counts, findings.rejected, len(unused), not_run, strict and has_gaps)
    if status == "pass" and questions:
        verdict += f" It rests on the answer to {counted(len(questions), 'question')}."
    verdict += f" {findings.scope}".rstrip()
    verdict += _not_recognised(list(dict.fromkeys(unknown)))
    sizes = [
        counted(table.size, table.spec.entry.noun)
        for table in dataset.tables.values()
        if ran.intersection(table.spec.clauses) and table.spec.entry.id != table.spec.entry.group
    ]
    documents = [document for document, _ in book.files] + [*map(data_document, data_files())]
    if reading.project.path:
        documents.append(reading.project.place.document)
    combines = any(name in reading.names for name in _LOAD_TABLES)
    return Summary(
        details=reading.project.entry.project,
        code=book.title,
        units=SYSTEM_NAMES[dataset.system],
        combinations=chosen.description if combines else "",
        verdict=verdict,
        status=status,
        counts=counts,
        by_table={
            title: dict(zip(STATUSES, row.tolist(), strict=True))
            for title, row in by_table.items()
            if row.any()
        },
        titles={name: spec.entry.title or name for name, spec in dataset.pack.tables.items()},
        checked=listed(sizes),
        worst=worst_results(blocks, dataset, MOST_LISTED),
        causes=causes(blocks, dataset),
        not_run=not_run,
        beyond_scope=gaps.beyond_scope(dataset),
        questions=questions,
        unused=unused,
        assumptions=[each for each in assumed if each.kind != "override"],
        supplied=[
            Assumption(
                table,
                gaps.stated(dataset.pack.tables[table].columns[name], text),
                _rows_filled(count, dataset.tables.get(table)),
            )
            for (table, name, text), count in findings.supplied.items()
        ],
        overrides=book.overrides
        + [f"{each.text} ({each.extent})" for each in assumed if each.kind == "override"]
        + [f"{name} switched off: {why}" for name, why in book.switched_off.items()],
        waivers=waivers,
        findings=findings,
        rule_files=[(document.name, document.sha256) for document in dict.fromkeys(documents)],
        unconfirmed=sorted(
            {d.name for clause in ran for d in clause.definitions() if d.unconfirmed}
            | {c.id for c in ran if c.unconfirmed}
        ),
        command=command,
    )


def _not_recognised(columns: list[str]) -> str:
    if len(columns) > _MOST_COLUMNS_NAMED + 1:
        columns[_MOST_COLUMNS_NAMED:] = [counted(len(columns) - _MOST_COLUMNS_NAMED, "other")]
    if len(columns) == 1:
        return f" The column {columns[0]} was not recognised."
    return f" The columns {listed(columns)} were not recognised." if columns else ""


def _rows_filled(count: int, table: Table | None) -> str:
    return "every row" if table and count == len(table.rows) else counted(count, "row")


def _verdict(
    counts: dict[str, int], rejected: int, unused: int, not_run: list[NotRun], breaks_strict: bool
) -> tuple[str, str]:
    total = counted(sum(counts.values()), "check")
    doubts = [f"{counts['incomplete']:,} could not be decided"] if counts["incomplete"] else []
    if rejected:
        doubts.append(f"{counted(rejected, 'input')} {'was' if rejected == 1 else 'were'} rejected")
    if unused:
        doubts.append(f"{counted(unused, 'input')} that could matter went unused")
    if counts["fail"]:
        return "fail", listed([f"{counts['fail']:,} of {total} failed", *doubts]) + "."
    if doubts and not any(counts.values()):
        return "incomplete", f"Nothing could be checked yet, and {listed(doubts)}."
    if doubts:
        return "incomplete", f"Of {total}, none failed, but {listed(doubts)}."
    if breaks_strict:
        return (
            "incomplete",
            f"Of {total}, none failed, but --strict allows no assumption, no unknown column "
            "and no clause left out.",
        )
    aside = [counted(counts["warn"], "warning")] if counts["warn"] else []
    if counts["waived"]:
        aside.append(f"{counts['waived']:,} waived")
    sentence = f"Of {total}, none failed" + (f", with {listed(aside)}" if aside else "")
    if topics := dict.fromkeys(each.topic.lower() for each in not_run if each.headline):
        sentence += f", but {listed(topics)} was not fully checked"
    return "pass", f"{sentence}."
