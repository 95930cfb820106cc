"""Solves a beam of one section on any number of supports, by the equation of three moments.

Sagging moments, downward deflections and upward reactions are positive. Slopes and deflections are held times
E I, since no force depends on it unless a support moves.
"""

from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import NamedTuple

from timberlint.mechanics.figures import lesser, minus, plain, total
from timberlint.mechanics.loads import Load
from timberlint.tolerance import order


class Bay(NamedTuple):
    """A span or an overhang."""

    length: float
    is_overhang: bool


Member = tuple[Bay, ...]


def one_bay(length: float, is_overhang: bool) -> Member:
    """Return a span or an overhang. A beam is the sum of its bays, from the left."""
    return (Bay(length, is_overhang),)


class Start(NamedTuple):
    """The state of a bay at its left end. With the bay's own loads, it gives the state anywhere along it."""

    moment: float
    shear: float
    slope: float
    deflection: float


class Solution(NamedTuple):
    starts: list[Start]
    reactions: list[float]


def first_span(member: Member) -> int:
    """Return the index of the bay that starts at the left support."""
    return 1 if plain(member[0].is_overhang) else 0


def spans_of(member: Member) -> range:
    return range(first_span(member), len(member) - (1 if plain(member[-1].is_overhang) else 0))


def edges_of(member: Member) -> list[float]:
    """Return the place of each end of each bay."""
    first = first_span(member)
    return [*[-member[0].length] * first, *accumulate((bay.length for bay in member[first:]), initial=0.0)]


def shared_out(member: Member, loads: Iterable[Load]) -> list[list[Load]]:
    """Return the loads on each bay, placed from its own left end."""
    edges = edges_of(member)
    numbers = [plain(edge) for edge in edges]
    shares: list[list[Load]] = [[] for _ in member]
    for load in loads:
        size, start, end = load
        if plain(size) == 0:
            continue
        if start is None:
            for share in shares:
                share.append(load)
        elif end is None:
            at = next((at for at in range(len(member) - 1) if order(plain(start), numbers[at + 1]) <= 0), -1)
            shares[at].append(Load(size, minus(start, edges[:-1][at])))
        else:
            for at, bay in enumerate(member):
                if order(plain(start), numbers[at + 1]) < 0 < order(plain(end), numbers[at]):
                    near = minus(start, edges[at]) if plain(start) > numbers[at] else 0.0
                    shares[at].append(Load(size, near, lesser(minus(end, edges[at]), bay.length)))
    return shares


def weight(loads: Iterable[Load], length: float) -> float:
    """Return the sum of the loads on a bay."""
    return total(*[_weight(each, length) for each in loads])


def _weight(load: Load, length: float) -> float:
    size, start, end = load
    return size * length if start is None else size if end is None else size * minus(end, start)


def _centre(load: Load) -> float:
    assert load.start is not None
    return load.start if load.end is None else (load.start + load.end) / 2


def moment_about_left(loads: Iterable[Load], length: float) -> float:
    return total(
        *[it.size * length**2 / 2 if it.start is None else _weight(it, length) * _centre(it) for it in loads]
    )


def moment_about_right(loads: Iterable[Load], length: float) -> float:
    return total(
        *[
            it.size * length**2 / 2 if it.start is None else _weight(it, length) * minus(length, _centre(it))
            for it in loads
        ]
    )


def tilt(loads: Iterable[Load], length: float, *, at_left: bool) -> float:
    """Return 6 E I times the turn of one end of a simple span under the loads.

    It is w L³ / 4 for a uniform load, and P c (L² - c²) / L for a point load that is c from the other end. A
    partial load is the integral of that.
    """
    terms = []
    for size, start, end in loads:
        if start is None:
            terms.append(size * length**3 / 4)
        elif end is None:
            far = minus(length, start) if at_left else start
            terms.append(size * far * minus(length**2, far**2) / length)
        else:
            near, far = (minus(length, end), minus(length, start)) if at_left else (start, end)
            terms.append(size * minus(far**2, near**2) * (2 * length**2 - far**2 - near**2) / (4 * length))
    return total(*terms)


def solve(member: Member, loads: Sequence[Sequence[Load]], rises: Sequence[float]) -> Solution:
    """Solve a beam, given the loads on each bay, and the rise of each support times E I."""
    spans = spans_of(member)
    lengths = [member[at].length for at in spans]
    on_left = [tilt(loads[at], member[at].length, at_left=True) if loads[at] else 0.0 for at in spans]
    on_right = [tilt(loads[at], member[at].length, at_left=False) if loads[at] else 0.0 for at in spans]
    chords = [(rises[at] - rises[at + 1]) / length for at, length in enumerate(lengths)]
    ends = (
        -moment_about_right(loads[0], member[0].length) if member[0].is_overhang else 0.0,
        -moment_about_left(loads[-1], member[-1].length) if member[-1].is_overhang else 0.0,
    )
    kinks = [
        6 * (chords[at] - chords[at + 1]) - on_right[at] - on_left[at + 1] for at in range(len(spans) - 1)
    ]
    moments = _support_moments(lengths, kinks, *ends)

    starts, reactions = [], [0.0] * len(moments)
    for number, (at, length) in enumerate(zip(spans, lengths, strict=True)):
        left, right = moments[number : number + 2]
        shear = (right - left + (moment_about_right(loads[at], length) if loads[at] else 0.0)) / length
        slope = chords[number] + (on_left[number] + (2 * left + right) * length) / 6
        starts.append(Start(left, shear, slope, -rises[number]))
        reactions[number] += shear
        reactions[number + 1] += (weight(loads[at], length) if loads[at] else 0.0) - shear
    if member[0].is_overhang:
        reactions[0] += weight(loads[0], member[0].length)
        starts.insert(0, _free_start(loads[0], member[0].length, starts[0]))
    if member[-1].is_overhang:
        shear = weight(loads[-1], member[-1].length)
        reactions[-1] += shear
        slope = chords[-1] - (on_right[-1] + (moments[-2] + 2 * moments[-1]) * lengths[-1]) / 6
        starts.append(Start(moments[-1], shear, slope, -rises[-1]))
    return Solution(starts, reactions)


def _support_moments(
    lengths: Sequence[float], kinks: Sequence[float], left: float, right: float
) -> list[float]:
    """Solve M₁ L₁ + 2 M₂ (L₁ + L₂) + M₃ L₂ = kink at each inner support.

    Going right, each moment is found as a constant less a share of the next. Coming back fills them in.
    """
    sweep = [(left, 0.0)]
    for before, after, kink in zip(lengths, lengths[1:], kinks, strict=False):
        constant, share = sweep[-1]
        pivot = 2 * (before + after) - before * share
        sweep.append(((kink - before * constant) / pivot, after / pivot))
    moments = [right]
    for constant, share in reversed(sweep):
        moments.append(constant - share * moments[-1])
    return moments[::-1]


def _free_start(loads: Sequence[Load], length: float, support: Start) -> Start:
    """Return the state at the tip of a left overhang, which meets the first span with no kink."""
    slope = support.slope - swept(loads, length, 2)
    return Start(0.0, 0.0, slope, support.deflection - slope * length - swept(loads, length, 3))


def swept(loads: Iterable[Load], x: float, power: int) -> float:
    """Return Σ P (x - a)ⁿ / n! over the loads left of x, with a spread load integrated.

    For n from 0 to 3, that is what the loads take from the shear and the moment at x, and what they add to
    the slope and the deflection.
    """
    terms = []
    for size, start, end in loads:
        if start is None:
            terms.append(_ramp(size, x, power + 1))
        elif plain(start) < plain(x):
            terms.append(_ramp(size, minus(x, start), power + (end is not None)))
            if end is not None and plain(end) < plain(x):
                terms.append(-_ramp(size, minus(x, end), power + 1))
    return total(*terms)


def _ramp(size: float, run: float, power: int) -> float:
    return (size, size * run)[power] if power < 2 else size * run**power / (2, 6, 24)[power - 2]
