"""Stacks of light framing that shrink."""

from typing import Annotated

from timberlint.building.base import Count, Distance, Element, Extent, Facts, Moisture, Text, fact
from timberlint.building.containers import Items
from timberlint.building.facts import Choice


class FramingMember(Facts):
    """Like pieces of lumber in a stack."""

    role: Annotated[str | None, Choice("joist", "plate", "stud")] = fact("How the piece lies in the stack.")
    size: Text = fact("Nominal size, such as 2x10.")
    count: Count = fact("How many lie one above another.")
    condition: Text = fact("Moisture designation on the grade stamp, such as S-DRY, S-GRN or KD 15.")
    length: Extent = fact("Length of a stud.")


class FramingStack(Element):
    """The framing that lies one piece above another through the height of a building."""

    species: Text = fact("Species of the lumber.")
    service_moisture: Moisture = fact("Moisture content in service.")
    location: Text = fact("A tabulated location, which gives the moisture content in service.")
    movement_allowance: Distance = fact("Shrinkage that the details allow for.")
    members: Annotated[tuple[FramingMember, ...] | None, Items(FramingMember)] = fact(
        "The pieces in the stack."
    )
