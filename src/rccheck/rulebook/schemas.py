"""Compiles the tables of a rulebook: their columns, case axes, links and constraints."""

from rccheck.errors import did_you_mean
from rccheck.language.tree import NUMBER, TEXT, TRUTH, Type
from rccheck.rulebook.book import Rulebook
from rccheck.rulebook.constants import compile_formula, constant
from rccheck.rulebook.documents import Place
from rccheck.rulebook.layers import overlaid
from rccheck.rulebook.pack import Axis, ColumnSpec, Constraint, TableSpec
from rccheck.rulebook.scope import TableScope
from rccheck.rulebook.table_entries import ColumnEntry, MeetingEntry, RoleEntry, TableEntry
from rccheck.units import System

_BOUNDS: dict[object, tuple[float, float]] = {}

# What a table takes from one that it includes.
_LENT = ("columns", "compounds", "constraints", "links")


def known_table(book: Rulebook, name: str, place: Place) -> TableEntry:
    """The named table, or an error at the place that names it."""
    if name not in book.tables:
        raise place.error(f"There is no table '{name}'.{did_you_mean(name, book.tables)}")
    return book.tables[name].entry


def declare_tables(book: Rulebook, system: System) -> dict[str, TableSpec]:
    """Columns and axes alone: enough to read a file, and to compile formulas against."""
    return {name: _declare(book, name, system) for name in book.tables}


def _declare(book: Rulebook, name: str, system: System) -> TableSpec:
    placed, root = book.tables[name], name
    entry = _with_included(book, name)
    for _ in book.tables:
        if parent := book.tables[root].entry.grouped_from:
            known_table(book, parent, book.tables[root].at("grouped_from"))
            root = parent
    if book.tables[root].entry.grouped_from:
        raise placed.at("grouped_from").error("These tables are grouped from each other.")
    columns = dict(entry.columns)
    if entry.grouped_from:
        available = _with_included(book, root).columns
        for key in entry.by:
            if key not in available:
                raise placed.at("by").error(f"'{key}' is not a column of {root}.")
            columns[key] = available[key]
    for key in filter(None, (entry.id, entry.group)):
        columns.setdefault(key, ColumnEntry(kind="text"))
    table = TableSpec(name, entry.shown_as or root, entry)
    for key, column in columns.items():
        table.columns[key] = _column(key, column, placed.at("columns", key), system)
    for position, (key, axis) in enumerate(reversed(entry.cases.items()), start=2):
        kind = Type("text", choices=tuple(axis.options)) if axis.options else NUMBER
        options, reads = tuple(axis.options), frozenset([key])
        table.axes = {key: Axis(key, key, key, kind, -position, options, reads=reads)} | table.axes
    return table


def _with_included(book: Rulebook, name: str, including: tuple[str, ...] = ()) -> TableEntry:
    placed = book.tables[name]
    entry = placed.entry
    for other in reversed(entry.include):
        known_table(book, other, placed.at("include"))
        if other in including:
            raise placed.at("include").error("These tables include each other.")
        shared = _with_included(book, other, (*including, name))
        lent = {key: getattr(shared, key) for key in _LENT}
        entry = overlaid(TableEntry().model_copy(update=lent), entry)
    return entry


def _column(name: str, entry: ColumnEntry, place: Place, system: System) -> ColumnSpec:
    if entry.choices:
        entry = entry.model_copy(update={"kind": "choice"})
    kind = {
        "number": Type.measured(entry.measure),
        "date": Type.measured("date"),
        "choice": Type("text", choices=tuple(entry.choices)),
        "text": TEXT,
        "flag": TRUTH,
    }.get(entry.kind, Type(entry.kind))
    bounds = None
    if entry.range:
        key = (entry.range, kind, system)
        if key not in _BOUNDS:
            low, high = (constant(end, place.at("range"), system, kind)[0] for end in entry.range)
            _BOUNDS[key] = (low, high)
        bounds = _BOUNDS[key]
    symbol, title = entry.symbol or name, entry.title or name
    return ColumnSpec(name, symbol, title, kind, entry, bounds, reads=frozenset([name]))


def compile_defaults(scope: TableScope) -> None:
    """Compiles the default of each of the table's columns."""
    table, placed = scope.table, scope.names.book.tables[scope.table.name]
    for name, column in table.columns.items():
        if column.entry.default is not None:
            place = placed.at("columns", name, "default")
            column.default = compile_formula(column.entry.default, place, scope, column.type)
            if any(
                other not in table.columns or table.columns[other].entry.default is not None
                for other in column.default.reads
            ):
                raise place.error("A default may use only columns that have no default.")


def _compile_meetings(entry: MeetingEntry, place: Place, scope: TableScope) -> None:
    for name in entry.roles:
        role = scope.role(name)
        if not role or any(not isinstance(key.own.value, ColumnSpec) for key in role.keys):
            raise place.error(f"'{name}' is not a link with a role whose keys are columns.")
        when = compile_formula(entry.when, place.at("when"), scope.linked(name), TRUTH)
        scope.table.found_when[role.table] = when


def compile_relations(scope: TableScope) -> None:
    """Compiles the table's counts of cases, links, constraints, order, options and drawings."""
    table, book = scope.table, scope.names.book
    entry, placed = table.entry, book.tables[table.name]
    for name, axis in entry.cases.items():
        if not axis.options:
            place = placed.at("cases", name, "count")
            count = compile_formula(axis.count or "1", place, scope, NUMBER)
            if name in count.reads:
                raise place.error(f"The count cannot depend on '{name}' itself.")
            table.axes[name].count = count
    for other, keys in entry.links.items():
        if isinstance(keys, RoleEntry):
            scope.role(other)
            continue
        place = placed.at("links", other)
        # A code may take some of the shared files only, and so lack a table that they link to.
        if other not in book.tables and place.document.name.startswith("rules/common/"):
            continue
        if "table" in keys and other not in book.tables:
            raise place.error("'keys' is missing. Add it, as in 'keys: {mark: id}'.")
        known_table(book, other, place)
        table.links[other] = [
            (compile_formula(own, place, scope), compile_formula(its, place, scope.linked(other)))
            for own, its in keys.items()
        ]
    for position, constraint in enumerate(entry.constraints):
        place = placed.at("constraints", position)
        if unknown := set(constraint.reject) - set(table.columns):
            raise place.at("reject").error(f"'{unknown.pop()}' is not a column of {table.name}.")
        require = compile_formula(constraint.require, place.at("require"), scope, TRUTH)
        table.constraints.append(Constraint(require, tuple(constraint.reject), constraint.reason))
    if entry.grouped_from and entry.by_value:
        members = scope.members(entry.grouped_from)
        table.by_value = [
            compile_formula(f, placed.at("by_value"), members) for f in entry.by_value
        ]
    if entry.order:
        table.order = compile_formula(entry.order, placed.at("order"), scope, Type("number"))
    for option, formula in entry.options.items():
        table.options[option] = compile_formula(formula, placed.at("options", option), scope, TRUTH)
    if entry.found_at_meetings:
        _compile_meetings(entry.found_at_meetings, placed.at("found_at_meetings"), scope)
    for kind, roles in entry.drawings.items():
        table.drawings[kind] = {
            role: compile_formula(formula, placed.at("drawings", kind, role), scope)
            for role, formula in roles.items()
        }
