"""The statics of a simple span under a uniform load and point loads, all acting downward.

x and each load's position a run from the left support. Sagging moments and downward deflections are positive.
Each result is the sum of the uniform load's effect and each point load's, since the beam is elastic.
"""

from collections.abc import Sequence
from typing import NamedTuple

from timberlint.mechanics.figures import (
    explained,
    greater,
    greatest,
    if_before,
    lesser,
    minus,
    named,
    plain,
    solved,
    total,
    unknown_among,
)
from timberlint.mechanics.search import root

# The formula that bounds the place of zero shear grows as the square of the loads.
_MOST_WRITTEN_OUT = 8


class PointForce(NamedTuple):
    force: float
    position: float


Forces = Sequence[PointForce]


def left_reaction(uniform: float, span: float, forces: Forces) -> float:
    """Return w L / 2 + Σ P (L - a) / L, from moments about the right support."""
    return total(uniform * span / 2, *[force * minus(span, position) / span for force, position in forces])


def right_reaction(uniform: float, span: float, forces: Forces) -> float:
    """Return w L / 2 + Σ P a / L, from moments about the left support."""
    return total(uniform * span / 2, *[force * position / span for force, position in forces])


def shear_before(reaction: float, uniform: float, x: float, forces: Forces) -> float:
    """Return the shear just left of x: the left reaction, less the loads before x."""
    return _shear(reaction, uniform, x, forces, or_at=False)


def shear_after(reaction: float, uniform: float, x: float, forces: Forces) -> float:
    """Return the shear just right of x: the left reaction, less the loads before x and at it."""
    return _shear(reaction, uniform, x, forces, or_at=True)


def _shear(reaction: float, uniform: float, x: float, forces: Forces, *, or_at: bool) -> float:
    shear = minus(reaction, uniform * x)
    return minus(shear, total(*[if_before(force, at, x, or_at) for force, at in forces])) if forces else shear


def moment_at(uniform: float, x: float, span: float, forces: Forces) -> float:
    """Return w x (L - x) / 2 + Σ P m n / L.

    m runs from the left support to the nearer of x and the load, and n from the other to the right support.
    For a load right of x, this is its left reaction P (L - a) / L times x; for one left of x, the mirror
    image.
    """
    terms = [uniform * x * minus(span, x) / 2]
    for force, position in forces:
        terms.append(force * lesser(x, position) * minus(span, greater(x, position)) / span)
    return total(*terms)


def zero_shear(span: float, uniform: float, forces: Forces) -> float:
    """Return where the shear changes sign, which is where the moment is greatest.

    From the left reaction R, the shear falls by w along the span and by P at each load. Either it jumps past
    zero at a load, or it reaches zero between loads, at (R - Σ P) / w, where the sum is of those passed.
    """
    reaction = _named_reaction(uniform, span, forces)
    if unknown_among(reaction, *[figure for each in forces for figure in each]) is not None:
        return _zero_shear_range(span, uniform, forces, reaction)
    slope, remaining = plain(uniform), plain(reaction)
    passed: list[float] = []
    for force, position in _from_left(forces):
        shear = remaining - slope * plain(position)
        if shear < 0 < slope:
            break
        remaining -= plain(force)
        if shear <= plain(force):
            return _at_load(position, reaction, uniform, forces)
        passed.append(force)
    return minus(reaction, total(*passed)) / uniform if slope else span / 2


def _at_load(x: float, reaction: float, uniform: float, forces: Forces) -> float:
    def shears() -> tuple[float, float]:
        before, after = (shear(reaction, uniform, x, forces) for shear in (shear_before, shear_after))
        return (
            named(before, "V_left", "lb", "Shear just left of the load"),
            named(after, "V_right", "lb", "Shear just right of the load"),
        )

    return explained(x, "", shears)


def _zero_shear_range(span: float, uniform: float, forces: Forces, reaction: float) -> float:
    """Return the same place by a formula with no branches, which bounds it where a figure is unknown.

    Going left from a load, or from the right support, a negative shear V comes to zero within -V / w.
    The greatest of those places is the one sought.
    """
    places = [minus(span, right_reaction(uniform, span, forces) / uniform)]
    if (unplaced := unknown_among(*[each.position for each in forces])) is not None:
        places.append(reaction + unplaced)
    else:
        passed = 0.0
        for force, position in _from_left(forces):
            places.append(position + lesser((reaction - uniform * position - passed) / uniform, 0.0))
            passed = passed + force
    words = "the x at which the shear changes sign" if len(forces) > _MOST_WRITTEN_OUT else ""
    return explained(greatest(*places), words, tuple)


def deflection_at(
    uniform: float, x: float, span: float, forces: Forces, modulus: float, inertia: float
) -> float:
    """Return (w x (L³ - 2 L x² + x³) / 24 + Σ P m n (L² - m² - n²) / 6 L) / E I.

    It is the moment over E I, integrated twice, with no deflection at either support. Shear adds nothing.
    m runs from the left support to the nearer of x and the load, and n from the other to the right support.
    """
    terms = [uniform * x * (minus(span**3, 2 * span * x**2) + x**3) / 24]
    for force, position in forces:
        near, far = lesser(x, position), minus(span, greater(x, position))
        terms.append(force * near * far * minus(minus(span**2, near**2), far**2) / (6 * span))
    return total(*terms) / (modulus * inertia)


def lowest_point(span: float, uniform: float, forces: Forces, modulus: float, inertia: float) -> float:
    """Return where the deflection is greatest.

    The beam leaves its left support at a slope of (w L³ / 24 + Σ P b (L² - b²) / 6 L) / E I, where b = L - a.
    By x it has turned through the area of the moment diagram over E I. It is lowest where the two are equal.
    """
    tilts = [_tilt(span, each) for each in forces]
    # A load of zero, or one over a support, does not bend the beam, so nothing more need be known of it.
    forces = _from_left([each for each, tilt in zip(forces, tilts, strict=True) if plain(tilt) != 0])
    tilt = total(uniform * span**3 / 24, *tilts)
    slope = named(tilt / (modulus * inertia), "slope", "", "Slope at the left support")
    if (unknown := unknown_among(slope)) is not None:
        return explained(unknown, "the x at which the beam is level", tuple)
    if plain(tilt) == 0:
        return span / 2
    reaction = _named_reaction(uniform, span, forces)
    numbers = [PointForce(plain(force), plain(position)) for force, position in forces]
    x = solved(_level_place(plain(span), plain(uniform), numbers, plain(reaction), plain(tilt)), "x", span)

    def slopes() -> tuple[float, float]:
        passed = [if_before(force * (x - at) ** 2 / 2, at, x, False) for force, at in forces]
        area = minus(minus(reaction * x**2 / 2, uniform * x**3 / 6), total(*passed))
        return slope, named(
            area / (modulus * inertia), "turn", "", "Change of slope from the left support to x"
        )

    return explained(x, "the x at which turn equals slope", slopes)


def _tilt(span: float, load: PointForce) -> float:
    """Return E I times the slope that one load gives the left end."""
    beyond = minus(span, load.position)
    return load.force * beyond * minus(span**2, beyond**2) / (6 * span)


def _level_place(span: float, uniform: float, forces: Forces, reaction: float, tilt: float) -> float:
    """Return where the slope is zero. ``forces`` are in order, and ``tilt`` is E I times the left slope.

    A distance t past a place with shear V and moment M, the tilt has fallen by M t + V t² / 2 - w t³ / 6.
    So walk from load to load, and solve that cubic in the length where the tilt runs out.
    """
    start, shear, moment = 0.0, reaction, 0.0

    def tilt_after(run: float) -> float:
        return tilt - run * (moment + run * (shear / 2 - run * uniform / 6))

    def moment_after(run: float) -> float:
        return moment + run * (shear - run * uniform / 2)

    end = span
    for force, position in forces:
        run = position - start
        if tilt_after(run) <= 0:
            end = position
            break
        tilt, moment, shear = tilt_after(run), moment_after(run), shear - uniform * run - force
        start = position
    return start + root(tilt_after, lambda run: -moment_after(run), end - start)


def _named_reaction(uniform: float, span: float, forces: Forces) -> float:
    return named(left_reaction(uniform, span, forces), "R_left", "lb", "Reaction at the left support")


def _from_left(forces: Forces) -> list[PointForce]:
    return sorted(forces, key=lambda each: plain(each.position))
