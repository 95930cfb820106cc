"""Builds and measures an element's geometry, in metres."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import ifcopenshell.geom
import numpy as np
from ifcopenshell.util import element as elements
from ifcopenshell.util import shape as shapes

from timberlint.inputs.ifc.found import UnreadableError

Points = Any
UP = np.array([0.0, 0.0, 1.0])
SLACK = 0.02
_COPLANAR = 1 - 1e-6
# The name of a representation is optional.
_BODIES = ("Body", "Body-FallBack", "Facetation", "Reference", None)
_UNBUILT = "its shape cannot be built, as when a size is zero or an outline is open"


@dataclass(frozen=True, eq=False)
class Solid:
    edges: Points
    """The two ends of each."""
    axes: Points
    """The element's own x and y directions."""
    volume: float
    pieces: int = 1

    @classmethod
    def of(cls, element: Any) -> "Solid | None":
        """Return the element's own shape, or else that of its parts, or None.

        A shape that is there but cannot be built raises UnreadableError.
        """
        try:
            shape = _built(element)
        except UnreadableError:
            if whole := cls._of_parts(element):
                return whole
            raise
        if shape is None:
            return cls._of_parts(element)
        points = shapes.get_shape_vertices(shape, shape.geometry)
        if not np.isfinite(points).all():
            raise UnreadableError(_UNBUILT)
        creases = _creases(points, shapes.get_faces(shape.geometry))
        if not creases:
            return None
        return cls(
            points[creases], shapes.get_shape_matrix(shape)[:3, :2].T, shapes.get_volume(shape.geometry)
        )

    @classmethod
    def _of_parts(cls, element: Any) -> "Solid | None":
        parts = [solid for part in elements.get_parts(element) if (solid := cls.of(part))]
        return cls.union(parts) if parts else None

    @classmethod
    def union(cls, solids: Sequence["Solid"]) -> "Solid":
        edges = np.concatenate([each.edges for each in solids])
        return cls(edges, solids[0].axes, sum(each.volume for each in solids), len(solids))

    @cached_property
    def points(self) -> Points:
        return np.unique(self.edges.reshape(-1, 3), axis=0)

    def reach(self, direction: Points) -> tuple[float, float]:
        along = self.points @ direction
        return float(along.min()), float(along.max())

    def extent(self, direction: Points) -> float:
        return float(np.ptp(self.points @ direction))

    @property
    def height(self) -> float:
        return self.extent(UP)

    def overlap(self, other: "Solid", direction: Points) -> tuple[float, float]:
        """Return the start and end of the stretch that both cover. If they are apart, the end comes first."""
        (start, end), (low, high) = self.reach(direction), other.reach(direction)
        return max(low, start), min(high, end)

    def shared(self, other: "Solid", direction: Points) -> float:
        start, end = self.overlap(other, direction)
        return end - start

    def cut(self, direction: Points, station: float) -> Points:
        """Return the corners of the cross-section at a station along a direction."""
        offsets = self.edges @ direction - station
        crosses = (offsets[:, 0] < 0) != (offsets[:, 1] < 0)
        (first, last), (start, end) = offsets[crosses].T, self.edges[crosses].transpose(1, 0, 2)
        return start + (end - start) * (first / (first - last))[:, None]

    def longest_edge(self, *, in_plan: bool) -> Points:
        sides = (self.edges[:, 1] - self.edges[:, 0]) * [1, 1, not in_plan]
        longest = sides[np.linalg.norm(sides, axis=1).argmax()]
        return longest / (np.linalg.norm(longest) or 1)

    @cached_property
    def along(self) -> Points:
        """The way that it runs in plan, from its left end."""
        along = self.longest_edge(in_plan=True)
        return along if along @ self.axes[0] >= 0 else -along

    @cached_property
    def across(self) -> Points:
        return np.cross(UP, self.along)


def _built(element: Any) -> Any:
    """Return the library's shape for an element, or None if it is drawn with no body."""
    settings = ifcopenshell.geom.settings()
    settings.set("disable-opening-subtractions", True)
    ifcopenshell.get_log()  # Reading the log empties it.
    try:
        shape = ifcopenshell.geom.create_shape(settings, element)
    except RuntimeError:
        shape = None
    # The library leaves out an item that it cannot build, and says so only in its log.
    log = ifcopenshell.get_log()
    if unsupported := re.search(r"No operation defined for:?\s+#\d+=(\w+)", log):
        raise UnreadableError(
            f"it is drawn with an {unsupported[1]}, which is not supported, so export it as a solid or a mesh"
        )
    drawn = element.Representation.Representations if element.Representation else ()
    has_body = any(each.RepresentationIdentifier in _BODIES for each in drawn)
    if has_body and (shape is None or re.search(r"(?i)\[error\].*Failed to convert", log)):
        raise UnreadableError(_UNBUILT)
    return shape


def _creases(points: Points, triangles: Points) -> list[tuple[int, int]]:
    """Return the sides of the triangles, but for those that only divide a flat face."""
    corners = points[triangles]
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    normals /= np.linalg.norm(normals, axis=1, keepdims=True).clip(1e-30)
    faces: dict[tuple[int, int], list[Points]] = {}
    for triangle, normal in zip(np.sort(triangles).tolist(), normals, strict=True):
        first, second, third = triangle
        for side in ((first, second), (second, third), (first, third)):
            faces.setdefault(side, []).append(normal)
    return [side for side, met in faces.items() if len(met) != 2 or abs(met[0] @ met[1]) < _COPLANAR]
