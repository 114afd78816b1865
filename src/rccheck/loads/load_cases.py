"""What the forces table's own words say of a load case: its kind, its step, and its signs."""

import re
from enum import Enum, auto
from typing import NamedTuple

from rccheck.programs.catalogue import catalogue

_EXTREME = re.compile(r"(.*?)(?: (Max|Min)| ?\((Max|Min)\))", re.IGNORECASE)
# Midas and Robot mark so the results that are sizes without signs.
_UNSIGNED = re.compile(r".*\((all|RS|CQC|SRSS)\)", re.IGNORECASE)


class Kind(Enum):
    """`FACTORED` is by the headers that its forces stand under, and the rest by its case type."""

    UNSTATED = auto()
    FACTORED = auto()
    COMBINATION = auto()
    CASE = auto()
    MODE = auto()


class LoadCase(NamedTuple):
    """`step` is "max" or "min" for an envelope. A spectrum's forces have no signs."""

    name: str
    kind: Kind
    step: str
    is_spectrum: bool
    is_nonlinear: bool

    @property
    def is_extreme(self) -> bool:
        """Whether each force is its own extreme, so that they do not act together."""
        return self.step in ("max", "min")

    @property
    def label(self) -> str:
        """The name and the step."""
        return " ".join(filter(None, (self.name, self.step.capitalize())))


def load_case(name: str, case_type: str, step: str, number: str, factored: bool) -> LoadCase:
    """The case that a row's cells describe."""
    words, step = catalogue().case_kinds, step.casefold()
    if not step and (suffixed := _EXTREME.fullmatch(name)):
        name, step = suffixed[1], (suffixed[2] or suffixed[3]).casefold()
    if step == "mode" or words.mode.match(name, case_type):
        kind = Kind.MODE
    elif factored:
        kind = Kind.FACTORED
    elif words.combination.match(name, case_type):
        kind = Kind.COMBINATION
    else:
        kind = Kind.CASE if case_type else Kind.UNSTATED
    if step not in ("max", "min"):
        step = f"step {number}" if number not in ("", "0") else ""
    # By its letters alone, so that a name which only mentions a spectrum is not taken for one.
    is_spectrum = words.spectrum.match(re.sub(r"[\W\d_]", "", name), case_type)
    is_spectrum = is_spectrum or bool(_UNSIGNED.fullmatch(name))
    return LoadCase(name, kind, step, is_spectrum, words.nonlinear.match(name, case_type))
