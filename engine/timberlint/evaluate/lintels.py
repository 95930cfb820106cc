"""Finds what spans each opening, and the members that may land over it."""

from collections.abc import Iterator

from timberlint.building.load_path import walls_of_header
from timberlint.building.member_parts import Landing, Lintel
from timberlint.evaluate.bays import support_places
from timberlint.evaluate.records import PartRecord, Record
from timberlint.language.unknown import Absent, Datum, Unknown
from timberlint.problems import FieldPath
from timberlint.tolerance import order


def lintels_of(element: Record) -> Datum:
    """Return the lintels of an opening, or those that a header stands for."""
    if element.kind == "openings":
        return tuple(_lintels(element, element, element.facts["width"], element.path_of("width")))
    span, path = support_places(element)[-1], element.path_of("span")
    return tuple(
        each for opening in element.facts["openings"] for each in _lintels(element, opening, span, path)
    )


def _lintels(whole: Record, opening: Record, span: Datum, path: FieldPath) -> Iterator[Datum]:
    if isinstance(stacks := opening.facts["stacks"], Unknown):
        yield stacks
        return
    inputs = {"span": path} if whole.facts[str(path[-1])] == span else {}
    for stack in stacks:
        wall = stack.facts["top"]
        facts = {"opening": opening, "wall": wall, "stack": stack, "span": span}
        if whole is opening:
            label = opening.element if len(stacks) == 1 else f"in {wall.element}"
        else:
            label = f"over {opening.element}"
        yield PartRecord(whole, Lintel.__name__, label, facts, **inputs)


def landings_on(lintel: Record) -> tuple[Record, ...]:
    """Return the seats that are over a lintel, and those whose place does not show that they are not."""
    wall, span, centre = lintel.facts["wall"], lintel.facts["span"], lintel.facts["opening"].facts["position"]
    whole = lintel.graph.by_id(lintel.element)
    # A header that serves several openings is not centred on any one of them.
    is_centred = whole.kind == "openings" or len(whole.facts["lintels"]) == 1
    landings = []
    for seat, holder in _seats_above(wall):
        at = seat.facts["at"]
        position: Datum = Absent()
        is_in_line = holder is wall or (holder is not None and _is_as_long(holder, wall))
        if is_in_line and all(isinstance(each, float) for each in (at, span, centre)):
            if order(abs(at - centre), span / 2 if is_centred else span) > 0:
                continue
            position = min(max(at - centre + span / 2, 0.0), span) if is_centred else position
        facts = {"seat": seat, "position": position, "span": span, "is_direct": holder is wall}
        landings.append(PartRecord(lintel, Landing.__name__, seat.label, facts))
    return tuple(landings)


def _seats_above(wall: Record) -> Iterator[tuple[Record, Record | None]]:
    """Yield each seat whose load comes down through a wall, with its own wall, or None on a header."""
    for holder in (wall, *wall.facts["walls_above"]):
        yield from ((seat, holder) for seat in holder.facts["carried"])
        for header in holder.facts["headers"] if holder is not wall else ():
            yield from ((seat, None) for seat in header.facts["carried"])


def _is_as_long(first: Record, second: Record) -> bool:
    lengths = first.facts["length"], second.facts["length"]
    return all(isinstance(each, float) for each in lengths) and order(*lengths) == 0


def headers_in(wall: Record) -> tuple[Record, ...]:
    """Return a wall's headers. One that serves several walls belongs to the first."""
    index = wall.graph.index
    named = {
        it for each in index.referring("openings", "wall", wall.element) for it in each.element.header or ()
    }
    return tuple(
        wall.graph.by_id(each) for each in sorted(named) if min(walls_of_header(index, each)) == wall.element
    )
