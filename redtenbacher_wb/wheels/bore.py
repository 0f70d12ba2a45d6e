"""Sizes the bore, and its flats or its keyway."""

import math
from dataclasses import replace

from redtenbacher_wb.rules import ZERO, Figure, default, derived, pulleys
from redtenbacher_wb.rules.citation import standard
from redtenbacher_wb.rules.figure import HALF_TURN
from redtenbacher_wb.rules.functions import cos
from redtenbacher_wb.rules.standards import parallel_key
from redtenbacher_wb.sizing import Sizing
from redtenbacher_wb.sizing.duty import Shaft, is_historic
from redtenbacher_wb.sizing.making import PRINTING, bore_allowance, process_of, widened
from redtenbacher_wb.sizing.options import BoreForm
from redtenbacher_wb.sizing.shaft_end import POLYGONS, bore_form, given_bore, motor_of
from redtenbacher_wb.sizing.sizing import LEAVE_OUT
from redtenbacher_wb.wheels.blank import Bore
from redtenbacher_wb.wheels.keyway import size_keyway

_FLATS = {BoreForm.FLAT: 1, BoreForm.DOUBLE_FLAT: 2, BoreForm.SQUARE: 4, BoreForm.HEX: 6}


def size_bore_diameter(sizing: Sizing, shaft: Shaft | None, *, seated: bool = True) -> Figure:
    """`seated` says that a historic shaft is thickened where the wheel sits."""
    given = given_bore(sizing)
    if shaft is None:
        return ZERO if given is None else sizing.choose("bore", given)
    has_seat = is_historic(sizing) and seated
    diameter = sizing.choose(
        "bore", given or (pulleys.seat_diameter if has_seat else default)(shaft.diameter)
    )
    if 0 < diameter < 0.999 * shaft.diameter:
        sizing.warn(f"the bore of {diameter:.4g} mm is below the shaft's {shaft.diameter:.4g} mm")
    return diameter


def size_bore(
    sizing: Sizing,
    diameter: Figure,
    hub_wall: Figure,
    room: float,
    *,
    keyed: bool,
    name: str = "bore",
) -> tuple[Bore, Figure]:
    """The hole as it is drawn, and the circle round it but for a keyway.

    `room` is the radius that a keyway may reach; `keyed` says whether one is cut unasked.
    `name` is the diameter's line.
    """
    form = bore_form(sizing)
    if form is not BoreForm.ROUND:
        return _size_flats(sizing, form, diameter, name)
    if diameter == 0:
        return Bore(0.0), diameter
    keyed = keyed or motor_of(sizing) is not None
    bore = size_keyway(sizing, diameter, hub_wall, room, usual=keyed)
    if bore.key_width:
        width = widened(sizing, "key_width", sizing.value("key_width"))
        bore = replace(bore, key_width=float(width))
    diameter = widened(sizing, name, diameter)
    return replace(bore, diameter=float(diameter)), diameter


def driven_bore(sizing: Sizing, diameter: float) -> Bore:
    """One that has no inputs of its own: with a key, or with a flat if it is printed or small."""
    wider, key = float(bore_allowance(sizing)), parallel_key(diameter)
    if key and process_of(sizing) not in PRINTING:
        return Bore(diameter + wider, key.width + wider, key.hub_depth)
    return Bore(diameter + wider, flats=1, flat_distance=0.4 * diameter + wider / 2)


def _size_flats(sizing: Sizing, form: BoreForm, diameter: Figure, name: str) -> tuple[Bore, Figure]:
    count, motor = _FLATS[form], motor_of(sizing)
    if diameter == 0:
        sizing.lack("across_flats" if form in POLYGONS else "bore", f"is needed for a {form} bore")
    if form in POLYGONS:
        across = sizing.choose("across_flats", derived(diameter))
    elif motor and motor.across_flats:
        across = sizing.choose("across_flats", standard(motor.source)(motor.across_flats))
    else:
        across = sizing.need("across_flats", f"is needed for a {form} bore: measure the shaft")
    is_sharp = form in POLYGONS and across == diameter
    least = diameter * {1: 0.55, 2: 0.2}.get(count, 1.005 * math.cos(math.pi / count))
    if not (is_sharp or least <= across <= 0.995 * diameter):
        lapse = "miss the bore" if across > least else "leave nothing round of the bore"
        cause = f"flats {across:.4g} mm across {lapse} of {diameter:.4g} mm"
        if form in POLYGONS and name == "bore" and sizing.has(name):
            sizing.refuse(name, "across_flats", cause=cause, hint=LEAVE_OUT)
        hint = diameter if form in POLYGONS else 0.9 * diameter
        sizing.refuse("across_flats", name, cause=cause, hint=hint)
    if form in POLYGONS and not is_sharp:
        sizing.warn(
            f"the corners are cut to the bore of {diameter:.4g} mm, so a sharp {form} shaft will "
            "not enter: give only one of the two sizes for that"
        )
    across, diameter = widened(sizing, "across_flats", across), widened(sizing, name, diameter)
    if is_sharp:
        diameter = sizing.record("across_corners", across / cos(HALF_TURN / count))
    distance = across - diameter / 2 if count == 1 else across / 2
    return Bore(float(diameter), flats=count, flat_distance=float(distance)), diameter
