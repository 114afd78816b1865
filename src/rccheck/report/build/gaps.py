"""Says what a run left out and what it assumed."""

import re
from collections import Counter
from collections.abc import Iterable
from typing import Any

import numpy as np

from rccheck.arrays import Integers
from rccheck.errors import counted, in_sentence, listed
from rccheck.evaluation.blocks import Block, rows_assuming
from rccheck.evaluation.dataset import Dataset
from rccheck.evaluation.guesses import for_one
from rccheck.report.build.open_questions import open_questions
from rccheck.report.build.selection import items_of
from rccheck.report.model import Assumption, BeyondScope, NotRun, Question
from rccheck.rulebook.pack import Clause, ColumnSpec, TableSpec
from rccheck.tables.findings import Findings

_MOST_NAMED = 4
_MOST_TITLES = 2
# "no height: the column is taken as short" leads with the header, which a reader does not need.
_NO_COLUMN = re.compile(r"^(no [\w, ]+|\w+_\w+): ")


def not_run(blocks: list[Block], dataset: Dataset, ran: set[Clause]) -> list[NotRun]:
    """The clauses that lacked a column, by topic, gaps in the main job first."""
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
    book = dataset.pack.book
    strength = next(iter(book.strength_topics), "Strength")
    found = [
        NotRun(table.spec.shown_as, strength, table.spec.entry.never_checked, (), True)
        for table in dataset.tables.values()
        if table.spec.entry.never_checked
    ]
    found += _criteria_never_applied(dataset, ran | set(+counts))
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
            if forces and not has_forces and topic in book.strength_topics
            else f"needs {_described(columns, table.spec)}"
        )
        # Acceptance's first clause is the criterion itself; the later ones may lack a detail.
        first = next(clause for clause in table.spec.clauses if clause.topic == topic)
        is_headline = topic in book.strength_topics or (
            topic in book.acceptance_topics and first in clauses
        )
        ids = tuple(clause.id for clause in clauses)
        sentence = f"{subject} not checked{extent}: {reason}"
        found.append(NotRun(shown_as, topic, sentence, ids, is_headline, tuple(columns)))
    return sorted(found, key=lambda each: not each.headline)


def _criteria_never_applied(dataset: Dataset, reached: set[Clause]) -> list[NotRun]:
    """Acceptance where no item is of the kind that it judges, as in a log of cores alone."""
    found = []
    for table in dataset.tables.values():
        for topic in dict.fromkeys(dataset.pack.book.acceptance_topics):
            own = [clause for clause in table.spec.clauses if clause.topic == topic]
            if own and own[0].severity == "required" and own[0] not in reached:
                noun = table.spec.entry.noun
                sentence = f"{topic} not checked: no {noun} is one that {own[0].id} judges"
                found.append(NotRun(table.spec.shown_as, topic, sentence, (own[0].id,), True))
    return found


def assumptions(blocks: list[Block], dataset: Dataset, findings: Findings) -> list[Assumption]:
    """Each default and assumption that a result rests on, with how many items it touches."""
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
        text = _worded(assumption, spec, dataset)
        extent = counted(count, spec.entry.noun)
        found[spec.shown_as, text] = Assumption(
            spec.shown_as, text, extent, _kind(assumption, spec)
        )
    for (table, text), count in findings.assumptions.items():
        found[table, text] = Assumption(table, text, counted(count, "row") if count > 1 else "")
    order = list(dataset.pack.tables)
    return sorted(found.values(), key=lambda each: (order.index(each.table), each.text.casefold()))


def _worded(assumption: Any, table: TableSpec, dataset: Dataset) -> str:
    if not isinstance(assumption, ColumnSpec):
        return _NO_COLUMN.sub("", assumption.assumption)
    default = assumption.default_text(dataset.system)
    if other := table.columns.get(default):
        return f"{in_sentence(assumption.title)}: as the {in_sentence(other.title)}"
    return stated(assumption, default)


def stated(column: ColumnSpec, value: str) -> str:
    """A column's value under its title, not its header."""
    return f"{in_sentence(column.title or column.name)}: {column.in_words(value)}"


def _described(names: Iterable[str], table: TableSpec) -> str:
    return listed(
        table.columns[name].described if name in table.columns else name for name in names
    )


def _kind(assumption: Any, table: TableSpec) -> str:
    if not isinstance(assumption, ColumnSpec):
        return str(assumption.listed_as)
    return "guess" if any(guess.column is assumption for guess in table.guesses) else "convention"


def questions(blocks: list[Block], dataset: Dataset) -> list[Question]:
    """One for each guess on which some passes turn, whichever tables they are in."""
    asked: dict[tuple[str, str], dict[Clause, list[Integers]]] = {}
    for block in blocks:
        for guess, clause, items in block.questions:
            own = asked.setdefault((guess.column.name, guess.taken_as), {})
            own.setdefault(clause, []).append(items)
    on_guesses = [_question(*guess, by_clause, dataset) for guess, by_clause in asked.items()]
    return [*open_questions(dataset), *on_guesses]


def _question(
    column: str, taken_as: str, by_clause: dict[Clause, list[Integers]], dataset: Dataset
) -> Question:
    subjects, named, total = [], [], 0
    for name in dict.fromkeys(clause.table for clause in by_clause):
        table = dataset.tables[name]
        own = [each for clause in by_clause if clause.table == name for each in by_clause[clause]]
        items = np.flatnonzero(np.bincount(np.concatenate(own)))
        subjects.append(counted(len(items), table.spec.entry.noun))
        named += items_of(table, items[:_MOST_NAMED])
        total += len(items)
    titles = list(dict.fromkeys(clause.title.lower().removeprefix("each ") for clause in by_clause))
    if len(titles) > _MOST_TITLES + 1:
        titles[_MOST_TITLES:] = [counted(len(titles) - _MOST_TITLES, "other check")]
    sentence = (
        f"The {listed(titles)} of {listed(subjects)} {'passes' if len(titles) == 1 else 'pass'} "
        f"only if {taken_as if total > 1 else for_one(taken_as)}. "
        f"Is that so? Give {_described([column], table.spec)}."
    )
    tables = tuple(dict.fromkeys(clause.table for clause in by_clause))
    return Question(sentence, named[:_MOST_NAMED], total - len(named[:_MOST_NAMED]), column, tables)


def beyond_scope(dataset: Dataset) -> list[BeyondScope]:
    """What the code asks of the kinds of item that are present, and no clause checks."""
    book, found = dataset.pack.book, []
    for placed in book.not_checked.values():
        entry = placed.entry
        if present := tuple(name for name in entry.table if name in dataset.tables):
            found.append(
                BeyondScope(present, entry.title, book.cite(entry.reference, placed.layer))
            )
    return found


def unused_inputs(dataset: Dataset, findings: Findings) -> list[str]:
    """What could matter and went unused, where there is no item to leave incomplete for it."""
    judged = [table.spec for table in dataset.tables.values() if table.spec.clauses]
    answered = {name for spec in judged for name in (spec.name, spec.entry.grouped_from)}
    found = list(findings.unused)
    for name, table in dataset.tables.items():
        for leftover, where in table.rows.leftovers.items():
            if name not in answered and not leftover.stands_for and where.any():
                found.append(f"{leftover.text[0].upper()}{leftover.text[1:]}.")
    return found + _without_clauses(dataset)


def _without_clauses(dataset: Dataset) -> list[str]:
    """The tables that were given, which no clause of this code runs on or reads."""
    pack, book = dataset.pack, dataset.pack.book
    judged = [placed.entry.table for placed in (*book.clauses.values(), *book.set_aside)]
    judged += [placed.entry.table for placed in book.figures.values()]
    covered = {pack.tables[name].shown_as for name in judged}
    idle = [
        table
        for name, table in dataset.tables.items()
        if name == table.spec.shown_as and name not in covered and not table.spec.entry.internal
    ]
    if not idle:
        return []
    clauses = (clause for table in dataset.tables.values() for clause in table.spec.clauses)
    read = {definition for clause in clauses for definition in clause.definitions()}
    return [
        f"{book.title} has no clause for {table.spec.name}, so that table was not checked. "
        "Check it under another code, or leave it out."
        for table in idle
        if read.isdisjoint(table.spec.columns.values())
    ]
