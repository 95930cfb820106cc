"""Measures elements from their geometry, in metres."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import ifcopenshell.geom
import ifcopenshell.util.shape
import numpy as np

Points = Any
_UP = np.array([0.0, 0.0, 1.0])
_SLACK = 0.02
# Fewer corners than this make a turned square, not a circle.
_ROUND_POINTS = 16
# The deepest floor that may lie between a wall and the one that stands on it.
_DEEPEST_FLOOR = 0.6
# Walls may be drawn overlapping by about a course of logs, in height or at their ends.
_COURSE = 0.35


class Section(NamedTuple):
    length: float
    shape: str
    """round, rectangular, or empty if it is neither."""
    width: float
    depth: float


@dataclass(frozen=True)
class Solid:
    points: Points
    edges: Points
    axes: Points
    """The element's own x and y directions."""
    volume: float

    @classmethod
    def of(cls, element: Any) -> "Solid | None":
        settings = ifcopenshell.geom.settings()
        settings.set("disable-opening-subtractions", True)
        try:
            shape: Any = ifcopenshell.geom.create_shape(settings, element)
        except RuntimeError:
            return None
        matrix = ifcopenshell.util.shape.get_shape_matrix(shape)
        points = ifcopenshell.util.shape.get_shape_vertices(shape, shape.geometry)
        edges = np.array(shape.geometry.edges).reshape(-1, 2)
        if not len(edges):
            return None
        return cls(points, edges, matrix[:3, :2].T, ifcopenshell.util.shape.get_volume(shape.geometry))

    def reach(self, direction: Points) -> tuple[float, float]:
        along = self.points @ direction
        return float(along.min()), float(along.max())

    def extent(self, direction: Points) -> float:
        return float(np.ptp(self.points @ direction))

    @property
    def height(self) -> float:
        return self.extent(_UP)

    def _longest_edge(self, *, in_plan: bool) -> Points:
        sides = self.points[self.edges[:, 1]] - self.points[self.edges[:, 0]]
        sides = sides * [1, 1, 0] if in_plan else sides
        longest = sides[np.linalg.norm(sides, axis=1).argmax()]
        return longest / (np.linalg.norm(longest) or 1)

    def along_wall(self) -> Points:
        along = self._longest_edge(in_plan=True)
        return along if along @ self.axes[0] >= 0 else -along

    def eave_height(self) -> float | None:
        """The height of a wall at its lower end, if its top slopes."""
        direction, foot = self.along_wall(), self.reach(_UP)[0]
        along = self.points @ direction

        def lower_end(within: float) -> float:
            return (
                float(
                    min(
                        self.points[np.abs(along - end) < within, 2].max()
                        for end in (along.min(), along.max())
                    )
                )
                - foot
            )

        # Looking a thickness in from each end keeps a mitred wall with a bevelled top from counting.
        slopes = lower_end(self.extent(np.cross(_UP, direction)) + _SLACK) < (1 - _SLACK) * self.height
        return max(lower_end(_SLACK), _SLACK) if slopes else None

    def opening(self, void: "Solid", others: "Sequence[Solid]") -> dict[str, float]:
        """A void may overshoot, so only the part inside this wall and the ``others`` that it cuts counts."""
        left, right = self._overlap(void, self.along_wall())
        feet, heads = zip(*(each.reach(_UP) for each in (self, *others)), strict=True)
        low, high = void.reach(_UP)
        foot, head = max(low, min(feet)), min(high, max(heads))
        sizes = {"width": right - left, "height": head - foot}
        place = {} if others else {"position": (left + right) / 2, "sill_height": foot - feet[0]}
        return sizes | place if right > left and head > foot else {}

    def _overlap(self, other: "Solid", direction: Points) -> tuple[float, float]:
        (start, end), (low, high) = self.reach(direction), other.reach(direction)
        return max(low, start) - start, min(high, end) - start

    def _shared(self, other: "Solid", direction: Points) -> float:
        start, end = self._overlap(other, direction)
        return end - start

    def _is_stacked_with(self, wall: "Solid") -> bool:
        along = self.along_wall()
        in_line = abs(along @ wall.along_wall()) > 1 - _SLACK and self._shared(wall, np.cross(_UP, along)) > 0
        return bool(in_line and self._shared(wall, along) > _COURSE and self._shared(wall, _UP) <= _COURSE)

    def carries(self, upper: "Solid") -> bool:
        (foot, head), rests_at = self.reach(_UP), upper.reach(_UP)[0]
        return foot + _SLACK < rests_at <= head + _DEEPEST_FLOOR and self._is_stacked_with(upper)

    def shares_void(self, void: "Solid", host: "Solid") -> bool:
        """Whether a void in a wall above or below runs on into this one."""
        reaches = all(self._shared(void, each) > _SLACK for each in (_UP, self.along_wall()))
        return reaches and self._is_stacked_with(host)

    def section(self) -> Section:
        """A cylinder has no edge along its length, so its principal axis is tried as well."""
        principal = np.linalg.svd(self.points - self.points.mean(axis=0), full_matrices=False)[2][0]
        by_edge, by_axis = map(self._section_along, (self._longest_edge(in_plan=False), principal))
        return by_edge if by_edge.length >= max(by_edge.width, by_edge.depth) else by_axis

    def _section_along(self, along: Points) -> Section:
        across = np.cross(_UP, along)
        if np.linalg.norm(across) < _SLACK:
            across = max(
                (np.cross(each, along) for each in self.axes[::-1]),
                key=lambda each: float(np.linalg.norm(each)),
            )
        across = across / np.linalg.norm(across)
        directions = (along, across, np.cross(along, across))
        length, width, depth = map(self.extent, directions)
        # How much of its box it fills tells a circle from a rectangle. Anything less may be tapered or sawn.
        fullness = self.volume / (length * width * depth or 1)
        if fullness > 0.98:
            return Section(length, "rectangular", width, depth)
        if (
            0.77 < fullness < 0.8
            and abs(width - depth) < _SLACK * depth
            and len(self.points) >= _ROUND_POINTS
        ):
            return Section(length, "round", *[max(width, depth)] * 2)
        return Section(length, "", width, depth)
