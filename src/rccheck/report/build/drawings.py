"""Gathers the values that a member's drawings are made from."""

from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from rccheck.arrays import Integers, scalar_code
from rccheck.evaluation.case_values import At
from rccheck.evaluation.dataset import Dataset
from rccheck.evaluation.frame import Frame
from rccheck.evaluation.judge import Case
from rccheck.evaluation.rows import ABSENT, Column, State
from rccheck.evaluation.trace import Tracer
from rccheck.language.tree import Definition, Node
from rccheck.report.model import Drawing
from rccheck.rulebook.pack import Quantity
from rccheck.units import measure_unit

_CHARTS = ("interaction", "control_charts", "strains")
_OF_WHOLE_MEMBER = ("end_zones",)
_MOST_SECTIONS = 3
_RAYS = 30
_MOST_DEMANDS = 150


def _values(tracer: Tracer, frame: Frame, node: Node, row: int) -> Any:
    """The row's value: one, or one for each case of the axes that it varies along."""
    axes = [axis.name in node.reads for axis in frame.spec.axes.values()]
    shape = [
        frame.axis(name)[1] if varies else 1
        for name, varies in zip(frame.spec.axes, axes, strict=True)
    ]
    values = np.broadcast_to(tracer.values.array(node, frame), (*shape, len(frame.rows)))[..., row]
    values = values[tuple(slice(None) if varies else 0 for varies in axes)]
    if node.type.kind == "bars":
        return [None if np.isnan(v) else frame.pool.entries[int(v)] for v in values.ravel()]
    return values


def section_drawings(tracer: Tracer, frame: Frame, rows: range) -> list[Drawing]:
    """A member's sections and plans, for its first few rows."""
    drawings = []
    table = tracer.dataset.tables[frame.spec.name]
    for kind, roles in frame.spec.drawings.items():
        if kind in _CHARTS:
            continue
        is_whole = kind in _OF_WHOLE_MEMBER
        for row in rows[: 1 if is_whole else _MOST_SECTIONS]:
            values = {role: _values(tracer, frame, node, row) for role, node in roles.items()}
            zone = table.texts(frame.spec.entry.zone, frame.rows.position[row : row + 1])[0].as_py()
            values["system"] = tracer.dataset.system
            drawings.append(Drawing(kind, "" if is_whole else zone, values))
    return drawings


def strain_diagram(tracer: Tracer, at: At, case: Case) -> Drawing | None:
    """Strain and stress through the depth, if this check finds a strength from a neutral axis."""
    roles = at.frame.spec.drawings.get("strains")
    if not roles or case.clause.consequence != "strength":
        return None
    if not _finds(case.check.require, roles["c"].value):
        return None
    values: dict[str, Any] = {role: tracer.value(node, at) for role, node in roles.items()}
    if not np.isfinite(list(values.values())).all() or values["c"] <= 0:
        return None
    return Drawing("strains", case.label, values | {"system": tracer.dataset.system})


@lru_cache(maxsize=256)
def _finds(formula: Node, wanted: Definition) -> bool:
    named = (node.value for node in formula.walk() if node.op == "name")
    return any(
        each is wanted or (isinstance(each, Quantity) and _finds(each.node, wanted))
        for each in named
    )


def interaction_diagrams(dataset: Dataset, frame: Frame, governing: Integers) -> list[Drawing]:
    """For each of these rows: the design curve about x, about y and along its own moment.

    The curves come from the rules themselves, run on rays that fan out from the origin.
    """
    roles, spec, count = frame.spec.drawings["interaction"], frame.spec, len(governing)
    demand = {
        role: frame.by_row(roles[role]) for role in ("P", "Mx", "My", "cap", "tension", "size")
    }
    own = np.arctan2(demand["My"][governing], demand["Mx"][governing])
    takes_y = any(
        components[:1] == ["My"] and name in roles["My"].reads
        for name, components in spec.demands.items()
    )
    plans = np.stack(
        [own, np.zeros(count), np.full(count, np.pi / 2)][: 3 if takes_y else 1], axis=1
    )
    rise = np.linspace(-1.55, 1.55, _RAYS)
    shape = (*plans.shape, _RAYS)
    arm = demand["size"][governing][:, None, None] / 4 * np.cos(rise)
    forces = {
        "P": np.sin(rise),
        "Mx": arm * np.cos(plans)[..., None].round(12),
        "My": arm * np.sin(plans)[..., None],
    }
    rays = frame.rows.take(np.repeat(governing, plans.shape[1] * _RAYS))
    # The section's own curve: without the length that makes a member slender.
    columns = dict.fromkeys(roles["length"].reads, ABSENT) if "length" in roles else {}
    for name, components in spec.demands.items():
        if any(component.endswith(("_first", "_last")) for component in components):
            columns[name] = ABSENT  # a moment at an end would swamp the ray's own
        for component in forces.keys() & set(components):
            columns[name] = Column(
                np.broadcast_to(forces[component], shape).ravel(), scalar_code(State.GIVEN)
            )
    fan = dataset.frame(
        spec.name, replace(rays.with_columns(columns), item=np.arange(len(rays)), loading=None)
    )
    force, moment = (measure_unit(name, dataset.system) for name in ("force", "moment"))
    axial = force.from_base(fan.by_row(roles["phi_Pn"]), dataset.system).reshape(shape)
    bending = moment.from_base(fan.by_row(roles["phi_Mn"]), dataset.system).reshape(shape)
    points = np.stack(
        [
            moment.from_base(np.hypot(demand["Mx"], demand["My"]), dataset.system),
            force.from_base(demand["P"], dataset.system),
        ],
        axis=1,
    )
    drawings = []
    for index, row in enumerate(governing):
        others = np.unique(points[frame.rows.item == frame.rows.item[row]], axis=0)
        values = {
            "curves": np.stack([bending[index], axial[index]], axis=-1),
            "angle": float(np.degrees(own[index])),
            "governing": points[row],
            "demands": others[:: 1 + len(others) // _MOST_DEMANDS],
            "cap": force.from_base(demand["cap"][row], dataset.system),
            "tension": force.from_base(demand["tension"][row], dataset.system),
            "units": (moment.label, force.label),
        }
        drawings.append(Drawing("interaction", "", values))
    return drawings
