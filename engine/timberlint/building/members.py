"""Beams and posts."""

from typing import Annotated

from timberlint.building.attached import Spanning, WallsOrNone
from timberlint.building.base import (
    AreaLoad,
    Count,
    Distance,
    Element,
    Engineering,
    Extent,
    Facts,
    Flag,
    Force,
    LineLoad,
    LogReference,
    Named,
    Nothing,
    Place,
    Size,
    extent,
    fact,
)
from timberlint.building.containers import Group, Items
from timberlint.building.facts import Choice
from timberlint.building.measures import Slope, SpanRatio
from timberlint.building.supports import Overhanging, Spans, Support, Supports
from timberlint.building.walls import Fire

BearsOn = Annotated[tuple[Support, ...] | None, Supports()]


class MemberFire(Fire):
    """A beam's or post's required fire-resistance rating, and how it is shown."""

    top_protected: Flag = fact(
        "Whether a rated floor or roof shields the top of a beam; exposed if not stated."
    )
    connection_cover: Distance = fact("Least thickness of wood between a fire and the member's connectors.")
    connection_covering: Named = fact("The approval of a covering or coating that protects its connectors.")


class SettlingDevice(Facts):
    """A screw jack or the like."""

    travel: Distance = fact("How far the device can be lowered.")
    adjustable: Flag = fact("Whether the device can be adjusted.")
    accessible: Flag = fact("Whether the device can be reached in the finished building.")
    engineered: Flag = fact("Whether the device is engineered.")
    plate_width: Size = fact("Width of the plate that bears on the wood.")
    plate_length: Size = fact("Length of that plate; its width if not stated.")
    at_top: Flag = fact("Whether the device is on top of the post, under a beam; at its foot if not stated.")
    adjustments: Count = fact("How many times it is to be lowered, in equal steps, as the walls settle.")


class Post(Spanning):
    """A post or column, or any other support of a point load that does not settle."""

    log: LogReference = fact("The log type of the post.")
    length: Extent = fact("Length between ends that are held against sway.")
    bears_on: BearsOn = fact("The beam, wall or post that it stands on; the foundation if not stated.")
    eccentricity: Distance = fact("Distance from the centre of the post to its load; 0 if not stated.")
    braced: Flag = fact("Whether a wall braces the post's weaker direction over its full height.")
    dead_load: Force = fact("Dead load on the post, with its own weight.")
    live_load: Force = fact("Floor live load on the post; 0 if it carries no floor.")
    snow_load: Force = fact(
        "Snow load on the post, or its roof live load if that is more; 0 if it carries no roof."
    )
    fire: Annotated[MemberFire | Nothing | None, Group(MemberFire, may_be_none=True)] = fact(
        "The fire-resistance rating required of the post."
    )
    engineering: Annotated[Engineering | Nothing | None, Group(Engineering, may_be_none=True)] = fact(
        "An engineer's design of the post, where it lies outside what is calculated here."
    )
    wall: WallsOrNone = fact("The log wall that it must settle with; a list if there are several.")
    settling_device: Annotated[SettlingDevice | Nothing | None, Group(SettlingDevice, may_be_none=True)] = (
        fact("The device that lowers the post as the walls settle.")
    )


class LineLoads(Facts):
    """Loads per length of beam, besides those from its spacing."""

    dead: LineLoad = fact("Dead load per length.")
    live: LineLoad = fact("Floor live load per length.")
    snow: LineLoad = fact("Snow load per length.")


class PointLoad(Facts):
    """A load at one place on a beam."""

    position: Place = fact("Distance of the load from the left support; negative on a left overhang.")
    dead: Force = fact("Dead load.")
    live: Force = fact("Floor live load.")
    snow: Force = fact("Snow load.")


class PartialLoad(Facts):
    """A load along part of a beam."""

    start: Place = fact("Distance from the left support to its left end; negative on a left overhang.")
    end: Place = fact("Distance from the left support to its right end.")
    dead: LineLoad = fact("Dead load per length.")
    live: LineLoad = fact("Floor live load per length.")
    snow: LineLoad = fact("Snow load per length.")


class Overhangs(Facts):
    """How far a beam runs on past its end supports, on plan."""

    left: Distance = fact("Overhang past the left support; 0 if not stated.")
    right: Distance = fact("Overhang past the right support; 0 if not stated.")


class Beam(Element):
    """A beam, joist, rafter, purlin or header."""

    log: LogReference = fact("The log type of the beam.")
    span: Annotated[float | None, extent("span")] = fact(
        "Clear span between the faces of the supports, on plan."
    )
    spans: Annotated[tuple[float, ...] | None, Spans(extent("spans"))] = fact(
        "In place of span, for one unbroken member: the spans between the centres of its supports, on plan."
    )
    overhangs: Annotated[Overhangs | Nothing | None, Overhanging(Overhangs, may_be_none=True)] = fact(
        "How far it runs on past its end supports."
    )
    slope: Annotated[float | None, Slope("deg", "12:12", most=75, subject="slope")] = fact(
        "Its slope, with the left end the low one; level if not stated."
    )
    thrust: Flag = fact(
        "Whether a sloping member leans on the opposite rafter or a ridge board, and so pushes outward."
    )
    bears_on: BearsOn = fact("What holds up each support, from the left.")
    use: Annotated[str | None, Choice("floor", "roof", "header", subject="use")] = fact(
        "What the beam carries."
    )
    supports: Annotated[
        str | None, Choice("simple", "cantilever", "continuous", "truss", "knee-braced", subject="supports")
    ] = fact("How it is supported; as its spans and overhangs show, if not stated.")
    fire: Annotated[MemberFire | Nothing | None, Group(MemberFire, may_be_none=True)] = fact(
        "The fire-resistance rating required of the beam."
    )
    spacing: Annotated[float | None, extent("spacing")] = fact("Width of floor or roof that it carries.")
    dead_load: AreaLoad = fact("Dead load per area of its surface, without the beam's own weight.")
    live_load: AreaLoad = fact("Live load per area; on a roof beam, the roof live load.")
    snow_load: AreaLoad = fact("Snow load per area on plan.")
    line_load: Annotated[LineLoads | Nothing | None, Group(LineLoads, may_be_none=True)] = fact(
        "Loads per length of beam."
    )
    point_loads: Annotated[tuple[PointLoad, ...] | None, Items(PointLoad)] = fact("Concentrated loads.")
    partial_loads: Annotated[tuple[PartialLoad, ...] | None, Items(PartialLoad)] = fact(
        "Loads along part of its length."
    )
    bearing_length: Size = fact("Length of the seat at each end.")
    inner_bearing_length: Size = fact("Length of the seat at an inner support; as at the ends if not stated.")
    bearing_width: Size = fact("Width of each seat.")
    hold_down: Force = fact("Uplift that its connection to each support is designed to resist.")
    deflection_limit: Annotated[float | None, SpanRatio("", "L/360", least=30)] = fact(
        "Greatest deflection under live or snow load, as a share of the span."
    )
    ceiling: Annotated[str | None, Choice("plaster", "other", "none")] = fact(
        "The ceiling that a roof beam carries, which sets its least deflection limit."
    )
    unbraced_length: Distance = fact(
        "Length between sideways supports of the top edge; the span if not stated."
    )
    unbraced_bottom: Distance = fact(
        "Length between sideways supports of the bottom edge; the longest span if not stated."
    )
    engineering: Annotated[Engineering | Nothing | None, Group(Engineering, may_be_none=True)] = fact(
        "An engineer's design of the beam, where it lies outside what is calculated here."
    )

    @property
    def span_lengths(self) -> tuple[float, ...]:
        """Its spans from the left, or nothing if they are unknown."""
        return self.spans or ((self.span,) if self.span else ())

    @property
    def between_supports(self) -> float | None:
        """The distance from its left support to its right one."""
        return sum(self.span_lengths) or None

    @property
    def overhang_lengths(self) -> tuple[float, float]:
        if not isinstance(self.overhangs, Overhangs):
            return 0.0, 0.0
        return self.overhangs.left or 0.0, self.overhangs.right or 0.0
