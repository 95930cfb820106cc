"""Stapled wood structural panel diaphragms and shear walls."""

import re
from contextlib import suppress
from typing import Annotated

from timberlint.building.base import (
    Area,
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
from timberlint.building.containers import Group, Items
from timberlint.building.facts import FieldKind, as_text
from timberlint.building.measures import Measure
from timberlint.language.display import Display
from timberlint.language.quantities import QuantityError, parse_quantity
from timberlint.language.units import LENGTH, PLAIN, UNITS


class Staple(FieldKind):
    """A gauge and a length, in either order and any unit, held in one spelling."""

    def parse(self, value: object) -> str | None:
        text = re.sub(r"\b(?:staples?|long|by)\b|[x×,]", " ", as_text(value), flags=re.IGNORECASE)
        gauge = re.search(r"([0-9]+)[ -]*(?:gauge|gage|ga\b\.?)", text, re.IGNORECASE)
        if gauge and not (text := text.replace(gauge[0], "").strip()):
            return None
        with suppress(QuantityError):
            if gauge and (length := parse_quantity(text)).unit.dimension in (LENGTH, PLAIN):
                # Staples come in sixteenths, so 51 mm is 2 in.
                inches = Display(builders=True).one(round(length.value * 16) / 16, UNITS["in"])
                return f"{gauge[1]}-gauge x {inches}"
        return as_text(value)


class TestedSlip(Facts):
    """The slip of a staple that the code does not tabulate."""

    slip: Size = fact("Slip of one staple at the design shear, in these panels and this lumber.")
    document: Named = fact("The test or evaluation report that gives the slip.")


class DeflectionAnalysis(Facts):
    """A deflection worked out to AWC SDPWS."""

    deflection: Size = fact("The deflection that the analysis finds at the design shear.")
    document: Named = fact("The calculation that holds the analysis.")


class ModifiedConstant(Facts):
    """The constant of the staple slip term, for a diaphragm that is not uniformly fastened."""

    value: Annotated[float | None, Measure("", "0.25", positive=True)] = fact(
        "The constant, for a length in feet."
    )
    document: Named = fact("The approved calculation that gives the constant.")


class StapledPanel(Element):
    unit_shear: LineLoad = fact("Greatest shear per length under the design load.")
    panel_rigidity: Annotated[float | None, Measure("lb/in", "25000 lb/in", positive=True)] = fact(
        "Rigidity of the panel through its thickness, Gt."
    )
    staple: Annotated[str | None, Staple()] = fact("The staple's gauge and length, such as 14-gauge x 2 in.")
    staple_spacing: Annotated[float | None, Measure("in", "4 in", positive=True, subject="spacing")] = fact(
        "Spacing of staples at interior panel edges."
    )
    structural_i: Flag = fact("Whether the panels are Structural I.")
    seasoned: Flag = fact("Whether the framing lumber is seasoned when the panels are stapled to it.")
    blocked: Flag = fact("Whether all panel edges are blocked.")
    max_deflection: Size = fact("Greatest deflection that the design allows.")
    uniformly_fastened: Flag = fact("Whether the same staples and spacing are used throughout.")
    tested_slip: Annotated[TestedSlip | Nothing | None, Group(TestedSlip, may_be_none=True)] = fact(
        "The slip of the staple. It is used only if the staple is not tabulated."
    )
    analysis: Annotated[DeflectionAnalysis | Nothing | None, Group(DeflectionAnalysis, may_be_none=True)] = (
        fact("An analysis to AWC SDPWS, in place of the code's equation.")
    )


class Splice(Facts):
    """A splice in a chord."""

    distance: Distance = fact("Distance from the splice to the nearest support.")
    slip: Distance = fact("Slip of the splice at the design shear.")


class Diaphragm(StapledPanel):
    """A stapled floor or roof diaphragm."""

    length: Extent = fact("Dimension across the load.")
    width: Extent = fact("Dimension along the load.")
    chord_area: Area = fact("Cross-section of one chord.")
    chord_modulus: Stress = fact("Modulus of elasticity of the chords.")
    splices: Annotated[tuple[Splice, ...] | None, Items(Splice)] = fact("Splices in both chords.")
    modified_constant: Annotated[ModifiedConstant | None, Group(ModifiedConstant)] = fact(
        "The constant of the slip term. It is used only if the fastening is not uniform."
    )


class ShearWall(StapledPanel):
    """A stapled shear wall."""

    height: Extent = fact("Height of the shear wall.")
    length: Extent = fact("Length of the shear wall.")
    post_area: Area = fact("Cross-section of one end post.")
    post_modulus: Stress = fact("Modulus of elasticity of the end posts.")
    anchorage_elongation: Distance = fact("Vertical elongation of the anchorage at the design shear.")
