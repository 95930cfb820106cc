"""Places a beam's supports along a drawing."""

from itertools import accumulate
from typing import NamedTuple

from timberlint.render.figures import Figures

LEFT, ROOM = 30, 570


class Axis(NamedTuple):
    """Places are on plan, from the left support."""

    supports: tuple[float, ...]
    start: float
    end: float
    scale: float = 1.0

    def x(self, place: float) -> float:
        return LEFT + (place - self.start) * self.scale

    @property
    def right(self) -> float:
        return self.x(self.end)

    @property
    def overhangs(self) -> list[tuple[float, float]]:
        ends = ((self.start, self.supports[0]), (self.supports[-1], self.end))
        return [(start, end) for start, end in ends if end > start]


def axis_of(figures: Figures, beam: str) -> Axis | None:
    """Return the beam's axis, as wide as there is room for, or None if a span is not stated."""
    spans = figures.spans(beam)
    if not all(spans):
        return None
    supports = tuple(accumulate((each or 0.0 for each in spans), initial=0.0))
    left, right = (figures.number(beam, f"overhangs.{side}") or 0.0 for side in ("left", "right"))
    return Axis(supports, -left, supports[-1] + right, ROOM / (left + supports[-1] + right))
