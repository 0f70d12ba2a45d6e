"""What is put on paper. Places are mm, as x + iy from the lower left corner."""

import cmath
import math
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import Enum

import numpy as np

from redtenbacher_wb.geometry.arrays import Points
from redtenbacher_wb.geometry.plane import Arc, Line

Piece = Line | Arc
#: The type size of dimensions, whose capitals are then 2.5 mm high.
TEXT_SIZE = 3.5
_CAPITALS = 0.72
#: Helvetica and Arial, in thousandths of the type size, from the space to the tilde.
_WIDTHS = (
    "278 278 355 556 556 889 667 191 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556 "
    "556 556 278 278 584 584 584 556 1015 667 667 722 722 667 611 778 722 278 500 667 556 833 722 778 "
    "667 778 722 667 611 722 667 944 667 667 611 278 278 278 469 556 333 556 556 500 556 556 278 556 "
    "556 222 222 500 222 833 556 556 556 556 333 500 278 556 500 722 500 500 500 334 260 334 584"
)
_WIDTH_OF = {chr(32 + rank): int(each) for rank, each in enumerate(_WIDTHS.split())} | {
    "°": 400, "⌀": 778, "±": 584, "×": 584, "–": 556, "−": 556, "ß": 611, "·": 278, "µ": 556,
}  # fmt: skip
#: DejaVu Sans, which stands in where Arial is missing, runs this much wider.
WIDEST_FONT = 1.17


class Pen(Enum):
    """The width of a line of ISO 128, and its dashes and gaps."""

    OUTLINE = 0.5, ()
    THIN = 0.2, ()
    CHAIN = 0.2, (6.0, 0.8, 0.4, 0.8)
    HIDDEN = 0.25, (2.0, 0.8)

    def __init__(self, width: float, dashes: tuple[float, ...]) -> None:
        self.width, self.dashes = width, dashes


@dataclass(frozen=True)
class Stroke:
    piece: Piece
    pen: Pen = Pen.THIN

    def moved(self, shift: complex) -> "Stroke":
        return Stroke(self.piece.moved(1, shift), self.pen)


@dataclass(frozen=True)
class Text:
    """`at` is halfway up its capitals, and the share `anchor` along it. `angle` is radians."""

    words: str
    at: complex
    size: float = TEXT_SIZE
    anchor: float = 0.5
    angle: float = 0.0

    def moved(self, shift: complex) -> "Text":
        return replace(self, at=self.at + shift)

    @property
    def heading(self) -> complex:
        return cmath.rect(1, self.angle)

    @property
    def foot(self) -> complex:
        """Its anchor, on the baseline."""
        return self.at - 0.5j * _CAPITALS * self.size * self.heading

    @property
    def corners(self) -> Points:
        """Of the room that it needs in the widest font."""
        along = room_for(self.words, self.size) * (np.array([0, 1, 1, 0]) - self.anchor)
        return np.asarray(
            self.at + self.heading * (along + 0.45j * self.size * np.array([-1, -1, 1, 1]))
        )

    def covers(self, points: Points, margin: float = 0.0) -> int:
        """How many of these points."""
        own, (low, _, high, _) = (
            (each - self.at) / self.heading for each in (points, self.corners)
        )
        is_along = (low.real - margin < own.real) & (own.real < high.real + margin)
        return int(np.count_nonzero(is_along & (np.abs(own.imag) < high.imag + margin)))


@dataclass(frozen=True)
class Arrow:
    """A filled head at `tip`, pointing along the unit `heading`."""

    tip: complex
    heading: complex
    length: float = 2.6

    def moved(self, shift: complex) -> "Arrow":
        return replace(self, tip=self.tip + shift)

    @property
    def corners(self) -> Points:
        return np.asarray(
            self.tip - self.length * self.heading * np.array([0, 1 + 0.16j, 1 - 0.16j])
        )


Mark = Stroke | Text | Arrow


def text_width(words: str, size: float) -> float:
    letters = (unicodedata.normalize("NFD", each)[0] for each in words)
    return size * sum(_WIDTH_OF.get(each, 1000) for each in letters) / 1000


def room_for(words: str, size: float = TEXT_SIZE) -> float:
    signs = sum(map(words.count, "+−±=×"))  # it has these wider still
    return WIDEST_FONT * text_width(words, size) + 0.2 * size * signs


def path(corners: Iterable[complex], pen: Pen = Pen.THIN) -> list[Stroke]:
    stops = list(map(complex, corners))
    return [Stroke(Line(*ends), pen) for ends in zip(stops, stops[1:], strict=False)]


def box(low: complex, high: complex, pen: Pen = Pen.THIN) -> list[Stroke]:
    return path([low, complex(high.real, low.imag), high, complex(low.real, high.imag), low], pen)


def circle(center: complex, radius: float) -> Arc:
    return Arc(center, radius, 0.0, math.tau)


def scaled(piece: Piece, scale: float) -> Piece:
    if isinstance(piece, Line):
        return piece.moved(scale, 0j)
    return replace(piece, center=piece.center * scale, radius=piece.radius * scale)


def length_of(piece: Piece) -> float:
    return abs(piece.end - piece.start if isinstance(piece, Line) else piece.radius * piece.sweep)


def distance(piece: Piece, point: complex) -> float:
    if isinstance(piece, Line):
        share = ((point - piece.start) / (piece.end - piece.start)).real
        return abs(piece.start + min(max(share, 0.0), 1.0) * (piece.end - piece.start) - point)
    middle = Arc.joining(complex(piece.at(np.array([0.5]))[0]), point, piece.center)
    if abs(middle.sweep) <= abs(piece.sweep) / 2:
        return abs(abs(point - piece.center) - piece.radius)
    return min(abs(point - piece.start), abs(point - piece.end))


def points_along(pieces: Iterable[Piece], step: float) -> Points:
    each_piece = (each.at(np.linspace(0, 1, 2 + int(length_of(each) / step))) for each in pieces)
    return np.concatenate([np.zeros(0, complex), *each_piece])


def ink_of(marks: Iterable[Mark]) -> Points:
    """Points on all that the marks cover, close enough that no text fits between them."""
    pieces: list[Piece] = []
    for mark in marks:
        if isinstance(mark, Stroke):
            pieces.append(mark.piece)
        else:
            pieces += [each.piece for each in path([*mark.corners, *mark.corners[:3:2]])]
    return points_along(pieces, 0.8)
