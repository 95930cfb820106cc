"""Draws a whole building, as a few small views."""

from typing import Any

from timberlint.building.making.plan import SIDES
from timberlint.render.documents.drawings import members, stacks, tags
from timberlint.render.documents.drawings.house import elevations, plan, section
from timberlint.render.documents.drawings.house.frame import Frame
from timberlint.render.documents.drawings.house.shape import house_of
from timberlint.render.documents.drawings.view import Marking
from timberlint.render.figures import Figures


def house_views(figures: Figures, *, interactive: bool = False) -> list[dict[str, Any]]:
    """Return the views that the known facts allow, each with its name, title, svg, size and caption.

    Its ``sentences`` are those of the caption, for a page that says each only once.
    A house has a plan, a section and four elevations. Any other building has its walls, beams and posts.
    The last view lists whatever the others do not mark. With ``interactive``, each element is a button.
    """
    marking, views = Marking(figures, interactive), []
    if house := house_of(figures):
        frame = Frame(marking, house)
        views.append(plan.draw(frame, house))
        if house.stories:
            views += [section.draw(frame, house), *(elevations.draw(frame, house, side) for side in SIDES)]
    else:
        views += [*stacks.draw(marking), *members.draw(marking)]
    is_waiting = not views and any(each.from_house for each in figures.report.elements)
    return views + tags.draw(marking, "The house is drawn once its length and width are stated." * is_waiting)
