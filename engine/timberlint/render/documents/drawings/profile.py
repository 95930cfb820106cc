"""Draws a log's cross-section, with its kerf, cope and narrowest width."""

import math
import re

from timberlint.building.logs import ROUND_FACES
from timberlint.render.documents.drawings.canvas import (
    ALARM,
    FAINT,
    INK,
    PAPER,
    SKETCH_WIDTH,
    WOOD,
    Canvas,
    Drawing,
)
from timberlint.render.figures import Figures, provides
from timberlint.report import Finding
from timberlint.tolerance import order

_WIDTH, _MIDDLE, _TOP, _ROOM = 350, 95, 14, 130
_ROOM_IN_A_SKETCH = 84
_SEAMS = {"min_width", "flat_width", "bearing_width", "cope.width", "width"}
"""The fields that may give the narrowest width."""


def sketch(figures: Figures, log: str) -> Drawing | None:
    return draw(figures, log, SKETCH_WIDTH, _ROOM_IN_A_SKETCH)


def draw(figures: Figures, log: str, wide: int = _WIDTH, room: int = _ROOM) -> Drawing | None:
    """Draw on a canvas that is ``wide``, with ``room`` for the log itself."""
    shape, diameter = figures.text(log, "shape"), figures.number(log, "diameter")
    is_round = shape in ("round", "sawn-round") and diameter is not None
    height = diameter if is_round else figures.number(log, "height") or figures.number(log, "stack_height")
    if not height:
        return None
    course = figures.role(log, "log-course") or figures.number(log, "stack_height")
    narrowest = figures.role(log, "log-seam") or figures.number(log, "min_width")
    names = ("width", figures.filling(log, "log-width"), "inscribed.width", "min_width")
    widths = (figures.number(log, each) for each in names)
    width = height if is_round else next(filter(None, widths), height)
    scale = room / max(width, height, figures.number(log, "cope.width") or 0, narrowest or 0)
    canvas, base = Canvas(wide), _TOP + height * scale
    exact = is_round or (shape == "rectangular" and figures.number(log, "width") is not None)
    flat, faces = height, ROUND_FACES.get(shape, 0)
    between = course or height
    flats = _flats(figures, log, faces, between)
    if is_round:
        flat = (
            (figures.number(log, "height") or figures.role(log, "log-depth") or height)
            if shape == "sawn-round"
            else height
        )
        _round(canvas, height * scale / 2, flat * scale, base)
    elif flats:
        height = flat = between
        base = _TOP + height * scale
        _round_faced(canvas, faces, width * scale, flats * scale, base)
    else:
        canvas.box(
            (_MIDDLE - width * scale / 2, _TOP), (_MIDDLE + width * scale / 2, base), WOOD, dashed=not exact
        )
    failures = _failures(figures, log)
    failing = {field for field, _ in failures}
    labels = [(f"{'diameter' if is_round else 'height'} {figures.length(height)}", False)]
    # The flats of a D-log are off its centre, towards the square back.
    middle = _MIDDLE - (width - flats) * scale / 2 if flats and faces == 1 else _MIDDLE
    if flats:
        labels += [(f"width {figures.length(width)}", False), (f"flats {figures.length(flats)}", False)]
    labels += _grooves(canvas, figures, log, scale, (middle, base - flat * scale, base), failing)
    depth = figures.role(log, "log-depth") if flat < height else None
    for name, size in (("stacks at", course), ("depth", depth)):
        if size and is_round and size != height:
            labels.append((f"{name} {figures.length(size)}", False))
    y = base + 10
    if narrowest:
        fails = any(field in _SEAMS and provides(each, narrowest) for field, each in failures)
        text = f"narrowest {figures.length(narrowest)}" + " FAILS" * fails
        canvas.dimension(
            middle - narrowest * scale / 2, middle + narrowest * scale / 2, y, text, ALARM if fails else INK
        )
        y += 24
    for number, (text, fails) in enumerate(labels):
        canvas.label(
            _MIDDLE + room / 2 + 20,
            _TOP + 10 + 18 * number,
            text + " FAILS" * fails,
            0,
            ALARM if fails else INK,
        )
    caption = "To scale." if exact else "Schematic: the outline is not stated. Depths are to scale."
    if flats:
        caption = "To scale, with each round face as a circular arc. Tongues and grooves are not shown."
    if _fitted_depth(figures, log):
        caption += " The cope is shown fitting the log beneath, though its depth is not stated."
    if figures.number(log, "kerf.depth") and figures.fact(log, "kerf.opposite_cope") is not True:
        caption += " The kerf is shown on top, though its face is not stated."
    return Drawing(canvas.svg(max(y, _TOP + 18 * len(labels) + 6)), wide, caption)


def _failures(figures: Figures, log: str) -> list[tuple[str, Finding]]:
    """Return the failures that are about a field of a log type, each after that field."""
    # A path has the log's number in its own file or, if the log is included, its id.
    own = re.compile(rf"logs\[(?:\d+|{re.escape(log)})\]\.(.+)")
    users = {log, *(it for kind in ("walls", "beams", "posts") for it in figures.naming(kind, log))}
    return [
        (field[1], each)
        for each in figures.report.findings
        if each.status == "fail"
        and not users.isdisjoint((each.element, each.member))
        and (field := own.fullmatch(each.location.path))
    ]


def _flats(figures: Figures, log: str, faces: int, height: float) -> float | None:
    """Return the width of the flats of a log with round faces, if its sizes give its outline."""
    width, diameter = figures.number(log, "width"), figures.number(log, "diameter")
    is_coped = figures.text(log, "bearing") == "coped" or any(
        figures.number(log, f"cope.{each}") for each in ("depth", "width")
    )
    if not faces or not width or is_coped:
        return None
    flats = figures.number(log, "flat_width")
    if flats is None and diameter and diameter >= height:
        flats = width - faces * _rise(diameter, height)
    flats = figures.number(log, "bearing_width") if flats is None else flats
    return flats if flats and 0 < flats < width and order(width - flats, faces * height / 2) <= 0 else None


def _rise(diameter: float, chord: float) -> float:
    """Return how far an arc stands out from its chord."""
    return (diameter - math.sqrt(diameter**2 - chord**2)) / 2


def _fitted_depth(figures: Figures, log: str) -> float | None:
    """Return the depth at which a round log's cope would fit the log beneath, if the file gives none."""
    diameter, width = figures.number(log, "diameter"), figures.number(log, "cope.width")
    if figures.text(log, "shape") != "round" or figures.number(log, "cope.depth") is not None:
        return None
    return _rise(diameter, width) if diameter and width and width < diameter else None


def _round_faced(canvas: Canvas, faces: int, width: float, flats: float, base: float) -> None:
    rise = (width - flats) / faces
    radius = (base - _TOP) ** 2 / (8 * rise) + rise / 2
    right = _MIDDLE + width / 2 - rise
    left, arc = right - flats, f"A{radius:.1f} {radius:.1f} 0 0 1"
    back = f"{arc} {left:.1f} {_TOP}" if faces == 2 else ""
    canvas.shape(f"M{left:.1f} {_TOP}H{right:.1f}{arc} {right:.1f} {base:.1f}H{left:.1f}{back}Z", WOOD)


def _round(canvas: Canvas, radius: float, depth: float, base: float) -> None:
    if depth >= 2 * radius:
        canvas.circle((_MIDDLE, base - radius), radius, WOOD)
        return
    half = math.sqrt(depth * (2 * radius - depth))
    arc = f"A{radius:.1f} {radius:.1f} 0 {int(depth > radius)} 0 {_MIDDLE + half:.1f} {base - depth:.1f}"
    canvas.shape(f"M{_MIDDLE - half:.1f} {base - depth:.1f}{arc}Z", WOOD)


def _grooves(
    canvas: Canvas, figures: Figures, log: str, scale: float, place: tuple[float, ...], failing: set[str]
) -> list[tuple[str, bool]]:
    """Draw the kerf and the cope, and return the label of each, with whether it fails.

    ``place`` is the middle of the top face, and the levels of the top and the bottom.
    """
    middle, top, base = place
    labels = []
    for name in ("kerf", "cope"):
        depth, width = (figures.number(log, f"{name}.{each}") for each in ("depth", "width"))
        fails = f"{name}.depth" in failing
        ink, half = ALARM if fails else INK, (width or 0) * scale / 2
        if depth and name == "kerf":
            canvas.box((middle - max(half, 1), top), (middle + max(half, 1), top + depth * scale), PAPER, ink)
        elif name == "cope" and width and (rise := depth or _fitted_depth(figures, log)):
            # On a round log the points of the cope stand above its lowest point.
            radius = (figures.number(log, "diameter") or 0) * scale / 2
            points = base - (radius - math.sqrt(radius**2 - half**2) if radius >= half else 0)
            canvas.box((_MIDDLE - half, points), (_MIDDLE + half, base + 1), PAPER, PAPER)
            canvas.shape(
                f"M{_MIDDLE - half:.1f} {points:.1f}q{half:.1f} {-2 * rise * scale:.1f} {2 * half:.1f} 0",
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
        if name == "cope" and _fitted_depth(figures, log):
            stated = f"{figures.length(width)} wide"
        if stated != "unknown" or figures.naming("walls", log):
            labels.append((f"{name} {stated}", fails))
    return labels
