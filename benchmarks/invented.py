"""Seeded, invented tables of any size, in SI units."""

from functools import reduce
from operator import add

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

COMBINATIONS = 12


def _texts(*parts):
    """Joins arrays and strings, element by element."""
    columns = (pd.Series(p).astype(str) if isinstance(p, np.ndarray) else p for p in parts)
    return reduce(add, columns)


def beams(count, overload=1.0):
    """About one in twenty has a failure."""
    random = np.random.default_rng(1)
    b, h = random.choice([350, 400, 450], count), random.choice([550, 600, 650, 700], count)
    bars, size = random.integers(3, 5, (2, count)), random.choice([20, 25], (2, count))
    strength = 0.9 * 420 * bars * np.pi * size**2 / 4 * 0.9 * (h - 62) / 1e6
    moments = (strength * random.uniform(0.3, 1.06, (2, count)) * overload).round(1)
    return pd.DataFrame(
        {
            "id": _texts("B", np.arange(count) % 5000),
            "level": _texts("L", np.arange(count) // 5000),
            "b (mm)": b,
            "h (mm)": h,
            "bottom_bars": _texts(bars[0], "T", size[0]),
            "top_bars": _texts(bars[1], "T", size[1]),
            "stirrups": _texts("T10@", random.choice([150, 175, 200], count)),
            "fc (MPa)": random.choice([28, 35], count),
            "fy (MPa)": 420,
            "cover (mm)": 40,
            "span (m)": random.uniform(5, 8.5, count).round(2),
            "support": random.choice(["one_end", "both_ends"], count),
            "Mu (kN-m)": moments[0],
            "Mu_neg (kN-m)": moments[1],
            "Vu (kN)": (random.uniform(60, 220, count) * overload).round(1),
            "Tu (kN-m)": random.uniform(0, 5, count).round(1),
        }
    )


def unloaded_beams(count):
    return beams(count).iloc[:, :-4]


def write_beam_forces(path, members, rows):
    """Factored forces at ten stations, a combination at a time, so members' rows are apart."""
    random = np.random.default_rng(2)
    names = unloaded_beams(members)[["id", "level"]].iloc[np.repeat(np.arange(members), 10)]
    names = pa.Table.from_pandas(names, preserve_index=False)
    size, writer = len(names), None
    for number in range(rows // size):
        forces = {
            "case": pa.repeat(f"U{number}", size),
            "station (m)": np.tile(np.linspace(0, 5, 10), members),
            "Mu (kN-m)": random.uniform(-150, 150, size).round(1),
            "Vu (kN)": random.uniform(-200, 200, size).round(1),
            "Tu (kN-m)": random.uniform(0, 5, size).round(1),
        }
        table = pa.table({name: names[name] for name in names.column_names} | forces)
        writer = writer or pq.ParquetWriter(path, table.schema)
        writer.write_table(table)
    writer.close()


def columns(count):
    random = np.random.default_rng(3)
    along_b, along_h = random.integers(3, 5, (2, count))
    return pd.DataFrame(
        {
            "id": _texts("C", np.arange(count)),
            "b (mm)": random.choice([400, 500, 600], count),
            "h (mm)": random.choice([500, 600, 700], count),
            "bars": _texts(2 * (along_b + along_h) - 4, "T", random.choice([25, 28], count)),
            "bars_b": along_b,
            "bars_h": along_h,
            "ties": "4L-T10@200",
            "fc (MPa)": random.choice([28, 35, 42], count),
            "fy (MPa)": 420,
            "cover (mm)": 40,
        }
    )


def column_forces(members, rows):
    random = np.random.default_rng(4)
    return pd.DataFrame(
        {
            "id": _texts("C", np.arange(rows) % members),
            "case": _texts("U", np.arange(rows) // members),
            "Pu (kN)": random.uniform(-200, 2500, rows).round(1),
            "Mux (kN-m)": random.uniform(-250, 250, rows).round(1),
            "Muy (kN-m)": random.uniform(-150, 150, rows).round(1),
        }
    )


def failing_model(folder, beam_count, column_count):
    """Schedules with an analysis's forces, under which about a third of the members fail."""
    random = np.random.default_rng(6)
    folder.mkdir()
    unloaded_beams(beam_count).to_csv(folder / "beams.csv", index=False)
    columns(column_count).assign(**{"height (m)": 3.2}).to_csv(folder / "columns.csv", index=False)
    schedule = beams(beam_count, overload=1.2)
    member, case, station = np.indices((beam_count, COMBINATIONS, 9)).reshape(3, -1)
    own, along = schedule.iloc[member].reset_index(drop=True), station / 8
    factor = random.uniform(0.6, 1, (beam_count, COMBINATIONS))[member, case]
    bow = 4 * along * (1 - along)
    forces = {
        "case": _texts("U", case),
        "station (m)": own["span (m)"] * along,
        "Mu (kN-m)": factor * (own["Mu (kN-m)"] * bow - own["Mu_neg (kN-m)"] * (1 - bow)),
        "Vu (kN)": factor * own["Vu (kN)"] * (1 - 2 * along),
        "Tu (kN-m)": factor * own["Tu (kN-m)"],
    }
    own[["id", "level"]].assign(**forces).round(2).to_csv(folder / "beam_forces.csv", index=False)
    on_columns = column_forces(column_count, column_count * 2 * COMBINATIONS)
    on_columns[["Mux (kN-m)", "Muy (kN-m)"]] *= 1.5
    on_columns.round(1).to_csv(folder / "column_forces.csv", index=False)


def cylinders(count):
    """Samples of one 7-day and three 28-day cylinders, from 200 mixes."""
    random = np.random.default_rng(5)
    sample = np.arange(count) // 4
    age = np.where(np.arange(count) % 4 == 0, 7, 28)
    mix, mean = sample % 200, random.normal(6, 2.5, count // 4 + 1)[sample]
    fc = 28 + 7 * (mix % 3)
    strength = (fc + mean) * np.where(age == 7, 0.7, 1) * random.normal(1, 0.02, count)
    return pd.DataFrame(
        {
            "sample": _texts("S", sample),
            "mix": _texts("M", mix),
            "fc (MPa)": fc,
            "cast_date": np.datetime64("2020-01-01") + sample // 200,
            "age": age,
            "diameter (mm)": 100,
            "strength (MPa)": strength.round(1),
        }
    )
