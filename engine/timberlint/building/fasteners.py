"""Fasteners, connectors and wood dowels."""

import re
from typing import Annotated, Any

from pydantic import model_validator

from timberlint.building.attached import Spanning, WallsOrNone
from timberlint.building.base import (
    Designated,
    Diameter,
    Distance,
    Element,
    Flag,
    Force,
    Gravity,
    Named,
    fact,
)
from timberlint.building.facts import Choice
from timberlint.building.measures import Angle, Measure

_GRADE_IN_TEXT = re.compile(r"\b(?:grade|gr\.?|ss|sq)[ -]*([1-9][0-9])\b(?![ -]*ga)", re.IGNORECASE)


class Fastener(Spanning):
    """A fastener or connector."""

    wall: WallsOrNone = fact("The log wall that it is in; a list if it runs through several.")
    kind: Annotated[
        str | None, Choice("bolt", "lag-screw", "nail", "screw", "connector", "other", subject="fastener")
    ] = fact("The type of fastener.")
    standard: Designated = fact(
        "The product standard that it meets; for other kinds, the analysis or test report."
    )
    steel_grade: Annotated[float | None, Measure("", "33", positive=True, most=100)] = fact(
        "Grade of a connector's steel, in ksi, unless its standard names the grade."
    )
    angle_from_vertical: Annotated[float | None, Angle("deg", "90 deg", least=-180, most=180)] = fact(
        "Angle between the fastener and the vertical."
    )
    head_depth: Distance = fact("How far the head lies below the surface of the log.")
    exposed: Flag = fact("Whether the head is exposed to the outside.")
    moisture_protected: Flag = fact("Whether an exposed head is protected so that water cannot collect.")
    accommodates_settling: Flag = fact("Whether a vertical fastener lets the logs settle.")
    attaches_abutment: Flag = fact("Whether it fixes something that does not settle to the wall.")
    slot_travel: Distance = fact("How far the fastener can move in its vertical slot as the wall settles.")
    oversized_washer: Flag = fact("Whether there is an oversized washer under the head.")
    washer_turns: Flag = fact("Whether the washer is free to turn under the head.")
    wood_cover: Distance = fact("Thickness of wood between the fastener and a fire.")
    fire_covering: Named = fact("The approval of a covering or coating that protects it from fire.")

    @model_validator(mode="before")
    @classmethod
    def _grade_from_standard(cls, data: Any) -> Any:
        if isinstance(data, dict) and (grades := _GRADE_IN_TEXT.findall(str(data.get("standard")))):
            stated = data.get("steel_grade")
            # Of two grades that disagree, the lower is the safe one.
            if stated is None or (str(stated).isdecimal() and int(stated) > int(min(grades))):
                return {**data, "steel_grade": min(grades)}
        return data


class Dowel(Element):
    """A wood dowel in a joint."""

    diameter: Diameter = fact("Diameter of the dowel.")
    dowel_gravity: Gravity = fact("Specific gravity of the dowel.")
    timber_gravity: Gravity = fact("Specific gravity of the timber that it joins.")
    shear_planes: Annotated[float | None, Measure("", "2", least=1, most=2, whole=True)] = fact(
        "1 for single shear, 2 for double shear."
    )
    load: Force = fact("Lateral load on one dowel.")
