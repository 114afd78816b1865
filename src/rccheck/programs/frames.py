"""Lists a model's frames, from its own tables and from the names in its forces."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np
import pandas as pd

from rccheck.arrays import Integers
from rccheck.evaluation.rows import Rows
from rccheck.programs.model_cells import NO_ROWS, ModelCells, texts_of
from rccheck.programs.model_words import is_part, is_whole, model_words, table_of_kind
from rccheck.project.name_lists import plain

# The tables in which each row is a frame. Piers and spandrels count as frames.
_LISTS = ("model_members", "model_piers", "model_connectivity")


class FrameName(NamedTuple):
    """How some rows name their frame. Any part may be ""."""

    level: str
    label: str
    table: str
    unique: str
    section: str


@dataclass(eq=False)
class ModelFrame:
    """One frame. `forces` numbers the names under which its forces were read.

    It `is_listed` if a table of the model has it, and not only the forces. It `is_steel` if the
    model says so, and `seems_steel` if only its section's name does.
    """

    number: int
    level: str
    label: str
    table: str
    unique: str = ""
    section: str = ""
    is_listed: bool = False
    is_steel: bool = False
    seems_steel: bool = False
    forces: list[int] = field(default_factory=list)


class ModelFrames:
    """Every frame. Letter case tells labels apart only where it tells the `marks` apart."""

    def __init__(
        self, tables: Mapping[str, Rows], forces: Sequence[FrameName], marks: Iterable[str]
    ) -> None:
        self.tables = tables
        self.all: list[ModelFrame] = []
        self.by_label: dict[str, list[ModelFrame]] = defaultdict(list)
        self.by_unique: dict[str, list[ModelFrame]] = defaultdict(list)
        spellings = Counter(map(plain, set(marks)))
        self._told_by_case = {mark for mark, count in spellings.items() if count > 1}
        self._by_place: dict[tuple[str, str], list[ModelFrame]] = defaultdict(list)
        self._of_rows: dict[str, Integers] = {}
        for table in _LISTS:
            for name in self._names_in(table):
                if name.label:
                    self._add(name).is_listed = True
        for number, name in enumerate(forces):
            if name.label:
                self._add(name).forces.append(number)
        if self.all:
            self._find_steel()

    def labelled(self, label: str, level: str) -> list[ModelFrame]:
        """The frames with this label that may be on this level, or on any if it is ""."""
        name = plain(label)
        found = self.by_label.get(name, [])
        if level and len(found) > 1:
            found = self._by_place.get((name, plain(level)), []) + self._by_place.get(
                (name, ""), []
            )
        if name in self._told_by_case:
            return [frame for frame in found if frame.label == label]
        return found

    def _names_in(self, table: str) -> Iterator[FrameName]:
        rows = self.tables.get(table, NO_ROWS)
        names = ("level", "id", "member", "unique_name", "section")
        texts = (texts_of(rows.column(name), len(rows)).tolist() for name in names)
        for level, label, kind, unique, section in zip(*texts, strict=True):
            yield FrameName(level, label, table_of_kind(kind), unique, section)

    def _find(self, name: FrameName) -> ModelFrame | None:
        if name.label in ("", name.unique) and plain(name.unique) in self.by_unique:
            return self.by_unique[plain(name.unique)][0]
        level, found = plain(name.level), []
        # A project may have mapped the unique names of its forces to `id`.
        by_unique = [] if name.unique else self.by_unique.get(plain(name.label), [])
        for frame in self.labelled(name.label, name.level) or by_unique:
            own = plain(frame.level)
            if own == level and frame.table == name.table:
                return frame
            # Only the model's own list can say what a name leaves open.
            is_alike = (own == level or not (own and level)) and (
                frame.table == name.table or not (frame.table and name.table)
            )
            if frame.is_listed and is_alike and (own or not level or not frame.forces):
                found.append(frame)
        return found[0] if len(found) == 1 else None

    def _add(self, name: FrameName) -> ModelFrame:
        frame = self._find(name)
        if frame is None:
            frame = ModelFrame(len(self.all), name.level, name.label, name.table)
            self.all.append(frame)
        if frame not in (alike := self.by_label[plain(name.label)]):
            alike.append(frame)
            self._by_place[plain(name.label), plain(frame.level)].append(frame)
        if name.unique and not frame.unique:
            frame.unique = name.unique
            self.by_unique[plain(name.unique)].append(frame)
        frame.level, frame.table = frame.level or name.level, frame.table or name.table
        frame.section = frame.section or name.section
        return frame

    def of_rows(self, table: str) -> Integers:
        """The number of the frame that each row of a model's table is about, or -1."""
        if table not in self._of_rows:
            found = map(self._find, self._names_in(table))
            self._of_rows[table] = np.array([f.number if f else -1 for f in found], dtype=np.intp)
        return self._of_rows[table]

    def cells(self, name: str, *tables: str) -> ModelCells:
        """Each frame's cell under this name, from the first of these tables that fills it."""
        first, *others = (self._cells(name, table) for table in tables)
        for other in others:
            first = first.or_else(other)
        return first

    def _cells(self, name: str, table: str) -> ModelCells:
        rows = self.tables.get(table, NO_ROWS)
        filled = np.flatnonzero(np.broadcast_to(~rows.column(name).unfilled, len(rows)))[::-1]
        found = np.full(len(self.all) + 1, -1)
        if filled.size:
            found[self.of_rows(table)[filled]] = filled
        return ModelCells.at(rows, name, found[:-1])

    @cached_property
    def sections(self) -> "pd.Index[str]":
        """The name of each frame's section, or ""."""
        return pd.Index([frame.section for frame in self.all], dtype=str)

    def of_section(self, name: str) -> ModelCells:
        """Each frame's cell in the tables of sections."""
        table = self.tables.get("model_sections", NO_ROWS)
        return ModelCells.find(table, "section", name, self.sections)

    def of_material(self, material: ModelCells, name: str) -> ModelCells:
        """Each frame's cell in the tables of materials, for one of its materials."""
        table = self.tables.get("model_materials", NO_ROWS)
        return ModelCells.find(table, "material", name, material.texts)

    @cached_property
    def material(self) -> ModelCells:
        """Each frame's own material: the one that overwrites its section's, or else that."""
        own = self.cells("material", "model_overwrites", "model_members", "model_piers")
        is_default = own.texts.str.fullmatch(model_words().no_overwrite, case=False)
        return own.blanked(np.asarray(is_default)).or_else(self.of_section("material"))

    def _find_steel(self) -> None:
        words = model_words()
        said = [
            self.cells("shape", "model_members"),
            self.cells("procedure", "model_assignments", "model_members"),
            self.of_section("shape"),
            self.of_material(self.material, "type"),
        ]
        has_strength = (~np.isnan(self.of_material(self.material, "fc").numbers)).tolist()
        descriptions = zip(*(cells.texts.tolist() for cells in said), strict=True)
        known: dict[tuple[object, ...], tuple[bool, bool]] = {}
        for frame, texts, has_fc in zip(self.all, descriptions, has_strength, strict=True):
            if (key := (texts, has_fc, frame.section)) not in known:
                is_concrete = has_fc or is_part(words.concrete, " ".join(texts))
                known[key] = (
                    not is_concrete and is_part(words.steel, " ".join(texts)),
                    not is_concrete and is_whole(words.steel_names, frame.section),
                )
            frame.is_steel, frame.seems_steel = known[key]

    @cached_property
    def groups(self) -> dict[str, list[ModelFrame]]:
        """The frames of each of the model's groups, by its plain name."""
        rows, found = self.tables.get("model_groups", NO_ROWS), defaultdict(list)
        names, objects = (texts_of(rows.column(n), len(rows)).tolist() for n in ("name", "object"))
        for name, kind, number in zip(names, objects, self.of_rows("model_groups"), strict=True):
            # Points and areas share their numbers with frames.
            if number >= 0 and is_whole(model_words().frame_objects, kind):
                found[plain(name)].append(self.all[number])
        return dict(found)

    @cached_property
    def by_section(self) -> dict[str, list[ModelFrame]]:
        """The frames of each section, by its plain name."""
        found = defaultdict(list)
        for frame in self.all:
            if frame.section:
                found[plain(frame.section)].append(frame)
        return dict(found)
