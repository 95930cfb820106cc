"""Draws the small sketch at the head of a calculation sheet: a beam, a post, a wall or a log type."""

from typing import Any

from timberlint.render.documents.drawings import beam_sketch, post_sketch, profile
from timberlint.render.documents.drawings.canvas import SKETCH_WIDTH, Drawing
from timberlint.render.documents.drawings.faces import face_of
from timberlint.render.documents.drawings.log_walls import draw_face, draw_holes
from timberlint.render.documents.drawings.view import Marking, View
from timberlint.render.figures import Figures

_TALLEST_WALL, _BESIDE, _ABOVE, _BELOW = 105, 40, 6, 22


def sheet_sketch(figures: Figures, element: str) -> dict[str, Any] | None:
    """Return an element's svg, width, height and caption, or None if too little is stated to draw it."""
    draw = {"beams": beam_sketch.draw, "posts": post_sketch.draw, "walls": _wall, "logs": profile.sketch}
    kind = figures.kinds.get(element, "")
    if kind not in draw or not (drawing := draw[kind](figures, element)):
        return None
    return {"svg": drawing.svg, "width": drawing.width, "height": drawing.height, "caption": drawing.caption}


def _wall(figures: Figures, wall: str) -> Drawing | None:
    if not (face := face_of(figures, wall)):
        return None
    scale = min((SKETCH_WIDTH - _BESIDE - 4) / face.length, _TALLEST_WALL / face.height)
    ground = _ABOVE + max(face.height * scale, 30)
    marking = Marking(figures, only=[wall, *figures.naming("openings", wall)])
    view = View(
        marking, scale, ((SKETCH_WIDTH - _BESIDE - face.length * scale) / 2 + 2, ground), SKETCH_WIDTH
    )
    draw_face(view, face, (0, 0), is_named=True)
    draw_holes(view, face, (0, 0))
    right = view.at(face.length, 0)[0]
    view.chain([0, face.length], ground + _BELOW - 5)
    view.chain(sorted({0, face.eave_height, face.height}), right + 17, upright=True)
    if face.eave_height < face.height:
        view.chain([0, face.height], right + 34, upright=True)
    done = view.finished("", f"Wall {wall}", ground + _BELOW)
    return Drawing(done["svg"], SKETCH_WIDTH, done["caption"])
