"""Sketches a beam in a small space, with its loads, supports, spans and cuts."""

from itertools import pairwise

from timberlint.mechanics.beam_working import support_name
from timberlint.render import wording
from timberlint.render.documents.drawings import cuts, loads
from timberlint.render.documents.drawings.axis import LEFT, Axis, axis_of
from timberlint.render.documents.drawings.canvas import (
    FAINT,
    LINE,
    PAPER,
    SHADE,
    SKETCH_WIDTH,
    WOOD,
    Canvas,
    Drawing,
    Note,
    text_width,
)
from timberlint.render.documents.drawings.cuts import Side
from timberlint.render.documents.drawings.log_walls import log_size
from timberlint.render.figures import Figures

_ROOM = SKETCH_WIDTH - 2 * LEFT
_DEEPEST, _SHALLOWEST, _SUPPORT = 30, 14, 7
_POINTS, _MOST_NAMED = 27, 6


def draw(figures: Figures, beam: str) -> Drawing | None:
    if not (axis := axis_of(figures, beam)):
        return None
    size, canvas = log_size(figures, beam), Canvas(SKETCH_WIDTH)
    axis = axis._replace(scale=_ROOM / (axis.end - axis.start))
    statics = figures.report.exhibits.statics(beam)
    top, said = _loads(canvas, figures, axis, loads.groups_of(statics) if statics else [])
    if statics and any(each.load is None for each in statics.loads):
        said.append("A load that is not known is left out.")
    depth = min(max(size.depth * axis.scale, _SHALLOWEST), _DEEPEST)
    side = Side(axis, top, top + depth, depth / size.depth)
    canvas.box((LEFT, top), (axis.right, side.base), WOOD, dashed=not size.is_stated)
    for number, x in enumerate(map(axis.x, axis.supports)):
        canvas.shape(f"M{x:.1f} {side.base:.1f}l4 {_SUPPORT}h-8z", PAPER)
        canvas.label_if_clear(x + (-10 if not number else 10), side.base + _SUPPORT, support_name(number))
    some = cuts.cuts_in(figures, beam, axis.supports[-1], size.depth if size.is_stated else None)
    y = _cuts(canvas, side, some, said)
    y, of_spans = _spans(canvas, figures, axis, y, is_clear=figures.number(beam, "span") is not None)
    if slope := figures.number(beam, "slope"):
        said.append(f"It rises to the right at {figures.amount(slope, 'deg')}. Lengths are on plan.")
    return Drawing(canvas.svg(y, f"Beam {beam}"), SKETCH_WIDTH, " ".join([*said, *of_spans]))


def _loads(
    canvas: Canvas, figures: Figures, axis: Axis, groups: list[loads.Group]
) -> tuple[float, list[str]]:
    """Draw the loads. Return where that ends, and what the caption says of those with no room for figures."""
    notes, y = list[Note](), 2.0
    if points := sorted((each for each in groups if each.is_point), key=lambda each: each.start or 0):
        notes += loads.draw_points(canvas, figures, axis, points, y)
        y += _POINTS
    parts = [each for each in groups if each.start is not None and not each.is_point]
    y, of_parts = loads.draw_bands(canvas, figures, axis, parts, y)
    whole: dict[str, float] = {}
    for kind, size in (it for each in groups if each.start is None for it in each.sizes.items()):
        whole[kind] = whole.get(kind, 0.0) + size
    if whole:
        y = _throughout(canvas, axis, loads.Group("own", None, None, whole).amounts(figures), y)
    said = [" ".join(each) for each in (*notes, *of_parts)]
    if len(said) > _MOST_NAMED:
        said[_MOST_NAMED:] = [f"The figures of {len(said) - _MOST_NAMED} more are left out."]
    return y + 1, said


def _throughout(canvas: Canvas, axis: Axis, text: str, y: float) -> float:
    lines = [""]
    for part in text.split(", "):
        joined = f"{lines[-1]}, {part}".removeprefix(", ")
        lines[-1:] = [joined] if text_width(joined) <= _ROOM - 4 else [lines[-1], part]
    bottom = y + LINE * len(lines) + 1
    canvas.box((LEFT, y), (axis.right, bottom), SHADE, FAINT)
    for row, line in enumerate(lines):
        canvas.label(LEFT + _ROOM / 2, y + 7 + LINE * row, line)
    for step in range(9):
        canvas.arrow(LEFT + _ROOM * step / 8, bottom, bottom + 8)
    return bottom + 8


def _cuts(canvas: Canvas, side: Side, some: list[cuts.Cut], said: list[str]) -> float:
    """Draw the cuts, and name them beneath. Return where that ends."""
    y, rows = side.base + _SUPPORT + LINE, 0
    placed = [each for each in some if each.placed]
    unnamed = []
    for cut in sorted(placed, key=lambda each: not each.fails):
        x, top = cuts.draw_one(canvas, cut, side)
        text = cut.id + " FAILS" * cut.fails
        row = next((it for it in (0, 1) if canvas.is_clear([(x, y + LINE * it, text)])), None)
        if row is None or text_width(text) > _ROOM:
            unnamed.append(text)
            continue
        bottom = top + (cut.height or 0) * side.scale
        canvas.shape(f"M{x:.1f} {bottom:.1f}V{y + LINE * row - 5:.1f}", ink=FAINT, weight=0.5)
        canvas.label(x, y + LINE * row, text, ink=cut.ink)
        rows = max(rows, row + 1)
    if unnamed:
        said.append(f"Also drawn: {wording.some(unnamed)}.")
    if unplaced := [each.id for each in some if not each.placed]:
        said.append(f"Not drawn, for want of a place or size: {wording.some(unplaced)}.")
    return y + LINE * rows - 4


def _spans(canvas: Canvas, figures: Figures, axis: Axis, y: float, is_clear: bool) -> tuple[float, list[str]]:
    bays = list(pairwise(sorted({axis.start, *axis.supports, axis.end})))
    texts = [figures.length(end - start) + " clear" * (is_clear and len(bays) == 1) for start, end in bays]
    labels = [
        (axis.x((start + end) / 2), y + 4, text) for (start, end), text in zip(bays, texts, strict=True)
    ]
    for start, end in bays:
        canvas.measure((axis.x(start), y + 11), (axis.x(end), y + 11), "")
    bare = [(x, level, text.removesuffix(" mm")) for x, level, text in labels]
    is_written = canvas.labels_if_clear(labels) or canvas.labels_if_clear(bare)
    return y + 16, [] if is_written else [f"From the left: {', '.join(texts)}."]
