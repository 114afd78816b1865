"""Compiles a rulebook's clauses, so that every fault in them shows before any data is read."""

import contextlib
from collections.abc import Collection, Iterator
from dataclasses import replace
from fnmatch import fnmatchcase

from rccheck.errors import CheckError, did_you_mean
from rccheck.language.library import Library
from rccheck.language.tree import TRUTH, Node
from rccheck.rulebook.book import Rulebook
from rccheck.rulebook.cell_kinds import check_cell_kinds, give_library_types
from rccheck.rulebook.combinations import CombinationSet, Envelope, combination_set
from rccheck.rulebook.constants import compile_formula
from rccheck.rulebook.documents import Place
from rccheck.rulebook.input_rules import check_tables_named, compile_input_rules
from rccheck.rulebook.layers import Placed
from rccheck.rulebook.pack import Check, Clause, Figures, Pack, Quantity
from rccheck.rulebook.rule_file import ClauseEntry, Consequence
from rccheck.rulebook.schemas import (
    compile_defaults,
    compile_relations,
    declare_tables,
    known_table,
)
from rccheck.rulebook.scope import TOO_DEEP, PackScope, TableScope
from rccheck.rulebook.users_rules import check_unused, check_users_pack
from rccheck.units import NO_UNIT, System

_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}


def compile_pack(
    book: Rulebook,
    library: Library,
    system: System,
    combinations: CombinationSet | None = None,
    only_tables: Collection[str] | None = None,
) -> Pack:
    """The rules, with the kinds of cell and the functions of this library.

    `only_tables` saves compiling built-in clauses that have no data to run on.
    """
    if book.beneath and system in book.beneath.systems:
        compile_pack(book.beneath, library, system)
    check_users_pack(book)
    check_cell_kinds(book, library)
    try:
        return _compile(book, library, system, combinations or combination_set(book), only_tables)
    except RecursionError:
        raise CheckError(f"{book.files[-1][0].name}: {TOO_DEEP}") from None
    except CheckError as error:
        if _is_built_in(error) and book.overrides:
            raise CheckError(
                f"{error}\nThis follows from a change to the rules: {'; '.join(book.overrides)}."
            ) from None
        if _is_built_in(error) and (book.origin.is_users or book.other_acceptance):
            raise CheckError(
                f"{error}\nThis built-in file needs something that {book.title} does not give it. "
                "Define that, or add the file that does to 'uses'."
            ) from None
        raise


def _compile(
    book: Rulebook,
    library: Library,
    system: System,
    combinations: CombinationSet,
    only_tables: Collection[str] | None,
) -> Pack:
    names = PackScope(book, system)
    names.functions = {each.name: each for each in library.functions} | names.functions
    names.functions["combined"] = Envelope.of(combinations)
    tables = declare_tables(book, system)
    give_library_types(tables.values(), library)
    # Tables that only lend columns to others have no formulas of their own.
    lenders = {name for table in tables.values() for name in table.entry.include}
    tables = {name: table for name, table in tables.items() if name not in lenders}
    names.scopes = {name: TableScope(names, table) for name, table in tables.items()}
    wanted = set(tables)
    if only_tables is not None and not book.has_rules_of_a_user:
        wanted = {name for name, table in tables.items() if table.shown_as in only_tables}
        if any(tables[name].entry.internal for name in wanted):  # a model may yield more tables
            wanted |= {name for name, table in tables.items() if table.entry.found_at_meetings}
    for scope in names.scopes.values():
        compile_defaults(scope)
    scopes = [scope for name, scope in names.scopes.items() if name in wanted]
    _compile_relations(book, scopes)
    _add_clauses(names, wanted)
    check_tables_named(book)
    for scope in scopes:
        compile_input_rules(scope, _set_aside(scope))
    _add_figures(names, wanted)
    for fix in book.fixes:
        if fix.entry.table not in tables or fix.entry.column not in tables[fix.entry.table].columns:
            raise fix.place.error(f"'{fix.entry.table}' has no column '{fix.entry.column}'.")
        tables[fix.entry.table].fixes.append(fix.entry)
    check_unused(names)
    return Pack(book, system, tables)


def _compile_relations(book: Rulebook, scopes: list[TableScope]) -> None:
    """A pack that judges nothing of a built-in table need not supply what its groupings ask for."""
    judged = {placed.entry.table for placed in book.clauses.values()}
    judged |= {placed.entry.table for placed in book.figures.values()}
    in_use = {scope.table.shown_as for scope in scopes if scope.table.name in judged}
    for scope in scopes:
        table = scope.table
        try:
            compile_relations(scope)
        except CheckError as error:
            is_idle = table.entry.grouped_from and table.shown_as not in in_use
            if not (is_idle and _is_built_in(error)):
                raise


def _is_built_in(error: CheckError) -> bool:
    return str(error).startswith("rules/")


def _add_clauses(names: PackScope, wanted: Collection[str]) -> None:
    for placed in names.book.clauses.values():
        table = placed.entry.table
        if not table:
            raise placed.place.error("'table' is missing. Add it.")
        known_table(names.book, table, placed.at("table"))
        if table not in names.scopes:
            raise placed.at("table").error("That table only lends its columns to others.")
        if table in wanted:
            scope = names.scopes[table]
            scope.table.clauses.append(_clause(placed, scope))
    for scope in names.scopes.values():  # a report leads with what matters most
        scope.table.clauses.sort(key=lambda clause: not clause.is_main)


def _add_figures(names: PackScope, wanted: Collection[str]) -> None:
    for name, figures in names.book.figures.items():
        entry = figures.entry
        known_table(names.book, entry.table, figures.at("table"))
        if entry.table in wanted:
            scope = names.scopes[entry.table]
            when = next(iter(_condition(entry.when, figures.at("when"), scope)), None)
            show = _shown(entry.show, figures.at("show"), scope)
            scope.table.figures.append(Figures(name, entry.title, when, show))


def _set_aside(scope: TableScope) -> list[Clause]:
    clauses = []
    for placed in scope.names.book.set_aside:
        if placed.entry.table == scope.table.name:
            # A user may remove a clause just because it no longer fits the changed rules.
            with contextlib.suppress(CheckError):
                clauses.append(_clause(placed, scope))
    return clauses


def _condition(formula: str | None, place: Place, scope: TableScope) -> tuple[Node, ...]:
    return (compile_formula(formula, place, scope, TRUTH),) if formula else ()


def _shown(names: list[str], place: Place, scope: TableScope) -> tuple[Node, ...]:
    nodes = tuple(compile_formula(name, place.at(i), scope) for i, name in enumerate(names))
    if any(node.op != "name" for node in nodes):
        raise place.error("Give the name of a quantity or a column here.")
    return nodes


def _scopes(names: list[str], place: Place, scope: TableScope) -> tuple[tuple[Node, str], ...]:
    known = scope.names.book.scopes
    for name in set(names) - set(known):
        raise place.error(f"There is no scope '{name}'.{did_you_mean(name, known)}")
    return tuple(
        (
            compile_formula(limit.entry.require, limit.at("require"), scope, TRUTH),
            limit.entry.reason,
        )
        for limit in (known[name] for name in names)
    )


def _clause(placed: Placed[ClauseEntry], scope: TableScope) -> Clause:
    entry, book = placed.entry, scope.names.book
    if not entry.require:
        raise placed.place.error("'require' is missing. Add it.")
    citation = scope.names.citation(placed)
    always = [name for name, s in book.scopes.items() if entry.table in s.entry.always_for]
    scopes = _scopes(always + entry.scope, placed.at("scope"), scope)
    when = _condition(entry.when, placed.at("when"), scope)
    checks = []
    for position, part in enumerate(entry.require):
        place = placed.at("require", position)
        whole = compile_formula(part.require, place.at("require"), scope, TRUTH)
        for require in _comparisons(whole):
            check = Check(
                require,
                when + _condition(part.when, place.at("when"), scope),
                scopes + _scopes(part.scope, place.at("scope"), scope),
                part.case,
                book.cite(part.reference, placed.layer) or citation["reference"],
                part.message,
                NO_UNIT,
            )
            if check.is_numeric:
                sides = [side.type for side in require.args if side.type.dimension]
                kind = next((side for side in sides if side.measure), (sides or [TRUTH])[0])
                check = replace(check, unit=kind.unit(scope.system))
            checks.append(check)
    is_main = entry.topic in (*book.strength_topics, *book.acceptance_topics)
    under = _shown([entry.under], placed.at("under"), scope)[0] if entry.under else None
    return Clause(
        id=entry.id,
        title=entry.title or entry.id,
        table=entry.table,
        topic=entry.topic or entry.title or entry.id,
        severity=entry.severity,
        checks=tuple(checks),
        show=_shown(entry.show, placed.at("show"), scope),
        advice=entry.advice,
        needs_inputs=entry.needs_inputs,
        is_main=is_main,
        consequence=_consequence(entry.id, is_main, book),
        under=under,
        **citation,
    )


def _consequence(clause_id: str, is_main: bool, book: Rulebook) -> Consequence:
    found: Consequence = "strength" if is_main else "detailing"
    for _, file in book.files:
        for consequence, patterns in file.consequences.items():
            if any(fnmatchcase(clause_id, pattern) for pattern in patterns):
                found = consequence
    return found


def _conjuncts(node: Node) -> Iterator[Node]:
    if node.op == "and":
        for arg in node.args:
            yield from _conjuncts(arg)
    else:
        yield node


def _is_fixed(tree: Node) -> bool:
    return all(
        isinstance(node.value, Quantity) and node.value.is_parameter
        for node in tree.walk()
        if node.op == "name"
    )


def _comparisons(tree: Node) -> Iterator[Node]:
    """Each comparison joined by `and`, turned so that the item's value is on the left."""
    parts = list(_conjuncts(tree))
    starts = {part.args[0].position for part in parts if part.op in _MIRRORED}
    for part in parts:
        if part.op in _MIRRORED:
            left, right = part.args
            opens_chain = right.position in starts
            if opens_chain or (_is_fixed(left) and not _is_fixed(right)):
                part = replace(part, op=_MIRRORED[part.op], args=(right, left))
        yield part
