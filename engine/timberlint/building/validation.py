"""Turns a document into a building, finding all of its faults in one pass."""

import re
from functools import lru_cache

from timberlint.building.confirmations import confirmation_faults
from timberlint.building.expansion import refuse_if_expansive, refuse_if_many_seats, refuse_if_many_stacks
from timberlint.building.geometry import geometry_faults
from timberlint.building.index import Index
from timberlint.building.load_path import load_path_faults
from timberlint.building.making.elements import make_elements
from timberlint.building.model import Building
from timberlint.building.parsing import parsed
from timberlint.building.references import reference_faults
from timberlint.building.support_notation import Bearers
from timberlint.inputs.text.document import Document
from timberlint.problems import InputError, Problem, refusal


@lru_cache(maxsize=1024)
def spell_key(key: str) -> str:
    """Return a key as fields are spelt: ``stack_height`` for ``Stack Height`` or ``stack-height``."""
    return re.sub(r"[\s-]+", "_", key.strip().casefold())


def require_mapping(document: Document) -> None:
    if document.problems and not document.data:
        raise InputError(document.problems)
    if document.data is None or document.data == {}:
        raise refusal("The file is empty.", document.name)
    if not isinstance(document.data, dict):
        raise refusal("A building is a mapping with keys such as logs and walls.", document.name, 1)


def validate(document: Document, model: type[Building] = Building) -> tuple[Index, list[Problem]]:
    """Return the building, with its made elements and less any faulty fields, and all of its faults."""
    require_mapping(document)
    making = make_elements(document, model)
    document = making.document
    refuse_if_expansive(document, model)
    building, undetermined, faults = parsed(document, model, Bearers(document.data))
    problems = document.named_problems()
    problems += (document.problem(*fault) for fault in (*making.faults, *faults.items()))
    index = Index(building, undetermined, making)
    refuse_if_many_seats(document, index)
    for find in (reference_faults, load_path_faults, geometry_faults, confirmation_faults):
        problems += (document.problem(*fault) for fault in find(index))
    if not problems:
        refuse_if_many_stacks(document, index)
    return index, problems
