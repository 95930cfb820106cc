"""Takes in a building and the packs to check it against, or refuses it with all of its faults."""

from collections.abc import Iterator, Sequence

from pydantic import BaseModel

from timberlint.building.containers import Group, field_kinds
from timberlint.building.index import Index
from timberlint.building.references import Fault
from timberlint.building.validation import validate
from timberlint.evaluate.options import Options
from timberlint.inputs.text.document import Document
from timberlint.names import quoted, suggestion
from timberlint.packs.library import Library
from timberlint.packs.pack import Pack
from timberlint.problems import FieldPath, InputError


def take_in(document: Document, options: Options) -> tuple[Index, list[Pack]]:
    library, named = Library(options.rules), []
    index, problems = validate(document, library.building)
    document = index.making.document
    for number, name in enumerate(index.building.standards or ()):
        if message := library.complaint(name):
            problems.append(document.problem(("standards", number), message))
        else:
            named.append(name)
    packs = library.chosen(options.standards or named)
    faults = list(_local_faults("building", index.building.local, (), packs, index))
    for entry in index:
        faults += _unknown_names(entry.kind, entry.element, entry.path, packs)
        faults += _local_faults(entry.kind, entry.element.local, entry.path, packs, index)
    problems += (document.problem(*fault) for fault in faults)
    if problems:
        # A spec that misses its walls is the likely cause of the faults that follow.
        raise InputError([*document.doubts_as_problems(), *problems])
    index.drop_idle_logs()
    return index, packs


def _unknown_names(kind: str, model: BaseModel, path: FieldPath, packs: Sequence[Pack]) -> Iterator[Fault]:
    """Yield a fault for each name, such as a species, that none of the chosen packs knows."""
    for field, field_kind in field_kinds(type(model)).items():
        stated = getattr(model, field)
        if isinstance(stated, str):
            known = [pack.vocabularies[kind, field] for pack in packs if (kind, field) in pack.vocabularies]
            if known and not any(each.allows(stated, model) for each in known):
                yield (*path, field), known[0].complaint(stated)
        elif stated and isinstance(field_kind, Group):
            for number, item in enumerate(stated) if isinstance(stated, tuple) else ():
                yield from _unknown_names(field_kind.type.kind, item, (*path, field, number), packs)
            if isinstance(stated, BaseModel):
                yield from _unknown_names(field_kind.type.kind, stated, (*path, field), packs)


def _local_faults(
    kind: str, local: dict[str, str] | None, path: FieldPath, packs: Sequence[Pack], index: Index
) -> Iterator[Fault]:
    """Yield the faults in local facts, and add those that say TBD to the index."""
    for name, text in (local or {}).items():
        declared = [pack.local_facts(kind) for pack in packs]
        if not any(name in facts for facts in declared):
            hint = (
                suggestion(name, [each for facts in declared for each in facts])
                or " Add its pack with --rules."
            )
            yield (*path, "local", name), f"No rule pack in use declares {quoted(name)} for {kind}.{hint}"
        for fact in (facts[name] for facts in declared if name in facts):
            try:
                if fact.kind.is_undetermined(text):
                    index.undetermined[*path, "local", name] = text
                fact.read(text)
            except ValueError as error:
                yield (*path, "local", name), str(error)
