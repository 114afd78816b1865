"""Fits the components of the forces table to the columns of one table of members."""

import numpy as np

from rccheck.arrays import Integers, Mask
from rccheck.errors import listed
from rccheck.evaluation.rows import Leftover, State
from rccheck.loads.force_sets import ForceSets, own_component
from rccheck.project.remedies import project_remedy
from rccheck.rulebook.pack import TableSpec

# In pounds or newtons: below this, a force is an analysis program's rounding.
NOISE = 1e-6


def fit_components(
    sets: ForceSets, used: Mask, spec: TableSpec, headers: dict[str, list[str]]
) -> dict[Leftover, Integers]:
    """Leaves `sets` with one component for each of the table's columns, and no other.

    Returns what that loses from the `used` rows, with the members that lose it. `headers` has the
    forces table's names for each component.
    """
    lost = {}

    def named(component: str) -> str:
        return listed(headers[component], "or")

    wanted = {name for components in spec.demands.values() for name in components}
    for name in [name for name in sets.values if name not in wanted]:
        remedy = project_remedy("ignore", [f"{spec.name}.{headers[name][0]}"])
        text = (
            f"the forces table gives it {named(name)}, which no check of a {spec.entry.noun} "
            f"takes; move that force to the column that is meant, or allow for it another "
            f"way and {remedy}"
        )
        del sets.states[name]
        lost[Leftover(text)] = sets["member"][used & (np.abs(sets.values.pop(name)) > NOISE)]
    for column, components in spec.demands.items():
        present = [name for name in components if name in sets.values]
        for other in present[1:]:
            text = (
                f"the forces table gives it both {named(present[0])} and {named(other)} on one "
                f"row, and each means its {column}; keep one, or say which is which under "
                "'columns' in rccheck.yaml"
            )
            lost[Leftover(text)] = sets["member"][used & _merge(sets, present[0], other)]
    return {leftover: members for leftover, members in lost.items() if members.size}


def _merge(sets: ForceSets, kept: str, other: str) -> Mask:
    """Fills one component from another, which goes. Returns where the two disagree."""
    own, own_state = sets.values[kept], sets.states[kept]
    its, its_state = sets.values.pop(other), sets.states.pop(other)
    is_empty = (own_state == State.ABSENT) | (own_state == State.BLANK)
    gives_way = (np.abs(own) <= NOISE) & (np.abs(its) > NOISE)
    takes = (is_empty & (its_state != State.ABSENT)) | gives_way | (its_state == State.REJECTED)
    sets.values[kept] = np.where(takes, its, own)
    sets.states[kept] = np.where(takes, its_state, own_state)
    disagree: Mask = ~takes & (np.abs(its) > NOISE) & (np.abs(own - its) > NOISE)
    return disagree


def needs_ends(spec: TableSpec) -> set[str]:
    """The moments that the table also takes at the ends of a member."""
    names = (name for components in spec.demands.values() for name in components)
    return {own_component(name) for name in names if own_component(name) != name}
