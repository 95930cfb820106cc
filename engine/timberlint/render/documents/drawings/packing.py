"""Lays things of one scale out in rows, in a few small views."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from timberlint.render.documents.drawings.canvas import Point
from timberlint.render.documents.drawings.view import VIEW_WIDTH

_TALLEST, _MARGIN, _GAP = 190, 3, 8
ROOM = VIEW_WIDTH - 2 * _MARGIN
_STEP = 0.92

Cell = Callable[[float], Point]
"""Gives the width and the height that something takes up at a scale."""


class Page(NamedTuple):
    corners: dict[int, Point]
    """The bottom left of each cell that it has."""
    height: float


def packed(cells: Sequence[Cell], most_pages: int, greatest: float, least: float) -> tuple[float, list[Page]]:
    """Return the greatest scale at which all fit, and their pages. If none does, some are left out."""
    scale = greatest
    while True:
        pages = _pages(cells, scale, most_pages)
        if sum(len(each.corners) for each in pages) == len(cells) or scale * _STEP < least:
            return scale, pages
        scale *= _STEP


def _pages(cells: Sequence[Cell], scale: float, most: int) -> list[Page]:
    pages: list[Page] = []
    number = 0
    while number < len(cells):
        row, x, height = dict[int, float](), 0.0, 0.0
        while number < len(cells):
            wide, high = cells[number](scale)
            if row and x + wide > ROOM:
                break
            row[number], x, height, number = x, x + wide + _GAP, max(height, high), number + 1
        if not pages or pages[-1].height + height > _TALLEST:
            if len(pages) == most:
                break
            pages.append(Page({}, 0.0))
        bottom = pages[-1].height + height
        pages[-1] = Page(pages[-1].corners | {at: (_MARGIN + x, bottom) for at, x in row.items()}, bottom)
    return pages
