"""One rack."""

import math
from dataclasses import dataclass

from redtenbacher_wb.gears import inputs, pitch
from redtenbacher_wb.gears.backlash import size_backlash
from redtenbacher_wb.gears.rack import size_rack_bar
from redtenbacher_wb.gears.single import size_toothing
from redtenbacher_wb.gears.teeth import RACK_COUNT, ToothSize, size_helix
from redtenbacher_wb.rules import ZERO, Subject
from redtenbacher_wb.sizing import Family, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.duty import PracticeInput
from redtenbacher_wb.sizing.parameters import Count, Length


@dataclass(frozen=True, kw_only=True, repr=False)
class Rack(MachinePart, inputs.MateInputs, inputs.ToothInputs, PracticeInput):
    """A toothed bar, cut square in the middle of a gap at each end so that lengths butt together.

    It runs along +X with its pitch line on y = 0 and its teeth towards +Y.
    """

    kind = "rack"
    example = {"module": 2, "teeth": 20}
    example_extras = {"process": "machined"}
    leading = ("face_width",)
    headline = ("linear_pitch", "length", "height")
    place = Family.PARALLEL, 4
    subjects = (Subject.TEETH,)

    teeth: Count = inputs.RACK_TEETH.again()
    min_length: Length = inputs.RACK_LENGTH.again()
    pitch_line_height: Length = inputs.PITCH_LINE_HEIGHT.again()

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        helix = size_helix(sizing)
        module = pitch.given_module(sizing, helix.cosine) or sizing.need("module")
        width = pitch.size_face_width(sizing, pitch.Rating(), module, math.inf)
        size = ToothSize(module, helix, size_backlash(sizing, pitch.Rating(), module, ZERO))
        toothing, _ = size_toothing(sizing, size, RACK_COUNT, width, None)
        return {"rack": size_rack_bar(sizing, toothing)[0]}
