"""Words each breach as an engineer would say it, without a loop over rows."""

from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from rccheck.arrays import Floats, Integers
from rccheck.evaluation.blocks import Block
from rccheck.evaluation.judge import Case
from rccheck.language.tree import Node
from rccheck.language.typeset import symbol_text
from rccheck.units import System

_LEAST_DIGITS, _MOST_DIGITS = 3, 12
_LONGEST_SYMBOL = 3
_AGAINST_A_FIGURE = {
    "<=": "above the limit of",
    "<": "not below the limit of",
    ">=": "below the minimum of",
    ">": "not above the minimum of",
}
_AGAINST_A_SYMBOL = {
    "<=": "exceeds",
    "<": "is not below",
    ">=": "is less than",
    ">": "is not above",
}


class _Words(NamedTuple):
    """What stands round the figures of a breach: its value, any force with it, and its limit."""

    opening: str
    unit: str
    before_force: str
    force_unit: str
    before_limit: str
    closing: str


def rounded(values: Floats, digits: Any = 4) -> pa.Array:
    """Figures as text, to so many significant digits, and at least to the whole number."""
    with np.errstate(all="ignore"):
        decimals = np.nan_to_num(
            digits - 1 - np.floor(np.log10(np.abs(values))), posinf=0, neginf=0
        )
        scale = 10.0 ** np.clip(decimals, 0, 12)
        return pa.array(np.round(values * scale) / scale + 0.0).cast(pa.string())


def digits_to_tell_apart(ratio: Any) -> Any:
    """Significant figures at which a breach does not round to its limit."""
    with np.errstate(all="ignore"):
        needed = np.nan_to_num(np.ceil(-np.log10(np.abs(ratio - 1))) + 1, nan=_LEAST_DIGITS)
        return np.clip(needed, _LEAST_DIGITS, _MOST_DIGITS)


def breach_sentences(block: Block, cases: list[Case], case: Integers, system: System) -> pa.Array:
    """A sentence for each of the block's results. `case` gives each one's place in `cases`."""
    by_part = zip(*(_words(each, system) for each in cases), strict=True)
    opening, unit, before_force, force_unit, before_limit, closing = (
        pa.array(part).take(case) for part in by_part
    )
    digits = digits_to_tell_apart(block["ratio"])
    is_numeric = pa.array(np.array([each.check.is_numeric for each in cases])[case])
    value, limit = (
        pc.if_else(is_numeric, rounded(block[name], digits), "") for name in ("value", "limit")
    )
    force: Any = ""
    if "under" in block.fields:
        scale = np.array([_scale_of_force(each, system) for each in cases])[case]
        figures = block["under"] * scale
        force = pc.binary_join_element_wise(
            before_force, rounded(figures, _LEAST_DIGITS), force_unit, ""
        )
        force = pc.if_else(pa.array(np.isnan(figures)), "", force)
    return pc.binary_join_element_wise(
        opening, value, unit, force, before_limit, limit, closing, ""
    )


def _force_with(case: Case, system: System) -> Node | None:
    """The force that acts with the one checked, unless the check is of that force itself."""
    under = case.clause.under
    if under is None or not case.check.is_numeric or under.type.unit(system) == case.check.unit:
        return None
    return under


def _scale_of_force(case: Case, system: System) -> float:
    force = _force_with(case, system)
    return float(force.type.unit(system).from_base(1.0, system)) if force else np.nan


def _named(side: Node) -> tuple[str, str]:
    """The title and the symbol of a side that is one name."""
    side = side.args[0] if side.op == "call" and side.value == "abs" else side
    if side.op != "name":
        return "", ""
    return side.value.title or side.value.name, symbol_text(side.value.symbol)


def _words(case: Case, system: System) -> _Words:
    check, clause = case.check, case.clause
    advice = f"; {clause.advice}" if clause.advice else ""
    if not check.is_numeric:
        return _Words("", "", "", "", "", f"{check.message or clause.title + ': not met'}{advice}.")
    (title, symbol), (_, limit_symbol) = map(_named, check.require.args)
    unit = f" {check.unit.label}".rstrip()
    # Everyone knows Vu and φVn. The symbol for a cover or a spacing says less than its title.
    if clause.consequence == "strength" and limit_symbol and 0 < len(symbol) <= _LONGEST_SYMBOL:
        opening = f"{check.message or clause.title}: {symbol} = "
        before_limit = f" {_AGAINST_A_SYMBOL[check.require.op]} {limit_symbol} = "
    else:
        opening = f"{check.message or title or clause.title + ': the value'} is "
        before_limit = f", {_AGAINST_A_FIGURE[check.require.op]} "
    before_force = force_unit = ""
    if force := _force_with(case, system):
        force_title, force_symbol = _named(force)
        before_force = f" with {force_symbol or force_title} = "
        force_unit = f" {force.type.unit(system).label}".rstrip()
    return _Words(opening, unit, before_force, force_unit, before_limit, f"{unit}{advice}.")
