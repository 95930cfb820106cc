"""Refuses shapes that cannot exist, and facts that contradict each other."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from timberlint.building.attached import Opening
from timberlint.building.cuts import Cut
from timberlint.building.framing import FramingStack
from timberlint.building.index import Index
from timberlint.building.member_geometry import beam_faults, header_faults, off_beam, post_faults
from timberlint.building.panels import Diaphragm
from timberlint.building.profiles import overall_depth, profile_faults
from timberlint.building.project import Climate
from timberlint.building.references import Fault
from timberlint.building.sizes import exceeds, literal
from timberlint.building.stacks import stacked_with
from timberlint.building.walls import Wall
from timberlint.names import listed

_SIZES_OF_CUT = {
    "notch": ("depth", "length"),
    "round-hole": ("diameter", "elevation"),
    "rectangular-hole": ("depth", "length", "elevation"),
}
_CLIMATE_ORDER = (
    ("coldest_month", "warmest_month", "degF"),
    ("coldest_month", "annual_temperature", "degF"),
    ("annual_temperature", "warmest_month", "degF"),
    ("wettest_cold_month", "annual_precipitation", "in"),
    ("driest_warm_month", "annual_precipitation", "in"),
    ("hours_above_73", "hours_above_67", "hr"),
)
# A model's voids are measured, and may stand a hair proud of their wall.
_PROUD = 0.005


def geometry_faults(index: Index) -> Iterator[Fault]:
    for kind, check in _CHECKS.items():
        for entry in index.lists[kind]:
            for path, message in check(entry.element, index):
                yield (*entry.path, *path), message
    if index.building.site and (climate := index.building.site.climate):
        yield from ((("site", "climate", *path), message) for path, message in _climate(climate))


def _climate(climate: Climate) -> Iterator[Fault]:
    for lesser, greater, unit in _CLIMATE_ORDER:
        sentence = f"{{}} cannot be more than {greater}, which is {{}}."
        yield from exceeds((lesser,), getattr(climate, lesser), getattr(climate, greater), sentence, unit)


def _wall(wall: Wall, index: Index) -> Iterator[Fault]:
    yield from exceeds(
        ("eave_height",),
        wall.eave_height,
        wall.height,
        f"Eaves at {{}} are above the {{}} peak of {literal(wall.id)}.",
    )
    yield from exceeds(
        ("floor_height",),
        wall.floor_height,
        wall.height,
        f"A floor at {{}} is above the {{}} top of {literal(wall.id)}.",
    )
    yield from exceeds(
        ("peak_position",), wall.peak_position, wall.length, "A peak at {} is past the {} wall."
    )


def _opening(opening: Opening, index: Index) -> Iterator[Fault]:
    sentence = "A gap of {} is taller than the {} rough opening that includes it."
    yield from exceeds(("settling_space",), opening.settling_space, opening.height, sentence)
    yield from exceeds(
        ("frame_height",),
        opening.frame_height,
        opening.height,
        "A frame of {} is taller than its {} opening.",
    )
    yield from header_faults(opening, index)
    walls = index.named(opening.wall, "walls")
    names, what = literal(listed(wall.id for wall in walls)), literal(opening.id)
    length, height = _total(wall.length for wall in walls), _greatest_height(walls, index)
    half = (opening.width or 0) / 2
    if too_wide := list(
        exceeds(
            ("width",),
            opening.width,
            length,
            f"{what} is {{}} wide, in the {{}} length of {names}.",
            slack=_PROUD,
        )
    ):
        yield from too_wide
    elif opening.position is not None:
        centre = "The position is that of its centre."
        sentence = f"{what} ends at {{}}, beyond the {{}} length of {names}. {centre}"
        yield from exceeds(("position",), opening.position + half, length, sentence, slack=_PROUD)
        sentence = (
            f"{what} reaches {{}} to the left of a centre that is {{}} from the end of its wall. {centre}"
        )
        yield from exceeds(("position",), half, opening.position, sentence, slack=_PROUD)
    # An opening may run on into framing above the logs, if its involved height says how much is in them.
    in_logs = min(opening.height, opening.involved_height or opening.height) if opening.height else 0.0
    field = "sill_height" if opening.sill_height and in_logs <= (height or 0) else "height"
    sentence = (
        f"The top of {what} is at {{}}, above the {{}} height of {names}. If it runs on into a wall above, "
        "list that wall too. If it runs on into framing, give the involved_height that is in the logs."
    )
    yield from exceeds((field,), (opening.sill_height or 0) + in_logs, height, sentence, slack=_PROUD)


def _greatest_height(walls: Sequence[Wall], index: Index) -> float | None:
    """Return the greatest height that these walls can have together, or None if a height is unknown.

    Walls that do not say what they stand on may be stacked, so then only their sum is a sure bound.
    """
    total = _total(wall.height for wall in walls)
    if total is None or any(wall.stands_on is None for wall in walls):
        return total
    heights = {wall.id: wall.height or 0.0 for wall in walls}
    return max(
        height + sum(heights.get(each.element.id, 0.0) for each in stacked_with(index, name, upward=False))
        for name, height in heights.items()
    )


def _total(sizes: Iterable[float | None]) -> float | None:
    """Return the sum of the sizes, or None if there are none or one is unknown."""
    found = list(sizes)
    return sum(filter(None, found)) if found and all(found) else None


def _cut(cut: Cut, index: Index) -> Iterator[Fault]:
    beams = index.named(cut.member, "beams")
    if cut.kind == "joint" and beams:
        yield (
            ("kind",),
            "A joint is cut in a fully supported wall log. In a beam, describe a notch or a hole.",
        )
    if isinstance(cut.position, str) and cut.kind not in (None, "notch"):
        yield ("position",), f"Only a notch can be at {cut.position}. Give the distance to the centre."
    if isinstance(cut.position, float) and cut.position < 0 and not beams:
        yield ("position",), "This cannot be negative, except on the left overhang of a beam."
    if cut.kind in _SIZES_OF_CUT and beams:
        sizes = _SIZES_OF_CUT[cut.kind]
        for field in ("depth", "length", "diameter", "elevation", "removed"):
            if field not in sizes and getattr(cut, field) is not None:
                yield (field,), f"A {cut.kind} in a beam has no {field}. It takes {', '.join(sizes)}."
    for beam in beams:
        name = literal(beam.id)
        yield from off_beam(("position",), cut.position, beam, index)
        yield from exceeds(
            ("length",), cut.length, beam.between_supports, f"{{}} is longer than the {{}} span of {name}."
        )
        for log in index.named(beam.log, "logs"):
            for field in ("depth", "diameter", "elevation"):
                sentence = f"{{}} is more than the {{}} depth of {name}."
                yield from exceeds((field,), getattr(cut, field), overall_depth(log), sentence)


def _diaphragm(diaphragm: Diaphragm, index: Index) -> Iterator[Fault]:
    for number, splice in enumerate(diaphragm.splices or ()):
        path = ("splices", number, "distance")
        yield from exceeds(path, splice.distance, diaphragm.length, "{} lies outside the {} diaphragm.")


def _stack(stack: FramingStack, index: Index) -> Iterator[Fault]:
    """Yield a fault where a stack with no members states a fact that one of its levels does not repeat.

    These four facts describe the stack's own members, so without any they would be ignored.
    """
    levels = () if stack.members else index.named(stack.levels, "framing_levels")
    for field in ("species", "service_moisture", "location", "exposure"):
        stated = getattr(stack, field)
        if stated is not None and (other := next((x for x in levels if getattr(x, field) != stated), None)):
            cause = (
                f"A stack made of levels takes its {field} from each, and {other.id} does not state this one."
            )
            yield (field,), f"{cause} State it on the levels."


_CHECKS: dict[str, Callable[[Any, Index], Iterator[Fault]]] = {
    "logs": profile_faults,
    "walls": _wall,
    "openings": _opening,
    "beams": beam_faults,
    "posts": post_faults,
    "cuts": _cut,
    "diaphragms": _diaphragm,
    "framing_stacks": _stack,
}
