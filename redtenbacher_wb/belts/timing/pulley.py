"""Sizes a timing pulley or an idler."""

import math
from dataclasses import replace

from redtenbacher_wb.belts.options import Idler, TimingProfile
from redtenbacher_wb.belts.timing.band import BEND, FLARE, Flange, TimingRim
from redtenbacher_wb.belts.timing.idler import size_idler_blank
from redtenbacher_wb.belts.timing.passage import cut_groove, least_gap, needed_play
from redtenbacher_wb.belts.timing.profiles import PROFILES, Profile
from redtenbacher_wb.geometry.notch import Groove
from redtenbacher_wb.rules import PI, Figure, default, derived, making, solved
from redtenbacher_wb.rules.citation import standard
from redtenbacher_wb.rules.figure import quantity
from redtenbacher_wb.rules.functions import maximum, tan
from redtenbacher_wb.rules.wheels import usual_hub_length
from redtenbacher_wb.sizing import Member, Sizing
from redtenbacher_wb.sizing.duty import Shaft
from redtenbacher_wb.sizing.making import PRINTING, least_wall, process_of, warn_of_thin_wall
from redtenbacher_wb.sizing.options import Process
from redtenbacher_wb.units import ANGLE, LENGTH
from redtenbacher_wb.wheels.blank import Rim, Track, WheelMakeup
from redtenbacher_wb.wheels.size import size_blank
from redtenbacher_wb.wheels.solid import Wheel

_STOCK_FLANGE, _THINNEST_FLANGE = quantity("1.5 mm", LENGTH), quantity("0.6 mm", LENGTH)
_INCH = quantity("1 in", LENGTH)


def profile_of(sizing: Sizing) -> TimingProfile:
    name: TimingProfile | None = sizing.given_as("profile")
    if name is None:
        sizing.lack("profile", "is needed: read it off the belt")
    profile, whole = PROFILES[name], sizing.of("")
    whole.record("pitch", standard(profile.source)(profile.pitch))
    if profile.is_approximate:
        whole.remark("profile", "proprietary, so the groove is approximated from the belt's tooth")
    return name


def size_widths(sizing: Sizing, profile: Profile, pull: Figure | None) -> None:
    """Belt and face."""
    widths = list(profile.widths)
    needed = pull / profile.working_tension * _INCH if pull and profile.working_tension else 0.0
    usual = next((each for each in widths if each >= needed), widths[-1])
    if (face := sizing.given("face_width")) and not sizing.has("belt_width"):
        usual = max((each for each in widths if each <= face), default=face)
    belt = sizing.choose("belt_width", default(usual, "a stock width"))
    nearest = min(widths, key=lambda each: abs(each - belt))
    room = sizing.step(
        "side_play", default(profile.widths[nearest] - nearest, "both sides together")
    )
    if (face := sizing.choose("face_width", belt + room)) < belt:
        cause = f"a face of {face:.4g} mm cannot carry a belt of {belt:.4g} mm"
        sizing.refuse("face_width", cause=cause, hint=float(belt + room))
    if pull and profile.working_tension:
        cite = standard("SDP/SI, Handbook of Timing Belts")
        per_inch = sizing.step(
            "working_tension", cite(profile.working_tension, "per inch of width")
        )
        most = sizing.record("allowable_pull", derived(per_inch * belt / _INCH, "no power rating"))
        if pull > most:
            sizing.warn(
                f"the pull of {pull:.3g} N is over the {most:.3g} N that this belt is allowed: "
                "take a wider belt, a coarser profile or larger pulleys"
            )


def record_pitch_diameter(sizing: Sizing, profile: Profile, count: Figure) -> Figure:
    if count < profile.least_teeth:
        cause = f"this belt cannot bend round fewer than {profile.least_teeth} teeth"
        sizing.refuse("teeth", "ratio", cause=cause, hint=profile.least_teeth)
    return sizing.record("pitch_diameter", count * sizing.value("pitch") / PI)


def size_timing_pulley(
    sizing: Sizing,
    name: TimingProfile,
    shaft: Shaft | None,
    usual_flanges: Figure,
    idler: Idler = Idler.NONE,
) -> Member:
    """The sheet has its teeth, its pitch diameter and its widths, unless it is a smooth idler."""
    profile, face = PROFILES[name], sizing.value("face_width")
    is_by_diameter = idler is Idler.SMOOTH and sizing.has("outside_diameter")
    count = 0 if is_by_diameter else int(sizing.value("teeth"))
    outside = _size_outside(sizing, profile, count)
    groove = None if idler is Idler.SMOOTH else _size_groove(sizing, name, count)
    teeth = TimingRim(float(outside) / 2, count, groove, float(face))
    if groove:
        sizing.record("root_diameter", outside - 2 * sizing.value("groove_depth"))
    teeth, width = _size_flanges(sizing, profile, teeth, usual_flanges)
    rim = _rim(sizing, profile, width, shaft)
    seated = None if idler is Idler.NONE else size_idler_blank(sizing, rim, teeth.row)
    blank = seated or size_blank(sizing, rim, shaft)
    if teeth.upper and teeth.upper.is_steep:
        is_hub_down = bool(blank.projection) and blank.hub.radius > teeth.upper.radius
        if is_hub_down and teeth.lower:
            teeth = replace(teeth, lower=teeth.upper, upper=teeth.lower)
        sizing.note("print_on", "hub" if is_hub_down else "face", "to need no support")
    track = Track(
        float(rim.pitch_radius), [teeth.row], teeth.profile(teeth.root), teeth.half_gap, count
    )
    makeup = WheelMakeup(blank, teeth.profile(teeth.outside), track=track)
    return Member(
        Wheel(teeth.band, blank, is_drilled_first=True),
        outline_height=sum(teeth.row) / 2,
        makeup=makeup,
    )


def _rim(sizing: Sizing, profile: Profile, width: Figure, shaft: Shaft | None) -> Rim:
    outside, pitch = sizing.value("outside_diameter"), sizing.value("pitch")
    depth, flange = sizing.find("groove_depth"), sizing.find("flange_diameter")
    return Rim(
        (sizing.find("pitch_diameter") or outside) / 2,
        (sizing.find("root_diameter") or outside) / 2,
        width,
        default(maximum(2 * depth, pitch) if depth else pitch),
        profile.tooth.depth,
        usual_hub_length(width, shaft.diameter if shaft else None),
        sized_by=("teeth", "outside_diameter", "ratio"),
        hub_may_overhang=True,
        back_radius=flange and flange / 2,
    )


def _size_outside(sizing: Sizing, profile: Profile, count: int) -> Figure:
    if not count:
        least = 2 * profile.outside_radius(profile.least_teeth)
        if (given := sizing.need("outside_diameter")) < least:
            sizing.warn(f"this belt should not bend round less than {least:.3g} mm")
        return given
    cite = standard(profile.source)
    below = sizing.of("").step("pitch_line_offset", cite(profile.allowance / 2, "over the tips"))
    outside = sizing.value("pitch_diameter") - 2 * below
    if oversize := profile.oversizes.get(count):
        outside += sizing.step("oversize", cite(oversize, "as small pulleys have"))
    return sizing.record("outside_diameter", outside)


def _size_groove(sizing: Sizing, name: TimingProfile, count: int) -> Groove:
    profile = PROFILES[name]
    rule = solved(needed_play(name, count), "the least that lets a tooth pass without touching")
    if extra := making.flank_allowance(process_of(sizing), sizing.value("pitch")):
        rule = sizing.step("least_play", rule) + extra if rule else extra
    play = sizing.choose("groove_play", rule)
    if profile.is_approximate and play < profile.pitch / 200:
        cause = "a groove that is cut to the belt's own tooth does not seat it"
        sizing.refuse("groove_play", cause=cause, hint=float(rule))
    if (groove := cut_groove(profile, count, float(play))) is None:
        sizing.refuse(
            "groove_play", "teeth", cause="the grooves leave no tips between them", hint=float(rule)
        )
    if sizing.has("groove_play") and (gap := least_gap(profile, count, groove)) < 0:
        sizing.warn(f"the belt's teeth are squeezed by {-gap:.2g} mm in these grooves")
    cite = standard(profile.source)
    sizes = {
        "groove_depth": groove.depth,
        "groove_floor_width": groove.floor,
        "groove_radius": groove.radius,
        "groove_flank_radius": groove.flank_radius,
        "groove_angle": groove.angle,
        "groove_tip_radius": groove.tip_radius,
    }
    for line, size in sizes.items():
        if size:
            sizing.record(line, cite(size, "with the groove_play" if play else ""))
    return groove


def _size_flanges(
    sizing: Sizing, profile: Profile, teeth: TimingRim, usual: Figure
) -> tuple[TimingRim, Figure]:
    """And the width over them. A single flange is on the hub's side."""
    process, face = process_of(sizing), sizing.value("face_width")
    usual = default(0, "as it is cut from one sheet") if process is Process.LASER else usual
    if not (count := sizing.choose("flange_count", usual)):
        return teeth, face
    outside = sizing.value("outside_diameter")
    least = sizing.of("").step(
        "least_flange_height", standard(profile.source)(profile.least_flange)
    )
    diameter = sizing.choose(
        "flange_diameter", making.shop_size(outside + 2 * maximum(least, _STOCK_FLANGE))
    )
    if diameter < outside + 4 * BEND:
        cause = f"a flange must stand out over the {outside:.4g} mm of the belt's face"
        sizing.refuse("flange_diameter", cause=cause, hint=float(math.ceil(outside + 2 * least)))
    if diameter < 0.999 * (outside + 2 * least):
        sizing.warn(f"the belt may climb a flange of less than {outside + 2 * least:.4g} mm")
    rule = _THINNEST_FLANGE + sizing.value("pitch") / 8
    thickness = sizing.choose(
        "flange_thickness",
        making.shop_size(maximum(rule, wall) if (wall := least_wall(sizing)) else rule),
    )
    warn_of_thin_wall(sizing, "the flange", thickness)
    plain = Flange(float(diameter) / 2, float(thickness))
    upper = replace(plain, is_steep=process in PRINTING)
    flare = ((diameter - outside) / 2 - quantity(f"{BEND} mm", LENGTH)) * tan(
        quantity(f"{FLARE}°", ANGLE)
    )
    slope = (diameter - (sizing.find("root_diameter") or outside)) / 2
    widths = [sizing.step("flange_width", thickness + flare)] * int(count)
    if upper.is_steep:
        widths[0] = sizing.step("steep_flange_width", thickness + slope)
    width = sizing.record(
        "overall_width", face + widths[0] + widths[1] if count == 2 else face + widths[0]
    )
    return replace(teeth, lower=plain if count == 2 else None, upper=upper), width
