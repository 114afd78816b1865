"""Takes the forces table in, a batch at a time, as compact records filed by frame."""

from collections import defaultdict
from collections.abc import Iterable

import numpy as np

from rccheck.arrays import Floats, Integers, Mask
from rccheck.evaluation.dataset import Dataset
from rccheck.evaluation.rows import ABSENT, Column, Leftover, Rows, State, first_rows, numbered
from rccheck.loads.components import NOISE
from rccheck.loads.load_cases import Kind, LoadCase, load_case
from rccheck.loads.store import ForceStore, Records
from rccheck.loads.strips import STRIP_WIDTH
from rccheck.programs.frames import FrameName
from rccheck.project.remedies import project_remedy
from rccheck.tables.reading import Reading

FORCES = "forces"


class Intake:
    """The forces read so far. A record's `member` is its frame's place among `names`.

    `headers` has the table's columns by component, and `leftovers` the names on whose rows
    something was not read. The sheets that a program wrote are `exported`, and in those each name
    has a `first_station` and a `last_station`.
    """

    def __init__(self, reading: Reading, case_types: dict[str, str]) -> None:
        self.spec = spec = reading.pack.tables[FORCES]
        self._dataset = Dataset(reading.pack, {}, reading.sheets)
        layouts = [layout for layout in reading.layouts if layout.table.name == FORCES]
        self.given = {name for layout in layouts for name in layout.names}
        self.headers: dict[str, list[str]] = {}
        for name, components in spec.demands.items():
            if name in self.given:
                for component in components:
                    self.headers.setdefault(component, []).append(name)
        self.components = list(self.headers)
        self.cases: dict[LoadCase, int] = {}
        self.case_types = case_types
        self.names: list[FrameName] = []
        self.leftovers: dict[Leftover, set[int]] = defaultdict(set)
        self.exported: Mask = np.zeros(len(reading.sheets), dtype=bool)
        self.titled: Mask = self.exported.copy()
        for reader in reading.readers:
            own = slice(reader.first_sheet, reader.first_sheet + len(reader.slots))
            self.exported[own] = bool(reader.layout.program)
            self.titled[own] = bool(reader.layout.title_prefix)
        self.first_station: Floats = np.empty(0)
        self.last_station: Floats = np.empty(0)
        self.set_aside: dict[str, set[str]] = {}  # components, by table of members
        self._places: dict[tuple[str, str], int] = {}
        self._numbers: dict[tuple[str, ...], int] = {}
        self._names_by_case: dict[int, list[Integers]] = defaultdict(list)
        fields = [(name, "i4") for name in ("member", "case", "place", "line")]
        fields += [("sheet", "i2"), ("zone", "i1"), ("station", "f8")]
        fields += [(STRIP_WIDTH, "f8")] * (STRIP_WIDTH in self.given)
        for name in self.components:
            fields += [(name, "f8"), (f"{name} state", "i1")]
        self.store = ForceStore(np.dtype(fields))

    def add(self, rows: Rows) -> None:
        """Files a batch of rows."""
        records = np.empty(len(rows), self.store.record)
        factored = self._are_factored(rows)
        rows = self._take_components(rows, factored, records)
        records["member"] = name = self._names_of(rows)
        records["case"] = self._cases_of(rows, factored)
        self._note_cases(name, records["case"])
        codes, keys = _distinct(rows, ("level", "element"))
        places = [self._places.setdefault((a.casefold(), b), len(self._places)) for a, b in keys]
        records["place"] = np.array(places)[codes]
        records["sheet"], records["line"] = rows.sheet, rows.line
        records["zone"] = rows.column("zone").codes(len(rows))
        records["station"] = rows.column("station").values
        if STRIP_WIDTH in self.given:
            records[STRIP_WIDTH] = rows.column(STRIP_WIDTH).values
        self._note_stations(name, np.where(self.exported[rows.sheet], records["station"], np.nan))
        keep = np.array([case.kind != Kind.MODE for case in self.cases])[records["case"]]
        for leftover, where in rows.leftovers.items():
            if leftover.unless:
                frame = self._dataset.frame(self.spec.name, rows)
                where = where & (frame.by_row(leftover.unless) != 1)
            if (own := name[where & keep]).size:
                self.leftovers[leftover].update(np.unique(own).tolist())
        self.store.add(records if keep.all() else records[keep], len(self.names))

    def rows_named(self, names: Iterable[int]) -> Rows:
        """Where the rows under these names stand, without their cells."""
        records = self.store.of(np.unique(np.array(list(names), dtype=np.intp)))
        return Rows({}, records["sheet"], records["line"])

    def names_with(self, cases: Iterable[int]) -> Mask:
        """The names that have a row of any of these cases."""
        found = np.zeros(len(self.names), dtype=bool)
        for case in cases:
            for names in self._names_by_case[case]:
                found[names] = True
        return found

    def _note_cases(self, name: Integers, case: Integers) -> None:
        pairs = case.astype(np.int64) * len(self.names) + name
        cases, names = np.divmod(np.unique(pairs[np.diff(pairs, prepend=-1) != 0]), len(self.names))
        starts = np.flatnonzero(np.diff(cases, prepend=-1))
        for own, part in zip(cases[starts], np.split(names, starts[1:]), strict=True):
            self._names_by_case[int(own)].append(part.astype(np.int32))

    def _names_of(self, rows: Rows) -> Integers:
        codes, keys = _distinct(rows, ("level", "id", "member", "unique_name", "section_name"))
        for key in keys:
            if key not in self._numbers:
                self._numbers[key] = len(self.names)
                self.names.append(FrameName(*key))
        return np.array([self._numbers[key] for key in keys])[codes]

    def _note_stations(self, name: Integers, station: Floats) -> None:
        more = np.full(len(self.names) - len(self.first_station), np.nan)
        self.first_station = np.append(self.first_station, more)
        self.last_station = np.append(self.last_station, more)
        if not np.isnan(station).all():
            np.fmin.at(self.first_station, name, station)
            np.fmax.at(self.last_station, name, station)

    def _cases_of(self, rows: Rows, factored: Mask) -> Integers:
        codes, keys = _distinct(rows, ("case", "case_type", "step", "step_number"), factored)
        numbers = []
        for (name, stated, step, number), row in zip(keys, first_rows(codes), strict=True):
            if stated:
                self.case_types.setdefault(name.casefold(), stated)
            case_type = stated or self.case_types.get(name.casefold(), "")
            case = load_case(name, case_type, step, number, factored[row])
            numbers.append(self.cases.setdefault(case, len(self.cases)))
        return np.array(numbers)[codes]

    def _columns(self, rows: Rows, unfactored: bool) -> dict[str, Column]:
        """The columns of one kind of force that these rows have."""
        return {
            name: rows.column(name)
            for name in self.spec.demands
            if name in rows.columns and self.spec.columns[name].entry.unfactored == unfactored
        }

    def _are_factored(self, rows: Rows) -> Mask:
        """A row is factored if it fills a factored force, or has a place for one and fills none."""
        fills_factored, has_factored, fills_other = np.zeros((3, len(rows)), dtype=bool)
        for column in self._columns(rows, unfactored=False).values():
            fills_factored |= ~column.unfilled
            has_factored |= column.state != State.ABSENT
        for column in self._columns(rows, unfactored=True).values():
            fills_other |= ~column.unfilled
        factored: Mask = fills_factored | (has_factored & ~fills_other)
        return factored

    def _take_components(self, rows: Rows, factored: Mask, records: Records) -> Rows:
        """Fills the records, and returns the rows with what could not be taken left over."""
        by_kind = [self._columns(rows, unfactored) for unfactored in (True, False)]
        for component, names in self.headers.items():
            plain, ultimate = (next((own[n] for n in names if n in own), ABSENT) for own in by_kind)
            column = plain.filled(factored, ultimate)
            # A record keeps no reasons, so a cell in doubt counts as rejected.
            records[f"{component} state"] = np.minimum(column.state, np.int8(State.REJECTED))
            records[component] = column.values
        for name, column in by_kind[0].items():
            text = (
                f"the forces table gives it an unfactored {name} on a row of factored forces; "
                f"give each kind rows of its own, or {project_remedy('ignore', [name])}"
            )
            rows = rows.with_leftover(Leftover(text), factored & (np.abs(column.values) > NOISE))
        return rows


def _distinct(
    rows: Rows, names: Iterable[str], *more: Mask
) -> tuple[Integers, list[tuple[str, ...]]]:
    """Numbers each distinct set of these text cells, and lists the sets."""
    columns = [rows.column(name) for name in names]
    codes = numbered(
        *(column.codes(len(rows)) for column in columns), *(m.astype(np.int8) for m in more)
    )
    firsts, texts = first_rows(codes), []
    for column in columns:
        labels = [*(column.entries() if column.labels is not None else ()), ""]
        positions = np.broadcast_to(column.take(firsts).values, len(firsts))
        texts.append([labels[p] for p in np.fmax(positions, -1).astype(int)])
    return codes, list(zip(*texts, strict=True))
