"""Reads a model from standard input, and writes what it holds as JSON.

It runs as a process of its own, because a damaged file can crash the geometry library outright.
"""

import sys
from contextlib import suppress
from typing import Any

import ifcopenshell
from ifcopenshell.util import element as elements
from ifcopenshell.util.unit import calculate_unit_scale, get_prefix_multiplier, get_project_unit

from timberlint.ifc.found import PROPERTY_SET, Facts, Found, Model
from timberlint.ifc.kinds import host_of, kind_of, role_of
from timberlint.ifc.shapes import Solid

_INCH = 0.0254
_DISAGREEMENT = 1.02
_CORNERS = 1.0


class _Reader:
    def __init__(self, file: Any) -> None:
        self._file = file
        self._metres = calculate_unit_scale(file)
        unit = get_project_unit(file, "LENGTHUNIT")
        if unit is None:
            raise ValueError("it states no unit of length")
        self._imperial = not unit.is_a("IfcSIUnit")
        self._walls = {each.GlobalId: Solid.of(each) for each in file.by_type("IfcWall") if kind_of(each)[0]}

    def model(self) -> Model:
        found = [self._element(each) for each in self._file.by_type("IfcElement")]
        return Model(project=self._file.by_type("IfcProject")[0].Name or "", elements=found)

    def _length(self, metres: float) -> str:
        amount, unit = (round(metres / _INCH, 3), "in") if self._imperial else (round(metres * 1000, 1), "mm")
        return f"{amount + 0.0:.10g} {unit}"

    def _element(self, element: Any) -> Found:
        # An opening is known by the door or window in it.
        filling = next((each.RelatedBuildingElement for each in getattr(element, "HasFillings", ())), None)
        known_as = filling or element
        type_ = elements.get_type(known_as)
        found = Found(
            guid=element.GlobalId,
            ifc_class=element.is_a(),
            name=known_as.Name or element.Name or "",
            type=(type_ and type_.Name) or known_as.ObjectType or "",
            materials=[each.Name for each in elements.get_materials(known_as) if each.Name],
        )
        found.kind, found.skipped = kind_of(element)
        if found.kind:
            found.stated = self._stated(element) | (self._stated(filling) if filling else {})
            {"walls": self._wall, "openings": self._opening, "stairs": self._stair}.get(
                found.kind, self._member
            )(element, found)
        if filling and found.kind:
            found.facts["kind"] = filling.is_a().removeprefix("Ifc").removesuffix("StandardCase").lower()
            self._sizes_of_filling(filling, found)
        return found

    def _quantity(self, element: Any, name: str) -> float | None:
        for each in elements.get_psets(element, qtos_only=True, verbose=True).values():
            if name in each and each[name]["class"] == "IfcQuantityLength" and each[name]["value"]:
                return self._in_metres(each[name])
        return None

    def _in_metres(self, described: dict[str, Any]) -> float:
        """A property may have a unit of its own."""
        unit = self._file.by_id(described["id"]).Unit
        if unit is None:
            return float(described["value"] * self._metres)
        scale = 1.0
        while unit.is_a("IfcConversionBasedUnit"):
            scale, unit = (
                scale * unit.ConversionFactor.ValueComponent.wrappedValue,
                unit.ConversionFactor.UnitComponent,
            )
        return float(described["value"] * scale * get_prefix_multiplier(unit.Prefix))

    def _stated(self, element: Any) -> Facts:
        properties = elements.get_psets(element, psets_only=True, verbose=True)
        ours = (each for name, each in properties.items() if name.casefold() == PROPERTY_SET.casefold())
        stated: Facts = {}
        for name, each in (pair for group in ours for pair in group.items() if pair[0] != "id"):
            value = (
                each["value"][0]
                if isinstance(each["value"], list) and len(each["value"]) == 1
                else each["value"]
            )
            if "LengthMeasure" in (each.get("value_type") or "") and value is not None:
                stated[name] = self._length(self._in_metres(each))
            elif value not in (None, "", "UNKNOWN"):
                stated[name] = value if isinstance(value, bool | float) else str(value)
        return stated

    def _size(self, found: Found, field: str, quantity: float | None, measured: float | None) -> None:
        """A quantity is preferred, unless the shape is larger, as a gable is than its nominal height."""
        if quantity and measured and measured > _DISAGREEMENT * quantity:
            found.notes[field] = (
                f"Its {field} is from its shape, which is more than its quantity of {self._length(quantity)}."
            )
            quantity = None
        if size := quantity or measured:
            found.facts[field] = self._length(size)

    def _wall(self, wall: Any, found: Found) -> None:
        solid = self._walls[wall.GlobalId]
        self._size(found, "height", self._quantity(wall, "Height"), solid.height if solid else None)
        # A wall's shape takes in its corners, so a quantity may rightly be a little less.
        length, measured = self._quantity(wall, "Length"), solid.extent(solid.along_wall()) if solid else None
        self._size(
            found,
            "length",
            length,
            None if length and measured and measured < length + _CORNERS else measured,
        )
        if solid and (eaves := solid.eave_height()):
            found.facts["eave_height"] = self._length(eaves)
        common = elements.get_pset(wall, "Pset_WallCommon") or {}
        if isinstance(common.get("IsExternal"), bool):
            found.facts["exterior"] = common["IsExternal"]
        if rating := common.get("FireRating"):
            found.notes["fire"] = f"The model gives it a fire rating of {rating}, which is not read."
        found.hosts = [
            guid for guid, other in self._walls.items() if solid and other and other.carries(solid)
        ]

    def _opening(self, opening: Any, found: Found) -> None:
        found.hosts = [host_of(opening).GlobalId]
        wall, void = self._walls[found.hosts[0]], Solid.of(opening)
        measured = {"height": void.height} if void else {}
        if wall and void:
            others = {
                guid: each
                for guid, each in self._walls.items()
                if each and each is not wall and each.shares_void(void, wall)
            }
            found.hosts += others
            measured = wall.opening(void, list(others.values()))
        for field in ("width", "height"):
            self._size(found, field, self._quantity(opening, field.title()), measured.pop(field, None))
        found.facts |= {field: self._length(size) for field, size in measured.items()}

    def _sizes_of_filling(self, filling: Any, found: Found) -> None:
        for field in ("width", "height"):
            if field not in found.facts and (size := getattr(filling, f"Overall{field.title()}", None)):
                found.facts[field] = self._length(size * self._metres)
                found.notes[field] = (
                    f"Its {field} is that of the door or window. The rough opening is larger."
                )

    def _member(self, member: Any, found: Found) -> None:
        solid = Solid.of(member)
        section = solid.section() if solid else None
        field = "span" if found.kind == "beams" else "length"
        self._size(found, field, self._quantity(member, "Length"), section and section.length)
        if "span" in found.facts:
            found.notes["span"] = "Its span is its whole length in the model, not its clear span."
        if role_of(member) in ("RAFTER", "PURLIN"):
            found.facts["use"] = "roof"
        if section is None:
            return
        found.bounds = {"width": self._length(section.width), "height": self._length(section.depth)}
        if section.shape == "round":
            found.section = {"shape": "round", "diameter": found.bounds["height"]}
        elif section.shape:
            found.section = {"shape": section.shape, **found.bounds}
        else:
            found.notes["section"] = (
                "Its section is not read, as it is no plain cylinder or box. Its log type must give it."
            )

    def _stair(self, stair: Any, found: Found) -> None:
        if solid := Solid.of(stair):
            found.notes["involved_height"] = f"It is {self._length(solid.height)} high in the model."


def extract(text: str) -> Model:
    try:
        file = ifcopenshell.file.from_string(text)
        faults = [line for line in ifcopenshell.get_log().splitlines() if "[error]" in line.lower()]
        if faults:
            raise ValueError(faults[0].rpartition("] ")[2])
        if not file.by_type("IfcProject"):
            raise ValueError("it has no project")
        return _Reader(file).model()
    except Exception as error:
        return Model(error=str(error) or type(error).__name__)


if __name__ == "__main__":
    with suppress(KeyboardInterrupt):
        sys.stdout.buffer.write(b"\n" + extract(sys.stdin.buffer.read().decode()).model_dump_json().encode())
