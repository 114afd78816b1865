"""The Eurocode packs stand on rules/common alone, and owe nothing to another code."""

import pytest

from rccheck.concrete.library import CONCRETE
from rccheck.rulebook.book import load_rulebook
from rccheck.rulebook.compiler import compile_pack


@pytest.mark.parametrize("code", ["ec2", "ec2-uk"])
def test_the_pack_compiles_over_the_common_files(code):
    assert "beam.flexure" in compile_pack(load_rulebook(code), CONCRETE, "si").clauses
