"""Hubs, webs and arms where the books are silent. `span` is the width that hub and rim share."""

from redtenbacher_wb.rules.citation import cites, default, derived
from redtenbacher_wb.rules.figure import HALF_TURN, Figure
from redtenbacher_wb.rules.functions import cos, maximum, minimum, sin

ARM_TAPER = default(Figure(2) / 3)
#: Of its sector of the hub, what an arm's foot may cover.
_FOOT_SHARE = 0.94


@cites(default, "as the book's 0.5 cm is clumsy at this size")
def small_hub_wall(shaft: Figure) -> Figure:
    return shaft / 2 + shaft / 3


@cites(default, "all that the rim leaves room for")
def crowded_hub_wall(outer_radius: Figure, bore: Figure) -> Figure:
    return maximum(0.97 * outer_radius - bore / 2, 0)


@cites(default)
def usual_hub_length(face_width: Figure, shaft: Figure | None) -> Figure:
    return maximum(face_width, 1.2 * shaft) if shaft else face_width


@cites(default, "to project for the set screw")
def hub_length_with_screw(usual: Figure, face_width: Figure, thread: Figure) -> Figure:
    return maximum(usual, face_width + 2.5 * thread)


@cites(default, "to project, so that it shows")
def hub_length_to_show(usual: Figure, face_width: Figure, hub_diameter: Figure) -> Figure:
    return maximum(usual, face_width + minimum(hub_diameter / 2, face_width))


@cites(default)
def web_thickness(span: Figure, shaft: Figure, rim_diameter: Figure) -> Figure:
    return minimum(0.3 * span, maximum(0.4 * shaft, 0.02 * rim_diameter))


@cites(default)
def web_fillet(thickness: Figure, room: Figure) -> Figure:
    return minimum(0.6 * thickness, 0.7 * room)


@cites(derived, "where its foot's edge meets the hub, over its size at the axis")
def arm_foot_scale(
    taper: Figure, arms: Figure, hub_diameter: Figure, rim_diameter: Figure
) -> Figure:
    return 1 - (1 - taper) * hub_diameter * cos(HALF_TURN / arms) / rim_diameter


@cites(default)
def arm_fillet(arm_width: Figure, beside: Figure, gap: Figure) -> Figure:
    """`beside` is the room on each side of an arm, and `gap` that between hub and rim."""
    return minimum(0.2 * arm_width, 0.7 * beside, 0.2 * gap)


def crowding_radius(arm_width: Figure, fillet: Figure, arms: Figure) -> Figure:
    """The smallest cylinder on which the arms' filleted feet stay apart."""
    return (arm_width / 2 + fillet) / sin(_FOOT_SHARE * HALF_TURN / arms) - fillet


@cites(default, "where the arms' feet clear each other")
def collar_diameter(crowding: Figure, hub_diameter: Figure, fillet: Figure) -> Figure:
    return maximum(2 * crowding, hub_diameter + fillet)


@cites(default, "left round the hub")
def crossings_collar(
    hub_diameter: Figure, rim_diameter: Figure, width: Figure, count: Figure
) -> Figure:
    return maximum(1.1 * hub_diameter, 0.2 * rim_diameter, 1.2 * width / sin(HALF_TURN / count))
