"""Holds each size that a sheet names against the solid."""

import re
import string
from functools import partial

import numpy as np

from redtenbacher_wb.units import LENGTH
from redtenbacher_wb.wheels.plate import Plate
from redtenbacher_wb.wheels.spindle import Spindle
from support.caliper import frames, levers, pulleys, tracks, wheels
from support.caliper.gauge import Gauge

#: Lengths that no caliper can take from a part, by how their names end. All others are measured.
_NOT_ON_THE_SOLID = re.compile(
    r"""(^|_)(
    # The teeth's design, and their flanks, which the tests of the flanks and the shop's figures measure
      module | (circular|linear)_pitch | (pitch|base|form)_diameter | (add|ded)endum | lead
    | (tooth|chordal|cutter)_thickness | tip_land | tip_shortening | span | size_(over|between)_pins
    | measuring_pin_diameter | (rolling|arc|cutter|throat)_radius | cone_distance | worm_diameter
    | back_cone_radius
    | leaf_thinning | flank_radius | (undercut|pointed|mean|least_root)_diameter | least_depth
    # What a rule asks for, or the user asked for, on the way to the size that is made
    | (rule|required|single|given|nominal)_\w+ | min_length
    # How a set stands and runs
    | (center|mounting)_distance | backlash | error | gap | per_turn | position | zone_offset
    | depthing_setting | belt_length | roller_travel | stroke | departure | guided_line
    | (anchor|foot)_[xy] | (center|pulley)_offset | root_distance | guide_room | run_length
    # Other things than this part
    | shaft_diameter | shaft_keyway_depth | key_height | set_screw_diameter | runner_diameter
    | cord_diameter | nut_(width|thickness)
    # A belt or a chain, and what it needs; tests/belts measures the gaps against them
    | ^pitch | pitch_line_offset | oversize | (groove|side|least)_play | least_flange_height
    | height_over_datum | datum_width | roller_diameter | inner_width | plate_height | size_over_rollers
    | largest_hub_diameter | (span|chain|inside|spacer)_length | inside_offset | take_up | fitting_travel
    | sag | bearing_(bore|diameter|width) | side_radius
    # A train's places, its bolts and what its stages have on their own sheets; a cycloid's limit and play
    | center_[xy] | pillar_bolt_diameter | stage\d_face_width | largest_eccentricity | ^play
    # How it is made, and what it was measured as
    | bore_allowance | least_wall | transverse_pitch
    # Steps of a rating; and reliefs of a few µm, which their own tests measure
    | (reduced|mean)_diameter | (effective|loaded)_face_width | bearing_key_length | deflection | wear
    | contact_line_length | tip_relief | relief_height | lead_crowning
    # Sizes that are taken inside the metal, at the axis; and blends
    | arm_(width|depth) | back_cone_depth | fillet_radius
    )$""",
    re.VERBOSE,
)
#: Of the part's size. The envelopes' edges are fitted to 1.5e-4 modules.
_TOLERANCE = 2e-5
_TRAIN_BORES = "input_bore", "bore", "output_bore"


def disagreements(part, solids=None):
    """Each size of the sheet that the solid has otherwise, or that nothing measured."""
    found, measured, seen = {}, set(), set()
    for name, member in part.members.items() if part.is_solid else ():
        is_frame = isinstance(member.makeup, Plate | Spindle)
        # Two equal shafts each have their own lines.
        if member.build in seen and not name.startswith("shaft"):
            continue
        seen.add(member.build)
        # A train's gear is held to the sheet of the pair that it was sized in.
        owner, role = member.source if member.source and not is_frame else (part, name)
        gauge, names = Gauge(solids[name] if solids else part.solid(name)), _names(owner, role)
        sheet = {short: owner.values[full] for short, full in names.items()}
        measure = (
            partial(frames.measure, role=role.rstrip(string.digits))
            if is_frame
            else _measure(owner, role, sheet)
        )
        if part.kind == "gear-train":
            # The sizes of a gear's bore or a shaft's seat are measured below, under these names.
            seats = [sheet.get(each) for each in (f"given_{role}_bore", "bore", "seat_diameter")]
            measured |= {end for end in _TRAIN_BORES if part.values.get(end, -1) in seats}
        for short, size in measure(gauge, sheet):
            if short in names:
                measured.add(names[short])
                off = np.abs(np.atleast_1d(size) - sheet[short]).min(initial=np.inf)
                if not off <= _TOLERANCE * np.linalg.norm(gauge.high - gauge.low):
                    found[names[short]] = (
                        f"{sheet[short]:.6g} on the sheet; {name}: {np.round(size, 5)}"
                    )
    for name, entry in part.sheet.entries.items() if part.is_solid else ():
        if entry.unit is LENGTH and name not in measured and not _is_out_of_reach(part, name):
            found[name] = "is not measured; if it is no length, see unit_of in sizing/sheet.py"
    return found


def _names(part, member):
    """The sheet's name for each of the member's sizes; its own hide the set's."""
    names = {name: name for name in part.values}
    role = member.rstrip(string.digits)
    for prefix in ("guide_" if role == "roller" else f"{role}_", f"{member}_"):
        names |= {
            name.removeprefix(prefix): name for name in names.values() if name.startswith(prefix)
        }
    return names


def _is_out_of_reach(part, name):
    member = next((f"{each}_" for each in part.members if name.startswith(f"{each}_")), "")
    size, values = name.removeprefix(member), part.values
    is_wheel = part.kind not in ("bell-crank", "crank", "beam-linkage")
    return bool(
        _NOT_ON_THE_SOLID.search(name)
        or (name.endswith("seat_diameter") and not member)  # of a shaft that is not built
        or (size == "arm_thickness" and is_wheel)
        or (size == "hub_wall" and f"{member}hub_diameter" not in values)  # a disc hides its hub
        or (size == "rim_thickness" and f"{member}rim_inner_diameter" in values)
        or (values.get("style") == "plate" and "_boss_" in name)  # the outline may pass an eye by
        or (size == "pin_diameter" and "mate_teeth" in values)  # of the lantern that it runs with
        or (size == "other_arm" and not values[size])
        or (values.get("pins") == "forks" and "_boss_" in name)  # of the eye that a fork takes
        or (part.kind in ("pulley", "timing-pulley") and size == "belt_width")
        or ("section" in values and size in ("radius", "diameter"))  # of the datum line
        or (values.get("rim") == "grooved" and size in ("radius", "diameter"))  # of the cord
        or values.get(f"{member}face_angle", 0) >= 89  # a flat gear's tips lead to no apex
    )


def _measure(part, member, sheet):
    role = member.rstrip(string.digits)
    if part.kind == "beam-linkage":
        return partial(levers.link, name=member)
    if part.kind == "belt-drive":
        own = {"belt": pulleys.belt, "ring": pulleys.joint_ring, "shaft": pulleys.joint_shaft}
        return own.get(role, pulleys.guide if role in ("guide", "roller") else pulleys.pulley)
    if sheet.keys() & {"profile", "section", "chain"}:
        if role in ("belt", "chain"):
            return tracks.endless
        return (
            tracks.sprocket
            if "chain" in sheet
            else tracks.vee
            if "section" in sheet
            else tracks.timing
        )
    if part.kind == "compound-gear":
        return wheels.compound
    if "shroud_diameter" in sheet:
        return wheels.lantern
    if role == "wheel" and "throat_diameter" in sheet:
        return wheels.throated_wheel
    if role == "wheel" and sheet.get("internal"):
        return wheels.ring
    return (
        {"lever": levers.bell_crank, "crank": levers.crank, "pulley": pulleys.pulley}.get(role)
        or {"ring": wheels.ring, "rack": wheels.rack, "worm": wheels.worm}.get(role)
        or (wheels.bevel if part.kind.startswith("bevel") else None)
        or (wheels.hyperboloid if part.kind == "hyperboloid-pair" else None)
        or (wheels.crown_wheel if "tooth_depth" in sheet else wheels.gear)
    )
