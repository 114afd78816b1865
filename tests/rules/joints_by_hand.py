"""Moment strengths by bisection, in kip and inch, written apart from the rules and the solvers."""


def moment(b, h, layers, fc, fy, axial=0.0):
    """About mid-depth. `layers` are (area, depth from the compressed face)."""
    beta = min(max(0.85 - 0.05 * (fc - 4), 0.65), 0.85)

    def forces(c):
        block = min(beta * c, h)
        parts = [(0.85 * fc * b * block, block / 2)]
        for area, depth in layers:
            stress = min(max(87 * (c - depth) / c, -fy), fy)
            parts.append((area * (stress - (0.85 * fc if depth < block else 0)), depth))
        return parts

    low, high = 1e-6, 10 * h
    for _ in range(60):
        c = (low + high) / 2
        low, high = (c, high) if sum(force for force, _ in forces(c)) < axial else (low, c)
    return sum(force * (h / 2 - depth) for force, depth in forces(c))


def beam_moment(b, h, tension, compression, inset, fc, fy):
    return moment(b, h, [(compression, inset), (tension, h - inset)], fc, fy)


def column_moment(b, h, across, along, bar, inset, fc, fy, axial):
    """`across` bars lie in each end face and `along` in each side, corners counting in both."""
    pitch = (h - 2 * inset) / (along - 1)
    counts = [across, *[2] * (along - 2), across]
    return moment(b, h, [(n * bar, inset + i * pitch) for i, n in enumerate(counts)], fc, fy, axial)
