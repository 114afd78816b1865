"""ACI 318-19 Chapter 18 in plain scalar arithmetic, written without sight of rules/ or src/.

Forces are in pounds or newtons, and lengths in inches or millimetres. Each check returns
(value, limit, ratio).
"""

from math import acos, ceil, cos, pi, sin, sqrt
from types import SimpleNamespace

US = SimpleNamespace(
    name="us", Es=29e6, grade_60=60_000, shear_fyt=80_000, high_fc=10_000, kf_fc=25_000,
    beta=(4000, 1000, 8000), vc_a=2, vc_b=8, vc_most=5, vs_most=8, root_most=100,
    least_av=(0.75, 50), size=0.1, so=(4, 6, 14),
)  # fmt: skip
SI = SimpleNamespace(
    name="si", Es=200_000, grade_60=420, shear_fyt=550, high_fc=70, kf_fc=175,
    beta=(28, 7, 55), vc_a=0.17, vc_b=0.66, vc_most=0.42, vs_most=0.66, root_most=8.3,
    least_av=(0.062, 0.35), size=0.004, so=(100, 150, 350),
)  # fmt: skip
PHI = 0.75


def segment(diameter, depth):
    """The area of a circle's cap, and its first moment about the centre."""
    radius = diameter / 2
    angle = acos(max(-1, min(1, 1 - depth / radius)))
    return radius**2 * (angle - sin(angle) * cos(angle)), 2 / 3 * (radius * sin(angle)) ** 3


def probable_moment(u, m, width, depth, layers, axial):
    """Mpr about mid-depth. A layer is (depth, count, bar), and a circle has no width."""
    start, step, end = u.beta
    beta1 = 0.65 if m.fc >= end else min(0.85, 0.85 - 0.05 * (m.fc - start) / step)

    def forces(c):
        a = min(beta1 * c, depth)
        area, first = (width * a, width * a * (depth - a) / 2) if width else segment(depth, a)
        force, moment = 0.85 * m.fc * area, 0.85 * m.fc * first
        for y, count, bar in layers:
            stress = max(-1.25 * m.fy, min(1.25 * m.fy, u.Es * 0.003 * (c - y) / c))
            displaced = segment(bar.d, a - y + bar.d / 2)[0] / (pi * bar.d**2 / 4)
            net = count * bar.area * (stress - 0.85 * m.fc * displaced)
            force += net
            moment += net * (depth / 2 - y)
        return force, moment

    low, high = 0, 4 * depth
    for _ in range(20):
        c = (low + high) / 2
        force, moment = forces(c)
        low, high = (c, high) if force < axial else (low, c)
    return moment


def shear_strength(u, m, bw, d, tension_steel, av_s, axial_stress, with_vc, is_beam):
    """φVn by §22.5. As in rccheck, a beam's widest stirrups choose the row of Table 22.5.5.1."""
    fyt, root = min(m.fyt, u.shear_fyt), sqrt(m.fc)
    lightest = m.legs * m.hoop.area / m.s_middle if is_beam else av_s
    enough = lightest >= max(u.least_av[0] * root, u.least_av[1]) * bw / fyt
    held_root = root if enough and is_beam else min(root, u.root_most)
    by_steel = u.vc_b * (tension_steel / (bw * d)) ** (1 / 3)
    size_effect = min(1, sqrt(2 / (1 + u.size * d)))
    factor = max(u.vc_a, by_steel) if enough else size_effect * by_steel
    vc = factor * held_root + min(axial_stress / 6, 0.05 * m.fc)
    vc = max(0, min(vc, u.vc_most * held_root)) if with_vc else 0
    return PHI * (vc * bw + min(av_s * fyt, u.vs_most * root * bw)) * d


def worst(checks):
    return max(checks, key=lambda check: check[2])


def beam_shear(u, m):
    """§18.6.5, at the face and where the end hoops stop."""
    faces = [(m.cover + m.hoop.d + bar.d / 2, count, bar) for count, bar in (m.top, m.bottom)]
    moments = sum(
        probable_moment(u, m, m.b, m.h, [near, (m.h - far[0], *far[1:])], m.Pu)
        for near, far in (faces, faces[::-1])
    )
    sway = moments / m.span
    at_face = sway + m.w * m.span / 2
    stress = m.Pu / (m.b * m.h)
    no_vc = sway >= at_face / 2 and stress < m.fc / 20
    # Where the concrete counts against it, the analysis's shear is left to beam.shear.
    if no_vc and sway >= m.Vu / 2:
        at_face = max(at_face, m.Vu)
    beyond = sway + m.w * (m.span / 2 - m.end_length)
    checks = []
    for shear, s, with_vc in ((at_face, m.s, not no_vc), (beyond, m.s_middle, True)):
        for inset, count, bar in faces:
            av_s = m.legs * m.hoop.area / s
            strength = shear_strength(
                u, m, m.b, m.h - inset, count * bar.area, av_s, stress, with_vc, is_beam=True
            )
            checks.append((shear, strength, shear / strength))
    return worst(checks)


def gross_area(m):
    return pi * m.diameter**2 / 4 if m.diameter else m.b * m.h


def bar_inset(m):
    return m.cover + m.hoop.d + m.bar.d / 2


def column_confinement(u, m):
    """Table 18.7.5.4: Ash of the worse direction, or ρs."""
    high = m.Pu > 0.3 * gross_area(m) * m.fc or m.fc > u.high_fc
    kf = max(m.fc / u.kf_fc + 0.6, 1)
    if m.diameter:
        core = m.diameter - 2 * m.cover
        ach = pi * core**2 / 4
        given = m.hoop.area * pi * (core - m.hoop.d) / (ach * m.s)
        over = 1
        by_cover, floor, by_load = 0.45, 0.12, 0.35 * kf
    else:
        core_b, core_h = m.b - 2 * m.cover, m.h - 2 * m.cover
        ach = core_b * core_h
        # Legs that run along b are spread over the core's other side.
        legs, bc = min((m.legs_h, core_b), (m.legs_b, core_h), key=lambda way: way[0] / way[1])
        given, over = legs * m.hoop.area, m.s * bc
        held = 2 * (m.legs_b + m.legs_h) - 4
        by_cover, floor, by_load = 0.3, 0.09, 0.2 * kf * held / (held - 2)
    needed = max(by_cover * (gross_area(m) / ach - 1), floor) * m.fc / m.fyt
    if high:
        needed = max(needed, by_load * m.Pu / (m.fyt * ach))
    return given, needed * over, needed * over / given


def column_hoop_spacing(u, m):
    """§18.7.5.3."""
    if m.diameter:
        hx = (m.diameter - 2 * bar_inset(m)) * sin(pi / m.count)
    else:
        hx = max(
            ceil((bars - 1) / (legs - 1)) * (side - 2 * bar_inset(m)) / (bars - 1)
            for side, bars, legs in ((m.b, m.bars_b, m.legs_h), (m.h, m.bars_h, m.legs_b))
        )
    least, most, widest = u.so
    so = max(least, min(most, least + (widest - hx) / 3))
    diameters = 6 if m.fy <= u.grade_60 else 5
    limit = min((m.diameter or min(m.b, m.h)) / 4, diameters * m.bar.d, so)
    return m.s, limit, m.s / limit


def column_directions(m):
    """Each way of bending, as (width, depth, layers, legs)."""
    inset = bar_inset(m)
    if m.diameter:
        radius = m.diameter / 2
        for turn in (0, 0.5):
            angles = [2 * pi * (i + turn) / m.count for i in range(m.count)]
            ring = [(radius - (radius - inset) * cos(angle), 1, m.bar) for angle in angles]
            yield None, m.diameter, ring, 2
        return
    for width, depth, across, rows, legs in (
        (m.b, m.h, m.bars_b, m.bars_h, m.legs_h),
        (m.h, m.b, m.bars_h, m.bars_b, m.legs_b),
    ):
        pitch = (depth - 2 * inset) / (rows - 1)
        counts = [across, *[2] * (rows - 2), across]
        yield width, depth, [(inset + i * pitch, n, m.bar) for i, n in enumerate(counts)], legs


def peak(function, low, high):
    """The greatest value of a function that has one hump, by golden section."""
    share = (sqrt(5) - 1) / 2
    ends = function(low), function(high)
    left, right = high - share * (high - low), low + share * (high - low)
    at_left, at_right = function(left), function(right)
    for _ in range(8):
        if at_left < at_right:
            low, left, at_left = left, right, at_right
            right = low + share * (high - low)
            at_right = function(right)
        else:
            high, right, at_right = right, left, at_left
            left = high - share * (high - low)
            at_left = function(left)
    return max(*ends, at_left, at_right)


def column_shear(u, m):
    """§18.7.6, with Vc at the least axial force."""

    def check(width, depth, layers, legs):
        moment = peak(lambda p: probable_moment(u, m, width, depth, layers, p), m.Pu_min, m.Pu)
        shear = 2 * moment / m.height
        bw, d = (width, depth - bar_inset(m)) if width else (depth, 0.8 * depth)
        # R22.5.5.1 allows all the bars beyond two thirds of the depth. A face's alone are safe.
        in_tension = layers[-1:] if width else [row for row in layers if row[0] > 2 * depth / 3]
        steel = sum(count * bar.area for _, count, bar in in_tension)
        stress = m.Pu_min / gross_area(m)
        strength = shear_strength(
            u, m, bw, d, steel, legs * m.hoop.area / m.s, stress, stress >= m.fc / 20, is_beam=False
        )
        return shear, strength, shear / strength

    return worst(check(*direction) for direction in column_directions(m))


def boundary_element(u, m):
    """§18.10.6.3: an element is needed where the ratio is over 1."""
    stress = m.Pu / (m.thickness * m.length) + 6 * abs(m.Mu) / (m.thickness * m.length**2)
    return stress, 0.2 * m.fc, stress / (0.2 * m.fc)
