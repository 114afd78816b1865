"""Decides between inch-pound and SI when the user has not said: only where the data agree."""

from collections import Counter

from rccheck.errors import CheckError, listed
from rccheck.rulebook.pack import TableSpec
from rccheck.tables.plan import Layout
from rccheck.tables.unit_habits import Figures, ask_for_units, figures_of, likely_units
from rccheck.units import SYSTEM_NAMES, SYSTEMS, System

_ASK = "Say which edition to check by: --units us or --units si, or 'units:' in rccheck.yaml."
# The system in which the tables given to this module have their ranges.
RANGES: System = "si"


def detect_system(
    layouts: list[Layout], tables: dict[str, TableSpec], only: System | None = None
) -> System:
    """`only` is the system of rules that have no other, and so of data that show none."""
    evidence: dict[System, str] = {}
    needs_units = False
    for layout in layouts:
        table = tables[layout.table.name]
        if all(likely_units(layout, table, RANGES, system) for system in SYSTEMS):
            raise ask_for_units(layout, likely_units(layout, table, RANGES))
        columns = figures_of(layout, table)
        # Labs log °C beside psi.
        columns = [c for c in columns if not any(u and u.is_temperature for u in c.units)]
        needs_units |= not all(all(column.units) for column in columns)
        for system, clue in (_stated(columns) or _by_size(columns, layout)).items():
            evidence.setdefault(system, f"{layout.source.grid} ({clue})")
    if len(evidence) > 1:
        clues = "; ".join(f"{SYSTEM_NAMES[system]} in {clue}" for system, clue in evidence.items())
        raise CheckError(f"The data mix two systems of units: {clues}. {_ASK}")
    if not evidence and needs_units and not only:
        raise CheckError(f"The data do not show their units. {_ASK}")
    return next(iter(evidence), only or "us")


def refuse_unlikely_units(
    layouts: list[Layout], tables: dict[str, TableSpec], system: System
) -> None:
    """Stops at a sheet that the system's usual units would misread."""
    for layout in layouts:
        if units := likely_units(layout, tables[layout.table.name], RANGES, system):
            raise ask_for_units(layout, units)


def _stated(columns: list[Figures]) -> dict[System, str]:
    return {
        unit.system: f"{unit.label} under '{column.header}'"
        for column in columns
        for unit in column.units
        if unit and unit.system
    }


def _by_size(columns: list[Figures], layout: Layout) -> dict[System, str]:
    """The systems that the sizes of the figures point to, each with a column that shows it."""
    ranged = [column for column in columns if column.typical is not None and column.spec.bounds]
    suited = {c.header: [s for s in SYSTEMS if c.suits_system(s, RANGES)] for c in ranged}
    misfits = [f"'{header}'" for header, systems in suited.items() if not systems]
    if len(misfits) > 1 and 2 * len(misfits) > len(suited):
        raise CheckError(
            f"{layout.source.grid}: the figures under {listed(misfits)} are out of range in the "
            "usual units of both inch-pound and SI. State each unit in its header, in brackets."
        )
    telling = {header: systems[0] for header, systems in suited.items() if len(systems) == 1}
    votes = Counter(telling.values())
    # One slip among a sheet's figures does not outvote the others.
    return {
        system: f"the figures under '{header}'"
        for header, system in telling.items()
        if 3 * votes[system] > len(telling)
    }
