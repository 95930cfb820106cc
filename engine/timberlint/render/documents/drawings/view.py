"""A small drawing to scale, in which each element is marked by its status and may be chosen."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from timberlint.building.base import BUILDING_ID
from timberlint.render import wording
from timberlint.render.documents.drawings import statuses
from timberlint.render.documents.drawings.canvas import (
    ALARM,
    INK,
    PAPER,
    Canvas,
    Point,
    corners,
    escaped,
    shortened,
    text_width,
    through,
)
from timberlint.render.documents.drawings.statuses import FAIL, MARK
from timberlint.render.figures import Figures

VIEW_WIDTH = 260
"""Printed 2.3 in wide, its text is 7 pt."""
THIN, HAIR = 0.7, 0.4
_FAILING = "#f6c9c4"
_REACH = 3
"""How far outside an element a click still counts."""
_AROUND = [(across * MARK, up * MARK) for up in (0, -1, 1) for across in (1, -1, 0) if across or up]
_LONGEST_NAME = 110

Outline = Sequence[Point]
Box = tuple[float, float, float, float]
"""The left, top, right and bottom."""


class Marking:
    """What the views of one building share. It marks every element, unless ``only`` names some."""

    def __init__(self, figures: Figures, interactive: bool = False, only: Sequence[str] = ()) -> None:
        self.figures, self.interactive = figures, interactive
        elements = only or [each for each in figures.kinds if each != BUILDING_ID]
        logs = {each: figures.text(each, "log") for each in elements}
        self.own = statuses.own_statuses(figures, {*elements, *filter(None, logs.values())})
        self.statuses = {
            each: statuses.with_log_type(self.own[each], self.own[log]) if log else self.own[each]
            for each, log in logs.items()
        }
        self.marked: set[str] = set()
        """The elements whose mark some view shows."""
        self.named: set[str] = set()
        """Those whose name some view shows."""

    def worst_first(self, elements: Iterable[str]) -> list[str]:
        return sorted(elements, key=lambda each: statuses.urgency(self.statuses[each]))


@dataclass
class _Target:
    outlines: list[Outline] = field(default_factory=list)
    spots: list[Point] = field(default_factory=list)
    is_named: bool = False


class View(Canvas):
    """``at`` takes inches, with y upward from ``origin``. Every other place is on the page."""

    def __init__(
        self, marking: Marking, scale: float = 1, origin: Point = (0, 0), width: int = VIEW_WIDTH
    ) -> None:
        super().__init__(width)
        self.marking, self.figures, self.scale, self.origin = marking, marking.figures, scale, origin
        self._targets: dict[str, _Target] = {}
        self._remarks: dict[str, None] = {}

    def at(self, x: float, y: float) -> Point:
        return self.origin[0] + x * self.scale, self.origin[1] - y * self.scale

    def rectangle(self, left: float, bottom: float, right: float, top: float) -> Outline:
        return [self.at(left, bottom), self.at(right, bottom), self.at(right, top), self.at(left, top)]

    def remark(self, sentence: str) -> None:
        """Add a sentence to the caption, once."""
        self._remarks[sentence] = None

    def paint(self, element: str, path: str, fill: str, dashed: bool = False, ink: str = INK) -> None:
        """Draw a part of an element. A failure is heavier, and is tinted unless only its log type fails."""
        if self.marking.statuses.get(element) == FAIL:
            ink = ALARM
            if self.marking.own[element] != FAIL:
                self.remark(f"Log type {self.figures.text(element, 'log')} fails.")
            elif fill != "none":
                fill = _FAILING
        self.shape(path, fill, ink, dashed, THIN)

    def target(
        self, element: str, outlines: Iterable[Outline], spots: Iterable[Point], is_named: bool = False
    ) -> None:
        """Note where an element is, and where its mark may go. A later one lies over an earlier one."""
        target = self._targets.setdefault(element, _Target())
        target.outlines += outlines
        target.spots += spots
        target.is_named |= is_named

    def chain(self, places: Sequence[float], line: float, *, upright: bool = False) -> None:
        """Dimension the steps between some places, along a line of the page. A figure needs room to show."""
        steps = list(pairwise(places))
        texts = [self._length(end - start) for start, end in steps]
        rooms = [(end - start) * self.scale - 1 for start, end in steps]
        if any(text_width(text) > room for text, room in zip(texts, rooms, strict=True)):
            texts = [each.removesuffix(" mm").removesuffix('-0"') for each in texts]
        for (start, end), text, room in zip(steps, texts, rooms, strict=True):
            ends = [
                (line, self.at(0, each)[1]) if upright else (self.at(each, 0)[0], line)
                for each in (start, end)
            ]
            self.measure(ends[0], ends[1], text * (text_width(text) <= room or len(steps) == 1))

    def _length(self, inches: float) -> str:
        is_metric = self.figures.report.units == "si"
        return self.figures.length(round(inches * 25.4) / 25.4 if is_metric else round(inches * 16) / 16)

    def finished(self, name: str, title: str, height: float) -> dict[str, Any]:
        places = self._places(height)
        self._name_failures(places)
        self.marking.marked.update(places)
        for element, target in self._targets.items():
            if self.marking.interactive:
                self._marks.append(self._opening_tags(element, target, places.get(element)))
            if element in places:
                self._leader(places[element], target)
                statuses.draw_mark(self, places[element], self.marking.statuses[element])
            self._marks.append("</g>" * self.marking.interactive)
        return {
            "name": name,
            "title": title,
            "svg": self.svg(height, title, "group" if self.marking.interactive else "img"),
            "width": self.width,
            "height": round(height),
            "caption": " ".join(self._remarks),
            "sentences": list(self._remarks),
        }

    def _leader(self, mark: Point, target: _Target) -> None:
        """Join a mark to its element, if they do not touch."""
        nearest = min(
            (
                (min(max(mark[0], left), right), min(max(mark[1], top), bottom))
                for left, top, right, bottom in map(_bounds, target.outlines)
            ),
            key=lambda each: math.dist(each, mark),
        )
        if math.dist(nearest, mark) > MARK / 3:
            self.shape(through([mark, nearest]), weight=HAIR)

    def _places(self, height: float) -> dict[str, Point]:
        """Return where each mark goes. The worst choose first, and one that finds no room has none."""
        boxes = [[_bounds(each) for each in target.outlines] for target in self._targets.values()]
        layers = {element: number for number, element in enumerate(self._targets)}
        places: dict[str, Point] = {}
        taken: dict[int, list[Point]] = {}

        def is_free(spot: Point) -> bool:
            x, y = spot
            near = (it for column in (-1, 0, 1) for it in taken.get(int(x // MARK) + column, ()))
            is_inside = MARK / 2 <= x <= self.width - MARK / 2 and MARK / 2 <= y <= height - MARK / 2
            return is_inside and all(max(abs(x - it[0]), abs(y - it[1])) > MARK - 0.5 for it in near)

        for element in self.marking.worst_first(reversed(self._targets)):
            wanted = self._targets[element].spots
            # A click on a mark must not land on an element that lies over this one.
            over = [box for some in boxes[layers[element] + 1 :] for box in some]
            clear = (it for it in _and_around(wanted) if is_free(it) and not _is_within(it, over))
            if spot := next(clear, None) or next(filter(is_free, _and_around(wanted)), None):
                places[element] = spot
                taken.setdefault(int(spot[0] // MARK), []).append(spot)
        return places

    def _name_failures(self, places: dict[str, Point]) -> None:
        """Name each failure that no view has named: beside its mark if there is room, or in the caption."""
        named = self.marking.named
        named.update(element for element, target in self._targets.items() if target.is_named)
        failing = [each for each in places if self.marking.own[each] == FAIL and each not in named]
        named.update(failing)
        if crowded := [each for each in failing if not self._name_beside(each, places)]:
            self.remark(f"A failure with no room for its name: {wording.some(crowded)}.")

    def _name_beside(self, element: str, places: dict[str, Point]) -> bool:
        """Write a name where it hides no mark and no words, and return whether there was such a place."""
        name, (x, y) = shortened(element, _LONGEST_NAME), places[element]
        half = text_width(name) / 2 + 1
        for middle in (x + half + 6, x - half - 6):
            box = (middle - half, y - 6, middle + half, y + 6)
            hides = any(_is_within(it, [box], MARK / 2 - 1) for it in places.values())
            fits = box[0] > 0 and box[2] < self.width and box[1] > 0
            if fits and not hides and self.is_clear([(middle, y, name)]):
                self.shape(closed(corners(box[:2], box[2:])), PAPER, "none")
                self.label(middle, y, name, ink=ALARM)
                return True
        return False

    def _opening_tags(self, element: str, target: _Target, mark: Point | None) -> str:
        kind = self.marking.statuses[element]
        cause = (
            "" if kind == self.marking.own[element] else f" (log type {self.figures.text(element, 'log')})"
        )
        name = escaped(f"{element}: {statuses.label(kind).lower()}{cause}")
        area = closed(*target.outlines)
        around = f'<circle cx="{mark[0]:.1f}" cy="{mark[1]:.1f}" r="6" fill="transparent"/>' if mark else ""
        return (
            f'<g data-element="{escaped(element)}" data-list="{escaped(self.figures.kinds[element])}" '
            f'class="status-{kind}" role="button" tabindex="0" aria-label="{name}" cursor="pointer">'
            f'<title>{name}</title><path class="hit" d="{area}" fill="transparent" stroke="transparent" '
            f'stroke-width="{2 * _REACH}" stroke-linejoin="round"/>{around}'
        )


def closed(*outlines: Outline) -> str:
    return "".join(f"{through(each)}Z" for each in outlines)


def along(start: Point, end: Point, shares: Iterable[float] = (0.5, 0.3, 0.7, 0.15, 0.85)) -> list[Point]:
    """Return some places on a line."""
    return [(start[0] + (end[0] - start[0]) * it, start[1] + (end[1] - start[1]) * it) for it in shares]


def _and_around(spots: Sequence[Point]) -> Iterator[Point]:
    yield from spots
    yield from ((x + across, y + up) for x, y in spots[:1] for across, up in _AROUND)


def _bounds(outline: Outline) -> Box:
    across, down = zip(*outline, strict=True)
    return min(across), min(down), max(across), max(down)


def _is_within(spot: Point, boxes: Iterable[Box], reach: float = _REACH) -> bool:
    x, y = spot
    return any(
        left - reach < x < right + reach and top - reach < y < bottom + reach
        for left, top, right, bottom in boxes
    )
