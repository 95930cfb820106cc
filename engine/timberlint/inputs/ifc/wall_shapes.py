"""Measures walls and how they stand on each other, in metres."""

from collections.abc import Mapping

import numpy as np

from timberlint.inputs.ifc.solids import SLACK, UP, Points, Solid

# The deepest floor that may lie between a wall and the one that stands on it.
_DEEPEST_FLOOR = 1.2
# About the height or thickness of the largest log.
COURSE = 0.35
# Beam pockets, and logs that pass a corner, lower no more than this share of a level wall's top.
_MOSTLY_LEVEL = 0.25
# A wall that is wider than this in plan is curved or bent.
_THICKEST = 1.2


def is_straight(wall: Solid) -> bool:
    return wall.extent(wall.across) <= _THICKEST


def _stations(start: float, end: float) -> Points:
    return np.linspace(start, end, 22)[1:-1]


def _foot_and_head(wall: Solid, along: Points, station: float) -> tuple[float, float] | None:
    heights = wall.cut(along, station) @ UP
    return (float(heights.min()), float(heights.max())) if len(heights) else None


def eave_height(wall: Solid) -> float | None:
    """Return the height of a wall where it is lowest, or None if its top is mostly level."""
    along, ends, (foot, peak) = wall.points @ wall.along, wall.reach(wall.along), wall.reach(UP)
    tops = [cut[1] for each in _stations(*ends) if (cut := _foot_and_head(wall, wall.along, each))]
    # Logs that are drawn one by one may taper.
    level = peak - (COURSE if wall.pieces > 1 else SLACK * wall.height)
    if sum(top < level for top in tops) <= _MOSTLY_LEVEL * len(tops):
        return None
    at_ends = (float(wall.points[np.abs(along - end) < SLACK, 2].max()) for end in ends)
    return max(min(*at_ends, *tops) - foot, SLACK)


def _are_in_line(wall: Solid, other: Solid) -> bool:
    def half_the_lesser(direction: Points) -> float:
        return min(wall.extent(direction), other.extent(direction)) / 2

    return bool(
        abs(wall.along @ other.along) > 1 - SLACK
        and wall.shared(other, wall.across) > half_the_lesser(wall.across) / 2
        and wall.shared(other, wall.along) > min(COURSE, half_the_lesser(wall.along))
    )


def carries(lower: Solid, upper: Solid) -> bool:
    """Return whether the upper wall stands on the lower.

    They are compared at several places, since a foot or a top may step or slope.
    """
    if lower is upper or not _are_in_line(lower, upper):
        return False
    for station in _stations(*lower.overlap(upper, lower.along)):
        below, above = (_foot_and_head(each, lower.along, station) for each in (lower, upper))
        if below and above:
            # Walls that overlap by more than this are side by side.
            deepest_lap = min(below[1] - below[0], above[1] - above[0]) / 2
            if -deepest_lap < above[0] - below[1] <= _DEEPEST_FLOOR:
                return True
    return False


def beneath(upper: Solid, walls: Mapping[str, Solid]) -> list[str]:
    """Return the GUIDs of the walls that it stands on, but for any that carry it by way of another."""
    near = {guid: wall for guid, wall in walls.items() if carries(wall, upper)}
    return [guid for guid, wall in near.items() if not any(carries(wall, each) for each in near.values())]


def are_stacked(wall: Solid, other: Solid) -> bool:
    return carries(wall, other) or carries(other, wall)
