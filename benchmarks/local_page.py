"""Times the local page over HTTP, on 200 invented beams: `local_page.py`.

The server runs on threads of this process, so CPU time covers it and the client. Each figure is
the median of several, once the job has been checked for the first time.
"""

import json
import tempfile
import threading
import time
from pathlib import Path
from statistics import median
from urllib.parse import urlencode
from urllib.request import ProxyHandler, build_opener

import invented

from rccheck.app.guards import Door
from rccheck.app.server import create_server

MEMBERS, REPEATS = 200, 9


def fetch(address):
    """The finished page, after any that shows progress."""
    while True:
        with build_opener(ProxyHandler({})).open(address) as answer:
            text = answer.read().decode()
        if "data-progress" not in text:
            return text


def timed(address, expected):
    wall, cpu = time.perf_counter(), time.process_time()
    text = fetch(address)
    times = time.perf_counter() - wall, time.process_time() - cpu
    if expected not in text:
        raise SystemExit(f"The page does not say '{expected}'.")
    return times


def report(work, times, target):
    wall, cpu = map(median, zip(*times, strict=True))
    outcome = "met" if wall <= target else "**missed**"
    print(
        f"| {work} | {wall:.2f} s | CPU {cpu:.2f} s | Target {target:g} s: {outcome} |", flush=True
    )


def main(folder):
    door, beams = Door.open(), invented.beams(MEMBERS)
    threading.Thread(target=create_server(folder, door).run, daemon=True).start()
    beams.to_csv(folder / "beams.csv", index=False)
    fetch(f"{door.address}results")

    trials = []
    for number in range(REPEATS):
        item = json.dumps(["beams", f"B{number}", "L0"])
        values = {"item": item, f"bottom_bars.{number}": "5T16", f"h.{number}": 800, "part": ""}
        trials.append(timed(f"{door.address}try?{urlencode(values)}", "With this change"))
    report("Trying a change on one member", trials, 0.3)

    checks = []
    for number in range(REPEATS):
        beams.loc[number, "h (mm)"] += 100
        beams.to_csv(folder / "beams.csv", index=False)
        checks.append(timed(f"{door.address}results", "What changed"))
    report(f"Checking {MEMBERS} beams again, with what changed", checks, 1)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        main(Path(name))
