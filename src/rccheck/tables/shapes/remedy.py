"""Words the entry in the project file that would settle a table's shape."""

from rccheck.project.remedies import file_remedy, one_line
from rccheck.tables.plan import Layout


def remedy(layout: Layout, **keys: object) -> str:
    """Advice to add these keys to the entry of a table's file or sheet."""
    source = layout.source
    return file_remedy(source.grid, source.settings, source.place, **keys)


def two_entries(layout: Layout, line: int) -> str:
    """The entries that read the rows above this line as one table, and the rest as another."""
    grid, settings = layout.source.grid, layout.source.settings
    kept = settings.model_dump(exclude_defaults=True) | {"path": grid.file}
    kept |= {"sheet": grid.sheet} if grid.sheet else {}
    own = ("path", "sheet", "last_row", "first_column", "last_column")
    second = {key: value for key, value in kept.items() if key in own}
    return f"{one_line(kept | {'last_row': line - 1})}, {one_line(second | {'first_row': line})}"
