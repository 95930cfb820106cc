"""Says what the beams of a drawing bear on and carry."""

from collections.abc import Iterator, Sequence

from timberlint.mechanics.beam_working import support_name
from timberlint.render import wording
from timberlint.render.documents.drawings.canvas import Note
from timberlint.render.figures import Figures


def notes(figures: Figures, beams: Sequence[str]) -> Iterator[Note]:
    """Yield the notes of some beams. Where they differ, each set follows the names of its beams."""
    alike: dict[tuple[Note, ...], list[str]] = {}
    for beam in beams:
        alike.setdefault(tuple(_supports(figures, beam)), []).append(beam)
    for said, some in alike.items():
        if len(alike) > 1:
            yield "", f"For {', '.join(some)}:"
        yield from said


def _supports(figures: Figures, beam: str) -> list[Note]:
    """Return what each support bears on, and what the beam carries."""
    letters: dict[str, list[str]] = {}
    for number in range(len(figures.spans(beam)) + 1):
        letters.setdefault(_beneath(figures, beam, number), []).append(support_name(number))
    notes = [(", ".join(some), f"{text}.") for text, some in letters.items()]
    if carried := [
        member + _at(figures, member, field)
        for member in figures.naming("beams", beam) + figures.naming("posts", beam)
        for field in figures.items(member, "bears_on")
        if figures.fact(member, field) == (beam,)
    ]:
        notes.append(("Carries", f"{wording.some(carried)}."))
    return notes


def _at(figures: Figures, member: str, field: str) -> str:
    place = figures.number(member, f"{field}.at")
    return "" if place is None else f" at {figures.length(place)}"


def _beneath(figures: Figures, beam: str, support: int) -> str:
    field = f"bears_on[{support}]"
    if isinstance(named := figures.fact(beam, field), tuple):
        return f"on {figures.kinds[named[0]].removesuffix('s')} {named[0]}{_at(figures, beam, field)}"
    return "in its own wall" if figures.naming("openings", beam) else "not described"
