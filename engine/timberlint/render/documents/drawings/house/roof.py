"""Draws a roof as it is seen from a gable: its slopes and rafters, and the ends of its beams."""

import math
from collections.abc import Callable

from timberlint.render.documents.drawings.canvas import END_GRAIN, FAINT, WOOD, through
from timberlint.render.documents.drawings.house.shape import House, Line
from timberlint.render.documents.drawings.log_walls import DASHED_LOG, end_of
from timberlint.render.documents.drawings.statuses import MARK
from timberlint.render.documents.drawings.view import HAIR, View, along, closed

ROOFING = "#4b535c"
_PITCH_RUN, _PITCH_MARK = 12, 13

Across = Callable[[float], float]
"""Turns a distance from the front wall into one from the left of the view."""


def draw_slopes(view: View, house: House, across: Across, is_marked: bool = True) -> None:
    if house.slope is None:
        return
    secant = math.hypot(1, house.slope)
    for row in house.rafters:
        under, over = (
            [view.at(across(y), house.roof_at(y) + up) for y in (row.front, row.back)]
            for up in (0, row.size.depth * secant)
        )
        outline = [*under, *reversed(over)]
        view.paint(row.id, closed(outline), WOOD, not row.size.is_stated)
        if not row.size.is_stated:
            view.remark(DASHED_LOG)
        view.target(row.id, [outline], along(under[0], under[1], (0.6, 0.4, 0.75, 0.5)) * is_marked)
    edges = (-house.eave_overhang, house.run, house.width + house.eave_overhang)
    lift = house.rafter_depth + secant / view.scale
    view.shape(through([view.at(across(y), house.roof_at(y) + lift) for y in edges]), ink=ROOFING, weight=2.2)


def draw_pitch(view: View, house: House) -> None:
    """Draw the sign of the pitch over the front slope, which is on the left."""
    if not house.slope:
        return
    at = house.run * 0.4
    x, y = view.at(at, house.roof_at(at) + house.rafter_depth)
    run = _PITCH_MARK / max(house.slope, 1)
    x, y = x - 6, y - 6
    top = y - run * house.slope
    text = f"{_PITCH_RUN * house.slope:.3g}:{_PITCH_RUN}"
    if view.figures.report.units == "si":
        text = f"{math.degrees(math.atan(house.slope)):.3g}°"
    view.shape(through([(x, y), (x, top), (x + run, top)]), ink=FAINT, weight=2 * HAIR)
    view.label(x - 2, max((y + top) / 2 - 2, 6), text, 1)


def draw_end(view: View, house: House, line: Line, across: Across, is_marked: bool = True) -> None:
    """Draw a ridge, purlin or girder end on. The mark of a roof's beam stands clear above the roof."""
    size, x, top = line.size, across(line.y), house.top_of(line)
    secant = math.hypot(1, house.slope or 0) if line.story is None else 1
    # The log lies under the slope, and touches it.
    y, half, deep = top - size.depth / 2 * secant, size.width / 2, size.depth / 2
    view.paint(line.id, end_of(view, size, x, y), END_GRAIN, not size.is_stated)
    if not size.is_stated:
        view.remark(DASHED_LOG)
    left, level = view.at(x, y)
    spots = [(left + 10, level + 5), (left - 10, level + 5)]
    if line.story is None:
        above = view.at(x, top + house.rafter_depth)[1] - 8 * (1 if line.y == house.run else secant)
        spots = [(left, above), (left, above - MARK), (left, level + MARK)]
    view.target(line.id, [view.rectangle(x - half, y - deep, x + half, y + deep)], spots * is_marked)
