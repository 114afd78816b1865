"""Takes members' sizes, lengths, materials and column bars from an analysis model's own tables."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pyarrow as pa

from rccheck.arrays import Floats, Integers, Mask, scalar, scalar_code
from rccheck.evaluation.rows import ABSENT, Column, Leftover, Rows, State
from rccheck.programs.agreement import Comparison
from rccheck.programs.column_bars import column_callouts
from rccheck.programs.frames import ModelFrames
from rccheck.programs.geometry import Geometry
from rccheck.programs.model_cells import NO_ROWS, ModelCells, cells_at, figures_at, text_column
from rccheck.programs.model_words import is_whole, model_words
from rccheck.programs.section_names import SectionNames
from rccheck.project.remedies import project_remedy
from rccheck.tables.reading import Reading

_LIGHTWEIGHT = Column(scalar(0), scalar_code(State.GIVEN), pa.array(["all_lightweight"]))
_ASKEW = Leftover(
    "the model gives it an axis angle other than 0 or 180, so its forces are not about the "
    "schedule's axes; set the angle to 0, or check it apart on forces about its own axes"
)
# The column that holds a member's length between faces.
LENGTHS = {"beams": "span", "columns": "height", "walls": "height"}


def stand_ins(frames: ModelFrames) -> dict[str, Rows]:
    """For a job without a schedule: a row for each concrete beam and column of the model."""
    cells, found = frames.cells("id", "model_members"), {}
    for table, label in model_words().labels.items():
        own = [
            frame
            for frame, text in zip(frames.all, cells.texts, strict=True)
            if text and not (frame.is_steel or frame.seems_steel)
            if frame.table == table or (not frame.table and is_whole(label, frame.label))
        ]
        if numbers := [frame.number for frame in own]:
            columns = {"id": text_column([frame.label for frame in own])}
            if any(frame.level for frame in own):
                columns["level"] = text_column([frame.level for frame in own])
            found[table] = Rows(columns, cells.sheet[numbers], cells.line[numbers])
    return found


def lost_assignments(frames: ModelFrames, reading: Reading) -> list[str]:
    """Findings on the tables of materials and angles that could not be applied to their frames."""
    naming, lost = {"level", "id", "unique_name"}, []
    for reader in reading.readers:
        layout, grid = reader.layout, reader.layout.source.grid
        if layout.table.name not in ("model_axes", "model_overwrites") or not reader.record.rows:
            continue
        why, lacks_uniques = "", not frames.all or not all(frame.unique for frame in frames.all)
        if layout.names <= naming or not layout.names & naming:
            why = "its headers are not known. Allow for it another way"
        elif lacks_uniques and "id" not in layout.names:
            why = (
                "it goes by unique names, which the other tables lack. Export the frames' "
                "assignments too, or allow for it another way"
            )
        if why:
            remedy = project_remedy("ignore", [grid.sheet or grid.file])
            lost.append(f"{grid} changes some frames, but was not used: {why} and {remedy}.")
    return lost


class Describer:
    """Fills what a schedule leaves out, and holds what it gives against the model."""

    def __init__(self, frames: ModelFrames, geometry: Geometry, reading: Reading) -> None:
        self._frames, self._geometry, self._reading = frames, geometry, reading
        self._names = SectionNames(frames, reading)

    def lengths(self, table: str) -> Floats:
        """Each frame's clear span or height, as a member of this table."""
        if table == "walls":
            top, bottom = (self._frames.cells(z, "model_piers") for z in ("z_top", "z_bottom"))
            return np.where(top.numbers > bottom.numbers, top.numbers - bottom.numbers, np.nan)
        if table == "beams" and self._reading.project.entry.loads.model_spans is False:
            return np.full(len(self._frames.all), np.nan)
        return self._geometry.clear_span if table == "beams" else self._geometry.clear_height

    def described(self, table: str, rows: Rows, frame: Integers, by_name: Mask) -> Rows:
        """`frame` is each row's, or -1. `by_name` marks the rows that only a label joins to it."""
        if table not in LENGTHS or not (row := np.flatnonzero(frame >= 0)).size:
            return rows
        cells = self._of_pier() if table == "walls" else self._of_frame(table)
        if "legs_b" in cells:
            along_b, along_h = cells["legs_b"], cells["legs_h"]
            if "legs" in rows.columns:  # one figure for both ways, which is then the lesser
                del cells["legs_b"], cells["legs_h"]
            if "legs_b" not in rows.columns and "legs_h" not in rows.columns:
                cells["legs"] = along_b.blanked(along_h.numbers < along_b.numbers).or_else(along_h)
        spec = self._reading.pack.tables[table]
        rows = Comparison(spec, rows, row, frame[row], by_name, self._reading).compared(cells)
        if table != "walls":
            rows = self._names.held_against(table, rows, frame, by_name, cells)
        if table == "beams":
            rows = rows.with_leftover(_ASKEW, np.append(self._geometry.is_askew, False)[frame])
        return _filled(rows, cells, frame)

    def with_lengths(
        self, table: str, rows: Rows, frame: Integers, overriding: Mask, by_name: Mask
    ) -> Rows:
        """The rows with their frames' lengths, where they give none or are `overriding`."""
        if table not in LENGTHS:
            return rows
        name, lengths = LENGTHS[table], figures_at(self.lengths(table), frame)
        column = rows.column(name)
        where = ~np.isnan(lengths) & (
            column.unfilled | (overriding & (column.state == State.GIVEN))
        )
        if table == "beams" and self._reading.project.entry.loads.model_spans is None:
            self._offer_spans(rows, np.where(where & by_name, lengths, np.nan), frame)
            where = where & ~by_name
        if not where.any():
            return rows
        if table == "beams":
            text = "each frame of the model is a whole span (loads: model_spans)"
            self._reading.findings.assumptions[table, text] += 1
        own = Column(lengths, scalar_code(State.FROM_MODEL))
        return rows.with_columns({name: column.filled(where, own)})

    def _offer_spans(self, rows: Rows, spans: Floats, frame: Integers) -> None:
        """Rows that are their own frames take the model's spans only if the project says so."""
        depths = spans / rows.column("h").values
        if np.isnan(depths).all():
            return
        shortest = self._frames.all[frame[np.nanargmin(depths)]]
        where = f" ({shortest.level})" if shortest.level else ""
        self._reading.findings.notices.append(
            "Beams that give no span were not checked on their frames' lengths. The least, that of "
            f"{shortest.label}{where}, is {np.nanmin(depths):.1f} times its depth. To use them, "
            'which also finds deep beams, add "loads: {model_spans: yes}" to rccheck.yaml.'
        )

    def _concrete(self) -> dict[str, ModelCells]:
        frames = self._frames
        found = {"fc": frames.of_material(frames.material, "fc")}
        light = frames.of_material(frames.material, "lightweight")
        if (is_light := light.numbers == 1).any():
            found["concrete_type"] = replace(light, column=ABSENT.filled(is_light, _LIGHTWEIGHT))
        return found

    def _of_pier(self) -> dict[str, ModelCells]:
        sizes = {name: self._frames.cells(name, "model_piers") for name in ("thickness", "length")}
        return self._concrete() | sizes

    def _of_frame(self, table: str) -> dict[str, ModelCells]:
        """What the model says of each of its frames, by the schedule's names for it."""
        frames = self._frames
        # t2 and t3 of a tee or a steel shape are not a rectangle's sides.
        shape = frames.of_section("shape").texts.str.casefold()
        other_shape = (shape != "") & ~shape.str.contains("rectang")
        found = {name: frames.of_section(name).blanked(other_shape) for name in ("b", "h")}
        found |= self._concrete()
        overwritten = frames.material.texts != frames.of_section("material").texts
        for name in ("b", "h", "fc"):  # a project can take these from the section's name
            named = frames.cells(name, "model_members")
            found[name] = found[name].or_else(named.blanked(overwritten & (name == "fc")))
        if table == "columns":
            return found | self._of_column()
        for name, its in (("b", "thickness"), ("h", "depth")):  # of a spandrel
            found[name] = found[name].or_else(frames.cells(its, "model_piers"))
        return found

    def _of_column(self) -> dict[str, ModelCells]:
        frames, reading = self._frames, self._reading
        found = {
            "diameter": frames.of_section("diameter"),
            "fy": frames.of_material(frames.of_section("bar_material"), "fy"),
            "fyt": frames.of_material(frames.of_section("tie_material"), "fy"),
        }
        # The bars of a section that the program is left to design are only placeholders.
        is_checked = (
            frames.of_section("designed").texts.str.casefold().isin(["no", "false", "check"])
        )
        if is_checked.any():
            bars = {name: frames.of_section(name) for name in ("cover", "bars_b", "bars_h")}
            for name in ("legs_b", "legs_h"):  # a round section has none
                bars[name] = (legs := frames.of_section(name)).blanked(legs.numbers < 2)
            sizes = frames.tables.get("model_bars", NO_ROWS)
            marks = reading.project.entry.bar_marks
            bars |= column_callouts(frames.of_section, sizes, marks, reading.pack.system)
            found |= {name: cells.blanked(~is_checked) for name, cells in bars.items()}
        return found


def _filled(rows: Rows, described: Mapping[str, ModelCells], frame: Integers) -> Rows:
    for name, own in described.items():
        cells, column = cells_at(own.column, frame), rows.column(name)
        state = np.where(cells.state == State.GIVEN, np.int8(State.FROM_MODEL), cells.state)
        where = column.unfilled & (cells.state != State.ABSENT)
        if name.startswith("legs"):  # a blank here would hide that they are not given
            where = where & ~cells.unfilled
        if where.any():
            rows = rows.with_columns({name: column.filled(where, replace(cells, state=state))})
    return rows
