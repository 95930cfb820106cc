"""Finds what spans each opening, and the members that may land over it."""

from collections.abc import Iterator

from timberlint.building.load_path import walls_of_header
from timberlint.building.member_parts import Landing, Lintel
from timberlint.evaluate.bays import support_places
from timberlint.evaluate.records import PartRecord, Record
from timberlint.language.unknown import Absent, Datum, Unknown
from timberlint.problems import FieldPath
from timberlint.tolerance import order

_Stretch = tuple[float, float]
"""From one place along a wall to another."""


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
    for seat, stretch in _seats_above(wall):
        position: Datum = Absent()
        if stretch and isinstance(span, float) and isinstance(centre, float):
            reach, (left, right) = span / 2 if is_centred else span, stretch
            if order(right, centre - reach) < 0 or order(left, centre + reach) > 0:
                continue
            if is_centred and left == right:
                position = min(max(left - centre + span / 2, 0.0), span)
        is_header = seat.facts["in_own_wall"]
        is_direct = seat.facts["on_wall"] is wall and not is_header
        facts = {"seat": seat, "position": position, "span": span}
        facts |= {"is_direct": is_direct, "is_header": is_header}
        landings.append(PartRecord(lintel, Landing.__name__, seat.label, facts))
    return tuple(landings)


def _seats_above(wall: Record) -> Iterator[tuple[Record, _Stretch | None]]:
    """Yield each seat whose load comes down through a wall, and where along it, if that is known."""
    yield from ((seat, _place(seat)) for seat in wall.facts["carried"])
    above = wall.facts["walls_above"]
    openings = [it for each in above if isinstance(some := each.facts["openings"], tuple) for it in some]
    for holder in above:
        is_in_line = _is_as_long(holder, wall)
        for seat in holder.facts["carried"]:
            yield seat, _shed(place, openings) if is_in_line and (place := _place(seat)) else None
        for header in holder.facts["headers"]:
            yield from ((seat, None) for seat in header.facts["carried"])
            if header.model.point_loads or header.model.partial_loads:
                own = [seat for seat in header.facts["seats"] if seat.facts["in_own_wall"]]
                yield from ((seat, None) for seat in own[:1])


def _place(seat: Record) -> _Stretch | None:
    return (at, at) if isinstance(at := seat.facts["at"], float) else None


def _shed(stretch: _Stretch, openings: list[Record | Unknown]) -> _Stretch | None:
    """Return where a load may come down, since an opening beneath it sheds it to the jambs."""
    left, right = stretch
    for opening in openings:
        if isinstance(opening, Unknown) or not isinstance(width := opening.facts["width"], float):
            return None
        if not isinstance(centre := opening.facts["position"], float):
            left, right = min(left, stretch[0] - width), max(right, stretch[1] + width)
        elif centre - width / 2 < right and left < centre + width / 2:
            left, right = min(left, centre - width / 2), max(right, centre + width / 2)
    return left, right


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
