"""Turns stored results into the public table, text and all, without a loop over rows."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from rccheck.arrays import Integers
from rccheck.errors import counted, listed
from rccheck.evaluation.allowances import WouldClear
from rccheck.evaluation.blocks import Block
from rccheck.evaluation.breaches import breach_sentences, rounded
from rccheck.evaluation.dataset import Dataset
from rccheck.evaluation.judge import Case, Rank, Undecided
from rccheck.evaluation.parts import PART_NAME
from rccheck.evaluation.rows import first_rows, numbered, places
from rccheck.units import measure_unit

STATUSES = ("fail", "incomplete", "warn", "waived", "pass")
COLUMNS = (
    "table",
    "group",
    "id",
    "clause",
    "reference",
    "status",
    "value",
    "limit",
    "unit",
    "ratio",
    "case",
    "message",
    "source",
)
NUMERIC = ("value", "limit", "ratio")
SCHEMA = pa.schema([(name, pa.float64() if name in NUMERIC else pa.string()) for name in COLUMNS])

_MOST_REASONS = 2


class Remark(NamedTuple):
    """A result's message, given in full in place of the usual one."""

    text: str


def statuses(block: Block, dataset: Dataset) -> Integers:
    """Each result's position in STATUSES."""
    by_rank = np.zeros(len(Rank), dtype=np.int8)
    for rank in (Rank.PASS, Rank.INCOMPLETE, Rank.FAIL, Rank.WAIVED):
        by_rank[rank] = STATUSES.index(rank.name.lower())
    status: Integers = by_rank[block["rank"]]
    failed = np.flatnonzero(block["rank"] == Rank.FAIL)
    advisory = dataset.pool.ask(
        "advisory", Case, lambda c: c.clause.severity != "required", block["case"][failed]
    )
    status[failed[advisory == 1]] = STATUSES.index("warn")
    return status


def why_undecided(why: Undecided) -> str:
    """The message of an incomplete result."""
    if reasons := [gap.text for gap in why.gaps if gap.kind == "scope"]:
        return f"Not decided: {reasons[0]}."
    parts = []
    for kind, state in (("rejected", "rejected"), ("blank", "blank"), ("needed", "not given")):
        if names := [gap.text for gap in why.gaps if gap.kind == kind]:
            verb = ("was", "were") if kind == "rejected" else ("is", "are")
            parts.append(f"{listed(names)} {verb[len(names) > 1]} {state}")
    reasons = [gap.text for gap in why.gaps if gap.kind == "reason"]
    parts += reasons[:_MOST_REASONS]
    if len(reasons) > _MOST_REASONS:
        parts.append(f"and {counted(len(reasons) - _MOST_REASONS, 'more such reason')}")
    return f"Not decided: {'; '.join(parts) or 'these inputs give no valid number'}."


def _joined(*parts: Any) -> pa.Array:
    return pc.binary_join_element_wise(*parts, "")


def _coded(codes: Integers, texts: Any) -> pa.DictionaryArray:
    distinct = pa.array(texts, pa.string()).dictionary_encode()
    if len(distinct.dictionary) < len(distinct):
        codes = distinct.indices.to_numpy()[codes]
    return pa.DictionaryArray.from_arrays(
        codes.astype(np.int32, copy=False), distinct.dictionary, safe=False
    )


def _messages(block: Block, cases: list[Case], case: Integers, dataset: Dataset) -> pa.Array:
    codes = np.zeros(len(block), dtype=np.int32)
    explained = np.flatnonzero(block["why"] >= 0)
    numbers, reasons = pd.factorize(block["why"][explained])
    codes[explained] = numbers + 1
    entries = [dataset.pool.entries[reason] for reason in reasons]
    texts = ["", *(why_undecided(e) if isinstance(e, Undecided) else e.text for e in entries)]
    sequels = ["", *(f" {e.text}" if isinstance(e, WouldClear) else "" for e in entries)]
    is_worded_here = np.array([True, *(isinstance(e, WouldClear) for e in entries)])[codes]
    # An incomplete result with no reason of its own is the breach of a doubt.
    breached = np.flatnonzero((block["rank"] >= Rank.INCOMPLETE) & is_worded_here)
    sequel = pa.array(sequels).take(codes[breached])
    codes[breached] = len(texts) + np.arange(len(breached))
    sentences = breach_sentences(block.take(breached), cases, case[breached], dataset.system)
    breaches = _joined(sentences, sequel)
    return _coded(codes, pa.concat_arrays([pa.array(texts), breaches]))


def _where(
    dataset: Dataset, sheet: Integers, line: Integers, last: Integers | None = None
) -> pa.Array:
    sheets = pa.array([str(each) for each in dataset.sheets]).take(sheet)
    single = _joined(sheets, ", ", places(dataset.sheets, sheet, line))
    if last is None:
        return single
    first = pa.array(line).cast(pa.string())
    several = _joined(sheets, ", rows ", first, "-", pa.array(last).cast(pa.string()))
    return pc.if_else(pa.array(last > line), several, single)


def _with(first: pa.Array, second: pa.Array, separator: str = ", ") -> pa.Array:
    both = pc.and_(pc.not_equal(first, ""), pc.not_equal(second, ""))
    return _joined(first, pc.if_else(both, separator, ""), second)


def _case_and_source(
    block: Block, cases: list[Case], case: Integers, rows: Integers, row: Integers, dataset: Dataset
) -> tuple[pa.Array, pa.Array]:
    table = block.table
    last = None if table.last_line is None else table.last_line[rows]
    sources = _where(dataset, table.rows.sheet[rows], table.rows.line[rows], last)
    labels = pa.array([each.label for each in cases])
    zone = table.spec.entry.zone
    if "load" not in block.fields:
        if zone not in table.rows.columns:
            return _coded(case, labels), _coded(row, sources)
        pair = numbered(case, table.rows.column(zone).take(rows).codes(len(rows))[row])
        first = first_rows(pair)
        zoned = _with(table.texts(zone, rows[row[first]]), labels.take(case[first]))
        return _coded(pair, zoned), _coded(row, sources)
    loaded = block["load"] >= 0
    numbers, loads = pd.factorize(block["load"])
    names = pa.array(["" if n < 0 else dataset.pool.entries[n].text for n in loads]).take(numbers)
    span = measure_unit("span", dataset.system)
    station = span.from_base(np.where(loaded, block["station"], np.nan), dataset.system)
    stations = _joined("at ", rounded(station), f" {span.label}")
    label = _with(table.texts(zone, rows[row]), labels.take(case))
    label = _with(_with(label, pc.if_else(pa.array(np.isnan(station)), "", stations)), names)
    forces = _where(dataset, np.where(loaded, block["sheet"], 0), block["line"])
    source = _with(sources.take(row), pc.if_else(pa.array(loaded), forces, ""), "; ")
    return label.dictionary_encode(), source.dictionary_encode()


def to_arrow(block: Block, dataset: Dataset) -> pa.RecordBatch:
    """Text columns are dictionary-encoded; cast to SCHEMA for plain text."""
    if not len(block):
        coded = pa.dictionary(pa.int32(), pa.string())
        empty = [pa.array([], pa.float64() if name in NUMERIC else coded) for name in COLUMNS]
        return pa.record_batch(empty, names=COLUMNS)
    case, numbers = pd.factorize(block["case"])
    cases: list[Case] = [dataset.pool.entries[number] for number in numbers]
    row, rows = pd.factorize(block["row"])
    groups, ids = block.table.names(block.table.rows.item[rows])

    def of_case(text: Callable[[Case], str]) -> pa.Array:
        return _coded(case, [text(each) for each in cases])

    label, source = _case_and_source(block, cases, case, rows, row, dataset)
    if PART_NAME in block.table.rows.columns:
        parts = block.table.texts(PART_NAME, rows).take(row)
        label = _with(parts, label.cast(pa.string())).dictionary_encode()
    columns = {
        "table": _coded(np.zeros(len(block), np.int32), [block.table.spec.shown_as]),
        "group": _coded(row, groups),
        "id": _coded(row, ids),
        "clause": of_case(lambda each: each.clause.id),
        "reference": of_case(lambda each: each.check.reference),
        "status": _coded(statuses(block, dataset), STATUSES),
        "unit": of_case(lambda each: each.check.unit.label),
        "case": label,
        "message": _messages(block, cases, case, dataset),
        "source": source,
    } | {name: pa.array(block[name], from_pandas=True) for name in NUMERIC}
    return pa.record_batch([columns[name] for name in COLUMNS], names=COLUMNS)
