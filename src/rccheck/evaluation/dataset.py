"""The tables of one run: their items, the tables grouped from them, and the links between."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Protocol

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from rccheck.arrays import Integers, Mask
from rccheck.evaluation.frame import Frame, Link
from rccheck.evaluation.group_order import GroupOrder
from rccheck.evaluation.linked_members import value_through_role
from rccheck.evaluation.matching import Matcher
from rccheck.evaluation.parts import PART, part_numbers
from rccheck.evaluation.rows import Rows, Sheet, State, first_rows, numbered, places
from rccheck.language.values import Pool, Value
from rccheck.rulebook.pack import Pack, Role, RoleReading, TableSpec


class Demands(Protocol):
    """Forces from an analysis, for the members of one table."""

    def cases_a_row(self) -> float:
        """About how many cases `cases` makes of a row."""

    def cases(self, rows: Rows) -> Iterator[Rows]:
        """Each of the members' rows paired with each of its forces, whole items at a time."""


@dataclass(frozen=True)
class Table:
    """All the rows of one table, gathered into items."""

    spec: TableSpec
    rows: Rows
    sheets: list[Sheet]
    last_line: Integers | None = None  # of the rows that each row of a grouped table stands for

    @property
    def size(self) -> int:
        """The number of items."""
        return len(self.rows.starts)

    @cached_property
    def parts(self) -> Integers:
        """Each row's part, which is its item unless some item has several."""
        return part_numbers(self.rows) if PART in self.rows.columns else self.rows.item

    @cached_property
    def by_parts(self) -> "Table":
        """This table, with each part as an item."""
        return replace(self, rows=replace(self.rows, item=self.parts))

    def rows_of(self, items: Integers) -> Rows:
        """All the rows of these items, in their order."""
        starts = self.rows.starts
        counts = np.diff(starts, append=len(self.rows))[items]
        offsets = np.repeat(starts[items] - (np.cumsum(counts) - counts), counts)
        return self.rows.take(offsets + np.arange(counts.sum()))

    def texts(self, name: str | None, rows: Integers) -> pa.Array:
        """A text or date column's cells, and "" where one is missing."""
        column = self.rows.column(name).take(rows)
        values = np.broadcast_to(column.values, len(rows))
        missing = np.isnan(values)
        positions = pa.array(np.where(missing, 0, values).astype(np.int32), mask=missing)
        if column.labels is not None:
            return column.labels.take(positions).fill_null("")
        is_date = name in self.spec.columns and self.spec.columns[name].entry.kind == "date"
        shown = positions.cast(pa.date32()) if is_date else pa.array(values, mask=missing)
        return shown.cast(pa.string()).fill_null("")

    def find(self, item_id: str, group: str | None) -> Integers:
        """The items with this id, in any letter case if none has it exactly."""
        groups, ids = self.names(np.arange(self.size))
        named = pc.equal(ids, item_id)
        if not named.true_count:
            named = pc.equal(pc.utf8_lower(ids), item_id.lower())
        if group is not None:
            named = pc.and_(named, pc.equal(pc.utf8_lower(groups), group.lower()))
        return np.flatnonzero(named.to_numpy(zero_copy_only=False))

    def names(self, items: Integers) -> tuple[pa.Array, pa.Array]:
        """Each item's group and id, which together are its own among the table's items."""
        first = self.rows.starts[items]
        groups, ids = self.texts(self.spec.entry.group, first), self._ids(first)
        if self._is_shared is not None and (shared := self._is_shared[items]).any():
            sheets = pa.array([str(sheet) for sheet in self.sheets]).take(self.rows.sheet[first])
            sources = pc.binary_join_element_wise(sheets, self._lines(first), ", ")
            named = pc.binary_join_element_wise(ids, " (", sources, ")", "")
            is_unnamed = pc.equal(self.texts(self.spec.entry.id, first), "")
            ids = pc.if_else(pa.array(shared), pc.if_else(is_unnamed, sources, named), ids)
        return groups, ids

    def _lines(self, rows: Integers) -> pa.Array:
        return places(self.sheets, self.rows.sheet[rows], self.rows.line[rows])

    def _ids(self, rows: Integers) -> pa.Array:
        """An item without an id goes by its row."""
        ids = self.texts(self.spec.entry.id, rows)
        unnamed = pc.equal(ids, "")
        return pc.if_else(unnamed, self._lines(rows), ids) if unnamed.true_count else ids

    @cached_property
    def _is_shared(self) -> Mask | None:
        """The items whose name another has too. Only a missing key can bring that about."""
        entry, first = self.spec.entry, self.rows.starts
        keys = [self.rows.column(name) for name in (entry.id, *entry.by)]
        if not any(np.isnan(column.values).any() for column in keys):
            return None
        texts = (self.texts(entry.group, first), self._ids(first))
        name = numbered(*(text.dictionary_encode().indices.to_numpy() for text in texts))
        return np.bincount(name)[name] > 1


class Dataset:
    """The tables of a run, with the forces and the links that formulas reach through."""

    def __init__(self, pack: Pack, given: Mapping[str, Rows], sheets: list[Sheet]) -> None:
        self.pack = pack
        self.system = pack.system
        self.sheets = sheets
        self.pool = Pool()
        self.tables: dict[str, Table] = {}
        self.demands: dict[str, Demands] = {}
        self.load_types: set[str] = set()  # those that the forces hold
        self._links: dict[tuple[str, str], Link] = {}
        self._frames: dict[str, Frame] = {}
        self._matchers: dict[Role, Matcher] = {}
        self._order: GroupOrder | None = None
        self._ordering: Callable[[list[str]], GroupOrder] = lambda names: GroupOrder()
        for name, spec in pack.tables.items():
            if name in given and len(given[name]):
                self.add(name, given[name])
            elif spec.entry.grouped_from in self.tables:
                self._group(spec, self.tables[spec.entry.grouped_from])

    def add(self, table: str, rows: Rows) -> None:
        """Takes in a table, and gathers its rows into items."""
        spec = self.pack.tables[table]
        rows = _into_items(spec, rows, self.sheets)
        frame, leftovers = self.frame(table, rows), {}
        for leftover, where in rows.leftovers.items():
            if leftover.unless:
                where = where & (frame.by_row(leftover.unless) != 1)
            leftovers[leftover] = where
        self.tables[table] = Table(spec, replace(rows, leftovers=leftovers), self.sheets)
        self._matchers.clear()

    def replace_rows(self, table: str, rows: Rows) -> None:
        """Changes cells of a table, though not the rows that it has or their items."""
        self.tables[table] = replace(self.tables[table], rows=rows)
        self.forget()

    def is_filled(self, table: str, column: str) -> bool:
        """Whether any row of the table fills the column."""
        return bool((self.tables[table].rows.column(column).state == State.GIVEN).any())

    def forget(self) -> None:
        """Drops what has been calculated on whole tables, for a caller that mutates the rules."""
        self._frames.clear()
        self._matchers.clear()

    def order_groups_by(self, ordering: Callable[[list[str]], GroupOrder]) -> None:
        """Sets what puts the names of ordered groups in order, should a formula ask."""
        self._ordering, self._order = ordering, None
        self.forget()

    def group_order(self) -> GroupOrder:
        """The one order of the groups of all the tables whose group column is `ordered`."""
        if self._order is None:
            names: list[str] = []
            for table in self.tables.values():
                group = table.spec.columns.get(table.spec.entry.group or "")
                if group and group.entry.ordered:
                    column = table.rows.column(group.name)
                    if column.labels is not None:
                        names += column.without_spare_labels().entries()
            self._order = self._ordering(names)
        return self._order

    def matcher(self, role: Role) -> Matcher:
        """What finds the members that rows name under this role."""
        if role not in self._matchers:
            self._matchers[role] = Matcher(role, self.whole(role.table))
        return self._matchers[role]

    def through_role(self, reading: RoleReading, frame: Frame) -> Value:
        """A formula's value on the members that the frame's rows link to."""
        return value_through_role(reading, frame, self)

    def has_forces(self, table: str) -> bool:
        """Whether the table's members take their forces from a table of them."""
        return table in self.demands

    def frame(self, table: str, rows: Rows) -> Frame:
        """A fresh frame on some rows of a table."""
        return Frame(self.pack.tables[table], rows, self)

    def whole(self, table: str) -> Frame | None:
        """The shared frame on all of a table, or None if the run has no such table."""
        if table in self.tables and table not in self._frames:
            self._frames[table] = self.frame(table, self.tables[table].rows)
        return self._frames.get(table)

    def cases(self, table: str, rows: Rows) -> Iterator[Rows]:
        """The rows paired with each of their sets of forces, in batches of whole items."""
        return self.demands[table].cases(rows) if table in self.demands else iter([rows])

    def _group(self, spec: TableSpec, members: Table) -> None:
        rows, size = members.rows, len(members.rows)
        keys = [rows.column(name) for name in spec.entry.by if name in rows.columns]
        # A file without a key column is one group; a blank key is a group of its own.
        codes = [np.where(c.state == State.ABSENT, len(rows), c.codes(size)) for c in keys]
        if spec.by_value:
            frame = self.frame(members.spec.name, rows)
            codes += [pd.factorize(frame.by_row(formula))[0] for formula in spec.by_value]
        unkeyed = np.any([code < 0 for code in codes], axis=0) if codes else np.zeros(size, bool)
        parent = numbered(*codes, np.where(unkeyed, np.arange(size), -1))
        first = first_rows(parent)
        near = [rows.column(name).codes(size) for name in spec.entry.near] if unkeyed.any() else []
        doubtful = np.zeros(len(first), dtype=bool)
        suspect = _alike(codes + near, [code[unkeyed] for code in codes + near])
        doubtful[parent[np.flatnonzero(suspect)]] = True
        self._links[members.spec.name, spec.name] = Link(parent, doubtful)
        last_line = rows.line[first]
        own_sheet = rows.sheet == rows.sheet[first][parent]
        lines = rows.line if members.last_line is None else members.last_line
        np.maximum.at(last_line, parent[own_sheet], lines[own_sheet])
        grouped = Rows(
            {name: rows.column(name).take(first) for name in spec.entry.by},
            rows.sheet[first],
            rows.line[first],
            np.arange(len(first)),
            np.arange(len(first)),
        )
        # What a table with no clauses of its own leaves over falls to the items made from it.
        if spec.clauses and not members.spec.clauses:
            for leftover, where in rows.leftovers.items():
                grouped = grouped.with_leftover(leftover, np.bincount(parent, where) > 0)
        self.tables[spec.name] = Table(spec, grouped, self.sheets, last_line)

    def link(self, child: str, parent: str) -> Link:
        """The row of `parent` that each row of `child` belongs to, by a link without a role."""
        if (child, parent) not in self._links:
            own, its = self.whole(child), self.whole(parent)
            assert own and its
            codes = [
                pd.factorize(np.concatenate([own.by_row(mine), its.by_row(theirs)]))[0]
                for mine, theirs in own.spec.links[parent]
            ]
            keys, size = numbered(*codes), len(own.rows)
            unkeyed = np.any([code < 0 for code in codes], axis=0)
            targets = np.flatnonzero(~unkeyed[size:])
            row_of = np.full(keys.max() + 1, -1)
            row_of[keys[size:][targets]] = targets
            # A key that stands twice picks out neither of its rows.
            repeated = np.bincount(keys[size:], minlength=len(row_of)) > 1
            row_of[repeated] = -1
            strays = [code[:size][unkeyed[:size]] for code in codes]
            doubtful = _alike([code[size:] for code in codes], strays)
            doubtful |= repeated[keys[size:]] | unkeyed[size:]
            ambiguous = repeated[keys[:size]] & ~unkeyed[:size]
            self._links[child, parent] = Link(row_of[keys[:size]], doubtful, ambiguous)
        return self._links[child, parent]


def _alike(codes: list[Integers], strays: list[Integers]) -> Mask:
    """The rows that a stray, with some keys unknown, could belong with."""
    size = len(codes[0]) if codes else 0
    alike = np.zeros(size, dtype=bool)
    if not codes or not len(strays[0]):
        return alike
    known = np.stack(strays) >= 0
    for pattern in np.unique(known, axis=1).T:
        these = (pattern == known.T).all(axis=1)
        pairs = [np.concatenate([codes[i], strays[i][these]]) for i in np.flatnonzero(pattern)]
        keys = numbered(*pairs) if pairs else np.zeros(size + 1)
        alike |= np.isin(keys[:size], keys[size:])
    return alike


def _into_items(spec: TableSpec, rows: Rows, sheets: list[Sheet]) -> Rows:
    """Rows with one group and id become one item, its zones in their natural order."""
    size, entry = len(rows), spec.entry
    ids = rows.column(entry.id).codes(size)
    item: Integers = np.arange(size)
    if spec.clauses or spec.figures or entry.zone:  # other tables keep the file's order
        if (ids < 0).any():  # the zones that one row of a sheet gives are one item
            source = pd.factorize(np.array([str(sheet) for sheet in sheets], dtype=object))[0]
            ids = np.where(ids < 0, ids.max() + 1 + numbered(source[rows.sheet], rows.line), ids)
        item = numbered(rows.column(entry.group).codes(size), ids)
    if item[-1] != size - 1:
        zones = rows.column(entry.zone).codes(size)
        order = np.lexsort((zones, rows.column(PART).codes(size), item))
        rows, item = rows.take(order), item[order]
    return replace(rows, item=item.astype(np.int32), position=np.arange(size, dtype=np.int32))
