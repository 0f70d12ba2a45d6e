"""Builds a lever from its plate and its bosses."""

from collections.abc import Sequence
from dataclasses import dataclass

from redtenbacher_wb.brep.lathe import Lathe
from redtenbacher_wb.brep.topology import Band, flat_face, opposite
from redtenbacher_wb.brep.wall import wall
from redtenbacher_wb.geometry.plane import Line, rounded_path
from redtenbacher_wb.geometry.plate import Bar, Eye, plate_outline
from redtenbacher_wb.kernel import Kernel, Shape
from redtenbacher_wb.levers.fork import Fork
from redtenbacher_wb.wheels.blank import Bore
from redtenbacher_wb.wheels.solid import bore_band

#: A turned step that stands on a boss: diameter and length.
Step = tuple[float, float]


@dataclass(frozen=True)
class Boss:
    """Centered on the plate's mid-plane. It has a hole, or steps such as pins above and below."""

    center: complex
    diameter: float
    length: float
    hole: float = 0.0
    above: Sequence[Step] = ()
    below: Sequence[Step] = ()
    keyed: Bore | None = None
    #: How far its middle lies below the plate's.
    sunk: float = 0.0


@dataclass(frozen=True)
class Lever:
    """The plate lies between z = 0 and `thickness`."""

    bosses: Sequence[Boss]
    bars: Sequence[Bar]
    thickness: float
    fillet: float
    #: The radius of a plate that is a disc about the origin, and not its bars and eyes.
    disc: float = 0.0

    @property
    def notch(self) -> float:
        return 4 * self.fillet

    def eye(self, boss: Boss) -> Eye:
        """The plate's round about a boss, with room for the fillet at the boss's foot."""
        return Eye(boss.center, boss.diameter / 2 + 1.25 * self.fillet)

    def build(self, kernel: Kernel) -> Shape:
        eyes = [self.eye(boss) for boss in self.bosses]
        if self.disc:
            edge = Lathe().turn([Line(complex(self.disc), complex(self.disc, self.thickness))])
        else:
            edge = wall(plate_outline(eyes, self.bars, self.notch), 0.0, self.thickness)
        turned = [self._turn(boss) for boss in self.bosses]
        top = [edge.last, *(opposite(band.first) for band in turned)]
        bottom = [opposite(edge.first), *(band.last for band in turned)]
        faces = [
            flat_face(0.0, bottom, facing_up=False),
            flat_face(self.thickness, top, facing_up=True),
            *edge.faces,
            *(face for band in turned for face in band.faces),
        ]
        return kernel.solid(faces)

    def _turn(self, boss: Boss) -> Band:
        """From its foot on the plate's top, over the boss and round to its foot underneath."""
        lathe = Lathe(boss.center)
        above, below = (
            self._corners(boss, steps, side) for steps, side in ((boss.above, 1), (boss.below, -1))
        )
        # The flat from the eye's edge to the fillet belongs to the plate.
        upper, lower = rounded_path(above)[1:], rounded_path(below[::-1])[:-1]
        if boss.keyed and not boss.keyed.is_round:
            bore = bore_band(boss.keyed, lower[0].start.imag, upper[-1].end.imag)
            top, bottom = lathe.turn(upper, last=bore.first), lathe.turn(lower, first=bore.last)
            return Band([*top.faces, *bore.faces, *bottom.faces], top.first, bottom.last)
        if boss.hole:
            return lathe.turn([*upper, Line(upper[-1].end, lower[0].start), *lower])
        top, bottom = lathe.turn(upper), lathe.turn(lower)
        return Band([*top.faces, *bottom.faces], top.first, bottom.last)

    def _corners(
        self, boss: Boss, steps: Sequence[Step], side: int
    ) -> list[complex | tuple[complex, float]]:
        foot, height = (
            (self.thickness + side * span) / 2 for span in (self.thickness, boss.length)
        )
        height -= boss.sunk
        corners: list[complex | tuple[complex, float]] = [
            complex(self.eye(boss).radius, foot),
            (complex(boss.diameter / 2, foot), self.fillet),
            complex(boss.diameter / 2, height),
        ]
        for diameter, length in steps:
            corners += [
                complex(diameter / 2, height),
                complex(diameter / 2, height + side * length),
            ]
            height += side * length
        return [*corners, complex(boss.hole / 2, height)]


@dataclass(frozen=True)
class LeverMakeup:
    """What a drawing needs. A flat plate's bosses are its eyes, and no longer than it is thick."""

    lever: Lever
    #: The radius in the outline's inner corners.
    notch: float
    forks: Sequence[Fork] = ()
    #: A crankshaft's pin, which joins this web to its mirror image.
    crank_pin: Step | None = None
