"""Runs the examples that clauses carry, through the same reader and engine as a user's files."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

import numpy as np
from pydantic import Field

from rccheck.audit.planning import plan_reading, system_of
from rccheck.containers.grid import grid_of_rows
from rccheck.errors import CheckError, listed
from rccheck.evaluation.case_values import At, CaseValues
from rccheck.evaluation.dataset import Dataset
from rccheck.evaluation.judge import Rank
from rccheck.evaluation.run import outcomes, settled
from rccheck.evaluation.said_twice import compare_figures
from rccheck.evaluation.working import show_value
from rccheck.language.tree import NUMBER
from rccheck.loads.assemble import assemble
from rccheck.project.file import FileEntry, Project
from rccheck.rulebook.book import (
    DEFAULT_CODE,
    RULES,
    Rulebook,
    codes,
    load_rulebook,
    rule_documents,
)
from rccheck.rulebook.combinations import combination_set
from rccheck.rulebook.compiler import compile_pack
from rccheck.rulebook.constants import compile_formula, constant
from rccheck.rulebook.documents import Document, Model, Names, Place
from rccheck.rulebook.pack import Pack
from rccheck.rulebook.rule_file import RuleFile
from rccheck.tables.findings import Findings
from rccheck.tables.reading import Reading
from rccheck.tables.sources import Source
from rccheck.units import System, format_number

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
    """The examples of a built-in rule file, kept apart so that a check never parses them."""

    typical: Typical = Field(default_factory=dict)
    examples: dict[str, list[Any]]


@dataclass(frozen=True)
class PlacedExample:
    clause: str
    example: Example
    place: Place
    typical: Typical
    number: int

    def __str__(self) -> str:
        return f"{self.clause}, example {self.number}"


def runners(
    path: Path | None = None, code: str | None = None
) -> "Iterator[tuple[ExampleRunner, list[PlacedExample]]]":
    """For a user's file or folder; or for the built-in rules, each file under its own code."""
    if path and not path.resolve().is_relative_to(RULES):
        documents = rule_documents([path])
        book = load_rulebook(code or DEFAULT_CODE, documents)
        runner = ExampleRunner(book)
        runner.pack("us", {})
        own = [pair for pair in book.files if pair[0] in documents]
        yield runner, [example for pair in own for example in _inline_examples(*pair)]
        return
    for each in [code] if code else codes():
        book = load_rulebook(each)
        examples: list[PlacedExample] = []
        for folder in (*book.pack.uses, each):
            for file in sorted((RULES / folder / "examples").glob("*.yaml")):
                rule_file = RULES / folder / file.name
                if not path or path.resolve() in (file, rule_file, *file.parents):
                    examples += _filed_examples(file)
        yield ExampleRunner(book), examples


def _inline_examples(document: Document, file: RuleFile) -> Iterator[PlacedExample]:
    for position, clause in enumerate(file.clauses):
        place = Place(document).at("clauses", position, "examples")
        yield from _placed(clause.id, clause.examples, place, file.typical)


def _filed_examples(path: Path) -> Iterator[PlacedExample]:
    document = Document.read(path, f"rules/{path.relative_to(RULES).as_posix()}")
    file = document.load(ExampleFile)
    for clause, examples in file.examples.items():
        yield from _placed(clause, examples, Place(document).at("examples", clause), file.typical)


def _placed(
    clause: str, examples: list[Any], place: Place, typical: Typical
) -> Iterator[PlacedExample]:
    for index, data in enumerate(examples):
        own = place.at(index)
        yield PlacedExample(clause, own.validate(Example, data), own, typical, index + 1)


class ExampleRunner:
    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.combinations = combination_set(book)
        self._packs: dict[Any, Pack] = {}

    @property
    def packs(self) -> list[Pack]:
        return list(self._packs.values())

    def pack(self, system: System, parameters: dict[str, str]) -> Pack:
        key = (system, *parameters.items())
        if key not in self._packs:
            self._packs[key] = compile_pack(
                self.book.with_parameters(parameters), system, self.combinations
            )
        return self._packs[key]

    def dataset(self, placed: PlacedExample) -> Dataset:
        example = placed.example
        table = self.pack("us", {}).tables[self.book.clauses[placed.clause].entry.table].shown_as
        typical = placed.typical.get(example.units or "us", {}).get(table, {})
        base = {
            name: cell
            for name, cell in (typical | example.given).items()
            if name not in example.without
        }
        tables = {table: [base | row for row in example.rows or [{}]]} | example.tables
        sources = [self._source(name, rows, placed.place) for name, rows in tables.items()]
        findings = Findings()
        layouts = plan_reading(sources, self.book, findings)
        system = example.units or ("us" if typical else self._system(layouts))
        dataset = assemble(
            Reading(self.pack(system, example.parameters), Project.none(), findings, layouts),
            self.combinations,
        )
        if example.in_full:
            compare_figures(dataset)
        unknown = [column.header for sheet in findings.sheets for column in sheet.unrecognised]
        if unknown:
            raise placed.place.error(f"'{unknown[0]}' is not a column of its table.")
        if findings.problems and example.expect != "incomplete":
            raise placed.place.error(findings.problems[0].describe(0))
        return dataset

    def _system(self, layouts: Any) -> System:
        try:
            return system_of(layouts, self.book)
        except CheckError:
            return "us"

    def _source(self, table: str, rows: list[Cells], place: Place) -> Source:
        tables = self.pack("us", {}).tables
        if table not in tables:
            raise place.error(f"There is no table '{table}'.")
        named = (
            {tables[table].entry.id: "X1"}
            if tables[table].columns[tables[table].entry.id].entry.kind == "text"
            else {}
        )
        rows = [named | row for row in rows]
        names = list(dict.fromkeys(name for row in rows for name in row))
        grid = grid_of_rows(
            table, "", [names, *([row.get(name) or "" for name in names] for row in rows)]
        )
        grid.names_its_columns = True
        return Source(grid, FileEntry(path=table, table=table), Place(place.document), True)

    def faults(self, placed: PlacedExample, dataset: Dataset | None = None) -> list[str]:
        """How the outcome differs from what the example expects."""
        example, dataset = placed.example, dataset or self.dataset(placed)
        clause = dataset.pack.clauses[placed.clause]
        table = dataset.tables[clause.table]
        ids = table.names(np.arange(table.size))[1].to_pylist()
        if example.id and example.id not in ids:
            raise placed.place.at("id").error(f"The example has no item '{example.id}'.")
        rows = table.rows_of(np.array([ids.index(example.id) if example.id else table.size - 1]))
        frame, _, outcome = next(outcomes(dataset, table, rows, [clause]))
        asked = []
        if example.in_full:
            found = settled(frame, table.spec.clauses, dataset)
            outcome = found.outcomes[clause]
            asked = [each.guess.column.name for each in found.questions if each.clause is clause]
        if sorted(asked) != sorted(example.asks):
            expected, got = (listed(names) or "nothing" for names in (example.asks, asked))
            return [f"expected to ask about {expected}, asked about {got}"]
        rank = Rank(outcome.rank[0])
        status = (
            "warn" if rank == Rank.FAIL and clause.severity != "required" else rank.name.lower()
        )
        if status != example.expect:
            why = dataset.pool.entries[outcome.why[0]] if outcome.why[0] >= 0 else None
            return [
                f"expected {example.expect}, got {status}"
                + (f" ({', '.join(g.text for g in why.gaps)})" if why else "")
            ]
        faults, at = [], At.row(dataset.frame(clause.table, rows), 0)
        if rank != Rank.NOT_APPLICABLE:
            case = dataset.pool.entries[outcome.case[0]]
            at = At.row(frame, outcome.row[0], case.position)
            if example.case is not None and example.case != case.label:
                faults.append(f"case: expected '{example.case}', got '{case.label}'")
            for name in ("value", "limit", "ratio"):
                if expected := getattr(example, name):
                    faults += _differs(
                        name, getattr(outcome, name)[0], expected, placed, placed.place.at(name)
                    )
        for name, expected in example.values.items():
            place = placed.place.at("values", name)
            node = compile_formula(name, place, table.spec.scope)
            value = CaseValues().one(node, at)
            if node.type.kind == "number":
                value = node.type.unit(dataset.system).from_base(value, dataset.system)
                faults += _differs(name, value, expected, placed, place)
                continue
            text, _ = show_value(value, node.type, dataset.system, dataset.pool)
            if node.type.kind == "truth":
                text = {"yes": "true", "no": "false"}.get(text, text)
            if text.casefold() != expected.casefold():
                faults.append(f"{name}: expected {expected}, got {text}")
        return faults


def _differs(
    name: str, value: float, expected: str, placed: PlacedExample, place: Place
) -> list[str]:
    wanted = constant(expected, place, "us", NUMBER, {"pi": math.pi})[0]
    if math.isclose(value, wanted, rel_tol=placed.example.tolerance, abs_tol=1e-12):
        return []
    return [f"{name}: expected {format_number(wanted, 6)}, got {format_number(value, 6)}"]
