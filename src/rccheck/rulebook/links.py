"""Compiles a table's links, and the formulas that reach another table through them."""

from typing import TYPE_CHECKING

from rccheck.errors import did_you_mean, listed
from rccheck.language.functions import CELL_TESTS
from rccheck.language.tree import TEXT, TRUTH, Node, Type
from rccheck.rulebook.constants import compile_formula
from rccheck.rulebook.documents import Place
from rccheck.rulebook.pack import Axis, Key, Role, RoleReading, TableSpec
from rccheck.rulebook.table_entries import RoleEntry

if TYPE_CHECKING:
    from rccheck.rulebook.scope import TableScope

_ALWAYS = Node("truth", (), True, type=TRUTH)


def compile_role(name: str, entry: RoleEntry, place: Place, scope: "TableScope") -> Role:
    """A link under a role: its keys, and the zone and cases that it chooses."""
    table, scopes = entry.table or name, scope.names.scopes
    if table not in scopes:
        where = place.at("table") if entry.table else place
        raise where.error(f"There is no table '{table}' to link to.{did_you_mean(table, scopes)}")
    if name in scope.table.axes or name == "item":
        raise place.error(f"'{name}' already has a meaning after 'over'. Rename the link.")
    other, zone = scopes[table].table, None
    if entry.zone is not None:
        if other.entry.zone not in other.columns:
            raise place.at("zone").error(f"{table} has no zones. Take 'zone' out.")
        zones = other.columns[other.entry.zone].type.choices
        zone = _choice(entry.zone, zones, place.at("zone"), scope)
    named = {axis.name: axis.options for axis in other.axes.values() if axis.options}
    cases = {}
    for axis, written in entry.cases.items():
        if axis not in named:
            raise place.at("cases", axis).error(
                f"'{axis}' is not one of the named cases of {table}.{did_you_mean(axis, named)}"
            )
        cases[axis] = _choice(written, named[axis], place.at("cases", axis), scope)
    keys = _keys(entry, place.at("keys"), scope, scopes[table])
    return Role(name, table, keys, zone, cases, entry.optional)


def _keys(
    entry: RoleEntry, place: Place, scope: "TableScope", other: "TableScope"
) -> tuple[Key, ...]:
    keys = []
    for written, its_written in entry.keys.items():
        here = place.at(written)
        own = compile_formula(written, here, scope)
        its = compile_formula(its_written, here, other, Type(own.type.kind, own.type.dimension))
        for node, table in ((own, scope.table), (its, other.table)):
            if varying := sorted(node.reads & {*table.axes, *table.demands}):
                raise here.error(f"A key cannot vary by {listed(varying)}. Use a link for each.")
        is_group = its_written == other.table.entry.group and len(entry.keys) > 1
        keys.append(Key(own, its, its_written, is_group))
    return tuple(keys)


def _choice(written: str, options: tuple[str, ...], place: Place, scope: "TableScope") -> Node:
    """One of the options by its bare name, or a formula that gives one."""
    if written in options:
        return Node("text", (), written, type=TEXT)
    if options and written.isidentifier():
        try:
            scope.name(written)
        except LookupError:
            message = f"'{written}' is not {listed(options, 'or')}, nor a name that gives one."
            raise place.error(message + did_you_mean(written, options)) from None
    return compile_formula(written, place, scope, Type("text", choices=options))


def through_role(node: Node, role: Role, other: TableSpec) -> Node:
    """`role.name`, or an aggregate over the role, as one node.

    Its arguments are the link's formulas on this table, so that it reads what they read.
    """
    if node.op == "linked":
        reduction = "any" if node.value[1] in CELL_TESTS else "same"
        reading = RoleReading(role, reduction, node.args[0], _ALWAYS, is_one_name=True)
    else:
        reading = RoleReading(role, node.value.name, node.args[0], node.args[1], is_one_name=False)
    for axis in _axes_read(node, other):
        if not axis.options:
            raise LookupError(_varies(node, axis, other) + _reduce_there(axis, other))
        if reading.is_one_name and axis.name not in role.cases:
            raise LookupError(
                f"{_varies(node, axis, other)}Add 'cases: {{{axis.name}: {axis.options[0]}}}' to "
                f"the link '{role.name}', or write min({_subject(node)} over {role.name})."
            )
    reads = frozenset[str]().union(*(own.reads for own in role.formulas))
    return Node("role", role.formulas, reading, node.position, node.type, reads)


def refuse_cases(node: Node, other: TableSpec) -> None:
    """Without a role nothing says which case of the other table is meant."""
    for axis in _axes_read(node, other):
        remedy = _reduce_there(axis, other)
        if axis.options and node.op == "linked":
            remedy = (
                f"Choose one in the link, as in '{other.name}: {{keys: {{...}}, "
                f"cases: {{{axis.name}: {axis.options[0]}}}}}'."
            )
        raise LookupError(_varies(node, axis, other) + remedy)


def _axes_read(node: Node, other: TableSpec) -> list[Axis]:
    return [a for a in other.axes.values() if any(a.name in arg.reads for arg in node.args)]


def _subject(node: Node) -> str:
    return str(node.args[0].value.name) if node.op == "linked" else "this"


def _varies(node: Node, axis: Axis, other: TableSpec) -> str:
    return f"In {other.name}, {_subject(node)} varies by {axis.name}. "


def _reduce_there(axis: Axis, other: TableSpec) -> str:
    return f"Make it one figure in {other.name} first, as in max(... over {axis.name})."
