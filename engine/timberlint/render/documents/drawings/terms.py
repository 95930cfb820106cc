"""Sketches what some of the trade's words mean. The sketches show no building, and have no scale."""

import math
from collections.abc import Callable
from functools import cache

from timberlint.render.documents.drawings.canvas import (
    END_GRAIN,
    FAINT,
    INK,
    PAPER,
    SEAM,
    SHADE,
    WOOD,
    Canvas,
    Point,
)

_WIDTH, _HEIGHT = 260, 140


def _pointer(canvas: Canvas, tip: Point, place: Point, *lines: str) -> None:
    """Name the thing at ``tip``, with words that start at ``place``."""
    canvas.shape(f"M{tip[0]} {tip[1]}L{place[0] - 3} {place[1]}", weight=0.6)
    canvas.circle(tip, 1, INK)
    for row, text in enumerate(lines):
        canvas.label(place[0], place[1] + 13 * row, text, 0)


def _guides(canvas: Canvas, *lines: tuple[Point, Point]) -> None:
    canvas.shape("".join(f"M{a[0]} {a[1]}L{b[0]} {b[1]}" for a, b in lines), ink=FAINT, weight=0.5)


def _involved_height(canvas: Canvas) -> str:
    canvas.box((6, 8), (140, 128), WOOD)
    canvas.shape("".join(f"M6 {y}H140" for y in range(20, 128, 12)), ink=SEAM, weight=0.6)
    canvas.box((62, 44), (112, 128), PAPER)
    canvas.box((62, 54), (112, 128), SHADE)
    canvas.label(87, 92, "door")
    canvas.line((0, 128), (160, 128))
    for x in (22, 44):
        canvas.arrow(x, 60, 96)
    _guides(canvas, ((112, 44), (158, 44)))
    canvas.measure((153, 44), (153, 128), "")
    for row, text in enumerate(("involved", "height: the", "logs that", "settle past it")):
        canvas.label(162, 66 + 13 * row, text, 0)
    _pointer(canvas, (100, 49), (162, 18), "settling gap")
    return "Involved height is the height of the logs that settle beside a door, a post or the like."


def _cope(canvas: Canvas) -> str:
    radius, half, middle, lower = 38, 24, 84, 100
    offset = math.sqrt(radius**2 - half**2)
    points = round(lower - offset)
    canvas.circle((middle, lower), radius, WOOD)
    groove = f"q{-half} -36 {-2 * half} 0"
    canvas.shape(
        f"M{middle - half} {points}A{radius} {radius} 0 1 1 {middle + half} {points}{groove}Z", END_GRAIN
    )
    top = points - 18
    _guides(
        canvas,
        ((middle, top), (140, top)),
        ((middle + half, points), (140, points)),
        *(((x, points), (x, 106)) for x in (middle - half, middle + half)),
    )
    canvas.measure((135, top), (135, points), "")
    canvas.label(144, points - 9, "cope depth", 0)
    canvas.measure((middle - half, 102), (middle + half, 102), "width")
    _pointer(canvas, (middle - 4, top + 5), (144, 14), "cope: the groove", "in the underside")
    _pointer(canvas, (108, 116), (144, 116), "log beneath")
    return "A cope is the groove along the underside of a log, which fits over the log beneath."


def _kerf(canvas: Canvas) -> str:
    canvas.circle((70, 76), 54, END_GRAIN)
    for ring in (8, 23, 38):
        canvas.circle((70, 76), ring, "none", SEAM)
    canvas.box((67, 20), (73, 62), PAPER, PAPER)
    canvas.line((67, 22), (67, 62), (73, 62), (73, 22))
    _guides(canvas, ((76, 22), (142, 22)), ((76, 62), (142, 62)))
    canvas.measure((137, 22), (137, 62), "")
    canvas.label(146, 42, "kerf depth", 0)
    _pointer(canvas, (70, 56), (146, 90), "kerf: a saw cut", "along the log,", "so that it", "checks there")
    return "A kerf is a saw cut along a log, which makes it check there as it dries."


def _seat(canvas: Canvas) -> str:
    for top in (58, 84):
        canvas.box((14, top), (70, top + 26), END_GRAIN)
    canvas.box((30, 26), (140, 58), WOOD)
    canvas.label(95, 42, "beam")
    canvas.label(42, 97, "wall")
    canvas.shape("M30 58H70", weight=4)
    _guides(canvas, ((30, 24), (30, 14)), ((70, 56), (70, 14)))
    canvas.measure((30, 18), (70, 18), "seat length")
    _pointer(canvas, (62, 59), (84, 104), "seat: where the beam", "rests on its support")
    canvas.box((172, 58), (248, 84), WOOD)
    canvas.shape("M194 58A22 22 0 1 1 226 58Z", END_GRAIN)
    canvas.shape("M194 58H226", weight=4)
    _guides(canvas, ((194, 56), (194, 14)), ((226, 56), (226, 14)))
    canvas.measure((194, 17), (226, 17), "seat width")
    canvas.label(70, 132, "from the side", ink=FAINT)
    canvas.label(210, 132, "from the end", ink=FAINT)
    return "A seat is where a beam rests on its support. Its length is along the beam, and its width across."


TERMS: dict[str, Callable[[Canvas], str]] = {
    "involved-height": _involved_height,
    "cope": _cope,
    "kerf": _kerf,
    "seat": _seat,
}
"""For each word, what draws its sketch and returns its meaning."""


@cache
def term_sketch(name: str) -> str:
    """Return the SVG that explains one of ``TERMS``."""
    canvas = Canvas(_WIDTH)
    meaning = TERMS[name](canvas)
    return canvas.svg(_HEIGHT, meaning)
