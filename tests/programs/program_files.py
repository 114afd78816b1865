"""Invented schedules and exports, and a run of a folder that holds them."""

from support import write

import rccheck

HEADERS = "id,b,h,top_bars,bottom_bars,stirrups,fc,fy,cover"
# 3T20 at d = 440 mm: a = 942.5 x 420 / (0.85 x 30 x 300) = 51.7 mm, and φMn is about 147.5 kN-m.
BEAM = f"{HEADERS}\n7,300,500,3T20,3T20,T10@150,30,420,40\n"
COLUMN = "id,b,h,bars,ties,fc,fy,cover,height\n9,400,400,8T20,T10@150,30,420,40,2.4\n"
SLAB = "id,h,bottom_bars,top_bars,fc,fy,cover\nS1,200,T12@200,T12@200,30,420,20\n"


def run(folder, project="", **files):
    """Each file is CSV text under its name."""
    for name, text in files.items():
        write(folder, f"{name}.csv", text)
    write(folder, "rccheck.yaml", f"units: si\n{project}")
    return rccheck.check(folder)


def zoned_beam(left, mid, right):
    """Each zone's top and bottom bars."""
    zones = {"left": left, "mid": mid, "right": right}
    rows = [f"7,300,500,{bars},T10@150,30,420,40,{zone}\n" for zone, bars in zones.items()]
    return f"{HEADERS},zone\n{''.join(rows)}"


def etabs_forces(*cases, kind="beam", header="Output Case,Case Type"):
    """Each case is its cells under `header`, and its hogging moment, which is twice its sagging."""
    blanks = "," * header.count(",")
    lines = [
        f"TABLE:  Element Forces - {kind.title()}s",
        f"{kind.title()},Unique Name,{header},Station,P,V2,M2,M3",
        f",,{blanks},m,kN,kN,kN-m,kN-m",
    ]
    for case, moment in cases:
        for station, share in ((0, -1), (3, 0.5), (6, -1)):
            lines.append(f"7,U7,{case},{station},0,{10 * (station - 3)},0,{share * moment}")
    return "\n".join(lines) + "\n"
