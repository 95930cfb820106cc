"""Draws a beam's envelopes of shear, moment and deflection, with their peaks."""

from typing import NamedTuple

from timberlint.mechanics.diagrams import Diagram, Effect, Extreme, Statics, diagram
from timberlint.render.documents.drawings.axis import LEFT, ROOM, Axis
from timberlint.render.documents.drawings.canvas import FAINT, INK, LINE, SHADE, Canvas
from timberlint.render.figures import Figures

_HEIGHT = 32
_TITLES_AT = LEFT + ROOM + 12
# A peak that is less than this share of the greatest is rounding.
_NOISE = 1e-6


class _Style(NamedTuple):
    title: str
    legend: str
    unit: str
    upward: int
    """Which way a positive figure is drawn."""


_STYLES: dict[Effect, _Style] = {
    "shear": _Style("Shear", "", "lb", 1),
    "moment": _Style("Moment", "+ is sagging", "lb-in", 1),
    "deflection": _Style("Deflection", "+ is down", "in", -1),
}


def diagrams(statics: Statics) -> dict[Effect, Diagram]:
    """Return each envelope whose every figure is known."""
    wanted = {
        "shear": (statics.for_strength, statics.shear_factor),
        "moment": (statics.for_strength, 1.0),
        "deflection": (statics.for_deflection, statics.stiffness and 1 / statics.stiffness),
    }
    return {
        effect: diagram(statics.member, combinations, effect, factor)
        for effect in _STYLES
        for combinations, factor in [wanted[effect]]
        if combinations and factor
    }


def draw(canvas: Canvas, figures: Figures, axis: Axis, statics: Statics, y: float) -> tuple[float, str]:
    """Draw from ``y`` down. Return where that ends, and what must be said of the diagrams."""
    found = diagrams(statics)
    for effect, each in found.items():
        legend = [_STYLES[effect].legend]
        if effect == "shear" and statics.design_shear is not None:
            legend = ["design shear", figures.amount(statics.design_shear, "lb")]
        for row, text in enumerate(filter(None, [_STYLES[effect].title, *legend])):
            canvas.label(_TITLES_AT, y + LINE * (row + 1) + 4, text, 0, FAINT if row else INK)
        y = _panel(canvas, figures, axis, each, _STYLES[effect], y)
    said = ["The envelopes take in every load combination and pattern.", *statics.notes] if found else []
    if missing := [effect for effect in _STYLES if effect not in found]:
        said.append(
            f"No envelope of {' or '.join(missing)} is drawn, since a fact that it needs is not known."
        )
    return y, " ".join(said)


def _panel(canvas: Canvas, figures: Figures, axis: Axis, found: Diagram, style: _Style, y: float) -> float:
    heights = [0.0, *(style.upward * each.size for each in found.extremes)]
    extent = max(heights) - min(heights)
    if not extent:
        canvas.line((LEFT, y + 2 * LINE), (axis.right, y + 2 * LINE))
        canvas.label((LEFT + axis.right) / 2, y + LINE, "none")
        return y + _HEIGHT + 2 * LINE
    scale = _HEIGHT / extent
    zero = y + LINE + 2 + max(heights) * scale

    def level(size: float) -> float:
        return zero - style.upward * size * scale

    greatest = [(axis.x(place), level(max(most, 0))) for place, _, most in found.outline]
    least = [(axis.x(place), level(min(low, 0))) for place, low, _ in reversed(found.outline)]
    canvas.polygon([*greatest, *least], SHADE)
    canvas.line((LEFT, zero), (axis.right, zero), ink=FAINT)
    peaks = sorted((it for it in found.extremes if abs(it.size) > _NOISE * extent), key=_greatest_first)
    for sign in (1, -1):
        row = y + LINE / 2 if sign == style.upward else y + _HEIGHT + 1.5 * LINE + 4
        # A bay's least may be positive, and is then no peak.
        of_sign = set(found.extremes[sign > 0 :: 2])
        places: set[int] = set()
        for peak in (each for each in peaks if each in of_sign and sign * each.size > 0):
            x, text = axis.x(peak.place), figures.amount(peak.size, style.unit)
            text += f" ({peak.combination})" * (not places)
            if round(x) not in places and canvas.label_if_clear(x, row, text, within=_TITLES_AT - 4):
                canvas.circle((x, level(peak.size)), 1.5, INK)
            places.add(round(x))
    return y + _HEIGHT + 2 * LINE + 6


def _greatest_first(peak: Extreme) -> float:
    """Peaks that differ only by rounding stay in their order."""
    return -float(f"{abs(peak.size):.9g}")
