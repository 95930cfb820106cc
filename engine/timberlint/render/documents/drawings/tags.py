"""Lists the elements that no drawing marks, each as a tag with its status."""

from collections import Counter
from typing import Any

from timberlint.render.documents.drawings import statuses
from timberlint.render.documents.drawings.canvas import corners, shortened, text_width
from timberlint.render.documents.drawings.view import VIEW_WIDTH, Marking, View, closed

_ROW, _ROW_TO_CLICK, _GAP = 16, 26, 3
_MOST_ROWS = 10
"""On paper. The page has room for all."""
_BEFORE_NAME, _AFTER_NAME = 16, 3


def draw(marking: Marking, caption: str) -> list[dict[str, Any]]:
    left_over = marking.worst_first(each for each in marking.statuses if each not in marking.marked)
    if not left_over:
        return []
    view, pitch = View(marking), _ROW_TO_CLICK if marking.interactive else _ROW
    if caption:
        view.remark(caption)
    x, row = 1.0, 0
    for number, element in enumerate(left_over):
        name = shortened(element, VIEW_WIDTH - _BEFORE_NAME - _AFTER_NAME - 2)
        width = _BEFORE_NAME + text_width(name) + _AFTER_NAME
        if x + width > VIEW_WIDTH - 1:
            x, row = 1.0, row + 1
        if row == _MOST_ROWS and not marking.interactive:
            view.remark(_the_rest(marking, left_over[number:]))
            row -= 1
            break
        top, bottom = row * pitch + 1, (row + 1) * pitch - 1
        outline, middle = corners((x, top), (x + width, bottom)), (top + bottom) / 2
        view.paint(element, closed(outline), "#f4f5f7", ink="#cfd4da")
        view.label(x + _BEFORE_NAME, middle, name, 0)
        inside = corners((x + 3, top + 3), (x + width - 3, bottom - 3))
        view.target(element, [inside], [(x + 8, middle)], is_named=True)
        x += width + _GAP
    return [view.finished("others", "Other elements", (row + 1) * pitch)]


def _the_rest(marking: Marking, elements: list[str]) -> str:
    counts = Counter(statuses.label(marking.statuses[each]).lower() for each in elements)
    return f"And {len(elements)} more ({'; '.join(f'{label}: {count}' for label, count in counts.items())})."
