"""Parses the command line and turns errors into one message and an exit code."""

import argparse
import io
import json
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn

from redtenbacher_wb import __version__
from redtenbacher_wb.cli.sources import read_source, split_flags
from redtenbacher_wb.errors import BuildError, InputError
from redtenbacher_wb.parts.kinds import kind_class, kind_names
from redtenbacher_wb.parts_list import PartsList
from redtenbacher_wb.reports import text
from redtenbacher_wb.reports.lines import SheetStyle
from redtenbacher_wb.reports.table import sheet_csv
from redtenbacher_wb.rules.materials import DENSITIES
from redtenbacher_wb.units import LENGTH, PERCENT, Unit, parse_quantity

WOULD_NOT_RUN, BAD_INPUT, KERNEL_FAILED, INTERRUPTED = 1, 2, 3, 130
_OWN_OPTIONS = (
    *("--json", "--csv", "--html", "--units", "--material", "--name", "--help", "--version"),
    *("--output", "--format", "--tolerance", "--kerf", "--shrinkage"),
)
_FLAGS_HELP = (
    "In place of a file give a kind and its parameters: spur-gear --module 2 --teeth 20. "
    "'redtenbacher list KIND' shows them."
)


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        own, flags = split_flags(sys.argv[1:] if arguments is None else arguments, _OWN_OPTIONS)
        code = _run(_parser().parse_args(own), flags)
        sys.stdout.flush()
    except (InputError, BuildError) as error:
        return _report(error)
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        # The reader has all it wants; keep Python from complaining as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    return code


def _report(error: InputError | BuildError) -> int:
    print(f"redtenbacher: {error}", file=sys.stderr)
    return BAD_INPUT if isinstance(error, InputError) else KERNEL_FAILED


def _run(options: argparse.Namespace, flags: dict[str, str]) -> int:
    if options.command == "list":
        if flags:
            raise InputError(f"list takes no --{next(iter(flags))}")
        kinds = [kind_class(name) for name in ([options.kind] if options.kind else kind_names())]
        print(text.parameters_text(kinds[0]) if options.kind else text.kinds_text(kinds))
        return 0
    listed = read_source(options.source, flags, options.name)
    code = {"size": _size, "check": _check, "build": _build}[options.command](listed, options)
    return max([code, *(_report(InputError(message)) for message in listed.errors)])


def _style(options: argparse.Namespace) -> SheetStyle:
    return SheetStyle(options.units == "inch", options.material)


def _size(listed: PartsList, options: argparse.Namespace) -> int:
    parts, style = listed.parts, _style(options)
    if style.inch and (options.json or options.csv):
        raise InputError(
            "--units applies to sheets that people read; JSON and CSV are always metric."
        )
    if options.json:
        print(
            json.dumps(
                {name: text.sheet_data(part, style) for name, part in parts.items()}, indent=2
            )
        )
    elif options.csv:
        print(sheet_csv(parts, style), end="")
    elif options.html:
        from redtenbacher_wb.reports.page import sheet_page

        print(sheet_page(parts, style).encode("ascii", "xmlcharrefreplace").decode(), end="")
    elif parts:
        print("\n\n".join(text.sheet_text(name, part, style) for name, part in parts.items()))
    return 0


def _check(listed: PartsList, options: argparse.Namespace) -> int:
    checks = {name: part.check() for name, part in listed.parts.items()}
    if options.json:
        print(
            json.dumps({name: text.check_data(check) for name, check in checks.items()}, indent=2)
        )
    elif checks:
        print("\n".join(text.check_text(name, check) for name, check in checks.items()))
    return 0 if all(check.runs for check in checks.values()) else WOULD_NOT_RUN


def _build(listed: PartsList, options: argparse.Namespace) -> int:
    from redtenbacher_wb.cli.build import Order, build
    from redtenbacher_wb.cli.names import keep_usable_names
    from redtenbacher_wb.formats import Allowances

    units = {"tolerance": LENGTH, "kerf": LENGTH, "shrinkage": PERCENT}
    given = {
        name: _number(name, vars(options)[name], unit)
        for name, unit in units.items()
        if vars(options)[name]
    }
    suffixes = dict.fromkeys(name.strip().casefold() for name in options.format.split(","))
    order = Order(options.output, list(suffixes), Allowances(**given), _style(options))
    keep_usable_names(listed)
    return max(map(_report, build(listed, order)), default=0)


def _number(name: str, typed: str, unit: Unit) -> float:
    try:
        return parse_quantity(typed, unit)
    except ValueError as error:
        raise InputError(f"--{name}: {error}.") from None


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}. See '{self.prog} --help'.")


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="redtenbacher",
        description="Sizes and builds machine elements by Redtenbacher's rules.",
    )
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(dest="command", required=True)
    listing = commands.add_parser("list", help="show the kinds, or one kind's parameters")
    listing.add_argument("kind", nargs="?", metavar="KIND")

    def with_source(name: str, help: str) -> argparse.ArgumentParser:
        command = commands.add_parser(name, help=help, description=help, epilog=_FLAGS_HELP)
        command.add_argument(
            "source", metavar="FILE|KIND", help="a TOML design, a CSV parts list, or a kind"
        )
        command.add_argument("--name", help="name a part given by flags, or pick one from the file")
        return command

    size = with_source("size", "print the calculation sheet")
    style = size.add_mutually_exclusive_group()
    style.add_argument("--json", action="store_true", help="as one JSON object")
    style.add_argument("--csv", action="store_true", help="as one row per part")
    style.add_argument("--html", action="store_true", help="as a page with pictures")
    check = with_source("check", "turn each set through its cycle and say whether it runs")
    check.add_argument("--json", action="store_true", help="as one JSON object")
    building = with_source("build", "write the solids")
    building.add_argument(
        "-o", "--output", type=Path, default=Path(), metavar="DIR", help="default: here"
    )
    building.add_argument(
        "--format", default="step", help="any of step,stl,3mf,dxf,svg,png,html,fcstd; default: step"
    )
    building.add_argument("--tolerance", metavar="MM", help="of STL and 3MF; default: 0.01")
    building.add_argument(
        "--kerf", metavar="MM", help="width of the cut that follows a DXF or SVG outline"
    )
    building.add_argument(
        "--shrinkage", metavar="PERCENT", help="enlarge for a casting or a print that shrinks"
    )
    for command in (size, building):
        command.add_argument(
            "--units", choices=("metric", "inch"), default="metric", help="of the sheet"
        )
        command.add_argument(
            "--material", metavar="NAME", help=f"adds masses to the sheet: {', '.join(DENSITIES)}"
        )
    return parser
