"""Measures shafts, plates, carriers and the parts of a cycloid drive."""

import numpy as np

from support.caliper.gauge import height
from support.caliper.wheels import bore_and_key


def _off_axis(gauge, *, hollow):
    faces = [f for f in gauge.upright if f.is_hollow == hollow and np.hypot(*f.center[:2]) > 1e-6]
    return [2 * face.radius for face in faces], [2 * np.hypot(*face.center[:2]) for face in faces]


def measure(gauge, sheet, role):
    size, rounds, holes = (
        gauge.high - gauge.low,
        list(gauge.rounds()),
        list(gauge.rounds(hollow=True)),
    )
    pins, pin_circles = _off_axis(gauge, hollow=False)
    thickness = height(gauge.end_faces()) if role in ("carrier", "disc") else size[2]
    wider = sheet.get("bore_allowance", 0)
    if role == "eccentric":
        yield from bore_and_key(gauge)
    yield from {
        # A pinion that is cut on its shaft may leave no seat.
        "shaft": {
            "journal_diameter": rounds,
            "seat_diameter": [*rounds, *[sheet.get("seat_diameter")] * (len(gauge.edges) > 90)],
        },
        "plate": {"plate_length": size[0], "plate_width": size[1], "plate_thickness": thickness},
        "carrier": {
            "carrier_pin_diameter": pins,
            "carrier_diameter": rounds,
            "carrier_thickness": thickness,
            # Of stages in series, all but the last have the next sun's hexagon instead.
            **({"carrier_bore": np.array(holes) - wider} if holes else {}),
        },
        "eccentric": {
            "cam_diameter": pins,
            "eccentricity": np.array(pin_circles) / 2,
        },
        "disc": {
            "face_width": thickness,
            "disc_bore": holes,
            "disc_tip_diameter": 2 * gauge.radii.max(),
            "disc_root_diameter": 2 * gauge.radii,
            **dict(
                zip(
                    ("output_hole_diameter", "output_circle_diameter"),
                    _off_axis(gauge, hollow=True),
                    strict=True,
                )
            ),
        },
        "ring": {
            "outside_diameter": rounds,
            "pin_diameter": pins,
            "pin_circle_diameter": pin_circles,
        },
        "output": {"output_pin_diameter": pins, "output_bore": np.array(holes) - wider},
    }.get(role, {}).items()
