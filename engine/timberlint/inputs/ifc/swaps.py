"""Notices an opening whose Width and Height quantities are each other's, as some exporters write them."""

from collections.abc import Mapping

ACROSS = {"width": "height", "height": "width"}
_ALIKE = 0.02
_HAIR = 0.001


def are_swapped(quantities: Mapping[str, float], drawn: Mapping[str, float], leeway: float = 0) -> bool:
    """Return whether the width and height quantities are each other's. All sizes are in metres.

    They are if one fits the other's drawn size, within ``leeway``, and neither fits its own as well.
    """
    is_crossed = False
    for field, quantity in quantities.items():
        own, other = drawn.get(field), drawn.get(ACROSS[field])
        off_other = abs(quantity - other) if other else _ALIKE * quantity
        if own and abs(quantity - own) <= off_other + _HAIR:
            return False
        is_crossed |= bool(other and off_other <= max(_ALIKE * other, leeway))
    return is_crossed
