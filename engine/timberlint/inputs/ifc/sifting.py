"""Skips the elements whose own figures would have the whole building refused."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial

from timberlint.building.field_names import field_named
from timberlint.inputs.ifc.assembly import Assembly
from timberlint.inputs.ifc.document import Check, ImportedDocument
from timberlint.inputs.ifc.found import Model
from timberlint.inputs.ifc.spec import Spec
from timberlint.inputs.text.document import Document
from timberlint.problems import FieldPath, InputError, Problem, format_path

# Skipping one element can bring out a fault in another, but such a chain is short.
_MOST_ROUNDS = 10


@dataclass(frozen=True)
class _Trial(Document):
    """A document that records the path of each fault, which a problem has only as text."""

    faults: list[tuple[FieldPath, str]] = field(default_factory=list)

    def problem(self, path: FieldPath, message: str) -> Problem:
        self.faults.append((path, message))
        return super().problem(path, message)


def sifted(model: Model, name: str, spec: Spec | None, check: Check) -> ImportedDocument:
    """Assemble the building, skipping each element in which ``check`` finds the model at fault.

    What ``check`` still finds in the result is the fault of the spec.
    """
    model = model.model_copy(deep=True)
    by_guid = {each.guid: each for each in model.elements}
    document = Assembly(model, name, spec).document()
    for _ in range(_MOST_ROUNDS):
        faults = dict(_faults_of_elements(document, check))
        if faults and spec:
            # A door may be too tall only for the height that the spec gives its wall.
            unaided = dict(
                _faults_of_elements(Assembly(model, name, _setting_nothing(spec)).document(), check)
            )
            faults = {place: text for place, text in faults.items() if place in unaided}
        if not faults:
            break
        for (guid, _), text in reversed(faults.items()):
            found = by_guid[guid]
            if guid in document.unread:
                # Even the little that is kept of a skipped element is at fault.
                found.hosts, found.stated = [], {}
            else:
                found.fault = text
        document = Assembly(model, name, spec).document()
    return replace(document, sift=partial(sifted, model, name, spec))


def _faults_of_elements(document: ImportedDocument, check: Check) -> Iterator[tuple[tuple[str, str], str]]:
    """Yield the GUID and field of each fault in what came from the model, with the fault in words."""
    trial = _Trial(document.name, document.data)
    with suppress(InputError):
        check(trial)
    for path, message in trial.faults:
        if document.is_from_model(path):
            place = format_path(("log", *path[2:]) if path[0] == "logs" else path[2:])
            for guid in document.owners.get(path[:2], ()):
                yield (guid, place), f"its {place} is refused: {message.rstrip('.')}"


def _setting_nothing(spec: Spec) -> Spec:
    entries = tuple(
        each.model_copy(update={"set": {key: it for key, it in each.set.items() if field_named(key) == "id"}})
        for each in spec.model.facts
    )
    return Spec(spec.document, spec.model.model_copy(update={"facts": entries}))
