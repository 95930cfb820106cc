"""Draws a wall in elevation, with its openings and the settling space that each needs and has."""

from typing import NamedTuple

from timberlint.layout import SETTLING
from timberlint.render import wording
from timberlint.render.documents.drawings.canvas import (
    ALARM,
    BALLOON,
    FAINT,
    INK,
    PAPER,
    WIDTH,
    WOOD,
    Canvas,
    Drawing,
    text_width,
    through,
)
from timberlint.render.documents.drawings.faces import Face, face_of
from timberlint.render.figures import Figures, amended_minimum, worst
from timberlint.render.schedules import NOT_USED
from timberlint.report import Finding

_LEFT, _ROOM, _TOP, _TALLEST = 20, 580, 8, 130
_BARS_AT, _LONGEST_BAR, _ROW = 125, 300, 34
_MOST_COURSES, _ROOM_FOR_A_GABLE = 60, 500


class Gap(NamedTuple):
    provided: float | None
    required: float | None
    fails: bool


class _Opening(NamedTuple):
    id: str
    position: float | None
    sill: float | None
    width: float | None
    height: float | None
    provided: float | None
    required: float | None
    fails: bool


def draw(figures: Figures, wall: str) -> Drawing:
    openings = [_opening(figures, each) for each in figures.naming("openings", wall)]
    openings.sort(key=lambda each: (each.position is None, each.position or 0))
    length, height = figures.number(wall, "length"), figures.number(wall, "height")
    canvas = Canvas()
    if face := face_of(figures, wall):
        room = _ROOM_FOR_A_GABLE if face.eave_height < face.height else _ROOM
        scale = min(room / face.length, _TALLEST / face.height)
        y = _outline(canvas, figures, face, scale)
        placed = [each for each in openings if _fits(each, face.length, face.height, scale)]
        for each in placed:
            _in_wall(canvas, each, openings.index(each) + 1, scale, _TOP + face.height * scale)
        caption = "To scale." + " The dark strip is the settling space." * bool(placed)
    else:
        canvas.box((_LEFT, _TOP), (_LEFT + _ROOM, _TOP + 40), WOOD, dashed=True)
        text = f"SCHEMATIC: length {figures.length(length)}, height {figures.length(height)}"
        canvas.label(_LEFT + _ROOM / 2, _TOP + 20, text)
        y, placed, caption = _TOP + 50, [], "Not to scale, because a size is not stated."
    if total := figures.role(wall, "wall-settling"):
        caption += f" Total settling is {figures.length(total)}."
    if len(placed) < len(openings):
        caption += " An opening that cannot be placed from what is stated has only its bars."
    if openings:
        caption += " The bars are enlarged, to one scale."
    key = [
        {
            "number": number,
            "name": each.id,
            "text": _describe(figures, each),
            "badge": wording.badge(_gap_finding(figures, each.id)),
        }
        for number, each in enumerate(openings, 1)
    ]
    return Drawing(canvas.svg(_bars(canvas, figures, openings, y)), WIDTH, caption, key)


def _gap_finding(figures: Figures, opening: str) -> Finding | None:
    return worst(each for each in figures.findings(opening) if each.schedule == SETTLING)


def _opening(figures: Figures, opening: str) -> _Opening:
    names = ("position", "sill_height", "width", "height")
    position, sill, width, height = (figures.number(opening, name) for name in names)
    return _Opening(opening, position, sill, width, height, *gap_of(figures, opening))


def gap_of(figures: Figures, element: str) -> Gap:
    finding, provided = _gap_finding(figures, element), figures.role(element, "gap")
    required = amended_minimum(finding, provided, "in") if finding else None
    if required is None:
        required = figures.role(element, "required-gap", finding.standard if finding else "")
    return Gap(provided, required, bool(finding and finding.status == "fail"))


def written(figures: Figures, provided: float | None, required: float | None) -> tuple[str, str]:
    """Return a gap, and the required one rounded up."""
    if provided is None or required is None:
        return figures.length(provided), figures.required_gap(required) if required else figures.length(
            required
        )
    return figures.gaps(provided, required, "in")


def _describe(figures: Figures, opening: _Opening) -> str:
    place = (
        "position not stated" if opening.position is None else f"centre at {figures.length(opening.position)}"
    )
    return f"width {figures.length(opening.width)}, height {figures.length(opening.height)}, {place}"


def _fits(opening: _Opening, length: float, height: float, scale: float) -> bool:
    if opening.position is None or opening.sill is None or not opening.width or not opening.height:
        return False
    margin = 1 / scale
    inside = opening.width / 2 - margin <= opening.position <= length - opening.width / 2 + margin
    return inside and opening.sill + opening.height <= height + margin


def _outline(canvas: Canvas, figures: Figures, face: Face, scale: float) -> float:
    right, base = _LEFT + face.length * scale, _TOP + face.height * scale
    canvas.polygon([(_LEFT + x * scale, base - y * scale) for x, y in face.outline], WOOD)
    if seams := [
        through([(_LEFT + start * scale, base - level * scale), (_LEFT + end * scale, base - level * scale)])
        for level, start, end in face.seams(face.height / _MOST_COURSES)
    ]:
        canvas.shape("".join(seams), ink="#d5c29b")
    if face.eave_height < face.height:
        eaves = figures.length(face.eave_height)
        canvas.height(right + 12, base - face.eave_height * scale, base, eaves)
        canvas.height(right + 28 + text_width(eaves), _TOP, base, figures.length(face.height))
    else:
        canvas.height(right + 12, _TOP, base, figures.length(face.height))
    canvas.dimension(_LEFT, right, base + 10, figures.length(face.length))
    return base + 34


def _in_wall(canvas: Canvas, opening: _Opening, number: int, scale: float, base: float) -> None:
    position, sill, width, height, gap = ((each or 0) * scale for each in opening[1:6])
    left, top, ink = _LEFT + position - width / 2, base - sill - height, ALARM if opening.fails else INK
    canvas.box((left, top), (left + width, top + height), PAPER, ink)
    canvas.box((left, top), (left + width, top + gap), ink, ink)
    canvas.balloon((left + width / 2, top + height / 2), number, opening.fails)


def _bars(canvas: Canvas, figures: Figures, openings: list[_Opening], y: float) -> float:
    scale = _LONGEST_BAR / max(
        [size or 0 for each in openings for size in (each.provided, each.required)] + [1e-3]
    )
    for number, each in enumerate(openings, 1):
        canvas.balloon((_LEFT + BALLOON, y + 14), number, each.fails)
        provided, required = written(figures, each.provided, each.required)
        if _gap_finding(figures, each.id):
            if each.required is None and not figures.filling(each.id, "required-gap"):
                required = NOT_USED
            if not figures.filling(each.id, "gap"):
                provided = NOT_USED
        ink = ALARM if each.fails else INK
        bars = (
            ("required", each.required, required, PAPER),
            ("provided", each.provided, provided + " FAILS" * each.fails, FAINT),
        )
        for row, (name, size, text, fill) in enumerate(bars):
            middle, end = y + 7 + 14 * row, _BARS_AT + (size or 0) * scale
            canvas.label(_BARS_AT - 8, middle, name, align=1)
            canvas.box((_BARS_AT, middle - 4), (end, middle + 4), fill)
            canvas.label(end + 8, middle, text, 0, ink if row else INK)
        y += _ROW
    return y
