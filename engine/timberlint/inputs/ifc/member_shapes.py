"""Measures beams and posts, in metres."""

import math
from itertools import combinations
from typing import NamedTuple

import numpy as np
import shapely

from timberlint.inputs.ifc.solids import SLACK, UP, Points, Solid

# Fewer corners than this make a turned square, not a circle.
_ROUND_POINTS = 16
# Sections are taken at these shares of the length, clear of the ends.
_STATIONS = np.linspace(0.1, 0.9, 9)


class Section(NamedTuple):
    length: float
    shape: str
    """round, rectangular, or empty if it is neither."""
    width: float
    """At the smaller end, as are the depth and area."""
    depth: float
    area: float
    is_cut: bool


def section_of(solid: Solid) -> Section:
    frame = _frame(solid)
    length, width, depth = map(solid.extent, frame)
    least_width, least_depth, area = _at_smaller_end(solid, frame)
    # How much of its box it fills tells a circle from a rectangle. Anything less may be tapered or sawn.
    fullness = solid.volume / (length * width * depth or 1)
    if fullness > 0.98:
        return Section(length, "rectangular", width, depth, width * depth, fullness < 0.999)
    is_plain = abs(width - depth) < SLACK * depth and least_depth > (1 - SLACK) * depth
    if 0.77 < fullness < 0.8 and is_plain and len(solid.points) >= _ROUND_POINTS:
        diameter = max(width, depth)
        return Section(length, "round", diameter, diameter, area, solid.volume < 0.999 * area * length)
    return Section(length, "", least_width, least_depth, area, False)


def slope_of(solid: Solid) -> float:
    """Return the angle of a member's axis above the level, in degrees."""
    return math.degrees(math.asin(min(1.0, abs(float(_frame(solid)[0] @ UP)))))


def _frame(solid: Solid) -> tuple[Points, Points, Points]:
    """Return the directions along a member, across it and up through it.

    They follow its longest edge or, where that fits a smaller box, its axis: a taper's edges run off its
    axis.
    """
    principal = np.linalg.svd(solid.points - solid.points.mean(axis=0), full_matrices=False)[2][0]
    by_edge, by_axis = (_frame_along(solid, each) for each in (solid.longest_edge(in_plan=False), principal))
    edge_box, axis_box = (np.prod([*map(solid.extent, each)]) for each in (by_edge, by_axis))
    return by_axis if axis_box < 0.999 * edge_box else by_edge


def _frame_along(solid: Solid, along: Points) -> tuple[Points, Points, Points]:
    across = np.cross(UP, along)
    if np.linalg.norm(across) < SLACK:
        across = max((np.cross(each, along) for each in solid.axes[::-1]), key=lambda each: each @ each)
    across = across / np.linalg.norm(across)
    return along, across, np.cross(along, across)


def _at_smaller_end(solid: Solid, frame: tuple[Points, Points, Points]) -> list[float]:
    """Return the width, depth and area at the smaller end, with any taper carried on to that end."""
    start, end = solid.reach(frame[0])
    sizes = []
    for share in _STATIONS:
        corners = solid.cut(frame[0], start + share * (end - start)) @ np.transpose(frame[1:])
        outline = shapely.MultiPoint(corners).convex_hull
        sizes.append([*np.ptp(corners, axis=0), outline.area**0.5] if len(corners) else [0, 0, 0])
    # Medians, so that a notch at one station is not taken for a taper.
    pairs = combinations(zip(_STATIONS, np.array(sizes), strict=True), 2)
    taper = np.median([(far - near) / (there - here) for (here, near), (there, far) in pairs], axis=0)
    at_start = np.median(sizes - np.outer(_STATIONS, taper), axis=0)
    width, depth, root = np.minimum(at_start, at_start + taper).clip(0)
    return [float(width), float(depth), float(root**2)]
