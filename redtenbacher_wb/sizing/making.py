"""What the way of making a part does to its sizes."""

from redtenbacher_wb.rules import ZERO, Figure, default, making
from redtenbacher_wb.rules.functions import maximum
from redtenbacher_wb.sizing.options import Process
from redtenbacher_wb.sizing.sizing import Sizing

PRINTING = Process.PRINTED, Process.RESIN
WITHOUT_LATHE = *PRINTING, Process.LASER


def process_of(sizing: Sizing) -> Process | None:
    process = sizing.option("process", Process.NONE)
    return None if process is Process.NONE else process


def stock(sizing: Sizing, rule: Figure, *, down: bool = False) -> Figure:
    """A rule's length, which a process rounds."""
    if process_of(sizing) is None or not sizing.rounds:
        return rule
    rounded = making.shop_size(rule, down=down)
    return rule if abs(rounded - rule) < 1e-12 * rule else rounded


def least_wall(sizing: Sizing) -> Figure:
    if (process := process_of(sizing)) is None:
        return ZERO
    return sizing.choose(
        "least_wall", default(making.HABITS[process].least_wall, "a rule of thumb")
    )


def stock_wall(sizing: Sizing, rule: Figure) -> Figure:
    """As `stock`, and no thinner than the process allows."""
    least = least_wall(sizing) if sizing.rounds else ZERO
    return stock(sizing, default(maximum(rule, least)) if rule < least else rule)


def warn_of_thin_wall(sizing: Sizing, what: str, wall: float) -> None:
    if wall < 0.999 * (least := least_wall(sizing)):
        sizing.warn(f"{what} is {wall:.3g} mm, below the least_wall of {least:.3g} mm")


def bore_allowance(sizing: Sizing) -> Figure:
    if (process := process_of(sizing)) is None:
        return sizing.given("bore_allowance") or ZERO
    rule = default(making.HABITS[process].bore_allowance, "a rule of thumb")
    return sizing.choose("bore_allowance", rule)


def widened(sizing: Sizing, name: str, size: Figure) -> Figure:
    """A hole's size with the allowance, which its line then has too."""
    if not (allowance := bore_allowance(sizing)):
        return size
    if not (size.operation or sizing.has(name)):
        size = sizing.step(f"nominal_{name}", size.but(name=""))
    return sizing.amend(name, size + allowance)
