"""What all the models share."""

from dataclasses import replace
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field
from pydantic.json_schema import JsonSchemaValue

from timberlint.building.containers import Confirmations, Local, Reference
from timberlint.building.facts import Designation, Evidence, FieldKind, FreeText, YesNo, as_text, is_blank
from timberlint.building.measures import Measure, Percentage
from timberlint.names import quoted

BUILDING_ID = "building"
CONFIRMED = "confirmed"
_LONGEST_ID = 200

Nothing = Literal["none"]
Text = Annotated[str | None, FieldKind()]
Label = Annotated[str | None, FreeText()]
Named = Annotated[str | None, Evidence()]
Designated = Annotated[str | None, Designation()]
Flag = Annotated[bool | None, YesNo()]
Count = Annotated[float | None, Measure("", "2", positive=True, whole=True)]
Size = Annotated[float | None, Measure("in", "7 1/2 in", positive=True)]
# Nothing of this kind is under an inch, so 2.400 mm with a thousands point is refused and not misread.
_EXTENT = Measure("in", "8 ft 6 in", positive=True, least=1)
Extent = Annotated[float | None, _EXTENT]
Diameter = Annotated[float | None, Measure("in", "7 1/2 in", positive=True, subject="diameter")]
Distance = Annotated[float | None, Measure("in", "1 1/2 in")]
Place = Annotated[float | None, Measure("in", "3 ft", signed=True)]
Area = Annotated[float | None, Measure("in2", "52 in2", positive=True)]
Force = Annotated[float | None, Measure("lb", "3000 lb")]
LineLoad = Annotated[float | None, Measure("plf", "400 plf")]
AreaLoad = Annotated[float | None, Measure("psf", "40 psf")]
Stress = Annotated[float | None, Measure("psi", "350 psi", positive=True)]
Rating = Annotated[float | None, Measure("hr", "1 hr", most=24, subject="rating")]
Moisture = Annotated[float | None, Percentage("%", "12%", positive=True, most=200, subject="moisture")]
Gravity = Annotated[float | None, Measure("", "0.42", least=0.1, most=1.5)]
LogReference = Annotated[tuple[str, ...] | None, Reference(("logs",))]
LocalFacts = Annotated[dict[str, str] | None, Local()]
Reasons = Annotated[dict[str, str] | None, Confirmations()]


REMARKS = ("sheet", "count", "notes", "ifc_guid", CONFIRMED)
"""The fields that every element has, and that a schedule or form puts last."""


def extent(subject: str) -> Measure:
    """Return the kind of field for a height, span or spacing that has marks of its own in the trade."""
    return replace(_EXTENT, subject=subject)


def fact(description: str) -> Any:
    """Return an optional field, which is unknown if it is left out."""
    return Field(default=None, description=description)


class Facts(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class _Id(FreeText):
    def _validate(self, value: object) -> str:
        if is_blank(value):
            raise ValueError("Every element needs an id.")
        text = as_text(value)
        if text.casefold() in (BUILDING_ID, "none"):
            raise ValueError(f"The id {quoted(text)} is reserved. Choose another.")
        if len(text) > _LONGEST_ID:
            raise ValueError(f"An id may have {_LONGEST_ID} characters.")
        return text

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> JsonSchemaValue:
        return self.forms()[0]


class Element(Facts):
    id: Annotated[str, _Id()] = Field(description="A name, unique in the file.")
    notes: Label = fact("Any remark. No rule reads it.")
    sheet: Label = fact("Where the drawings show it.")
    count: Count = fact("How many identical copies there are.")
    ifc_guid: Label = fact("Its GUID in a BIM model.")
    local: LocalFacts = fact("Facts that a local rule pack asks for.")
    confirmed: Reasons = fact("Why each doubted figure of this element is right.")


class Engineering(Facts):
    """An analysis by a registered design professional."""

    by: Named = fact("The registered design professional.")
    document: Named = fact("The calculation or drawing that holds the analysis.")
