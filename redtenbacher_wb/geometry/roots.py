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
