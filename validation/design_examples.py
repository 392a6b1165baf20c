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


def _slotted(shape: str, grade: str, edition: str) -> dict[str, Any]:
    face = {"slotted_face": "narrow"} if shape.count("x") == 2 else {}
    return values_of(
        type="slotted_hss",
        edition=edition,
        element={"shape": shape, "grade": grade, **face},
        support=steel(1 / 2),
        weld={"size": 1 / 4, "length": 16},
        loads=[{"axial": 200}],
    )


def braces_and_gussets() -> Section:
    tube, earlier = _slotted("HSS6x4x3/8", "A500-C", "360-22"), _slotted("HSS6x4x3/8", "A500-B", "360-10")
    pipe = _slotted("HSS6.000x0.500", "A500-C", "360-22")
    angles = values_of(
        type="lapped_member",
        element={"shape": "L4x3-1/2x3/8", "grade": "A36", "connected_leg": "long"},
        support=steel(1 / 2, "A36"),
        weld={"size": 1 / 4, "length": 8, "sides": 2},
        loads=[{"axial": 173}],
    )
    pushed = values_of(
        type="slotted_hss",
        element={"shape": "HSS6x6x1/2", "grade": "A500-B"},
        support={**steel(3 / 4, "A36"), "unbraced_length": 6.5, "K": 1.2},
        weld={"size": 5 / 16, "length": 6},
        loads=[{"axial": -158}],
    )
    chevron = values_of(
        type="chevron_gusset", frame={"angle": 42, "eb": 8.85}, loads=[{"brace": -158, "brace_2": 158}]
    )
    return Section(
        "AISC Design Examples, on braces",
        "Versions 13 and 16 of the same, in LRFD.",
        [
            Comparison("v16, D.4: U of a slotted rectangular HSS", "0.919", tube["U"]),
            Comparison("v16, D.4: tensile rupture, kips", "248", tube["tension_rupture"]),
            Comparison("v16, D.5: U of a slotted round HSS", "0.991", pipe["U"]),
            Comparison("v16, D.5: tensile rupture, kips", "349", pipe["tension_rupture"]),
            Comparison("v13, D.4: U", "0.900", earlier["U"]),
            Comparison("v13, D.4: tensile rupture, kips", "227", earlier["tension_rupture"]),
            Comparison(
                "v13, II.C-1: yielding of the Whitmore section, kips", "214", angles["whitmore_yielding"]
            ),
            Comparison("v13, II.C-1: block shear of the gusset, kips", "217", angles["block_shear"]),
            Comparison("v13, II.C-5: buckling of the gusset, kips", "293", pushed["whitmore_buckling"]),
            Comparison("v13, II.C-5: shear on a chevron's edge, kips", "235", chevron["edge_shear"]),
        ],
    )
