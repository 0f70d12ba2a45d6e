"""Pages as a PDF, in the Helvetica that every reader has."""

import cmath
import math
import unicodedata
import zlib
from collections.abc import Sequence

from redtenbacher_wb.drawings.marks import Arrow, Mark, Piece, Text, text_width
from redtenbacher_wb.drawings.page import Page
from redtenbacher_wb.geometry.plane import Line
from redtenbacher_wb.units import INCH

_POINTS_PER_MM = 72 / INCH
_STAND_INS = str.maketrans("⌀−", "Ø–")


def pdf_bytes(title: str, pages: Sequence[Page]) -> bytes:
    kids = " ".join(f"{5 + 2 * rank} 0 R" for rank in range(len(pages)))
    objects = [
        b"<</Type/Catalog/Pages 2 0 R/ViewerPreferences<</PrintScaling/None>>>>",
        f"<</Type/Pages/Kids[{kids}]/Count {len(pages)}>>".encode(),
        b"<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>",
        f"<</Title<feff{title.encode('utf-16-be', 'replace').hex()}>/Creator(Redtenbacher)>>".encode(),
    ]
    for page in pages:
        size = _place(page.layout.paper.size * _POINTS_PER_MM)
        start = f"{_POINTS_PER_MM:.6f} 0 0 {_POINTS_PER_MM:.6f} 0 0 cm 1 J 1 j"
        content = zlib.compress("\n".join([start, *map(_painted, page.marks)]).encode())
        objects += [
            f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 {size}]/Resources<</Font<</F 3 0 R>>>>"
            f"/Contents {len(objects) + 2} 0 R>>".encode(),
            b"<</Filter/FlateDecode/Length %d>>\nstream\n%b\nendstream" % (len(content), content),
        ]
    file, index = b"%PDF-1.6\n%\xe2\xe3\xcf\xd3\n", b"0000000000 65535 f \n"
    for number, body in enumerate(objects, 1):
        index += b"%010d 00000 n \n" % len(file)
        file += b"%d 0 obj\n%b\nendobj\n" % (number, body)
    count = len(objects) + 1
    trailer = b"trailer\n<</Size %d/Root 1 0 R/Info 4 0 R>>\nstartxref\n%d\n%%%%EOF\n" % (
        count,
        len(file),
    )
    return file + b"xref\n0 %d\n" % count + index + trailer


def _place(point: complex) -> str:
    return f"{point.real:.3f} {point.imag:.3f}"


def _painted(mark: Mark) -> str:
    if isinstance(mark, Text):
        start, way = (
            mark.foot - mark.anchor * text_width(mark.words, mark.size) * mark.heading,
            mark.heading,
        )
        letters = b"".join(map(_letter, mark.words.translate(_STAND_INS))).hex()
        matrix = " ".join(map(_place, (way, 1j * way, start)))
        return f"BT /F {mark.size:.3f} Tf {matrix} Tm <{letters}> Tj ET"
    if isinstance(mark, Arrow):
        return "{} m {} l {} l f".format(*map(_place, mark.corners))
    return f"{mark.pen.width} w [{' '.join(map(str, mark.pen.dashes))}] 0 d {_path(mark.piece)} S"


def _letter(letter: str) -> bytes:
    """One that the font lacks loses its accent, or else becomes a question mark."""
    return letter.encode("cp1252", "ignore") or unicodedata.normalize("NFKD", letter)[0].encode(
        "cp1252", "replace"
    )


def _path(piece: Piece) -> str:
    if isinstance(piece, Line):
        return f"{_place(piece.start)} m {_place(piece.end)} l"
    count = math.ceil(abs(piece.sweep) / 0.8) or 1
    step, words = piece.sweep / count, [f"{_place(piece.start)} m"]
    handle = 4j / 3 * math.tan(step / 4)
    for rank in range(count):
        first, last = (
            cmath.rect(piece.radius, piece.start_angle + step * each) for each in (rank, rank + 1)
        )
        words += [
            *(
                _place(piece.center + each)
                for each in (first * (1 + handle), last * (1 - handle), last)
            ),
            "c",
        ]
    return " ".join(words)
