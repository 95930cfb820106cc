"""Draws the few marks that the drawings are made of. y runs down the page."""

from collections.abc import Sequence
from html import escape
from typing import Any, NamedTuple

from timberlint.render.inert import legible

WIDTH = 720
WOOD, PERMITTED, INK, FAINT, ALARM, PAPER = "#f0e2c4", "#bfdcc0", "#222", "#777", "#b3141c", "#fff"
SHADE = "#dfe6ef"
_FONT_SIZE = 11
LINE = 13
# The font is monospaced, so a label's width is known without measuring it.
_LETTER = 0.61 * _FONT_SIZE
BALLOON = 10

Point = tuple[float, float]
Note = tuple[str, str]
"""A mark in a drawing, or a heading, with what is said of it."""


class Drawing(NamedTuple):
    svg: str
    width: int
    caption: str
    key: Sequence[dict[str, Any]] = ()
    notes: Sequence[Note] = ()


class Canvas:
    def __init__(self, width: int = WIDTH) -> None:
        self.width = width
        self._marks: list[str] = []
        self._labels: list[tuple[float, float, float]] = []
        """The left end, right end and level of each."""

    def __str__(self) -> str:
        return "".join(self._marks)

    def mark(self, tag: str, content: str = "", **attributes: float | str) -> None:
        written = (
            f'{name.replace("_", "-")}="{value if isinstance(value, str) else round(value, 1)}"'
            for name, value in attributes.items()
        )
        self._marks.append(f"<{tag} {' '.join(written)}>{escape(legible(content))}</{tag}>")

    def shape(self, outline: str, fill: str = "none", ink: str = INK, dashed: bool = False) -> None:
        dashes = {"stroke_dasharray": "4 3"} if dashed else {}
        self.mark(
            "path", "", d=outline, fill=fill, stroke=ink, stroke_width=2 if ink == ALARM else 1, **dashes
        )

    def line(self, *points: Point, ink: str = INK, dashed: bool = False) -> None:
        self.shape(_through(points), ink=ink, dashed=dashed)

    def polygon(self, points: Sequence[Point], fill: str, ink: str = INK, dashed: bool = False) -> None:
        self.shape(f"{_through(points)}Z", fill, ink, dashed)

    def box(self, corner: Point, opposite: Point, fill: str, ink: str = INK, dashed: bool = False) -> None:
        self.polygon(
            (corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])), fill, ink, dashed
        )

    def circle(self, centre: Point, radius: float, fill: str, ink: str = INK) -> None:
        self.mark(
            "circle",
            cx=centre[0],
            cy=centre[1],
            r=radius,
            fill=fill,
            stroke=ink,
            stroke_width=2 if ink == ALARM else 1,
        )

    def ellipse(self, centre: Point, across: float, up: float, fill: str, ink: str = INK) -> None:
        x, y = centre
        self.mark(
            "ellipse",
            cx=x,
            cy=y,
            rx=across,
            ry=up,
            fill=fill,
            stroke=ink,
            stroke_width=2 if ink == ALARM else 1,
        )

    def label(self, x: float, y: float, text: str, align: float = 0.5, ink: str = INK) -> None:
        """Write text, keeping it on the canvas. ``align`` is the share of the text that lies left of x."""
        left, right, _ = _room(x, y, text, align, self.width)
        self._labels.append((left, right, y))
        self.mark("text", text, x=left, y=y + 4, fill=ink)

    def labels_if_clear(self, labels: Sequence[tuple[float, float, str]], within: float = WIDTH) -> bool:
        """Write all of some centred labels, or none if one would touch another. Return which."""
        rooms = [_room(x, y, text, 0.5, within) for x, y, text in labels]
        for number, (left, right, y) in enumerate(rooms):
            others = (*self._labels, *rooms[:number])
            if any(
                abs(y - at) < LINE - 1 and left < end + _LETTER and start < right + _LETTER
                for start, end, at in others
            ):
                return False
        for (left, _, y), (_, _, text) in zip(rooms, labels, strict=True):
            self.label(left, y, text, align=0)
        return True

    def label_if_clear(self, x: float, y: float, text: str, within: float = WIDTH) -> bool:
        return self.labels_if_clear([(x, y, text)], within)

    def arrow(self, x: float, tail: float, tip: float) -> None:
        """Draw an upright arrow."""
        barbs = tip + (5 if tail > tip else -5)
        self.line((x, tail), (x, barbs))
        self.polygon([(x, tip), (x - 2.5, barbs), (x + 2.5, barbs)], INK)

    def dimension(self, left: float, right: float, y: float, text: str, ink: str = INK) -> None:
        """Draw a horizontal dimension, with its text beneath."""
        self.shape(
            f"{_through([(left, y), (right, y)])}M{left:.1f} {y - 4:.1f}v8M{right:.1f} {y - 4:.1f}v8",
            ink=FAINT if ink == INK else ink,
        )
        if text:
            self.label((left + right) / 2, y + 11, text, ink=ink)

    def height(self, x: float, top: float, bottom: float, text: str) -> None:
        """Draw a vertical dimension, with its text to the right."""
        self.shape(
            f"{_through([(x, top), (x, bottom)])}M{x - 4:.1f} {top:.1f}h8M{x - 4:.1f} {bottom:.1f}h8",
            ink=FAINT,
        )
        self.label(x + 7, (top + bottom) / 2, text, align=0)

    def balloon(self, centre: Point, number: int, fails: bool) -> None:
        """Draw a numbered balloon. A failure's is a filled square, so that it is told without colour."""
        x, y = centre
        if fails:
            self.box((x - BALLOON, y - BALLOON), (x + BALLOON, y + BALLOON), ALARM, ALARM)
        else:
            self.circle(centre, BALLOON, PAPER)
        self.label(x, y, str(number), ink=PAPER if fails else INK)

    def svg(self, height: float) -> str:
        frame = f'xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {self.width} {height:.0f}"'
        font = f'font-family="DejaVu Sans Mono, Consolas, Menlo, monospace" font-size="{_FONT_SIZE}"'
        return f"<svg {frame} {font}>{self}</svg>"


def text_width(text: str) -> float:
    return len(text) * _LETTER


def _room(x: float, y: float, text: str, align: float, within: float) -> tuple[float, float, float]:
    width = text_width(text)
    left = min(max(x - align * width, 2), within - width - 2)
    return left, left + width, y


def _through(points: Sequence[Point]) -> str:
    return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points)


def spread(wanted: Sequence[float], width: float) -> list[float]:
    """Return places for balloons that neither touch nor leave the canvas.

    Each is near its wanted position. Those must be in rising order.
    """
    pitch, places = 2 * BALLOON + 5, list(wanted)
    for number in range(len(places)):
        places[number] = max(places[number], places[number - 1] + pitch if number else pitch / 2)
    for number in reversed(range(len(places))):
        places[number] = min(places[number], width - pitch / 2 - pitch * (len(places) - 1 - number))
    return places
