"""Finds the worst pattern of load on a beam, by superposition.

The beam is solved once with every load in its first state, and once for each change: one pattern's second
state on one bay. Any pattern is the first solution plus some of the changes.

A change to the left of a span reaches it only as a moment at its left end, so all such changes have one shape
there, and differ only in size and sign. Whatever is sought in the span, the worst pattern therefore takes all
the positive ones or all the negative ones. The same holds on the right. So each bay has a few patterns to
try, however many spans there are.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from timberlint.mechanics import curves
from timberlint.mechanics.continuous import Member, Solution, Start, edges_of, shared_out, solve, spans_of
from timberlint.mechanics.curves import Piece, Point
from timberlint.mechanics.figures import plain
from timberlint.mechanics.loads import Load, Loading, Loads, Rise
from timberlint.tolerance import TOLERANCE, order

Choice = tuple[int, float | None]
"""A pattern that is in its second state, and the bay where it is.

A load right over a support is halfway between two bays, and the rise of a support is nowhere.
"""


class _Change(NamedTuple):
    choice: Choice
    loads: list[Load]
    bays: tuple[int, ...]
    """The bays that it acts on directly. A load over a support acts on none, and bends nothing."""
    solution: Solution


class _Trial(NamedTuple):
    changes: list[_Change]
    pieces: list[Piece]


class Peak(NamedTuple):
    """The worst of something, with its place in its bay and the pattern that gives it."""

    size: float
    choices: frozenset[Choice]
    bay: int = 0
    place: float = 0.0
    spread_to: float = 0.0


def forces_and_rises(loads: Loads) -> tuple[list[Load], list[Rise]]:
    return [it for it in loads if isinstance(it, Load)], [it for it in loads if isinstance(it, Rise)]


def independent_parts(member: Member, loads: Sequence[Load]) -> Iterator[tuple[float, int, list[Load]]]:
    """Yield each set of loads that a pattern takes or leaves as one: where it is, its bay, and the loads.

    A point load over a support belongs to neither side, so it is free of both.
    """
    spans = spans_of(member)
    for bay, share in enumerate(shared_out(member, loads)):
        parts: dict[float, list[Load]] = {}
        for load in share:
            where: float = bay
            if load.start is not None and load.end is None:
                if bay == spans[0] and plain(load.start) == 0:
                    where = bay - 0.5
                elif bay <= spans[-1] and order(plain(load.start), plain(member[bay].length)) == 0:
                    where = bay + 0.5
            parts.setdefault(where, []).append(load)
        yield from ((where, bay, part) for where, part in parts.items())


class Envelope:
    def __init__(self, member: Member, loading: Loading) -> None:
        self._member, self._spans, self._edges = member, spans_of(member), edges_of(member)
        self._peaks: dict[tuple[object, ...], Peak] = {}
        """Like beams, and load combinations that come to the same, seek the same peaks."""
        forces, rises = forces_and_rises(tuple(load for pattern in loading for load in pattern.first))
        self._loads = shared_out(member, forces)
        self._first = solve(member, self._loads, self._by_support(rises))
        self._changes = [
            change
            for number, (first, second) in enumerate(loading)
            if first != second
            for change in self._changes_to(number, (*second, *(it._replace(size=-it.size) for it in first)))
        ]
        self._trials: dict[int, list[_Trial]] = {}

    def _by_support(self, rises: Sequence[Rise]) -> list[float]:
        sizes = [0.0] * (len(self._spans) + 1)
        for size, support in rises:
            sizes[int(support) - 1] += size
        return sizes

    def _changes_to(self, pattern: int, difference: Loads) -> Iterator[_Change]:
        forces, rises = forces_and_rises(difference)
        unloaded: list[list[Load]] = [[] for _ in self._member]
        for where, bay, loads in independent_parts(self._member, forces):
            solution = solve(
                self._member, [*unloaded[:bay], loads, *unloaded[bay + 1 :]], self._by_support([])
            )
            yield _Change((pattern, where), loads, (bay,) if where == bay else (), solution)
        if rises:
            beside = tuple(self._spans[0] + int(each.support) - side for each in rises for side in (2, 1))
            yield _Change((pattern, None), [], beside, solve(self._member, unloaded, self._by_support(rises)))

    def _trials_in(self, bay: int) -> list[_Trial]:
        if bay not in self._trials:
            self._trials[bay] = [
                self._trial(bay, [change for group in groups for change in group])
                for groups in product(*self._alternatives(bay))
            ]
        return self._trials[bay]

    def curves_in(self, bay: int) -> list[list[Piece]]:
        """Return the bay under each pattern that can be the worst in it."""
        return [trial.pieces for trial in self._trials_in(bay)]

    def _alternatives(self, bay: int) -> Iterator[tuple[list[_Change], list[_Change]]]:
        """Yield pairs of sets of changes. The worst pattern for this bay has one set of each pair."""
        sides: dict[bool, tuple[list[_Change], list[_Change]]] = {}
        for change in (each for each in self._changes if each.bays):
            start = change.solution.starts[bay]
            if bay in change.bays:
                yield [], [change]
            elif bay not in self._spans:
                sides.setdefault(True, ([], []))[start.slope > 0].append(change)
            else:
                is_left = change.bays[0] < bay
                moment = start.moment + (0.0 if is_left else start.shear * self._member[bay].length)
                sides.setdefault(is_left, ([], []))[moment > 0].append(change)
        yield from sides.values()

    def _trial(self, bay: int, changes: list[_Change]) -> _Trial:
        starts = (self._first.starts[bay], *[change.solution.starts[bay] for change in changes])
        loads = self._loads[bay] + [load for it in changes if it.choice[1] == bay for load in it.loads]
        start = Start(*map(sum, zip(*starts, strict=True)))
        return _Trial(changes, curves.pieces_of(self._member[bay].length, loads, start))

    def _over(self, start: float, end: float) -> Iterator[tuple[int, _Trial, float, float]]:
        """Yield each trial of each bay from ``start`` to ``end``, with those limits from its left end."""
        start, end = (min(max(each, self._edges[0]), self._edges[-1]) for each in (start, end))
        slack = TOLERANCE * (self._edges[-1] - self._edges[0])
        for bay, (length, _) in enumerate(self._member):
            low, high = max(start - self._edges[bay], 0.0), min(end - self._edges[bay], length)
            if high - low > slack or (end - start <= 2 * slack and high - low >= -slack):
                for trial in self._trials_in(bay):
                    yield bay, trial, min(low, length), max(high, min(low, length))

    def _peak(
        self,
        along: Callable[[Sequence[Piece], float, float], Iterator[Point]],
        start: float,
        end: float,
        measure: Callable[[float], float],
    ) -> Peak:
        found = (
            (size, trial, bay, place, place)
            for bay, trial, low, high in self._over(start, end)
            for size, place in along(trial.pieces, low, high)
        )
        key = (along, start, end, measure)
        return self._peaks.get(key) or self._peaks.setdefault(key, _worst(found, measure))

    def moment(self, start: float, end: float, measure: Callable[[float], float]) -> Peak:
        """Return the moment from ``start`` to ``end`` whose ``measure`` is greatest."""
        return self._peak(curves.moments, start, end, measure)

    def deflection(self, start: float, end: float, measure: Callable[[float], float]) -> Peak:
        return self._peak(curves.deflections, start, end, measure)

    def shear(self, start: float, end: float, measure: Callable[[float], float], depth: float = 0.0) -> Peak:
        """Return the worst shear, leaving out the spread load within ``depth`` of a support."""
        found = (
            (size, trial, bay, place, spread_to)
            for bay, trial, low, high in self._over(start, end)
            for size, place, spread_to in curves.shears(trial.pieces, low, high, self._counted(bay, depth))
        )
        key = (curves.shears, start, end, measure, depth)
        return self._peaks.get(key) or self._peaks.setdefault(key, _worst(found, measure))

    def _counted(self, bay: int, depth: float) -> tuple[float, float]:
        length = self._member[bay].length
        if bay in self._spans:
            return min(depth, length / 2), max(length - depth, length / 2)
        return (min(depth, length), length) if bay else (0.0, max(length - depth, 0.0))

    def reaction(self, support: int, sign: float) -> Peak:
        """Return the greatest reaction at a support, counted from 0, or with a negative sign the least."""
        changes = [each for each in self._changes if sign * each.solution.reactions[support] > 0]
        size = self._first.reactions[support] + sum(each.solution.reactions[support] for each in changes)
        return Peak(size, frozenset(each.choice for each in changes))


def _worst(
    found: Iterator[tuple[float, _Trial, int, float, float]], measure: Callable[[float], float]
) -> Peak:
    """Return the worst. Of several that differ only by rounding it is the first, to keep reports stable."""
    worst = next(found)
    to_beat = measure(worst[0])
    for each in found:
        if (measured := measure(each[0])) > to_beat + TOLERANCE * abs(to_beat):
            worst, to_beat = each, measured
    size, trial, bay, place, spread_to = worst
    return Peak(size, frozenset(change.choice for change in trial.changes), bay, place, spread_to)


@lru_cache(maxsize=64)
def envelope(member: Member, loading: Loading) -> Envelope:
    """Return the envelope of a beam. Its checks, and load combinations that come to the same, share one."""
    return Envelope(member, loading)
