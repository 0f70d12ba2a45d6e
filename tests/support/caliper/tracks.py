"""Measures timing pulleys, V pulleys and sprockets, and what runs on them."""

import numpy as np

from support.caliper.gauge import radii
from support.caliper.wheels import body


def _flanks(gauge, root):
    """The upright faces of the teeth: cylinders off the axis, and planes."""
    arcs = [face for face in gauge.upright if np.hypot(*face.center[:2]) > 100 * gauge.noise]
    planes = [face for face in gauge.planes if abs(face.normal[2]) < 1e-9]
    return ([f for f in own if radii(f.points).min() > 0.999 * root] for own in (arcs, planes))


def _width(face):
    return np.hypot(*np.ptp(face.points[:, :2], axis=0))


def _levels(faces):
    return np.concatenate([face.points[:, 2] for face in faces])


def _body(gauge, sheet):
    """Its hub is the cylinder that reaches the top, be that larger than flanges or neck."""
    found = dict(body(gauge, sheet))
    if "hub_diameter" in found and sheet["hub_length"] > sheet.get(
        "overall_width", sheet["face_width"]
    ):
        hub = next(
            size
            for size, own in gauge.rounds().items()
            if _levels(own).max() > gauge.high[2] - gauge.noise
        )
        if hub != found["hub_diameter"]:
            found |= {
                "hub_diameter": hub,
                "hub_wall": found["hub_wall"] + (hub - found["hub_diameter"]) / 2,
            }
    return found.items()


def timing(gauge, sheet):
    yield from _body(gauge, sheet)
    rounds = gauge.rounds()
    outside = min(rounds, key=lambda each: abs(each - sheet["outside_diameter"]))
    yield "outside_diameter", outside
    arcs, planes = _flanks(gauge, sheet.get("root_diameter", outside) / 2)
    floors = [
        face for size, own in rounds.items() for face in own if 0.7 * outside < size < outside
    ] * sheet["profile"].startswith("at")
    points = np.vstack([face.points for face in (*arcs, *planes, *floors) or rounds[outside]])
    points = points[radii(points) > sheet.get("root_diameter", outside) / 2.002]
    root = radii(points).min()
    deepest = points[radii(points) < root + gauge.noise, 2]
    low, high = deepest.min(), deepest.max()
    yield from {"root_diameter": 2 * root, "groove_depth": outside / 2 - root}.items()
    yield "face_width", high - low
    for name in ("groove_radius", "groove_flank_radius", "groove_tip_radius"):
        yield name, sorted({face.radius for face in arcs})
    # A floor that bears is an arc, whose width counts between the centers of the corners' arcs.
    scale = 1 + sheet.get("groove_radius", 0) / root
    yield "groove_floor_width", [*map(_width, planes), *(scale * _width(each) for each in floors)]
    if sheet["flange_count"]:
        yield from _flanges(gauge, sheet, low, high)


def _flanges(gauge, sheet, low, high):
    rounds = gauge.rounds()
    size = min(rounds, key=lambda each: abs(each - sheet["flange_diameter"]))
    levels = np.unique(_levels(rounds[size]).round(7))
    tops = [level for level in (*levels, *(face.point[2] for face in gauge.flats)) if level > high]
    if (
        abs(sheet.get("hub_diameter", 0) - size) < 1e-3
    ):  # flush with the hub, so its back is not seen
        tops.append(levels[levels > high].min() + sheet["flange_thickness"])
    yield from {"flange_diameter": size, "overall_width": tops}.items()
    yield "flange_thickness", np.array(tops) - levels[levels > high].min()
    for name in ("flange_width", "steep_flange_width"):
        yield name, [low, *(np.array(tops) - high)]


def vee(gauge, sheet):
    yield from _body(gauge, sheet)
    rounds = gauge.rounds()
    outside, root = (
        min(rounds, key=lambda each: abs(each - sheet[name]))
        for name in ("outside_diameter", "root_diameter")
    )
    lips = sorted((face.points[:, 2].min(), face.points[:, 2].max()) for face in rounds[outside])
    yield from {"outside_diameter": outside, "root_diameter": root}.items()
    yield from {
        "groove_depth": (outside - root) / 2,
        "face_width": lips[-1][1] - lips[0][0],
    }.items()
    yield from {
        "groove_width": lips[1][0] - lips[0][1],
        "groove_spacing": lips[1][1] - lips[0][1],
    }.items()


def sprocket(gauge, sheet):
    yield from _body(gauge, sheet)
    arcs, planes = _flanks(gauge, sheet["root_diameter"] / 2)
    tip, sides = max(gauge.rounds()), np.unique(_levels(arcs).round(7))
    root = min(radii(face.points).min() for face in arcs)
    seats = [face for face in arcs if radii(face.points).min() < root + gauge.noise]
    rows = sorted({(f.points[:, 2].min().round(7), f.points[:, 2].max().round(7)) for f in seats})
    yield from {"tip_diameter": tip, "root_diameter": 2 * root, "face_width": np.ptp(sides)}.items()
    yield from {
        "tooth_width": rows[0][1] - rows[0][0],
        "row_spacing": np.diff(rows, axis=0)[:, 0],
    }.items()
    yield "side_relief", _levels(gauge.rounds()[tip]).min() - rows[0][0]
    yield from {
        "neck_diameter": list(gauge.rounds()),
        "straight_length": [*map(_width, planes)],
    }.items()
    for name in ("seat_radius", "gap_flank_radius", "working_radius", "topping_radius"):
        yield name, sorted({face.radius for face in arcs})


def endless(gauge, sheet):
    yield "belt_width", gauge.high[2] - gauge.low[2]
    # Round the first wheel; or on a run, where a toothed belt has a tooth's tip below its back.
    reach = np.cos(np.radians(min(sheet["driver_wrap_angle"], 180) / 2))
    wrapped = gauge.radii[gauge.points[:, 0] < -reach * gauge.radii - gauge.noise]
    yield "belt_thickness", np.ptp(wrapped) if wrapped.size else 0.0
