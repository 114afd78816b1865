"""The questions that a code puts outright, about something that no input says."""

from collections.abc import Iterator

import numpy as np

from rccheck.arrays import Integers
from rccheck.errors import counted, listed
from rccheck.evaluation.dataset import Dataset, Table
from rccheck.evaluation.linked_members import linked_table, members_of
from rccheck.evaluation.usage import in_any_case, in_any_row
from rccheck.report.build.selection import items_of
from rccheck.report.model import Item, Question

_MOST_NAMED = 4


def open_questions(dataset: Dataset) -> Iterator[Question]:
    """One for each entry under `questions` that holds of some item, whichever its table."""
    judged = {placed.entry.table for placed in dataset.pack.book.clauses.values()}
    for name, placed in dataset.pack.book.questions.items():
        entry, counts, named = placed.entry, {}, list[Item]()
        if entry.with_load and dataset.load_types.isdisjoint(entry.with_load):
            continue
        links = [link.partition(".")[::2] for link in entry.unless_linked]
        if not judged.issuperset(linking for linking, _ in links):
            continue  # this code would check nothing more
        for table in (dataset.tables[each] for each in entry.table if each in dataset.tables):
            if not table.spec.clauses and entry.give:
                continue
            frame = dataset.frame(table.spec.name, table.rows)
            holds = frame.value(table.spec.questions[name]).array == 1
            items = np.flatnonzero(in_any_row(in_any_case(holds, frame), frame))
            for linking, role in links:
                if items.size:
                    items = np.setdiff1d(items, _found_by(linking, role, table, dataset))
            if items.size:
                counts[table.spec] = items.size
                named += items_of(table, items[:_MOST_NAMED])
        if counts:
            subjects = listed(counted(count, spec.entry.noun) for spec, count in counts.items())
            sentence = f"{entry.ask} to {subjects}. Give {entry.give or entry.column}."
            named, tables = named[:_MOST_NAMED], tuple(spec.name for spec in counts)
            yield Question(sentence, named, sum(counts.values()) - len(named), entry.column, tables)


def _found_by(linking: str, name: str, table: Table, dataset: Dataset) -> Integers:
    """The items of the table that some row of another finds under this role."""
    frame = dataset.whole(linking)
    if frame is None or (role := frame.spec.scope.role(name)).table != table.spec.name:
        return np.empty(0, dtype=np.intp)
    found = members_of(role, frame, dataset).item
    first_rows = linked_table(role, frame, dataset).rows.starts[found[found >= 0]]
    return table.rows.item[first_rows]
