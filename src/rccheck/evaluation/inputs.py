"""Says where an input of a worked calculation came from: a cell, a default, or a sum of loads."""

from rccheck.evaluation.dataset import Dataset
from rccheck.evaluation.frame import Frame
from rccheck.evaluation.parts import part_name
from rccheck.evaluation.rows import State, Term
from rccheck.evaluation.working import Equation, Step, show_value
from rccheck.rulebook.pack import ColumnSpec
from rccheck.units import format_number

_UNSOURCED = {
    State.FROM_MODEL: "the analysis model",
    State.FROM_PROJECT: "project file",
    State.BLANK: "assumed: the cell is blank",
    State.ABSENT: "assumed",
}


def cell_step(step: Step, column: ColumnSpec, frame: Frame, row: int, dataset: Dataset) -> Step:
    """Completes an input's step with where its figure came from."""
    rows = frame.rows
    states = rows.column(column.name).state
    state = State(min(states.item(row if states.ndim else 0), State.EXPLAINED))
    step.is_cell = state <= State.FROM_PROJECT
    if state in _UNSOURCED:
        step.source = _UNSOURCED[state] if column.default or state < State.BLANK else "not given"
        if state == State.FROM_MODEL and (part := part_name(rows, row)):
            step.source += f", {part}"
        return step
    loading = rows.loading
    if loading and state == State.FROM_FORCES:
        if sums := loading.sums(column.name, int(loading.key[row])):
            return _summed(step, column, sums, dataset)
        sheet = dataset.sheets[loading.sheet[row]]
        step.source = f"{sheet}, {sheet.place(int(loading.line[row]))}"
        return step
    sheet = dataset.sheets[rows.sheet[row]]
    step.source = f"{sheet}, {sheet.cell(column.name, int(rows.line[row]))}"
    return step


def _summed(
    step: Step, column: ColumnSpec, sums: list[tuple[str, list[Term]]], dataset: Dataset
) -> Step:
    def shown(value: float) -> tuple[str, str]:
        return show_value(value, column.type, dataset.system, dataset.pool)

    (label, terms), parts = sums[0], []
    for term in terms:
        symbol = f"{column.entry.demand[0][0]}_{{{term.load}}}"
        figure, unit = shown(term.value)
        step.needs.append(Step(symbol, f"Load case {term.load}", figure, unit, source=term.source))
        slot = ("slot", symbol, unit, figure[0] == "-")
        parts.append(("*", ("fixed", format_number(term.factor), ""), slot))
    step.line = Equation(
        ("+", *parts) if parts[1:] else parts[0], tuple(s.figure for s in step.needs)
    )
    step.place = label
    step.others = [(name, shown(sum(t.factor * t.value for t in own))[0]) for name, own in sums]
    return step
