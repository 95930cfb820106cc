"""Figures are shown as builders write them, and rounding never misleads."""

import re
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from timberlint.language.display import Display
from timberlint.language.units import UNITS
from timberlint.tolerance import denoised, order, round_down, round_up

INCH = UNITS["in"]
BUILDERS, DECIMAL, SI = Display(builders=True), Display(), Display("si", builders=True)
FIGURE = re.compile(r"(-?)(?:(\d+)'-)?(?:(\d+) )?(\d+/\d+|[\d,.]+)(?:\"|%| [a-zA-Z].*)?")

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=300)
displays = st.sampled_from([BUILDERS, DECIMAL, SI])
units = st.just(INCH) | st.sampled_from([UNITS[name] for name in ("", "%", "ft", "psi", "psf", "plf", "lb")])
sizes = st.floats(1e-6, 1e7) | st.integers(0, 20_000).map(lambda ticks: ticks / 64)
amounts = sizes | sizes.map(lambda size: -size)
nudges = st.builds(lambda digit, power: 1 + digit * 10.0**power, st.integers(-9, 9), st.integers(-12, -2))


def as_read(text):
    """The exact number that a person would take from the text, without the engine's parser."""
    sign, feet, whole, rest = FIGURE.fullmatch(text).groups()
    return (-1 if sign else 1) * (12 * int(feet or 0) + int(whole or 0) + Fraction(rest.replace(",", "")))


@pytest.mark.parametrize(
    ("inches", "text"),
    [
        (0, "0 in"),
        (-0.0, "0 in"),
        (0.375, "3/8 in"),
        (7, "7 in"),
        (7.0625, "7 1/16 in"),
        (0.1 * 3 * 25, "7 1/2 in"),
        (-1.5, "-1 1/2 in"),
        (35.5, "35 1/2 in"),
        (36, "3'-0\""),
        (96.5, "8'-0 1/2\""),
        (102, "8'-6\""),
        (6.48, "6.48 in"),
        (100.3, "8'-4.3\""),
        (47.9999, "4'-0\""),
    ],
)
def test_builders_get_feet_and_fractions_only_where_the_fraction_is_exact(inches, text):
    assert BUILDERS.one(inches, INCH) == text


@pytest.mark.parametrize(
    ("value", "unit", "us", "si"),
    [
        (7.5, "in", "7.5 in", "190.5 mm"),
        (102.0625, "in", "102.0625 in", "2592 mm"),
        (120, "ft", "10 ft", "3.048 m"),
        (100, "plf", "1200 plf", "17.51 kN/m"),
        (40 / 144, "psf", "40 psf", "1.915 kPa"),
        (1_600_000, "psi", "1,600,000 psi", "11,032 MPa"),
        (0.19, "%", "19%", "19%"),
        (2 / 3, "", "0.6667", "0.6667"),
        (0.000012345678, "", "0.00001235", "0.00001235"),
        (212, "degF", "212 degF", "100 degC"),
    ],
)
def test_decimals_have_four_figures_in_either_system(value, unit, us, si):
    assert (DECIMAL.one(value, UNITS[unit]), SI.one(value, UNITS[unit])) == (us, si)


@pytest.mark.parametrize(
    ("left", "right", "texts"),
    [
        (4.5, 4, ("4 1/2 in", "4 in")),
        (4.00001, 4, ("4.00001 in", "4 in")),
        (3.99999, 4, ("3.99999 in", "4 in")),
        (4.06251, 4.0625, ("4.063 in", "4 1/16 in")),
        (0.1 + 0.2, 0.3, ("0.3 in", "0.3 in")),
        (4 - 3e-9, 4 + 3e-9, ("3.999999997 in", "4.000000003 in")),
    ],
)
def test_a_pair_has_just_enough_digits_to_tell_apart(left, right, texts):
    assert BUILDERS.pair(left, right, INCH) == texts


@seeded
@given(displays, units, amounts, nudges, nudges)
def test_a_pair_never_seems_to_compare_otherwise_than_it_does(display, unit, amount, one, other):
    left, right = amount * one, amount * other
    first, second = map(as_read, display.pair(left, right, unit))
    assert (first > second) - (first < second) == order(left, right)


@pytest.mark.parametrize(
    ("display", "limit", "unit", "down", "up"),
    [
        (BUILDERS, 6.48, "in", "6 7/16 in", "6 1/2 in"),
        (BUILDERS, 0.1 * 3 * 25, "in", "7 1/2 in", "7 1/2 in"),
        (BUILDERS, 47.99, "in", "3'-11 15/16\"", "4'-0\""),
        (SI, 6.48, "in", "164 mm", "165 mm"),
        (SI, 5, "in", "127 mm", "127 mm"),
        (BUILDERS, 2 / 3, "%", "66.6%", "66.7%"),
        (BUILDERS, 1234.5, "psi", "1234 psi", "1235 psi"),
    ],
)
def test_a_safe_limit_is_a_figure_that_can_be_built_to(display, limit, unit, down, up):
    assert [display.safe(limit, UNITS[unit], upward=upward) for upward in (False, True)] == [down, up]


@seeded
@given(displays, units, amounts, nudges, st.booleans())
def test_a_safe_limit_still_meets_the_limit(display, unit, amount, nudge, upward):
    limit = amount * nudge
    shown = UNITS[unit.si] if display.system == "si" else unit
    built = float(as_read(display.safe(limit, unit, upward=upward)) * shown.size)
    assert order(built, limit) in (0, 1 if upward else -1)


@pytest.mark.parametrize(
    ("left", "right", "expected"),
    [(0.1 + 0.2, 0.3, 0), (1 + 9e-10, 1, 0), (1 + 2e-9, 1, 1), (1 - 2e-9, 1, -1), (1e-15, 0, 1)],
)
def test_the_only_tolerance_is_one_part_in_a_billion(left, right, expected):
    assert order(left, right) == expected


@pytest.mark.parametrize(
    ("value", "down", "up"), [(12 + 1e-12, 12, 12), (12 - 1e-12, 12, 12), (12.000001, 12, 13), (-1.5, -2, -1)]
)
def test_rounding_ignores_noise_and_nothing_larger(value, down, up):
    assert (round_down(value), round_up(value)) == (down, up)


def test_noise_is_dropped_from_a_reported_value():
    assert [repr(denoised(value)) for value in (6.4799999999999995, -0.0)] == ["6.48", "0.0"]
