"""Draws a house from outside, one side at a time."""

from typing import Any

from timberlint.building.making.plan import BACK, EAVE_SIDES, FRONT, LEFT, RIGHT
from timberlint.render.documents.drawings.canvas import FAINT, INK, Point, through
from timberlint.render.documents.drawings.faces import Face, course_of, face_of
from timberlint.render.documents.drawings.house import roof
from timberlint.render.documents.drawings.house.frame import Frame
from timberlint.render.documents.drawings.house.shape import House
from timberlint.render.documents.drawings.log_walls import draw_face, draw_holes, draw_log_ends
from timberlint.render.documents.drawings.view import HAIR, THIN, View, closed

_NEIGHBOURS = {FRONT: (LEFT, RIGHT), RIGHT: (FRONT, BACK), BACK: (RIGHT, LEFT), LEFT: (BACK, FRONT)}
"""The walls at the left and right ends of each, as it is seen from outside."""
_ROOF, _SIDING = "#cfd5dc", "#f7f4ec"
_BOARD = 5


def draw(frame: Frame, house: House, side: str) -> dict[str, Any]:
    is_eave = side in EAVE_SIDES
    across = house.length if is_eave else house.width
    view = frame.upright(is_across=not is_eave)
    is_high_side = house.is_shed and side == BACK
    if is_high_side:
        _roof_plane(view, house, house.roof_at(-house.eave_overhang), house.width + house.eave_overhang)
    if house.gables != "log" and house.slope and (is_high_side or not is_eave):
        _framed_gable(view, house, side, across)
    faces = _faces(view, house, side, across)
    for face, foot in faces:
        draw_face(view, face, foot)
    _corners(view, house, side, across)
    if not is_eave:
        _verge(view, house, side)
    elif not is_high_side:
        _roof_plane(view, house, house.eaves, house.run)
        _eave(view, house)
    for face, foot in faces:
        draw_holes(view, face, foot)
    height = frame.dimension(view, across, frame.past_gables if is_eave else frame.past_eaves)
    return view.finished(side, f"{side.capitalize()} elevation", height)


def _faces(view: View, house: House, side: str, across: float) -> list[tuple[Face, Point]]:
    faces = []
    for story, foot in enumerate(house.levels[:-1], 1):
        if wall := house.wall(side, story):
            # Until the roof is known, a gable wall is drawn as far as its eaves.
            height, course = (
                house.levels[story] - foot,
                course_of(view.figures, view.figures.text(wall, "log")),
            )
            face = face_of(view.figures, wall) or Face(wall, across, height, height, 0, course)
            faces.append((face, ((across - face.length) / 2, foot)))
    return faces


def _corners(view: View, house: House, side: str, across: float) -> None:
    for x, neighbour in zip((0, across), _NEIGHBOURS[side], strict=True):
        for story in range(1, house.stories + 1):
            is_high = house.is_shed and story == house.stories and BACK in (side, neighbour)
            head = house.peak if is_high and house.gables == "log" else house.levels[story]
            if wall := house.wall(neighbour, story):
                draw_log_ends(view, wall, x, house.levels[story - 1], head, is_marked=False)


def _framed_gable(view: View, house: House, side: str, across: float) -> None:
    """Draw what is above the logs: boards if it is framed, or a dashed outline if that is not stated."""

    def top(x: float) -> float:
        return house.peak if side == BACK else house.roof_at(across - x if side == LEFT else x)

    edge = [(x, top(x)) for x in (across, across / 2, 0)]
    outline = closed([view.at(*each) for each in ((0, house.eaves), (across, house.eaves), *edge)])
    view.shape(outline, _SIDING if house.gables else "none", INK, not house.gables, THIN)
    if not house.gables:
        view.remark("Whether the dashed gable is of logs is not stated.")
        return
    count = max(round(across * view.scale / _BOARD), 2)
    places = (across * number / count for number in range(1, count))
    boards = (through([view.at(x, house.eaves), view.at(x, top(x))]) for x in places)
    view.shape("".join(boards), ink=FAINT, weight=HAIR / 2)


def _verge(view: View, house: House, side: str) -> None:
    def across(y: float) -> float:
        return house.width - y if side == LEFT else y

    # The section marks these members, so here they are only tinted.
    roof.draw_slopes(view, house, across, is_marked=False)
    if side == RIGHT:
        roof.draw_pitch(view, house)
    for line in house.lines if house.slope is not None else ():
        reaches = line.start <= 0 if side == LEFT else line.end >= house.length - 0.01
        if reaches and line.story is None:
            roof.draw_end(view, house, line, across, is_marked=False)


def _roof_plane(view: View, house: House, bottom: float, highest: float) -> None:
    """Draw the roof from a height up to its edge at a distance from the front wall."""
    if house.slope is not None:
        past, top = house.gable_overhang, house.roof_at(highest) + house.rafter_depth + 2 / view.scale
        view.shape(
            closed(view.rectangle(-past, bottom, house.length + past, top)), _ROOF, roof.ROOFING, weight=THIN
        )


def _eave(view: View, house: House) -> None:
    """Draw the overhang as if it were glass, since it would hide the heads of the openings."""
    if house.slope and house.eave_overhang:
        past, low = house.gable_overhang, house.roof_at(-house.eave_overhang)
        outline = closed(view.rectangle(-past, max(low, 0), house.length + past, house.eaves))
        view.mark("path", d=outline, fill=_ROOF, fill_opacity=0.5, stroke=roof.ROOFING, stroke_width=HAIR)
