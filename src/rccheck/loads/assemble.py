"""Builds a run's dataset: its tables, filled in from the model, with their forces joined."""

from collections.abc import Callable
from functools import partial

from rccheck.evaluation.dataset import Dataset
from rccheck.loads.case_types import CaseTypes
from rccheck.loads.coverage import REQUIRED, required_rows
from rccheck.loads.joining import FORCES, join_forces
from rccheck.loads.model_list import ModelList
from rccheck.programs.sections import with_model_sections
from rccheck.project.levels import level_order
from rccheck.rulebook.combinations import CombinationSet
from rccheck.tables.reading import Reading


def assemble(
    reading: Reading, chosen: CombinationSet, advance: Callable[[int], None] = lambda rows: None
) -> Dataset:
    """Reads every table. `advance` is told how many rows each step has read."""
    tables = {}
    for name in reading.names:
        if name != FORCES and (rows := reading.whole(name, advance)):
            tables[name] = rows
    tables = with_model_sections(tables, reading)
    completed = {name: reading.completed(name, rows) for name, rows in tables.items()}
    dataset = Dataset(reading.pack, completed, reading.sheets)
    dataset.order_groups_by(partial(level_order, in_project=reading.project.entry.levels))
    types = CaseTypes(chosen, reading.project, dataset)
    model = None
    if table := dataset.tables.get("combinations"):
        model = ModelList(table, reading.sheets, reading.findings)
        if REQUIRED in reading.pack.tables and chosen.placed.entry.combinations:
            dataset.add(REQUIRED, required_rows(chosen, types, model, reading.findings))
    if FORCES in reading.names:
        join_forces(reading, dataset, chosen, types, model, advance)
    return dataset
