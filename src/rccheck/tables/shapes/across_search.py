"""Finds the row of marks and the column of labels, where members run across the page."""

from rccheck.containers.grid import Grid
from rccheck.errors import CheckError
from rccheck.tables.shapes.signs import (
    CALLOUT,
    LEAST_HEADERS,
    Signs,
    distinct,
    is_level,
    is_one_of,
    shape_words,
)

_MOST_LABEL_COLUMNS, _ROWS_SAMPLED = 3, 16
_LEAST_LABELS = 2


def label_column(
    rows: list[list[str]], number: int, signs: Signs, needs_bars: bool = True
) -> int | None:
    """The column of labels below this row, if the row names members across the page."""
    cells, below = rows[number], rows[number + 1 : number + _ROWS_SAMPLED]
    if not below or not any(cells) or any(map(CALLOUT.search, cells)):
        return None
    left = min(next((i for i, cell in enumerate(row) if cell), len(row)) for row in [cells, *below])
    best, most = None, _LEAST_LABELS - 1
    for column in range(left, min(left + _MOST_LABEL_COLUMNS, len(cells) - 1)):
        marks, corner = distinct(cells[column + 1 :]), distinct(cells[: column + 1])
        known = signs.known(row[column] for row in below if any(row[column + 1 :]))
        count = max(map(len, known.values()), default=0)
        if count <= most or not marks or not all(is_corner(text, signs) for text in corner):
            continue
        if all(signs.is_mark(mark) for mark in marks) or signs.is_header(cells[column + 1 :]):
            continue
        # Left, Mid and Right beside a column of faces are headers, not marks.
        headers = [m for m in marks if m[1:] and (signs.columns(m) or signs.columns(f"Top {m}"))]
        if 2 * len(headers) >= len(marks):
            continue
        labelled = (row[column + 1 :] for row in below if signs.columns(row[column]))
        has_bars = any(CALLOUT.search(cell) for row in labelled for cell in row)
        is_marked = len(marks) > 1 or any(map(signs.is_mark, corner))
        if is_marked if has_bars else len(marks) > 1 and count >= LEAST_HEADERS and not needs_bars:
            best, most = column, count
    return best


def is_corner(text: str, signs: Signs) -> bool:
    """Whether a text may stand over the labels, as "Level" and "Mark / Level" do."""
    parts = [part.strip() for part in text.replace("\\", "/").split("/")]
    return all(
        signs.is_mark(part) or signs.is_group(part) or is_one_of(part, shape_words().label_headers)
        for part in parts
    )


def find_across(
    grid: Grid, signs: Signs, is_stated: bool, row: int | None
) -> tuple[int, int] | None:
    """The row of marks and the column of labels, if members run across. `row` may be stated."""
    numbers = range(len(grid.top)) if row is None else range(row, min(row + 1, len(grid.top)))
    has_header = not is_stated and any(map(signs.is_header, grid.top))
    for number in numbers:
        if has_header and signs.is_header(grid.top[number]):
            return None
        column = label_column(grid.top, number, signs, needs_bars=has_header)
        if column is not None:
            return number, column
    if not is_stated:
        return None
    marks = next((n for n in numbers if len(distinct(grid.top[n])) > 1), None)
    if marks is None:
        raise CheckError(f"{grid}: no row names members across the page. Give it as 'header_row'.")
    return marks, _last_wordy_column(grid.top[marks + 1 :])


def _last_wordy_column(rows: list[list[str]]) -> int:
    """With no known labels to go by: the last column before those of figures and call-outs."""
    for index, column in enumerate(zip(*rows, strict=True)):
        texts = [text for text in column if text and not is_level(text)]
        if 2 * sum(text[0].isdigit() or bool(CALLOUT.search(text)) for text in texts) > len(texts):
            return max(index - 1, 0)
    return 0
