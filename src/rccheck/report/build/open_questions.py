"""The questions that a code puts outright, about something that no input says."""

from collections.abc import Iterator

import numpy as np

from rccheck.errors import counted, listed
from rccheck.evaluation.dataset import Dataset
from rccheck.evaluation.usage import in_any_case, in_any_row
from rccheck.report.build.selection import items_of
from rccheck.report.model import Item, Question

_MOST_NAMED = 4


def open_questions(dataset: Dataset) -> Iterator[Question]:
    """One for each entry under `questions` that holds of some item, whichever its table."""
    for name, placed in dataset.pack.book.questions.items():
        entry, counts, named = placed.entry, {}, list[Item]()
        if entry.with_load and dataset.load_types.isdisjoint(entry.with_load):
            continue
        for table in (dataset.tables[each] for each in entry.table if each in dataset.tables):
            frame = dataset.frame(table.spec.name, table.rows)
            holds = frame.value(table.spec.questions[name]).array == 1
            items = np.flatnonzero(in_any_row(in_any_case(holds, frame), frame))
            if items.size:
                counts[table.spec] = items.size
                named += items_of(table, items[:_MOST_NAMED])
        if counts:
            subjects = listed(counted(count, spec.entry.noun) for spec, count in counts.items())
            sentence = f"{entry.ask} to {subjects}. Give {entry.column}."
            named, tables = named[:_MOST_NAMED], tuple(spec.name for spec in counts)
            yield Question(sentence, named, sum(counts.values()) - len(named), entry.column, tables)
