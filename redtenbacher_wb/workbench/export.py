"""Writes document objects to files."""

import os
from collections.abc import Sequence
from pathlib import Path

from redtenbacher_wb import formats
from redtenbacher_wb.design_file import design_text
from redtenbacher_wb.files import write_bytes
from redtenbacher_wb.kernel import Assembly, step
from redtenbacher_wb.reports.lines import SheetStyle
from redtenbacher_wb.reports.page import sheet_page
from redtenbacher_wb.workbench.objects import (
    DocumentObject,
)
from redtenbacher_wb.workbench.products import parts_by_label, products

FilePath = str | os.PathLike[str]


def export_step(objects: Sequence[DocumentObject], path: FilePath) -> None:
    """Writes the objects where they stand, named by their labels. A set is an assembly."""
    step.export_step(step.product(Path(path).stem, products(objects)), Path(path))


def export_file(
    objects: Sequence[DocumentObject],
    path: FilePath,
    *,
    tolerance: float = 0.01,
    kerf: float = 0.0,
    shrinkage: float = 0.0,
) -> None:
    """As STEP, STL, 3MF, DXF, SVG or PNG, or as a TOML design, by the path's suffix.

    The outlines of several solids go to one file each, numbered from 1.
    """
    path, allowances = Path(path), formats.Allowances(tolerance, kerf, shrinkage)
    suffix = path.suffix[1:].casefold()
    if suffix == "toml":
        write_bytes(path, design_text(parts_by_label(objects)).encode())
        return
    whole = step.product(path.stem, products(objects))
    if suffix in formats.FLAT_FORMATS and isinstance(whole, Assembly):
        for number, component in enumerate(step.leaves(whole), 1):
            formats.write(component, path.with_stem(f"{path.stem}-{number}"), allowances)
    else:
        formats.write(whole, path, allowances)


def export_sheet(
    objects: Sequence[DocumentObject],
    path: FilePath,
    *,
    inch: bool = False,
    material: str | None = None,
) -> None:
    """Writes the calculation sheets as one HTML page."""
    write_bytes(
        Path(path), sheet_page(parts_by_label(objects), SheetStyle(inch, material)).encode()
    )
