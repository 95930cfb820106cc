"""Gives elements readable ids that are unique, and the same in every export of the model."""

from collections import Counter
from collections.abc import Collection, Sequence

from timberlint.inputs.ifc.found import Found

_LONGEST = 80
_RESERVED = ("building", "none")


def ids_for(elements: Sequence[Found], taken: Collection[str]) -> dict[str, str]:
    """Return each element's id, by GUID. A missing or shared name gets the end of the GUID, or all of it."""
    names = {each.guid: " ".join(each.name.split())[:_LONGEST] for each in elements}
    stems = {each.guid: names[each.guid] or each.kind.removesuffix("s") for each in elements}
    ids = dict(names)
    for tail in (4, 22):
        counts = Counter([*ids.values(), *taken])
        for guid, name in ids.items():
            if not name or counts[name] > 1 or name.casefold() in _RESERVED:
                ids[guid] = f"{stems[guid]}-{guid[-tail:]}"
    return ids
