"""What was found of a table's shape, and done about it, as plain data."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from rccheck.evaluation.origins import Origin


class Region(NamedTuple):
    """Part of a sheet, counted from 0. `bottom` and `right` are just outside it."""

    top: int
    bottom: int
    left: int
    right: int


class ShapeStep(NamedTuple):
    """One step applied. `text` tells the user, and `keys` would state it in the project file."""

    name: str
    text: str
    keys: Mapping[str, object]


class Header(NamedTuple):
    """Where a step put the header: its first row, the first row of data, and if units end it."""

    first: int
    skip: int
    has_units: bool = False


class Note(NamedTuple):
    """A line of prose with a table. `cell` is where it stands, such as B12."""

    cell: str
    row: int
    text: str
    is_struck: bool = False
    is_amid_rows: bool = False


@dataclass(frozen=True)
class Shape:
    """How a grid came from its sheet. A sheet that is read as it stands has the empty one.

    `captions` are the titles of a table that shares its sheet, and `level` the one they name.
    `origins` is keyed by line. `places` says where a moved column stands, such as "row 5".
    `skipped` lists the sheet's rows that the steps left out. Each of `doubts` ends in its remedy.
    """

    steps: tuple[ShapeStep, ...] = ()
    region: Region | None = None
    header: Header | None = None
    shares_sheet: bool = False
    captions: tuple[str, ...] = ()
    level: str = ""
    origins: Mapping[int, Origin] = field(default_factory=dict)
    places: Mapping[int, str] = field(default_factory=dict)
    skipped: Mapping[str, list[int]] = field(default_factory=dict)
    notes: tuple[Note, ...] = ()
    doubts: tuple[str, ...] = ()
