"""Densities, for a part's mass."""

#: g/cm³, as handbooks round them.
DENSITIES = {
    "cast-iron": 7.2,
    "wrought-iron": 7.7,
    "steel": 7.85,
    "brass": 8.5,
    "bronze": 8.8,
    "aluminum": 2.7,
    "pom": 1.41,
    "nylon": 1.14,
    "pla": 1.24,
    "beech": 0.72,
}
LEATHER = 1.0
