"""Works out which walls stand on one another."""

from collections.abc import Collection, Iterator
from typing import Annotated

from timberlint.building.base import Facts, fact
from timberlint.building.containers import Reference
from timberlint.building.index import Entry, Index

MOST_STACKS = 1000


class Stack(Facts):
    """Walls that stand one on another. It is worked out from stands_on, and is not written in the file."""

    walls: Annotated[tuple[str, ...] | None, Reference(("walls",), several=True)] = fact("Its walls.")
    top: Annotated[tuple[str, ...] | None, Reference(("walls",))] = fact("The highest of them.")


def stacked_with(index: Index, wall: str, *, upward: bool) -> list[Entry]:
    """Return every wall above this one, or below it.

    Each counts once, though it may be reached through several.
    """
    found: dict[str, Entry] = {}
    waiting = [wall]
    while waiting:
        name = waiting.pop()
        beneath = (index.by_id[each.id] for each in index.named(index.by_id[name].element.stands_on, "walls"))
        for entry in index.referring("walls", "stands_on", name) if upward else beneath:
            if entry.element.id not in found:
                found[entry.element.id] = entry
                waiting.append(entry.element.id)
    return list(found.values())


def stacks_among(index: Index, walls: Collection[str]) -> Iterator[tuple[str, ...]]:
    """Yield each run of these walls that stand one on another, listed from the bottom up.

    Any other wall between two of them is passed over.
    """
    named = set(walls)
    below = {
        wall: {each.element.id for each in stacked_with(index, wall, upward=False)} & named for wall in named
    }

    def topmost(some: set[str]) -> list[str]:
        return sorted(some.difference(*(below[each] for each in some)))

    def down_from(some: set[str]) -> Iterator[tuple[str, ...]]:
        for top in topmost(some):
            yield from ((*lower, top) for lower in (down_from(below[top]) if below[top] else [()]))

    return down_from(named)
