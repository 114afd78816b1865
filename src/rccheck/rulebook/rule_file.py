"""What a rule file may hold. `docs/writing-rules.md` describes each key."""

from typing import Annotated, Any, Literal, get_args

from pydantic import BeforeValidator, Field, field_validator

from rccheck.rulebook.documents import Model, Names, as_list
from rccheck.rulebook.input_entries import (
    AllowanceEntry,
    GuessEntry,
    MentionEntry,
    NotCheckedEntry,
    QuestionEntry,
    SaidTwiceEntry,
)
from rccheck.rulebook.load_entries import CombinationSetEntry, LoadOptionEntry, LoadTypeEntry
from rccheck.rulebook.pack_entry import PackEntry
from rccheck.rulebook.table_entries import Formula, Measure, TableEntry, under
from rccheck.units import System

FORMAT_VERSION = 1


Unconfirmed = bool | System
Consequence = Literal["strength", "ductility", "service", "detailing"]
CONSEQUENCES: tuple[Consequence, ...] = get_args(Consequence)
ClauseId = Annotated[str, Field(pattern=r"^[A-Za-z][\w.-]*$")]


class Versioned(Model):
    """A file that says which format it is in."""

    format: int = FORMAT_VERSION

    @field_validator("format")
    @classmethod
    def _is_readable(cls, version: int) -> int:
        if version != FORMAT_VERSION:
            raise ValueError(f"This release reads format {FORMAT_VERSION}. Upgrade rccheck")
        return version


class ParameterEntry(Model):
    """A constant: one `value`, or one for each system of units."""

    value: str | None = None
    us: str | None = None
    si: str | None = None
    symbol: str = ""
    title: str = ""
    reference: str = ""
    unconfirmed: Unconfirmed = False


class QuantityEntry(Model):
    """A named formula."""

    formula: Formula | None = None
    table: Names = Field(default_factory=list)
    symbol: str = ""
    title: str = ""
    reference: str = ""
    measure: Measure | None = None
    unconfirmed: Unconfirmed = False
    assumed_when: str | None = None
    assumption: str = ""
    listed_as: Literal["convention", "guess", "override"] = "convention"
    quiet: bool = False


class LookupEntry(Model):
    """A table of values, called like a function."""

    rows: dict[str, Any] | None = None
    us: dict[str, Any] | None = None
    si: dict[str, Any] | None = None
    match: Literal["exact", "linear", "from", "up_to"] = "exact"
    symbol: str = ""
    title: str = ""
    reference: str = ""
    measure: Measure | None = None
    unconfirmed: Unconfirmed = False


class ScopeEntry(Model):
    """A limit of what the rules cover. Outside it, a result is incomplete for this `reason`."""

    require: str
    reason: str
    always_for: Names = Field(default_factory=list)


class CheckEntry(Model):
    """One thing that a clause requires."""

    require: str
    case: str = ""
    when: str | None = None
    reference: str = ""
    scope: Names = Field(default_factory=list)
    message: str = ""


class ClauseEntry(Model):
    """A requirement, which gives each item one result.

    With `prefixes` it stands for one clause in each of those tables, named `prefix.id`.
    A prefix that ends in `_` takes no dot.
    """

    id: ClauseId
    prefixes: dict[str, ClauseId] = Field(default_factory=dict)
    title: str = ""
    reference: str = ""
    table: str = ""
    topic: str = ""
    severity: Literal["required", "advisory", "alert", "doubt"] = "required"
    when: str | None = None
    scope: Names = Field(default_factory=list)
    require: Annotated[list[Annotated[CheckEntry, under("require")]], BeforeValidator(as_list)] = (
        Field(default_factory=list)
    )
    show: Names = Field(default_factory=list)
    under: str | None = None
    advice: str = ""
    unconfirmed: Unconfirmed = False
    needs_inputs: bool = False
    override: bool = False
    with_acceptance: Names = Field(default_factory=list)
    examples: list[Any] = Field(default_factory=list)

    def for_each_table(self) -> list["ClauseEntry"]:
        """The clauses that this entry stands for."""
        starts = {table: p if p.endswith("_") else f"{p}." for table, p in self.prefixes.items()}
        return [
            self.model_copy(update={"id": start + self.id, "table": table, "prefixes": {}})
            for table, start in starts.items()
        ] or [self]


class FiguresEntry(Model):
    """Quantities that are reported for each item, and judge nothing."""

    title: str
    table: str
    show: Names
    with_acceptance: Names = Field(default_factory=list)
    when: str | None = None


class FixEntry(Model):
    """A column that a proposed fix may change, for which clauses, and the values it may try."""

    table: str
    column: str
    clauses: Names
    sizes: dict[System, Names] = Field(default_factory=dict)
    more_bars: list[int] = Field(default_factory=list)
    may_add_layer: bool = False
    legs: list[int] = Field(default_factory=list)
    spacings: dict[System, Names] = Field(default_factory=dict)
    steps: dict[System, Names] = Field(default_factory=dict)


class RuleFile(Versioned):
    """One file of rules. With `with_acceptance`, it counts only under those ways of acceptance."""

    pack: PackEntry | None = None
    with_acceptance: Names = Field(default_factory=list)
    table: Names = Field(default_factory=list)
    topic: str = ""
    needs_inputs: bool = False
    tables: dict[str, TableEntry] = Field(default_factory=dict)
    parameters: dict[str, Annotated[ParameterEntry, under("value")]] = Field(default_factory=dict)
    quantities: dict[str, Annotated[QuantityEntry, under("formula")]] = Field(default_factory=dict)
    lookups: dict[str, LookupEntry] = Field(default_factory=dict)
    scopes: dict[str, ScopeEntry] = Field(default_factory=dict)
    clauses: list[ClauseEntry] = Field(default_factory=list)
    guesses: dict[str, GuessEntry] = Field(default_factory=dict)
    allowances: dict[str, AllowanceEntry] = Field(default_factory=dict)
    said_twice: dict[str, SaidTwiceEntry] = Field(default_factory=dict)
    mentions: dict[str, MentionEntry] = Field(default_factory=dict)
    questions: dict[str, QuestionEntry] = Field(default_factory=dict)
    not_checked: dict[str, NotCheckedEntry] = Field(default_factory=dict)
    consequences: dict[Consequence, Names] = Field(default_factory=dict)
    remove: Names = Field(default_factory=list)
    figures: dict[str, FiguresEntry] = Field(default_factory=dict)
    fixes: list[FixEntry] = Field(default_factory=list)
    load_types: dict[str, LoadTypeEntry] = Field(default_factory=dict)
    load_options: dict[str, LoadOptionEntry] = Field(default_factory=dict)
    load_effects: dict[str, dict[str, str]] = Field(default_factory=dict)
    combination_sets: dict[str, CombinationSetEntry] = Field(default_factory=dict)
    typical: dict[System, dict[str, dict[str, str]]] = Field(default_factory=dict)

    def each_clause(self) -> list[tuple[int, ClauseEntry]]:
        """Every clause, with the position of the entry that gives it."""
        return [
            (position, clause)
            for position, entry in enumerate(self.clauses)
            for clause in entry.for_each_table()
        ]
