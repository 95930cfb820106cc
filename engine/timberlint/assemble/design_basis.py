"""Gathers what the whole check rests on, for a reader to compare with the plans."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence

from pydantic import BaseModel

from timberlint.building.base import BUILDING_ID
from timberlint.building.containers import Group, field_kinds
from timberlint.building.facts import NONE, Evidence
from timberlint.building.index import Index
from timberlint.building.placeholders import Placeholder
from timberlint.evaluate.graph import Graph
from timberlint.language.display import Display
from timberlint.language.unknown import Unknown
from timberlint.language.writing import write_datum
from timberlint.report import EVIDENCE, NONE_OF, OVERRULED, DesignFact


def declared_basis(graph: Graph, display: Display) -> Iterator[DesignFact]:
    """Yield the design facts that a pack's ``basis`` entries give, each subject's from the least up."""
    for basis in graph.pack.bases:
        holders: dict[str, list[str]] = {}
        sizes: dict[str, float] = {}
        for record in graph.elements(basis.kind):
            if basis.when is None or basis.when.evaluate(record.scope) is True:
                datum = basis.figure.evaluate(record.scope)
                text = (
                    "not stated" if type(datum) is Unknown else write_datum(datum, basis.figure.type, display)
                )
                holders.setdefault(text, []).append(record.element)
                sizes[text] = datum if isinstance(datum, float) else math.inf
        for text in sorted(holders, key=lambda each: (sizes[each], each)):
            source = basis.source
            yield DesignFact(
                topic=source.topic, subject=source.basis, text=text, elements=tuple(holders[text])
            )


def design_basis(
    index: Index, declared: Sequence[DesignFact], overruled: Mapping[str, Iterable[str]]
) -> tuple[DesignFact, ...]:
    return (
        *dict.fromkeys(declared),
        *(
            DesignFact(topic=NONE_OF, subject=subject, text=NONE, elements=(BUILDING_ID,))
            for subject in _said_to_be_none(index.building)
        ),
        *(
            DesignFact(topic=OVERRULED, subject="", text=text, elements=tuple(elements))
            for text, elements in overruled.items()
        ),
        *_evidence(index),
    )


def _said_to_be_none(model: BaseModel) -> Iterator[str]:
    for name, field_kind in field_kinds(type(model)).items():
        stated = getattr(model, name)
        if isinstance(stated, BaseModel):
            yield from _said_to_be_none(stated)
        elif isinstance(field_kind, Group) and stated in (NONE, ()):
            yield name.replace("_", " ")


def _evidence(index: Index) -> Iterator[DesignFact]:
    holders: dict[tuple[str, str], list[str]] = {}
    for element, model in ((BUILDING_ID, index.building), *((it.element.id, it.element) for it in index)):
        for field, text in _names_in(model):
            holders.setdefault((field, text), []).append(element)
    for (field, text), elements in holders.items():
        yield DesignFact(topic=EVIDENCE, subject=field, text=f'"{text}"', elements=tuple(elements))


def _names_in(model: BaseModel, prefix: str = "") -> Iterator[tuple[str, str]]:
    """Yield each field that names a person or a document, with that name.

    Standards and placeholders are left out, since a finding quotes those itself.
    """
    kinds_by_field = field_kinds(type(model))
    for name in filter(model.model_fields_set.__contains__, kinds_by_field):
        stated, field = getattr(model, name), prefix + name.replace("_", " ")
        if isinstance(stated, BaseModel):
            yield from _names_in(stated, f"{field} ")
        elif (
            type(kinds_by_field[name]) is Evidence
            and stated not in (None, NONE)
            and not isinstance(stated, Placeholder)
        ):
            yield field, stated
