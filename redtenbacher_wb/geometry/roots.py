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
    values: tuple[Reals, Reals] | None = None,
) -> Reals:
    """One root in each of many brackets, by false position after Anderson and Björck.

    A bracket without a sign change gives its better end. `values` are those at the ends, if known.

    >>> each_root(np.cos, (np.array([0.0, 4.0]), np.array([3.0, 5.0]))).round(6).tolist()
    [1.570796, 4.712389]
    """
    far, near = bracket
    at_far, at_near = values or (function(far), function(near))
    fallback = np.where(np.abs(at_far) < np.abs(at_near), far, near)
    changes = at_far * at_near < 0
    for _ in range(30):
        with np.errstate(invalid="ignore", divide="ignore"):
            step = np.where(
                changes & (at_near != 0), at_near * (near - far) / (at_near - at_far), 0.0
            )
            if not (np.abs(step) > 1e-9).any():
                break
            trial = near - step
            at_trial = function(trial)
            damping = 1 - at_trial / at_near
        crossed = at_trial * at_near < 0
        far = np.where(crossed, near, far)
        at_far = np.where(crossed, at_near, at_far * np.where(damping > 0, damping, 0.5))
        changes &= np.abs(step) > 1e-9
        near, at_near = trial, at_trial
        fallback = np.where(step != 0, near, fallback)
    return np.where(changes, near - step, fallback)
