"""Binds a tree's names and checks its types and dimensions, before any data is read."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any, Protocol

from rccheck.errors import did_you_mean, listed
from rccheck.language import functions
from rccheck.language.library import Function, Nothing, Property, Solver
from rccheck.language.tree import (
    ANY,
    COMPARISONS,
    NUMBER,
    TEXT,
    TRUTH,
    Aggregate,
    Amount,
    Call,
    Definition,
    ExpressionError,
    Node,
    Type,
)
from rccheck.units import NO_UNIT, PLAIN, System

_LITERALS = {"text": TEXT, "truth": TRUTH}
_MOST_ARGUMENTS = 99


class Scope(Protocol):
    """What the names of one table mean. A failed search raises LookupError with the advice."""

    system: System

    def name(self, name: str, column_only: bool = False) -> Definition:
        """A column, quantity, parameter or case axis."""

    def linked(self, table: str) -> "Scope":
        """The scope of a table that this one links to."""

    def members(self, over: str) -> "Scope":
        """The scope of what an aggregate runs over."""

    def across(self, node: Node) -> Node:
        """A node that reads other rows, made ready for this table."""

    def sides(self) -> str:
        """The axis of two cases, of which `opposite` takes the other."""

    def functions(self) -> dict[str, Function]:
        """Those that the rules define, and those of their library."""


def check(node: Node, scope: Scope) -> Node:
    """A typed copy of the tree."""
    try:
        if node.op == "name":
            return _name(node, scope)
        if node.op == "call":
            return _call(node, scope)
    except LookupError as error:
        raise ExpressionError(error.args[0], node.position) from None
    if node.op == "number":
        written, unit = node.value.written, node.value.unit
        amount = Amount(written, unit, unit.to_base(written, scope.system))
        kind = Type("number", None if written == 0 and unit is NO_UNIT else unit.dimension)
        return Node("number", (), amount, node.position, kind)
    if node.op == "none":
        if not isinstance(nothing := scope.functions().get("none"), Nothing):
            raise ExpressionError("'none' has no meaning here.", node.position)
        return replace(node, value=nothing.cell, type=nothing.type)
    if node.op in _LITERALS:
        return replace(node, type=_LITERALS[node.op])
    args = [check(arg, scope) for arg in node.args]
    return _typed(node, node.op, args, _operator_type(node, args))


def expect(node: Node, wanted: Type) -> None:
    """Refuses a checked node that is not of this type."""
    if not _fits(node.type, wanted):
        raise ExpressionError(f"Expected {wanted}, but this is {node.type}.", node.position)
    if node.op == "text" and wanted.choices and node.value not in wanted.choices:
        raise ExpressionError(
            f"'{node.value}' is not one of {listed(wanted.choices, 'or')}."
            + did_you_mean(node.value, wanted.choices),
            node.position,
        )


def _typed(source: Node, op: str, args: Sequence[Node], kind: Type, value: Any = None) -> Node:
    reads = frozenset().union(*(arg.reads for arg in args))
    return Node(op, tuple(args), value, source.position, kind, reads)


def _fits(a: Type, b: Type) -> bool:
    if "any" in (a.kind, b.kind):
        return True
    return a.kind == b.kind and (None in (a.dimension, b.dimension) or a.dimension == b.dimension)


def _common(nodes: Iterable[Node], position: int) -> Type:
    result = ANY
    for node in nodes:
        if not _fits(result, node.type):
            hint = " Give the number a unit." if NUMBER in (result, node.type) else ""
            raise ExpressionError(f"This mixes {result} with {node.type}.{hint}", position)
        if node.type.kind == "number" and result.kind == "number":
            dimension = result.dimension or node.type.dimension
            result = Type("number", dimension, result.measure or node.type.measure)
        elif result.kind == "any":
            result = node.type
        elif node.type.kind == "text" and result.choices != node.type.choices:
            result = TEXT
    return result


def _numbers(nodes: Iterable[Node]) -> None:
    for node in nodes:
        expect(node, Type("number"))


def _operator_type(node: Node, args: list[Node]) -> Type:
    op = node.op
    if op in ("and", "or", "not"):
        for arg in args:
            expect(arg, TRUTH)
        return TRUTH
    if op == "if":
        expect(args[0], TRUTH)
        return _common(args[1:], node.position)
    if op in ("==", "!="):
        _common(args, node.position)
        expect(args[0], args[1].type)
        expect(args[1], args[0].type)
        return TRUTH
    _numbers(args)
    if op in ("+", "-", "negate", *COMPARISONS):
        common = _common(args, node.position)
        if op == "-" and args[1].type.measure == "date":
            return Type.measured("age")
        return TRUTH if op in COMPARISONS else common
    left, right = (arg.type.dimension or PLAIN for arg in args)
    if op == "^":
        expect(args[1], NUMBER)
        return NUMBER if left == PLAIN else Type("number", left.power(_exponent(args[1])))
    return Type("number", left.times(right if op == "*" else right.power(-1)))


def _exponent(node: Node) -> Fraction:
    if node.op == "number" and abs(node.value.base) <= 12:
        return Fraction(node.value.base).limit_denominator(1000)
    if node.op == "/" and (divisor := _exponent(node.args[1])):
        return _exponent(node.args[0]) / divisor
    raise ExpressionError("A figure with a unit takes only a small, fixed power.", node.position)


def _name(node: Node, scope: Scope, op: str = "name") -> Node:
    """A name, or one cell test of it. `table.name` is looked up in the linked table."""
    if node.op != "name":
        raise ExpressionError("Expected the name of a column.", node.position)
    table, _, name = node.value.rpartition(".")
    definition = (scope.linked(table) if table else scope).name(name, column_only=op != "name")
    kind = TRUTH if op in functions.CELL_TESTS else definition.type
    bound = Node("name" if op == "cell" else op, (), definition, node.position, kind)
    bound.reads = definition.reads
    if not table:
        return bound
    return scope.across(Node("linked", (bound,), (table, op), node.position, kind))


def _call(node: Node, scope: Scope) -> Node:
    call: Call = node.value
    name, count = call.name, len(call.keywords)

    def takes(least: int, most: int | None = None) -> None:
        most = least if most is None else most
        if not least <= count <= most:
            wanted = least if least == most else f"at least {least}" if count < least else most
            raise ExpressionError(f"{name}() takes {wanted} here, not {count}.", node.position)

    defined = scope.functions().get(name)
    if isinstance(defined, Solver):
        return _solved(node, scope, defined)
    if defined is None and name not in functions.function_names():
        known = [*functions.function_names(), *scope.functions()]
        raise LookupError(f"There is no function '{name}'.{did_you_mean(name, known)}")
    if any(call.keywords) and not (defined and defined.keywords):
        raise LookupError(f"{name}() takes no named arguments.")
    if name in functions.AGGREGATES and (call.over or name not in functions.ALIKE):
        takes(1)
        return _aggregate(node, scope)
    if call.over or (call.has_where and name not in functions.WINDOWS):
        raise LookupError(f"{name}() takes no 'over' or 'where'.")
    if name in functions.OF_CELLS:
        takes(2 if name == "either" else 1)
        if name != "either":
            return _name(node.args[0], scope, name)
        args = [_name(node.args[0], scope, "given"), _name(node.args[0], scope, "cell")]
        args.append(check(node.args[1], scope))
        return _typed(node, "either", args, _common(args[1:], node.position))
    args = [check(arg, scope) for arg in node.args]
    if isinstance(defined, Property):
        takes(1 + defined.takes_figure, 2)
        for arg, wanted in zip(args, defined.arguments, strict=False):
            expect(arg, wanted)
        # In a tuple, as every function is: a bare definition would be taken for a name.
        return _typed(node, "property", args, defined.type, (defined,))
    if defined:
        if defined.keywords:
            takes(1, len(defined.keywords))
        else:
            takes(len(defined.arguments))
        return _defined(node, args, defined)
    if name in functions.WINDOWS:
        takes(2 if name == "running_mean" else 1)
        return _window(node, args)
    if name in ("min", "max"):
        takes(2, _MOST_ARGUMENTS)
    else:
        takes(2 if name == "contains" else 1)
    if name in functions.ELEMENTWISE:
        return _typed(node, "call", args, _elementwise_type(node, args), name)
    return _other(node, args, scope)


def _elementwise_type(node: Node, args: list[Node]) -> Type:
    name = node.value.name
    _numbers(args)
    if name in functions.ALIKE:
        return _common(args, node.position)
    if name == "sqrt":
        return Type("number", (args[0].type.dimension or PLAIN).power(Fraction(1, 2)))
    wanted = Type.measured("stress") if name == "root" else NUMBER
    expect(args[0], wanted)
    return wanted


def _other(node: Node, args: list[Node], scope: Scope) -> Node:
    name = node.value.name
    if name in ("unknown", "contains"):
        if args[-1].op != "text":
            raise ExpressionError("Expected text in quotes.", args[-1].position)
        expect(args[0], TEXT)
        return _typed(node, name, args[:-1], ANY if name == "unknown" else TRUTH, args[-1].value)
    kind = TRUTH if name == "known" else args[0].type
    return _typed(node, name, args, kind, scope.sides() if name == "opposite" else None)


def _defined(node: Node, args: list[Node], function: Function) -> Node:
    keywords = node.value.keywords
    if function.keywords:
        if not set(keywords) <= set(function.keywords) or len(set(keywords)) < len(keywords):
            raise LookupError(f"Name each argument once, as {listed(function.keywords, 'or')}.")
        _numbers(args)
        return _typed(node, "defined", args, _common(args, node.position), (function, keywords))
    for arg, wanted in zip(args, function.arguments, strict=True):
        expect(arg, wanted)
    return _typed(node, "defined", args, function.type, (function, keywords))


def _where(node: Node, args: list[Node]) -> list[Node]:
    """The arguments, ending in a condition whether or not one was written."""
    if not node.value.has_where:
        return [*args, Node("truth", (), True, node.position, TRUTH)]
    expect(args[-1], TRUTH)
    return args


def _window(node: Node, args: list[Node]) -> Node:
    args = _where(node, args)
    if node.value.name.startswith("running"):
        _numbers(args[:-1])
    if len(args) == 3:
        expect(args[1], NUMBER)
        if args[1].reads:
            raise ExpressionError("The window's length must be a constant.", args[1].position)
    return _typed(node, "window", args, args[0].type, node.value.name)


def _aggregate(node: Node, scope: Scope) -> Node:
    name, over = node.value.name, node.value.over
    if over is None:
        raise LookupError(f"Say what {name}() runs over, as in {name}(x over item).")
    inner = scope.members(over)
    args = _where(node, [check(arg, inner) for arg in node.args])
    kind = args[0].type
    if name in ("count", "any", "all"):
        expect(args[0], TRUTH)
        kind = NUMBER if name == "count" else TRUTH
    elif name != "same":
        _numbers(args[:1])
    result = _typed(node, "aggregate", args, kind, Aggregate(name, over, inner is not scope))
    result.reads = result.reads - {over} if inner is scope else frozenset()
    return scope.across(result)


def _solved(node: Node, scope: Scope, solver: Solver) -> Node:
    call: Call = node.value
    written = _by_name(node, solver)
    if bool(solver.lists) != bool(call.over):
        raise LookupError(f"{call.name}() {'needs' if solver.lists else 'takes no'} 'over'.")
    if call.over and call.over not in scope.name(call.over).reads:
        raise LookupError(f"'{call.over}' is not one of this table's cases.")
    args: dict[str, Node] = {}
    for name, wanted in zip(solver.keywords, solver.arguments, strict=True):
        if name in written:
            arg = check(written[name], scope)
        elif isinstance(default := solver.defaults[name], str):
            arg = args[default]
        else:
            arg = Node("number", (), Amount(default, NO_UNIT, default), node.position, NUMBER)
        expect(arg, wanted)
        if name not in solver.lists and call.over in arg.reads:
            raise ExpressionError(f"'{name}' cannot vary by {call.over}.", arg.position)
        args[name] = arg
    result = _typed(node, "mechanics", list(args.values()), solver.type, (solver, call.over))
    result.reads -= {call.over}
    return result


def _by_name(node: Node, solver: Solver) -> dict[str, Node]:
    """The arguments of a call, each given once, by its place or its name."""
    call: Call = node.value
    needed = [name for name in solver.keywords if name not in solver.defaults]
    given = [key or name for key, name in zip(call.keywords, solver.keywords, strict=False)]
    is_whole = set(needed) <= set(given) <= set(solver.keywords)
    if not is_whole or len(set(given)) != len(call.keywords) or call.has_where:
        optional = f", and may take {listed(solver.defaults)}" if solver.defaults else ""
        raise LookupError(f"{call.name}() takes {listed(needed)}{optional}.")
    return dict(zip(given, node.args, strict=True))
