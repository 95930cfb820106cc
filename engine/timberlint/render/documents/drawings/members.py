"""Draws the beams and posts of a building that has no ``house``, side by side and to scale."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from timberlint.render.documents.drawings.axis import axis_of
from timberlint.render.documents.drawings.canvas import (
    FAINT,
    LINE,
    PAPER,
    WOOD,
    Point,
    corners,
    shortened,
    text_width,
)
from timberlint.render.documents.drawings.log_walls import DASHED_LOG, log_size
from timberlint.render.documents.drawings.packing import ROOM, packed
from timberlint.render.documents.drawings.view import THIN, Marking, View, closed

_GREATEST_SCALE, _LEAST_SCALE = 0.9, 0.25
_BEFORE_NAME, _LONGEST_NAME = 13, 108
_UNDER_A_BEAM, _BESIDE_A_POST, _TALLEST_POST = 7, 20, 110


def draw(marking: Marking) -> list[dict[str, Any]]:
    figures = marking.figures
    axes = {beam: axis for beam in figures.ids("beams") if (axis := axis_of(figures, beam))}
    beams = {beam: (axis.end - axis.start, log_size(figures, beam).depth) for beam, axis in axes.items()}
    lengths = {post: figures.number(post, "length") for post in figures.ids("posts")}
    posts = {post: (log_size(figures, post).width, length) for post, length in lengths.items() if length}
    return [
        *_view(marking, "beams", beams, _beam_cell, _beam),
        *_view(marking, "posts", posts, _post_cell, _post),
    ]


def _view(
    marking: Marking,
    name: str,
    sizes: dict[str, Point],
    cell: Callable[[str, Point, float], Point],
    draw_one: Callable[[View, str, Point], None],
) -> list[dict[str, Any]]:
    if not sizes:
        return []
    members = marking.worst_first(sizes)
    wide, high = (max(each) for each in zip(*sizes.values(), strict=True))
    greatest = min((ROOM - 4) / wide, _TALLEST_POST / high, _GREATEST_SCALE)
    cells = [partial(cell, each, sizes[each]) for each in members]
    scale, (page,) = packed(cells, 1, greatest, _LEAST_SCALE)
    view = View(marking, scale)
    for at, corner in page.corners.items():
        view.origin = corner
        draw_one(view, members[at], sizes[members[at]])
        if not log_size(view.figures, members[at]).is_stated:
            view.remark(DASHED_LOG)
    return [view.finished(name, name.capitalize(), page.height + 2)]


def _name_width(member: str) -> float:
    return _BEFORE_NAME + min(text_width(member), _LONGEST_NAME)


def _beam_cell(beam: str, size: Point, scale: float) -> Point:
    return max(size[0] * scale + 4, _name_width(beam)), size[1] * scale + LINE + _UNDER_A_BEAM


def _post_cell(post: str, size: Point, scale: float) -> Point:
    return max(size[0] * scale + 2 * _BESIDE_A_POST, _name_width(post)), size[1] * scale + LINE + 8


def _named(view: View, member: str, body: Sequence[Point], level: float, width: float) -> None:
    left, name = view.origin[0], shortened(member, max(width - _BEFORE_NAME, _LONGEST_NAME))
    view.paint(member, closed(body), WOOD, not log_size(view.figures, member).is_stated)
    view.label(left + _BEFORE_NAME, level, name, 0)
    words = corners((left + 3, level - 3), (left + _BEFORE_NAME + text_width(name), level + 3))
    view.target(member, [body, words], [(left + 5, level)], is_named=True)


def _beam(view: View, beam: str, size: Point) -> None:
    axis, (left, bottom) = axis_of(view.figures, beam), view.origin
    assert axis
    base, length = bottom - _UNDER_A_BEAM + 2, size[0] * view.scale
    top = base - size[1] * view.scale
    places = (left + 2 + (each - axis.start) * view.scale for each in axis.supports)
    view.shape("".join(f"M{x:.1f} {base:.1f}l2.5 4h-5z" for x in places), PAPER, weight=THIN)
    _named(view, beam, corners((left + 2, top), (left + 2 + length, base)), top - 7, length)
    text = view.figures.length(size[0])
    if _BEFORE_NAME + text_width(f"{beam} {text}") <= length + 2:
        view.label(left + 2 + length, top - 7, text, 1, FAINT)


def _post(view: View, post: str, size: Point) -> None:
    left, bottom = view.origin
    x, foot = left + _BESIDE_A_POST, bottom - LINE - 2
    body = corners((x, foot - size[1] * view.scale), (x + size[0] * view.scale, foot))
    _named(view, post, body, bottom - 6, 0)
    view.shape(f"M{x - 6:.1f} {foot:.1f}h{size[0] * view.scale + 12:.1f}", weight=1.4)
    view.origin = (x, foot)
    view.chain([0, size[1]], body[1][0] + _BESIDE_A_POST - 2, upright=True)
