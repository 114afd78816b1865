"""What the terminal shows. A user's text is stripped of anything that a terminal would obey."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rccheck.errors import counted, listed, sanitize
from rccheck.report.model import (
    Assumption,
    Question,
    Summary,
    ratio_text,
)
from rccheck.report.render.one_screen import Part, fitted, rows_of
from rccheck.report.render.wording import (
    Alike,
    alike,
    assumptions_by_table,
)
from rccheck.tables.findings import Findings
from rccheck.tables.unknown_sheets import preview_lines

_MOST_FAILURES = 10
_MOST_OTHERS = 5
# A Windows terminal opens with 30 rows, and three go to the files written and the prompt.
_SCREEN_ROWS = 27
_BACKGROUND = ("Notes", "Assumed", "From the project file")


class Line(NamedTuple):
    """`tone` is a status, "heading" or nothing."""

    text: str
    tone: str = ""


class Text(str):
    """Plain text, which keeps its `lines` for a terminal to colour, and the `brief` of them."""

    lines: list[Line]
    brief: list[Line]

    def __new__(cls, lines: Iterable[Line]) -> "Text":
        """Joins the lines, without anything that a terminal would obey."""
        kept = list(lines)
        text = super().__new__(cls, "\n".join(sanitize(line.text) for line in kept))
        text.lines = text.brief = kept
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
    """The columns of each sheet, and the load cases, that the project file says to ignore."""
    lines = []
    for sheet in findings.sheets:
        names = [f"'{c.header}'" if c.header else c.letter for c in sheet.columns if c.is_set_aside]
        if names:
            lines.append(f"{sheet.sheet}: {listed(names)}")
    if cases := [f"'{name}'" for name in dict.fromkeys(findings.ignored_cases)]:
        lines.append(f"The forces of {listed(cases)}")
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


def _verdict_lines(summary: Summary) -> Iterator[Line]:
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


def _parts(summary: Summary) -> list[Part]:
    parts = []
    for status, heading in (
        ("fail", "Worst failures"),
        ("incomplete", "Not decided"),
        ("warn", "Warnings"),
    ):
        if shown := alike(summary, status)[: _MOST_FAILURES if status == "fail" else _MOST_OTHERS]:
            sizes = [group.size for group in shown]
            parts.append(Part(heading, [*map(_result_line, shown)], sizes, summary.counts[status]))
    return parts + [
        Part.of(heading, lines, heading in _BACKGROUND) for heading, lines in caveats(summary, 12)
    ]


def summary_text(summary: Summary) -> Text:
    """The verdict, the worst findings and the caveats. Its `brief` fits one screen."""
    verdict, parts = list(_verdict_lines(summary)), _parts(summary)
    text = Text([*verdict, *sections((part.heading, part.shown()) for part in parts)])
    if rows_of([line.text for line in text.lines]) > _SCREEN_ROWS:
        kept, elsewhere = fitted(parts, _SCREEN_ROWS - rows_of([line.text for line in verdict]))
        lines = [*sections((part.heading, part.shown()) for part in kept), Line(elsewhere)]
        text.brief = verdict + [line for line in lines if line.text]
    return text
