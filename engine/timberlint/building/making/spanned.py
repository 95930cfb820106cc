"""Gives a wall and an involved height to what names its stories, and lists the walls for ``all walls``."""

from timberlint.building.containers import field_kinds
from timberlint.building.facts import NONE
from timberlint.building.making.draft import Draft
from timberlint.building.making.plan import GABLE_SIDES, Plan
from timberlint.building.model import HOUSE
from timberlint.building.stories import ALL, LOFT, ROOF, Reach, read_reach
from timberlint.language.terms import Figure, as_term
from timberlint.language.unknown import Missing
from timberlint.names import fold

STORIES, _EXTERIOR = "stories", "exterior"
_EVERY_WALL = {"wall": ("all", "allwalls"), "member": ("allwalls",)}


def names_every_wall(field: str, value: object) -> bool:
    return isinstance(value, str) and fold(value) in _EVERY_WALL.get(field, ())


def list_every_wall(draft: Draft, walls: list[str], ids: set[str]) -> None:
    """Put the ids of the walls in the place of ``all walls``, unless an element has that id."""
    for field in _EVERY_WALL:
        value = draft.fields.get(field)
        if (
            field in field_kinds(draft.model)
            and names_every_wall(field, value)
            and str(value).strip() not in ids
        ):
            if draft.path[0] == "openings":
                draft.making.faults.append(((*draft.path, field), "Give an opening once for each wall."))
            draft.fields[field] = list(walls) or None


def _reach(draft: Draft) -> Reach | None:
    text = draft.read(STORIES) if STORIES in field_kinds(draft.model) else None
    return read_reach(text) if text else None


def mark_if_through_roof(draft: Draft) -> None:
    if (reach := _reach(draft)) and reach.top == ROOF and _EXTERIOR in field_kinds(draft.model):
        draft.make({_EXTERIOR: True}, (*draft.path, STORIES))


def span_stories(draft: Draft, plan: Plan | None) -> None:
    if not (reach := _reach(draft)):
        return
    source, making = (*draft.path, STORIES), draft.making
    if plan is None:
        making.faults.append((source, "Stories are those of a house. Give house, or else name its wall."))
        return
    numbers = [int(each) for each in reach if each.isdecimal()]
    if max(numbers, default=0) > plan.top:
        if plan.house.stories:
            advice = " Write loft or roof for what is above its logs."
            making.faults.append((source, f"The house has no story {max(numbers)}.{advice}"))
        else:
            making.lack(Missing(plan.stories[0].path))
        return
    first = 1 if reach.foot == ALL else numbers[0] if numbers else plan.top + 1
    stories = range(first, (numbers[-1] if reach.top.isdecimal() else plan.top) + 1)
    if draft.path[0] == "stairs":
        stories = _climbed(draft, plan, reach, stories)
    rise = _rise(draft, plan, reach, stories.stop > plan.top)
    if not stories and rise == 0.0:
        making.faults.append(
            (source, "No logs settle beside it in the loft. Name a story too, or leave it out.")
        )
        return
    facts = {
        "wall": plan.walls(stories) or plan.walls([plan.top], GABLE_SIDES),
        "involved_height": as_term(plan.height_of(stories) + rise),
    }
    for unknown in (False, True):
        draft.make(facts, source, unknown=unknown, beside=True)


def _climbed(draft: Draft, plan: Plan, reach: Reach, stories: range) -> range:
    """Return the stories that a stair rises through. It does not climb the top one unless there is a loft."""
    has_loft = plan.house.loft not in (None, NONE) or plan.lists_joists
    if reach.top == LOFT and not has_loft:
        if plan.house.loft == NONE:
            draft.making.faults.append(((*draft.path, STORIES), "The house says that it has no loft."))
        draft.making.lack(Missing((HOUSE, LOFT), "A stair leads to it."))
    elif len(stories) > 1 and stories.stop > plan.top and reach.top != ROOF and not has_loft:
        draft.making.assume("With no loft, a stair ends at the floor of the top story.", draft.id)
        return stories[:-1]
    return stories


def _rise(draft: Draft, plan: Plan, reach: Reach, is_at_eaves: bool) -> Figure:
    """Return the height of gable logs that it must allow for. The roof comes down with their peak."""
    if not is_at_eaves or draft.path[0] == "stairs" or plan.roof.gables == "framed":
        return 0.0
    can_be_exterior = _EXTERIOR in field_kinds(draft.model)
    is_exterior = draft.read(_EXTERIOR) if can_be_exterior else False
    if reach.top in (LOFT, ROOF) or is_exterior:
        text = "An item that reaches the roof allows for the gable logs up to the peak, wherever it stands."
        draft.making.assume(text, draft.id)
        return plan.log_rise(plan.run)
    if is_exterior is None and not draft.states("involved_height"):
        reason = "The log gables settle too, if it goes on through the roof."
        draft.making.lack(Missing((*draft.path, _EXTERIOR), reason))
    draft.making.assume("An item that spans the top story ends at the eaves, below the gable logs.", draft.id)
    return 0.0
