"""Lets a stored rule file keep a table or a clause id that a later release took for its own."""

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from rccheck.rulebook.documents import Model, Names
from rccheck.rulebook.layers import Placed
from rccheck.rulebook.rule_file import RuleFile

if TYPE_CHECKING:
    from rccheck.rulebook.book import Rulebook

_ON_TABLES = (
    "clauses",
    "figures",
    "guesses",
    "allowances",
    "said_twice",
    "mentions",
    "questions",
    "not_checked",
)


class FirstRelease(Model):
    """`rules/data/first_release.yaml`."""

    tables: Names
    clauses: Names


def make_way(book: "Rulebook", file: RuleFile, file_name: str, taken: FirstRelease) -> None:
    """Withdraws the later built-in tables and clauses that a user's file defines afresh.

    A file that only adds to a table does not declare its id, and one that changes a clause says
    `override`, so neither is mistaken for this.
    """
    for name, table in file.tables.items():
        is_later = name not in taken.tables and _is_built_in(book, book.tables.get(name))
        if is_later and table.id in table.columns and table.columns[table.id].kind == "text":
            _withdraw_table(book, name)
            book.overrides.append(f"the table {name} and its clauses replaced, by {file_name}")
    for _, clause in file.each_clause():
        is_later = clause.id not in taken.clauses and _is_built_in(
            book, book.clauses.get(clause.id)
        )
        if is_later and not clause.override:
            del book.clauses[clause.id]
            book.overrides.append(f"{clause.id} replaced, by {file_name}")


def _is_built_in(book: "Rulebook", placed: Placed[Any] | None) -> bool:
    if placed is None or placed.file_layer == placed.place.document.name:
        return False
    return all(placed.file_layer != pack.layer for pack in book.packs if pack.is_users)


def _withdraw_table(book: "Rulebook", table: str) -> None:
    del book.tables[table]
    book.quantities = {key: each for key, each in book.quantities.items() if key[0] != table}
    book.fixes = [fix for fix in book.fixes if fix.entry.table != table]
    for section in _ON_TABLES:
        entries = getattr(book, section)
        for name, placed in list(entries.items()):
            if placed.entry.table in (table, [table]):
                del entries[name]
                book.dropped.add(name)
            elif isinstance(placed.entry.table, list):
                entries[name] = _without(placed, "table", table)
    book.scopes = {name: _without(s, "always_for", table) for name, s in book.scopes.items()}
    book.questions = {n: _without(q, "unless_linked", table) for n, q in book.questions.items()}


def _without(placed: Placed[Any], key: str, table: str) -> Placed[Any]:
    """The entry, with neither the table nor a link of it in one of its lists."""
    kept = [name for name in getattr(placed.entry, key) if name.partition(".")[0] != table]
    return replace(placed, entry=placed.entry.model_copy(update={key: kept}))
