"""Runs clauses again with the other plausible values of a guess, to see what turns on it."""

from collections.abc import Iterator, Mapping
from itertools import islice, product
from typing import NamedTuple

import numpy as np

from rccheck.arrays import Integers, Mask
from rccheck.evaluation.frame import Frame
from rccheck.evaluation.judge import Outcome, Rank, judge
from rccheck.evaluation.rows import Column, State, take
from rccheck.evaluation.usage import Usage, in_any_case, in_any_row
from rccheck.language.tree import Node
from rccheck.language.values import Value, rearranged
from rccheck.rulebook.pack import Clause, Guess, Quantity

# Several guesses are tried together only on an item that fails, and in no more ways than this.
_MOST_JOINT_TRIALS = 32


class Question(NamedTuple):
    """The items, by their numbers in the table, that meet a clause only under a guess."""

    guess: Guess
    clause: Clause
    items: Integers


class _InUse(NamedTuple):
    """A guess in one frame: the rows that rest on it, and the clauses through which they do."""

    guess: Guess
    usage: Usage
    rows: Mask
    items: Mask
    clauses: list[Clause]


def try_guesses(frame: Frame, outcomes: dict[Clause, Outcome]) -> list[Question]:
    """Leaves incomplete each failure that turns on a guess, and each such pass that is in doubt."""
    binding = [clause for clause in outcomes if clause.severity == "required"]
    found = (_in_use(guess, frame, binding, outcomes) for guess in frame.spec.guesses)
    in_use = [each for each in found if each is not None]
    ranks = {clause: outcomes[clause].rank.copy() for clause in binding}
    questions: list[Question] = []
    for each in in_use:
        turned = {clause: np.zeros(len(each.items), dtype=bool) for clause in each.clauses}
        for value in each.guess.values:
            trial = _trial(frame, [(each, value)], each.items, ranks)
            if not each.guess.lenient:
                _clear_failures(frame, [each], trial, ranks, outcomes)
            for clause, rank in trial.items():
                turned[clause] |= (ranks[clause] <= Rank.PASS) & (rank >= Rank.INCOMPLETE)
        questions += _ask_or_doubt(frame, each, turned, outcomes)
    for chosen, items in islice(_joint_trials(in_use, outcomes), _MOST_JOINT_TRIALS):
        trial = _trial(frame, chosen, items, ranks)
        _clear_failures(frame, [each for each, _ in chosen], trial, ranks, outcomes)
    return questions


def _in_use(
    guess: Guess, frame: Frame, clauses: list[Clause], outcomes: Mapping[Clause, Outcome]
) -> _InUse | None:
    open_rows = np.broadcast_to(frame.rows.column(guess.column.name).unfilled, len(frame.rows))
    clauses = [
        clause for clause in clauses if any(guess.column.name in c.reads for c in clause.checks)
    ]
    if clauses and guess.when and open_rows.any():
        open_rows = open_rows & in_any_case(frame.value(guess.when).array == 1, frame)
    if not clauses or not open_rows.any():
        return None
    usage, rows, using = Usage(frame, guess.column, True), np.zeros(len(open_rows), bool), []
    for clause in clauses:
        rank = outcomes[clause].rank
        is_decided = rank <= Rank.PASS
        if not guess.lenient:
            is_decided |= rank == Rank.FAIL
        if not is_decided.any() or not (used := usage.in_clause(clause)).any():
            continue
        if (used := used & open_rows & is_decided[frame.rows.local_item]).any():
            rows |= used
            using.append(clause)
    return _InUse(guess, usage, rows, in_any_row(rows, frame), using) if using else None


class _Varied(Frame):
    """Some rows of a frame with guessed cells filled. What the cells do not touch is reused."""

    def __init__(self, base: Frame, picked: Mask, chosen: list[tuple[_InUse, Node]]) -> None:
        self._base, self._usages = base, [each.usage for each, _ in chosen]
        self._picked = slice(None) if picked.all() else np.flatnonzero(picked)
        rows = base.rows if picked.all() else base.rows.take(self._picked)
        for each, value in chosen:
            name, cells = each.guess.column.name, _cells(value, base).take(self._picked)
            where = each.rows[self._picked] & ~np.isnan(cells.values)
            column = cells if where.all() else rows.column(name).filled(where, cells)
            rows = rows.with_columns({name: column})
        super().__init__(base.spec, rows, base.tables)

    def _is_touched(self, node: Node) -> bool:
        return any(usage.of(node).any() for usage in self._usages)

    def axis(self, name: str) -> tuple[int, int]:
        count = self.spec.axes[name].count
        return super().axis(name) if count and self._is_touched(count) else self._base.axis(name)

    def _name(self, node: Node) -> Value:
        named = node.value
        is_known = isinstance(named, Quantity) and self._base.has_worked_out(named)
        if not is_known or self._is_touched(node):
            return super()._name(node)
        return rearranged(self._base.read(node), lambda array: take(array, self._picked))


def _cells(value: Node, frame: Frame) -> Column:
    """A guess's value on each row, as if it had been typed there."""
    values = frame.value(value).array
    values = frame.by_row(value) if values.ndim else values
    return Column.of_values(values, value.type.kind, frame.pool)


def _trial(
    frame: Frame, chosen: list[tuple[_InUse, Node]], items: Mask, ranks: Mapping[Clause, Integers]
) -> dict[Clause, Integers]:
    """Every item's ranks with these values on these items, under the clauses that use them."""
    varied = _Varied(frame, items[frame.rows.local_item], chosen)
    trial = {}
    for clause in dict.fromkeys(clause for each, _ in chosen for clause in each.clauses):
        trial[clause] = ranks[clause].copy()
        trial[clause][items] = judge(clause, varied).rank
    return trial


def _clear_failures(
    frame: Frame,
    varied: list[_InUse],
    trial: Mapping[Clause, Integers],
    ranks: Mapping[Clause, Integers],
    outcomes: Mapping[Clause, Outcome],
) -> None:
    """A value that only moves the breach to another clause clears nothing."""
    is_no_worse = np.logical_and.reduce(
        [(rank <= Rank.NOT_RUN) | (rank == ranks[clause]) for clause, rank in trial.items()]
    )
    conditions = " and ".join(each.guess.taken_as for each in varied)
    columns = " and ".join(each.guess.column.name for each in varied)
    reason = for_one(f"it fails only if {conditions}, which is a guess; give {columns}")
    for clause, rank in trial.items():
        cleared = (outcomes[clause].rank == Rank.FAIL) & (rank <= Rank.PASS) & is_no_worse
        outcomes[clause].leave_undecided(cleared, reason, frame.pool)


def _ask_or_doubt(
    frame: Frame, each: _InUse, turned: Mapping[Clause, Mask], outcomes: Mapping[Clause, Outcome]
) -> Iterator[Question]:
    guess, name = each.guess, each.guess.column.name
    doubted = np.zeros(len(frame.rows), dtype=bool)
    if frame.tables.is_filled(frame.spec.name, name):
        doubted |= frame.rows.column(name).state == State.BLANK
    if guess.doubted_when:
        doubted |= in_any_case(frame.value(guess.doubted_when).array != 0, frame)
    is_doubted = in_any_row(doubted & each.rows, frame)
    reason = for_one(
        f"it passes only if {guess.taken_as}, and the data cast doubt on that; give {name}"
    )
    for clause, items in turned.items():
        outcomes[clause].leave_undecided(items & is_doubted, reason, frame.pool)
        if (asked := items & ~is_doubted).any():
            yield Question(guess, clause, frame.rows.item[frame.rows.starts[asked]])


def _joint_trials(
    in_use: list[_InUse], outcomes: Mapping[Clause, Outcome]
) -> Iterator[tuple[list[tuple[_InUse, Node]], Mask]]:
    """Each choice of values for two guesses or more, and the items that still fail under them."""

    def failing(each: _InUse) -> Mask:
        fails: Mask = np.any([outcomes[c].rank == Rank.FAIL for c in each.clauses], axis=0)
        return each.items & fails

    candidates = [each for each in in_use if not each.guess.lenient and failing(each).any()]
    for values in product(*([None, *each.guess.values] for each in candidates)):
        chosen = [(each, v) for each, v in zip(candidates, values, strict=True) if v is not None]
        if len(chosen) > 1:
            items = np.logical_and.reduce([failing(each) for each, _ in chosen])
            if items.any():
                yield chosen, items


def for_one(sentence: str) -> str:
    """A guess is worded for several items, as in "they are indoors". This words it for one."""
    return sentence.replace("they are", "it is").replace("their", "its")
