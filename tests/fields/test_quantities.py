import contextlib
import math
import string
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from reviewer.common.messages import BadValue
from reviewer.fields.quantities import Notation, parse_quantity, type_quantity
from reviewer.model.units import Unit

KN_PER_KIP = 0.45359237 * 9.80665  # from the definitions of the pound and of standard gravity
KINDS = (Unit.SIZE, Unit.LENGTH, Unit.FORCE, Unit.MOMENT, Unit.STRESS, Unit.SIXTEENTHS, Unit.ANGLE)
WORTH = [
    (Unit.LENGTH, {"in": 1, '"': 1, "in.": 1, "ft": 12, "mm": 1 / 25.4, "cm": 1 / 2.54, "m": 1 / 0.0254}),
    (Unit.FORCE, {"k": 1, "kips": 1, "lb": 0.001, "kN": 1 / KN_PER_KIP, "N": 0.001 / KN_PER_KIP}),
    (Unit.MOMENT, {"kip-in": 1, "k-ft": 12, "ft-kips": 12, "lb-ft": 0.012, "kN·m": 1 / KN_PER_KIP / 0.0254}),
    (Unit.STRESS, {"ksi": 1, "psi": 0.001, "MPa": 0.64516 / KN_PER_KIP, "N/mm²": 0.64516 / KN_PER_KIP}),
]
systems = st.sampled_from(["US", "SI"])
measures = st.sampled_from([(unit, *each) for unit, worth in WORTH for each in worth.items()])


@pytest.mark.parametrize(
    ("text", "inches"),
    [
        *[("5/16", 0.3125), ('5/16"', 0.3125), ("5/16”", 0.3125), ("5/16''", 0.3125), ("⁵⁄₁₆", 0.3125)],
        *[("1 1/2 in", 1.5), ("1-1/2", 1.5), ("1½", 1.5), ("¼ IN.", 0.25), ("'3/8", 0.375), (".25", 0.25)],
        *[("2'-8\"", 32), ("2' 8 1/2\"", 32.5), ("2 ft 8 in", 32), ("2’-0½”", 24.5), ("2'", 24)],
        *[("19.05 mm", 0.75), ("19,05 mm", 0.75), ("5 sixteenths", 0.3125), ("1\xa01/4", 1.25)],
    ],
)
def test_a_length_as_it_is_typed(text, inches):
    assert parse_quantity(text, Unit.LENGTH, "US") == inches


@pytest.mark.parametrize(
    ("text", "unit", "system", "cause"),
    [
        ("8 kips", Unit.SIZE, "US", "unit of force"),
        ("154 kip", Unit.MOMENT, "US", "unit of force"),
        ("1,250", Unit.FORCE, "SI", "could mean 1250 or 1.25"),
        ("1,250 kN", Unit.FORCE, "US", "could mean 1250 or 1.25"),
        ("12,5", Unit.FORCE, "US", "does not group thousands"),
        ("5/16", Unit.SIZE, "SI", "fraction in mm"),
        ("11/2", Unit.SIZE, "US", "top-heavy"),
        ("1/3", Unit.SIZE, "US", "halves, quarters"),
        ("1/0", Unit.SIZE, "US", "halves, quarters"),
        ("2'-14\"", Unit.LENGTH, "US", "under 12"),
        ("±95", Unit.FORCE, "US", "two values"),
        ("95²", Unit.FORCE, "US", "raised digit"),
        ("1e999", Unit.FORCE, "US", "finite"),
        ("NaN", Unit.SIZE, "US", "finite"),
        ("95 tons", Unit.FORCE, "US", "expected a force"),
        ("1/4 x 10", Unit.SIZE, "US", "expected a size"),
    ],
)
def test_what_is_ambiguous_or_wrong_is_refused(text, unit, system, cause):
    with pytest.raises(BadValue, match=cause):
        parse_quantity(text, unit, system)


@given(
    st.integers(0, 30), st.integers(0, 11), st.integers(1, 63), st.sampled_from([" ", "-", " - "]), systems
)
def test_feet_inches_and_a_fraction_add_up(feet, inches, sixty_fourths, joint, system):
    fraction = Fraction(sixty_fourths, 64)
    text = f"{feet}'{joint}{inches} {fraction}\""
    assert parse_quantity(text, Unit.LENGTH, system) == 12 * feet + inches + fraction


@given(st.integers(-(10**8), 10**8), measures, systems, st.sampled_from([str, str.upper, str.lower]))
def test_a_unit_in_any_case_beats_the_system(hundredths, measure, system, case):
    unit, spelling, worth = measure
    text = case(f"{hundredths / 100:,.2f} {spelling}")
    assert parse_quantity(text, unit, system) == pytest.approx(hundredths / 100 * worth, rel=1e-11)


@given(st.integers(0, 10**9), st.sampled_from([".", " ", "\u202f", ""]))
def test_a_decimal_comma_reads_as_a_point_does(hundredths, separator):
    text = f"{hundredths / 100:_.2f}".replace(".", ",").replace("_", separator)
    assert parse_quantity(text, Unit.FORCE, "US", Notation(mark="comma")) == hundredths / 100


@given(st.integers(1, 999), st.integers(0, 999), st.sampled_from(",."))
def test_three_digits_after_a_mark_are_never_guessed(whole, rest, mark):
    with pytest.raises(BadValue, match="could mean"):
        parse_quantity(f"{whole}{mark}{rest:03}", Unit.FORCE, "US", Notation(mark="either"))


@given(st.floats(1e-4, 1e6), st.sampled_from(KINDS), systems)
def test_what_we_type_reads_back_exactly(value, unit, system):
    assert parse_quantity(type_quantity(value, unit, system), unit, system) == value


@given(
    st.text(string.printable + "²⁄٣１−°") | st.text("0123456789 ,./-'\"½ekinm()"),
    st.sampled_from(KINDS),
    systems,
)
def test_any_text_gives_a_finite_number_or_a_refusal(text, unit, system):
    with contextlib.suppress(BadValue):
        assert math.isfinite(parse_quantity(text, unit, system))
