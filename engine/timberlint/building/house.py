"""A house as a plan set gives it. ``making/`` turns it into walls, beams and posts."""

from dataclasses import dataclass, replace
from typing import Annotated, Any

from pydantic_core import core_schema

from timberlint.building.base import (
    AreaLoad,
    Count,
    Engineering,
    Facts,
    Flag,
    LogReference,
    Nothing,
    extent,
    fact,
)
from timberlint.building.containers import Group
from timberlint.building.facts import Choice, as_flag, is_none
from timberlint.building.measures import Measure, Slope
from timberlint.building.span_notation import MOST_SPANS, count_and_length, span_entries
from timberlint.building.supports import Spans
from timberlint.names import quoted

MOST_STORIES = 4
_MOST_PURLINS = 12
_MOST_POSTS = MOST_SPANS - 1

Spacing = Annotated[float | None, replace(extent("spacing"), example="2 ft")]
OnPlan = Annotated[float | None, replace(extent(""), example="24 ft")]
Offset = Annotated[float | None, Measure("in", "2 ft 6 in")]
DeadLoad = Annotated[float | None, Measure("psf", "15 psf")]


@dataclass(frozen=True)
class Lengths(Spans):
    """Several heights or places, which are written as spans are. No rule reads them."""

    noun: str = ""
    order: str = ""
    most: int = 0

    def parse(self, value: object) -> tuple[float, ...]:
        try:
            entries = [] if is_none(value) else span_entries(value)
            if sum(count_and_length(each)[0] for each in entries) > self.most:
                raise ValueError(f"There may be {self.most} {self.noun}s.")
            if len(entries) == 1 and (entries[0].isdecimal() or entries[0].isalpha()):
                raise ValueError(
                    f"{quoted(entries[0])} is not a {self.noun} with a unit. Give {self.hint()}."
                )
            return super().parse(value)
        except ValueError as error:
            raise ValueError(str(error).replace("span", self.noun)) from None

    def hint(self) -> str:
        return f"each {self.noun} from the {self.order}, such as {self.example}"


class Part(Group):
    """A part of the house. A bare yes says that there is one, and leaves its facts unknown."""

    def _wrap(self, value: object, validate: core_schema.ValidatorFunctionWrapHandler) -> Any:
        return super()._wrap({} if as_flag(value) else value, validate)

    def _forms_of_none(self) -> list[dict[str, Any]]:
        return [*super()._forms_of_none(), {"enum": [True, "yes"]}]


class PostRow(Facts):
    """The posts under a ridge, purlin or girder."""

    at: Annotated[
        tuple[float, ...] | None, Lengths(extent("place"), "10 ft, 22 ft", "place", "left", _MOST_POSTS)
    ] = fact("Distance from the centre of the left wall to each post.")
    count: Annotated[float | None, Measure("", "1", positive=True, most=_MOST_POSTS, whole=True)] = fact(
        "Number of evenly spaced posts under each member, if positions are not given."
    )
    log: LogReference = fact("The log type of the posts.")


Posts = Annotated[PostRow | Nothing | None, Part(PostRow, may_be_none=True)]


class Ridge(Facts):
    """The beam under the peak of a roof."""

    log: LogReference = fact("The log type of the ridge.")
    posts: Posts = fact("The posts under it, between the gables; none if not stated.")
    spliced: Flag = fact("Whether the ridge is cut over each post; unbroken if not stated.")


class Purlins(Facts):
    """The beams that run from gable to gable, evenly spaced between the eave and the peak."""

    log: LogReference = fact("The log type of the purlins.")
    each_side: Annotated[float | None, Measure("", "1", most=_MOST_PURLINS, whole=True)] = fact(
        "How many purlins each slope of the roof has."
    )
    posts: Posts = fact("The posts under each purlin, between the gables; none if not stated.")
    spliced: Flag = fact("Whether the purlins are cut over each post; unbroken if not stated.")


class Rafters(Facts):
    """The beams that run up the slope of a roof, each in one piece."""

    log: LogReference = fact("The log type of the rafters.")
    spacing: Spacing = fact("Distance between the centres of the rafters.")


class Trusses(Engineering):
    """Trusses that span from one eave wall to the other, and their design."""

    spacing: Spacing = fact("Distance between the centres of the trusses.")


class Roof(Facts):
    """The roof of a house."""

    shape: Annotated[str | None, Choice("gable", "shed")] = fact(
        "Its shape; a gable roof if not stated. A shed roof rises from the front to the back."
    )
    pitch: Annotated[float | None, Slope("deg", "12:12", most=75, subject="slope")] = fact(
        "The slope of the roof."
    )
    gables: Annotated[str | None, Choice("log", "framed", subject="gables")] = fact(
        "What the walls are made of above the eaves."
    )
    gable_weight: DeadLoad = fact("Weight per area of a framed gable; the roof's dead load if not stated.")
    eave_overhang: Offset = fact("How far the roof runs past the centre of an eave wall, on plan.")
    gable_overhang: Offset = fact("How far the roof runs past the centre of a gable wall.")
    dead_load: DeadLoad = fact("Dead load per area of roof surface, without its ridge, purlins and rafters.")
    snow_load: AreaLoad = fact("The design roof snow load, per area on plan.")
    live_load: AreaLoad = fact("The roof live load; as for any roof beam if not stated.")
    ceiling: Annotated[str | None, Choice("plaster", "other", "none")] = fact(
        "The ceiling under the roof, which sets its least deflection limit."
    )
    ridge: Annotated[Ridge | Nothing | None, Part(Ridge, may_be_none=True)] = fact(
        "The ridge beam. A shed roof or a roof on trusses leaves it out."
    )
    purlins: Annotated[Purlins | Nothing | None, Part(Purlins, may_be_none=True)] = fact(
        "The purlins. A roof on trusses leaves them out."
    )
    rafters: Annotated[Rafters | Nothing | None, Part(Rafters, may_be_none=True)] = fact(
        "The rafters. If not stated, what spans between the eaves, purlins and ridge is not checked."
    )
    trusses: Annotated[Trusses | Nothing | None, Part(Trusses, may_be_none=True)] = fact(
        "Trusses on the eave walls, in place of a ridge, purlins and rafters."
    )


class Joists(Facts):
    """The beams of a floor, which run from the front to the back."""

    log: LogReference = fact("The log type of the joists.")
    spacing: Spacing = fact("Distance between the centres of the joists.")
    count: Count = fact("How many joists there are in a row. With the floor's length, it gives the spacing.")


class Girder(Facts):
    """A beam under the joists, in one piece from left to right. The joists are cut over it."""

    log: LogReference = fact("The log type of the girder.")
    at: OnPlan = fact("Distance from the centre of the front wall; half the width if not stated.")
    posts: Posts = fact("The posts under it, between its ends; none if not stated.")


class Floor(Facts):
    """A floor that rests on top of a story's logs."""

    dead_load: DeadLoad = fact("Dead load per area, without its joists and girder.")
    live_load: AreaLoad = fact("Live load per area.")
    joists: Annotated[Joists | None, Part(Joists)] = fact("The joists.")
    girder: Annotated[Girder | Nothing | None, Part(Girder, may_be_none=True)] = fact(
        "The girder; none if not stated."
    )


class Loft(Floor):
    """A floor on top of the highest story, under the roof."""

    start: Offset = fact("Distance from the centre of the left wall to its left edge; 0 if not stated.")
    length: OnPlan = fact("Its length along the ridge; as far as the right wall if not stated.")


class House(Facts):
    """A house with four log walls. Its walls, beams and posts are made from this, with their loads."""

    length: OnPlan = fact("Length along the ridge, between the centres of the left and right walls.")
    width: OnPlan = fact("Width between the centres of the front and back walls, which are under the eaves.")
    log: LogReference = fact("The log type of the walls.")
    stories: Annotated[
        tuple[float, ...] | None, Lengths(extent("story"), "9 ft, 8 ft", "height", "bottom", MOST_STORIES)
    ] = fact("Height of the logs in each story, from the bottom, up to the eaves.")
    roof: Annotated[Roof | None, Group(Roof)] = fact("The roof.")
    floors: Annotated[Floor | Nothing | None, Part(Floor, may_be_none=True)] = fact(
        "The floor between one story and the next."
    )
    loft: Annotated[Loft | Nothing | None, Part(Loft, may_be_none=True)] = fact(
        "A loft or attic floor on top of the highest story."
    )
