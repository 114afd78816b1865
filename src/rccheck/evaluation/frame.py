"""Some rows of one table, and everything that a formula can ask about them."""

from functools import cached_property, partial
from typing import Any, NamedTuple, Protocol

import numpy as np

from rccheck.arrays import FALSE, TRUE, Floats, Integers, Mask, scalar
from rccheck.evaluation import reductions
from rccheck.evaluation.group_order import GroupOrder
from rccheck.evaluation.parts import part_numbers
from rccheck.evaluation.rows import Rows, State, looked_up, take
from rccheck.language.evaluate import evaluate
from rccheck.language.functions import CELL_TESTS
from rccheck.language.tree import Node
from rccheck.language.values import (
    NAN,
    Gap,
    Pool,
    Value,
    choose,
    derived,
    merged,
    rearranged,
    with_gap,
)
from rccheck.rulebook.pack import Axis, ColumnSpec, GroupStep, Quantity, RoleReading, TableSpec
from rccheck.units import System

MOST_CASES = 1000

_KINDS: dict[int, Any] = {State.BLANK: "blank", State.ABSENT: "absent", State.REJECTED: "rejected"}


class Link(NamedTuple):
    """For each row of a table, its row in another, or -1.

    A row there is `doubtful` if one whose key is missing here could belong to it.
    """

    parent: Integers
    doubtful: Mask
    ambiguous: Mask = FALSE


class Tables(Protocol):
    """What a frame needs of the dataset around it."""

    pool: Pool
    system: System

    def whole(self, table: str) -> "Frame | None":
        """The frame on all of a table, if the run has it."""

    def link(self, child: str, parent: str) -> Link:
        """The row of `parent` that each row of `child` belongs to."""

    def is_filled(self, table: str, column: str) -> bool:
        """Whether any row of the table fills the column."""

    def through_role(self, reading: RoleReading, frame: "Frame") -> Value:
        """A formula's value on the members that the frame's rows link to."""

    def has_forces(self, table: str) -> bool:
        """Whether the table's members take their forces from a table of them."""

    def group_order(self) -> GroupOrder:
        """The order of the groups that have one."""


class Frame:
    """Each named value is computed once, and only if a formula reaches it."""

    def __init__(self, spec: TableSpec, rows: Rows, tables: Tables) -> None:
        self.spec, self.rows, self.tables, self.pool = spec, rows, tables, tables.pool
        self._known: dict[Any, Value] = {}
        self._conditions: dict[Node, Value] = {}
        self._lengths: dict[str, int] = {}

    def value(self, node: Node) -> Value:
        """A formula's value for every case of these rows."""
        if node in self._conditions:
            return self._conditions[node]
        with np.errstate(all="ignore"):
            value = evaluate(node, self)
        # Each guess, and each figure that must be used, asks again which branches were taken.
        if node.type.kind == "truth":
            self._conditions[node] = value
        return value

    def by_row(self, node: Node) -> Floats:
        """One value a row: that of its first case."""
        array = self.value(node).array
        return np.broadcast_to(
            array[(0,) * (array.ndim - 1)] if array.ndim else array, len(self.rows)
        )

    def axis(self, name: str) -> tuple[int, int]:
        """A case axis's position, counted from the end, and its length here."""
        axis = self.spec.axes[name]
        if name not in self._lengths:
            most = np.fmax.reduce(self.value(axis.count).array, None) if axis.count else 0
            self._lengths[name] = len(axis.options) or int(np.clip(np.fmax(most, 1), 1, MOST_CASES))
        return axis.position, self._lengths[name]

    def has_worked_out(self, quantity: Quantity) -> bool:
        """Whether some formula has needed the quantity already."""
        return quantity in self._known

    def read(self, node: Node) -> Value:
        """The value of a node that needs data, worked out once."""
        key = node.value if node.op == "name" else node
        if key not in self._known:
            self._known[key] = getattr(self, f"_{node.op}")(node)
        return self._known[key]

    def _name(self, node: Node) -> Value:
        named = node.value
        if isinstance(named, Quantity):
            value = evaluate(named.node, self)
            return value._replace(assumed=value.assumed | {named}) if named.assumed_when else value
        if isinstance(named, Axis):
            position, length = self.axis(named.name)
            cases = (
                self.pool.numbers(named.options) if named.options else np.arange(1.0, length + 1)
            )
            return Value(cases.reshape([length] + [1] * (-position - 1)))
        return self._column(named)

    def cells(self, name: str) -> Floats:
        """A column's own cells, with no default. Texts are numbers in the pool."""
        column = self.rows.column(name)
        if column.labels is None:
            return column.values
        if len(column.labels) > len(self.rows):  # such as the marks of a long table
            column = column.without_spare_labels()
        return looked_up(self.pool.numbers(column.entries()), column.values)

    def _column(self, spec: ColumnSpec) -> Value:
        column = self.rows.column(spec.name)
        value = Value(self.cells(spec.name), self._gaps(spec.name, State.BLANK))
        unfilled = column.unfilled
        if spec.default is None or not unfilled.any():
            return value
        choice = Value(
            unfilled.astype(float), assumed=frozenset([spec] if spec.entry.assumed else [])
        )
        return choose(choice, partial(evaluate, spec.default, self), lambda: value)

    def _gaps(self, name: str, lowest: State) -> dict[Gap, Mask]:
        column = self.rows.column(name)
        gaps = {}
        for state in range(lowest, int(column.state.max(initial=0)) + 1):
            if (where := column.state == state).any():
                reason = state - State.EXPLAINED
                gap = (
                    Gap(_KINDS[state], name)
                    if reason < 0
                    else Gap("reason", column.reasons[reason])
                )
                gaps[gap] = where
        return gaps

    def _given(self, node: Node) -> Value:
        state = self.rows.column(node.value.name).state
        array = np.where(state >= State.REJECTED, NAN, state <= State.FROM_PROJECT)
        return Value(array, self._gaps(node.value.name, State.REJECTED))

    def _from_forces(self, node: Node) -> Value:
        return Value((self.rows.column(node.value.name).state == State.FROM_FORCES) * 1.0)

    def _has(self, node: Node) -> Value:
        return Value((self.rows.column(node.value.name).state != State.ABSENT) * 1.0)

    def _defined(self, node: Node) -> Value:
        function, keywords = node.value
        values = [evaluate(arg, self) for arg in node.args]
        if isinstance(function, GroupStep):
            return self.tables.group_order().moved(values[0], function.step, self.pool)
        value = derived(function.apply([v.array for v in values], keywords, self.pool), *values)
        unlisted = np.isnan(value.array) & ~np.isnan(sum(v.array for v in values))
        where = function.reference or f"the table {function.name}"
        return with_gap(value, Gap("reason", f"{where} has no entry for this case"), unlisted)

    def _role(self, node: Node) -> Value:
        return self.tables.through_role(node.value, self)

    def _linked(self, node: Node) -> Value:
        (table, op), inner = node.value, node.args[0]
        other = self.tables.whole(table)
        if other is None:
            gap = Gap("absent", f"a {table} table")
            return Value(scalar(0)) if op in CELL_TESTS else Value(NAN, {gap: TRUE})
        if self.tables.has_forces(table) and not inner.reads.isdisjoint(other.spec.demands):
            reason = f"the link to {table} does not see the table of forces; give it a role"
            return Value(NAN, {Gap("reason", reason): TRUE})
        link = self.tables.link(self.spec.name, table)
        parent = link.parent[self.rows.position]
        value = rearranged(other.value(inner), lambda array: take(array, parent))
        gaps = {
            Gap(
                gap.kind,
                gap.text if gap.kind == "reason" else f"{gap.text} in {other.spec.shown_as}",
            ): mask
            for gap, mask in value.gaps.items()
        }
        value = Value(
            value.array,
            gaps,
            frozenset(a if isinstance(a, tuple) else (table, a) for a in value.assumed),
        )
        if op == "has" or not (parent < 0).any():
            return value
        keys = derived(NAN, *(self.value(own) for own, _ in self.spec.links[table]))
        keyless = np.logical_or.reduce(np.broadcast_arrays(FALSE, *keys.gaps.values()))
        ambiguous = take(link.ambiguous, self.rows.position)
        unmatched = Value(scalar(0)) if op == "given" else keys
        if op != "given":
            unmatched = with_gap(
                keys, Gap("reason", f"no row of {table} matches"), ~keyless & ~ambiguous
            )
        unmatched = with_gap(unmatched, Gap("reason", f"two rows of {table} match"), ambiguous)
        return choose(Value((parent >= 0).astype(float)), lambda: value, lambda: unmatched)

    def members(self, over: str) -> "tuple[Frame, Integers, Integers] | None":
        """The frame that an aggregate runs in, the group of each row there, and of each here."""
        if over == "item":
            parts = part_numbers(self.rows)
            return self, parts, parts
        child = self.tables.whole(over)
        if child is None:
            return None
        return (child, self.tables.link(over, self.spec.name).parent, self.rows.position)

    def _aggregate(self, node: Node) -> Value:
        name, over, _ = node.value
        if over in self.spec.axes:
            where = evaluate(node.args[1], self)
            return reductions.along_axis(
                name, evaluate(node.args[0], self), where, *self.axis(over)
            )
        members = self.members(over)
        if members is None:
            return Value(NAN, {Gap("absent", f"a {over} table"): TRUE})
        frame, groups, own = members
        if frame is not self and (whole := self.tables.whole(self.spec.name)) is not self:
            assert whole
            return rearranged(whole.value(node), lambda array: take(array, own))
        term, where = (evaluate(arg, frame) for arg in node.args)
        value = reductions.by_group(name, term, where, groups, int(own.max()) + 1)
        if frame is self:
            return rearranged(value, lambda array: take(array, own))
        assumed = frozenset(a if isinstance(a, tuple) else (over, a) for a in value.assumed)
        reason = Gap(
            "reason", f"a row of {frame.spec.shown_as} that may belong here is not identified"
        )
        doubtful = self.tables.link(over, self.spec.name).doubtful
        return with_gap(value._replace(assumed=assumed), reason, doubtful)

    @cached_property
    def sequence(self) -> tuple[Integers, Integers, Value]:
        """The rows in window order, the group of each, and where that order is in doubt."""
        size, entry = len(self.rows), self.spec.entry
        column = self.rows.column(entry.group)
        groups = column.codes(size)
        order = self.value(self.spec.order) if self.spec.order else Value(scalar(0))
        key, doubt = np.broadcast_to(order.array, size), Value(scalar(0))
        undated = np.isnan(key)
        for gap, mask in order.gaps.items():
            if gap.kind == "absent":
                undated = undated & ~mask
        if undated.any():
            reason = Gap("reason", f"the order is unknown, as a {entry.noun} has no {entry.order}")
            doubt = with_gap(doubt, reason, np.isin(groups, groups[undated]))
        if ((column.state == State.BLANK) | (column.state >= State.REJECTED)).any():
            reason = Gap("reason", f"the order is unknown, as a {entry.noun} has no {entry.group}")
            doubt = with_gap(doubt, reason, TRUE)
        return np.lexsort((key, groups)), groups, doubt

    def _window(self, node: Node) -> Value:
        whole = self.tables.whole(self.spec.name)
        assert whole
        if whole is not self:
            return rearranged(whole.value(node), lambda array: take(array, self.rows.position))
        term, *length, where = (evaluate(arg, self) for arg in node.args)
        order, groups, doubt = self.sequence
        span = int(np.clip(np.fmax(length[0].array, 1), 1, MOST_CASES)) if length else 0
        value = reductions.window(node.value, term, where, span, order, groups)
        return Value(value.array + doubt.array, merged(value.gaps, doubt.gaps), value.assumed)
