import cmath
import math


def involute_points(teeth=20, module=2, first_roll=0.12, digits=4):
    """One flank of a standard 20° tooth, by unwinding its base circle."""
    base = module * teeth / 2 * math.cos(math.radians(20))
    last_roll = math.sqrt((module * (teeth / 2 + 1) / base) ** 2 - 1)
    rolls = [first_roll + (last_roll - first_roll) * step / 11 for step in range(12)]
    start = math.pi / (2 * teeth) + 0.014904384
    points = [base * complex(1, -roll) * cmath.rect(1, roll - start) for roll in rolls]
    return [(round(point.real, digits), round(point.imag, digits)) for point in points]
