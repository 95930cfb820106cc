"""The face of a wall: its outline, its courses and where its openings are. Sizes are in inches."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from timberlint.render.documents.drawings.canvas import Point
from timberlint.render.figures import Figures

_MOST_OF_ONE_OPENING = 40
_ROUNDING = 0.01
_DOOR = 78
"""An opening this high looks like a door, if nothing says what or where it is."""


class Hole(NamedTuple):
    """One door or window. It ``is_placed`` if both its position and its sill are stated."""

    id: str
    left: float
    sill: float
    width: float
    height: float
    is_door: bool
    is_placed: bool

    @property
    def right(self) -> float:
        return self.left + self.width

    @property
    def head(self) -> float:
        return self.sill + self.height


class Face(NamedTuple):
    """A wall as it is seen from outside, measured from the foot of its left end."""

    id: str
    length: float
    height: float
    eave_height: float
    peak: float
    course: float | None

    @property
    def outline(self) -> list[Point]:
        top = [(self.length, self.eave_height), (self.peak, self.height), (0.0, self.eave_height)]
        return [(0.0, 0.0), (self.length, 0.0), *top]

    def ends_at(self, level: float) -> tuple[float, float]:
        """Return where the logs start and end, at a height."""
        if level <= self.eave_height or self.height <= self.eave_height:
            return 0.0, self.length
        share = min((level - self.eave_height) / (self.height - self.eave_height), 1)
        return self.peak * share, self.length - (self.length - self.peak) * share

    def seams(self, closest: float) -> Iterator[tuple[float, float, float]]:
        """Yield the level and the ends of each joint between courses, unless they are too close to draw."""
        if self.course and self.course >= closest:
            for number in range(1, int((self.height - 0.1) / self.course) + 1):
                yield number * self.course, *self.ends_at(number * self.course)


def face_of(figures: Figures, wall: str) -> Face | None:
    length, height = figures.number(wall, "length"), figures.number(wall, "height")
    if not (length and height):
        return None
    peak = figures.number(wall, "peak_position")
    eave_height = figures.number(wall, "eave_height") or height
    course = course_of(figures, figures.text(wall, "log"))
    return Face(wall, length, height, eave_height, length / 2 if peak is None else peak, course)


def course_of(figures: Figures, log: str) -> float | None:
    return figures.role(log, "log-course") or figures.number(log, "stack_height")


def holes_in(figures: Figures, face: Face) -> tuple[list[Hole], bool]:
    """Return a wall's doors and windows, and whether that is all of them.

    Those with no position are spread evenly in the room that the others leave.
    """
    holes, loose, wanted = list[Hole](), list[Hole](), 0
    for opening in figures.naming("openings", face.id):
        count = int(figures.number(opening, "count") or 1)
        wanted += count
        if not (hole := _hole(figures, opening, face)):
            continue
        if (position := figures.number(opening, "position")) is not None:
            left, count = position - hole.width / 2, count - 1
            is_inside = left >= -_ROUNDING and left + hole.width <= face.length + _ROUNDING
            holes += [hole._replace(left=left)] * is_inside
        loose += [hole._replace(is_placed=False)] * min(count, _MOST_OF_ONE_OPENING)
    for is_in_gable in (True, False):
        if tier := [each for each in loose if (each.head > face.eave_height) == is_in_gable]:
            holes += _spread(tier, _free_lengths(face, holes, tier))
    return holes, len(holes) == wanted


def _hole(figures: Figures, opening: str, face: Face) -> Hole | None:
    width, height, stated = (figures.number(opening, each) for each in ("width", "height", "sill_height"))
    if not (width and height) or figures.fact(opening, "wall") != (face.id,):
        return None
    kind = figures.text(opening, "kind").lower()
    is_door = "door" in kind or (not kind and (height >= _DOOR if stated is None else stated == 0))
    sill = stated if stated is not None else 0.0 if is_door else max(face.eave_height - height, 0) / 2
    hole = Hole(opening, 0.0, sill, width, height, is_door, stated is not None)
    return hole if hole.head <= face.height + _ROUNDING else None


def _free_lengths(face: Face, holes: Sequence[Hole], tier: Sequence[Hole]) -> list[tuple[float, float]]:
    """Return the parts of a wall that have no opening at the height of some further ones."""
    low, high = min(each.sill for each in tier), max(each.head for each in tier)
    start, end = face.ends_at(high)
    parts = []
    for hole in sorted(holes, key=lambda each: each.left):
        if hole.sill < high and hole.head > low:
            parts.append((start, min(hole.left, end)))
            start = max(start, hole.right)
    return [*parts, (start, end)]


def _spread(loose: Sequence[Hole], parts: Sequence[tuple[float, float]]) -> Iterator[Hole]:
    """Yield those that fit, with equal piers between them. Doors go in the middle of each part."""
    rows: list[list[Hole]] = [[] for _ in parts]
    spare = [end - start for start, end in parts]
    for hole in sorted(loose, key=lambda each: not each.is_door):
        best = max(range(len(parts)), key=lambda at: (spare[at] - hole.width) / (len(rows[at]) + 2))
        if spare[best] >= hole.width:
            rows[best].insert(len(rows[best]) if len(rows[best]) % 2 else 0, hole)
            spare[best] -= hole.width
    for (left, _), row, room in zip(parts, rows, spare, strict=True):
        for hole in row:
            left += room / (len(row) + 1)
            yield hole._replace(left=left)
            left += hole.width
