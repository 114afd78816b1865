"""The pandera schema of a typed table, built from its YAML."""

from collections.abc import Callable, Mapping
from functools import lru_cache, partial
from typing import Any

import numpy as np
import pandas as pd
import pandera.pandas as pandera
from pandera.backends.pandas.checks import PandasCheckBackend
from pandera.backends.pandas.components import ColumnBackend
from pandera.backends.pandas.container import DataFrameSchemaBackend
from pandera.config import ValidationDepth, config_context
from pandera.errors import SchemaErrorReason, SchemaErrors

from rccheck.arrays import Floats, Mask
from rccheck.evaluation.rows import Column
from rccheck.rulebook.pack import ColumnSpec, Constraint, TableSpec
from rccheck.units import TOLERANCE

# The names of the checks on a column. A check across columns is named by its constraint's number.
BLANK, CHOICE, FINITE, RANGE, WHOLE = "blank", "choice", "finite", "range", "whole"

# Where each check failed: by the column, which is None for the whole row, and the check's name.
Failures = dict[tuple[str | None, str], Mask]


# A global setting can send pandera to a backend that runs checks on other types. These three
# classes name their own.
class _Schema(pandera.DataFrameSchema):
    @classmethod
    def get_backend(cls, check_obj: Any = None, check_type: Any = None) -> Any:
        return DataFrameSchemaBackend()


class _Column(pandera.Column):
    @classmethod
    def get_backend(cls, check_obj: Any = None, check_type: Any = None) -> Any:
        return ColumnBackend()


class _Check(pandera.Check):
    @classmethod
    def get_backend(cls, check_obj: Any) -> Any:
        return PandasCheckBackend


def choices_of(spec: ColumnSpec) -> list[str]:
    """What a choice or a flag may be, in the order of their values. Other kinds have none."""
    return ["no", "yes"] if spec.entry.kind == "flag" else list(spec.entry.choices)


def is_plausible(values: Floats, spec: ColumnSpec) -> Mask:
    """Which values lie in the column's range."""
    low, high = spec.bounds or (-np.inf, np.inf)
    inside = (values >= low - TOLERANCE * abs(low)) & (values <= high + TOLERANCE * abs(high))
    return inside | (values == 0) if spec.entry.none_is_zero else inside


def _check(name: str, holds: Callable[[Any], Any]) -> pandera.Check:
    # Each check says for itself what a blank means, which spares pandera a copy of the column.
    return _Check(holds, name=name, ignore_na=False, n_failure_cases=1)


def _of_numbers(holds: Callable[[Floats], Mask]) -> Callable[[Any], Any]:
    """A test of the finite numbers in a column."""

    def test(cells: "pd.Series[Any]") -> "pd.Series[Any]":
        values: Floats = cells.to_numpy(dtype=np.float64)
        return pd.Series(holds(values) | ~np.isfinite(values), cells.index, copy=False)

    return test


@lru_cache(maxsize=4096)
def column_schema(spec: ColumnSpec, nullable: bool = True) -> pandera.Column:
    """A choice or a flag is a category. All else is a number: for text, that of its label."""
    if spec.entry.kind in ("choice", "flag"):
        choices = choices_of(spec)
        known = _check(CHOICE, lambda cells: cells.isin(choices) | cells.isna())
        return _Column("category", [known], nullable=nullable)
    checks = []
    if spec.entry.kind == "number":
        checks.append(_check(FINITE, lambda cells: ~np.isinf(cells)))
    if spec.bounds:
        checks.append(_check(RANGE, _of_numbers(partial(is_plausible, spec=spec))))
    if spec.entry.whole:
        checks.append(_check(WHOLE, _of_numbers(lambda values: values == np.floor(values))))
    return _Column(float, checks, nullable=nullable)


def table_schema(
    table: TableSpec,
    columns: Mapping[str, str],
    holds: Callable[[Constraint], Mask] | None = None,
) -> pandera.DataFrameSchema:
    """The schema of a frame whose `columns` each hold the named column of the table.

    A wide sheet holds one several times. Given `holds`, which works a constraint out for the
    frame's rows, the schema has the checks across columns too.
    """
    # In a log, a row with no name continues the set above it.
    required = None if table.entry.sets else table.entry.id
    checks = []
    if holds:
        for number, constraint in enumerate(table.constraints):
            checks.append(_check(str(number), partial(_across_columns, holds, constraint)))
    return _Schema(
        {key: column_schema(table.columns[n], n != required) for key, n in columns.items()},
        checks,
        name=table.name,
    )


def _across_columns(
    holds: Callable[[Constraint], Mask], constraint: Constraint, frame: pd.DataFrame
) -> "pd.Series[bool]":
    return pd.Series(holds(constraint), frame.index, copy=False)


def typed_frame(columns: Mapping[str, tuple[Column, ColumnSpec]], size: int) -> pd.DataFrame:
    """Columns in the types that the schema expects, with no copy of their numbers."""
    arrays: dict[str, Any] = {}
    for key, (column, spec) in columns.items():
        if spec.entry.kind in ("choice", "flag"):
            labels = choices_of(spec) if column.labels is None else column.entries()
            arrays[key] = pd.Categorical.from_codes(
                np.broadcast_to(np.fmax(column.values, -1).astype(np.int32), size), pd.Index(labels)
            )
        else:
            arrays[key] = np.broadcast_to(column.values, size)
    return pd.DataFrame(arrays, pd.RangeIndex(size), copy=False)


def failures(schema: pandera.DataFrameSchema, frame: pd.DataFrame) -> Failures:
    """Every fault at once, whatever the environment or the calling program has told pandera."""
    try:
        with config_context(
            validation_enabled=True, validation_depth=ValidationDepth.SCHEMA_AND_DATA
        ):
            schema.validate(frame, lazy=True, inplace=True)
    except SchemaErrors as errors:
        found: Failures = {}
        for error in errors.schema_errors:
            column = error.schema.name if isinstance(error.schema, pandera.Column) else None
            if error.reason_code == SchemaErrorReason.SERIES_CONTAINS_NULLS:
                found[column, BLANK] = frame[column].isna().to_numpy()
            elif error.reason_code == SchemaErrorReason.DATAFRAME_CHECK:
                found[column, error.check.name] = ~error.check_output.to_numpy(dtype=bool)
            else:  # a wrong type, or a check that broke, is no fault of the user's
                raise
        return found
    return {}
