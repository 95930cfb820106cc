"""Continuous and overhanging beams, against finite elements, brute force and the laws of statics."""

import math
import random
from itertools import product

import numpy as np
import pytest

from inclined_beams import Shape, Solved, on_bay, random_shape
from timberlint.language.terms import Term, as_term
from timberlint.mechanics import beam_results as beam
from timberlint.mechanics.continuous import Bay
from timberlint.mechanics.loads import Load, Pattern, Rise, raised_support

E, INERTIA = 1.1e6, 900.0


def member_of(shape):
    overhangs = [(Bay(float(each), True),) if each else () for each in (shape.left, shape.right)]
    return (*overhangs[0], *(Bay(float(each), False) for each in shape.spans), *overhangs[1])


def tips(shape):
    return float(shape.bays[0][0]), float(shape.bays[-1][1])


def random_loads(rng, shape, *, on_supports=False):
    """A uniform load, and some partial and point loads. A few act upward, as a carried member may."""
    left, right = map(int, tips(shape))
    places = [left, right, *shape.supports] if on_supports else []
    loads = [Load(rng.uniform(1, 30))]
    for _ in range(rng.randint(0, 2)):
        ends = rng.sample(sorted({*places, *rng.sample(range(left, right + 1), 3)}), 2)
        loads.append(Load(rng.uniform(-10, 40), *map(float, sorted(ends))))
    for _ in range(rng.randint(0, 3)):
        inside = rng.randrange(left, right) + 0.5
        loads.append(Load(rng.uniform(-1000, 4000), float(rng.choice([*places, *[inside] * 5]))))
    return tuple(loads)


def with_ends(loads, shape):
    return [(it.size, *tips(shape)) if it.start is None else tuple(it) for it in loads]


def fixed(loads):
    return (Pattern(tuple(loads), tuple(loads)),)


def random_beam(seed, most_spans=4, **options):
    """A shape under dead load, live load that is on or off, and snow that is full or half."""
    rng = random.Random(seed)
    shape = random_shape(rng, 1 + seed % most_spans)
    dead, live, snow = (random_loads(rng, shape, **options) for _ in range(3))
    half = tuple(it._replace(size=it.size / 2) for it in snow)
    loading = (*fixed(dead), Pattern(live, ()), Pattern(snow, half))
    for support in rng.sample(range(len(shape.supports)), seed % 3):
        loading += raised_support(support + 1.0, rng.uniform(-1, 1), E, INERTIA)
    return rng, shape, loading


def results(member, loading, start, end, depth=0.0, supports=(), figure=float):
    stretch = (member, loading, figure(start), figure(end))
    found = {
        "sagging": beam.sagging_moment(*stretch),
        "hogging": beam.hogging_moment(*stretch),
        "shear": beam.greatest_shear(*stretch, figure(depth)),
        "deflection": beam.greatest_deflection(*stretch, figure(E), figure(INERTIA)),
    }
    for name, number in enumerate(supports):
        found[f"greatest reaction {name}"] = beam.greatest_reaction(member, loading, figure(number))
        found[f"least reaction {name}"] = beam.least_reaction(member, loading, figure(number))
    return found


def numbers(shape):
    return range(1, len(shape.supports) + 1)


def stretches(rng, shape):
    """The whole beam, each bay, and a short length such as a notch takes."""
    start = rng.randrange(int(tips(shape)[0]), int(tips(shape)[1]) - 6) + 0.25
    return [tips(shape), *shape.bays, (start, start + 5)]


@pytest.mark.parametrize("seed", range(200))
def test_a_beam_agrees_with_pynite(seed):
    rng = random.Random(seed)
    shape = random_shape(rng, 1 + seed % 4)
    loads, depth = random_loads(rng, shape), rng.choice((0, 10))
    rises = {rng.randrange(len(shape.supports)): rng.uniform(-1, 1)} if seed % 3 else {}
    parts = stretches(rng, shape)
    solved = Solved(shape, E * INERTIA, {"all": with_ends(loads, shape)}, rises, parts[-1], depth)
    loading = fixed([*loads, *(Rise(E * INERTIA * rise, at + 1.0) for at, rise in rises.items())])
    oracle = solved.results["all"]
    for start, end in parts:
        within = (start <= solved.places) & (solved.places <= end)
        expected = {
            "sagging": max(oracle["moment"][within].max(), 0),
            "hogging": max(-oracle["moment"][within].min(), 0),
            "shear": np.abs(oracle["shear"][within]).max(),
            "deflection": np.abs(oracle["deflection"][within]).max(),
        }
        for name, reaction in enumerate(oracle["reaction"]):
            expected |= {f"greatest reaction {name}": reaction, f"least reaction {name}": reaction}
        found = results(member_of(shape), loading, start, end, depth, numbers(shape))
        assert found.pop("deflection") == pytest.approx(expected.pop("deflection"), rel=0.001)
        # A moment that is truly zero is sampled a hair from its support.
        assert found == pytest.approx(expected, rel=0.001, abs=0.05)


def every_pattern(shape, loading):
    """Yield each pattern as plain loads."""
    choices = []
    for first, second in loading:
        if isinstance(first[0], Rise):
            choices.append((first, second))
            continue
        for bay in shape.bays:
            states = [on_bay(with_ends(each, shape), *bay) for each in dict.fromkeys((first, second))]
            choices.append([[Load(*load) for load in state] for state in states])
    for chosen in product(*choices):
        yield [load for state in chosen for load in state]


@pytest.mark.parametrize("seed", range(24))
def test_the_worst_pattern_is_the_worst_of_all_patterns(seed):
    rng, shape, loading = random_beam(seed, most_spans=6)
    if len(shape.bays) > 3:
        # Either live load or snow, to keep the count of patterns down.
        loading = (loading[0], rng.choice(loading[1:3]), *loading[3 : 3 + (len(shape.bays) < 7)])
    member, parts = member_of(shape), rng.sample(stretches(rng, shape), 3)
    tried = [
        [
            results(member, fixed(loads), *part, 8.0, numbers(shape) if part is parts[0] else ())
            for part in parts
        ]
        for loads in every_pattern(shape, loading)
    ]
    for part, by_pattern in zip(parts, zip(*tried, strict=True), strict=True):
        worst = {
            name: (min if "least" in name else max)(each[name] for each in by_pattern)
            for name in by_pattern[0]
        }
        found = results(member, loading, *part, 8.0, numbers(shape))
        assert {name: found[name] for name in worst} == pytest.approx(worst, rel=1e-7, abs=1e-6)


@pytest.mark.parametrize("seed", range(100))
def test_the_reactions_balance_the_loads_and_their_moment(seed):
    rng = random.Random(seed)
    shape = random_shape(rng, 1 + seed % 10)
    loads = random_loads(rng, shape, on_supports=True)
    loading = fixed([*loads, Rise(E * INERTIA * rng.uniform(-1, 1), rng.choice(numbers(shape)))])
    reactions = [beam.greatest_reaction(member_of(shape), loading, each) for each in numbers(shape)]
    forces = [
        (size, near) if far is None else (size * (far - near), (near + far) / 2)
        for size, near, far in with_ends(loads, shape)
    ]
    assert sum(reactions) == pytest.approx(sum(force for force, _ in forces), rel=1e-9)
    assert np.dot(reactions, shape.supports) == pytest.approx(sum(force * x for force, x in forces), rel=1e-9)


def mirrored(load, shape):
    length = sum(shape.spans)
    if isinstance(load, Rise):
        return Rise(load.size, len(shape.supports) + 1 - load.support)
    return Load(load.size, *sorted(length - each for each in load[1:] if each is not None))


@pytest.mark.parametrize("seed", range(100))
def test_a_mirrored_beam_gives_mirrored_results(seed):
    rng, shape, loading = random_beam(seed, on_supports=True)
    image = member_of(Shape(shape.spans[::-1], shape.right, shape.left))
    turned = tuple(
        Pattern(*(tuple(mirrored(it, shape) for it in state) for state in each)) for each in loading
    )
    length, depth = sum(shape.spans), rng.choice((0.0, 10.0, 45.0))
    for start, end in stretches(rng, shape):
        expected = results(member_of(shape), loading, start, end, depth, numbers(shape))
        found = results(image, turned, length - end, length - start, depth, numbers(shape)[::-1])
        assert found == pytest.approx(expected, rel=1e-7, abs=1e-6)


def traced(figure):
    if isinstance(figure, tuple):
        parts = map(traced, figure)
        return figure._make(parts) if hasattr(figure, "_make") else tuple(parts)
    return None if figure is None else Term(figure if isinstance(figure, bool) else float(figure))


@pytest.mark.parametrize("seed", range(48))
def test_the_working_comes_to_the_result(seed):
    rng, shape, loading = random_beam(seed, on_supports=True)
    member, depth = member_of(shape), rng.choice((0.0, 10.0, 45.0))
    if seed % 6 == 5:
        loading = loading[3:]
    for part in rng.sample(stretches(rng, shape), 3):
        support = [rng.choice(numbers(shape))]
        worked = results(traced(member), traced(loading), *part, depth, support, figure=traced)
        found = {name: as_term(each).datum for name, each in worked.items()}
        assert found == pytest.approx(results(member, loading, *part, depth, support), rel=1e-7, abs=1e-6)


def test_two_equal_spans_have_the_textbook_figures():
    found = results(member_of(Shape([100, 100])), (Pattern((Load(8.0),), ()),), 0, 200, supports=[1, 2])
    assert found["hogging"] == pytest.approx(8 * 100**2 / 8)
    assert found["sagging"] == pytest.approx(49 / 512 * 8 * 100**2)
    assert found["greatest reaction 1"] == pytest.approx(10 / 8 * 8 * 100)
    assert found["least reaction 0"] == pytest.approx(-8 * 100 / 16)
    lifted = beam.hogging_moment(member_of(Shape([100, 100])), raised_support(2, 0.5, E, INERTIA), 0, 200)
    assert math.isclose(lifted, 3 * E * INERTIA * 0.5 / 100**2)


@pytest.mark.parametrize("place", [0.0, 100.0])
def test_a_load_over_a_support_counts_in_full_whichever_bay_beside_it_is_loaded(place):
    # The spread load lifts both supports.
    loading = (Pattern((Load(-2.0, 0.0, 100.0), Load(1000.0, place)), ()),)
    member = member_of(Shape([100], left=20, right=20))
    assert beam.greatest_reaction(member, loading, 1 + place / 100) == pytest.approx(1000)
