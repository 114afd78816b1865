"""Writes the working of formulas that reach beyond one case: aggregates, windows and links."""

from typing import TYPE_CHECKING

import numpy as np

from rccheck.evaluation.case_values import At
from rccheck.evaluation.draft import Draft, added
from rccheck.evaluation.linked_members import Candidates, Choice
from rccheck.evaluation.pins import zone_pin
from rccheck.evaluation.rows import take
from rccheck.evaluation.trace_conditions import note_condition
from rccheck.evaluation.working import Equation, Step
from rccheck.language.functions import CELL_TESTS
from rccheck.language.tree import Node
from rccheck.language.typeset import Form
from rccheck.rulebook.pack import RoleReading
from rccheck.units import format_number, measure_unit

if TYPE_CHECKING:
    from rccheck.evaluation.trace import Tracer

_MOST_TERMS = 24
_MOST_IN_A_FRACTION = 5  # which cannot wrap on a page
_REDUCTION_TITLES = {"min": "Least", "max": "Greatest", "stdev": "Standard deviation"}


def linked(tracer: "Tracer", node: Node, at: At, draft: Draft) -> Form:
    """A name in the one row that a link without a role picks out."""
    table, op = node.value
    other = tracer.dataset.whole(table)
    if other and op not in CELL_TESTS:
        link = tracer.dataset.link(at.frame.spec.name, table)
        if (row := link.parent[at.frame.rows.position[at.cell[-1]]]) >= 0:
            there = At.row(other, row)
            return tracer.form(node.args[0], there, draft._replace(home=there))
    return tracer.slot(f"{node.args[0].value.name} in {table}", node, at, draft)


def through_role(tracer: "Tracer", node: Node, at: At, draft: Draft) -> Form:
    """A linked member's figure, worked out in the zone, case and combination that gave it."""
    reading: RoleReading = node.value
    role, term, name = reading.role, reading.term, reading.reduction
    subject = term.value.name if term.op in ("name", *CELL_TESTS) else "value"
    if reading.is_cell_test:
        return tracer.slot(f"{role.name} {subject} is given", node, at, draft)
    value = tracer.value(node, at)
    if np.isnan(value):
        return tracer.slot(f"{subject} of {role.name}", node, at, draft)
    for chooser in role.formulas:
        tracer.aside(chooser, at, draft)
    inner, frame = tracer.of_member(reading, at)
    texts = [tracer.value(chooser, at) for chooser in role.choosers]
    if role.zone and zone_pin(role) in at.frame.rows.columns:
        texts[-1] = float(at.frame.cells(zone_pin(role))[at.cell[-1]])
    choice = Choice.of(role, frame.spec, texts, frame)
    assert choice
    candidates, members = Candidates(reading, frame, choice), []
    for candidate in np.flatnonzero(candidates.where.array == 1).tolist():
        row, cases = candidates.place(candidate)
        members.append(At.row(frame, row, tuple(cases.items())))
    governing = [member for member in members if inner.value(term, member) == value][:1]
    if name == "same" and governing:
        return inner.form(term, governing[0], draft._replace(home=governing[0]))
    symbol = term.value.symbol or subject if term.op == "name" else subject
    title = _REDUCTION_TITLES.get(name, name.capitalize())
    step = Step(f"{name} {inner.marked(symbol)}", f"{title} over the {frame.spec.entry.noun}")
    step.figure, step.unit = tracer.shown(value, node.type)
    step.place, own = inner.member, Draft(step, at, [])
    if name in ("min", "max") and governing:
        step.place += f", {_case_name(reading, governing[0])}".removesuffix(", ")
        form = inner.form(term, governing[0], own._replace(home=governing[0]))
        note_condition(inner, reading.where, governing[0], own._replace(home=governing[0]))
    elif name in ("sum", "mean", "stdev") and len(members) <= _MOST_TERMS:
        form = _combined(inner, name, term, members, own)
    else:
        form = tracer.slot(f"{name} of {subject}", node, at, own)
    step.line = Equation(form, tuple(own.figures))
    if len(members) > 1:
        _list_candidates(step, reading, members, inner)
    draft.step.needs.append(tracer.once((node, inner, *texts), step))
    return tracer.slot(step.symbol, node, at, draft)


def _list_candidates(step: Step, reading: RoleReading, members: list[At], inner: "Tracer") -> None:
    """Gives the step the figures that it came from; of very many, those nearest to governing."""
    figures = [(member, inner.value(reading.term, member)) for member in members]
    if len(figures) > _MOST_TERMS:
        figures.sort(key=lambda pair: pair[1], reverse=reading.reduction != "min")
        step.note = f"Of {len(figures):,} cases, {_MOST_TERMS} are listed."
    step.others = [
        (_case_name(reading, member), inner.shown(figure, reading.term.type)[0])
        for member, figure in figures[:_MOST_TERMS]
    ]


def _case_name(reading: RoleReading, at: At) -> str:
    axes = [axis for name, axis in at.frame.spec.axes.items() if name in reading.reads]
    labels = [axis.label(at.cell[axis.position]) for axis in axes]
    return ", ".join(filter(None, [zone_name(at), *labels, forces_name(at)]))


def zone_name(at: At) -> str:
    """The row's zone in words, or nothing if it has none."""
    zone = float(take(at.frame.cells(at.frame.spec.entry.zone or ""), [at.cell[-1]]).item())
    return "" if np.isnan(zone) else f"{at.frame.pool.entries[int(zone)]} zone"


def forces_name(at: At) -> str:
    """The combination and station of the row's forces, or nothing if they are its own."""
    loading, row = at.frame.rows.loading, at.cell[-1]
    if loading is None or loading.name[row] < 0:
        return ""
    name = str(at.frame.pool.entries[loading.name[row]].text)
    if np.isnan(loading.station[row]):
        return name
    system = at.frame.tables.system
    unit = measure_unit("span", system)
    return f"{name} at {format_number(unit.from_base(loading.station[row], system))} {unit.label}"


def aggregate(tracer: "Tracer", node: Node, at: At, draft: Draft) -> Form:
    """An aggregate with its terms written out, unless there are too many."""
    (name, over, _), (term, where) = node.value, node.args
    members: list[At] = []
    if over in at.frame.spec.axes:
        position, length = at.frame.axis(over)
        members = [at.moved(position, index) for index in range(length)]
    elif found := at.frame.members(over):
        frame, groups, own = found
        rows = np.flatnonzero(groups == own[at.cell[-1]]).tolist()
        if len(rows) > 50 * _MOST_TERMS:
            return tracer.slot(f"{name} over {over}", node, at, draft)
        members = [at.moved(-1, r) if frame is at.frame else At.row(frame, r) for r in rows]
    members = [member for member in members if tracer.value(where, member) == 1]
    if name == "same" or (name in ("min", "max") and over == "item"):
        members = [m for m in members if tracer.value(term, m) == tracer.value(node, at)][:1]
    if name in ("count", "any", "all") or len(members) > _MOST_TERMS:
        subject = term.value.title.lower() if term.op == "name" and term.value.title else over
        return tracer.slot(f"{name} of {subject}", node, at, draft)
    return _combined(tracer, name, term, members, draft)


def _combined(tracer: "Tracer", name: str, term: Node, members: list[At], draft: Draft) -> Form:
    def local(member: At) -> Draft:
        alone = len(members) > 1 or member.frame is not draft.home.frame
        return draft._replace(home=member) if alone else draft

    terms = [tracer.form(term, member, local(member)) for member in members]
    if len(terms) < 2:
        return added(terms)
    written: Form = ("call", name, *terms)
    count: Form = ("fixed", str(len(terms)), "")
    if name == "sum":
        written = added(terms)
    elif name == "mean" and len(terms) <= _MOST_IN_A_FRACTION:
        written = ("/", added(terms), count)
    elif name == "mean":
        written = ("*", ("/", ("fixed", "1", ""), count), added(terms))
    return ("either", ("call", "Σ" if name == "sum" else name, terms[0]), written)


def window(tracer: "Tracer", node: Node, at: At, draft: Draft) -> Form:
    """A running mean with its terms written out; any other window as its figure."""
    whole = tracer.dataset.whole(at.frame.spec.name)
    if whole is None or node.value != "running_mean" or np.isnan(tracer.value(node, at)):
        return tracer.slot(node.value.replace("_", " "), node, at, draft)
    if node not in tracer.sequences:
        order = whole.sequence[0]
        taken = np.broadcast_to(tracer.values.array(node.args[-1], whole), len(order))[order] != 0
        tracer.sequences[node] = order[taken]
    rows = tracer.sequences[node]
    end = int(np.flatnonzero(rows == at.frame.rows.position[at.cell[-1]])[0]) + 1
    window = rows[end - int(tracer.value(node.args[1], at)) : end]
    return _combined(tracer, "mean", node.args[0], [At.row(whole, row) for row in window], draft)
