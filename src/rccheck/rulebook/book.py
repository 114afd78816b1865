"""Lays rule files over one another: the shared files, a code, what it extends, a user's own."""

import fnmatch
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any

from rccheck.errors import CheckError, did_you_mean
from rccheck.rulebook.codes import (
    PACK_FILE,
    RULES,
    Code,
    Source,
    find_code,
    owner,
    parsed,
    yaml_files,
)
from rccheck.rulebook.documents import Document, Place
from rccheck.rulebook.input_entries import (
    AllowanceEntry,
    GuessEntry,
    MentionEntry,
    NotCheckedEntry,
    QuestionEntry,
    SaidTwiceEntry,
)
from rccheck.rulebook.layers import Placed, is_in_force, lay_over
from rccheck.rulebook.load_entries import CombinationSetEntry, LoadOptionEntry, LoadTypeEntry
from rccheck.rulebook.pack_entry import PackEntry
from rccheck.rulebook.precedence import FirstRelease, make_way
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
        if source.document not in laid and is_in_force(book, source.file, Place(source.document)):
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
    if is_in_force(book, file, Place(document)):
        book.files.append((document, file))
        make_way(book, file, document.name, data_document("first_release.yaml").load(FirstRelease))
        book.users_own += lay_over(book, document, file, document.name)
