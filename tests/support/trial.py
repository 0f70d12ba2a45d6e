"""Puts one design to the quality bar, in whichever kernel is loaded."""

import re
import sys
import tempfile
from pathlib import Path

from redtenbacher_wb.design_file import part_from_table
from redtenbacher_wb.errors import DesignError


def refusal_or_proof(table):
    """The cause of a refusal, or "" for a design that holds. Any exception is a fault."""
    try:
        part = part_from_table(table)
    except DesignError as error:
        assert error.parameter and error.cause
        return f"{error.parameter}: {error.cause}"
    check = part.check()
    faults = [fault for finding in check.findings for fault in finding.faults]
    assert all(_is_foretold(fault, part.warnings) for fault in faults), faults
    with tempfile.TemporaryDirectory() as folder:
        part.export_step(path := Path(folder) / "part.step")
        returned = _solids_of(path)
    if part.is_solid:
        for (name, solid), back in zip(part.solids().items(), returned, strict=True):
            assert solid.isValid(), f"{name} is invalid"
            assert back.isValid(), f"{name} is invalid after STEP"
            before, after = _volume(solid), _volume(back)
            assert abs(after - before) < 1e-3 * before, f"{name}'s volume changes in STEP"
    return ""


def _is_foretold(fault, warnings):
    """Teeth that knock and a belt that slips can be made, so they get a warning and no refusal."""
    told = " ".join(warnings)
    return any(
        re.search(found, fault) and warned in told
        for found, warned in (("contact ratio|uneven", "will knock"), ("slips", "will slip"))
    )


def _solids_of(path):
    if "FreeCAD" in sys.modules:
        import Part

        return Part.read(str(path)).Solids
    import cadquery

    return cadquery.importers.importStep(str(path)).solids().vals()


def _volume(solid):
    return solid.Volume if "FreeCAD" in sys.modules else solid.Volume()
