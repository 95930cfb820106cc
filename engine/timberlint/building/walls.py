"""Log walls."""

from typing import Annotated

from timberlint.building.base import (
    AreaLoad,
    Count,
    Designated,
    Distance,
    Element,
    Engineering,
    Extent,
    Facts,
    Flag,
    LineLoad,
    LogReference,
    Named,
    Nothing,
    Rating,
    extent,
    fact,
)
from timberlint.building.containers import Group, Reference
from timberlint.building.energy import Thermal
from timberlint.building.facts import Choice
from timberlint.building.measures import Slope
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


class RoofStrip(Facts):
    """The width of roof that bears straight on a wall, where its members are not described."""

    width: Distance = fact("Width of the strip on plan, with its overhang.")
    slope: Annotated[float | None, Slope("deg", "12:12", most=75, subject="slope")] = fact(
        "The slope of the roof."
    )
    dead_load: AreaLoad = fact("Dead load per area of roof surface.")
    snow_load: AreaLoad = fact("Snow load per area on plan.")
    live_load: AreaLoad = fact("The roof live load; as for any roof beam if not stated.")
    spacing: Annotated[float | None, extent("spacing")] = fact(
        "Spacing of the trusses or rafters that bring it to the wall; a uniform load if not stated."
    )
    overrun: Distance = fact("Total overhang of the roof past both ends of the wall; 0 if not stated.")
    trusses: Annotated[Engineering | Nothing | None, Group(Engineering, may_be_none=True)] = fact(
        "The design of the trusses that carry it, if there are any."
    )


class Wall(Element):
    """A log wall."""

    log: LogReference = fact("The log type of the wall.")
    height: Extent = fact("Height of the log courses; at the peak of a log gable.")
    eave_height: Extent = fact("Height at the eaves, for a log gable only.")
    peak_position: Distance = fact("Distance from the left end to a log gable's peak; halfway if not stated.")
    floor_height: Extent = fact("Height at which a floor bears on the wall; its top or eaves if not stated.")
    length: Extent = fact("Length of the wall.")
    stands_on: Annotated[tuple[str, ...] | None, Reference(("walls",), several=True, may_be_none=True)] = (
        fact("The log wall beneath, if any, which then carries this wall's weight; a list if several.")
    )
    courses: Count = fact("Number of courses of logs; worked out from the wall's height if not stated.")
    exterior: Flag = fact("Whether the wall is on the outside of the building.")
    floor_load: LineLoad = fact("Dead and live load from all floors above the wall's first log.")
    roof_load: LineLoad = fact("Dead and snow or live load from all roofs above the wall's first log.")
    roof_strip: Annotated[RoofStrip | Nothing | None, Group(RoofStrip, may_be_none=True)] = fact(
        "A strip of roof that bears on it, from which its roof load is worked out."
    )
    framing_weight: LineLoad = fact("Weight of a framed gable or wall that stands on it; 0 if not stated.")
    floors_described: Flag = fact("Whether every floor on this wall is described, so it needs no floor load.")
    roofs_described: Flag = fact("Whether every roof on this wall is described, so it needs no roof load.")
    holds_logs_in_place: Flag = fact("Whether the fastening system holds each log at its height as it dries.")
    settling: Annotated[Settling | None, Group(Settling)] = fact("How total settling is determined.")
    fire: Annotated[WallFire | Nothing | None, Group(WallFire, may_be_none=True)] = fact(
        "The fire-resistance rating required of the wall."
    )
    thermal: Annotated[Thermal | None, Group(Thermal)] = fact("How the R-value and heat capacity are found.")
