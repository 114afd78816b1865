"""Settles each column's meaning: the project file's word first, then the header's."""

from dataclasses import replace

from rccheck.containers.grid import letter
from rccheck.errors import CheckError, did_you_mean
from rccheck.project.file_entry import FileEntry
from rccheck.tables.added_bars import with_added_bars
from rccheck.tables.header_senses import read_choices_in_headers
from rccheck.tables.headers import Meaning, fits, key, name_and_unit
from rccheck.tables.logs.columns import arrange_columns
from rccheck.tables.paired import with_cells_parted
from rccheck.tables.patterns import GAP, take_apart
from rccheck.tables.plan import NO_UNIT, Field, Layout
from rccheck.tables.shapes.signs import MARK, holds_members, is_one_of, shape_words
from rccheck.tables.spellings import spelled_unit
from rccheck.tables.stated_columns import find_column, from_project
from rccheck.tables.titles import read_titles


def named_in(settings: FileEntry, headers: list[str]) -> int:
    """How many of the headers the project file speaks of."""
    references = [r for refs in settings.columns.values() for r in refs] + list(settings.split)
    wanted = {key(name) for r in references for name in GAP.findall(r) or [r] if len(name) > 1}
    return sum(key(name) in wanted for header in set(headers) for name, _ in name_and_unit(header))


def map_columns(layout: Layout) -> Layout:
    """Fills in `fields`, `ignored` and `constants`."""
    settings, place = layout.source.settings, layout.source.place
    layout.ignored = {find_column(layout, name, place.at("ignore")) for name in settings.ignore}
    layout.ignored |= _ignored_everywhere(layout)
    layout.set_aside = set(layout.ignored)
    stated = from_project(layout)
    claimed = layout.ignored | {i for field in stated for i in field.indices}
    names = {field.name for field in stated}
    found = []
    for index, meaning in layout.meanings.items():
        if meaning.name in names and index not in claimed:
            layout.ignored.add(index)
        elif index not in claimed:
            found.append(Field(meaning, index))
    if layout.table.entry.zone:
        found = _zones_preferred(layout, found, names)
    if layout.table.entry.sets:
        found = arrange_columns(layout, stated, found)
    found = with_added_bars(layout, found, claimed | layout.ignored, names)
    found += _spacings_by_place(layout, found, claimed)
    found += _marks_by_look(layout, stated + found, claimed)
    taken = names | {field.name for field in found}
    for index, header in enumerate(layout.headers):
        unread = index not in claimed and index not in layout.meanings
        faulty = layout.vocabulary.in_unknown_unit(header) if unread else None
        if faulty and faulty.name not in taken and not layout.vocabulary.is_harmless(header):
            found.append(Field(faulty, index))
    fields = [_with_unit(layout, field) for field in stated + found]
    layout.fields = with_cells_parted(layout, _from_parts(layout, _from_compounds(layout, fields)))
    _refuse_rivals(layout)
    for name in set(settings.column_units) - layout.names:
        message = f"No column is read as '{name}'.{did_you_mean(name, layout.names)}"
        raise place.at("column_units", name).error(message)
    read_titles(layout)
    read_choices_in_headers(layout)
    return layout


def _zones_preferred(layout: Layout, found: list[Field], stated: set[str]) -> list[Field]:
    """A header such as "End stirrups" names a zone's, unless the whole member's stand beside it."""
    whole = stated | {field.name for field in found if not field.meaning.zone}
    chosen = []
    for field in found:
        own = layout.vocabulary.for_a_zone(field.name)
        if own and own.name not in whole:
            zoned = layout.vocabulary.for_a_zone(layout.headers[field.index])
            chosen.append(replace(field, meaning=zoned or field.meaning))
        else:
            chosen.append(field)
    return chosen


def _spacings_by_place(layout: Layout, found: list[Field], claimed: set[int]) -> list[Field]:
    """A bare Spacing is that of the bars just before it, if they need one and give none."""
    columns, spacings = layout.table.columns, []
    for field in found:
        spec = columns.get(field.name)
        if not spec or spec.entry.kind != "bars" or spec.entry.form not in ("hoops", "spaced"):
            continue
        index = field.index + 1
        if (between := layout.meanings.get(index)) and between.name == "legs":
            index += 1
        is_free = index < len(layout.headers) and index not in {*claimed, *layout.meanings}
        is_alone = sum(other.name == field.name for other in found) == 1
        if is_free and is_alone and not any("@" in cell for cell in layout.sample(field.index)):
            meanings = layout.vocabulary.meanings(f"{field.name} {layout.headers[index]}")
            spacings += [Field(own, index) for own in meanings if own.part == "spacing"]
    return spacings


def _marks_by_look(layout: Layout, fields: list[Field], claimed: set[int]) -> list[Field]:
    """With no column of marks, a first one headed Type holds them if it runs F1, F2, F3."""
    name = layout.table.entry.id
    index = next((i for i, header in enumerate(layout.headers) if header), 0)
    is_free = index not in claimed and index not in layout.meanings
    if not is_free or not holds_members(layout.table) or any(f.name == name for f in fields):
        return []
    if not layout.headers or not is_one_of(layout.headers[index], shape_words().mark_headers):
        return []
    marks = [cell for cell in layout.sample(index) if MARK.fullmatch(cell)]
    may_repeat = any(field.name == layout.table.entry.group for field in fields)
    is_apart = len(set(marks)) == len(marks) or (may_repeat and len(set(marks)) > 1)
    return [Field(Meaning(name), index)] if marks and is_apart else []


def _ignored_everywhere(layout: Layout) -> set[int]:
    """The columns that the project's own `ignore` names, by header or by what they are read as."""
    names = layout.source.settings.ignored_everywhere
    wanted = {key(name) for name in names} - {""}
    found = set()
    for index, header in enumerate(layout.headers):
        meaning = layout.meanings.get(index)
        spellings = [name for name, _ in name_and_unit(header)] + (
            [meaning.name] if meaning else []
        )
        if wanted.intersection(map(key, spellings)) or (not header and letter(index) in names):
            found.add(index)
    return found


def _with_unit(layout: Layout, field: Field) -> Field:
    """The project file's unit, else the units row's, else the header's."""
    meaning, column = field.meaning, layout.table.columns.get(field.name)
    if column and column.entry.kind not in ("number", "bars"):
        return replace(field, meaning=replace(meaning, unit=None))
    text = layout.units_row[field.index] if layout.units_row and not field.template else ""
    given = layout.source.settings.column_units.get(field.name)
    text = given or ("" if text.strip("()[] ").lower() in NO_UNIT else text)
    unit = spelled_unit(text, layout.vocabulary.spoken) if text else meaning.unit
    suits = unit is not None and (column is None or fits(unit, column))
    if column and column.entry.kind == "bars":
        return replace(field, meaning=replace(meaning, unit=unit if suits else None))
    if not text and not unit:
        return field
    if suits and meaning.unit and not given and unit and meaning.unit.si_scale != unit.si_scale:
        return replace(field, meaning=replace(meaning, fault=f"{meaning.unit.label} or {text}"))
    fault = "" if suits else text or (unit.label if unit else "")
    return replace(field, meaning=replace(meaning, unit=unit, fault=fault))


def _from_compounds(layout: Layout, fields: list[Field]) -> list[Field]:
    """A column such as Size stands for several. Beside their own columns, it restates them."""
    compounds = layout.table.entry.compounds
    plain = [field for field in fields if field.name in layout.table.columns]
    taken = {field.name: field for field in plain}
    for field in (field for field in fields if field.name not in layout.table.columns):
        patterns = compounds[field.name].patterns
        names = dict.fromkeys(name for pattern in patterns for name in GAP.findall(pattern))
        parts = [Field(replace(field.meaning, name=n), field.index, tuple(patterns)) for n in names]
        parts = [_in_given_unit(layout, p) for p in parts if p.name in layout.table.columns]
        readable = any(take_apart(cell, patterns) for cell in layout.sample(field.index))
        if any(part.name in taken for part in parts[:1]):
            layout.ignored.add(field.index)
            layout.restated += [_in_unit_of(part, taken.get(part.name)) for part in parts]
        elif readable or field.name in layout.source.settings.columns:
            plain += [part for part in parts if part.name not in taken]
            layout.restated += [part for part in parts if part.name in taken]
    return plain


def _in_given_unit(layout: Layout, part: Field) -> Field:
    """The project file names a part's unit by the part, as b, and not by its compound."""
    return _with_unit(layout, part) if part.name in layout.source.settings.column_units else part


def _in_unit_of(part: Field, own: Field | None) -> Field:
    """Unless it states a unit, a part is in that of the column that it restates."""
    if own is None or part.meaning.unit:
        return part
    return replace(part, meaning=replace(part.meaning, unit=own.meaning.unit))


def _from_parts(layout: Layout, fields: list[Field]) -> list[Field]:
    """Count, size and spacing in columns of their own make one call-out."""
    whole: list[Field] = []
    split: dict[tuple[str, str], list[Field]] = {}
    for field in fields:
        if field.meaning.part:
            split.setdefault((field.name, field.meaning.zone), []).append(field)
        else:
            whole.append(field)
    for (name, zone), own in split.items():
        parts = {field.meaning.part: field for field in own}
        # Beside "Stirrup spacing", a plain "Stirrup" holds the size.
        for field in [f for f in whole if (f.name, f.meaning.zone) == (name, zone)]:
            if "size" not in parts:
                parts["size"] = field
                whole.remove(field)
        sizes = [
            f
            for f in split.get((name, ""), []) + whole
            if f.name == name and f.meaning.part in ("size", "") and not f.meaning.zone
        ]
        if zone and "size" not in parts and sizes:
            parts["size"] = sizes[0]
        if len(parts) < len(own):
            whole += [replace(field, meaning=replace(field.meaning, part="")) for field in own]
        elif "size" in parts and (len(parts) > 1 or not any(z for n, z in split if n == name)):
            whole.append(_assembled(name, zone, parts))
    shared_sizes = {
        i for field in whole if field.template and field.meaning.zone for i in field.indices
    }
    return [field for field in whole if field.template or field.index not in shared_sizes]


def _assembled(name: str, zone: str, parts: dict[str, Field]) -> Field:
    size = parts["size"]
    template = f"{{{size.index}}}"
    if "count" in parts:
        template = f"{{{parts['count'].index}}}-{template}"
    if spacing := parts.get("spacing"):
        unit = spacing.meaning.unit
        template += f"@{{{spacing.index}}}{' ' + unit.label if unit else ''}"
    meaning = Meaning(name, size.meaning.unit, zone, part="size")
    return Field(meaning, size.index, template=template)


def _refuse_rivals(layout: Layout) -> None:
    for position, field in enumerate(layout.fields):
        for other in layout.fields[:position]:
            overlaps = other.slot == field.slot or (
                not layout.table.entry.sets and not all(map(any, (other.slot, field.slot)))
            )
            if other.name == field.name and overlaps and other.measurement == field.measurement:
                first, second = (
                    f"{letter(f.index)} ('{layout.headers[f.index]}')" for f in (other, field)
                )
                remedy = layout.source.remedy(ignore=[letter(field.index)])
                raise CheckError(
                    f"{layout.source.grid}: columns {first} and {second} both mean {field.name}. "
                    f"Rename one. Or, to read {letter(other.index)}, {remedy}; to read "
                    f"{letter(field.index)}, ignore {letter(other.index)} instead."
                )
