"""The calculation sheet as one HTML page that needs no other file.

It is laid out in tables, since FreeCAD shows it with Qt's small part of CSS.
"""

import base64
import re
from collections.abc import Iterable, Mapping
from html import escape

from redtenbacher_wb import __version__
from redtenbacher_wb.language import translator
from redtenbacher_wb.reports.digest import Digest, Row, Section, Standing
from redtenbacher_wb.reports.labels import label, result_label, summary
from redtenbacher_wb.reports.lines import SheetStyle
from redtenbacher_wb.reports.plots import plots
from redtenbacher_wb.reports.preview import png_bytes, render
from redtenbacher_wb.reports.text import finding_figures
from redtenbacher_wb.sizing import MachinePart

_STYLE = """
@page { margin: 15mm; }
body { font-family: sans-serif; font-size: 10pt; color: #111; background: #fff;
  max-width: 190mm; margin: auto; padding: 0 2mm; }
h1 { font-size: 16pt; margin-bottom: 0; } h2 { font-size: 12pt; margin-bottom: 2px; break-after: avoid; }
section + section { break-before: page; }
table { border-collapse: collapse; width: 100%; } tr { break-inside: avoid; } img { max-width: 100%; }
th { text-align: left; border-bottom: 1px solid #111; } td, th { padding: 2px 6px; vertical-align: top; }
.sheet td { border-bottom: 1px solid #ddd; } .value { white-space: nowrap; font-weight: bold; }
.quiet { color: #555; font-size: 8.5pt; overflow-wrap: anywhere; }
.warning { color: #a33a00; } .verdict { font-size: 12pt; font-weight: bold; }
@media screen and (max-width: 640px) {
  .beside > tbody > tr > td { display: block; width: auto; } .value { white-space: normal; }
  .sheet { table-layout: fixed; overflow-wrap: anywhere; } }
"""
#: Letters. A shorter working stands on one line.
_SHORT = 40
_COLORS = {Standing.GOOD: "#1a6b2f", Standing.OPEN: "#111", Standing.BAD: "#b00020"}
_LEGEND = (
    "Origins: printed in the book for this part; borrowed from its rule for another; derived from it or "
    "from geometry; measured on the computed shape; solved for; a standard; this program's default; "
    "given by you. inv α is tan α − α; next_module and next_stock round up to a standard size in mm. "
    "Numbers that carry units must be brought to one system, such as N, mm and seconds."
)


def sheet_page(parts: Mapping[str, MachinePart], style: SheetStyle) -> str:
    sections = "".join(
        f"<section>{_part(name, Digest.of(part, style))}</section>\n"
        for name, part in parts.items()
    )
    legend = escape(translator(style.language)(_LEGEND))
    return (
        f'<!DOCTYPE html>\n<html lang="{style.language}"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{escape(', '.join(parts))}</title><style>{_STYLE}</style></head>\n"
        f'<body>{sections}<p class="quiet">{legend} Redtenbacher {__version__}.</p></body></html>\n'
    )


def _part(name: str, digest: Digest) -> str:
    part, say, (standing, verdict) = digest.part, digest.say, digest.verdict()
    check = _check(digest)
    if standing is not Standing.BAD and not all(runs for runs, _ in check):
        standing, verdict = Standing.BAD, say("Would not run: see the check.")
    picture = (
        ""
        if part.sheet.faults
        else _image(
            "png",
            png_bytes(render(part.components(name), (720, 540), facing=part.is_shown_facing)),
            name,
        )
    )
    inputs = [(result_label(key, say.word), value) for key, value in digest.inputs()]
    half = (len(inputs) + 1) // 2
    figures = [
        f"{_image('svg+xml', plot.encode(), say(caption))}<br>"
        f'<span class="quiet">{escape(say(caption))}</span>'
        for caption, plot in plots(part, digest.style).items()
    ]
    return "\n".join(
        [
            f"<h1>{escape(name)}</h1><p>{escape(say.word(summary(type(part))))}</p>",
            f'<p class="verdict" style="color: {_COLORS[standing]}">{escape(verdict)}</p>',
            *(
                f'<p class="warning">{say("Warning")}: {escape(text)}</p>'
                for text in digest.warnings()
            ),
            _beside([_pairs(digest.main_figures()), picture]),
            f"<h2>{say('Inputs')}</h2>{_beside([_pairs(inputs[:half]), _pairs(inputs[half:])])}",
            f"<h2>{say('The check')}</h2>" * bool(check or figures)
            + "".join(text for _, text in check),
            *(_beside(figures[first : first + 2]) for first in range(0, len(figures), 2)),
            *(_section(digest, each) for each in digest.sections()),
        ]
    )


def _beside(cells: Iterable[str]) -> str:
    row = "".join(f'<td width="50%">{cell}</td>' for cell in cells)
    return f'<table class="beside" width="100%"><tr>{row}</tr></table>'


def _pairs(rows: Iterable[tuple[str, str]]) -> str:
    cells = "".join(
        f'<tr><td>{escape(name)}</td><td class="value">{escape(value)}</td></tr>'
        for name, value in rows
    )
    return f'<table class="sheet" width="100%">{cells}</table>'


def _section(digest: Digest, section: Section) -> str:
    say, width = digest.say, 13
    heads = [
        (say("Dimension"), 24),
        *((each, width) for each in digest.heads(section)),
    ]
    head = (
        "".join(f'<th width="{share}%">{escape(title)}</th>' for title, share in heads)
        + f"<th>{say('How')}</th>"
    )
    rows = "\n".join(_row(digest, section, row) for row in section.rows)
    table = f'<table class="sheet" width="100%"><thead><tr>{head}</tr></thead>\n{rows}</table>'
    return f"<h2>{escape(section.title)}</h2>{table}"


def _row(digest: Digest, section: Section, row: Row) -> str:
    values = {member: escape(digest.value(row.name, entry)) for member, entry in row.lines.items()}
    cells = "".join(f'<td class="value">{values.get(each, "")}</td>' for each in section.members)
    # The numbers stay with their units.
    lines = [
        re.sub(r"(?<=\d) (?=[a-zA-Z])", "&nbsp;", escape(each))
        for each in digest.how(row, with_numbers=True)
    ]
    origin = escape("; ".join(filter(None, (digest.origin(row), digest.sources(row)))))
    how = ("<br>" if len("".join(lines)) > _SHORT else " ").join(lines) + f" <i>[{origin}]</i>"
    return f'<tr><td>{escape(digest.say.word(label(row.name)))}</td>{cells}<td class="quiet">{how}</td></tr>'


def _check(digest: Digest) -> list[tuple[bool, str]]:
    """For each mesh or belt: whether it runs, and its paragraphs."""
    say, found = digest.say, []
    for finding in digest.part.check().findings:
        figures = "; ".join(
            f"{say.word(label(name))} {value}"
            for name, value in finding_figures(finding, digest.style)
        )
        verdict = say(f"would not run: {'; '.join(finding.faults)}" if finding.faults else "runs")
        kind = ' class="warning"' * bool(finding.faults)
        text = f"<p><b{kind}>{escape(say(finding.name))}: {escape(verdict)}.</b> {escape(figures)}.</p>"
        text += "".join(f"<p>{say('Note')}: {escape(say(note))}.</p>" for note in finding.notes)
        found.append((not finding.faults, text))
    return found


def _image(kind: str, content: bytes, words: str) -> str:
    data = base64.b64encode(content).decode()
    return f'<img width="335" alt="{escape(words)}" src="data:image/{kind};base64,{data}">'
