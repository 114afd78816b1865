"""Guesses what unread columns hold, by spelling, unit and values. A guess is only ever offered."""

from collections import Counter

from rccheck.rulebook.pack import TableSpec
from rccheck.tables.cell_sample import CellSample
from rccheck.tables.patterns import take_apart
from rccheck.tables.plan import Layout
from rccheck.tables.unread import is_harmless
from rccheck.units import System

_FIRST_VALUES = 3


def first_values(layout: Layout, index: int) -> tuple[str, ...]:
    """A column's first few cells that differ."""
    return tuple(dict.fromkeys(layout.sample(index)))[:_FIRST_VALUES]


def guess_columns(layout: Layout, table: TableSpec, system: System) -> dict[int, str]:
    """A likely meaning for each unread column that has one, and shares it with no other."""
    read = {index for field in layout.fields for index in field.indices} | layout.ignored
    samples = {
        index: CellSample.of(layout, index)
        for index in range(len(layout.headers))
        if index not in read
    }
    guesser = _Guesser(layout, table, system)
    guesses: dict[int, str] = {}
    for guess in (guesser.by_spelling, guesser.by_values):
        found = {i: name for i, own in samples.items() if i not in guesses and (name := guess(own))}
        times = Counter(found.values())
        guesses |= {index: name for index, name in found.items() if times[name] == 1}
        guesser.taken |= times.keys()
    first = next((index for index in range(len(layout.headers)) if layout.sample(index)), None)
    is_unnamed = table.entry.id not in guesser.taken and table.entry.id in table.columns
    if is_unnamed and first in samples.keys() - guesses.keys() and samples[first].has_marks:
        guesses[first] = table.entry.id
    return guesses


class _Guesser:
    """Each method gives a column of the table that is not yet `taken`, or nothing."""

    def __init__(self, layout: Layout, table: TableSpec, system: System) -> None:
        self.vocabulary, self.table, self.system = layout.vocabulary, table, system
        self.taken = set(layout.names)

    def by_spelling(self, sample: CellSample) -> str:
        """The column with the likest header, if the cells suit it."""
        if is_harmless(sample, self.vocabulary.spoken) and sample.figures:
            return ""
        alike = self.vocabulary.lookalikes(sample.header)
        return next((name for name in alike if self._suits(sample, name)), "")

    def by_values(self, sample: CellSample) -> str:
        """The only column that such cells could fill. Bare figures and words could fill any."""
        if not sample.texts or is_harmless(sample, self.vocabulary.spoken):
            return ""
        if sample.has_callouts:
            # Side bars and the like can be written either way, and so would always be a rival.
            names = [n for n, spec in self.table.columns.items() if spec.entry.form != "either"]
        elif sample.has_dimensions:
            names = list(self.table.entry.compounds)
        elif sample.unit and sample.figures:
            names = list(self.table.columns)
        else:
            return ""
        suiting = [name for name in names if self._suits(sample, name)]
        # A header that is spelled like some other column tells against the only one that suits.
        alike = self.vocabulary.lookalikes(sample.header)
        return suiting[0] if len(suiting) == 1 and (not alike or suiting[0] in alike) else ""

    def _suits(self, sample: CellSample, name: str) -> bool:
        if name in self.taken:
            return False
        if name in self.table.columns:
            return not sample.texts or sample.could_be(self.table.columns[name], self.system)
        patterns = self.table.entry.compounds[name].patterns
        parts = (take_apart(text, patterns) for text in sample.texts)
        return any(found and self.taken.isdisjoint(found) for found in parts)
