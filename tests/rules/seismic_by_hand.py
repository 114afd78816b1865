"""Moment strengths by plain bisection, in psi and in, or MPa and mm. It uses none of rccheck."""

import math


def beta1(fc, si=False):
    start, step, end = (28, 7, 55) if si else (4000, 1000, 8000)
    return 0.65 if fc >= end else min(0.85, 0.85 - 0.05 * (fc - start) / step)


def moment(concrete, h, layers, fc, fy, load=0, si=False, about=None):
    """`concrete(a)` gives the block's area and depth of centroid; a layer is (area, depth)."""
    modulus, about = 200_000 if si else 29e6, h / 2 if about is None else about

    def forces(c):
        a = min(beta1(fc, si) * c, h)
        area, depth = concrete(a)
        found = [(0.85 * fc * area, depth)]
        for area, depth in layers:
            stress = max(-fy, min(fy, modulus * 0.003 * (c - depth) / c))
            found.append((area * (stress - (0.85 * fc if depth < a else 0)), depth))
        return found

    low, high = 1e-6, 100 * h
    for _ in range(60):
        c = (low + high) / 2
        low, high = (c, high) if sum(force for force, _ in forces(c)) < load else (low, c)
    return sum(force * (about - depth) for force, depth in forces(c))


def rectangle(b):
    return lambda a: (b * a, a / 2)


def tee(b, bf, hf):
    def block(a):
        overhang = (bf - b) * min(a, hf)
        return b * a + overhang, (b * a * a + overhang * min(a, hf)) / 2 / (b * a + overhang)

    return block


def circle(diameter):
    def block(a):
        r, half = diameter / 2, math.acos(1 - 2 * a / diameter)
        area = r * r * (half - math.sin(half) * math.cos(half))
        return area, r - 2 / 3 * (r * math.sin(half)) ** 3 / area

    return block


def column_layers(h, inset, area, across, along):
    """`across` bars on each of the faces that bend, and `along` on each side."""
    step = (h - 2 * inset) / (along - 1)
    return [(area * (across if n in (0, along - 1) else 2), inset + n * step) for n in range(along)]


def ring_layers(diameter, inset, area, count, turn):
    angles = (2 * math.pi * (n + turn) / count for n in range(count))
    return [(area, diameter / 2 - (diameter / 2 - inset) * math.cos(each)) for each in angles]
