"""Sketches a post in a small space, with its load and its jack."""

from timberlint.render.documents.drawings.canvas import (
    ALARM,
    FAINT,
    INK,
    LINE,
    SKETCH_WIDTH,
    WOOD,
    Canvas,
    Drawing,
    shortened,
)
from timberlint.render.documents.drawings.log_walls import log_size
from timberlint.render.documents.drawings.wall import gap_of, written
from timberlint.render.figures import Figures

_MIDDLE, _WORDS_AT, _TOP, _FOOT, _JACK = 52, 86, 20, 124, 14
_NARROWEST, _WIDEST = 7, 26
_STATED = {"dead": "dead_load", "live": "live_load", "snow": "snow_load"}


def draw(figures: Figures, post: str) -> Drawing | None:
    if not (length := figures.number(post, "length")):
        return None
    canvas, size = Canvas(SKETCH_WIDTH), log_size(figures, post)
    gap = gap_of(figures, post)
    has_jack = gap.provided is not None or figures.fact(post, "settling_device.adjustable") is not None
    is_on_top = figures.fact(post, "settling_device.at_top") is True
    top, foot = _TOP + _JACK * (has_jack and is_on_top), _FOOT - _JACK * (has_jack and not is_on_top)
    half = min(max(size.width * (foot - top) / length, _NARROWEST), _WIDEST) / 2
    canvas.box((_MIDDLE - half, top), (_MIDDLE + half, foot), WOOD, dashed=not size.is_stated)
    canvas.measure((_MIDDLE - 28, top), (_MIDDLE - 28, foot), figures.length(length))
    canvas.shape(f"M{_MIDDLE - 22} {_FOOT}h44", weight=2)
    off_centre = figures.number(post, "eccentricity") or 0
    canvas.arrow(_MIDDLE + min(off_centre / size.width, 1) * 2 * half, 2, _TOP)
    loads, caption = _loads(figures, post)
    if off_centre:
        caption = f"{caption} The load is {figures.length(off_centre)} off centre.".strip()
    for row, text in enumerate(loads):
        canvas.label(_WORDS_AT, 8 + LINE * row, text, 0)
    beneath = figures.text(post, "bears_on[0]")
    notes = [(f"on {beneath}" if figures.kinds.get(beneath) else "on the foundation", FAINT)]
    if gap.required is not None or has_jack:
        provided, required = written(figures, gap.provided, gap.required)
        travel = f"jack travel {provided}" if has_jack else "no jack is stated"
        needed = [(f"needed {required}", INK)] if gap.required is not None else []
        notes[:0] = [(travel + " FAILS" * gap.fails, ALARM if gap.fails else INK), *needed]
    for row, (text, ink) in enumerate(reversed(notes)):
        canvas.label(_WORDS_AT, _FOOT - LINE * row, shortened(text, SKETCH_WIDTH - _WORDS_AT - 2), 0, ink)
    if has_jack:
        _jack(canvas, _TOP if is_on_top else foot, half + 3, ALARM if gap.fails else INK)
    return Drawing(canvas.svg(_FOOT + 8, f"Post {post}"), SKETCH_WIDTH, caption)


def _jack(canvas: Canvas, top: float, half: float, ink: str) -> None:
    plates = "".join(f"M{_MIDDLE - half:.1f} {y}h{2 * half:.1f}" for y in (top + 1, top + _JACK - 2))
    screw = f"M{_MIDDLE - 1.5} {top + 1}h3v{_JACK - 3}h-3zM{_MIDDLE - 4} {top + 5}h8v3h-8z"
    canvas.shape(plates, ink=ink, weight=1.2)
    canvas.shape(screw, FAINT, ink, weight=0.5)


def _loads(figures: Figures, post: str) -> tuple[list[str], str]:
    """Return the forces that a schedule gives the post, or else those that are stated, and which they are."""
    for schedule in figures.report.layout.schedules:
        # A total may be that of one combination, and would look like a wrong sum.
        columns = (it for it in schedule.columns if it.unit_for("posts") == "lb" and it.name != "total")
        names = {it.heading.lower(): dict(it.reads).get("posts") for it in columns}
        if found := _forces(figures, post, names):
            return found, f"Loads as in “{schedule.title}”."
    return _forces(figures, post, dict(_STATED)), ""


def _forces(figures: Figures, post: str, names: dict[str, str | None]) -> list[str]:
    sizes = ((kind, figures.number(post, name)) for kind, name in names.items())
    return [f"{kind} {figures.amount(size, 'lb')}" for kind, size in sizes if size]
