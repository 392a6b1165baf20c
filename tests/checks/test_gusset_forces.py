"""From the brace force to a gusset's edges, held to a free body that is built from vectors."""

import cmath
import math
import random

import pytest
from pytest import approx

import reviewer
from reviewer.api.inputs import save_job
from reviewer.memo.drawings import drawings_of
from tests.checks.joints import KN, MM, findings, flange, plate, review, review_all

FRAME = {"edge": "beam", "angle": 42.83, "eb": 10.7, "ec": 7, "alpha": 17.5, "beta": 12}
STATICS = {"interface-forces-unbalanced", "interface-forces-differ", "frame-takes-a-couple"}


def gusset(frame, *loads, **more):
    joint = {"type": "corner_gusset", "element": plate(1), "weld": {"size": 0.5, "length": 8}}
    return joint | {"frame": frame, "loads": list(loads)} | more


def edge_of(result):
    return [result.values[f"edge_{name}"] for name in ("shear", "axial", "moment")]


def cross(arm, force):
    return (arm.conjugate() * force).imag


def random_corner(seed):
    dice = random.Random(seed)
    frame = {
        "angle": dice.uniform(15, 80),
        "eb": dice.uniform(4, 15),
        "ec": dice.choice((0, dice.uniform(4, 12))),
    }
    frame |= {"alpha": dice.uniform(6, 24), "beta": dice.uniform(5, 16)}
    frame["distribution"] = dice.choice(("uniform_force",) * 3 + ("corner_work_point", "beam_only"))
    load = {"brace": dice.choice((1, -1)) * dice.uniform(50, 600)}
    if frame["distribution"] == "uniform_force" and dice.random() < 0.4:
        load["shift"] = 0.1 * load["brace"]
    return frame, load


def both_edges(frame, load, **more):
    members = ["beam"] if frame["distribution"] == "beam_only" else ["beam", "column"]
    found = [
        edge_of(result) for result in review_all(gusset(frame | {"edge": m}, load, **more) for m in members)
    ]
    return [*found, [0, 0, 0]][:2]


@pytest.mark.parametrize("seed", range(60))
def test_every_distribution_balances_its_brace(seed):
    frame, load = random_corner(seed)
    (Hb, Vb, Mb), (Vc, Hc, Mc) = both_edges(frame, load)
    at_corner = frame["distribution"] == "corner_work_point"
    forces = [
        (
            0j if at_corner else complex(-frame["ec"], -frame["eb"]),
            cmath.rect(load["brace"], math.radians(frame["angle"])),
        ),
        (complex(frame["alpha"], 0), -complex(Hb, Vb)),
        (complex(0, frame["beta"]), -complex(Hc, Vc)),
    ]
    assert sum(force for _, force in forces) == approx(0, abs=1e-8)
    assert sum(cross(*applied) for applied in forces) - Mb + Mc == approx(0, abs=1e-6)


def test_the_sample_has_a_corner_whose_moment_falls_on_the_column():
    assert any(both_edges(*random_corner(seed))[1][2] for seed in range(60))


@pytest.mark.parametrize("seed", range(15))
def test_reversing_the_brace_reverses_everything(seed):
    frame, load = random_corner(seed)
    back = both_edges(frame, {name: -force for name, force in load.items()})
    assert [[-force for force in edge] for edge in back] == [approx(edge) for edge in both_edges(frame, load)]


@pytest.mark.parametrize("seed", range(15))
def test_asd_and_si_agree_with_lrfd_and_us(seed):
    frame, load = random_corner(seed)
    frame["edge"] = "beam"
    metric = gusset(
        frame | {name: frame[name] * MM for name in ("eb", "ec", "alpha", "beta")},
        {name: force * KN for name, force in load.items()},
        units="SI",
        element=plate(MM),
        weld={"size": MM / 2, "length": 8 * MM},
    )
    service = gusset(frame, {name: force / 1.5 for name, force in load.items()}, design_method="ASD")
    usual, in_si, by_asd = review_all([gusset(frame, load), metric, service])
    assert edge_of(in_si) == approx(edge_of(usual), rel=1e-6, abs=1e-4)
    assert [result.values["weld_ratio"] for result in (in_si, by_asd)] == approx(
        [usual.values["weld_ratio"]] * 2
    )


@pytest.mark.parametrize("seed", range(30))
def test_our_own_forces_pass_as_a_calc_prints_them_and_not_with_one_changed(seed):
    frame, load = random_corner(seed)
    own, other = (
        {name: round(abs(force), 1) for name, force in zip(("shear", "axial", "moment"), edge, strict=True)}
        for edge in both_edges(frame, load)
    )
    stated = load | own | ({} if frame["distribution"] == "beam_only" else {"other_edge": other})
    wrong = stated | {"shear": own["shear"] + 0.05 * abs(load["brace"])}
    right, changed = review_all(gusset(frame | {"edge": "beam"}, case) for case in (stated, wrong))
    assert STATICS & findings(right).keys() == (
        {"frame-takes-a-couple"} if frame["distribution"] == "corner_work_point" else set()
    )
    assert "interface-forces-unbalanced" in findings(changed)


@pytest.mark.parametrize("seed", range(15))
def test_a_chevron_balances_its_braces(seed):
    dice = random.Random(seed)
    frame = {
        "angle": dice.uniform(25, 65),
        "angle_2": dice.uniform(25, 65),
        "eb": 9,
        "offset": dice.uniform(-3, 3),
    }
    load = {"brace": dice.uniform(-300, 300), "brace_2": dice.uniform(-300, 300)}
    shear, axial, moment = edge_of(review_all([gusset(frame, load, type="chevron_gusset")])[0])
    # The gusset hangs below the beam, and each brace in tension pulls down and outwards from the work point.
    pull = cmath.rect(load["brace"], math.radians(180 + frame["angle"])) + cmath.rect(
        load["brace_2"], -math.radians(frame["angle_2"])
    )
    assert complex(shear, -axial) == approx(pull)
    assert moment == approx(-cross(complex(frame["offset"], 9), pull))


def test_forces_that_do_not_balance_do_not_spare_the_weld():
    joint = gusset(
        FRAME,
        {"brace": 840, "shear": 300, "other_edge": {"shear": 300}},
        weld={"size": 5 / 16, "length": 31.5},
    )
    result = review(**joint)
    assert (result.verdict, result.questions) == ("revise", ())
    assert result.values["D_required"] == approx(6.2, rel=0.01)  # Design Guide 29, Example 5.1
    assert "forces that this review works" in findings(result)["weld-overstressed"].message
    assert "Unbalanced: 316 kips horizontally" in drawings_of(result)[1].svg


def test_a_printed_magnitude_takes_the_sign_of_its_brace():
    load = {"brace": -840, "shear": 440, "axial": 269}
    support = flange("W21x83", end_distance=16.8)
    result = review(**gusset(FRAME, load, weld={"size": 0.5, "length": 31.5}, support=support))
    assert result.values["web_crippling"] == approx(766, rel=0.005)


@pytest.mark.parametrize(("shear", "axial", "wrong_axis"), [(381, 290, True), (500, 200, False)])
def test_one_edge_that_differs_says_what_the_other_must_carry(shear, axial, wrong_axis):
    message = findings(review(**gusset(FRAME, {"brace": 840, "shear": shear, "axial": axial})))[
        "interface-forces-differ"
    ].message
    assert f"a shear of {571 - axial} kips, an axial force of {616 - shear} kips" in message
    assert ("to the column, not to the beam" in message) == wrong_axis


@pytest.mark.parametrize("bevel", ["11 1/8 on 12", '11-1/8" in 12"', "11.125:12", "42.83°"])
def test_shapes_and_a_bevel_stand_for_the_dimensions(bevel):
    frame = {
        "edge": "beam",
        "angle": bevel,
        "column": "w14x90",
        "column_part": "flange",
        "alpha": 17.5,
        "beta": 12,
    }
    result = review(**gusset(frame, {"brace": 840}, support=flange("W21x83")))
    assert edge_of(result)[:2] == approx([440, 269], rel=0.002)


@pytest.mark.parametrize(
    ("frame", "load", "kind", "asked"),
    [
        (FRAME | {"alpha": None, "edge": None}, {"brace": 9}, "corner_gusset", ["frame.edge", "frame.alpha"]),
        (FRAME | {"ec": None, "column": "W14x90"}, {"brace": 9}, "corner_gusset", ["frame.column_part"]),
        (
            FRAME | {"beta": None, "edge": None, "distribution": "beam_only"},
            {"brace": 9},
            "corner_gusset",
            [],
        ),
        ({"angle": 45, "eb": 9}, {"brace": 9}, "chevron_gusset", ["loads.brace_2"]),
        ({"angle": 45, "eb": 9}, {"brace_2": 9}, "chevron_gusset", ["loads.brace"]),
        (FRAME | {"beta": None}, {"brace": 9, "shear": 5}, "corner_gusset", ["frame.beta"]),
        ({"angle": 45}, {"brace": 9, "brace_2": -9, "shear": 5, "moment": 0}, "chevron_gusset", ["frame.eb"]),
        (None, {"brace": 9, "shear": 5, "axial": 3}, "corner_gusset", []),
    ],
)
def test_only_geometry_that_is_needed_is_asked_for(frame, load, kind, asked):
    result = review(**gusset(frame, load, type=kind))
    assert [question.fact for question in result.questions] == asked
    assert frame or any("(frame)" in line for line in result.not_checked)


@pytest.mark.parametrize(
    ("frame", "load", "kind", "field"),
    [
        (FRAME | {"angle": 90}, {}, "corner_gusset", "frame.angle"),
        (FRAME | {"angle": "0 on 12"}, {}, "corner_gusset", "frame.angle"),
        (FRAME | {"angle": "3/4"}, {}, "corner_gusset", "frame.angle"),
        (FRAME | {"eb": -1}, {}, "corner_gusset", "frame.eb"),
        (FRAME | {"alpha": 1}, {}, "corner_gusset", "frame.alpha"),
        (FRAME | {"beam": "W21x84"}, {}, "corner_gusset", "frame.beam"),
        (FRAME | {"edge": "column", "distribution": "beam_only"}, {}, "corner_gusset", "frame.edge"),
        (FRAME | {"distribution": "beam_only"}, {"shift": 5}, "corner_gusset", "loads.0.shift"),
        (FRAME, {"other_edge": {"shear": 5}}, "corner_gusset", "loads.0.other_edge"),
        (FRAME, {"brace_2": 5}, "corner_gusset", "loads.0.brace_2"),
        ({"alpha": 9}, {}, "chevron_gusset", "frame.alpha"),
        (None, {}, "hanger", "loads.0.brace"),
    ],
)
def test_an_impossible_frame_is_refused_by_field(frame, load, kind, field):
    with pytest.raises(reviewer.InputError) as refusal:
        review(**gusset(frame, {"brace": 100, **load}, type=kind))
    assert [problem.field for problem in refusal.value.problems] == [field]


@pytest.mark.parametrize("name", ["corner.xlsx", "corner.yaml", "corner.json"])
def test_the_example_is_the_same_in_every_format(tmp_path, request, name):
    job = reviewer.load(request.config.rootpath / "examples" / "braced-corner.yaml")
    save_job(job, tmp_path / name)
    assert reviewer.load(tmp_path / name).connections == job.connections


def test_ask_starts_from_the_brace(cli):
    settings = [word for name, value in FRAME.items() for word in ("--set", f"frame.{name}={value}")]
    run = cli(
        "ask", "--type", "corner", "--brace", 840, "--length", 31.5, "--design-method", "LRFD", *settings
    )
    assert "design force 20.5 kip/in." in " ".join(run.out.lower().split())  # Design Guide 29, Example 5.1


@pytest.mark.parametrize("size", [5 / 16, 0.75])
def test_a_calc_is_not_accused_on_forces_that_it_did_not_use(size):
    calc = {"ductility_factor": 1.0, "D_required": 3.42}  # 300 / (2 × 1.392 × 31.5), in shear alone
    load = {"brace": 840, "shear": 300, "other_edge": {"shear": 300}}
    result = review(**gusset(FRAME, load, weld={"size": size, "length": 31.5}, calc=calc))
    assert not [finding for finding in result.findings if finding.calc_field]


def test_a_shift_that_is_printed_as_a_magnitude_reverses_with_the_brace():
    result = review(**gusset(FRAME | {"edge": "column"}, {"brace": -840, "shift": 102}))
    assert result.values["edge_shear"] == approx(-404, rel=0.002)


def test_the_frame_and_the_support_name_one_member():
    with pytest.raises(reviewer.InputError, match=r"frame\.beam: .* given as W18x50"):
        review(**gusset(FRAME | {"beam": "W8x10"}, {"brace": 100}, support=flange("W18x50")))


def test_what_a_float_leaves_of_nothing_is_printed_as_nothing():
    frame = {"edge": "beam", "angle": 45, "eb": 9, "ec": 0, "alpha": 16, "beta": 7}
    assert (
        "0.0000"
        not in findings(review(**gusset(frame, {"brace": 100, "shear": 20})))[
            "interface-forces-differ"
        ].message
    )
