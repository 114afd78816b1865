"""Lays rule files over one another: the shared files, a code, what it extends, a user's own."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path
from typing import Any, Generic, TypeVar

from rccheck.errors import CheckError, did_you_mean, listed
from rccheck.rulebook.documents import Document, Model, Place
from rccheck.rulebook.input_entries import GuessEntry, MentionEntry, NotCheckedEntry, SaidTwiceEntry
from rccheck.rulebook.load_entries import CombinationSetEntry, LoadOptionEntry, LoadTypeEntry
from rccheck.rulebook.rule_file import (
    ClauseEntry,
    FiguresEntry,
    FixEntry,
    LookupEntry,
    PackEntry,
    ParameterEntry,
    QuantityEntry,
    RuleFile,
    ScopeEntry,
)
from rccheck.rulebook.table_entries import TableEntry

_PACKAGE = Path(__file__).parents[1]
# A wheel holds the rules inside the package; a checkout, beside src/.
RULES = _PACKAGE / "rules" if (_PACKAGE / "rules").is_dir() else _PACKAGE.parents[1] / "rules"
DEFAULT_CODE = "aci318-19"
ANY_TABLE = ""

# The sections whose entries are laid over earlier ones of the same name.
_BY_NAME = (
    "tables",
    "parameters",
    "lookups",
    "scopes",
    "figures",
    "combination_sets",
    "load_options",
    "guesses",
    "said_twice",
    "mentions",
    "not_checked",
)
_VALUE_KEYS = {"value", "us", "si", "rows"}
_OWN_CITATION = re.compile(r"§|Table |Eq\. ")
_CLAUSE_NUMBER = re.compile(r"(?:(?<=§)|(?<=Table ))\d+(?:\.\d+)*")

T = TypeVar("T")
E = TypeVar("E", bound=Model)


@dataclass(frozen=True)
class Placed(Generic[T]):
    """An entry with where it was written. Each key remembers the file that last set it.

    `file_layer` is the layer that last changed it, and `layer` the one that its citation is of.
    """

    entry: T
    place: Place
    file_layer: str
    layer: str
    earlier: Mapping[str, Place] = field(default_factory=dict)

    def at(self, key: str, *inner: str | int) -> Place:
        return self.earlier.get(key, self.place).at(key, *inner)


@dataclass(eq=False)
class Rulebook:
    """Entries by name, not yet compiled for a system of units."""

    code: str
    pack: PackEntry
    files: list[tuple[Document, RuleFile]] = field(default_factory=list)
    tables: dict[str, Placed[TableEntry]] = field(default_factory=dict)
    parameters: dict[str, Placed[ParameterEntry]] = field(default_factory=dict)
    quantities: dict[tuple[str, str], Placed[QuantityEntry]] = field(default_factory=dict)
    lookups: dict[str, Placed[LookupEntry]] = field(default_factory=dict)
    scopes: dict[str, Placed[ScopeEntry]] = field(default_factory=dict)
    clauses: dict[str, Placed[ClauseEntry]] = field(default_factory=dict)
    figures: dict[str, Placed[FiguresEntry]] = field(default_factory=dict)
    guesses: dict[str, Placed[GuessEntry]] = field(default_factory=dict)
    said_twice: dict[str, Placed[SaidTwiceEntry]] = field(default_factory=dict)
    mentions: dict[str, Placed[MentionEntry]] = field(default_factory=dict)
    not_checked: dict[str, Placed[NotCheckedEntry]] = field(default_factory=dict)
    fixes: list[Placed[FixEntry]] = field(default_factory=list)
    load_types: dict[str, LoadTypeEntry] = field(default_factory=dict)
    load_options: dict[str, Placed[LoadOptionEntry]] = field(default_factory=dict)
    load_effects: dict[str, Placed[dict[str, str]]] = field(default_factory=dict)
    combination_sets: dict[str, Placed[CombinationSetEntry]] = field(default_factory=dict)
    overrides: list[str] = field(default_factory=list)
    switched_off: dict[str, str] = field(default_factory=dict)
    set_aside: list[Placed[ClauseEntry]] = field(default_factory=list)
    users_own: list[tuple[str, Any]] = field(default_factory=list)

    @property
    def has_rules_of_a_user(self) -> bool:
        return bool(self.users_own or self.overrides)

    def with_parameters(self, values: Mapping[str, str]) -> "Rulebook":
        if unknown := set(values) - set(self.parameters):
            raise CheckError(f"There is no parameter '{unknown.pop()}'.")
        changed = {
            name: replace(self.parameters[name], entry=ParameterEntry(value=value))
            for name, value in values.items()
        }
        return replace(self, parameters=self.parameters | changed)

    def cite(self, reference: str, layer: str) -> str:
        """A bare § belongs to the code that wrote it, unless this code renumbers that one."""
        if not _OWN_CITATION.match(reference) or layer not in codes():
            return reference
        numbers = self.pack.renumber
        if layer == self.code or numbers is None:
            return f"{_pack_entry(layer).name} {reference}"
        return (
            f"{self.pack.name} {_CLAUSE_NUMBER.sub(lambda m: numbers.get(m[0], m[0]), reference)}"
        )


@cache
def codes() -> list[str]:
    return sorted(path.parent.name for path in RULES.glob("*/pack.yaml"))


@cache
def _built_in(folder: str) -> list[tuple[Document, RuleFile]]:
    paths = sorted((RULES / folder).glob("*.yaml"))
    documents = [Document.read(path, f"rules/{folder}/{path.name}") for path in paths]
    return [(document, document.load(RuleFile)) for document in documents]


@cache
def data_document(name: str) -> Document:
    return Document.read(RULES / "data" / name, f"rules/data/{name}")


def data_files(folder: str = "") -> list[str]:
    """The names, for `data_document`, of the files in a folder of rules/data and below it."""
    paths = (RULES / "data" / folder).rglob("*.yaml")
    return sorted(path.relative_to(RULES / "data").as_posix() for path in paths)


def _pack_entry(code: str) -> PackEntry:
    return next(file.pack for _, file in _built_in(code) if file.pack)


def rule_documents(paths: Iterable[Path], folder: Path = Path()) -> list[Document]:
    documents = {}
    for path in paths:
        found = sorted(path.glob("*.y*ml")) if path.is_dir() else [path]
        if not found:
            raise CheckError(f"{path}: holds no .yaml rule file.")
        for each in found:
            name = each.relative_to(folder).as_posix() if each.is_relative_to(folder) else each.name
            documents[each.resolve()] = Document.read(each, name)
    return list(documents.values())


def load_rulebook(code: str = DEFAULT_CODE, overlays: Iterable[Document] = ()) -> Rulebook:
    if code not in codes():
        raise CheckError(
            f"There is no code '{code}'.{did_you_mean(code, codes())} "
            f"The codes are {listed(codes())}."
        )
    lineage = [code]
    while parent := _pack_entry(lineage[0]).extends:
        lineage.insert(0, parent)
    book = Rulebook(code, _pack_entry(code))
    for layer in lineage:
        pack = _pack_entry(layer)
        if pack.keeps is not None:
            book.clauses = {
                key: clause
                for key, clause in book.clauses.items()
                if any(fnmatchcase(key, pattern) for pattern in pack.keeps)
            }
        for folder in (*pack.uses, layer):
            for document, file in _built_in(folder):
                lay_over(book, document, file, folder, cited_as=layer)
    for document in overlays:
        file = document.load(RuleFile)
        if file == RuleFile():
            raise CheckError(f"{document.name}: holds no rules. Add some, or leave the file out.")
        lay_over(book, document, file, document.name)
    return book


def lay_over(
    book: Rulebook, document: Document, file: RuleFile, layer: str, cited_as: str | None = None
) -> None:
    """Adds a file's entries. `cited_as` is the code that it belongs to, if it is not a user's."""
    book.files.append((document, file))
    top, by_user = Place(document), cited_as is None

    def put(section: str, key: Any, name: str | int, entry: E) -> None:
        entries = getattr(book, section)
        new = Placed(entry, top.at(section, name), layer, cited_as or layer)
        old = entries.get(key)
        label = getattr(entry, "id", name)
        if old and old.file_layer == layer:
            raise new.place.error(f"'{label}' is already defined in {old.place.document.name}.")
        if by_user and not old:
            book.users_own.append((section, key))
        elif by_user and section != "tables":
            book.overrides.append(f"{label}{_change(old.entry, entry)}, by {document.name}")
        entries[key] = _merged(old, new) if old else new

    for section in _BY_NAME:
        for name, entry in getattr(file, section).items():
            put(section, name, name, entry)
    for name, quantity in file.quantities.items():
        # Naming no table replaces the quantity wherever an earlier layer has it.
        known = [t for (t, n), q in book.quantities.items() if n == name and q.file_layer != layer]
        for table in quantity.table or file.table or known or [ANY_TABLE]:
            shared = book.quantities.get((ANY_TABLE, name))
            if shared and shared.file_layer != layer:
                book.quantities.setdefault((table, name), shared)
            put("quantities", (table, name), name, quantity)
    for position, clause in enumerate(file.clauses):
        _check_id(book, clause, top.at("clauses", position, "id"), layer)
        inherited = {"table": "".join(file.table[:1]), "topic": file.topic}
        unset = {key: value for key, value in inherited.items() if not getattr(clause, key)}
        own = clause if clause.override else clause.model_copy(update=unset)
        put("clauses", clause.id, position, own)
    for position, name in enumerate(file.remove):
        if (removed := book.clauses.pop(name, None)) is None:
            message = f"There is no clause '{name}'.{did_you_mean(name, book.clauses)}"
            raise top.at("remove", position).error(message)
        if by_user:
            book.set_aside.append(removed)
            book.overrides.append(f"{name} removed, by {document.name}")
    book.fixes += [
        Placed(fix, top.at("fixes", i), layer, layer) for i, fix in enumerate(file.fixes)
    ]
    book.load_types |= file.load_types
    for name, effect in file.load_effects.items():
        book.load_effects[name] = Placed(effect, top.at("load_effects", name), layer, layer)


def _check_id(book: Rulebook, clause: ClauseEntry, place: Place, layer: str) -> None:
    old = book.clauses.get(clause.id)
    if old and not clause.override:
        remedy = (
            "" if old.file_layer == layer else ", or add 'override: true' to change that clause"
        )
        raise place.error(
            f"The id '{clause.id}' is already used in {old.place.document.name}. "
            f"Choose another{remedy}."
        )
    if clause.override and not old:
        hint = did_you_mean(clause.id, book.clauses)
        raise place.error(f"There is no clause '{clause.id}' to override.{hint}")


def _change(old: Model, new: Model) -> str:
    if not isinstance(old, ParameterEntry) or not isinstance(new, ParameterEntry):
        return " changed"
    before, after = (p.value or " / ".join(filter(None, (p.us, p.si))) for p in (old, new))
    return f" = {after} in place of {before}"


def _merged(old: Placed[E], new: Placed[E]) -> Placed[E]:
    changed = new.entry.model_fields_set
    earlier = {key: old.earlier.get(key, old.place) for key in old.entry.model_fields_set - changed}
    # A citation that is left alone still belongs to the code that wrote it.
    layer = (
        new.layer if "reference" in changed or not hasattr(new.entry, "reference") else old.layer
    )
    return replace(new, entry=overlaid(old.entry, new.entry), earlier=earlier, layer=layer)


def overlaid(old: E, new: E) -> E:
    """The keys that `new` sets, over `old`. A table's columns are overlaid one by one."""
    update = {key: getattr(new, key) for key in new.model_fields_set}
    if "value" in update or "rows" in update:
        update |= {key: None for key in _VALUE_KEYS - set(update) if hasattr(old, key)}
    for key in ("columns", "cases", "links", "compounds", "drawings", "must_use"):
        if key in update:
            before = getattr(old, key)
            update[key] = before | {
                name: overlaid(before[name], entry)
                if key == "columns" and name in before
                else entry
                for name, entry in update[key].items()
            }
    for key in ("aliases", "constraints"):
        if key in update:
            update[key] = getattr(old, key) + update[key]
    return old.model_copy(update=update)
