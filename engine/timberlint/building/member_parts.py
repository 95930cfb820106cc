"""The parts of a member that rules can read. They are worked out from its facts, and are not in the file."""

from typing import Annotated

from timberlint.building.base import Count, Extent, Facts, Flag, Place, Text, fact
from timberlint.building.containers import Reference

Beam = Annotated[tuple[str, ...] | None, Reference(("beams",))]
Post = Annotated[tuple[str, ...] | None, Reference(("posts",))]
Wall = Annotated[tuple[str, ...] | None, Reference(("walls",))]


class Bay(Facts):
    """One span or overhang of a beam."""

    beam: Beam = fact("The beam that it is part of.")
    name: Text = fact("Its name, such as span AB.")
    length: Extent = fact("Its length on plan.")
    start: Place = fact("Distance from the left support to its left end.")
    end: Place = fact("Distance from the left support to its right end.")
    is_overhang: Flag = fact("Whether it has a support at only one end.")


class Seat(Facts):
    """One support of a beam, or the foot of a post."""

    beam: Beam = fact("The beam that rests here; none for the foot of a post.")
    post: Post = fact("The post that stands here; none for the seat of a beam.")
    name: Text = fact("Its letter, from A at the left.")
    number: Count = fact("Its number, from 1 at the left.")
    position: Place = fact("Distance from the beam's left support.")
    is_last: Flag = fact("Whether it is the right support.")
    on_beam: Beam = fact("The beam beneath, or none.")
    on_post: Post = fact("The post beneath, or none.")
    on_wall: Wall = fact("The wall beneath, or none.")
    at: Place = fact("Its place along the beam or wall beneath; none if the file gives no place.")
    is_row: Flag = fact("Whether its beam is one of a row: it has a spacing, and no place on its support.")
    in_own_wall: Flag = fact("Whether it is the end of a header that rests in the wall that it carries.")


class Lintel(Facts):
    """What spans an opening in one wall: the courses above it, or its header."""

    opening: Annotated[tuple[str, ...] | None, Reference(("openings",))] = fact("The opening.")
    wall: Wall = fact("The wall that the opening's head is in.")
    span: Extent = fact("The width of the opening, or the span of its header.")


class Landing(Facts):
    """A seat on a wall that is, or may be, over an opening."""

    position: Place = fact("Distance from the left end of what spans the opening; none if it is not known.")
    span: Extent = fact("Length of what spans the opening.")
    is_header: Flag = fact("Whether it stands for the point and partial loads of a header in a wall above.")
    is_direct: Flag = fact("Whether it is on the opening's own wall, and not on one above.")
