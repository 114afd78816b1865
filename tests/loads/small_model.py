"""Writes the tables of a small invented ETABS model, and follows a message's advice."""

import re
from typing import NamedTuple

from support import write

import rccheck

HEADER = "Mark,Level,Frames,Size,Top,Bottom,Stirrups,fc,fy,Cover"
# By hand: 3T20 in a 300 x 500 beam of 30 MPa give about 147 kN-m, and 2T16 about 70.
BARS = "300x500,3T20,3T20,T10@150,30,420,40"


class Beam(NamedTuple):
    label: str
    level: str = "L2"
    moments: tuple = (-70, 40, -70)
    span: float = 6
    section: str = "S"
    shear: float = 60

    @property
    def unique(self):
        return f"{self.level}.{self.label}"


def table(title, headers, units, rows):
    lines = (",".join(f'"{cell}"' for cell in row) for row in rows)
    return "\n".join([f"TABLE:  {title}" + "," * headers.count(","), headers, units, *lines]) + "\n"


def forces(*beams, face=0):
    rows = [
        [
            b.level,
            b.label,
            b.unique,
            "U1",
            "Combination",
            face + b.span * n / 2,
            b.shear * (n - 1),
            m,
        ]
        for b in beams
        for n, m in enumerate(b.moments)
    ]
    headers = "Story,Beam,Unique Name,Output Case,Case Type,Station,V2,M3"
    return table("Element Forces - Beams", headers, ",,,,,m,kN,kN-m", rows)


def assignments(*beams, kind="Beam", angle=""):
    rows = [[b.level, b.label, b.unique, kind, b.span, b.section, angle] for b in beams]
    headers = "Story,Label,UniqueName,Design Type,Length,Analysis Section,Axis Angle"
    return table("Frame Assignments - Summary", headers, ",,,,m,,deg", rows)


def groups(**members):
    rows = [[name, "Line", beam.unique] for name, beams in members.items() for beam in beams]
    return table("Group Assignments", "Group Name,Object Type,Object Unique Name", ",,", rows)


def sections(**sizes):
    title = "Frame Section Property Definitions - Concrete Rectangular"
    rows = [[name, "C30", h, b] for name, (b, h) in sizes.items()]
    return table(title, "Name,Material,Depth,Width", ",,mm,mm", rows)


def concretes():
    rows = [["C30", 30], ["C20", 20]]
    return table("Material Properties - Concrete Data", "Material,Fc", ",MPa", rows)


def overwrites(*beams):
    rows = [[beam.unique, "C20"] for beam in beams]
    return table("Frame Assignments - Material Overwrites", "UniqueName,Material", ",", rows)


def coordinates(**ends):
    """Beams on L2, each from one (x, y) to another."""
    points = [[f"{name}{n}", *end, 3] for name, own in ends.items() for n, end in enumerate(own)]
    beams = [[f"L2.{name}", "L2", name, f"{name}0", f"{name}1"] for name in ends]
    headers = "Unique Name,Story,BeamBay,UniquePtI,UniquePtJ"
    return {
        "points": table("Point Object Connectivity", "UniqueName,X,Y,Z", ",m,m,m", points),
        "lines": table("Beam Object Connectivity", headers, ",,,,", beams),
    }


def schedule(*rows, header=HEADER, bars=BARS):
    """Each row is a mark, its level and its frames."""
    lines = (",".join(f'"{cell}"' for cell in row) + f",{bars}" for row in rows)
    return "\n".join([header, *lines]) + "\n"


def run(folder, project="", **files):
    """Files of an earlier run in the folder stay."""
    for name, text in files.items():
        write(folder, f"{name}.csv", text)
    write(folder, "rccheck.yaml", f"units: si\n{project}")
    return rccheck.check(folder)


def lines_asked_for(text, key):
    return re.findall(rf'"({key}: .*?)"', str(text))


def flexure(audit):
    """By level and mark."""
    rows = audit.results.query("clause == 'beam.flexure'")
    return {(row.group, row.id): row for row in rows.itertuples()}


def demands(audit):
    return {name: row.value for name, row in flexure(audit).items()}
