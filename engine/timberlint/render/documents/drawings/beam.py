"""Draws a beam in elevation, with its supports, spans and cuts, and beneath it its loads and envelopes."""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Any, NamedTuple

from timberlint.mechanics.beam_working import span_name, support_name
from timberlint.mechanics.diagrams import Statics
from timberlint.render.documents.drawings import cuts, envelopes, load_path, loads
from timberlint.render.documents.drawings.axis import LEFT, ROOM, Axis, axis_of
from timberlint.render.documents.drawings.canvas import (
    ALARM,
    FAINT,
    PAPER,
    WIDTH,
    WOOD,
    Canvas,
    Drawing,
    Note,
)
from timberlint.render.documents.drawings.cuts import Cut, Side
from timberlint.render.figures import Figures

_TOP, _TOP_WITHOUT_CUTS, _DEEPEST, _SHALLOWEST = 46, 6, 130, 22
_SEAT = 14
_ROOM_FOR_A_THIRD = 130
_PITCH_RUN, _SLOPE_MARK = 12, 26


class _Elevation(NamedTuple):
    canvas: Canvas
    bottom: float
    caption: str
    key: list[dict[str, Any]]
    notes: list[Note]
    axis: Axis | None
    statics: Statics | None


def draw_all(figures: Figures, beams: Iterable[str]) -> Iterator[tuple[list[str], Drawing]]:
    """Yield each drawing, with its beams. Those that differ only in what they bear on or carry share one.

    Loads and envelopes that several drawings have in common are drawn in the first.
    """
    alike: dict[object, tuple[_Elevation, list[str]]] = {}
    for beam in beams:
        it = _elevation(figures, beam)
        likeness = (str(it.canvas), it.caption, repr(it.key), *it.notes, it.statics)
        alike.setdefault(likeness, (it, []))[1].append(beam)
    first_with: dict[Statics, str] = {}
    for (canvas, y, caption, key, notes, axis, statics), some in alike.values():
        if axis and statics and (first := first_with.setdefault(statics, some[0])) != some[0]:
            notes.append(("", f"The loads, reactions and envelopes are those of {first}."))
        elif axis and statics:
            y, of_loads = loads.draw(canvas, figures, axis, statics, y)
            y, said = envelopes.draw(canvas, figures, axis, statics, y)
            notes += [*of_loads, ("", said)]
        yield some, Drawing(canvas.svg(y), WIDTH, caption, key, [*load_path.notes(figures, some), *notes])


def _elevation(figures: Figures, beam: str) -> _Elevation:
    log = figures.text(beam, "log")
    depth = figures.role(log, "log-depth") or figures.number(log, "diameter")
    axis, canvas, notes = axis_of(figures, beam), Canvas(), list[Note]()
    some = cuts.cuts_in(figures, beam, axis and axis.supports[-1], depth)
    if axis and depth:
        axis = axis._replace(scale=min(axis.scale, _DEEPEST / depth))
        y, caption = _to_scale(canvas, figures, beam, axis, depth, some, notes)
    else:
        y, caption = _schematic(canvas, figures, beam, depth)
    statics = figures.report.exhibits.statics(beam)
    return _Elevation(canvas, y, caption, cuts.key(figures, beam, some), notes, axis, statics)


def _schematic(canvas: Canvas, figures: Figures, beam: str, depth: float | None) -> tuple[float, str]:
    spans = figures.spans(beam)
    span = f"span {figures.length(spans[0])}" if len(spans) == 1 else f"{len(spans)} spans"
    canvas.box((LEFT, 10), (LEFT + ROOM, 50), WOOD, dashed=True)
    canvas.label(LEFT + ROOM / 2, 30, f"SCHEMATIC: {span}, depth {figures.length(depth)}")
    return 60, "Not to scale, and no cut is placed, because a size is not stated."


def _to_scale(
    canvas: Canvas, figures: Figures, beam: str, axis: Axis, depth: float, some: list[Cut], notes: list[Note]
) -> tuple[float, str]:
    """Draw the beam, and return where that ends and its caption. What has no room is added to the notes."""
    placed = [cut for cut in some if cut.placed]
    top, scale = _TOP if placed else _TOP_WITHOUT_CUTS, max(axis.scale, _SHALLOWEST / depth)
    side = Side(axis, top, top + depth * scale, scale)
    right = _body(canvas, side)
    canvas.height(right + 8, top, side.base, figures.length(depth))
    parts = cuts.outer_parts(figures, beam, axis)
    caption = "To scale." if scale == axis.scale else "Lengths are to scale, and depths are enlarged."
    if slope := figures.number(beam, "slope"):
        _slope(canvas, figures, slope, side.base + 6)
        caption += " It rises to the right, but is drawn level, with its lengths on plan."
    caption += cuts.draw_zones(canvas, figures, beam, side, parts)
    is_clear = figures.number(beam, "span") is not None
    y = _spans(canvas, figures, axis, _thirds(canvas, figures, side, parts), notes, is_clear)
    cuts.draw(canvas, placed, side)
    for number, cut in enumerate(placed, 1):
        if cut.fails:
            text = f"{number}: FAILS. {cuts.describe(figures, cut)}"
            canvas.dimension(axis.x(0), axis.x(cut.centre or 0), y, text, ALARM)
            y += 28
    if len(placed) < len(some):
        caption += " A cut whose place or size is not stated is in the key but not drawn."
    return y - 4, caption


def _body(canvas: Canvas, side: Side) -> float:
    """Draw the beam on its lettered supports, and return its right end. An end seat is beyond the span."""
    axis = side.axis
    centres = [axis.x(each) for each in axis.supports]
    centres[0] -= _SEAT / 2 * (axis.start == 0)
    centres[-1] += _SEAT / 2 * (axis.end == axis.supports[-1])
    right = max(axis.right, centres[-1] + _SEAT / 2)
    canvas.box((min(LEFT, centres[0] - _SEAT / 2), side.top), (right, side.base), WOOD)
    for x in centres:
        canvas.box((x - _SEAT / 2, side.base), (x + _SEAT / 2, side.base + _SEAT), PAPER)
    for number, x in enumerate(centres):
        canvas.label_if_clear(x, side.base + _SEAT / 2, support_name(number))
    return right


def _slope(canvas: Canvas, figures: Figures, degrees: float, y: float) -> None:
    angle, left = math.radians(degrees), LEFT + ROOM + 24
    run, rise = _SLOPE_MARK * math.cos(angle), _SLOPE_MARK * math.sin(angle)
    base = y + _SLOPE_MARK
    canvas.polygon([(left, base), (left + run, base), (left + run, base - rise)], PAPER)
    canvas.label(left + _SLOPE_MARK + 4, base - 18, f"{_PITCH_RUN * math.tan(angle):.3g}:{_PITCH_RUN}", 0)
    canvas.label(left + _SLOPE_MARK + 4, base - 5, figures.amount(degrees, "deg"), 0, FAINT)


def _thirds(canvas: Canvas, figures: Figures, side: Side, parts: list[tuple[float, float]]) -> float:
    """Dimension the parts of a single span, and return where the next row of dimensions goes."""
    axis, y = side.axis, side.base + _SEAT + 8
    if len(axis.supports) > 2 or not parts or parts[0][1] * axis.scale <= _ROOM_FOR_A_THIRD:
        return y
    edges = (*parts[0], *parts[1])
    for name, start, end in zip(("outer", "middle", "outer"), edges, edges[1:], strict=False):
        canvas.dimension(axis.x(start), axis.x(end), y, f"{name} {figures.length(end - start)}")
    for edge in edges[1:3]:
        canvas.line((axis.x(edge), side.top - 4), (axis.x(edge), y), ink=FAINT)
    return y + 26


def _spans(
    canvas: Canvas, figures: Figures, axis: Axis, y: float, notes: list[Note], is_clear: bool
) -> float:
    """Dimension each span and overhang, and return where the next row of dimensions goes."""
    bays = [(span_name(number), *ends) for number, ends in enumerate(pairwise(axis.supports))]
    bays += [(f"{'left' if start < 0 else 'right'} overhang", start, end) for start, end in axis.overhangs]
    labels = []
    for _, start, end in bays:
        canvas.dimension(axis.x(start), axis.x(end), y, "")
        text = "clear span " * (is_clear and len(bays) == 1) + figures.length(end - start)
        labels.append((axis.x((start + end) / 2), y + 11, text))
    if canvas.labels_if_clear(labels):
        return y + 28
    lengths = ", ".join(f"{name} {figures.length(end - start)}" for name, start, end in bays)
    notes.append(("Spans:", f"{lengths}."))
    return y + 16
