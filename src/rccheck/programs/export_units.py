"""Tells the unit of length of an export that states none, where its figures allow only one."""

from statistics import median

from rccheck.programs.catalogue import ProgramTable
from rccheck.tables.findings import UnreadableError
from rccheck.tables.headers import header_unit, key
from rccheck.tables.numbers import DecimalMark, amount
from rccheck.tables.plan import Layout
from rccheck.units import Unit, unit_of

_POWERS = {"span": "{0}", "area": "{0}²", "area_per_length": "{0}²/{0}"}


def unit_by_size(layout: Layout, entry: ProgramTable) -> dict[str, Unit | None]:
    """The unit of each measure, or nothing if they are stated or the sizes leave a doubt."""
    clue = entry.unit_clue
    if clue is None or layout.units_row or any(map(header_unit, layout.headers)):
        return {}
    if layout.source.settings.column_units:
        return {}
    wanted = set(map(key, clue.headers))
    columns = [index for index, header in enumerate(layout.headers) if key(header) in wanted]
    areas = [area for index in columns for area in map(_figure, layout.sample(index)) if area > 0]
    if not areas:
        return {}
    fitting = [name for name, (low, high) in clue.sizes.items() if low <= median(areas) <= high]
    if len(fitting) != 1:
        return {}
    layout.source.grid.assumptions.append(
        f"{layout.source.grid} states no units: by the size of its least steel, its lengths are in "
        f"{fitting[0]} (column_units)"
    )
    return {measure: unit_of(power.format(fitting[0])) for measure, power in _POWERS.items()}


def _figure(text: str) -> float:
    try:
        return amount(text, DecimalMark(None, ""))[0][0]
    except UnreadableError:
        return 0
