"""Draws the plan of a house's lowest story, with the framing and the roof that are over it."""

from collections.abc import Sequence
from typing import Any

from timberlint.building.making.plan import BACK, EAVE_SIDES, FRONT, GABLE_SIDES, LEFT, RIGHT, SIDES
from timberlint.render.documents.drawings.canvas import FAINT, INK, PAPER, SEAM, WOOD, Point, through
from timberlint.render.documents.drawings.faces import Face, face_of, holes_in
from timberlint.render.documents.drawings.house.frame import FOOT_ROOM, SIDE_ROOM, Frame
from timberlint.render.documents.drawings.house.shape import House, Line, Post, Row
from timberlint.render.documents.drawings.log_walls import (
    DASHED_LOG,
    GLASS,
    end_of,
    log_size,
    remark_on_holes,
)
from timberlint.render.documents.drawings.view import HAIR, Outline, View, along, closed
from timberlint.tolerance import TOLERANCE

_CUT = "#a88c58"
_CLOSEST = 2.5
_OUTSIDE = 8.5
_ANY_HEIGHT = 1e6


def draw(frame: Frame, house: House) -> dict[str, Any]:
    lowest = min((each.story or 0 for each in house.joists), default=None)
    posts = [each for each in house.posts if each.is_on_ground]
    held = {each.under.id for each in posts}
    lines = [each for each in house.lines if each.story in (None, lowest) or each.id in held]
    places = sorted({0.0, house.length, *(round(each.x, 2) for each in posts)})
    past_eaves, past_gables = (max(it * frame.scale, 15) for it in (frame.past_eaves, frame.past_gables))
    head = 20 if len(places) > 2 else 2
    view = frame.plan(head + past_eaves + house.width * frame.scale)
    _roof_edge(view, house)
    for row in [each for each in house.joists if each.story == lowest] or house.rafters:
        _row(view, row, house.length)
    if house.truss_spacing and not house.joists:
        trusses = _repeated(view, 0, house.length, house.truss_spacing, None)
        view.shape("".join(through([view.at(x, 0), view.at(x, house.width)]) for x in trusses), ink=SEAM)
    for line in lines:
        _line(view, line)
    for side in (*GABLE_SIDES, *EAVE_SIDES):
        _wall(view, house, side)
    for side in SIDES:
        _openings(view, house, side)
    for post in posts:
        _post(view, post)
    foot = view.origin[1] + past_eaves + FOOT_ROOM - 6
    view.chain([0, house.length], foot)
    right = min(view.at(house.length, 0)[0] + past_gables + SIDE_ROOM - 4, view.width - 3)
    view.chain([0, house.width], right, upright=True)
    if len(places) > 2:
        view.chain(places, head - 4)
    view.label(view.width / 2, foot + 8, FRONT.upper(), ink=FAINT)
    return view.finished("plan", "Plan", foot + 16)


def _roof_edge(view: View, house: House) -> None:
    across, along_ridge = house.eave_overhang, house.gable_overhang
    if across or along_ridge:
        edge = view.rectangle(-along_ridge, -across, house.length + along_ridge, house.width + across)
        view.shape(closed(edge), "#f4f5f7", FAINT, weight=HAIR)
    view.shape(closed(view.rectangle(0, 0, house.length, house.width)), PAPER, "none")


def _repeated(view: View, start: float, end: float, spacing: float, count: float | None) -> list[float]:
    """Return the places of members in a row, or only of its ends if they are too close to draw."""
    last = int((end - start) / spacing + TOLERANCE)
    last = min(last, int(count) - 1) if count else last
    if spacing * view.scale < _CLOSEST:
        return [start, start + last * spacing]
    return [start + number * spacing for number in range(last + 1)]


def _row(view: View, row: Row, length: float) -> None:
    spacing, count = (view.figures.number(row.id, each) for each in ("spacing", "count"))
    places = _repeated(view, row.start, row.end, spacing, count) if spacing else [(row.start + row.end) / 2]
    members = [(view.at(x, row.front), view.at(x, row.back)) for x in places]
    view.paint(row.id, "".join(map(through, members)), "none", not spacing, SEAM)
    if not spacing:
        view.remark("One dashed line stands for members whose spacing is not stated.")
    elif not row.is_placed and places[-1] + spacing < length - TOLERANCE:
        view.remark("The joists have no stated position, and are drawn from the left wall.")
    area = view.rectangle(places[0], row.front, places[-1], row.back)
    middle = len(members) // 2
    near = [*members[max(middle - 1, 0) : middle + 2], members[len(members) // 4]]
    view.target(row.id, [area], [it for each in near for it in along(*each, (0.5, 0.37, 0.63, 0.25, 0.75))])


def _line(view: View, line: Line) -> None:
    half = line.size.width / 2
    outline = view.rectangle(line.start, line.y - half, line.end, line.y + half)
    view.paint(line.id, closed(outline), WOOD, not line.size.is_stated, FAINT)
    if not line.size.is_stated:
        view.remark(DASHED_LOG)
    ends = view.at(line.start, line.y), view.at(line.end, line.y)
    view.target(line.id, [outline], along(*ends, (0.76, 0.6, 0.3, 0.45, 0.85, 0.15, 0.98, 0.02)))


def _on_plan(view: View, house: House, side: str, distance: float, outward: float) -> Point:
    """Return the place at a distance from a wall's left end, as that is seen from outside."""
    places = {
        FRONT: (distance, -outward),
        RIGHT: (house.length + outward, distance),
        BACK: (house.length - distance, house.width + outward),
        LEFT: (-outward, house.width - distance),
    }
    return view.at(*places[side])


def _strip(view: View, house: House, side: str, ends: Sequence[float], half: float) -> Outline:
    corners = ((ends[0], -half), (ends[1], -half), (ends[1], half), (ends[0], half))
    return [_on_plan(view, house, side, *each) for each in corners]


def _length(house: House, side: str) -> float:
    return house.length if side in EAVE_SIDES else house.width


def _wall(view: View, house: House, side: str) -> None:
    if not (wall := house.wall(side, 1)):
        return
    size, length = log_size(view.figures, wall), _length(house, side)
    outline = _strip(view, house, side, (-size.width / 2, length + size.width / 2), size.width / 2)
    view.paint(wall, closed(outline), _CUT if size.is_stated else WOOD, not size.is_stated)
    if not size.is_stated:
        view.remark(DASHED_LOG)
    ends = _on_plan(view, house, side, 0, 0), _on_plan(view, house, side, length, 0)
    view.target(
        wall,
        [outline],
        along(*ends, (0.38, 0.62, 0.5, 0.2, 0.8, 0.3, 0.7, 0.12, 0.88, 0.44, 0.56, 0.25, 0.75)),
    )


def _openings(view: View, house: House, side: str) -> None:
    if not (wall := house.wall(side, 1)):
        return
    length = _length(house, side)
    # A wall whose height is not yet known is taken to be high enough for any opening.
    height = house.levels[1] if house.stories else _ANY_HEIGHT
    face = face_of(view.figures, wall) or Face(wall, length, height, height, 0, None)
    holes, is_all = holes_in(view.figures, face)
    holes = [each for each in holes if each.sill < height and each.right <= length + 1]
    half = log_size(view.figures, wall).width / 2 + 0.4 / view.scale
    for hole in holes:
        outline = _strip(view, house, side, (hole.left, hole.right), half)
        view.shape(closed(outline), PAPER, PAPER)
        view.paint(hole.id, closed(outline), PAPER if hole.is_door else GLASS, not hole.is_placed)
        if not hole.is_door:
            glass = [_on_plan(view, house, side, each, 0) for each in (hole.left, hole.right)]
            view.shape(through(glass), weight=HAIR)
        spot = _on_plan(view, house, side, hole.left + hole.width / 2, _OUTSIDE / view.scale)
        view.target(hole.id, [outline], [spot])
    remark_on_holes(view, holes, is_all)


def _post(view: View, post: Post) -> None:
    x, y, half = post.x, post.under.y, post.size.width / 2
    view.paint(
        post.id, end_of(view, post.size, x, y), INK if post.size.is_stated else PAPER, not post.size.is_stated
    )
    if not post.size.is_stated:
        view.remark(DASHED_LOG)
    across, down = view.at(x, y)
    spots = [(across + right, down + lower) for lower in (-7, 7) for right in (7, -7)]
    view.target(post.id, [view.rectangle(x - half, y - half, x + half, y + half)], spots)
