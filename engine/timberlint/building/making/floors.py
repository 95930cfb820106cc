"""Makes the joists, girder and posts of each floor and of the loft."""

from collections.abc import Iterator

from timberlint.building.house import Floor, Girder, Joists, Loft
from timberlint.building.making.draft import Facts
from timberlint.building.making.lines import Line, made_line
from timberlint.building.making.plan import (
    BACK,
    EAVE_SIDES,
    FRONT,
    LEFT,
    RIGHT,
    Made,
    Plan,
    is_over,
    wall_id,
)
from timberlint.building.model import HOUSE
from timberlint.language.terms import Term, as_term

FLOORS, LOFT = "floors", "loft"
_ON_TOP = "Joists rest on top of their story's logs, and may be over any opening in their walls."


def made_floors(plan: Plan) -> Iterator[Made]:
    floors, loft = plan.house.floors, plan.house.loft
    if isinstance(floors, Floor) and plan.top == 1 and plan.house.stories:
        plan.fault((FLOORS,), "A house of one story has no floor between stories. Give a loft under loft.")
    for story in range(1, plan.top) if isinstance(floors, Floor) else ():
        assert isinstance(floors, Floor)
        yield from _Floor(plan, FLOORS, floors, story).members()
    if isinstance(loft, Loft):
        yield from _Floor(plan, LOFT, loft, plan.top).members()


class _Floor:
    """The floor on top of one story. ``field`` is where the house describes it."""

    def __init__(self, plan: Plan, field: str, floor: Floor, story: int) -> None:
        self._plan, self._field, self._floor, self._story = plan, field, floor, story
        self._name = LOFT if field == LOFT else f"floor-{story + 1}"
        loft = floor if isinstance(floor, Loft) else Loft()
        self._start = plan.given("x_loft", field, "start") if loft.start else as_term(0.0)
        self._is_measured = field == FLOORS or loft.length is not None
        self._end = (
            as_term(self._start + plan.given("L_loft", field, "length")) if loft.length else plan.length
        )
        if is_over(self._end, plan.length) or (loft.start and is_over(self._start + 1, plan.length)):
            plan.fault((field, "length" if loft.length else "start"), "The loft runs past the right wall.")

    def members(self) -> Iterator[Made]:
        plan, girder = self._plan, self._floor.girder
        front, back = (wall_id(side, self._story) for side in EAVE_SIDES)
        if not isinstance(girder, Girder):
            yield self._joists(f"{self._name}-joists", plan.width, [front, back])
            return
        at = plan.given("y_girder", self._field, "girder", "at") if girder.at else plan.middle
        if is_over(at + 1, plan.width):
            plan.fault((self._field, "girder", "at"), "The girder must lie between the front and back walls.")
            return
        name = f"{self._name}-girder"
        yield self._joists(f"{self._name}-joists-{FRONT}", at, [front, name])
        yield self._joists(f"{self._name}-joists-{BACK}", as_term(plan.width - at), [back, name])
        left = None if is_over(self._start, 0.0) else plan.on_gable(LEFT, self._story, FRONT, at)
        right = None if is_over(plan.length, self._end) else plan.on_gable(RIGHT, self._story, FRONT, at)
        part, facts = (self._field, "girder"), {"use": "floor"}
        line = Line(name, part, girder.posts, self._start, self._end, (left, right), facts, self._post)
        yield from made_line(plan, line)

    def _joists(self, name: str, span: Term, supports: list[str]) -> Made:
        plan, part = self._plan, (self._field, "joists")
        facts = {
            **plan.copied(part, "log"),
            **plan.if_stated(part, "count"),
            "use": "floor",
            "spans": [span],
            "spacing": self._spacing(),
            **plan.copied((self._field,), "dead_load", "live_load"),
            "bears_on": supports,
        }
        plan.making.assume(_ON_TOP, name)
        return Made("beams", name, (HOUSE, *part), facts)

    def _spacing(self) -> Term:
        plan, joists, part = self._plan, self._floor.joists or Joists(), (self._field, "joists")
        spacing, count = plan.given("s", *part, "spacing"), plan.given("n_joists", *part, "count", unit="")
        length = self._end - self._start
        if not (self._is_measured and joists.count):
            return spacing
        if joists.spacing is None and joists.count > 1:
            return as_term(length / (count - 1))
        if is_over(length, (count + 1) * spacing):
            plan.fault((*part, "count"), "So few joists at this spacing do not reach the floor's length.")
        return spacing

    def _post(self, number: int) -> Facts:
        """Return a post's facts. Under a floor, it stands on the post of the floor beneath."""
        plan, story = self._plan, self._story
        stories = range(story if self._field == FLOORS else 1, story + 1)
        height = plan.height_of(stories)
        beneath = {"bears_on": f"floor-{story}-girder-post-{number}"} if stories[0] > 1 else {}
        return {"length": height, "wall": plan.walls(stories), "involved_height": height, **beneath}
