"""The building file."""

from functools import cache
from typing import Annotated

from pydantic import BaseModel, Field
from pydantic.json_schema import JsonSchemaValue

from timberlint.building.attached import Abutment, Opening, Penetration, Service, Stair
from timberlint.building.base import Facts, Label, LocalFacts, Nothing, Reasons, fact
from timberlint.building.containers import Group, Items, field_kinds
from timberlint.building.cuts import Cut
from timberlint.building.energy import Energy
from timberlint.building.facts import NONE, FieldKind, FreeText, Remark, as_text, is_blank, is_none
from timberlint.building.fasteners import Dowel, Fastener
from timberlint.building.framing import FramingLevel, FramingStack, MovementJoint, ShrinkageDetails
from timberlint.building.house import House
from timberlint.building.logs import Log
from timberlint.building.members import Beam, Post
from timberlint.building.panels import Diaphragm, ShearWall
from timberlint.building.placeholders import is_undetermined
from timberlint.building.project import Declarations, Project, Site
from timberlint.building.walls import Wall
from timberlint.building.wood_frame import MasonrySupport, WoodFrame
from timberlint.names import quoted

FORMAT = 1
HOUSE, INCLUDE, SYSTEM, TYPICAL = "house", "include", "system", "typical"


class _Unresolved(Remark):
    """A remark that is kept even if it is TBD, since leaving it out would settle the matter."""

    def parse(self, value: object) -> str | None:
        return super().parse(value) or (as_text(value) if is_undetermined(as_text(value)) else None)


class _Format(FreeText):
    def parse(self, value: object) -> str:
        if as_text(value) not in (f"{FORMAT}", f"{FORMAT}.0"):
            raise ValueError(f"This release reads format {FORMAT}, not {quoted(value)}. Upgrade timberlint.")
        return str(FORMAT)

    def forms(self) -> list[JsonSchemaValue]:
        return [{"enum": [FORMAT, f"{FORMAT}", f"{FORMAT}.0"]}]

    def hint(self) -> str:
        return str(FORMAT)


class _Standards(FieldKind):
    def parse(self, value: object) -> tuple[str, ...]:
        if is_none(value):
            raise ValueError("Name at least one standard, or leave this out for the default.")
        return tuple(map(as_text, value if isinstance(value, list) else [value]))

    def forms(self) -> list[JsonSchemaValue]:
        return [{"type": "array", "items": {"type": "string"}, "minItems": 1}, {"type": "string"}]

    def hint(self) -> str:
        return "a list of ids"


class Includes(FieldKind):
    def parse(self, value: object) -> tuple[str, ...]:
        names = [] if is_none(value) else value if isinstance(value, list) else [value]
        if any(map(is_blank, names)):
            raise ValueError("The list has a blank entry.")
        return tuple(map(as_text, names))

    def forms(self) -> list[JsonSchemaValue]:
        return [{"type": "array", "items": {"type": "string"}}, {"type": "string"}]

    def hint(self) -> str:
        return "a list of files, by their paths from this file's folder"


class Typical(FieldKind):
    """Facts for each list's elements. They are checked as an element's own are, when they are handed out."""

    def parse(self, value: object) -> None:
        if not (isinstance(value, dict) or is_none(value)):
            raise ValueError(f"Expected {self.hint()}.")

    def forms(self) -> list[JsonSchemaValue]:
        return [{"type": "object"}, {"enum": [NONE]}]

    def hint(self) -> str:
        return "lists with their facts, as in {openings: {sliding_joint: true}}"


class Building(Facts):
    """A log or timber building. A fact that is left out is unknown; write none where there is none."""

    editor_schema: Label = Field(
        default=None, alias="$schema", description="Where an editor finds the schema."
    )
    format: Annotated[str | None, _Format()] = fact("Version of this file format; 1 if not stated.")
    project: Annotated[Project | None, Group(Project)] = fact("What the report is headed with.")
    standards: Annotated[tuple[str, ...] | None, _Standards()] = fact("The rule packs to check against.")
    include: Annotated[tuple[str, ...] | None, Includes()] = fact(
        "Other files to take facts from, such as a maker's log system."
    )
    system: Label = fact("In a file that is only to be included: the name of its log system.")
    site: Annotated[Site | None, Group(Site)] = fact("Where the building stands.")
    house: Annotated[House | None, Group(House)] = fact("The overall dimensions and loads of the house.")
    typical: Annotated[None, Typical()] = fact(
        "For each list, facts that hold for every element that does not state its own."
    )
    declarations: Annotated[Declarations | None, Group(Declarations)] = fact(
        "What the designer states once for the whole project."
    )
    energy: Annotated[Energy | Nothing | None, Group(Energy, may_be_none=True)] = fact(
        "How the energy code is met; none if it does not apply to the building."
    )
    wood_frame: Annotated[WoodFrame | None, Group(WoodFrame)] = fact(
        "What the designer states once about the protection and bracing of wood framing."
    )
    shrinkage_details: Annotated[ShrinkageDetails | None, Group(ShrinkageDetails)] = fact(
        "What the designer states once about the shrinkage of light framing."
    )
    unresolved: Annotated[str | None, _Unresolved()] = fact(
        "What an import skipped or could not fit. The building cannot pass until this is deleted."
    )
    local: LocalFacts = fact("Facts that a local rule pack asks for.")
    confirmed: Reasons = fact(
        "For each figure of the whole building that is doubted, the reason that it is right."
    )
    logs: Annotated[tuple[Log, ...] | None, Items(Log, kind="logs")] = fact("Log types.")
    walls: Annotated[tuple[Wall, ...] | None, Items(Wall, kind="walls")] = fact("Log walls.")
    openings: Annotated[tuple[Opening, ...] | None, Items(Opening, kind="openings")] = fact(
        "Doors and windows in log walls."
    )
    abutments: Annotated[tuple[Abutment, ...] | None, Items(Abutment, kind="abutments")] = fact(
        "Frame walls, cabinets and chimneys that meet log walls."
    )
    posts: Annotated[tuple[Post, ...] | None, Items(Post, kind="posts")] = fact("Posts and columns.")
    stairs: Annotated[tuple[Stair, ...] | None, Items(Stair, kind="stairs")] = fact(
        "Stairs between levels that settle."
    )
    services: Annotated[tuple[Service, ...] | None, Items(Service, kind="services")] = fact(
        "Vertical runs of plumbing, ductwork and wiring."
    )
    penetrations: Annotated[tuple[Penetration, ...] | None, Items(Penetration, kind="penetrations")] = fact(
        "Pipes, conduits and ducts through log walls."
    )
    fasteners: Annotated[tuple[Fastener, ...] | None, Items(Fastener, kind="fasteners")] = fact(
        "Fasteners and connectors."
    )
    dowels: Annotated[tuple[Dowel, ...] | None, Items(Dowel, kind="dowels")] = fact("Wood dowels.")
    beams: Annotated[tuple[Beam, ...] | None, Items(Beam, kind="beams")] = fact(
        "Beams, joists, rafters, purlins and headers."
    )
    cuts: Annotated[tuple[Cut, ...] | None, Items(Cut, kind="cuts")] = fact(
        "Notches and holes in beams, and joints in wall logs."
    )
    framing_stacks: Annotated[tuple[FramingStack, ...] | None, Items(FramingStack, kind="framing_stacks")] = (
        fact("Stacks of light framing that shrink.")
    )
    framing_levels: Annotated[tuple[FramingLevel, ...] | None, Items(FramingLevel, kind="framing_levels")] = (
        fact("The light framing of each floor, for shrinkage floor by floor.")
    )
    movement_joints: Annotated[
        tuple[MovementJoint, ...] | None, Items(MovementJoint, kind="movement_joints")
    ] = fact(
        "Places where light framing meets what does not shrink with it, such as veneer, shafts and pipes."
    )
    masonry_supports: Annotated[
        tuple[MasonrySupport, ...] | None, Items(MasonrySupport, kind="masonry_supports")
    ] = fact("Wood members that carry concrete, masonry or the like.")
    diaphragms: Annotated[tuple[Diaphragm, ...] | None, Items(Diaphragm, kind="diaphragms")] = fact(
        "Stapled floor and roof diaphragms."
    )
    shear_walls: Annotated[tuple[ShearWall, ...] | None, Items(ShearWall, kind="shear_walls")] = fact(
        "Stapled shear walls."
    )


@cache
def element_lists(building: type[Building]) -> dict[str, type[BaseModel]]:
    """Return the model of each list's elements, the lists that packs declare included."""
    return {name: each.model for name, each in field_kinds(building).items() if isinstance(each, Items)}


ELEMENT_LISTS = element_lists(Building)
"""The built-in lists."""
