"""Compiles a formula where it was written, and works out those that read no data."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from rccheck.arrays import scalar
from rccheck.language.checker import Scope, check, expect
from rccheck.language.evaluate import evaluate
from rccheck.language.library import Function, Supplied
from rccheck.language.parser import parse
from rccheck.language.tree import Definition, ExpressionError, Node, Type
from rccheck.language.values import Pool, Value
from rccheck.rulebook.documents import Place
from rccheck.rulebook.table_entries import Formula
from rccheck.units import System


def compile_formula(
    formula: Formula, place: Place, scope: Scope, wanted: Type | None = None
) -> Node:
    """The checked tree, or an error that points into the formula where it was written."""
    if isinstance(formula, dict):
        if scope.system not in formula:
            raise place.error(f"Add the '{scope.system}' form.")
        formula, place = formula[scope.system], place.at(scope.system)
    try:
        node = check(parse(formula), scope)
        if wanted:
            expect(node, wanted)
    except ExpressionError as error:
        raise place.error(str(error), error.position) from None
    return node


@dataclass
class Constants:
    """A scope and an environment with no table: only literals, and any `values` given.

    Of the `known` functions, a formula may call those of a library, which read no data.
    """

    system: System
    values: Mapping[str, float] = field(default_factory=dict)
    pool: Pool = field(default_factory=Pool)
    known: Mapping[str, Function] = field(default_factory=dict)

    def name(self, name: str, column_only: bool = False) -> Definition:
        """One of the values given."""
        if name not in self.values or column_only:
            raise LookupError(f"Expected a fixed value, not '{name}'. Text goes in quotes.")
        return Definition(name, name, name, Type.measured("number"))

    def linked(self, table: str) -> Scope:
        """There is no other table."""
        raise LookupError("Expected a fixed value.")

    members = linked

    def across(self, node: Node) -> Node:
        """There is no other table to reach."""
        raise LookupError("Expected a fixed value.")

    def sides(self) -> str:
        """There are no cases."""
        raise LookupError("Expected a fixed value.")

    def functions(self) -> dict[str, Function]:
        """Those that need no table."""
        return {name: each for name, each in self.known.items() if isinstance(each, Supplied)}

    def read(self, node: Node) -> Value:
        """The value of a name."""
        known = node.op == "name"
        return Value(scalar(self.values[node.value.name] if known else np.nan))

    def axis(self, name: str) -> tuple[int, int]:
        """Every axis has one case."""
        return -1, 1


def constant(
    text: str,
    place: Place,
    system: System,
    wanted: Type | None = None,
    values: Mapping[str, float] | None = None,
) -> tuple[float, Type]:
    """The value of a formula that reads no data, in base units, and its type."""
    scope = Constants(system, values or {})
    node = compile_formula(text, place, scope, wanted or Type("number"))
    with np.errstate(all="ignore"):
        return float(evaluate(node, scope).array), node.type
