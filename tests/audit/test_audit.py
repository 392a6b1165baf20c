"""Sound calcs raise no alarm, and a planted slip is named. The calcs are worked here, by hand formulas."""

import math
import random
from dataclasses import dataclass
from functools import cache

import pytest

import reviewer

STEELS = {"A36": (36, 58), "A572-50": (50, 65)}


@dataclass
class Joint:
    kind: str
    method: str
    grade: str
    thickness: float
    length: float
    sides: int
    electrode: int
    shear: float
    axial: float
    moment: float

    @property
    def takes_factor(self):
        return self.kind in ("corner_gusset", "chevron_gusset") and bool(self.axial or self.moment)

    def size(self, *, scale=1.0, on="average", increase=None, nominal=False, lrfd=False):
        """Sixteenths by the plastic method: the worse half, at its own angle."""
        v, a, m = self.shear / self.length, abs(self.axial) / self.length, 4 * self.moment / self.length**2
        available = 1 if nominal else 0.75 if lrfd or self.method == "LRFD" else 0.5
        strength = available * 0.6 * self.electrode * 0.707 / 16 * self.sides
        halves = [(math.hypot(v, across), abs(across)) for across in (a + m, a - m)]
        plain = max(f / strength / (increase or 1 + 0.5 * (across / f) ** 1.5) for f, across in halves)
        peak, average = halves[0][0], (halves[0][0] + halves[1][0]) / 2
        factor = 1 if not self.takes_factor else 1.25 if on == "peak" else max(1, 1.25 * average / peak)
        return plain * factor * scale

    @property
    def provided(self):
        return max(4, math.ceil(self.size()))

    @property
    def develops_plate(self):
        return (
            self.provided
            >= 0.21 * STEELS[self.grade][0] * self.thickness * 2 / self.sides * 70 / self.electrode
        )

    def t_min(self, *, swapped=False, stress=1, scaled=True, scale=1.0):
        constant = 6.19 if (self.sides == 2) != swapped else 3.09
        return (
            constant
            * self.provided
            / STEELS[self.grade][stress]
            * (self.electrode / 70 if scaled else 1)
            * scale
        )

    def connection(self, **printed):
        calc = {"ductility_factor": 1.25 if self.takes_factor else 1.0, "ductility_on": "average"}
        if self.moment:
            calc |= {"element_check": "eq_9_3" if self.sides == 2 else "eq_9_2", "t_min_basis": "provided"}
        else:
            calc["element_check"] = "direct"
        sound = {"D_required": round(self.size(), 2)} | (
            {"t_min_element": round(self.t_min(), 3)} if self.moment else {}
        )
        return {
            "type": self.kind,
            "design_method": self.method,
            "element": {"thickness": self.thickness, "grade": self.grade},
            "weld": {
                "size": self.provided / 16,
                "length": self.length,
                "sides": self.sides,
                "electrode": f"E{self.electrode}",
                "method": "plastic",
            },
            "loads": [{"shear": self.shear, "axial": self.axial, "moment": self.moment}],
            "facts": {"flat_bar": self.kind == "brace_plate"},
            "calc": calc | sound | printed,
        }


def random_joints(count):
    dice, joints = random.Random(125), []
    while len(joints) < count:
        kind = dice.choice(["corner_gusset", "chevron_gusset", "brace_plate", "bracket", "end_plate"])
        length = dice.randint(8, 48)
        bends = kind == "bracket" or (kind != "brace_plate" and dice.random() < 0.5)
        joint = Joint(
            kind,
            dice.choice(["LRFD", "ASD"]),
            dice.choice(list(STEELS)),
            dice.choice([0.75, 1, 1.25]),
            length,
            dice.choice([1, 2, 2]),
            dice.choice([70, 70, 80]),
            shear=round(dice.uniform(1, 7) * length),
            axial=0 if kind == "bracket" else round(dice.choice([0, 1, 1, -1]) * dice.uniform(1, 6) * length),
            moment=round(dice.uniform(0.2, 1.5) * length**2) if bends else 0,
        )
        if not joint.develops_plate:
            joints.append(joint)
    return joints


JOINTS = random_joints(300)
SIZE_SLIPS = {
    "half-force-on-full-length": lambda j: j.size(scale=0.5),
    "asd-load-on-lrfd-strength": lambda j: j.size(lrfd=True),
    "factor-on-peak-unstated": lambda j: j.size(on="peak"),
    "ductility-factor-applied-twice": lambda j: j.size(scale=1.25 if j.takes_factor else 1),
    "one-side-counted-as-two": lambda j: j.size(scale=j.sides / 2),
    "two-sides-counted-as-one": lambda j: j.size(scale=j.sides),
    "weld-size-in-inches": lambda j: j.size(scale=1 / 16),
    "resistance-factor-left-out": lambda j: j.size(nominal=True),
    "directional-increase-left-out": lambda j: j.size(increase=1),
    "directional-increase-taken-in-full": lambda j: j.size(increase=1.5),
}
THICKNESS_SLIPS = {
    "tmin-other-constant": lambda j: j.t_min(swapped=True),
    "tmin-uses-yield-stress": lambda j: j.t_min(stress=0),
    "tmin-electrode": lambda j: j.t_min(scaled=False),
    "tmin-size-in-inches": lambda j: j.t_min(scale=1 / 16),
}


def audits(connections):
    review = reviewer.review(
        {"connections": [{"id": n, **each} for n, each in enumerate(connections)]}, working=False
    )
    return [{f.rule: f for f in each.findings if f.calc_field} for each in review.connections]


def test_a_sound_calc_draws_nothing_above_a_note():
    for joint, found in zip(JOINTS, audits(each.connection() for each in JOINTS), strict=True):
        assert {finding.severity for finding in found.values()} <= {"note"}, joint


@cache
def planted(slip):
    """Each joint on which the slip shows, with the right number, the wrong one, and what the audit found."""
    if slip in SIZE_SLIPS:
        field, trials = "D_required", [(j, j.size(), SIZE_SLIPS[slip](j)) for j in JOINTS]
    else:
        field, trials = (
            "t_min_element",
            [(j, j.t_min(), THICKNESS_SLIPS[slip](j)) for j in JOINTS if j.moment],
        )
    trials = [(joint, right, wrong) for joint, right, wrong in trials if abs(wrong / right - 1) > 0.05]
    # A whole number of sixteenths that is just the right size rounded up is no slip at all.
    trials = [each for each in trials if float(f"{each[2]:.3g}") != math.ceil(each[1])]
    results = audits(joint.connection(**{field: float(f"{wrong:.3g}")}) for joint, _, wrong in trials)
    return [(*trial, found) for trial, found in zip(trials, results, strict=True)]


@pytest.mark.parametrize("slip", [*SIZE_SLIPS, *THICKNESS_SLIPS])
def test_a_planted_slip_is_named_unless_a_sound_way_of_working_fits_too(slip):
    assert sum(slip in found for *_, found in planted(slip)) >= 10
    for joint, right, wrong, found in planted(slip):
        if slip not in found:
            assert found and all("which is sound" in each.message for each in found.values()), joint
        elif wrong < right:
            assert found[slip].severity == "unconservative", joint
            assert found[slip].title == "A printed number could not be reproduced"
            assert "As a possible cause" in found[slip].message


def test_nine_in_ten_planted_slips_are_named():
    named = [slip in found for slip in (*SIZE_SLIPS, *THICKNESS_SLIPS) for *_, found in planted(slip)]
    assert sum(named) >= 0.9 * len(named)


def test_at_most_one_made_up_number_in_ten_is_blamed_on_a_slip():
    dice = random.Random(7)
    numbers = [round(each.size() * 2 ** (dice.choice((1, -1)) * dice.uniform(0.08, 1)), 2) for each in JOINTS]
    results = audits(joint.connection(D_required=n) for joint, n in zip(JOINTS, numbers, strict=True))
    blamed = [any("possible cause" in each.message for each in found.values()) for found in results]
    assert sum(blamed) <= 0.1 * len(blamed)


GUSSET = Joint("corner_gusset", "ASD", "A572-50", 1, 24, 2, 70, shear=160, axial=100, moment=0)


def test_two_slips_together_are_not_guessed_at():
    (found,) = audits([GUSSET.connection(D_required=round(GUSSET.size(lrfd=True, scale=1 / 16), 3))])
    assert set(found) == {"calc-value-not-reproduced"}


def test_a_slip_that_only_comes_near_is_not_named():
    (found,) = audits([GUSSET.connection(D_required=round(GUSSET.size(scale=0.5 * 1.015), 2))])
    assert set(found) == {"calc-value-not-reproduced"}


def test_equally_simple_slips_are_listed_as_ties():
    (found,) = audits([GUSSET.connection(D_required=round(GUSSET.size(scale=0.5), 2))])
    # In ASD, leaving out Ω = 2 halves the size too.
    assert set(found) == {"half-force-on-full-length", "resistance-factor-left-out"}
    assert "or equally with" in found["half-force-on-full-length"].message


def test_a_number_that_nothing_explains_is_admitted():
    (found,) = audits([GUSSET.connection(D_required=17.3)])
    assert set(found) == {"calc-value-not-reproduced"}


def test_a_slip_that_the_stated_method_rules_out_is_not_named():
    calc = GUSSET.connection(D_required=round(GUSSET.size(increase=1.5), 2))
    without = calc | {"weld": calc["weld"] | {"directional": False}}
    assert ["directional-increase-taken-in-full" in each for each in audits([calc, without])] == [True, False]


def test_two_sound_habits_together_are_no_fault():
    longer = GUSSET.length / (GUSSET.length - 2 * GUSSET.provided / 16)
    (found,) = audits([GUSSET.connection(D_required=round(GUSSET.size(increase=1, scale=longer), 2))])
    assert set(found) == {"directional-increase-left-out", "calc-uses-length-less-ends"}


def test_a_number_that_was_read_from_the_calc_is_quoted():
    reading = {"field": "calc.D_required", "page": 4, "passage": "D = 283 / (2 × 1.392 × 24) = 17.3"}
    scanned = {"confirmed": True, "readings": [reading]}
    (found,) = audits([GUSSET.connection(D_required=17.3) | {"scanned": scanned}])
    assert f"Page 4 reads: “{reading['passage']}”" in found["calc-value-not-reproduced"].message


@pytest.mark.parametrize("basis", ["required", None])
def test_a_thickness_for_the_required_size_is_set_beside_ours_for_that_size(basis):
    joint = Joint("bracket", "LRFD", "A36", 1, 12, 2, 70, shear=30, axial=0, moment=90)
    thickness = 6.19 * joint.size() / 58
    connection = joint.connection(t_min_basis=basis, t_min_element=round(thickness, 3))
    (result,) = reviewer.review({"connections": [{"id": "K", **connection}]}).connections
    (row,) = (each for each in result.working.comparisons if each.label.startswith("Minimum thickness"))
    assert row.ours == f"{thickness:.3f} in."
