"""Reads the names of an element's materials."""

from typing import Any

from ifcopenshell.util import element as elements

# What leads from each kind of material assignment towards its materials. Several are optional.
_LINKS = (
    "ForLayerSet",
    "ForProfileSet",
    "ForProfileEndSet",
    "MaterialLayers",
    "MaterialProfiles",
    "MaterialConstituents",
    "Materials",
    "Material",
)


def material_names(element: Any) -> list[str]:
    """Return the names of an element's materials.

    The library's own list fails on an air gap, an empty set, and a layer that is in no set.
    """
    return _names(elements.get_material(element))


def _names(held: Any) -> list[str]:
    if held is None:
        return []
    if isinstance(held, tuple):
        return [name for each in held for name in _names(each)]
    if held.is_a("IfcMaterial"):
        return [str(held.Name)] if held.Name else []
    return _names(tuple(getattr(held, link, None) for link in _LINKS))
