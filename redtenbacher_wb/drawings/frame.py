"""What a page has beside its views: frame, title block, tables and notes."""

import re
import textwrap
from collections.abc import Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

from redtenbacher_wb.drawings.marks import Mark, Pen, Stroke, Text, box, circle, path, room_for
from redtenbacher_wb.drawings.notation import Notation
from redtenbacher_wb.drawings.tables import Row, Table
from redtenbacher_wb.errors import InputError
from redtenbacher_wb.units import INCH


class Paper(NamedTuple):
    name: str
    size: complex

    @property
    def frame(self) -> tuple[complex, complex]:
        """ISO 5457: with room at the left for filing."""
        return 20 + 10j, self.size - (10 + 10j)


PAPERS = tuple(
    Paper(*each)
    for each in (("A4", 297 + 210j), ("A3", 420 + 297j), ("A2", 594 + 420j), ("A1", 841 + 594j))
)
INCH_PAPERS = tuple(
    Paper(f"ANSI {name}", INCH * size)
    for name, size in (("A", 11 + 8.5j), ("B", 17 + 11j), ("C", 22 + 17j), ("D", 34 + 22j))
)
TITLE_BLOCK = 170 + 27j
#: The title block's cells from the top, with their widths. The projection's symbol ends two rows.
_CELLS = (
    (("Name", 115), ("Kind", 55)),
    (("Material", 50), ("Mass", 36), ("General tolerance", 40), ("Scale", 18)),
    (("Drawing number", 50), ("Drawn by", 36), ("Date", 24), ("Units", 16), ("Sheet", 18)),
)
_ROW, _SIZE, _PAD = 4.3, 2.7, 1.2
LEAST_WIDTH = 74.0


def paper_named(name: str) -> Paper | None:
    """None for no name."""
    papers = (*PAPERS, *INCH_PAPERS)
    plain = re.sub(r"[ _-]", "", name).upper()
    found = next((each for each in papers if each.name.replace(" ", "") == plain), None)
    if name and not found:
        raise InputError(
            f"paper: {name!r} is not one of {', '.join(each.name for each in papers)}."
        )
    return found


def fitted(words: str, at: complex, size: float, width: float) -> Text:
    """Smaller, and then shorter, until it fits."""
    size = max(min(size, size * width / max(room_for(words, size), 1e-9)), 1.8)
    while room_for(words, size) > width * 1.0001:
        words = words[:-2] + "…"
    return Text(words, at, size, anchor=0.0)


def title_block(paper: Paper, fields: Mapping[str, str], notation: Notation) -> list[Mark]:
    low, high = paper.frame
    left = complex(high.real - TITLE_BLOCK.real, low.imag)
    marks: list[Mark] = [*box(low, high, Pen.OUTLINE), *box(left, left + TITLE_BLOCK, Pen.OUTLINE)]
    for cells, foot, height in zip(_CELLS, (16j, 8j, 0j), (11, 8, 8), strict=True):
        corner = left + foot
        for name, width in cells:
            marks += box(corner, corner + complex(width, height))
            room = width - 2 * _PAD
            marks.append(
                fitted(notation.say(name), corner + complex(_PAD, height - 1.6), 1.9, room)
            )
            if words := fields.get(name):
                size = 5.0 if name == "Name" else 3.1
                marks.append(fitted(words, corner + complex(_PAD, 0.36 * height - 0.2), size, room))
            corner += width
    return [*marks, *_projection_symbol(left + 157 + 8j, third_angle=notation.inch)]


def _projection_symbol(middle: complex, *, third_angle: bool) -> list[Mark]:
    """ISO 5456-2: a cone's frustum with its small end to the left, and its view from that end."""
    cone, end = (middle + 5, middle - 5) if third_angle else (middle - 5, middle + 5)
    return [
        *path(
            (
                cone + each
                for each in (-3.5 - 1.75j, 3.5 - 3.5j, 3.5 + 3.5j, -3.5 + 1.75j, -3.5 - 1.75j)
            ),
            Pen.OUTLINE,
        ),
        *(Stroke(circle(end, radius), Pen.OUTLINE) for radius in (1.75, 3.5)),
        *path([middle - 10.5, middle + 10.5], Pen.CHAIN),
        *path([end - 4.8j, end + 4.8j]),
    ]


def grid(rows: Sequence[Row], widths: Sequence[float], top_left: complex) -> list[Mark]:
    marks: list[Mark] = []
    edges, depth = [0.0, *accumulate(widths)], -1j * _ROW * len(rows)
    for rank, row in enumerate(rows):
        corner = top_left - 1j * _ROW * rank
        marks += path([corner, corner + edges[-1]])
        for words, left, width in zip(row, edges, widths, strict=False):
            marks.append(
                fitted(words, corner + complex(left + _PAD, -_ROW / 2), _SIZE, width - 2 * _PAD)
            )
    for edge in edges:
        marks += path([top_left + edge, top_left + edge + depth])
    return [*marks, *path([top_left + depth, top_left + depth + edges[-1]])]


def column(
    tables: Sequence[Table], notes: Sequence[str], notation: Notation
) -> tuple[list[Mark], complex]:
    """Tables and then notes, downwards from a top right corner at the origin; and the room that they take."""
    rows = [row for table in tables for row in table.rows]
    widths = [
        max((room_for(row[rank], _SIZE) for row in rows), default=0) + 2 * _PAD for rank in (0, 1)
    ]
    widths[0] = max(widths[0], LEAST_WIDTH - widths[1])
    marks: list[Mark] = []
    corner = complex(-sum(widths))
    for table in tables:
        marks += grid([[notation.say(table.title)]], [sum(widths)], corner)
        marks += box(
            corner, corner + complex(sum(widths), -_ROW * (len(table.rows) + 1)), Pen.OUTLINE
        )
        marks += grid(table.rows, widths, corner - 1j * _ROW)
        corner -= 1j * _ROW * (len(table.rows) + 1)
    corner -= 1.5j
    for note in notes:
        words = notation.say(note)
        letters = int(len(words) * (sum(widths) - 7) / room_for(words, _SIZE))
        for rank, line in enumerate(textwrap.wrap(words, letters)):
            marks += [] if rank else [Text("–", corner + _PAD - 2j, _SIZE, anchor=0.0)]
            marks.append(fitted(line, corner + 4 - 2j, _SIZE, sum(widths) - 5))
            corner -= 3.8j
    return marks, -corner


def parts_list(rows: Sequence[Row]) -> tuple[list[Mark], complex]:
    """ISO 7573: it stands on the title block, and counts upwards. Its lower right corner is at the origin."""
    size = complex(TITLE_BLOCK.real, _ROW * len(rows))
    return grid(rows[::-1], (12, 18, 62, 22, 36, 20), -size.conjugate()), size
