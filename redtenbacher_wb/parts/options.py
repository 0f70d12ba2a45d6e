"""The named choices of the parts. Each may also be given as its string."""

from enum import StrEnum


class Practice(StrEnum):
    MODERN = "modern"
    HISTORIC = "historic"


class ToothForm(StrEnum):
    INVOLUTE = "involute"
    EPICYCLOID = "epicycloid"
    EPICYCLOID_RADIAL = "epicycloid-radial"


class Body(StrEnum):
    SOLID = "solid"
    WEB = "web"
    ARMS = "arms"


class Pins(StrEnum):
    SINGLE = "single"
    DOUBLE = "double"
    HOLES = "holes"


class Pivot(StrEnum):
    FIXED = "fixed"
    AXLE = "axle"
