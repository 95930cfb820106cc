"""Draws the face of a log wall in a view, with its doors and windows, and the ends of logs."""

from typing import NamedTuple

from timberlint.building.logs import ROUND_FACES
from timberlint.render.documents.drawings.canvas import END_GRAIN, FAINT, SEAM, WOOD, Point, text_width
from timberlint.render.documents.drawings.faces import Face, Hole, course_of, holes_in
from timberlint.render.documents.drawings.statuses import MARK
from timberlint.render.documents.drawings.view import HAIR, View, along, closed
from timberlint.render.figures import Figures

GLASS, DOOR = "#e2eef7", "#fbf7ee"
DASHED_LOG = "A dashed log has no stated size."
_SPREAD = "A dashed opening has no stated position or sill, and is spread evenly."
_CLOSEST_SEAMS = 1.6
_USUAL_LOG = 8.0


class LogSize(NamedTuple):
    """The section of a log. One whose size is not stated is drawn dashed, at a usual size."""

    width: float
    depth: float
    course: float | None
    is_round: bool
    is_stated: bool


def log_size(figures: Figures, member: str) -> LogSize:
    log = figures.text(member, "log")
    diameter, shape, course = (
        figures.number(log, "diameter"),
        figures.text(log, "shape"),
        course_of(figures, log),
    )
    is_round = shape in ("round", "sawn-round")
    stated = (
        figures.number(log, each) for each in ("width", figures.filling(log, "log-width"), "inscribed.width")
    )
    width = diameter if is_round else next(filter(None, stated), diameter)
    depth = figures.role(log, "log-depth") or figures.number(log, "height") or course or diameter
    return LogSize(
        width or _USUAL_LOG,
        depth or _USUAL_LOG,
        course,
        is_round or shape in ROUND_FACES,
        bool(width and depth),
    )


def draw_face(view: View, face: Face, foot: Point, is_named: bool = False) -> None:
    """Draw a wall whose left end stands at ``foot``, in inches."""
    x, y = foot
    outline = [view.at(x + across, y + up) for across, up in face.outline]
    view.paint(face.id, closed(outline), WOOD)
    seams = (
        (*view.at(x + start, y + level), (end - start) * view.scale)
        for level, start, end in face.seams(_CLOSEST_SEAMS / view.scale)
    )
    if path := "".join(f"M{left:.1f} {level:.1f}h{length:.1f}" for left, level, length in seams):
        view.shape(path, ink=SEAM, weight=HAIR)
    inset = min(MARK / 2 + 1.5, face.eave_height * view.scale / 2) / view.scale
    shares = (0.08, 0.92, 0.2, 0.8, 0.35, 0.65, 0.5)
    rows = (y + inset, y + face.eave_height - inset)
    spots = [it for row in rows for it in along(view.at(x, row), view.at(x + face.length, row), shares)]
    view.target(face.id, [outline], spots, is_named)


def draw_holes(view: View, face: Face, foot: Point) -> None:
    holes, is_all = holes_in(view.figures, face)
    for hole in holes:
        _draw_hole(view, hole._replace(left=foot[0] + hole.left, sill=foot[1] + hole.sill))
    remark_on_holes(view, holes, is_all)


def remark_on_holes(view: View, holes: list[Hole], is_all: bool) -> None:
    if not all(each.is_placed for each in holes):
        view.remark(_SPREAD)
    if not is_all:
        view.remark("An opening with no stated size, or no room, is left out.")


def _draw_hole(view: View, hole: Hole) -> None:
    outline = view.rectangle(hole.left, hole.sill, hole.right, hole.head)
    (left, bottom), (right, top) = outline[0], outline[2]
    x, y = (left + right) / 2, (top + bottom) / 2
    view.paint(hole.id, closed(outline), DOOR if hole.is_door else GLASS, not hole.is_placed)
    is_named = text_width(hole.id) <= right - left + 1 and bottom - top >= 2 * MARK - 3
    if is_named:
        view.label(x, top + 6, hole.id)
    elif not hole.is_door:
        view.shape(f"M{x:.1f} {top:.1f}V{bottom:.1f}M{left:.1f} {y:.1f}H{right:.1f}", ink=FAINT, weight=HAIR)
    view.target(hole.id, [outline], [(x, max(y, top + 16) if is_named else y)], is_named)


def draw_log_ends(view: View, wall: str, x: float, foot: float, head: float, is_marked: bool = True) -> None:
    """Draw a wall that is seen end on, or is cut through, as its stack of logs."""
    size, shown = log_size(view.figures, wall), wall if is_marked else ""
    half = size.width / 2
    if not size.course or size.course * view.scale < _CLOSEST_SEAMS:
        view.paint(
            shown, closed(view.rectangle(x - half, foot, x + half, head)), END_GRAIN, not size.is_stated
        )
        return
    count = max(round((head - foot) / size.course), 1)
    rise, across = (head - foot) / count * view.scale, size.width * view.scale
    if size.is_round:
        arc = f"a{across / 2:.2f} {rise / 2:.3f} 0 0 1 0"
        log = f"{arc} {-rise:.3f}{arc} {rise:.3f}m0 {-rise:.3f}"
    else:
        log = f"h{across / 2:.2f}v{-rise:.3f}h{-across:.2f}v{rise:.3f}zm0 {-rise:.3f}"
    start = view.at(x, foot)
    view.paint(shown, f"M{start[0]:.1f} {start[1]:.1f}{log * count}", END_GRAIN, ink="#6b5a36")


def end_of(view: View, size: LogSize, x: float, y: float) -> str:
    """Return the path of one log, seen end on, with its centre at a place in inches."""
    if not size.is_round:
        return closed(
            view.rectangle(x - size.width / 2, y - size.depth / 2, x + size.width / 2, y + size.depth / 2)
        )
    (left, level), across = view.at(x - size.width / 2, y), size.width * view.scale
    arc = f"a{across / 2:.2f} {size.depth * view.scale / 2:.2f} 0 0 1"
    return f"M{left:.1f} {level:.1f}{arc} {across:.2f} 0{arc} {-across:.2f} 0Z"
