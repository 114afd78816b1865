"""What a rule file may say of a table: its columns, cases, links and constraints."""

from typing import Annotated, Any, Literal

from pydantic import (
    BeforeValidator,
    Field,
    GetPydanticSchema,
    ValidatorFunctionWrapHandler,
    WrapValidator,
)

from rccheck.rulebook.documents import Model, Names
from rccheck.rulebook.log_entries import SetsEntry
from rccheck.units import MEASURES, System


def under(key: str) -> BeforeValidator:
    """Lets a mapping with one essential key be written as that key's value."""
    return BeforeValidator(lambda value: value if isinstance(value, dict | Model) else {key: value})


def _known_measure(value: Any) -> Any:
    if not isinstance(value, str) or value not in MEASURES:
        raise ValueError(f"The measure must be one of {', '.join(MEASURES)}")
    return value


Measure = Annotated[str, BeforeValidator(_known_measure)]
# The kinds of cell that need no library.
PLAIN_KINDS = ("number", "text", "choice", "flag", "date")
Formula = str | dict[System, str]


class ColumnEntry(Model):
    """A column: what it holds, how it is recognised, and what stands in for a blank."""

    title: str = ""
    symbol: str = ""
    kind: Annotated[str, Field(min_length=1)] = "number"
    measure: Measure = "number"
    aliases: Names = Field(default_factory=list)
    choices: dict[str, Names] = Field(default_factory=dict)
    meanings: dict[str, str] = Field(default_factory=dict)
    range: tuple[str, str] | None = None
    whole: bool = False
    none_is_zero: bool = False
    default: Formula | None = None
    assumed: bool = True
    note: str = ""
    form: str = ""
    notation: str | None = None
    notation_advice: str = ""  # follows the reason why the notation refuses a cell
    # Columns that this one's text also fills, where it is in their own notation.
    also_gives: Names = Field(default_factory=list)
    words: Names = Field(default_factory=list)
    # For a choice among standards: the columns that the year and the grade in a name go to.
    designation: dict[Literal["year", "strength_level"], str] = Field(default_factory=dict)
    demand: Names = Field(default_factory=list)
    unfactored: bool = False
    zoned: bool = False
    per_set: bool = False
    per_break: bool = False  # a log may write it once for the specimens that are broken together
    in_title: bool = False
    ordered: bool = False


class AxisEntry(Model):
    """Cases that every row has: named `options`, or a formula for their `count`."""

    options: Names = Field(default_factory=list)
    count: str | None = None


class RoleEntry(Model):
    """A link under a name of its own. `keys` pairs formulas here with those of the other table."""

    table: str = ""
    keys: Annotated[dict[str, str], Field(min_length=1)]
    zone: str | None = None
    cases: dict[str, str] = Field(default_factory=dict)
    optional: bool = False


def _link(value: Any, validate: ValidatorFunctionWrapHandler) -> Any:
    """A link is its keys alone, under the other table's name, unless it holds a mapping."""
    if isinstance(value, dict) and all(isinstance(each, str) for each in value.values()):
        return value
    return validate(value)


# Validated as a role, so that a fault is reported against that one form.
LinkEntry = Annotated[
    RoleEntry | dict[str, str],
    GetPydanticSchema(lambda _, schema_of: schema_of(RoleEntry)),
    WrapValidator(_link),
]


class ConstraintEntry(Model):
    """A condition on a row, and the cells to reject where it is false."""

    require: str
    reject: Names
    reason: str


class CompoundEntry(Model):
    """A header whose cells each hold several columns, and the patterns that part them."""

    aliases: Names
    patterns: Names


class MeetingEntry(Model):
    """The links to fill where a model's beams meet a column, `when` it holds of some member there.

    Each pair has the link that comes first along X or Y, and then the other.
    """

    when: str
    below: str
    above: str
    along_h: tuple[str, str]
    along_b: tuple[str, str]

    @property
    def roles(self) -> list[str]:
        """The two columns, and then the four beams."""
        return [self.below, self.above, *self.along_h, *self.along_b]


class TableEntry(Model):
    """A table: its columns, how its rows make items, and its links to others."""

    title: str = ""
    noun: str = "item"
    never_checked: str = ""
    aliases: Names = Field(default_factory=list)
    id: str = "id"
    group: str | None = None
    zone: str | None = None
    include: Names = Field(default_factory=list)
    columns: dict[str, Annotated[ColumnEntry, under("measure")]] = Field(default_factory=dict)
    cases: dict[str, Annotated[AxisEntry, under("options")]] = Field(default_factory=dict)
    links: dict[str, LinkEntry] = Field(default_factory=dict)
    constraints: list[ConstraintEntry] = Field(default_factory=list)
    compounds: dict[str, CompoundEntry] = Field(default_factory=dict)
    sets: SetsEntry | None = None
    harmless: Names = Field(default_factory=list)  # headers that cannot bear on a result
    workbook: Names = Field(default_factory=list)
    takes_forces: bool = False
    takes_strips: bool = False  # forces over a width, which its own columns take per unit of it
    must_use: dict[str, str] = Field(default_factory=dict)
    found_at_meetings: MeetingEntry | None = None  # where a job does not give the table
    grouped_from: str | None = None
    by: Names = Field(default_factory=list)
    by_value: Names = Field(default_factory=list)  # formulas of the other table, as further keys
    near: Names = Field(default_factory=list)
    order: str | None = None
    internal: bool = False
    of_quality: bool = False  # its figures go in the page's section on the quality of concrete
    shown_as: str | None = None
    options: dict[Literal["whole_live_load", "carries_loads"], str] = Field(default_factory=dict)
    drawings: dict[str, dict[str, str]] = Field(default_factory=dict)
