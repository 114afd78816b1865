"""Says how marks found their frames, and names in one finding each what was left unmatched."""

from collections import Counter
from collections.abc import Iterable, Sequence

from rccheck.errors import counted, listed
from rccheck.loads.marks import WAYS, Mark
from rccheck.programs.frames import ModelFrame
from rccheck.project.name_lists import plain
from rccheck.project.remedies import project_remedy
from rccheck.project.scope import ScopeEntry

_MOST_NAMED = 200
_MOST_IN_A_LINE = 60
_MOST_LEVELS_NAMED = 4
_MOST_STEEL_NAMED = 8


def named(places: Iterable[tuple[str, str]], most: int = _MOST_NAMED) -> str:
    """Names with their levels, as in "B1 and B2 (L2, L3); B7 (L4)"."""
    levels: dict[str, dict[str, None]] = {}
    for name, level in places:
        levels.setdefault(name, {})[level] = None
    alike: dict[tuple[str, ...], list[str]] = {}
    for name in list(levels)[:most]:
        alike.setdefault(tuple(filter(None, levels[name])), []).append(name)
    parts = []
    for own, names in alike.items():
        where = ", ".join(own)
        if len(own) > _MOST_LEVELS_NAMED:
            where = f"{own[0]}, {own[-1]} and {len(own) - 2} more levels"
        parts.append(listed(names) + (f" ({where})" if where else ""))
    if len(levels) > most:
        parts.append(f"and {counted(len(levels) - most, 'more name')}")
    return "; ".join(parts)


def ways_notice(marks: Sequence[Mark], noun: str) -> str:
    """Which way the marks of one table found their frames."""
    counts = Counter(mark.way for mark in marks if mark.frames)
    frames = len({frame for mark in marks for frame in mark.frames})
    ways = [
        f"by {WAYS[way]}" + (f" ({count:,})" if len(counts) > 1 else "")
        for way, count in counts.most_common()
    ]
    stand = "stands" if counts.total() == 1 else "stand"
    return (
        f"{counted(counts.total(), noun)} of the schedule {stand} for "
        f"{counted(frames, 'frame')}, found {listed(ways)}."
    )


def steel_notice(frames: Sequence[ModelFrame]) -> str:
    """Counts the frames that are not concrete."""
    names = named(((frame.label, frame.level) for frame in frames), _MOST_STEEL_NAMED)
    guessed = listed(dict.fromkeys(frame.section for frame in frames if not frame.is_steel))
    return f"Left out: {counted(len(frames), 'steel frame')} of the model, {names}." + (
        f" Only the name says that the section is steel, for {guessed}." if guessed else ""
    )


def unmarked_finding(
    frames: Sequence[ModelFrame], marks: Sequence[Mark], written: ScopeEntry
) -> str:
    """Names the frames that no mark carries, with the scope that would leave them out."""
    has = "has" if len(frames) == 1 else "have"
    return (
        f"{counted(len(frames), 'frame')} of the model {has} no mark, and so went unchecked: "
        f"{named((frame.label, frame.level) for frame in frames)}. Give each a row of the "
        f"schedule, or list it there in a 'frames' column. To audit only what has a mark, "
        f"{_scope_line(frames, marks, written)}."
    )


def frameless_finding(marks: Sequence[Mark]) -> str:
    """Names the marks that the model does not have."""
    has = "has" if len(marks) == 1 else "have"
    return (
        f"{counted(len(marks), 'mark')} of the schedule {has} no frame in the model: "
        f"{named((mark.id, mark.level) for mark in marks)}. List the labels of each in a 'frames' "
        "column, or mend its level, or leave it out of the 'scope' in rccheck.yaml."
    )


def _scope_line(frames: Sequence[ModelFrame], marks: Sequence[Mark], written: ScopeEntry) -> str:
    levels = list(dict.fromkeys(mark.level for mark in marks))
    ids = list(dict.fromkeys(mark.id for mark in marks if mark.id))
    own_levels = set(map(plain, levels))
    is_by_level = "" not in levels and all(
        frame.level and plain(frame.level) not in own_levels for frame in frames
    )
    keys = {"levels": written.levels} if written.levels else {}
    if is_by_level and len(levels) <= _MOST_IN_A_LINE:
        keys["levels"] = levels
    else:
        keys["ids"] = ids if len(ids) <= _MOST_IN_A_LINE else ["*"]
    return project_remedy("scope", keys) + (", in place of its scope" if written.levels else "")
