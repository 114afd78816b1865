"""What a rule file may hold. `docs/writing-rules.md` describes each key."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, field_validator

from rccheck.rulebook.documents import Model, Names, as_list
from rccheck.rulebook.input_entries import GuessEntry, MentionEntry, NotCheckedEntry, SaidTwiceEntry
from rccheck.rulebook.load_entries import CombinationSetEntry, LoadOptionEntry, LoadTypeEntry
from rccheck.units import MEASURES, System

FORMAT_VERSION = 1


def _under(key: str) -> BeforeValidator:
    """Lets a mapping with one essential key be written as that key's value."""
    return BeforeValidator(lambda value: value if isinstance(value, dict | Model) else {key: value})


def _known_measure(value: Any) -> Any:
    if not isinstance(value, str) or value not in MEASURES:
        raise ValueError(f"The measure must be one of {', '.join(MEASURES)}")
    return value


Measure = Annotated[str, BeforeValidator(_known_measure)]
Formula = str | dict[System, str]
Unconfirmed = bool | System


class Versioned(Model):
    format: int = FORMAT_VERSION

    @field_validator("format")
    @classmethod
    def _is_readable(cls, version: int) -> int:
        if version != FORMAT_VERSION:
            raise ValueError(f"This release reads format {FORMAT_VERSION}. Upgrade rccheck")
        return version


class ParameterEntry(Model):
    value: str | None = None
    us: str | None = None
    si: str | None = None
    symbol: str = ""
    title: str = ""
    reference: str = ""
    unconfirmed: Unconfirmed = False


class QuantityEntry(Model):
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


class LookupEntry(Model):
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
    require: str
    reason: str
    always_for: Names = Field(default_factory=list)


class CheckEntry(Model):
    require: str
    case: str = ""
    when: str | None = None
    reference: str = ""
    scope: Names = Field(default_factory=list)
    message: str = ""


class ClauseEntry(Model):
    id: Annotated[str, Field(pattern=r"^[A-Za-z][\w.-]*$")]
    title: str = ""
    reference: str = ""
    table: str = ""
    topic: str = ""
    severity: Literal["required", "advisory", "alert"] = "required"
    when: str | None = None
    scope: Names = Field(default_factory=list)
    require: Annotated[list[Annotated[CheckEntry, _under("require")]], BeforeValidator(as_list)] = (
        Field(default_factory=list)
    )
    show: Names = Field(default_factory=list)
    advice: str = ""
    unconfirmed: Unconfirmed = False
    override: bool = False
    examples: list[Any] = Field(default_factory=list)


class FiguresEntry(Model):
    title: str
    table: str
    show: Names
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


class ColumnEntry(Model):
    title: str = ""
    symbol: str = ""
    kind: Literal["number", "text", "choice", "flag", "date", "bars"] = "number"
    measure: Measure = "number"
    aliases: Names = Field(default_factory=list)
    choices: dict[str, Names] = Field(default_factory=dict)
    range: tuple[str, str] | None = None
    whole: bool = False
    none_is_zero: bool = False
    default: Formula | None = None
    assumed: bool = True
    note: str = ""
    form: Literal["counted", "spaced", "hoops", "either", "size"] = "counted"
    notation: Literal["steel_grade", "concrete_class"] | None = None
    words: Names = Field(default_factory=list)
    demand: Names = Field(default_factory=list)
    unfactored: bool = False
    zoned: bool = False
    per_set: bool = False
    in_title: bool = False


class AxisEntry(Model):
    options: Names = Field(default_factory=list)
    count: str | None = None


class ConstraintEntry(Model):
    require: str
    reject: Names
    reason: str


class CompoundEntry(Model):
    aliases: Names
    patterns: Names


class SetsEntry(Model):
    """How a log spreads one set over several rows or columns."""

    value: str
    average: str
    age: str
    broken: str
    date: str
    group_by: str
    also_across: Names = Field(default_factory=list)
    titles: Names = Field(default_factory=list)
    marks: dict[str, dict[str, Names]] = Field(default_factory=dict)


class TableEntry(Model):
    title: str = ""
    noun: str = "item"
    never_checked: str = ""
    aliases: Names = Field(default_factory=list)
    id: str = "id"
    group: str | None = None
    zone: str | None = None
    include: Names = Field(default_factory=list)
    columns: dict[str, Annotated[ColumnEntry, _under("measure")]] = Field(default_factory=dict)
    cases: dict[str, Annotated[AxisEntry, _under("options")]] = Field(default_factory=dict)
    links: dict[str, dict[str, str]] = Field(default_factory=dict)
    constraints: list[ConstraintEntry] = Field(default_factory=list)
    compounds: dict[str, CompoundEntry] = Field(default_factory=dict)
    sets: SetsEntry | None = None
    workbook: Names = Field(default_factory=list)
    takes_forces: bool = False
    must_use: dict[str, str] = Field(default_factory=dict)
    grouped_from: str | None = None
    by: Names = Field(default_factory=list)
    near: Names = Field(default_factory=list)
    order: str | None = None
    internal: bool = False
    shown_as: str | None = None
    options: dict[Literal["whole_live_load", "carries_loads"], str] = Field(default_factory=dict)
    drawings: dict[str, dict[str, str]] = Field(default_factory=dict)


class PackEntry(Model):
    name: str
    title: str = ""
    extends: str | None = None
    uses: Names = Field(default_factory=list)
    keeps: Names | None = None
    renumber: dict[str, str] | None = None
    combinations: str | None = None
    basis: Literal["strength", "service"] = "strength"


class RuleFile(Versioned):
    pack: PackEntry | None = None
    table: Names = Field(default_factory=list)
    topic: str = ""
    tables: dict[str, TableEntry] = Field(default_factory=dict)
    parameters: dict[str, Annotated[ParameterEntry, _under("value")]] = Field(default_factory=dict)
    quantities: dict[str, Annotated[QuantityEntry, _under("formula")]] = Field(default_factory=dict)
    lookups: dict[str, LookupEntry] = Field(default_factory=dict)
    scopes: dict[str, ScopeEntry] = Field(default_factory=dict)
    clauses: list[ClauseEntry] = Field(default_factory=list)
    guesses: dict[str, GuessEntry] = Field(default_factory=dict)
    said_twice: dict[str, SaidTwiceEntry] = Field(default_factory=dict)
    mentions: dict[str, MentionEntry] = Field(default_factory=dict)
    not_checked: dict[str, NotCheckedEntry] = Field(default_factory=dict)
    remove: Names = Field(default_factory=list)
    figures: dict[str, FiguresEntry] = Field(default_factory=dict)
    fixes: list[FixEntry] = Field(default_factory=list)
    load_types: dict[str, LoadTypeEntry] = Field(default_factory=dict)
    load_options: dict[str, LoadOptionEntry] = Field(default_factory=dict)
    load_effects: dict[str, dict[str, str]] = Field(default_factory=dict)
    combination_sets: dict[str, CombinationSetEntry] = Field(default_factory=dict)
    typical: dict[System, dict[str, dict[str, str]]] = Field(default_factory=dict)
