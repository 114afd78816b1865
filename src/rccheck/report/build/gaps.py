"""Says what a run left out and what it assumed."""

from collections import Counter
from typing import Any

from rccheck.errors import counted, listed
from rccheck.evaluation.dataset import Dataset
from rccheck.evaluation.run import Block, rows_assuming
from rccheck.report.model import Assumption, NotRun
from rccheck.rulebook.pack import Clause, ColumnSpec
from rccheck.tables.findings import Findings


def not_run(blocks: list[Block], dataset: Dataset, ran: set[Clause]) -> list[NotRun]:
    counts: Counter[Clause] = Counter()
    needs: dict[Clause, dict[str, None]] = {}
    for block in blocks:
        for (clause, why), count in block.not_run.items():
            counts[clause] += count
            gaps = dataset.pool.entries[why].gaps
            needs.setdefault(clause, {}).update({g.text: None for g in gaps if g.kind == "absent"})
    topics: dict[tuple[str, str], list[Clause]] = {}
    for table in dataset.tables.values():
        for clause in (clause for clause in table.spec.clauses if counts[clause]):
            topics.setdefault((table.spec.shown_as, clause.topic), []).append(clause)
    found = [
        NotRun(table.spec.shown_as, "Strength", table.spec.entry.never_checked, (), True)
        for table in dataset.tables.values()
        if table.spec.entry.never_checked
    ]
    for (shown_as, topic), clauses in topics.items():
        table = dataset.tables[clauses[0].table]
        columns = list(dict.fromkeys(name for clause in clauses for name in needs[clause]))
        partly = any(c in ran and c.topic == topic for c in table.spec.clauses)
        subject = topic
        if partly:
            subject = listed([c.title.lower() for c in clauses]).capitalize()
        most = max(counts[clause] for clause in clauses)
        extent = f" for {counted(most, table.spec.entry.noun)}" if most < table.size else ""
        forces = [name for name in columns if name in table.spec.demands]
        has_forces = table.spec.name in dataset.demands or not table.spec.demands.keys().isdisjoint(
            table.rows.columns
        )
        reason = (
            f"no forces given (needs {listed(columns)})"
            if forces and not has_forces and topic == "Strength"
            else f"needs {listed(columns)}"
        )
        # Acceptance's first clause is the criterion itself; the later ones may lack a detail.
        first = next(clause for clause in table.spec.clauses if clause.topic == topic)
        is_headline = topic == "Strength" or (topic == "Acceptance" and first in clauses)
        ids = tuple(clause.id for clause in clauses)
        found.append(
            NotRun(shown_as, topic, f"{subject} not checked{extent}: {reason}", ids, is_headline)
        )
    return sorted(found, key=lambda each: not each.headline)


def assumptions(blocks: list[Block], dataset: Dataset, findings: Findings) -> list[Assumption]:
    counts: Counter[tuple[str, Any]] = Counter()
    for block in blocks:
        for assumption, count in block.assumed.items():
            if not isinstance(assumption, tuple):
                counts[block.table.spec.name, assumption] += count
            elif assumption not in counts and (frame := dataset.whole(assumption[0])):
                counts[assumption] = int(rows_assuming(frame, assumption[1]).sum())
    found: dict[tuple[str, str], Assumption] = {}
    for (table, assumption), count in (+counts).items():
        spec = dataset.pack.tables[table]
        text = _worded(assumption, dataset)
        found[spec.shown_as, text] = Assumption(
            spec.shown_as, text, counted(count, spec.entry.noun)
        )
    for (table, text), count in findings.assumptions.items():
        found[table, text] = Assumption(table, text, counted(count, "row") if count > 1 else "")
    order = list(dataset.pack.tables)
    return sorted(found.values(), key=lambda each: (order.index(each.table), each.text.casefold()))


def _worded(assumption: Any, dataset: Dataset) -> str:
    if not isinstance(assumption, ColumnSpec):
        return str(assumption.assumption)
    return f"{assumption.name} = {assumption.default_text(dataset.system)}"
