"""The point where a ray from the origin meets a section's axial force and moment surface.

The section is a rectangle or a circle, with bars placed symmetrically about y and, where the
moment has two components, about x. The angle is that of the neutral axis to the x axis.
"""

import numpy as np

from rccheck.arrays import Floats, Integers, Mask
from rccheck.concrete.roots import find_root
from rccheck.concrete.strain import LAW_DEFAULTS, LAW_MEASURES, share_of_crushing
from rccheck.language.library import solver

_BLOCK = {
    "angle": "angle",
    "circular": "number",
    "width": "length",
    "depth": "length",
    "a": "length",
}
_SECTION = {
    "width": "length",
    "depth": "length",
    "xs": "length[]",
    "ys": "length[]",
    "areas": "area[]",
    "bar": "length",
    "block_stress": "stress",
    "beta1": "number",
    "crushing_strain": "number",
    "fy": "stress",
    "modulus": "stress",
    "axial": "force",
    "moment_x": "moment",
    "moment_y": "moment",
    **LAW_MEASURES,
}
# The depth c is sought as c / (c + the section's depth), between these.
_SHALLOWEST, _DEEPEST = 1e-9, 0.999
_NEAR = 0.15
_NEWTON_STEPS, _STEPS_A_MEASUREMENT = 24, 8
_NUDGE = 1e-7
_CASES_AT_ONCE = 8192


def _within(length: Floats, most: Floats) -> Floats:
    """`np.clip(length, 0, most)`, which is several times slower where a bound is an array."""
    return np.minimum(np.maximum(length, 0), most)


def block(
    sin: Floats, cos: Floats, circular: Floats, width: Floats, depth: Floats, a: Floats
) -> tuple[Floats, Floats, Floats]:
    """The area within `a` of the most compressed point, and its moments about y and about x."""
    sin, cos = np.maximum(sin, 1e-12), np.maximum(cos, 1e-12)
    # From the compressed corner: full depth as far as u1, then a trapezoid as far as u2.
    u1, u2 = _within((a - depth * cos) / sin, width), np.minimum(a / sin, width)
    t1, t2 = _within((a - u1 * sin) / cos, depth), _within((a - u2 * sin) / cos, depth)
    run = u2 - u1
    area = u1 * depth + run * (t1 + t2) / 2
    along = depth * u1 * u1 / 2 + run * (t1 * (2 * u1 + u2) + t2 * (u1 + 2 * u2)) / 6
    down = u1 * depth * depth / 2 + run * (t1 * t1 + t1 * t2 + t2 * t2) / 6
    about_y, about_x = area * width / 2 - along, area * depth / 2 - down
    if circular.any():
        radius, half = depth / 2, np.arccos(np.clip(1 - 2 * a / depth, -1, 1))
        area = np.where(circular, radius**2 * (half - np.sin(2 * half) / 2), area)
        about_x = np.where(circular, 2 / 3 * (radius * np.sin(half)) ** 3, about_x)
        about_y = np.where(circular, 0, about_y)
    return area, about_y, about_x


@solver("area", **_BLOCK)
def block_area(angle: Floats, circular: Floats, width: Floats, depth: Floats, a: Floats) -> Floats:
    """The part of the section within the block's depth of its most compressed point."""
    return block(np.sin(angle), np.cos(angle), circular, width, depth, a)[0]


@solver("length", **_BLOCK)
def block_centroid_x(
    angle: Floats, circular: Floats, width: Floats, depth: Floats, a: Floats
) -> Floats:
    """Measured from the centre of the section."""
    area, about_y, _ = block(np.sin(angle), np.cos(angle), circular, width, depth, a)
    return about_y / area


@solver("length", **_BLOCK)
def block_centroid_y(
    angle: Floats, circular: Floats, width: Floats, depth: Floats, a: Floats
) -> Floats:
    """Measured from the centre of the section."""
    area, _, about_x = block(np.sin(angle), np.cos(angle), circular, width, depth, a)
    return about_x / area


def _misses(
    share: Floats, angle: Floats, scalars: Floats, xs: Floats, ys: Floats, areas: Floats
) -> tuple[Floats, Floats]:
    """By what angles the section's forces miss the ray: in elevation, and in plan."""
    rise, plan_x, plan_y, circular, width, depth, bar = scalars[:7]
    block_stress, displaced_stress, beta1, crushing_stress, uniform_share = scalars[7:12]
    fy, fy_compression = scalars[12:]
    sin, cos = np.sin(angle), np.cos(angle)
    extent = width * sin + depth * cos
    c = extent * share / (1 - share)
    a = beta1 * c
    depths = extent / 2 - xs * sin - ys * cos
    at_face = crushing_stress * share_of_crushing(c, extent, uniform_share)
    stress = at_face - depths * (at_face / c)
    np.maximum(np.minimum(stress, fy_compression, out=stress), -fy, out=stress)
    # A bar enters the block gradually, which keeps the forces continuous.
    within = np.subtract(a + bar / 2, depths, out=depths)
    np.minimum(np.maximum(within, np.zeros_like(bar), out=within), bar, out=within)
    within *= displaced_stress / bar
    stress -= within
    stress *= areas
    area, about_y, about_x = block(sin, cos, circular, width, depth, a)
    axial = block_stress * area + stress.sum(axis=0)
    moment_x = block_stress * about_x + np.einsum("kn,kn->n", stress, ys)
    moment_y = block_stress * about_y + np.einsum("kn,kn->n", stress, xs)
    along, across = moment_x * plan_x + moment_y * plan_y, moment_y * plan_x - moment_x * plan_y
    return np.arctan2(axial * (width + depth) / 8, along) - rise, np.arctan2(across, along)


def _likely_share(scalars: Floats) -> Floats:
    """A first guess, from the elevation of the ray."""
    return np.asarray(np.clip(0.36 + 0.12 * scalars[0], 0.1, 0.6))


def _share_on_ray(angle: Floats, *section: Floats) -> Floats:
    """Sought near the first guess, which takes fewer steps, and only then everywhere."""

    def elevation(share: Floats, *rest: Floats) -> Floats:
        miss = _misses(share, *rest)[0]
        return np.clip(miss, -np.pi, np.pi)

    likely, arguments = _likely_share(section[0]), [angle, *section]
    low, high = likely / 2, likely + _NEAR
    share = find_root(elevation, low, high, arguments)
    if (far := np.flatnonzero(~((share > low) & (share < high)))).size:
        ends = np.full(far.shape, _SHALLOWEST), np.full(far.shape, _DEEPEST)
        share[far] = find_root(elevation, *ends, [part.take(far, axis=-1) for part in arguments])
    return share


def _angle_by_newton(start: Floats, *section: Floats) -> Floats:
    """Quick, and NaN wherever it has not converged.

    The slopes are measured now and then, and between times corrected by Broyden's method.
    """
    found = np.full(start.shape, np.nan)
    cases: Integers = np.arange(start.size)
    point = np.stack([_likely_share(section[0]), start])
    miss = np.stack(_misses(point[0], point[1], *section))
    for step in range(_NEWTON_STEPS):
        if step % _STEPS_A_MEASUREMENT == 0:
            by_share = (_misses(point[0] + _NUDGE, point[1], *section) - miss) / _NUDGE
            by_angle = (_misses(point[0], point[1] + _NUDGE, *section) - miss) / _NUDGE
        moved = _newton_step(point, miss, by_share, by_angle)
        new_miss = np.stack(_misses(moved[0], moved[1], *section))
        move = moved - point
        surprise = new_miss - miss - by_share * move[0] - by_angle * move[1]
        surprise /= np.maximum((move**2).sum(axis=0), 1e-300)
        by_share, by_angle = by_share + surprise * move[0], by_angle + surprise * move[1]
        point, miss = moved, new_miss
        is_open = np.isnan(found[cases])
        done = is_open & (np.abs(miss).sum(axis=0) < 1e-11)
        found[cases[done]] = point[1, done]
        left = np.flatnonzero(is_open & ~done)
        if not left.size:
            break
        if left.size < 0.8 * cases.size:
            cases, kept = cases[left], (point, miss, by_share, by_angle)
            point, miss, by_share, by_angle = (each.take(left, axis=-1) for each in kept)
            section = tuple(part.take(left, axis=-1) for part in section)
    return found


def _newton_step(point: Floats, miss: Floats, by_share: Floats, by_angle: Floats) -> Floats:
    """The share and the angle at which the slopes put no miss, within a bounded step."""
    (share, angle), (up, around) = point, miss
    determinant = by_share[0] * by_angle[1] - by_angle[0] * by_share[1]
    determinant[determinant == 0] = np.inf
    less_share = (by_angle[1] * up - by_angle[0] * around) / determinant
    less_angle = (by_share[0] * around - by_share[1] * up) / determinant
    share = np.minimum(share - np.clip(less_share, -0.1, share / 2), _DEEPEST)
    angle = np.clip(angle - np.clip(less_angle, -0.3, 0.3), 1e-9, np.pi / 2 - 2 * _NUDGE)
    return np.stack([share, angle])


def _angle_by_bracket(*section: Floats) -> Floats:
    def plan(angle: Floats, *rest: Floats) -> Floats:
        return _misses(_share_on_ray(angle, *rest), angle, *rest)[1]

    size = section[0].shape[-1]
    return find_root(plan, np.zeros(size), np.full(size, np.pi / 2), section, tolerance=1e-10)


def _section(circular: Floats, given: dict[str, Floats]) -> list[Floats]:
    width, depth = given["width"], given["depth"]
    moment = np.hypot(given["moment_x"], given["moment_y"])
    scalars = [
        np.arctan2(given["axial"] * (width + depth) / 8, moment),
        given["moment_x"] / moment,
        given["moment_y"] / moment,
        circular,
        width,
        depth,
        given["bar"],
        given["block_stress"],
        given["displaced_stress"],
        given["beta1"],
        given["crushing_strain"] * given["modulus"],
        given["uniform_strain"] / given["crushing_strain"],
        given["fy"],
        given["fy_compression"],
    ]
    return [np.stack(scalars), given["xs"], given["ys"], given["areas"]]


def _batches(section: list[Floats], wanted: Floats | Mask) -> list[tuple[Integers, list[Floats]]]:
    """Cases with like numbers of bars, few enough to stay in the processor's cache."""
    areas = section[-1]
    counts = len(areas) - np.argmax(areas[::-1] > 0, axis=0)
    order = np.flatnonzero(wanted)
    order = order[np.argsort(counts[order], kind="stable")]
    batches: list[tuple[Integers, list[Floats]]] = []
    for start in range(0, len(order), _CASES_AT_ONCE):
        cases = order[start : start + _CASES_AT_ONCE]
        bars = [part[: counts[cases[-1]]].take(cases, axis=-1) for part in section[1:]]
        batches.append((cases, [section[0].take(cases, axis=-1), *bars]))
    return batches


@solver("angle", LAW_DEFAULTS, **_SECTION)
def neutral_angle(**given: Floats) -> Floats:
    """Solved, with the depth, so that the force and moments are in the demand's proportions."""
    moment_x, moment_y = given["moment_x"], given["moment_y"]
    angles = np.where(moment_y == 0, 0, np.pi / 2)
    section = _section(np.zeros(moment_x.shape), given)
    elastic = np.arctan2(moment_y * given["depth"] ** 2, moment_x * given["width"] ** 2)
    for cases, batch in _batches(section, moment_x * moment_y):
        angles[cases] = _angle_by_newton(elastic[cases], *batch)
    for cases, batch in _batches(section, np.isnan(angles)):
        angles[cases] = _angle_by_bracket(*batch)
    return angles


@solver("length", LAW_DEFAULTS, angle="angle", circular="number", **_SECTION)
def neutral_depth(angle: Floats, circular: Floats, **given: Floats) -> Floats:
    """Solved so that the axial force and the moment are in the proportion of the demand."""
    section = _section(circular, given)
    shares = np.full(angle.shape, np.nan)
    for cases, batch in _batches(section, np.hypot(given["moment_x"], given["moment_y"])):
        shares[cases] = _share_on_ray(angle[cases], *batch)
    across = given["width"] * np.sin(angle) + given["depth"] * np.cos(angle)
    return np.asarray(across * shares / (1 - shares))


def _perimeter(bar: Floats, along_x: Floats, along_y: Floats) -> tuple[Floats, Floats]:
    index = bar - 1
    on_face = index < 2 * along_x
    step, side = np.divmod(np.where(on_face, index, index - 2 * along_x), 2)
    x = np.where(on_face, 1 - 2 * step / (along_x - 1), 1 - 2 * side)
    return x, np.where(on_face, 1 - 2 * side, 1 - 2 * (step + 1) / (along_y - 1))


@solver("number", bar="number", along_x="number", along_y="number")
def perimeter_x(bar: Floats, along_x: Floats, along_y: Floats) -> Floats:
    """Bars are spaced evenly along each face, from -1 to 1."""
    return _perimeter(bar, along_x, along_y)[0]


@solver("number", bar="number", along_x="number", along_y="number")
def perimeter_y(bar: Floats, along_x: Floats, along_y: Floats) -> Floats:
    """Bars are spaced evenly along each face, from -1 to 1."""
    return _perimeter(bar, along_x, along_y)[1]
