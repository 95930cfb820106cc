"""Decides what each element of a model is to a building."""

from typing import Any

from ifcopenshell.util import element as elements

_MEMBERS = {"RAFTER": "beams", "PURLIN": "beams", "MEMBER": "beams", "NOTDEFINED": "beams", "POST": "posts"}
_KINDS = {
    "IfcWall": "walls",
    "IfcBeam": "beams",
    "IfcColumn": "posts",
    "IfcStair": "stairs",
    "IfcStairFlight": "stairs",
}
_ASSEMBLIES = ("IfcWall", "IfcStair", "IfcWindow", "IfcDoor", "IfcCurtainWall", "IfcRailing")


def host_of(opening: Any) -> Any:
    """Return the element that a void is in, or None.

    A wall that is built of parts has its voids in those parts, so the whole wall is returned.
    """
    return _whole_wall(next((each.RelatingBuildingElement for each in opening.VoidsElements), None))


def _whole_wall(part: Any) -> Any:
    whole = part and elements.get_aggregate(part)
    return _whole_wall(whole) if whole and whole.is_a("IfcWall") else part


def filling_of(element: Any) -> Any:
    return next((each.RelatedBuildingElement for each in getattr(element, "HasFillings", ())), None)


def role_of(member: Any) -> str:
    """Return a member's predefined type, such as RAFTER, or else NOTDEFINED.

    Only the schema's own names count, not the free text of IFC2x3 or of a user-defined role.
    """
    roles = (getattr(each, "PredefinedType", None) for each in (elements.get_type(member), member))
    return next((each for each in roles if each not in (None, "NOTDEFINED", "USERDEFINED")), "NOTDEFINED")


def kind_by_class(element: Any) -> tuple[str, str]:
    """Return what ``kind_of`` does, from the element's class alone, for when its relations cannot be read."""
    kinds = _KINDS | {"IfcOpeningElement": "openings", "IfcMember": "beams"}
    kind = next((kind for name, kind in kinds.items() if element.is_a(name)), "")
    return kind, "" if kind else "not a wall, opening, beam, column or stair"


def may_be_imported(element: Any) -> bool:
    try:
        return bool(kind_of(element)[0])
    except Exception:
        return bool(kind_by_class(element)[0])


def kind_of(element: Any) -> tuple[str, str]:
    """Return the list that an element belongs in, and why it is skipped. One of the two is empty."""
    whole = elements.get_aggregate(element)
    if whole and any(map(whole.is_a, _ASSEMBLIES)):
        return "", f"part of an {whole.is_a()}"
    if element.is_a("IfcOpeningElement"):
        host = host_of(element)
        # A void that has lost its host may well be in a wall.
        if host is None or kind_of(host)[0] == "walls":
            return "openings", ""
        return "", f"a void in an {host.is_a()}, not a wall"
    if element.is_a("IfcDoor") or element.is_a("IfcWindow"):
        return (
            "",
            "its opening stands for it"
            if element.FillsVoids
            else "in no opening; list it under openings if it is in logs",
        )
    if element.is_a("IfcMember"):
        role = role_of(element)
        return (
            (_MEMBERS[role], "")
            if role in _MEMBERS
            else ("", f"a {role.lower()}, not a beam, rafter or post")
        )
    return kind_by_class(element)
