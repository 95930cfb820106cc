"""Finds where each member rests, and what rests on each support."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import Any

from timberlint.building.load_path import members_on, walls_of_header
from timberlint.building.member_parts import Seat
from timberlint.building.supports import BEARERS, Support
from timberlint.evaluate.bays import support_places
from timberlint.evaluate.records import PartRecord, Record
from timberlint.language.unknown import Absent, Datum
from timberlint.mechanics.beam_working import support_name

# Two floor beams that are alike may each be typical of its own floor. More than that are a list of one floor.
_FEWEST_LISTED = 3


def seats_of(member: Record) -> tuple[Record, ...]:
    """Return a seat for each support. A header's ends rest in its own wall unless the file says otherwise."""
    is_beam, graph = member.kind == "beams", member.graph
    places = support_places(member) if is_beam else [0.0]
    supports = list(getattr(member.model, "bears_on", None) or ())
    supports += [Support(None)] * (len(places) - len(supports))
    own_walls = sorted(walls_of_header(graph.index, member.element))
    path, seats = member.path_of("bears_on"), []
    for number, (named, at, _) in enumerate(supports):
        name = named or (own_walls[0] if own_walls and number in (0, len(supports) - 1) else None)
        below = graph.by_id(name) if name else None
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
    return tuple(
        seat
        for name in sorted(entry.element.id for entry in members_on(graph.index, support.element))
        for seat in graph.by_id(name).facts["seats"]
        if seat.facts[word] is support and not seat.facts["in_own_wall"]
    )


def _support(seat: Record) -> Record | None:
    return next((it for word in BEARERS if isinstance(it := seat.facts[f"on_{word}"], Record)), None)


def _repeat_key(seat: Record) -> Hashable:
    """Return what the seats of one beam have in common if they are on copies of one support."""
    return seat.element, at if isinstance(at := seat.facts["at"], float) else None


def _row_key(seat: Record) -> Hashable:
    """Return what the beams of one row have in common: their end supports, and how they are laid out."""
    if not seat.facts["is_row"]:
        return _repeat_key(seat)
    beam: Any = seat.facts["beam"].model
    ends = (beam.bears_on[0].id, beam.bears_on[-1].id)
    return (
        _repeat_key(seat) if None in ends else (ends, beam.use, beam.spacing, beam.slope, beam.span_lengths)
    )


def _grouped(seats: Iterable[Record], key: Callable[[Record], Hashable]) -> list[tuple[Record, ...]]:
    groups: dict[Hashable, list[Record]] = {}
    for seat in seats:
        groups.setdefault(key(seat), []).append(seat)
    return [tuple(each) for each in groups.values()]


def row_of(seat: Record) -> tuple[Record, ...]:
    """Return the seats of a row. It is found for all the seats on a support at once."""
    for alike in _grouped(support.facts["carried"] if (support := _support(seat)) else (), _row_key):
        beams = _grouped(alike, _repeat_key)
        is_roof = alike[0].facts["is_row"] and alike[0].facts["beam"].model.use == "roof"
        for beam in beams:
            for each in beam:
                each.facts["row"] = alike if is_roof or len(beams) >= _FEWEST_LISTED else beam
    found: tuple[Record, ...] = seat.facts.get("row", (seat,))
    return found


def repeats(seat: Record) -> float:
    return float(sum(each.element == seat.element for each in seat.facts["row"]))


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
