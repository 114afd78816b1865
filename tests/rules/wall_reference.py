"""A second calculation of a wall's neutral axis and moment, in any one set of units."""

import math


def stations(length, spacing, web_area, inset, end_length, count, across, bar_area):
    """Depths and areas: bars round a rectangle at each end, and the web's evenly between."""
    rows = (count - 2 * across) // 2 + 2
    pitch = (end_length - 2 * inset) / (rows - 1)
    end = [
        (inset + row * pitch, bar_area * (2 if 0 < row < rows - 1 else across))
        for row in range(rows)
    ]
    start = end[-1][0]
    gaps = math.ceil((length - 2 * start) / spacing)
    web = [(start + gap * (length - 2 * start) / gaps, web_area) for gap in range(1, gaps)]
    return end + web + [(length - depth, area) for depth, area in end]


def under_load(bars, length, thickness, fc, beta1, fy, modulus, load):
    """The depth of the neutral axis, and the moment about the centre."""
    low, high = 0, 2 * length
    for _ in range(50):
        c = (low + high) / 2
        a = min(beta1 * c, length)
        forces = [(a / 2, 0.85 * fc * thickness * a)]
        for depth, area in bars:
            stress = max(-fy, min(fy, 0.003 * modulus * (c - depth) / c))
            forces.append((depth, area * (stress - (0.85 * fc if depth < a else 0))))
        low, high = (c, high) if sum(force for _, force in forces) < load else (low, c)
    return c, sum(force * (length / 2 - depth) for depth, force in forces)
