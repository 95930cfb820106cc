"""The statics of a simple span, against finite elements and textbook results."""

import math
import random

import pytest

from finite_elements import INERTIA, E, finite_elements
from timberlint.mechanics import simple_span
from timberlint.mechanics.search import root
from timberlint.mechanics.simple_span import PointForce


def loading(seed):
    rng = random.Random(seed)
    span, uniform = rng.uniform(60, 300), rng.choice((0, rng.uniform(1, 40), rng.uniform(1, 40)))
    forces = [PointForce(rng.uniform(50, 6000), rng.uniform(1, span - 1)) for _ in range(1 + seed % 7)]
    return span, uniform, forces, rng.uniform(0, span)


def greatest_deflection(span, uniform, forces):
    x = simple_span.lowest_point(span, uniform, forces, E, INERTIA)
    return x, simple_span.deflection_at(uniform, x, span, forces, E, INERTIA)


@pytest.mark.parametrize("seed", range(30))
def test_every_result_agrees_with_pynite(seed):
    span, uniform, forces, x = loading(seed)
    model = finite_elements(span, uniform, [(position, force) for force, position in forces])
    member, left = model.members["beam"], simple_span.left_reaction(uniform, span, forces)
    lowest, deflection = greatest_deflection(span, uniform, forces)
    pairs = [
        (left, model.nodes["left"].RxnFY["Combo 1"]),
        (simple_span.right_reaction(uniform, span, forces), model.nodes["right"].RxnFY["Combo 1"]),
        (simple_span.shear_before(left, uniform, x, forces), member.shear("Fy", x)),
        (simple_span.moment_at(uniform, x, span, forces), -member.moment("Mz", x)),
        (simple_span.deflection_at(uniform, x, span, forces, E, INERTIA), -member.deflection("dy", x)),
        (
            simple_span.moment_at(uniform, simple_span.zero_shear(span, uniform, forces), span, forces),
            -member.min_moment("Mz"),
        ),
        (deflection, -member.deflection("dy", lowest)),
    ]
    found, expected = zip(*pairs, strict=True)
    assert found == pytest.approx(expected, rel=1e-9)
    assert all(-member.deflection("dy", lowest + aside) < deflection for aside in (-0.001, 0.001))


@pytest.mark.parametrize("seed", range(30))
def test_a_mirrored_beam_gives_mirrored_places(seed):
    span, uniform, forces, _ = loading(seed)
    mirrored = [PointForce(force, span - position) for force, position in forces]
    places = [
        (simple_span.zero_shear(span, uniform, each), greatest_deflection(span, uniform, each)[0])
        for each in (forces, mirrored)
    ]
    assert [span - x for x in places[1]] == pytest.approx(places[0], rel=1e-12)


def test_one_load_gives_the_textbook_peak_to_the_last_digits():
    span, force, beyond = 144.0, 2000.0, 30.0
    expected = (
        math.sqrt((span**2 - beyond**2) / 3),
        force * beyond * (span**2 - beyond**2) ** 1.5 / (9 * math.sqrt(3) * span * E * INERTIA),
    )
    found = greatest_deflection(span, 0.0, [PointForce(force, span - beyond)])
    assert found == pytest.approx(expected, rel=1e-14)


def test_a_uniform_load_gives_the_textbook_results():
    assert simple_span.zero_shear(120.0, 10.0, []) == 60
    assert simple_span.moment_at(10.0, 60.0, 120.0, []) == 10 * 120**2 / 8
    assert greatest_deflection(120.0, 10.0, []) == pytest.approx((60, 5 * 10 * 120**4 / (384 * E * INERTIA)))


def test_the_shear_jumps_at_a_load_whatever_unit_placed_it():
    forces = [PointForce(1000.0, 914.4 / 25.4 * (1 + 1e-15))]
    shears = [
        shear(1300.0, 10.0, 36.0, forces) for shear in (simple_span.shear_before, simple_span.shear_after)
    ]
    assert shears == [940, -60]


@pytest.mark.parametrize(
    "forces", [[], [PointForce(0.0, 30.0)], [PointForce(900.0, 0.0), PointForce(9.0, 100.0)]]
)
def test_a_beam_that_nothing_bends_has_no_moment_and_no_deflection(forces):
    assert simple_span.moment_at(0.0, simple_span.zero_shear(100.0, 0.0, forces), 100.0, forces) == 0
    assert greatest_deflection(100.0, 0.0, forces)[1] == 0


def test_the_work_grows_in_step_with_the_loads():
    class Counted(float):
        uses = 0

        def __mul__(self, other):
            Counted.uses += 1
            return float(self) * other

    def multiplications(count):
        Counted.uses = 0
        forces = [PointForce(Counted(10), 100 * (number + 0.5) / count) for number in range(count)]
        simple_span.zero_shear(100.0, Counted(1), forces)
        greatest_deflection(100.0, Counted(1), forces)
        return Counted.uses

    assert multiplications(1000) <= 10 * multiplications(100)


def test_a_root_is_found_where_newton_alone_would_overshoot():
    found = root(lambda x: -math.atan(x - 90), lambda x: -1 / (1 + (x - 90) ** 2), 100.0)
    assert found == pytest.approx(90, rel=1e-14)
