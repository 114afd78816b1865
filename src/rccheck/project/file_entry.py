"""What the project file says of one input file. `docs/project-file.md` describes each key."""

from collections.abc import Iterable
from typing import Annotated, Literal, Self

from pydantic import Field, PrivateAttr, model_validator

from rccheck.rulebook.documents import Model, Names

Text = Annotated[str, Field(min_length=1)]
RowNumber = Annotated[int, Field(ge=1, le=1_048_576)]
ColumnLetter = Annotated[str, Field(pattern="^[A-Za-z]{1,3}$")]


class Conventions(Model):
    """What a file cannot always say of itself. Set for the project, or for one file."""

    bar_marks: Literal["astm", "astm_metric", "mm"] | None = None
    spacing_unit: Literal["in", "mm", "cm", "m"] | None = None
    stirrup_count: Literal["legs", "hoops"] | None = None
    dates: Literal["day_first", "month_first"] | None = None
    decimal: Literal["point", "comma"] | None = None
    encoding: str | None = None


class FileEntry(Conventions):
    """One entry under `files`: where a table is, and how to read it."""

    path: Text
    sheet: str | None = None
    table: str | None = None
    header_row: Annotated[int, Field(ge=0, le=1_048_576)] | None = None
    header_rows: Annotated[int, Field(ge=1, le=10)] | None = None
    first_row: RowNumber | None = None
    last_row: RowNumber | None = None
    first_column: ColumnLetter | None = None
    last_column: ColumnLetter | None = None
    members: Literal["down", "across"] | None = None
    face_column: Text | None = None
    faces: Names = Field(default_factory=list)
    fill_down: bool | None = None
    bands: bool = True
    dashes: Literal["absent", "blank"] = "absent"
    notes: bool = True
    columns: dict[str, Names] = Field(default_factory=dict)
    column_units: dict[str, Text] = Field(default_factory=dict)
    split: dict[str, Text] = Field(default_factory=dict)
    ignore: Names = Field(default_factory=list)
    defaults: dict[str, Text] = Field(default_factory=dict)
    _ignored_everywhere: tuple[str, ...] = PrivateAttr(())

    @property
    def ignored_everywhere(self) -> tuple[str, ...]:
        """What the project's own `ignore` names, which this file need not have."""
        return self._ignored_everywhere

    @property
    def states_region(self) -> bool:
        """Whether it says where on its sheet the table is."""
        return any((self.first_row, self.last_row, self.first_column, self.last_column))

    def ignoring(self, names: Iterable[str]) -> Self:
        """A copy that leaves these headers unread wherever it has them."""
        entry = self.model_copy()
        entry._ignored_everywhere = tuple(names)
        return entry

    @model_validator(mode="after")
    def _rows_are_in_order(self) -> Self:
        rows = [row for row in (self.first_row, self.header_row, self.last_row) if row]
        if rows != sorted(rows):
            raise ValueError("first_row, header_row and last_row must be in that order")
        return self
