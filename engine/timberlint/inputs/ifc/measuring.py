"""Describes and measures each element of a model. One that cannot be read is given its fault."""

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from ifcopenshell.util import element as elements

from timberlint.inputs.ifc import voids, wall_shapes
from timberlint.inputs.ifc.found import Found, Model, UnreadableError
from timberlint.inputs.ifc.kinds import filling_of, host_of, kind_by_class, kind_of, may_be_imported, role_of
from timberlint.inputs.ifc.materials import material_names
from timberlint.inputs.ifc.member_shapes import section_of, slope_of
from timberlint.inputs.ifc.properties import Properties
from timberlint.inputs.ifc.solids import SLACK, UP, Solid
from timberlint.inputs.ifc.swaps import ACROSS, are_swapped
from timberlint.inputs.ifc.units import INCH, Units

_DISAGREEMENT = 1.02
_CORNERS = 1.0
# In degrees. A tapered log that is laid with its top level slopes by less than the first.
_LEVEL, _UPRIGHT = 1, 75


class Reader:
    def __init__(self, file: Any, solid_of: Callable[[Any], Solid | None]) -> None:
        self._file, self._solid_of = file, solid_of
        self._project = file.by_type("IfcProject")[0]
        self._units = Units(self._project)
        self._units.restate_length(file)
        self._properties, self._length = Properties(self._units), self._units.length
        self._faults: dict[str, str] = {}
        self._walls: dict[str, Solid] = {}
        self._voids: dict[str, voids.Void] = {}
        self._openings = {_guid(each): each for each in file.by_type("IfcOpeningElement")}
        for wall in filter(may_be_imported, file.by_type("IfcWall")):
            with self._blaming(wall):
                if solid := solid_of(wall):
                    self._walls[_guid(wall)] = solid
        for opening in filter(may_be_imported, self._openings.values()):
            with self._blaming(opening):
                if solid := solid_of(opening):
                    host = _guid(host_of(opening))
                    void = voids.Void(solid, host, self._walls.get(host), bool(filling_of(opening)))
                    self._voids[_guid(opening)] = void
        self._stacks = {guid: stack for stack in voids.stacks(self._voids) for guid in stack}

    @contextmanager
    def _blaming(self, element: Any) -> Iterator[None]:
        """Record any error in the block as this element's fault, and carry on.

        The library hands over whatever the file holds, so a malformed element can raise anything.
        """
        try:
            yield
        except UnreadableError as error:
            self._faults.setdefault(_guid(element), str(error))
        except RecursionError:
            self._faults.setdefault(_guid(element), "its parts, units or properties refer to themselves")
        except Exception as error:
            cause = f"{type(error).__name__}: {error}"
            self._faults.setdefault(_guid(element), f"it is not written as the IFC schema requires ({cause})")

    def model(self) -> Model:
        found = [self._element(each) for each in self._file.by_type("IfcElement")]
        return Model(project=str(self._project.Name or ""), elements=found)

    def _element(self, element: Any) -> Found:
        found = Found(guid=_guid(element), ifc_class=element.is_a(), name=str(element.Name or ""))
        found.kind, found.skipped = kind_by_class(element)
        with self._blaming(element):
            found.kind, found.skipped = kind_of(element)
            if found.kind == "openings" and (host := host_of(element)):
                found.hosts = [_guid(host)]
            self._describe(element, found)
            measure = {"walls": self._wall, "openings": self._opening, "stairs": self._stair}
            if found.kind and found.guid not in self._faults:
                measure.get(found.kind, self._member)(element, found)
            if element.Representation and not element.ObjectPlacement:
                found.notes["place"] = "It has no placement, so check where it is."
            if found.guid != element.GlobalId:
                raise UnreadableError("it has no GUID")
        found.fault = self._faults.get(found.guid, "") if found.kind else ""
        return found

    def _describe(self, element: Any, found: Found) -> None:
        # An opening is known by the door or window in it.
        known_as = filling_of(element) or element
        found.name = str(known_as.Name or found.name)
        if found.kind == "openings" and found.guid not in self._standing_for(found.guid):
            found.kind, found.skipped = "", "part of a taller opening, which is imported whole"
        type_ = elements.get_type(known_as)
        found.type = str((type_ and type_.Name) or known_as.ObjectType or "")
        found.materials = material_names(known_as)
        for each in dict.fromkeys((known_as, element)) if found.kind else ():
            self._properties.state(each, found)
        found.is_described = True

    def _size(self, found: Found, field: str, quantity: float | None, measured: float | None) -> float | None:
        """Record and return a size, from its quantity or else as measured.

        The measurement is taken if it is clearly larger, as a gable is than its nominal height.
        """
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
        match self._properties.common(wall, "IsExternal"):
            case [bool(is_external)]:
                found.facts["exterior"] = is_external
        self._note_rating(wall, found)
        found.hosts = wall_shapes.beneath(solid, self._walls) if solid else []

    def _standing_for(self, void: str) -> list[str]:
        """Return the voids of this one's stack that become openings: the filled ones, else the lowest."""
        stack = self._stacks.get(void, [])
        return [each for each in stack if self._voids[each].is_filled] or stack[:1] or [void]

    def _void(self, found: Found) -> Solid | None:
        stack = self._stacks.get(found.guid, [])
        if len(stack) > 1:
            whole = Solid.union([self._voids[each].solid for each in stack])
            if len(self._standing_for(found.guid)) == 1:
                found.notes["voids"] = "It is drawn as several voids, one on another, and measured whole."
                for each in stack:
                    self._properties.state(self._openings[each], found)
                return whole
            found.facts["involved_height"] = self._length(whole.height)
            found.notes["involved_height"] = "No log parts it from the next opening, so both heights settle."
        return self._voids[found.guid].solid if stack else None

    def _opening(self, opening: Any, found: Found) -> None:
        void = self._void(found)
        wall = self._walls.get(found.hosts[0]) if found.hosts else None
        if not found.hosts:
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
        overall = {
            field: (getattr(filling, f"Overall{field.title()}", None) or 0) * self._units.metres
            for field in ACROSS
        }
        quantities = self._quantities(opening, found, measured, overall)
        for field, fitted in overall.items():
            size = self._size(found, field, quantities.get(field), measured.pop(field, None))
            # Trim can make a door a little larger than its void. Any more, and the void is only a part.
            if fitted > (size + wall_shapes.COURSE if size else 0):
                found.facts[field] = self._length(fitted)
                found.notes[field] = (
                    f"Its {field} is that of the door or window. The rough opening is larger."
                )
        found.facts |= {field: self._length(size) for field, size in measured.items()}
        if filling:
            found.facts["kind"] = filling.is_a().removeprefix("Ifc").removesuffix("StandardCase").lower()

    def _quantities(
        self, opening: Any, found: Found, measured: dict[str, float], overall: dict[str, float]
    ) -> dict[str, float]:
        """Return an opening's width and height quantities, mended or dropped if they are swapped."""
        given = {
            field: size for field in ACROSS if (size := self._properties.quantity(opening, field.title()))
        }
        if not (
            are_swapped(given, measured) if measured else are_swapped(given, overall, wall_shapes.COURSE)
        ):
            return given
        remedy = "its size is taken from its shape" if measured else "they are exchanged to fit what fills it"
        found.notes["quantities"] = f"Its Width and Height quantities are swapped, so {remedy}."
        return {ACROSS[field]: size for field, size in given.items() if ACROSS[field] not in measured}

    def _member(self, member: Any, found: Found) -> None:
        solid = self._solid_of(member)
        section = section_of(solid) if solid else None
        field = "span" if found.kind == "beams" else "length"
        length = self._size(
            found, field, self._properties.quantity(member, "Length"), section and section.length
        )
        if "span" in found.facts:
            found.notes["span"] = "Its span is its whole length in the model, not its clear span."
        if found.kind == "beams":
            self._slope(member, found, solid, length)
        if role_of(member) in ("RAFTER", "PURLIN"):
            found.facts["use"] = "roof"
        self._note_rating(member, found)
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

    def _slope(self, beam: Any, found: Found, solid: Solid | None, length: float | None) -> None:
        """Record a beam's slope, and put its span on plan."""
        if solid is None:
            found.notes["slope"] = "It has no shape, so its slope is not seen."
            if role_of(beam) == "RAFTER" or any(self._properties.common(beam, "Slope")):
                found.facts["slope"] = "TBD"
        elif (slope := slope_of(solid)) >= _LEVEL:
            found.facts["slope"] = _as_slope(slope)
            # One that is all but upright is refused for its slope, rather than for a span of nothing.
            if length and slope <= _UPRIGHT:
                found.facts["span"] = self._length(length * math.cos(math.radians(slope)))
                found.notes["span"] = "Its span is its whole length on plan in the model, not its clear span."

    def _stair(self, stair: Any, found: Found) -> None:
        if solid := self._solid_of(stair):
            found.notes["involved_height"] = f"It is {self._length(solid.height)} high in the model."

    def _note_rating(self, element: Any, found: Found) -> None:
        if rating := ", ".join(str(each) for each in self._properties.common(element, "FireRating") if each):
            found.fire_rating = rating
            found.notes["fire"] = f"The model gives it a fire rating of {rating}, which is not read."


def _as_slope(degrees: float) -> str:
    """Return a slope as a rise in 12 if that is a whole or half number, and else in degrees."""
    rise = round(12 * math.tan(math.radians(degrees)), 2)
    return f"{rise:g}:12" if degrees <= _UPRIGHT and (2 * rise).is_integer() else f"{degrees:.2f} deg"


def _guid(element: Any) -> str:
    if element is None:
        return ""
    return element.GlobalId if element.GlobalId and isinstance(element.GlobalId, str) else f"#{element.id()}"
