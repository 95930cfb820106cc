"""Finds where each member rests, and what rests on each support."""

from collections.abc import Hashable, Iterator
from typing import Any

from timberlint.building.base import Element
from timberlint.building.load_path import walls_of_header
from timberlint.building.member_parts import Seat
from timberlint.building.supports import BEARERS, Support
from timberlint.evaluate.bays import support_places
from timberlint.evaluate.records import PartRecord, Record
from timberlint.language.unknown import Absent, Datum
from timberlint.mechanics.beam_working import support_name

# Two floor beams that are alike may each be typical of its own floor. More than that are a list of one floor.
_FEWEST_LISTED = 3


def seats_of(member: Record) -> tuple[Record, ...]:
    """Return a seat for each support. A header rests in its own wall unless the file says otherwise."""
    is_beam, graph = member.kind == "beams", member.graph
    places = support_places(member) if is_beam else [0.0]
    supports = list(getattr(member.model, "bears_on", None) or ())
    supports += [Support(None)] * (len(places) - len(supports))
    own_walls = sorted(walls_of_header(graph.index, member.element))
    path, seats = member.path_of("bears_on"), []
    for number, (named, at, _) in enumerate(supports):
        below = graph.by_id(name) if (name := named or next(iter(own_walls), None)) else None
        in_own_wall = name in own_walls
        may_be_row = below is not None and below.kind != "posts" and at is None and not in_own_wall
        facts: dict[str, Datum] = {
            "beam": member if is_beam else Absent(),
            "post": Absent() if is_beam else member,
            "name": support_name(number),
            "number": number + 1.0,
            "position": places[number] if len(places) == len(supports) else Absent(),
            "is_last": number == len(supports) - 1,
            "at": Absent() if at is None else at,
            "is_row": may_be_row and getattr(member.model, "spacing", None) is not None,
            "in_own_wall": in_own_wall,
        }
        facts |= {
            f"on_{word}": below if below and below.kind == kind else Absent()
            for word, kind in BEARERS.items()
        }
        label = f"{member.element} at {support_name(number)}" if is_beam else member.element
        inputs = {} if at is None else {"at": (*path, number)}
        seats.append(PartRecord(member, Seat.__name__, label, facts, **inputs))
    return tuple(seats)


def carried_by(support: Record) -> tuple[Record, ...]:
    """Return the seats on a wall, beam or post. Those of a wall's own headers are left out."""
    graph, word = support.graph, f"on_{support.kind[:-1]}"
    above = (
        it for kind in ("beams", "posts") for it in graph.index.referring(kind, "bears_on", support.element)
    )
    return tuple(
        seat
        for name in sorted(entry.element.id for entry in above)
        for seat in graph.by_id(name).facts["seats"]
        if seat.facts[word] is support and not seat.facts["in_own_wall"]
    )


def _support(seat: Record) -> Record | None:
    return next((it for word in BEARERS if isinstance(it := seat.facts[f"on_{word}"], Record)), None)


def _row_key(seat: Record) -> Hashable:
    """Return what the seats of one row have in common.

    Roof beams between the same two supports lie side by side. Floor beams may be on different levels, so they
    must also be alike. The seats of one beam that name one post are on a row of such posts.
    """
    if isinstance(seat.facts["on_post"], Record):
        return seat.element
    if not seat.facts["is_row"]:
        return seat
    beam: Any = seat.facts["beam"].model
    ends = (beam.bears_on[0].id, beam.bears_on[-1].id)
    if None in ends:
        return seat
    design = "" if beam.use == "roof" else repr([it for it in beam if it[0] not in Element.model_fields])
    return design, ends, seat.facts["number"] if not seat.facts["is_last"] else None


def _is_one_row(seats: list[Record]) -> bool:
    first = seats[0].facts
    return not first["is_row"] or first["beam"].model.use == "roof" or len(seats) >= _FEWEST_LISTED


def row_of(seat: Record) -> tuple[Record, ...]:
    """Return the seats of a row. It is found for all the seats on a support at once."""
    rows: dict[Hashable, list[Record]] = {}
    for each in support.facts["carried"] if (support := _support(seat)) else ():
        rows.setdefault(_row_key(each), []).append(each)
    for row in rows.values():
        whole, is_one = tuple(row), _is_one_row(row)
        for each in row:
            each.facts["row"] = whole if is_one else (each,)
    found: tuple[Record, ...] = seat.facts.get("row", (seat,))
    return found


def leads_row(seat: Record) -> bool:
    return seat.facts["row"][0] is seat


def _others_on_wall(seat: Record) -> Iterator[tuple[float, Record]]:
    """Yield the seats that have a place on its wall, but for a floor's, each with how far right it is."""
    wall, at = seat.facts["on_wall"], seat.facts["at"]
    for other in wall.facts["carried"] if isinstance(wall, Record) and isinstance(at, float) else ():
        use = getattr(other.graph.by_id(other.element).model, "use", None)
        if isinstance(other.facts["at"], float) and use != "floor":
            yield other.facts["at"] - at, other


def _nearest(seat: Record, side: int) -> Datum:
    beside = [each for each in _others_on_wall(seat) if side * each[0] > 0]
    return min(beside, key=lambda each: abs(each[0]))[1] if beside else Absent()


def previous_on_wall(seat: Record) -> Datum:
    return _nearest(seat, -1)


def next_on_wall(seat: Record) -> Datum:
    return _nearest(seat, 1)
