"""Reads a building's fields into its models, and words the fault in each that cannot be read."""

import re
from typing import Any, NamedTuple

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from timberlint.building.facts import is_none
from timberlint.building.kinds import model_at
from timberlint.building.model import Building
from timberlint.building.support_notation import Bearers
from timberlint.building.undetermined import is_unknown, without_undetermined
from timberlint.inputs.text.document import Document
from timberlint.inputs.text.limits import MOST_FAULTS
from timberlint.names import quoted, suggestion
from timberlint.problems import FieldPath, InputError, Problem, format_path

_SAMPLE = 40
_FOR_A_LIST: dict[FieldPath, str] = {
    ("span",): " For a member with several spans, use spans.",
    ("supports",): " Name what holds it up under bears_on.",
}
IF_DECLARED = "If a rule pack declares this list, add the pack with --rules."


class Parsed(NamedTuple):
    building: Building
    """Less any faulty fields."""
    undetermined: dict[FieldPath, str]
    faults: dict[FieldPath, str]


def parsed(document: Document, model: type[Building], bearers: Bearers) -> Parsed:
    data, undetermined = without_undetermined(document.data, model, bearers)
    try:
        return Parsed(model.model_validate(data, context=bearers), undetermined, {})
    except ValidationError as error:
        if error.error_count() > MOST_FAULTS:
            raise _first_faults(document, error, model) from None
        faults = {fault["loc"]: _message(fault, model) for fault in error.errors(include_url=False)}
    if ("format",) in faults:
        # A later format's other keys would only add noise.
        raise InputError([document.problem(("format",), faults["format",])])
    return Parsed(
        model.model_validate(_without(data, (), set(faults)), context=bearers), undetermined, faults
    )


def _first_faults(document: Document, error: ValidationError, model: type[Building]) -> InputError:
    """Return an error with a sample of the faults. Wording them all would take minutes."""
    summary = f"The file has more than {MOST_FAULTS:,} faults. These are the first {_SAMPLE}."
    faults = error.errors(include_url=False)[:_SAMPLE]
    first = (document.problem(fault["loc"], _message(fault, model)) for fault in faults)
    return InputError([Problem(document.name, None, "", summary), *first])


def list_hint(path: FieldPath, value: object) -> str:
    """Return advice for an unknown key that may be a pack's list, or else nothing."""
    may_be_list = isinstance(value, list) or is_none(value) or is_unknown(value) or value is None
    return f" {IF_DECLARED}" if len(path) == 1 and may_be_list else ""


def _message(fault: ErrorDetails, model: type[Building]) -> str:
    match fault["type"]:
        case "value_error":
            return str(fault["ctx"]["error"]) + _field_meant(fault)
        case "missing":
            return "Every element needs an id."
        case "model_type":
            return "Expected named fields, as in {id: north, height: 9 ft}."
        case "extra_forbidden":
            key = str(fault["loc"][-1])
            if fault["input"] is None and (key[:1].isdecimal() or "_" in key.strip("_")):
                return (
                    f"{quoted(key)} is not a field. Inside {{ }}, put quotes around a value that has a comma."
                )
            fields = model_at(fault["loc"], model).model_fields
            nearest = suggestion(key, (field.alias or name for name, field in fields.items()))
            return f"{quoted(key)} is not a field.{nearest}{list_hint(fault['loc'], fault['input'])}"
    return f"{fault['msg']}."


def _field_meant(fault: ErrorDetails) -> str:
    """Return advice for a list in a field of a beam that takes one value, or else nothing."""
    place, value = fault["loc"], fault["input"]
    is_list = isinstance(value, list) or (isinstance(value, str) and re.search(r"\D[,;+@]|[,;] ", value))
    return _FOR_A_LIST.get(place[2:], "") if place[0] == "beams" and is_list else ""


def _without(node: Any, path: FieldPath, faulty: set[FieldPath]) -> Any:
    """Return a copy that validates, with every element still in its place."""
    if isinstance(node, list):
        return [
            _without({} if (*path, number) in faulty else item, (*path, number), faulty)
            for number, item in enumerate(node)
        ]
    if not isinstance(node, dict):
        return node
    kept = {
        key: _without(item, (*path, key), faulty) for key, item in node.items() if (*path, key) not in faulty
    }
    is_element = len(path) == 2 and isinstance(path[1], int)
    return {"id": f"({format_path(path)})", **kept} if is_element else kept
