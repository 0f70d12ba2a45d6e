"""The object that keeps a page true. This module's path and its class name are part of the file format."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

import FreeCAD

from redtenbacher_wb.drawings.frame import INCH_PAPERS, PAPERS
from redtenbacher_wb.drawings.page import Page, PageStyle, assembly_page, member_page
from redtenbacher_wb.errors import InputError
from redtenbacher_wb.kernel.freecad import placement
from redtenbacher_wb.language import LANGUAGES, translator
from redtenbacher_wb.reports.lines import SheetStyle
from redtenbacher_wb.workbench.drawing import techdraw
from redtenbacher_wb.workbench.naming import built_solid
from redtenbacher_wb.workbench.notation import readers_language, uses_inches
from redtenbacher_wb.workbench.objects import (
    DocumentObject,
    body_of,
    holder_of,
    is_set,
    members,
    part_in,
)
from redtenbacher_wb.workbench.products import products
from redtenbacher_wb.workbench.properties import HIDDEN, READ_ONLY, ensure, member_name, part_of
from redtenbacher_wb.workbench.proxy import Stateless

_AUTOMATIC = "Automatic"
_CHOICES = {
    "Units": ["Metric", "Inch"],
    "Language": list(LANGUAGES),
    "Paper": [_AUTOMATIC, *(each.name for each in (*PAPERS, *INCH_PAPERS))],
}
_PROPERTIES = (
    ("Enumeration", "Units", "Inch pages are in third angle, on ANSI paper", 0),
    ("Enumeration", "Language", "Of the page's words", 0),
    ("Enumeration", "Paper", "By default, the smallest that the part fills", 0),
    ("Float", "Scale", "Of the main views; 0 for the largest that fits", 0),
    ("String", "DrawingNumber", "For the title block", 0),
    ("String", "DrawnBy", "For the title block", 0),
    ("String", "Date", "For the title block", 0),
    ("String", "Problem", "Why the page is empty", READ_ONLY),
    ("LinkGlobal", "Subject", "The part, member or set that is drawn", READ_ONLY),
    ("LinkGlobal", "Body", "Its further features are drawn too", HIDDEN),
    ("LinkHidden", "Page", "", HIDDEN),
    ("LinkListHidden", "Made", "The page's views and dimensions that are not the user's", HIDDEN),
    ("String", "Shown", "What the page was last drawn from", HIDDEN),
    ("String", "DrawnIn", "The FreeCAD that drew it", HIDDEN),
)


def make_drawing(
    obj: DocumentObject, *, inch: bool | None = None, language: str | None = None
) -> list[DocumentObject]:
    """Adds a page for a part or a member, and returns it in a list.

    A set gets one for each member, and then its assembly. The pages follow later edits. Units and
    language are by default FreeCAD's. If one cannot be drawn, it raises BuildError and adds none.
    """
    obj = part_in(obj)
    products([body_of(obj) or obj])
    if not part_of(obj).is_solid:
        raise InputError(f"{obj.Label} is a curve, and has no section to draw")
    if language not in (None, *LANGUAGES):
        raise InputError(f"language: {language!r} is not one of {', '.join(LANGUAGES)}.")
    is_inch = uses_inches() if inch is None else inch
    with _all_or_nothing(obj.Document):
        return [
            _add_page(each, is_inch, language or readers_language())
            for each in (*members(obj).values(), obj)
        ]


def _add_page(subject: DocumentObject, inch: bool, language: str) -> DocumentObject:
    drawing = subject.Document.addObject("App::DocumentObjectGroupPython", "Drawing")
    for type_, name, tip, mode in _PROPERTIES:
        ensure(drawing, f"App::Property{type_}", name, "Drawing", tip, mode)
    for name, choices in _CHOICES.items():
        setattr(drawing, name, choices)
    drawing.Units, drawing.Language = _CHOICES["Units"][inch], language
    say = translator(language)
    drawing.Subject, drawing.Body = subject, body_of(subject)
    drawing.Label = say(f"{subject.Label} drawing settings")
    drawing.Page = techdraw.blank_page(subject.Document, say(f"{subject.Label} drawing"))
    drawing.Proxy = DrawingFeature()
    _attach_view(drawing)
    _draw(drawing)
    drawing.purgeTouched()
    return drawing.Page


class DrawingFeature(Stateless):
    def execute(self, drawing: DocumentObject) -> None:
        if drawing.Page is None:
            return
        try:
            _draw(drawing)
        except Exception as error:
            # Whatever went wrong, the old figures must not be printed.
            drawing.Shown, drawing.Problem = "", str(error)
            techdraw.show_notice(drawing, translator(drawing.Language)(f"Not drawn: {error}"))
            raise

    def onDocumentRestored(self, drawing: DocumentObject) -> None:
        _attach_view(drawing)
        if FreeCAD.GuiUp and drawing.DrawnIn != _this_freecad():
            from PySide import QtCore

            QtCore.QTimer.singleShot(0, partial(_redraw, drawing.Document.Name, drawing.Name))

    def unsetupObject(self, drawing: DocumentObject) -> None:
        """Its page goes with it, as nothing would keep that true."""
        if not drawing.Document.Transacting:
            techdraw.remove_page(drawing)


class _Observer:
    def slotRecomputedDocument(self, document: Any) -> None:
        techdraw.clear_away(document)

    def slotUndoDocument(self, document: Any) -> None:
        for obj in document.Objects:
            if isinstance(getattr(obj, "Proxy", None), DrawingFeature) and obj.Page:
                techdraw.refresh(obj)

    slotRedoDocument = slotUndoDocument


FreeCAD.addDocumentObserver(_Observer())


def _draw(drawing: DocumentObject) -> None:
    if (subject := drawing.Subject) is None or holder_of(subject) is None:
        raise InputError("its part has been deleted")
    if drawing.Scale < 0:
        raise InputError("the scale is below 0")
    part = part_of(subject)
    style = PageStyle(
        SheetStyle(drawing.Units == "Inch", language=drawing.Language),
        "" if drawing.Paper == _AUTOMATIC else drawing.Paper,
        *(drawing.Scale, drawing.DrawingNumber, drawing.DrawnBy, drawing.Date),
    )
    reworked = _reworked(subject)
    measures = reworked and [reworked.Volume, reworked.Area, *reworked.CenterOfGravity]
    shown = repr((subject.Label, part, style, [round(each, 6) + 0.0 for each in measures or ()]))
    if (shown, _this_freecad()) == (drawing.Shown, drawing.DrawnIn):
        return
    page: Page
    if is_set(subject):
        solids = {role: built_solid(part, role) for role in part.members}
        page = assembly_page(subject.Label, part, solids, style)
    else:
        role = member_name(subject)
        solid = reworked or built_solid(part, role)
        page = member_page(subject.Label, part, role, solid, style, is_reworked=bool(reworked))
    techdraw.show(drawing, page)
    drawing.Shown, drawing.DrawnIn, drawing.Problem = shown, _this_freecad(), ""


def _reworked(subject: DocumentObject) -> Any:
    """A Body is what gets made: its solid in the part's own frame, if it has other features."""
    tip = getattr(body_of(subject), "Tip", None)
    tip = tip if tip is not None and subject in tip.OutListRecursive else subject
    if tip == subject and getattr(subject, "BaseFeature", None) is None:
        return None
    solid = tip.Shape.copy()
    frame = subject.Placement.multiply(
        placement(part_of(subject).members[member_name(subject)].pose)
    )
    solid.Placement = frame.inverse().multiply(tip.Placement)
    return solid


def _this_freecad() -> str:
    """Each numbers a view's edges in its own way, and only the GUI can set fonts and line widths."""
    return " ".join([*FreeCAD.Version()[:2], "GUI" * FreeCAD.GuiUp])


def _redraw(document: str, name: str) -> None:
    if document in FreeCAD.listDocuments() and (
        drawing := FreeCAD.getDocument(document).getObject(name)
    ):
        drawing.touch()
        drawing.recompute(True)


def _attach_view(drawing: DocumentObject) -> None:
    if FreeCAD.GuiUp and drawing.ViewObject:
        from redtenbacher_wb.workbench.gui.view_providers import DrawingView

        if not isinstance(drawing.ViewObject.Proxy, DrawingView):
            drawing.ViewObject.Proxy = DrawingView()


@contextmanager
def _all_or_nothing(document: Any) -> Iterator[None]:
    earlier = {obj.Name for obj in document.Objects}
    try:
        yield
    except BaseException:
        for name in reversed([obj.Name for obj in document.Objects if obj.Name not in earlier]):
            if document.getObject(name):
                document.removeObject(name)
        raise
