"""Refuses a log profile that cannot exist."""

import math
from collections.abc import Iterator

from timberlint.building.energy import Chinking
from timberlint.building.facts import NONE
from timberlint.building.index import Index
from timberlint.building.logs import ROUND_FACES, Cope, Kerf, Log
from timberlint.building.references import Fault
from timberlint.building.sizes import exceeds

# Drawings give sizes to a sixteenth or an eighth, and areas to a square inch.
_ROUNDING = 0.02
_ROUNDING_OF_PRODUCTS = 0.05


def overall_depth(log: Log) -> float | None:
    inscribed = log.inscribed.height if log.inscribed else None
    return max(filter(None, (log.diameter, log.height, log.stack_height, inscribed)), default=None)


def profile_faults(log: Log, index: Index) -> Iterator[Fault]:
    depth = log.stack_height or overall_depth(log)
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
        yield from exceeds(
            ("kerf", "width"), log.kerf.width, widest, "A kerf of {} is wider than its {} log."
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
    for field in ("min_width", "bearing_width", "flat_width"):
        yield from exceeds((field,), getattr(log, field), widest, "{} is wider than the {} log.")
    yield from _flat_faults(log)
    yield from _groove_faults(log, is_round)
    yield from exceeds(
        ("butt_diameter",), log.diameter, log.butt_diameter, "A tip of {} is larger than its {} butt."
    )
    if is_round:
        yield from exceeds(
            ("height",), log.height, log.diameter, "A height of {} is more than the {} diameter."
        )
    yield from _outline_faults(log, is_round)
    if log.inscribed:
        width, height = log.inscribed.width, log.inscribed.height
        diagonal = (width**2 + height**2) ** 0.5 if is_round and width and height else None
        if diagonal and log.diameter and diagonal > (1 + _ROUNDING) * log.diameter:
            yield from exceeds(
                ("inscribed",), diagonal, log.diameter, "A diagonal of {} does not fit a {} log."
            )
        if width and height and log.area and width * height > (1 + _ROUNDING_OF_PRODUCTS) * log.area:
            yield ("inscribed",), "The rectangle has more area than the log that it is inscribed in."
        if not is_round:
            yield from exceeds(
                ("inscribed", "height"), height, log.stack_height, "{} is deeper than the {} course."
            )
        yield from exceeds(("inscribed", "width"), width, log.width, "{} is wider than the {} log.")
        yield from exceeds(("inscribed", "height"), height, log.height, "{} is deeper than the {} log.")


def _flat_faults(log: Log) -> Iterator[Fault]:
    """Yield a fault for a bearing that is wider than the flats, or sides that cannot join them."""
    if not isinstance(log.cope, Cope) and log.bearing != "coped":
        sentence = "A bearing of {} is wider than the {} flat."
        yield from exceeds(("bearing_width",), log.bearing_width, log.flat_width, sentence)
    height = log.stack_height or log.height
    if faces := ROUND_FACES.get(log.shape or ""):
        sentence = "Flats that are {} apart cannot be joined by a face of {} diameter."
        yield from exceeds(("diameter",), height, log.diameter, sentence)
        if height and log.diameter and log.diameter >= height:
            rounded = faces * (log.diameter - math.sqrt(log.diameter**2 - height**2)) / 2
            sentence = "At this diameter the curve takes up {}, which leaves no flat on a log {} wide."
            yield from exceeds(("diameter",), rounded, log.width, sentence)
    elif log.shape == "rectangular" and log.width and log.flat_width:
        sentence = (
            "A flat so narrow needs 45 degree chamfers that take {} from a side only {} high. "
            "If they are at another angle, the shape is other."
        )
        yield from exceeds(("flat_width",), log.width - log.flat_width, height, sentence)


def _groove_faults(log: Log, is_round: bool) -> Iterator[Fault]:
    if log.groove_depth and is_round:
        yield (
            ("groove_depth",),
            "The groove of a round log is its cope. With two flats, the log is a double-d.",
        )
    elif height := log.stack_height or log.height:
        sentence = "A groove of {} reaches past the middle of its log, at {}."
        yield from exceeds(("groove_depth",), log.groove_depth, height / 2, sentence)


def _outline_faults(log: Log, is_round: bool) -> Iterator[Fault]:
    """Yield a fault for an area, stack height or least width that does not fit the profile's other sizes."""
    # A round log that may be tapered has no known bound, so the rules doubt it instead.
    circle = (log.diameter if log.butt_diameter == NONE else log.butt_diameter) if is_round else None
    tallest = circle if is_round else log.height
    yield from exceeds(
        ("stack_height",), log.stack_height, tallest, "A course of {} is more than the {} log can add."
    )
    if isinstance(circle, float):
        sentence = "An area of {} is more than the {} of the log's whole circle."
        yield from exceeds(("area",), log.area, math.pi * circle**2 / 4, sentence, "in2", _ROUNDING)
    elif not is_round and log.width and (height := log.height or log.stack_height):
        sentence = "An area of {} is more than the {} of the log's width times its height."
        yield from exceeds(("area",), log.area, log.width * height, sentence, "in2", _ROUNDING)
    if log.area and log.stack_height:
        sentence = "The narrowest wood cannot be {}: the area over the stack height makes the average {}."
        average = log.area / log.stack_height
        yield from exceeds(("min_width",), log.min_width, average, sentence, slack=_ROUNDING_OF_PRODUCTS)
