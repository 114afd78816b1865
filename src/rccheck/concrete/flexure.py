"""Strain compatibility for a rectangular or flanged section bent about one axis."""

import numpy as np

from rccheck.arrays import Floats
from rccheck.concrete.roots import find_root
from rccheck.concrete.strain import LAW_DEFAULTS, LAW_MEASURES, share_of_crushing
from rccheck.language.library import solver

# The depth c is sought between these multiples of the section's depth. Few lie beyond the second.
_SHALLOWEST, _DEEP, _DEEPEST = 1e-9, 4, 1000
_NO_REDUCTION: dict[str, str | float] = {
    "phi_low": 1,
    "phi_high": "phi_low",
    "low_strain": 0,
    "high_strain": "low_strain",
}


@solver(
    "length",
    {**_NO_REDUCTION, **LAW_DEFAULTS},
    web="length",
    flange="length",
    flange_depth="length",
    depth="length",
    areas="area[]",
    depths="length[]",
    other_areas="area[]",
    other_depths="length[]",
    block_stress="stress",
    beta1="number",
    crushing_strain="number",
    fy="stress",
    modulus="stress",
    axial="force",
    phi_low="number",
    phi_high="number",
    low_strain="number",
    high_strain="number",
    **LAW_MEASURES,
)
def neutral_axis(**given: Floats) -> Floats:
    """Solved so that the forces on the section balance the axial load.

    Depths are from the compression face. The forces are reduced by a factor that runs from
    `phi_low` to `phi_high` as the strain of the deepest bars runs from `low_strain` to
    `high_strain`. A load beyond the section's reach gives a c near 0, or one below the section.
    """
    areas = np.concatenate([given["areas"], given["other_areas"]])
    depths = np.concatenate([given["depths"], given["other_depths"]])
    used = areas.any(axis=1)
    areas, depths = areas[used], depths[used]
    web, depth, block_stress = given["web"], given["depth"], given["block_stress"]
    scale = block_stress * web * depth
    section = [
        1 / depth,
        (given["flange"] - web) / (web * depth),
        given["flange_depth"],
        depth,
        areas / scale,
        depths,
        given["displaced_stress"],
        given["beta1"],
        given["crushing_strain"] * given["modulus"],
        given["uniform_strain"] / given["crushing_strain"],
        given["fy"],
        given["fy_compression"],
    ]
    shallowest = depth * _SHALLOWEST
    # Without axial load, no root lies deeper than where the web alone balances every bar.
    balanced = areas.sum(axis=0) * given["fy"] / (scale * given["beta1"])
    deepest = np.minimum(balanced, 1) * depth * 1.5
    c = find_root(_net_compression, shallowest, deepest + shallowest, section)
    if (loaded := np.flatnonzero(given["axial"])).size:
        extreme = np.where(areas > 0, depths, 0).max(axis=0, initial=0)
        names = ("crushing_strain", "phi_low", "phi_high", "low_strain", "high_strain")
        reduction = np.stack([extreme, *(given[name] for name in names)])
        arguments = [each[..., loaded] for each in (given["axial"] / scale, reduction, *section)]
        c[loaded] = _depth_under_load(depth[loaded], arguments)
    return c


def _depth_under_load(depth: Floats, arguments: list[Floats]) -> Floats:
    c = find_root(_factored_excess, _SHALLOWEST * depth, _DEEP * depth, arguments)
    if (deep := np.flatnonzero(c == _DEEP * depth)).size:
        deepest = _DEEPEST * depth[deep]
        own = [each[..., deep] for each in arguments]
        found = find_root(_factored_excess, c[deep], deepest, own)
        c[deep] = np.where(found == deepest, c[deep], found)
    return c


def _net_compression(
    c: Floats,
    web_force: Floats,
    overhang_force: Floats,
    flange_depth: Floats,
    depth: Floats,
    areas: Floats,
    depths: Floats,
    displaced_stress: Floats,
    beta1: Floats,
    crushing_stress: Floats,
    uniform_share: Floats,
    fy: Floats,
    fy_compression: Floats,
) -> Floats:
    block = np.minimum(beta1 * c, depth)
    elastic = crushing_stress * share_of_crushing(c, depth, uniform_share) * (1 - depths / c)
    stress = np.maximum(np.minimum(elastic, fy_compression), -fy)
    stress -= displaced_stress * (depths < block)
    concrete = web_force * block + overhang_force * np.minimum(block, flange_depth)
    return np.asarray(concrete + (areas * stress).sum(axis=0))


def _factored_excess(c: Floats, axial: Floats, reduction: Floats, *section: Floats) -> Floats:
    extreme, crushing_strain, phi_low, phi_high, low_strain, high_strain = reduction
    strain = crushing_strain * (extreme / c - 1)
    # Where the two strains are one, the factor steps from the first value to the second.
    share = np.clip((strain - low_strain) / np.maximum(high_strain - low_strain, 1e-12), 0, 1)
    phi = phi_low + (phi_high - phi_low) * share
    return np.asarray(phi * _net_compression(c, *section) - axial)
