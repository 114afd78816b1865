"""Times rccheck beside its peers and baselines, in one run: `run.py [NAME]...`.

Each figure for rccheck is a whole process, start-up included: the best of a few runs, with its
peak memory. Needs a Unix system.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).parent
MILLION = 1_000_000
# A child's peak memory starts from its parent's, so a small process stands between them.
MEASURE = """
import os, subprocess, sys, time
start = time.perf_counter()
child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL)
_, status, usage = os.wait4(child.pid, 0)
print(time.perf_counter() - start, usage.ru_maxrss, os.waitstatus_to_exitcode(status))
"""


def process(*arguments, repeats=2):
    """Seconds, and gigabytes."""
    runs = []
    for _ in range(repeats):
        command = [sys.executable, "-c", MEASURE, sys.executable, *map(str, arguments)]
        seconds, peak, code = subprocess.check_output(command, text=True).split()
        if code != "0":
            sys.exit(f"{arguments} ended with exit code {code}.")
        runs.append((float(seconds), int(peak) * (1 if sys.platform == "darwin" else 1024) / 1e9))
    return min(runs)


def check(*paths, formats="parquet", repeats=2):
    options = ["--units", "si", "--out", "out", "--format", formats, "--exit-zero"]
    return process("-m", "rccheck", "check", *paths, *options, repeats=repeats)


def report(work, own, beside="", comparison=""):
    print(f"| {work} | {own[0]:.2f} s, {own[1]:.2f} GB | {beside} | {comparison} |", flush=True)


def model():
    for beam_count, column_count in ((80, 20), (800, 200)):
        folder = Path(f"model_{beam_count}")
        invented.failing_model(folder, beam_count, column_count)
        results, own = check(folder, formats="csv"), check(folder, formats="html,csv")
        report(
            f"A failing model of {beam_count + column_count:,} members to HTML",
            own,
            f"the same to CSV, {results[0]:.2f} s",
            f"{own[0] / results[0]:.1f} times as long",
        )


def beams():
    import pyarrow.parquet as pq

    table = invented.beams(MILLION)
    table.to_parquet("beams.parquet")
    own = check("beams.parquet")
    rows = pq.read_metadata("out/results.parquet").num_rows
    floor = process(HERE / "baselines.py", "beam_floor", "beams.parquet", "floor.parquet", rows)
    report(
        f"1,000,000 beams, {rows:,} results",
        own,
        f"the floor, {floor[0]:.2f} s",
        f"{own[0] / floor[0]:.1f} times as long",
    )


def beam_peers():
    table = invented.beams(MILLION)
    table.to_parquet("beams.parquet")
    own = check("beams.parquet", repeats=1)
    table.head(100_000).to_parquet("beams.parquet")
    tenth = check("beams.parquet")
    for name, count in (("mento", 300), ("concretedesignpy", 3000)):
        each = min(ask(name, table.head(count).to_dict("records")) for _ in range(2))
        for size, (seconds, peak) in ((MILLION, own), (100_000, tenth)):
            report(
                f"{size:,} beams",
                (seconds, peak),
                f"{name}, {each * 1e3:.2f} ms a beam",
                f"{each * size / seconds:,.0f} times faster",
            )


def columns():
    import numpy as np
    from compare_sections import random_case

    invented.columns(2000).to_parquet("columns.parquet")
    invented.column_forces(2000, MILLION).to_parquet("forces.parquet")
    own = check("columns.parquet", "forces.parquet")
    random = np.random.default_rng(7)
    # Its fastest form: each bar as a square, and the section already built.
    cases = [random_case(random, "biaxial", sides=4) for _ in range(60)]
    each = np.mean([seconds for _, _, seconds in ask("capacities", cases)])
    report(
        "1,000,000 biaxial demands",
        own,
        f"concreteproperties, {each * 1e3:.0f} ms a demand",
        f"{each * MILLION / own[0]:,.0f} times faster",
    )


def cylinders():
    invented.cylinders(MILLION).to_parquet("cylinders.parquet")
    own = check("cylinders.parquet", repeats=3)
    plain = process(
        HERE / "baselines.py", "cylinder_script", "cylinders.parquet", "plain.parquet", repeats=3
    )
    report(
        "1,000,000 cylinders",
        own,
        f"a pandas script, {plain[0]:.2f} s",
        f"{own[0] / plain[0]:.1f} times as long",
    )


def start_up():
    invented.beams(200).to_csv("beams.csv", index=False)
    for work, own, modules in (
        (
            "200 beams to HTML",
            check("beams.csv", formats="html,csv", repeats=5),
            "pandas, pandera.pandas",
        ),
        ("--help", process("-m", "rccheck", "--help", repeats=10), "click"),
    ):
        imports = process("-c", f"import {modules}", repeats=5)[0]
        report(
            work,
            own,
            f"importing {modules}, {imports:.2f} s",
            f"{own[0] / imports:.1f} times as long",
        )


def forces():
    invented.unloaded_beams(20_000).to_parquet("beams.parquet")
    invented.write_beam_forces("forces.parquet", 20_000, 20 * MILLION)
    report(
        "20,000,000 force rows on 20,000 beams", check("beams.parquet", "forces.parquet", repeats=1)
    )


def growth():
    tables = {
        "CSV": invented.beams,
        "CSV, every beam failing": lambda count: invented.beams(count, overload=5),
        "CSV, a different bad cell in every row": lambda count: invented.beams(count).assign(
            **{"fc (MPa)": lambda table: "see " + table["id"] + table["level"]}
        ),
    }
    for name, make in tables.items():
        sizes = []
        for count in (100_000, MILLION):
            make(count).to_csv("beams.csv", index=False)
            sizes.append(check("beams.csv", formats="csv", repeats=1))
        small, large = sizes
        beside = f"100,000: {small[0]:.2f} s, {small[1]:.2f} GB"
        report(
            f"1,000,000 beams, {name}",
            large,
            beside,
            f"{large[0] / small[0]:.1f} times the time, {large[1] / small[1]:.1f} times the memory",
        )


def page():
    import shutil

    from playwright.sync_api import sync_playwright

    for name, overload in (("10,000 beams to HTML", 1), ("The same, every beam failing", 5)):
        invented.beams(10_000, overload).to_csv("beams.csv", index=False)
        own, path = check("beams.csv", formats="html", repeats=1), Path("out/report.html").resolve()
        with sync_playwright() as playwright:
            quiet = ["--disable-background-networking"]
            browser = playwright.chromium.launch(
                executable_path=shutil.which("chromium"), args=quiet
            )
            tab = browser.new_page()
            time.sleep(2)  # the browser's own start is not the page's
            start = time.perf_counter()
            tab.goto(path.as_uri())
            tab.locator("[type=search]").fill("B4999")
            tab.locator("output", has_text="2 of 10,000 items").wait_for()
            seconds = time.perf_counter() - start
        report(
            name,
            own,
            f"{path.stat().st_size / 1e6:.1f} MB",
            f"opened and searched in {seconds:.1f} s",
        )


def local_page():
    subprocess.run([sys.executable, HERE / "local_page.py"], check=True)


if __name__ == "__main__":
    import invented
    from peer_environment import PEERS, ask

    works = [model, start_up, beams, columns, cylinders]
    works += [beam_peers, forces, growth, page, local_page]
    by_name = {work.__name__: work for work in works}
    if unknown := set(sys.argv[1:]) - set(by_name):
        sys.exit(f"There is no benchmark {unknown.pop()}. Choose from {', '.join(by_name)}.")
    chosen = [by_name[name] for name in sys.argv[1:] or by_name]
    peers = f"; peers: {ask('versions', PEERS)}" if {columns, beam_peers} & set(chosen) else ""
    print(f"{os.cpu_count()} cores{peers}\n")
    print("| Work | rccheck | Beside | Comparison |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for work in chosen:
            work()
