"""Finds each element's worst status, and draws the mark for it. No two marks have one shape."""

from collections.abc import Iterable
from typing import NamedTuple

from timberlint.render import wording
from timberlint.render.documents.drawings.canvas import ALARM, PAPER, Canvas, Point
from timberlint.render.figures import Figures

FAIL, NEEDS_INFO, UNCHECKED = "fail", "needs_info", "not_applicable"
MARK = 11
"""The width of a mark."""
_RANKS = {each["kind"]: rank for rank, each in enumerate(wording.BADGES)}


class _Mark(NamedTuple):
    """Its paths start from its centre."""

    label: str
    outline: str
    fill: str
    sign: str
    ink: str


_DIAMOND, _DISC = "m0 -6.3l6.3 6.3l-6.3 6.3l-6.3 -6.3z", "m-3.8 0a3.8 3.8 0 1 0 7.6 0a3.8 3.8 0 1 0 -7.6 0"
_QUERY = "m-1.6 -1a1.6 1.5 0 1 1 2.3 1.3q-.7 .4 -.7 1.2m0 .9v1.2"
_PASSES = _Mark("Passes or is exempt", _DISC, "#e3f2e6", "m-2 .1l1.4 1.6l2.6 -3.3", "#1d6b32")
_MARKS = {
    FAIL: _Mark("Fails", "m-5 -5h10v10h-10z", ALARM, "m-2.7 -2.7l5.4 5.4m0 -5.4l-5.4 5.4", PAPER),
    NEEDS_INFO: _Mark("Needs information", "m0 -6.8l6.3 11.4h-12.6z", "#ffe08a", _QUERY, "#5c3800"),
    "review": _Mark("To review", _DIAMOND, "#1c4f9c", "m0 -3.4v4.2m0 1.2v1.3", PAPER),
    "waived": _Mark("Waived", _DIAMOND, PAPER, "m-3 -1.8l1.4 4l1.6 -3.2l1.6 3.2l1.4 -4", "#1c4f9c"),
    "pass": _PASSES,
    UNCHECKED: _Mark("No check of its own", _DISC, PAPER, "m-2 0h4", "#565e68"),
}


def own_statuses(figures: Figures, elements: Iterable[str]) -> dict[str, str]:
    """Return the kind of each element's worst badge, with those of its cuts and any fact that it lacks."""
    asked = {each.element for each in figures.report.questions}

    def worst(element: str) -> str:
        of_cuts = (it for cut in figures.naming("cuts", element) for it in figures.findings(cut, element))
        kinds = {wording.badge_kind(each) for each in (*figures.findings_anywhere(element), *of_cuts)}
        return min({*kinds, NEEDS_INFO if element in asked else UNCHECKED}, key=_RANKS.__getitem__)

    return {each: worst(each) for each in elements}


def with_log_type(own: str, of_log: str) -> str:
    """Return a member's status. One that has no check of its own does not pass because its log type does."""
    return own if is_settled(of_log) else min(own, of_log, key=_RANKS.__getitem__)


def is_settled(kind: str) -> bool:
    """Return whether a status leaves nothing for anyone to do or know."""
    return _RANKS[kind] >= _RANKS["exempt"]


def urgency(kind: str) -> int:
    """Return a key that sorts the worst first, and leaves all that are settled in their order."""
    return min(_RANKS[kind], _RANKS["exempt"])


def label(kind: str) -> str:
    return _MARKS.get(kind, _PASSES).label


def draw_mark(canvas: Canvas, centre: Point, kind: str) -> None:
    mark, start = _MARKS.get(kind, _PASSES), f"M{centre[0]:.1f} {centre[1]:.1f}"
    canvas.shape(start + mark.outline, mark.fill, mark.ink, weight=0.7)
    canvas.shape(start + mark.sign, ink=mark.ink, weight=1.15)


def status_legend() -> list[dict[str, str]]:
    """Return each mark as a small SVG, with what it means."""
    legend = []
    for kind, mark in _MARKS.items():
        canvas = Canvas(14)
        draw_mark(canvas, (7, 7.3), kind)
        legend.append({"kind": kind, "label": mark.label, "svg": canvas.svg(14, f"Mark: {mark.label}")})
    return legend
