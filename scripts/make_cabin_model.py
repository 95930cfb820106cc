"""Writes a small made-up log cabin as an IFC model: make_cabin_model.py OUTPUT [ft|mm] [IFC4|IFC2X3]"""

import sys
import uuid
from pathlib import Path
from typing import Any

import ifcopenshell.api
import ifcopenshell.guid

FOOT = 0.3048
Point = tuple[float, float, float]
_X, _Y, _Z = (1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0)
# By name: the start, the direction and the length, in feet.
_WALLS: dict[str, tuple[Point, Point, float]] = {
    "South": ((0, 0, 0), _X, 20),
    "East": ((20, 0, 0), _Y, 14),
    "North": ((20, 14, 0), (-1.0, 0.0, 0.0), 20),
    "West": ((0, 14, 0), (0.0, -1.0, 0.0), 14),
}


class ModelBuilder:
    """Builds an IFC model from sizes in feet.

    The model in feet has quantity sets, and the one in millimetres has none.
    """

    def __init__(self, unit: str, schema: str) -> None:
        self.file: Any = ifcopenshell.api.run("project.create_file", version=schema)
        self._scale, self._with_quantities = (1.0, True) if unit == "ft" else (1000 * FOOT, False)
        owner = self._run("owner.add_organisation", identification="EXAMPLE", name="Example Log Homes")
        self._run(
            "owner.add_person_and_organisation",
            person=self.file.create_entity("IfcPerson"),
            organisation=owner,
        )
        self._run("owner.add_application")
        project = self._run("root.create_entity", ifc_class="IfcProject", name="Model cabin")
        foot = self._run("unit.add_conversion_based_unit", name="foot") if unit == "ft" else None
        self._run(
            "unit.assign_unit",
            units=[foot or self._run("unit.add_si_unit", unit_type="LENGTHUNIT", prefix="MILLI")],
        )
        model = self._run("context.add_context", context_type="Model")
        self._body = self._run(
            "context.add_context",
            context_type="Model",
            context_identifier="Body",
            target_view="MODEL_VIEW",
            parent=model,
        )
        self._building = self._run("root.create_entity", ifc_class="IfcBuilding", name="Cabin")
        self._run("aggregate.assign_object", products=[self._building], relating_object=project)
        self._types: dict[str, Any] = {}

    def _run(self, use: str, **arguments: Any) -> Any:
        return ifcopenshell.api.run(use, self.file, **arguments)

    def _point(self, *feet: float) -> Any:
        return self.file.createIfcCartesianPoint([float(each * self._scale) for each in feet])

    def _frame(self, origin: Point, z: Point = _Z, x: Point = _X) -> Any:
        return self.file.createIfcAxis2Placement3D(
            self._point(*origin), *map(self.file.createIfcDirection, (z, x))
        )

    def box(self, width: float, depth: float) -> Any:
        centre = self.file.createIfcAxis2Placement2D(self._point(width / 2, depth / 2))
        return self.file.createIfcRectangleProfileDef(
            "AREA", None, centre, width * self._scale, depth * self._scale
        )

    def circle(self, diameter: float) -> Any:
        centre = self.file.createIfcAxis2Placement2D(self._point(0, 0))
        return self.file.createIfcCircleProfileDef("AREA", None, centre, diameter / 2 * self._scale)

    def add(
        self,
        ifc_class: str,
        name: str,
        origin: Point,
        profile: Any,
        length: float,
        z: Point = _Z,
        x: Point = _X,
    ) -> Any:
        element = self._run("root.create_entity", ifc_class=ifc_class, name=name)
        element.GlobalId = ifcopenshell.guid.compress(uuid.uuid5(uuid.NAMESPACE_OID, f"{name} {origin}").hex)
        element.ObjectPlacement = self.file.createIfcLocalPlacement(None, self._frame(origin, z, x))
        solid = self.file.createIfcExtrudedAreaSolid(
            profile, self._frame((0, 0, 0)), self.file.createIfcDirection(_Z), length * self._scale
        )
        shape = self.file.createIfcShapeRepresentation(self._body, "Body", "SweptSolid", [solid])
        element.Representation = self.file.createIfcProductDefinitionShape(None, None, [shape])
        return element

    def typed(self, element: Any, name: str, material: str) -> None:
        if name not in self._types:
            self._types[name] = self._run("root.create_entity", ifc_class=f"{element.is_a()}Type", name=name)
            self._run(
                "material.assign_material",
                products=[self._types[name]],
                material=self._run("material.add_material", name=material),
            )
        self._run("type.assign_type", related_objects=[element], relating_type=self._types[name])

    def properties(self, element: Any, name: str, values: dict[str, Any]) -> None:
        self._run(
            "pset.edit_pset", pset=self._run("pset.add_pset", product=element, name=name), properties=values
        )

    def wall(
        self, name: str, start: Point, direction: Point, length: float, height: float, *, logs: bool = True
    ) -> Any:
        wall = self.add("IfcWall", name, start, self.box(length, 7 / 12), height, x=direction)
        self.typed(wall, *(("Log 8 in", "White pine logs") if logs else ("Stud 2x4", "Framing")))
        self.properties(wall, "Pset_WallCommon", {"IsExternal": logs})
        if self._with_quantities:
            lengths = [
                self.file.createIfcQuantityLength(key, None, None, float(size))
                for key, size in (("Height", height), ("Length", length))
            ]
            self._run("pset.add_qto", product=wall, name="BaseQuantities").Quantities = lengths
        return wall

    def opening(
        self, wall: Any, ifc_class: str, name: str, corner: Point, width: float, height: float
    ) -> Any:
        """Add a void and the door or window in it, which is 3 in narrower and 9 in lower, and return that."""
        void = self.add("IfcOpeningElement", f"{name} void", corner, self.box(width, 2), height)
        unit = self.add(ifc_class, name, corner, self.box(width - 0.25, 0.5), height - 0.75)
        unit.OverallWidth, unit.OverallHeight = (width - 0.25) * self._scale, (height - 0.75) * self._scale
        owner = wall.OwnerHistory
        self.file.createIfcRelVoidsElement(ifcopenshell.guid.new(), owner, None, None, wall, void)
        self.file.createIfcRelFillsElement(ifcopenshell.guid.new(), owner, None, None, void, unit)
        return unit

    def finish(self) -> str:
        products = [each for each in self.file.by_type("IfcElement") if not each.is_a("IfcOpeningElement")]
        self.file.createIfcRelContainedInSpatialStructure(
            ifcopenshell.guid.new(), self._building.OwnerHistory, None, None, products, self._building
        )
        header = self.file.header.file_name
        header.name, header.authorization = "cabin.ifc", ""
        return str(self.file.to_string())


def cabin_model(unit: str = "ft", schema: str = "IFC4") -> str:
    cabin = ModelBuilder(unit, schema)
    walls = {name: cabin.wall(name, *place, 9) for name, place in _WALLS.items()}
    cabin.wall("South knee wall", (0, 0, 9), _X, 20, 3)
    cabin.wall("Partition", (12, 0.6, 0), _Y, 12.8, 8.25, logs=False)
    door = cabin.opening(walls["South"], "IfcDoor", "Front door", (4, -0.5, 0), 3.25, 7.5)
    gap = cabin.file.createIfcLengthMeasure(0.5 * (1 if unit == "ft" else 1000 * FOOT))
    cabin.properties(door, "Timberlint", {"settling_space": gap, "sliding_joint": True})
    for left in (9, 14):
        cabin.opening(walls["South"], "IfcWindow", "Window", (left, -0.5, 3), 3, 4)
    for number, x in enumerate((5, 10), 1):
        cabin.typed(
            cabin.add("IfcBeam", f"Joist {number}", (x, 0, 8.5), cabin.circle(10 / 12), 14, z=_Y),
            "Round 10",
            "Lodgepole",
        )
    cabin.add("IfcMember", "Rafter", (2, 0, 12), cabin.box(4 / 12, 10 / 12), 10, z=(0.0, 0.8, 0.6))
    cabin.add("IfcColumn", "Porch post", (10, -6, 0), cabin.circle(8 / 12), 9)
    cabin.add("IfcStair", "Loft stair", (15, 3, 0), cabin.box(3, 9), 9)
    cabin.add("IfcSlab", "Floor", (0, 0, -0.5), cabin.box(20, 14), 0.5)
    return cabin.finish()


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(cabin_model(*sys.argv[2:]), encoding="utf-8")
