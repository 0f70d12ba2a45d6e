"""A view before it has a scale or a place: its lines, and the sizes that it must show.

Places are the part's own mm, as right + i up.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum

from redtenbacher_wb.drawings.marks import Piece, Stroke
from redtenbacher_wb.geometry.arrays import Points, bounds
from redtenbacher_wb.geometry.plane import Arc, Line, sample


class Side(Enum):
    """Where a dimension stands beside its view."""

    LEFT, RIGHT, BELOW, ABOVE = -1 + 0j, 1 + 0j, -1j, 1j

    @property
    def along(self) -> complex:
        """The way in which it measures, and reads."""
        return 1j if self.value.real else 1 + 0j


@dataclass(frozen=True)
class Linear:
    """`sign` is ⌀ or R. `plus` is a tolerance upwards, where there is no `fit`.

    One that is not `on_metal` ends on a pitch circle, a center or an apex.
    """

    name: str
    start: complex
    end: complex
    side: Side
    sign: str = ""
    fit: str = ""
    plus: float = 0.0
    datum: str = ""
    on_metal: bool = True
    #: It follows from others, and stands in brackets.
    is_auxiliary: bool = False

    @property
    def value(self) -> float:
        return abs(((self.end - self.start) / self.side.along).real)


@dataclass(frozen=True)
class Radial:
    """A radius, or with `is_diameter` a diameter. The view has the arc among its edges."""

    name: str
    arc: Arc
    is_diameter: bool = False

    @property
    def value(self) -> float:
        return self.arc.radius * (1 + self.is_diameter)


@dataclass(frozen=True)
class Angular:
    """Counterclockwise from `start` to `end`, seen from `vertex`."""

    name: str
    vertex: complex
    start: complex
    end: complex

    @property
    def sweep(self) -> float:
        return Arc.joining(self.start, self.end, self.vertex).sweep

    def upright(self) -> "Angular":
        """With its legs in the right order."""
        return self if self.sweep > 0 else Angular(self.name, self.vertex, self.end, self.start)


Size = Linear | Radial | Angular


@dataclass(frozen=True)
class Leader:
    """Words that point at one of these places. A `balloon` has an item's number."""

    words: str
    places: Sequence[complex]
    balloon: bool = False


@dataclass(frozen=True)
class DatumFace:
    letter: str
    at: complex
    side: Side


@dataclass
class View:
    """`name` is also its object's in FreeCAD."""

    name: str
    outline: list[Piece]
    caption: str = ""
    strokes: list[Stroke] = field(default_factory=list)
    #: Center lines, which run a little past these ends.
    axes: list[Line] = field(default_factory=list)
    #: For each part that is cut, the edges of its cut faces.
    hatched: list[list[Points]] = field(default_factory=list)
    #: Planes of sections by their letter, seen looking to the line's left.
    cuts: dict[str, Line] = field(default_factory=dict)
    sizes: list[Size] = field(default_factory=list)
    leaders: list[Leader] = field(default_factory=list)
    datums: list[DatumFace] = field(default_factory=list)
    #: For a detail, which has a scale of its own: its largest extent on paper.
    largest: float = 0.0

    @property
    def bounds(self) -> tuple[complex, complex]:
        return bounds(sample([*self.outline, *(each.piece for each in self.strokes)], 65))

    def center_cross(self) -> list[Line]:
        low, high = self.bounds
        return [Line(complex(low.real), complex(high.real)), Line(1j * low.imag, 1j * high.imag)]


@dataclass
class Figures:
    """All that one page shows. The `aligned` views stand in a row towards `onward`, in first angle."""

    aligned: list[View]
    onward: Side = Side.RIGHT
    others: list[View] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    #: Whether the row may be broken up to save paper, as its sections are lettered.
    may_part: bool = False
    #: The least share of the paper's height or width that the row should take.
    fill: float = 0.38

    @property
    def views(self) -> list[View]:
        return [*self.aligned, *self.others]
