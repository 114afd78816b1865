"""What the project file says of one input file. `docs/project-file.md` describes each key."""

from typing import Annotated, Literal

from pydantic import Field, PrivateAttr

from rccheck.rulebook.documents import Model, Names

Text = Annotated[str, Field(min_length=1)]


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
    header_row: Annotated[int, Field(ge=0, le=100)] | None = None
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
