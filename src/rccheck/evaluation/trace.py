"""Follows the tree that ran for one case, and records each formula with its numbers."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np

from rccheck.arrays import Integers
from rccheck.evaluation import trace_across
from rccheck.evaluation.case_values import At, CaseValues, deciding_indices
from rccheck.evaluation.dataset import Dataset
from rccheck.evaluation.draft import ZERO, Draft, added, cite, subscripted
from rccheck.evaluation.frame import Frame
from rccheck.evaluation.inputs import cell_step
from rccheck.evaluation.judge import Case
from rccheck.evaluation.linked_members import linked_table, member_frames, members_of
from rccheck.evaluation.parts import part_name
from rccheck.evaluation.trace_conditions import note_condition
from rccheck.evaluation.working import Equation, Step, show_value
from rccheck.language.functions import CELL_TESTS
from rccheck.language.tree import Definition, Node, Type
from rccheck.language.typeset import Form
from rccheck.rulebook.combinations import Envelope
from rccheck.rulebook.pack import Axis, ColumnSpec, Quantity, RoleReading, TableSpec
from rccheck.units import format_number


class Tracer:
    """Steps are shared: a figure that two clauses use is one `Step`.

    A linked member has a tracer of its own, which marks each step with the `role` and `member`.
    """

    def __init__(self, dataset: Dataset, role: str = "", member: str = "") -> None:
        self.dataset, self.role, self.member = dataset, role, member
        self.values = CaseValues()
        self.value = self.values.one
        self.decisions: dict[tuple[Any, ...], Step] = {}
        self._steps: dict[tuple[Any, ...], Step] = {}
        self._nodes: dict[ColumnSpec, Node] = {}
        self._members: dict[tuple[Any, ...], tuple[Tracer, Frame]] = {}
        self._items: dict[tuple[Any, Frame], Integers] = {}
        self.sequences: dict[Node, Integers] = {}

    def check(self, case: Case, frame: Frame, row: int, digits: int) -> Step:
        """The comparison itself, as a step that needs all the others."""
        at = At.row(frame, row, case.position)
        draft = Draft(Step("", ""), at, [], digits)
        for condition in case.check.when:
            note_condition(self, condition, at, draft)
        require = case.check.require
        draft.step.line = Equation(self.form(require, at, draft), tuple(draft.figures))
        if case.check.is_numeric:
            draft.step.sides = tuple(self._named_by(side, at) for side in require.args)
            unit = case.check.unit
            sides = [
                unit.from_base(self.value(side, at), self.dataset.system) for side in require.args
            ]
            form = (require.op, *(("slot", "", unit.label, side < 0) for side in sides))
            draft.step.outcome = Equation(
                form, tuple(format_number(side, digits) for side in sides)
            )
        shown = [node for node in case.clause.show if not np.isnan(self.value(node, at))]
        draft.step.needs += [self.step(node, at) for node in shown]
        return draft.step

    def _named_by(self, node: Node, at: At) -> list[Step]:
        draft = Draft(Step("", ""), at, [])
        self.form(node, at, draft)
        return draft.step.needs

    def sources(self, node: Node, at: At) -> list[str]:
        """The cells, and any other inputs, that a formula's value rests on for one case."""
        steps = Step("", "", needs=self._named_by(node, at)).preceding(set())
        return list(dict.fromkeys(step.source for step in steps if step.is_cell))

    def of_member(self, reading: RoleReading, at: At) -> "tuple[Tracer, Frame]":
        """The tracer and the frame of the item that this row links to."""
        role, table = reading.role, linked_table(reading.role, at.frame, self.dataset)
        if (role, at.frame) not in self._items:
            self._items[role, at.frame] = members_of(role, at.frame, self.dataset).item
        item = self._items[role, at.frame][[at.cell[-1]]]
        key = (role, item[0], reading.reads.isdisjoint(table.spec.demands))
        if key not in self._members:
            group, mark = (names[0].as_py() for names in table.names(item))
            member = f"{table.spec.entry.noun} {mark}" + (f" on {group}" if group else "")
            if table is not self.dataset.tables[role.table]:
                member += f", {part_name(table.rows, table.rows.starts[item[0]])}".removesuffix(
                    ", "
                )
            inner = Tracer(self.dataset, f"{self.role},{role.name}".lstrip(","), member)
            # With forces or without, a member's cells are the same steps.
            inner = self._members.get((*key[:2], not key[2]), (inner,))[0]
            self._members[key] = inner, next(member_frames(reading, table, item, self.dataset))
        return self._members[key]

    def marked(self, symbol: str) -> str:
        """A symbol, told apart from the same one of another member."""
        if not self.role:
            return symbol
        return (
            f"{symbol[:-1]}({self.role})}}" if symbol[-1] == "}" else f"{symbol}_{{({self.role})}}"
        )

    def once(self, key: tuple[Any, ...], step: Step) -> Step:
        """The first step that was written under this key."""
        return self._steps.setdefault(key, step)

    def node_of(self, column: ColumnSpec) -> Node:
        """A formula that is just this column."""
        if column not in self._nodes:
            self._nodes[column] = Node("name", (), column, type=column.type, reads=column.reads)
        return self._nodes[column]

    def step(self, node: Node, at: At) -> Step:
        """The step of a named value in one case, with all that it needs."""
        named, frame = node.value, at.frame
        key = (named, frame, deciding_indices(named.reads, frame.spec)(at.cell))
        if (step := self._steps.get(key)) is None:
            step = self._steps[key] = self._step_of_any_frame(node, at)
        return step

    def _step_of_any_frame(self, node: Node, at: At) -> Step:
        """What reads no force is one step, in whichever frame and under whichever forces."""
        named, frame = node.value, at.frame
        axes = _axes_read(named, frame.spec)
        key: tuple[Any, ...] = (named, *[at.cell[axis.position] for axis in axes])
        is_loaded = frame.rows.loading and not named.reads.isdisjoint(frame.spec.demands)
        if is_loaded:
            key += (frame, at.cell[-1])
        elif not getattr(named, "is_parameter", False):
            key += (frame.rows.position[at.cell[-1]],)
        if key in self._steps:
            return self._steps[key]
        step = self._steps[key] = Step(named.symbol or named.name, named.title)
        step.figure, step.unit = self.shown(self.value(node, at), named.type)
        cite(step, named)
        if isinstance(named, Quantity) and named.is_parameter:
            step.source = named.reference or "rule file"
            return step
        step.symbol = self.marked(step.symbol)
        if isinstance(named, ColumnSpec):
            step.is_loaded = named.name in frame.spec.demands
            if named.entry.choices:
                step.figure = named.in_words(step.figure)
            step.place = self._row_name(at) if named.entry.zoned else ""
            cell_step(step, named, frame, at.cell[-1], self.dataset)
            step.place = ", ".join(filter(None, [self.member, step.place]))
            return step
        labels = [a.label(at.cell[a.position]) for a in axes if a.options or at.cell[a.position]]
        if self.member and is_loaded:  # an item's own result names its forces already
            labels.append(trace_across.forces_name(at))
        step.place = ", ".join(filter(None, [self.member, self._row_name(at), *labels]))
        draft = Draft(step, at, [])
        step.line = Equation(self.form(named.node, at, draft), tuple(draft.figures))
        step.is_loaded = any(need.is_loaded for need in step.needs)
        return step

    def _row_name(self, at: At) -> str:
        spec, row = at.frame.spec, at.cell[-1]
        if self.member and spec.entry.zone:
            return trace_across.zone_name(at)
        if spec.entry.sets:
            return f"row {at.frame.rows.line[row]}"
        column = at.frame.rows.column(spec.entry.id if spec.entry.grouped_from else spec.entry.zone)
        if column.labels is None or np.isnan(position := column.take(row).values):
            return ""
        return str(column.labels[int(position)])

    def shown(self, value: float, kind: Type, digits: int = 4) -> tuple[str, str]:
        """A figure and its unit."""
        return show_value(value, kind, self.dataset.system, self.dataset.pool, digits)

    def slot(self, symbol: str, node: Node, at: At, draft: Draft) -> Form:
        """The node's value as one figure of the line, under this symbol."""
        figure, unit = self.shown(self.value(node, at), node.type, draft.digits)
        draft.figures.append(figure)
        return ("slot", symbol, unit, figure[:1] == "-")

    def aside(self, node: Node, at: At, draft: Draft) -> Equation:
        """Follows a part that is not in the step's line. Only the steps that it needs are kept."""
        own = Draft(Step("", "", needs=draft.step.needs), draft.home, [], draft.digits)
        return Equation(self.form(node, at, own), tuple(own.figures))

    def need(self, node: Node, at: At, draft: Draft) -> None:
        """As `aside`, for a part whose formula is not shown."""
        if node.op == "name" and _has_step(node.value):
            draft.step.needs.append(self.step(node, at))
        elif node.op not in ("number", "text", "truth"):
            self.aside(node, at, draft)

    def form(self, node: Node, at: At, draft: Draft) -> Form:
        """The part of the formula that ran for this case. Its figures go into the draft."""
        follow = _FOLLOWERS.get(node.op)
        if follow:
            return follow(self, node, at, draft)
        parts = [self.form(arg, at, draft) for arg in node.args]
        if node.op in ("+", "-") and ZERO in parts:  # a term that does not apply
            if parts[1] == ZERO:
                return parts[0]
            return parts[1] if node.op == "+" else ("negate", parts[1])
        return ("call", node.value, *parts) if node.op == "call" else (node.op, *parts)

    def _number(self, node: Node, at: At, draft: Draft) -> Form:
        return _as_written(node)

    def _fixed(self, node: Node, at: At, draft: Draft) -> Form:
        return ("fixed", self.shown(self.value(node, at), node.type)[0], "")

    def _name(self, node: Node, at: At, draft: Draft) -> Form:
        named = node.value
        if not _has_step(named):
            if isinstance(named, Axis):
                return self._fixed(node, at, draft)
            cite(draft.step, named)
            return self.form(named.node, at, draft)
        step = self.step(node, at)
        draft.step.needs.append(step)
        symbol = step.symbol
        if at is not draft.home:
            for axis in _axes_read(named, at.frame.spec):
                index = at.cell[axis.position]
                if index != draft.home.cell[axis.position]:
                    mark = axis.options[index] if axis.options else index + 1
                    symbol = subscripted(symbol, mark)
        if draft.digits > 4:
            return self.slot(symbol, node, at, draft)
        draft.figures.append(step.figure)
        return ("slot", symbol, step.unit, step.figure[:1] == "-")

    def _test(self, node: Node, at: At, draft: Draft) -> Form:
        inner = node.args[0] if node.args else node
        name = inner.value.name if inner.op in ("name", *CELL_TESTS) else "value"
        return self.slot(f"{name} is given", node, at, draft)

    def _contains(self, node: Node, at: At, draft: Draft) -> Form:
        return ("includes", self.form(node.args[0], at, draft), ("fixed", node.value, ""))

    def _if(self, node: Node, at: At, draft: Draft) -> Form:
        choice = self.value(node.args[0], at)
        if choice != choice:
            return ("fixed", "?", "")
        note_condition(self, node.args[0], at, draft)
        return self.form(node.args[1 if choice else 2], at, draft)

    def _or(self, node: Node, at: At, draft: Draft) -> Form:
        """One way of holding is enough to show."""
        holding = [arg for arg in node.args if self.value(arg, at) == 1]
        parts = [self.form(arg, at, draft) for arg in holding[:1] or node.args]
        return parts[0] if holding else ("or", *parts)

    def _needed(self, node: Node, at: At, draft: Draft) -> Form:
        return self.form(node.args[0], at, draft)

    def _opposite(self, node: Node, at: At, draft: Draft) -> Form:
        position, _ = at.frame.axis(node.value)
        return self.form(node.args[0], at.moved(position, 1 - at.cell[position]), draft)

    def _property(self, node: Node, at: At, draft: Draft) -> Form:
        self.need(node.args[0], at, draft)
        number = self.value(node.args[0], at)
        if number != number:
            return ("fixed", "?", "")
        asked, cell = node.value[0], self.dataset.pool.entries[int(number)]
        if asked.takes_figure:
            self.need(node.args[1], at, draft)
        if asked.terms is None:
            return self.slot(f"{asked.title} of {cell}", node, at, draft)
        part = int(self.value(node.args[1], at)) if node.args[1:] else 0
        terms = []
        for count, each in asked.terms(cell, part):
            one: Form = ("fixed", *self.shown(each, node.type))
            terms.append(one if count == 1 else ("*", ("fixed", str(count), ""), one))
        return added(terms)

    def _mechanics(self, node: Node, at: At, draft: Draft) -> Form:
        solver, _ = node.value
        for name, arg in zip(solver.keywords, node.args, strict=True):
            if name not in solver.lists:
                self.need(arg, at, draft)
        draft.step.note = solver.title
        return self.slot(solver.symbol, node, at, draft)

    def _defined(self, node: Node, at: At, draft: Draft) -> Form:
        function, keywords = node.value
        cite(draft.step, function)
        if not isinstance(function, Envelope):
            args = [self.aside(arg, at, draft) for arg in node.args]
            call = ("call", function.symbol, *(line.form for line in args))
            return ("either", call, self.slot(function.symbol, node, at, draft))
        loads = dict(zip(keywords, node.args, strict=True))
        totals = {
            case: sum(factor * self.value(loads[load], at) for load, factor in case.factors)
            for case in function.cases(keywords)
        }
        governing = max(totals, key=lambda case: totals[case])
        draft.step.note = f"{governing.label} governs."
        draft.step.others = [(c.label, self.shown(v, node.type)[0]) for c, v in totals.items()]
        return added(
            [
                ("*", ("fixed", format_number(factor), ""), self.form(loads[load], at, draft))
                for load, factor in governing.factors
            ]
        )


@lru_cache(maxsize=4096)
def _has_step(named: Definition) -> bool:
    """A constant reads best as its number, and an untitled helper as its formula."""
    if isinstance(named, Quantity):
        return bool(named.symbol or (named.title and not named.is_parameter))
    return not isinstance(named, Axis)


@lru_cache(maxsize=4096)
def _as_written(number: Node) -> Form:
    return ("fixed", format_number(number.value.written, 6), number.value.unit.label)


@lru_cache(maxsize=4096)
def _axes_read(named: Definition, table: TableSpec) -> list[Axis]:
    return [axis for axis in table.axes.values() if axis.name in named.reads]


_FOLLOWERS: dict[str, Callable[[Tracer, Node, At, Draft], Form]] = {
    "number": Tracer._number,
    "text": Tracer._fixed,
    "truth": Tracer._fixed,
    "none": Tracer._fixed,
    "unknown": Tracer._fixed,
    "name": Tracer._name,
    "given": Tracer._test,
    "has": Tracer._test,
    "from_forces": Tracer._test,
    "known": Tracer._test,
    "contains": Tracer._contains,
    "if": Tracer._if,
    "either": Tracer._if,
    "or": Tracer._or,
    "needed": Tracer._needed,
    "opposite": Tracer._opposite,
    "property": Tracer._property,
    "mechanics": Tracer._mechanics,
    "defined": Tracer._defined,
    "linked": trace_across.linked,
    "role": trace_across.through_role,
    "aggregate": trace_across.aggregate,
    "window": trace_across.window,
}
