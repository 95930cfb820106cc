"""Makes the four walls of each story."""

from collections.abc import Iterator

from timberlint.building.facts import NONE
from timberlint.building.making.draft import Facts, IfNeeded
from timberlint.building.making.figures import named, unknown
from timberlint.building.making.plan import BACK, EAVE_SIDES, LEFT, SIDES, Made, Plan, wall_id
from timberlint.building.making.roof import Framing
from timberlint.building.model import HOUSE
from timberlint.language.unknown import Missing

_FLOORS = Missing((HOUSE, "floors"), "Or give each wall beneath a floor its floor_load.")


def made_walls(plan: Plan, framing: Framing) -> Iterator[Made]:
    floor_load = IfNeeded((_FLOORS,)) if plan.lists_joists else unknown(_FLOORS)
    for story in range(1, plan.top + 1):
        for side in SIDES:
            facts = {
                "log": plan.given("", "log"),
                "height": plan.stories[story - 1],
                "length": plan.length if side in EAVE_SIDES else plan.width,
                "stands_on": NONE if story == 1 else wall_id(side, story - 1),
                "exterior": True,
                **(_above_the_eaves(plan, side) if plan.is_rising(side, story) else {}),
                **(framing.on_wall(side) if story == plan.top else {"roofs_described": True}),
            }
            has_floor = story == plan.top or plan.house.floors is not None
            facts |= {"floors_described": True} if has_floor else {"floor_load": floor_load}
            yield Made("walls", wall_id(side, story), (HOUSE,), facts, {"settling": {"method": "least"}})


def _above_the_eaves(plan: Plan, side: str) -> Facts:
    eaves, rise, name = plan.stories[-1], plan.rise(plan.run), wall_id(side, plan.top)
    if plan.roof.gables is None:
        return {"height": unknown(Missing((HOUSE, "roof", "gables")))}
    if plan.roof.gables == "framed":
        weight = plan.given("w_gable", "roof", "gable_weight", unit="psf")
        if plan.roof.gable_weight is None:
            weight = plan.given("D", "roof", "dead_load", unit="psf")
            plan.making.assume(
                "A framed gable weighs as much per area as the roof's dead load.", name, is_routine=False
            )
        plan.making.assume(
            "A framed gable passes each load straight down, and is not itself checked.",
            name,
            is_routine=False,
        )
        return {"framing_weight": named(weight * rise, "W_framing", "Weight of the gable at its peak", "plf")}
    if side == BACK:
        return {"height": eaves + rise, "floor_height": eaves}
    peak = {"peak_position": "0" if side == LEFT else plan.width} if plan.is_shed else {}
    return {"height": eaves + rise, "eave_height": eaves, **peak}
