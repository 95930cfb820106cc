"""Draws elements as SVG. A user's names stay out of the drawings: marks point to a key that can wrap."""

from collections.abc import Container
from typing import Any

from timberlint.render.documents.drawings import profile, wall
from timberlint.render.documents.drawings.beam import Beams
from timberlint.render.figures import Figures


def drawings(figures: Figures, only: Container[str] | None = None) -> list[dict[str, Any]]:
    """Return the drawings of the beams, log types and walls. Elements that look alike share one."""
    alike: dict[str, dict[str, Any]] = {}
    subjects = (
        ("Beam", "beams", Beams().draw),
        ("Log type", "logs", profile.draw),
        ("Wall", "walls", wall.draw),
    )
    for label, kind, draw in subjects:
        for element in figures.ids(kind):
            if (only is None or element in only) and (drawing := draw(figures, element)):
                entry = {"label": label, "kind": kind, "elements": [], **drawing._asdict()}
                alike.setdefault(repr(drawing), entry)["elements"].append(element)
    return list(alike.values())
