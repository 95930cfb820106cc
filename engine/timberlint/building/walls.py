"""Log walls."""

from typing import Annotated

from timberlint.building.base import (
    Count,
    Designated,
    Element,
    Extent,
    Facts,
    Flag,
    LineLoad,
    LogReference,
    Named,
    Nothing,
    Rating,
    fact,
)
from timberlint.building.containers import Group, Reference
from timberlint.building.energy import Thermal
from timberlint.building.facts import Choice
from timberlint.building.settling import Settling


class Fire(Facts):
    """A required fire-resistance rating, and how it is shown."""

    required_rating: Rating = fact("The fire-resistance rating that the building code requires.")
    method: Annotated[str | None, Choice("prescriptive", "calculated", "tested")] = fact(
        "How the rating is shown; if not stated, prescriptive for a wall and calculated for a member."
    )
    document: Named = fact("The calculation or test report that shows the rating.")


class WallFire(Fire):
    """A wall's required fire-resistance rating, and how it is shown."""

    sealant_standard: Designated = fact(
        "The fire test standard of the joint sealant; none if no sealant is part of the rated assembly."
    )


class Wall(Element):
    """A log wall."""

    log: LogReference = fact("The log type of the wall.")
    height: Extent = fact("Height of the log courses; at the peak of a log gable.")
    eave_height: Extent = fact("Height at the eaves, for a log gable only.")
    length: Extent = fact("Length of the wall.")
    stands_on: Annotated[tuple[str, ...] | None, Reference(("walls",), several=True, may_be_none=True)] = (
        fact("The log wall beneath, if any, which then carries this wall's weight; a list if several.")
    )
    courses: Count = fact("Number of courses; height over that of a course, rounded up, if not stated.")
    exterior: Flag = fact("Whether the wall is on the outside of the building.")
    floor_load: LineLoad = fact("Dead and live load from all floors above the wall's first log.")
    roof_load: LineLoad = fact("Dead and snow or live load from all roofs above the wall's first log.")
    holds_logs_in_place: Flag = fact("Whether the fastening system holds each log at its height as it dries.")
    settling: Annotated[Settling | None, Group(Settling)] = fact("How total settling is determined.")
    fire: Annotated[WallFire | Nothing | None, Group(WallFire, may_be_none=True)] = fact(
        "The fire-resistance rating required of the wall."
    )
    thermal: Annotated[Thermal | None, Group(Thermal)] = fact("How the R-value and heat capacity are found.")
