"""Fits the views of a house to one scale, and draws the ground and the dimensions around them."""

from timberlint.building.making.plan import GABLE_SIDES, SIDES
from timberlint.render.documents.drawings.house.shape import House
from timberlint.render.documents.drawings.view import VIEW_WIDTH, Marking, View

SIDE_ROOM, HEAD_ROOM, FOOT_ROOM = 21, 15, 24
_TALLEST = 175
_WORTH_ENLARGING = 1.8
_CORNER = 8
"""Inches that are left for the half of a wall outside its centre line."""


class Frame:
    def __init__(self, marking: Marking, house: House) -> None:
        self._marking, self._house = marking, house
        figures = marking.figures
        walls = [
            (story, wall)
            for story in range(1, house.stories + 1)
            for side in SIDES
            if (wall := house.wall(side, story))
        ]
        self.past_eaves = max(house.eave_overhang, _CORNER)
        self.past_gables = max(
            house.gable_overhang, _CORNER, *(max(-it.start, it.end - house.length) for it in house.lines)
        )
        self._top = max(
            max(house.peak, house.roof_at(house.width + house.eave_overhang)) + house.rafter_depth,
            *(house.levels[story - 1] + (figures.number(wall, "height") or 0) for story, wall in walls),
            1,
        )
        deep = house.width + 2 * self.past_eaves
        longest = max((figures.number(wall, "length") or 0 for _, wall in walls), default=0)
        wide = max(house.length + 2 * self.past_gables, deep, longest + 2 * _CORNER)
        room = VIEW_WIDTH - 2 * SIDE_ROOM
        self.scale = min(room / wide, _TALLEST / max(self._top, deep))
        of_ends = min(room / max(deep, self._widest_gable(walls)), _TALLEST / self._top)
        self._scale_across = of_ends if of_ends > _WORTH_ENLARGING * self.scale else self.scale

    def _widest_gable(self, walls: list[tuple[int, str]]) -> float:
        lengths = (
            self._marking.figures.number(it, "length") for _, it in walls if it.startswith(GABLE_SIDES)
        )
        return max(filter(None, lengths), default=0) + 2 * _CORNER

    def plan(self, foot: float) -> View:
        """Return a view that has the house in its middle, and its front wall at a level."""
        return View(self._marking, self.scale, ((VIEW_WIDTH - self._house.length * self.scale) / 2, foot))

    def upright(self, *, is_across: bool) -> View:
        """Return a view across the house, or one along it, that stands on the ground."""
        scale, length = (
            (self._scale_across, self._house.width) if is_across else (self.scale, self._house.length)
        )
        view = View(self._marking, scale, ((VIEW_WIDTH - length * scale) / 2, HEAD_ROOM + self._top * scale))
        if scale != self.scale:
            view.remark("The section and the gable ends are to a larger scale than the plan.")
        return view

    def dimension(self, view: View, across: float, past: float, with_overall: bool = False) -> float:
        """Draw the ground of an upright view and its dimensions, and return the view's height."""
        house, ground = self._house, view.origin[1]
        left, right = view.at(-past, 0)[0], view.at(across + past, 0)[0]
        view.shape(f"M{left - 3:.1f} {ground:.1f}H{right + 3:.1f}", weight=1.4)
        view.chain([0, across], ground + FOOT_ROOM - 5)
        heights = [*house.levels, house.peak] if house.slope else house.levels
        view.chain(heights, right + SIDE_ROOM - 4, upright=True)
        if with_overall and len(heights) > 2:
            view.chain([0, heights[-1]], left - 6, upright=True)
        if house.slope is None:
            view.remark("The roof is not drawn, since its pitch is not stated.")
        elif not house.has_overhangs:
            view.remark("An overhang that is not stated is left off.")
        return ground + FOOT_ROOM
