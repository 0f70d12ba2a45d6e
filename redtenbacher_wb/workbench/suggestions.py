"""Lets the toolbar example's values give way to what the user enters."""

from redtenbacher_wb.errors import DesignError
from redtenbacher_wb.sizing.shaft_end import POLYGONS
from redtenbacher_wb.workbench.objects import DocumentObject
from redtenbacher_wb.workbench.properties import edit, given_inputs, part_of, sized

#: The example's values, and how the names of the inputs end that each can follow from.
_FOLLOWERS = {
    "wheel_teeth": ("ratio",),
    "planet_teeth": ("ratio",),
    "module": ("center_distance", "tip_diameter", "span"),
    "ratio": ("driven_teeth", "driven_diameter", "stage_teeth", "ring_teeth"),
    "center_distance": ("profile", "chain", "section"),
}


def release_suggestions(obj: DocumentObject, untouched: set[str]) -> None:
    """Hands back those of these inputs that another has replaced, or that the part is refused for."""
    given = given_inputs(obj)
    held = untouched & given.keys()
    bores = {name for name in held if name.endswith("bore")}
    edit(obj, **{name: None for name in bores if _is_replaced(name.removesuffix("bore"), given)})
    try:
        part_of(obj)
    except DesignError as error:
        if error.parameter in bores:
            edit(obj, **{error.parameter: None})
            release_suggestions(obj, untouched)
        else:
            _release_follower(obj, held)


def release_flats(obj: DocumentObject, motor: str) -> None:
    """A motor's name stands for its shaft's flats too. `motor` is that input."""
    if given_inputs(obj).get(motor, "none") != "none":
        names = (motor.replace("motor_shaft", each) for each in ("bore_form", "across_flats"))
        edit(obj, **dict.fromkeys(given_inputs(obj).keys() & names))


def _is_replaced(member: str, given: dict[str, object]) -> bool:
    is_polygon = given.get(f"{member}bore_form") in POLYGONS and f"{member}across_flats" in given
    return is_polygon or f"{member}shaft_diameter" in given


def _release_follower(obj: DocumentObject, held: set[str]) -> None:
    given = given_inputs(obj)
    for follower, ends in _FOLLOWERS.items():
        if follower in held and any(name.endswith(ends) for name in given.keys() - held):
            try:
                sized(obj.Kind, {name: each for name, each in given.items() if name != follower})
            except DesignError:
                continue
            edit(obj, **{follower: None})
            return
