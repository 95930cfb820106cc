"""The kinds of entity that a building has, and the links that rules can follow between them."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from pydantic import BaseModel

from timberlint.building.attached import Attached
from timberlint.building.base import BUILDING_ID, CONFIRMED
from timberlint.building.containers import Group, field_kinds
from timberlint.building.house import Lengths
from timberlint.building.index import Index
from timberlint.building.member_parts import Bay, Landing, Lintel, Seat
from timberlint.building.model import Building, Includes, Typical, element_lists
from timberlint.building.stacks import Stack
from timberlint.language.types import FLAG, NUMBER, Type
from timberlint.problems import FieldPath


class Link(NamedTuple):
    type: Type
    description: str


def _one(kind: str, description: str) -> Link:
    return Link(Type("entity", kind=kind), description)


def _many(kind: str, description: str) -> Link:
    return Link(Type("list", kind=kind), description)


_LINKS = {
    "logs": {kind: _many(kind, f"The {kind} made of this log type.") for kind in ("walls", "beams", "posts")},
    "walls": {
        "walls_above": _many("walls", "Every wall that stands on this one, directly or not."),
        "walls_below": _many("walls", "Every wall that this one stands on, directly or not."),
        "walls_on": _many("walls", "The walls that stand directly on this one."),
        "openings": _many("openings", "The openings in this wall."),
        "stacks": _many("Stack", "Each run of walls from the foundation up to this one."),
        "headers": _many("beams", "The beams that its openings name as their headers."),
        "carried": _many("Seat", "The seats of the beams and posts that bear on it."),
    },
    "openings": {
        "overlapping": _many("openings", "An opening that takes up some of the same part of its wall."),
        "lintels": _many("Lintel", "What spans it, in each wall that its head is in."),
    },
    "beams": {
        "cuts": _many("cuts", "The cuts in this beam."),
        "bays": _many("Bay", "Its spans and overhangs, from the left."),
        "seats": _many("Seat", "Its supports, from the left, whether or not the file says what they are."),
        "carried": _many("Seat", "The seats of the beams and posts that bear on it."),
        "openings": _many("openings", "The openings that name it as their header."),
        "lintels": _many("Lintel", "For a header, the stretch of wall that it carries at each opening."),
    },
    "posts": {
        "seats": _many("Seat", "Its foot, whether or not the file says what that stands on."),
        "carried": _many("Seat", "The seats of the beams and posts that bear on it."),
    },
    "cuts": {
        "beam": _one("beams", "The beam that is cut; none for a cut in a wall."),
        "wall": _one("walls", "The wall that is cut; none for a cut in a beam."),
        "bay": _one("Bay", "The span or overhang that its centre is in."),
        "left_neighbours": _many(
            "cuts",
            "The next cut to the left on the same beam and, past any engineered ones, the next ordinary one.",
        ),
        "nearest_notches": _many("cuts", "The nearest notch on each side, on the same beam."),
    },
}
_PART_LINKS = {
    "Seat": {
        "row": _many("Seat", "This seat, and the others in one row of beams or of copies of its support."),
        "repeats": Link(NUMBER, "How many seats of its row are those of its own member."),
        "leads_row": Link(FLAG, "Whether it is the first of its row."),
        "previous": _one(
            "Seat", "The nearest placed seat to its left on a wall, not a floor beam's; or none."
        ),
        "next": _one("Seat", "The same, to its right."),
    },
    "Lintel": {
        BUILDING_ID: _one(BUILDING_ID, "The whole building."),
        "stack": _one("Stack", "The walls that the opening is in."),
        "landings": _many("Landing", "The seats on its wall, and on those above, that may be over it."),
    },
    "Landing": {"seat": _one("Seat", "The seat that lands there.")},
}
UPWARD_LINKS = ("carried", "headers", "landings", "walls_on")
"""The links that lead up the load path, which has no circle."""
NEWER_NAMES = {
    "beams": {"spans", "overhangs", "slope", "thrust", "bears_on", "partial_loads", "hold_down"}
    | {"inner_bearing_length", "unbraced_bottom", "bays", "seats", "carried", "openings", "lintels"},
    "posts": {"bears_on", "eccentricity", "braced", "seats", "carried", "stories"},
    "walls": {"walls_on", "stacks", "headers", "carried", "peak_position", "roof_strip", "framing_weight"}
    | {"floor_height", "floors_described", "roofs_described"},
    "openings": {"header", "engineering", "lintels", "size", "frame_allowance"}
    | {"head_height", "frame_height"},
    "cuts": {"bay"},
    "logs": {"flat_width", "groove_depth"},
    BUILDING_ID: {"house", "system"},
    "Site": {"postal_code"},
    **{kind: {"stories"} for kind in ("abutments", "stairs", "services", "penetrations", "fasteners")},
}
"""Fields and links that are newer than amendments, which may have used the name for a value of their own."""
_STACKS = {
    "stacks": _many("Stack", "Each run of the walls that it names in which one stands on the next."),
}
_TO_BUILDING = {BUILDING_ID: _one(BUILDING_ID, "The whole building.")}


def _nested(kind: str, model: type[BaseModel]) -> Iterator[tuple[str, type[BaseModel]]]:
    yield kind, model
    for each in field_kinds(model).values():
        if isinstance(each, Group):
            yield from _nested(each.type.kind, each.model)


@cache
def models_of(building: type[Building]) -> dict[str, type[BaseModel]]:
    """Return the model of each kind of entity that such a building has."""
    return dict(_nested(BUILDING_ID, building)) | {
        each.__name__: each for each in (Stack, Bay, Seat, Lintel, Landing)
    }


MODELS = models_of(Building)
"""The built-in kinds."""


def links_of(kind: str, building: type[Building] = Building) -> dict[str, Link]:
    if (model := element_lists(building).get(kind)) is None:
        return _PART_LINKS.get(kind, {})
    stacks = _STACKS if issubclass(model, Attached) else {}
    return {**_LINKS.get(kind, {}), **stacks, **_TO_BUILDING}


def types_of(kind: str, building: type[Building] = Building) -> dict[str, Type]:
    """Return everything that a rule can read from an entity of this kind."""
    fields = field_kinds(models_of(building)[kind]).items()
    types = {name: each.type for name, each in fields if not isinstance(each, Includes | Lengths | Typical)}
    # Rules meet a cut once for each of its members, through ``beam`` or ``wall``.
    types.pop("member", None)
    types.pop("local", None)
    types.pop(CONFIRMED, None)
    return types | {name: link.type for name, link in links_of(kind, building).items()}


def model_at(path: FieldPath, building: type[Building] = Building) -> type[BaseModel]:
    """Return the model that holds the last field of a path."""
    model: type[BaseModel] = building
    for name in [part for part in path if isinstance(part, str)][:-1]:
        holder = field_kinds(model)[name]
        assert isinstance(holder, Group)
        model = holder.model
    return model


def described(index: Index, path: FieldPath) -> tuple[str | None, str]:
    """Return what the field at a path is, and how to write it."""
    model, field = model_at(path, type(index.building)), str(path[-1])
    return model.model_fields[field].description, field_kinds(model)[field].hint()
