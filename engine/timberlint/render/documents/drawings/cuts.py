"""Draws the cuts in a beam, and the zones where they are permitted."""

from itertools import pairwise
from typing import Any, NamedTuple

from timberlint.render import wording
from timberlint.render.documents.drawings.axis import LEFT, Axis
from timberlint.render.documents.drawings.canvas import (
    ALARM,
    BALLOON,
    FAINT,
    INK,
    PAPER,
    PERMITTED,
    WIDTH,
    Canvas,
    Point,
    spread,
)
from timberlint.render.figures import Figures, worst

_BALLOONS_IN_A_ROW = WIDTH // (2 * BALLOON + 5)


class Side(NamedTuple):
    """Where the side of a beam is drawn. ``scale`` is for depths, and may be more than that for lengths."""

    axis: Axis
    top: float
    base: float
    scale: float


class Cut(NamedTuple):
    id: str
    centre: float | None
    width: float | None
    bottom: float | None
    height: float | None
    is_round: bool
    fails: bool

    @property
    def placed(self) -> bool:
        return None not in (self.centre, self.width, self.bottom, self.height)

    @property
    def ink(self) -> str:
        return ALARM if self.fails else INK


def cuts_in(figures: Figures, beam: str, span: float | None, depth: float | None) -> list[Cut]:
    """Return the cuts from the left. ``span`` is the distance between the end supports."""
    cuts = (_cut(figures, cut, beam, span, depth) for cut in figures.naming("cuts", beam))
    return sorted(cuts, key=lambda cut: (not cut.placed, cut.centre or 0))


def key(figures: Figures, beam: str, cuts: list[Cut]) -> list[dict[str, Any]]:
    return [
        {
            "number": number,
            "name": cut.id,
            "text": describe(figures, cut),
            "badge": wording.badge(worst(figures.findings(cut.id, beam))),
        }
        for number, cut in enumerate(cuts, 1)
    ]


def _cut(figures: Figures, cut: str, beam: str, span: float | None, beam_depth: float | None) -> Cut:
    kind, position = figures.text(cut, "kind"), figures.fact(cut, "position")
    width, height = (
        figures.number(cut, "diameter" if kind == "round-hole" else each) for each in ("length", "depth")
    )
    centre = position if isinstance(position, float) else None
    if isinstance(position, str) and width and span:
        centre = width / 2 if position == "left-support" else span - width / 2
    bottom = None
    if height and kind == "notch" and beam_depth:
        bottom = {"bottom": 0.0, "top": beam_depth - height}.get(figures.text(cut, "face"))
    elif height and kind and (elevation := figures.number(cut, "elevation")) is not None:
        bottom = elevation - height / 2
    fails = any(each.status == "fail" for each in figures.findings(cut, beam))
    return Cut(cut, centre, width, bottom, height, kind == "round-hole", fails)


def describe(figures: Figures, cut: Cut) -> str:
    kind = f"{figures.text(cut.id, 'face')} {figures.text(cut.id, 'kind').replace('-', ' ') or 'cut'}".strip()
    width, height = figures.length(cut.width), figures.length(cut.height)
    size = f"diameter {width}" if cut.is_round else f"length {width}, depth {height}"
    place = "position not stated" if cut.centre is None else f"centre at {figures.length(cut.centre)}"
    return f"{kind}, {size}, {place}"


def outer_parts(figures: Figures, beam: str, axis: Axis) -> list[tuple[float, float]]:
    """Return the lengths where a notch may go: both ends of each span, and any overhang."""
    reaches = (
        figures.report.exhibits.notch_zones(beam)
        if figures.items(beam, "spans")
        else [figures.role(beam, "notch-zone-length")]
    )
    parts = [
        part
        for (start, end), reach in zip(pairwise(axis.supports), reaches, strict=False)
        if reach
        for part in ((start, start + reach), (end - reach, end))
    ]
    return parts and parts + axis.overhangs


def draw_zones(
    canvas: Canvas, figures: Figures, beam: str, side: Side, parts: list[tuple[float, float]]
) -> str:
    """Draw the zones, and return what the caption says of them."""
    notch, margin = figures.role(beam, "notch-zone-depth"), figures.role(beam, "hole-zone-margin")
    if not (parts and notch and margin):
        return ""
    axis, top, base, scale = side
    for start, end in parts:
        for y in (top, base - notch * scale):
            canvas.box((axis.x(start), y), (axis.x(end), y + notch * scale), PERMITTED, FAINT)
    if base - top > 2 * margin * scale:
        canvas.box(
            (LEFT, top + margin * scale), (axis.right, base - margin * scale), "none", FAINT, dashed=True
        )
    return f" Notches may go in the shaded strips, {figures.length(notch)} deep, and holes inside the dashes."


def draw(canvas: Canvas, cuts: list[Cut], side: Side) -> None:
    axis = side.axis
    # If there are too many to number, the failures come first.
    numbered = sorted(
        sorted(range(len(cuts)), key=lambda number: not cuts[number].fails)[:_BALLOONS_IN_A_ROW]
    )
    places = spread([axis.x(cuts[number].centre or 0) for number in numbered], WIDTH)
    balloons = dict(zip(numbered, places, strict=True))
    for number, cut in enumerate(cuts):
        x, top = draw_one(canvas, cut, side)
        if number in balloons:
            canvas.line((balloons[number], 12 + BALLOON), (x, side.top - 6), (x, top), ink=FAINT)
            canvas.balloon((balloons[number], 12), number + 1, cut.fails)


def draw_one(canvas: Canvas, cut: Cut, side: Side) -> Point:
    """Draw a cut that is placed, and return the middle of its top."""
    x, width = side.axis.x(cut.centre or 0), (cut.width or 0) * side.axis.scale
    height = (cut.height or 0) * side.scale
    top = side.base - (cut.bottom or 0) * side.scale - height
    if cut.is_round:
        canvas.ellipse((x, top + height / 2), width / 2, height / 2, PAPER, cut.ink)
    else:
        canvas.box((x - width / 2, top), (x + width / 2, top + height), PAPER, cut.ink)
    return x, top
