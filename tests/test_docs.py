"""The manual's examples run, its links resolve, and its generated pages are current.

A page's fenced blocks are taken in order, in an empty folder that holds a copy of `samples`:

- `csv` is saved under the file name that ends the sentence before it.
- `yaml` is saved under the name in its first line, `# name.yaml`, and must load.
- `sh` has its `rccheck` commands run. Each must be able to run; a check may find failures.
- `console` is a `$ rccheck` command and its output, with `...` for whatever is left out.
- `python` is executed.
"""

import re
import runpy
import shlex
import shutil
from pathlib import Path
from urllib.parse import unquote

import pytest
from support import ROOT, SAMPLES, cli, write

from rccheck.containers import cell, grid, workbooks, worksheet
from rccheck.language import parser
from rccheck.project import file as project
from rccheck.report.build import page as reporting
from rccheck.report.build import summary
from rccheck.rulebook import combination_formula, documents
from rccheck.rulebook.book import load_rulebook, rule_documents
from rccheck.rulebook.codes import acceptances, codes, find_acceptance
from rccheck.rulebook.combinations import combination_set
from rccheck.tables import callouts

DOCS = ROOT / "docs"
GENERATED = ("rule-reference.md", "table-reference.md")
PAGES = [ROOT / "README.md", *sorted(DOCS.glob("*.md"))]
WRITTEN = [page for page in PAGES if page.name not in GENERATED]

BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^(?:\.venv/bin/)?rccheck (.*)$", re.MULTILINE)
EXIT_CODES = {"PASS": 0, "FAIL": 1, "Error": 2, "INCOMPLETE": 3}


def text_of(page):
    return page.read_text(encoding="utf-8")


def prose_of(page):
    return BLOCK.sub("", text_of(page))


def page_name(page):
    return page.relative_to(ROOT).as_posix()


def try_yaml(text):
    named = re.match(r"# (\S+\.yaml)\n", text)
    assert named, f"Start this block with '# name.yaml':\n{text}"
    path = write(Path(), named[1], text)
    if path.name == project.PROJECT_FILE:
        read = project.Project.read(path)
        entry = read.entry
        book = load_rulebook().with_parameters(entry.parameters)
        combination_set(book, entry.combinations, entry.loads.options(book, read.place))
    elif "examples:" in text:
        ran = cli("rules", "test", path)
        assert ran.exit_code == 0, ran.output
    else:
        book = load_rulebook(overlays=rule_documents([path]))
        for name in book.combination_sets:
            combination_set(book, name)


def try_commands(text):
    for line in COMMAND.findall(text):
        words = shlex.split(line, comments=True)
        ran = cli(*words)
        allowed = (0, 1, 3) if words[0] == "check" else (0,)
        assert ran.exit_code in allowed, f"rccheck {line}\n{ran.output}"


def try_transcript(text):
    for transcript in re.split(r"^\$ ", text, flags=re.MULTILINE)[1:]:
        line, _, shown = transcript.partition("\n")
        if command := COMMAND.match(line):
            ran = cli(*shlex.split(command[1], comments=True))
            pieces = [re.escape(" ".join(piece.split())) for piece in shown.split("...")]
            assert re.search(".*".join(pieces), " ".join(ran.output.split())), ran.output
            assert ran.exit_code == EXIT_CODES.get(ran.output.partition(":")[0], 0)


@pytest.mark.parametrize("page", [p for p in WRITTEN if BLOCK.search(text_of(p))], ids=page_name)
def test_the_examples_run(page, tmp_path, monkeypatch):
    shutil.copytree(SAMPLES, tmp_path / "samples")
    monkeypatch.chdir(tmp_path)
    text = text_of(page)
    for block in BLOCK.finditer(text):
        language, body = block.groups()
        if language == "csv":
            named = re.search(r"`(\S+\.csv)`:\s*$", text[: block.start()])
            assert named, f"End the sentence before this block with `name.csv`:\n{body}"
            write(tmp_path, named[1], body)
        elif language == "yaml":
            try_yaml(body)
        elif language == "sh":
            try_commands(body)
        elif language == "console":
            try_transcript(body)
        elif language == "python":
            exec(body, {})


def test_the_generated_pages_are_current():
    pages = runpy.run_path(str(DOCS / "generate.py"))["pages"]()
    assert tuple(pages) == (*GENERATED, "what-is-checked.md")
    stale = [name for name, text in pages.items() if text != text_of(DOCS / name)]
    assert not stale, "Run `make docs`."


def anchors(page):
    headings = re.findall(r"^#+ (.*)$", prose_of(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=page_name)
def test_the_links_resolve(page):
    broken = []
    for link in re.findall(r"\]\((?!\w+:)([^)\s]+)\)", prose_of(page)):
        path, _, anchor = unquote(link).partition("#")
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append(link)
    assert not broken


def test_the_clauses_that_are_named_exist():
    known = {name for code in codes() for name in load_rulebook(code).clauses}
    for name in acceptances():
        known |= load_rulebook(acceptance=find_acceptance(name)).clauses.keys()
    prefixes = "|".join({name.partition(".")[0] for name in known})
    for page in WRITTEN:
        named = re.findall(rf"`((?:{prefixes})\.(?!csv|yaml|py)\w+)`", prose_of(page))
        assert set(named) <= known, page.name


def test_every_key_of_the_project_file_is_described():
    models = (
        project.ProjectEntry,
        project.FileEntry,
        project.loads_model(load_rulebook()),
        project.Waiver,
    )
    first_cells = re.findall(r"^\| (.*?) \|", text_of(DOCS / "project-file.md"), re.MULTILINE)
    described = set(re.findall(r"`(\w+)`", " ".join(first_cells)))
    assert described == {
        own.alias or key for model in models for key, own in model.model_fields.items()
    }


@pytest.mark.parametrize(
    ("page", "phrase"),
    [
        ("input-tables.md", f"{workbooks.MOST_UNPACKED_BYTES // 10**6:,} MB unpacked"),
        ("input-tables.md", f"{worksheet.MOST_CELLS:,} cells"),
        ("input-tables.md", f"{grid.MOST_COLUMNS:,} columns"),
        ("input-tables.md", f"{cell.MOST_CELL_LENGTH:,} characters"),
        ("input-tables.md", f"{callouts.MOST_BARS} bars in {callouts.MOST_LAYERS} layers"),
        ("input-tables.md", f"expanded | {combination_formula.MOST_COMBINATIONS:,} |"),
        ("input-tables.md", f"{documents.MOST_BYTES:,} bytes and {documents.MOST_VALUES:,} values"),
        ("input-tables.md", f"values, nested {documents.MOST_NESTING} deep"),
        ("input-tables.md", f"{parser.MOST_CHARACTERS:,} characters, nested {parser.MOST_DEPTH} "),
        ("reviewing-a-report.md", f"{summary.MOST_LISTED:,} results"),
        ("reviewing-a-report.md", f"{reporting.MOST_MATRIX_ITEMS:,} items"),
        ("reviewing-a-report.md", f"{reporting.MOST_FULL_SHEETS:,} items in full"),
        ("reviewing-a-report.md", f"findings, {reporting.MOST_SHEETS:,} items"),
        ("reviewing-a-report.md", f"{reporting.MOST_FIXED:,} members"),
    ],
)
def test_the_stated_limits_are_the_real_ones(page, phrase):
    assert f" {phrase}" in text_of(DOCS / page)
