"""Runs the examples that clauses carry, through the same reader and engine as a user's files."""

import math
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from rccheck.audit.example_files import Cells, PlacedExample, examples_of, unpaired_examples
from rccheck.audit.planning import plan_reading, system_of
from rccheck.audit.rules import RuleChoice
from rccheck.concrete.library import CONCRETE
from rccheck.containers.grid import grid_of_rows
from rccheck.errors import CheckError, did_you_mean, listed
from rccheck.evaluation.case_values import At, CaseValues
from rccheck.evaluation.dataset import Dataset
from rccheck.evaluation.judge import Rank
from rccheck.evaluation.run import outcomes, settled
from rccheck.evaluation.said_twice import compare_figures
from rccheck.evaluation.working import show_value
from rccheck.language.tree import NUMBER
from rccheck.loads.assemble import assemble
from rccheck.project.file import Project
from rccheck.project.file_entry import FileEntry
from rccheck.rulebook.book import Rulebook, rule_documents
from rccheck.rulebook.codes import EXAMPLES, PACK_FILE, RULES, Code, acceptances, codes, yaml_files
from rccheck.rulebook.codes import Source as RuleSource
from rccheck.rulebook.combinations import CombinationSet, combination_set
from rccheck.rulebook.compiler import compile_pack
from rccheck.rulebook.constants import compile_formula, constant
from rccheck.rulebook.documents import Place
from rccheck.rulebook.pack import Pack
from rccheck.tables.findings import Findings
from rccheck.tables.plan import Layout
from rccheck.tables.reading import Reading
from rccheck.tables.sources import Source
from rccheck.units import SYSTEMS, System, format_number

Trial = tuple["ExampleRunner", list[PlacedExample]]

_BREACHES = {"required": "fail", "advisory": "warn", "alert": "warn", "doubt": "incomplete"}


def runners(
    path: Path | None = None, code: str | None = None, acceptance: str | None = None
) -> Iterator[Trial]:
    """The examples of a user's file, folder or code; or else the built-in ones, each under its own.

    A `path` among the built-in rules picks the examples of that file or folder.
    """
    if path and not path.resolve().is_relative_to(RULES):
        if path.name != PACK_FILE and not (path / PACK_FILE).is_file():
            yield _of_rule_files(path, RuleChoice.of(code, acceptance, [path]).book)
            return
        if code:
            raise CheckError(f"{path} is a code itself. Leave out --code.")
        code = str(path.resolve())
        path = None
    if acceptance:
        book = RuleChoice.of(code, acceptance).book
        own = [book.origin] if book.origin.is_users else []
        yield _of_packs(
            [*own, *(p for p in book.packs if p not in book.origin.lineage)], book, path
        )
        return
    untried = [] if code else acceptances()[:]
    for name in [code] if code else codes():
        book = RuleChoice.of(name).book
        packs = [book.origin]
        # Acceptance is tried under the code that chooses it, not under those that inherit it.
        if book.acceptance and book.pack.acceptance:
            if book.acceptance.is_users == book.origin.is_users:
                packs.append(book.acceptance)
            untried = [other for other in untried if other != book.pack.acceptance]
        yield _of_packs(packs, book, path)
    for name in untried:
        yield from runners(path, None, name)


def _of_rule_files(path: Path, book: Rulebook) -> Trial:
    paths = yaml_files(path) if path.is_dir() else [path]
    sources = [RuleSource(rule_documents([each])[0], each) for each in paths]
    runner = ExampleRunner(book)
    runner.pack(book.systems[0], {})  # a fault shows even where there are no examples
    return runner, examples_of(sources, book)


def _of_packs(packs: list[Code], book: Rulebook, within: Path | None) -> Trial:
    runner, examples = ExampleRunner(book), []
    for pack in packs:
        if pack.is_users:
            runner.pack(book.systems[0], {})
        sources = [each for each in (*pack.used, *pack.own) if each.is_users == pack.is_users]
        if within:
            sources = [each for each in sources if _is_within(each.path, within.resolve())]
        found = examples_of(sources, book)
        examples += [each for each in found if pack.is_users or _has_units_of(each, book)]
        if not within or _is_within(pack.folder / PACK_FILE, within.resolve()):
            examples += unpaired_examples(pack)
    return runner, examples


def _has_units_of(placed: PlacedExample, book: Rulebook) -> bool:
    """A shared file's examples may be in a system for which this code has no constants."""
    usual = next((system for system in SYSTEMS if system in placed.typical), book.systems[0])
    return (placed.example.units or usual) in book.systems


def _is_within(rule_file: Path, path: Path) -> bool:
    examples = rule_file.parent / EXAMPLES / rule_file.name
    return path in (rule_file, examples, *examples.parents)


class ExampleRunner:
    """Runs examples under one rulebook, which it compiles as they need it."""

    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self._packs: dict[Any, Pack] = {}

    @property
    def name(self) -> str:
        """The code, and any acceptance that is not its own."""
        other = self.book.other_acceptance
        return f"{self.book.code}+{other.folder.name}" if other else self.book.code

    @cached_property
    def combinations(self) -> CombinationSet:
        """The code's own set."""
        return combination_set(self.book)

    @property
    def packs(self) -> list[Pack]:
        """Those compiled so far."""
        return list(self._packs.values())

    def pack(self, system: System, parameters: dict[str, str]) -> Pack:
        """The rules compiled, with these parameters changed."""
        key = (system, *parameters.items())
        if key not in self._packs:
            self._packs[key] = compile_pack(self.book.with_parameters(parameters), CONCRETE, system)
        return self._packs[key]

    def dataset(self, placed: PlacedExample) -> Dataset:
        """An example's cells, read as a user's are."""
        example, usual = placed.example, self.book.systems[0]
        if placed.clause not in self.book.clauses:
            hint = did_you_mean(placed.clause, self.book.clauses)
            raise placed.place.error(f"There is no clause '{placed.clause}'.{hint}")
        table = self.pack(usual, {}).tables[self.book.clauses[placed.clause].entry.table].shown_as
        typical = placed.typical.get(example.units or usual, {}).get(table, {})
        base = {
            name: cell
            for name, cell in (typical | example.given).items()
            if name not in example.without
        }
        tables = {table: [base | row for row in example.rows or [{}]]} | example.tables
        sources = [self._source(name, rows, placed.place) for name, rows in tables.items()]
        findings = Findings()
        layouts = plan_reading(sources, self.book, findings)
        system = example.units or (usual if typical else self._system(layouts))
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

    def _system(self, layouts: list[Layout]) -> System:
        try:
            return system_of(layouts, self.book)
        except CheckError:
            return self.book.systems[0]

    def _source(self, table: str, rows: list[Cells], place: Place) -> Source:
        tables = self.pack(self.book.systems[0], {}).tables
        if table not in tables:
            raise place.error(f"There is no table '{table}'.")
        id_column = tables[table].columns[tables[table].entry.id]
        named = {id_column.name: "X1"} if id_column.entry.kind == "text" else {}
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
        status = _BREACHES[clause.severity] if rank == Rank.FAIL else rank.name.lower()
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
