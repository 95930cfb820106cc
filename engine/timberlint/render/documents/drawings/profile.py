"""Draws a log's cross-section, with its kerf, cope and narrowest width."""

import math

from timberlint.render.documents.drawings.canvas import ALARM, FAINT, INK, PAPER, WOOD, Canvas, Drawing
from timberlint.render.figures import Figures

_WIDTH, _MIDDLE, _TOP, _ROOM = 350, 95, 14, 130
_LABELS_AT = 200


def draw(figures: Figures, log: str) -> Drawing | None:
    shape, diameter = figures.text(log, "shape"), figures.number(log, "diameter")
    is_round = shape in ("round", "sawn-round") and diameter is not None
    height = diameter if is_round else figures.number(log, "height") or figures.number(log, "stack_height")
    if not height:
        return None
    names = ("width", figures.filling(log, "log-width"), "inscribed.width", "min_width")
    widths = (figures.number(log, each) for each in names)
    width = height if is_round else next(filter(None, widths), height)
    scale = _ROOM / max(
        width, height, figures.number(log, "cope.width") or 0, figures.number(log, "min_width") or 0
    )
    canvas, base = Canvas(_WIDTH), _TOP + height * scale
    exact = is_round or (shape == "rectangular" and figures.number(log, "width") is not None)
    flat = height
    if is_round:
        flat = (
            (figures.number(log, "height") or figures.role(log, "log-depth") or height)
            if shape == "sawn-round"
            else height
        )
        _round(canvas, height * scale / 2, flat * scale, base)
    else:
        canvas.box(
            (_MIDDLE - width * scale / 2, _TOP), (_MIDDLE + width * scale / 2, base), WOOD, dashed=not exact
        )
    own = f"logs[{figures.ids('logs').index(log)}]."
    paths = (each.location.path for each in figures.report.findings if each.status == "fail")
    failing = {path.removeprefix(own) for path in paths if path.startswith(own)}
    labels = [(f"{'diameter' if is_round else 'height'} {figures.length(height)}", False)]
    labels += _grooves(canvas, figures, log, scale, (base - flat * scale, base), failing)
    for field, name in (("stack_height", "stacks at"), (figures.filling(log, "log-depth"), "depth")):
        if (
            (size := figures.number(log, field))
            and is_round
            and size != height
            and (field == "stack_height" or flat < height)
        ):
            labels.append((f"{name} {figures.length(size)}", False))
    y = base + 10
    if narrowest := figures.number(log, "min_width"):
        fails = "min_width" in failing
        text = f"narrowest {figures.length(narrowest)}" + " FAILS" * fails
        canvas.dimension(
            _MIDDLE - narrowest * scale / 2, _MIDDLE + narrowest * scale / 2, y, text, ALARM if fails else INK
        )
        y += 24
    for number, (text, fails) in enumerate(labels):
        canvas.label(
            _LABELS_AT - 20, _TOP + 10 + 18 * number, text + " FAILS" * fails, 0, ALARM if fails else INK
        )
    caption = "To scale." if exact else "Schematic: the outline is not stated. Depths are to scale."
    if figures.number(log, "kerf.depth") and figures.fact(log, "kerf.opposite_cope") is not True:
        caption += " The kerf is shown on top, though its face is not stated."
    return Drawing(canvas.svg(max(y, _TOP + 18 * len(labels) + 6)), _WIDTH, caption)


def _round(canvas: Canvas, radius: float, depth: float, base: float) -> None:
    if depth >= 2 * radius:
        canvas.circle((_MIDDLE, base - radius), radius, WOOD)
        return
    half = math.sqrt(depth * (2 * radius - depth))
    arc = f"A{radius:.1f} {radius:.1f} 0 {int(depth > radius)} 0 {_MIDDLE + half:.1f} {base - depth:.1f}"
    canvas.shape(f"M{_MIDDLE - half:.1f} {base - depth:.1f}{arc}Z", WOOD)


def _grooves(
    canvas: Canvas, figures: Figures, log: str, scale: float, faces: tuple[float, float], failing: set[str]
) -> list[tuple[str, bool]]:
    """Draw the kerf and the cope, and return the label of each, with whether it fails."""
    top, base = faces
    labels = []
    for name in ("kerf", "cope"):
        depth, width = (figures.number(log, f"{name}.{each}") for each in ("depth", "width"))
        fails = f"{name}.depth" in failing
        ink, half = ALARM if fails else INK, (width or 0) * scale / 2
        if depth and name == "kerf":
            canvas.box(
                (_MIDDLE - max(half, 1), top), (_MIDDLE + max(half, 1), top + depth * scale), PAPER, ink
            )
        elif depth and width:
            # On a round log the points of the cope stand above its lowest point.
            radius = (figures.number(log, "diameter") or 0) * scale / 2
            points = base - (radius - math.sqrt(radius**2 - half**2) if radius >= half else 0)
            canvas.box((_MIDDLE - half, points), (_MIDDLE + half, base + 1), PAPER, PAPER)
            canvas.shape(
                f"M{_MIDDLE - half:.1f} {points:.1f}q{half:.1f} {-2 * depth * scale:.1f} {2 * half:.1f} 0",
                PAPER,
                ink,
            )
        elif depth:
            canvas.line(
                (_MIDDLE - 20, base - depth * scale),
                (_MIDDLE + 20, base - depth * scale),
                ink=FAINT,
                dashed=True,
            )
        stated = "none" if figures.fact(log, name) == "none" else figures.length(depth)
        if stated != "unknown" or figures.naming("walls", log):
            labels.append((f"{name} {stated}", fails))
    return labels
