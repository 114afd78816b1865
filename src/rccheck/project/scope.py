"""The project file's `scope`: the part of a job to audit."""

from collections.abc import Collection
from dataclasses import dataclass

from pydantic import Field

from rccheck.errors import did_you_mean
from rccheck.project.level_ranges import LevelNames
from rccheck.project.name_lists import entries_of, picked, plain
from rccheck.rulebook.documents import Model, Names, Place


class ScopeEntry(Model):
    """Each entry may be a range or a list. What is left empty leaves nothing out."""

    levels: Names = Field(default_factory=list)
    ids: Names = Field(default_factory=list)


@dataclass(frozen=True)
class Scope:
    """The plain names of the levels and marks to audit, or None for all of them."""

    levels: frozenset[str] | None = None
    ids: frozenset[str] | None = None

    @staticmethod
    def settled(
        entry: ScopeEntry,
        place: Place,
        names: LevelNames,
        levels: Collection[str],
        ids: Collection[str],
    ) -> "Scope":
        """Holds the entry to the job's own levels and ids, so that a slip leaves nothing out."""
        known_levels, known_ids = set(map(plain, levels)), set(map(plain, ids))
        own_levels: set[str] = set()
        for text in entry.levels:
            for part in [text] if plain(text) in known_levels else entries_of(text) or [text]:
                if not (found := known_levels.intersection(map(plain, names.expand(part)))):
                    message = f"No member is on '{part}'.{did_you_mean(part, levels)}"
                    raise place.at("levels").error(message)
                own_levels |= found
        own_ids: set[str] = set()
        for text in entry.ids:
            for part in [text] if plain(text) in known_ids else entries_of(text) or [text]:
                if not (marks := picked(part, known_ids)):
                    message = f"No member has the mark '{part}'.{did_you_mean(part, ids)}"
                    raise place.at("ids").error(message)
                own_ids.update(marks)
        return Scope(frozenset(own_levels) or None, frozenset(own_ids) or None)

    def has_level(self, level: str) -> bool:
        """What has no level may be on any, and so is in."""
        return self.levels is None or not level or plain(level) in self.levels

    def has_id(self, mark: str) -> bool:
        """What has no id may be any member, and so is in."""
        return self.ids is None or not mark or plain(mark) in self.ids
