"""`measure.py CONTENDER CASE STEP_FILE` times one case in this process, and prints JSON."""

import gc
import json
import statistics
import sys
import time
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from typing import Any

from cases import CASES, PEERS

#: Repeats stop at this count, or after this many seconds.
REPEATS, PATIENCE = 7, 5.0


def timed(build: Callable[[], Any], prepare: Callable[[], object]) -> tuple[dict[str, float], Any]:
    """The median time, and how far the first build raised the peak of resident memory."""
    times: list[float] = []
    before = peak = _peak_megabytes()
    while len(times) < REPEATS and sum(times) < PATIENCE:
        built = None
        seconds, built = _timed_once(build, prepare)
        times.append(seconds)
        peak = peak if times[1:] else _peak_megabytes()
    return {"seconds": statistics.median(times), "peak": peak, "added": peak - before}, built


def timed_in_turns(build: Callable[[], Any]) -> dict[str, float]:
    """The medians of a build and of U, taken in turns, so that a slow spell falls on both."""
    turns = [
        [_timed_once(each, new_document)[0] for each in (build, unit_gear)] for _ in range(REPEATS)
    ]
    seconds, unit = map(statistics.median, zip(*turns, strict=True))
    return {"seconds": seconds, "unit": unit}


def _timed_once(build: Callable[[], Any], prepare: Callable[[], object]) -> tuple[float, Any]:
    prepare()
    gc.collect()
    start = time.perf_counter()
    built = build()
    return time.perf_counter() - start, built


def _peak_megabytes() -> float:
    """Linux's own count: getrusage would include the parent's peak."""
    return int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) / 1024


def forget_results() -> None:
    for name, module in list(sys.modules.items()):
        for each in list(vars(module).values()) if name.startswith("redtenbacher_wb") else ():
            if hasattr(each, "cache_clear") and each.cache_parameters()["maxsize"]:
                each.cache_clear()


def new_document() -> None:
    import FreeCAD

    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)
    FreeCAD.newDocument()
    forget_results()


@cache
def unit_gear_maker() -> Callable[[str], Any]:
    import FreeCAD

    sys.path.append(FreeCAD.getResourceDir() + "Mod/PartDesign")
    from InvoluteGearFeature import makeInvoluteGear

    return makeInvoluteGear


def unit_gear() -> Any:
    import FreeCAD
    import Part

    gear = unit_gear_maker()("Unit")
    gear.NumberOfTeeth, gear.Modules = 200, 2
    FreeCAD.ActiveDocument.recompute()
    return Part.Face(gear.Shape).extrude(FreeCAD.Vector(0, 0, 20))


def in_freecad(case: str, path: str) -> dict[str, float]:
    import FreeCAD

    from redtenbacher_wb.workbench import create, export_step

    def build() -> Any:
        obj = create(CASES[case].kind, **CASES[case].inputs)
        FreeCAD.ActiveDocument.recompute()
        return obj

    result, obj = timed(build, new_document)
    if CASES[case].target:
        export_step([obj], path)
    return result | timed_in_turns(build)


def in_cadquery(case: str, path: str) -> dict[str, float]:
    from redtenbacher_wb.kernel import current_kernel
    from redtenbacher_wb.parts.kinds import kind_class

    current_kernel()
    part = partial(kind_class(CASES[case].kind), **CASES[case].inputs)
    result, _ = timed(lambda: part().solids(), forget_results)
    if CASES[case].target:
        part().export_step(path)
    return result


def freecads_own(case: str, path: str) -> dict[str, float]:
    unit_gear_maker()
    result, solid = timed(unit_gear, new_document)
    solid.exportStep(path)
    return result | {"unit": result["seconds"]}


def peer(name: str, case: str, path: str) -> dict[str, float]:
    from build123d import Compound, export_step

    result, solids = timed(PEERS[name][0]()[case], lambda: None)
    export_step(Compound(solids), path)
    return result


if __name__ == "__main__":
    contender, *arguments = sys.argv[1:]
    own = {"FreeCAD": in_freecad, "CadQuery": in_cadquery, "InvoluteGear": freecads_own}
    print("\n" + json.dumps(own.get(contender, partial(peer, contender))(*arguments)), flush=True)
