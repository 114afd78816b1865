"""An item's calculation sheet as plain text, for `rccheck explain`."""

from collections.abc import Iterator

from rccheck.evaluation.working import Equation, Step
from rccheck.language.typeset import TEXT, symbol_text
from rccheck.report.model import MARKS, STATUS_WORDS, CalculationSheet, Result, ratio_text
from rccheck.report.render.arrangement import (
    Repeats,
    arranged,
    conditions,
    listed_inputs,
    place_within,
    shown_forms,
    stages,
)
from rccheck.report.render.terminal import Line
from rccheck.report.render.wording import citation, fix_sentence


def _figure(step: Step) -> str:
    return f"{step.figure} {step.unit}".rstrip()


def _comparison(line: Equation) -> str:
    return TEXT.sign(line.sign).join(
        " = ".join(dict.fromkeys([side.symbols(TEXT), side.numbers(TEXT)])) for side in line.sides()
    )


def _step_lines(step: Step, case: str, stated: set[Equation]) -> Iterator[str]:
    assert step.line
    place = place_within(step, case)
    cited = citation(step) + (" (unconfirmed)" if step.unconfirmed else "")
    yield (
        f"  {step.title}"
        + (f" ({place})" if place else "")
        + (f"  [{cited.strip()}]" if cited else "")
    )
    yield from (f"    since {_comparison(line)}" for line in conditions(step, stated))
    with_symbols, with_numbers = shown_forms(step)
    parts = [
        symbol_text(step.symbol),
        step.line.symbols(TEXT) if with_symbols else "",
        step.line.numbers(TEXT) if with_numbers else "",
        _figure(step),
    ]
    yield "    " + " = ".join(dict.fromkeys(filter(None, parts)))
    if step.note:
        yield f"    {step.note}"
    if step.others:
        yield "    all combinations: " + "; ".join(
            f"{name} = {figure}" for name, figure in step.others
        )


def _table_lines(table: Repeats, case: str) -> Iterator[str]:
    heads = [f"{symbol_text(step.symbol)} {step.unit}".rstrip() for step in table.heads]
    rows = [["", *heads]]
    for name, steps in zip(table.labels(case), table.rows, strict=True):
        rows.append([name, *(step.figure for step in steps)])
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "    " + "  ".join(text.rjust(width) for text, width in zip(row, widths, strict=True))


def _working_lines(root: Step, result: Result | None = None) -> Iterator[str]:
    inputs, left_out = listed_inputs([step for step in root.preceding(set()) if step.line is None])
    for step in inputs:
        yield f"  {symbol_text(step.symbol)} = {_figure(step)}  ({step.title}; {step.source})"
    if left_out:
        yield f"  {left_out}"
    case, stated = result.case if result else "", set[Equation]()
    for heading, steps in stages(root, set(), result):
        if heading:
            yield f"  {heading.upper()}"
        for each in arranged(steps):
            if isinstance(each, Repeats):
                yield from _table_lines(each, case)
            else:
                yield from _step_lines(each, case, stated)


def _clause_lines(result: Result, working: Step | None) -> Iterator[Line]:
    yield from (Line(""), Line(f"{result.clause}: {result.title} ({result.reference})", "heading"))
    ratio = f", ratio {ratio_text(result.ratio)}" if result.ratio is not None else ""
    answer = f"  {MARKS[result.status]} {STATUS_WORDS[result.status]}{ratio}. {result.message}"
    yield Line(answer.rstrip(), result.status)
    yield Line(
        f"  From {result.source}" + (f". Governing case: {result.case}" if result.case else "")
    )
    if working and working.line:
        yield from map(Line, _working_lines(working, result))
        for line in conditions(working, set()):
            yield Line(f"  Applies since {_comparison(line)}")
        forms = [
            working.line.symbols(TEXT),
            working.line.numbers(TEXT),
            working.outcome and working.outcome.numbers(TEXT),
        ]
        yield Line("  Required: " + ", that is ".join(dict.fromkeys(filter(None, forms))))


def sheet_lines(sheet: CalculationSheet, clause: str | None) -> Iterator[Line]:
    """An item's worked calculation, or that of one of its clauses."""
    yield Line(f"{sheet.item}: {STATUS_WORDS[sheet.status]}", sheet.status)
    for title, root in [] if clause else sheet.figures:
        yield from (Line(""), Line(title, "heading"), *map(Line, _working_lines(root)))
    for result, working in sheet.results:
        if clause in (None, result.clause):
            yield from _clause_lines(result, working)
    if sheet.fix is not None:
        yield from (Line(""), Line(fix_sentence(sheet.fix), "heading"))
