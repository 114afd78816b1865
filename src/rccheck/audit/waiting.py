"""Tells a schedule that only lacks its materials from input in which there is nothing to check."""

from rccheck.errors import counted, listed
from rccheck.evaluation.dataset import Dataset


def waiting_schedules(dataset: Dataset) -> list[str]:
    """A sentence for each table whose bars were read, but not what a job's notes usually give."""
    sentences = []
    for table in dataset.tables.values():
        entries = {name: column.entry for name, column in table.spec.columns.items()}
        given = {name for name in entries if not table.rows.column(name).unfilled.all()}
        lacking = [
            name
            for name, entry in entries.items()
            if entry.in_title and not entry.default and name not in given
        ]
        if table.spec.clauses and lacking and any(entries[name].kind == "bars" for name in given):
            sentences.append(
                f"No clause could run on {counted(table.size, table.spec.entry.noun)}. Give "
                f"{listed(lacking)} in columns, in a note, or under 'defaults' in rccheck.yaml."
            )
    return sentences
