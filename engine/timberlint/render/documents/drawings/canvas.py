"""Draws the few marks that the drawings are made of. y runs down the page."""

from collections.abc import Sequence
from html import escape
from typing import Any, NamedTuple
from unicodedata import east_asian_width

from timberlint.render.inert import legible

WIDTH = 720
SKETCH_WIDTH = 300
"""Printed 2.6 in wide, its text is 7 pt."""
WOOD, PERMITTED, INK, FAINT, ALARM, PAPER = "#f0e2c4", "#bfdcc0", "#222", "#777", "#b3141c", "#fff"
SHADE, SEAM, END_GRAIN = "#dfe6ef", "#b9a273", "#dcc391"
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

    @property
    def height(self) -> int:
        return int(self.svg.partition('viewBox="')[2].partition('"')[0].split()[-1])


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
        self._marks.append(f"<{tag} {' '.join(written)}>{escaped(content)}</{tag}>")

    def shape(
        self, outline: str, fill: str = "none", ink: str = INK, dashed: bool = False, weight: float = 1
    ) -> None:
        stroke = f'stroke="{ink}" stroke-width="{weight * (2 if ink == ALARM else 1):g}"'
        dashes = f' stroke-dasharray="{4 * weight:g} {3 * weight:g}"' * dashed
        self._marks.append(f'<path d="{outline}" fill="{fill}" {stroke}{dashes}></path>')

    def line(self, *points: Point, ink: str = INK, dashed: bool = False) -> None:
        self.shape(through(points), ink=ink, dashed=dashed)

    def polygon(self, points: Sequence[Point], fill: str, ink: str = INK, dashed: bool = False) -> None:
        self.shape(f"{through(points)}Z", fill, ink, dashed)

    def box(self, corner: Point, opposite: Point, fill: str, ink: str = INK, dashed: bool = False) -> None:
        self.polygon(corners(corner, opposite), fill, ink, dashed)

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

    def upright_label(self, x: float, y: float, text: str) -> None:
        """Write centred text that reads upward."""
        self._labels += [(x - 1, x + 1, y + share * text_width(text)) for share in (-0.35, 0, 0.35)]
        self.mark("text", text, x=x - text_width(text) / 2, y=y + 4, fill=INK, transform=_turned(x, y))

    def is_clear(self, labels: Sequence[tuple[float, float, str]], within: float | None = None) -> bool:
        """Return whether some centred labels would touch neither each other nor any that is written."""
        rooms = [_room(x, y, text, 0.5, within or self.width) for x, y, text in labels]
        return not any(
            abs(y - at) < LINE - 1 and left < end + _LETTER and start < right + _LETTER
            for number, (left, right, y) in enumerate(rooms)
            for start, end, at in (*self._labels, *rooms[:number])
        )

    def labels_if_clear(
        self, labels: Sequence[tuple[float, float, str]], within: float | None = None
    ) -> bool:
        """Write all of some centred labels, or none if one would touch another. Return which."""
        is_clear = self.is_clear(labels, within)
        for x, y, text in labels if is_clear else ():
            self.label(_room(x, y, text, 0.5, within or self.width)[0], y, text, align=0)
        return is_clear

    def label_if_clear(self, x: float, y: float, text: str, within: float | None = None) -> bool:
        return self.labels_if_clear([(x, y, text)], within)

    def arrow(self, x: float, tail: float, tip: float) -> None:
        """Draw an upright arrow."""
        barbs = tip + (5 if tail > tip else -5)
        self.line((x, tail), (x, barbs))
        self.polygon([(x, tip), (x - 2.5, barbs), (x + 2.5, barbs)], INK)

    def dimension(self, left: float, right: float, y: float, text: str, ink: str = INK) -> None:
        """Draw a horizontal dimension, with its text beneath."""
        self.shape(
            f"{through([(left, y), (right, y)])}M{left:.1f} {y - 4:.1f}v8M{right:.1f} {y - 4:.1f}v8",
            ink=FAINT if ink == INK else ink,
        )
        if text:
            self.label((left + right) / 2, y + 11, text, ink=ink)

    def height(self, x: float, top: float, bottom: float, text: str) -> None:
        """Draw a vertical dimension, with its text to the right."""
        self.shape(
            f"{through([(x, top), (x, bottom)])}M{x - 4:.1f} {top:.1f}h8M{x - 4:.1f} {bottom:.1f}h8",
            ink=FAINT,
        )
        self.label(x + 7, (top + bottom) / 2, text, align=0)

    def measure(self, start: Point, end: Point, text: str) -> None:
        """Draw a level or upright dimension with an architect's ticks, and its text above or to its left."""
        ticks = "".join(f"M{x - 2:.1f} {y + 2:.1f}l4 -4" for x, y in (start, end))
        self.shape(through((start, end)) + ticks, weight=0.6)
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        if text and start[1] == end[1]:
            self.label(x, y - 7, text)
        elif text:
            self.upright_label(x - 7, y, text)

    def balloon(self, centre: Point, number: int, fails: bool) -> None:
        """Draw a numbered balloon. A failure's is a filled square, so that it is told without colour."""
        x, y = centre
        if fails:
            self.box((x - BALLOON, y - BALLOON), (x + BALLOON, y + BALLOON), ALARM, ALARM)
        else:
            self.circle(centre, BALLOON, PAPER)
        self.label(x, y, str(number), ink=PAPER if fails else INK)

    def svg(self, height: float, name: str = "", role: str = "img") -> str:
        """Return the drawing. ``name`` is what a screen reader calls it."""
        frame = f'xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {self.width} {height:.0f}"'
        font = f'font-family="DejaVu Sans Mono, Consolas, Menlo, monospace" font-size="{_FONT_SIZE}"'
        named = f' role="{role}" aria-label="{escaped(name)}"' if name else ""
        return f"<svg {frame} {font}{named}>{self}</svg>"


def escaped(text: str) -> str:
    return escape(legible(text))


def text_width(text: str) -> float:
    if text.isascii():
        return len(text) * _LETTER
    return sum(2 if east_asian_width(each) in "WF" else 1 for each in legible(text)) * _LETTER


def shortened(text: str, room: float) -> str:
    """Return text that fits a width. Its middle gives way, since names often differ only at the end."""
    kept, short = min(len(text), int(room / _LETTER)), text
    while text_width(short) > room and kept > 1:
        kept -= 1
        short = f"{text[: kept - kept // 2]}…{text[len(text) - kept // 2 :]}"
    return short


def _turned(x: float, y: float) -> str:
    return f"rotate(-90 {x:.1f} {y:.1f})"


def _room(x: float, y: float, text: str, align: float, within: float) -> tuple[float, float, float]:
    width = text_width(text)
    left = min(max(x - align * width, 2), within - width - 2)
    return left, left + width, y


def through(points: Sequence[Point]) -> str:
    return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points)


def corners(corner: Point, opposite: Point) -> list[Point]:
    return [corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])]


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
