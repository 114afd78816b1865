"""Compares two runs' results."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from rccheck.errors import counted

_ITEM = ["table", "group", "id"]
_NEW_FAILURES = "New failures"
# A ratio has changed when the change would show in its second decimal.
_LEAST_CHANGE = 0.005


@dataclass(frozen=True)
class Diff:
    old: str
    new: str
    sections: dict[str, pd.DataFrame]
    failing: int

    @property
    def has_new_failures(self) -> bool:
        return not self.sections[_NEW_FAILURES].empty

    @property
    def tone(self) -> str:
        """Never that of a pass while something still fails."""
        return "fail" if self.has_new_failures else "warn" if self.failing else "pass"

    @property
    def verdict(self) -> str:
        new, fixed = (len(self.sections[name]) for name in (_NEW_FAILURES, "Fixed"))
        return (
            f"{counted(new, 'new failure') if new else 'No new failure'}; "
            f"{fixed:,} fixed; {self.failing:,} failing in all."
        )


def compare(old: pd.DataFrame, new: pd.DataFrame, old_name: str, new_name: str) -> Diff:
    key = [*_ITEM, "clause"]
    both = new[[*key, "status", "ratio", "message"]].merge(
        old[[*key, "status", "ratio"]], how="outer", on=key, suffixes=("", "_old")
    )
    both = both.fillna({"status": "", "status_old": "", "message": ""})
    now, before = both["status"], both["status_old"]
    items = both.assign(now=now != "", before=before != "").groupby(_ITEM)[["now", "before"]]
    present = items.transform("any")
    with np.errstate(invalid="ignore"):
        moved = (both["ratio"] - both["ratio_old"]).abs()
    tests = {
        _NEW_FAILURES: (now == "fail") & (before != "fail"),
        "Fixed": (before == "fail") & (now == "pass"),
        # A failure that turns into a gap has not been fixed.
        "No longer decided or checked": (before != now)
        & ((now == "incomplete") | ((now == "") & present["now"])),
        "Other changes of status": (before != now) & present["now"] & present["before"],
        "Changed ratios": moved >= _LEAST_CHANGE,
    }
    sections, taken = {}, pd.Series(False, both.index)
    for heading, test in tests.items():
        weight = (moved if heading == "Changed ratios" else both["ratio"])[test & ~taken]
        sections[heading] = both.loc[weight.sort_values(ascending=False, kind="stable").index]
        taken |= test
    sections["Added"] = both.loc[~present["before"], _ITEM].drop_duplicates()
    sections["Removed"] = both.loc[~present["now"], _ITEM].drop_duplicates()
    return Diff(old_name, new_name, sections, int((now == "fail").sum()))
