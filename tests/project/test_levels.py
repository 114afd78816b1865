"""The order of a job's levels."""

import random

import numpy as np
import pytest
from support import BEAM, check

from rccheck.errors import CheckError
from rccheck.language.values import Pool, Value
from rccheck.project.levels import StatedLevels, level_order


def next_to(name, step, names):
    pool = Pool()
    found = level_order(names).moved(Value(pool.numbers([name])), step, pool)
    return None if np.isnan(found.array[0]) else pool.entries[int(found.array[0])]


@pytest.mark.parametrize(
    "names",
    [
        ("B2", "B1", "Ground", "L1", "L2", "L10", "Roof"),
        ("B1F", "1F", "2F", "11F", "RF"),
        ("Base", "Story1", "Story2", "Story12"),
        ("Basement", "Ground Floor", "First Floor", "2nd floor", "Level 03", "Roof Level"),
        ("Level -2", "Level -1", "Level 0", "L-1", "2"),
    ],
)
def test_plain_names_give_their_own_order(names):
    assert level_order(random.Random(1).sample(names, len(names))).names == names


@pytest.mark.parametrize(
    "odd", ["Mezzanine", "P1", "L2A", "L2-L5", "Level 2", "Lower Roof", "2.5", "+3", "Typical"]
)
def test_one_unclear_name_leaves_the_order_unknown(odd):
    order = level_order(["L1", "L2", "Roof", odd])
    assert order.names == ()
    assert f"'{odd}'" in order.unplaced
    assert "levels:" in order.unplaced


def test_the_project_outranks_a_table_which_outranks_the_names():
    table = StatedLevels(["L2", "L1"], "the storey table")
    assert level_order(["L1", "L2"], in_table=table).names == ("L2", "L1")
    assert level_order(["L1", "L2"], ["L1", "Mezz", "L2"], table).names == ("L1", "Mezz", "L2")


def test_a_range_follows_the_order():
    order = level_order([], ["L1", "Mezz", "L2", "L3"])
    assert order.between("l2", "L1") == ("L1", "Mezz", "L2")
    assert order.between("L1", "L9") is None


def test_the_next_level_is_not_guessed_across_a_missing_number():
    names = ["B1", "L1", "L2", "L4"]
    assert [next_to(name, 1, names) for name in names] == ["L1", "L2", None, "none"]
    assert [next_to(name, -1, names) for name in names] == ["none", "B1", "L1", None]


def test_a_level_listed_twice_is_an_error():
    with pytest.raises(CheckError, match="'L1' is listed twice"):
        check(project="levels: [L1, L2, l1]", beams=BEAM)
