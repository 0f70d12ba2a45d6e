"""Puts a page together, for one member or for a whole set."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from redtenbacher_wb.belts.endless import Endless
from redtenbacher_wb.belts.hooke import HookeJoint
from redtenbacher_wb.drawings import frame, other_parts
from redtenbacher_wb.drawings.assembly import assembly_figures
from redtenbacher_wb.drawings.frame_parts import plate_figures, plate_tables, spindle_figures
from redtenbacher_wb.drawings.layout import Layout, lay_out
from redtenbacher_wb.drawings.levers import lever_figures
from redtenbacher_wb.drawings.marks import Mark
from redtenbacher_wb.drawings.notation import Notation
from redtenbacher_wb.drawings.rework import keep_what_holds
from redtenbacher_wb.drawings.subject import Subject
from redtenbacher_wb.drawings.tables import Row, Table, cell, data_tables, fit_table, mesh_rows
from redtenbacher_wb.drawings.tracks import endless_figures
from redtenbacher_wb.drawings.views import Figures
from redtenbacher_wb.drawings.wheels import wheel_figures
from redtenbacher_wb.errors import InputError
from redtenbacher_wb.files.text import printable
from redtenbacher_wb.kernel import Shape, current_kernel
from redtenbacher_wb.language import translator
from redtenbacher_wb.levers.solid import LeverMakeup
from redtenbacher_wb.reports.labels import label, result_label
from redtenbacher_wb.reports.lines import SheetStyle, made_of
from redtenbacher_wb.reports.members import role_of
from redtenbacher_wb.sizing import MachinePart
from redtenbacher_wb.sizing.making import WITHOUT_LATHE
from redtenbacher_wb.sizing.options import Process
from redtenbacher_wb.units import MASS
from redtenbacher_wb.wheels.blank import WheelMakeup
from redtenbacher_wb.wheels.plate import Plate
from redtenbacher_wb.wheels.spindle import Spindle

_BOUGHT_BY = "profile", "section", "chain", "belt_width", "bolts", "keys"


@dataclass(frozen=True)
class PageStyle:
    """Without a `paper` or a `scale`, the page takes what the part fills."""

    sheet: SheetStyle = SheetStyle()
    paper: str = ""
    scale: float = 0.0
    number: str = ""
    drawn_by: str = ""
    date: str = ""


@dataclass(frozen=True)
class Page:
    """`furniture` is the frame, the title block, the tables and the notes."""

    layout: Layout
    furniture: Sequence[Mark]

    @property
    def backdrop(self) -> list[Mark]:
        """All but the outlines and the dimensions."""
        return [
            *self.furniture,
            *(mark.moved(at) for view, at in self.layout.views for mark in view.marks),
        ]

    @property
    def marks(self) -> list[Mark]:
        marks = self.backdrop
        for view, at in self.layout.views:
            own = [*view.outline, *(mark for each in view.dimensions for mark in each.marks())]
            marks += [mark.moved(at) for mark in own]
        return marks


def pages_of(name: str, part: MachinePart, style: PageStyle) -> list[Page]:
    """One for each member but for repeats, and then a set's assembly."""
    if not part.is_solid:
        raise InputError(f"{name} is a curve, and has no section to draw")
    solids = {role: part.solid(role) for role in part.members}
    if len(solids) == 1:
        return [member_page(name, part, *solids.popitem(), style)]
    pages = [
        member_page(f"{name}-{roles[0]}", part, roles[0], solids[roles[0]], style)
        for roles in _alike(part)
    ]
    return [*pages, assembly_page(name, part, solids, style)]


def member_page(
    name: str,
    part: MachinePart,
    role: str,
    solid: Shape,
    style: PageStyle,
    *,
    is_reworked: bool = False,
) -> Page:
    subject = Subject(part, role, solid, _notation(part, style), is_reworked)
    sized, notation = _as_sized(subject), subject.notation
    figures = _figures(sized if subject.member.makeup is sized.member.makeup else subject)
    if is_reworked:
        keep_what_holds(figures)
    if part.values.get("process") == Process.CAST and not subject.member.own_material:
        figures.notes.append("No allowance for machining or shrinkage is drawn.")
    kind = notation.say.word(label(part.kind))
    fields = _made_of(subject, style) | {
        "Kind": kind
        if len(part.members) == 1
        else f"{kind}: {notation.say.word(label(role_of(role)))}"
    }
    tables = [*data_tables(sized), *fit_table(figures, notation)]
    if isinstance(plate := subject.member.makeup, Plate):
        tables = [*plate_tables(subject, plate), *tables]
    return _page(name, subject, figures, tables, fields, style)


def _as_sized(subject: Subject) -> Subject:
    """A train's gear has its data from the pair that it was sized in."""
    source = subject.member.source
    return replace(subject, part=source[0], role=source[1]) if source else subject


def assembly_page(
    name: str, part: MachinePart, solids: Mapping[str, Shape], style: PageStyle
) -> Page:
    notation = _notation(part, style)
    say, groups = notation.say, _alike(part)
    subjects = {role: Subject(part, role, solid, notation) for role, solid in solids.items()}
    figures = assembly_figures(
        list(subjects.values()), {roles[0]: item for item, roles in enumerate(groups, 1)}
    )
    listed: list[Row] = [
        [say(each) for each in ("Item", "Quantity", "Name", "Teeth", "Material", "Mass")]
    ]
    masses = [_mass(subjects[roles[0]], style) for roles in groups]
    for item, (roles, mass) in enumerate(zip(groups, masses, strict=True), 1):
        subject = subjects[roles[0]]
        teeth, material = (
            subject.values.get("teeth") or subject.values.get("starts") or "",
            _made_of(subject, style, mass)["Material"],
        )
        listed.append(
            [
                str(item),
                str(len(roles)),
                printable(f"{name}-{roles[0]}"),
                str(teeth),
                material,
                _weight(mass, notation),
            ]
        )
    values = part.values
    names = [
        each
        for each in dict.fromkeys((*_BOUGHT_BY, *part.headline, "actual_ratio", "speed"))
        if each in values and not each.endswith("center_distance")
    ]
    rows = [(result_label(each, say.word), cell(each, values[each], notation)) for each in names]
    total = sum(mass * len(roles) for mass, roles in zip(masses, groups, strict=True))
    fields = {
        "Kind": f"{say.word(label(part.kind))}: {say('Assembly')}",
        "Mass": _weight(total, notation),
        "Material": say("See the parts list"),
    }
    tables = [Table("The set", [*rows, *mesh_rows(values, notation)])]
    return _page(name, subjects[groups[0][0]], figures, tables, fields, style, listed)


def _notation(part: MachinePart, style: PageStyle) -> Notation:
    has_fits = part.values.get("process") not in WITHOUT_LATHE
    return Notation(translator(style.sheet.language), style.sheet.inch, has_fits)


def _alike(part: MachinePart) -> list[list[str]]:
    """Planets are one item, and so are a belt's guides, or spacers of one size."""
    groups: dict[tuple[str, object], list[str]] = {}
    for role, member in part.members.items():
        is_own = member.source or isinstance(member.makeup, Plate | Spindle)
        groups.setdefault((role_of(role), member.build if is_own else None), []).append(role)
    return list(groups.values())


def _figures(subject: Subject) -> Figures:
    makeup = subject.member.makeup
    if isinstance(makeup, LeverMakeup):
        return lever_figures(subject, makeup)
    if isinstance(makeup, Spindle):
        return spindle_figures(subject, makeup)
    if isinstance(makeup, Plate):
        return plate_figures(subject, makeup)
    if isinstance(makeup, Endless):
        return endless_figures(subject, makeup)
    if isinstance(makeup, HookeJoint):
        of_joint = (
            other_parts.hooke_ring_figures
            if subject.role == "ring"
            else other_parts.hooke_shaft_figures
        )
        return of_joint(subject, makeup)
    if not isinstance(makeup, WheelMakeup):
        return (
            other_parts.belt_figures(subject)
            if subject.role == "belt"
            else other_parts.plain_figures(subject)
        )
    if "linear_pitch" in subject.values:
        return other_parts.rack_figures(subject)
    if "shroud_diameter" in subject.values and makeup.blank:
        return other_parts.lantern_figures(subject, makeup.blank)
    return wheel_figures(subject, makeup)


def _mass(subject: Subject, style: PageStyle) -> float:
    density = made_of(subject.part, subject.role, style.sheet).density
    return current_kernel().volume(subject.solid) * density / 1e6


def _weight(mass: float, notation: Notation) -> str:
    if not notation.inch and mass < 1:
        return notation.say.numbers(f"{float(f'{1000 * mass:.3g}'):g} g")
    size = MASS.shown(inch=notation.inch)[1]
    return notation.say.numbers(MASS.format(float(f"{mass / size:.3g}") * size, inch=notation.inch))


def _made_of(subject: Subject, style: PageStyle, mass: float | None = None) -> dict[str, str]:
    stuff, say = made_of(subject.part, subject.role, style.sheet), subject.notation.say
    material = say.word(label(stuff.material))
    return {
        "Material": say("{} (assumed)").format(material) if stuff.is_assumed else material,
        "Mass": _weight(mass or _mass(subject, style), subject.notation),
    }


def _general_tolerance(subject: Subject) -> str:
    is_coarse = subject.part.values.get("process") in (*WITHOUT_LATHE, Process.CAST)
    if subject.notation.inch:
        return subject.notation.say.numbers(f"±{0.02 if is_coarse else 0.005:.3f} in, ±0.5°")
    return "ISO 2768-" + ("c" if is_coarse else "f" if subject.values.get("module", 1) < 1 else "m")


def _page(
    name: str,
    subject: Subject,
    figures: Figures,
    tables: Sequence[Table],
    fields: Mapping[str, str],
    style: PageStyle,
    listed: Sequence[Row] = (),
) -> Page:
    notation = subject.notation
    column, above = frame.column(tables, figures.notes, notation)
    parts, room = frame.parts_list(listed) if listed else ([], 0j)
    paper = frame.paper_named(style.paper)
    papers = [paper] if paper else frame.INCH_PAPERS if notation.inch else frame.PAPERS
    layout = lay_out(
        figures, notation, papers, (frame.TITLE_BLOCK + 1j * room.imag, above), style.scale
    )
    if layout is None:
        raise InputError(
            f"{name} does not fit on {papers[-1].name}. Take larger paper or a smaller scale."
        )
    own = {
        "Name": printable(name),
        "General tolerance": _general_tolerance(subject),
        "Scale": notation.scale(layout.scale),
        "Units": notation.unit,
        "Sheet": layout.paper.name,
        "Drawing number": printable(style.number),
        "Drawn by": printable(style.drawn_by),
        "Date": printable(style.date),
    }
    low, high = layout.paper.frame
    on_block = complex(high.real, low.imag + frame.TITLE_BLOCK.imag)
    furniture = frame.title_block(layout.paper, {**fields, **own}, notation)
    furniture += [*(each.moved(high) for each in column), *(each.moved(on_block) for each in parts)]
    return Page(layout, furniture)
