"""Reads the forces, and hands each table that takes them its demands."""

from collections.abc import Callable, Iterable

from rccheck.errors import counted, listed
from rccheck.evaluation.dataset import Dataset
from rccheck.loads.case_types import CaseTypes
from rccheck.loads.demands import MemberDemands
from rccheck.loads.intake import Intake
from rccheck.loads.model_list import ModelList
from rccheck.loads.requirements import is_requirement
from rccheck.loads.roles import RoleAssigner
from rccheck.loads.set_aside import forces_set_aside
from rccheck.rulebook.combinations import CombinationSet
from rccheck.tables.reading import Reading

FORCES = "forces"
# Not from a code: where a schedule's end zones stop, unless the project says.
_END_ZONE = 1 / 3


def join_forces(
    reading: Reading,
    dataset: Dataset,
    chosen: CombinationSet,
    types: CaseTypes,
    model: ModelList | None,
    advance: Callable[[int], None],
) -> None:
    """Reads the forces, and gives the dataset the demands of each table that they load."""
    findings = reading.findings
    layouts = [layout for layout in reading.layouts if layout.table.name == FORCES]
    given = {name for layout in layouts for name in layout.names}
    intake = Intake(reading.pack.tables[FORCES], given, dataset, findings)
    for rows in reading.batches(FORCES):
        intake.add(reading.completed(FORCES, rows))
        advance(len(rows))
    if not intake.cases:
        return
    if not intake.members.all:
        takers = [name for name, spec in reading.pack.tables.items() if spec.entry.takes_forces]
        findings.unused.append(
            f"The forces in {listed(dict.fromkeys(own.source.grid.file for own in layouts))} were "
            f"not used: there are no {listed(takers, 'or') or 'members'}. Add the schedule, or "
            "leave the forces out."
        )
        return
    roles = RoleAssigner(
        list(intake.cases),
        intake.case_types,
        intake.components,
        types,
        chosen,
        model,
        reading.project,
        findings,
    ).assign()
    end_zone = reading.project.entry.loads.end_zone
    for name, first in intake.members.first.items():
        table = dataset.tables[name]
        if name not in intake.tables and not _could_be_meant(
            intake, table.spec.demands, table.rows.columns.keys()
        ):
            continue
        ignore = reading.project.entry.ignore
        intake.set_aside[name] = forces_set_aside(ignore, table.spec, intake.headers, findings)
        dataset.demands[name] = MemberDemands(
            table, dataset, intake, roles, chosen, end_zone or _END_ZONE
        )
        if without := int((intake.store.counts[first : first + table.size] == 0).sum()):
            findings.notices.append(
                f"The forces table has no row for {counted(without, table.spec.entry.noun)}."
            )
        if table.spec.entry.zone in table.rows.columns and "station" in given and end_zone is None:
            text = (
                "each end zone is a third of the span, or of the furthest station (loads: end_zone)"
            )
            findings.assumptions[name, text] += table.size


def _could_be_meant(intake: Intake, demands: dict[str, list[str]], columns: Iterable[str]) -> bool:
    """A table's forces are missing if no force matched it and it has none of its own."""
    return not all(map(is_requirement, intake.components)) and demands.keys().isdisjoint(columns)
