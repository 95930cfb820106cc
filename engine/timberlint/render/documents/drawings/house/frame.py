"""Fits the views of a house to one scale, and draws the ground and the dimensions around them."""

from timberlint.building.making.plan import SIDES
from timberlint.render.documents.drawings.house.shape import House
from timberlint.render.documents.drawings.view import VIEW_WIDTH, Marking, View

SIDE_ROOM, HEAD_ROOM, FOOT_ROOM = 21, 8, 24
_TALLEST = 175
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
        rafter = max((each.size.depth for each in house.rafters), default=0)
        self._top = max(
            max(house.peak, house.roof_at(house.width + house.eave_overhang))
            + rafter * (1 + (house.slope or 0) ** 2) ** 0.5,
            *(house.levels[story - 1] + (figures.number(wall, "height") or 0) for story, wall in walls),
            1,
        )
        deep = house.width + 2 * self.past_eaves
        longest = max((figures.number(wall, "length") or 0 for _, wall in walls), default=0)
        wide = max(house.length + 2 * self.past_gables, deep, longest + 2 * _CORNER)
        self.scale = min((VIEW_WIDTH - 2 * SIDE_ROOM) / wide, _TALLEST / max(self._top, deep))
        self.height = HEAD_ROOM + self._top * self.scale + FOOT_ROOM
        """That of the section and the elevations."""

    def view(self, across: float, foot: float) -> View:
        """Return a view that has a length of the house in its middle, and its origin at a level."""
        return View(self._marking, self.scale, ((VIEW_WIDTH - across * self.scale) / 2, foot))

    def upright(self, across: float) -> View:
        return self.view(across, self.height - FOOT_ROOM)

    def dimension(self, view: View, across: float, past: float, with_overall: bool = False) -> None:
        """Draw the ground of an upright view, its length beneath and its heights beside it."""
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
