"""Lays one rule file over those before it, key by key."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from rccheck.errors import did_you_mean
from rccheck.rulebook.codes import (
    Code,
    acceptances,
)
from rccheck.rulebook.documents import Document, Model, Place
from rccheck.rulebook.rule_file import (
    ClauseEntry,
    FiguresEntry,
    ParameterEntry,
    RuleFile,
)

if TYPE_CHECKING:
    from rccheck.rulebook.book import Rulebook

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


def is_in_force(
    book: "Rulebook", entry: RuleFile | ClauseEntry | FiguresEntry, place: Place
) -> bool:
    """False of an entry that is only for a way of acceptance that the book does not have."""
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
    book: "Rulebook", document: Document, file: RuleFile, layer: str, pack: Code | None = None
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
            if section != "figures" or is_in_force(book, entry, top.at(section, name)):
                put(section, name, name, entry)
    for name, quantity in file.quantities.items():
        # Naming no table replaces the quantity wherever an earlier layer has it.
        tables = quantity.table or file.table or _tables_defining(book, name, layer)
        for table in tables or [ANY_TABLE]:
            shared = book.quantities.get((ANY_TABLE, name))
            if shared and shared.file_layer != layer:
                book.quantities.setdefault((table, name), shared)
            put("quantities", (table, name), name, quantity)
    for position, clause in file.each_clause():
        if not is_in_force(book, clause, top.at("clauses", position)):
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


def _tables_defining(book: "Rulebook", quantity: str, layer: str) -> list[str]:
    """The tables for which a layer other than this one has the quantity."""
    return [
        table
        for (table, name), placed in book.quantities.items()
        if name == quantity and placed.file_layer != layer
    ]


def _is_override(book: "Rulebook", changed: Placed[Any], pack: Code | None) -> bool:
    """A user's pack need not list what it cites itself, only what still cites a built-in code."""
    if pack is None:
        return True
    users = [each.layer for each in book.packs if each.is_users]
    return pack.is_users and changed.layer not in users and bool(changed.entry.reference)


def _check_id(book: "Rulebook", clause: ClauseEntry, place: Place, layer: str) -> None:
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
