"""Compares two runs' results."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from rccheck.diff.pairing import ITEM, pair_results
from rccheck.errors import counted

_NEW_FAILURES = "New failures"
_FIXED = "Fixed"
_NO_LONGER_DECIDED = "No longer decided or checked"
_FAILURES_REMOVED = "Failures of items that were removed"
_CHANGED_RATIOS = "Changed ratios"
# A ratio has changed when the change would show in its second decimal.
_LEAST_CHANGE = 0.005


@dataclass(frozen=True)
class Diff:
    """The changes, by heading, and what the new run as a whole still leaves open."""

    old: str
    new: str
    sections: dict[str, pd.DataFrame]
    failing: int
    undecided: int
    has_rejected: bool

    @property
    def has_new_failures(self) -> bool:
        """Whether something fails that did not before."""
        return not self.sections[_NEW_FAILURES].empty

    @property
    def tone(self) -> str:
        """Never that of a pass while something fails, is undecided, or has dropped out of sight."""
        if self.has_new_failures:
            return "fail"
        lost = len(self.sections[_NO_LONGER_DECIDED]) + len(self.sections[_FAILURES_REMOVED])
        return "warn" if self.failing or self.undecided or self.has_rejected or lost else "pass"

    @property
    def verdict(self) -> str:
        """The headline, which gives each reason for the tone."""
        new = len(self.sections[_NEW_FAILURES])
        parts = [
            counted(new, "new failure") if new else "No new failure",
            f"{len(self.sections[_FIXED]):,} fixed",
        ]
        if lost := len(self.sections[_NO_LONGER_DECIDED]):
            parts.append(f"{lost:,} no longer decided")
        if removed := len(self.sections[_FAILURES_REMOVED]):
            parts.append(f"{counted(removed, 'failure')} removed, not fixed")
        parts.append(f"{self.failing:,} failing in all")
        if self.undecided:
            parts.append(f"{self.undecided:,} incomplete in all")
        if self.has_rejected:
            parts.append("some input was rejected")
        return "; ".join(parts) + "."


def compare(
    old: pd.DataFrame, new: pd.DataFrame, old_name: str, new_name: str, has_rejected: bool = False
) -> Diff:
    """Sorts each change under the first heading that fits. `has_rejected` is of the new run."""
    both = pair_results(old, new)
    now, before = both["status"], both["status_old"]
    items = both.assign(now=now != "", before=before != "").groupby(ITEM)[["now", "before"]]
    present = items.transform("any")
    changed = before != now
    dropped = (now == "") & present["now"]
    with np.errstate(invalid="ignore"):
        moved = (both["ratio"] - both["ratio_old"]).abs()
    tests = {
        _NEW_FAILURES: changed & (now == "fail"),
        _FIXED: (before == "fail") & (now == "pass"),
        # A failure that turns into a gap has not been fixed.
        _NO_LONGER_DECIDED: ~before.isin(["", "incomplete"]) & ((now == "incomplete") | dropped),
        _FAILURES_REMOVED: (before == "fail") & ~present["now"],
        "New and incomplete": (before == "") & (now == "incomplete"),
        "Other changes of status": changed & present["now"] & present["before"],
        _CHANGED_RATIOS: moved >= _LEAST_CHANGE,
    }
    sections, taken = {}, pd.Series(False, both.index)
    for heading, test in tests.items():
        weight = (moved if heading == _CHANGED_RATIOS else both["ratio"])[test & ~taken]
        sections[heading] = both.loc[weight.sort_values(ascending=False, kind="stable").index]
        taken |= test
    sections["Added"] = both.loc[~present["before"], ITEM].drop_duplicates()
    sections["Removed"] = both.loc[~present["now"], ITEM].drop_duplicates()
    failing, undecided = int((now == "fail").sum()), int((now == "incomplete").sum())
    return Diff(old_name, new_name, sections, failing, undecided, has_rejected)
