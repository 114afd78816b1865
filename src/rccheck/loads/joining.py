"""Reads the forces, and hands each table that takes them its demands."""

from collections.abc import Callable, Iterable, Mapping

from rccheck.errors import counted, listed
from rccheck.evaluation.dataset import Dataset
from rccheck.evaluation.rows import Rows
from rccheck.loads.case_types import CaseTypes, stated_types
from rccheck.loads.demands import MemberDemands
from rccheck.loads.intake import FORCES, Intake
from rccheck.loads.lost_cases import LostCases
from rccheck.loads.marking import Marking
from rccheck.loads.members import Members
from rccheck.loads.model_list import ModelList
from rccheck.loads.pairing import Ends
from rccheck.loads.requirements import is_requirement
from rccheck.loads.roles import LEFT_OUT, RoleAssigner, Roles
from rccheck.loads.set_aside import forces_set_aside
from rccheck.rulebook.combinations import CombinationSet
from rccheck.tables.reading import Reading

_EITHER_END = (
    "Which end of a mark's frames is its left is not known, so both ends take the worse forces. "
    'If each frame\'s I end is, add "loads: {i_end: left}" to rccheck.yaml. If the left is the end '
    'with the lesser X or Y, add "loads: {i_end: by_plan}".'
)
_NO_PLAN = (
    "The model gives no coordinates for some frames, so both of their ends take the worse forces. "
    "Export its points and its beams' connectivity too."
)
# Not from a code: where a schedule's end zones stop, unless the project says.
END_ZONE = 1 / 3


def read_forces(
    reading: Reading, tables: Mapping[str, Rows], advance: Callable[[int], None]
) -> Intake | None:
    """Takes in the forces, if there are any. `tables` are the run's others."""
    if FORCES not in reading.names:
        return None
    cases = {name: rows for name, rows in tables.items() if name == "model_cases"}
    types = stated_types(Dataset(reading.pack, cases, reading.sheets).tables.get("model_cases"))
    intake = Intake(reading, types)
    for rows in reading.batches(FORCES):
        intake.add(reading.completed(FORCES, rows))
        advance(len(rows))
    return intake if intake.cases else None


def join_forces(
    reading: Reading,
    dataset: Dataset,
    intake: Intake,
    marking: Marking,
    chosen: CombinationSet,
    types: CaseTypes,
    model: ModelList | None,
) -> None:
    """Gives the dataset the demands of each table that the forces load."""
    findings, loads = reading.findings, reading.project.entry.loads
    layouts = [layout for layout in reading.layouts if layout.table.name == FORCES]
    if marking.has_schedule and not marking.placements:
        return  # the scope leaves out every member that takes forces
    if not marking.placements:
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
    dataset.load_types = _types_in_use(intake, roles, types, model)
    members = Members(dataset, marking, intake, loads.i_end)
    members.reject_unclear((name for frame in marking.unclear for name in frame.forces), findings)
    lost = LostCases(dataset, intake, members, roles, types, model, findings)
    lost.account(is_picked=loads.factored is not None)
    for name, first in members.first.items():
        table, own = dataset.tables[name], slice(first, first + len(marking.placements[name]))
        if name not in members.tables and not _could_be_meant(
            intake, table.spec.demands, table.rows.columns.keys()
        ):
            continue
        ignore = reading.project.entry.ignore
        intake.set_aside[name] = forces_set_aside(ignore, table.spec, intake.headers, findings)
        dataset.demands[name] = MemberDemands(
            table, dataset, intake, members, roles, chosen, loads.end_zone or END_ZONE
        )
        if without := int((members.counts[own] == 0).sum()):
            findings.notices.append(
                f"The forces table has no row for {counted(without, table.spec.entry.noun)}."
            )
        if table.spec.entry.zone not in table.rows.columns:
            continue
        if "station" in intake.given and loads.end_zone is None:
            text = (
                "each end zone is a third of the span, or of the furthest station (loads: end_zone)"
            )
            findings.assumptions[name, text] += table.size
        if loads.i_end != "either" and (members.ends[own] == Ends.EITHER).any():
            findings.notices.append(_EITHER_END if loads.i_end is None else _NO_PLAN)


def _types_in_use(
    intake: Intake, roles: Roles, types: CaseTypes, model: ModelList | None
) -> set[str]:
    """A combination that the model does not describe may hold any of the model's loads."""
    used = [c.name for c, role in zip(intake.cases, roles.role, strict=True) if role != LEFT_OUT]
    unclear = [name for name in used if not types.of(name) and not (model and model.defines(name))]
    return types.held_in([*used, *(model.held_by(used) if model else ())], bool(unclear))


def _could_be_meant(intake: Intake, demands: dict[str, list[str]], columns: Iterable[str]) -> bool:
    """A table's forces are missing if no force matched it and it has none of its own."""
    return not all(map(is_requirement, intake.components)) and demands.keys().isdisjoint(columns)
