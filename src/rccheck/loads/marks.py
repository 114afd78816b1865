"""Finds the frames that carry each mark of a schedule, and asks where that is not clear."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field

from rccheck.errors import listed
from rccheck.evaluation.rows import Rows
from rccheck.programs.frames import ModelFrame, ModelFrames
from rccheck.programs.model_cells import texts_of
from rccheck.project.name_lists import entries_of, picked, plain
from rccheck.project.remedies import one_line

LABELS = "labels"
# Each way, by its name under `loads: match_by`, from the most deliberate to the least.
WAYS = {
    "frames": "the schedule's frames column",
    "marks": "the table of marks",
    "groups": "the model's groups",
    "sections": "the model's section names",
    LABELS: "the model's labels",
}
_WRITTEN_OUT = {"frames", "marks"}
_MOST_NAMED = 6

Found = dict[str, list[ModelFrame]]


@dataclass(eq=False)
class Mark:
    """One mark on one level, or on every level if it has none. `cells` are those under `frames`.

    `questions` leave it incomplete. One that `is_unclear` shares its name with another, so that
    some forces could be those of either.
    """

    table: str
    level: str
    id: str
    cells: list[str] = field(default_factory=list)
    way: str = ""
    frames: list[ModelFrame] = field(default_factory=list)
    questions: list[str] = field(default_factory=list)
    is_unclear: bool = False

    def parts(self) -> list[list[ModelFrame]]:
        """Its frames, one a part. Names that can only mean the same frame make one part."""
        if len(self.frames) < 2:
            return [self.frames] if self.frames else []
        by_label: dict[str, list[ModelFrame]] = defaultdict(list)
        for frame in self.frames:
            by_label[plain(frame.label)].append(frame)
        parts: list[list[ModelFrame]] = []
        for alike in by_label.values():
            is_one = self.level or not all(frame.level for frame in alike)
            by_level: dict[str, list[ModelFrame]] = defaultdict(list)
            for frame in alike:
                by_level["" if is_one else plain(frame.level)].append(frame)
            parts += by_level.values()
        return parts

    @property
    def is_own_frame(self) -> bool:
        """Whether the row describes the frame of its own name, and no other."""
        return self.way == LABELS or all(plain(f.label) == plain(self.id) for f in self.frames)


class MarkMatcher:
    """Gives each mark its frames. `preferred` are the ways that settle a disagreement.

    Afterwards `disputed` holds the frames that a question is about, and `unclear` those whose
    forces could be several members'.
    """

    def __init__(
        self, marks: Sequence[Mark], frames: ModelFrames, table: Rows, preferred: Sequence[str]
    ) -> None:
        self._marks, self._frames, self._preferred = marks, frames, preferred
        self.disputed: set[ModelFrame] = set()
        self.unclear: list[ModelFrame] = []
        self._levels: dict[tuple[str, str], set[str]] = defaultdict(set)
        for mark in marks:
            self._levels[mark.table, mark.id].add(plain(mark.level))
        self._listed: dict[str, list[tuple[str, str, str]]] = defaultdict(list)
        names = ("id", "level", "frames", "unique_name")
        for name, *row in zip(*(texts_of(table.column(n), len(table)) for n in names), strict=True):
            self._listed[plain(name)].append((plain(row[0]), row[1], row[2]))
        self._entries: dict[tuple[str, bool], list[ModelFrame]] = {}
        self._by_level: dict[Hashable, dict[str, list[ModelFrame]]] = {}
        self._written: dict[Mark, list[str]] = defaultdict(list)
        self._met: set[tuple[str, str, str]] = set()

    def match(self) -> None:
        """Fills in each mark's `way`, `frames` and `questions`."""
        found = {mark: self._ways(mark) for mark in self._marks}
        by_name_alone = {
            f for ways in found.values() if set(ways) == {LABELS} for f in ways[LABELS]
        }
        taken = {f for ways in found.values() for way in ways if way != LABELS for f in ways[way]}
        row_for_row = self._row_for_row(found) if taken else set()
        for mark, ways in found.items():
            if mark.table in row_for_row and not self._preferred:
                mark.way, mark.frames = LABELS, ways[LABELS]
            else:
                self._choose(mark, ways, taken, by_name_alone)
        self._settle_claims()
        for mark, entries in self._written.items():
            if stray := [e for e in entries if (mark.table, mark.id, e) not in self._met]:
                mark.questions.append(
                    f"{_named(dict.fromkeys(stray))}, among its frames, names no concrete frame of "
                    "the model on its levels; mend that, or take it out"
                )

    def _ways(self, mark: Mark) -> Found:
        frames, name = self._frames, plain(mark.id)
        found: Found = {}
        for cell in mark.cells:
            found.setdefault("frames", []).extend(self._written_in(cell, mark))
        for level, labels, uniques in self._listed.get(name, ()):
            if not (level and mark.level) or level == plain(mark.level):
                own = [*self._written_in(labels, mark), *self._written_in(uniques, mark, True)]
                found.setdefault("marks", []).extend(
                    frame for frame in own if plain(frame.level) in (level, "") or not level
                )
        for way, named in (("groups", frames.groups), ("sections", frames.by_section)):
            if any(self._may_carry(mark, frame) for frame in named.get(name, ())):
                found[way] = self._own(mark, self._near((way, name), named[name], mark))
        if not _WRITTEN_OUT & found.keys() and (
            own := self._own(mark, frames.labelled(mark.id, mark.level))
        ):
            found[LABELS] = own
        return found

    def _may_carry(self, mark: Mark, frame: ModelFrame) -> bool:
        return frame.table in ("", mark.table) and not frame.is_steel

    def _near(self, key: Hashable, frames: list[ModelFrame], mark: Mark) -> list[ModelFrame]:
        """Those that may be on the mark's level. A long list is sorted by level only once."""
        if not mark.level:
            return frames
        if key not in self._by_level:
            self._by_level[key] = defaultdict(list)
            for frame in frames:
                self._by_level[key][plain(frame.level)].append(frame)
        return self._by_level[key][plain(mark.level)] + self._by_level[key][""]

    def _own(self, mark: Mark, frames: Iterable[ModelFrame]) -> list[ModelFrame]:
        """Those on the mark's level. A mark with none yields to its own rows that have one."""
        frames = (frame for frame in frames if self._may_carry(mark, frame))
        if level := plain(mark.level):
            return [frame for frame in frames if plain(frame.level) in (level, "")]
        others = self._levels[mark.table, mark.id] - {""}
        return [frame for frame in frames if plain(frame.level) not in others]

    def _written_in(self, cell: str, mark: Mark, is_unique: bool = False) -> list[ModelFrame]:
        found = []
        is_one_name = cell and not is_unique and self._is_name(cell)
        for entry in [cell] if is_one_name else entries_of(cell):
            self._written[mark].append(entry)
            named = self._near((entry, is_unique), self._named_by(entry, is_unique), mark)
            if own := self._own(mark, named):
                self._met.add((mark.table, mark.id, entry))
                found += own
        return found

    def _is_name(self, text: str) -> bool:
        frames = self._frames
        return any(
            plain(text) in own for own in (frames.by_label, frames.groups, frames.by_section)
        )

    def _named_by(self, entry: str, is_unique: bool) -> list[ModelFrame]:
        """On any level: by labels, or else by a group, a section or a unique name."""
        if (entry, is_unique) not in self._entries:
            frames = self._frames
            kinds = [frames.by_label, frames.groups, frames.by_section, frames.by_unique]
            kinds = kinds[-1:] if is_unique else kinds
            kinds.sort(key=lambda named: plain(entry) not in named)
            found = ([f for name in picked(entry, named) for f in named[name]] for named in kinds)
            self._entries[entry, is_unique] = next(filter(None, found), [])
        return self._entries[entry, is_unique]

    def _row_for_row(self, found: dict[Mark, Found]) -> set[str]:
        """The tables with a row for each frame, which no group or section contradicts."""
        tables = {mark.table for mark in found}
        labelled = {frame for ways in found.values() for frame in ways.get(LABELS, ())}
        for mark, ways in found.items():
            own = ways.get(LABELS)
            for frames in ways.values():
                if not own or not set(own) <= set(frames) or not labelled.issuperset(frames):
                    tables.discard(mark.table)
            if not ways:
                tables.discard(mark.table)
        return tables

    def _choose(
        self, mark: Mark, ways: Found, taken: set[ModelFrame], by_name_alone: set[ModelFrame]
    ) -> None:
        chosen = next((way for way in self._preferred if ways.get(way)), None)
        strong = [way for way in ways if way != LABELS]
        if not chosen and LABELS in ways:
            # Labels such as B1 are in every model, so one that another way covers says nothing,
            # unless that way would take the frames of marks that have only their labels.
            takes_others = any(not by_name_alone.isdisjoint(ways[way]) for way in strong)
            if taken.issuperset(ways[LABELS]) and not takes_others:
                ways = {way: ways[way] for way in strong}
        answers = {way: set(frames) for way, frames in ways.items() if frames}
        if not chosen and strong and not ways[strong[0]] and list(answers) == [LABELS]:
            answers = {}  # its group is on other levels, so the label here is another member's
        first = chosen or next(iter(answers), "")
        rivals = [way for way in answers if answers[way] != answers[first]]
        if chosen or not rivals:
            mark.way, mark.frames = first, list(dict.fromkeys(ways.get(first, ())))
            return
        one, other = first, rivals[0]
        self.disputed.update(*answers.values())
        mark.questions.append(
            f"its frames are {_labels(ways[one])} by {WAYS[one]}, but {_labels(ways[other])} by "
            f"{WAYS[other]}; say which is right with {self._line(one)} or {self._line(other)} "
            "in rccheck.yaml"
        )

    def _line(self, way: str) -> str:
        ways = [*self._preferred, way] if self._preferred else way
        return f'"loads: {one_line({"match_by": ways})}"'

    def _rank(self, mark: Mark) -> int:
        return [*self._preferred, mark.way].index(mark.way)

    def _settle_claims(self) -> None:
        claims: dict[ModelFrame, list[Mark]] = defaultdict(list)
        for mark in self._marks:
            for frame in mark.frames:
                claims[frame].append(mark)
        lost: dict[Mark, set[ModelFrame]] = defaultdict(set)
        shared: dict[tuple[Mark, Mark], list[ModelFrame]] = defaultdict(list)
        for frame, marks in claims.items():
            if len(marks) < 2:
                continue
            best = min(map(self._rank, marks))
            keeping = [mark for mark in marks if self._rank(mark) == best]
            if all(mark.way == LABELS for mark in keeping):
                keeping = [m for m in keeping if plain(m.level) == plain(frame.level)] or keeping
                if len(keeping) > 1 and frame.forces:
                    self.unclear.append(frame)
                    for mark in keeping:
                        mark.is_unclear = True
                    keeping = []
            elif len({(mark.table, mark.id) for mark in keeping}) > 1:
                self.disputed.add(frame)
                for mark in keeping:
                    rival = next(m for m in keeping if (m.table, m.id) != (mark.table, mark.id))
                    shared[mark, rival].append(frame)
                keeping = []
            for mark in set(marks).difference(keeping):
                lost[mark].add(frame)
        for mark, frames in lost.items():
            mark.frames = [frame for frame in mark.frames if frame not in frames]
        for (mark, rival), both in shared.items():
            remedy = "give each frame to one mark only"
            if mark.way != rival.way:
                remedy += (
                    f", or say which way is right, as with {self._line(mark.way)} in rccheck.yaml"
                )
            mark.questions.append(
                f"it shares {_labels(both)} with the mark {rival.id}, by {WAYS[rival.way]}; "
                + remedy
            )


def _labels(frames: Iterable[ModelFrame]) -> str:
    return _named(dict.fromkeys(frame.label for frame in frames))


def _named(names: Iterable[str]) -> str:
    shown = list(names)
    if len(shown) > _MOST_NAMED + 1:
        shown[_MOST_NAMED:] = [f"{len(shown) - _MOST_NAMED:,} more"]
    return listed(shown)
