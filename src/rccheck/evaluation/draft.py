"""A step of a worked calculation while it is being written."""

from typing import NamedTuple

from rccheck.evaluation.case_values import At
from rccheck.evaluation.working import Step
from rccheck.language.tree import Definition
from rccheck.language.typeset import Form

ZERO = ("fixed", "0", "")


class Draft(NamedTuple):
    """The step being written, where it stands, and the figures of its line so far."""

    step: Step
    home: At
    figures: list[str]
    digits: int = 4


def cite(step: Step, named: Definition) -> None:
    """Adds a definition's reference, and any doubt about it, to the step."""
    step.unconfirmed |= named.unconfirmed
    if named.reference and named.reference not in step.references:
        step.references.append(named.reference)


def added(terms: list[Form]) -> Form:
    """The sum of any number of terms."""
    return ("+", *terms) if len(terms) > 1 else terms[0] if terms else ZERO


def subscripted(symbol: str, mark: object) -> str:
    """The symbol with one more subscript."""
    return f"{symbol[:-1]},{mark}}}" if symbol[-1] == "}" else f"{symbol}_{{{mark}}}"
