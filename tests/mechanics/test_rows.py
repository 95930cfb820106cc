"""A row of equal loads, against moving the row across the span in small steps."""

import random

import numpy as np
import pytest

from timberlint.language.terms import Term
from timberlint.mechanics.rows import row_moment, row_reaction

FORCE = 700.0


def moved_across(spacing, span):
    """Return the greatest moment and left reaction. Each line of ``places`` is one position of the row."""
    places = np.linspace(0, spacing, 2000, endpoint=False)[:, None] + np.arange(0, span, spacing)
    left = FORCE * np.clip(1 - places / span, 0, None).sum(axis=1)
    before = np.arange(places.shape[1])
    moments = left[:, None] * places - FORCE * spacing * before * (before + 1) / 2
    return moments[places <= span].max(), left.max()


def random_row(seed, fewest, most):
    rng = random.Random(seed)
    spacing = float(rng.randint(6, 96))
    spaces = rng.uniform(fewest, most)
    return spacing, spacing * (spaces if seed % 3 else max(round(spaces), 1))


@pytest.mark.parametrize("seed", range(60))
def test_a_row_is_taken_at_its_worst_place(seed):
    spacing, span = random_row(seed, 0.3, 4 if seed % 2 else 24)
    expected = pytest.approx(moved_across(spacing, span), rel=1e-5)
    assert (row_moment(FORCE, spacing, span), row_reaction(FORCE, spacing, span)) == expected
    worked = (each(Term(FORCE), Term(spacing), Term(span)) for each in (row_moment, row_reaction))
    assert tuple(each.datum for each in worked) == expected


@pytest.mark.parametrize("seed", range(20))
def test_the_short_formula_for_a_long_row_errs_a_little_on_the_safe_side(seed):
    spacing, span = random_row(seed, 25, 60)
    found = (row_moment(FORCE, spacing, span), row_reaction(FORCE, spacing, span))
    for figure, exact in zip(found, moved_across(spacing, span), strict=True):
        assert 1 - 1e-9 <= figure / exact <= 1.002
