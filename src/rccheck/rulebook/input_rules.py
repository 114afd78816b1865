"""Compiles what a rulebook says of a table's inputs, and which clauses answer for each force."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any

from rccheck.errors import did_you_mean
from rccheck.language.tree import TRUTH, Definition, Node
from rccheck.rulebook.book import Rulebook
from rccheck.rulebook.constants import compile_formula
from rccheck.rulebook.input_entries import (
    AllowanceEntry,
    GuessEntry,
    MentionEntry,
    QuestionEntry,
    SaidTwiceEntry,
)
from rccheck.rulebook.layers import Placed
from rccheck.rulebook.pack import (
    Allowance,
    Check,
    Clause,
    ColumnSpec,
    Guess,
    Mention,
    MustUse,
    Quantity,
    SaidTwice,
    named_in,
)
from rccheck.rulebook.schemas import known_table
from rccheck.rulebook.scope import TableScope
from rccheck.rulebook.table_entries import RoleEntry


def check_tables_named(book: Rulebook) -> None:
    """Every entry on inputs names its tables, and they exist."""
    sections: list[Mapping[str, Placed[Any]]] = [
        book.guesses,
        book.allowances,
        book.said_twice,
        book.mentions,
        book.questions,
        book.not_checked,
    ]
    for section in sections:
        for placed in section.values():
            if "table" not in placed.entry.model_fields_set:
                raise placed.place.error("'table' is missing. Add it.")
            for table in placed.entry.table:
                known_table(book, table, placed.at("table"))


def compile_input_rules(scope: TableScope, set_aside: Sequence[Clause]) -> None:
    """`set_aside` holds the clauses that a user switched off, and so the figures they check."""
    table, book = scope.table, scope.names.book

    def own(section: Mapping[str, Placed[Any]]) -> list[tuple[str, Placed[Any]]]:
        return [(name, each) for name, each in section.items() if table.name in each.entry.table]

    table.guesses = [_guess(name, placed, scope) for name, placed in own(book.guesses)]
    table.allowances = [_allowance(name, placed, scope) for name, placed in own(book.allowances)]
    table.said_twice = [_said_twice(name, placed, scope) for name, placed in own(book.said_twice)]
    mentions = [_mention(placed, scope) for _, placed in own(book.mentions)]
    table.mentions = [mention for mention in mentions if not mention.under]
    table.row_mentions = [mention for mention in mentions if mention.under]
    table.questions = {name: _asked(name, placed, scope) for name, placed in own(book.questions)}
    if table.clauses:
        table.must_use = list(_must_use(scope, set_aside))


def _condition(placed: Placed[Any], key: str, scope: TableScope) -> Node | None:
    formula = getattr(placed.entry, key)
    return compile_formula(formula, placed.at(key), scope, TRUTH) if formula else None


def _required(placed: Placed[Any], *keys: str) -> None:
    for key in keys:
        if not getattr(placed.entry, key):
            raise placed.place.error(f"'{key}' is missing. Add it.")


def _column(name: str, placed: Placed[Any], scope: TableScope) -> ColumnSpec:
    name, table = placed.entry.column or name, scope.table
    if name not in table.columns:
        hint = did_you_mean(name, table.columns)
        raise placed.at("column").error(f"'{name}' is not a column of {table.name}.{hint}")
    return table.columns[name]


def _cell(column: ColumnSpec) -> Node:
    return Node("name", (), column, type=column.type, reads=column.reads)


def _guess(name: str, placed: Placed[GuessEntry], scope: TableScope) -> Guess:
    _required(placed, "values", "taken_as")
    column, formulas, place = _column(name, placed, scope), placed.entry.values, placed.at("values")
    if isinstance(formulas, dict):
        formulas, place = formulas.get(scope.system, []), place.at(scope.system)
    values = tuple(
        compile_formula(formula, place.at(position), scope, column.type)
        for position, formula in enumerate(formulas)
    )
    when, doubted_when = (_condition(placed, key, scope) for key in ("when", "doubted_when"))
    return Guess(column, values, placed.entry.taken_as, when, doubted_when, placed.entry.lenient)


def _allowance(name: str, placed: Placed[AllowanceEntry], scope: TableScope) -> Allowance:
    _required(placed, "permits")
    entry, column = placed.entry, _column(name, placed, scope)
    if column.type != TRUTH:
        raise placed.at("column").error(f"'{column.name}' is not a flag. Give it 'kind: flag'.")
    cited = f" ({scope.names.book.cite(entry.reference, placed.layer)})" if entry.reference else ""
    sentence = f"It would pass with 'yes' under {column.name}, which {entry.permits}{cited}."
    return Allowance(column, sentence, _condition(placed, "when", scope))


def _said_twice(name: str, placed: Placed[SaidTwiceEntry], scope: TableScope) -> SaidTwice:
    _required(placed, "also")
    entry, column = placed.entry, _column(name, placed, scope)
    also = compile_formula(entry.also, placed.at("also"), scope, column.type)
    if varying := also.reads & scope.table.axes.keys():
        raise placed.at("also").error(f"This varies by {min(varying)}. Give one value a row.")
    within = None
    if entry.within:
        within = compile_formula(entry.within, placed.at("within"), scope, column.type)
    when, safe_when = (_condition(placed, key, scope) for key in ("when", "safe_when"))
    return SaidTwice(_cell(column), also, when, within, safe_when)


def _mention(placed: Placed[MentionEntry], scope: TableScope) -> Mention:
    _required(placed, "words")
    entry = placed.entry
    unless = _condition(placed, "unless", scope)
    return Mention(tuple(entry.words), unless, entry.remedy, tuple(entry.under))


def _asked(name: str, placed: Placed[QuestionEntry], scope: TableScope) -> Node:
    _required(placed, "when", "ask")
    if not placed.entry.give:
        _required(placed, "column")
        _column(name, placed, scope)
    for link in placed.entry.unless_linked:
        table, _, role = link.partition(".")
        links = scope.names.book.tables[table].entry.links if table in scope.names.scopes else {}
        if not isinstance(links.get(role), RoleEntry):
            raise placed.at("unless_linked").error(
                f"'{link}' is not a table and one of its roles, such as bearings.carried."
            )
    types = scope.names.book.load_types
    for load in (load for load in placed.entry.with_load if load not in types):
        raise placed.at("with_load").error(
            f"'{load}' is not a load type.{did_you_mean(load, types)}"
        )
    return compile_formula(placed.entry.when or "", placed.at("when"), scope, TRUTH)


def _must_use(scope: TableScope, set_aside: Sequence[Clause]) -> Iterator[MustUse]:
    """Every force, and whatever else the table lists."""
    table, placed = scope.table, scope.names.book.tables[scope.table.name]
    for name in dict.fromkeys([*table.demands, *table.entry.must_use]):
        place, formula = placed.at("must_use", name), table.entry.must_use.get(name)
        if name in table.columns:
            figure = _cell(table.columns[name])
        else:
            figure = compile_formula(name, place, scope)
        clauses = _answering(figure, [*table.clauses, *set_aside])
        if not any(clause in set_aside for clause in clauses):
            when = compile_formula(formula, place, scope, TRUTH) if formula else None
            yield MustUse(figure, when, clauses)


def _answering(figure: Node, clauses: list[Clause]) -> dict[Clause, list[tuple[Check, Node]]]:
    """The clauses that hold a figure most directly to a limit.

    A shear also bears on the spacing of stirrups, but that alone does not check it. So a clause
    of a main topic comes before any other, and a check's value before its limit or its conditions.
    """

    def value(check: Check) -> Sequence[Node]:
        return check.require.args[:1] if check.is_numeric else [check.require]

    binding = [clause for clause in clauses if not clause.speaks_only_in_breach]
    main = [clause for clause in binding if clause.is_main]
    for candidates in (main, binding):
        if found := _parts(candidates, value, lambda part: figure.value in _feeding(part)):
            return found
    return _parts(binding, lambda check: check.nodes, lambda part: figure.value in named_in(part))


def _parts(
    clauses: list[Clause], parts: Callable[[Check], Sequence[Node]], reads: Callable[[Node], bool]
) -> dict[Clause, list[tuple[Check, Node]]]:
    found: dict[Clause, list[tuple[Check, Node]]] = {}
    for clause in clauses:
        for check in clause.checks:
            for part in filter(reads, parts(check)):
                found.setdefault(clause, []).append((check, part))
    return found


@lru_cache(maxsize=1 << 15)
def _feeding(node: Node) -> frozenset[Definition]:
    """What a formula's value could be made from: not what only chooses among its branches."""
    if node.op == "name":
        inner = _feeding(node.value.node) if isinstance(node.value, Quantity) else frozenset()
        return inner | {node.value}
    if not named_in(node):
        return frozenset()
    return frozenset().union(*map(_feeding, node.args[1:] if node.op == "if" else node.args))
