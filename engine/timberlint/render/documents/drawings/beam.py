"""Draws a beam in elevation, with its thirds, the zones where cuts are permitted, and its cuts."""

from typing import NamedTuple

from timberlint.render import wording
from timberlint.render.documents.drawings.canvas import (
    ALARM,
    BALLOON,
    FAINT,
    INK,
    PAPER,
    PERMITTED,
    WIDTH,
    WOOD,
    Canvas,
    Drawing,
    spread,
)
from timberlint.render.figures import Figures, worst

_LEFT, _ROOM, _TOP, _DEEPEST = 30, 570, 46, 130
_BALLOONS_IN_A_ROW = WIDTH // (2 * BALLOON + 5)


class _Cut(NamedTuple):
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


def draw(figures: Figures, beam: str) -> Drawing | None:
    log = figures.text(beam, "log")
    span, depth = (
        figures.number(beam, "span"),
        figures.role(log, "log-depth") or figures.number(log, "diameter"),
    )
    cuts = [_cut(figures, cut, beam, span, depth) for cut in figures.naming("cuts", beam)]
    cuts.sort(key=lambda cut: (not cut.placed, cut.centre or 0))
    key = [
        {
            "number": number,
            "name": cut.id,
            "text": _describe(figures, cut),
            "badge": wording.badge(worst(figures.findings(cut.id, beam))),
        }
        for number, cut in enumerate(cuts, 1)
    ]
    canvas = Canvas()
    if not (span and depth):
        canvas.box((_LEFT, 10), (_LEFT + _ROOM, 50), WOOD, dashed=True)
        canvas.label(
            _LEFT + _ROOM / 2, 30, f"SCHEMATIC: span {figures.length(span)}, depth {figures.length(depth)}"
        )
        return Drawing(
            canvas.svg(60), WIDTH, "Not to scale, and no cut is placed, because a size is not stated.", key
        )
    scale = min(_ROOM / span, _DEEPEST / depth)
    right, base = _LEFT + span * scale, _TOP + depth * scale
    canvas.box((_LEFT - 14, _TOP), (right + 14, base), WOOD)
    caption = "To scale." + _zones(canvas, figures, beam, span, depth, scale)
    for x in (_LEFT - 14, right):
        canvas.box((x, base), (x + 14, base + 10), FAINT)
    canvas.height(right + 24, _TOP, base, figures.length(depth))
    y = _thirds(canvas, figures, beam, span, scale, base)
    placed = [cut for cut in cuts if cut.placed]
    _cuts(canvas, placed, scale, base)
    for number, cut in enumerate(placed, 1):
        if cut.fails:
            text = f"{number}: FAILS. {_describe(figures, cut)}"
            canvas.dimension(_LEFT, _LEFT + (cut.centre or 0) * scale, y, text, ALARM)
            y += 28
    if len(placed) < len(cuts):
        caption += " A cut whose place or size is not stated is in the key but not drawn."
    return Drawing(canvas.svg(y - 6), WIDTH, caption, key)


def _cut(figures: Figures, cut: str, beam: str, span: float | None, beam_depth: float | None) -> _Cut:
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
    return _Cut(cut, centre, width, bottom, height, kind == "round-hole", fails)


def _describe(figures: Figures, cut: _Cut) -> str:
    kind = f"{figures.text(cut.id, 'face')} {figures.text(cut.id, 'kind').replace('-', ' ') or 'cut'}".strip()
    width, height = figures.length(cut.width), figures.length(cut.height)
    size = f"diameter {width}" if cut.is_round else f"length {width}, depth {height}"
    place = "position not stated" if cut.centre is None else f"centre at {figures.length(cut.centre)}"
    return f"{kind}, {size}, {place}"


def _zones(canvas: Canvas, figures: Figures, beam: str, span: float, depth: float, scale: float) -> str:
    third, notch = figures.role(beam, "notch-zone-length"), figures.role(beam, "notch-zone-depth")
    margin = figures.role(beam, "hole-zone-margin")
    if not (third and notch and margin):
        return ""
    right, base = _LEFT + span * scale, _TOP + depth * scale
    for left in (_LEFT, right - third * scale):
        for top in (_TOP, base - notch * scale):
            canvas.box((left, top), (left + third * scale, top + notch * scale), PERMITTED, FAINT)
    if depth > 2 * margin:
        canvas.box((_LEFT, _TOP + margin * scale), (right, base - margin * scale), "none", FAINT, dashed=True)
    return f" Notches may go in the shaded strips, {figures.length(notch)} deep, and holes inside the dashes."


def _thirds(canvas: Canvas, figures: Figures, beam: str, span: float, scale: float, base: float) -> float:
    """Dimension the span and its parts, and return where the next row of dimensions goes."""
    y, third = base + 20, figures.role(beam, "notch-zone-length")
    if third and third * scale > 130:
        edges = (0, third, span - third, span)
        for name, start, end in zip(("outer", "middle", "outer"), edges, edges[1:], strict=False):
            text = f"{name} {figures.length(end - start)}"
            canvas.dimension(_LEFT + start * scale, _LEFT + end * scale, y, text)
        for edge in edges[1:3]:
            canvas.line((_LEFT + edge * scale, _TOP - 4), (_LEFT + edge * scale, y), ink=FAINT)
        y += 26
    canvas.dimension(_LEFT, _LEFT + span * scale, y, f"clear span {figures.length(span)}")
    return y + 28


def _cuts(canvas: Canvas, cuts: list[_Cut], scale: float, base: float) -> None:
    # If there are too many to number, the failures come first.
    numbered = sorted(
        sorted(range(len(cuts)), key=lambda number: not cuts[number].fails)[:_BALLOONS_IN_A_ROW]
    )
    places = spread([_LEFT + (cuts[number].centre or 0) * scale for number in numbered], WIDTH)
    balloons = dict(zip(numbered, places, strict=True))
    for number, cut in enumerate(cuts):
        centre, width, bottom, height = ((each or 0) * scale for each in cut[1:5])
        x, top, ink = _LEFT + centre, base - bottom - height, ALARM if cut.fails else INK
        if cut.is_round:
            canvas.circle((x, top + height / 2), width / 2, PAPER, ink)
        else:
            canvas.box((x - width / 2, top), (x + width / 2, top + height), PAPER, ink)
        if number in balloons:
            canvas.line((balloons[number], 12 + BALLOON), (x, _TOP - 6), (x, top), ink=FAINT)
            canvas.balloon((balloons[number], 12), number + 1, cut.fails)
