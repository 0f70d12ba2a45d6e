"""Root finding for functions that take a whole array at once."""

from collections.abc import Callable

import numpy as np

from redtenbacher_wb.geometry.arrays import Reals

_GRID = np.linspace(0.0, 1.0, 129)


def first_root(function: Callable[[Reals], Reals], start: float, stop: float) -> float | None:
    """The sign change nearest to `start` on the way to `stop`, if there is one.

    >>> round(first_root(np.cos, 0, 10), 12) == round(np.pi / 2, 12)
    True
    """
    root = None
    for _ in range(5):
        trials = start + (stop - start) * _GRID
        values = function(trials)
        changes = np.flatnonzero((values[:-1] > 0) != (values[1:] > 0))
        if not changes.size:
            break
        before = changes[0]
        start, stop = trials[before], trials[before + 1]
        root = float(
            start + (stop - start) * values[before] / (values[before] - values[before + 1])
        )
    return root


def each_root(
    function: Callable[[Reals], Reals],
    bracket: tuple[Reals, Reals],
    close: float,
    values: tuple[Reals, Reals] | None = None,
) -> Reals:
    """In each of many brackets, where the function is within `close` of 0; after Anderson and Björck.

    A bracket without a sign change gives its better end. `values` are those at the ends, if known.

    >>> each_root(np.cos, (np.array([0.0, 4.0]), np.array([3.0, 5.0])), 1e-9).round(6).tolist()
    [1.570796, 4.712389]
    """
    far, near = bracket
    at_far, at_near = values or (function(far), function(near))
    best = np.where(np.abs(at_far) < np.abs(at_near), far, near)
    open_ = at_far * at_near < 0
    for _ in range(30):
        if not open_.any():
            break
        with np.errstate(invalid="ignore", divide="ignore"):
            best = np.where(open_, near - at_near * (near - far) / (at_near - at_far), best)
            at_best = function(best)
            damping = 1 - at_best / at_near
        crossed = at_best * at_near < 0
        far = np.where(crossed, near, far)
        at_far = np.where(crossed, at_near, at_far * np.where(damping > 0, damping, 0.5))
        near, at_near = best, at_best
        open_ &= np.abs(at_best) > close
    return best
