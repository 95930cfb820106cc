"""Relates the spans and overhangs that are stated of a beam to its length in the model."""

from contextlib import suppress
from copy import deepcopy
from typing import Any

from pydantic import ValidationError

from timberlint.building.members import Beam
from timberlint.building.undetermined import is_unknown
from timberlint.inputs.ifc.found import Found
from timberlint.inputs.ifc.stated import Stated, put


def is_span_replaced(found: Found, facts: dict[str, Stated]) -> bool:
    """Return whether a beam's measured span must go.

    It is the whole length, which is no span of a beam that is stated to have several, or an overhang.
    """
    if found.kind != "beams" or "span" not in facts or facts["span"].origin != found.label:
        return False
    beam = _stated_beam(facts, "spans", "overhangs")
    return bool(beam and (beam.spans or any(beam.overhang_lengths)))


def stated_length(facts: dict[str, Stated]) -> float:
    """Return the sum of a beam's stated spans and overhangs in inches, or zero if its spans are unknown."""
    beam = _stated_beam(facts, "span", "spans", "overhangs")
    return beam.between_supports + sum(beam.overhang_lengths) if beam and beam.between_supports else 0


def _stated_beam(facts: dict[str, Stated], *fields: str) -> Beam | None:
    """Return a beam with just these fields, or None if they are faulty. The check says why."""
    stated: dict[str, Any] = {"id": "beam"}
    for name, each in facts.items():
        if name.partition(".")[0] in fields and not is_unknown(each.value):
            put(stated, name.split("."), deepcopy(each.value))
    with suppress(ValidationError):
        return Beam.model_validate(stated)
    return None
