"""The profile shifts to try on a set that would not run unshifted."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from redtenbacher_wb.sizing.concession import Concession

_FINE = [step / 20 for step in range(1, 17)]
_COARSE = [step / 10 for step in range(1, 9)]
_REASON = "as the unshifted set would not run"


def shift_choices(
    inputs: Mapping[str, Any],
    suspects: Sequence[str],
    *members: str,
    steps: Sequence[float] = _FINE,
) -> Iterator[list[Concession]]:
    """First those that keep the standard centers. With one member, its mate has no shift to give."""
    names = [f"{member}_profile_shift" for member in members]
    is_about_teeth = {*names, "addendum_factor"}.intersection(suspects)
    if (
        not is_about_teeth
        or inputs.keys() & names
        or inputs.get("tooth_form", "involute") != "involute"
    ):
        return
    if len(names) == 1 or "center_distance" in inputs:
        yield [_shifted({names[0]: shift}) for shift in steps]
        return
    # A ring's outward shift makes room for its pinion's.
    sense = 1 if inputs.get("internal") else -1
    yield [
        _shifted(
            {names[0]: way * shift, names[1]: sense * way * shift}, ", on the standard centers"
        )
        for shift in steps
        for way in (1, -1)
    ]
    yield [
        _shifted({names[0]: first, names[1]: second}, ", and its centers are not the standard ones")
        for first, second in sorted(
            ((first, second) for first in _COARSE for second in (0.0, *_COARSE[1::2])), key=sum
        )
    ]


def _shifted(shifts: Mapping[str, float], centers: str = "") -> Concession:
    own = " and ".join(f"{name} {shift:g}" for name, shift in shifts.items())
    return Concession(shifts, _REASON, f"the unshifted set would not run, so it has {own}{centers}")
