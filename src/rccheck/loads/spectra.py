"""Finds the given combinations that hold a response spectrum, whose forces have no signs."""

import re
from collections import defaultdict
from collections.abc import Hashable, Mapping

from rccheck.loads.load_cases import LoadCase
from rccheck.loads.model_list import ModelList
from rccheck.programs.catalogue import catalogue


def spectrum_groups(
    given: Mapping[int, LoadCase], case_types: Mapping[str, str], model: ModelList | None
) -> list[list[int]]:
    """The combinations that hold a spectrum, grouped where they differ only in its sign or step.

    `given` has the combinations by number, and `case_types` each known case's type in lower case.
    """

    def is_spectrum(name: str) -> bool:
        return catalogue().case_kinds.spectrum.match(name, case_types.get(name.casefold(), ""))

    sums = {each.name.casefold(): each.factors for each in model.sums} if model else {}
    groups: dict[Hashable, list[int]] = defaultdict(list)
    for number, case in given.items():
        if case.is_spectrum:
            continue
        name = case.name.casefold()
        if model and model.defines(name):
            terms = model.held_by([name])
        else:
            terms = {term.strip().lstrip("0123456789.* ") for term in re.split("[-+]", name)}
        if not any(map(is_spectrum, terms)):
            continue
        if case.is_extreme:
            groups[name, "envelope"].append(number)
        elif name in sums:
            factors = sums[name].items()
            groups[frozenset((n, abs(f) if is_spectrum(n) else f) for n, f in factors)].append(
                number
            )
        else:
            groups[re.sub(r"[-+\s]", "", name)].append(number)
    return list(groups.values())
