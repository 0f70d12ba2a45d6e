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
from redtenbacher_wb.cli.build import FORMATS, build
from redtenbacher_wb.cli.sources import read_source, split_flags
from redtenbacher_wb.errors import BuildError, InputError
from redtenbacher_wb.parts.kinds import kind_class, kind_names
from redtenbacher_wb.reports import text

WOULD_NOT_RUN, BAD_INPUT, KERNEL_FAILED, INTERRUPTED = 1, 2, 3, 130
_OWN_OPTIONS = ("--json", "--output", "--format", "--name", "--help", "--version")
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
        print(f"redtenbacher: {error}", file=sys.stderr)
        return BAD_INPUT if isinstance(error, InputError) else KERNEL_FAILED
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        # The reader has all it wants; keep Python from complaining as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    return code


def _run(options: argparse.Namespace, flags: dict[str, str]) -> int:
    if options.command == "list":
        if flags:
            raise InputError(f"list takes no --{next(iter(flags))}")
        if options.kind:
            print(text.parameters_text(kind_class(options.kind)))
        else:
            print(text.kinds_text([kind_class(name) for name in kind_names()]))
        return 0
    parts = read_source(options.source, flags, options.name)
    if options.command == "build":
        build(parts, options.output, options.format)
    elif options.command == "check":
        checks = {name: part.check() for name, part in parts.items()}
        if options.json:
            print(
                json.dumps(
                    {name: text.check_data(check) for name, check in checks.items()}, indent=2
                )
            )
        else:
            print("\n".join(text.check_text(name, check) for name, check in checks.items()))
        return 0 if all(check.runs for check in checks.values()) else WOULD_NOT_RUN
    elif options.json:
        print(json.dumps({name: text.sheet_data(part) for name, part in parts.items()}, indent=2))
    else:
        print("\n\n".join(text.sheet_text(name, part) for name, part in parts.items()))
    return 0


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
        command.add_argument("source", metavar="FILE|KIND", help="a design file, or a kind")
        command.add_argument("--name", help="name a part given by flags, or pick one from the file")
        return command

    size = with_source("size", "print the calculation sheet")
    size.add_argument("--json", action="store_true", help="print one JSON object")
    check = with_source("check", "turn each set through its cycle and say whether it runs")
    check.add_argument("--json", action="store_true", help="print one JSON object")
    building = with_source("build", "write the solids")
    building.add_argument(
        "-o", "--output", type=Path, default=Path(), metavar="DIR", help="default: here"
    )
    building.add_argument(
        "--format", default="step", help=f"any of {','.join(FORMATS)}; default: step"
    )
    return parser
