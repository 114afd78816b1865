"""Holds the ec2 pack against fib's structuralcodes, on 500 random sections.

structuralcodes gives each section's resistance. Loaded with a share of that, the section must have
that ratio in rccheck, within 0.5 %. PEER_PYTHON names an interpreter that has structuralcodes.
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

import rccheck

HERE = Path(__file__).parent
COVER, LINK = 30, 10
SHARE = 0.9
CLASSES = [20, 25, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90]
# The bare section: no least eccentricity, both moments always together, and the whole block.
SECTION_ALONE = """
parameters: {eccentricity_least: 0 mm, depth_per_eccentricity: 1000000000,
             axes_apart_eccentricity: 0, narrowing_factor: 1}
"""


def peer_python():
    if ready := os.environ.get("PEER_PYTHON"):
        return ready
    folder = HERE.parent / ".venv" / "structuralcodes"
    if not folder.exists():
        subprocess.run([sys.executable, "-m", "venv", folder], check=True)
    python = folder / "bin" / "python"
    subprocess.run([python, "-m", "pip", "install", "--quiet", "structuralcodes>=0.7"], check=True)
    return python


def random_materials(random):
    return {"fck": int(random.choice(CLASSES)), "fyk": int(random.choice([400, 450, 500, 600]))}


def random_beam(random):
    b, h = int(random.integers(10, 21)) * 25, int(random.integers(14, 37)) * 25
    bf, hf = (b + int(random.integers(0, 2)) * int(random.integers(200, 900)), 100)
    outline = [(b / 2, 0), (b / 2, h - hf), (bf / 2, h - hf), (bf / 2, h)]
    outline += [(-x, y) for x, y in reversed(outline)]
    count, size = int(random.integers(2, 7)), int(random.choice([12, 16, 20, 25, 32]))
    top_count, top_size = int(random.choice([0, 2, 3])), int(random.choice([12, 16, 20]))
    inset, spacing = COVER + LINK + size / 2, int(random.integers(2, 13)) * 25
    bars = [(0, inset, size)] * count + [(0, h - COVER - LINK - top_size / 2, top_size)] * top_count
    materials, area = random_materials(random), b * h + (bf - b) * hf
    row = {"b": b, "h": h, "bf": bf, "hf": hf, "cover": COVER, "bottom_bars": f"{count}T{size}"}
    row |= {"top_bars": f"{top_count}T{top_size}" if top_count else "none"}
    shear = {"web": b, "d": h - inset, "steel": count * np.pi * size**2 / 4, "area": area}
    shear |= {"axial": random.uniform(-0.01, 0.2) * area * materials["fck"] / 1000}
    shear |= {"links": np.pi * LINK**2 / 2 * bool(random.integers(4)), "spacing": spacing}
    section = {"outline": list(dict.fromkeys(outline)), "bars": bars, "angle": 0, "axial": 0}
    return {"row": row | materials, "shear": shear, **section, **materials}


def random_column(random, is_biaxial):
    b, h = (int(side) for side in random.integers(12, 33, 2) * 25)
    size = int(random.choice([16, 20, 25, 32]))
    along_b, along_h = (int(count) for count in random.integers(2, 5, 2))
    x, y = (side / 2 - COVER - LINK - size / 2 for side in (b, h))
    bars = [(u, v, size) for u in np.linspace(-x, x, along_b) for v in (-y, y)]
    bars += [(u, v, size) for v in np.linspace(-y, y, along_h)[1:-1] for u in (-x, x)]
    materials = random_materials(random)
    # As a stress law, the block holds only while the neutral axis is within the section.
    share = random.uniform(-0.1, 0.55)
    whole = (
        materials["fck"] / 1.5 * b * h if share > 0 else 5 * 340 * len(bars) * size**2 * np.pi / 4
    )
    row = {"b": b, "h": h, "bars": f"{len(bars)}T{size}", "bars_b": along_b, "bars_h": along_h}
    row |= {"ties": f"T{LINK}@150", "cover": COVER}
    return {
        "row": row | materials,
        "outline": [(-b / 2, -h / 2), (b / 2, -h / 2), (b / 2, h / 2), (-b / 2, h / 2)],
        "bars": bars,
        "angle": random.uniform(0.1, 1.47) if is_biaxial else 0,
        "axial": share * whole / 1000,
        **materials,
    }


def resistances(cases):
    command = [peer_python(), HERE / "structuralcodes_peer.py"]
    ran = subprocess.run(
        command, input=json.dumps(cases), stdout=subprocess.PIPE, text=True, check=True
    )
    return json.loads(ran.stdout)


def differences(table, clause, rows):
    """By how much each row's ratio differs from the share, in per cent."""
    frame = pd.DataFrame(rows).assign(id=[f"S{number}" for number in range(len(rows))])
    with tempfile.TemporaryDirectory() as folder:
        overlay = Path(folder) / "section.yaml"
        overlay.write_text(SECTION_ALONE, encoding="utf-8")
        results = rccheck.check({table: frame}, code="ec2", units="si", rules=[overlay]).results
    ratios = results[results.clause == clause].set_index("id").ratio.reindex(frame.id)
    return 100 * np.abs(ratios.to_numpy(dtype=float) / SHARE - 1)


def main():
    random = np.random.default_rng(1992)
    beams = [random_beam(random) for _ in range(250)]
    columns = [random_column(random, number >= 125) for number in range(250)]
    found = resistances(beams + columns)
    bent, sheared, loaded = [], [], []
    for beam, peer in zip(beams, found, strict=False):
        links = f"T{LINK}@{beam['shear']['spacing']}"
        bent.append(beam["row"] | {"stirrups": links, "MEd": SHARE * peer["major"]})
        # Without links, the cover is that of the bars, which stay where they were.
        without = {} if beam["shear"]["links"] else {"stirrups": "none", "cover": COVER + LINK}
        forces = {"VEd": SHARE * peer["shear"], "NEd": beam["shear"]["axial"]}
        sheared.append(bent[-1] | without | forces)
    for column, peer in zip(columns, found[len(beams) :], strict=True):
        forces = {"NEd": column["axial"], "MEdy": peer["major"], "MEdz": peer["minor"]}
        loaded.append(column["row"] | {name: round(SHARE * f, 6) for name, f in forces.items()})
    strength = differences("columns", "column.strength", loaded)
    report = {
        "Beams in bending": differences("beams", "beam.flexure", bent),
        "The same beams in shear": differences("beams", "beam.shear", sheared),
        "Columns, one axis": strength[:125],
        "Columns, two axes": strength[125:],
    }
    for name, own in report.items():
        print(f"{name}: {len(own)} sections, mean {own.mean():.3f} %, greatest {own.max():.3f} %")
    return not all((own <= 0.5).all() for own in report.values())


if __name__ == "__main__":
    sys.exit(main())
