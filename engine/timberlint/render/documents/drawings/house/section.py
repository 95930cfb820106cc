"""Draws a section across a house, with its front on the left."""

from typing import Any

from timberlint.building.making.plan import BACK, EAVE_SIDES, FRONT
from timberlint.render.documents.drawings.canvas import FAINT, INK, PAPER, SEAM, WOOD, through
from timberlint.render.documents.drawings.house import roof
from timberlint.render.documents.drawings.house.frame import Frame
from timberlint.render.documents.drawings.house.shape import House, Post, Row
from timberlint.render.documents.drawings.log_walls import DASHED_LOG, draw_log_ends, log_size
from timberlint.render.documents.drawings.view import THIN, View, along, closed


def draw(frame: Frame, house: House) -> dict[str, Any]:
    view = frame.upright(is_across=True)
    beyond = [(0, 0), (0, house.eaves), (house.run, house.peak), (house.width, house.roof_at(house.width))]
    view.shape(closed([view.at(*each) for each in (*beyond, (house.width, 0))]), "#fbf8f1", "none")
    if house.has_trusses and house.slope:
        _truss(view, house)
    lines = [each for each in house.lines if house.slope is not None or each.story]
    # Of the members that are one behind another, the section shows the worst.
    for post in _worst_of_each(view, [each for each in house.posts if each.under in lines]):
        _post(view, house, post)
    for row in house.joists:
        _joists(view, house, row)
    for side in EAVE_SIDES:
        _walls(view, house, side)
    roof.draw_slopes(view, house, float)
    order = {name: rank for rank, name in enumerate(view.marking.worst_first(each.id for each in lines))}
    for line in {(it.y, it.story): it for it in sorted(lines, key=lambda it: -order[it.id])}.values():
        roof.draw_end(view, house, line, float)
    height = frame.dimension(view, house.width, frame.past_eaves, with_overall=True)
    return view.finished("section", "Section, with the front on the left", height)


def _worst_of_each(view: View, posts: list[Post]) -> list[Post]:
    """Return one post of each row, the tallest rows first."""
    by_id = {each.id: each for each in posts}
    rows: dict[tuple[float, int | None], Post] = {}
    for name in view.marking.worst_first(by_id):
        rows.setdefault((by_id[name].under.y, by_id[name].under.story), by_id[name])
    return sorted(rows.values(), key=lambda each: (each.under.story is not None, -(each.under.story or 0)))


def _post(view: View, house: House, post: Post) -> None:
    line, half = post.under, post.size.width / 2
    foot = 0.0 if post.is_on_ground or not line.story else house.levels[line.story - 1]
    head = house.top_of(line) - line.size.depth
    outline = view.rectangle(line.y - half, foot, line.y + half, head)
    view.paint(post.id, closed(outline), WOOD, not post.size.is_stated)
    if not post.size.is_stated:
        view.remark(DASHED_LOG)
    spots = along(view.at(line.y, foot), view.at(line.y, head), (0.25, 0.5, 0.7, 0.8, 0.12))
    view.target(post.id, [outline], spots)


def _joists(view: View, house: House, row: Row) -> None:
    top = house.levels[row.story or 0]
    outline = view.rectangle(row.front, top - row.size.depth, row.back, top)
    view.paint(row.id, closed(outline), WOOD, not row.size.is_stated)
    if not row.size.is_stated:
        view.remark(DASHED_LOG)
    middle = top - row.size.depth / 2
    view.target(
        row.id,
        [outline],
        along(view.at(row.front, middle), view.at(row.back, middle), (0.38, 0.62, 0.5, 0.2, 0.8)),
    )


def _walls(view: View, house: House, side: str) -> None:
    x, head = 0.0 if side == FRONT else house.width, 0.0
    for story, foot in enumerate(house.levels[:-1], 1):
        if wall := house.wall(side, story):
            head = foot + (view.figures.number(wall, "height") or house.levels[story] - foot)
            size = log_size(view.figures, wall)
            draw_log_ends(view, wall, x, foot, head)
            if not size.is_stated:
                view.remark(DASHED_LOG)
            spots = along(view.at(x, foot), view.at(x, head), (0.45, 0.3, 0.15))
            view.target(wall, [view.rectangle(x - size.width / 2, foot, x + size.width / 2, head)], spots)
    if side == BACK and house.is_shed and house.gables != "log" and house.peak > head:
        half = 1.2 / view.scale
        view.shape(
            closed(view.rectangle(x - half, head, x + half, house.peak)), PAPER, INK, not house.gables, THIN
        )


def _truss(view: View, house: House) -> None:
    width = house.width
    shares = (1 / 3, 1 / 3, 2 / 3, 2 / 3, 1) if house.is_shed else (1 / 4, 1 / 3, 1 / 2, 2 / 3, 3 / 4)
    webs = [
        view.at(width * share, house.eaves if number % 2 else house.roof_at(width * share))
        for number, share in enumerate(shares)
    ]
    chords = [(0, house.eaves), (house.run, house.peak), (width, house.eaves)]
    view.shape(closed([view.at(*each) for each in chords]), ink=SEAM, weight=2)
    view.shape(through(webs), ink=FAINT, dashed=True, weight=THIN)
    view.remark("The dashed webs of the truss are schematic.")
