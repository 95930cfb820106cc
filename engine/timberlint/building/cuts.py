"""Notches, holes and joints, and where they lie along a beam."""

import math
from typing import Annotated

from timberlint.building.base import Diameter, Distance, Element, Engineering, Nothing, Size, fact
from timberlint.building.containers import Group, Reference
from timberlint.building.facts import Choice
from timberlint.building.measures import Measure, Share


class Cut(Element):
    """A notch or hole in a beam, or a joint in a fully supported wall log."""

    member: Annotated[tuple[str, ...] | None, Reference(("beams", "walls"), several=True)] = fact(
        "The beam that is cut, or a list of them; for a joint, the wall."
    )
    kind: Annotated[str | None, Choice("notch", "round-hole", "rectangular-hole", "joint", subject="cut")] = (
        fact("The type of cut.")
    )
    position: Annotated[
        float | str | None, Measure("in", "3 ft", words=("left-support", "right-support"), signed=True)
    ] = fact(
        "Distance from the left support to its centre, negative on a left overhang; or the support that a "
        "notch starts at."
    )
    face: Annotated[str | None, Choice("top", "bottom")] = fact("The face that a notch is cut in.")
    depth: Size = fact("Vertical size of a notch or rectangular hole.")
    length: Size = fact("Size along the span of a notch or rectangular hole.")
    diameter: Diameter = fact("Diameter of a round hole.")
    elevation: Distance = fact("Height of a hole's centre above the bottom face, or the points of a cope.")
    removed: Annotated[float | None, Share("%", "50%", most=100)] = fact(
        "Share of a wall log's cross-section that the cut removes."
    )
    engineering: Annotated[Engineering | Nothing | None, Group(Engineering, may_be_none=True)] = fact(
        "An engineer's analysis of this cut."
    )

    @property
    def width(self) -> float | None:
        """The cut's size along the span."""
        return self.diameter if self.kind == "round-hole" else self.length

    def centre(self, span: float | None) -> float | None:
        """Return the distance from the left support to the cut's centre.

        ``span`` runs to the right support. An unknown size counts as zero, and an unknown span as endless.
        """
        half = (self.width or 0) / 2
        if isinstance(self.position, str):
            return half if self.position == "left-support" else (span or math.inf) - half
        return self.position
