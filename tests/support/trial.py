"""Puts one design to the quality bar, in whichever kernel is loaded."""

import sys
import tempfile
from pathlib import Path

from redtenbacher_wb.design_file import part_from_table
from redtenbacher_wb.errors import DesignError
from redtenbacher_wb.kernel import current_kernel
from redtenbacher_wb.kernel.step import export_step, product

#: About 400 teeth. The time of OCCT's STEP reader grows with nearly the cube of a face's edges.
MOST_FACES = 2500


def try_design(table, most_faces=MOST_FACES):
    """The outcome, and a refusal's cause. Any exception is a fault."""
    try:
        part = part_from_table(table)
        part.require_running()
    except DesignError as error:
        assert error.parameter and error.cause
        return "refused", f"{error.parameter}: {error.cause}"
    if not _in_freecad():  # the check needs no kernel, so once is enough
        faults = [fault for finding in part.check().findings for fault in finding.faults]
        assert not faults, faults
    builds = (member.build for member in part.members.values())
    distinct = list(dict(zip(builds, part.components("part"), strict=True)).values())
    for component in distinct:
        assert component.shape.isValid(), f"{component.name} is invalid"
    with tempfile.TemporaryDirectory() as folder:
        export_step(product("part", distinct), path := Path(folder) / "part.step")
        if max(_face_count(component.shape) for component in distinct) > most_faces:
            return "not-read-back", ""
        returned = _solids_of(path)
    for component, back in zip(distinct if part.is_solid else [], returned, strict=True):
        assert back.isValid(), f"{component.name} is invalid after STEP"
        before, after = map(current_kernel().volume, (component.shape, back))
        assert abs(after - before) < 1e-3 * before, f"{component.name}'s volume changes in STEP"
    return "built", ""


def _in_freecad():
    return "FreeCAD" in sys.modules


def _face_count(shape):
    return len(shape.Faces if _in_freecad() else shape.Faces())


def _solids_of(path):
    if _in_freecad():
        import Part

        return Part.read(str(path)).Solids
    import cadquery

    return cadquery.importers.importStep(str(path)).solids().vals()
