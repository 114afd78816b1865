"""What a plain script takes for part of the same work: `baselines.py NAME IN OUT [ROWS]`."""

import sys

INSET = 62
BEAMS_AT_ONCE = 16_384


def beam_floor(source, target, rows):
    """Reads the beams, solves flexure on both faces, and writes as many rows as rccheck does.

    It reads no call-out, as every beam has the same steel, and it writes five columns.
    """
    import numpy as np
    import pyarrow as pa
    import pyarrow.parquet as pq

    table = pq.read_table(source)
    names = ("b (mm)", "h (mm)", "fc (MPa)", "fy (MPa)", "Mu (kN-m)")
    *section, moment = (table[name].to_numpy().astype(float) for name in names)

    def strength(area, other_area, b, h, fc, fy):
        d, beta = h - INSET, np.clip(0.85 - 0.05 * (fc - 28) / 7, 0.65, 0.85)
        concrete, least = 0.85 * fc * b * beta, -fy
        c, step = d / 2, d / 4
        for _ in range(30):
            pull = area * np.clip(600 * d / c - 600, least, fy)
            push = other_area * np.clip(600 - 600 * INSET / c, least, fy)
            c, step = c - np.copysign(step, concrete * c + push - pull), step / 2
        return 0.9e-6 * (concrete * c * (d - beta * c / 2) + push * (d - INSET))

    limits = []
    for start in range(0, len(moment), BEAMS_AT_ONCE):
        own = [column[start : start + BEAMS_AT_ONCE] for column in section]
        limits.append(np.minimum(strength(1500, 1200, *own), strength(1200, 1500, *own)))
    limit, writer = np.concatenate(limits), None
    for clause in range(round(int(rows) / len(limit))):
        value = moment * (1 + clause)
        ratio = value / limit
        status = pa.DictionaryArray.from_arrays((ratio > 1).view(np.int8), ["pass", "fail"])
        results = pa.table(
            {"id": table["id"], "status": status, "value": value, "limit": limit, "ratio": ratio}
        )
        writer = writer or pq.ParquetWriter(target, results.schema)
        writer.write_table(results)
    writer.close()


def cylinder_script(source, target):
    """Tests, both acceptance criteria, and each mix's mean and deviation."""
    import numpy as np
    import pandas as pd

    log = pd.read_parquet(source).rename(columns={"strength (MPa)": "f", "fc (MPa)": "fc"})
    tests = (
        log[log.age == 28]
        .groupby(["mix", "sample"], sort=False)
        .agg(
            test=("f", "mean"), count=("f", "size"), fc=("fc", "first"), cast=("cast_date", "first")
        )
        .reset_index()
        .sort_values(["mix", "cast"], kind="stable")
    )
    tests["average"] = tests.groupby("mix").test.rolling(3).mean().droplevel(0)
    tests["low"] = tests.test < np.where(tests.fc <= 35, tests.fc - 3.5, 0.9 * tests.fc)
    tests["low_average"] = tests.average < tests.fc
    tests.join(tests.groupby("mix").test.agg(["mean", "std"]), on="mix").to_parquet(target)


if __name__ == "__main__":
    globals()[sys.argv[1]](*sys.argv[2:])
