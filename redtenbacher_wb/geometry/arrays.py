"""Names for the arrays that geometry passes around."""

import numpy as np
from numpy.typing import NDArray

Reals = NDArray[np.float64]
Points = NDArray[np.complex128]


def lift(points: Points | complex, height: Reals | float) -> Reals:
    """Plane points as (..., 3) space points at a height."""
    if isinstance(points, complex) and isinstance(height, float):
        return np.array((points.real, points.imag, height))
    flat = np.asarray(points)
    return np.stack(np.broadcast_arrays(flat.real, flat.imag, height), axis=-1).astype(float)


def bounds(points: Points) -> tuple[complex, complex]:
    """The lower left and the upper right corner."""
    return complex(points.real.min(), points.imag.min()), complex(
        points.real.max(), points.imag.max()
    )
