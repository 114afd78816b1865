"""The plan for reading one sheet: where its data start, and what each column holds."""

from dataclasses import dataclass, field, replace
from typing import NamedTuple

from rccheck.containers.cell import Fact
from rccheck.rulebook.pack import TableSpec
from rccheck.tables.headers import Meaning, Vocabulary
from rccheck.tables.patterns import GAP
from rccheck.tables.sources import Source

# What a units row says of a column that has none.
NO_UNIT = frozenset(["", "-", "text", "unitless", "yes/no"])


class Slot(NamedTuple):
    """A row of the sheet makes one row of the table for each slot: a zone, or a specimen."""

    zone: str = ""
    age: int = 0
    number: int = 0


EVERY_SLOT = Slot()


@dataclass(frozen=True)
class Field:
    """Where a table's column comes from: a column of the sheet, part of one, or several.

    `patterns` take the cell apart. `template` puts a call-out together from columns by index.
    """

    meaning: Meaning
    index: int
    patterns: tuple[str, ...] = ()
    template: str = ""
    negated: bool = False

    @property
    def name(self) -> str:
        return self.meaning.name

    @property
    def indices(self) -> list[int]:
        """The sheet's columns that it reads."""
        return [int(index) for index in GAP.findall(self.template)] or [self.index]

    @property
    def slot(self) -> Slot:
        return Slot(self.meaning.zone, self.meaning.age, self.meaning.number)


@dataclass
class Layout:
    """The header starts at row `first`, counted from 0, and the data follow `skip` rows.

    `ignored` holds the columns that are knowingly not read, and `set_aside` those of them that
    the project file names. `constants` gives columns that the title supplies: the text,
    and where it stands.
    """

    source: Source
    table: TableSpec
    vocabulary: Vocabulary
    first: int
    skip: int
    headers: list[str]
    meanings: dict[int, Meaning]
    title_prefix: str = ""  # of a table that a program wrote
    units_row: list[str] = field(default_factory=list)
    fields: list[Field] = field(default_factory=list)
    ignored: set[int] = field(default_factory=set)
    set_aside: set[int] = field(default_factory=set)
    constants: dict[str, tuple[str, str]] = field(default_factory=dict)
    constant_facts: dict[str, Fact] = field(default_factory=dict)  # what makes one unreadable

    @property
    def score(self) -> int:
        return len({replace(meaning, unit=None) for meaning in self.meanings.values()})

    @property
    def names(self) -> set[str]:
        return {field.name for field in self.fields} | set(self.constants)

    def sample(self, index: int) -> list[str]:
        return [row[index] for row in self.source.grid.top[self.skip :] if row[index]]
