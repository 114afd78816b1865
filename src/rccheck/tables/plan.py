"""The plan for reading one sheet: where its data start, and what each column holds."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from rccheck.containers.cell import Fact
from rccheck.containers.grid import Grid
from rccheck.containers.shape import Shape
from rccheck.evaluation.rows import Rows
from rccheck.rulebook.log_entries import SetsEntry
from rccheck.rulebook.pack import TableSpec
from rccheck.tables.headers import Meaning, Vocabulary
from rccheck.tables.patterns import GAP
from rccheck.tables.sources import Source

# What a units row says of a column that has none.
NO_UNIT = frozenset(["", "-", "text", "unitless", "yes/no"])
# Two figures this close are one figure, rounded or converted.
ROUNDING = 0.015


class Slot(NamedTuple):
    """A row of the sheet makes one row of the table for each slot: a zone, or a specimen."""

    zone: str = ""
    age: int = 0
    number: int = 0


EVERY_SLOT = Slot()


class Title(NamedTuple):
    """What a cell above the header says of a column."""

    name: str
    text: str
    place: str


@dataclass(frozen=True)
class Field:
    """Where a table's column comes from: a column of the sheet, part of one, or several.

    `patterns` take the cell apart. `template` puts a call-out together from columns by index.
    A gap in it such as {3:n} is the part n of column 3, by that column's pattern in `splits`.
    `measurement` numbers the columns that measure one thing, and are averaged.
    """

    meaning: Meaning
    index: int
    patterns: tuple[str, ...] = ()
    template: str = ""
    negated: bool = False
    measurement: int = 0
    splits: tuple[tuple[int, str], ...] = ()

    @property
    def name(self) -> str:
        """The table's column that it fills."""
        return self.meaning.name

    @property
    def indices(self) -> list[int]:
        """The sheet's columns that it reads."""
        gaps = GAP.findall(self.template)
        return list(dict.fromkeys(int(gap.partition(":")[0]) for gap in gaps)) or [self.index]

    @property
    def slot(self) -> Slot:
        """The zone or the specimen that its header names."""
        return Slot(self.meaning.zone, self.meaning.age, self.meaning.number)


@dataclass
class Layout:
    """The header starts at row `first`, counted from 0, and the data follow `skip` rows.

    `ignored` holds the columns that are knowingly not read, and `set_aside` those of them that
    the project file names. `constants` gives columns that the title supplies: the text,
    and where it stands. `restated` and `restated_titles` say again what a field or a constant
    says, and are compared with it.
    """

    source: Source
    table: TableSpec
    vocabulary: Vocabulary
    first: int
    skip: int
    headers: list[str]
    meanings: dict[int, Meaning]
    title_prefix: str = ""  # of a table that a program wrote
    program: str = ""
    is_untried: bool = False  # the program's layout was never seen in a real file
    finish: Callable[[Rows], Rows] = lambda rows: rows  # brings a program's rows to our signs
    units_row: list[str] = field(default_factory=list)
    fields: list[Field] = field(default_factory=list)
    ignored: set[int] = field(default_factory=set)
    set_aside: set[int] = field(default_factory=set)
    constants: dict[str, tuple[str, str]] = field(default_factory=dict)
    constant_facts: dict[str, Fact] = field(default_factory=dict)  # what makes one unreadable
    restated: list[Field] = field(default_factory=list)
    restated_titles: list[Title] = field(default_factory=list)
    note_sheets: list[Grid] = field(default_factory=list)  # the job's sheets that hold no table

    @property
    def sets(self) -> SetsEntry:
        """What the table says of its sets. Ask this only of a log."""
        assert self.table.entry.sets
        return self.table.entry.sets

    def is_shared(self, own: Field) -> bool:
        """Whether a field holds for every slot of its row. A log's result never does."""
        sets = self.table.entry.sets
        return own.slot == EVERY_SLOT and not (sets and own.name in sets.results)

    @property
    def slots(self) -> list[Slot]:
        """One for each row of the table that a row of the sheet makes."""
        own = dict.fromkeys(field.slot for field in self.fields if not self.is_shared(field))
        return list(own) or [EVERY_SLOT]

    @property
    def shape(self) -> Shape:
        """The steps that gave the table one member to a row, and what they found."""
        return self.source.grid.shape

    @property
    def score(self) -> int:
        """How many different things the headers were understood to mean."""
        return len({replace(meaning, unit=None) for meaning in self.meanings.values()})

    @property
    def names(self) -> set[str]:
        """The table's columns that the sheet gives."""
        return {field.name for field in self.fields} | set(self.constants)

    def sample(self, index: int) -> list[str]:
        """A column's first cells, without the blanks."""
        return [row[index] for row in self.source.grid.top[self.skip :] if row[index]]
