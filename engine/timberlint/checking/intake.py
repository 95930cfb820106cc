"""Takes in a building and the packs to check it against, or refuses it with all of its faults."""

from collections.abc import Iterator, Sequence

from pydantic import BaseModel

from timberlint.building.containers import Group, facts_of
from timberlint.building.index import Index
from timberlint.building.references import Fault
from timberlint.building.validation import validate
from timberlint.formats.document import Document
from timberlint.packs.library import built_in_pack, complaint, default_ids
from timberlint.packs.pack import Pack
from timberlint.problems import FieldPath, InputError


def take_in(document: Document, standards: Sequence[str] = ()) -> tuple[Index, list[Pack]]:
    """``standards`` replaces those that the file names."""
    index, problems = validate(document)
    named = []
    for number, name in enumerate(index.building.standards or ()):
        if message := complaint(name):
            problems.append(document.problem(("standards", number), message))
        else:
            named.append(name)
    packs = list(dict.fromkeys(map(built_in_pack, standards or named or default_ids())))
    for entry in index:
        faults = _unknown_names(entry.kind, entry.element, entry.path, packs)
        problems += (document.problem(*fault) for fault in faults)
    if problems:
        raise InputError(problems)
    return index, packs


def _unknown_names(kind: str, model: BaseModel, path: FieldPath, packs: Sequence[Pack]) -> Iterator[Fault]:
    """A name is a fault only if none of the chosen packs knows it."""
    for field, fact in facts_of(type(model)).items():
        stated = getattr(model, field)
        if isinstance(fact, Group):
            for number, item in enumerate(stated) if isinstance(stated, tuple) else ():
                yield from _unknown_names(fact.type.kind, item, (*path, field, number), packs)
            if isinstance(stated, BaseModel):
                yield from _unknown_names(fact.type.kind, stated, (*path, field), packs)
        elif isinstance(stated, str):
            known = [pack.vocabularies[kind, field] for pack in packs if (kind, field) in pack.vocabularies]
            if known and not any(
                each.resolve(stated) or (each.unless and getattr(model, each.unless)) for each in known
            ):
                yield (*path, field), known[0].complaint(stated)
