"""Refuses shapes that cannot exist, and facts that contradict each other."""

from collections.abc import Callable, Iterator
from typing import Any

from timberlint.building.attached import Opening
from timberlint.building.cuts import Cut
from timberlint.building.energy import Chinking
from timberlint.building.facts import NONE
from timberlint.building.framing import FramingStack
from timberlint.building.index import Index
from timberlint.building.logs import Cope, Kerf, Log
from timberlint.building.members import Beam
from timberlint.building.panels import Diaphragm
from timberlint.building.references import Fault
from timberlint.building.walls import Wall
from timberlint.language.display import Display
from timberlint.language.tolerance import order
from timberlint.language.units import UNITS
from timberlint.problems import FieldPath

_SIZES_OF_CUT = {
    "notch": ("depth", "length"),
    "round-hole": ("diameter", "elevation"),
    "rectangular-hole": ("depth", "length", "elevation"),
}


def geometry_faults(index: Index) -> Iterator[Fault]:
    for kind, check in _CHECKS.items():
        for entry in index.lists[kind]:
            for path, message in check(entry.element, index):
                yield (*entry.path, *path), message


def exceeds(path: FieldPath, size: object, limit: object, sentence: str) -> Iterator[Fault]:
    """A fault if both lengths are known and the first is the greater. ``sentence`` takes the two."""
    if isinstance(size, float) and isinstance(limit, float) and order(size, limit) > 0:
        yield path, sentence.format(*Display(builders=True).pair(size, limit, UNITS["in"]))


def _overall_depth(log: Log) -> float | None:
    inscribed = log.inscribed.height if log.inscribed else None
    return max(filter(None, (log.diameter, log.height, log.stack_height, inscribed)), default=None)


def _log(log: Log, index: Index) -> Iterator[Fault]:
    depth = log.stack_height or _overall_depth(log)
    is_round = log.shape in ("round", "sawn-round")
    widest = (
        (log.butt_diameter if isinstance(log.butt_diameter, float) else log.diameter)
        if is_round
        else log.width
    )
    if isinstance(log.kerf, Kerf):
        yield from exceeds(
            ("kerf", "depth"), log.kerf.depth, depth, "A kerf of {} is deeper than its {} log."
        )
    if isinstance(log.cope, Cope):
        yield from exceeds(
            ("cope", "depth"), log.cope.depth, depth, "A cope of {} is deeper than its {} log."
        )
        yield from exceeds(
            ("cope", "width"), log.cope.width, widest, "A cope of {} is wider than its {} log."
        )
    if log.cope == NONE and log.bearing == "coped":
        yield ("cope",), "The bearing is coped, so the cope cannot be none."
    if isinstance(log.chinking, Chinking) and log.bearing in ("flat", "coped"):
        yield ("chinking",), f"The bearing is {log.bearing}, so the logs touch. Chinked logs are noncontact."
    for field in ("min_width", "bearing_width"):
        yield from exceeds((field,), getattr(log, field), widest, "{} is wider than the {} log.")
    yield from exceeds(
        ("butt_diameter",), log.diameter, log.butt_diameter, "A tip of {} is larger than its {} butt."
    )
    if is_round:
        yield from exceeds(
            ("height",), log.height, log.diameter, "A height of {} is more than the {} diameter."
        )
    if log.inscribed:
        width, height = log.inscribed.width, log.inscribed.height
        diagonal = (width**2 + height**2) ** 0.5 if is_round and width and height else None
        # Drawings give these to a sixteenth or an eighth, so a corner may seem to stick out a little.
        if diagonal and log.diameter and diagonal > 1.02 * log.diameter:
            yield from exceeds(
                ("inscribed",), diagonal, log.diameter, "A diagonal of {} does not fit a {} log."
            )
        if width and height and log.area and width * height > 1.05 * log.area:
            yield ("inscribed",), "The rectangle has more area than the log that it is inscribed in."
        if not is_round:
            yield from exceeds(
                ("inscribed", "height"), height, log.stack_height, "{} is deeper than the {} course."
            )
        yield from exceeds(("inscribed", "width"), width, log.width, "{} is wider than the {} log.")
        yield from exceeds(("inscribed", "height"), height, log.height, "{} is deeper than the {} log.")


def _wall(wall: Wall, index: Index) -> Iterator[Fault]:
    yield from exceeds(("eave_height",), wall.eave_height, wall.height, "Eaves at {} are above the {} peak.")


def _opening(opening: Opening, index: Index) -> Iterator[Fault]:
    sentence = "A gap of {} is taller than the {} rough opening that includes it."
    yield from exceeds(("settling_space",), opening.settling_space, opening.height, sentence)


def _beam(beam: Beam, index: Index) -> Iterator[Fault]:
    for number, load in enumerate(beam.point_loads or ()):
        path = ("point_loads", number, "position")
        yield from exceeds(path, load.position, beam.span, "A load at {} lies outside the {} span.")


def _cut(cut: Cut, index: Index) -> Iterator[Fault]:
    beams = index.named(cut.member, "beams")
    if cut.kind == "joint" and beams:
        yield (
            ("kind",),
            "A joint is cut in a fully supported wall log. In a beam, describe a notch or a hole.",
        )
    if isinstance(cut.position, str) and cut.kind not in (None, "notch"):
        yield ("position",), f"Only a notch can be at {cut.position}. Give the distance to the centre."
    if cut.kind in _SIZES_OF_CUT and beams:
        sizes = _SIZES_OF_CUT[cut.kind]
        for field in ("depth", "length", "diameter", "elevation", "removed"):
            if field not in sizes and getattr(cut, field) is not None:
                yield (field,), f"A {cut.kind} in a beam has no {field}. It takes {', '.join(sizes)}."
    for beam in beams:
        name = beam.id.replace("{", "{{").replace("}", "}}")
        yield from exceeds(
            ("position",), cut.position, beam.span, f"{{}} lies outside the {{}} span of {name}."
        )
        yield from exceeds(
            ("length",), cut.length, beam.span, f"{{}} is longer than the {{}} span of {name}."
        )
        for log in index.named(beam.log, "logs"):
            for field in ("depth", "diameter", "elevation"):
                sentence = f"{{}} is more than the {{}} depth of {name}."
                yield from exceeds((field,), getattr(cut, field), _overall_depth(log), sentence)


def _diaphragm(diaphragm: Diaphragm, index: Index) -> Iterator[Fault]:
    for number, splice in enumerate(diaphragm.splices or ()):
        path = ("splices", number, "distance")
        yield from exceeds(path, splice.distance, diaphragm.length, "{} lies outside the {} diaphragm.")


def _stack(stack: FramingStack, index: Index) -> Iterator[Fault]:
    """These four facts describe the stack's own members, so without any they would be ignored."""
    levels = () if stack.members else index.named(stack.levels, "framing_levels")
    for field in ("species", "service_moisture", "location", "exposure"):
        stated = getattr(stack, field)
        if stated is not None and (other := next((x for x in levels if getattr(x, field) != stated), None)):
            cause = (
                f"A stack made of levels takes its {field} from each, and {other.id} does not state this one."
            )
            yield (field,), f"{cause} State it on the levels."


_CHECKS: dict[str, Callable[[Any, Index], Iterator[Fault]]] = {
    "logs": _log,
    "walls": _wall,
    "openings": _opening,
    "beams": _beam,
    "cuts": _cut,
    "diaphragms": _diaphragm,
    "framing_stacks": _stack,
}
