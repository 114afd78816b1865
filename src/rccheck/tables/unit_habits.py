"""Notices a sheet whose bare figures are in metres, centimetres, tonnes or kilograms."""

import re
from dataclasses import dataclass
from functools import cache
from statistics import median

from rccheck.errors import CheckError, listed
from rccheck.rulebook.book import data_document
from rccheck.rulebook.documents import Model
from rccheck.rulebook.pack import ColumnSpec, TableSpec
from rccheck.tables.assembly import part_of
from rccheck.tables.findings import UnreadableError
from rccheck.tables.numbers import DecimalMark, amount, written_unit
from rccheck.tables.plan import Layout
from rccheck.units import System, Unit, measure_unit, parse_unit

_MOST_SAMPLED = 30
# One column out of range is a slip, which is rejected alone. This many are a habit.
_LEAST_MISFITS = 2
# A force in tonnes is seldom as large as this, and one in kilograms seldom smaller.
_MOST_TONNES = 1000
_BY_WEIGHT = re.compile(r"kgf?|ksc|t|tf|tonf|tonnef?")
_FORCES = ("force", "moment", "line_load", "force_per_width", "moment_per_width")

Habit = dict[str, list[str]]


class _Habits(Model):
    habits: dict[str, Habit]


@dataclass(frozen=True)
class Figures:
    """A column of figures that depend on the system of units.

    `units` has the unit that each of its first cells is given, if any. `typical` is the middle
    size among those that have none.
    """

    spec: ColumnSpec
    header: str
    units: list[Unit | None]
    typical: float | None

    def suits(self, unit: Unit, system: System) -> bool:
        """Whether they are in range in this unit. `system` is that of the column's own range."""
        if self.typical is None or not self.spec.bounds:
            return True
        low, high = self.spec.bounds
        return bool(low <= unit.to_base(self.typical, system) <= high)

    def suits_system(self, read_as: System, system: System) -> bool:
        """Whether they are in range in the usual unit of the system that they are `read_as`."""
        return self.suits(measure_unit(self.spec.entry.measure, read_as), system)


def figures_of(layout: Layout, table: TableSpec, with_titles: bool = True) -> list[Figures]:
    """Each of the sheet's columns whose usual unit differs between the systems."""
    columns: list[tuple[str, Unit | None, list[str], str]] = []
    if with_titles:
        columns += [(name, None, [text], name) for name, (text, _) in layout.constants.items()]
    for own in layout.fields:
        cells = layout.sample(own.index)[:_MOST_SAMPLED]
        if own.patterns:
            parts = [part_of(cell, own, layout.table) for cell in cells]
            columns.append((own.name, own.meaning.unit, list(filter(None, parts)), own.name))
        elif not own.meaning.fault:
            columns.append((own.name, own.meaning.unit, cells, layout.headers[own.index]))
    found = []
    for name, unit, cells, header in columns:
        spec = table.columns[name]
        if spec.entry.kind == "number" and measure_unit(spec.entry.measure, "si").system:
            units = _units_given(spec, unit, cells)
            found.append(Figures(spec, header, units, None if any(units) else _typical(cells)))
    return found


def _units_given(spec: ColumnSpec, stated: Unit | None, cells: list[str]) -> list[Unit | None]:
    if stated:
        return [stated]
    return [written_unit(cell, spec) for cell in cells]


def _typical(cells: list[str]) -> float | None:
    sizes = []
    for cell in cells:
        try:
            readings = amount(cell, DecimalMark(None, ""))[0]
        except UnreadableError:
            continue
        if len(readings) == 1 and readings[0]:
            sizes.append(abs(readings[0]))
    return median(sizes) if sizes else None


@cache
def _habits() -> list[Habit]:
    return list(data_document("unit_habits.yaml").load(_Habits).habits.values())


def _unit_under(habit: Habit, column: Figures, system: System) -> Unit | None:
    """The unit that an office of this habit would mean, or None if the figures suit none."""
    measure = column.spec.entry.measure
    units = [parse_unit(name) for name in habit.get(measure, [])] or [measure_unit(measure, "si")]
    suiting = [unit for unit in units if unit and column.suits(unit, system)]
    if len(suiting) > 1 and measure != "stress" and (column.typical or 0) > _MOST_TONNES:
        return suiting[1]
    return suiting[0] if suiting else None


def _is_by_weight(column: Figures) -> bool:
    """Whether it states a stress or a force in kilograms or tonnes. A density says nothing."""
    if column.spec.entry.measure not in ("stress", "force", "moment"):
        return False
    labels = (unit.label.lower() for unit in column.units if unit)
    return any(_BY_WEIGHT.fullmatch(re.split("[^a-z]", label)[0]) for label in labels)


def likely_units(
    layout: Layout, table: TableSpec, system: System, read_as: System | None = None
) -> dict[str, str]:
    """The unit of each bare column, where reading it in the usual one would likely be wrong.

    `table` has its ranges in `system`, which is also what the sheet is read as unless that is said.
    """
    if layout.program:
        return {}
    columns = figures_of(layout, table)
    own = {field.name for field in layout.fields}
    bare = [column for column in columns if column.typical is not None]
    misfits = sum(not column.suits_system(read_as or system, system) for column in bare)
    stated = [column for column in columns if any(column.units)]
    is_by_weight = any(map(_is_by_weight, stated))
    for habit in _habits():
        units = {column.spec.name: _unit_under(habit, column, system) for column in bare}
        if is_by_weight and "force" not in habit:
            continue
        if misfits < _LEAST_MISFITS or not all(units.values()):
            continue
        return _unusual({name: unit for name, unit in units.items() if name in own}, table)
    if not is_by_weight:
        return {}
    # No range tells tonnes from kN, or a weak cylinder in kgf/cm² from a strong one in MPa.
    unsure = [
        c for c in bare if c.spec.name in own and c.spec.entry.measure in (*_FORCES, "stress")
    ]
    return _unusual({c.spec.name: _unit_under(_habits()[0], c, system) for c in unsure}, table)


def _unusual(units: dict[str, Unit | None], table: TableSpec) -> dict[str, str]:
    return {
        name: unit.label
        for name, unit in units.items()
        if unit and unit.si_scale != measure_unit(table.columns[name].entry.measure, "si").si_scale
    }


def ask_for_units(layout: Layout, units: dict[str, str]) -> CheckError:
    """The question to put about a sheet whose figures are likely in these units."""
    headers = {own.name: layout.headers[own.index] for own in layout.fields if not own.patterns}
    first, *_ = units
    guesses = listed(f"{headers.get(name, name)} in {unit}" for name, unit in units.items())
    has_forces = any(layout.table.columns[name].entry.measure in _FORCES for name in units)
    doubt = " The forces could as well be in kN, which their sizes cannot show." * has_forces
    return CheckError(
        f"{layout.source.grid}: the figures do not seem to be in the usual units. They would suit "
        f"{guesses}.{doubt} State each unit in its header, as in '{first} ({units[first]})'. "
        f"Or, if all of those are right, {layout.source.remedy(column_units=units)}."
    )
