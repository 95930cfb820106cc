"""Gives a member a log type with the cross-section that it has in the model."""

from typing import Any

from timberlint.ifc.found import Facts
from timberlint.language.quantities import QuantityError, parse_quantity

_SIZES = ("diameter", "width", "height")
# A faceted or trimmed shape measures a little off.
_DISAGREEMENT = 1.03


def sized(log: dict[str, Any] | None, section: Facts) -> dict[str, Any] | None:
    """A copy of the log type with the model's section; None if it has sizes, or the model has none."""
    if not section or (log and any(log.get(name) for name in (*_SIZES, "inscribed", "stack_height"))):
        return None
    size = " x ".join(str(section[name]) for name in _SIZES if name in section)
    return {**section, **(log or {}), "id": f"{log['id'] if log else section['shape']} {size}"}


def overstated(log: dict[str, Any], bounds: Facts) -> bool:
    """Whether the log type is larger than the member in the model."""
    drawn = [_inches(bounds.get(name)) for name in ("width", "height")]
    claimed = [
        _inches(log.get("diameter") or log.get("width")),
        _inches(log.get("height") or log.get("diameter")),
    ]
    return any(
        claim and size and claim > _DISAGREEMENT * size for claim, size in zip(claimed, drawn, strict=True)
    )


def _inches(written: object) -> float | None:
    try:
        return parse_quantity(str(written)).value
    except QuantityError:
        return None
