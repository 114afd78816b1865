"""Whatever else is changed, left out or waived, a job that is unsound never exits with 0."""

import tempfile
from pathlib import Path

import pandas as pd
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import rccheck

MATERIALS = {"fc (psi)": 4000, "fy (psi)": 60000}
BEAM = {"id": "X", "b (in)": 14, "h (in)": 24, "bottom_bars": "4#8", "top_bars": "4#8"}
BEAM |= {"stirrups": "#4@8", "cover (in)": 1.5, "span (ft)": 22, "support": "simple"} | MATERIALS
SLAB = {"id": "X", "h (in)": 7, "bottom_bars": "#5@10", "top_bars": "#5@10", "temp_bars": "#4@12"}
COLUMN = {"id": "X", "b (in)": 20, "h (in)": 20, "bars": "8#9", "bars_b": 3, "bars_h": 3}
COLUMN |= {"ties": "#4@8", "legs": 3, "cover (in)": 1.5, "height (ft)": 9} | MATERIALS
WALL = {"id": "X", "length (ft)": 12, "thickness (in)": 10, "height (ft)": 10, "curtains": 2}
WALL |= {"vertical_bars": "#5@12", "horizontal_bars": "#4@12", "cover (in)": 1.5} | MATERIALS
FOOTING = {"id": "X", "length (ft)": 9, "width (ft)": 9, "h (in)": 26, "c1 (in)": 18, "c2 (in)": 18}
FOOTING |= {"bottom_bars": "10#7", "dowels": "4#8", "cover (in)": 3, "q_allowable (psf)": 6000}
STRIP = {"id": "X", "width (ft)": 4, "h (in)": 16, "wall (in)": 12, "bottom_bars": "#6@12"}
STRIP |= {"cover (in)": 3, "q_allowable (psf)": 6000}
PUNCHING = {"id": "X", "position": "interior", "c1 (in)": 20, "c2 (in)": 20, "d (in)": 9}
PANEL = {"id": "X", "h (in)": 9, "short_span (ft)": 20, "panel": "interior", "cover (in)": 1}
LAP = {"id": "X", "kind": "lap", "bar": "#6", "cover (in)": 2, "spacing (in)": 8, "top_bar": "no"}
HEAT = {"id": "X", "spec": "A615", "edition": 2020, "grade": "60", "size": "#5"}
SAMPLE = {"sample": "X", "mix": "A", "cast_date": "2026-03-02", "age (days)": 28}


def forces(**sound):
    """Each force with a sound figure, and one far beyond any of these members."""
    return {header: (figure, 10_000) for header, figure in sound.items()}


def headed(unit, **sound):
    return forces(**{f"{name} ({unit})": figure for name, figure in sound.items()})


# Each job: its table, a sound row, and the figures that can make it unsound.
JOBS = {
    "beams": (
        "beams",
        BEAM,
        headed("kip-ft", Mu=150, Mu_neg=60, Tu=1, Muy=1) | headed("kip", Vu=30, Pu=5, Vux=1),
    ),
    "loaded beams": ("beams", BEAM, {"w_dead (kip/ft)": (1, 150), "w_live (kip/ft)": (0.5, 150)}),
    "beams with forces and loads": (
        "beams",
        BEAM | {"Mu (kip-ft)": 150, "Vu (kip)": 30},
        {"w_dead (kip/ft)": (1, 150), "w_live (kip/ft)": (0.5, 150)},
    ),
    "slabs": (
        "slabs",
        SLAB | {"cover (in)": 1} | MATERIALS,
        headed("kip-ft/ft", Mu=3, Mu_neg=3) | headed("kip/ft", Vu=1),
    ),
    "columns": (
        "columns",
        COLUMN,
        headed("kip", Pu=300, Vux=5, Vuy=5)
        | headed("kip-ft", Mux=50, Muy=20, Tu=1, Mux_top=50, Mux_bottom=-30),
    ),
    "walls": (
        "walls",
        WALL,
        headed("kip", Pu=200, Vu=40, Vu_out=2) | headed("kip-ft", Mu=400, Mu_out=5, Tu=1),
    ),
    "footings": (
        "footings",
        FOOTING | MATERIALS,
        headed("kip", Pu=300, P=220) | headed("kip-ft", Mu1=30, M1=20, Mu2=15, M2=10),
    ),
    "strip footings": ("footings", STRIP | MATERIALS, headed("kip/ft", wu=14, w=10)),
    "punching": (
        "punching",
        PUNCHING | MATERIALS,
        headed("kip", Vu=80) | headed("kip-ft", Mu1=10, Mu2=5),
    ),
    "two-way slabs": ("two_way_slabs", PANEL | MATERIALS, {"span (ft)": (22, 39)}),
    "anchorage": ("anchorage", LAP | MATERIALS, {"length (in)": (40, 4)}),
    "floors": ("floors", {"id": "X", "occupancy": "office"}, {"live (psf)": (60, 5)}),
    "mixes": (
        "mixes",
        {"mix": "X", "exposure_class": "C2", "w_cm": 0.38},
        {"fc (psi)": (5000, 2000), "chloride (%)": (0.1, 3)},
    ),
    "rebar": (
        "rebar",
        HEAT,
        {"yield_strength (psi)": (66000, 21000), "tensile_strength (psi)": (95000, 22000)},
    ),
    "cylinders": (
        "cylinders",
        SAMPLE,
        {"fc (psi)": (4000, 19000), "test_strength (psi)": (5600, 900)},
    ),
}
CONTAINERS = st.sampled_from(["csv", "xlsx", "parquet"])
# Each example writes a file and makes a whole run, for each of many jobs.
few = settings(max_examples=max(settings().max_examples // 4, 2))


def sound_row(job):
    _, row, figures = JOBS[job]
    return row | {header: sound for header, (sound, _) in figures.items()}


def audit(job, rows, container="csv", waivers=()):
    """None where the run cannot be made."""
    table, frame = JOBS[job][0], pd.DataFrame(rows)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, f"{table}.{container}")
        save = {"csv": frame.to_csv, "xlsx": frame.to_excel, "parquet": frame.to_parquet}
        save[container](path, index=False)
        project = {"units": "us", "waivers": list(waivers)}
        Path(folder, "rccheck.yaml").write_text(yaml.safe_dump(project), encoding="utf-8")
        try:
            return rccheck.check(folder)
        except rccheck.CheckError:
            return None


def small_waivers(job):
    """A breach of a few percent is accepted under every clause that the sound job meets."""
    accepted = {"id": "X", "ratio": 1.05, "reason": "Small", "by": "EOR", "date": "2026-03-02"}
    return [accepted | {"clause": clause} for clause in SOUND[job].results.clause]


class _Sound(dict):
    def __missing__(self, job):
        return self.setdefault(job, audit(job, [sound_row(job)]))


SOUND = _Sound()


def unsound_row(job, data):
    figures = JOBS[job][2]
    header = data.draw(st.sampled_from(list(figures)))
    return sound_row(job) | {header: figures[header][1]}, header


@pytest.mark.parametrize("job", JOBS)
def test_the_sound_job_exits_with_0(job):
    assert SOUND[job].exit_code == 0, SOUND[job]


@pytest.mark.parametrize(
    "job", [job for job in JOBS if job not in ("two-way slabs", "floors", "mixes")]
)
@few
@given(data=st.data(), container=CONTAINERS, is_waived=st.booleans())
def test_a_demand_far_past_the_strength_never_passes(job, data, container, is_waived):
    row, raised = unsound_row(job, data)
    others = [header for header in list(row)[1:] if header != raised]
    for header in data.draw(st.sets(st.sampled_from(others), max_size=3)):
        del row[header]
    found = audit(job, [row], container, small_waivers(job) if is_waived else ())
    assert found is None or found.exit_code != 0, found


@pytest.mark.parametrize("job", JOBS)
@few
@given(data=st.data(), container=CONTAINERS, name=st.text("bcdghjkxz", min_size=4, max_size=8))
def test_a_header_under_an_unknown_name_never_hides_a_failure(job, data, container, name):
    row, _ = unsound_row(job, data)
    renamed = data.draw(st.sampled_from([header for header in row if "(" in header]))
    unknown = f"{name} {renamed[renamed.index('(') :]}"
    row = {unknown if header == renamed else header: cell for header, cell in row.items()}
    found = audit(job, [row], container, small_waivers(job))
    assert found is None or found.exit_code != 0, found


@pytest.mark.parametrize("job", [job for job in JOBS if job != "cylinders"])
@few
@given(data=st.data(), container=CONTAINERS, is_waived=st.booleans())
def test_another_row_of_a_member_never_clears_its_failure(job, data, container, is_waived):
    row, raised = unsound_row(job, data)
    shares = st.sampled_from([0, 0.5, 1, 3, -1])
    added = sound_row(job)
    added |= {header: added[header] * data.draw(shares) for header in JOBS[job][2]}
    added[raised] = data.draw(st.sampled_from([added[raised], None, 2 * row[raised]]))
    waivers = small_waivers(job) if is_waived else ()
    rows = data.draw(st.permutations([row, added]))
    alone, together = (audit(job, own, container, waivers).results for own in ([row], rows))
    unmet = together.query("status in ['fail', 'incomplete']").clause
    assert set(alone.query("status == 'fail'").clause) <= set(unmet)
