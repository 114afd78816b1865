"""`serve`."""

import contextlib
import gc
from pathlib import Path

import click

from rccheck.cli.console import PATH, show
from rccheck.errors import CheckError


@click.command()
@click.argument("folder", type=PATH, default=".", metavar="[DIR]")
@click.option(
    "--port", type=click.IntRange(0, 65535), default=0, metavar="N", help="Left out, any free one."
)
@click.option("--no-browser", is_flag=True, help="Print the address, and do not open it.")
def serve(folder: Path, port: int, no_browser: bool) -> None:
    """Work on the job in a folder from a page in your browser."""
    import threading
    import webbrowser

    from rccheck.app.guards import Door

    if folder.exists() and not folder.is_dir():
        raise CheckError(f"{folder} is a file. Give the folder that holds the job's files.")
    gc.set_threshold(200_000, 20, 100)  # unlike the other commands, this one lives long
    door = Door.open(port)
    folder.mkdir(parents=True, exist_ok=True)
    show([(door.address, "heading"), ("Keep this window open while you work. Ctrl+C stops.", "")])
    if not no_browser:  # its request waits at the door while the rest loads
        threading.Thread(target=webbrowser.open, args=[door.address], daemon=True).start()
    with contextlib.suppress(KeyboardInterrupt):
        from rccheck.app.server import create_server

        create_server(folder, door).run()
