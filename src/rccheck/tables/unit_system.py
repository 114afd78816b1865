"""Decides between inch-pound and SI when the user has not said: only where the data agree."""

from collections import Counter
from statistics import median

from rccheck.errors import CheckError
from rccheck.rulebook.pack import TableSpec
from rccheck.tables.assembly import part_of
from rccheck.tables.findings import UnreadableError
from rccheck.tables.numbers import DecimalMark, amount, written_unit
from rccheck.tables.plan import Layout
from rccheck.units import SYSTEM_NAMES, SYSTEMS, System, measure_unit

_ASK = "Say which edition to check by: --units us or --units si, or 'units:' in rccheck.yaml."


def detect_system(
    layouts: list[Layout], tables: dict[System, dict[str, TableSpec]], only: System | None = None
) -> System:
    """`only` is the system of rules that have no other, and so of data that show none."""
    evidence: dict[System, str] = {}
    needs_units = False
    for layout in layouts:
        stated, sized, unstated = _clues(layout, tables)
        needs_units |= unstated
        # One slip among a sheet's figures does not outvote the others.
        votes = Counter(sized.values())
        likely = {
            s: f"the figures under '{h}'" for h, s in sized.items() if 3 * votes[s] > len(sized)
        }
        for system, clue in (stated or likely).items():
            evidence.setdefault(system, f"{layout.source.grid} ({clue})")
    if len(evidence) > 1:
        clues = "; ".join(f"{SYSTEM_NAMES[system]} in {clue}" for system, clue in evidence.items())
        raise CheckError(f"The data mix two systems of units: {clues}. {_ASK}")
    if not evidence and needs_units and not only:
        raise CheckError(f"The data do not show their units. {_ASK}")
    return next(iter(evidence), only or "us")


def _clues(
    layout: Layout, tables: dict[System, dict[str, TableSpec]]
) -> tuple[dict[System, str], dict[str, System], bool]:
    """The systems of the units stated, the system that each other column's sizes fit, and
    whether any column needs a system to be read at all."""
    stated: dict[System, str] = {}
    sized: dict[str, System] = {}
    unstated = False
    columns = [(name, None, [text], name) for name, (text, _) in layout.constants.items()]
    for own in layout.fields:
        cells = layout.sample(own.index)[:30]
        cells = [part_of(cell, own, layout.table) for cell in cells] if own.patterns else cells
        header = own.name if own.patterns else layout.headers[own.index]
        columns.append((own.name, own.meaning.unit, cells, header))  # type: ignore[arg-type]
    for name, unit, cells, header in columns:
        spec = layout.table.columns[name]
        if spec.entry.kind != "number" or not measure_unit(spec.entry.measure, "si").system:
            continue
        if unit and unit.is_temperature:  # labs log °C beside psi
            continue
        units = [unit] if unit else [written_unit(cell, spec) for cell in cells]
        stated |= {u.system: f"{u.label} under '{header}'" for u in units if u and u.system}
        unstated |= not all(units)
        if spec.bounds and not any(units) and (figures := _figures(cells)):
            fitting = []
            for system in SYSTEMS:
                low, high = tables[system][layout.table.name].columns[name].bounds or (0, 0)
                value = measure_unit(spec.entry.measure, system).to_base(median(figures), system)
                if low <= value <= high:
                    fitting.append(system)
            if len(fitting) == 1:
                sized[header] = fitting[0]
    return stated, sized, unstated


def _figures(cells: list[str]) -> list[float]:
    figures = []
    for cell in cells:
        try:
            readings = amount(cell, DecimalMark(None, ""))[0]
        except UnreadableError:
            continue
        figures += readings if len(readings) == 1 and readings[0] else []
    return figures
