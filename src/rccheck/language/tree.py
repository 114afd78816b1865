"""The expression tree, and the types of its nodes."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from rccheck.units import (
    PLAIN,
    SYSTEMS,
    Dimension,
    System,
    Unit,
    describe,
    display_unit,
    measure_dimension,
)

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


class ExpressionError(Exception):
    """A fault in a formula, at a character of its text."""

    def __init__(self, message: str, position: int) -> None:
        super().__init__(message)
        self.position = position


@dataclass(frozen=True)
class Type:
    """A number without a dimension is a bare 0, which fits any; kind `any` is `unknown()`.

    The other kinds are `truth`, `text`, and those of a library, which errors call by `noun`.
    """

    kind: str
    dimension: Dimension | None = None
    measure: str | None = None
    choices: tuple[str, ...] = ()
    noun: str = field(default="", compare=False)

    @staticmethod
    def measured(measure: str) -> "Type":
        """The type of a number of this measure."""
        return Type("number", measure_dimension(measure), measure)

    def unit(self, system: System) -> Unit:
        """The unit that such a number is shown in."""
        return self._units[system]

    @cached_property
    def _units(self) -> dict[System, Unit]:
        dimension = self.dimension or PLAIN
        return {system: display_unit(dimension, self.measure, system) for system in SYSTEMS}

    def __str__(self) -> str:
        if self.kind == "number":
            return describe(self.dimension or PLAIN)
        return self.noun or self.kind


ANY = Type("any")
NUMBER = Type("number", PLAIN)
TEXT = Type("text")
TRUTH = Type("truth", noun="a yes or no")


@dataclass(eq=False, slots=True)
class Node:
    """One operation. The parser fills `op`, `args` and `value`; the checker, the rest.

    `reads` names the columns and case axes of its own table that the value depends on.
    """

    op: str
    args: tuple["Node", ...] = ()
    value: Any = None
    position: int = 0
    type: Type = ANY
    reads: frozenset[str] = frozenset()

    def walk(self) -> Iterator["Node"]:
        """This node, and every node below it."""
        yield self
        for arg in self.args:
            yield from arg.walk()


@dataclass(frozen=True)
class Amount:
    """A number as written, and in the run's base units once checked."""

    written: float
    unit: Unit
    base: float = 0.0


@dataclass(frozen=True)
class Call:
    """`name(a, key=b over cases where c)`. The condition, if any, is the node's last argument."""

    name: str
    keywords: tuple[str | None, ...] = ()
    over: str | None = None
    has_where: bool = False


class Aggregate(NamedTuple):
    """What a checked aggregate does, and over what: an axis, an item's rows or another table."""

    name: str
    over: str
    in_other_table: bool


@dataclass(eq=False)
class Definition:
    """Something a name stands for: a column, parameter, quantity or case axis."""

    name: str
    symbol: str
    title: str
    type: Type
    reads: frozenset[str] = field(default=frozenset(), kw_only=True)
    reference: str = field(default="", kw_only=True)
    unconfirmed: bool = field(default=False, kw_only=True)
