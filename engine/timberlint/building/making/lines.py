"""Makes a member that runs from left to right, such as a ridge or a girder, and the posts under it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise

from timberlint.building.facts import NONE
from timberlint.building.house import PostRow
from timberlint.building.making.draft import Facts, Place
from timberlint.building.making.figures import Stated, named
from timberlint.building.making.plan import Made, Plan, is_over
from timberlint.building.model import HOUSE
from timberlint.language.terms import Term, as_term
from timberlint.language.unknown import Unknown


@dataclass
class Line:
    """``part`` is its field in the house. An end with no place on a wall rests on a post."""

    id: str
    part: tuple[str, ...]
    posts: PostRow | str | None
    start: Term
    end: Term
    seats: tuple[Place | None, Place | None]
    facts: Facts
    post_facts: Callable[[int], Facts]
    """Takes the post's number, from 1 at the left."""
    overhang: Term | None = None
    is_spliced: bool = False


def made_line(plan: Plan, line: Line) -> Iterator[Made]:
    spans, (left, right) = _spans(plan, line), line.seats
    count = len(spans) - 1 + line.seats.count(None)
    posts = [f"{line.id}-post-{number + 1}" for number in range(count)]
    supports: list[object] = [*filter(None, [left]), *posts, *filter(None, [right])]
    if line.posts is None:
        plan.making.assume("A ridge, purlin or girder has no posts between its ends.", line.id)
    elif len(spans) > 1 and not line.is_spliced:
        plan.making.assume(
            "A ridge, purlin or girder is in one piece over its posts.", line.id, is_routine=False
        )
    pieces = [(at, at + 1) for at in range(len(spans))] if line.is_spliced else [(0, len(spans))]
    for first, last in pieces:
        facts = {"log": plan.given("", *line.part, "log"), "spans": spans[first:last], **line.facts}
        if line.overhang:
            ends = {"left": first == 0, "right": last == len(spans)}
            facts["overhangs"] = {end: line.overhang for end, is_end in ends.items() if is_end} or NONE
        facts["bears_on"] = supports[first : last + 1]
        name, piece_of = (f"{line.id}-{last}", line.id) if first else (line.id, None)
        yield Made("beams", name, (HOUSE, *line.part), facts, piece_of=piece_of)
    for number, name in enumerate(posts, 1):
        facts = {"log": plan.given("", *line.part, "posts", "log"), **line.post_facts(number)}
        yield Made("posts", name, (HOUSE, *line.part, "posts"), facts)


def _spans(plan: Plan, line: Line) -> list[Term]:
    whole, row, field = as_term(line.end - line.start), line.posts, (*line.part, "posts")
    if not isinstance(row, PostRow):
        return [whole]
    if row.at and row.count and row.count != len(row.at):
        plan.fault((*field, "count"), f"This is not the {len(row.at)} that at lists. Give one or the other.")
    if not row.at and row.count:
        count = plan.given("n_posts", *field, "count", unit="")
        return [named(whole / (count + 1), "span", "Span between posts")] * (int(row.count) + 1)
    if not row.at:
        # The posts under a member's ends need no place. Otherwise its spans wait for one.
        return [whole if None in line.seats else plan.given("", *field, "at")]
    places = [Stated((HOUSE, *field, "at", at), each, f"x_{at + 1}") for at, each in enumerate(row.at)]
    return [as_term(right - left) for left, right in pairwise(_between_ends(plan, line, places))]


def _between_ends(plan: Plan, line: Line, places: list[Stated]) -> list[Term]:
    """Return the places of all its supports, from the left, without those that are at fault."""
    kept: list[Term] = [line.start]
    for place in sorted(places, key=Term.plain):
        is_before, is_past = is_over(line.start, place), is_over(place, line.end)
        at_start = _is_level(place, line.start)
        at_end = _is_level(place, line.end)
        if (at_start and line.seats[0] is None) or (at_end and line.seats[1] is None):
            continue
        if is_before or is_past or at_start or at_end:
            message = "A post must stand between the ends of its member. Measure from the left wall's centre."
            plan.making.faults.append((place.path, message))
        elif _is_level(place, kept[-1]):
            plan.making.faults.append((place.path, "Two posts stand at the same place."))
        else:
            kept.append(place)
    return [*kept, line.end]


def _is_level(first: Term, second: Term) -> bool:
    is_known = not isinstance(first.datum, Unknown) and not isinstance(second.datum, Unknown)
    return is_known and not is_over(first, second) and not is_over(second, first)
