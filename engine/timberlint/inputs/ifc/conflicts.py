"""Finds where what is stated of an element is kinder to it than the model is.

A spec entry or a type's property can reach more elements than was meant, or outlive a change to the model.
"""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from timberlint.building.containers import Group, field_kinds, says_none
from timberlint.building.facts import FLAGS
from timberlint.building.field_names import field_named
from timberlint.building.measures import Measure
from timberlint.building.model import Building
from timberlint.building.placeholders import is_undetermined
from timberlint.inputs.ifc.found import Found
from timberlint.inputs.ifc.spans import stated_length
from timberlint.inputs.ifc.stated import Stated, is_placeholder
from timberlint.language.display import Display
from timberlint.language.quantities import parse_quantity
from timberlint.language.units import UNITS
from timberlint.names import fold, listed, quoted

# A faceted or trimmed shape measures a little off.
_DISAGREEMENT = 1.03
# The inches of a beam's length that may lie on its two supports.
_SEATS = 24
# The degrees by which a slope may be rounded.
_ROUNDED_SLOPE = 1
_SIZES = ("length", "height", "involved_height", "width")
_UNRATED = re.compile("|0+[a-z]*|no|none|na|nr|(non|not|un)rated")
CUTS = "cuts"
"""No field of a member. A spec sets it to none, to say that a cut in the model is no notch or hole."""


class Conflict(NamedTuple):
    text: str
    is_doubt: bool
    """Whether it keeps the building from passing. Otherwise it is only remarked on."""


def conflicts(
    found: Found, facts: dict[str, Stated], log: dict[str, Any] | None, has_no_cuts: bool
) -> Iterator[Conflict]:
    """Yield each way in which the element's stated facts disagree with the model.

    ``has_no_cuts`` is whether the spec lists the building's cuts, and none is in this element.
    """
    yield from _replaced_properties(found, facts)
    if found.kind == "beams" and found.is_cut and has_no_cuts:
        text = "The model cuts into it, and it is taken as having cuts: none."
        yield Conflict(text, not (CUTS in facts and facts[CUTS].overrides_model))
    outside = facts.get("exterior")
    if outside and found.facts.get("exterior") is True and FLAGS.get(fold(str(outside.value))) is False:
        yield Conflict(
            "It is stated to be indoors, and in the model it is external.", not outside.overrides_model
        )
    for field in _SIZES:
        if field in facts and field in found.facts:
            stated, drawn = facts[field], found.facts[field]
            claim, size = _amount(found.kind, field, stated.value), _amount(found.kind, field, drawn)
            if claim and _DISAGREEMENT * claim < size:
                text = f"Its {field} is stated as {stated.value}, and the model measures {drawn}."
                yield Conflict(text, not stated.overrides_model)
    if found.kind == "beams":
        yield from _shorter_or_flatter(found, facts)
    fire = facts.get("fire")
    if fire and says_none(fire.value) and not _UNRATED.fullmatch(fold(found.fire_rating)):
        text = f"It is stated to need no fire rating, and the model gives it {found.fire_rating}."
        yield Conflict(text, not fire.overrides_model)
    beneath = facts.get("stands_on")
    if beneath and says_none(beneath.value) and found.hosts:
        text = "It is stated to stand on no log wall, and in the model it stands on a wall."
        yield Conflict(text, not beneath.overrides_model)
    if log and found.bounds and _is_overstated(log, found):
        drawn = listed(f"{name} {size}" for name, size in found.bounds.items())
        text = (
            f"Its log type {quoted(log['id'])} is larger than it is in the model"
            f" ({drawn}; area {found.square_inches:.1f} in2)."
        )
        yield Conflict(
            text, not any(it.overrides_model for name, it in facts.items() if name.split(".")[0] == "log")
        )


def _shorter_or_flatter(found: Found, facts: dict[str, Stated]) -> Iterator[Conflict]:
    parts = {
        name: it for name, it in facts.items() if name.partition(".")[0] in ("span", "spans", "overhangs")
    }
    drawn = found.facts.get("span")
    claim, size = stated_length(facts), _amount("beams", "span", drawn)
    if claim and _DISAGREEMENT * claim < size:
        if "span" in facts and math.isclose(claim, _amount("beams", "span", facts["span"].value)):
            what = f"Its span is stated as {facts['span'].value}"
        else:
            what = f"Its spans and overhangs come to {Display(builders=True).one(claim, UNITS['in'])}"
        is_meant = size - claim <= _SEATS or any(each.overrides_model for each in parts.values())
        yield Conflict(f"{what}, and the model measures {drawn}.", not is_meant)
    slope, drawn = facts.get("slope"), found.facts.get("slope")
    if slope and not is_undetermined(str(slope.value)):
        claim, size = (_amount("beams", "slope", each) for each in (slope.value, drawn))
        if claim + _ROUNDED_SLOPE < size:
            text = f"Its slope is stated as {slope.value or 'level'}, and the model measures {drawn}."
            yield Conflict(text, not slope.overrides_model)


def _replaced_properties(found: Found, facts: dict[str, Stated]) -> Iterator[Conflict]:
    for name, own in found.stated.items():
        path = field_named(name).split(".")
        # A spec's log names a type, which the element's own log.species and the like then amend.
        for size in range(2 if path[0] == "log" and path[1:] else 1, len(path) + 1):
            entry = facts.get(".".join(path[:size]))
            value = entry.value if entry and entry.is_from_spec else own
            for key in path[size:]:
                value = value.get(key, own) if isinstance(value, dict) else value
            if entry and not is_placeholder(own) and not _is_same(found.kind, field_named(name), value, own):
                text = f"Its {name} is {own} in the model, and the spec makes it {value}."
                yield Conflict(text, not entry.overrides_model)


def _is_same(kind: str, field: str, first: object, second: object) -> bool:
    amounts = [_amount(kind, field, each) for each in (first, second)]
    if any(amounts):
        return math.isclose(*amounts, rel_tol=1e-3)
    one, other = fold(str(first)), fold(str(second))
    return FLAGS.get(one, one) == FLAGS.get(other, other)


def _is_overstated(log: dict[str, Any], found: Found) -> bool:
    inscribed = log["inscribed"] if isinstance(log.get("inscribed"), dict) else {}
    diameter, width, height = (
        _amount("logs", name, log.get(name)) for name in ("diameter", "width", "height")
    )
    inner_width, inner_height = (
        _amount("logs", f"inscribed.{name}", inscribed.get(name)) for name in ("width", "height")
    )
    shape = str(log.get("shape")).casefold()
    area = max(
        _amount("logs", "area", log.get("area")),
        inner_width * inner_height,
        width * height if shape == "rectangular" else 0,
        math.pi / 4 * diameter**2 if shape == "round" else 0,
    )
    # A D-log is narrower than its diameter.
    across = width if shape in ("d-log", "double-d") else diameter or width
    claimed = [max(across, inner_width), max(height or diameter, inner_height)]
    drawn = [_amount("logs", name, found.bounds[name]) for name in ("width", "height")]
    if found.kind == "posts":
        # A post has no up and down.
        claimed, drawn = sorted(claimed), sorted(drawn)
    return area > _DISAGREEMENT**2 * found.square_inches or any(
        claim > _DISAGREEMENT * size for claim, size in zip(claimed, drawn, strict=True)
    )


def _amount(kind: str, field: str, written: object) -> float:
    """Return a written figure in base units, or zero if it is no quantity.

    It is read as its field reads it, since each field has notations of its own.
    """
    path = field.split(".")
    if path[0] == "log" and path[1:]:
        kind, path = "logs", path[1:]
    field_kind = field_kinds(Building).get(kind)
    for name in path:
        field_kind = field_kinds(field_kind.model).get(name) if isinstance(field_kind, Group) else None
    with suppress(ValueError):
        if isinstance(field_kind, Measure) and isinstance(amount := field_kind.parse(written), float):
            return amount
    with suppress(ValueError):
        return parse_quantity(str(written)).value
    return 0
