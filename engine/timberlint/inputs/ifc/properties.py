"""Reads an element's quantities and properties.

The library's own reader drops the units and value types of all but single values, so this walks the sets.
"""

import math
import re
from collections.abc import Callable, Iterator
from typing import Any

from ifcopenshell.util import element as elements

from timberlint.inputs.ifc.found import PROPERTY_SET, Found, UnreadableError, Value
from timberlint.inputs.ifc.units import AS_TEXT, LENGTH, Units
from timberlint.names import fold

_PLAIN_NUMBERS = ("IfcReal", "IfcInteger", "IfcPositiveInteger", "IfcCountMeasure", "IfcNumericMeasure")
_NUMBER = re.compile(r"\s*[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)\s*")
# How the library gives a logical that is neither true nor false.
_UNKNOWN = "UNKNOWN"


class Properties:
    def __init__(self, units: Units) -> None:
        self._units = units

    def quantity(self, element: Any, name: str) -> float | None:
        """Return an element's length quantity in metres, or None. Its own comes before its type's."""
        for holder in reversed(_holders(element)):
            for group in _sets(holder):
                for each in (group.Quantities or ()) if group.is_a("IfcElementQuantity") else ():
                    if each.Name == name and each.is_a("IfcQuantityLength") and each.LengthValue:
                        try:
                            return self._units.in_si(each.LengthValue, LENGTH, each.Unit)
                        except UnreadableError:
                            raise UnreadableError(
                                f"its {name} quantity has no known unit of length"
                            ) from None
        return None

    def common(self, element: Any, name: str) -> list[object]:
        """Return the values of a standard property, with no regard to units."""
        values: list[object] = []
        for holder in _holders(element):
            for key, each in _properties(holder, lambda title: title.endswith("Common")):
                if key == name:
                    values = [it.wrappedValue for it in _values(each)]
        return values

    def state(self, element: Any, found: Found) -> None:
        """Add what our property set says of the element to ``found``, replacing what that already holds."""
        given: dict[str, tuple[str, Value | UnreadableError | None]] = {}
        for holder in _holders(element):
            for field, entry in self._own(holder).items():
                given.pop(field, None)
                given[field] = entry
        for field, (name, value) in given.items():
            if value is None:
                continue
            for earlier in (found.stated, found.unread):
                for key in [key for key in earlier if _field(key) == field]:
                    del earlier[key]
            if isinstance(value, UnreadableError):
                found.unread[name] = str(value)
            elif value != _UNKNOWN:
                found.stated[name] = value

    def _own(self, holder: Any) -> dict[str, tuple[str, Value | UnreadableError | None]]:
        own: dict[str, tuple[str, Value | UnreadableError | None]] = {}
        for name, each in _properties(holder, _is_ours):
            field, value = _field(name), self._value_or_fault(name, each)
            if field in own and value is None:
                continue
            if field in own and own[field][1] not in (None, value):
                value = UnreadableError("it is given twice, with different values")
            own[field] = name, value
        filled = [field for field, (_, value) in own.items() if value not in (None, _UNKNOWN)]
        for field in filled:
            # A log type may be named and then amended. Of anything else, one would replace the other.
            if field != "log" and any(other.startswith(f"{field}.") for other in filled):
                own[field] = own[field][0], UnreadableError("it is given both whole and field by field")
        return {field: entry for field, entry in own.items() if entry[0] != "id"}

    def _value_or_fault(self, name: str, property_: Any) -> Value | UnreadableError | None:
        try:
            values = [self._value(name, each, _unit(property_)) for each in _definite_values(property_)]
        except UnreadableError as error:
            return error
        given = [each for each in values if each != ""]
        return [str(each) for each in given] if given[1:] else next(iter(given), None)

    def _value(self, name: str, held: Any, unit: Any) -> str | bool | float:
        value, measure = held.wrappedValue, held.is_a()
        if isinstance(value, tuple) or measure == "IfcBinary":
            raise UnreadableError(f"an {measure} is not supported, {AS_TEXT}")
        if isinstance(value, str) and unit and _NUMBER.fullmatch(value):
            return self._units.written(float(value), "", unit)
        if isinstance(value, str | bool):
            return value
        if not unit and measure.endswith("RatioMeasure") and _is_percentage(name):
            return f"{100 * value:.10g}%"
        if measure not in _PLAIN_NUMBERS and not measure.endswith("RatioMeasure"):
            return self._units.written(value, measure, unit)
        if unit:
            return self._units.written(value, "", unit)
        return float(value) if math.isfinite(value) and value % 1 else f"{value:.15g}"


def _holders(element: Any) -> list[Any]:
    """Return the element's type and then the element, so that the later overrides the earlier."""
    return [each for each in (elements.get_type(element), element) if each is not None]


def _sets(holder: Any) -> Iterator[Any]:
    if holder.is_a("IfcTypeObject"):
        yield from holder.HasPropertySets or ()
        return
    for relation in holder.IsDefinedBy:
        if relation.is_a("IfcRelDefinesByProperties"):
            held = relation.RelatingPropertyDefinition
            # Since IFC4, one relation may hold several sets.
            held = getattr(held, "wrappedValue", held)
            yield from held if isinstance(held, tuple) else (held,)


def _properties(holder: Any, is_wanted: Callable[[str], bool]) -> Iterator[tuple[str, Any]]:
    for group in _sets(holder):
        if group.is_a("IfcPropertySet") and is_wanted(group.Name or ""):
            yield from _flattened(group, "")


def _flattened(group: Any, prefix: str) -> Iterator[tuple[str, Any]]:
    for each in group.HasProperties or ():
        if each.is_a("IfcComplexProperty"):
            yield from _flattened(each, f"{prefix}{each.Name}.")
        else:
            yield f"{prefix}{each.Name}", each


def _is_ours(title: str) -> bool:
    return fold(title).removeprefix("pset") == fold(PROPERTY_SET)


def _values(property_: Any) -> list[Any]:
    single = ("NominalValue", "LowerBoundValue", "UpperBoundValue", "SetPointValue")
    several = (getattr(property_, name, None) or () for name in ("EnumerationValues", "ListValues"))
    values = [*(getattr(property_, name, None) for name in single), *(it for each in several for it in each)]
    return [each for each in values if each is not None]


def _definite_values(property_: Any) -> list[Any]:
    values = _values(property_)
    if property_.is_a("IfcPropertyTableValue") or property_.is_a("IfcPropertyReferenceValue"):
        raise UnreadableError(f"an {property_.is_a()} is not supported, so give a single value")
    if not values or not property_.is_a("IfcPropertyBoundedValue"):
        return values
    is_open = len(values) == 1 and getattr(property_, "SetPointValue", None) is None
    if is_open or len({each.wrappedValue for each in values}) > 1:
        raise UnreadableError("it is a range, so give a single value")
    return values[:1]


def _unit(property_: Any) -> Any:
    return getattr(getattr(property_, "EnumerationReference", property_), "Unit", None)


def _field(name: str) -> str:
    # The building's models take a while to load, and many a model has none of our properties.
    from timberlint.building.field_names import field_named

    return field_named(name)


def _is_percentage(name: str) -> bool:
    """Return whether a property names a field that is in percent.

    A ratio of 0.12 is 12% as a moisture content, and 0.12 as a specific gravity.
    """
    from timberlint.building.containers import field_kinds
    from timberlint.building.kinds import MODELS

    field = _field(name).rpartition(".")[2]
    return any(getattr(field_kinds(each).get(field), "unit", "") == "%" for each in MODELS.values())
