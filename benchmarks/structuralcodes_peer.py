"""Works sections out with fib's structuralcodes, in its own environment: `... < IN > OUT`.

The stress law is that of the ec2 pack: the rectangular block, as a step in stress at the strain of
its edge; steel with a horizontal top branch; and bars that displace the block's concrete.
"""

import json
import math
import sys
import warnings

import numpy as np
from shapely import Polygon
from structuralcodes.codes import ec2_2004
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import UserDefined
from structuralcodes.sections import BeamSection

STEP, FAR = 1e-8, 1.0  # strains: the width of the block's edge, and a limit that no bar reaches


def materials(fck, fyk):
    over = max(fck - 50, 0)
    stress = (1 - over / 200) * ec2_2004.fcd(fck, 1.0, 1.5)
    ultimate = ec2_2004.eps_cu3(fck)
    edge = (0.2 + over / 400) * ultimate
    concrete = UserDefined(
        [-ultimate, -edge - STEP, -edge, 0, FAR],
        [-stress, -stress, 0, 0, 0],
        eps_u=(-ultimate, FAR),
    )
    fyd = ec2_2004.fyd(fyk, 1.15)
    strains = np.array([-FAR, -fyd / 2e5, -edge - STEP, -edge, 0, fyd / 2e5, FAR])
    stresses = np.clip(2e5 * strains, -fyd, fyd) + stress * (strains < -edge)
    steel = UserDefined(strains, stresses, eps_u=(-FAR, FAR))
    return GenericMaterial(2400, concrete), GenericMaterial(7850, steel)


def moments(case):
    """About the two axes, in kN·m, at the case's axial force and angle of the neutral axis."""
    concrete, steel = materials(case["fck"], case["fyk"])
    geometry = SurfaceGeometry(Polygon(case["outline"]), concrete)
    for x, y, diameter in case["bars"]:
        geometry = add_reinforcement(geometry, (x, y), diameter, steel)
    found = BeamSection(geometry).section_calculator.calculate_bending_strength(
        theta=case["angle"], n=-1000 * case["axial"]
    )
    return {"major": abs(found.m_y) / 1e6, "minor": abs(found.m_z) / 1e6}


def shear(fck, fyk, web, d, steel, area, axial, links, spacing):
    """The most that any slope of the struts gives, or the concrete alone, in kN."""
    fcd = ec2_2004.fcd(fck, 1.0, 1.5)
    most = ec2_2004.VRdc(fck, d, steel, web, 1000 * axial, area, fcd)
    if links:
        for cot in np.linspace(1, 2.5, 3001):
            theta = max(math.degrees(math.atan(1 / cot)), 21.8015)
            # It would raise the struts' resistance for compression, which only prestress does.
            struts = ec2_2004.VRdmax(web, 0.9 * d, fck, theta, 0, area, fcd)
            most = max(most, min(ec2_2004.VRds(links, spacing, 0.9 * d, theta, fyk), struts))
    return most / 1000


def answer(case):
    found = moments(case)
    if "shear" in case:
        found["shear"] = shear(case["fck"], case["fyk"], **case["shear"])
    return found


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    print(json.dumps([answer(case) for case in json.load(sys.stdin)]))
