"""What was made for a building, how each made fact was worked out, and what the making lacked."""

from dataclasses import dataclass, field
from typing import NamedTuple

from timberlint.building.model import HOUSE
from timberlint.inputs.text.document import Document
from timberlint.language.terms import Term
from timberlint.language.units import Unit
from timberlint.language.unknown import Missing
from timberlint.problems import FieldPath


class Working(NamedTuple):
    term: Term
    unit: Unit


@dataclass
class Making:
    document: Document
    """The building with every element and fact in place."""
    workings: dict[FieldPath, Working] = field(default_factory=dict)
    waiting: dict[FieldPath, tuple[Missing, ...]] = field(default_factory=dict)
    """For each fact that could not be made, the fields that it needs."""
    lacking: dict[Missing, None] = field(default_factory=dict)
    """The fields without which the building is not whole, whether or not a rule asks."""
    assumptions: dict[str, dict[str, None]] = field(default_factory=dict)
    """For each, the elements that it was assumed for."""
    weighty: set[str] = field(default_factory=set)
    """The assumptions that leave something unchecked, or may leave out a load."""
    doubts: dict[FieldPath, str] = field(default_factory=dict)
    """For each override that may lose some load or settling, what it goes against."""
    faults: list[tuple[FieldPath, str]] = field(default_factory=list)

    def assume(self, text: str, *elements: str, is_routine: bool = True) -> None:
        if not is_routine:
            self.weighty.add(text)
        if elements:
            self.assumptions.setdefault(text, {}).update(dict.fromkeys(elements))

    def lack(self, *missing: Missing) -> None:
        self.lacking.update(dict.fromkeys(missing))

    def is_of_house(self, path: FieldPath) -> bool:
        """Return whether a fact is made from the house, and so has no line of its own."""
        return self.document.origin(path).path[:1] == (HOUSE,)

    def asked_for(self, missing: tuple[Missing, ...]) -> tuple[Missing, ...]:
        """Return these fields, with those that a made fact needs in the place of that fact."""
        if not self.waiting:
            return missing
        return tuple(dict.fromkeys(it for each in missing for it in self.waiting.get(each.path, (each,))))
