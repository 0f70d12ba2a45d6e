"""A seeded slice of the sweep, and the readers under nonsense."""

import contextlib
import math
import random
import tempfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from redtenbacher_wb import units
from redtenbacher_wb.errors import InputError
from redtenbacher_wb.files.parts_list import read_parts
from redtenbacher_wb.kinds import kind_names
from support.equipped_designs import equipped
from support.random_designs import anywhere
from support.trial import try_design

seeded = settings(derandomize=True, deadline=None, database=None)
UNITS = [each for each in vars(units).values() if isinstance(each, units.Unit)]
SCRAPS = [*"0159.,/-+e \t\"'=;[]{}#\n\r\0²½°", "mm", "in", "kW", "1e999", "nan", "true", "teeth"]
scraps = st.lists(st.sampled_from(SCRAPS), max_size=8).map("".join)
FILES = {
    "d.toml": '[a]\nkind = "rack"\nmodule = "2 mm"\nteeth = 9\n',
    "l.csv": "name,kind,Module (mm),teeth\na,rack,2,9\n",
}


@pytest.mark.parametrize("kind", kind_names())
@pytest.mark.parametrize(("draw", "seed"), [(anywhere, 1), (equipped, 2)])
def test_a_design_holds_or_is_refused(kind, draw, seed):
    """The trial raises for any other outcome. Hypothesis would draw other seeds as the source changes."""
    try_design(draw(kind, random.Random(f"{kind} {seed}")))


@settings(seeded, max_examples=1000)
@given(scraps | st.text() | st.floats() | st.integers(), st.sampled_from(UNITS))
def test_a_quantity_is_finite_or_refused(typed, unit):
    with contextlib.suppress(ValueError):
        assert math.isfinite(units.parse_quantity(typed, unit))


@pytest.mark.parametrize("name", FILES)
@settings(seeded, max_examples=250)
@given(st.integers(0, 50), st.integers(0, 4), scraps.map(str.encode) | st.binary(max_size=6))
def test_a_damaged_file_is_read_or_refused(name, place, lost, inserted):
    whole = FILES[name].encode()
    with tempfile.TemporaryDirectory() as folder, contextlib.suppress(InputError):
        (path := Path(folder) / name).write_bytes(whole[:place] + inserted + whole[place + lost :])
        listed = read_parts(path)
        assert listed.parts or listed.errors
