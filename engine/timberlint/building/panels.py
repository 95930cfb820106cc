"""Stapled wood structural panel diaphragms and shear walls."""

from typing import Annotated

from timberlint.building.base import (
    Area,
    Distance,
    Element,
    Extent,
    Facts,
    Flag,
    LineLoad,
    Size,
    Stress,
    Text,
    fact,
)
from timberlint.building.containers import Items
from timberlint.building.facts import Measure


class StapledPanel(Element):
    unit_shear: LineLoad = fact("Shear per length.")
    panel_rigidity: Annotated[float | None, Measure("lb/in", "25000 lb/in", positive=True)] = fact(
        "Rigidity of the panel through its thickness, Gt."
    )
    staple: Text = fact("The staple, such as 14-gauge x 2 in.")
    staple_spacing: Size = fact("Spacing of staples at interior panel edges.")
    structural_i: Flag = fact("Whether the panels are Structural I.")
    seasoned: Flag = fact("Whether the framing lumber is seasoned.")
    blocked: Flag = fact("Whether all panel edges are blocked.")
    max_deflection: Size = fact("Greatest deflection that the design allows.")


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


class ShearWall(StapledPanel):
    """A stapled shear wall."""

    height: Extent = fact("Height of the shear wall.")
    length: Extent = fact("Length of the shear wall.")
    post_area: Area = fact("Cross-section of one end post.")
    post_modulus: Stress = fact("Modulus of elasticity of the end posts.")
    anchorage_elongation: Distance = fact("Vertical elongation of the anchorage at the design shear.")
