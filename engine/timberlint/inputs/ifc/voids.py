"""Measures the voids in walls, in metres."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from timberlint.inputs.ifc.solids import SLACK, UP, Solid
from timberlint.inputs.ifc.wall_shapes import are_stacked

# The widest chinked joint between the cuts in two logs.
_WIDEST_JOINT = 0.2
# No log fits between a door and a window that are closer than this.
_THINNEST_LOG = 0.1


class Void(NamedTuple):
    solid: Solid
    host: str
    wall: Solid | None
    is_filled: bool


def walls_beyond(void: Solid, host: Solid, walls: Mapping[str, Solid]) -> dict[str, Solid]:
    """Return the walls above and below its host that a void runs on into, by GUID."""
    reached = {
        guid: wall
        for guid, wall in walls.items()
        if wall is not host and all(wall.shared(void, each) > SLACK for each in (UP, wall.along))
    }
    joined = [host]
    for last in joined:
        joined += [wall for wall in reached.values() if wall not in joined and are_stacked(last, wall)]
    return {guid: wall for guid, wall in reached.items() if wall in joined}


def opening_in(wall: Solid, void: Solid, others: Sequence[Solid]) -> dict[str, float]:
    """Return an opening's size and, if it is in one wall alone, its place; nothing if it misses the wall.

    A void may overshoot its walls, so it is trimmed to them. Only its head is left whole, since logs above
    may not be seen.
    """
    left, right = wall.overlap(void, wall.along)
    feet = [each.reach(UP)[0] for each in (wall, *others)]
    low, head = void.reach(UP)
    foot = max(low, min(feet))
    sizes = {"width": right - left, "height": head - foot}
    place = {"position": (left + right) / 2 - wall.reach(wall.along)[0], "sill_height": foot - feet[0]}
    return sizes | ({} if others else place) if right > left and head > foot else {}


def stacks(voids: Mapping[str, Void]) -> Iterator[list[str]]:
    """Yield each group of voids that lie one on another with no log between, lowest first."""
    keys = sorted(voids, key=lambda key: (voids[key].solid.reach(UP)[0], key))
    boxes = np.array(
        [(voids[key].solid.points.min(axis=0), voids[key].solid.points.max(axis=0)) for key in keys]
    )
    placed: set[int] = set()
    for first in range(len(keys)):
        stack = [] if first in placed else [first]
        placed.add(first)
        for number in stack:
            low, high = boxes[number]
            distances = np.maximum(boxes[:, 0] - high, low - boxes[:, 1]).max(axis=1)
            for other in np.flatnonzero(distances < _WIDEST_JOINT).tolist():
                if other not in placed and _is_stacked(voids[keys[number]], voids[keys[other]]):
                    placed.add(other)
                    stack.append(other)
        if stack:
            yield [keys[number] for number in sorted(stack)]


def _is_stacked(void: Void, other: Void) -> bool:
    if void.host != other.host and not (void.wall and other.wall and are_stacked(void.wall, other.wall)):
        return False
    along = (void.wall or void.solid).along
    narrower, wider = sorted(each.solid.extent(along) for each in (void, other))
    shared = void.solid.shared(other.solid, along)
    if void.is_filled and other.is_filled:
        return shared > narrower / 2 and void.solid.shared(other.solid, UP) > -_THINNEST_LOG
    # The slices of one opening are alike in width, as a bolt hole or a chase is not.
    return shared > wider / 2
