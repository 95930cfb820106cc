"""Quantities are read as they were meant, or refused."""

from fractions import Fraction

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from timberlint.language.quantities import QuantityError, parse_quantity
from timberlint.language.units import LENGTH, UNITS

PINT = pint.UnitRegistry()
# In the order of a Dimension's fields.
BASE = ("inch", "lbf", "hour", "degree", "delta_degF", "Btu_it")
PINT_NAMES = {
    "": "dimensionless",
    "%": "percent",
    "in": "inch",
    "ft": "foot",
    "mm": "mm",
    "cm": "cm",
    "m": "m",
    "in2": "inch**2",
    "ft2": "foot**2",
    "mm2": "mm**2",
    "cm2": "cm**2",
    "m2": "m**2",
    "in3": "inch**3",
    "mm3": "mm**3",
    "in4": "inch**4",
    "mm4": "mm**4",
    "lb": "lbf",
    "kip": "kip",
    "N": "N",
    "kN": "kN",
    "plf": "lbf/foot",
    "klf": "kip/foot",
    "lb/in": "lbf/inch",
    "kip/in": "kip/inch",
    "kN/m": "kN/m",
    "N/mm": "N/mm",
    "N/m": "N/m",
    "psi": "psi",
    "ksi": "ksi",
    "psf": "lbf/foot**2",
    "ksf": "kip/foot**2",
    "Pa": "Pa",
    "kPa": "kPa",
    "MPa": "MPa",
    "GPa": "GPa",
    "kg/m2": "kgf/m**2",
    "pcf": "lbf/foot**3",
    "lb/in3": "lbf/inch**3",
    "kg/m3": "kgf/m**3",
    "N/mm3": "N/mm**3",
    "lb-in": "lbf*inch",
    "N-mm": "N*mm",
    "hr": "hour",
    "min": "minute",
    "deg": "degree",
    "rad": "radian",
    "degF": "degF",
    "degC": "degC",
    "h-ft2-F/Btu": "hour*foot**2*delta_degF/Btu_it",
    "m2-K/W": "m**2*K/W",
    "Btu/h-ft2-F": "Btu_it/(hour*foot**2*delta_degF)",
    "W/m2-K": "W/(m**2*K)",
    "Btu/h-F": "Btu_it / hour / delta_degF",
    "W/K": "W / K",
    "Btu-in/h-ft2-F": "Btu_it*inch/(hour*foot**2*delta_degF)",
    "W/m-K": "W/(m*K)",
    "Btu/ft2-F": "Btu_it/(foot**2*delta_degF)",
    "kJ/m2-K": "kJ/(m**2*K)",
    "Btu/lb-F": "Btu_it/(lbf*delta_degF)",
    "kJ/kg-K": "kJ/(kgf*K)",
}
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=200)


def by_pint(amount, name):
    """In base units. Pint refuses the conversion if the unit's dimension is wrong."""
    base = "*".join(f"{unit}**{power}" for unit, power in zip(BASE, UNITS[name].dimension, strict=True))
    return PINT.Quantity(amount, PINT_NAMES[name]).m_as("degF" if name in ("degF", "degC") else base)


@pytest.mark.parametrize(
    ("written", "amount", "unit"),
    [
        ("7 1/2 in", 7.5, "in"),
        ('7-1/2"', 7.5, "in"),
        ('7½"', 7.5, "in"),
        ("8'-6\"", 102, "in"),
        ("8 ft 6 in", 102, "in"),
        ("190 mm", 190, "mm"),
        ("2.6 m", 2.6, "m"),
        ("1,200 plf", 1200, "plf"),
        ("40 psf", 40, "psf"),
        ("2.4 kPa", 2.4, "kPa"),
        ("350 psi", 350, "psi"),
        ("52 in2", 52, "in2"),
        ("25000 lb/in", 25000, "lb/in"),
        ("1 hr", 1, "hr"),
        ("60 min", 60, "min"),
        ("19%", 19, "%"),
        ("5 deg", 5, "deg"),
        ("0", 0, ""),
        ("2/3", 2 / 3, ""),
        ("1,600,000 psi", 1_600_000, "psi"),
        ("1.6e6 psi", 1_600_000, "psi"),
        ("2,600 mm", 2600, "mm"),
        ("2,6 m", 2.6, "m"),
        ("0,190 m", 0.19, "m"),
        ("52 sq. in.", 52, "in2"),
        ("52 in²", 52, "in2"),
        ("52 in^2", 52, "in2"),
        ("52 ft2", 52, "ft2"),
        ("52 ft²", 52, "ft2"),
        ("33 1/3%", 100 / 3, "%"),
        ("−40 °C", -40, "degC"),
        *[("2500#", 2500, "lb"), ("2.5k", 2.5, "kip"), ("0.2 k/ft", 0.2, "klf"), ("1.2 klf", 1.2, "klf")],
        *[
            (f"350{each}", 350, "plf")
            for each in ("#/ft", " lbs/lf", " #/L.F.", " lb per lineal foot", " lbf/ft")
        ],
        *[
            (f"40{each}", 40, "psf")
            for each in (" lb/sf", "#/sq. ft.", " pounds per square foot", " lbs/ft2")
        ],
        *[
            ("0.04 ksf", 0.04, "ksf"),
            ("83 kips/in", 83, "kip/in"),
            ("9 lbs/in", 9, "lb/in"),
            ("9 kip/ft", 9, "klf"),
        ],
        *[("9 lbf/in2", 9, "psi"), ("9 N/m2", 9, "Pa"), ("9 kN/m2", 9, "kPa"), ("9 N/mm2", 9, "MPa")],
    ],
)
def test_a_quantity_is_read_with_its_unit(written, amount, unit):
    assert parse_quantity(written) == (pytest.approx(by_pint(amount, unit), rel=1e-12), UNITS[unit])


@pytest.mark.parametrize(
    ("written", "inches"),
    [
        ("8'6\"", 102),
        ("8' 6", 102),
        ("8'6", 102),
        ("8 ft 6", 102),
        ("8ft6in", 102),
        ("8 ft.6", 102),
        ("8ft.6in.", 102),
        ("8`6``", 102),
        ("8ʹ6ʺ", 102),
        ("8 ft., 6 in.", 102),
        ("8 Feet 6 Inches", 102),
        ("8′-6″", 102),
        ("8’ – 6”", 102),
        ("8'-6''", 102),
        ("8'-6 1/2\"", 102.5),
        ("8'-6-1/2\"", 102.5),
        ("8'-6½\"", 102.5),
        ("8'-0 1/2\"", 96.5),
        ("8'-1/2\"", 96.5),
        ("-8'-6\"", -102),
        ("8 1/2 ft", 102),
        ("8.5'", 102),
        ("11/16 in", 0.6875),
        ("5/4 in", 1.25),
        ("7¹⁄₁₆ in", 7.0625),
        ("⅜ in", 0.375),
        ("-½ in", -0.5),
        (".5 in", 0.5),
        ("8-inch", 8),
        ("  7\u00a01/2\u202fIN ", 7.5),
        ("190.5mm", 7.5),
    ],
)
def test_a_length_is_read_exactly_however_it_is_written(written, inches):
    quantity = parse_quantity(written)
    assert (quantity.value, quantity.unit.dimension) == (inches, LENGTH)


@pytest.mark.parametrize("name", UNITS)
def test_every_spelling_of_a_unit_agrees_with_pint(name):
    expected = (pytest.approx(by_pint(7, name), rel=1e-12), UNITS[name])
    for spelling in UNITS[name].spellings:
        assert parse_quantity(f"7 {spelling}") == expected
        assert parse_quantity(f"7{spelling}") == expected


@pytest.mark.parametrize("name", UNITS)
def test_a_unit_converts_to_and_from_its_si_counterpart_as_pint_does(name):
    unit, si = UNITS[name], UNITS[UNITS[name].si]
    expected = PINT.Quantity(7, PINT_NAMES[name]).m_as(PINT_NAMES[si.name])
    assert si.from_base(unit.to_base(7)) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("written", "why"),
    [
        ("11/2 in", "ambiguous"),
        ("8'-61/2\"", "ambiguous"),
        ("81/2 ft", "ambiguous"),
        ("11/2 hr", "ambiguous"),
        ("2,600 m", "Write 2600 or 2.600"),
        ("2,400 kPa", "ambiguous"),
        ("1,20 plf", "misplaced comma"),
        ("1,2000 lb", "misplaced comma"),
        ("1,2,3 mm", "misplaced comma"),
        ("1.200,5 mm", "not a number"),
        ("8'-12\"", "12 or more inches"),
        ("7 3/2 in", "not a proper fraction"),
        ("1/0 in", "not a proper fraction"),
        ("10² in", "raised or lowered"),
        ("²5 in", "raised or lowered"),
        ("8 ft3", "not a unit"),
        ("8 inchs", "'in'"),
        ("1e99 in", "too large"),
        ("1e-99 in", "too small"),
        ("1" * 100, "too long"),
    ],
)
def test_a_doubtful_quantity_is_refused_with_the_reason(written, why):
    with pytest.raises(QuantityError, match=why):
        parse_quantity(written)


@pytest.mark.parametrize(
    "written",
    [
        *("", "in", "nan", "inf in", "0x10 in", "1_000 lb", "--5 in", "5 -", "1.2.3 in"),
        *("6-8 in", "6 to 8 in", "7 1 in", "1 200 plf", "2x10", "about 8 in", "8 in min", "8 in + 2 in"),
        *("8.5 ft 6 in", "8 ft 150 mm", "6 in 8 ft", "8'-6'", "7.5 1/2 in", "1/2/3 in", "½7 in", "7½5 in"),
        *("8'.6\"", "8 feet.6", "5 #/", "5 /ft", "5 in/ft", "5 lb/hr", "5 lb/ft/ft", "5 #/mm"),
    ],
)
def test_what_is_not_one_quantity_is_refused(written):
    with pytest.raises(QuantityError):
        parse_quantity(written)


@seeded
@given(
    st.integers(0, 99),
    st.sampled_from(["'", "'-", "' - ", "′ ", " ft ", "ft", " feet, "]),
    st.integers(0, 11),
    st.sampled_from([" ", "-"]),
    st.integers(0, 63),
    st.sampled_from(['"', "″", "''", " in", "in.", " inches"]),
)
def test_any_feet_inches_and_fraction_add_up(feet, foot_mark, inches, joint, ticks, inch_mark):
    fraction = f"{joint}{Fraction(ticks, 64)}" if ticks else ""
    written = f"{feet}{foot_mark}{inches}{fraction}{inch_mark}"
    assert parse_quantity(written).value == 12 * feet + inches + ticks / 64


@seeded
@given(st.decimals(-(10**7), 10**7, places=2), st.sampled_from(["", ","]), st.sampled_from(list(UNITS)))
def test_any_decimal_in_any_unit_agrees_with_pint(amount, grouping, name):
    quantity = parse_quantity(f"{amount:{grouping}f} {name}")
    assert quantity.value == pytest.approx(by_pint(float(amount), name), rel=1e-12)


@seeded
@given(st.integers(1, 99), st.integers(1, 7), st.sampled_from(["in", "ft", "hr", "%"]))
def test_a_mixed_number_that_lost_its_space_is_never_read_as_a_large_fraction(whole, eighths, name):
    with pytest.raises(QuantityError, match="ambiguous"):
        parse_quantity(f"{whole}{Fraction(eighths, 8)} {name}")


@settings(seeded, max_examples=500)
@given(
    st.lists(st.sampled_from([*"0127 ,./-+e'\"½²%", "ft", "in", "m", "12"]), max_size=7).map("".join)
    | st.text()
)
def test_any_text_is_a_finite_quantity_or_is_refused(text):
    try:
        quantity = parse_quantity(text)
    except QuantityError:
        return
    assert abs(quantity.value) < 1e20
    assert any(character.isnumeric() for character in text)


@seeded
@given(st.integers(0, 9999), st.text("0123456789", min_size=1, max_size=4), st.sampled_from(list(UNITS)))
def test_a_comma_is_read_as_decimals_or_as_thousands_or_is_refused(whole, rest, name):
    try:
        quantity = parse_quantity(f"{whole},{rest} {name}")
    except QuantityError:
        return
    is_thousands = len(rest) == 3 and 0 < whole < 1000
    assert quantity == parse_quantity(f"{whole}{'' if is_thousands else '.'}{rest} {name}")
