"""Writes a solid whose teeth and arms are one tooth or arm in many places.

OCCT then reads and tessellates each face once. But an edit of one would reach all the others, so
such a solid is only for previews and triangles.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from redtenbacher_wb.brep.carriers import numbers
from redtenbacher_wb.brep.topology import EXACT, Edge, Face, Use, Vertex, opposite
from redtenbacher_wb.brep.writer import copies_of, document, vertex_records, vertex_tolerances

#: A turn about Z: pitches to the whole turn, and how many of them.
_Turn = tuple[int, int]
_Child = tuple[str, "_Shape", _Turn]


@dataclass(eq=False)
class _Shape:
    """`traces` are an edge's, by surface and by that surface's turn from the edge."""

    head: str
    flags: str
    children: Sequence[_Child] = ()
    span: str = ""
    traces: dict[tuple[int, _Turn], dict[bool, int]] = field(default_factory=dict)


def instanced_text(faces: Sequence[Face]) -> str:
    return _Writer(faces).text()


class _Writer:
    def __init__(self, faces: Sequence[Face]) -> None:
        edges = dict.fromkeys(use.edge for face in faces for loop in face.loops for use in loop)
        self._curves = {edge: number for number, edge in enumerate(edges, 1)}
        self._surfaces = [copies_of(face.surface, 1)[0] for face in faces]
        self._traces: dict[str, int] = {}
        self._locations: dict[_Turn, int] = {}
        self._edges: dict[tuple[Edge, int], _Shape] = {}
        self._vertices = {
            vertex: _Shape(vertex_records(vertex, tolerance, 1)[0].removesuffix("*"), "")
            for vertex, tolerance in vertex_tolerances(edges).items()
        }
        self._shapes = list(self._vertices.values())
        placed = [each for pair in enumerate(faces, 1) for each in self._faces(*pair)]
        shell = self._add(_Shape("Sh\n", "\n0101100\n", placed))
        self._add(_Shape("So\n", "\n1100000\n", [("+", shell, (1, 0))]))

    def text(self) -> str:
        labels = {shape: len(self._shapes) - index for index, shape in enumerate(self._shapes)}
        records = []
        for shape in self._shapes:
            below = (f"{way}{labels[each]} {self._at(turn)} " for way, each, turn in shape.children)
            records.append(f"{shape.head}{self._traced(shape)}{shape.flags}{''.join(below)}*")
        curves = [copies_of(edge.curve, 1)[0] for edge in self._curves]
        locations = [
            _pitch_turn(count) if power == 1 else f"2 {self._locations[count, 1]} {power} 0"
            for count, power in self._locations
        ]
        return document(list(self._traces), curves, self._surfaces, records, locations)

    def _add(self, shape: _Shape) -> _Shape:
        self._shapes.append(shape)
        return shape

    def _faces(self, surface: int, face: Face) -> list[_Child]:
        """The last copy gets a face of its own: to OCCT a whole turn is not the same as none."""
        loops = [opposite(loop) if face.flipped else loop for loop in face.loops]
        shapes = []
        for copy in dict.fromkeys((0, face.copies - 1)):
            wires = [[self._use(use, copy, surface) for use in loop] for loop in loops]
            own = [("+", self._add(_Shape("Wi\n", "\n0101100\n", each)), (1, 0)) for each in wires]
            shapes.append(self._add(_Shape(f"Fa\n0 {EXACT} {surface} 0\n", "\n0101000\n", own)))
        way = "-" if face.flipped else "+"
        return [
            (way, shapes[-1 if copy == face.copies - 1 else 0], (face.copies, copy))
            for copy in range(face.copies)
        ]

    def _use(self, use: Use, copy: int, surface: int) -> _Child:
        count = use.edge.copies
        own = (copy + use.copy) % count
        shape = self._edge(use.edge, (own + use.edge.end_copy) % count - own)
        if use.trace is not None:
            number = self._traces.setdefault(use.trace, len(self._traces) + 1)
            shape.traces.setdefault((surface, (count, copy - own)), {})[use.forward] = number
        return "+" if use.forward else "-", shape, (count, own - copy)

    def _edge(self, edge: Edge, onward: int) -> _Shape:
        if (edge, onward) not in self._edges:
            span = f"{numbers(edge.first, edge.first + edge.length)}\n"
            head = f"Ed\n{numbers(edge.tolerance)} 1 1 0\n1 {self._curves[edge]} 0 {span}"
            ends = [self._end("+", edge.start, 0), self._end("-", edge.end, onward)]
            self._edges[edge, onward] = self._add(_Shape(head, "0\n\n0101000\n", ends, span))
        return self._edges[edge, onward]

    def _end(self, way: str, vertex: Vertex, onward: int) -> _Child:
        return way, self._vertices[vertex], (vertex.copies, onward)

    def _traced(self, edge: _Shape) -> str:
        return "".join(
            f"3 {ways[True]} {ways[False]} CN {surface} {self._at(turn)} {edge.span}"
            if len(ways) == 2
            else f"2 {next(iter(ways.values()))} {surface} {self._at(turn)} {edge.span}"
            for (surface, turn), ways in edge.traces.items()
        )

    def _at(self, turn: _Turn) -> int:
        if turn[1] == 0:
            return 0
        self._locations.setdefault((turn[0], 1), len(self._locations) + 1)
        return self._locations.setdefault(turn, len(self._locations) + 1)


def _pitch_turn(count: int) -> str:
    cosine, sine = math.cos(math.tau / count), math.sin(math.tau / count)
    # OCCT takes the least error in the determinant for a scale, and its powers then grow.
    nearby = (cosine + step * math.ulp(cosine) for step in (0, 1, -1, 2, -2))
    cosine = min(nearby, key=lambda each: abs(each * each + sine * sine - 1))
    return f"1\n{numbers(cosine, -sine, 0, 0, sine, cosine, 0, 0, 0, 0, 1, 0)}"
