"""What each name means in one table. Quantities are compiled when first used."""

from dataclasses import dataclass, field, replace
from typing import Any

from rccheck.errors import did_you_mean
from rccheck.language.library import Function
from rccheck.language.tree import NUMBER, TEXT, TRUTH, Definition, Node, Type
from rccheck.rulebook.book import Rulebook
from rccheck.rulebook.constants import Constants, compile_formula
from rccheck.rulebook.layers import ANY_TABLE, Placed
from rccheck.rulebook.links import compile_role, refuse_cases, through_role
from rccheck.rulebook.lookups import compile_lookup
from rccheck.rulebook.pack import GroupStep, Quantity, Role, TableSpec
from rccheck.rulebook.table_entries import RoleEntry
from rccheck.units import System

# Evaluating recurses through quantities, and a worked calculation writes untitled ones out.
MOST_DEPTH = 120
MOST_TERMS = 20_000
TOO_DEEP = "Too many quantities build on one another."

_GROUP_STEPS = (
    GroupStep("group_above", "above", "The group above", TEXT, (TEXT,), step=1),
    GroupStep("group_below", "below", "The group below", TEXT, (TEXT,), step=-1),
    GroupStep("group_position", "position", "Position from the bottom", NUMBER, (TEXT,)),
)


def extent(node: Node) -> tuple[int, int]:
    """How deep a formula goes, and how many terms it shows, counting the quantities in it."""
    if not node.args:
        return node.value.extent if isinstance(node.value, Quantity) else (1, 1)
    parts = (*node.args, node.value.term, node.value.where) if node.op == "role" else node.args
    depths, terms = zip(*map(extent, parts), strict=True)
    return 1 + max(depths), 1 + sum(terms)


@dataclass
class PackScope:
    """What all of a pack's tables share."""

    book: Rulebook
    system: System
    functions: dict[str, Function] = field(default_factory=dict)
    scopes: dict[str, "TableScope"] = field(default_factory=dict)
    parameters: dict[str, Quantity] = field(default_factory=dict)
    compiling: list[tuple[str, str]] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.functions |= {function.name: function for function in _GROUP_STEPS}
        for name, placed in self.book.lookups.items():
            lookup = compile_lookup(name, placed.entry, placed.place, self.system)
            self.functions[name] = replace(lookup, **self.citation(placed))

    def citation(self, placed: Placed[Any]) -> dict[str, Any]:
        """An entry's `reference` and `unconfirmed`, as a definition takes them."""
        return {
            "reference": self.book.cite(placed.entry.reference, placed.layer),
            "unconfirmed": placed.entry.unconfirmed in (True, self.system),
        }

    def parameter(self, name: str) -> Quantity:
        """The parameter, compiled for this pack's units."""
        if name not in self.parameters:
            placed = self.book.parameters[name]
            entry = placed.entry
            key = "value" if getattr(entry, self.system) is None else self.system
            if getattr(entry, key) is None:
                raise placed.place.error(f"'{name}' needs a 'value', or one under '{self.system}'.")
            node = compile_formula(
                getattr(entry, key), placed.at(key), Constants(self.system, known=self.functions)
            )
            self.parameters[name] = Quantity(
                name, entry.symbol, entry.title, node.type, node, True, **self.citation(placed)
            )
        return self.parameters[name]


@dataclass
class TableScope:
    """Resolves the names in one table's formulas."""

    names: PackScope
    table: TableSpec
    quantities: dict[str, Quantity] = field(default_factory=dict)
    roles: dict[str, Role] = field(default_factory=dict)
    system: System = field(init=False)

    def __post_init__(self) -> None:
        self.system = self.names.system
        self.table.scope = self

    def name(self, name: str, column_only: bool = False) -> Definition:
        """What a name stands for. With `column_only`, a quantity does not hide its column."""
        book, table = self.names.book, self.table
        if not column_only:
            if name in table.axes:
                return table.axes[name]
            if placed := book.quantities.get((table.name, name)):
                return self._quantity(name, placed)
        if name in table.columns:
            return table.columns[name]
        known = list(table.columns)
        if not column_only:
            if placed := book.quantities.get((ANY_TABLE, name)):
                return self._quantity(name, placed)
            if name in book.parameters:
                return self.names.parameter(name)
            known += [own for where, own in book.quantities if where in (table.name, ANY_TABLE)]
            known += [*book.parameters, *table.axes]
        what = "a column" if column_only else "a column, quantity or parameter"
        raise LookupError(f"'{name}' is not {what} of {table.name}.{did_you_mean(name, known)}")

    def _quantity(self, name: str, placed: Placed[Any]) -> Quantity:
        if name in self.quantities:
            return self.quantities[name]
        entry, stack, key = placed.entry, self.names.compiling, (self.table.name, name)
        if key in stack:
            cycle = " → ".join(own for _, own in [*stack[stack.index(key) :], key])
            raise LookupError(f"These quantities depend on each other in a cycle: {cycle}.")
        if entry.formula is None:
            raise placed.place.error("'formula' is missing. Add it.")
        stack.append(key)
        try:
            wanted = Type.measured(entry.measure) if entry.measure else None
            node = compile_formula(entry.formula, placed.at("formula"), self, wanted)
            assumed_when: Node | None = None
            if entry.assumed_when:
                assumed_when = compile_formula(
                    entry.assumed_when, placed.at("assumed_when"), self, TRUTH
                )
        finally:
            stack.pop()
        if entry.quiet and (entry.title or entry.symbol or node.type.kind != "truth"):
            raise placed.at("quiet").error(
                "Only a condition with no title or symbol can be quiet. Take 'quiet' out."
            )
        depth, terms = extent(node)
        if depth > MOST_DEPTH:
            raise placed.place.error(TOO_DEEP)
        if terms > MOST_TERMS:
            raise placed.place.error(
                f"When written out, this has over {MOST_TERMS:,} terms. Give its parts a 'title'."
            )
        self.quantities[name] = Quantity(
            name,
            entry.symbol,
            entry.title,
            wanted or node.type,
            node,
            assumed_when=assumed_when,
            assumption=entry.assumption,
            listed_as=entry.listed_as,
            quiet=entry.quiet,
            extent=(depth, 1 if entry.title or entry.symbol else terms),
            reads=node.reads,
            **self.names.citation(placed),
        )
        return self.quantities[name]

    def role(self, name: str) -> Role | None:
        """The link with this role, if there is one. It is compiled when first used."""
        entry = self.table.entry.links.get(name)
        if isinstance(entry, RoleEntry) and name not in self.roles:
            place = self.names.book.tables[self.table.name].at("links", name)
            stack, key = self.names.compiling, (self.table.name, f"the link {name}")
            if key in stack:
                raise place.error(f"The link '{name}' depends on itself.")
            stack.append(key)
            try:
                self.roles[name] = compile_role(name, entry, place, self)
            finally:
                stack.pop()
        return self.roles.get(name)

    def across(self, node: Node) -> Node:
        """Finishes a linked name or an aggregate, once its parts are checked in their own table."""
        name = node.value[0] if node.op == "linked" else node.value.over
        if role := self.role(name):
            return through_role(node, role, self.names.scopes[role.table].table)
        if node.op == "linked" or node.value.in_other_table:
            refuse_cases(node, self.names.scopes[name].table)
        return node

    def linked(self, table: str) -> "TableScope":
        """The scope behind `table.name`, where `table` may be a role."""
        if role := self.role(table):
            return self.names.scopes[role.table]
        other = self.names.scopes.get(table)
        if other and (
            table in self.table.entry.links or other.table.entry.grouped_from == self.table.name
        ):
            return other
        raise LookupError(
            f"'{table}' is not a table that {self.table.name} links to."
            + did_you_mean(table, self.table.entry.links)
        )

    def members(self, over: str) -> "TableScope":
        """The scope that an aggregate's terms are written in."""
        if over in self.table.axes or over == "item":
            return self
        if self.role(over):
            return self.linked(over)
        if over in self.names.scopes:
            if self.names.scopes[over].role(self.table.name):
                raise LookupError(f"{over} links here under a role, which runs only one way.")
            self.names.scopes[over].linked(self.table.name)
            return self.names.scopes[over]
        known = [*self.table.axes, "item", *self.table.entry.links, *self.names.scopes]
        raise LookupError(
            f"There is nothing called '{over}' to run over.{did_you_mean(over, known)}"
        )

    def sides(self) -> str:
        """The pair of cases that `opposite` swaps."""
        for axis in self.table.axes.values():
            if len(axis.options) == 2:
                return axis.name
        raise LookupError(f"{self.table.name} has no pair of cases to take the opposite of.")

    def functions(self) -> dict[str, Function]:
        """The functions that the pack defines."""
        return self.names.functions
