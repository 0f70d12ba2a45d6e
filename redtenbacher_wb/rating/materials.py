"""The materials' figures, each with its source and how far to trust it."""

from enum import Enum, StrEnum, auto
from typing import NamedTuple

from redtenbacher_wb.rating.options import Material


class Group(Enum):
    """Materials that age alike, as ISO 6336 sorts them; and those that it leaves out."""

    NORMALIZED = auto()
    THROUGH_HARDENED = auto()
    SURFACE_HARDENED = auto()
    NITRIDED = auto()
    GRAY_IRON = auto()
    NODULAR_IRON = auto()
    OTHER = auto()
    PLASTIC = auto()


SOFT_STEELS = Group.NORMALIZED, Group.THROUGH_HARDENED
HARD_STEELS = Group.SURFACE_HARDENED, Group.NITRIDED


class Trust(StrEnum):
    STANDARD = "a standard's, at second hand"
    HANDBOOK = "a handbook's, and cautious"
    GUESS = "a stand-in: test it"


class Properties(NamedTuple):
    """g/cm³, MPa and Brinell. The limits are ISO's σ_Flim and σ_Hlim; 0 is none that is known."""

    grade: str
    group: Group
    density: float
    elastic_modulus: float
    poisson: float
    yield_strength: float
    hardness: float
    bending_limit: float
    pitting_limit: float
    source: str
    trust: Trust


_ISO, _G = ("ISO 6336-5, MQ", Trust.STANDARD), Group
_BRONZE = "AGMA's sand-cast tin bronze, after Shigley"
_VDI, _PRINTS = ("VDI 2736-2", Trust.STANDARD), ("Martins and others 2024, on coupons", Trust.GUESS)
#: Densities, moduli and yield strengths are as handbooks round them. A plastic's bending limit is for
#: 60 °C and its longest life; `plastics` has the curves.
MATERIALS: dict[str, Properties] = {
    Material.CAST_IRON: Properties(
        "GJL-250", _G.GRAY_IRON, 7.2, 118_000, 0.26, 165, 200, 59, 339, *_ISO
    ),
    Material.NODULAR_IRON: Properties(
        "GJS-600-3", _G.NODULAR_IRON, 7.2, 173_000, 0.3, 370, 230, 200, 541, *_ISO
    ),
    Material.WROUGHT_IRON: Properties(
        "as the softest steel",
        _G.NORMALIZED,
        7.7,
        193_000,
        0.3,
        210,
        110,
        119,
        300,
        _ISO[0],
        Trust.GUESS,
    ),
    Material.STEEL: Properties(
        "C45, normalized", _G.NORMALIZED, 7.85, 206_000, 0.3, 340, 190, 155, 380, *_ISO
    ),
    Material.ALLOY_STEEL: Properties(
        "42CrMo4, tempered", _G.THROUGH_HARDENED, 7.85, 206_000, 0.3, 750, 285, 315, 767, *_ISO
    ),
    Material.INDUCTION_HARDENED_STEEL: Properties(
        "42CrMo4, roots too", _G.SURFACE_HARDENED, 7.85, 206_000, 0.3, 750, 520, 366, 1180, *_ISO
    ),
    Material.CASE_HARDENED_STEEL: Properties(
        "16MnCr5", _G.SURFACE_HARDENED, 7.85, 206_000, 0.3, 600, 650, 425, 1500, *_ISO
    ),
    Material.NITRIDED_STEEL: Properties(
        "31CrMoV9", _G.NITRIDED, 7.85, 206_000, 0.3, 800, 650, 420, 1250, *_ISO
    ),
    Material.BRONZE: Properties(
        "CuSn12", _G.OTHER, 8.8, 100_000, 0.34, 140, 80, 19.5, 207, _BRONZE, Trust.HANDBOOK
    ),
    Material.BRASS: Properties(
        "with the figures of bronze",
        _G.OTHER,
        8.5,
        97_000,
        0.34,
        150,
        90,
        19.5,
        207,
        _BRONZE,
        Trust.GUESS,
    ),
    Material.ALUMINUM: Properties(
        "6061-T6",
        _G.OTHER,
        2.7,
        69_000,
        0.33,
        240,
        95,
        45,
        0,
        "half its fatigue limit",
        Trust.GUESS,
    ),
    Material.POM: Properties("POM", _G.PLASTIC, 1.41, 2800, 0.35, 65, 0, 27, 0, *_VDI),
    Material.NYLON: Properties("PA66, moist", _G.PLASTIC, 1.14, 1850, 0.35, 55, 0, 20, 0, *_VDI),
    Material.PLA: Properties("printed solid", _G.PLASTIC, 1.24, 3300, 0.35, 40, 0, 3, 0, *_PRINTS),
    Material.PETG: Properties("printed solid", _G.PLASTIC, 1.27, 2000, 0.38, 30, 0, 3, 0, *_PRINTS),
    Material.BEECH: Properties(
        "grain along the tooth",
        _G.OTHER,
        0.72,
        14_000,
        0.4,
        50,
        0,
        12,
        0,
        "a fifth of its strength",
        Trust.GUESS,
    ),
}
#: With its density: about three quarters of a ball bearing is steel.
BEARING_STEEL = Material.STEEL, 0.75 * MATERIALS[Material.STEEL].density
