"""Wood framing under the building code: its protection, its bracing, and members that carry masonry."""

from typing import Annotated

from timberlint.building.base import (
    Distance,
    Element,
    Extent,
    Facts,
    Flag,
    LineLoad,
    Named,
    Nothing,
    Size,
    Stress,
    fact,
)
from timberlint.building.containers import Group
from timberlint.building.facts import Choice
from timberlint.building.measures import Measure


class ExposedFraming(Facts):
    """Framing that termites can reach."""

    termite_protection: Annotated[
        str | None, Choice("resistant-species", "treated", "approved-method", "none")
    ] = fact("How it is protected. Treated means to AWPA U1, for its species, preservative and use.")
    document: Named = fact("The approval of the method, if it is neither species nor treatment.")


class RetainingWood(Facts):
    """Wood in retaining or crib walls."""

    treated: Flag = fact("Whether it is all treated to AWPA U1 for use in soil and fresh water.")


class EnclosedSpace(Facts):
    """Attics, or crawl spaces."""

    ventilated: Flag = fact("Whether each meets the building code's section on its ventilation.")


class PanelOpenings(Facts):
    """Openings that materially weaken shear panels."""

    detailed: Flag = fact("Whether the plans detail each of them.")
    reinforced: Flag = fact("Whether their edges are reinforced to carry all of the shear around them.")


class ShearPanels(Facts):
    """All the wood-frame shear walls and diaphragms, stapled or not."""

    designed_to_sdpws: Flag = fact(
        "Whether they are designed and built to AWC SDPWS and the building code's sections on wood design."
    )
    openings: Annotated[PanelOpenings | Nothing | None, Group(PanelOpenings, may_be_none=True)] = fact(
        "Openings that materially weaken them; none if there are no such openings."
    )


_Exposed = Annotated[ExposedFraming | Nothing | None, Group(ExposedFraming, may_be_none=True)]
_Enclosed = Annotated[EnclosedSpace | Nothing | None, Group(EnclosedSpace, may_be_none=True)]


class WoodFrame(Facts):
    """What the designer states once about wood framing. Write none for a part that the building lacks."""

    floors_near_ground: _Exposed = fact(
        "Wood floor framing close to exposed ground, where the building code calls for protection from decay."
    )
    decks: _Exposed = fact("Exposed framing of outside decks and balconies.")
    retaining_walls: Annotated[RetainingWood | Nothing | None, Group(RetainingWood, may_be_none=True)] = fact(
        "Wood in retaining or crib walls."
    )
    attics: _Enclosed = fact("The attics.")
    crawl_spaces: _Enclosed = fact("The spaces under floors.")
    shear_panels: Annotated[ShearPanels | Nothing | None, Group(ShearPanels, may_be_none=True)] = fact(
        "All the wood-frame shear walls and diaphragms, stapled or not."
    )


class UniformSpan(Facts):
    """A simple span under uniform load alone."""

    length: Extent = fact("The span, between the centres of bearing.")
    modulus: Stress = fact("Modulus of elasticity, adjusted for the conditions of use.")
    moment_of_inertia: Annotated[float | None, Measure("in4", "415 in4", positive=True)] = fact(
        "Moment of inertia of the section."
    )
    sustained_load: LineLoad = fact("The load that stays, with the member's own weight.")
    transient_load: LineLoad = fact("The rest of the design load.")


class MasonrySupport(Element):
    """A wood member that carries concrete, masonry or a like material."""

    horizontal: Flag = fact("Whether the member is horizontal.")
    carries: Annotated[str | None, Choice("surfacing", "other")] = fact(
        "What it carries: surfacing, if only a nonstructural floor or roof surface."
    )
    surfacing_thickness: Size = fact("Thickness of that surfacing.")
    seasoned: Flag = fact("Whether it is lumber or glulam that is seasoned when loaded and stays dry.")
    uniform_span: Annotated[UniformSpan | Nothing | None, Group(UniformSpan, may_be_none=True)] = fact(
        "Its span, stiffness and loads, if it is a simple span under uniform load alone."
    )
    sustained_deflection: Distance = fact(
        "Immediate deflection under the load that stays, from an analysis. It replaces the uniform span's."
    )
    transient_deflection: Distance = fact(
        "Deflection under the rest of the load, from an analysis. It replaces the uniform span's."
    )
    max_deflection: Size = fact("Greatest total deflection that the carried material's own standard allows.")
