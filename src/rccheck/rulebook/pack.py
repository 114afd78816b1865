"""A rulebook compiled for one system of units: what the rest of the program works with."""

from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from rccheck.errors import in_sentence
from rccheck.language.functions import CELL_TESTS
from rccheck.language.library import Function
from rccheck.language.tree import TRUTH, Definition, Node
from rccheck.rulebook.book import Rulebook
from rccheck.rulebook.rule_file import Consequence, FixEntry
from rccheck.rulebook.table_entries import ColumnEntry, TableEntry
from rccheck.units import NO_UNIT, System, Unit

UNUSED = "input.unused"


@dataclass(eq=False)
class ColumnSpec(Definition):
    """A column, with its plausible range in base units and its default."""

    entry: ColumnEntry
    bounds: tuple[float, float] | None
    default: Node | None = None

    def default_text(self, system: System) -> str:
        """The default as a user would type it, or nothing."""
        default = self.entry.default
        text = (default[system] if isinstance(default, dict) else default) or ""
        return {"true": "yes", "false": "no"}.get(text, text.strip('"'))

    def in_words(self, value: str) -> str:
        """A value of this column, as a reader is told it."""
        return self.entry.meanings.get(value) or value.replace("_", " ")

    @property
    def described(self) -> str:
        """The header to give it under, and then what it holds if that is not plain."""
        title = in_sentence(self.title)
        is_plain = set(self.name.split("_")) <= set(title.split()) or not title
        return self.name if is_plain else f"{self.name} ({title})"


@dataclass(eq=False)
class Quantity(Definition):
    """A named formula. A parameter is one that reads no data."""

    node: Node
    is_parameter: bool = False
    assumed_when: Node | None = None
    assumption: str = ""
    listed_as: str = "convention"
    quiet: bool = False  # a condition that is not worth a line of the working
    extent: tuple[int, int] = (1, 1)


@dataclass(eq=False)
class Axis(Definition):
    """Cases that every row has: named options (faces), or a count (layers, bars)."""

    position: int
    options: tuple[str, ...]
    count: Node | None = None

    def label(self, index: int) -> str:
        """One of the cases, in words."""
        return f"{self.options[index]} {self.name}" if self.options else f"{self.name} {index + 1}"


@dataclass(eq=False)
class GroupStep(Function):
    """Gives the group one `step` up or down; or with no step, a group's position."""

    step: int = 0


class Key(NamedTuple):
    """A formula here, and the one that it must equal in the other table, where it is `name`.

    A key that `is_group` only says where to look. The others say whether there is a member at all.
    """

    own: Node
    its: Node
    name: str
    is_group: bool


@dataclass(frozen=True, eq=False)
class Role:
    """A link to one item of a table, which may choose its zone and some of its cases."""

    name: str
    table: str
    keys: tuple[Key, ...]
    zone: Node | None
    cases: dict[str, Node]
    optional: bool

    @property
    def choosers(self) -> tuple[Node, ...]:
        """The formulas that choose each case, and last the zone."""
        return (*self.cases.values(), *([self.zone] if self.zone else []))

    @property
    def formulas(self) -> tuple[Node, ...]:
        """All of the link's formulas on its own table."""
        return (*(key.own for key in self.keys), *self.choosers)


class RoleReading(NamedTuple):
    """A `reduction` of a `term` over a linked item. `role.name` must not vary within it."""

    role: Role
    reduction: str
    term: Node
    where: Node
    is_one_name: bool

    @property
    def reads(self) -> frozenset[str]:
        """The columns and case axes of the linked table that it depends on."""
        return self.term.reads | self.where.reads

    @property
    def is_cell_test(self) -> bool:
        """Whether it asks about a cell, which is false where there is no such member."""
        return self.is_one_name and self.term.op in CELL_TESTS


@dataclass(frozen=True, eq=False)
class Check:
    """One comparison of a clause. `when` includes the clause's own condition."""

    require: Node
    when: tuple[Node, ...]
    scopes: tuple[tuple[Node, str], ...]
    case: str
    reference: str
    message: str
    unit: Unit

    @property
    def is_numeric(self) -> bool:
        """Whether it holds a value against a limit."""
        return self.require.op in ("<", "<=", ">", ">=")

    @cached_property
    def nodes(self) -> tuple[Node, ...]:
        """Its conditions, its scopes, and last its requirement."""
        return (*self.when, *(node for node, _ in self.scopes), self.require)

    @cached_property
    def reads(self) -> frozenset[str]:
        """The columns and case axes that it depends on."""
        return frozenset().union(*(node.reads for node in self.nodes))


@dataclass(frozen=True, eq=False)
class Clause:
    """A provision: the checks that together give each item one result."""

    id: str
    title: str
    reference: str
    table: str
    topic: str
    severity: str
    checks: tuple[Check, ...]
    show: tuple[Node, ...]
    advice: str
    unconfirmed: bool
    is_main: bool = False
    needs_inputs: bool = False
    consequence: Consequence = "detailing"
    under: Node | None = None  # a force that acts with the one that is checked

    @property
    def speaks_only_in_breach(self) -> bool:
        """True of an alert and of a doubt: neither gives a result where it is met or undecided."""
        return self.severity in ("alert", "doubt")

    def definitions(self) -> list[Definition]:
        """Everything that the clause rests on, each after what it is made from."""
        return list(self._definitions)

    @cached_property
    def _definitions(self) -> tuple[Definition, ...]:
        found: dict[Definition, None] = {}

        def visit(tree: Node) -> None:
            for node in tree.walk():
                if node.op == "role":
                    visit(node.value.term)
                    visit(node.value.where)
                used = node.value[0] if node.op == "defined" else node.value
                if isinstance(used, GroupStep):
                    continue
                if isinstance(used, Definition) and used not in found:
                    if isinstance(used, Quantity):
                        visit(used.node)
                    found[used] = None

        for check in self.checks:
            for node in check.nodes:
                visit(node)
        return tuple(found)


@dataclass(frozen=True)
class Figures:
    """Quantities that are reported for each item, and judge nothing."""

    name: str
    title: str
    when: Node | None
    show: tuple[Node, ...]


@dataclass(frozen=True)
class Constraint:
    """What must hold between the cells of a row, and the cells to reject if it does not."""

    require: Node
    reject: tuple[str, ...]
    reason: str


@dataclass(frozen=True, eq=False)
class Guess:
    """A column that may be left out, with the other `values` that it could plausibly have."""

    column: ColumnSpec
    values: tuple[Node, ...]
    taken_as: str
    when: Node | None
    doubted_when: Node | None
    lenient: bool


@dataclass(frozen=True, eq=False)
class Allowance:
    """A flag that is off until chosen, and the `sentence` for a failure that it would clear."""

    column: ColumnSpec
    sentence: str
    when: Node | None


@dataclass(frozen=True, eq=False)
class SaidTwice:
    """A column, and what `also` gives its figure. They may differ where `safe_when` holds."""

    column: Node
    also: Node
    when: Node | None
    within: Node | None
    safe_when: Node | None


@dataclass(frozen=True, eq=False)
class Mention:
    """Words that matter in a column that is not read, `unless` the row already says as much."""

    words: tuple[str, ...]
    unless: Node | None
    remedy: str
    under: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class MustUse:
    """A figure that, where it is given and `when` holds, one of the `clauses` has to use.

    Each clause comes with the parts of its checks in which a use of the figure counts.
    """

    figure: Node
    when: Node | None
    clauses: dict[Clause, list[tuple[Check, Node]]]


@dataclass(eq=False)
class TableSpec:
    """`shown_as` is the table that the user gave, for one that is grouped from it."""

    name: str
    shown_as: str
    entry: TableEntry
    columns: dict[str, ColumnSpec] = field(default_factory=dict)
    axes: dict[str, Axis] = field(default_factory=dict)
    links: dict[str, list[tuple[Node, Node]]] = field(default_factory=dict)
    by_value: list[Node] = field(default_factory=list)
    constraints: list[Constraint] = field(default_factory=list)
    scope: Any = None  # what its names mean, for compiling a formula later
    order: Node | None = None
    options: dict[str, Node] = field(default_factory=dict)
    found_when: dict[str, Node] = field(default_factory=dict)  # by the table of the members
    clauses: list[Clause] = field(default_factory=list)
    figures: list[Figures] = field(default_factory=list)
    guesses: list[Guess] = field(default_factory=list)
    allowances: list[Allowance] = field(default_factory=list)
    said_twice: list[SaidTwice] = field(default_factory=list)
    mentions: list[Mention] = field(default_factory=list)
    row_mentions: list[Mention] = field(default_factory=list)
    questions: dict[str, Node] = field(default_factory=dict)  # when each is asked
    must_use: list[MustUse] = field(default_factory=list)
    fixes: list[FixEntry] = field(default_factory=list)
    drawings: dict[str, dict[str, Node]] = field(default_factory=dict)

    @cached_property
    def demands(self) -> dict[str, list[str]]:
        """The columns that hold forces, each with the components that can fill it."""
        return {name: c.entry.demand for name, c in self.columns.items() if c.entry.demand}

    @cached_property
    def reported_clauses(self) -> list[Clause]:
        """The table's clauses, and last the one that reports whatever they left unused."""
        check = Check(Node("truth", (), False, type=TRUTH), (), (), "", "", "", NO_UNIT)
        title = "Everything given is used"
        unused = Clause(UNUSED, title, "", self.name, title, "required", (check,), (), "", False)
        return [*self.clauses, unused]


@dataclass(frozen=True)
class Pack:
    """A rulebook's tables, compiled with their clauses."""

    book: Rulebook
    system: System
    tables: dict[str, TableSpec]

    @property
    def clauses(self) -> dict[str, Clause]:
        """Every table's clauses, by id."""
        return {clause.id: clause for table in self.tables.values() for clause in table.clauses}


@lru_cache(maxsize=1 << 15)
def named_in(node: Node) -> frozenset[Definition]:
    """The columns, quantities and axes of its own table that a formula could reach."""
    if node.op == "linked" or (node.op == "aggregate" and node.value.in_other_table):
        return frozenset()
    if not isinstance(named := node.value, Definition):
        return frozenset().union(*map(named_in, node.args))
    inner = None
    if isinstance(named, Quantity):
        inner = named.node
    elif isinstance(named, Axis):
        inner = named.count
    return frozenset([named]) | (named_in(inner) if inner else frozenset())
