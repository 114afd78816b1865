"""The questions that a check raises: missing figures, guesses, load types and unread columns."""

from collections.abc import Iterator
from functools import partial

from rccheck.app.asks import Ask, Section
from rccheck.app.column_menus import title_of
from rccheck.app.project_file import Settings, names_under, put
from rccheck.audit.review import Review
from rccheck.errors import CheckError
from rccheck.evaluation.guesses import for_one
from rccheck.loads.case_types import IGNORE
from rccheck.rulebook.pack import TableSpec
from rccheck.tables.reading import input_tables

FRAMES = "frames of"
_FACTORED = "a factored combination"
_MOST_ASKED = 60
_LISTED = "These depart from the code's usual figure, and the report lists each one."
_FILLS = "An answer stands for every row that does not give its own."


class RunQuestions:
    """Each figure is asked for once, under the most urgent heading that wants it."""

    def __init__(self, review: Review) -> None:
        self._review, self._summary = review, review.outcome
        self._tables = input_tables(review.dataset.pack.tables)
        self._asked: set[tuple[str, ...]] = set()
        self.urgent = [
            Section("Figures that the files leave out", list(self._missing(True)), _FILLS),
            Section("Questions that decide the verdict", list(self._deciding()), _FILLS),
            Section("Load cases with no type", list(self._load_cases())),
            Section(
                "Marks with no frame in the model",
                list(self._marks()),
                "Give the model's labels for each, such as B12, B14-B17.",
            ),
        ]
        self.others = [
            Section(
                "Columns that are not read",
                list(self._unread()),
                "Tick any that has no bearing on the check. The report will list it.",
            ),
            Section("Figures that allow more checks", list(self._missing(False)), _FILLS, True),
            Section(
                "Allowances that the findings mention", list(self._parameters()), _LISTED, True
            ),
            Section("Answers so far", list(self._answered()), "Empty one to take it back.", True),
        ]

    def _figure(self, table: str, name: str, hint: str = "") -> Iterator[Ask]:
        shown_as = self._review.dataset.pack.tables[table].shown_as
        spec, keys = self._tables.get(shown_as), ("defaults", shown_as, name)
        if spec and name in spec.columns and keys not in self._asked:
            self._asked.add(keys)
            yield self._ask(keys, spec, hint)

    def _ask(self, keys: tuple[str, ...], table: TableSpec, hint: str, value: str = "") -> Ask:
        column, system = table.columns[keys[-1]], self._review.dataset.system
        symbol, _, title = title_of(table, column.name).rpartition(": ")
        label, entry = ", ".join(filter(None, (title, symbol))), column.entry
        if keys[1] == table.name and len(self._review.reading.names) > 1:
            label = f"{label} ({(table.entry.title or table.name).lower()})"
        options = {choice: choice.replace("_", " ").capitalize() for choice in entry.choices}
        if entry.kind == "flag":
            options = {"yes": "Yes", "no": "No"}
        if (assumed := column.default_text(system)) in options and not value:
            options[assumed] += " (assumed so far)"
        if options:
            options = {value: value} | {"": "Not known"} | options
        unit = column.type.unit(system).label if entry.kind == "number" else ""
        read = partial(self._checked, table, column.name, unit)
        shown_unit = "" if value else unit
        return Ask(keys, label, hint or entry.note, value, options, shown_unit, read=read)

    def _checked(self, table: TableSpec, name: str, unit: str, text: str) -> str:
        """With its unit, and refused if the reader would refuse it."""
        if unit and text.replace(",", "").replace(".", "", 1).isdecimal():
            text = f"{text} {unit}"
        readers = self._review.reading.readers
        reader = next((each for each in readers if each.table is table), readers[0])
        value, faults = reader.read_one(table.columns[name], text, table=table)
        if faults or value.unfilled:
            reason = next(iter(faults), "gives no value.")
            raise CheckError(f"{title_of(table, name)}: '{text}' {reason}")
        return text

    def _missing(self, is_urgent: bool) -> Iterator[Ask]:
        """What a schedule's title could give is urgent. A force or a call-out is a row's own."""
        for gap in self._summary.not_run:
            columns = self._review.dataset.pack.tables[gap.table].columns
            for column in (columns[name] for name in gap.needs if name in columns):
                is_own = column.entry.demand or column.entry.kind in ("bars", "date", "text")
                if not is_own and (column.entry.in_title or not is_urgent):
                    yield from self._figure(gap.table, column.name)

    def _deciding(self) -> Iterator[Ask]:
        """The guesses on which a pass turns, and those that leave a result undecided."""
        undecided = " ".join({r.message for r in self._summary.worst if r.status == "incomplete"})
        for name, table in self._review.dataset.tables.items():
            asked = {q.column for q in self._summary.questions if name in q.tables}
            for guess in table.spec.guesses:
                is_open = table.rows.column(guess.column.name).unfilled.any()
                if is_open and for_one(guess.taken_as) in undecided:
                    hint = f"Some results are undecided until it is known if {guess.taken_as}."
                    yield from self._figure(name, guess.column.name, hint)
                elif guess.column.name in asked:
                    hint = f"Some checks pass only if {guess.taken_as}."
                    yield from self._figure(name, guess.column.name, hint)
            for question in (q for q in self._summary.questions if name in q.tables):
                yield from self._figure(name, question.column, question.sentence)

    def _parameters(self) -> Iterator[Ask]:
        pack, given = self._review.dataset.pack, self._review.reading.project.entry.parameters
        messages = {result.message for result in self._summary.worst}
        named = {word.strip(".,;:'()") for message in messages for word in message.split()}
        for name, placed in pack.book.parameters.items():
            if "_" in name and name in named and name not in given:
                now = placed.entry.value or getattr(placed.entry, pack.system)
                yield Ask(("parameters", name), placed.entry.title or name, f"Now {now}.")

    def _answered(self) -> Iterator[Ask]:
        entry = self._review.reading.project.entry
        present = [
            self._tables[name] for name in self._review.reading.names if name in self._tables
        ]
        for name, value in entry.defaults.items():
            if isinstance(value, str):
                for table in [table for table in present if name in table.columns][:1]:
                    yield self._ask(("defaults", name), table, "", value)
            elif name in self._tables:
                for inner, text in value.items():
                    if (keys := ("defaults", name, inner)) not in self._asked:
                        yield self._ask(keys, self._tables[name], "", text)
        for case, kind in entry.loads.cases.items():
            options = {"": "Not known"} | self._load_types()
            yield Ask(("loads", "cases", case), f"Load case {case}", "", kind, options)

    def _load_types(self) -> dict[str, str]:
        types = self._review.combinations.types
        titles = {name: f"{entry.title or name} ({name})" for name, entry in types.items()}
        return titles | {IGNORE: "Leave it out"}

    def _load_cases(self) -> Iterator[Ask]:
        options = (
            {"": "Choose…"} | self._load_types() | {_FACTORED: "Already a factored combination"}
        )
        for case in list(dict.fromkeys(self._summary.findings.untyped_cases))[:_MOST_ASKED]:
            write = partial(self._write_case, case)
            yield Ask(("loads", "cases", case), case, options=options, write=write)

    def _write_case(self, case: str, settings: Settings, kind: str) -> None:
        if kind != _FACTORED:
            put(settings, ["loads", "cases", case], kind)
            return
        # Once `factored` names one combination, it leaves out all that it does not name.
        loads = settings.get("loads") or {}
        names = names_under(loads, "factored") or self._summary.findings.combinations_in_use
        put(settings, ["loads", "factored"], list(dict.fromkeys([*names, case])))

    def _marks(self) -> Iterator[Ask]:
        marks = dict.fromkeys(mark for _, mark in self._summary.findings.frameless_marks)
        return (Ask((FRAMES, mark), mark) for mark in list(marks)[:_MOST_ASKED])

    def _unread(self) -> Iterator[Ask]:
        sheets = self._summary.findings.sheets
        headers = (c.header for sheet in sheets for c in sheet.columns if c.is_unknown and c.header)
        for header in list(dict.fromkeys(headers))[:_MOST_ASKED]:
            write = partial(_set_aside, header)
            yield Ask(("ignore", header), f"Set aside '{header}'", kind="tick", write=write)


def _set_aside(header: str, settings: Settings, answer: str) -> None:
    names_under(settings, "ignore").append(header)
