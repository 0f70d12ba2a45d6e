"""What a page says in rows: gear data after ISO 1340, and the limits of its fits."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from redtenbacher_wb.drawings.notation import Notation
from redtenbacher_wb.drawings.subject import Subject
from redtenbacher_wb.drawings.views import Figures, Linear
from redtenbacher_wb.rating import fits
from redtenbacher_wb.rating.tolerances import runout
from redtenbacher_wb.reports.labels import label
from redtenbacher_wb.reports.members import member_entries, role_of
from redtenbacher_wb.rules import Figure, shop
from redtenbacher_wb.rules.functions import arcinv, inv
from redtenbacher_wb.sizing.sheet import unit_of
from redtenbacher_wb.strength.service import usual_grade
from redtenbacher_wb.units import ANGLE, INCH, LENGTH

Row = Sequence[str]
_CUTTING = (
    "teeth sector_teeth starts thread tooth_form pressure_angle rolling_radius helix_angle herringbone "
    "lean_angle throat_radius spiral_angle cutter_radius lead_angle "
    "lead hand profile_shift pitch_diameter base_diameter "
    "root_diameter addendum dedendum tooth_depth cone_angle cone_distance face_angle root_angle "
    "mounting_distance cutter_thickness tip_relief relief_height lead_crowning"
)
_OF_MATE = "thread lead_angle pitch_diameter"
_RUNNING = "belt_width cord_diameter length"
_OF_TRACKS = (
    "profile section chain pitch roller_diameter inner_width row_count teeth link_count groove_count "
    "belt_width width length inside_length pitch_diameter root_diameter size_over_rollers datum_width "
    "groove_depth groove_floor_width groove_radius groove_flank_radius groove_angle groove_tip_radius "
    "gap_form seat_radius seat_angle gap_flank_radius working_radius working_angle straight_length "
    "topping_radius"
)


class Table(NamedTuple):
    title: str
    rows: Sequence[Row]


def cell(name: str, value: Any, notation: Notation) -> str:
    if isinstance(value, bool | str):
        return notation.say.word(
            label("yes" if value is True else "no" if value is False else str(value))
        )
    unit = unit_of(name)
    if name.endswith(("starts", "grade")):
        return str(value)
    if name.endswith("module"):
        return f"{notation.plain(value)} mm"
    if unit == LENGTH:
        is_rough = name.endswith(("length", "width", "radius", "stroke"))
        return notation.length(value, fine=name.startswith(("groove", "seat")) or not is_rough)
    if unit == ANGLE:
        return notation.say.numbers(f"{round(value, 4):.7g}°")
    return notation.say.numbers(unit.format(float(f"{value:.4g}"), inch=notation.inch))


def rows_of(values: Mapping[str, Any], names: str, notation: Notation) -> Iterator[Row]:
    """Those that the part has, and that say something."""
    for name in names.split():
        if values.get(name) or (name == "profile_shift" and name in values):
            yield notation.say.word(label(name)), cell(name, values[name], notation)


def data_tables(subject: Subject) -> list[Table]:
    notation, values = subject.notation, subject.values
    if subject.member.tiers:
        shared = {name: values[name] for name in ("pressure_angle",) if name in values}
        tiers = (
            {
                name.removeprefix(f"{tier}_"): each
                for name, each in values.items()
                if name.startswith(tier)
            }
            for tier in subject.member.tiers
        )
        titles = "Teeth of the wheel", "Teeth of the pinion"
        return [
            Table(title, list(_gear_rows(subject, shared | own)))
            for title, own in zip(titles, tiers, strict=True)
        ]
    if subject.member.toothing:
        return [Table("Gear data", [*_gear_rows(subject, values), *_mate_rows(subject)])]
    if values.keys() & {"profile", "section", "chain"}:
        return [
            Table(
                "Chain" if "chain" in values else "Belt",
                list(rows_of(values, _OF_TRACKS, notation)),
            )
        ]
    rows = (
        list(rows_of(values, _RUNNING, notation))
        if "belt" in subject.part.kind or "rim" in values
        else []
    )
    return [Table("Belt", rows)] if rows else []


def _gear_rows(subject: Subject, values: Mapping[str, Any]) -> Iterator[Row]:
    notation, say, whole = subject.notation, subject.notation.say, subject.part.values
    module, pitch = values["module"], notation.plain(INCH / values["module"])
    yield say(_module_label(subject, values)), f"{notation.plain(module)} mm"
    if "depth_pitch" in whole:
        yield say("Diametral pitch"), f"{pitch}/{notation.plain(whole['depth_pitch'])}"
    elif notation.inch or "diametral_pitch" in subject.part.inputs:
        yield say("Diametral pitch"), pitch
    yield from rows_of(values, _CUTTING + " face_width" * ("cone_angle" in values), notation)
    yield from rows_of(whole, "proportions", notation)
    if values.get("tooth_form", "involute") == "involute" and "addendum_factor" in whole:
        rack = whole["addendum_factor"], whole["addendum_factor"] + whole.get("clearance_factor", 0)
        rack += (whole["root_radius_factor"],) if "root_radius_factor" in whole else ()
        yield say("Basic rack, in modules"), " / ".join(map(notation.plain, rack))
    if "throat_diameter" in values:
        values = {
            **values,
            "tooth_thickness": whole["worm_tooth_thickness"],
        }  # they share the backlash
    yield from _thickness_rows(values, notation)
    grade = whole.get("accuracy_grade") or usual_grade(whole.get("process"))
    is_cylindrical = "base_diameter" in values
    standard = (
        "ISO 1328-1"
        if is_cylindrical or "linear_pitch" in values
        else "ISO 17485"
        if "cone_angle" in values
        else "DIN 3974"
        if subject.part.kind == "worm-drive"
        else ""
    )
    if standard:
        yield say("Accuracy grade"), f"{grade:g}, {standard}"
    if is_cylindrical:
        wobble = runout(int(grade), module, values["pitch_diameter"]) / 1000
        yield say("Runout to datum A"), notation.length(wobble)


def _module_label(subject: Subject, values: Mapping[str, Any]) -> str:
    """Slanting or tapering teeth have several modules, and the wrong one picks the wrong cutter."""
    if subject.part.kind == "worm-drive":
        return "Axial module" if subject.role == "worm" else "Transverse module"
    if "cone_angle" in values:
        return "Module at the heel"
    return "Normal module" if "hand" in values else "Module"


def _thickness_rows(values: Mapping[str, Any], notation: Notation) -> Iterator[Row]:
    """The solid has the upper limit, and its share of the backlash with it."""
    thinning = fits.thickness_tolerance(
        values["module"], values.get("pitch_diameter") or values.get("length", 0)
    )

    def limits(words: str, own: float, thinnest: float) -> Row:
        ends = sorted((own, thinnest), reverse=True)
        return notation.say(words), " / ".join(notation.length(each, fine=True) for each in ends)

    if "span" in values and values["span_teeth"] <= values.get("sector_teeth", math.inf):
        thinnest = values["span"] - thinning * math.cos(math.radians(values["pressure_angle"]))
        yield limits(f"Span over {values['span_teeth']} teeth", values["span"], thinnest)
    for name, sense in (("size_over_pins", 1), ("size_between_pins", -1)):
        # A sector has no tooth space opposite another, to lay pins in.
        if name in values and "sector_teeth" not in values:
            pin = notation.length(values["measuring_pin_diameter"], fine=True)
            words = f"Over pins or balls ⌀{pin}" if sense > 0 else f"Between pins or balls ⌀{pin}"
            yield limits(words, values[name], _at_pins(values, thinning, sense))
    if "span" not in values and "tooth_thickness" in values:
        words = (
            "Tooth thickness, axial"
            if "starts" in values
            else "Tooth thickness at the heel"
            if "cone_angle" in values
            else "Tooth thickness"
        )
        yield limits(words, values["tooth_thickness"], values["tooth_thickness"] - thinning)


def _at_pins(values: Mapping[str, Any], thinning: float, sense: int) -> float:
    turn = (
        thinning / values["pitch_diameter"] / math.cos(math.radians(values.get("helix_angle", 0)))
    )
    angle = arcinv(inv(Figure(values["pin_pressure_angle"])) - sense * turn)
    sizes = (Figure(values[name]) for name in ("teeth", "measuring_pin_diameter", "base_diameter"))
    return float(shop.size_at_pins(next(sizes), next(sizes), next(sizes), angle, sense))


def _mate_rows(subject: Subject) -> Iterator[Row]:
    part, notation, say = subject.part, subject.notation, subject.notation.say
    mates = [
        *subject.member.mates,
        *(name for name, each in part.members.items() if subject.role in each.mates),
    ]
    for role, name in {role_of(each): each for each in mates}.items():
        own = {key: each.value for key, each in member_entries(part, name).items()}
        count = own.get("teeth") or own["starts"]
        yield say("Mate"), f"{say.word(label(role))}, z = {count}"
        if "starts" in own:
            for words, value in rows_of(own, _OF_MATE, notation):
                yield f"{say.word('Worm')}: {words}", value
    if "mate_teeth" in part.values:
        yield say("Mate"), f"z = {part.values['mate_teeth']}"
    yield from mesh_rows(part.values, notation)


def mesh_rows(values: Mapping[str, Any], notation: Notation) -> Iterator[Row]:
    if distance := values.get("center_distance"):
        is_held = notation.has_fits and "module" in values and distance <= fits.LARGEST_FIT
        within = f" ±{notation.deviation(fits.limits(distance, 'js7')[0])[1:]}" if is_held else ""
        yield notation.say("Center distance"), notation.length(distance, fine=True) + within
    yield from rows_of(values, "shaft_angle", notation)
    if "backlash" in values:
        yield (
            notation.say("Least backlash of the pair"),
            notation.length(values["backlash"], fine=True),
        )


def fit_table(figures: Figures, notation: Notation) -> list[Table]:
    rows = {
        notation.figure(size): " / ".join(map(notation.deviation, fits.limits(size.value, fit)))
        for view in figures.views
        for size in view.sizes
        if isinstance(size, Linear) and (fit := notation.fit_of(size))
    }
    return [Table("Fits, ISO 286", list(rows.items()))] if rows else []
