"""Draws the walls of a building that has no ``house``: to one scale, each on the one that it stands on."""

from functools import partial
from graphlib import TopologicalSorter
from typing import Any, NamedTuple

from timberlint.render.documents.drawings import statuses
from timberlint.render.documents.drawings.canvas import LINE, Point, shortened, text_width
from timberlint.render.documents.drawings.faces import Face, face_of
from timberlint.render.documents.drawings.log_walls import draw_face, draw_holes
from timberlint.render.documents.drawings.packing import ROOM, packed
from timberlint.render.documents.drawings.view import Marking, View
from timberlint.render.figures import Figures

_MOST_VIEWS, _TALLEST = 4, 140
_GREATEST_SCALE, _LEAST_SCALE = 0.8, 0.2
_ABOVE, _BELOW, _BESIDE = 4, 34, 18
_LONGEST_NAME = 110


class _Stack(NamedTuple):
    """Walls that stand on one another, each with the place of its left foot."""

    walls: list[tuple[Face, Point]]

    @property
    def length(self) -> float:
        return max(foot[0] + face.length for face, foot in self.walls)

    @property
    def height(self) -> float:
        return max(foot[1] + face.height for face, foot in self.walls)

    @property
    def name(self) -> str:
        """The ids of its walls, from the bottom."""
        return ", ".join(face.id for face, _ in self.walls)


def draw(marking: Marking) -> list[dict[str, Any]]:
    if not (stacks := _stacks(marking.figures)):
        return []
    longest, tallest = max(each.length for each in stacks), max(each.height for each in stacks)
    greatest = min((ROOM - _BESIDE) / longest, _TALLEST / tallest, _GREATEST_SCALE)
    fit = partial(packed, most_pages=_MOST_VIEWS, greatest=greatest, least=_LEAST_SCALE)
    scale, pages = fit([partial(_cell, it.length, it.height, it.name) for it in stacks])
    if sum(len(each.corners) for each in pages) < len(stacks):
        stacks.sort(key=partial(_urgency, marking))
        scale, pages = fit([partial(_cell, it.length, it.height, it.name) for it in stacks])
    views = []
    for number, page in enumerate(pages, 1):
        view = View(marking, scale)
        for at, (left, bottom) in page.corners.items():
            view.origin = (left, bottom - _BELOW)
            _draw(view, stacks[at])
        title = f"Walls, {number} of {len(pages)}" if len(pages) > 1 else "Walls"
        views.append(view.finished(f"walls-{number}", title, page.height))
    return views


def _urgency(marking: Marking, stack: _Stack) -> int:
    shown = (it for face, _ in stack.walls for it in (face.id, *marking.figures.naming("openings", face.id)))
    return min(statuses.urgency(marking.statuses[each]) for each in shown)


def _cell(length: float, height: float, name: str, scale: float) -> Point:
    wide = max(length * scale + _BESIDE, min(text_width(name), _LONGEST_NAME))
    return wide, height * scale + _ABOVE + _BELOW


def _stacks(figures: Figures) -> list[_Stack]:
    faces = {wall: face for wall in figures.ids("walls") if (face := face_of(figures, wall))}
    stated = {wall: figures.fact(wall, "stands_on") for wall in faces}
    beneath = {
        wall: [each for each in names if each in faces] if isinstance(names, tuple) else []
        for wall, names in stated.items()
    }
    groups = {wall: [wall] for wall in faces}
    for wall, lower in beneath.items():
        for each in lower:
            if groups[each] is not groups[wall]:
                joined = groups[each] + groups[wall]
                groups.update(dict.fromkeys(joined, joined))
    distinct = {id(each): each for each in groups.values()}.values()
    order = {wall: number for number, wall in enumerate(faces)}.__getitem__
    return [_stacked({wall: beneath[wall] for wall in sorted(each, key=order)}, faces) for each in distinct]


def _stacked(beneath: dict[str, list[str]], faces: dict[str, Face]) -> _Stack:
    """Put each wall on those beneath it, as far left as the walls beside it allow."""
    feet: dict[str, Point] = {}
    for wall in TopologicalSorter(beneath).static_order():
        x = min((feet[each][0] for each in beneath[wall]), default=0.0)
        y = max((feet[each][1] + faces[each].height for each in beneath[wall]), default=0.0)
        level = (
            it
            for it, foot in feet.items()
            if foot[1] < y + faces[wall].height and y < foot[1] + faces[it].height
        )
        feet[wall] = (max([x, *(feet[each][0] + faces[each].length for each in level)]), y)
    return _Stack([(faces[wall], foot) for wall, foot in feet.items()])


def _draw(view: View, stack: _Stack) -> None:
    (left, ground), right = view.origin, view.at(stack.length, 0)[0]
    name = shortened(stack.name, _cell(stack.length, stack.height, stack.name, view.scale)[0])
    if name != stack.name:
        name = shortened(stack.walls[0][0].id, _cell(stack.length, stack.height, stack.name, view.scale)[0])
    for number, (face, foot) in enumerate(stack.walls):
        draw_face(view, face, foot, is_named=not number or name == stack.name)
    for face, foot in stack.walls:
        draw_holes(view, face, foot)
    lowest = [foot[0] + face.length for face, foot in stack.walls if not foot[1]]
    view.shape(f"M{left - 2:.1f} {ground:.1f}H{right + 2:.1f}", weight=1.4)
    view.chain([0, *lowest], ground + LINE + 2)
    view.chain(
        sorted({stack.height, *(foot[1] for _, foot in stack.walls)}), right + _BESIDE - 3, upright=True
    )
    view.label(left, ground + 2 * LINE - 2, name, 0)
    if any(foot[1] and face.length != stack.length for face, foot in stack.walls):
        view.remark("An upper wall's place along the one beneath is not stated.")
