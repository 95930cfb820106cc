"""Log types."""

from typing import Annotated, Any

from pydantic import model_validator

from timberlint.building.base import (
    Area,
    Diameter,
    Distance,
    Element,
    Engineering,
    Facts,
    Flag,
    Gravity,
    Moisture,
    Named,
    Nothing,
    Size,
    Text,
    fact,
)
from timberlint.building.containers import Group
from timberlint.building.energy import Chinking
from timberlint.building.facts import Choice, is_blank
from timberlint.building.measures import Measure, Percentage
from timberlint.building.wood import DesignValues, Reduction, Treatment

ROUND_FACES = {"d-log": 1, "double-d": 2}
"""The shapes that have a flat top and bottom, and how many round faces each has."""
_BEARING = Choice("flat", "coped", "noncontact", subject="bearing")
Shrinkage = Annotated[float | None, Percentage("%", "4.3%", least=1, most=20)]


class Inscribed(Facts):
    """The largest rectangle that fits in a wall log's profile."""

    width: Size = fact("Width of the inscribed rectangle.")
    height: Size = fact("Height of the inscribed rectangle.")


class Cope(Facts):
    """The lengthwise groove in the underside of a log."""

    depth: Distance = fact("Depth of the cope.")
    width: Size = fact("Width between the points of the cope.")
    air_space: Distance = fact("Height from the top of the cope to the log beneath, before installation.")
    contoured: Flag = fact("Whether the cope is shaped to match the log beneath.")


class Kerf(Facts):
    """A lengthwise saw cut that controls checking."""

    depth: Distance = fact("Depth of the kerf.")
    width: Size = fact("Width of the kerf. Stating it reduces the wood deducted from a beam or post.")
    covered: Flag = fact(
        "Whether the log above, a notch or a sealant fully covers the kerf from the weather."
    )
    opposite_cope: Flag = fact("Whether the kerf is cut in the face opposite the cope.")


class InterlockingNotches(Facts):
    """The notches that join logs at corners and intersections."""

    self_locking: Flag = fact("Whether the shape of the notch keeps the two logs from separating.")
    fastened: Flag = fact("Whether mechanical fasteners keep the two logs from separating.")


class Log(Element):
    """A log type, used by walls, beams and posts."""

    species: Text = fact("The species: a table heading, its abbreviation, or the everyday name.")
    grade: Text = fact("The grade as tabulated, such as No. 1, Unsawn, Header or Wall Log 40.")
    agency: Annotated[str | None, Choice("LHC", "TP", "other", "none", subject="agency")] = fact(
        "The grading agency; none if the logs are not graded."
    )
    shape: Annotated[
        str | None,
        Choice("round", "sawn-round", "d-log", "double-d", "rectangular", "other", subject="shape"),
    ] = fact("The shape of the cross-section.")
    diameter: Diameter = fact(
        "Diameter of a round shape, at the small end; or of the curve of a D-log's or double-D's face."
    )
    butt_diameter: Annotated[
        float | Nothing | None, Measure("in", "15 in", positive=True, words=("none",), subject="diameter")
    ] = fact("Diameter at the large end of a tapered log; none if it is milled to one size.")
    width: Size = fact("Overall width of a rectangular log, a D-log or a double-D.")
    flat_width: Size = fact(
        "Width of the flat top or bottom, whichever is less, across any tongues and grooves but no chamfer."
    )
    groove_depth: Distance = fact("Depth of the grooves that take the tongues of the log beneath; 0 if none.")
    height: Size = fact("Depth of a rectangular or sawn-round member.")
    inscribed: Annotated[Inscribed | None, Group(Inscribed)] = fact(
        "The largest rectangle within the profile, for a wall log used as a header."
    )
    stack_height: Size = fact("Height that one log adds to a wall, without any chinked joint.")
    area: Area = fact("Average area of the cross-section; that of a standard profile follows from its sizes.")
    min_width: Size = fact(
        "Narrowest horizontal wood through the wall, usually at the seam, without sealant."
    )
    bearing: Annotated[str | None, _BEARING] = fact("How one log bears on the next.")
    bearing_width: Distance = fact("Width of contact between two logs that runs their full length.")
    cope: Annotated[Cope | Nothing | None, Group(Cope, may_be_none=True)] = fact(
        "The groove along the underside."
    )
    kerf: Annotated[Kerf | Nothing | None, Group(Kerf, may_be_none=True)] = fact("The saw cut along the log.")
    interlocking_notches: Annotated[
        InterlockingNotches | Nothing | None, Group(InterlockingNotches, may_be_none=True)
    ] = fact("The interlocking notches at corners and intersections.")
    engineering: Annotated[Engineering | Nothing | None, Group(Engineering, may_be_none=True)] = fact(
        "An engineer's analysis of the kerf, cope and corner notches."
    )
    design_moisture: Annotated[
        float | str | None,
        Percentage("%", "19%", positive=True, most=200, words=("green",), subject="moisture"),
    ] = fact("Moisture content that the design starts from; green if not stated.")
    moisture_certified_by: Named = fact("The grading agency, and its certificate, for the design moisture.")
    service_moisture: Moisture = fact(
        "Moisture content in service; the climate zone's average if not stated."
    )
    specific_gravity: Gravity = fact("Specific gravity; worked out from the tables if not stated.")
    gravity_source: Annotated[str | None, Choice("astm-d2555", "nds", "astm-d2395", "other")] = fact(
        "Where a stated specific gravity comes from."
    )
    radial_shrinkage: Shrinkage = fact(
        "Radial shrinkage from green to oven-dry, for a species not tabulated."
    )
    tangential_shrinkage: Shrinkage = fact(
        "Tangential shrinkage from green to oven-dry, for a species not tabulated."
    )
    shrinkage_source: Named = fact("The document that gives the shrinkage of a species not tabulated.")
    design_values: Annotated[DesignValues | Nothing | None, Group(DesignValues, may_be_none=True)] = fact(
        "Base design values from a grading agency, in place of the tables."
    )
    product: Annotated[str | None, Choice("log", "sawn-lumber", "glulam")] = fact(
        "What the member is graded as; a log if not stated."
    )
    round_size_factor: Flag = fact("Whether the designer takes the optional size reduction for a round beam.")
    temperature_factor: Reduction = fact("The NDS temperature factor, for lasting heat; 1 if not stated.")
    treatment: Annotated[Treatment | Nothing | None, Group(Treatment, may_be_none=True)] = fact(
        "Pressure treatment with a preservative or a fire retardant."
    )
    treatment_required: Flag = fact(
        "Whether the building code requires these logs to be preservative treated."
    )
    joint_movement: Distance = fact("How far one joint between courses can open and keep its weather seal.")
    chinking: Annotated[Chinking | Nothing | None, Group(Chinking, may_be_none=True)] = fact(
        "The joint between logs that do not touch."
    )

    @model_validator(mode="before")
    @classmethod
    def _cope_from_shape(cls, data: Any) -> Any:
        """Fill in a coped bearing and a cope where the shape is written as a cope.

        A Swedish cope is round, but must not be calculated as a full round.
        """
        shape = data.get("shape") if isinstance(data, dict) else None
        if not isinstance(shape, str) or _BEARING.named(shape) != "coped":
            return data
        implied: dict[str, object] = {"bearing": "coped", "cope": {}}
        return data | {field: value for field, value in implied.items() if is_blank(data.get(field))}
