"""The figures of a house, from which its elements are made."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any

from pydantic import BaseModel

from timberlint.building.containers import field_kinds
from timberlint.building.house import House, Roof
from timberlint.building.making.draft import Facts, Place
from timberlint.building.making.figures import Stated, named, of_angle, unknown
from timberlint.building.making.record import Making
from timberlint.building.model import HOUSE
from timberlint.language.terms import Figure, Term, as_term
from timberlint.language.unknown import Missing
from timberlint.problems import FieldPath
from timberlint.tolerance import order

FRONT, BACK, LEFT, RIGHT = SIDES = ("front", "back", "left", "right")
EAVE_SIDES, GABLE_SIDES = SIDES[:2], SIDES[2:]


@dataclass
class Made:
    """An element that the house makes."""

    kind: str
    id: str
    source: FieldPath
    facts: Facts
    defaults: Facts = field(default_factory=dict)
    """Facts that give way to typical ones."""
    piece_of: str | None = None
    """For a later piece of a spliced member, the id of the first."""


def wall_id(side: str, story: int) -> str:
    return side if story == 1 else f"{side}-{story}"


def is_over(first: Figure, second: Figure) -> bool:
    """Return whether both are known, and the first is the greater."""
    figures = [Term.plain(as_term(each)) for each in (first, second)]
    return not any(map(math.isnan, figures)) and order(*figures) > 0


class Plan:
    """``stated_height`` gives the height, or the eave height, that an entry states for a made wall."""

    def __init__(
        self,
        house: House,
        written: dict[str, Any],
        making: Making,
        stated_height: Callable[[str, str], Stated | None],
        lists_joists: bool,
    ) -> None:
        self.lists_joists = lists_joists
        """Whether the file has floor beams of its own, which may be the floors or the loft."""
        self.house, self.roof, self.making = house, house.roof or Roof(), making
        self._written, self._stated_height = written, stated_height
        self.length, self.width = self.given("L", "length"), self.given("W", "width")
        self.stories = [
            Stated((HOUSE, "stories", at), each, f"H_{at + 1}", title=f"Height of story {at + 1}")
            for at, each in enumerate(house.stories or ())
        ] or [self.given("H_1", "stories")]
        self.top = len(self.stories)
        self.is_shed = self.roof.shape == "shed"
        self.middle = as_term(self.width / 2)
        self.run = self.width if self.is_shed else self.middle
        self.pitch = self.given("pitch", "roof", "pitch", unit="deg")

    def given(self, symbol: str, *fields: str, unit: str = "ft") -> Stated:
        """Return a field of the house."""
        value: Any = self.house
        written: Any = self._written
        for name in fields:
            value = getattr(value, name) if isinstance(value, BaseModel) else None
            written = written.get(name) if isinstance(written, dict) else None
        is_angle = unit == "deg" and value is not None
        return Stated((HOUSE, *fields), math.radians(value) if is_angle else value, symbol, unit, written)

    def copied(self, group: tuple[str, ...], *fields: str) -> dict[str, Stated]:
        """Return fields of a part of the house that an element has under the same names."""
        return {name: self.given("", *group, name) for name in fields}

    def if_stated(self, group: tuple[str, ...], *fields: str) -> dict[str, Stated]:
        copies = self.copied(group, *fields).items()
        return {name: each for name, each in copies if isinstance(each.datum, float)}

    def fault(self, fields: Iterable[str], message: str) -> None:
        self.making.faults.append(((HOUSE, *fields), message))

    def rise(self, from_eave: Term) -> Term:
        """Return how far the roof is above the eaves, at a distance from the low wall."""
        rise = as_term(from_eave * of_angle(math.tan, self.pitch))
        return named(rise, "rise", "Rise of the roof above the eaves") if from_eave is self.run else rise

    def log_rise(self, from_eave: Term) -> Figure:
        """Return the height of the logs in a gable, at a distance from the low wall."""
        if self.roof.gables is None:
            return unknown(Missing((HOUSE, "roof", "gables")))
        return self._raised(self.rise(from_eave)) if self.roof.gables == "log" else 0.0

    def _raised(self, rise: Term) -> Figure:
        """Return a rise in the gable, with as much more as an entry raises a peak."""
        peak = self.story_height(self.top) + self.rise(self.run)
        rising = (wall_id(side, self.top) for side in SIDES if self.is_rising(side, self.top))
        stated = (self._stated_height(each, "height") for each in rising)
        higher = [each for each in stated if each and is_over(each, peak)]
        return rise + (max(higher, key=Term.plain) - peak) if higher else rise

    def is_rising(self, side: str, story: int) -> bool:
        """Return whether a wall is under the part of the roof that is above the eaves."""
        return story == self.top and (side in GABLE_SIDES or (self.is_shed and side == BACK))

    def story_height(self, story: int) -> Term:
        """Return the height of a story's logs, or of one of its walls if an entry makes that greater."""
        heights: list[Term] = [self.stories[story - 1]]
        for side in SIDES:
            is_peaked = self.is_rising(side, story) and self.roof.gables != "framed"
            stated = self._stated_height(wall_id(side, story), "eave_height" if is_peaked else "height")
            heights += [stated] if stated and is_over(stated, heights[0]) else []
        return max(heights, key=Term.plain)

    def height_of(self, stories: Iterable[int]) -> Term:
        return as_term(sum((self.story_height(each) for each in stories), start=as_term(0.0)))

    def walls(self, stories: Iterable[int], sides: Iterable[str] = SIDES) -> list[str]:
        return [wall_id(side, story) for story in stories for side in sides]

    def on_gable(self, gable: str, story: int, eave: str, distance: Term) -> Place:
        """Return the place at a distance from an eave wall. A wall's left end is as seen from outside."""
        is_near = (gable, eave) in ((RIGHT, FRONT), (LEFT, BACK)) or distance.datum == self.middle.datum
        return Place(wall_id(gable, story), distance if is_near else as_term(self.width - distance))


def stated_length(model: type[BaseModel], entry: dict[str, Any], path: FieldPath, name: str) -> Stated | None:
    """Return a length that an entry states, unless it is left out or faulty."""
    try:
        return Stated((*path, name), field_kinds(model)[name].parse(entry[name]), f"H[{entry['id']}]")
    except (KeyError, ValueError):
        return None
