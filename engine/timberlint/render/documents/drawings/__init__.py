"""Draws a building and its elements as SVG."""

from collections.abc import Callable, Container, Iterable
from typing import Any

from timberlint.render.documents.drawings import beam, profile, wall
from timberlint.render.documents.drawings.canvas import Drawing
from timberlint.render.documents.drawings.sketches import sheet_sketch
from timberlint.render.documents.drawings.statuses import status_legend
from timberlint.render.documents.drawings.terms import TERMS, term_sketch
from timberlint.render.documents.drawings.views import house_views
from timberlint.render.figures import Figures

__all__ = ["TERMS", "drawings", "house_views", "sheet_sketch", "status_legend", "term_sketch"]


def drawings(figures: Figures, only: Container[str] | None = None) -> list[dict[str, Any]]:
    """Return the drawings of the beams, log types and walls. Elements that look alike share one."""

    def shown(kind: str) -> list[str]:
        return [each for each in figures.ids(kind) if only is None or each in only]

    subjects = (
        ("Beam", "beams", beam.draw_all(figures, shown("beams"))),
        ("Log type", "logs", _each_once(figures, shown("logs"), profile.draw)),
        ("Wall", "walls", _each_once(figures, shown("walls"), wall.draw)),
    )
    return [
        {"label": label, "kind": kind, "elements": elements, **drawing._asdict()}
        for label, kind, drawn in subjects
        for elements, drawing in drawn
    ]


def _each_once(
    figures: Figures, elements: Iterable[str], draw: Callable[[Figures, str], Drawing | None]
) -> Iterable[tuple[list[str], Drawing]]:
    alike: dict[str, tuple[list[str], Drawing]] = {}
    for element in elements:
        if drawing := draw(figures, element):
            alike.setdefault(repr(drawing), ([], drawing))[0].append(element)
    return alike.values()
