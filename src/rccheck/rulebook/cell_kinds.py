"""Holds each column's kind, form and notation to those that the language and its library have."""

from collections.abc import Collection, Iterable

from rccheck.errors import did_you_mean, listed
from rccheck.language.library import Library
from rccheck.rulebook.book import Rulebook
from rccheck.rulebook.documents import Place
from rccheck.rulebook.pack import TableSpec
from rccheck.rulebook.table_entries import PLAIN_KINDS


def check_cell_kinds(book: Rulebook, library: Library) -> None:
    """Refuses a word that neither knows, where it was written."""
    kinds = [*PLAIN_KINDS, *(kind.type.kind for kind in library.kinds)]
    forms = [form for kind in library.kinds for form in kind.forms]
    for document, file in book.files:
        for table, entry in file.tables.items():
            for name, column in entry.columns.items():
                place = Place(document).at("tables", table, "columns", name)
                _require_known("kind", column.kind, kinds, place)
                _require_known("form", column.form, forms, place)
                _require_known("notation", column.notation, library.notations, place)


def _require_known(key: str, word: str | None, known: Collection[str], place: Place) -> None:
    if word and word not in known:
        raise place.at(key).error(
            f"The {key} must be {listed(known, 'or')}.{did_you_mean(word, known)}"
        )


def give_library_types(tables: Iterable[TableSpec], library: Library) -> None:
    """Gives each column of one of the library's kinds its full type, which errors can name."""
    types = {kind.type.kind: kind.type for kind in library.kinds}
    for table in tables:
        for column in table.columns.values():
            column.type = types.get(column.type.kind, column.type)
