"""The members of a cycloid drive, in place. The lower disc lies on z = 0."""

import math
from functools import partial

from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.rating.materials import BEARING_STEEL
from redtenbacher_wb.rules import Figure, solved
from redtenbacher_wb.rules.bearings import BALL_BEARINGS
from redtenbacher_wb.rules.fittings import clearance_hole, metric_bolt
from redtenbacher_wb.rules.making import shop_size
from redtenbacher_wb.sizing import Member, Sizing
from redtenbacher_wb.sizing.making import bore_allowance
from redtenbacher_wb.trains.cycloid import Cycloid
from redtenbacher_wb.trains.cycloid_sizes import Cam, wall_of
from redtenbacher_wb.wheels.bore import driven_bore
from redtenbacher_wb.wheels.plate import Hole, Plate, Post, circle, evenly
from redtenbacher_wb.wheels.spindle import Spindle


def cycloid_members(sizing: Sizing, cycloid: Cycloid, cam: Cam) -> dict[str, Member]:
    width, count = float(sizing.value("face_width")), int(sizing.value("disc_count"))
    gap = float(shop_size(Figure(max(width / 8, 0.5))))
    levels = [(index * math.pi, index * (width + gap)) for index in range(count)]
    top = levels[-1][1] + width
    members = {"eccentric": _eccentric(cycloid, cam, count, width, gap)}
    for number, (lead, height) in enumerate(levels, 1):
        name = f"disc{number}"
        places = evenly(
            int(sizing.value("output_pin_count")),
            float(sizing.value("output_circle_diameter")),
            lead / cycloid.lobes,
        )
        holes = [
            Hole(0j, cam.seat, "H7"),
            *(Hole(at, float(sizing.value("output_hole_diameter")), "H8") for at in places),
        ]
        disc = Plate(cycloid.lobe(), width, holes, copies=cycloid.lobes)
        motion = partial(cycloid.disc_pose, lead, height)
        members[name] = Member(
            disc,
            motion(0.0),
            -1 / cycloid.lobes,
            motion=motion,
            inspect=partial(cycloid.inspect, name),
            makeup=disc,
        )
    members |= {"ring": _ring(sizing, cycloid, top), "output": _output(sizing, cycloid, top, gap)}
    if ball := BALL_BEARINGS.get(cam.bearing):
        ring = Spindle.ring(ball.bore, ball.outside, ball.width, cam.bearing)
        for number, (lead, height) in enumerate(levels, 1):
            motion = partial(
                cycloid.cam_pose, lead, height + (width - ball.width) * (number < count)
            )
            members[f"bearing{number}"] = Member(
                ring, motion(0.0), motion=motion, own_material=BEARING_STEEL, makeup=ring
            )
    return members


def _eccentric(cycloid: Cycloid, cam: Cam, count: int, width: float, gap: float) -> Member:
    """A collar, with a cam on one side or on each."""
    offset = cycloid.eccentricity
    posts = [Post(complex(offset), cam.diameter, width, "k6")]
    if count == 2:
        posts = [posts[0]._replace(length=-width), posts[0]._replace(center=complex(-offset))]
    plate = Plate(
        circle(math.ceil(cam.diameter + 2 * offset + gap)), gap, posts=posts, bore=cam.bore
    )
    return Member(
        plate,
        Pose().raised(width if count == 2 else -gap),
        outline_height=gap + width / 2,
        makeup=plate,
    )


def _ring(sizing: Sizing, cycloid: Cycloid, top: float) -> Member:
    bolt = metric_bolt(cycloid.circle / 14)
    hole, wall = float(clearance_hole(Figure(bolt)) + bore_allowance(sizing)), wall_of(sizing)
    bolts = math.ceil(2 * cycloid.wall + hole + 3 * wall)
    outside = sizing.record(
        "outside_diameter", solved(math.ceil(bolts + hole + 3 * wall), "with room for the bolts")
    )
    holes = [Hole(at, hole) for at in evenly(6, bolts)]
    plate = Plate(
        circle(float(outside)), top, holes, opening=cycloid.ring_pitch(), copies=cycloid.lobes + 1
    )
    return Member(plate, turns=0.0, makeup=plate)


def _output(sizing: Sizing, cycloid: Cycloid, top: float, gap: float) -> Member:
    around, pin = (
        float(sizing.value("output_circle_diameter")),
        float(sizing.value("output_pin_diameter")),
    )
    shaft = sizing.choose("output_bore", solved(shop_size(Figure(around / 4)), "in proportion"))
    bore, outside = driven_bore(sizing, float(shaft)), math.ceil(around + pin + 2 * wall_of(sizing))
    if (hub := math.ceil(2 * bore.reach + max(0.6 * shaft, 4 * wall_of(sizing)))) >= outside:
        sizing.refuse(
            "output_bore", cause="its hub would be larger than the output's plate", hint=around / 4
        )
    posts = [
        Post(at, pin, -top - gap, "h8")
        for at in evenly(int(sizing.value("output_pin_count")), around)
    ]
    thickness = float(sizing.value("face_width"))
    plate = Plate(
        circle(outside), thickness, posts=[*posts, Post(0j, hub, math.ceil(shaft))], bore=bore
    )
    return Member(
        plate,
        Pose().raised(top + gap),
        -1 / cycloid.lobes,
        outline_height=thickness / 2,
        makeup=plate,
    )
