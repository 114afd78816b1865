"""What the terminal shows. A user's text is stripped of anything that a terminal would obey."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from rccheck.errors import counted, listed, sanitize
from rccheck.evaluation.working import Step
from rccheck.language.typeset import TEXT, symbol_text
from rccheck.report.model import (
    MARKS,
    STATUS_WORDS,
    Assumption,
    CalculationSheet,
    Question,
    Summary,
    ratio_text,
)
from rccheck.report.render.wording import (
    Alike,
    alike,
    arranged,
    assumptions_by_table,
    citation,
    fix_sentence,
    fresh,
    listed_inputs,
    restates,
)
from rccheck.tables.findings import Findings
from rccheck.tables.unknown_sheets import preview_lines

_MOST_FAILURES = 10
_MOST_OTHERS = 5


class Line(NamedTuple):
    """`tone` is a status, "heading" or nothing."""

    text: str
    tone: str = ""


class Text(str):
    """Plain text, which keeps its `lines` for a terminal to colour."""

    lines: list[Line]

    def __new__(cls, lines: Iterable[Line]) -> "Text":
        """Joins the lines, without anything that a terminal would obey."""
        kept = list(lines)
        text = super().__new__(cls, "\n".join(sanitize(line.text) for line in kept))
        text.lines = kept
        return text


def _by_table(assumptions: list[Assumption]) -> list[str]:
    return [f"{table}: {text}" for table, text in assumptions_by_table(assumptions)]


def unrecognised(findings: Findings) -> list[str]:
    """For each sheet, the columns that were not read."""
    lines = []
    for sheet in findings.sheets:
        names = [
            (f"'{c.header}'" if c.header else f"column {c.letter}")
            + (f" (did you mean {c.suggestion}?)" if c.suggestion else "")
            for c in sorted(sheet.unrecognised, key=lambda column: not column.suggestion)
        ]
        more = [counted(len(names) - 25, "other")] if len(names) > 25 else []
        if names:
            lines.append(f"{sheet.sheet}: {listed(names[:25] + more)}")
    return lines


def set_aside(findings: Findings) -> list[str]:
    """For each sheet, the columns that the project file says to ignore."""
    lines = []
    for sheet in findings.sheets:
        names = [f"'{c.header}'" if c.header else c.letter for c in sheet.columns if c.is_set_aside]
        if names:
            lines.append(f"{sheet.sheet}: {listed(names)}")
    return lines


def _question_line(question: Question) -> str:
    more = [counted(question.more, "other")] if question.more else []
    return f"{question.sentence} [{listed([*(item.name for item in question.items), *more])}]"


def caveats(summary: Summary, most_problems: int) -> list[tuple[str, list[str]]]:
    """Everything that qualifies the verdict, under its heading."""
    findings = summary.findings
    problems = list(findings.described(3))
    if len(problems) > most_problems:
        problems[most_problems:] = ["The rest are in problems.csv."]
    sections = [
        ("Rejected input", problems),
        ("Not used", summary.unused),
        ("Questions", [_question_line(question) for question in summary.questions]),
        (
            "Not checked",
            [
                f"{each.table}: {each.sentence} [{', '.join(each.clauses)}]".removesuffix(" []")
                for each in summary.not_run
            ],
        ),
        ("Columns not recognised", unrecognised(findings)),
        ("Skipped", [f"{name}: {why}" for name, why in findings.skipped]),
        ("Set aside by the project file", set_aside(findings)),
        ("Notes", findings.notices),
        ("Assumed", _by_table([each for each in summary.assumptions if each.kind != "guess"])),
        ("From the project file", _by_table(summary.supplied)),
        ("Overridden", summary.overrides),
        ("Waivers", summary.waivers),
    ]
    return [(heading, lines) for heading, lines in sections if lines]


def sections(parts: Iterable[tuple[str, list[str]]]) -> Iterator[Line]:
    """Each heading, with its lines under it."""
    for heading, lines in parts:
        yield from (Line(""), Line(heading, "heading"))
        yield from (Line(f"  {line}") for line in lines)


def nothing_checked(summary: Summary) -> str:
    """The error of a run in which no clause came to a result."""
    tables = listed(dict.fromkeys(sheet.table for sheet in summary.findings.sheets if sheet.rows))
    why = f"no clause could run on {tables}" if tables else "no rows of a known table were found"
    advice = "`rccheck inspect` shows how each file was read."
    previews = [
        (f"{unknown.sheet}: not read", list(preview_lines(unknown)))
        for unknown in summary.findings.unknown_sheets[:_MOST_OTHERS]
    ]
    parts = [*previews, *caveats(summary, 10)]
    return Text([Line(f"Nothing was checked: {why}. {advice}"), *sections(parts)])


def _result_line(group: Alike) -> str:
    result = group.first
    clause = f", {result.clause}" if group.is_one_clause else ""
    ratio = "" if result.ratio is None else f", ratio {ratio_text(result.ratio)}"
    case = f" [{result.case}]" if result.case and group.size == 1 else ""
    message = result.message.removeprefix("Not decided: ")
    return f"{result.item}{group.others}{clause}{ratio}: {message}{case}"


def summary_lines(summary: Summary) -> Iterator[Line]:
    """The verdict, the worst findings and the caveats."""
    yield Line(f"{summary.status.upper()}: {summary.verdict}", summary.status)
    for each in (each for each in summary.not_run if each.headline):
        yield Line(
            f"{each.sentence} ({each.table})" if each.clauses else each.sentence, "incomplete"
        )
    counts = ", ".join(f"{count:,} {status}" for status, count in summary.counts.items() if count)
    yield Line(
        ". ".join(filter(None, [f"{summary.code}, {summary.units} units", summary.checked, counts]))
        + "."
    )
    for status, heading in (
        ("fail", "Worst failures"),
        ("incomplete", "Not decided"),
        ("warn", "Warnings"),
    ):
        shown = alike(summary, status)[: _MOST_FAILURES if status == "fail" else _MOST_OTHERS]
        more = summary.counts[status] - sum(group.size for group in shown)
        lines = [*map(_result_line, shown), *([f"and {more:,} more"] if more > 0 else [])]
        yield from sections([(heading, lines)] if shown else [])
    yield from sections(caveats(summary, 12))


def _figure(step: Step) -> str:
    return f"{step.figure} {step.unit}".rstrip()


def _step_lines(step: Step, rest: list[Step], stated: set[Any]) -> Iterator[str]:
    assert step.line
    about = step.title + (f" ({step.place})" if step.place else "")
    cited = citation(step) + (" (unconfirmed)" if step.unconfirmed else "")
    yield f"  {about}" + (f"  [{cited.strip()}]" if cited else "")
    yield from (
        f"    since {line.symbols(TEXT)}: {line.numbers(TEXT)}"
        for line in fresh(step.since, stated)
    )
    symbols, numbers = step.line.symbols(TEXT), step.line.numbers(TEXT)
    parts = [
        symbol_text(step.symbol),
        *([] if restates(step) else [symbols if step.line.figures else numbers, numbers]),
        _figure(step),
    ]
    yield "    " + " = ".join(dict.fromkeys(parts))
    if step.note:
        yield f"    {step.note}"
    if rest:
        yield "    likewise: " + "; ".join(f"{other.place}: {_figure(other)}" for other in rest)
    if step.others:
        yield "    all combinations: " + "; ".join(
            f"{name} = {figure}" for name, figure in step.others
        )


def _working_lines(root: Step) -> Iterator[str]:
    steps = list(root.preceding(set()))
    inputs, left_out = listed_inputs([step for step in steps if step.line is None])
    for step in inputs:
        yield f"  {symbol_text(step.symbol)} = {_figure(step)}  ({step.title}; {step.source})"
    if left_out:
        yield f"  {left_out}"
    stated: set[Any] = set()
    for step, rest in arranged(steps):
        yield from _step_lines(step, rest, stated)


def sheet_lines(sheet: CalculationSheet, clause: str | None) -> Iterator[Line]:
    """An item's worked calculation, or that of one of its clauses."""
    yield Line(f"{sheet.item}: {STATUS_WORDS[sheet.status]}", sheet.status)
    for title, root in [] if clause else sheet.figures:
        yield from (Line(""), Line(title, "heading"), *map(Line, _working_lines(root)))
    for result, working in sheet.results:
        if clause not in (None, result.clause):
            continue
        yield from (
            Line(""),
            Line(f"{result.clause}: {result.title} ({result.reference})", "heading"),
        )
        yield Line(
            f"  From {result.source}" + (f". Governing case: {result.case}" if result.case else "")
        )
        if working and working.line:
            yield from map(Line, _working_lines(working))
            yield from (
                Line(f"  Applies since {s.symbols(TEXT)}: {s.numbers(TEXT)}") for s in working.since
            )
            forms = [
                working.line.symbols(TEXT),
                working.line.numbers(TEXT),
                working.outcome and working.outcome.numbers(TEXT),
            ]
            yield Line("  Required: " + ", that is ".join(dict.fromkeys(filter(None, forms))))
        ratio = f", ratio {ratio_text(result.ratio)}" if result.ratio is not None else ""
        yield Line(
            (
                f"  {MARKS[result.status]} {STATUS_WORDS[result.status]}{ratio}. {result.message}"
            ).rstrip(),
            result.status,
        )
    if sheet.fix is not None:
        yield from (Line(""), Line(fix_sentence(sheet.fix), "heading"))
