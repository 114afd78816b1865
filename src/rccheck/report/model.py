"""What a report shows, as plain data."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rccheck.errors import in_sentence
from rccheck.evaluation.working import Step
from rccheck.tables.findings import Findings

RESULTS_FORMAT = 1
STATUS_WORDS = {
    "fail": "Fail",
    "incomplete": "Incomplete",
    "warn": "Warning",
    "waived": "Waived",
    "pass": "Pass",
}
CONSEQUENCE_WORDS = {
    "strength": "Strength and acceptance",
    "ductility": "Ductility",
    "service": "Service and durability",
    "detailing": "Detailing and records",
}
MARKS = {"fail": "✗", "incomplete": "?", "warn": "!", "waived": "W", "pass": "✓"}


def ratio_text(ratio: float | None) -> str:
    """To two decimals, except that a breach never reads 1.00."""
    if ratio is None or math.isnan(ratio):
        return ""
    return "∞" if math.isinf(ratio) else f"{max(ratio, 1.01) if ratio > 1 else ratio:.2f}"


class Item(NamedTuple):
    """`table` is the engine's, which for a test is not the one that the user gave."""

    table: str
    number: int
    noun: str
    group: str
    id: str

    @property
    def name(self) -> str:
        """Its id, with its level or mix."""
        return self.id + (f" ({self.group})" if self.group not in ("", self.id) else "")

    def __str__(self) -> str:
        return f"{self.noun.capitalize()} {self.name}"


class Result(NamedTuple):
    """One row of the results, with its clause's title."""

    item: Item
    clause: str
    title: str
    reference: str
    status: str
    value: float | None
    limit: float | None
    unit: str
    ratio: float | None
    case: str
    message: str
    source: str
    consequence: str = "detailing"


class Cause(NamedTuple):
    """A clause that fails: its few `worst` results, and the `size` of them all."""

    worst: list[Result]
    size: int


class NotRun(NamedTuple):
    """The clauses of one topic that lack columns. A `headline` is a gap in the main job."""

    table: str
    topic: str
    sentence: str
    clauses: tuple[str, ...]
    headline: bool
    needs: tuple[str, ...] = ()


class Assumption(NamedTuple):
    """Of a `kind`: a convention, a guess that was tried with other values, or an override."""

    table: str
    text: str
    extent: str
    kind: str = "convention"


class Question(NamedTuple):
    """A guess on which passes turn, with the first of their items and a count of the rest."""

    sentence: str
    items: list[Item]
    more: int
    column: str = ""
    tables: tuple[str, ...] = ()


class BeyondScope(NamedTuple):
    """Something that the code asks of these kinds of item, and that no clause checks."""

    tables: tuple[str, ...]
    title: str
    reference: str


class Change(NamedTuple):
    """One cell of a proposed fix. With no `zone`, it is for every row of the member."""

    column: str
    zone: str
    old: str
    new: str
    title: str = ""

    def __str__(self) -> str:
        where = f" ({self.zone})" if self.zone else ""
        new = self.new + "," * self.new.endswith(" in")
        return f"{in_sentence(self.title or self.column)} {new} in place of {self.old}{where}"


class Drawing(NamedTuple):
    """The values from which one figure of a `kind` is drawn."""

    kind: str
    caption: str
    values: dict[str, Any]


@dataclass
class CalculationSheet:
    """One item's calculation. `fix` is None where none was sought, and empty where none works."""

    item: Item
    status: str
    results: list[tuple[Result, Step | None]]
    inputs: list[Step] = field(default_factory=list)
    figures: list[tuple[str, Step]] = field(default_factory=list)
    drawings: list[Drawing] = field(default_factory=list)
    fix: list[Change] | None = None


@dataclass
class Matrix:
    """Items against clauses. `status` indexes STATUSES, or is -1; `total` counts all items."""

    table: str
    title: str
    group_name: str
    clauses: list[tuple[str, str, str]]  # id, title and consequence
    items: list[Item]
    status: Any
    ratio: Any
    total: int
    of_quality: bool


@dataclass
class FigureTable:
    """Figures that judge nothing, for the first of `total` items."""

    title: str
    table: str
    headings: list[str]
    rows: list[tuple[Item, list[str]]]
    total: int
    of_quality: bool


class Shade(NamedTuple):
    """A member's worst status, or "" for none, and the ratio to show with it."""

    status: str
    ratio: float | None


class PlanMember(NamedTuple):
    """A frame of the model in plan. One with no `item` says why it was `left_out`."""

    item: Item | None
    label: str
    left_out: str
    shade: Shade
    start: tuple[float, float]
    end: tuple[float, float]


class Plan(NamedTuple):
    """One storey, with its coordinates in `unit`."""

    level: str
    unit: str
    members: list[PlanMember]


class MarkGrid(NamedTuple):
    """One table's marks by its levels, from the top down. `cells` is by level and mark."""

    title: str
    marks: list[str]
    levels: list[str]
    cells: dict[tuple[str, str], tuple[Item, Shade]]


class Picture(NamedTuple):
    """The plans, how many more there was no room for, and grids for what they do not show."""

    plans: list[Plan]
    storeys_left_out: int
    grids: list[MarkGrid]


@dataclass
class Summary:
    """`worst` holds the first of the results that are not a pass, the worst first."""

    details: dict[str, str]
    code: str
    units: str
    combinations: str
    verdict: str
    status: str
    counts: dict[str, int]
    by_table: dict[str, dict[str, int]]
    titles: dict[str, str]
    checked: str
    worst: list[Result]
    causes: list[Cause]
    not_run: list[NotRun]
    beyond_scope: list[BeyondScope]
    questions: list[Question]
    unused: list[str]
    assumptions: list[Assumption]
    supplied: list[Assumption]
    overrides: list[str]
    waivers: list[str]
    findings: Findings
    rule_files: list[tuple[str, str]]
    unconfirmed: list[str]
    command: str

    @property
    def total(self) -> int:
        """The number of results."""
        return sum(self.counts.values())


@dataclass
class Report:
    """`sheets` yields the most urgent first, and is read only as far as there is room."""

    summary: Summary
    system: str
    matrices: list[Matrix]
    figures: list[FigureTable]
    charts: list[Drawing]
    sheets: Callable[[], Iterator[CalculationSheet]]
    fixes: dict[Item, list[Change]]
    picture: Picture
