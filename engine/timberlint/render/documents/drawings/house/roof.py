"""Draws a roof as it is seen from a gable: its slopes and rafters, and the ends of its beams."""

import math
from collections.abc import Callable

from timberlint.render.documents.drawings.canvas import END_GRAIN, FAINT, WOOD, through
from timberlint.render.documents.drawings.house.shape import House, Line
from timberlint.render.documents.drawings.log_walls import DASHED_LOG, end_of
from timberlint.render.documents.drawings.view import HAIR, View, along, closed

ROOFING = "#4b535c"
_PITCH_RUN, _PITCH_MARK = 12, 13

Across = Callable[[float], float]
"""Turns a distance from the front wall into one from the left of the view."""


def draw_slopes(view: View, house: House, across: Across) -> None:
    if house.slope is None:
        return
    secant, lift = math.hypot(1, house.slope), 0.0
    for row in house.rafters:
        lift = max(lift, row.size.depth * secant)
        under, over = (
            [view.at(across(y), house.roof_at(y) + up) for y in (row.front, row.back)]
            for up in (0, row.size.depth * secant)
        )
        outline = [*under, *reversed(over)]
        view.paint(row.id, closed(outline), WOOD, not row.size.is_stated)
        if not row.size.is_stated:
            view.remark(DASHED_LOG)
        view.target(row.id, [outline], along(over[0], over[1]))
    edges = (-house.eave_overhang, house.run, house.width + house.eave_overhang)
    lift += secant / view.scale
    view.shape(through([view.at(across(y), house.roof_at(y) + lift) for y in edges]), ink=ROOFING, weight=2.2)


def draw_pitch(view: View, house: House) -> None:
    """Draw the sign of the pitch over the front slope, which is on the left."""
    if not house.slope:
        return
    lift = max((each.size.depth for each in house.rafters), default=0) * math.hypot(1, house.slope)
    x, y = view.at(house.run * 0.3, house.roof_at(house.run * 0.3) + lift)
    run = _PITCH_MARK / max(house.slope, 1)
    x, y = x - 7, y - 7
    top = y - run * house.slope
    text = f"{_PITCH_RUN * house.slope:.3g}:{_PITCH_RUN}"
    if view.figures.report.units == "si":
        text = f"{math.degrees(math.atan(house.slope)):.3g}°"
    view.shape(through([(x, y), (x, top), (x + run, top)]), ink=FAINT, weight=2 * HAIR)
    view.label(x - 2, max((y + top) / 2 - 2, 6), text, 1)


def draw_end(view: View, house: House, line: Line, across: Across) -> None:
    """Draw a ridge, purlin or girder end on."""
    size, x, top = line.size, across(line.y), house.top_of(line)
    # A round log lies under the slope, and touches it.
    drop = size.depth / 2 * (math.hypot(1, house.slope or 0) if line.story is None else 1)
    view.paint(line.id, end_of(view, size, x, top - drop), END_GRAIN, not size.is_stated)
    if not size.is_stated:
        view.remark(DASHED_LOG)
    left, level = view.at(x, top - drop)
    inward = 9 if x <= house.width / 2 else -9
    outline = view.rectangle(
        x - size.width / 2, top - drop - size.depth / 2, x + size.width / 2, top - drop + size.depth / 2
    )
    view.target(
        line.id, [outline], [(left + inward, level + 6), (left - inward, level + 6), (left, level + 11)]
    )
