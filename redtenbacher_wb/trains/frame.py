"""A train's frame: plates, pillars and bearings, with the shafts between them."""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import combinations

from redtenbacher_wb.geometry.plane import Line, rounded_path
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.rating.materials import BEARING_STEEL, MATERIALS
from redtenbacher_wb.rating.options import Material
from redtenbacher_wb.rules import solved
from redtenbacher_wb.rules.fittings import clearance_hole, metric_bolt
from redtenbacher_wb.sizing import Member
from redtenbacher_wb.sizing.making import bore_allowance
from redtenbacher_wb.trains.arrangement import Arrangement
from redtenbacher_wb.trains.plan import Drum, Plan
from redtenbacher_wb.trains.spindles import shaft_member, spacers
from redtenbacher_wb.trains.stages import Stage
from redtenbacher_wb.trains.wheels import Axis
from redtenbacher_wb.wheels.plate import Hole, Plate, evenly
from redtenbacher_wb.wheels.spindle import Spindle, Step

#: mm: the least metal between two holes, and behind a bearing.
_WEB = 0.8
_COLORS = {
    "shaft": (0.62, 0.65, 0.7),
    "plate": (0.8, 0.81, 0.82),
    "pillar": (0.8, 0.81, 0.82),
    "spacer": (0.78, 0.74, 0.6),
    "bearing": (0.36, 0.39, 0.44),
}


def frame_members(
    found: Arrangement, stages: Sequence[Stage], plan: Plan, axes: Sequence[Axis]
) -> dict[str, Member]:
    found.sizing.choose("plate_thickness", solved(found.thickness, "to hold the bearings"))
    stuff, members, rings = _stuff(_plate_material(found)), {}, []
    for shaft, axis in enumerate(axes):
        if not found.is_motor(shaft):
            member = shaft_member(found, stages, shaft)
            members[f"shaft{shaft + 1}"] = axis.stand(
                replace(member, own_material=_stuff(found.material(shaft)), color=_COLORS["shaft"])
            )
            rings += [
                ("spacer", axis.stand(_ring(ring, stuff), low))
                for ring, low in spacers(found, shaft)
            ]
            rings += [("bearing", each) for each in _bearings(found, shaft, axis.center)]
    _note_keys(found, members.values())
    rings += _plates_and_pillars(found, plan, stuff)
    for role in ("plate", "spacer", "bearing", "pillar"):
        alike = (each for name, each in rings if name == role)
        members |= {
            f"{role}{number}": replace(each, color=_COLORS[role])
            for number, each in enumerate(alike, 1)
        }
    return members


def _plates_and_pillars(
    found: Arrangement, plan: Plan, stuff: tuple[str, float]
) -> Iterator[tuple[str, Member]]:
    sizing, thickness, (low_corner, high_corner) = found.sizing, found.thickness, plan.corners
    least = max(
        abs(high_corner - low_corner) / 60, 0.28 * max(each.seat for each in found.journals)
    )
    bolt = metric_bolt(max(least, 3))
    size = sizing.record("pillar_bolt_diameter", solved(bolt, "a bolt goes through each pillar"))
    hole = float(clearance_hole(size) + bore_allowance(sizing))
    spigot = math.ceil(hole + max(0.6 * bolt, 2.4))
    outside = max(2.5 * bolt, spigot + 2)
    places, seat = _pillar_places(found, plan, outside / 2), spigot + float(bore_allowance(sizing))
    spans = [*map(found.span, (0, found.last) if found.is_split else (found.last,))]
    _note_bolts(found, bolt, spans[-1][1] - spans[0][0] + 2 * thickness)
    for low, high in spans:
        # The lower pillars reach through both of a coaxial train's middle plates.
        spigots = 0.4 * thickness, (0.4 + (high < spans[-1][1])) * thickness
        pillar = _ring(_pillar(hole, spigot, outside, high - low, spigots), stuff)
        yield from (("pillar", _standing(pillar, at, low)) for at in places)
        for height, way in ((low, 1), (high, -1)):
            holes = [
                *_shaft_holes(found, plan, height, way),
                *(Hole(at, seat, "H7") for at in places),
            ]
            plate = _plate(found, places, outside / 2 + 0.25 * bolt, holes)
            inner = (0.5 + 0.45 * way) * thickness
            member = Member(
                plate, turns=0.0, outline_height=inner, own_material=stuff, makeup=plate
            )
            yield "plate", _standing(member, 0j, height - thickness * (way > 0))


def _pillar(
    hole: float, spigot: float, outside: float, length: float, spigots: tuple[float, float]
) -> Spindle:
    """Its spigots keep the plates' holes in line, which the bolt alone would not."""
    steps = (
        Step(spigot, -spigots[0], 0.0, "h6"),
        Step(outside, 0.0, length),
        Step(spigot, length, length + spigots[1], "h6"),
    )
    return Spindle(steps, hole, shoulders=(1, 1, "js9"))


def _note_bolts(found: Arrangement, bolt: int, grip: float) -> None:
    length = 5 * math.ceil((grip + 1.5 * bolt) / 5)
    reason = "or threaded rod, each with a nut and two washers"
    found.sizing.note("bolts", f"4 × M{bolt} × {length}", reason)


def _note_keys(found: Arrangement, members: Iterable[Member]) -> None:
    cuts = (cut for each in members if isinstance(each.makeup, Spindle) for cut in each.makeup.cuts)
    sizes = sorted((cut.width, round(cut.high - cut.low, 6)) for cut in cuts if cut.width)
    if sizes:
        listed = ", ".join(f"{width:g} × {length:g}" for width, length in sizes)
        found.sizing.note("keys", listed, "width and length, after DIN 6885 A")


def _stuff(material: Material) -> tuple[str, float]:
    return material, MATERIALS[material].density


def _plate_material(found: Arrangement) -> Material:
    usual = Material.BRASS if found.wishes.is_clock else Material.STEEL
    if found.wishes.has_rods and found.sizing.asks("material"):
        usual = found.sizing.peek("material")
    elif found.wishes.is_printed:
        usual = Material.PLA
    chosen = found.sizing.option("plate_material", usual)
    return usual if chosen is Material.NONE else chosen


def _ring(ring: Spindle, stuff: tuple[str, float]) -> Member:
    return Member(ring, turns=0.0, own_material=stuff, makeup=ring)


def _standing(member: Member, center: complex, height: float) -> Member:
    return replace(member, pose=Pose.upright(center, 0.0).raised(height))


def _bearings(found: Arrangement, shaft: int, center: complex) -> Iterator[Member]:
    journal, (low, high) = found.journals[shaft], found.span(shaft)
    if ball := journal.ball:
        ring = Spindle.ring(ball.bore, ball.outside, ball.width, journal.bearing)
        yield from (
            _standing(_ring(ring, BEARING_STEEL), center, each) for each in (low - ball.width, high)
        )


def _pillar_places(found: Arrangement, plan: Plan, radius: float) -> list[complex]:
    """At the corners of a rectangle in whole millimetres, as near in as wheels and motor allow."""
    drums = list(plan.wheels())
    for center, journal in zip(plan.centers, found.journals, strict=True):
        drums.append(
            Drum(
                "", center, (journal.ball.outside if journal.ball else journal.collar) / 2 + 2, 0, 0
            )
        )
    if face := found.motor_face:
        drums.append(Drum("", 0j, 0.72 * face.width, 0, 0))
    elif found.is_motor(0):
        drums.append(Drum("", 0j, plan.holes[0] + _WEB, 0, 0))
    left, right, bottom, top = (
        way * max((each.center / side).real * way + each.radius - radius for each in drums)
        for side in (1, 1j)
        for way in (-1, 1)
    )
    out = 0
    while True:
        xs, ys = (
            (math.floor(low) - out, math.ceil(high) + out)
            for low, high in ((left, right), (bottom, top))
        )
        places = [
            complex(xs[0], ys[0]),
            complex(xs[1], ys[0]),
            complex(xs[1], ys[1]),
            complex(xs[0], ys[1]),
        ]
        if all(
            abs(at - each.center) >= each.radius + radius + found.gap
            for at in places
            for each in drums
        ):
            return places
        out += 1


def _shaft_holes(found: Arrangement, plan: Plan, height: float, way: int) -> Iterator[Hole]:
    """Of the plate whose inner face is at this height, and looks up or down."""
    wider = float(bore_allowance(found.sizing))
    for shaft, (center, journal) in enumerate(zip(plan.centers, found.journals, strict=True)):
        low, high = found.span(shaft)
        if found.is_motor(shaft):
            yield from _motor_holes(found, plan, wider) if height == low else ()
        elif low < height < high:
            yield Hole(center, journal.collar + 2 + wider)
        elif height not in (low, high):
            continue
        elif (ball := journal.ball) is None:
            yield Hole(center, journal.diameter + wider + 0.1 * found.wishes.is_printed, "H8")
        elif found.wishes.is_flat or found.thickness < ball.width + _WEB:
            found.sizing.warn(
                "the bearings have no shoulders in these plates: press or glue them in"
            )
            yield Hole(center, ball.outside + wider, "H7")
        else:
            lip = math.floor(ball.outside - (ball.outside - ball.bore) / 4)
            yield Hole(center, lip, "H7", ball.outside + wider, way * ball.width)


def _motor_holes(found: Arrangement, plan: Plan, wider: float) -> Iterator[Hole]:
    reach = found.thickness - found.span(0)[0] + found.levels()[0][1] / 2
    if found.wishes.motor and 0 < found.wishes.motor.length < reach:
        found.sizing.warn(
            f"the motor's shaft must be over {reach:.3g} mm long to hold the first gear"
        )
    if (face := found.motor_face) is None:
        found.sizing.warn(
            "the plate has no holes to fasten this motor: only those of NEMA 17 and 23 are known"
        )
        beside = abs(plan.centers[1]) - plan.holes[1] - _WEB - wider
        yield Hole(0j, max(2 * min(plan.holes[0], beside), 1.1 * found.journals[0].seat) + wider)
        return
    yield Hole(0j, face.spigot + 0.5 + wider)
    around = math.sqrt(2) * face.screw_spacing
    screws, shafts = (
        evenly(4, around, math.pi / 4),
        [*zip(plan.centers, plan.holes, strict=True)][1:],
    )
    if any(
        abs(at - center) < hole + face.screw_hole + _WEB for at in screws for center, hole in shafts
    ):
        # Turned, so that the second shaft stands between two screws.
        screws = evenly(4, around, cmath.phase(plan.centers[1]) + math.pi / 4)
    yield from (Hole(at, face.screw_hole + wider) for at in screws)


def _plate(
    found: Arrangement, places: Sequence[complex], margin: float, holes: Sequence[Hole]
) -> Plate:
    for first, second in combinations(holes, 2):
        if (
            abs(first.center - second.center)
            < (max(first.diameter, first.seat) + max(second.diameter, second.seat)) / 2 + _WEB
        ):
            cause = (
                "the shafts stand so close that their holes in a plate would run into each other"
            )
            found.sizing.refuse("fold_angle", "least_teeth", "module", "frame", cause=cause)
    corners = [
        at + margin * way
        for at, way in zip(places, (-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j), strict=True)
    ]
    size = corners[2] - corners[0]
    found.sizing.record("plate_length", solved(size.real, "over the pillars"))
    found.sizing.record("plate_width", solved(size.imag, "over the pillars"))
    start = (corners[0] + corners[1]) / 2
    head, *rest, tail = rounded_path(
        [start, *((each, margin) for each in (*corners[1:], corners[0])), start]
    )
    return Plate([Line(tail.start, head.end), *rest], found.thickness, holes)
