"""Refuses a beam, or a place on one, that cannot exist."""

import math
from collections.abc import Iterator

from timberlint.building.attached import Opening
from timberlint.building.index import Index
from timberlint.building.members import Beam, Post
from timberlint.building.references import Fault
from timberlint.building.sizes import exceeds, literal
from timberlint.language.display import Display
from timberlint.language.units import UNITS
from timberlint.problems import FieldPath

# Drawings round a header's span and its opening separately.
_ROUNDING = 0.01


def _most_overhangs(beam: Beam, index: Index) -> Iterator[float]:
    """Yield how far a beam may run on at each end. One that is TBD may be of any length."""
    entry = index.by_id.get(beam.id)
    path = (*(entry.path if entry else ()), "overhangs")
    for end, length in zip(("left", "right"), beam.overhang_lengths, strict=True):
        yield math.inf if path in index.undetermined or (*path, end) in index.undetermined else length


def off_beam(path: FieldPath, place: object, beam: Beam, index: Index, what: str = "{}") -> Iterator[Fault]:
    """Yield a fault if a place lies beyond either end of a beam. ``what`` has braces for the place."""
    left, right = _most_overhangs(beam, index)
    name = literal(beam.id)
    if isinstance(place, float) and place < 0 and not left:
        shown = what.format(Display(builders=True).one(place, UNITS["in"]))
        yield path, f"{shown} is left of the left support, and {beam.id} is given no left overhang."
    elif isinstance(place, float) and place < 0:
        sentence = f"{what} left of the support lies beyond the {{}} overhang of {name}."
        yield from exceeds(path, -place, left, sentence)
    elif beam.between_supports is not None:
        extent = "from the left support to the right end" if right or beam.spans else "span"
        sentence = f"{what} lies outside the {{}} {extent} of {name}."
        yield from exceeds(path, place, beam.between_supports + right, sentence)


def beam_faults(beam: Beam, index: Index) -> Iterator[Fault]:
    if beam.span and beam.spans:
        yield ("spans",), "Give span for one span, or spans for several, but not both."
    if beam.supports == "simple" and len(beam.spans or ()) > 1:
        yield (
            ("supports",),
            "A member with several spans is continuous, not simple. If it is spliced over its supports, "
            "give each piece as a beam.",
        )
    if beam.bears_on and (beam.span or beam.spans) and beam.supports in (None, "simple", "continuous"):
        wanted = len(beam.span_lengths) + 1
        # A continuous beam that gives only one span does not say how many supports it has.
        if len(beam.bears_on) != wanted and (beam.spans or beam.supports != "continuous"):
            cause = f"The beam has {wanted} supports, and this names {len(beam.bears_on)}."
            yield ("bears_on",), f"{cause} Name each from the left, with none for one that is not described."
    for number, load in enumerate(beam.point_loads or ()):
        yield from off_beam(("point_loads", number, "position"), load.position, beam, index, "A load at {}")
    for number, partial in enumerate(beam.partial_loads or ()):
        for field in ("start", "end"):
            yield from off_beam(("partial_loads", number, field), getattr(partial, field), beam, index)
        if partial.start is not None and partial.end is not None and partial.end <= partial.start:
            yield ("partial_loads", number, "end"), "The end must be to the right of the start."
    yield from _places(beam, index)


def post_faults(post: Post, index: Index) -> Iterator[Fault]:
    if len(post.bears_on or ()) > 1:
        yield (
            ("bears_on",),
            "A post stands on one wall, post or beam. Name what it carries under that member's bears_on.",
        )
    yield from _places(post, index)


def _places(member: Beam | Post, index: Index) -> Iterator[Fault]:
    for support in member.bears_on or ():
        named = (support.id,) if support.id else ()
        for beam in index.named(named, "beams"):
            yield from off_beam(("bears_on",), support.at, beam, index, "A seat at {}")
        for wall in index.named(named, "walls"):
            if support.at is not None and support.at < 0:
                yield (
                    ("bears_on",),
                    f"A place on {wall.id} is measured from its left end, and cannot be negative.",
                )
            sentence = f"A seat at {{}} lies outside the {{}} length of {literal(wall.id)}."
            yield from exceeds(("bears_on",), support.at, wall.length, sentence)


def header_faults(opening: Opening, index: Index) -> Iterator[Fault]:
    for beam in index.named(opening.header, "beams"):
        sentence = f"The opening is {{}} wide, but its header, {literal(beam.id)}, spans only {{}}."
        yield from exceeds(("header",), opening.width, beam.between_supports, sentence, slack=_ROUNDING)
