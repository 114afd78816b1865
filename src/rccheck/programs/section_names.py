"""A size inside a section's name, as in B400X600. It is offered and compared, but never taken."""

import re
from collections.abc import Mapping

import numpy as np

from rccheck.arrays import Floats, Integers, Mask
from rccheck.errors import counted
from rccheck.evaluation.rows import Rows
from rccheck.programs.agreement import NOT_ITS_FRAME
from rccheck.programs.frames import ModelFrames
from rccheck.programs.model_cells import ModelCells, figures_at
from rccheck.project.remedies import file_remedy
from rccheck.tables.patterns import take_apart
from rccheck.tables.reading import Reading
from rccheck.units import unit_of

_SIZED = re.compile(r"(.*?)(\d+(?:\.\d+)?)\s*[x×]\s*(\d+(?:\.\d+)?)(.*)", re.IGNORECASE)
_GRADE = re.compile(r"([-_ ])C\d\d(/\d\d)?", re.IGNORECASE)
# For each system, the units that a name may use, with the least and most that a side can then be.
_UNITS: dict[str, dict[str, tuple[float, float]]] = {
    "si": {"mm": (100, 4500), "cm": (10, 300), "m": (0.1, 4.5)},
    "us": {"in": (4, 150), "mm": (100, 4500)},
}
_ANY_UNIT = ("mm", "cm", "m", "in")
_ROUNDING = 0.02
_EXPORT = "export the model's section definitions too"


class SectionNames:
    """The sizes in the names of the sections that the model does not otherwise describe."""

    def __init__(self, frames: ModelFrames, reading: Reading) -> None:
        self._frames, self._reading = frames, reading
        self._is_offered = False

    def held_against(
        self,
        table: str,
        rows: Rows,
        frame: Integers,
        by_name: Mask,
        model: Mapping[str, ModelCells],
    ) -> Rows:
        """Offers the names' sizes. A mark that only a label joins to another size is in doubt."""
        names = self._frames.sections
        sides = {name: _sides(name) for name in names.unique()}
        first, second = (
            figures_at(np.array([sides[name][side] for name in names]), frame) for side in (0, 1)
        )
        is_sized = ~np.isnan(first) & np.isnan(figures_at(model["b"].numbers, frame))
        if not is_sized.any():
            return rows
        b, h = (np.broadcast_to(rows.column(name).values, len(rows)) for name in ("b", "h"))
        differs = is_sized & ~np.isnan(b + h) & ~self._agree(b, h, first, second)
        if (is_sized & (np.isnan(b + h) | differs)).any():
            self._offer(table, names[frame[differs]].unique().tolist())
        if not (differs & by_name).any():
            return rows
        reasons = [
            f"the model's frame of this name has the section {name}, which suggests another size; "
            f"{NOT_ITS_FRAME}, and if it is that frame, type its label there"
            for name in names[frame[differs & by_name]]
        ]
        doubted = {n: rows.column(n).explained(differs & by_name, reasons) for n in ("b", "h")}
        return rows.with_columns(doubted)

    def _agree(self, b: Floats, h: Floats, first: Floats, second: Floats) -> Mask:
        """In any unit, and in either order."""
        agree = np.zeros(len(b), dtype=bool)
        for unit in filter(None, map(unit_of, _ANY_UNIT)):
            scale = unit.to_base(1.0, self._reading.pack.system)
            for one, other in ((first, second), (second, first)):
                agree |= np.isclose(b, one * scale, _ROUNDING) & np.isclose(
                    h, other * scale, _ROUNDING
                )
        return agree

    def _offer(self, table: str, differing: list[str]) -> None:
        notices = self._reading.findings.notices
        if differing:
            notices.append(
                f"The schedule of {table} gives another size than the name of "
                f"{counted(len(differing), 'section')} of the model, such as {differing[0]}."
            )
        if not self._is_offered:
            self._is_offered = True
            line = self._split_line()
            remedy = f"If they give the width and then the depth, {line}; or {_EXPORT}"
            notices.append(
                "The names of the model's sections seem to hold sizes, which were not used. "
                f"{remedy if line else f'To use the sizes, {_EXPORT}'}."
            )

    def _split_line(self) -> str:
        """What to add to the project file, or "" if no one pattern reads every name."""
        reading, frames = self._reading, self._frames
        concrete = (frame for frame in frames.all if not (frame.is_steel or frame.seems_steel))
        names = list(dict.fromkeys(frame.section for frame in concrete if frame.section))
        lists = (layout for layout in reading.layouts if layout.table.name == "model_members")
        columns = [(own, f.index) for own in lists for f in own.fields if f.name == "section"]
        pattern, unit = _pattern(names), _unit(names, reading.pack.system)
        if not (columns and pattern and unit):
            return ""
        layout, index = columns[0]
        keys = {"split": {layout.headers[index]: pattern}}
        if unit != next(iter(_UNITS[reading.pack.system])):
            keys["column_units"] = {"b": unit, "h": unit}
        source = layout.source
        return file_remedy(source.grid, source.settings, source.place, **keys)


def _sides(name: str) -> tuple[float, float]:
    match = _SIZED.fullmatch(name)
    return (float(match[2]), float(match[3])) if match else (np.nan, np.nan)


def _unit(names: list[str], system: str) -> str:
    sides = np.array([_sides(name) for name in names])
    fitting = (
        u for u, (low, high) in _UNITS[system].items() if ((sides >= low) & (sides <= high)).all()
    )
    return next(fitting, "")


def _pattern(names: list[str]) -> str:
    """One that takes every name apart into its own two sides, and its grade if each has one."""
    matches = [match for name in names if (match := _SIZED.fullmatch(name))]
    if not names or len(matches) < len(names):
        return ""
    before, after = matches[0][1], matches[0][4]
    endings = [after, f"{after[:1]}{{_}}"]
    if all(_GRADE.fullmatch(match[4]) for match in matches):
        endings.insert(0, f"{after[0]}{{fc}}")
    for start in (before, f"{{_}}{before[-1:]}", "{_}"):
        for ending in endings:
            pattern = f"{start}{{b}}x{{h}}{ending}"
            parts = [take_apart(name, [pattern]) or {} for name in names]
            if [(p.get("b"), p.get("h")) for p in parts] == [(m[2], m[3]) for m in matches]:
                return pattern
    return ""
