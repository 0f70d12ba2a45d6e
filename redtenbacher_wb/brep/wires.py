"""Writes plane curves as OCCT's BREP text."""

import math
from collections.abc import Sequence

import numpy as np

from redtenbacher_wb.brep import carriers
from redtenbacher_wb.brep.topology import Edge, Vertex
from redtenbacher_wb.brep.wall import Piece, end_of, plane_curve, start_of
from redtenbacher_wb.brep.writer import wires_text
from redtenbacher_wb.geometry.arrays import lift

_JOINT = 1e-6


def chains_text(
    chains: Sequence[Sequence[Piece]], ellipse: tuple[float, float] | None = None
) -> str:
    """A wire for each chain, after one for an ellipse with these semi-axes."""
    wires = []
    if ellipse is not None:
        vertex = Vertex(lift(complex(ellipse[0]), 0.0))
        curve = carriers.ellipse(np.zeros(3), np.array([1.0, 0.0, 0.0]), *ellipse)
        wires.append([Edge(curve, math.tau, vertex, vertex)])
    for chain in chains:
        vertices = [Vertex(lift(start_of(piece), 0.0)) for piece in chain]
        closed = abs(end_of(chain[-1]) - start_of(chain[0])) < _JOINT
        vertices.append(vertices[0] if closed else Vertex(lift(end_of(chain[-1]), 0.0)))
        edges = []
        for piece, start, end in zip(chain, vertices, vertices[1:], strict=False):
            carrier, length = plane_curve(piece, 0.0)
            edges.append(Edge(carrier, length, start, end, tolerance=_JOINT))
        wires.append(edges)
    return wires_text(wires)
