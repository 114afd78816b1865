"""Builds a run's dataset: its tables, filled in from the model, with their forces joined."""

from collections.abc import Callable
from functools import partial

from rccheck.evaluation.dataset import Dataset
from rccheck.loads.case_types import CaseTypes
from rccheck.loads.coverage import REQUIRED, required_rows
from rccheck.loads.found_tables import add_found_tables
from rccheck.loads.intake import FORCES
from rccheck.loads.joining import END_ZONE, join_forces, read_forces
from rccheck.loads.marking import Marking
from rccheck.loads.model_list import ModelList
from rccheck.loads.scoping import model_storeys
from rccheck.loads.stirrup_runs import with_end_runs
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
    intake = read_forces(reading, tables, advance)
    marking = Marking(tables, intake, reading)
    completed = {name: reading.completed(name, rows) for name, rows in marking.tables.items()}
    # Under its own loads, a beam's middle zone takes the shear at the quarter point.
    end_zone = max(reading.project.entry.loads.end_zone or END_ZONE, 1 / 4)
    completed = {
        name: with_end_runs(rows, reading.pack.tables[name], end_zone)
        for name, rows in completed.items()
    }
    dataset = Dataset(reading.pack, completed, reading.sheets)
    levels, storeys = reading.project.entry.levels, model_storeys(tables)
    dataset.order_groups_by(partial(level_order, in_project=levels, in_table=storeys))
    types = CaseTypes(chosen, reading.project, dataset)
    model = None
    if table := dataset.tables.get("combinations"):
        model = ModelList(table, reading.sheets, reading.findings)
        if REQUIRED in reading.pack.tables and chosen.placed.entry.combinations:
            dataset.add(REQUIRED, required_rows(chosen, types, model, reading.findings))
    if intake:
        join_forces(reading, dataset, intake, marking, chosen, types, model)
    add_found_tables(dataset, marking, reading)
    return dataset
