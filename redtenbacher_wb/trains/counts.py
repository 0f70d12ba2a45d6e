"""Puts a train's tooth counts on its sheet: as given, from a box of change gears, or freely chosen."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from operator import mul
from typing import Any

from redtenbacher_wb.rules import Figure, default, derived, solved
from redtenbacher_wb.sizing import Sizing
from redtenbacher_wb.sizing.concession import Concession
from redtenbacher_wb.trains import search
from redtenbacher_wb.trains.search import Counts

MOST_STAGES = 6
#: In teeth: what the lathe's handbooks leave between a change gear and the next stud.
_STUD_ROOM = 15
#: An error beyond which a box is taken not to reach the ratio.
_OUT_OF_REACH = 0.05
_MOST_SETS = 60_000


def larger_pinions(given: Mapping[str, Any], suspects: Sequence[str]) -> Iterator[list[Concession]]:
    """For a train whose smallest gears leave shafts and bearings no room."""
    if "least_teeth" in suspects and not given.keys() & {
        "least_teeth",
        "stage_teeth",
        "available_teeth",
    }:
        for least in (
            (9, 10, 12, 14) if given.get("tooth_form") == "clock" else (20, 22, 25, 28, 32, 36)
        ):
            yield [Concession({"least_teeth": least}, "so that the shafts have room")]


def size_counts(
    sizing: Sizing, *, is_clock: bool, is_coaxial: bool, module: float | None
) -> Counts:
    """Without a `module`, each stage gets its own, and the steepest stands at the fast end."""
    if (given := sizing.given_as("stage_teeth")) is not None:
        found = [_given(sizing, given)]
    else:
        ratio = float(sizing.need("ratio", "is needed, or else stage_teeth"))
        tolerance = float(sizing.choose("ratio_tolerance", default(0, "the nearest there is")))
        if (box := sizing.given_as("available_teeth")) is not None:
            found = _from_box(sizing, ratio, tolerance, box, is_coaxial, module)
        else:
            found = _free(sizing, ratio, tolerance, is_clock, is_coaxial)
            is_growing = (module is not None) == (ratio > 1)
            found = [tuple(sorted(each, key=max, reverse=not is_growing)) for each in found]
    _record(sizing, found)
    return found[0]


def _given(sizing: Sizing, teeth: Sequence[int]) -> Counts:
    if len(teeth) % 2 or len(teeth) > 2 * MOST_STAGES:
        cause = "needs a driver and a driven gear for each of one to six stages"
        sizing.refuse("stage_teeth", cause=cause)
    return tuple(zip(teeth[::2], teeth[1::2], strict=True))


def _free(
    sizing: Sizing, ratio: float, tolerance: float, is_clock: bool, is_coaxial: bool
) -> list[Counts]:
    least = int(
        sizing.choose("least_teeth", default(8) if is_clock else default(18, "free of undercut"))
    )
    most = int(sizing.choose("most_teeth", default(120)))
    if most <= least:
        sizing.refuse(
            "most_teeth", "least_teeth", cause="leaves no teeth to choose from", hint=6 * least
        )
    step = max(ratio * (1 - tolerance), 1 / ratio / (1 + tolerance), 1) * (1 - search.EXACT)
    fewest = math.ceil(math.log(step) / math.log(most / least))
    usual = math.ceil(math.log(step) / math.log(10 if is_clock else 6))
    rule = solved(min(max(fewest, usual, 1 + is_coaxial), MOST_STAGES), "for a usual ratio in each")
    if (stages := int(sizing.choose("stage_count", rule))) < fewest:
        teeth = math.ceil(least * step ** (1 / stages))
        cause = (
            f"gears of {least} to {most} teeth reach only {(most / least) ** stages:.4g} to 1 here: "
            f"it takes {fewest} stages, or wheels of {teeth} teeth"
        )
        if fewest <= MOST_STAGES:
            sizing.refuse("stage_count", "most_teeth", "least_teeth", cause=cause, hint=fewest)
        sizing.refuse("most_teeth", "least_teeth", "stage_count", "ratio", cause=cause, hint=teeth)
    if is_coaxial and stages == 2:
        return search.coaxial_counts(ratio, (least, most), tolerance)
    return search.free_counts(ratio, stages, (least, most), tolerance)


def _from_box(
    sizing: Sizing,
    ratio: float,
    tolerance: float,
    box: Sequence[int],
    is_coaxial: bool,
    module: float | None,
) -> list[Counts]:
    stud = sizing.peek("bore") or 0
    room = max(_STUD_ROOM, 3 + stud / module if module else 0)
    given = sizing.given("stage_count")
    found: list[Counts] = []
    for stages in [int(given)] if given else range(1 + is_coaxial, 4):
        if len(box) < 2 * stages or stages > 3 or math.comb(len(box), stages) > _MOST_SETS:
            break
        more = search.box_counts(ratio, stages, box, tolerance, room, is_coaxial=is_coaxial)
        found = min(
            filter(None, (found, more)),
            key=lambda each: search.rank(ratio, tolerance, each[0])[0],
            default=[],
        )
        # A third stage is taken unasked only to reach the ratio at all.
        if found and search.rank(ratio, tolerance, found[0])[0] <= _OUT_OF_REACH * (stages - 1):
            break
    if not found:
        cause = "no train of up to three stages can be made of these gears"
        sizing.refuse("stage_count", "available_teeth", cause=cause)
    if search.rank(ratio, tolerance, found[0])[0] > _OUT_OF_REACH:
        cause = f"the nearest that these gears reach is {search.ratio_of(found[0]):.4g} to 1"
        sizing.refuse("stage_count", "ratio", cause=cause)
    return found


def _spelled(counts: Counts) -> str:
    return " ".join(f"{driver}:{driven}" for driver, driven in counts)


def _record(sizing: Sizing, found: Sequence[Counts]) -> None:
    is_given = sizing.has("stage_teeth")
    reason = "from stage_teeth" if is_given else "the fewest teeth that come nearest"
    sizing.record("stage_count", derived(len(found[0]), "counted"))
    sizing.note("tooth_counts", _spelled(found[0]), "driver and driven gear of each stage")
    ratios: list[Figure] = []
    for number, teeth in enumerate(found[0], 1):
        stage = sizing.of(f"stage{number}")
        driver = stage.record("driver_teeth", solved(teeth[0], reason))
        ratios.append(
            stage.result("ratio", stage.record("driven_teeth", solved(teeth[1], reason)) / driver)
        )
    actual = sizing.record("actual_ratio", reduce(mul, ratios).at(search.ratio_of(found[0])))
    if (wanted := sizing.given("ratio")) is None:
        sizing.record("ratio", actual)
        return
    error = sizing.record("ratio_error", actual / wanted - 1)
    if is_given and abs(error) > 0.01:
        sizing.refuse(
            "ratio", cause=f"contradicts the teeth, which give {actual:.5g}", hint=float(actual)
        )
    if abs(error) > (sizing.peek("ratio_tolerance") or 0) + 1e-9:
        sizing.warn(
            f"these teeth give a ratio of {actual:.8g}, which is {100 * abs(error):.2g} % off"
        )
    for place, counts in enumerate(found[1:], 1):
        off = 100 * (search.ratio_of(counts) / wanted - 1)
        sizing.of(f"choice{place + 1}").note(
            "runner_up", _spelled(counts), f"{off:+.2g} % off" if abs(off) > 1e-10 else "exact too"
        )
