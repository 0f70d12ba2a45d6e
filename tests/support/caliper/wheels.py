"""Measures wheels. Each function yields sizes by the names that they have on a part's own sheet."""

import numpy as np

from support.caliper.gauge import height, radii
from support.faces import points_of

_RESHAPING = ("tooth_chamfer", "sector_teeth")


def bore_and_key(gauge):
    yield from _flats(gauge) or _round_bore(gauge)


def _flats(gauge):
    """Of a bore that has a flat on +X, facing the axis, with no keyway's sides beside it."""
    upright = [face for face in gauge.planes if abs(face.normal[2]) < 1e-9]
    bore = min(gauge.rounds(hollow=True), default=np.inf)
    facing = [face for face in upright if face.normal[0] < 1e-9 - 1 and face.point[0] > 0]
    flat = min(facing, key=lambda face: face.point[0], default=None)
    if flat is None or flat.point[0] > bore / 2 or np.ptp(np.sign(flat.points[:, 1])) < 2:
        return []
    near, corner = flat.point[0], radii(flat.points).max()
    alike = [face for face in upright if abs(face.point @ face.normal + near) < gauge.noise]
    across = near + (near if any(face.normal[0] > 0.999 for face in alike) else bore / 2)
    if abs(2 * corner - bore) < 10 * gauge.noise:
        return [("bore", bore), ("across_flats", across)]
    return [("bore", across), ("across_flats", across), ("across_corners", 2 * corner)]


def _round_bore(gauge):
    hollows, solids = gauge.rounds(hollow=True), gauge.rounds()
    bore = min(hollows, default=0.0)
    if bore > min(solids, default=np.inf) or not any(
        radii(face.points).min() < bore / 2 + gauge.noise for face in gauge.flats
    ):
        bore = 0.0
    # The hollow of a rim is no bore: a flat then covers the axis.
    if bore and any(_covers_axis(face) for face in gauge.flats):
        bore = 0.0
    yield "bore", bore
    upright = [face for face in gauge.planes if abs(face.normal[2]) < 1e-9 and bore]
    sides = [
        face
        for face in upright
        if abs(face.normal[1]) > 1 - 1e-9 and radii(face.points).min() < bore / 2 + gauge.noise
    ]
    if sides:
        yield "key_width", float(np.ptp([face.point[1] for face in sides]))
        yield "keyway_depth", max(face.points[:, 0].max() for face in sides) - bore / 2


def _covers_axis(face):
    turns = 0.0
    for wire in face.wires:
        # An edge's direction is unknown, so count the wires that surround the axis.
        angles = np.sort(np.arctan2(*points_of(wire)[:, 1::-1].T))
        turns += np.diff([*angles, angles[0] + 2 * np.pi]).max() < 0.8 * np.pi
    return turns == 1


def wall(measured, sheet, is_covered):
    """Where a collar or a web covers the hub, `hub_wall` is only the least."""
    return min(measured, sheet["hub_wall"]) if is_covered else measured


def body(gauge, sheet):
    """Bore, key, hub, screw, web and the inside of the rim."""
    found = dict(bore_and_key(gauge))
    yield from found.items()
    hollows, solids = gauge.rounds(hollow=True), gauge.rounds()
    hole = found.get("across_corners", found["bore"])
    ends = [face for face in gauge.flats if abs(radii(face.points) - hole / 2).min() < gauge.noise]
    ends = hollows.get(hole, ends) if hole else filter(_covers_axis, gauge.flats)
    if "recess_diameter" in sheet:
        size = min(hollows, key=lambda each: abs(each - sheet["recess_diameter"]))
        yield from {"recess_diameter": size, "recess_depth": height(hollows[size])}.items()
        ends = [*ends, *hollows[size]]
    yield "hub_length", height(ends)
    if "hub_diameter" in sheet:
        # The lands of teeth are cylinders too, but none goes far round.
        whole = [size for size, faces in solids.items() if any(_sweep(f) > 0.9 for f in faces)]
        top = gauge.high[2] - gauge.noise
        if "starts" in sheet:  # and so do a worm's
            whole = [
                size for size in whole if any(f.points[:, 2].max() > top for f in solids[size])
            ]
        # Of a hub that is no longer than its crossings, only the windows' short arcs show.
        is_collar = sheet["hub_diameter"] == sheet.get("collar_diameter")
        hub = min(solids if is_collar else whole or solids, default=0.0)
        yield "hub_diameter", hub
        yield "hub_wall", wall((hub - hole) / 2, sheet, is_collar)
    if "collar_diameter" in sheet:
        yield "collar_diameter", list(solids)[:2]
    yield from _fastening(gauge, sheet)
    if "rim_inner_diameter" in sheet:
        within = max(hole, sheet.get("recess_diameter", 0))
        inside = min(each for each in hollows if each > within * 1.000001)
        yield "rim_inner_diameter", inside
        web = [
            face
            for face in gauge.flats
            if min(solids, default=0) / 2 + gauge.noise < radii(face.points).max() < inside / 2
        ]
        if "web_thickness" in sheet:
            yield "web_thickness", height(web)


def _sweep(face):
    """The chord of an upright cylinder's ends, over its radius."""
    return np.ptp(face.points[:, :2], axis=0).max() / face.radius * (height([face]) > 0)


def _fastening(gauge, sheet):
    holes = [face for face in gauge.cylinders if abs(face.axis[2]) < 1e-9 and face.is_hollow]
    # A Hooke joint's pins have holes too.
    holes = [
        f
        for f in holes
        if abs(2 * f.radius / sheet.get("joint_pin_diameter", np.inf) - 1.02) > 1e-6
    ]
    for face in holes:
        is_pin = "cross_pin_diameter" in sheet and abs(face.axis[1]) > 0.999
        yield "cross_pin_diameter" if is_pin else "set_screw_drill", 2 * face.radius
    # The trap's floor is two planes at 30° to the level.
    floor = [f for f in gauge.planes if abs(abs(f.normal[2]) - 0.75**0.5) < 1e-9]
    if floor and "nut_trap_width" in sheet:
        sizes = np.ptp(np.concatenate([face.points[:, :2] for face in floor]), axis=0)
        yield from {"nut_trap_width": sizes.max(), "nut_trap_thickness": sizes.min()}.items()


def teeth(gauge, sheet, *, inside=False):
    """Of a spur or helical wheel, a worm, or a ring, from the outline of an end face."""
    if (
        any(name in sheet for name in _RESHAPING)
        or sheet.get("hub_diameter", 0) > 0.97 * sheet["root_diameter"]
    ):
        yield from lands(gauge, sheet, inside=inside)
        return
    bottom, top = gauge.end_faces()
    wires = sorted((radii(points_of(wire)) for wire in bottom.wires), key=np.max)
    outline = wires[0] if inside else wires[-1]
    tip, root = (outline.min(), outline.max()) if inside else (outline.max(), outline.min())
    yield "tip_diameter", 2 * (gauge.radii.min() if inside else gauge.radii.max())
    yield "tip_diameter", 2 * tip
    yield "root_diameter", 2 * root
    yield "face_width", height([bottom, top])
    if inside:
        yield "outside_diameter", 2 * gauge.radii.max()
        yield "rim_thickness", gauge.radii.max() - root
    elif "rim_inner_diameter" in sheet:
        yield "rim_thickness", root - dict(body(gauge, sheet))["rim_inner_diameter"] / 2


def lands(gauge, sheet, *, inside=False, between=(-np.inf, np.inf)):
    """As `teeth`, from the cylinders of tips and roots, where no end face has the whole outline."""
    rounds = {
        size: own
        for size, faces in gauge.rounds(hollow=inside).items()
        if (own := [f for f in faces if between[0] < f.points[:, 2].mean() < between[1]])
    }
    for name in ("tip_diameter", "root_diameter"):
        yield name, list(rounds)
    root, tip = (
        min(rounds, key=lambda size, at=at: abs(size - sheet[at]))
        for at in ("root_diameter", "tip_diameter")
    )
    yield "face_width", height(rounds[root])
    if not inside:
        yield "tooth_chamfer", (height(rounds[root]) - height(rounds[tip])) / np.array([1, 2])
    if inside:
        yield "outside_diameter", 2 * gauge.radii.max()
        yield "rim_thickness", gauge.radii.max() - root / 2
    elif "rim_inner_diameter" in sheet:
        yield "rim_thickness", (root - dict(body(gauge, sheet))["rim_inner_diameter"]) / 2


def compound(gauge, sheet):
    step = sheet["wheel_face_width"]
    for tier, between in (("wheel", (0, step)), ("pinion", (step, np.inf))):
        own = {name.removeprefix(f"{tier}_"): size for name, size in sheet.items()}
        for name, size in lands(gauge, own, between=between):
            yield name if name == "tooth_chamfer" else f"{tier}_{name}", size
    yield "overall_width", gauge.high[2]
    yield from body(gauge, sheet)


def gear(gauge, sheet):
    yield from teeth(gauge, sheet)
    yield from body(gauge, sheet)


def ring(gauge, sheet):
    yield from teeth(gauge, sheet, inside=True)


def lantern(gauge, sheet):
    yield from bore_and_key(gauge)
    pins = [face for face in gauge.upright if np.hypot(*face.center[:2]) > gauge.noise]
    yield "pin_diameter", 2 * pins[0].radius
    yield "pitch_diameter", 2 * np.hypot(*pins[0].center[:2])
    yield "pin_length", height(pins)
    yield "shroud_diameter", 2 * gauge.radii.max()
    yield "shroud_thickness", height(gauge.flats[:2])
    yield "shroud_thickness", height(gauge.flats[2:])


def rack(gauge, sheet):
    length, depth, width = gauge.high - gauge.low
    yield from {"length": length, "height": depth, "face_width": width}.items()
    yield from {"pitch_line_height": -gauge.low[1], "addendum": gauge.high[1]}.items()
    levels = [face.point[1] for face in gauge.planes if face.normal[1] > 1 - 1e-9]
    yield "dedendum", -min(levels)


def worm(gauge, sheet):
    sizes = dict(teeth(gauge, sheet))
    # A hub may run on from the roots in one cylinder.
    tips = gauge.rounds()[min(gauge.rounds(), key=lambda each: abs(each - sheet["tip_diameter"]))]
    yield "length", [sizes.pop("face_width"), height(tips)]
    yield from sizes.items()
    yield from body(gauge, sheet) if "hub_length" in sheet else bore_and_key(gauge)
    if "shaft_length" in sheet:
        yield "shaft_diameter", min(gauge.rounds())
        yield "shaft_length", height(gauge.flats[:2])
        yield "shaft_length", height(gauge.flats[2:])


def throated_wheel(gauge, sheet):
    ends = gauge.end_faces()
    middle = gauge.radii_at(np.mean([face.point[2] for face in ends]))
    yield "face_width", height(ends)
    yield "outside_diameter", 2 * gauge.radii.max()
    yield from dict.fromkeys(("throat_diameter", "tip_diameter"), 2 * middle.max()).items()
    yield "root_diameter", 2 * middle[middle > middle.max() - 4 * sheet["module"]]
    yield from body(gauge, sheet)


def hyperboloid(gauge, sheet):
    if "tip_diameter" in sheet:  # a screw
        yield from gear(gauge, sheet)
        return
    sizes = dict(body(gauge, sheet))
    toothed = [face for face in gauge.flats if max(map(len, face.wires)) > 12]
    low, high = (face.point[2] for face in toothed)
    yield "face_width", high - low
    for name, level in (("bottom", low), ("middle", (low + high) / 2), ("top", high)):
        yield f"{name}_tip_diameter", 2 * gauge.radii_at(level).max()
    yield from sizes.items()


def bevel(gauge, sheet):
    """The tips' line, from the crown to the toe, leads to the apex."""
    back = gauge.low[2]
    toe = gauge.points[gauge.points[:, 2] > gauge.high[2] - gauge.noise]
    yield "overall_length", gauge.high[2] - back
    downwards, upwards = (
        sorted(
            (f for f in gauge.flats if f.normal[2] * way > 0), key=lambda f: radii(f.points).max()
        )
        for way in (-1, 1)
    )
    # A hub that is wider than the back meets it in a shoulder, which faces the teeth.
    has_shoulder = sheet.get("hub_diameter", 0) > sheet["back_diameter"]
    behind, ahead = (upwards if has_shoulder else downwards).pop(), upwards[-1]
    toothed = gauge.points[gauge.points[:, 2] > behind.point[2] + gauge.noise]
    toothed = toothed if has_shoulder else gauge.points
    widest = radii(toothed).max()
    crown = toothed[radii(toothed) > widest - gauge.noise]
    yield "tip_diameter", 2 * widest
    yield "back_diameter", 2 * (np.min if has_shoulder else np.max)(radii(behind.points))
    yield "front_diameter", 2 * radii(ahead.points).max()
    yield "rim_width", height([behind, ahead])
    if sheet["face_angle"] < 89:
        crown_height, toe_radius = crown[:, 2].max(), radii(toe).max()
        rise = gauge.high[2] - crown_height
        to_apex = rise * widest / (widest - toe_radius)
        yield "crown_to_back", crown_height - back
        yield "toe_tip_diameter", 2 * toe_radius
        yield "axial_face_width", rise
        if "toe_addendum" in sheet:  # its tips do not, but its roots do
            cone = np.radians(sheet["cone_angle"])
            to_apex = sheet["cone_distance"] * np.cos(cone) - sheet["addendum"] * np.sin(cone)
            yield "apex_to_toe", to_apex - rise
        yield "apex_to_crown", to_apex
        yield "mounting_distance", crown_height - back + to_apex
        yield "apex_to_back", crown_height - behind.point[2] + to_apex
        slant = np.hypot(rise, widest - toe_radius)
        yield "face_width", slant * np.cos(np.radians(sheet["addendum_angle"]))
    yield from body(gauge, sheet)


def crown_wheel(gauge, sheet):
    lands = [face for face in gauge.flats if radii(face.points).max() > 0.99999 * gauge.radii.max()]
    inner = radii(lands[-1].points).min()
    yield "outside_diameter", 2 * gauge.radii.max()
    yield "inner_diameter", 2 * inner
    yield "face_width", gauge.radii.max() - inner
    yield "tooth_depth", height(lands[1:])
    yield "back_thickness", height(lands[:2])
    within = [face for face in gauge.flats if abs(radii(face.points).max() - inner) < 1e-5 * inner]
    yield "rim_width", height([lands[0], within[-1]])
    yield from body(gauge, sheet)
