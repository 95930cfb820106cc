"""Reads the stories that something spans, as in ``1``, ``[1, 2]`` or ``1 to roof``."""

import re
from typing import NamedTuple

from pydantic.json_schema import JsonSchemaValue

from timberlint.building.facts import Choice, FieldKind, as_text
from timberlint.building.house import MOST_STORIES
from timberlint.names import quoted

LOFT, ROOF, ALL = "loft", "roof", "all"
_ORDER = (*(str(each + 1) for each in range(MOST_STORIES)), ALL, LOFT, ROOF)
_LEVEL = Choice(*_ORDER, subject="story")
_BETWEEN = re.compile(r"\s*(?:[,;&+–-]|\b(?:and|to|through|thru)\b)\s*", re.IGNORECASE)
_NOUN = re.compile(r"\b(?:stor(?:e?y|ies|eys)|floors?|levels?|the)\b", re.IGNORECASE)
_MAY_BE_A_COUNT = re.compile(r"^(?:[2-4]|two|three|four)(?:[ -]*(?:stor|floor|level)\w*)?$", re.IGNORECASE)


class Reach(NamedTuple):
    """The lowest and the highest of what is named: a story's number, all, loft or roof."""

    foot: str
    top: str


def read_reach(value: object) -> Reach:
    text = ", ".join(map(as_text, value)) if isinstance(value, list) else as_text(value)
    if _MAY_BE_A_COUNT.search(text) and not (isinstance(value, list) and text.isdecimal()):
        raise ValueError(
            f"{quoted(text)} may be one story or a number of them. Write second for one, or 1 to 2 for both."
        )
    names = [_NOUN.sub("", each).strip() for each in _BETWEEN.split(text)]
    levels = [_LEVEL.named(each) if not re.search(r"\d\W+\d", each) else None for each in names if each]
    if not levels or None in levels or text[0] in "-–":
        raise ValueError(f"{quoted(text)} does not name stories. Give {Stories().hint()}.")
    foot, *_, top = sorted((*filter(None, levels),) * 2, key=_ORDER.index)
    if foot == ROOF:
        raise ValueError("Name the story where it starts too, as in 1 to roof.")
    return Reach(foot, top)


class Stories(FieldKind):
    """Held as text, such as ``story 2`` or ``1 to roof``."""

    def parse(self, value: object) -> str:
        foot, top = read_reach(value)
        return f"{foot} to {top}" if foot != top else f"story {foot}" if foot.isdecimal() else foot

    def forms(self) -> list[JsonSchemaValue]:
        one = super().forms()
        return [*one, {"type": "array", "items": one[0], "minItems": 1}]

    def hint(self) -> str:
        return "the stories that it spans, counted from 1, such as 1, second, 1 to 2, 1 to loft or 1 to roof"
