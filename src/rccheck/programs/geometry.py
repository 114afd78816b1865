"""Where a model's frames lie, how long they are between faces, and how they are turned."""

from dataclasses import dataclass

import numpy as np

from rccheck.arrays import Floats, Mask
from rccheck.evaluation.rows import Rows
from rccheck.programs.frames import ModelFrames
from rccheck.programs.model_cells import NO_ROWS, ModelCells, number_column, text_column

MODEL_FRAMES = "model_frames"
_FULL_TURN = 360
_SLIGHT_TURN = 0.5
# Stations that cover less of a frame than this were not all exported.
_LEAST_COVERED = 0.5


@dataclass(frozen=True)
class Geometry:
    """One figure a frame, or NaN. `ends` has x_i to z_j, and `face` is the I face's station."""

    ends: dict[str, Floats]
    face: Floats
    between_faces: Floats
    clear_span: Floats
    clear_height: Floats
    angle: Floats

    @staticmethod
    def of(frames: ModelFrames, first: Floats, last: Floats) -> "Geometry":
        """From the model's tables, and each frame's first and last station in its forces."""
        points, ends = frames.tables.get("model_points", NO_ROWS), {}
        for end in "ij":
            names = frames.cells(f"point_{end}", "model_connectivity").texts
            for axis in "xyz":
                ends[f"{axis}_{end}"] = ModelCells.find(points, "point", axis, names).numbers
        length = frames.cells("length", "model_members", "model_connectivity").numbers
        near, far = (frames.cells(f"offset_{end}", "model_assignments").numbers for end in "ij")
        by_offsets = np.where(length > near + far, length - near - far, np.nan)
        by_stations = np.where(last > first, last - first, np.nan)
        whole = np.where(by_stations < _LEAST_COVERED * length, np.nan, by_stations)
        spandrel = frames.cells("length", "model_piers").numbers
        return Geometry(
            ends,
            _first_known(np.where(np.isnan(by_offsets), np.nan, near), first),
            _first_known(by_offsets, by_stations),
            _first_known(by_offsets, whole, length, spandrel),
            # From joint to joint is the longer, and so the safer for a column.
            _first_known(by_offsets, length, by_stations),
            frames.cells("angle", "model_axes", "model_members").numbers % _FULL_TURN,
        )

    @property
    def is_upside_down(self) -> Mask:
        """Where the frame's own up points down."""
        return np.abs(self.angle - _FULL_TURN / 2) <= _SLIGHT_TURN

    @property
    def is_askew(self) -> Mask:
        """Where M3 does not bend the frame in a vertical plane."""
        is_turned = np.minimum(self.angle, _FULL_TURN - self.angle) > _SLIGHT_TURN
        return is_turned & ~self.is_upside_down

    @property
    def heading(self) -> Floats:
        """Positive where the frame runs, from I to J, mostly along +X or +Y."""
        east, north = (self.ends[f"{axis}_j"] - self.ends[f"{axis}_i"] for axis in "xy")
        return np.where(np.abs(east) >= np.abs(north), east, north)


def _first_known(*choices: Floats) -> Floats:
    found = choices[0]
    for choice in choices[1:]:
        found = np.where(np.isnan(found), choice, found)
    return found


def frame_rows(frames: ModelFrames, geometry: Geometry, left_out: dict[int, str]) -> Rows:
    """The table of frames, in order of their numbers. `left_out` says why no mark carries one."""
    texts = {
        "level": [frame.level for frame in frames.all],
        "id": [frame.label for frame in frames.all],
        "unique_name": [frame.unique for frame in frames.all],
        "member": [frame.table for frame in frames.all],
        "left_out": [left_out.get(frame.number, "") for frame in frames.all],
    }
    columns = {name: text_column(own) for name, own in texts.items()}
    columns |= {name: number_column(values) for name, values in geometry.ends.items()}
    points = {name: frames.cells(name, "model_connectivity") for name in ("point_i", "point_j")}
    columns |= {name: cells.column for name, cells in points.items()}
    return Rows(columns, points["point_i"].sheet, points["point_i"].line)
