"""Reads a combination from its own name, as in 1.2D+1.6L, and tells service from strength."""

import re
from collections.abc import Mapping

from rccheck.loads.case_types import CaseTypes
from rccheck.loads.model_list import ModelList
from rccheck.programs.catalogue import catalogue
from rccheck.rulebook.combinations import CombinationSet

_TERM = re.compile(r"\s*([-+]?)\s*(\d*\.\d+|\d+(?=\s*[*×]|[^\W\d_]))?\s*[*×]?\s*([^\W\d_][^-+]*)")
_NUMBERED = re.compile(r"\d+[\s:]+(?=\S)")


def sum_in_name(name: str, types: CaseTypes) -> dict[str, float] | None:
    """The factor on each type of load, if the name adds up known loads that include the dead."""
    if numbered := _NUMBERED.match(name):
        name = name[numbered.end() :]
    factors: dict[str, float] = {}
    position, has_decimal = 0, False
    while position < len(name):
        term = _TERM.match(name, position)
        kind = types.of(term[3].strip()) if term else None
        if not term or kind not in types.types or (position and not term[1]):
            return None
        factors[kind] = max(factors.get(kind, 0), float(term[2] or 1))
        position, has_decimal = term.end(), has_decimal or "." in (term[2] or "")
    # DL+SDL may well be one load case, and 2D a floor's.
    is_sum = len(factors) > 1 or (has_decimal and max(factors.values()) > 1)
    return factors if is_sum and any(types.types[k].always_acts for k in factors) else None


def is_bare_sum(name: str, types: CaseTypes) -> bool:
    """Whether a name adds up loads and writes no factor, as D+L does."""
    return sum_in_name(name, types) is not None and not re.search(r"\.\d", name)


def is_for_service(name: str, types: CaseTypes, model: ModelList | None) -> bool:
    """Whether a combination's factors, or else its name, show that it is not for strength."""
    sums = [each.factors for each in model.sums if each.name == name] if model else []
    typed = [{types.of(case) or "": abs(f) for case, f in own.items()} for own in sums]
    if typed and all(own.keys() <= types.types.keys() for own in typed):
        is_factored = any(abs(factor) > 1 for own in sums for factor in own.values())
        return not is_factored and all(_is_unfactored(own, types) for own in typed)
    if factors := sum_in_name(name, types):
        return _is_unfactored(factors, types)
    return catalogue().case_kinds.service.match(name, "")


def _is_unfactored(factors: Mapping[str, float], types: CaseTypes) -> bool:
    # Wind and earthquake are given at strength level, as in 0.9D + 1.0W.
    has_whole_lateral = any(types.types[k].reverses and f >= 1 for k, f in factors.items())
    return max(factors.values(), default=0) <= 1 and not has_whole_lateral


def lacking_factor(names: list[str], types: CaseTypes, chosen: CombinationSet) -> str:
    """Such as 1.6L, if every name spells a sum, and none has the set's factor on a usual load."""
    sums = [sum_in_name(name, types) for name in names]
    if not sums or None in sums:
        return ""
    for kind, entry in chosen.types.items():
        if entry.expected == "always" and not entry.always_acts:
            needed = max((own.get(kind, 0) for _, own, _ in chosen.written()), default=0)
            if all(own.get(kind, 0) < round(needed, 6) for own in sums if own):
                return f"{needed:g}{kind}"
    return ""
