"""Reads ``typical``, and refuses in it what no element of that list could state."""

from typing import Any

from timberlint.building.facts import is_none
from timberlint.building.making.layers import is_left_out
from timberlint.building.making.record import Making
from timberlint.building.model import TYPICAL, Building, element_lists
from timberlint.building.parsing import parsed
from timberlint.building.support_notation import Bearers
from timberlint.building.undetermined import is_unknown
from timberlint.inputs.text.composed import ComposedDocument
from timberlint.inputs.text.document import Document, Origin
from timberlint.inputs.text.limits import MOST_VALUES, too_many_values
from timberlint.names import quoted, suggestion

TypicalFacts = dict[str, dict[str, Any]]
"""For each list, its facts."""


def typical_facts(document: Document, model: type[Building], making: Making) -> TypicalFacts:
    """Return the typical facts, without those that are at fault."""
    written, lists = document.data.get(TYPICAL), element_lists(model)
    if is_unknown(written) and not is_left_out(written):
        making.faults.append(((TYPICAL,), "Write TBD for each typical fact that is not known yet."))
    found: TypicalFacts = {}
    for kind, facts in written.items() if isinstance(written, dict) else ():
        if kind not in lists:
            making.faults.append(((TYPICAL, kind), f"{quoted(kind)} is not a list.{suggestion(kind, lists)}"))
        elif isinstance(facts, dict):
            found[kind] = {field: value for field, value in facts.items() if field != "id"}
            if "id" in facts:
                making.faults.append(((TYPICAL, kind, "id"), "Each element has an id of its own."))
        elif not (is_left_out(facts) or is_none(facts)):
            message = f"Expected the facts that the {kind} share, as named fields with no '-' before them."
            making.faults.append(((TYPICAL, kind), message))
    samples = ComposedDocument(
        document.name,
        {kind: [{"id": TYPICAL, **facts}] for kind, facts in found.items()},
        base=document,
        origins={(kind, 0): Origin(document, (TYPICAL, kind)) for kind in found},
    )
    for (kind, _, *field), message in parsed(samples, model, Bearers(document.data)).faults.items():
        making.faults.append(((TYPICAL, kind, *field), message))
        found[str(kind)].pop(str(field[0]), None)
    _refuse_if_too_many(document, found)
    return found


def _refuse_if_too_many(document: Document, found: TypicalFacts) -> None:
    def size(value: object) -> int:
        return sum(map(size, value.values())) if isinstance(value, dict) else 1

    lists = ((document.data.get(kind), facts) for kind, facts in found.items())
    if sum(len(entries) * size(facts) for entries, facts in lists if isinstance(entries, list)) > MOST_VALUES:
        raise too_many_values(document.name)
