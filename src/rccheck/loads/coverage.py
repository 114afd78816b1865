"""Holds a model's list of combinations against the set: one row for each that the set requires."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import NamedTuple

import numpy as np
import pyarrow as pa

from rccheck.errors import listed
from rccheck.evaluation.rows import Column, Rows, State
from rccheck.loads.case_types import IGNORE, CaseTypes
from rccheck.loads.model_list import Listed, ModelList
from rccheck.project.remedies import project_remedy
from rccheck.rulebook.combination_formula import Factors
from rccheck.rulebook.combinations import Combination, CombinationSet
from rccheck.tables.findings import Findings

REQUIRED = "required_combinations"
_MOST_NESTING = 6
_ENOUGH = 1 + 1e-9
_UNREAD = "a combination of the model could not be read"


def _resolved(model: ModelList, types: CaseTypes) -> list[Listed]:
    """The model's sums as factors on its load cases. One with an untyped case is rejected."""
    nested = {each.name: each.factors for each in model.sums if types.of(each.name) is None}
    found = []
    for each in model.sums:
        factors = each.factors
        for _ in range(_MOST_NESTING):
            flat: Factors = {}
            for case, factor in factors.items():
                for inner, own in nested.get(case, {case: 1}).items():
                    flat[inner] = flat.get(inner, 0) + factor * own
            factors = flat
        factors = {case: f for case, f in factors.items() if f and types.of(case) != IGNORE}
        unknown = [case for case in factors if types.of(case) is None]
        if not unknown:
            found.append(replace(each, factors=factors))
        elif model.envelopes.isdisjoint(unknown):
            remedy = project_remedy("loads", {"cases": {unknown[0]: "TYPE"}})
            reason = (
                f"holds '{unknown[0]}', which has no load type. With its type for TYPE, {remedy}."
            )
            model.reject(each.row, "", reason)
    return found


def _required(chosen: CombinationSet, loads: dict[str, list[str]]) -> list[Combination]:
    """Each formula with the loads that the model has, less those that another one exceeds."""
    types = chosen.types
    found: dict[frozenset[tuple[str, float]], Combination] = {}
    for name, factors, companions in chosen.written():
        variable = {load: abs(f) for load, f in factors.items() if not types[load].always_acts}
        leading = [load for load, f in variable.items() if f == max(variable.values())]
        lateral = [load for load in factors if types[load].reverses]
        if any(load not in loads for load in lateral) or (leading and not loads.keys() & leading):
            continue
        fixed = {load: f for load, f in factors.items() if load not in lateral}
        for load in set(chosen.placed.entry.other_loads) - set(factors):
            fixed[load] = chosen.other_factors(name, load)[1]
        for extra in companions.values():
            fixed |= {load: fixed.get(load, 0) + f for load, f in extra.items()}
        terms = [
            (case, round(f, 12)) for load, f in fixed.items() for case in loads.get(load, ()) if f
        ]
        for turn in product(*(chosen.turns(load, factors[load], loads[load]) for load in lateral)):
            whole = (*terms, *(term for way in turn for term in way.items()))
            found.setdefault(frozenset(whole), Combination(name, whole))
    reversing = {case for load, cases in loads.items() if types[load].reverses for case in cases}

    def is_exceeded(one: Combination, other: Combination) -> bool:
        own, its = dict(one.factors), dict(other.factors)
        if one.name == other.name:
            return own.items() < its.items() and not reversing & (its.keys() - own.keys())
        gravity = reversing.isdisjoint([*own, *its])
        return gravity and own != its and all(its.get(case, 0) >= f for case, f in own.items())

    return [
        one
        for one in found.values()
        if not any(is_exceeded(one, other) for other in found.values())
    ]


class _Fit(NamedTuple):
    """How a sum of the model falls short, as its worst ratio, and on which load."""

    ratio: float
    listed: Listed
    load: str
    opposes: bool


def _fits(
    required: Combination, sums: list[Listed], types: CaseTypes, sign: int, basis: str
) -> Iterator[_Fit]:
    """The model's combinations of these loads, with the lateral ones turned by `sign`."""
    needed = dict(required.factors)

    def kind(case: str) -> tuple[bool, bool]:
        entry = types.types[types.of(case) or ""]
        return entry.always_acts, entry.reverses

    is_lateral = any(kind(case)[1] for case in needed)
    # Among factored loads, a permanent one that is not raised at all is there to hold things down.
    counteracts = is_lateral and any(
        kind(case)[0] and (f < 1 or (f == 1 and basis == "strength")) for case, f in needed.items()
    )
    for each in sums:
        ratios = []
        for case, factor in needed.items():
            own = each.factors.get(case, 0) / (factor * (sign if kind(case)[1] else 1))
            opposes = counteracts and kind(case)[0]
            ratios.append((np.inf if own <= 0 else own if opposes else 1 / own, case, opposes))
        worst, case, opposes = max(ratios)
        extra = each.factors.keys() - needed.keys()
        # A share of the other direction may ride along; other loads, only where they add.
        sideways = [abs(each.factors[c]) for c in extra if kind(c)[1]]
        main = max((abs(f) for c, f in needed.items() if kind(c)[1]), default=0)
        adding = len(extra) > len(sideways)
        spoils = any(f >= main for f in sideways) or (adding and (counteracts or worst > _ENOUGH))
        if np.isfinite(worst) and not spoils:
            yield _Fit(worst, each, case, opposes)


def required_rows(
    chosen: CombinationSet, types: CaseTypes, model: ModelList, findings: Findings
) -> Rows:
    """Each combination that the set requires, with the model's closest to it."""
    sums = _resolved(model, types)
    loads = types.by_type((case, types.of(case) or "") for each in sums for case in each.factors)
    expected = {kind: entry.expected for kind, entry in chosen.types.items()}
    loads = {kind: [kind] for kind in expected if expected[kind] == "always"} | loads
    if absent := [kind for kind in expected if expected[kind] and kind not in loads]:
        findings.assumptions[
            "combinations", f"the model has no {listed(absent, 'or')}, and needs none"
        ] += 1
    cells: dict[str, list[object]] = {}
    places, basis = [], chosen.placed.entry.basis
    for required in _required(chosen, loads):
        best = min(_fits(required, sums, types, 1, basis), key=lambda fit: fit.ratio, default=None)
        other_way = any(fit.ratio <= _ENOUGH for fit in _fits(required, sums, types, -1, basis))
        if best and not model.is_whole and best.ratio > _ENOUGH:
            best = None
        _, closest, load, opposes = best or (0, None, "", False)
        row = {
            "id": f"{required.name}: {required.formula}",
            "closest": closest and closest.name,
            "load": load or None,
            "listed": 1.0 if best else 0.0 if model.is_whole else np.nan,
            "other_way": float(other_way),
            "opposes": float(opposes),
            "factor": abs(closest.factors[load]) if closest else np.nan,
            "required_factor": abs(dict(required.factors).get(load, np.nan)),
        }
        places.append(closest.row if closest else 0)
        for name, value in row.items():
            cells.setdefault(name, []).append(value)
    columns = {
        name: _column(values, name in ("id", "closest", "load")) for name, values in cells.items()
    }
    return Rows(columns, model.rows.sheet[places], model.rows.line[places])


def _column(values: list[object], is_text: bool) -> Column:
    labels = pa.array([value or "" for value in values], pa.string()) if is_text else None
    numbers = np.array(
        [i if v else np.nan for i, v in enumerate(values)] if is_text else values, dtype=float
    )
    return Column(
        numbers,
        np.where(np.isnan(numbers), State.EXPLAINED, State.GIVEN).astype(np.int8),
        labels,
        (_UNREAD,),
    )
