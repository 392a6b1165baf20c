"""Design Guide 29 and the course notes."""

from typing import Any

from validation.comparison import Comparison, Misprint, Section, steel, values_of


def design_guide() -> Section:
    beam = values_of(
        type="corner_gusset",
        element=steel(1),
        support={"shape": "W21x83", "part": "flange", "grade": "A992", "end_distance": 16.8},
        weld={"size": 7 / 16, "length": 31.5},
        loads=[{"shear": 440, "axial": -269}],
    )
    end_plate = values_of(type="end_plate", weld={"length": 21}, loads=[{"shear": 302, "axial": 176}])
    frame = {
        "angle": "11 1/8 on 12",
        "beam": "W21x83",
        "column": "W14x90",
        "column_part": "flange",
        "alpha": 17.5,
        "beta": 12,
    }
    on_beam, on_column = (
        values_of(type="corner_gusset", frame={**frame, "edge": edge}, loads=[{"brace": 840}])
        for edge in ("beam", "column")
    )
    return Section(
        "Design Guide 29",
        "Muir and Thornton, AISC Design Guide 29, Example 5.1: a corner gusset on a W21x83, with its "
        "middle 16.8 in. from the beam's end. The brace is taken in compression, so that crippling "
        "applies.",
        [
            Comparison("From the 840 kip brace: shear on the beam, kips", "440", on_beam["edge_shear"]),
            Comparison("The same: axial force on the beam, kips", "269", on_beam["edge_axial"]),
            Comparison("The same: shear on the column, kips", "302", on_column["edge_shear"]),
            Comparison("The same: axial force on the column, kips", "176", on_column["edge_axial"]),
            Comparison("Gusset to beam: peak force, kip/in.", "16.4", beam["f_peak"]),
            Comparison("Gusset to beam: design force, kip/in.", "20.5", beam["f_design"]),
            Comparison("Gusset to beam: D required", "6.20", beam["D_required"]),
            Comparison("Beam: web local yielding, kips", "897", beam["web_yielding"]),
            Comparison("Beam: web local crippling, kips", "766", beam["web_crippling"]),
            Comparison("Gusset to end plate: D required", "5.08", end_plate["D_required"]),
        ],
    )


def _lecture_bar(design_method: str) -> dict[str, Any]:
    return values_of(
        type="lapped_member",
        design_method=design_method,
        edition="360-10",
        element={**steel(3 / 8), "width": 4},
        support=steel(1 / 2),
        weld={"size": 1 / 4, "length": 5},
        loads=[{"axial": 30}],
    )


def _bar_strengths(design_method: str, printed: tuple[str, ...], old_factor: float) -> list[Comparison]:
    values = _lecture_bar(design_method)
    superseded = Misprint(
        float(printed[1]) * old_factor,
        "The notes take φ = 0.90 and Ω = 1.67 for shear yielding. Section J4.2 of AISC 360-10 and later "
        "has 1.00 and 1.50, and with those the notes' figures become ours.",
    )
    return [
        Comparison(f"{design_method}: weld strength, kips", printed[0], 30 / values["weld_ratio"]),
        Comparison(
            f"{design_method}: shear yielding, kips",
            printed[1],
            values["shear_yielding_element"],
            misprint=superseded,
        ),
        Comparison(f"{design_method}: tensile yielding, kips", printed[2], values["tension_yielding"]),
        Comparison(f"{design_method}: tensile rupture, kips", printed[3], values["tension_rupture"]),
    ]


def lecture() -> Section:
    bar = _lecture_bar("LRFD")
    return Section(
        "Course notes",
        "Course notes on welded connections, Example 1: a 4 × 3/8 in. bar on a 1/2 in. gusset, with two "
        "1/4 in. fillets 5 in. long. It is reviewed to AISC 360-10.",
        [
            Comparison("Minimum size, in.", "0.1875", bar["minimum_size"]),
            Comparison("Maximum size, in.", "0.3125", bar["edge_maximum"]),
            Comparison("Shear lag factor", "0.75", bar["U"]),
            *_bar_strengths("LRFD", ("55.67", "101.25", "67.5", "54.84"), 1.00 / 0.90),
            *_bar_strengths("ASD", ("37.12", "67.4", "44.9", "36.56"), 1.67 / 1.50),
        ],
    )
