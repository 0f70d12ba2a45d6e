"""Writes the files of `redtenbacher build`, on all cores."""

import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from redtenbacher_wb import formats
from redtenbacher_wb.cli.freecad_file import find_freecad, write_document
from redtenbacher_wb.cli.workers import results
from redtenbacher_wb.drawings.frame import paper_named
from redtenbacher_wb.drawings.page import PageStyle, pages_of
from redtenbacher_wb.drawings.pdf import pdf_bytes
from redtenbacher_wb.errors import BuildError, InputError
from redtenbacher_wb.files.parts_list import PartsList
from redtenbacher_wb.files.writing import write_bytes
from redtenbacher_wb.formats import Allowances
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.kernel import for_files_only
from redtenbacher_wb.kernel.step import product
from redtenbacher_wb.kinds import kind_class
from redtenbacher_wb.language import translator
from redtenbacher_wb.reports.lines import SheetStyle
from redtenbacher_wb.reports.page import sheet_page
from redtenbacher_wb.sizing import MachinePart

FORMATS = (*formats.SHAPE_FORMATS, "html", "pdf", "fcstd")
#: A part's name, and its files or its error.
Outcome = tuple[str, list[Path] | InputError | BuildError]


@dataclass(frozen=True)
class Order:
    folder: Path
    formats: Sequence[str]
    allowances: Allowances
    style: SheetStyle
    paper: str = ""

    def __post_init__(self) -> None:
        for name in self.formats:
            if name not in FORMATS:
                raise InputError(f"--format: {name!r} is not one of {', '.join(FORMATS)}.")
        users_of = {
            name: each.formats
            for name, each in formats.ALLOWANCE_RANGES.items()
            if getattr(self.allowances, name) != getattr(Allowances, name)
        }
        if self.style.inch:
            users_of["units"] = ("html", "pdf")
        if self.style.masses:
            users_of["mass"] = ("html",)
        if self.paper:
            users_of["paper"] = ("pdf",)
        for option, users in users_of.items():
            if not set(users) & set(self.formats):
                raise InputError(
                    f"--{option} would change nothing here; it applies to {', '.join(users)}."
                )
        paper_named(self.paper)
        if "fcstd" in self.formats:
            find_freecad()


def build(listed: PartsList, order: Order) -> list[InputError | BuildError]:
    """Prints each file's path. A part that fails does not stop the others; its error is returned."""
    say = translator(order.style.language)
    for name, part in listed.parts.items():
        for warning in part.warnings:
            print(f"{name}: {say(f'warning: {warning}')}", file=sys.stderr)
    failures: dict[str, InputError | BuildError] = {}
    jobs = [(name, part.kind, part.inputs, order) for name, part in listed.parts.items()]
    for name, outcome in _with_progress(results(_attempt, jobs, order.folder), len(jobs)):
        if isinstance(outcome, list):
            print(*outcome, sep="\n", flush=True)
        else:
            place = f"{listed.places[name]}: " if name in listed.places else ""
            failures.setdefault(str(outcome), type(outcome)(f"{place}{outcome}"))
    return list(failures.values())


def _with_progress(outcomes: Iterator[Outcome], count: int) -> Iterator[Outcome]:
    if count < 2 or not sys.stderr.isatty():
        yield from outcomes
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = BarColumn(), MofNCompleteColumn(), TimeRemainingColumn()
    console = Console(stderr=True, soft_wrap=True)
    # Paths that go to a pipe must stay there.
    with Progress(
        *columns, console=console, transient=True, redirect_stdout=sys.stdout.isatty()
    ) as bar:
        yield from bar.track(outcomes, total=count)


def _attempt(name: str, kind: str, inputs: dict[str, Any], order: Order) -> Outcome:
    try:
        with for_files_only():
            return name, list(_write(name, kind_class(kind).from_inputs(inputs), order))
    except (InputError, BuildError) as error:
        return name, error


def _write(name: str, part: MachinePart, order: Order) -> Iterator[Path]:
    components = part.components(name) if set(order.formats) & set(formats.SHAPE_FORMATS) else []
    own_frames = [replace(component, pose=Pose()) for component in components]
    skins: formats.Skins = {}
    for suffix in order.formats:
        if suffix == "html":
            write_bytes(
                path := order.folder / f"{name}.html",
                sheet_page({name: part}, order.style).encode(),
            )
            yield path
        elif suffix == "pdf":
            pages = pages_of(name, part, PageStyle(order.style, order.paper))
            write_bytes(path := order.folder / f"{name}.pdf", pdf_bytes(name, pages))
            yield path
        elif suffix == "fcstd":
            write_document(name, part, path := order.folder / f"{name}.FCStd")
            yield path
        else:
            whole = (
                []
                if suffix in formats.FLAT_FORMATS and len(components) > 1
                else [product(name, components)]
            )
            for each in [*whole, *(own_frames if len(components) > 1 and suffix != "png" else ())]:
                formats.write(
                    each,
                    path := order.folder / f"{each.name}.{suffix}",
                    order.allowances,
                    skins,
                    facing=part.is_shown_facing,
                )
                yield path
