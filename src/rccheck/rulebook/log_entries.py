"""What a rule file may say of a table that is a lab's log."""

from pydantic import Field

from rccheck.rulebook.documents import Model, Names


class AsideEntry(Model):
    """A column that sets a specimen aside, and the words by which other cells say as much.

    `words` stand in place of a figure. `remarks` stand in a column that is not read.
    """

    column: str
    words: Names = Field(default_factory=list)
    remarks: Names = Field(default_factory=list)


class SetsEntry(Model):
    """How a log spreads one set over several rows or columns, and which column plays each part.

    - `measured`: columns that may be measured more than once on a specimen, and are averaged.
    - `times`: each date column's time of day. `time_headers` head a time without saying of what.
    - `treatment`: what parts a set's specimens into groups that are judged apart.
      `treatment_words` tell of it when they are all that an unread cell or header says.
    - `agreeing`: details on which the results that make one test must agree.
    - `alike_within`: how far a detail may vary within one set.
    - `derived`: the headers of what a lab works out from its results, which are not read.
    - `nothing`: what a cell says when there is no such specimen, or no such remark.
    """

    value: str
    average: str
    age: str
    broken: str
    date: str
    group_by: str
    also_across: Names = Field(default_factory=list)
    titles: Names = Field(default_factory=list)
    marks: dict[str, dict[str, Names]] = Field(default_factory=dict)
    specimen: str = ""
    measured: Names = Field(default_factory=list)
    times: dict[str, str] = Field(default_factory=dict)
    time_headers: Names = Field(default_factory=list)
    treatment: str = ""
    treatment_words: Names = Field(default_factory=list)
    agreeing: Names = Field(default_factory=list)
    alike_within: dict[str, str] = Field(default_factory=dict)
    held: AsideEntry | None = None
    discarded: AsideEntry | None = None
    derived: Names = Field(default_factory=list)
    nothing: Names = Field(default_factory=lambda: ["n/a", "na", "none"])

    @property
    def of_specimens(self) -> tuple[str, ...]:
        """The columns that hold one specimen's result."""
        return (self.value, *self.also_across)

    @property
    def results(self) -> tuple[str, ...]:
        """The columns that hold a result, of one specimen or of several."""
        return (*self.of_specimens, self.average)
