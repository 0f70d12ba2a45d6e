"""The dimensions of a wheel inside its rim."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from redtenbacher_wb.brep.arms import ArmStar
from redtenbacher_wb.geometry.plane import Arc, Line, rounded_path
from redtenbacher_wb.rules import Figure
from redtenbacher_wb.sizing.member import Projection


@dataclass(frozen=True)
class Rim:
    """What a pulley or gear tells the rules about its outside.

    `outer_radius` is where solid metal ends: a gear's root circle, or a pulley's edge.
    """

    #: Where the load acts. The count of arms goes with it.
    pitch_radius: Figure
    outer_radius: Figure
    face_width: Figure
    #: The rim's usual thickness; one below the least gets a warning.
    thickness: Figure
    least_thickness: float
    hub_length: Figure
    #: The inputs that would make the rim larger.
    sized_by: tuple[str, ...] = field(kw_only=True)
    #: Whether a long hub projects at the back, as on a bevel gear, and not at the top.
    hub_below: bool = False
    #: A bore without a key that something other than the shaft has fixed.
    plain_bore: Figure | None = None
    #: Whether a hub as long as the face can be seen, as on a sector.
    shows_hub: bool = False
    #: Whether a hub that holds a screw may be larger than the rim unasked.
    hub_may_overhang: bool = False
    #: Where solid metal ends on the side where a hub projects, if not at `outer_radius`.
    back_radius: Figure | None = None
    #: How far up from there that holds.
    back_width: float = 0.0
    #: The most that a rule's hub may measure, as a chain passes beside the teeth.
    largest_hub: Figure | None = None
    #: Whether it is too thin to be worth a web or arms unasked.
    is_plate: bool = False


@dataclass(frozen=True)
class Bore:
    """A keyway, and the first of its `flats`, are on +X. A polygon's `diameter` is over its corners."""

    diameter: float
    key_width: float = 0.0
    keyway_depth: float = 0.0
    flats: int = 0
    flat_distance: float = 0.0

    @property
    def is_round(self) -> bool:
        return not (self.key_width or self.flats)

    @property
    def reach(self) -> float:
        """The radius of its farthest corner."""
        return math.hypot(self.diameter / 2 + self.keyway_depth, self.key_width / 2)

    @property
    def least_width(self) -> float:
        far_side = self.flat_distance if self.flats > 1 else self.diameter / 2
        return self.flat_distance + far_side if self.flats else self.diameter

    def seat(self, angle: float) -> float:
        """From the axis to where a screw at this angle leaves the hub."""
        return self.flat_distance or self.diameter / 2 + (0.0 if angle else self.keyway_depth)

    def outline(self) -> list[Line | Arc]:
        """Counterclockwise."""
        radius = self.diameter / 2
        if self.flats:
            half, step = math.acos(self.flat_distance / radius), math.tau / self.flats
            corner = cmath.rect(radius, half)
            own: list[Line | Arc] = [Line(corner.conjugate(), corner)]
            own += [Arc(0j, radius, half, step - 2 * half)] if step - 2 * half > 1e-6 else []
            turns = (cmath.rect(1, step * index) for index in range(self.flats))
            return [each.moved(turn, 0j) for turn in turns for each in own]
        if not self.key_width:
            return [Arc(0j, radius, math.pi, math.tau)]
        angle = math.asin(self.key_width / self.diameter)
        circle = Arc(0j, radius, angle, math.tau - 2 * angle)
        roof = complex(radius + self.keyway_depth, self.key_width / 2)
        return [circle, *rounded_path([circle.end, roof.conjugate(), roof, circle.start])]


@dataclass(frozen=True)
class CrossHole:
    diameter: float
    angle: float


@dataclass(frozen=True)
class NutTrap:
    """A slot from the hub's end, which begins `inner` from the axis and needs a `wall` round it."""

    inner: float
    width: float
    thickness: float
    wall: float

    @property
    def corner(self) -> float:
        """From the screw's axis to the slot's pointed floor."""
        return self.width / math.sqrt(3)

    @property
    def reach(self) -> float:
        return math.hypot(self.inner + self.thickness, self.width / 2) + self.wall


@dataclass(frozen=True)
class Recess:
    """A counterbore from the hub's lower end up to the height `floor`."""

    diameter: float
    floor: float


@dataclass(frozen=True)
class Hub:
    diameter: Figure
    bottom: float
    top: float
    set_screw: CrossHole | None = None
    nut_trap: NutTrap | None = None
    cross_pin: CrossHole | None = None
    hole_height: float = 0.0
    recess: Recess | None = None

    @property
    def radius(self) -> float:
        return float(self.diameter) / 2


@dataclass(frozen=True)
class Web:
    rim_radius: float
    thickness: float
    fillet: float


@dataclass(frozen=True)
class Arms:
    """Where the hub is too small for all its arms, they spring from a collar on it."""

    star: ArmStar
    collar_width: float


@dataclass(frozen=True)
class Crossings:
    """The counterclockwise outline of each opening."""

    openings: Sequence[Sequence[Line | Arc]]


@dataclass(frozen=True)
class Blank:
    """A plain disc has a hub as large as itself and as long as its face."""

    outer_radius: float
    face_width: float
    bore: Bore
    hub: Hub
    spokes: Web | Arms | Crossings | None = None

    @property
    def projection(self) -> Projection | None:
        hub = self.hub
        low, high = (hub.bottom, 0.0) if hub.bottom < 0 else (self.face_width, hub.top)
        return Projection(hub.radius, low, high) if low < high else None


@dataclass(frozen=True)
class Track:
    """Where a toothed belt, a V-belt or a chain runs on a rim."""

    pitch_radius: float
    #: The lower and the upper height of each row of teeth, or of each groove.
    rows: Sequence[tuple[float, float]]
    #: The outside without the teeth, as radius + i height.
    roots: Sequence[Line | Arc]
    #: Half a gap between the teeth, and how many there are.
    half_gap: Sequence[Line | Arc] = ()
    count: int = 0


@dataclass(frozen=True)
class WheelMakeup:
    """What a drawing needs beside a wheel's teeth. A ring has no `blank`."""

    blank: Blank | None
    #: A pulley's outside, as radius + i height.
    tread: Sequence[Line | Arc] = ()
    #: The cones that lofted teeth end on.
    ends: tuple[Line, Line] | None = None
    #: The outline of what a sector lacks.
    waste: Sequence[Line | Arc] = ()
    #: Of a blind hole on either side of the bore, along Y: its diameter, and its reach from the axis.
    sockets: tuple[float, float] | None = None
    track: Track | None = None
