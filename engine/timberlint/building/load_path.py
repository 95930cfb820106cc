"""Works out what rests on what, and refuses a path that no load could follow."""

from collections import defaultdict
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from timberlint.building.index import Entry, Index
from timberlint.building.references import MOST_SUGGESTIONS, Fault, no_such_element
from timberlint.building.supports import BEARERS, Support
from timberlint.names import quoted

MOST_LEVELS = 12
"""The most beams, posts and walls that may rest one on another. Each level deepens Python's stack."""


def supports_of(entry: Entry) -> tuple[Support, ...]:
    """Return what the file says that a beam or post bears on."""
    return getattr(entry.element, "bears_on", None) or ()


def members(index: Index) -> list[Entry]:
    return [*index.lists["beams"], *index.lists["posts"]]


def members_on(index: Index, support: str) -> list[Entry]:
    """Return the beams and posts that say that they bear on a wall, beam or post."""
    return [*index.referring("beams", "bears_on", support), *index.referring("posts", "bears_on", support)]


def walls_of_header(index: Index, beam: str) -> set[str]:
    """Return the walls whose openings name a beam as their header."""
    return {wall for each in index.referring("openings", "header", beam) for wall in each.element.wall or ()}


def load_path_faults(index: Index) -> Iterator[Fault]:
    faults = 0
    for entry in members(index):
        for support in supports_of(entry):
            if fault := _support_fault(index, support, suggests=faults < MOST_SUGGESTIONS):
                faults += 1
                yield (*entry.path, "bears_on"), fault
    if index.has_supports or any(each.element.header for each in index.lists["openings"]):
        yield from _order_faults(index)


def _support_fault(index: Index, support: Support, *, suggests: bool) -> str | None:
    if support.id is None:
        return None
    kinds = (support.kind,) if support.kind else tuple(BEARERS.values())
    target = index.by_id.get(support.id)
    if not target or target.kind not in kinds:
        advice = "" if target else " Write none for a support that the file does not describe."
        return no_such_element(index, support.id, kinds, suggests=suggests) + advice
    if target.kind == "posts" and support.at is not None:
        return f"{quoted(support.id)} is a post. Only a beam or a wall takes a place along it."
    return None


def resting_on(index: Index) -> dict[str, list[str]]:
    """Map each wall, beam and post to those whose load it takes directly."""
    above: dict[str, list[str]] = defaultdict(list)
    for entry in members(index):
        name = entry.element.id
        own_walls = walls_of_header(index, name)
        above[name] += sorted(own_walls)
        for support in supports_of(entry):
            # A header that rests in its own wall only carries that wall's load round the opening.
            if support.id and support.id not in own_walls:
                above[support.id].append(name)
                for wall in sorted(walls_of_header(index, support.id)):
                    above[wall].append(name)
    for entry in index.lists["walls"]:
        for lower in entry.element.stands_on or ():
            above[lower].append(entry.element.id)
    return above


def from_the_top(index: Index) -> list[str]:
    """Return the ids in the load path, each after all that it carries."""
    return list(TopologicalSorter(resting_on(index)).static_order())


def _circle_fault(index: Index, circle: list[str]) -> str:
    """Word a circle of ids, in which each rests on the next and the last is the first again."""
    if len(circle) == 2:
        return f"{quoted(circle[0])} cannot bear on itself. Name what is beneath it."
    steps = circle if len(circle) <= MOST_LEVELS else [*circle[: MOST_LEVELS - 2], "...", circle[-1]]
    headers = (
        f" {lower} is a header in {upper}, and so carries it."
        for upper, lower in pairwise(steps)
        if upper in walls_of_header(index, lower)
    )
    advice = "".join(headers) or " Under bears_on, name only what is beneath a member."
    return f"A load cannot go round in a circle: {' on '.join(steps)}.{advice}"


def _order_faults(index: Index) -> Iterator[Fault]:
    above = resting_on(index)
    try:
        order = list(TopologicalSorter(above).static_order())
    except CycleError as error:
        circle = error.args[1]
        if entry := next((each for each in map(index.by_id.get, circle) if each and supports_of(each)), None):
            yield (*entry.path, "bears_on"), _circle_fault(index, circle)
        return
    levels: dict[str, int] = {}
    for name in order:
        entry = index.by_id.get(name)
        levels[name] = 1 + max((levels[each] for each in above.get(name, ())), default=0)
        if entry and levels[name] > MOST_LEVELS:
            yield (*entry.path, "id"), f"More than {MOST_LEVELS} beams, posts and walls rest one on another."
            return
