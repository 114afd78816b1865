"""Notes what the words in a log cast doubt on, where they prove nothing."""

import re
from collections.abc import Iterator

import numpy as np
import pyarrow.compute as pc

from rccheck.containers.cell import Cells
from rccheck.errors import counted
from rccheck.evaluation.rows import Rows
from rccheck.rulebook.pack import Mention
from rccheck.tables.plan import Layout
from rccheck.tables.shapes.signs import shape_words
from rccheck.tables.unread import mentioned
from rccheck.units import System, unit_of

_STRENGTH = r"(?i)(?:^|[^\d.,])(\d{1,2},?\d{3}|\d{1,3}(?:\.\d)?)[\s-]?(psi|ksi|MPa)\b"
# 30 MPa may well be logged as 4000 psi.
_NOMINAL = 1.1
_MOST_NAMES = 200


def log_cautions(rows: Rows, columns: list[Cells], layout: Layout, system: System) -> Iterator[str]:
    """One sentence for each telling word in a remark, and for a name that holds a higher fc."""
    if not layout.table.entry.sets or "fc" not in layout.table.columns:
        return
    grid, known = layout.source.grid, shape_words()
    read = {index: field.name for field in layout.fields for index in field.indices}
    cautions = Mention(tuple(known.cautions), None, "", ())
    for index, cells in enumerate(columns):
        if cells.text is None or index in layout.ignored:
            continue
        place = f"'{layout.headers[index]}' of {grid}"
        if index not in read:
            for word, where in mentioned(cells, cautions):
                if where.any():
                    yield (
                        f"{place} says '{word}' in {counted(where.sum(), 'row')}, from row "
                        f"{rows.line[where][0]}. See that those tests stand for the concrete."
                    )
        elif read[index] in known.named_for_strength and (
            name := _named_stronger(rows, cells, system)
        ):
            yield f"{place} says '{name}', but those tests are judged against a lower fc."


def _named_stronger(rows: Rows, cells: Cells, system: System) -> str:
    """The first text that holds a strength above the fc of its rows, if any does."""
    names = pc.unique(cells.text)
    names = names.filter(pc.match_substring_regex(names, _STRENGTH))[:_MOST_NAMES].to_pylist()
    if not names:
        return ""
    codes, texts = cells.distinct
    fc = np.broadcast_to(rows.column("fc").values, len(rows))
    for code in (code for code, text in enumerate(texts) if text in names):
        for figure, label in re.findall(_STRENGTH, texts[code])[:1]:
            if unit := unit_of(label):
                stated = unit.to_base(float(figure.replace(",", "")), system)
                if (stated > _NOMINAL * fc[codes == code]).any():
                    return texts[code]
    return ""
