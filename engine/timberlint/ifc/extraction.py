"""Reads a model from standard input, and writes what it holds as JSON.

It runs as a process of its own, because a damaged file can crash the geometry library outright.
"""

import sys
from collections import Counter
from contextlib import suppress
from typing import Any

import ifcopenshell
from ifcopenshell.util import element as elements

from timberlint.ifc import voids, wall_shapes
from timberlint.ifc.found import Found, Model
from timberlint.ifc.kinds import filling_of, host_of, kind_of, role_of
from timberlint.ifc.member_shapes import section_of
from timberlint.ifc.properties import INCH, Properties
from timberlint.ifc.solids import SLACK, UP, Solid

_DISAGREEMENT = 1.02
_CORNERS = 1.0


class _Reader:
    def __init__(self, file: Any) -> None:
        self._file, self._properties = file, Properties(file)
        self._length = self._properties.written
        self._walls, self._voids = self._solids("IfcWall"), {}
        for guid, solid in self._solids("IfcOpeningElement").items():
            opening = file.by_guid(guid)
            host, filling = getattr(host_of(opening), "GlobalId", ""), filling_of(opening)
            self._voids[guid] = voids.Void(solid, host, self._walls.get(host), bool(filling))
        self._stacks = {guid: stack for stack in voids.stacks(self._voids) for guid in stack}

    def _solids(self, ifc_class: str) -> dict[str, Solid]:
        kept = (each for each in self._file.by_type(ifc_class) if kind_of(each)[0])
        return {each.GlobalId: solid for each in kept if (solid := Solid.of(each))}

    def model(self) -> Model:
        found = [self._element(each) for each in self._file.by_type("IfcElement")]
        return Model(project=self._file.by_type("IfcProject")[0].Name or "", elements=found)

    def _element(self, element: Any) -> Found:
        # An opening is known by the door or window in it.
        known_as = filling_of(element) or element
        type_ = elements.get_type(known_as)
        found = Found(
            guid=element.GlobalId,
            ifc_class=element.is_a(),
            name=known_as.Name or element.Name or "",
            type=(type_ and type_.Name) or known_as.ObjectType or "",
            materials=[each.Name for each in elements.get_materials(known_as) if each.Name],
        )
        found.kind, found.skipped = kind_of(element)
        if found.kind == "openings" and found.guid not in self._standing_for(found.guid):
            found.kind, found.skipped = "", "part of a taller opening, which is imported whole"
        if found.kind:
            for each in dict.fromkeys((known_as, element)):
                found.stated |= self._properties.stated(each)
            {"walls": self._wall, "openings": self._opening, "stairs": self._stair}.get(
                found.kind, self._member
            )(element, found)
        return found

    def _size(self, found: Found, field: str, quantity: float | None, measured: float | None) -> float | None:
        """A quantity is preferred, unless the shape is larger, as a gable is than its nominal height."""
        if quantity and measured and measured > _DISAGREEMENT * quantity:
            found.notes[field] = (
                f"Its {field} is from its shape, which is more than its quantity of {self._length(quantity)}."
            )
            quantity = None
        if size := quantity or measured:
            found.facts[field] = self._length(size)
        return size

    def _wall(self, wall: Any, found: Found) -> None:
        solid, measured = self._walls.get(found.guid), None
        if solid is None:
            found.notes["stands_on"] = "It has no shape, so a gable or a wall beneath it is not seen."
        elif wall_shapes.is_straight(solid):
            measured = solid.extent(solid.along)
        else:
            found.notes["shape"] = "It is not straight, so check its openings and what it stands on."
        self._size(
            found, "height", self._properties.quantity(wall, "Height"), solid.height if solid else None
        )
        # A wall's shape takes in its corners, so a quantity may rightly be a little less.
        length = self._properties.quantity(wall, "Length")
        self._size(
            found, "length", length, None if length and (measured or 0) < length + _CORNERS else measured
        )
        if solid and solid.pieces > 1:
            found.notes["parts"] = "It is drawn in parts. List under openings any opening that has no void."
        if solid and (eaves := wall_shapes.eave_height(solid)):
            found.facts["eave_height"] = self._length(eaves)
        common = elements.get_pset(wall, "Pset_WallCommon") or {}
        if isinstance(common.get("IsExternal"), bool):
            found.facts["exterior"] = common["IsExternal"]
        _note_rating(wall, found)
        found.hosts = wall_shapes.beneath(solid, self._walls) if solid else []

    def _standing_for(self, void: str) -> list[str]:
        """The voids of its stack that become openings: each that is filled, or else the lowest."""
        stack = self._stacks.get(void, [])
        return [each for each in stack if self._voids[each].is_filled] or stack[:1] or [void]

    def _void(self, found: Found) -> Solid | None:
        stack = self._stacks.get(found.guid, [])
        if len(stack) > 1:
            whole = Solid.union([self._voids[each].solid for each in stack])
            if len(self._standing_for(found.guid)) == 1:
                found.notes["voids"] = "It is drawn as several voids, one on another, and measured whole."
                for each in stack:
                    found.stated |= self._properties.stated(self._file.by_guid(each))
                return whole
            found.facts["involved_height"] = self._length(whole.height)
            found.notes["involved_height"] = "No log parts it from the next opening, so both heights settle."
        return self._voids[found.guid].solid if stack else None

    def _opening(self, opening: Any, found: Found) -> None:
        wall, void = None, self._void(found)
        if host := host_of(opening):
            found.hosts, wall = [host.GlobalId], self._walls.get(host.GlobalId)
        else:
            found.notes["wall"] = "The model does not say what it is in. Give its wall, or skip it."
        measured = {"height": void.height} if void else {}
        if wall and void:
            others = voids.walls_beyond(void, wall, self._walls)
            found.hosts += others
            measured |= voids.opening_in(wall, void, list(others.values()))
            if void.reach(UP)[1] > max(each.reach(UP)[1] for each in (wall, *others.values())) + SLACK:
                found.notes["height"] = "Its void rises above its wall, and is taken at its full height."
                # With its sill, it would be refused as a window typed outside its wall.
                measured.pop("sill_height", None)
        filling = filling_of(opening)
        for field in ("width", "height"):
            quantity = self._properties.quantity(opening, field.title())
            size = self._size(found, field, quantity, measured.pop(field, None))
            fitted = (getattr(filling, f"Overall{field.title()}", None) or 0) * self._properties.metres
            # Trim can make a door a little larger than its void. Any more, and the void is only a part.
            if fitted > (size + wall_shapes.COURSE if size else 0):
                found.facts[field] = self._length(fitted)
                found.notes[field] = (
                    f"Its {field} is that of the door or window. The rough opening is larger."
                )
        found.facts |= {field: self._length(size) for field, size in measured.items()}
        if filling:
            found.facts["kind"] = filling.is_a().removeprefix("Ifc").removesuffix("StandardCase").lower()

    def _member(self, member: Any, found: Found) -> None:
        solid = Solid.of(member)
        section = section_of(solid) if solid else None
        field = "span" if found.kind == "beams" else "length"
        self._size(found, field, self._properties.quantity(member, "Length"), section and section.length)
        if "span" in found.facts:
            found.notes["span"] = "Its span is its whole length in the model, not its clear span."
        if role_of(member) in ("RAFTER", "PURLIN"):
            found.facts["use"] = "roof"
        _note_rating(member, found)
        found.is_cut = bool(member.HasOpenings or (section and section.is_cut))
        if found.is_cut:
            found.notes["cuts"] = (
                "Its shape is notched, bored or bevelled. List any notch or hole under cuts."
            )
        if section is None:
            return
        found.bounds = {"width": self._length(section.width), "height": self._length(section.depth)}
        found.square_inches = section.area / INCH**2
        if section.shape == "round":
            found.section = {"shape": "round", "diameter": found.bounds["height"]}
        elif section.shape:
            found.section = {"shape": section.shape, **found.bounds}
        else:
            found.notes["section"] = (
                "Its section is not read, as it is no plain cylinder or box. Its log type must give it."
                " List any notch or hole under cuts."
            )

    def _stair(self, stair: Any, found: Found) -> None:
        if solid := Solid.of(stair):
            found.notes["involved_height"] = f"It is {self._length(solid.height)} high in the model."


def _note_rating(element: Any, found: Found) -> None:
    for name, properties in elements.get_psets(element, psets_only=True).items():
        if name.endswith("Common") and (rating := properties.get("FireRating")):
            found.fire_rating = str(rating)
            found.notes["fire"] = f"The model gives it a fire rating of {rating}, which is not read."


def extract(text: str) -> Model:
    try:
        file = ifcopenshell.file.from_string(text)
        faults = [line for line in ifcopenshell.get_log().splitlines() if "[error]" in line.lower()]
        if faults:
            raise ValueError(faults[0].rpartition("] ")[2])
        if not file.by_type("IfcProject"):
            raise ValueError("it has no project")
        uses = Counter(each.GlobalId for each in file.by_type("IfcRoot"))
        for each in file.by_type("IfcElement"):
            if uses[each.GlobalId] > 1 and kind_of(each)[0]:
                raise ValueError(f"{each.Name or each.is_a()} shares its GUID, {each.GlobalId}")
        return _Reader(file).model()
    except Exception as error:
        return Model(error=str(error) or type(error).__name__)


if __name__ == "__main__":
    with suppress(KeyboardInterrupt):
        sys.stdout.buffer.write(b"\n" + extract(sys.stdin.buffer.read().decode()).model_dump_json().encode())
