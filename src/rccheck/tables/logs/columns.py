"""Settles what each of a log's columns of results is: a specimen, an age, or their average."""

import re
from dataclasses import replace
from statistics import fmean

from rccheck.tables.dates import time_of_day
from rccheck.tables.findings import UnreadableError
from rccheck.tables.headers import Meaning, key, name_and_unit
from rccheck.tables.numbers import DecimalMark, amount
from rccheck.tables.plan import ROUNDING, Field, Layout

_MOST_SPECIMENS = 6
# How a program tells a repeated header from the first: Strength, Strength.1, Strength.2.
_REPEATED_HEADER = re.compile(r".*[^\d\s]\.\d")


def arrange_columns(layout: Layout, stated: list[Field], found: list[Field]) -> list[Field]:
    """The fields `found` by their headers, once their neighbours are taken into account."""
    _pass_over_derived(layout, stated + found)
    found = _with_times(layout, stated, found)
    found = _with_one_name_a_set(layout, stated, found)
    found = _numbers_as_ages(layout, stated, found)
    found = _under_spanning_headers(layout, stated, found)
    found = _beside_numbered(layout, found)
    return _with_their_specimens(layout, stated, found)


def _changed(field: Field, meaning: Meaning) -> Field:
    return replace(field, meaning=meaning)


def _is_free(layout: Layout, index: int, stated: list[Field]) -> bool:
    return index not in layout.ignored and not any(index in field.indices for field in stated)


def _pass_over_derived(layout: Layout, fields: list[Field]) -> None:
    """A deviation, a running average or a share of f'c comes from the results, and adds nothing."""
    derived = set(map(key, layout.sets.derived))
    for index, header in enumerate(layout.headers):
        names = [re.sub(r"(?i)\s+(of\s+)?\(?\d\)?$", "", n) for n, _ in name_and_unit(header)]
        whole = layout.vocabulary.meanings(re.sub(r"(?i)^%\s*((of|de)\s)?", "", header))
        is_share = header.startswith("%") and any(m.name == layout.sets.group_by for m in whole)
        is_derived = is_share or not derived.isdisjoint(map(key, names))
        if is_derived and _is_free(layout, index, fields):
            layout.ignored.add(index)


def _with_times(layout: Layout, stated: list[Field], found: list[Field]) -> list[Field]:
    """A column is a time of day only if its cells are. A bare "Time" is of the date before it."""
    sets = layout.sets

    def holds_times(index: int) -> bool:
        cells = layout.sample(index)
        return 2 * sum(time_of_day(cell) is not None for cell in cells) > len(cells)

    found = [f for f in found if f.name not in sets.times.values() or holds_times(f.index)]
    for index, header in enumerate(layout.headers):
        is_bare = key(header) in map(key, sets.time_headers)
        if is_bare and _is_free(layout, index, stated) and holds_times(index):
            dates = [f for f in stated + found if f.name in sets.times and f.index < index]
            name = sets.times.get(max(dates, key=lambda f: f.index).name if dates else sets.date)
            if name and all(field.name != name for field in stated + found):
                found.append(Field(Meaning(name), index))
    return found


def _with_one_name_a_set(layout: Layout, stated: list[Field], found: list[Field]) -> list[Field]:
    """Beside a set's name that repeats, a lab's number that never does is the specimen's."""
    names = [field for field in found if field.name == layout.table.entry.id]
    size = max((len(layout.sample(field.index)) for field in names), default=0)
    unique = [field for field in names if len(set(layout.sample(field.index))) == size]
    specimen = layout.sets.specimen
    if len(names) != 2 or len(unique) != 1 or not specimen:
        return found
    (own,), (other,) = unique, [field for field in names if field not in unique]
    if not layout.sample(other.index) or any(f.name == specimen for f in stated + found):
        return found
    return [_changed(field, Meaning(specimen)) if field is own else field for field in found]


def _numbers_as_ages(layout: Layout, stated: list[Field], found: list[Field]) -> list[Field]:
    """The numbers in "Strength 2" count specimens, and those in "Strength 28" are ages."""
    sets = layout.sets
    ageless = [f for f in found if f.name in sets.results and not f.meaning.age]
    numbers = sorted({field.meaning.number for field in ageless} - {0})
    if numbers == list(range(1, len(numbers) + 1)):
        return found
    has_own_age = any(field.name in (sets.age, sets.broken) for field in stated + found)
    has_first = any(f.name in sets.of_specimens and not f.meaning.number for f in ageless)
    is_a_run = numbers == list(range(2, len(numbers) + 2))
    if (has_first and is_a_run) or (has_own_age and numbers[-1] <= _MOST_SPECIMENS):
        return found
    return [
        _changed(f, replace(f.meaning, age=f.meaning.number, number=0)) if f in ageless else f
        for f in found
    ]


def _under_spanning_headers(layout: Layout, stated: list[Field], found: list[Field]) -> list[Field]:
    """A header may stand over the first of its specimens only, or be merged across them."""
    sets, by_index = layout.sets, {field.index: field for field in found}
    last: Field | None = None  # the specimen before, with nothing but spacers since
    for index, header in enumerate(layout.headers):
        own = by_index.get(index)
        if not _is_free(layout, index, stated):
            continue
        if last and (header == layout.headers[last.index] or (last.meaning.age and not header)):
            number = max(last.meaning.number, 1) + 1
            if not layout.sample(index):
                by_index.pop(index, None)
            elif number <= _MOST_SPECIMENS:
                by_index[index] = Field(replace(last.meaning, number=number), index)
                last = replace(last, meaning=by_index[index].meaning)
        elif last and own and own.name == sets.average and not any(own.slot):
            by_index[index] = _changed(own, replace(own.meaning, age=last.meaning.age))
            last = None
        else:
            last = own if own and own.name in sets.of_specimens else None
    return [by_index[index] for index in sorted(by_index)]


def _beside_numbered(layout: Layout, found: list[Field]) -> list[Field]:
    """Beside "Cyl 1" and "Cyl 2", a plain "Strength" is their average, or one more of them."""
    sets = layout.sets
    values = [field for field in found if field.name == sets.value]
    for plain in [field for field in values if not field.meaning.number]:
        others = [f for f in values if f.meaning.number and f.meaning.age == plain.meaning.age]
        has_average = any(f.name == sets.average and f.slot == plain.slot for f in found)
        if has_average or len(others) < 2 or all(f.meaning.number > 1 for f in others):
            continue
        if _REPEATED_HEADER.fullmatch(layout.headers[others[0].index]):
            continue
        if plain.index > others[-1].index or _holds_means(layout, plain, others):
            average = _changed(plain, replace(plain.meaning, name=sets.average))
            found = [average if field is plain else field for field in found]
    return found


def _holds_means(layout: Layout, field: Field, others: list[Field]) -> bool:
    agreeing = []
    for row in layout.source.grid.top[layout.skip :]:
        try:
            own, *rest = (
                amount(row[each.index], DecimalMark(None, ","))[0][0] for each in (field, *others)
            )
        except UnreadableError:
            continue
        agreeing.append(abs(own - fmean(rest)) <= ROUNDING * own)
    return 2 * sum(agreeing) > len(agreeing)


def _with_their_specimens(layout: Layout, stated: list[Field], found: list[Field]) -> list[Field]:
    """Gives each load and each measurement to its specimen. One that has none is left unread."""
    sets, fields = layout.sets, []
    slots = {f.slot for f in stated + found if f.name in sets.of_specimens}
    value_slots = {f.slot for f in stated + found if f.name == sets.value}
    for field in found:
        meaning = field.meaning
        if field.name in sets.measured and meaning.number and field.slot not in slots:
            if len(slots) <= 1:
                alike = replace(meaning, number=0)
                fields.append(replace(field, meaning=alike, measurement=meaning.number))
        elif field.name in sets.also_across and not any(field.slot) and value_slots:
            if len(value_slots) == 1:
                (slot,) = value_slots
                fields.append(_changed(field, replace(meaning, age=slot.age, number=slot.number)))
            elif field.slot in value_slots:
                fields.append(field)
        else:
            fields.append(field)
    return fields
