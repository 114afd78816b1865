"""Takes members' sizes, materials and column bars from an analysis model's own tables."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pyarrow as pa

from rccheck.arrays import Integers, scalar, scalar_code
from rccheck.evaluation.rows import ABSENT, Column, Rows, State
from rccheck.programs.agreement import Comparison, with_turned_axes
from rccheck.programs.column_bars import column_callouts
from rccheck.programs.model_cells import NO_ROWS, ModelCells, cells_at, matches, texts_of
from rccheck.tables.reading import Reading
from rccheck.units import System

_LIGHTWEIGHT = Column(scalar(0), scalar_code(State.GIVEN), pa.array(["all_lightweight"]))


def with_model_sections(tables: Mapping[str, Rows], reading: Reading) -> dict[str, Rows]:
    """Fills what a schedule leaves out, and holds what it gives against the model.

    Without a schedule, the model's members stand in.
    """
    result, specs = dict(tables), reading.pack.tables
    has_schedule = any(specs[name].entry.takes_forces for name in tables)
    for name, kind in (("beams", "beam"), ("columns", "column")):
        members = _members(tables.get("model_members", NO_ROWS), kind, name in tables)
        if not len(members) or name not in specs or (has_schedule and name not in tables):
            continue
        names = {column: members.column(column) for column in ("level", "id")}
        rows = tables.get(name) or replace(members, columns=names)
        described = _described(name, members, tables, reading.pack.system)
        row, member = matches(rows, members)
        rows = Comparison(specs[name], rows, row, member, reading).compared(described)
        if name == "columns":  # from joint to joint, so it contradicts no clear height
            described["height"] = ModelCells.of(members, "length")
        else:
            rows = with_turned_axes(rows, members)
        result[name] = _filled(rows, described, _only_match(row, member, len(rows)))
    if "beams" in result and "model_axes" in tables:
        result["beams"] = with_turned_axes(result["beams"], tables["model_axes"])
    if "walls" in tables and (piers := tables.get("model_piers")):
        described = _concrete(ModelCells.of(piers, "material"), tables)
        described["thickness"] = ModelCells.of(piers, "thickness")
        row, member = matches(tables["walls"], piers)
        comparison = Comparison(specs["walls"], tables["walls"], row, member, reading)
        result["walls"] = comparison.compared(described)
    return result


def _members(members: Rows, kind: str, is_scheduled: bool) -> Rows:
    """The model's beams, or its columns."""
    kinds = texts_of(members.column("member"), len(members)).str.casefold()
    marks = texts_of(members.column("id"), len(members))
    # Without a design type, ETABS's own labels start with B or C.
    may_be = is_scheduled | marks.str.fullmatch(rf"{kind[0].upper()}\d+")
    return members.take(np.flatnonzero((kinds == kind) | ((kinds == "") & may_be)))


def _only_match(row: Integers, member: Integers, size: int) -> Integers:
    """For each row, its member of the model, and -1 unless it has exactly one."""
    found = np.full(size, -1)
    found[row] = member
    return np.where(np.bincount(row, minlength=size) == 1, found, -1)


def _filled(rows: Rows, described: Mapping[str, ModelCells], member: Integers) -> Rows:
    for name, own in described.items():
        cells, column = cells_at(own.column, member), rows.column(name)
        state = np.where(cells.state == State.GIVEN, np.int8(State.FROM_MODEL), cells.state)
        if (where := column.unfilled & (cells.state != State.ABSENT)).any():
            rows = rows.with_columns({name: column.filled(where, replace(cells, state=state))})
    return rows


def _of_material(material: ModelCells, name: str, tables: Mapping[str, Rows]) -> ModelCells:
    materials = tables.get("model_materials", NO_ROWS)
    return ModelCells.find(materials, "material", name, material.texts)


def _concrete(material: ModelCells, tables: Mapping[str, Rows]) -> dict[str, ModelCells]:
    found = {"fc": _of_material(material, "fc", tables)}
    light = _of_material(material, "lightweight", tables)
    if (is_light := light.numbers == 1).any():
        found["concrete_type"] = replace(light, column=ABSENT.filled(is_light, _LIGHTWEIGHT))
    return found


def _described(
    table: str, members: Rows, tables: Mapping[str, Rows], system: System
) -> dict[str, ModelCells]:
    """What the model says of each of its members, by the schedule's names for it."""
    sections = tables.get("model_sections", NO_ROWS)
    section = ModelCells.of(members, "section").texts

    def of_section(name: str) -> ModelCells:
        return ModelCells.find(sections, "section", name, section)

    # t2 and t3 of a tee or a steel shape are not a rectangle's sides.
    shape = of_section("shape").texts.str.casefold()
    other_shape = (shape != "") & ~shape.str.contains("rectang")
    found = {name: of_section(name).blanked(other_shape) for name in ("b", "h")}
    found |= _concrete(of_section("material"), tables)
    for name in ("b", "h", "fc"):  # a project can take these from the section's name
        found[name] = found[name].or_else(ModelCells.of(members, name))
    if table == "beams":
        return found
    found["diameter"] = of_section("diameter")
    found["fy"] = _of_material(of_section("bar_material"), "fy", tables)
    found["fyt"] = _of_material(of_section("tie_material"), "fy", tables)
    # The bars of a section that the program is left to design are only placeholders.
    is_checked = of_section("designed").texts.str.casefold().isin(["no", "false", "check"])
    if is_checked.any():
        bars = {name: of_section(name) for name in ("cover", "bars_b", "bars_h")}
        bars |= column_callouts(of_section, system)
        found |= {name: cells.blanked(~is_checked) for name, cells in bars.items()}
    return found
