"""What a header says besides which column it heads: a spiral, or the sign of Mu min."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache

import numpy as np

from rccheck.evaluation.rows import Column
from rccheck.rulebook.book import data_document
from rccheck.rulebook.documents import Model
from rccheck.tables.plan import Field, Layout, Title
from rccheck.tables.spellings import choice_spellings, header_words, words

_SAGGING, _HOGGING = "M", "M_neg"


class HeaderSigns(Model):
    """`rules/data/headers.yaml`."""

    symbols: str
    choice_in_header: dict[str, str]
    figures_in_words: dict[str, dict[int, list[str]]]
    harmless_beside: dict[str, dict[str, list[str]]]


@cache
def header_signs() -> HeaderSigns:
    """What headers say in any language."""
    return data_document("headers.yaml").load(HeaderSigns)


def read_choices_in_headers(layout: Layout) -> None:
    """Gives every row the choice that a header names, unless that is the usual one."""
    for field in layout.fields:
        spec = layout.table.columns.get(header_signs().choice_in_header.get(field.name, ""))
        if spec is None:
            continue
        known, choices = choice_spellings(spec), list(spec.entry.choices)
        header = layout.headers[field.index]
        named = {choices[known[word]] for word in words(header) if word in known}
        if len(named) != 1 or spec.entry.default == f'"{min(named)}"':
            continue
        title = Title(spec.name, named.pop(), f"the header '{header}'")
        if spec.name in layout.names:
            layout.restated_titles.append(title)
        else:
            layout.constants[spec.name] = (title.text, title.place)


def with_signed_envelopes(
    typed: dict[Field, Column], layout: Layout, assume: Callable[[str], None]
) -> dict[Field, Column]:
    """Beside "Mu max", a "Mu min" above zero sags, so there is no hogging.

    If it is ever above its "Mu max", the column holds hogging moments without their sign.
    """
    for least in _envelope_sides(typed, layout, _HOGGING, "least"):
        greatest = _envelope_sides(typed, layout, _SAGGING, "most")
        most = next((field for field in greatest if field.slot == least.slot), None)
        values = typed[least].values
        if most is None or not (values > 0).any():
            continue
        header = layout.headers[least.index]
        if (values > typed[most].values).any():
            assume(f"'{header}' is a hogging moment, since it is not always the lesser")
        else:
            assume(f"'{header}' has its sign, so that a moment above 0 sags")
            typed = typed | {least: replace(typed[least], values=np.minimum(values, 0))}
    return typed


def _envelope_sides(
    typed: dict[Field, Column], layout: Layout, component: str, side: str
) -> list[Field]:
    """The fields of this force whose headers name this side, but none that the project maps."""
    return [
        field
        for field in typed
        if component in layout.table.demands.get(field.name, ())
        and field.name not in layout.source.settings.columns
        and not header_words(side).isdisjoint(words(layout.headers[field.index]))
    ]
