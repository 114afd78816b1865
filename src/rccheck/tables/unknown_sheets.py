"""Describes a sheet in which no table was recognised, and guesses how it could be read."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from rccheck.containers.grid import letter
from rccheck.errors import CheckError, sanitize
from rccheck.evaluation.rows import Sheet
from rccheck.project.remedies import project_remedy
from rccheck.tables.cell_sample import CellSample
from rccheck.tables.findings import ColumnRead, UnknownSheet
from rccheck.tables.guessing import first_values, guess_columns
from rccheck.tables.headers import Vocabulary
from rccheck.tables.layout import best_header, named_tables
from rccheck.tables.plan import Field, Layout
from rccheck.tables.sources import Source
from rccheck.tables.unit_system import RANGES
from rccheck.tables.unread import is_engineering, is_harmless
from rccheck.units import System

# It takes this many columns, known or guessed, to say which table a sheet holds.
_LEAST_COLUMNS, _LEAST_IF_NAMED = 3, 1
_LEAST_TELLING_COLUMNS = 2
_MOST_COLUMNS_SHOWN, _WIDEST_TEXT = 60, 36


def describe_unknown(
    source: Source, vocabularies: dict[str, Vocabulary], reason: str
) -> UnknownSheet:
    """`vocabularies` are those of the tables that a user can give, with their ranges in SI."""
    chosen = source.settings.table
    exact, hinted = ([chosen], []) if chosen else named_tables(source.grid, vocabularies)
    trials = [
        _Trial(source, vocabularies[name], name in exact + hinted) for name in exact or vocabularies
    ]
    best, *others = sorted(trials, key=lambda trial: trial.merit, reverse=True)
    layout, guesses = best.layout, best.guesses
    is_clear = best.is_enough and not any(other.merit == best.merit for other in others)
    known = {index: meaning.name for index, meaning in layout.meanings.items()}
    samples = {index: CellSample.of(layout, index) for index in range(len(layout.headers))}
    columns = [
        ColumnRead(
            letter(index),
            sample.header,
            unit=sample.unit.label if sample.unit else "",
            suggestion=(known | guesses).get(index, "") if is_clear else "",
            first_values=first_values(layout, index),
        )
        for index, sample in samples.items()
        if sample.header or sample.texts
    ]
    settings = _settings(layout, guesses) if is_clear else {}
    return UnknownSheet(
        Sheet(source.grid.file, source.grid.sheet, {}),
        reason,
        layout.first + 1,
        columns,
        layout.table.name if is_clear else "",
        _system_shown(list(samples.values())),
        settings,
        source.remedy(**settings) if settings else "",
        _is_like_a_table(layout, samples),
    )


def why_unused(unknown: UnknownSheet) -> str:
    """The sentence that keeps a run which passed over such a sheet from being a plain pass."""
    set_aside = project_remedy("ignore", [unknown.sheet.name or unknown.sheet.file])
    holds = unknown.table or "a table of this job"
    return (
        f"{unknown.sheet} was not checked, but seems to hold {holds}. `rccheck inspect` shows its "
        f"columns, and how to read it. If it does not belong, {set_aside}."
    )


def preview_lines(unknown: UnknownSheet) -> Iterator[str]:
    """Its columns and the way to read it, for an error as well as for `inspect`."""
    holds = f", and it may hold {unknown.table}" if unknown.table else ""
    yield f"  The header seems to be in row {unknown.header_row}{holds}."
    columns = unknown.columns[:_MOST_COLUMNS_SHOWN]
    guesses = [f"{column.suggestion}?" if column.suggestion else "" for column in columns]
    yield from column_lines(columns, guesses)
    if unknown.remedy:
        yield f"  If that is right, {unknown.remedy}, and check the folder."
        yield "  Give any other column under 'columns' there, as its meaning and then its letter."
    else:
        yield (
            "  Head the columns as in the workbook that `rccheck init` writes, or give the "
            "sheet's 'table' and 'columns' under 'files' in rccheck.yaml."
        )


def column_lines(columns: list[ColumnRead], readings: list[str]) -> list[str]:
    """Each column's letter, header, first values and reading, lined up."""
    headers = [_shortened(column.header) for column in columns]
    values = [_shortened(" | ".join(column.first_values)) for column in columns]
    header_width, value_width = (max(map(len, texts), default=0) for texts in (headers, values))
    return [
        f"  {column.letter:>3}  {header:<{header_width}}  {own:<{value_width}}  {reading}".rstrip()
        for column, header, own, reading in zip(columns, headers, values, readings, strict=True)
    ]


def _shortened(text: str) -> str:
    text = sanitize(text)
    return text if len(text) <= _WIDEST_TEXT else f"{text[: _WIDEST_TEXT - 1]}…"


class _Trial:
    """A sheet taken as one table."""

    def __init__(self, source: Source, vocabulary: Vocabulary, is_named: bool) -> None:
        layout = _with_likely_header(source, vocabulary)
        layout.fields = [
            Field(meaning, index)
            for index, meaning in layout.meanings.items()
            if meaning.name in layout.table.columns
        ]
        layout.ignored = set(layout.meanings)
        self.layout, self.guesses = layout, guess_columns(layout, layout.table, RANGES)
        count = layout.score + len(self.guesses)
        self.is_enough = count >= (_LEAST_IF_NAMED if is_named else _LEAST_COLUMNS)
        self.merit = count + 1.5 * is_named


def _with_likely_header(source: Source, vocabulary: Vocabulary) -> Layout:
    """A title can hold a known word or two, so a header must also be about as wide as the table."""
    layout, top = best_header(source, vocabulary), source.grid.top
    widths = [len(set(row) - {""}) for row in top]
    if source.settings.header_row is not None or 2 * widths[layout.first] > max(widths):
        return layout
    row = next(number for number, width in enumerate(widths, 1) if 2 * width > max(widths))
    stated = source.settings.model_copy(update={"header_row": row})
    try:
        return best_header(replace(source, settings=stated), vocabulary)
    except CheckError:
        return layout


def _settings(layout: Layout, guesses: dict[int, str]) -> dict[str, object]:
    settings: dict[str, object] = {"table": layout.table.name}
    if not layout.source.grid.names_its_columns and layout.first:
        settings["header_row"] = layout.first + 1
    if guesses:
        settings["columns"] = {
            name: column_reference(letter(index), layout.headers[index], layout.headers)
            for index, name in sorted(guesses.items())
        }
    return settings


def column_reference(own_letter: str, header: str, headers: list[str]) -> str:
    """How a project file names a column: by its letter, unless that is another's header."""
    return header if own_letter in headers else own_letter


def _system_shown(samples: list[CellSample]) -> System | None:
    units = [sample.unit for sample in samples if sample.unit and not sample.unit.is_temperature]
    systems = Counter(unit.system for unit in units if unit.system)
    return systems.most_common(1)[0][0] if systems else None


def _is_like_a_table(layout: Layout, samples: dict[int, CellSample]) -> bool:
    """Whether it has call-outs, a force or a stress, or several telling columns of figures."""
    spoken, telling = layout.vocabulary.spoken, 0
    for index, sample in samples.items():
        if not sample.texts or is_harmless(sample, spoken):
            continue
        if sample.has_callouts or (sample.figures and sample.unit and sample.unit.dimension.force):
            return True
        telling += bool(sample.figures) and (index in layout.meanings or is_engineering(sample))
    return telling >= _LEAST_TELLING_COLUMNS
