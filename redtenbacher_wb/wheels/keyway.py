"""Sizes a key and its keyway."""

from redtenbacher_wb.rules import Figure, default, fittings, pulleys, standards
from redtenbacher_wb.rules.citation import standard
from redtenbacher_wb.sizing import Sizing
from redtenbacher_wb.sizing.duty import is_historic
from redtenbacher_wb.wheels.blank import Bore
from redtenbacher_wb.wheels.options import KeyStandard

_DIN = standard("DIN 6885-1")


def wall_for_key(bore: Figure) -> Figure:
    """The hub that the book would put round this bore, as it sizes a key from that."""
    return pulleys.hub_wall(bore / pulleys.SEAT_RATIO)


def size_keyway(
    sizing: Sizing, diameter: Figure, hub_wall: Figure, room: float, *, usual: bool
) -> Bore:
    """`room` is the radius that a keyway may reach; `usual` says whether one is cut unasked."""
    too_small = not is_historic(sizing) and diameter < standards.SMALLEST_KEYED_SHAFT
    asked = sizing.has("key_width", "keyway_depth", "key_standard")
    reason = f"{_DIN.source} starts at 6 mm; use a set screw" if usual and too_small else ""
    if not sizing.flag("keyway", asked or (usual and not too_small), reason):
        return Bore(float(diameter))
    by_book = is_historic(sizing) and not sizing.has("key_standard")
    is_inch = not by_book and sizing.option("key_standard", KeyStandard.DIN) is KeyStandard.ANSI
    rule = (
        _inch_key_width(sizing, diameter)
        if is_inch
        else _usual_key_width(sizing, diameter, hub_wall, by_book)
    )
    width = sizing.choose("key_width", rule)
    if width > 0.9 * diameter:
        cause = f"a key {width:.4g} mm wide does not fit a bore of {diameter:.4g} mm"
        sizing.refuse("key_width", "bore", cause=cause)
    if is_inch:
        height = sizing.record("key_height", fittings.ANSI(float(width), "a square key"))
        rule = fittings.inch_keyway_depth(diameter, height)
    else:
        rule = _size_key_height(sizing, diameter, width, room, by_book)
    return Bore(float(diameter), float(width), float(sizing.choose("keyway_depth", rule)))


def _inch_key_width(sizing: Sizing, diameter: Figure) -> Figure:
    if (width := fittings.square_key(diameter)) is None and not sizing.has("key_width"):
        sizing.lack(
            "key_width", "is needed: ANSI B17.1 has keys for shafts over 5/16 and up to 6 1/2 in"
        )
    return fittings.ANSI(width or 0)


def _usual_key_width(sizing: Sizing, diameter: Figure, hub_wall: Figure, by_book: bool) -> Figure:
    if not by_book and (key := standards.parallel_key(diameter)):
        return _DIN(key.width)
    if (width := pulleys.key_width(hub_wall)) <= 0.7 * diameter:
        return width
    if by_book and not sizing.has("key_width"):
        sizing.warn(
            f"the book's key, {width:.3g} mm wide, does not fit the bore "
            f"of {diameter:.3g} mm; it is narrowed to a third of the bore"
        )
    return default(diameter / 3, "as the book's key would not fit")


def _size_key_height(
    sizing: Sizing, diameter: Figure, width: Figure, room: float, historic: bool
) -> Figure:
    """Returns the keyway's usual depth."""
    for key in () if historic else (standards.parallel_key(diameter), *standards.PARALLEL_KEYS):
        if key and key.width == width:
            sizing.record("key_height", _DIN(key.height))
            sizing.record("shaft_keyway_depth", _DIN(key.shaft_depth))
            return _DIN(key.hub_depth)
    square = not historic and _takes_square_key(sizing, diameter, width, room)
    rule = fittings.ANSI(width, "a square key") if square else pulleys.key_height(width)
    return default(sizing.record("key_height", rule) / 2)


def _takes_square_key(sizing: Sizing, diameter: float, width: float, room: float) -> bool:
    if not (sizing.has("key_width") and standards.is_inch_key(width)):
        return False
    if sizing.has("keyway_depth") or Bore(diameter, width, width / 2).reach <= room:
        return True
    sizing.warn(
        f"the keyway is for a flat key: a square one's, {width / 2:.3g} mm deep, would break through"
    )
    return False
