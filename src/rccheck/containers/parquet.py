"""Parquet: one file, or a folder of them that is one table."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import unquote

import pyarrow as pa

from rccheck.containers.cell import Cells
from rccheck.containers.columnar import cells_of_arrow, grid_of_columns
from rccheck.containers.grid import TOP_ROWS, Grid
from rccheck.errors import CheckError

SUFFIXES = (".parquet", ".pq")
_ROWS_A_BATCH = 1 << 19
_NO_PARTITION = "__HIVE_DEFAULT_PARTITION__"


def is_dataset(path: Path) -> bool:
    """Whether this is a folder that holds one table in parts."""
    return path.suffix.lower() in SUFFIXES and path.is_dir()


def parts_of(path: Path) -> list[Path]:
    """A dataset's files, without its writer's own, such as _SUCCESS. A file is its own part."""
    if not path.is_dir():
        return [path]
    return [
        part
        for part in sorted(path.rglob("*"))
        if part.is_file()
        and not any(n[0] in "._" and "=" not in n for n in part.relative_to(path).parts)
    ]


def read_parquet(path: Path, name: str) -> Grid:
    """A dataset's folders, such as level=L2, become columns."""
    import pyarrow.parquet as pq

    parts = {part: _partition(part.relative_to(path)) for part in parts_of(path)}
    if not parts:
        raise CheckError(f"{name}: is a folder with no Parquet file in it. Export it again.")
    columns: dict[tuple[str, int], None] = {}
    for part, partition in parts.items():
        with _refusing_damage(name, part.relative_to(path)):
            columns |= dict.fromkeys(_numbered(pq.read_schema(part).names))
        columns |= dict.fromkeys(_numbered(list(partition)))

    def batches(size: int = _ROWS_A_BATCH) -> Iterator[list[Cells]]:
        for part, partition in parts.items():
            with (
                _refusing_damage(name, part.relative_to(path)),
                pq.ParquetFile(part, pre_buffer=False) as file,
            ):
                for batch in file.iter_batches(size):
                    stored = dict(zip(_numbered(batch.schema.names), batch.columns, strict=True))
                    yield [
                        cells_of_arrow(stored[column])
                        if column in stored
                        else Cells(pa.repeat(partition.get(column[0], ""), len(batch)))
                        for column in columns
                    ]

    names = [header for header, _ in columns]
    return grid_of_columns(name, names, batches, next(batches(TOP_ROWS), []))


def _numbered(names: list[str]) -> list[tuple[str, int]]:
    """Each name, and how often it came before: Parquet lets two columns share one."""
    return [(name, names[:position].count(name)) for position, name in enumerate(names)]


def _partition(part: Path) -> dict[str, str]:
    # Kept as text: Arrow's own reader would make level=01 the number 1.
    pairs = (folder.split("=", 1) for folder in part.parts[:-1] if "=" in folder)
    return {unquote(key): "" if text == _NO_PARTITION else unquote(text) for key, text in pairs}


@contextmanager
def _refusing_damage(name: str, part: Path) -> Iterator[None]:
    try:
        yield
    except (pa.ArrowException, OSError):
        where = (name / part).as_posix()
        raise CheckError(f"{where}: is damaged or not Parquet. Export it again.") from None
