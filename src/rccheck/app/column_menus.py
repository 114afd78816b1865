"""The menus above a sheet's columns: what they offer, and what they show to begin with."""

import re
from typing import NamedTuple

from rccheck.rulebook.pack import ColumnSpec, TableSpec
from rccheck.tables.headers import header_unit
from rccheck.tables.patterns import GAP
from rccheck.tables.plan import Field, Layout
from rccheck.units import Unit, unit_for, unit_of

UNREAD, SET_ASIDE, AS_STATED = "", "-", "="
PARTS = {"count": "number", "size": "size", "spacing": "spacing", "layer": "next layer"}
ZONE_TITLES = {"": "All along", "left": "Left end", "mid": "Middle", "right": "Right end"}
_UNITS = (
    "in ft mm cm m in² ft² mm² cm² m² psi ksi MPa kgf/cm² psf ksf kPa kgf/m² kip lb kN N tonf kgf "
    "kip-ft kip-in lb-ft kN-m N-mm tonf-m kgf-m kip/ft lb/ft kN/m tonf/m kip-ft/ft kN-m/m "
    "pcf kN/m³ kg/m³ yd³ m³ °F °C"
)


class Pick(NamedTuple):
    """What one column's menus say. `part` is that of a call-out, and `unit` an override."""

    name: str = UNREAD
    part: str = ""
    zone: str = ""
    unit: str = ""

    @property
    def meaning(self) -> str:
        """The first menu's value."""
        return f"{self.name}:{self.part}" if self.part else self.name


class Option(NamedTuple):
    """An entry of the first menu, and what the others then offer."""

    value: str
    title: str
    units: tuple[str, ...] = ()
    is_zoned: bool = False


def menu(table: TableSpec) -> dict[str, list[Option]]:
    """A table's meanings under their headings, the usual ones first."""
    usual = [name for name in table.entry.workbook if name in table.columns]
    others = sorted(set(table.columns) - set(usual), key=lambda name: title_of(table, name))
    groups = {
        "Usual": [_option(table, name) for name in usual],
        "Part of a call-out": [
            Option(f"{name}:{part}", f"{title_of(table, name)}: {words}", (), column.entry.zoned)
            for name, column in table.columns.items()
            for part, words in PARTS.items()
            if _has_part(column, part)
        ],
        "Several in one cell": [Option(n, title_of(table, n)) for n in table.entry.compounds],
        "Others": [_option(table, name) for name in others],
    }
    return {heading: options for heading, options in groups.items() if options}


def title_of(table: TableSpec, name: str) -> str:
    """A column's name in words, after any symbol that an engineer knows it by."""
    if compound := table.entry.compounds.get(name):
        return f"{name.capitalize()}, as {GAP.sub(lambda gap: gap[1], compound.patterns[0])}"
    title = table.columns[name].entry.title or name.replace("_", " ").capitalize()
    is_symbol = table.columns[name].entry.kind == "number" and len(name.partition("_")[0]) <= 3
    return f"{name}: {title}" if is_symbol and name not in title.lower().split() else title


def _option(table: TableSpec, name: str) -> Option:
    entry, units = table.columns[name].entry, []
    if entry.kind == "number" and entry.measure != "number":
        units = [t for t in _UNITS.split() if (u := unit_of(t)) and unit_for(u, entry.measure)]
    return Option(name, title_of(table, name), tuple(units), entry.zoned)


def _has_part(column: ColumnSpec, part: str) -> bool:
    form = column.entry.form
    if column.entry.kind != "bars" or form == "size":
        return False
    return {"spacing": form not in ("", "counted"), "layer": not form}.get(part, True)


def stated_units(layout: Layout) -> list[Unit | None]:
    """The unit that each column's header gives, or the row of units under it."""
    row = layout.units_row or [""] * len(layout.headers)
    return [unit_of(row[i]) or header_unit(header) for i, header in enumerate(layout.headers)]


def picks_of(layout: Layout) -> list[Pick]:
    """What each column is read as."""
    picks = [Pick(SET_ASIDE * (index in layout.set_aside)) for index in range(len(layout.headers))]
    units = layout.source.settings.column_units
    for own in [*layout.restated, *layout.fields]:
        for index in own.indices:
            pick = Pick(own.name, _part_in(own, index), own.meaning.zone, units.get(own.name, ""))
            if own.patterns:
                pick = Pick(_compound_of(own, layout.table))
            elif own.negated or (
                own.template and layout.table.columns[own.name].entry.kind != "bars"
            ):
                pick = Pick(AS_STATED)
            elif picks[index].meaning == pick.meaning:  # one size for several zones
                pick = pick._replace(zone="")
            picks[index] = pick
    return picks


def _compound_of(field: Field, table: TableSpec) -> str:
    compounds = table.entry.compounds.items()
    return next((n for n, own in compounds if tuple(own.patterns) == field.patterns), AS_STATED)


def _part_in(field: Field, index: int) -> str:
    """The part of a call-out that a column gives, by its place in the template."""
    before, found, after = field.template.partition(f"{{{index}}}")
    if not found:
        return ""
    if before.rstrip().endswith("@"):
        return "spacing"
    if re.match(r"[^{}+/@]*\{", after):
        return "count"
    if before.endswith("/"):
        return "layer"
    return "size" if re.search(r"\}[^{}+/@]*$", before) or after.startswith("@") else ""
