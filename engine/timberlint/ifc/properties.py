"""Reads an element's quantities and properties, in the model's units."""

from typing import Any

from ifcopenshell.util import element as elements
from ifcopenshell.util.unit import calculate_unit_scale, get_prefix_multiplier, get_project_unit

from timberlint.ifc.found import PROPERTY_SET, Facts

INCH = 0.0254


class Properties:
    def __init__(self, file: Any) -> None:
        self._file = file
        self.metres: float = calculate_unit_scale(file)
        unit = get_project_unit(file, "LENGTHUNIT")
        if unit is None:
            raise ValueError("it states no unit of length")
        self._imperial = not unit.is_a("IfcSIUnit")

    def written(self, metres: float) -> str:
        amount, unit = (round(metres / INCH, 3), "in") if self._imperial else (round(metres * 1000, 1), "mm")
        return f"{amount + 0.0:.10g} {unit}"

    def quantity(self, element: Any, name: str) -> float | None:
        for each in elements.get_psets(element, qtos_only=True, verbose=True).values():
            if name in each and each[name]["class"] == "IfcQuantityLength" and each[name]["value"]:
                return self._in_metres(each[name])
        return None

    def _in_metres(self, described: dict[str, Any]) -> float:
        """A property may have a unit of its own."""
        unit = self._file.by_id(described["id"]).Unit
        if unit is None:
            return float(described["value"] * self.metres)
        scale = 1.0
        while unit.is_a("IfcConversionBasedUnit"):
            scale, unit = (
                scale * unit.ConversionFactor.ValueComponent.wrappedValue,
                unit.ConversionFactor.UnitComponent,
            )
        return float(described["value"] * scale * get_prefix_multiplier(unit.Prefix))

    def stated(self, element: Any) -> Facts:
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
                stated[name] = self.written(self._in_metres(each))
            elif value not in (None, "", "UNKNOWN"):
                stated[name] = value if isinstance(value, bool | float) else str(value)
        return stated
