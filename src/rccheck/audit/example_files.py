"""Reads the examples of rule files: those in a clause, and those in `examples/` beside it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from pydantic import Field

from rccheck.rulebook.book import Rulebook
from rccheck.rulebook.codes import EXAMPLES, Code, Source, parsed, yaml_files
from rccheck.rulebook.documents import Document, Model, Names, Place
from rccheck.units import System

Cells = dict[str, str | None]
Typical = dict[System, dict[str, dict[str, str]]]


class Example(Model):
    """Figures are plain arithmetic, in the units that a report shows.

    One that runs `in_full` also compares what is said twice, tries the guesses and accounts for
    the forces. It then `asks` about the guessed columns on which its pass turns.
    """

    expect: Literal["pass", "fail", "warn", "incomplete", "not_run", "not_applicable"]
    note: str = ""
    units: System | None = None
    given: Cells = Field(default_factory=dict)
    without: list[str] = Field(default_factory=list)
    rows: list[Cells] = Field(default_factory=list)
    tables: dict[str, list[Cells]] = Field(default_factory=dict)
    parameters: dict[str, str] = Field(default_factory=dict)
    id: str | None = None
    case: str | None = None
    value: str | None = None
    limit: str | None = None
    ratio: str | None = None
    values: dict[str, str] = Field(default_factory=dict)
    tolerance: float = 0.001
    in_full: bool = False
    asks: Names = Field(default_factory=list)


class ExampleFile(Model):
    """The examples of a rule file, kept apart so that a check never parses them."""

    typical: Typical = Field(default_factory=dict)
    examples: dict[str, list[Any]]


@dataclass(frozen=True)
class PlacedExample:
    """An example, with its clause, where it was written, and its file's typical cells."""

    clause: str
    example: Example
    place: Place
    typical: Typical
    number: int

    def __str__(self) -> str:
        return f"{self.clause}, example {self.number}"


def examples_of(sources: Iterable[Source], book: Rulebook) -> list[PlacedExample]:
    """Those of each rule file that is in force in the book."""
    in_force = {document for document, _ in book.files}
    found: list[PlacedExample] = []
    for source in sources:
        if source.document in in_force:
            found += _inline_examples(source.document)
            if (path := source.path.parent / EXAMPLES / source.path.name).is_file():
                found += _filed_examples(path, source.document)
    return [each for each in found if each.clause not in book.dropped - book.clauses.keys()]


def unpaired_examples(pack: Code) -> Iterator[PlacedExample]:
    """Those in a pack's `examples/` under a name that none of its rule files has."""
    for path in yaml_files(pack.folder / EXAMPLES):
        if not (pack.folder / path.name).exists():
            yield from _filed_examples(path, pack.place.document)


def _inline_examples(document: Document) -> Iterator[PlacedExample]:
    file = parsed(document)
    for position, clause in file.each_clause():
        place = Place(document).at("clauses", position, "examples")
        yield from _placed(clause.id, clause.examples, place, file.typical)


def _filed_examples(path: Path, rule_file: Document) -> Iterator[PlacedExample]:
    name = Path(rule_file.name).parent / EXAMPLES / path.name
    document = Document.read(path, name.as_posix())
    file = document.load(ExampleFile)
    for clause, examples in file.examples.items():
        yield from _placed(clause, examples, Place(document).at("examples", clause), file.typical)


def _placed(
    clause: str, examples: list[Any], place: Place, typical: Typical
) -> Iterator[PlacedExample]:
    for index, data in enumerate(examples):
        own = place.at(index)
        yield PlacedExample(clause, own.validate(Example, data), own, typical, index + 1)
