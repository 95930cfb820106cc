"""Measures walls and their voids, in metres."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from timberlint.ifc.solids import SLACK, UP, Points, Solid

# The deepest floor that may lie between a wall and the one that stands on it.
_DEEPEST_FLOOR = 1.2
# Walls may be drawn overlapping by about a course of logs.
COURSE = 0.35
# No log fits between voids that are closer than this.
_WIDEST_JOINT = 0.1
# A wall that is wider than this in plan is curved or bent.
_THICKEST = 1.2


def is_straight(wall: Solid) -> bool:
    return wall.extent(wall.across) <= _THICKEST


def _stations(start: float, end: float) -> Points:
    return np.linspace(start, end, 10)[1:-1]


def _foot_and_head(wall: Solid, along: Points, station: float) -> tuple[float, float] | None:
    heights = wall.cut(along, station) @ UP
    return (float(heights.min()), float(heights.max())) if len(heights) else None


def eave_height(wall: Solid) -> float | None:
    """The height of a wall where it is lowest, if its top slopes."""
    along, ends, foot = wall.points @ wall.along, wall.reach(wall.along), wall.reach(UP)[0]
    between = [cut[1] for each in _stations(*ends) if (cut := _foot_and_head(wall, wall.along, each))]

    def lowest(within: float) -> float:
        at_ends = (float(wall.points[np.abs(along - end) < within, 2].max()) for end in ends)
        return min(*at_ends, *between) - foot

    # Logs that are drawn one by one pass a corner only in every other course.
    level_within = COURSE if wall.pieces > 1 else SLACK * wall.height
    # Looking a thickness in from each end keeps a mitred wall with a bevelled top from counting.
    slopes = lowest(wall.extent(wall.across) + SLACK) < wall.height - level_within
    return max(lowest(SLACK), SLACK) if slopes else None


def _are_in_line(wall: Solid, other: Solid) -> bool:
    return bool(
        abs(wall.along @ other.along) > 1 - SLACK
        and wall.shared(other, wall.across) > 0
        and wall.shared(other, wall.along) > COURSE
    )


def carries(lower: Solid, upper: Solid) -> bool:
    """They are compared at several places, since a foot or a top may step or slope."""
    if not _are_in_line(lower, upper):
        return False
    for station in _stations(*lower.overlap(upper, lower.along)):
        below, above = (_foot_and_head(each, lower.along, station) for each in (lower, upper))
        if (
            below
            and above
            and below[0] + SLACK < above[0] <= below[1] + _DEEPEST_FLOOR
            and above[1] > below[1]
        ):
            return True
    return False


def runs_into(void: Solid, host: Solid, other: Solid) -> bool:
    """Whether a void runs on from its host into a wall above or below."""
    return (
        _are_in_line(host, other)
        and all(other.shared(void, each) > SLACK for each in (UP, other.along))
        and (carries(host, other) or carries(other, host))
    )


def opening_in(wall: Solid, void: Solid, others: Sequence[Solid]) -> dict[str, float]:
    """A void may overshoot its walls. Only its head is left whole, since logs above may not be seen."""
    left, right = wall.overlap(void, wall.along)
    feet = [each.reach(UP)[0] for each in (wall, *others)]
    low, head = void.reach(UP)
    foot = max(low, min(feet))
    sizes = {"width": right - left, "height": head - foot}
    place = {"position": (left + right) / 2 - wall.reach(wall.along)[0], "sill_height": foot - feet[0]}
    return sizes | ({} if others else place) if right > left and head > foot else {}


def stacks(voids: Mapping[str, tuple[Solid, Solid]]) -> Iterator[list[str]]:
    """Groups the voids, each given with its wall, that lie one on another with no log between."""
    boxes = np.array([(void.points.min(axis=0), void.points.max(axis=0)) for void, _ in voids.values()])
    keys, placed = list(voids), set()
    for first in range(len(keys)):
        stack = [] if first in placed else [first]
        placed.add(first)
        for number in stack:
            low, high = boxes[number]
            gaps = np.maximum(boxes[:, 0] - high, low - boxes[:, 1]).max(axis=1)
            for other in np.flatnonzero(gaps < _WIDEST_JOINT).tolist():
                if other not in placed and _is_stacked(*voids[keys[number]], *voids[keys[other]]):
                    placed.add(other)
                    stack.append(other)
        if stack:
            yield [keys[number] for number in stack]


def _is_stacked(void: Solid, wall: Solid, other: Solid, its_wall: Solid) -> bool:
    in_one_face = wall is its_wall or carries(wall, its_wall) or carries(its_wall, wall)
    return in_one_face and void.shared(other, wall.along) > SLACK
