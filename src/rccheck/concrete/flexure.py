"""Strain compatibility for a rectangular or flanged section bent about one axis."""

import numpy as np

from rccheck.concrete.registry import Floats, rule_function
from rccheck.concrete.roots import find_root


@rule_function(
    "length",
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
)
def neutral_axis(
    web: Floats,
    flange: Floats,
    flange_depth: Floats,
    depth: Floats,
    areas: Floats,
    depths: Floats,
    other_areas: Floats,
    other_depths: Floats,
    block_stress: Floats,
    beta1: Floats,
    crushing_strain: Floats,
    fy: Floats,
    modulus: Floats,
    axial: Floats,
    phi_low: Floats,
    phi_high: Floats,
    low_strain: Floats,
    high_strain: Floats,
) -> Floats:
    """Solved so that the forces on the section balance: φPn equals the axial load.

    Depths are from the compression face. φ runs from `phi_low` to `phi_high` as the strain
    of the deepest bars runs from `low_strain` to `high_strain`. A load beyond the section's
    reach gives the extreme c, all tension or all compression.
    """
    areas, depths = np.concatenate([areas, other_areas]), np.concatenate([depths, other_depths])
    used = areas.any(axis=1)
    areas, depths = areas[used], depths[used]
    scale = block_stress * web * depth
    section = [
        web * block_stress / scale,
        (flange - web) * block_stress / scale,
        flange_depth,
        depth,
        areas / scale,
        depths,
        block_stress,
        beta1,
        crushing_strain * modulus,
        fy,
    ]
    shallowest = depth * 1e-9
    # Without axial load, no root lies deeper than where the web alone balances every bar.
    deepest = np.minimum(areas.sum(axis=0) * fy / (scale * beta1), 1) * depth * 1.5
    c = find_root(_net_compression, shallowest, deepest + shallowest, section)
    if (loaded := np.flatnonzero(axial)).size:
        extreme = np.where(areas > 0, depths, 0).max(axis=0, initial=0)
        reduction = np.stack([crushing_strain, extreme, phi_low, phi_high, low_strain, high_strain])
        arguments = [each[..., loaded] for each in (axial / scale, reduction, *section)]
        c[loaded] = find_root(_factored_excess, shallowest[loaded], 4 * depth[loaded], arguments)
    return c


def _net_compression(
    c: Floats,
    web_force: Floats,
    overhang_force: Floats,
    flange_depth: Floats,
    depth: Floats,
    areas: Floats,
    depths: Floats,
    block_stress: Floats,
    beta1: Floats,
    crushing_stress: Floats,
    fy: Floats,
) -> Floats:
    block = np.minimum(beta1 * c, depth)
    stress = np.maximum(np.minimum(crushing_stress * (1 - depths / c), fy), -fy)
    stress -= block_stress * (depths < block)
    concrete = web_force * block + overhang_force * np.minimum(block, flange_depth)
    return np.asarray(concrete + (areas * stress).sum(axis=0))


def _factored_excess(c: Floats, axial: Floats, reduction: Floats, *section: Floats) -> Floats:
    crushing_strain, extreme, phi_low, phi_high, low_strain, high_strain = reduction
    strain = crushing_strain * (extreme / c - 1)
    share = np.clip((strain - low_strain) / (high_strain - low_strain), 0, 1)
    phi = phi_low + (phi_high - phi_low) * share
    return np.asarray(phi * _net_compression(c, *section) - axial)
