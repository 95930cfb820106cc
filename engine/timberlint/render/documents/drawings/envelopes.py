"""Draws a beam's envelopes of shear, moment and deflection, with their peaks."""

from typing import NamedTuple

from timberlint.mechanics.diagrams import Diagram, Effect, Extreme, Statics, diagram
from timberlint.names import listed
from timberlint.render.documents.drawings.axis import LEFT, ROOM, Axis
from timberlint.render.documents.drawings.canvas import FAINT, INK, LINE, SHADE, WIDTH, Canvas
from timberlint.render.figures import Figures

_HEIGHT, _GAP = 32, 7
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
            canvas.label(_TITLES_AT, y + LINE * (row + 1) - 2, text, 0, FAINT if row else INK)
        y = _panel(canvas, figures, axis, each, _STYLES[effect], y)
    said = (
        ["Reactions and envelopes are the worst of every load combination and pattern.", *statics.notes]
        if found
        else []
    )
    if missing := [effect for effect in _STYLES if effect not in found]:
        named = listed(missing, "or")
        said.append(f"No envelope of {named} is drawn, since a fact that it needs is not known.")
    return y, " ".join(said)


def _panel(canvas: Canvas, figures: Figures, axis: Axis, found: Diagram, style: _Style, y: float) -> float:
    extent = max(abs(each.size) for each in (*found.least, *found.greatest))
    above, below = (_peaks(found, sign, extent) for sign in (style.upward, -style.upward))
    canvas.line((LEFT, y), (WIDTH - 2, y), ink=SHADE)
    if not extent:
        canvas.label((LEFT + axis.right) / 2, y + 2 * LINE, "none")
        return y + _HEIGHT + LINE
    rise, fall = (abs(some[0].size) if some else 0.0 for some in (above, below))
    scale, top = _HEIGHT / (rise + fall), y + (LINE + 3 if above else _GAP)
    zero = top + rise * scale

    def level(size: float) -> float:
        return zero - style.upward * size * scale

    greatest = [(axis.x(place), level(max(most, 0))) for place, _, most in found.outline]
    least = [(axis.x(place), level(min(low, 0))) for place, low, _ in reversed(found.outline)]
    canvas.polygon([*greatest, *least], SHADE)
    canvas.line((LEFT, zero), (axis.right, zero), ink=FAINT)
    for peaks, edge, outward in ((above, top, -1), (below, top + _HEIGHT, 1)):
        for peak in peaks:
            x, text = axis.x(peak.place), figures.amount(peak.size, style.unit)
            text += f" ({peak.combination})" * (peak is peaks[0])
            if canvas.label_if_clear(x, edge + outward * (LINE / 2 + 2), text, within=_TITLES_AT - 8):
                canvas.line((x, level(peak.size)), (x, edge + outward * 2), ink=FAINT)
                canvas.circle((x, level(peak.size)), 1.5, INK)
    return top + _HEIGHT + (LINE + 3 if below else _GAP)


def _peaks(found: Diagram, sign: int, extent: float) -> list[Extreme]:
    """Return each bay's peak of one sign, the greatest first."""
    extremes = found.greatest if sign > 0 else found.least
    return sorted((each for each in extremes if sign * each.size > _NOISE * extent), key=_greatest_first)


def _greatest_first(peak: Extreme) -> float:
    """Peaks that differ only by rounding stay in their order."""
    return -float(f"{abs(peak.size):.9g}")
