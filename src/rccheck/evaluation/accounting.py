"""Leaves an item incomplete if something that was given, and could bear on it, went unused."""

from collections.abc import Iterable, Mapping

import numpy as np

from rccheck.arrays import Mask
from rccheck.errors import listed
from rccheck.evaluation.frame import Frame
from rccheck.evaluation.judge import Outcome, Rank
from rccheck.evaluation.rows import State
from rccheck.evaluation.usage import NOWHERE, Usage, in_any_case, in_any_row, may_apply
from rccheck.language.values import Pool
from rccheck.rulebook.pack import Clause, ColumnSpec, MustUse


def account(
    frame: Frame, figures: Iterable[MustUse], outcomes: Mapping[Clause, Outcome]
) -> dict[str, Mask]:
    """For each reason, the items that it leaves incomplete though no clause can say so.

    Where a clause could not run on a figure that it answers for, that clause is made incomplete.
    """
    unused = {}
    for leftover, rows in frame.rows.leftovers.items():
        items = in_any_row(rows, frame)
        if leftover.stands_for:
            items = items & _lacking(leftover.stands_for, frame, outcomes)
        unused[leftover.text] = items
    # Every figure is held against the outcomes as the clauses gave them, before any is changed.
    findings = [_unchecked(figure, frame, outcomes) for figure in figures]
    waiting: dict[Clause, dict[str, Mask]] = {}
    for name, without_clause, by_clause in filter(None, findings):
        reason = (
            f"{name} is given, but no clause uses it here; check it by other means, and add "
            f"'ignore: [{name}]' to rccheck.yaml"
        )
        unused[reason] = without_clause
        for clause, items in by_clause.items():
            waiting.setdefault(clause, {})[name] = items
    for clause, by_name in waiting.items():
        _say_what_is_lacking(outcomes[clause], by_name, frame.pool)
    return {reason: items for reason, items in unused.items() if items.any()}


def _absent(why: int, pool: Pool) -> list[str]:
    return [gap.text for gap in pool.entries[why].gaps if gap.kind == "absent"]


def _not_run_without(columns: Iterable[str], outcome: Outcome, pool: Pool) -> Mask:
    """The items on which a clause did not run, for want of one of these columns at least."""
    not_run: Mask = outcome.rank == Rank.NOT_RUN
    wanted = set(columns)
    reasons = [w for w in np.unique(outcome.why[not_run]) if wanted.intersection(_absent(w, pool))]
    return not_run & np.isin(outcome.why, reasons)


def _lacking(columns: frozenset[str], frame: Frame, outcomes: Mapping[Clause, Outcome]) -> Mask:
    has_main = any(clause.is_main for clause in frame.spec.clauses)
    lacking = NOWHERE
    for clause, outcome in outcomes.items():
        if clause.severity == "required" and (clause.is_main or not has_main):
            lacking = lacking | _not_run_without(columns, outcome, frame.pool)
    return lacking


def _given(figure: MustUse, frame: Frame) -> Mask:
    """The rows that give the figure as something other than nothing."""
    named = figure.figure.value
    if isinstance(named, ColumnSpec):
        column = frame.rows.column(named.name)
        # A text or a call-out is held as its number among the labels, which may well be 0.
        is_something = (column.values != 0) | (column.labels is not None)
        given = (column.state <= State.FROM_PROJECT) & is_something
    else:
        given = np.abs(frame.value(figure.figure).array) > 0
    if figure.when and given.any():
        given = given & (frame.value(figure.when).array != 0)
    return in_any_case(given, frame)


def _unchecked(
    figure: MustUse, frame: Frame, outcomes: Mapping[Clause, Outcome]
) -> tuple[str, Mask, dict[Clause, Mask]] | None:
    """The figure's name, the items where no clause reads it, and those where one could not run."""
    given = _given(figure, frame)
    if not given.any():
        return None
    named, item = figure.figure.value, frame.rows.local_item
    usage = Usage(frame, named)

    def rows_read_by(clause: Clause, rows: Mask) -> Mask:
        read = np.zeros(len(rows), dtype=bool)
        for check, part in figure.clauses[clause]:
            if (rows & ~read).any() and (applies := may_apply(check, frame)).any():
                read |= in_any_case(applies & usage.of(part), frame)
        return read & rows

    ranks = {clause: outcomes[clause].rank for clause in figure.clauses if clause in outcomes}
    unused = given
    if not figure.clauses:  # an item that is out of scope as a whole needs no word on each force
        for clause in (clause for clause in outcomes if clause.is_main):
            unused = unused & (outcomes[clause].rank != Rank.INCOMPLETE)[item]
    for clause, rank in ranks.items():
        unused = unused & (rank != Rank.INCOMPLETE)[item]
        is_decided = (rank == Rank.PASS) | (rank == Rank.FAIL)
        unused = unused & ~rows_read_by(clause, unused & is_decided[item])
    without_clause, by_clause = in_any_row(unused, frame), {}
    for clause, rank in ranks.items():
        if (not_run := rank == Rank.NOT_RUN).any():
            # A clause that lacks a force of its own owes nothing for one that another has checked.
            lacks_force = _not_run_without(frame.spec.demands, outcomes[clause], frame.pool)
            owed = np.where(lacks_force[item], unused, given) & not_run[item]
            by_clause[clause] = in_any_row(rows_read_by(clause, owed), frame)
            without_clause = without_clause & ~by_clause[clause]
    name = named.name if isinstance(named, ColumnSpec) else f"the {named.title.lower()}"
    return name, without_clause, by_clause


def _say_what_is_lacking(outcome: Outcome, by_name: Mapping[str, Mask], pool: Pool) -> None:
    owed = np.logical_or.reduce(list(by_name.values()))
    for why in np.unique(outcome.why[owed]):
        items = owed & (outcome.why == why)
        names = [name for name, own in by_name.items() if (own & items).any()]
        lacking = _absent(why, pool)
        reason = (
            f"{listed(names)} cannot be checked without {listed(lacking)}; "
            f"add {'it' if len(lacking) == 1 else 'them'}"
        )
        outcome.leave_undecided(items, reason, pool)
