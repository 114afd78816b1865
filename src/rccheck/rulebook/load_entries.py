"""What a rule file may say of load types, load options and their combinations."""

from typing import Literal

from pydantic import Field

from rccheck.rulebook.documents import Model, Names


class LoadTypeEntry(Model):
    """A type of load.

    `expected` says what it means when a model's combinations have none: `always`, that they lack
    it; `usually`, that the report lists its absence as an assumption.
    """

    title: str
    aliases: Names = Field(default_factory=list)
    always_acts: bool = False
    reverses: bool = False
    expected: Literal["always", "usually"] | None = None


class LoadOptionEntry(Model):
    """A key that the project file's `loads` may set.

    A switch turns on the factors that a set lists under its name. A number is read by
    `load_effects`, as 0 if it has no value. `words` is how the report names it, with the number
    at `{value}`. `assumption` is listed if it is left out and a load in `assumed_with` is given.
    A member for which its table's `barred_by` formula holds does not get the switch.

    A switch with `across` has each case of those types act with that share of one in the other
    direction. Its `assumption` waits for two directions, and for a table in `assumed_for`.
    An option of `cases` names those that act one way, among the types in `keeps_sign`.
    """

    kind: Literal["switch", "number", "cases"] = "switch"
    range: tuple[float, float] | None = None
    default: float | None = None
    words: str = ""
    assumption: str = ""
    assumed_with: Names = Field(default_factory=list)
    assumed_for: Names = Field(default_factory=list)
    barred_by: Literal["whole_live_load"] | None = None
    across: dict[str, float] = Field(default_factory=dict)
    keeps_sign: Names = Field(default_factory=list)


class OtherLoadEntry(Model):
    """The factors of a load that a set's formulas leave out: one for all, or by combination."""

    adds: str | dict[str, str]
    opposes: str | dict[str, str] = Field(default_factory=dict)
    reference: str = ""


class CombinationOptionEntry(Model):
    """The factors that a switch changes, by combination and load."""

    factors: dict[str, dict[str, float]]
    reference: str = ""


class CombinationSetEntry(Model):
    """A code's load combinations, as it writes them."""

    title: str = ""
    extends: str | None = None
    basis: Literal["strength", "service"] = "strength"
    combinations: dict[str, str] = Field(default_factory=dict)
    other_loads: dict[str, OtherLoadEntry] = Field(default_factory=dict)
    options: dict[str, CombinationOptionEntry] = Field(default_factory=dict)
    unconfirmed: Names = Field(default_factory=list)
