"""The engine names no table, column, load option or code: those belong to the rules."""

import ast
import re
from functools import cache

import pytest
from support import ROOT

from rccheck.concrete.library import CONCRETE
from rccheck.rulebook.book import load_rulebook
from rccheck.rulebook.codes import acceptances, codes, find_acceptance

ENGINE = [
    path
    for package in ("rulebook", "evaluation", "language")
    for path in sorted((ROOT / "src" / "rccheck" / package).rglob("*.py"))
]
BOOKS = [load_rulebook(code) for code in codes()]
BOOKS += [load_rulebook(acceptance=find_acceptance(name)) for name in acceptances()]

# Words that a table or a column happens to share with the engine, by what they are there.
ORDINARY = {
    "Python's and YAML's own words": "M T name type kind size load",
    "keys of a rule file, which let it name columns": "id columns combinations formula zone role "
    "opposes legs age discarded held specimen marks",
    "a kind of cell, a measure and a basis of design": "date span strength",
    "parts of a result or of its working": "case station step factor position spec node",
}
ALLOWED = {word for words in ORDINARY.values() for word in words.split()}


@cache
def names_in_the_rules():
    names = {*CONCRETE.notations, *(each.name for each in CONCRETE.functions)} - {"none"}
    names |= {kind.type.kind for kind in CONCRETE.kinds}
    for book in BOOKS:
        names |= {*book.tables, *book.load_options}
        names |= {name for table in book.tables.values() for name in table.entry.columns}
    return names


@cache
def names_of_codes():
    """Each folder's name, and the body or series that each pack and set is named for."""
    names = {*codes(), *acceptances()}
    for book in BOOKS:
        names |= {pack.entry.name.split()[0] for pack in book.packs}
        names |= {name.partition("-")[0] for name in book.combination_sets}
    return names


def words_of(source):
    """Every string constant, field and function, and each other identifier that is no plain word.

    A variable called `span` or `a` is only a variable; one called `fc` or `half_live` is not.
    """
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Constant) and isinstance(node.value, str):
            yield node.value
        elif isinstance(node, ast.FunctionDef):
            yield node.name
        elif isinstance(node, ast.ClassDef):
            yield from (line.target.id for line in node.body if isinstance(line, ast.AnnAssign))
        for field in ("id", "attr", "arg"):
            word = getattr(node, field, None)
            if word and not re.fullmatch(r".|[a-z]{3,}", word):
                yield word


def named(source):
    """A code counts wherever it is mentioned; any other name, where it is the whole word."""
    found = set(words_of(source)) & names_in_the_rules()
    for code in names_of_codes():
        if re.search(rf"(?<![A-Za-z]){re.escape(code)}(?![A-Za-z])", source):
            found.add(code)
    return found


def test_the_engine_names_nothing_of_the_rules():
    found = {path.name: named(path.read_text("utf-8")) - ALLOWED for path in ENGINE}
    assert {name: words for name, words in found.items() if words} == {}


@pytest.mark.parametrize(
    ("source", "word"),
    [
        ('if table.name == "beams": pass', "beams"),
        ('rows.column("b")', "b"),
        ("strength_of(entry.fc)", "fc"),
        ("class Options:\n    SDS: float", "SDS"),
        ("class Column:\n    cover: float", "cover"),
        ("def combine(half_live): pass", "half_live"),
        ('form = "steel_grade"', "steel_grade"),
        ('DEFAULT = "aci318-19"', "aci318-19"),
        ('f"{number} of ACI 318"', "ACI"),
        ("WSD = load('wsd')", "wsd"),
    ],
)
def test_a_name_that_crept_in_would_be_found(source, word):
    assert word in named(source) - ALLOWED
