"""What a log's cells hold besides figures: "hold", "void", a remark, a time of day."""

import re
from dataclasses import replace

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from rccheck.arrays import Mask, scalar, scalar_code
from rccheck.containers.cell import Cells, Fact, as_mask
from rccheck.containers.grid import letter
from rccheck.evaluation.rows import BLANK, Column, Leftover, Rows, State
from rccheck.rulebook.languages import in_any_language
from rccheck.rulebook.log_entries import SetsEntry
from rccheck.tables.dates import time_of_day
from rccheck.tables.plan import Field, Layout, Slot
from rccheck.tables.unreadable import ERROR_NAME

_DASHES = "[-–—]+"
_NO_REASON = r"^[\d\W]*$|^\d+\W\pL{3,9}\W\d+$"  # a date of disposal discards no result


def _any_of(words: list[str]) -> str:
    return "|".join(r"[\s-]*".join(map(re.escape, word.split())) for word in words)


def _matching(cells: Cells, pattern: str) -> Mask:
    if cells.text is None:
        return np.zeros(len(cells), dtype=bool)
    return as_mask(pc.match_substring_regex(cells.text, pattern, ignore_case=True))


def _emptied(cells: Cells, where: Mask) -> Cells:
    if not where.any():
        return cells
    return replace(
        cells,
        text=None if cells.text is None else pc.if_else(where, "", cells.text),
        numbers=None if cells.numbers is None else np.where(where, np.nan, cells.numbers),
        facts=None if cells.facts is None else np.where(where, np.uint8(0), cells.facts),
    )


def says_nothing(cells: Cells, sets: SetsEntry) -> Mask:
    """The cells that say, by a dash or a word, that there is no such thing."""
    return _matching(cells, f"^({_DASHES}|{_any_of(sets.nothing)})$")


def plain_cells(raw: dict[Field, Cells], sets: SetsEntry) -> dict[Field, Cells]:
    """The cells, with times of day as times, and without what only fills an empty place."""
    awaited = _any_of(in_any_language(lambda language: language.cells, "awaited"))
    raw = {
        field: _emptied(cells, _matching(cells, f"^({awaited})$"))
        if field.name in sets.results
        else cells
        for field, cells in raw.items()
    }
    plain = dict(raw)
    for field, cells in raw.items():
        if field.name in sets.times.values():
            plain[field] = _as_times(cells)
        elif field.name == sets.average:
            plain[field] = _emptied(cells, _averages_of_nothing(field, raw, sets))
        elif sets.discarded and field.name == sets.discarded.column:
            texts = Cells(cells.strings)
            plain[field] = _emptied(cells, says_nothing(texts, sets) | _matching(texts, _NO_REASON))
    return plain


def _as_times(cells: Cells) -> Cells:
    codes, texts = cells.distinct
    days = np.array([time_of_day(text) for text in texts], dtype=np.float64)[codes]
    is_time = ~np.isnan(days)
    text = pc.if_else(is_time, "", cells.strings)
    return Cells(text, days, cells.facts).marked(is_time, Fact.TIME)


def _averages_of_nothing(average: Field, raw: dict[Field, Cells], sets: SetsEntry) -> Mask:
    """Until its specimens are broken, a formula for their average shows an error or a zero."""
    cells = raw[average]
    specimens = [
        own.filled & ~says_nothing(own, sets)
        for field, own in raw.items()
        if field.name in sets.of_specimens and field.slot.age in (0, average.slot.age)
    ]
    if not specimens:
        return np.zeros(len(cells), dtype=bool)
    is_empty = _matching(Cells(cells.strings), f"{ERROR_NAME}|^0([.,]0+)?$")
    unbroken: Mask = ~np.logical_or.reduce(specimens)
    return is_empty & unbroken


def take_out_words(
    raw: dict[Field, Cells], sets: SetsEntry
) -> tuple[dict[Field, Cells], dict[Slot, dict[str, Column]]]:
    """The cells without their "hold" and "void", and for each slot the columns that these fill."""
    raw, said = dict(raw), dict[Slot, dict[str, Column]]()
    for field in [f for f in raw if f.name in (*sets.results, sets.age, sets.broken)]:
        for aside in filter(None, (sets.held, sets.discarded)):
            where = _matching(raw[field], rf"^\W*({_any_of(aside.words)})\b")
            if aside.words and where.any():
                is_flag = aside is sets.held
                cells = Column(scalar(1), scalar_code(State.GIVEN))
                own = said.setdefault(field.slot, {})
                own[aside.column] = own.get(aside.column, BLANK).filled(
                    where, cells if is_flag else _texts(raw[field])
                )
                raw[field] = _emptied(raw[field], where)
    if sets.held and sets.discarded:  # a spare that was thrown away unbroken leaves out no result
        held, discarded = sets.held.column, sets.discarded.column
        for own in (own for own in said.values() if held in own and discarded in own):
            own[discarded] = own[discarded].filled(~own[held].unfilled, BLANK)
    return raw, said


def _texts(cells: Cells) -> Column:
    codes, texts = cells.distinct
    return Column(codes.astype(np.float64), scalar_code(State.GIVEN), pa.array(texts, pa.string()))


def with_unfilled_from(rows: Rows, columns: dict[str, Column]) -> Rows:
    """The rows, with the given cells of these columns wherever they have none of their own."""
    for name, column in columns.items():
        own = rows.column(name)
        rows = rows.with_columns({name: own.filled(own.unfilled & ~column.unfilled, column)})
    return rows


def _unread(layout: Layout) -> list[int]:
    read = {index for field in layout.fields for index in field.indices} | layout.ignored
    return [index for index in range(len(layout.headers)) if index not in read]


def with_remarked_treatments(rows: Rows, layout: Layout, columns: list[Cells]) -> Rows:
    """A bare "field", as a remark or a header, is a way of curing. In a sentence, it seldom is."""
    sets = layout.sets
    if not sets.treatment_words:
        return rows
    pattern = rf"^[\W\d]*({_any_of(sets.treatment_words)})[\W\d]*$"
    for index in _unread(layout):
        cells = columns[index]
        where = _matching(cells, pattern) & rows.column(sets.treatment).unfilled
        if re.match(pattern, layout.headers[index], re.IGNORECASE):
            where = cells.filled & ~says_nothing(cells, sets)
        if where.any():
            text = (
                f"column {letter(index)} of {layout.source.grid} says "
                f"'{sets.treatment_words[0]}', and is not read; "
                f"say so under {sets.treatment}, or {_ignoring(layout, index)}"
            )
            rows = rows.with_leftover(Leftover(text), where)
    return rows


def _ignoring(layout: Layout, index: int) -> str:
    return f"add \"ignore: ['{layout.headers[index] or letter(index)}']\" to rccheck.yaml"


def remarked_discards(layout: Layout, columns: list[Cells]) -> list[tuple[int, Column]]:
    """Each unread column in which some remarks speak of discarding, with those remarks."""
    aside, found = layout.sets.discarded, []
    if aside and aside.remarks:
        words = _any_of(aside.remarks)
        for index in _unread(layout):
            # Void is a verdict when it ends a remark on its own, and not in "air void".
            verdict = rf"(^|[-–,;:.(])\s*({_any_of(aside.words)})\W*$"
            where = _matching(columns[index], rf"\b({words})\b|{verdict}")
            if where.any():
                where &= ~_matching(columns[index], rf"\b(no|not|never|none)\s+({words})\b")
                found.append((index, BLANK.filled(where, _texts(columns[index]))))
    return found


def with_remark(rows: Rows, layout: Layout, index: int, remarks: Column) -> Rows:
    """A remark discards a specimen that has no result. It takes more than that to drop a result."""
    sets = layout.sets
    assert sets.discarded
    name = sets.discarded.column
    is_open = np.broadcast_to(~remarks.unfilled & rows.column(name).unfilled, len(rows))
    reason = (
        f"column {letter(index)} of {layout.source.grid} speaks of discarding; to leave a result "
        f"out, give the reason in a column headed '{name}', or else {_ignoring(layout, index)}"
    )
    is_broken = has_result(rows, sets)
    rows = rows.with_columns({name: rows.column(name).filled(is_open & ~is_broken, remarks)})
    doubted = rows.column(sets.value).explained(is_open & is_broken, [reason])
    return rows.with_columns({sets.value: doubted}) if (is_open & is_broken).any() else rows


def has_result(rows: Rows, sets: SetsEntry) -> Mask:
    """The rows that hold a result, readable or not."""
    found = np.zeros(len(rows), dtype=bool)
    for name in sets.results:
        found |= ~rows.column(name).unfilled
    return found


def time_apart(dates: Column) -> tuple[Column, Column | None]:
    """A column's whole days, and its times of day if any cell has one."""
    days = np.floor(dates.values)
    is_timed = dates.values > days
    if not is_timed.any():
        return dates, None
    times = Column(dates.values - days, scalar_code(State.GIVEN))
    return replace(dates, values=days), BLANK.filled(is_timed, times)


def mean_of(measurements: list[Column]) -> Column:
    """The mean of those that are given. One that cannot be read spoils it."""
    values = np.stack([column.values for column in measurements])
    states = np.stack([np.broadcast_to(c.state, c.values.shape) for c in measurements])
    is_spoilt = (states >= State.REJECTED).any(axis=0)
    with np.errstate(invalid="ignore"):
        mean = np.nansum(values, axis=0) / (~np.isnan(values)).sum(axis=0)
    state = np.where(is_spoilt, np.int8(State.REJECTED), states.min(axis=0))
    return Column(np.where(is_spoilt, np.nan, mean), state)
