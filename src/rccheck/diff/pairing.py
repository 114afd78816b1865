"""Sets each result of one run beside the same result of another."""

import pandas as pd

ITEM = ["table", "group", "id"]
KEY = [*ITEM, "clause"]

# A key can repeat in stored results: two files without ids each had a "row 2". Those are paired
# by the surest clue first, and what is left in the order written.
_CLUES: list[list[str]] = [["source", "case", "status", "ratio"], ["source"], ["file"], []]


def pair_results(old: pd.DataFrame, new: pd.DataFrame) -> pd.DataFrame:
    """A row for each pair, and for each result without a partner, whose other status is ""."""
    old, new = old.reset_index(drop=True), new.reset_index(drop=True)
    free_old, free_new = _with_clues(old), _with_clues(new)
    old["pair"], new["pair"] = old.index, -1
    for clues in _CLUES:
        on = [*KEY, *clues]
        found = _in_turn(free_new, on).merge(
            _in_turn(free_old, on), on=[*on, "turn"], suffixes=("", "_old")
        )
        new.loc[found["row"], "pair"] = found["row_old"].to_numpy()
        free_old, free_new = free_old.drop(found["row_old"]), free_new.drop(found["row"])
    both = new[[*KEY, "pair", "status", "ratio", "message"]].merge(
        old[[*KEY, "pair", "status", "ratio"]],
        how="outer",
        on=[*KEY, "pair"],
        suffixes=("", "_old"),
    )
    return both.drop(columns="pair").fillna({"status": "", "status_old": "", "message": ""})


def _with_clues(results: pd.DataFrame) -> pd.DataFrame:
    file = results["source"].str.replace(r", rows? \d.*", "", regex=True)
    return results[[*KEY, *_CLUES[0]]].assign(file=file)


def _in_turn(results: pd.DataFrame, on: list[str]) -> pd.DataFrame:
    """Numbers the results that are alike, so that a join takes them one to one."""
    turn = results.groupby(on, dropna=False, sort=False).cumcount()
    return results[on].assign(turn=turn, row=results.index)
