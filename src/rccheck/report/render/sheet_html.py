"""One item's calculation sheet as HTML, with MathML set from the formulas that ran.

Written without a template, as a report holds tens of thousands of these lines.
"""

import html
import re
from functools import cache, lru_cache

from rccheck.evaluation.working import Equation, Step
from rccheck.language.typeset import MATHML, symbol_mathml, typeset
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
from rccheck.report.render.sections import draw
from rccheck.report.render.wording import citation, fix_sentence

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


def _title(step: Step, case: str = "") -> str:
    place = place_within(step, case)
    return escape(step.title) + (f" <small>{escape(place)}</small>" if place else "")


def _doubt(step: Step) -> str:
    return " <em>unconfirmed</em>" if step.unconfirmed else ""


def _comparison(line: Equation) -> str:
    sides = ("<mo>=</mo>".join(dict.fromkeys([_symbols(s), _numbers(s)])) for s in line.sides())
    return MATHML.sign(line.sign).join(sides)


def _since(lines: list[Equation], word: str) -> str:
    if not lines:
        return ""
    each = " and ".join(f"<math>{_comparison(line)}</math>" for line in lines)
    return f'<div class="since">{word} {each}</div>'


def _step_row(step: Step, case: str, stated: set[Equation]) -> str:
    assert step.line
    result, parts = _figure(step), [f"<math>{symbol_mathml(step.symbol)}</math>"]
    with_symbols, with_numbers = shown_forms(step)
    symbols, numbers = _symbols(step.line), _numbers(step.line)
    if with_symbols and symbols != numbers:
        parts.append(f'<span class="f"><math><mo>=</mo>{symbols}</math></span>')
    if with_numbers and numbers != result:
        parts.append(f'<span class="n"><math><mo>=</mo>{numbers}</math></span>')
    if len(parts) > 1 or step.note or step.figure[:1] in "-0123456789":
        parts.append(f'<math class="r"><mo>=</mo>{result}</math>')
    else:
        parts = [f"<b>{escape(step.figure)}</b>"]
    notes = [step.note] if step.note else []
    if step.others:
        tried = "; ".join(f"{name} = {figure}" for name, figure in step.others)
        notes.append(f"All combinations: {tried}.")
    cited = escape(citation(step)) + _doubt(step)
    return (
        f'<div class="step"><div>{_title(step, case)}</div><div class="eq">{"".join(parts)}'
        f"{_since(conditions(step, stated), 'since')}"
        f"{''.join(f'<div class=since>{escape(n)}</div>' for n in notes)}"
        f"</div><cite>{cited}</cite></div>"
    )


def _repeats_table(table: Repeats, case: str) -> str:
    heads = "".join(
        f'<th class="num"><math>{symbol_mathml(step.symbol)}</math> {escape(step.unit)}</th>'
        for step in table.heads
    )
    rows = "".join(
        f'<tr><th scope="row">{escape(name)}</th>'
        + "".join(f'<td class="num">{escape(step.figure)}</td>' for step in row)
        + "</tr>"
        for name, row in zip(table.labels(case), table.rows, strict=True)
    )
    head = f"<thead><tr><th>Each</th>{heads}</tr></thead>"
    return f'<table class="repeats">{head}<tbody>{rows}</tbody></table>'


def _steps(root: Step, seen: set[Step], result: Result | None) -> str:
    case, stated, parts = result.case if result else "", set[Equation](), []
    for heading, steps in stages(root, seen, result):
        parts += [f"<h5>{heading}</h5>"] if heading else []
        parts += [
            _repeats_table(each, case)
            if isinstance(each, Repeats)
            else _step_row(each, case, stated)
            for each in arranged(steps)
        ]
    return "".join(parts)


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
        f"{shown}{_since(conditions(working, set()), 'applies since')}</div></div>"
    )


def _clause(result: Result, working: Step | None, anchor: str, seen: set[Step]) -> str:
    body = _steps(working, seen, result) + _requirement(working) if working else ""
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


def _answer(sheet: CalculationSheet, anchor: str) -> str:
    """What the sheet comes to: each breach in words, the fix, and every pass with its ratio."""
    lines, passes = [], []
    for result, _ in sheet.results:
        link = f'<a href="#{anchor}/{result.clause}">{escape(result.title)}</a>'
        if result.status == "pass":
            passes.append(f"{link} {ratio_text(result.ratio)}".rstrip())
        else:
            said = escape(result.message.removeprefix(f"{result.title}: "))
            lines.append(f"<p>{status_html(result.status)} {link}. {said}</p>")
    if sheet.fix is not None:
        checked = " Every clause was run again with that change." if sheet.fix else ""
        lines.append(f'<p class="fix">{escape(fix_sentence(sheet.fix))}{checked}</p>')
    if passes:
        lines.append(f'<p class="passes">{status_html("pass")} {" · ".join(passes)}</p>')
    return f'<div class="answer">{"".join(lines)}</div>'


def _input_row(step: Step, is_for_a_pass: bool) -> str:
    # A header such as top_bars only repeats the title beside it.
    is_header = "_{" not in step.symbol and step.symbol.isascii() and len(step.symbol) > 2
    symbol = "" if is_header else f"<math>{symbol_mathml(step.symbol)}</math>"
    return (
        f"<tr{' class=of-passes' if is_for_a_pass else ''}><td>{_title(step)}</td><td>{symbol}</td>"
        f"<td>{escape(step.figure)} {escape(step.unit)}</td>"
        f"<td>{escape(step.source)}{_doubt(step)}</td></tr>"
    )


def _inputs(given: list[Step], of_breaches: set[Step]) -> str:
    steps, left_out = listed_inputs(given)
    rows = dict.fromkeys(_input_row(step, step not in of_breaches) for step in steps)
    if left_out:
        rows[f'<tr><td colspan="4" class="muted">{left_out}</td></tr>'] = None
    head = "<thead><tr><th>Input</th><th>Symbol</th><th>Value</th><th>Source</th></tr></thead>"
    return f'<table class="inputs">{head}<tbody>{"".join(rows)}</tbody></table>' if rows else ""


def sheet_html(sheet: CalculationSheet, anchor: str) -> str:
    """The answer, the inputs and drawings, then the clauses not met, the figures and the passes.

    Each step is worked once, under the first clause that needs it.
    """
    seen: set[Step] = set()
    unmet = [pair for pair in sheet.results if pair[0].status != "pass"]
    blocks = [_clause(result, working, anchor, seen) for result, working in unmet]
    of_breaches = set(seen)
    for title, root in sheet.figures:
        if body := _steps(root, seen, None):
            heading = f"<header><h4>{escape(title)}</h4></header>"
            blocks.append(f'<section class="clause of-passes">{heading}{body}</section>')
    blocks += [_clause(*pair, anchor, seen) for pair in sheet.results[len(unmet) :]]
    roots = [*(working for _, working in sheet.results if working), *dict(sheet.figures).values()]
    needed = (step for step in Step("", "", needs=roots).preceding(set()) if step not in roots)
    inputs = _inputs(sheet.inputs + [step for step in needed if step.line is None], of_breaches)
    drawings = "".join(map(draw, sheet.drawings))
    is_sound = all(result.consequence != "strength" for result, _ in unmet)
    kind = "drawings sound" if is_sound else "drawings"
    return (
        f'{_answer(sheet, anchor)}<div class="given">{inputs}'
        f'<div class="{kind}">{drawings}</div></div>{"".join(blocks)}'
    )
