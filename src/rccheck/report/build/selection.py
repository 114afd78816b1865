"""Picks results out of a run's blocks, for the few that are shown with their text."""

from collections import Counter
from collections.abc import Iterable

import numpy as np

from rccheck.arrays import Floats, Integers
from rccheck.evaluation.blocks import Block
from rccheck.evaluation.dataset import Dataset, Table
from rccheck.evaluation.judge import Case, Rank
from rccheck.evaluation.results import STATUSES, statuses, to_arrow
from rccheck.report.model import Cause, Item, Result
from rccheck.rulebook.rule_file import CONSEQUENCES

PASS, FAIL = STATUSES.index("pass"), STATUSES.index("fail")
_MOST_OF_A_CAUSE = 4


def items_of(table: Table, numbers: Integers) -> list[Item]:
    """These items of a table, with their names."""
    groups, ids = (texts.to_pylist() for texts in table.names(numbers))
    name, noun = table.spec.name, table.spec.entry.noun
    return [
        Item(name, n, noun, *own) for n, *own in zip(numbers.tolist(), groups, ids, strict=True)
    ]


def results_of(block: Block, dataset: Dataset) -> list[Result]:
    """A block's results, with their text."""
    items = items_of(block.table, block.item)
    clauses = [dataset.pool.entries[number].clause for number in block["case"].tolist()]
    texts = to_arrow(block, dataset).drop_columns(["table", "group", "id", "clause"]).to_pylist()
    return [
        Result(item, clause.id, clause.title, consequence=clause.consequence, **own)
        for item, clause, own in zip(items, clauses, texts, strict=True)
    ]


def clause_numbers(block: Block, dataset: Dataset) -> Integers:
    """Each result's clause, by its position among its table's."""

    def position(case: Case) -> float:
        return dataset.pack.tables[case.clause.table].reported_clauses.index(case.clause)

    return dataset.pool.ask("clause position", Case, position, block["case"]).astype(np.intp)


def urgency(block: Block, dataset: Dataset) -> Floats:
    """Lowest first: by status, then by consequence, then by falling ratio.

    Statuses lie 2 apart, and the rest adds at most 1.
    """
    consequence = dataset.pool.ask(
        "consequence", Case, lambda case: CONSEQUENCES.index(case.clause.consequence), block["case"]
    )
    within = consequence + 1 / (1 + np.nan_to_num(block["ratio"], nan=1.0))
    score: Floats = 2.0 * statuses(block, dataset) + within / len(CONSEQUENCES)
    return score


def causes(blocks: Iterable[Block], dataset: Dataset) -> list[Cause]:
    """Each clause that fails, with its worst few results and a count of all."""
    counts: Counter[str] = Counter()
    leading: dict[str, list[tuple[float, Block]]] = {}
    for block in blocks:
        failed = block.take(np.flatnonzero(statuses(block, dataset) == FAIL))
        score, numbers = urgency(failed, dataset), clause_numbers(failed, dataset)
        for number in np.unique(numbers):
            clause, own = (
                block.table.spec.reported_clauses[number].id,
                np.flatnonzero(numbers == number),
            )
            counts[clause] += len(own)
            first = own[np.argsort(score[own], kind="stable")[:_MOST_OF_A_CAUSE]]
            leading.setdefault(clause, []).extend((score[i], failed.take([i])) for i in first)
    found = []
    for clause, candidates in leading.items():
        chosen = sorted(candidates, key=lambda pair: pair[0])[:_MOST_OF_A_CAUSE]
        worst = [results_of(one, dataset)[0] for _, one in chosen]
        found.append(Cause(worst, counts[clause]))
    return found


def worst_results(blocks: Iterable[Block], dataset: Dataset, most: int) -> list[Result]:
    """The `most` urgent of the results that are not a pass, the worst first."""
    candidates = []
    for block in blocks:
        unmet = block.take(np.flatnonzero(block["rank"] != Rank.PASS))
        score = urgency(unmet, dataset)
        first = np.argsort(score, kind="stable")[:most]
        candidates.append((unmet.take(first), score[first]))
    scores = np.sort(np.concatenate([np.empty(0), *(score for _, score in candidates)]))[:most]
    chosen: list[tuple[float, Result]] = []
    ties = np.count_nonzero(scores == scores[-1:])
    if scores.size:
        for block, score in candidates:
            ahead = np.count_nonzero(score < scores[-1])
            tied = min(ties, np.count_nonzero(score == scores[-1]))
            ties -= tied
            chosen += zip(score, results_of(block.take(slice(ahead + tied)), dataset), strict=False)
    return [result for _, result in sorted(chosen, key=lambda pair: pair[0])]


def item_urgency(table: Table, blocks: Iterable[Block], dataset: Dataset) -> Floats:
    """Each item's most urgent result, and infinity for an item that has none."""
    scores = np.full(table.size, np.inf)
    for block in blocks:
        if block.table is table:
            np.minimum.at(scores, block.item, urgency(block, dataset))
    return scores


def for_items(table: Table, blocks: Iterable[Block], items: Integers) -> list[Block]:
    """The results of these items, from the blocks that hold any."""
    chosen = np.zeros(table.size, dtype=bool)
    chosen[items] = True
    own = (block for block in blocks if block.table is table and len(block))
    near = (
        b
        for b in own
        if chosen[b.take(slice(1)).item[0] : b.take(slice(-1, None)).item[0] + 1].any()
    )
    return [block.take(np.flatnonzero(chosen[block.item])) for block in near]
