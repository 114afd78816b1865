"""Writes rule-reference.md and table-reference.md from the rule files. `make docs` runs it."""

from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import Any

from rccheck.concrete.library import CONCRETE
from rccheck.programs.catalogue import catalogue
from rccheck.report.render.rule_text import doubt, one_line, requirements
from rccheck.rulebook.book import Rulebook, load_rulebook
from rccheck.rulebook.codes import acceptances, codes, default_code, find_acceptance
from rccheck.rulebook.combinations import combination_set
from rccheck.rulebook.compiler import compile_pack
from rccheck.rulebook.layers import ANY_TABLE, Placed
from rccheck.rulebook.lookups import Lookup
from rccheck.rulebook.pack import Clause, ColumnSpec, Pack, Quantity, TableSpec
from rccheck.rulebook.schemas import declare_tables
from rccheck.tables.reading import input_tables
from rccheck.units import SYSTEMS, measure_unit

DEFAULT_CODE = default_code()
DOCS = Path(__file__).parent
NOTICE = "<!-- Written by docs/generate.py from rules/. Change those, then run `make docs`. -->"
REST_NOTICE = NOTICE.replace("Written", "The rest is written")

RULES_INTRO = """\
Every clause, load combination and parameter. `rccheck rules show ID` prints one clause with each
formula and constant behind it.

- A breach is a `fail`, except in a clause marked *advisory* (a `warn`) or *alert* (a `warn`, and no
  result at all where the clause is met).
- The provisions were checked against secondary sources, not the printed standards. **Unconfirmed**
  marks a clause, or names the figures behind it, that no source confirmed.
"""

TABLES_INTRO = """\
Every table and column. [Input tables](input-tables.md) says how cells may be typed.

- A unit is the one that applies where the header and the cell state none: inch-pound, then SI.
- A range is what a real figure can be, not what a code allows. A cell outside it is rejected.
- A default fills an absent column or a blank cell. Give only the columns that your checks need.
"""

REMARKS = {
    "aci318-14": "Apart from Table 20.6.1.3.1 and those in §11.5.4 and §22.5, "
    "this edition's numbers are **unconfirmed**."
}

CALLOUTS = {
    "counted": "bars by count",
    "spaced": "bars by spacing",
    "hoops": "bars by spacing",
    "either": "bars by count or spacing",
    "size": "one bar size",
}


@cache
def pack_of(code: str) -> Pack:
    book = load_rulebook(code)
    return compile_pack(book, CONCRETE, book.systems[0])


def parent_of(code: str) -> str | None:
    """The code that this one extends. One that extends none heads a family."""
    return pack_of(code).book.pack.extends


def family_heads() -> list[str]:
    heads = [code for code in codes() if not parent_of(code)]
    return sorted(heads, key=lambda code: code != DEFAULT_CODE)


@cache
def acceptance_pack(name: str) -> Pack:
    book = load_rulebook(acceptance=find_acceptance(name))
    return compile_pack(book, CONCRETE, book.systems[0])


def code_text(text: Any) -> str:
    return f"`{one_line(text)}`"


def names(words: Iterable[str]) -> str:
    return ", ".join(map(code_text, words))


def table(headings: list[str], rows: Iterable[list[str]]) -> str:
    lines = [" | ".join(cell.replace("|", r"\|") for cell in row) for row in (headings, *rows)]
    lines.insert(1, " | ".join("---" for _ in headings))
    return "".join(f"| {line} |\n" for line in lines)


def marked(entry: Any) -> str:
    text = doubt(entry).replace("in si", "in SI").replace("in us", "in inch-pound")
    return f" **({text})**" if text else ""


def sources(pack: Pack, clause: Clause) -> Iterator[tuple[str, Placed[Any]]]:
    """The rule file's entry for each quantity, parameter and lookup behind a clause."""
    book = pack.book
    for definition in sorted(clause.definitions(), key=lambda each: each.name):
        name = definition.name
        if isinstance(definition, Lookup):
            yield name, book.lookups[name]
        elif isinstance(definition, Quantity) and definition.is_parameter:
            yield name, book.parameters[name]
        elif isinstance(definition, Quantity):
            owner = next(
                t for t, s in pack.tables.items() if s.scope.quantities.get(name) is definition
            )
            yield name, book.quantities.get((owner, name)) or book.quantities[ANY_TABLE, name]


def doubted(entries: Iterable[tuple[str, Placed[Any]]]) -> list[str]:
    where = {True: "", "si": " in SI", "us": " in inch-pound"}
    found = dict.fromkeys(
        code_text(name) + where[placed.entry.unconfirmed]
        for name, placed in entries
        if placed.entry.unconfirmed
    )
    return [f"**Unconfirmed:** {', '.join(found)}"] if found else []


def citation(pack: Pack, clause: Clause) -> str:
    return clause.reference + marked(pack.book.clauses[clause.id].entry)


def clause_row(pack: Pack, clause: Clause) -> list[str]:
    title = clause.title + (f" (*{clause.severity}*)" if clause.severity != "required" else "")
    required = [code_text(text) for text in requirements(pack, clause)]
    if required[-1] == "`false`":
        required[-1] = f"`incomplete`: {clause.checks[0].scopes[-1][1]}"
    required += doubted(sources(pack, clause))
    return [code_text(clause.id), f"{title}<br>{citation(pack, clause)}", "<br>".join(required)]


def clause_tables(code: str, clauses: Iterable[Clause]) -> Iterator[str]:
    pack, by_table = pack_of(code), dict[str, list[Clause]]()
    for clause in clauses:
        by_table.setdefault(pack.tables[clause.table].shown_as, []).append(clause)
    for name, own in by_table.items():
        yield (
            f"### {pack.tables[name].entry.title}"
            + (f" ({code})" if code != DEFAULT_CODE else "")
            + "\n"
        )
        yield table(
            ["Clause", "Title and citation", "Requires"], (clause_row(pack, c) for c in own)
        )


def difference_row(code: str, clause: Clause) -> list[str] | None:
    """For a clause that requires what it does under the code that this one extends."""
    pack, base = pack_of(code), pack_of(parent_of(code))
    own = [(name, placed) for name, placed in sources(pack, clause) if placed.file_layer == code]
    notes = ([names(dict.fromkeys(name for name, _ in own))] if own else []) + doubted(own)
    if not notes and pack.book.clauses[clause.id].layer == base.book.clauses[clause.id].layer:
        return None
    return [code_text(clause.id), citation(pack, clause), "<br>".join(notes)]


def differences(code: str) -> Iterator[str]:
    pack, base = pack_of(code), pack_of(parent_of(code))
    book, usual = pack.book, base.clauses
    kept = [
        clause
        for name, clause in pack.clauses.items()
        if name in usual and [*requirements(pack, clause)] == [*requirements(base, usual[name])]
    ]
    yield f"## {book.pack.title or book.pack.name}\n"
    yield f"`--code {code}`. Only what differs from {base.book.pack.name} is listed.\n"
    if left_out := names(name for name in usual if name not in pack.clauses):
        yield f"Left out: {left_out}.\n"
    if book.pack.renumber:
        pairs = "; ".join(f"{old} is {new}" for old, new in book.pack.renumber.items())
        yield f"Clause numbers that change: {pairs}. {REMARKS.get(code, '')}".rstrip() + "\n"
    yield f"These keep their form; `rccheck rules show ID --code {code}` prints each.\n"
    rows = filter(None, (difference_row(code, clause) for clause in kept))
    yield table(["Clause", "Citation", "Worked out differently"], rows)
    yield from clause_tables(code, (c for c in pack.clauses.values() if c not in kept))


def is_of_acceptance(placed: Placed[Any]) -> bool:
    return "acceptance" in Path(placed.place.document.name).parts


def other_acceptances() -> Iterator[str]:
    """Each way of acceptance but the default code's own, whose clauses are among that code's."""
    usual = pack_of(DEFAULT_CODE)
    for name in acceptances():
        if name == usual.book.pack.acceptance:
            continue
        pack = acceptance_pack(name)
        book, entry = pack.book, find_acceptance(name).entry
        yield f"## {entry.title or entry.name}\n"
        yield f"`--acceptance {name}`, in place of the code's own clauses on tests and mixes.\n"
        own = [c for c in pack.clauses.values() if is_of_acceptance(book.clauses[c.id])]
        yield table(
            ["Clause", "Title and citation", "Requires"], (clause_row(pack, c) for c in own)
        )
        rows = [
            parameter_row(book, key, placed)
            for key, placed in book.parameters.items()
            if is_of_acceptance(placed)
        ]
        yield f"<details><summary>Parameters under {name}</summary>\n"
        yield table(["Parameter", "Value", "Source"], rows)
        yield "</details>\n"


def parameter_row(book: Rulebook, name: str, placed: Placed[Any]) -> list[str]:
    entry = placed.entry
    values = [getattr(entry, system) or entry.value for system in SYSTEMS]
    source = book.cite(entry.reference, placed.layer) + marked(entry)
    return [code_text(name), "; ".join(dict.fromkeys(filter(None, values))), source.strip()]


def combination_sets() -> Iterator[str]:
    yield "## Load combinations\n"
    yield (
        "`--combinations SET` picks one. Left out, it is "
        + "; ".join(f"`{pack_of(c).book.pack.combinations}` under `--code {c}`" for c in codes())
        + ". Eh is ρE, and Ev is 0.2 SDS D.\n"
    )
    for head in family_heads():
        family = [head, *(code for code in codes() if parent_of(code) == head)]
        yield f"### Sets for {', '.join(family)}\n"
        yield from sets_of(
            max(
                (pack_of(code).book for code in family), key=lambda book: len(book.combination_sets)
            )
        )


def sets_of(book: Rulebook) -> Iterator[str]:
    yield table(
        ["Load type", "Meaning", "Also read as"],
        ([code_text(n), t.title, ", ".join(t.aliases)] for n, t in book.load_types.items()),
    )
    rows = []
    for name, placed in book.combination_sets.items():
        entry, own = combination_set(book, name).placed.entry, placed.entry
        formulas = [f"{key}: `{formula}`" for key, formula in own.combinations.items()]
        if own.extends:
            formulas.insert(0, f"As `{own.extends}`" + (", except:" if formulas else ""))
        notes = [f"Options: {names(entry.options)}"] if entry.options else []
        if entry.other_loads:
            notes.append(f"Also combines {names(entry.other_loads)}")
        if entry.unconfirmed:
            notes.append(f"**Unconfirmed:** {names(entry.unconfirmed)}")
        about = f"`{name}`<br>{entry.title}<br>{entry.basis.capitalize()} loads"
        rows.append([about, "<br>".join(formulas), "<br>".join(notes)])
    yield table(["Set", "Combinations", "Notes"], rows)


def parameters() -> Iterator[str]:
    yield "## Parameters\n"
    yield (
        "Any of these can be overridden under `parameters` in the [project file](project-file.md). "
        "Where there are two values, the first is inch-pound and the second SI.\n"
    )
    for code in sorted(codes(), key=lambda code: code != DEFAULT_CODE):
        book, by_file = pack_of(code).book, dict[str, list[list[str]]]()
        shared = pack_of(parent_of(code) or DEFAULT_CODE).book.parameters
        for name, placed in book.parameters.items():
            is_shared = name in shared and shared[name].file_layer == placed.file_layer
            if code == DEFAULT_CODE or not is_shared:
                topic = Path(placed.place.document.name).stem.replace("_", " ").capitalize()
                by_file.setdefault(topic if code == DEFAULT_CODE else f"Under {code}", []).append(
                    parameter_row(book, name, placed)
                )
        for topic, rows in by_file.items():
            yield f"<details><summary>{topic}</summary>\n"
            yield table(["Parameter", "Value", "Source"], rows)
            yield "</details>\n"


def guesses() -> Iterator[str]:
    yield "## Guesses\n"
    yield (
        "Where one of these columns is left out, the clauses that use it are run again with its "
        "other values. [What a pass means](what-a-pass-means.md) says what follows.\n"
    )
    for head in family_heads():
        yield f"### Guesses under {head}\n"
        yield guess_table(pack_of(head))


def guess_table(pack: Pack) -> str:
    rows = []
    for name, placed in pack.book.guesses.items():
        entry, values = placed.entry, placed.entry.values
        checks = [
            check
            for own in entry.table
            for clause in pack.tables[own].clauses
            for check in clause.checks
        ]
        if not any((entry.column or name) in check.reads for check in checks):
            continue
        lists = values.values() if isinstance(values, dict) else [values]
        tried = "; ".join(names(own) for own in lists)
        rows.append(
            [code_text(entry.column or name), ", ".join(entry.table), entry.taken_as, tried]
        )
    return table(["Column", "Tables", "Taken to mean that", "Also tried"], rows)


def allowances() -> Iterator[str]:
    yield "## Allowances\n"
    yield "Each is off until its column says `yes`. A failure that it would clear names it.\n"
    rows = [
        [code_text(each.entry.column or name), ", ".join(each.entry.table), each.entry.permits]
        for name, each in pack_of(DEFAULT_CODE).book.allowances.items()
    ]
    yield table(["Column", "Tables", "It"], rows)


def rule_reference() -> Iterator[str]:
    yield from ("# Rule reference\n", f"{NOTICE}\n", RULES_INTRO)
    for head in family_heads():
        pack = pack_of(head)
        yield f"## {pack.book.pack.title or pack.book.pack.name}\n"
        if head != DEFAULT_CODE:
            yield f"`--code {head}`.\n"
        yield from clause_tables(head, pack.clauses.values())
        for code in codes():
            if parent_of(code) == head:
                yield from differences(code)
    yield from other_acceptances()
    yield from combination_sets()
    yield from guesses()
    yield from allowances()
    yield from parameters()


def cell_kind(column: ColumnSpec) -> str:
    entry = column.entry
    if entry.kind == "number":
        units = dict.fromkeys(measure_unit(entry.measure, system).label for system in SYSTEMS)
        unit = "; ".join(filter(None, units)) or ("whole number" if entry.whole else "number")
        return unit + (f"<br>({' to '.join(entry.range)})" if entry.range else "")
    if entry.kind == "choice":
        return names(entry.choices)
    return {"bars": CALLOUTS[entry.form or "counted"], "flag": "yes or no"}.get(
        entry.kind, entry.kind
    )


def column_row(column: ColumnSpec) -> list[str]:
    entry = column.entry
    default = (
        "; ".join(entry.default.values()) if isinstance(entry.default, dict) else entry.default
    )
    default = {"true": "yes", "false": "no"}.get(default or "", (default or "").strip('"'))
    meaning = f"{column.title}. {entry.note}" if entry.note else column.title
    aliases = ", ".join(dict.fromkeys(entry.aliases))
    return [code_text(column.name), meaning, cell_kind(column), default, aliases]


def column_table(columns: Iterable[ColumnSpec]) -> str:
    return table(["Column", "Meaning", "Cell", "Default", "Also headed"], map(column_row, columns))


def given_tables(tables: dict[str, TableSpec]) -> dict[str, TableSpec]:
    return {name: t for name, t in input_tables(tables).items() if not t.entry.internal}


def program_tables() -> Iterator[str]:
    for program in catalogue().programs:
        yield f"## {program.name} tables\n"
        if program.title_prefix:
            yield f"These are known by their first cell: `{program.title_prefix}` and the title.\n"
        else:
            yield "These are known by their [headers](other-programs.md).\n"
        gives = {
            "forces": "Forces",
            "combinations": "The model's combinations",
            "model_members": "Each member's section and length",
            "model_sections": "Section sizes or column bars",
            "model_materials": "Material strengths",
            "model_axes": "Each member's axis angle",
            "model_overwrites": "A designer's overwrites, such as unbraced lengths",
            "model_assignments": "Each member's offsets and releases",
            "model_connectivity": "Each member's end points",
            "model_points": "Where each point lies",
            "model_groups": "Named groups of members",
            "model_storeys": "The order and height of the storeys",
            "model_bars": "The model's bar sizes",
            "model_piers": "Each pier's thickness and concrete, to compare with the schedule",
            "model_cases": "Which load cases are spectra",
            "model_patterns": "The type of each load case",
        }
        rows = (["<br>".join(t.titles), gives[t.table]] for t in program.tables)
        yield table(["Title", "Gives"], rows)


def own_columns(code: str, table_name: str) -> list[ColumnSpec]:
    """Those that a code adds to a table, or reads differently from the code before it."""

    def reading(column: ColumnSpec) -> list[str]:
        return column_row(column)[2:]

    own, base = (
        pack_of(each).tables.get(table_name) for each in (code, parent_of(code) or DEFAULT_CODE)
    )
    columns, before = own.columns.items() if own else (), base.columns if base else {}
    return [c for name, c in columns if name not in before or reading(c) != reading(before[name])]


def table_reference() -> Iterator[str]:
    declared = declare_tables(load_rulebook(), "us")
    tables, shared = given_tables(declared), declared["member"].columns
    yield from ("# Table reference\n", f"{NOTICE}\n", TABLES_INTRO)
    yield " · ".join(f"[{name}](#{name})" for name in tables) + "\n"
    yield "## Shared columns\n"
    yield column_table(shared.values())
    for name, spec in tables.items():
        same = [
            n
            for n, c in spec.columns.items()
            if n in shared and column_row(c) == column_row(shared[n])
        ]
        about = [f"{spec.entry.title}."]
        if spec.entry.aliases:
            about.append(f"Also named: {', '.join(spec.entry.aliases)}.")
        if same:
            about.append(f"[Shared columns](#shared-columns): {names(same)}.")
        yield from (f"## {name}\n", " ".join(about) + "\n")
        yield column_table(c for n, c in spec.columns.items() if n not in same)
        for compound in spec.entry.compounds.values():
            if compound.aliases[0] != "material":
                yield (
                    f"A column headed {' or '.join(compound.aliases[:2])} may hold: "
                    f"{names(compound.patterns)}.\n"
                )
        for code in codes():
            if added := own_columns(code, name):
                yield from (f"With `--code {code}`:\n", column_table(added))
    yield from program_tables()


def gap_rows(book: Rulebook, of_acceptance: bool) -> dict[str, list[str]]:
    """The gaps of a code, or those of its way of acceptance, by name."""
    return {
        name: [
            ", ".join(placed.entry.table).replace("_", " ").capitalize(),
            placed.entry.title,
            book.cite(placed.entry.reference, placed.layer),
        ]
        for name, placed in book.not_checked.items()
        if is_of_acceptance(placed) == of_acceptance
    }


def gap_table(rows: Iterable[list[str]]) -> str:
    return table(["Of", "Not checked", "Section"], sorted(rows))


def what_is_checked() -> Iterator[str]:
    """The page's own words, then the gaps of each code and each way of acceptance."""
    page = (DOCS / "what-is-checked.md").read_text(encoding="utf-8")
    yield f"{page.partition(REST_NOTICE)[0]}{REST_NOTICE}\n"
    for code in sorted(codes(), key=lambda code: code != DEFAULT_CODE):
        book = load_rulebook(code)
        rows = gap_rows(book, False)
        yield f"### `--code {code}`\n"
        if parent := book.pack.extends:
            inherited = gap_rows(load_rulebook(parent), False)
            rows = {
                name: row for name, row in rows.items() if row[:2] != inherited.get(name, [])[:2]
            }
            rows = {name: row for name, row in rows.items() if row[0]}  # one that no longer applies
            yield f"Those of `{parent}`{', and:' if rows else '.'}\n"
        if rows:
            yield gap_table(rows.values())
    for name in acceptances():
        if rows := gap_rows(load_rulebook(acceptance=find_acceptance(name)), True):
            yield from (f"### `--acceptance {name}`\n", gap_table(rows.values()))


def pages() -> dict[str, str]:
    return {
        "rule-reference.md": "\n".join(rule_reference()),
        "table-reference.md": "\n".join(table_reference()),
        "what-is-checked.md": "\n".join(what_is_checked()),
    }


if __name__ == "__main__":
    for file_name, content in pages().items():
        (DOCS / file_name).write_text(content, encoding="utf-8", newline="\n")
