"""Measures bell cranks, cranks and the links of a beam."""

import cmath
import math

import numpy as np

from support.caliper.gauge import height, radii
from support.caliper.wheels import bore_and_key, wall


def _plate(gauge):
    """Its thickness, between the lowest two of the flats that reach furthest."""
    reach = [np.ptp(face.points[:, :2], axis=0).sum() for face in gauge.flats]
    return height(
        [f for f, own in zip(gauge.flats, reach, strict=True) if own > 0.9 * max(reach)][:2]
    )


def _boss(gauge, center, pins=0):
    """Its diameter, and its length between its two ends. `pins` are the smaller steps on it."""
    steps = gauge.rounds(center)
    diameter = sorted(steps)[pins]
    return diameter, height(steps[diameter])


def _each_length(faces):
    return [height([face]) for face in faces]


def bell_crank(gauge, sheet):
    yield "arm_thickness", _plate(gauge)
    centers = [*gauge.centers(), *gauge.centers(hollow=True)]
    arms = {"load": 0.0} | ({"other": math.radians(sheet["angle"])} if sheet["other_arm"] else {})
    for joint, angle in arms.items():
        due = cmath.rect(sheet[f"{joint}_arm"], angle)
        center = min(centers, key=lambda each, due=due: abs(each - due))
        yield f"{joint}_arm", (center / cmath.rect(1, angle)).real
        yield from ((f"{joint}_{name}", size) for name, size in _joint(gauge, center, sheet))
    steps = 2 * (sheet["pivot"] == "axle")
    if gauge.rounds() or sheet["style"] != "plate":
        names = "pivot_boss_diameter", "pivot_boss_length"
        yield from zip(names, _boss(gauge, 0j, steps), strict=True)
    if steps:
        (journal, journals), (axle, axles) = sorted(gauge.rounds().items())[:2]
        yield from {"pivot_diameter": journal, "axle_diameter": axle}.items()
        yield "axle_length", height(axles)
        yield from (("journal_length", length) for length in _each_length(journals))
    else:
        sizes = dict(bore_and_key(gauge))
        yield "pivot_diameter", sizes.pop("bore")
        yield from sizes.items()


def _joint(gauge, center, sheet):
    if sheet["pins"] in ("single", "double"):
        pin, faces = min(gauge.rounds(center).items())
        yield from (("pin_length", length) for length in _each_length(faces))
    else:
        pin, faces = min(gauge.rounds(center, hollow=True).items())
    yield "pin_diameter", pin
    if sheet["pins"] == "forks":
        yield from (("cheek_thickness", length) for length in _each_length(faces))
        yield "fork_gap", height(faces) - sum(_each_length(faces))
    if sheet["style"] == "plate" and not gauge.rounds(center):
        return
    sizes = _boss(gauge, center, sheet["pins"] in ("single", "double"))
    what = "fork" if sheet["pins"] == "forks" else "boss"
    yield from zip((f"{what}_diameter", f"{what}_length"), sizes, strict=True)


def crank(gauge, sheet):
    center = max(gauge.centers(), key=abs)
    steps = gauge.rounds(center)
    pin, boss = sorted(steps)[:2]
    yield from {"throw": abs(center), "pin_diameter": pin, "pin_boss_diameter": boss}.items()
    yield "pin_length", height(steps[pin])
    if sheet["style"] == "double":
        # Each web has a boss, whose cylinder the web parts in two.
        for web in _halves(steps[boss]):
            yield "pin_boss_length", height(web)
        (shaft, journals), (hub, hubs) = sorted(gauge.rounds().items())[:2]
        yield "hub_diameter", hub
        yield from (("hub_length", height(web)) for web in _halves(hubs))
        yield from dict.fromkeys(("shaft_diameter", "bore"), shaft).items()
        yield from (("journal_length", length) for length in _each_length(journals))
    else:
        yield "pin_boss_length", height(steps[boss])
        sizes, hub = dict(bore_and_key(gauge)), min(gauge.rounds())
        yield from sizes.items()
        yield "hub_diameter", hub
        hole = sizes.get("across_corners", sizes["bore"])
        yield "hub_wall", wall((hub - hole) / 2, sheet, hub < sheet["arm_depth"] * 1.000001)
        ends = [f for f in gauge.flats if abs(radii(f.points) - hole / 2).min() < gauge.noise]
        yield "hub_length", height(ends)
    if sheet["style"] == "disc":
        yield "disc_diameter", max(gauge.rounds())
    yield "arm_thickness", _plate(gauge)


def _halves(faces):
    ordered = sorted(faces, key=lambda face: face.points[:, 2].min())
    return ordered[: len(ordered) // 2], ordered[len(ordered) // 2 :]


def link(gauge, sheet, name):
    """It lies along +X from its first hole."""
    centers = sorted(gauge.centers(hollow=True), key=lambda center: center.real)
    holes = [min(gauge.rounds(center, hollow=True)) for center in centers]
    places, form = [center.real for center in centers], sheet["linkage"]
    pivot = {"beam": int("tail_length" in sheet), "support": 1}.get(name)
    for index, hole in enumerate(holes):
        yield "pivot_diameter" if index == pivot else "pin_diameter", hole
    if name == "beam":
        yield "arm_thickness", _plate(gauge)
        yield "tail_length", places[pivot]
        names = ["inner_length", "extra_link_distance"][: len(places) - pivot - 2]
        for key, place in zip([*names, "beam_length"], places[pivot + 1 :], strict=True):
            yield key, place - places[pivot]
    elif name in ("link", "support", "counter_link"):
        yield "counter_link_length" if name == "counter_link" else "link_length", places[-1]
        if name == "link" and form != "watt":
            yield "bar_distance" if form == "watt-marine" else "guided_distance", places[1]
