"""Works out which cuts lie next to each other on one beam, and which openings overlap in one wall."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from timberlint.building.base import Engineering
from timberlint.building.index import Entry
from timberlint.language.unknown import Missing, Unknown

Neighbours = tuple[Entry | Unknown, ...]
# Mulled units share an edge, and drawings round their sizes.
_TOUCHING = 1.0


class _Placed(NamedTuple):
    centre: float
    id: str
    half_width: float
    entry: Entry


def doubt_about(entries: Iterable[Entry], field: str) -> tuple[Unknown, ...]:
    """Return an unknown for this field of the first entry, or nothing if there are no entries.

    One stands for all, since each such cut is asked about in its own findings.
    """
    for entry in entries:
        return (Unknown((Missing((*entry.path, field)),)),)
    return ()


class CutsAlongBeam:
    """The cuts along one beam, with the neighbours of each.

    A cut whose place is unknown could be anyone's neighbour, so it appears in each list as an unknown.
    """

    def __init__(self, cuts: Sequence[Entry], span: float | None, strays: tuple[Unknown, ...]) -> None:
        centres = [(entry.element.centre(span), entry) for entry in cuts]
        # Rounding and the id keep the order the same in any units and any file order.
        placed = sorted(
            _Placed(round(centre, 6), entry.element.id, (entry.element.width or 0) / 2, entry)
            for centre, entry in centres
            if centre is not None
        )
        unplaced = [entry for centre, entry in centres if centre is None]
        notches = [entry for entry in cuts if entry.element.kind == "notch"]
        self._alone = len(cuts) == 1 and not strays
        self._unplaced = {entry.position for entry in unplaced}
        self._doubts = strays + doubt_about(unplaced, "position")
        self._notch_doubts = (
            strays
            + doubt_about((entry for entry in cuts if entry.element.kind is None), "kind")
            + doubt_about((entry for entry in notches if entry.element.position is None), "position")
            + doubt_about((entry for entry in notches if entry.element.length is None), "length")
        )
        self._any_notch = bool(notches)
        self._left = _to_the_left(placed)
        self._notches = [_reaching_furthest(placed, 1), _reaching_furthest(placed[::-1], -1)]

    def left_of(self, cut: Entry) -> Neighbours:
        if cut.position in self._unplaced:
            return () if self._alone else doubt_about([cut], "position")
        return (*self._left[cut.position], *self._doubts)

    def notches_near(self, cut: Entry) -> Neighbours:
        if cut.position in self._unplaced and self._any_notch:
            return doubt_about([cut], "position")
        return (*(side[cut.position] for side in self._notches if cut.position in side), *self._notch_doubts)


def _to_the_left(placed: Sequence[_Placed]) -> dict[int, tuple[Entry, ...]]:
    """Map each cut to its neighbours on the left: the next cut and, if that is engineered, one more.

    An engineered cut may sit anywhere, so it must not hide the ordinary cut behind it.
    """
    neighbours: dict[int, tuple[Entry, ...]] = {}
    ordinary: tuple[Entry, ...] = ()
    engineered: tuple[Entry, ...] = ()
    for *_, entry in placed:
        neighbours[entry.position] = (*engineered, *ordinary)
        if isinstance(entry.element.engineering, Engineering):
            engineered = (entry,)
        else:
            ordinary, engineered = (entry,), ()
    return neighbours


def _reaching_furthest(placed: Sequence[_Placed], direction: int) -> dict[int, Entry]:
    """Map each cut to the notch before it whose edge comes nearest."""

    def edge(cut: _Placed) -> float:
        return direction * cut.centre + cut.half_width

    nearest: dict[int, Entry] = {}
    best = None
    for cut in placed:
        if best:
            nearest[cut.entry.position] = best.entry
        if cut.entry.element.kind == "notch" and (best is None or edge(cut) > edge(best)):
            best = cut
    return nearest


def overlapping(openings: Iterable[Entry]) -> dict[str, tuple[Entry, ...]]:
    """Map each opening that runs into one on its left to that one. Only those with a known place count."""
    placed = sorted(
        (it.wall, round(it.position - it.width / 2, 6), it.id, entry)
        for entry in openings
        if (it := entry.element).wall and None not in (it.position, it.sill_height, it.width, it.height)
    )
    found: dict[str, tuple[Entry, ...]] = {}
    reaching: list[Entry] = []
    for wall, left, name, entry in placed:
        reaching = [
            each
            for each in reaching
            if each.element.wall == wall and each.element.position + each.element.width / 2 > left + _TOUCHING
        ]
        if other := next((each for each in reaching if _share_height(each.element, entry.element)), None):
            found[name] = (other,)
        else:
            reaching.append(entry)
    return found


def _share_height(*openings: Any) -> bool:
    top = min(each.sill_height + each.height for each in openings)
    return bool(top - max(each.sill_height for each in openings) > _TOUCHING)
