"""Bracketed root finding over many cases at once."""

from collections.abc import Callable, Sequence

import numpy as np

from rccheck.arrays import Floats

_MOST_STEPS = 200


def find_root(
    residual: Callable[..., Floats],
    low: Floats,
    high: Floats,
    arguments: Sequence[Floats],
    tolerance: float = 1e-12,
) -> Floats:
    """Where `residual(x, *arguments)` rises through zero, by the Anderson-Björck method.

    Cases lie along the last axis. Where the bracket holds no root, the answer is its nearer
    end. The residual should be of order one. A case that does not converge is NaN.
    """
    a, b = low, high
    fa, fb = residual(a, *arguments), residual(b, *arguments)
    root = np.where(fa >= 0, a, np.where(fb <= 0, b, np.nan))
    cases = np.arange(root.size)
    searching = (fa < 0) & (fb > 0)
    for step in range(_MOST_STEPS):
        remaining = np.count_nonzero(searching)
        if not remaining:
            break
        if remaining < 0.6 * searching.size:
            keep = np.flatnonzero(searching)
            cases, searching = cases[keep], searching[keep]
            a, b, fa, fb = a[keep], b[keep], fa[keep], fb[keep]
            arguments = [argument.take(keep, axis=-1) for argument in arguments]
        with np.errstate(all="ignore"):
            # A halving now and then bounds the work where the residual has a kink.
            x = (a + b) / 2 if step >= 8 and step % 3 == 2 else b - fb * (b - a) / (fb - fa)
            fx = residual(x, *arguments)
            crossed = (fx > 0) != (fb > 0)
            damping = 1 - fx / fb
            fa = np.where(crossed, fb, fa * np.where(damping > 0, damping, 0.5))
        a, b, fb = np.where(crossed, b, a), x, fx
        found = searching & ((np.abs(fx) <= tolerance) | (np.abs(b - a) <= 1e-14 * np.abs(b)))
        root[cases[found]] = x[found]
        searching &= ~found
    return root
