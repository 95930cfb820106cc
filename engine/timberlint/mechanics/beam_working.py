"""Sets out the statics of a beam under one pattern of load, as an engineer would by hand.

Supports are lettered from A at the left. A span is named by its two supports.
"""

import math
from collections.abc import Sequence
from string import ascii_uppercase

from timberlint.mechanics.continuous import (
    Bay,
    Member,
    moment_about_left,
    moment_about_right,
    solve,
    spans_of,
    swept,
    tilt,
    weight,
)
from timberlint.mechanics.envelopes import Choice, forces_and_rises, independent_parts
from timberlint.mechanics.figures import explained, minus, named, plain, solved_in, total
from timberlint.mechanics.loads import Load, Loading


def plain_member(member: Member) -> Member:
    return tuple(Bay(plain(length), bool(plain(is_overhang))) for length, is_overhang in member)


def plain_load(load: Load) -> Load:
    size, start, end = load
    return Load(plain(size), None if start is None else plain(start), None if end is None else plain(end))


def support_name(number: int) -> str:
    """Return the letter of a support, counted from 0."""
    return ascii_uppercase[number]


def span_name(number: int) -> str:
    return support_name(number) + support_name(number + 1)


class Working:
    def __init__(self, member: Member, loading: Loading, choices: frozenset[Choice]) -> None:
        self._member, self._spans = member, spans_of(member)
        self._like = member[0].length
        self._rises = [0.0] * (len(self._spans) + 1)
        self._loads = [self._named(bay, each) for bay, each in enumerate(self._chosen(loading, choices))]
        self._moments = self._support_moments()
        self._shears: dict[int, float] = {}
        self._is_simple = len(member) == 1

    def _chosen(self, loading: Loading, choices: frozenset[Choice]) -> list[list[Load]]:
        loads: list[list[Load]] = [[] for _ in self._member]
        for number, states in enumerate(loading):
            for is_second, state in enumerate(states):
                forces, rises = forces_and_rises(state)
                for where, bay, share in independent_parts(self._member, forces):
                    loads[bay] += share if ((number, where) in choices) == is_second else []
                for size, support in rises if ((number, None) in choices) == is_second else []:
                    self._rises[int(plain(support)) - 1] += size
        return loads

    def _name(self, bay: int) -> str:
        return span_name(bay - self._spans[0]) if bay in self._spans else "right" if bay else "left"

    def _title(self, bay: int) -> str:
        return f"span {self._name(bay)}" if bay in self._spans else f"the {self._name(bay)} overhang"

    def _named(self, bay: int, loads: Sequence[Load]) -> list[Load]:
        """Return a bay's loads, with the uniform ones as one."""
        others = [each for each in loads if each.start is not None]
        if not (sizes := [each.size for each in loads if each.start is None]):
            return others
        if len(sizes) == 1 == len(self._member):
            return [Load(sizes[0]), *others]
        title = f"Uniform load on {self._title(bay)}, in this pattern"
        return [Load(named(total(*sizes), f"w_{self._name(bay)}", "lb/in", title)), *others]

    def _support_moments(self) -> list[float]:
        """Return each support's moment. That of an inner one is written as its equation of three moments."""
        member, loads, first = self._member, self._loads, self._spans[0]
        numbers = [list(map(plain_load, each)) for each in loads]
        starts = solve(plain_member(member), numbers, list(map(plain, self._rises))).starts
        moments = [0.0] * len(self._rises)
        if first:
            moments[0] = self._moment(0, -moment_about_right(loads[0], member[0].length))
        if len(member) - 1 not in self._spans:
            moments[-1] = self._moment(len(moments) - 1, -moment_about_left(loads[-1], member[-1].length))
        inner = range(1, len(moments) - 1)
        for at in inner:
            moments[at] = solved_in(starts[first + at].moment, f"M_{support_name(at)}", "lb-in", self._like)
        written = {at: self._moment(at, self._three_moments(at, moments)) for at in inner}
        return [written.get(at, each) for at, each in enumerate(moments)]

    def _moment(self, support: int, formula: float) -> float:
        name = support_name(support)
        return named(formula, f"M_{name}", "lb-in", f"Moment at support {name}")

    def _three_moments(self, support: int, moments: Sequence[float]) -> float:
        terms, lengths = [], []
        for bay, other in ((support - 1, support - 1), (support, support + 1)):
            length, loads = self._member[self._spans[bay]].length, self._loads[self._spans[bay]]
            terms += [tilt(loads, length, at_left=other > support), moments[other] * length]
            terms.append(6 * minus(self._rises[support], self._rises[other]) / length)
            lengths.append(length)
        return -total(*terms) / (2 * total(*lengths))

    def _weight(self, bay: int) -> float:
        return weight(self._loads[bay], self._member[bay].length) if 0 <= bay < len(self._member) else 0.0

    def _start(self, bay: int) -> tuple[float, float]:
        """Return the moment and the shear at the left end of a bay."""
        if bay < self._spans[0]:
            return 0.0, 0.0
        support, length = bay - self._spans[0], self._member[bay].length
        if bay not in self._spans:
            return self._moments[support], self._weight(bay)
        if bay not in self._shears:
            turning = minus(self._moments[support + 1], self._moments[support])
            shear = total(self._simple_reaction(bay, at_left=True), turning / length)
            title = f"Shear at the left end of {self._title(bay)}"
            self._shears[bay] = named(shear, f"V_{self._name(bay)}", "lb", title)
        return self._moments[support], self._shears[bay]

    def _simple_reaction(self, bay: int, *, at_left: bool) -> float:
        length, about = self._member[bay].length, moment_about_right if at_left else moment_about_left
        return total(
            *[
                each.size * length / 2 if each.start is None else about([each], length) / length
                for each in self._loads[bay]
            ]
        )

    def _reaction(self, support: int) -> float:
        after = self._spans[0] + support
        if self._is_simple:
            formula = self._simple_reaction(0, at_left=not support)
        else:
            before = minus(self._weight(after - 1), self._start(after - 1)[1]) if after else 0.0
            formula = total(before, self._start(after)[1] if after < len(self._member) else 0.0)
        name = support_name(support)
        return named(formula, f"R_{name}", "lb", f"Reaction at support {name}")

    def _balance(self) -> tuple[list[float], tuple[float, ...]]:
        """Return the reactions, and the lines by which a reviewer can check equilibrium."""
        for bay in () if self._is_simple else self._spans:
            self._start(bay)
        reactions = [self._reaction(support) for support in range(len(self._moments))]
        weights = total(*[self._weight(bay) for bay in range(len(self._member))])
        return reactions, (
            *self._moments,
            *reactions,
            named(total(*reactions), "ΣR", "lb", "Sum of the reactions"),
            named(weights, "ΣW", "lb", "Sum of the loads, which the reactions equal"),
        )

    def reaction(self, support: int) -> float:
        if self._is_simple:
            return self._reaction(support)
        reactions, lines = self._balance()
        return explained(reactions[support], "", lambda: lines)

    def _place(self, bay: int, place: float) -> float:
        if place == 0 or place == plain(self._member[bay].length):
            return self._member[bay].length if place else 0.0
        words = f"the worst place, from the left end of {self._title(bay)}"
        return named(explained(solved_in(place, "x", "in", self._like), words, tuple), "x", "in", "Place")

    def moment(self, bay: int, place: float, sign: float) -> float:
        lines, x = self._balance()[1], self._place(bay, place)
        if x is self._member[bay].length and bay + 1 - self._spans[0] < len(self._moments):
            formula = self._moments[bay + 1 - self._spans[0]]
        else:
            moment, shear = self._start(bay)
            formula = minus(total(moment, shear * x), swept(self._loads[bay], x, 1))
        return explained(formula if sign > 0 else -formula, "", lambda: lines)

    def shear(self, bay: int, place: float, spread_to: float, sign: float) -> float:
        """Return the shear with the point loads up to ``place``, and the spread loads up to ``spread_to``."""
        lines, loads = self._balance()[1], self._loads[bay]
        points = [
            it.size for it in loads if it.start is not None and it.end is None and plain(it.start) < place
        ]
        spread = swept(
            [it for it in loads if it.start is None or it.end is not None], self._place(bay, spread_to), 0
        )
        sides = (self._start(bay)[1], total(spread, *points))
        return explained(minus(*sides) if sign > 0 else minus(*sides[::-1]), "", lambda: lines)

    def deflection(self, bay: int, place: float, sign: float, rigidity: float) -> float:
        """Return the moment, integrated twice from the left end of the bay, over E I."""
        lines, x = self._balance()[1], self._place(bay, place)
        loads, length = self._loads[bay], self._member[bay].length
        is_uniform = [each.start for each in loads] == [None] and not any(map(plain, self._rises))
        if self._is_simple and is_uniform and math.isclose(place, plain(length) / 2, rel_tol=1e-6):
            formula = 5 * loads[0].size * length**4 / (384 * rigidity)
        elif bay < self._spans[0]:
            # The tip is free, so work back from the support.
            slope, run = self._slope(self._spans[0], rigidity, at_left=True), minus(length, x)
            bent = minus(total(swept(loads, length, 2) * run, swept(loads, x, 3)), swept(loads, length, 3))
            formula = minus(bent / rigidity, slope * run)
        else:
            moment, shear = self._start(bay)
            slope = self._slope(min(bay, self._spans[-1]), rigidity, at_left=bay in self._spans)
            bent = minus(swept(loads, x, 3), total(moment * x**2 / 2, shear * x**3 / 6))
            formula = total(slope * x, bent / rigidity)
        formula = minus(formula, self._rises[max(bay - self._spans[0], 0)] / rigidity)
        return explained(formula if sign > 0 else -formula, "", lambda: lines)

    def _slope(self, bay: int, rigidity: float, *, at_left: bool) -> float:
        """Return the slope at one end of a span. It is positive falling to the right."""
        length, left = self._member[bay].length, bay - self._spans[0]
        near, far = (left, left + 1) if at_left else (left + 1, left)
        moments = total(2 * self._moments[near], self._moments[far])
        turn = total(tilt(self._loads[bay], length, at_left=at_left), moments * length) / (6 * rigidity)
        name = support_name(near)
        chord = minus(self._rises[left], self._rises[left + 1]) / (length * rigidity)
        return named(total(turn if at_left else -turn, chord), f"θ_{name}", "", f"Slope at support {name}")
