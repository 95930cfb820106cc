"""Marks the elements that take facts from the house, so that a waiver on one is bound to the house too."""

from collections.abc import Iterable, Iterator

from timberlint.building.index import Entry, Index
from timberlint.report import Element


def marked_if_from_house(elements: Iterable[Element], index: Index) -> Iterator[Element]:
    for element in elements:
        entry = index.by_id.get(element.id) if index.building.house else None
        is_made = entry is not None and _takes_from_the_house(entry, index)
        yield element.model_copy(update={"from_house": True}) if is_made else element


def _takes_from_the_house(entry: Entry, index: Index) -> bool:
    stated = (field for field, value in vars(entry.element).items() if value is not None)
    return any(index.making.is_of_house((*entry.path, each)) for each in stated)
