"""The steel that a program requires, which travels to the members beside their forces."""

import numpy as np

from rccheck.arrays import Mask
from rccheck.evaluation.rows import State
from rccheck.loads.force_sets import ForceSets, most_in_group

_SUFFIX = "_program"
_FOR_TORSION = ("At_program", "Al_program")


def is_requirement(component: str) -> bool:
    """Whether a component is required steel, and not a force."""
    return component.endswith(_SUFFIX)


def holds_no_force(sets: ForceSets) -> Mask:
    """The sets that give required steel alone."""
    forceless = np.ones(len(sets), dtype=bool)
    for name, state in sets.states.items():
        if not is_requirement(name):
            forceless &= state == State.ABSENT
    return forceless


def lend_requirements(sets: ForceSets) -> None:
    """Steel for torsion adds to that for shear and bending, so it is shown theirs at its place."""
    twisted = np.zeros(len(sets), dtype=bool)
    for name in sets.values.keys() & _FOR_TORSION:
        twisted |= sets.values[name] > 0
    if not twisted.any():
        return
    point = sets.points()
    for name in filter(is_requirement, sets.values.keys() - _FOR_TORSION):
        values, state = sets.values[name], sets.states[name]
        most = most_in_group(point, values)
        borrows = twisted & (state == State.ABSENT)
        is_doubted = most_in_group(point, np.isnan(values) & (state != State.ABSENT)) > 0
        lent = np.where(np.isnan(most) | is_doubted, State.BLANK, State.FROM_MODEL)
        sets.values[name] = np.where(borrows & ~is_doubted, most, values)
        sets.states[name] = np.where(borrows, lent, state).astype(np.int8)
