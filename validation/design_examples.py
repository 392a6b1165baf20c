"""The AISC Design Examples."""

from typing import Any

from validation.comparison import Comparison, Section, steel, values_of

_EDITION = {"edition": "360-22"}


def _flange_plate(axial: float, design_method: str) -> dict[str, Any]:
    return values_of(
        type="flange_plate",
        design_method=design_method,
        element=steel(3 / 4),
        support={"shape": "W14x99", "part": "flange", "grade": "A992"},
        weld={"size": 3 / 8, "length": 7},
        loads=[{"axial": axial}],
        **_EDITION,
    )


def _plate_on_round_hss(design_method: str) -> float:
    values = values_of(
        type="hanger",
        design_method=design_method,
        element=steel(1 / 4),
        support={
            "shape": "HSS6.000x0.375",
            "grade": "A500-C",
            "Fy": 50,
            "direction": "along",
            "utilization": 0,
        },
        weld={"size": 3 / 16, "length": 4},
        loads=[{"axial": 16}],
        facts={"flat_bar": True},
        **_EDITION,
    )
    return float(values["wall_plastification"])


def _stiffened_seat() -> float:
    face, tip = 5 / 16, 3 + 5 / 16
    segments = [
        line
        for side in (1, -1)
        for line in ([side * face, 0, side * face, 15], [side * face, 15, side * tip, 15])
    ]
    values = values_of(
        type="member_end",
        element=steel(5 / 8),
        weld={"size": 5 / 16, "segments": segments},
        loads=[{"shear": 125, "eccentricity": 5.6}],
        facts={"fit_to_bear": True},
    )
    return float(125 / values["weld_ratio"])


def supports_and_member_ends() -> Section:
    pulled, pushed, pushed_by_asd = (
        _flange_plate(161, "LRFD"),
        _flange_plate(-161, "LRFD"),
        _flange_plate(-108, "ASD"),
    )
    tab = values_of(
        type="single_plate",
        element=steel(5 / 16),
        support={"shape": "HSS6x6x3/8", "grade": "A500-C"},
        weld={"size": 1 / 4, "length": 8.5},
        loads=[{"shear": 39, "eccentricity": 3}],
    )
    strut = values_of(type="member_end", element={"shape": "HSS4x4x1/4"}, loads=[{"axial": 99.2}])
    return Section(
        "AISC Design Examples",
        "Companion to the AISC Steel Construction Manual, Volume 1: Design Examples, version 16. They are "
        "in LRFD unless marked. The seat of II.A-14 has the weld and eccentricity of Manual Table 10-8.",
        [
            Comparison("II.B-1: flange plate, D required", "5.51", pulled["D_required"]),
            Comparison("II.B-1: flange local bending, kips", "171", pulled["flange_bending"]),
            Comparison("II.B-1: web local yielding, kips", "186", pushed["web_yielding"]),
            Comparison("II.B-1: web local crippling, kips", "233", pushed["web_crippling"]),
            Comparison("II.B-1, ASD: web local yielding, kips", "124", pushed_by_asd["web_yielding"]),
            Comparison("II.B-1, ASD: web local crippling, kips", "155", pushed_by_asd["web_crippling"]),
            Comparison("K.6: punching of the HSS wall, kip-in.", "235", tab["wall_punching"]),
            Comparison("K.8: plastification of a round HSS, kips", "35.2", _plate_on_round_hss("LRFD")),
            Comparison("K.8, ASD: the same", "23.4", _plate_on_round_hss("ASD")),
            Comparison("K.10: HSS strut on an end plate, D required", "4.45", strut["D_required"]),
            Comparison("II.A-14: stiffened seat, kips", "139", _stiffened_seat()),
        ],
    )
