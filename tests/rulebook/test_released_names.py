"""Users' rule files use the rules' names, so each one that was released still means something."""

import pytest
import yaml
from support import ROOT

from rccheck import CheckError
from rccheck.concrete.library import CONCRETE
from rccheck.rulebook.book import load_rulebook
from rccheck.rulebook.compiler import compile_pack
from rccheck.rulebook.schemas import declare_tables

RELEASED = yaml.safe_load((ROOT / "tests" / "stored" / "names.yaml").read_text(encoding="utf-8"))
FIRST = next(iter(RELEASED))


def is_usable(pack, name, table):
    """Whether a formula on that table can use the name."""
    try:
        pack.tables[table].scope.name(name)
    except (LookupError, CheckError):
        return False
    return True


def lost(pack, released):
    book, declared = pack.book, declare_tables(pack.book, pack.system)
    for heading, names in released.items():
        section, _, table = heading.partition(" of ")
        for name in names.split():
            if section == "columns":
                is_kept = table in declared and name in declared[table].columns
            elif section != "quantities":
                is_kept = name in getattr(book, section)
            elif table == "any table":
                is_kept = any(is_usable(pack, name, each) for each in pack.tables)
            else:
                is_kept = is_usable(pack, name, table)
            if not is_kept:
                yield f"{heading}: {name}"


@pytest.mark.parametrize("code", RELEASED)
def test_every_released_name_can_still_be_used(code):
    pack = compile_pack(load_rulebook(code), CONCRETE, "us")
    assert [*lost(pack, RELEASED[FIRST]), *lost(pack, RELEASED[code])] == []


def test_a_lost_name_would_be_found():
    pack = compile_pack(load_rulebook(), CONCRETE, "us", only_tables=[])
    headings = ["parameters", "lookups", "scopes", "columns of beams", "quantities of beams"]
    assert len(list(lost(pack, dict.fromkeys(headings, "never_was")))) == len(headings)
