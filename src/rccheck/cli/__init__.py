"""The commands. Each imports what it needs when it runs, so that --help is instant."""

import click

from rccheck.cli.checking import check, diff, explain
from rccheck.cli.console import Commands
from rccheck.cli.rules import rules
from rccheck.cli.serving import serve
from rccheck.cli.starting import init, inspect
from rccheck.version import __version__


@click.group(
    cls=Commands,
    commands=[check, explain, inspect, init, diff, rules, serve],
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__, prog_name="rccheck")
def main() -> None:
    """Check reinforced concrete schedules and cylinder tests against a building code.

    \b
    Exit codes:
      0  something was checked, and nothing failed or was left undecided
      1  at least one check failed
      2  the run could not be made
      3  nothing failed, but a result is incomplete or an input was rejected
    """
