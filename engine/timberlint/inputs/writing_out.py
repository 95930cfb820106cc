"""Gives a building with its house, its included files and its typical facts written out as elements."""

from dataclasses import replace

from timberlint.building.confirmations import stated_reason
from timberlint.building.index import Index
from timberlint.building.making.spanned import STORIES
from timberlint.building.model import HOUSE, INCLUDE, SYSTEM, TYPICAL
from timberlint.building.placeholders import gives_reason
from timberlint.inputs.text.document import Document
from timberlint.names import listed
from timberlint.problems import format_path, within_element

_RESTATED = (STORIES, "head_height")


def written_out(index: Index) -> Document:
    """Return a document that stands alone. It cannot pass if the house that it comes from is not whole."""
    document = index.making.document
    data = {key: it for key, it in document.data.items() if key not in (HOUSE, INCLUDE, SYSTEM, TYPICAL)}
    for kind, entries in index.lists.items():
        if isinstance(data.get(kind), list):
            stated = (data[kind][entry.position] for entry in entries)
            data[kind] = [{key: it for key, it in entry.items() if key not in _RESTATED} for entry in stated]
    doubts = document.doubts
    if lacking := dict.fromkeys(format_path(each.path) for each in index.making.lacking):
        doubts += (f"These elements were written out from a house that lacked {listed(lacking)}.",)
    for path, cause in index.making.doubts.items():
        entry, field = index.holding(path), format_path(within_element(path))
        if entry and not gives_reason(stated_reason(entry.element, field) or ""):
            doubts += (f"The entry for {entry.element.id} overrode the house. {cause}",)
    return replace(document, data=data, doubts=doubts)
