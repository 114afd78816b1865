"""`rules list`, `rules show` and `rules test`."""

from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING

import click

from rccheck.cli.console import PATH, acceptance_option, code_option, rules_option, show
from rccheck.errors import CheckError, counted, did_you_mean

if TYPE_CHECKING:
    from rccheck.rulebook.pack import Pack


@click.group()
def rules() -> None:
    """List, show and test the rules."""


def _pack(code: str | None, acceptance: str | None, overlays: tuple[Path, ...]) -> "Pack":
    from rccheck.audit.rules import RuleChoice
    from rccheck.concrete.library import CONCRETE
    from rccheck.rulebook.compiler import compile_pack

    book = RuleChoice.of(code, acceptance, overlays).book
    return compile_pack(book, CONCRETE, book.systems[0])


@rules.command("list")
@code_option
@acceptance_option
@rules_option
def list_rules(code: str | None, acceptance: str | None, rules: tuple[Path, ...]) -> None:
    """List a code's clauses."""
    clauses = _pack(code, acceptance, rules).clauses.values()
    width = max((len(clause.id) for clause in clauses), default=0)
    show((f"{c.id:<{width}}  {c.title} ({c.reference})".removesuffix(" ()"), "") for c in clauses)


@rules.command("show")
@click.argument("clause_id", metavar="ID")
@code_option
@acceptance_option
@rules_option
def show_rule(
    clause_id: str, code: str | None, acceptance: str | None, rules: tuple[Path, ...]
) -> None:
    """Show a clause with every formula and constant behind it."""
    from rccheck.report.render.rule_text import clause_lines
    from rccheck.rulebook.codes import codes

    pack = _pack(code, acceptance, rules)
    others = (_pack(other, None, ()) for other in codes() if not code and not acceptance)
    found = next((each for each in chain([pack], others) if clause_id in each.clauses), None)
    if found is None:
        hint = did_you_mean(clause_id, pack.clauses)
        raise CheckError(f"There is no clause '{clause_id}' in {pack.book.code}.{hint}")
    show(clause_lines(found, found.clauses[clause_id]))


@rules.command("test")
@click.argument("path", required=False, type=PATH)
@code_option
@acceptance_option
def test_rules(path: Path | None, code: str | None, acceptance: str | None) -> None:
    """Run the examples in a rule file or folder, or of a code, or else of all built-in rules."""
    from rccheck.audit.examples import runners

    passed = failed = 0
    for runner, examples in runners(path, code, acceptance):
        for example in examples:
            faults = runner.faults(example)
            passed, failed = passed + (not faults), failed + bool(faults)
            if faults:
                report = str(example.place.error(f"{example}: {'; '.join(faults)}"))
                show([(report.splitlines()[0], "fail")])
    if not passed + failed:
        raise CheckError(
            f"{path or code or acceptance}: the rules load, but have no examples to run. "
            "Add 'examples' to a clause."
        )
    show(
        [(f"{counted(passed, 'example')} passed, {failed:,} failed.", "fail" if failed else "pass")]
    )
    click.get_current_context().exit(int(bool(failed)))
