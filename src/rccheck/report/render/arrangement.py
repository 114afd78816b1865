"""Arranges the steps of a working as a hand calculation would have them, for page and terminal."""

from collections import Counter
from typing import NamedTuple

from rccheck.errors import counted
from rccheck.evaluation.working import Equation, Step
from rccheck.report.model import Result

_MOST_REPEATS = 3
_MOST_CELLS = 24
_SECTION, _ALSO = "Section and materials", "Related figures"
_LEAST_STEPS_FOR_HEADINGS = 7


class Repeats(NamedTuple):
    """Formulas that are worked once and then tabled, with a row for each bar or layer."""

    heads: list[Step]
    rows: list[list[Step]]

    def labels(self, case: str) -> list[str]:
        """What each row is of. The first of a count is named only here."""
        first, second, *rest = (place_within(row[0], case) for row in self.rows)
        if second.endswith(" 2") and not first.endswith(" 1"):
            first = f"{second[:-1]}1"
        return [first, second, *rest]


def stages(root: Step, seen: set[Step], result: Result | None) -> list[tuple[str, list[Step]]]:
    """The calculated steps not yet `seen`, each after those it needs, under a few headings."""
    steps = [step for step in root.preceding(seen) if step.line and not _says_nothing(step)]
    if result is None or not root.sides or len(steps) < _LEAST_STEPS_FOR_HEADINGS:
        return [("", steps)]
    left, right = ({*Step("", "", needs=side).preceding(set())} for side in root.sides)
    is_strength = result.consequence == "strength" and root.line and "<" in root.line.form[0]
    names = ("Demand", "Strength") if is_strength else ("Found", "Limit")
    staged: dict[str, list[Step]] = {name: [] for name in (_SECTION, *names, _ALSO)}
    # A figure in the units of the answer, such as Vc, is a part of the strength.
    units = {step.unit for side in root.sides for step in side} if is_strength else set()
    later = {step for step in steps if step.is_loaded or step in root.needs or step.unit in units}
    for step in steps:
        if not later.isdisjoint(step.needs):
            later.add(step)
        own = names[step not in left] if step in left or step in right else _ALSO
        staged[own if step in later else _SECTION].append(step)
    return [(name, own) for name, own in staged.items() if own]


def arranged(steps: list[Step]) -> list[Step | Repeats]:
    """A formula that is repeated for many bars is worked for the first, and the rest are tabled."""
    by_formula: dict[tuple[str, str], list[Step]] = {}
    for step in steps:
        by_formula.setdefault((step.symbol, step.title), []).append(step)
    tables: dict[frozenset[str], list[list[Step]]] = {}
    for column in by_formula.values():
        places = frozenset(step.place for step in column)
        if len(places) == len(column) > _MOST_REPEATS:
            tables.setdefault(places, []).append(column)
    tabled = {step for columns in tables.values() for column in columns for step in column[1:]}
    after = {columns[-1][0]: _table(columns) for columns in tables.values()}
    found: list[Step | Repeats] = []
    for step in steps:
        if step not in tabled:
            found += [step, after[step]] if step in after else [step]
    return found


def _table(columns: list[list[Step]]) -> Repeats:
    by_place = [{step.place: step for step in column} for column in columns]
    rows = [[column[place] for column in by_place] for place in by_place[0]]
    return Repeats([column[0] for column in columns], rows)


def _copied_symbol(step: Step) -> str | None:
    """The symbol of the one figure that a step takes as it stands, if it does no more."""
    assert step.line
    form = step.line.form
    form = form[2] if form[:2] == ("call", "abs") else form
    return form[1] if form[0] == "slot" and step.line.figures == (step.figure,) else None


def _says_nothing(step: Step) -> bool:
    """Such as Vu = |Vu|, where Vu is among the inputs."""
    return _copied_symbol(step) == step.symbol and not step.note and not conditions(step, set())


def shown_forms(step: Step) -> tuple[bool, bool]:
    """Whether the formula is worth showing with its symbols, and with its numbers."""
    assert step.line
    kind = step.line.form[0]
    if kind == "fixed" or (kind == "slot" and step.note):
        return False, False
    if (copied := _copied_symbol(step)) is not None:
        return copied != step.symbol, False
    return bool(step.line.figures), True


def conditions(step: Step, stated: set[Equation]) -> list[Equation]:
    """Those not yet `stated`. One that holds nothing against something says nothing."""
    new = [
        line
        for line in step.since
        if line not in stated
        and set(line.figures) != {"0"}
        and not any(side.is_nothing for side in line.sides())
    ]
    stated.update(new)
    return new


def place_within(step: Step, case: str) -> str:
    """Where a step applies, without what the heading of its clause has said."""
    said = case.split(", ")
    return ", ".join(part for part in step.place.split(", ") if part not in said)


def listed_inputs(steps: list[Step]) -> tuple[list[Step], str]:
    """Each cell once, and a sentence for any left out: a statistic can rest on a whole log."""
    distinct = {
        (s.symbol, s.title, s.place, s.figure, s.source): s for s in steps if s.figure != "?"
    }
    seen: Counter[str] = Counter()
    kept = []
    for step in distinct.values():
        seen[step.title] += 1
        if seen[step.title] <= _MOST_CELLS:
            kept.append(step)
    more = len(distinct) - len(kept)
    return kept, f"And {counted(more, 'more cell')}, whose rows the working names." if more else ""
