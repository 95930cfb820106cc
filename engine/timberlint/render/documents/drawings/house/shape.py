"""Where the parts of a house are, in inches.

x runs from the centre of the left wall, y from that of the front wall, and heights from the foot of the logs.
"""

import math
from collections.abc import Iterator
from itertools import accumulate, count, takewhile
from typing import NamedTuple

from timberlint.building.base import BUILDING_ID
from timberlint.building.house import MOST_STORIES, Trusses
from timberlint.building.making.plan import BACK, EAVE_SIDES, FRONT, SIDES, wall_id
from timberlint.render.documents.drawings.log_walls import LogSize, log_size
from timberlint.render.figures import Figures


class Line(NamedTuple):
    """A ridge, purlin or girder, or a piece of one. A girder has the ``story`` that it is on top of."""

    id: str
    y: float
    supports: list[float]
    start: float
    end: float
    size: LogSize
    story: int | None


class Post(NamedTuple):
    id: str
    x: float
    under: Line
    size: LogSize
    is_on_ground: bool


class Row(NamedTuple):
    """Joists or rafters, which run from ``front`` to ``back`` and are repeated from ``start`` to ``end``."""

    id: str
    front: float
    back: float
    start: float
    end: float
    size: LogSize
    story: int | None = None
    is_placed: bool = True


class House:
    def __init__(self, figures: Figures, length: float, width: float) -> None:
        self._figures, self.length, self.width = figures, length, width
        self._made = {each.id for each in figures.report.elements if each.from_house}
        self.is_shed = figures.text(BUILDING_ID, "house.roof.shape") == "shed"
        self.gables = figures.text(BUILDING_ID, "house.roof.gables")
        self.run = width if self.is_shed else width / 2
        pitch = self._stated("roof.pitch")
        self.slope = None if pitch is None else math.tan(math.radians(pitch))
        overhangs = [self._stated(f"roof.{each}_overhang") for each in ("eave", "gable")]
        self.has_overhangs = None not in overhangs
        self.eave_overhang, self.gable_overhang = (each or 0.0 for each in overhangs)
        self.truss_spacing = self._stated("roof.trusses.spacing")
        self.has_trusses = any(
            figures.fact(BUILDING_ID, f"house.roof.trusses.{it}") for it in Trusses.model_fields
        )
        heights = (self._story_height(story) for story in range(1, MOST_STORIES + 1))
        self.levels = list(accumulate(takewhile(bool, heights), initial=0.0))
        """The foot of each story, and then the eaves."""
        self.stories = len(self.levels) - 1
        self.joists = [each for floor in self._floors() for each in self._joists(*floor)]
        self.rafters = list(self._rafters())
        self.lines = [*self._roof_lines(), *self._girders()]
        self.posts = list({each.id: each for line in self.lines for each in self._posts(line)}.values())

    @property
    def eaves(self) -> float:
        return self.levels[-1]

    @property
    def peak(self) -> float:
        return self.roof_at(self.run)

    @property
    def rafter_depth(self) -> float:
        """How far the rafters raise the roof, measured plumb."""
        return max((each.size.depth for each in self.rafters), default=0) * math.hypot(1, self.slope or 0)

    def roof_at(self, y: float) -> float:
        """Return the height of the roof's underside, which is that of the eaves if its pitch is unknown."""
        return self.eaves + (self.slope or 0) * (y if self.is_shed else min(y, self.width - y))

    def top_of(self, line: Line) -> float:
        if line.story is None:
            return self.roof_at(line.y)
        carried = (each.size.depth for each in self.joists if each.story == line.story)
        return self.levels[line.story] - max(carried, default=0)

    def wall(self, side: str, story: int) -> str | None:
        return wall_id(side, story) if wall_id(side, story) in self._made else None

    def _stated(self, field: str) -> float | None:
        found = self._figures.fact(BUILDING_ID, f"house.{field}")
        return found if isinstance(found, float) else None

    def _story_height(self, story: int) -> float:
        """Return the height of a story's logs, or of one of its walls if an entry makes that greater."""
        if not (stated := self._stated(f"stories[{story - 1}]")):
            return 0.0
        names = ("eave_height", "floor_height", "height")
        walls = ([self._figures.number(wall_id(side, story), name) for name in names] for side in SIDES)
        return max(stated, *(next(filter(None, each), 0.0) for each in walls))

    def _floors(self) -> Iterator[tuple[str, str, int, float, float]]:
        """Yield each floor's name, its field, the story beneath it, and its two ends."""
        for story in range(1, self.stories):
            yield f"floor-{story + 1}", "floors", story, 0.0, self.length
        start, length = self._stated("loft.start") or 0.0, self._stated("loft.length")
        yield "loft", "loft", self.stories, start, start + length if length else self.length

    def _girder_at(self, field: str) -> float:
        return self._stated(f"{field}.girder.at") or self.width / 2

    def _joists(self, name: str, field: str, story: int, start: float, end: float) -> Iterator[Row]:
        girder, is_placed = self._girder_at(field), self._stated(f"{field}.start") is not None
        for suffix, front, back in (
            ("", 0, self.width),
            (f"-{FRONT}", 0, girder),
            (f"-{BACK}", girder, self.width),
        ):
            if (joists := f"{name}-joists{suffix}") in self._made:
                yield Row(joists, front, back, start, end, log_size(self._figures, joists), story, is_placed)

    def _rafters(self) -> Iterator[Row]:
        low, high = -self.eave_overhang, self.width + self.eave_overhang
        for suffix, front, back in (
            ("", low, high),
            (f"-{FRONT}", low, self.run),
            (f"-{BACK}", self.run, high),
        ):
            if (rafters := f"rafters{suffix}") in self._made:
                yield Row(rafters, front, back, 0.0, self.length, log_size(self._figures, rafters))

    def _roof_lines(self) -> Iterator[Line]:
        each_side = int(self._stated("roof.purlins.each_side") or 0)
        places = {"ridge": self.run}
        for number in range(1, each_side + 1):
            y = number * self.run / (each_side + 1)
            names = (
                [f"purlin-{number}"] if self.is_shed else [f"purlin-{side}-{number}" for side in EAVE_SIDES]
            )
            places |= dict(zip(names, (y, self.width - y), strict=False))
        for name, y in places.items():
            yield from self._pieces(name, y, 0.0, self.length, None)

    def _girders(self) -> Iterator[Line]:
        for name, field, story, start, end in self._floors():
            yield from self._pieces(f"{name}-girder", self._girder_at(field), start, end, story)

    def _pieces(self, name: str, y: float, start: float, end: float, story: int | None) -> Iterator[Line]:
        figures = self._figures
        names = (f"{name}-{number}" if number > 1 else name for number in count(1))
        for piece in takewhile(self._made.__contains__, names):
            spans = figures.spans(piece)
            supports = list(accumulate(filter(None, spans), initial=start)) if all(spans) else [start, end]
            left, right = (figures.number(piece, f"overhangs.{side}") or 0.0 for side in ("left", "right"))
            yield Line(
                piece, y, supports, start - left, supports[-1] + right, log_size(figures, piece), story
            )
            start = supports[-1]

    def _posts(self, line: Line) -> Iterator[Post]:
        figures = self._figures
        for number, x in enumerate(line.supports if all(figures.spans(line.id)) else ()):
            post = figures.text(line.id, f"bears_on[{number}]")
            if figures.kinds.get(post) == "posts":
                is_on_ground = not isinstance(figures.fact(post, "bears_on[0]"), tuple)
                yield Post(post, x, line, log_size(figures, post), is_on_ground)


def house_of(figures: Figures) -> House | None:
    """Return the house, if the building has one whose length and width are known."""
    length, width = (figures.number(BUILDING_ID, f"house.{each}") for each in ("length", "width"))
    return House(figures, length, width) if length and width else None
