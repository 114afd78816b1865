"""Printing, progress, and the one place where an error becomes a message."""

import atexit
import contextlib
import gc
import os
import sys
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

import click

from rccheck.cli.streams import prepare_streams
from rccheck.errors import CheckError, sanitize

CANNOT_RUN = 2
_COLOURS = {
    "fail": "red",
    "incomplete": "yellow",
    "warn": "yellow",
    "waived": "magenta",
    "pass": "green",
}

PATH = click.Path(path_type=Path)
paths_argument = click.argument("paths", nargs=-1, required=True, type=PATH, metavar="PATH...")
code_option = click.option(
    "--code",
    metavar="CODE",
    help="aci318-19 (the default), aci318-14, wsd, ec2, ec2-uk, or the folder of your own code.",
)
acceptance_option = click.option(
    "--acceptance",
    metavar="NAME",
    help="How strength tests are judged: aci318. Left out, the code's own.",
)
rules_option = click.option(
    "--rules", multiple=True, type=PATH, help="A rule file or folder to lay over the code's."
)


def run_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Gives a command the paths and options that every run takes."""
    units = click.option(
        "--units",
        type=click.Choice(["us", "si"], case_sensitive=False),
        help=(
            "The edition's constants, and the unit of any column that states none. "
            "Left out, it follows the data."
        ),
    )
    combinations = click.option(
        "--combinations",
        metavar="SET",
        help="The load combinations, such as asce7-22. Left out, the code's own.",
    )
    for option in (
        rules_option,
        combinations,
        units,
        acceptance_option,
        code_option,
        paths_argument,
    ):
        command = option(command)
    return command


def show(lines: Iterable[tuple[str, str]]) -> None:
    """Prints each text in the colour of its tone."""
    for text, tone in lines:
        click.secho(sanitize(text), fg=_COLOURS.get(tone), bold=bool(tone) or None)


class Commands(click.Group):
    """The group of commands. Whatever stops one ends as a message and exit code 2."""

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        """Runs the command, with the garbage collector set for a short-lived process."""
        # A run makes many objects and few cycles. Searching for those slows a report by a fifth.
        gc.set_threshold(2_000_000, 20, 100)
        atexit.register(gc.freeze)
        prepare_streams()
        return super().__call__(*args, **kwargs)

    def invoke(self, ctx: click.Context) -> Any:
        """Runs the command, and words any error."""
        try:
            return super().invoke(ctx)
        except (click.ClickException, click.exceptions.Exit):
            raise
        except CheckError as error:
            message = str(error)
        except KeyboardInterrupt:
            message = "Stopped. Any earlier output is unchanged."
        except MemoryError:
            message = "There is not enough memory for these files. Check them in parts."
        except OSError as error:
            message = f"{error.filename or 'A file'}: {error.strerror or error}."
        except Exception as error:
            # Python's own exit code for this, 1, would say that a member had failed.
            if os.environ.get("RCCHECK_DEBUG"):
                raise
            message = (
                f"rccheck met a fault of its own ({type(error).__name__}: {error}), so there is no "
                "verdict. Please report it, with the output of the same run under RCCHECK_DEBUG=1."
            )
        click.echo("\n".join(map(sanitize, f"Error: {message}".split("\n"))), err=True)
        raise click.exceptions.Exit(CANNOT_RUN)


@contextlib.contextmanager
def progress() -> Iterator[Callable[[str, int | None], Callable[[int], None]]]:
    """A bar on a terminal, from the moment that the work proves long; nothing in a pipe."""
    with contextlib.ExitStack() as stack:
        display: Any = None

        def stage(name: str, total: int | None) -> Callable[[int], None]:
            task, done = None, 0

            def advance(rows: int) -> None:
                nonlocal display, task, done
                done += rows
                if done < 10_000 or not sys.stderr.isatty():
                    return
                if display is None:
                    from rich.console import Console
                    from rich.progress import Progress

                    display = stack.enter_context(
                        Progress(console=Console(stderr=True), transient=True)
                    )
                if task is None:
                    task = display.add_task(name, total=total)
                display.update(task, completed=done, description=f"{name} {done:,} rows")

            return advance

        yield stage
