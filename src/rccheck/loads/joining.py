"""Reads the forces, and hands each table that takes them its demands."""

from collections.abc import Callable, Iterable

from rccheck.errors import counted
from rccheck.evaluation.dataset import Dataset
from rccheck.loads.case_types import CaseTypes
from rccheck.loads.demands import MemberDemands
from rccheck.loads.intake import Intake
from rccheck.loads.members import Members
from rccheck.loads.roles import assign_roles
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
    advance: Callable[[int], None],
) -> None:
    spec, findings = reading.pack.tables[FORCES], reading.findings
    given = {
        name for layout in reading.layouts if layout.table.name == FORCES for name in layout.names
    }
    components = list(
        dict.fromkeys(c for name, own in spec.demands.items() if name in given for c in own)
    )
    intake = Intake(spec, Members(dataset), components, reading.sheets, findings)
    for rows in reading.batches(FORCES):
        intake.add(reading.completed(FORCES, rows))
        advance(len(rows))
    if not intake.cases:
        return
    if not intake.members.all:
        findings.notices.append("The forces were not used: there are no beams, columns or walls.")
        return
    defined: set[str] = set()
    if table := dataset.tables.get("combinations"):
        defined = set(table.texts("name", table.rows.position).to_pylist())
    roles = assign_roles(list(intake.cases), types, chosen, reading.project, defined, findings)
    end_zone = reading.project.entry.loads.end_zone
    for name, first in intake.members.first.items():
        table = dataset.tables[name]
        if name not in intake.tables and not _could_be_meant(
            intake, table.spec.demands, table.rows.columns.keys()
        ):
            continue
        dataset.demands[name] = MemberDemands(table, dataset, intake, roles, end_zone or _END_ZONE)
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
    return bool(intake.components) and demands.keys().isdisjoint(columns)
