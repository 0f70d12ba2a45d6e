"""Sizes what joins hub and rim: arms or a web."""

from redtenbacher_wb.rules import Figure, wheels
from redtenbacher_wb.sizing import Sizing
from redtenbacher_wb.sizing.making import (
    WITHOUT_LATHE,
    process_of,
    stock,
    stock_wall,
    warn_of_thin_wall,
)
from redtenbacher_wb.sizing.options import Process
from redtenbacher_wb.wheels.arms import ARM_INPUTS, SPOKE_INPUTS, arms_fit, size_arms
from redtenbacher_wb.wheels.blank import Arms, Crossings, Hub, Rim, Web
from redtenbacher_wb.wheels.crossings import size_crossings
from redtenbacher_wb.wheels.options import BodyForm
from redtenbacher_wb.wheels.room import Room


def size_spokes(
    sizing: Sizing, rim: Rim, hub: Hub, rated_shaft: Figure, usual: BodyForm | None
) -> Web | Arms | Crossings | None:
    given = sizing.given("rim_thickness") if sizing.has("rim_thickness") else None
    rule = stock_wall(sizing, rim.thickness)
    thickness = given or sizing.step("rim_thickness", rule)
    inside = sizing.step("rim_inner_diameter", 2 * rim.outer_radius - 2 * thickness)
    span = sizing.value("hub_length") if hub.bottom > 0 else rim.face_width
    room = Room(hub.diameter, inside, span, rated_shaft)
    reason = "" if usual else "arms where they fit, or else a web or a solid disc"
    reason = "as suits the process" if reason and process_of(sizing) else reason
    body = sizing.option("body", usual or _usual_body(sizing, rim, room), reason)
    if body is BodyForm.SOLID:
        if given is not None:
            sizing.refuse("rim_thickness", "body", cause="a solid body has no rim of its own")
        return None
    sizing.choose("rim_thickness", rule)
    if room.gap < 0.02 * rim.outer_radius:
        cause = "hub and rim leave no room between them"
        sizing.refuse(
            "rim_thickness", "hub_wall", "hub_diameter", "body", *SPOKE_INPUTS, cause=cause
        )
    if thickness < rim.least_thickness:
        sizing.warn(f"the rim is thin: {thickness:.3g} mm, below {rim.least_thickness:.3g} mm")
    sizing.record("rim_inner_diameter", inside)
    if body is BodyForm.CROSSINGS:
        return size_crossings(sizing, hub.diameter, inside)
    return _size_web(sizing, room) if body is BodyForm.WEB else size_arms(sizing, rim, room)


def _usual_body(sizing: Sizing, rim: Rim, room: Room) -> BodyForm:
    if sizing.has(*ARM_INPUTS):
        return BodyForm.ARMS
    if sizing.has("web_thickness"):
        return BodyForm.WEB
    process = process_of(sizing)
    is_plain = rim.is_plate or process in WITHOUT_LATHE
    if is_plain and not sizing.has(*SPOKE_INPUTS):
        return BodyForm.SOLID
    if process is not Process.MACHINED and arms_fit(rim, room):
        return BodyForm.ARMS
    worth_recessing = room.gap > max(0.15 * rim.outer_radius, 0.2 * room.span)
    return BodyForm.WEB if worth_recessing or sizing.has(*SPOKE_INPUTS) else BodyForm.SOLID


def _size_web(sizing: Sizing, room: Room) -> Web:
    rule = wheels.web_thickness(room.span, room.shaft, room.rim_diameter)
    thickness = sizing.choose("web_thickness", stock_wall(sizing, rule))
    warn_of_thin_wall(sizing, "the web", thickness)
    recess = (room.span - thickness) / 2
    if recess < 0.01 * room.span:
        cause = f"a web of {thickness:.4g} mm is not inside hub and rim, {room.span:.4g} mm wide"
        sizing.refuse("web_thickness", cause=cause)
    largest = min(recess, room.gap / 2)
    fillet = sizing.choose(
        "fillet_radius", stock(sizing, wheels.web_fillet(thickness, largest), down=True)
    )
    if fillet > 0.99 * largest:
        sizing.refuse("fillet_radius", cause="the fillets do not fit beside the web")
    return Web(*map(float, (room.rim_diameter / 2, thickness, fillet)))
