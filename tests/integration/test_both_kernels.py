"""FreeCAD's results, read back by CadQuery."""

import json

from pytest import approx

from support.designs import SOLID_DESIGNS, design
from support.freecad import run_gui, run_headless
from support.measure import assert_sound, read_step

VOLUMES = """
import json, FreeCAD
from support.designs import SOLID_DESIGNS, design
print(json.dumps({name: [s.Volume for s in design(name).solids().values()] for name in SOLID_DESIGNS}))
"""


def test_both_kernels_give_equal_volumes():
    in_freecad = json.loads(run_headless(VOLUMES).splitlines()[-1])
    for name in SOLID_DESIGNS:
        volumes = [solid.Volume() for solid in design(name).solids().values()]
        assert volumes == approx(in_freecad[name], rel=1e-5), name


def test_cadquery_reads_what_the_toolbar_exports(tmp_path):
    run_gui("toolbar", tmp_path)
    for kind, volumes in json.loads((tmp_path / "volumes.json").read_text()).items():
        solids = read_step(tmp_path / f"{kind}.step")
        assert [solid.Volume() for solid in solids] == approx(volumes, rel=1e-3)
        for solid in solids:
            assert_sound(solid)
