"""Things in or against a log wall, which must let it settle."""

from typing import Annotated

from timberlint.building.base import (
    Designated,
    Distance,
    Element,
    Engineering,
    Extent,
    Facts,
    Flag,
    Named,
    Nothing,
    Rating,
    Text,
    extent,
    fact,
)
from timberlint.building.containers import Group, Reference
from timberlint.building.energy import Transmittance
from timberlint.building.facts import Choice
from timberlint.building.measures import OPENING
from timberlint.building.nominal_sizes import NominalSizes
from timberlint.building.stories import Stories

OpeningSize = Annotated[float | None, extent(OPENING)]
WallsOrNone = Annotated[tuple[str, ...] | None, Reference(("walls",), several=True, may_be_none=True)]


class Attached(Element):
    wall: Annotated[tuple[str, ...] | None, Reference(("walls",), several=True)] = fact(
        "The log wall that it is in or settles with; a list if there are several."
    )
    involved_height: Extent = fact("Height of log wall whose settling it must take up.")


class Spanning(Attached):
    stories: Annotated[str | None, Stories()] = fact(
        "The stories that it spans. Its walls and involved height follow from these."
    )


class FrameAllowance(Facts):
    """What the frame, shims and bucks add to a nominal size."""

    width: Distance = fact("What they add to the width, in all.")
    height: Distance = fact("What they add to the height, in all, without the settling space.")


class Opening(Attached):
    """A door, window or other opening in a log wall."""

    involved_height: OpeningSize = fact(
        "Height of log wall that settles around it; its height if not stated."
    )
    kind: Text = fact("What it is, such as door or window.")
    size: Annotated[str | None, NominalSizes()] = fact(
        "Nominal width and height of the door or window, in place of those of its rough opening."
    )
    frame_allowance: Annotated[FrameAllowance | None, Group(FrameAllowance)] = fact(
        "What the frame, shims and bucks add to the nominal size; a generous figure if not stated."
    )
    head_height: OpeningSize = fact(
        "In place of sill_height: height of the door's or window's top above the foot of the wall."
    )
    width: OpeningSize = fact("Width of the rough opening.")
    height: OpeningSize = fact("Height of the rough opening in the logs, settling space included.")
    frame_height: OpeningSize = fact(
        "Height of the frame with its bucks, if the rough opening is to be cut to suit the settling space."
    )
    position: Distance = fact("Distance from the left end of the wall to its centre.")
    sill_height: Distance = fact("Height of the sill above the foot of the wall.")
    header: Annotated[tuple[str, ...] | None, Reference(("beams",), may_be_none=True)] = fact(
        "The beam that carries the wall over it; the courses above, if not stated."
    )
    engineering: Annotated[Engineering | Nothing | None, Group(Engineering, may_be_none=True)] = fact(
        "An engineer's design of what spans it."
    )
    settling_space: Distance = fact("Clear gap left above the frame.")
    u_factor: Transmittance = fact("U-factor of the door or window.")
    sliding_joint: Flag = fact("Whether the bucks and the trim let the logs slide down freely.")
    counter_flashing: Flag = fact("Whether it has counter-flashing that moves with the wall.")


class Abutment(Spanning):
    """A frame wall, cabinet, chimney or the like that meets a log wall and does not settle."""

    kind: Text = fact("What it is, such as frame-wall, cabinet or chimney.")
    settling_space: Distance = fact("Clear gap left above it.")
    sliding_joint: Flag = fact("Whether the joint and its trim let the logs slide down freely.")
    exterior: Flag = fact("Whether it passes through the outside of the building.")
    counter_flashing: Flag = fact("Whether it has counter-flashing that moves with the building.")


class Stair(Spanning):
    """A stair between levels that settle."""

    adjustment: Distance = fact("Loss of floor-to-floor height that the stair can take up.")


class Service(Spanning):
    """Plumbing, ductwork or wiring that runs vertically through a floor, ceiling or roof."""

    kind: Annotated[str | None, Choice("plumbing", "duct", "wiring")] = fact("What it carries.")
    movement: Distance = fact("Movement that its flexible connection, slack or spare space allows.")
    exterior: Flag = fact("Whether it passes through the roof.")
    counter_flashing: Flag = fact("Whether it has counter-flashing that moves with the roof.")


class Firestop(Facts):
    """A through-penetration firestop system."""

    standard: Designated = fact("The standard that the firestop system was tested to.")
    f_rating: Rating = fact("F rating of the firestop system.")


class Penetration(Spanning):
    """Something that passes through a log wall."""

    kind: Annotated[str | None, Choice("pipe", "conduit", "duct", "other")] = fact("What passes through.")
    material: Text = fact("What it is made of, such as steel, iron, copper or plastic.")
    perpendicular: Flag = fact("Whether it crosses the logs at a right angle.")
    level: Flag = fact("Whether it is level, or nearly so.")
    flexible_connections: Flag = fact("Whether it has a flexible connection at each end.")
    settling_space: Distance = fact("Clear gap left for the wall to settle.")
    counter_flashing: Flag = fact("Whether it has counter-flashing that moves with the wall.")
    firestop: Annotated[Firestop | Nothing | None, Group(Firestop, may_be_none=True)] = fact(
        "The firestop system, in a rated wall."
    )
    tested_assembly: Named = fact("The approved rated assembly that was tested with this penetration in it.")
    annular_fill: Named = fact("The fire test report on the fill around a metal pipe or steel conduit.")
