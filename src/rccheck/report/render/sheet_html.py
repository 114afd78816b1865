"""One item's calculation sheet as HTML, with MathML set from the formulas that ran.

Written without a template, as a report holds tens of thousands of these lines.
"""

import html
import re
from functools import cache, lru_cache

from rccheck.evaluation.working import Equation, Step
from rccheck.language.typeset import MATHML, symbol_mathml, typeset
from rccheck.report.model import MARKS, STATUS_WORDS, CalculationSheet, Result, ratio_text
from rccheck.report.render.sections import draw
from rccheck.report.render.wording import (
    arranged,
    citation,
    fix_sentence,
    fresh,
    listed_inputs,
    restates,
)

_LONG = 300
_BREAKS_AFTER = frozenset([*(MATHML.sign(sign) for sign in (*"+−×·≤≥", "or", "and")), MATHML.comma])
# The empty row keeps an operator spaced as one that has something after it.
_BREAK = "<mrow></mrow></math><math>"
# Titles, units and most figures come round again on every sheet.
escape = lru_cache(maxsize=1 << 14)(html.escape)


def status_html(status: str) -> str:
    """A status as a mark and a word, so that colour is never the only sign."""
    return (
        f'<span class="status {status}"><span aria-hidden="true">'
        f"{MARKS[status]}</span> {STATUS_WORDS[status]}</span>"
    )


@cache
def _breakable(template: str) -> str:
    """MathML does not wrap, so a long formula is cut into pieces that can."""
    if len(template) < _LONG:
        return template
    pieces, depth, start = [], 0, 0
    for tag in re.finditer(r"<(/?)\w+>", template):
        depth += -1 if tag[1] else 1
        if depth == 0:
            piece, start = template[start : tag.end()], tag.end()
            if piece.startswith("<mrow><mo>(") and len(piece) >= _LONG:
                piece = _breakable(piece.removeprefix("<mrow>").removesuffix("</mrow>"))
            pieces.append(piece + _BREAK if piece in _BREAKS_AFTER else piece)
    return "".join(pieces)


def _symbols(line: Equation) -> str:
    return _breakable(typeset(line.form, MATHML, False)).format()


@lru_cache(maxsize=4096)
def _numbers(line: Equation) -> str:
    return _breakable(typeset(line.form, MATHML, True)).format(*map(escape, line.figures))


def _figure(step: Step) -> str:
    return MATHML.figure(step.figure, step.unit)


def _title(step: Step) -> str:
    place = f" <small>{escape(step.place)}</small>" if step.place else ""
    return escape(step.title) + place


def _doubt(step: Step) -> str:
    return " <em>unconfirmed</em>" if step.unconfirmed else ""


def _since(lines: list[Equation], word: str) -> str:
    return "".join(
        f'<div class="since">{word} <math>{_symbols(line)}'
        f"</math>: <math>{_numbers(line)}</math></div>"
        for line in lines
    )


def _step_row(step: Step, rest: list[Step], stated: set[Equation]) -> str:
    assert step.line
    result, parts = _figure(step), [f"<math>{symbol_mathml(step.symbol)}</math>"]
    if not restates(step):
        symbols, numbers = _symbols(step.line), _numbers(step.line)
        if step.line.figures and symbols not in (numbers, symbol_mathml(step.symbol)):
            parts.append(f'<span class="f"><math><mo>=</mo>{symbols}</math></span>')
        if numbers != result:
            parts.append(f'<span class="n"><math><mo>=</mo>{numbers}</math></span>')
    if len(parts) > 1 or step.note or step.figure[:1] in "-0123456789":
        parts.append(f'<math class="r"><mo>=</mo>{result}</math>')
    else:
        parts = [f"<b>{escape(step.figure)}</b>"]
    notes = [step.note] if step.note else []
    if rest:
        notes.append(
            "Likewise: " + "; ".join(f"{s.place}: {s.figure} {s.unit}".rstrip() for s in rest) + "."
        )
    if step.others:
        notes.append(
            "All combinations: "
            + "; ".join(f"{name} = {figure}" for name, figure in step.others)
            + "."
        )
    cited = escape(citation(step)) + _doubt(step)
    return (
        f'<div class="step"><div>{_title(step)}</div><div class="eq">{"".join(parts)}'
        f"{_since(fresh(step.since, stated), 'since')}"
        f"{''.join(f'<div class=since>{escape(n)}</div>' for n in notes)}"
        f"</div><cite>{cited}</cite></div>"
    )


def _step_rows(steps: list[Step]) -> str:
    stated: set[Equation] = set()
    return "".join(_step_row(step, rest, stated) for step, rest in arranged(steps))


def _requirement(working: Step) -> str:
    assert working.line
    forms = [
        _symbols(working.line),
        _numbers(working.line),
        working.outcome and _numbers(working.outcome),
    ]
    shown = '<span class="then">→</span>'.join(
        f"<span><math>{form}</math></span>" for form in dict.fromkeys(filter(None, forms))
    )
    return (
        '<div class="step need"><div>Required</div><div class="eq">'
        f"{shown}{_since(working.since, 'applies since')}</div></div>"
    )


def _clause(
    result: Result, working: Step | None, anchor: str, seen: set[Step], inputs: list[Step]
) -> str:
    body = ""
    if working:
        # A breach is worked in full; a pass relies on the figures that stand above it.
        steps = list(working.preceding(seen if result.status == "pass" else set()))
        seen.update(steps)
        inputs += [step for step in steps if step.line is None]
        body = _step_rows(steps) + _requirement(working)
    ratio = f" ratio <b>{ratio_text(result.ratio)}</b>" if result.ratio is not None else ""
    about = " · ".join(
        map(escape, filter(None, [result.clause, result.reference, result.case, result.source]))
    )
    message = f"<p class=message>{escape(result.message)}</p>" if result.message else ""
    return (
        f'<section class="clause {result.status}" id="{anchor}/{result.clause}">'
        f"<header><h4>{escape(result.title)}</h4>"
        f"<span>{status_html(result.status)}{ratio}</span>"
        f"<p class=about>{about}</p>{message}</header>{body}</section>"
    )


def _inputs(given: list[Step]) -> str:
    steps, left_out = listed_inputs(given)
    rows = dict.fromkeys(
        f"<tr><td>{_title(s)}</td>"
        f"<td><math>{symbol_mathml(s.symbol)}</math></td>"
        f"<td>{escape(s.figure)} {escape(s.unit)}</td>"
        f"<td>{escape(s.source)}{_doubt(s)}</td></tr>"
        for s in steps
    )
    if left_out:
        rows[f'<tr><td colspan="4" class="muted">{left_out}</td></tr>'] = None
    head = "<thead><tr><th>Input</th><th>Symbol</th><th>Value</th><th>Source</th></tr></thead>"
    return f'<table class="inputs">{head}<tbody>{"".join(rows)}</tbody></table>' if rows else ""


def sheet_html(sheet: CalculationSheet, anchor: str) -> str:
    """The fix, inputs and drawings, then the clauses not met, the figures and the passes."""
    seen: set[Step] = set()
    inputs, blocks = list(sheet.inputs), []
    unmet = [pair for pair in sheet.results if pair[0].status != "pass"]
    blocks += [_clause(result, working, anchor, seen, inputs) for result, working in unmet]
    for title, root in sheet.figures:
        steps = list(root.preceding(seen))
        inputs += [step for step in steps if step.line is None]
        body = _step_rows(steps)
        if body:
            blocks.append(
                f'<section class="clause"><header><h4>{escape(title)}</h4></header>{body}</section>'
            )
    blocks += [
        _clause(result, working, anchor, seen, inputs)
        for result, working in sheet.results[len(unmet) :]
    ]
    fix = ""
    if sheet.fix is not None:
        checked = (
            " Every clause of this member was run again with that change." if sheet.fix else ""
        )
        fix = f'<p class="fix">{escape(fix_sentence(sheet.fix))}{checked}</p>'
    drawings = "".join(map(draw, sheet.drawings))
    return (
        f'{fix}<div class="given">{_inputs(inputs)}'
        f'<div class="drawings">{drawings}</div></div>{"".join(blocks)}'
    )
