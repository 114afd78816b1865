"""Follows the tree that ran for one case, and records each formula with its numbers."""

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from rccheck.evaluation.case_values import At, CaseValues
from rccheck.evaluation.dataset import Dataset
from rccheck.evaluation.frame import Frame
from rccheck.evaluation.inputs import cell_step
from rccheck.evaluation.judge import Case
from rccheck.evaluation.working import Equation, Step, show_value
from rccheck.language.functions import CELL_TESTS
from rccheck.language.tree import COMPARISONS, Definition, Node, Type
from rccheck.language.typeset import Form
from rccheck.rulebook.combinations import Envelope
from rccheck.rulebook.pack import Axis, ColumnSpec, Quantity, TableSpec
from rccheck.units import format_number

_MOST_TERMS = 24
_MOST_IN_A_FRACTION = 5  # which cannot wrap on a page
_ZERO = ("fixed", "0", "")
_NEGATED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}


class _Draft(NamedTuple):
    """The step being written, where it stands, and the figures of its line so far."""

    step: Step
    home: At
    figures: list[str]
    digits: int = 4


class Tracer:
    """Steps are shared: a figure that two clauses use is one `Step`."""

    def __init__(self, dataset: Dataset) -> None:
        self.dataset = dataset
        self.values = CaseValues()
        self.value = self.values.one
        self._decisions: dict[tuple[Node, At, At, int], Step] = {}
        self._steps: dict[tuple[Any, ...], Step] = {}
        self._nodes: dict[ColumnSpec, Node] = {}
        self._sequences: dict[Node, Any] = {}

    def check(self, case: Case, frame: Frame, row: int, digits: int) -> Step:
        """The comparison itself, as a step that needs all the others."""
        at = At.row(frame, row, case.position)
        draft = _Draft(Step("", ""), at, [], digits)
        for condition in case.check.when:
            self._condition(condition, at, draft)
        require = case.check.require
        draft.step.line = Equation(self._form(require, at, draft), tuple(draft.figures))
        if case.check.is_numeric:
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

    def sources(self, node: Node, at: At) -> list[str]:
        """The cells, and any other inputs, that a formula's value rests on for one case."""
        draft = _Draft(Step("", ""), at, [])
        self._form(node, at, draft)
        inputs = (step for step in draft.step.preceding(set()) if step.is_cell)
        return list(dict.fromkeys(step.source for step in inputs))

    def node_of(self, column: ColumnSpec) -> Node:
        if column not in self._nodes:
            self._nodes[column] = Node("name", (), column, type=column.type, reads=column.reads)
        return self._nodes[column]

    def step(self, node: Node, at: At) -> Step:
        named, frame = node.value, at.frame
        axes = _axes_read(named, frame.spec)
        key: tuple[Any, ...] = (named, *[at.cell[axis.position] for axis in axes])
        if frame.rows.loading and not named.reads.isdisjoint(frame.spec.demands):
            key += (frame, at.cell[-1])
        elif not getattr(named, "is_parameter", False):
            key += (frame.rows.position[at.cell[-1]],)
        if key in self._steps:
            return self._steps[key]
        step = self._steps[key] = Step(named.symbol or named.name, named.title)
        step.figure, step.unit = self._shown(self.value(node, at), named.type)
        _cite(step, named)
        if isinstance(named, ColumnSpec):
            step.place = self._row_name(at) if named.entry.zoned else ""
            return cell_step(step, named, frame, at.cell[-1], self.dataset)
        if named.is_parameter:
            step.source = named.reference or "rule file"
            return step
        labels = [a.label(at.cell[a.position]) for a in axes if a.options or at.cell[a.position]]
        step.place = ", ".join(filter(None, [self._row_name(at), *labels]))
        draft = _Draft(step, at, [])
        step.line = Equation(self._form(named.node, at, draft), tuple(draft.figures))
        return step

    def _row_name(self, at: At) -> str:
        spec, row = at.frame.spec, at.cell[-1]
        if spec.entry.sets:
            return f"row {at.frame.rows.line[row]}"
        column = at.frame.rows.column(spec.entry.id if spec.entry.grouped_from else spec.entry.zone)
        if column.labels is None or np.isnan(position := column.take(row).values):
            return ""
        return str(column.labels[int(position)])

    def _shown(self, value: float, kind: Type, digits: int = 4) -> tuple[str, str]:
        return show_value(value, kind, self.dataset.system, self.dataset.pool, digits)

    def _slot(self, symbol: str, node: Node, at: At, draft: _Draft) -> Form:
        figure, unit = self._shown(self.value(node, at), node.type, draft.digits)
        draft.figures.append(figure)
        return ("slot", symbol, unit, figure[:1] == "-")

    def _aside(self, node: Node, at: At, draft: _Draft) -> Equation:
        """Follows a part that is not in the step's line. Only the steps that it needs are kept."""
        own = _Draft(Step("", "", needs=draft.step.needs), draft.home, [], draft.digits)
        return Equation(self._form(node, at, own), tuple(own.figures))

    def _form(self, node: Node, at: At, draft: _Draft) -> Form:
        follow = _FOLLOWERS.get(node.op)
        if follow:
            return follow(self, node, at, draft)  # type: ignore[no-any-return]
        parts = [self._form(arg, at, draft) for arg in node.args]
        if node.op in ("+", "-") and _ZERO in parts:  # a term that does not apply
            if parts[1] == _ZERO:
                return parts[0]
            return parts[1] if node.op == "+" else ("negate", parts[1])
        return ("call", node.value, *parts) if node.op == "call" else (node.op, *parts)

    def _number(self, node: Node, at: At, draft: _Draft) -> Form:
        return ("fixed", format_number(node.value.written, 6), node.value.unit.label)

    def _fixed(self, node: Node, at: At, draft: _Draft) -> Form:
        return ("fixed", self._shown(self.value(node, at), node.type)[0], "")

    def _name(self, node: Node, at: At, draft: _Draft) -> Form:
        named = node.value
        if isinstance(named, Axis):
            return self._fixed(node, at, draft)
        if (
            isinstance(named, Quantity)
            and not named.symbol
            and (named.is_parameter or not named.title)
        ):
            # A constant reads best as its number, and an untitled helper as its formula.
            _cite(draft.step, named)
            return self._form(named.node, at, draft)
        step = self.step(node, at)
        draft.step.needs.append(step)
        symbol = step.symbol
        for axis in _axes_read(named, at.frame.spec) if at is not draft.home else ():
            index = at.cell[axis.position]
            if index != draft.home.cell[axis.position]:
                mark = axis.options[index] if axis.options else index + 1
                symbol = f"{symbol[:-1]},{mark}}}" if symbol[-1] == "}" else f"{symbol}_{{{mark}}}"
        if draft.digits > 4:
            return self._slot(symbol, node, at, draft)
        draft.figures.append(step.figure)
        return ("slot", symbol, step.unit, step.figure[:1] == "-")

    def _test(self, node: Node, at: At, draft: _Draft) -> Form:
        inner = node.args[0] if node.args else node
        name = inner.value.name if inner.op in ("name", *CELL_TESTS) else "value"
        return self._slot(f"{name} is given", node, at, draft)

    def _contains(self, node: Node, at: At, draft: _Draft) -> Form:
        return ("includes", self._form(node.args[0], at, draft), ("fixed", node.value, ""))

    def _condition(self, node: Node, at: At, draft: _Draft) -> None:
        """Notes the comparisons that decided a branch, each the way round that holds."""
        if not _has_comparison(node):
            return
        key = (node.value.node if _is_helper(node) else node, at, draft.home, draft.digits)
        if (decision := self._decisions.get(key)) is None:
            decision = self._decisions[key] = Step("", "")
            self._decide(key[0], at, _Draft(decision, draft.home, [], draft.digits))
        draft.step.needs += decision.needs
        draft.step.since += [line for line in decision.since if line not in draft.step.since]

    def _decide(self, node: Node, at: At, draft: _Draft) -> None:
        value = self.value(node, at)
        if node.op in ("and", "or", "not"):
            settled = node.op != "not" and value == (node.op == "or")
            deciding = [arg for arg in node.args if not settled or self.value(arg, at) == value]
            for arg in deciding[: 1 if settled else None]:
                self._condition(arg, at, draft)
        elif _is_helper(node):
            self._condition(node.value.node, at, draft)
        elif node.op in ("if", "either"):
            self._condition(node.args[0], at, draft)
            self._condition(node.args[1 if self.value(node.args[0], at) == 1 else 2], at, draft)
        elif _is_name(node) or (node.op in COMPARISONS and node.args[1].type.dimension):
            line = self._aside(node, at, draft)
            # How many bars or layers there are is plain from the inputs.
            if node.op in _NEGATED and " of " not in str(line.form[1][1]):
                form = (node.op if value else _NEGATED[node.op], *line.form[1:])
                if line.figures:
                    draft.step.since.append(Equation(form, line.figures))
        elif node.op in ("==", "!=") and node.args[0].type.kind == "text":
            self._aside(node, at, draft)

    def _if(self, node: Node, at: At, draft: _Draft) -> Form:
        choice = self.value(node.args[0], at)
        if choice != choice:
            return ("fixed", "?", "")
        self._condition(node.args[0], at, draft)
        return self._form(node.args[1 if choice else 2], at, draft)

    def _or(self, node: Node, at: At, draft: _Draft) -> Form:
        """One way of holding is enough to show."""
        holding = [arg for arg in node.args if self.value(arg, at) == 1]
        parts = [self._form(arg, at, draft) for arg in holding[:1] or node.args]
        return parts[0] if holding else ("or", *parts)

    def _needed(self, node: Node, at: At, draft: _Draft) -> Form:
        return self._form(node.args[0], at, draft)

    def _opposite(self, node: Node, at: At, draft: _Draft) -> Form:
        position, _ = at.frame.axis(node.value)
        return self._form(node.args[0], at.moved(position, 1 - at.cell[position]), draft)

    def _bars(self, node: Node, at: At, draft: _Draft) -> Form:
        self._aside(node.args[0], at, draft)
        number = self.value(node.args[0], at)
        if number != number:
            return ("fixed", "?", "")
        callout = self.dataset.pool.entries[int(number)]
        if node.value not in ("bar_area", "bar_widths"):
            what = node.value.removeprefix("bar_").replace("_", " ")
            return self._slot(f"{what} of {callout}", node, at, draft)
        terms = []
        for bars in callout.bars(int(self.value(node.args[1], at)) if node.args[1:] else 0):
            each = self._shown(bars.area if node.value == "bar_area" else bars.diameter, node.type)
            one: Form = ("fixed", *each)
            terms.append(one if bars.number == 1 else ("*", ("fixed", str(bars.number), ""), one))
        return _added(terms)

    def _mechanics(self, node: Node, at: At, draft: _Draft) -> Form:
        signature, _ = node.value
        for name, arg in zip(signature.measures, node.args, strict=True):
            if name not in signature.lists:
                self._aside(arg, at, draft)
        draft.step.note = signature.function.__doc__.splitlines()[0]
        return self._slot(signature.function.__name__.replace("_", " "), node, at, draft)

    def _defined(self, node: Node, at: At, draft: _Draft) -> Form:
        function, keywords = node.value
        _cite(draft.step, function)
        if not isinstance(function, Envelope):
            args = [self._aside(arg, at, draft) for arg in node.args]
            call = ("call", function.symbol, *(line.form for line in args))
            return ("either", call, self._slot(function.symbol, node, at, draft))
        loads = dict(zip(keywords, node.args, strict=True))
        totals = {
            case: sum(factor * self.value(loads[load], at) for load, factor in case.factors)
            for case in function.cases(keywords)
        }
        governing = max(totals, key=lambda case: totals[case])
        draft.step.note = f"{governing.label} governs."
        draft.step.others = [(c.label, self._shown(v, node.type)[0]) for c, v in totals.items()]
        return _added(
            [
                ("*", ("fixed", format_number(factor), ""), self._form(loads[load], at, draft))
                for load, factor in governing.factors
            ]
        )

    def _linked(self, node: Node, at: At, draft: _Draft) -> Form:
        table, op = node.value
        other = self.dataset.whole(table)
        if other and op not in CELL_TESTS:
            link = self.dataset.link(at.frame.spec.name, table)
            if (row := link.parent[at.frame.rows.position[at.cell[-1]]]) >= 0:
                there = At.row(other, row)
                return self._form(node.args[0], there, draft._replace(home=there))
        return self._slot(f"{node.args[0].value.name} in {table}", node, at, draft)

    def _aggregate(self, node: Node, at: At, draft: _Draft) -> Form:
        (name, over, _), (term, where) = node.value, node.args
        members: list[At] = []
        if over in at.frame.spec.axes:
            position, length = at.frame.axis(over)
            members = [at.moved(position, index) for index in range(length)]
        elif found := at.frame.members(over):
            frame, groups, own = found
            rows = np.flatnonzero(groups == own[at.cell[-1]]).tolist()
            if len(rows) > 50 * _MOST_TERMS:
                return self._slot(f"{name} over {over}", node, at, draft)
            members = [at.moved(-1, r) if frame is at.frame else At.row(frame, r) for r in rows]
        members = [member for member in members if self.value(where, member) == 1]
        if name == "same" or (name in ("min", "max") and over == "item"):
            members = [m for m in members if self.value(term, m) == self.value(node, at)][:1]
        if name in ("count", "any", "all") or len(members) > _MOST_TERMS:
            subject = term.value.title.lower() if term.op == "name" and term.value.title else over
            return self._slot(f"{name} of {subject}", node, at, draft)
        return self._combined(name, term, members, draft)

    def _combined(self, name: str, term: Node, members: list[At], draft: _Draft) -> Form:
        def local(member: At) -> _Draft:
            alone = len(members) > 1 or member.frame is not draft.home.frame
            return draft._replace(home=member) if alone else draft

        terms = [self._form(term, member, local(member)) for member in members]
        if len(terms) < 2:
            return _added(terms)
        written: Form = ("call", name, *terms)
        count: Form = ("fixed", str(len(terms)), "")
        if name == "sum":
            written = _added(terms)
        elif name == "mean" and len(terms) <= _MOST_IN_A_FRACTION:
            written = ("/", _added(terms), count)
        elif name == "mean":
            written = ("*", ("/", ("fixed", "1", ""), count), _added(terms))
        return ("either", ("call", "Σ" if name == "sum" else name, terms[0]), written)

    def _window(self, node: Node, at: At, draft: _Draft) -> Form:
        whole = self.dataset.whole(at.frame.spec.name)
        if whole is None or node.value != "running_mean" or np.isnan(self.value(node, at)):
            return self._slot(node.value.replace("_", " "), node, at, draft)
        if node not in self._sequences:
            order = whole.sequence[0]
            taken = np.broadcast_to(self.values.array(node.args[-1], whole), len(order))[order] != 0
            self._sequences[node] = order[taken]
        rows = self._sequences[node]
        end = int(np.flatnonzero(rows == at.frame.rows.position[at.cell[-1]])[0]) + 1
        window = rows[end - int(self.value(node.args[1], at)) : end]
        return self._combined("mean", node.args[0], [At.row(whole, row) for row in window], draft)


@lru_cache(maxsize=4096)
def _axes_read(named: Definition, table: TableSpec) -> list[Axis]:
    return [axis for axis in table.axes.values() if axis.name in named.reads]


def _is_name(node: Node) -> bool:
    return (node.args[0] if node.op == "linked" else node).op == "name"


def _is_helper(node: Node) -> bool:
    return node.op == "name" and isinstance(node.value, Quantity) and not node.value.title


@lru_cache(maxsize=4096)
def _has_comparison(node: Node) -> bool:
    """False of a quiet condition, or one that only asks what is given: a working omits both."""
    if _is_helper(node):
        return not node.value.quiet and _has_comparison(node.value.node)
    if node.op in ("and", "or", "not", "if", "either"):
        return any(map(_has_comparison, node.args))
    return _is_name(node) or node.op in COMPARISONS


def _cite(step: Step, named: Any) -> None:
    step.unconfirmed |= named.unconfirmed
    if named.reference and named.reference not in step.references:
        step.references.append(named.reference)


def _added(terms: list[Form]) -> Form:
    return ("+", *terms) if len(terms) > 1 else terms[0] if terms else _ZERO


_FOLLOWERS: dict[str, Any] = {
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
    "bars": Tracer._bars,
    "mechanics": Tracer._mechanics,
    "defined": Tracer._defined,
    "linked": Tracer._linked,
    "aggregate": Tracer._aggregate,
    "window": Tracer._window,
}
