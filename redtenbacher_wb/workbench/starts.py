"""The ways to begin a part, each with its own inputs, and the change from one to another."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from redtenbacher_wb.errors import DesignError
from redtenbacher_wb.kinds import kind_class
from redtenbacher_wb.sizing import MachinePart
from redtenbacher_wb.sizing.options import SizeBy
from redtenbacher_wb.workbench import properties
from redtenbacher_wb.workbench.objects import DocumentObject

BY_SIZE, BY_DUTY, BY_STRENGTH = "by_size", "by_duty", "by_strength"
_OF_TEETH = "face_width", "profile_shift", "worm_diameter", "starts"
Starts = dict[str, dict[str, Any]]


def starts(kind: type[MachinePart]) -> Starts:
    ways = {BY_SIZE: {**kind.example, **kind.example_extras}}
    if kind.duty_example:
        ways[BY_DUTY] = dict(kind.duty_example)
    if kind.strength_example:
        ways[BY_STRENGTH] = dict(kind.strength_example)
    return ways


def start_of(ways: Starts, given: Mapping[str, Any]) -> str:
    if BY_STRENGTH in ways and given.get("size_by") == SizeBy.STRENGTH:
        return BY_STRENGTH
    is_by_duty = given.keys() & (ways.get(BY_DUTY, {}).keys() - ways[BY_SIZE].keys())
    return BY_DUTY if is_by_duty else BY_SIZE


def switch(obj: DocumentObject, ways: Starts, old: str, new: str) -> None:
    """Swaps one way's inputs for the other's, and remembers them for a switch back.

    A material stays, so that the other way's sheet says what safety it gives.
    """
    given, leaving, coming = properties.given_inputs(obj), ways[old], ways[new]
    for way in (leaving, coming):
        shared = (name for name in way if name in leaving or name.endswith("material"))
        way.update({name: given[name] for name in shared if name in given})
    if new == BY_SIZE:
        _hand_over(obj, ways, given)
    declared = kind_class(obj.Kind).parameters()
    meanings = {name: declared[name].instead_of or name for name in given}
    dropped = [
        name
        for name, meaning in meanings.items()
        if meaning in leaving and name not in coming and not name.endswith("material")
    ]
    stated = {
        name: each for name, each in coming.items() if name != "power" or "torque" not in given
    }
    properties.edit(obj, **dict.fromkeys(dropped), **stated)
    properties.release_surplus(obj, "")


def _hand_over(obj: DocumentObject, ways: Starts, given: Mapping[str, Any]) -> None:
    """The sizes that a duty gave replace the example's. Those that the user fixed stay with the duty."""
    sizes = ways[BY_SIZE]
    for way in ways.values():
        way.update({name: given[name] for name in sizes if name in given})
    with suppress(DesignError):
        part = properties.part_of(obj)
        if all(sizes[name] == each for name, each in part.example.items() if name not in given):
            own = {*sizes, *(name for name in part.parameters() if name.endswith(_OF_TEETH))}
            sizes.update({name: part.values[name] for name in own if name in part.values})
