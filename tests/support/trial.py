"""Puts one design to the quality bar, in whichever kernel is loaded."""

import tempfile
from pathlib import Path

from redtenbacher_wb.errors import DesignError
from redtenbacher_wb.files.design import part_from_table
from redtenbacher_wb.geometry.welding import weld
from redtenbacher_wb.kernel import current_kernel
from redtenbacher_wb.kernel.deferred import DeferredKernel
from redtenbacher_wb.kernel.step import export_step, product
from redtenbacher_wb.sizing.check import is_knocking
from support.caliper import disagreements
from support.step_reader import in_freecad, read_solids

#: About 400 teeth. A larger solid is read back without the reader's slowest repair.
MOST_FACES = 2500


def try_design(table, most_faces=MOST_FACES, *, with_triangles=True):
    """The outcome, and a refusal's cause. Any exception is a fault."""
    try:
        part = part_from_table(table)
        part.require_running()
    except DesignError as error:
        assert error.parameter and error.cause
        return "refused", f"{error.parameter}: {error.cause}"
    if not in_freecad():  # the check needs no kernel, so once is enough
        faults = [fault for finding in part.check().findings for fault in finding.faults]
        # A belt that slips only at speed is built, with a warning.
        slips = any("the belt will slip" in warning for warning in part.warnings)
        faults = [fault for fault in faults if not (slips and "slips" in fault)]
        assert all(map(is_knocking, faults)) if table.get("allow_knocking") else not faults, faults
    components = dict(zip(part.members, part.components("part"), strict=True))
    distinct = list({part.members[name].build: each for name, each in components.items()}.values())
    for component in distinct:
        assert component.shape.isValid(), f"{component.name} is invalid"
    differing = disagreements(part, {name: each.shape for name, each in components.items()})
    assert not differing, differing
    if with_triangles and part.is_solid and not in_freecad():
        for name in {member.build: name for name, member in part.members.items()}.values():
            _try_triangles(part, name, components[name].shape)
    with tempfile.TemporaryDirectory() as folder:
        export_step(product("part", distinct), path := Path(folder) / "part.step")
        faces = max(_face_count(component.shape) for component in distinct)
        returned = read_solids(path, repair_intersections=faces <= most_faces)
    for component, back in zip(distinct if part.is_solid else [], returned, strict=True):
        assert back.isValid(), f"{component.name} is invalid after STEP"
        before, after = map(current_kernel().volume, (component.shape, back))
        assert abs(after - before) < 1e-3 * before, f"{component.name}'s volume changes in STEP"
    return "built", ""


def _try_triangles(part, member, solid):
    """As the command line makes them."""
    from support.measure import straying

    kernel = DeferredKernel()
    tolerance = kernel.extent(solid) / 5000
    faces = kernel.tessellate(part.solid(member, kernel), tolerance)
    assert weld(faces), f"{member}'s triangles leave holes"
    share = straying(solid, faces, 400) / tolerance
    assert share <= 1, f"{member}'s triangles stray by {share:.2f} of their tolerance"


def _face_count(shape):
    return len(shape.Faces if in_freecad() else shape.Faces())
