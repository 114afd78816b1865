"""Takes members' sizes, materials and column bars from an analysis model's own tables."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace

import numpy as np
import pandas as pd
import pyarrow as pa

from rccheck.concrete.bars import Bars, Callout
from rccheck.evaluation.rows import ABSENT, BLANK, Column, Rows, State
from rccheck.language.values import NAN, Array
from rccheck.rulebook.pack import Pack
from rccheck.tables.callouts import bars_of
from rccheck.tables.findings import UnreadableError
from rccheck.units import System, format_number

_NOTHING = Rows({}, np.empty(0, np.int32), np.empty(0, np.int32))


def _texts(column: Column, size: int) -> "pd.Index[str]":
    labels = np.array([*(column.entries() if column.labels is not None else ()), ""], dtype=object)
    texts: pd.Index[str] = pd.Index(labels[column.codes(size)], dtype=str)
    return texts


def _at(column: Column, rows: Array) -> Column:
    """The cells at these rows, and a blank at -1."""
    if column.state.min() == State.ABSENT == column.state.max():
        return ABSENT
    return column.take(np.maximum(rows, 0)).filled(rows < 0, BLANK)


def _find(table: Rows, key: str, name: str, wanted: "pd.Index[str]") -> Column:
    """The cell under `name` of the first row that has this key and fills it."""
    rows = np.flatnonzero(np.broadcast_to(~table.column(name).unfilled, len(table)))
    keys = _texts(table.column(key), len(table))[rows]
    rows, keys = rows[~keys.duplicated()], keys[~keys.duplicated()]
    return (
        _at(table.column(name), np.append(rows, -1)[keys.get_indexer(wanted)])
        if rows.size
        else ABSENT
    )


def _keys(rows: Rows, by_level: bool) -> "pd.Index[str]":
    ids = _texts(rows.column("id"), len(rows))
    return _texts(rows.column("level"), len(rows)).str.casefold() + "\n" + ids if by_level else ids


def _positions(keys: "pd.Index[str]", wanted: "pd.Index[str]") -> Array:
    """Where each wanted key stands, and -1 unless it stands exactly once."""
    unique = np.flatnonzero(~keys.duplicated(keep=False))
    return np.append(unique, -1)[keys[unique].get_indexer(wanted)]


def with_model_sections(tables: Mapping[str, Rows], pack: Pack) -> dict[str, Rows]:
    """Fills what a schedule leaves out. Without a schedule, the model's members stand in."""
    result, members = dict(tables), tables.get("model_members")
    if members is None:
        return result
    kinds = _texts(members.column("member"), len(members)).str.casefold()
    marks = _texts(members.column("id"), len(members))
    has_schedule = any(pack.tables[name].entry.takes_forces for name in tables)
    for name, kind in (("beams", "beam"), ("columns", "column")):
        # Without a design type, ETABS's own labels start with B or C.
        is_kind = (kinds == kind) | ((kinds == "") & marks.str.fullmatch(rf"{kind[0].upper()}\d+"))
        own = members.take(np.flatnonzero(is_kind | ((kinds == "") & (name in tables))))
        if name not in tables and (has_schedule or not len(own)):
            continue
        rows = tables.get(name) or replace(own, columns={n: own.column(n) for n in ("level", "id")})
        by_level = "level" in rows.columns and "level" in own.columns
        keys, wanted = _keys(own, by_level), _keys(rows, by_level)
        position = _positions(keys, wanted)
        position = np.where(
            position < 0, _positions(keys.str.casefold(), wanted.str.casefold()), position
        )
        if len(own):
            for column, cells in _supplied(name, own, position, tables, pack.system).items():
                stated = np.where(
                    cells.state == State.GIVEN, np.int8(State.FROM_MODEL), cells.state
                )
                if (where := rows.column(column).unfilled & (cells.state != State.ABSENT)).any():
                    rows = rows.with_columns(
                        {column: rows.column(column).filled(where, replace(cells, state=stated))}
                    )
        result[name] = rows
    return result


def _supplied(
    table: str, members: Rows, position: Array, tables: Mapping[str, Rows], system: System
) -> dict[str, Column]:
    size = len(position)
    sections, materials = (
        tables.get(name, _NOTHING) for name in ("model_sections", "model_materials")
    )
    section = _texts(_at(members.column("section"), position), size)

    def of_section(name: str) -> Column:
        return _find(sections, "section", name, section)

    def of_material(kind: str, name: str) -> Column:
        return _find(materials, "material", name, _texts(of_section(kind), size))

    found = {"b": of_section("b"), "h": of_section("h"), "fc": of_material("material", "fc")}
    shape = _texts(of_section("shape"), size).str.casefold()
    for name in ("b", "h"):  # t2 and t3 of a tee or a steel shape are not a rectangle's sides
        if (other := (shape != "") & ~shape.str.contains("rectang")).any():
            found[name] = found[name].filled(other, BLANK)
    for name, column in found.items():
        from_name = _at(members.column(name), position)
        found[name] = column.filled(column.unfilled & (from_name.state != State.ABSENT), from_name)
    light = of_material("material", "lightweight")
    if (is_light := light.values == 1).any():
        found["concrete_type"] = ABSENT.filled(
            is_light, Column(np.float64(0), np.int8(State.GIVEN), pa.array(["all_lightweight"]))
        )
    if table == "beams":
        return found
    found |= {
        "diameter": of_section("diameter"),
        "fy": of_material("bar_material", "fy"),
        "fyt": of_material("tie_material", "fy"),
    }
    found["height"] = _at(members.column("length"), position)
    # The bars of a section that the program is left to design are only placeholders.
    is_checked = _texts(of_section("designed"), size).str.casefold().isin(["no", "false", "check"])
    if is_checked.any():
        bars = {name: of_section(name) for name in ("cover", "bars_b", "bars_h")}
        bars |= _callouts(of_section, size, system)
        found |= {name: column.filled(~is_checked, BLANK) for name, column in bars.items()}
    return found


def _callouts(of_section: Callable[[str], Column], size: int, system: System) -> dict[str, Column]:
    def numbers(name: str) -> Array:
        return np.broadcast_to(of_section(name).values, size)

    def one_bar(role: str) -> list[Bars | None]:
        pairs = list(
            zip(
                _texts(of_section(f"{role}_size"), size),
                np.nan_to_num(numbers(f"{role}_area")),
                strict=True,
            )
        )
        known = {pair: _bar(*pair, system) for pair in set(pairs)}
        return [known[pair] for pair in pairs]

    bars: list[Callout | None] = []
    totals = 2 * (numbers("bars_b") + numbers("bars_h")) - 4
    for total, bar, corner in zip(totals, one_bar("bar"), one_bar("corner"), strict=True):
        if bar is None or not total >= 4:
            bars.append(None)
            continue
        groups = (
            [bar._replace(number=int(total))]
            if corner in (None, bar)
            else [corner._replace(number=4), bar._replace(number=int(total) - 4)]
        )
        groups = [group for group in groups if group.number]
        bars.append(Callout("+".join(f"{g.number}{g.mark}" for g in groups), (tuple(groups),)))
    ties = [
        Callout(f"{tie.mark}@{format_number(spacing)}", ((tie,),), spacing)
        if tie and spacing > 0
        else None
        for tie, spacing in zip(one_bar("tie"), numbers("tie_spacing"), strict=True)
    ]
    return {"bars": _column_of(bars), "ties": _column_of(ties)}


def _bar(name: str, area: float, system: System) -> Bars | None:
    """A name such as 20 is a diameter in mm, and #8 an ASTM bar."""
    if area > 0:
        diameter = math.sqrt(4 * area / math.pi)
        return Bars(1, diameter, area, 0.0, f"Ø{format_number(diameter, 3)}")
    digits = name.removeprefix("#").removesuffix("d")
    try:
        return (
            bars_of(1, int(digits), "astm" if name[0] == "#" else "mm", system)
            if digits.isdecimal()
            else None
        )
    except UnreadableError:
        return None


def _column_of(callouts: list[Callout | None]) -> Column:
    labels = {
        callout: number for number, callout in enumerate(dict.fromkeys(filter(None, callouts)))
    }
    values = np.array(
        [NAN if callout is None else labels[callout] for callout in callouts], dtype=float
    )
    return Column(
        values, np.where(np.isnan(values), State.BLANK, State.GIVEN).astype(np.int8), list(labels)
    )
