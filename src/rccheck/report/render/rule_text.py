"""A clause in words, from the rule files themselves: for `rules show` and the rule reference."""

from collections.abc import Iterator
from typing import Any

from rccheck.language.tree import Definition
from rccheck.report.render.terminal import Line
from rccheck.rulebook.layers import ANY_TABLE
from rccheck.rulebook.lookups import Lookup
from rccheck.rulebook.pack import Clause, ColumnSpec, Pack, Quantity

_SEVERITIES = {
    "required": "",
    "advisory": "Advisory: a breach is a warning.",
    "doubt": "Doubt: reported, as incomplete, only where it is not met.",
    "alert": "Alert: reported, as a warning, only where it is not met.",
}


def one_line(formula: Any) -> str:
    """A formula, or a mapping of formulas, without its line breaks."""
    if isinstance(formula, dict):
        return "{" + ", ".join(f"{key}: {one_line(value)}" for key, value in formula.items()) + "}"
    return " ".join(str(formula).split())


def stated_value(entry: Any) -> str:
    """A parameter's value or a lookup's rows, in both systems where they differ."""
    shared = getattr(entry, "value", None) or getattr(entry, "rows", None)
    own = [
        f"{system}: {one_line(getattr(entry, system))}"
        for system in ("us", "si")
        if getattr(entry, system)
    ]
    if shared:
        own.append(one_line(shared))
    return "; ".join(own)


def doubt(entry: Any) -> str:
    """The note on an entry that could not be confirmed against its code, or nothing."""
    if isinstance(entry.unconfirmed, str):
        return f"unconfirmed in {entry.unconfirmed}"
    return "unconfirmed" if entry.unconfirmed else ""


def requirements(pack: Pack, clause: Clause) -> Iterator[str]:
    """When a clause applies, and each thing that it requires, as written."""
    entry = pack.book.clauses[clause.id].entry
    if entry.when:
        yield f"when {one_line(entry.when)}"
    for check in entry.require:
        text = one_line(check.require)
        if check.when:
            text += f", when {one_line(check.when)}"
        if check.case:
            text += f" ({check.case})"
        yield text


def _defined(pack: Pack, definition: Definition) -> str:
    book, name = pack.book, definition.name
    entry: Any
    if isinstance(definition, Quantity) and not definition.is_parameter:
        table = next(
            t for t, spec in pack.tables.items() if spec.scope.quantities.get(name) is definition
        )
        entry = (book.quantities.get((table, name)) or book.quantities[ANY_TABLE, name]).entry
        text = one_line(entry.formula)
    else:
        entry = (book.lookups if isinstance(definition, Lookup) else book.parameters)[name].entry
        text = stated_value(entry)
    notes = "; ".join(filter(None, [definition.title, definition.reference, doubt(entry)]))
    return f"  {name} = {text}" + (f"  [{notes}]" if notes else "")


def clause_lines(pack: Pack, clause: Clause) -> Iterator[Line]:
    """A clause, with every column, quantity, parameter and lookup behind it."""
    yield Line(f"{clause.id}: {clause.title}", "heading")
    placed = pack.book.clauses[clause.id]
    yield Line(
        (
            f"{clause.reference}. For {pack.tables[clause.table].shown_as}. "
            f"From {placed.at('require').document.name}. {_SEVERITIES[clause.severity]}"
        ).rstrip()
    )
    definitions = clause.definitions()
    quantities = [d for d in reversed(definitions) if isinstance(d, Quantity)]
    sections = {
        "Requires": [f"  {text}" for text in requirements(pack, clause)],
        "Incomplete where": [
            f"  {reason}" for reason in dict.fromkeys(r for c in clause.checks for _, r in c.scopes)
        ],
        "Columns": [
            "  "
            + ", ".join(dict.fromkeys(d.name for d in definitions if isinstance(d, ColumnSpec)))
        ],
        "Quantities": [_defined(pack, d) for d in quantities if not d.is_parameter],
        "Parameters": [_defined(pack, d) for d in quantities if d.is_parameter],
        "Lookups": [_defined(pack, d) for d in definitions if isinstance(d, Lookup)],
    }
    for heading, lines in sections.items():
        if lines:
            yield Line("")
            yield Line(heading, "heading")
            yield from map(Line, lines)
