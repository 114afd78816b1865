"""Tells the cases in which a formula really reads a figure, by following the branches taken."""

from functools import lru_cache

import numpy as np

from rccheck.arrays import Mask
from rccheck.evaluation.frame import Frame
from rccheck.language.functions import CELL_TESTS
from rccheck.language.tree import Definition, Node
from rccheck.rulebook.pack import Axis, Check, Clause, Quantity, named_in

NOWHERE: Mask = np.zeros((), dtype=bool)
EVERYWHERE: Mask = np.ones((), dtype=bool)


def _either(first: Mask, second: Mask) -> Mask:
    """`first | second`. NumPy is slow to join a single truth to an array of them."""
    if first.ndim == 0:
        return EVERYWHERE if first else second
    if second.ndim == 0:
        return EVERYWHERE if second else first
    return first | second


def _both(first: Mask, second: Mask) -> Mask:
    """`first & second`, likewise."""
    if first.ndim == 0:
        return second if first else NOWHERE
    if second.ndim == 0:
        return first if second else NOWHERE
    return first & second


def in_any_case(cases: Mask, frame: Frame) -> Mask:
    """For each row, whether the mask holds in any of its cases."""
    return np.broadcast_to(cases.any(axis=tuple(range(cases.ndim - 1))), len(frame.rows))


def in_any_row(rows: Mask, frame: Frame) -> Mask:
    """For each item, whether the mask holds on any of its rows."""
    starts = frame.rows.starts
    return rows if len(starts) == len(rows) else np.logical_or.reduceat(rows, starts)


def may_apply(check: Check, frame: Frame) -> Mask:
    """The cases in which no condition of the check is known to be false."""
    applies = EVERYWHERE
    for condition in check.when:
        if applies.any():
            applies = _both(applies, frame.value(condition).array != 0)
    return applies


@lru_cache(maxsize=4096)
def _checks_naming(figure: Definition, clause: Clause) -> list[Check]:
    return [c for c in clause.checks if any(figure in named_in(node) for node in c.nodes)]


class Usage:
    """Where one figure is read. With `counts_asking`, so is asking whether it is given."""

    def __init__(self, frame: Frame, figure: Definition, counts_asking: bool = False) -> None:
        self.frame, self.figure, self.counts_asking = frame, figure, counts_asking
        self._known: dict[Definition, Mask] = {}

    def in_clause(self, clause: Clause) -> Mask:
        """The rows on which any part of the clause reads the figure, or one truth for all."""
        used = NOWHERE
        for check in _checks_naming(self.figure, clause):
            if (cases := self._in_check(check)).any():
                used = _either(used, in_any_case(cases, self.frame))
        return used

    def _in_check(self, check: Check) -> Mask:
        used = NOWHERE
        for condition in check.when:
            used = _either(used, self.of(condition))
        applies = may_apply(check, self.frame)
        if applies.any():
            for node in check.nodes[len(check.when) :]:
                used = _either(used, _both(applies, self.of(node)))
        return used

    def of(self, node: Node) -> Mask:
        """The cases in which the formula reads it. An undecided condition takes both branches."""
        if self.figure not in named_in(node):
            return NOWHERE
        if node.op in CELL_TESTS:
            return EVERYWHERE if self.counts_asking else NOWHERE
        if node.op == "name":
            return self._of_name(node.value)
        if node.op in ("if", "either", "and", "or"):
            return self._of_branches(node)
        used = NOWHERE
        for arg in node.args:
            used = _either(used, self.of(arg))
        return self._moved(used, node) if used.ndim else used

    def _of_name(self, named: Definition) -> Mask:
        if named is self.figure:
            return EVERYWHERE
        if named not in self._known:
            assert isinstance(named, Quantity | Axis)
            formula = named.node if isinstance(named, Quantity) else named.count
            self._known[named] = self.of(formula) if formula else NOWHERE
        return self._known[named]

    def _of_branches(self, node: Node) -> Mask:
        condition, *branches = node.args
        used = self.of(condition)
        if used.all():
            return EVERYWHERE
        if not any(self.figure in named_in(branch) for branch in branches):
            return used
        truth = self.frame.value(condition).array
        # The value of the condition under which each branch is passed over.
        skipped_at = {"and": [0], "or": [1]}.get(node.op, [0, 1])
        for branch, value in zip(branches, skipped_at, strict=True):
            if self.figure in named_in(branch) and (taken := truth != value).any():
                used = _either(used, _both(taken, self.of(branch)))
        return used if used.any() else NOWHERE

    def _moved(self, used: Mask, node: Node) -> Mask:
        """Follows an operation that gives one case the values of others."""
        frame, over = self.frame, None
        if node.op == "aggregate":
            over = node.value.over
        elif node.op == "mechanics":
            over = node.value[1]
        elif node.op == "opposite":
            position = frame.axis(node.value)[0]
            return np.flip(used, position) if used.ndim >= -position else used
        if over == "item":
            return in_any_row(in_any_case(used, frame), frame)[frame.rows.local_item]
        if over and used.ndim >= -(position := frame.axis(over)[0]):
            return np.asarray(used.any(axis=position, keepdims=True))
        return used
