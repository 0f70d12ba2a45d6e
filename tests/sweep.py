"""`make sweep`: random designs of every kind, each in a process of its own.

Seeds draw in turn an everyday design, one from anywhere in the stated ranges, and an equipped one.
"""

import argparse
import contextlib
import importlib
import json
import multiprocessing
import os
import random
import signal
import sys
import time
import traceback
from collections import Counter
from multiprocessing.connection import wait

from redtenbacher_wb.kinds import kind_class, kind_names
from support.equipped_designs import equipped
from support.random_designs import anywhere, everyday
from support.trial import MOST_FACES, try_design

EVERYDAY_SHARE = 0.95
DRAWS = everyday, anywhere, equipped


def draw_of(seed):
    return DRAWS[seed % len(DRAWS)]


def try_seed(kind, seed, options, pipe):
    signal.alarm(options.patience)
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # OCCT's chatter
    try:
        table = draw_of(seed)(kind, random.Random(f"{kind} {seed}"))
        pipe.send((None, json.dumps(table)))
        pipe.send(try_design(table, options.most_faces))
    except Exception as error:
        frame = traceback.extract_tb(error.__traceback__)[-1]
        cause = f"{error.__cause__ or error!r} in {frame.name}"
        pipe.send(("fault", cause[:300]))


def outcomes(jobs, options):
    """Yields kind, seed, outcome, seconds, and the design with the cause in words."""
    running = {}
    while jobs or running:
        while jobs and len(running) < options.workers:
            job, (reader, writer) = jobs.pop(0), multiprocessing.Pipe(duplex=False)
            process = multiprocessing.get_context("fork").Process(
                target=try_seed, args=(*job, options, writer)
            )
            process.start()
            running[process.sentinel] = process, reader, job, time.monotonic()
        for sentinel in wait(list(running)):
            process, reader, job, start = running.pop(sentinel)
            process.join()
            messages = []
            with contextlib.suppress(EOFError):
                while reader.poll():
                    messages.append(reader.recv())
            if process.exitcode:
                messages.append(
                    ("fault", "hang" if process.exitcode == -signal.SIGALRM else "crash")
                )
            words = " ".join(text for _, text in messages)
            yield *job, messages[-1][0], time.monotonic() - start, words


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("kinds", nargs="*", default=kind_names())
    parser.add_argument("--designs", type=int, default=200, help="for each kind")
    parser.add_argument("--first-seed", type=int, default=0)
    parser.add_argument("--draw", choices=[each.__name__ for each in DRAWS], help="and no other")
    parser.add_argument("--patience", type=int, default=1800, help="seconds until a design hangs")
    parser.add_argument(
        "--most-faces", type=int, default=MOST_FACES, help="that are read with all repairs"
    )
    parser.add_argument("--workers", type=int, default=os.cpu_count())
    parser.add_argument("--freecad", action="store_true", help="in FreeCAD's Python")
    parser.add_argument("--verbose", action="store_true", help="print every design")
    options = parser.parse_args()
    if options.freecad:
        importlib.import_module("FreeCAD")
    else:
        importlib.import_module("support.measure")
    # Loads once what every design needs. The mesher's threads would not survive a fork.
    try_design({"kind": "rack", "module": 1, "teeth": 1}, with_triangles=False)
    for kind in options.kinds:
        kind_class(kind)
    jobs = [
        (kind, seed)
        for seed in range(options.first_seed, options.first_seed + options.designs)
        if options.draw in (None, draw_of(seed).__name__)
        for kind in options.kinds
    ]
    ordinary, everything = Counter(), Counter()
    for kind, seed, outcome, seconds, words in outcomes(jobs, options):
        everything[outcome] += 1
        if is_everyday := draw_of(seed) is everyday:
            ordinary[kind] += 1
            ordinary[kind, outcome] += 1
        if options.verbose or outcome == "fault" or (outcome == "refused" and is_everyday):
            print(outcome, seed, f"{seconds:.1f}s", words, flush=True)
    shares = {
        kind: ordinary[kind, "built"] / ordinary[kind] for kind in options.kinds if ordinary[kind]
    }
    for kind, share in shares.items():
        print(f"{kind:22}{share:5.0%} of everyday designs build")
    print(dict(everything))
    return bool(everything["fault"]) or min(shares.values(), default=1) < EVERYDAY_SHARE


if __name__ == "__main__":
    sys.exit(main())
