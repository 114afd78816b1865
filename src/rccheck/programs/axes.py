"""Refuses a table of forces in a program's own axes and signs, and says how to map it."""

from rccheck.containers.grid import letter
from rccheck.errors import CheckError
from rccheck.programs.catalogue import Program, catalogue
from rccheck.programs.fields import TURNED, column_reference
from rccheck.tables.headers import key, name_and_unit
from rccheck.tables.plan import Layout


def refuse_unsure_axes(layout: Layout) -> None:
    """Raises if headers that rccheck knows would be read in a sense that their writer did not."""
    headers = {
        key(name): index
        for index, header in reversed(list(enumerate(layout.headers)))
        for name, _ in name_and_unit(header)
        if index not in layout.ignored
    }
    for program in catalogue().programs:
        if program.own_headers and headers.keys() >= set(map(key, program.own_headers)):
            _refuse_untitled(layout, program, headers)
    if any(headers.keys() >= set(map(key, own)) for own in catalogue().other_axes.known_by):
        _refuse_other_axes(layout, headers)


def _refuse_untitled(layout: Layout, program: Program, headers: dict[str, int]) -> None:
    """A program's table that has lost its title would have its compression read as tension."""
    if "P" in layout.source.settings.columns or "P" not in layout.names:
        return
    axial = next(field.index for field in layout.fields if field.name == "P")
    raise CheckError(
        f"{layout.source.grid}: looks like an {program.name} table without its title, "
        "and there P is negative in compression. Export it with its title and units, or "
        f"{_mapping(layout, program.own_axes, headers | {'p': axial})} "
        f"(with P: {letter(axial)} if compression is positive)."
    )


def _refuse_other_axes(layout: Layout, headers: dict[str, int]) -> None:
    """Where x runs along the member, Mx is torsion, and My or Mz is the main moment."""
    conventions = catalogue().other_axes.conventions
    theirs = {
        headers.get(key(header.removeprefix(TURNED)))
        for convention in conventions.values()
        for header in convention.values()
    }
    guessed = [
        field
        for field in layout.fields
        if field.index in theirs
        and field.name not in layout.source.settings.columns
        and layout.table.columns[field.name].entry.unfactored
    ]
    if not guessed:
        return
    advice = "; or, ".join(
        f"{where}, {_mapping(layout, convention, headers)}"
        for where, convention in conventions.items()
    )
    raise CheckError(
        f"{layout.source.grid}: its headers follow an analysis program's own axes, so "
        f"'{layout.headers[guessed[0].index]}' may not mean what it does to rccheck. Say which "
        f"column is which: {advice}. Compression and sagging must "
        "be positive at every station; '- ' before a column turns its sign."
    )


def _mapping(layout: Layout, axes: dict[str, str], headers: dict[str, int]) -> str:
    """Advice to give `columns` for those of these headers that the sheet has."""
    pairs: dict[str, str] = {}
    for name, header in axes.items():
        index = headers.get(key(header.removeprefix(TURNED)))
        if index is None or name not in layout.table.columns:
            continue
        pairs[name] = column_reference(layout, index, header.startswith(TURNED))
    return layout.source.remedy(columns=pairs)
