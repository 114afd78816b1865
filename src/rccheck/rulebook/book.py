"""Lays rule files over one another: the shared files, a code, what it extends, a user's own."""

import fnmatch
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any, Generic, TypeVar

from rccheck.errors import CheckError, did_you_mean
from rccheck.rulebook.codes import (
    PACK_FILE,
    RULES,
    Code,
    Source,
    acceptances,
    find_code,
    owner,
    parsed,
    yaml_files,
)
from rccheck.rulebook.documents import Document, Model, Place
from rccheck.rulebook.input_entries import (
    AllowanceEntry,
    GuessEntry,
    MentionEntry,
    NotCheckedEntry,
    QuestionEntry,
    SaidTwiceEntry,
)
from rccheck.rulebook.load_entries import CombinationSetEntry, LoadOptionEntry, LoadTypeEntry
from rccheck.rulebook.pack_entry import PackEntry
from rccheck.rulebook.rule_file import (
    ClauseEntry,
    FiguresEntry,
    FixEntry,
    LookupEntry,
    ParameterEntry,
    QuantityEntry,
    RuleFile,
    ScopeEntry,
)
from rccheck.rulebook.table_entries import TableEntry
from rccheck.units import System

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
    "allowances",
    "said_twice",
    "mentions",
    "questions",
    "not_checked",
)
_VALUE_KEYS = {"value", "us", "si", "rows"}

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
        """Where a key was last set."""
        return self.earlier.get(key, self.place).at(key, *inner)


@dataclass(eq=False)
class Rulebook:
    """Entries by name, not yet compiled for a system of units.

    `users_own` lists what a user's topmost layer adds, all of which has to be used. A user's pack
    that lies `beneath` that layer is checked on its own, since a later one may drop its clauses.
    """

    origin: Code
    acceptance: Code | None = None
    beneath: "Rulebook | None" = None
    authors: dict[str, PackEntry] = field(default_factory=dict)
    dropped: set[str] = field(default_factory=set)
    files: list[tuple[Document, RuleFile]] = field(default_factory=list)
    tables: dict[str, Placed[TableEntry]] = field(default_factory=dict)
    parameters: dict[str, Placed[ParameterEntry]] = field(default_factory=dict)
    quantities: dict[tuple[str, str], Placed[QuantityEntry]] = field(default_factory=dict)
    lookups: dict[str, Placed[LookupEntry]] = field(default_factory=dict)
    scopes: dict[str, Placed[ScopeEntry]] = field(default_factory=dict)
    clauses: dict[str, Placed[ClauseEntry]] = field(default_factory=dict)
    figures: dict[str, Placed[FiguresEntry]] = field(default_factory=dict)
    guesses: dict[str, Placed[GuessEntry]] = field(default_factory=dict)
    allowances: dict[str, Placed[AllowanceEntry]] = field(default_factory=dict)
    said_twice: dict[str, Placed[SaidTwiceEntry]] = field(default_factory=dict)
    mentions: dict[str, Placed[MentionEntry]] = field(default_factory=dict)
    questions: dict[str, Placed[QuestionEntry]] = field(default_factory=dict)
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
    def code(self) -> str:
        """The name of the code's folder."""
        return self.origin.folder.name

    @property
    def pack(self) -> PackEntry:
        """What the code says of itself."""
        return self.origin.entry

    @property
    def packs(self) -> list[Code]:
        """Every pack that was laid: those of the code, then those of its acceptance."""
        return self.origin.lineage + (self.acceptance.lineage if self.acceptance else [])

    @property
    def other_acceptance(self) -> Code | None:
        """The way of acceptance, if it is not the code's own."""
        return None if self.acceptance == self.origin.acceptance else self.acceptance

    @property
    def title(self) -> str:
        """What a report is headed with."""
        title = self.pack.title or self.pack.name
        if other := self.other_acceptance:
            title += f" with acceptance by {other.entry.title or other.entry.name}"
        return title

    @property
    def systems(self) -> list[System]:
        """The systems of units that both the code and its acceptance have constants for."""
        allowed = (self.acceptance or self.origin).entry.units
        return [system for system in self.pack.units if system in allowed]

    @property
    def acceptance_topics(self) -> list[str]:
        """The topics whose first clause says whether a material is accepted."""
        return [topic for each in self.packs for topic in each.entry.acceptance_topics]

    @property
    def strength_topics(self) -> list[str]:
        """The topics that say whether a member is strong enough, the usual one first."""
        lineage = reversed(self.origin.lineage)
        return [topic for each in lineage for topic in each.entry.strength_topics]

    @property
    def has_rules_of_a_user(self) -> bool:
        """Whether any of it has not been through the project's own tests."""
        return bool(self.users_own or self.overrides) or any(p.is_users for p in self.packs)

    def with_parameters(self, values: Mapping[str, str]) -> "Rulebook":
        """A copy in which these parameters have other values."""
        if unknown := set(values) - set(self.parameters):
            raise CheckError(f"There is no parameter '{unknown.pop()}'.")
        changed = {
            name: replace(self.parameters[name], entry=ParameterEntry(value=value))
            for name, value in values.items()
        }
        return replace(self, parameters=self.parameters | changed)

    def cite(self, reference: str, layer: str) -> str:
        """A bare citation takes the name of the pack that wrote it, or of one that renumbers it."""
        author = self.authors.get(layer)
        if author is None or not author.is_bare(reference):
            return reference
        for later in self.origin.lineage:
            if later.entry.renumber is not None and layer in later.inherited:
                author, reference = later.entry, later.entry.renumbered(reference)
        return f"{author.name} {reference}"


@cache
def data_document(name: str) -> Document:
    """A file of rules/data."""
    return Document.read(RULES / "data" / name, f"rules/data/{name}")


def data_files(folder: str = "") -> list[str]:
    """The names, for `data_document`, of the files in a folder of rules/data and below it."""
    paths = (RULES / "data" / folder).rglob("*.yaml")
    return sorted(path.relative_to(RULES / "data").as_posix() for path in paths)


def rule_documents(paths: Iterable[Path], folder: Path = Path()) -> list[Document]:
    """A user's rule files, and those in a user's folders, named from `folder`."""
    documents = {}
    for path in paths:
        found = yaml_files(path) if path.is_dir() else [path]
        if not found:
            raise CheckError(f"{path}: holds no .yaml rule file.")
        for each in found:
            name = each.relative_to(folder).as_posix() if each.is_relative_to(folder) else each.name
            documents[each.resolve()] = Document.read(each, name)
    return list(documents.values())


def load_rulebook(
    code: Code | str | None = None,
    overlays: Iterable[Document] = (),
    acceptance: Code | None = None,
) -> Rulebook:
    """A code, with this way of acceptance in place of its own, and a user's files over both."""
    code = code if isinstance(code, Code) else find_code(code)
    overlays = list(overlays)
    book = Rulebook(code, acceptance or code.acceptance)
    if not book.systems:
        raise CheckError(f"{book.title}: the two have no system of units in common.")
    topmost = None if overlays else book.other_acceptance or code
    beneath = code.parent if topmost is code else code
    if beneath and beneath.is_users:
        book.beneath = load_rulebook(beneath)
    # Acceptance goes where the code's own would, so that what follows can change it.
    host = next((each for each in code.lineage if each.acceptance), code)
    for pack in code.lineage:
        _drop_unkept(book, pack)
        _lay_files(book, pack.used, pack)
        if pack is host and book.acceptance:
            for part in book.acceptance.lineage:
                _drop_unkept(book, part)
                _lay_files(book, part.used, part)
                _lay_files(book, part.own, part, is_topmost=part is topmost)
        _lay_files(book, pack.own, pack, is_topmost=pack is topmost)
    for document in overlays:
        _lay_users_file(book, document)
    return book


def _drop_unkept(book: Rulebook, pack: Code) -> None:
    inherited = [name for name, clause in book.clauses.items() if clause.layer in pack.inherited]
    if pack.is_users:
        for position, pattern in enumerate(pack.entry.keeps or ()):
            if not book.other_acceptance and not fnmatch.filter(inherited, pattern):
                raise pack.place.at("keeps", position).error(
                    f"No clause of the pack that this one extends matches '{pattern}'."
                    + did_you_mean(pattern, inherited)
                )
    for name in inherited:
        if not pack.entry.is_kept(name):
            del book.clauses[name]
            book.dropped.add(name)


def _lay_files(
    book: Rulebook, sources: Iterable[Source], pack: Code, is_topmost: bool = False
) -> None:
    """A file that several packs ask for is laid once, for the first."""
    laid = {document for document, _ in book.files}
    for source in sources:
        if source.document not in laid and _is_in_force(book, source.file, Place(source.document)):
            laid.add(source.document)
            author = owner(source, pack)
            book.authors[author.layer] = author.entry
            book.files.append((source.document, source.file))
            added = lay_over(book, source.document, source.file, source.layer, author)
            if is_topmost and source.is_users:
                book.users_own += added


def _lay_users_file(book: Rulebook, document: Document) -> None:
    file = parsed(document)
    if file == RuleFile():
        raise CheckError(f"{document.name}: holds no rules. Add some, or leave the file out.")
    if file.pack:
        message = (
            "'pack' starts a code of its own, and this file is laid over another code. Save it as "
            f"{PACK_FILE} in a folder of its own and give that folder with --code, or take 'pack' "
            "out."
        )
        raise Place(document).at("pack").error(message)
    if _is_in_force(book, file, Place(document)):
        book.files.append((document, file))
        book.users_own += lay_over(book, document, file, document.name)


def _is_in_force(
    book: Rulebook, entry: RuleFile | ClauseEntry | FiguresEntry, place: Place
) -> bool:
    wanted = entry.with_acceptance
    if not wanted:
        return True
    chosen = [each.folder.name for each in book.acceptance.lineage] if book.acceptance else []
    own = [each.acceptance.folder.name for each in book.origin.lineage if each.acceptance]
    for name in wanted:
        if name not in (known := [*acceptances(), *chosen, *own]):
            message = f"There is no acceptance '{name}'.{did_you_mean(name, known)}"
            raise place.at("with_acceptance").error(message)
    return any(name in chosen for name in wanted)


def lay_over(
    book: Rulebook, document: Document, file: RuleFile, layer: str, pack: Code | None = None
) -> list[tuple[str, Any]]:
    """Adds a file's entries, and lists the new ones. `pack` is None for a file of no code."""
    added: list[tuple[str, Any]] = []
    top, cited_as = Place(document), pack.layer if pack else layer

    def put(section: str, key: Any, name: str | int, entry: E) -> None:
        entries = getattr(book, section)
        new = Placed(entry, top.at(section, name), layer, cited_as)
        old = entries.get(key)
        label = getattr(entry, "id", name)
        if old and old.file_layer == layer:
            raise new.place.error(f"'{label}' is already defined in {old.place.document.name}.")
        entries[key] = _merged(old, new) if old else new
        if old is None:
            added.append((section, key))
        elif section != "tables" and _is_override(book, entries[key], pack):
            book.overrides.append(f"{label}{_change(old.entry, entry)}, by {document.name}")

    for section in _BY_NAME:
        for name, entry in getattr(file, section).items():
            if section != "figures" or _is_in_force(book, entry, top.at(section, name)):
                put(section, name, name, entry)
    for name, quantity in file.quantities.items():
        # Naming no table replaces the quantity wherever an earlier layer has it.
        known = [t for (t, n), q in book.quantities.items() if n == name and q.file_layer != layer]
        for table in quantity.table or file.table or known or [ANY_TABLE]:
            shared = book.quantities.get((ANY_TABLE, name))
            if shared and shared.file_layer != layer:
                book.quantities.setdefault((table, name), shared)
            put("quantities", (table, name), name, quantity)
    for position, clause in file.each_clause():
        if not _is_in_force(book, clause, top.at("clauses", position)):
            book.dropped.add(clause.id)
            continue
        _check_id(book, clause, top.at("clauses", position, "id"), layer)
        inherited = {"table": "".join(file.table[:1]), "topic": file.topic}
        unset: dict[str, Any] = {k: v for k, v in inherited.items() if not getattr(clause, k)}
        if "needs_inputs" not in clause.model_fields_set:
            unset["needs_inputs"] = file.needs_inputs
        own = clause if clause.override else clause.model_copy(update=unset)
        put("clauses", clause.id, position, own)
    for position, name in enumerate(file.remove):
        if (removed := book.clauses.pop(name, None)) is None:
            message = f"There is no clause '{name}'.{did_you_mean(name, book.clauses)}"
            raise top.at("remove", position).error(message)
        if pack:
            book.dropped.add(name)
        else:
            book.set_aside.append(removed)
            book.overrides.append(f"{name} removed, by {document.name}")
    book.fixes += [
        Placed(fix, top.at("fixes", i), layer, layer) for i, fix in enumerate(file.fixes)
    ]
    book.load_types |= file.load_types
    for name, effect in file.load_effects.items():
        book.load_effects[name] = Placed(effect, top.at("load_effects", name), layer, layer)
    return added


def _is_override(book: Rulebook, changed: Placed[Any], pack: Code | None) -> bool:
    """A user's pack need not list what it cites itself, only what still cites a built-in code."""
    if pack is None:
        return True
    users = [each.layer for each in book.packs if each.is_users]
    return pack.is_users and changed.layer not in users and bool(changed.entry.reference)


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
