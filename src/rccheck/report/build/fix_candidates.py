"""The values that a rule file lets a proposed fix try, the smallest change first."""

from collections.abc import Iterator
from dataclasses import replace

from rccheck.concrete.bars import Bars, Callout
from rccheck.rulebook.pack import ColumnSpec
from rccheck.rulebook.rule_file import FixEntry
from rccheck.tables.callouts import bars_of, catalogue
from rccheck.tables.numbers import DecimalMark, read_number
from rccheck.units import NO_UNIT, System, format_number


def _length(text: str, column: ColumnSpec, system: System) -> float:
    as_length = replace(column, entry=column.entry.model_copy(update={"measure": "length"}))
    return read_number(text, as_length, NO_UNIT, DecimalMark("point", ""), system)


def larger_values(
    fix: FixEntry, column: ColumnSpec, now: float, system: System
) -> list[tuple[float, str]]:
    """Each step up from a figure, with its text."""
    unit = column.type.unit(system)
    values = [now + _length(step, column, system) for step in fix.steps.get(system, ())]
    return [
        (value, f"{format_number(unit.from_base(value, system), 6)} {unit.label}")
        for value in values
    ]


def _sizes(fix: FixEntry, like: Bars | None, system: System) -> list[Bars]:
    """Bars of the family that the schedule already uses."""
    family: System = system if like is None else "us" if like.mark[0] == "#" else "si"
    sizes = [
        bars_of(1, int(mark[1:]), "astm" if mark[0] == "#" else "mm", system)
        for mark in fix.sizes.get(family, ())
    ]
    if (
        like
        and like.mark[0] == "#"
        and int(like.mark[1:]) in catalogue().astm_metric
        and like == bars_of(like.number, int(like.mark[1:]), "astm_metric", system)
    ):
        metric = dict(zip(catalogue().astm, catalogue().astm_metric, strict=True))
        sizes = [bars_of(1, metric[int(size.mark[1:])], "astm_metric", system) for size in sizes]
    if like and like.mark[0] in "#T" and all(size.mark != like.mark for size in sizes):
        sizes.append(like._replace(number=1))
    return sizes


def other_callouts(
    fix: FixEntry, column: ColumnSpec, now: Callout, system: System
) -> list[tuple[Callout, str]]:
    """Other call-outs, with their texts, the most like the present one first."""
    like = now.layers[0][0] if now.layers else None
    spaced = bool(now.spacing) or column.entry.form in ("spaced", "hoops")
    make = _spaced if spaced else _counted
    ranked = [
        pair for size in _sizes(fix, like, system) for pair in make(fix, column, now, size, system)
    ]
    return [(callout, callout.text) for _, callout in sorted(ranked, key=lambda pair: pair[0])]


Ranked = Iterator[tuple[tuple[float, ...], Callout]]


def _counted(fix: FixEntry, column: ColumnSpec, now: Callout, size: Bars, system: System) -> Ranked:
    outer = sum(bars.number for bars in now.bars(1)) or 2
    area = sum(bars.number * bars.area for bars in now.bars())
    resized = any(bars.mark != size.mark for bars in now.bars(1))
    may_add_layer = len(now.layers) == 1 and fix.may_add_layer
    for number in (outer + more for more in fix.more_bars if outer + more >= 2):
        for added in ((), ((size._replace(number=2),),))[: 1 + may_add_layer]:
            layers = ((size._replace(number=number),), *now.layers[1:], *added)
            text = "/".join("+".join(f"{b.number}{b.mark}" for b in layer) for layer in layers)
            callout = Callout(text, layers)
            change = abs(sum(bars.number * bars.area for bars in callout.bars()) - area)
            yield (len(added), resized + (number != outer), resized, change), callout


def _spaced(fix: FixEntry, column: ColumnSpec, now: Callout, size: Bars, system: System) -> Ranked:
    # The unit is left off only where the schedule itself reads that way.
    is_bare = now.text.replace(" ", "").endswith(f"@{format_number(now.spacing)}")
    unit = "" if is_bare else " in" if system == "us" else " mm"
    steel = now.layers[0][0].area / now.spacing if now.spacing else 0
    resized = any(bars.mark != size.mark for bars in now.bars())
    spacings = {_length(text, column, system) for text in fix.spacings.get(system, ())} | {
        now.spacing
    } - {0}
    for spacing in sorted(spacings):
        for legs in dict.fromkeys([now.legs, *fix.legs]):
            text = (
                (f"{legs}L-" if legs else "")
                + f"{size.mark}@{format_number(spacing)}{unit}"
                + (" EF" if now.each_face else "")
            )
            changes = resized + (spacing != now.spacing) + (legs != now.legs)
            rank = (
                legs != now.legs,
                changes * bool(now.layers),
                resized,
                abs(size.area / spacing - steel),
                legs,
            )
            yield rank, Callout(text, ((size,),), spacing, legs, now.each_face)
