"""Sheets and references as tables: colored and wrapped in a terminal, and plain text in a pipe."""

import inspect
import shlex
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence

from rich.console import Console, RenderableType
from rich.table import Table
from rich.text import Text

from redtenbacher_wb.language import Translator
from redtenbacher_wb.reports.digest import Digest, Section, Standing
from redtenbacher_wb.reports.labels import label, summary
from redtenbacher_wb.sizing import MachinePart
from redtenbacher_wb.sizing.parameters import Flag

_STYLES = {Standing.GOOD: "bold green", Standing.OPEN: "bold", Standing.BAD: "bold red"}
#: So that a pipe gets each row on one line.
_ENDLESS = 2000


def show(parts: Iterable[RenderableType]) -> None:
    is_terminal = sys.stdout.isatty()
    console = Console(
        force_terminal=is_terminal,
        width=None if is_terminal else _ENDLESS,
        markup=False,
        emoji=False,
        highlight=False,
    )
    with console.capture() as captured:
        for each in parts:
            console.print(each, crop=False)
    print("\n".join(line.rstrip() for line in captured.get().splitlines()))


def _table(*styles: str, heads: Sequence[str] = ()) -> Table:
    """Only the last column wraps."""
    table = Table(box=None, show_header=bool(heads), header_style="bold cyan", padding=(0, 0, 0, 2))
    for rank, style in enumerate(styles):
        is_last = rank == len(styles) - 1
        table.add_column(
            heads[rank] if heads else "", style=style, no_wrap=not is_last, overflow="fold"
        )
    return table


def _pairs(rows: Iterable[Sequence[str]], *styles: str) -> Table:
    table = _table(*styles)
    for row in rows:
        table.add_row(*row)
    return table


def sheet(name: str, digest: Digest, *, with_numbers: bool) -> Iterator[RenderableType]:
    say, (standing, verdict) = digest.say, digest.verdict()
    yield Text(f"{name} ({digest.part.kind})", "bold")
    yield Text(verdict, _STYLES[standing])
    yield from (Text(say(f"warning: {each}"), "yellow") for each in digest.part.warnings)
    yield from ("", _pairs(digest.main_figures(), "", "bold"))
    yield from ("", Text(say("Inputs"), "bold cyan"), _pairs(digest.inputs(), "", "bold"))
    for section in digest.sections():
        yield from ("", _section(digest, section, with_numbers))


def _section(digest: Digest, section: Section, with_numbers: bool) -> Table:
    say, members = digest.say, section.members
    heads = [section.title, *digest.heads(section), ""]
    table = _table("", *["bold"] * len(members), "dim", heads=heads)
    table.pad_edge = False
    for row in section.rows:
        values = {member: digest.value(row.name, each) for member, each in row.lines.items()}
        how = ("\n" if with_numbers else "; ").join(digest.how(row, with_numbers=with_numbers))
        words = "; ".join(
            filter(None, (": ".join(filter(None, (digest.origin(row), how))), digest.sources(row)))
        )
        name = row.name if say.language == "en" else say.word(label(row.name))
        table.add_row(f"  {name}", *(values.get(each, "") for each in members), words)
    return table


def check(text: str, *, runs: bool) -> Text:
    """The first line has the verdict."""
    colored = Text(text)
    colored.highlight_regex(r"\A.*", _STYLES[Standing.GOOD if runs else Standing.BAD])
    return colored


def kinds(all_kinds: Sequence[type[MachinePart]], say: Translator) -> Iterator[RenderableType]:
    table = _pairs(((kind.kind, say.word(summary(kind))) for kind in all_kinds), "bold", "")
    table.pad_edge = False
    yield table


def parameters(
    kind: type[MachinePart], say: Translator, *, as_flags: bool
) -> Iterator[RenderableType]:
    yield inspect.cleandoc(kind.__doc__ or "") if say.language == "en" else say.word(summary(kind))
    groups: dict[str, list[Sequence[str]]] = {}
    for name, each in kind.parameters().items():
        accepts = (
            ""
            if as_flags and isinstance(each, Flag)
            else say(each.accepts)
            if " to " in each.accepts
            else each.accepts
        )
        words = say.word(each.help) + f" [{accepts}]" * bool(accepts)
        groups.setdefault(each.group, []).append((_flag(name) if as_flags else name, words))
    for group, rows in groups.items():
        yield from ("", Text(say.word(group), "bold cyan"), _pairs(rows, "bold", ""))


def kind_help(command: str, kind: type[MachinePart], say: Translator) -> Iterator[RenderableType]:
    def line(inputs: Mapping[str, object]) -> str:
        words = (
            f"{_flag(name)} {shlex.quote(str(value).lower() if isinstance(value, bool) else str(value))}"
            for name, value in inputs.items()
        )
        return f"  redtenbacher {command} {kind.kind} {' '.join(words)}"

    examples = [
        line(each) for each in (kind.example, kind.duty_example, kind.strength_example) if each
    ]
    yield from parameters(kind, say, as_flags=True)
    yield from ("", Text(say("Examples"), "bold cyan"))
    yield from (Text(each, overflow="ignore", no_wrap=True) for each in examples)
    yield from ("", say(f"The command's own options: redtenbacher {command} --help"))


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")
