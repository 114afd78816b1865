"""The columns that the project file maps, under `columns` and `split`."""

import re
from dataclasses import replace

from rccheck.containers.grid import letter
from rccheck.errors import did_you_mean
from rccheck.rulebook.documents import Place
from rccheck.tables.cell_sample import stated_unit
from rccheck.tables.headers import ZONES, Meaning, header_unit, key, name_and_unit
from rccheck.tables.patterns import GAP, MOST_GAPS, SKIPPED
from rccheck.tables.plan import Field, Layout


def find_column(layout: Layout, reference: str, place: Place) -> int:
    """A column by its header as written, else by its letter, else by its header loosely."""
    headers = layout.headers
    by_letter = [index for index in range(len(headers)) if letter(index) == reference]
    loosely = [
        index
        for index, header in enumerate(headers)
        if any(key(name) == key(reference) != "" for name, _ in name_and_unit(header))
    ]
    found = [i for i, header in enumerate(headers) if header == reference] or by_letter or loosely
    if len(found) == 1:
        return found[0]
    grid = layout.source.grid
    if found:
        letters = " and ".join(map(letter, found))
        raise place.error(f"In {grid}, columns {letters} are all '{reference}'. Give the letter.")
    raise place.error(f"{grid} has no column '{reference}'.{did_you_mean(reference, headers)}")


def from_project(layout: Layout) -> list[Field]:
    """The fields that the project file gives under `columns` and `split`."""
    settings, table, fields = layout.source.settings, layout.table, []
    for name, references in settings.columns.items():
        place = layout.source.place.at("columns", name)
        _expect_column(layout, name, place)
        zoned = name in table.columns and table.columns[name].entry.zoned
        if len(references) > 1 and not (
            len(references) == len(ZONES) if zoned else table.entry.sets
        ):
            raise place.error("Give one column, or three for left, middle and right.")
        for position, reference in enumerate(references):
            meaning = Meaning(name)
            if len(references) > 1 and zoned:
                meaning = replace(meaning, zone=ZONES[position])
            elif len(references) > 1:
                meaning = replace(meaning, number=position + 1)
            fields.append(_referred_to(layout, reference, meaning, place))
    for reference, pattern in settings.split.items():
        place = layout.source.place.at("split", reference)
        index = find_column(layout, reference, place)
        names = GAP.findall(pattern)
        if len(names) > MOST_GAPS:
            raise place.error(f"A pattern has {MOST_GAPS} parts at most. Skip several as {{_}}.")
        scratch = _scratch_names(layout).keys() & set(names)
        for name in names:
            # Beside scratch names, a part that is neither used nor a column is only a label.
            is_skipped = name.startswith(SKIPPED) or (scratch and name not in table.columns)
            if is_skipped or name in scratch:
                continue
            _expect_column(layout, name, place)
            fields.append(Field(Meaning(name), index, (pattern,)))
    return fields


def _scratch_names(layout: Layout) -> dict[str, str]:
    """The parts of `split` that a template under `columns` uses, each with the column split."""
    settings, names = layout.source.settings, {}
    templates = [reference for own in settings.columns.values() for reference in own]
    used = {name for template in templates for name in GAP.findall(template)}
    for reference, pattern in settings.split.items():
        for name in filter(used.__contains__, GAP.findall(pattern)):
            if name in names or name.startswith(SKIPPED):
                place = layout.source.place.at("split", reference)
                raise place.error(f"'{name}' must name one part that is kept. Use another name.")
            names[name] = reference
    return names


def _from_template(layout: Layout, written: str, meaning: Meaning, place: Place) -> Field:
    scratch, splits = _scratch_names(layout), {}

    def numbered(gap: re.Match[str]) -> str:
        name = gap[1]
        index = find_column(layout, scratch.get(name, name), place)
        if name not in scratch:
            return f"{{{index}}}"
        splits[index] = layout.source.settings.split[scratch[name]]
        return f"{{{index}:{name}}}"

    template = GAP.sub(numbered, written)
    if spacing := re.search(r"@\s*\{(\d+)", template):
        meaning = replace(meaning, unit=stated_unit(layout, int(spacing[1])))
    first = int(GAP.findall(template)[0].partition(":")[0])
    if splits and not spacing:
        meaning = replace(meaning, unit=stated_unit(layout, first))
    return Field(meaning, first, template=template, splits=tuple(splits.items()))


def _expect_column(layout: Layout, name: str, place: Place) -> None:
    table = layout.table
    if name not in table.columns and name not in table.entry.compounds:
        hint = did_you_mean(name, table.columns)
        raise place.error(f"'{name}' is not a column of {table.name}.{hint}")


def _referred_to(layout: Layout, reference: str, meaning: Meaning, place: Place) -> Field:
    """The field for one column, for "- column", or for a template such as "{C}-{D}"."""
    alone = GAP.fullmatch(reference)
    if alone and alone[1] not in _scratch_names(layout):
        reference = alone[1]
    if GAP.search(reference):
        return _from_template(layout, reference, meaning, place)
    index = find_column(layout, reference.removeprefix("- "), place)
    meaning = replace(meaning, unit=header_unit(layout.headers[index], layout.vocabulary.spoken))
    field = Field(meaning, index, negated=reference.startswith("- "))
    sets = layout.table.entry.sets
    if sets and meaning.name in sets.results and index in layout.meanings:
        return replace(field, meaning=replace(meaning, age=layout.meanings[index].age))
    if sets and meaning.name in sets.measured:
        return replace(field, meaning=replace(meaning, number=0), measurement=meaning.number)
    return field
